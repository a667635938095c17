"""Between our automata and a ``Transducer``, which is what AT&T text holds."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator, Sequence

from ..base.text import graphemes
from ..model.transducer import IDENTITY, UNKNOWN, Arc, Settings, Transducer, tag_name
from . import algebra
from .algebra import EPSILON, Fst, Symbols
from .symbols import OTHER, PART, Named

_Place = tuple[int, Settings, tuple[int, ...], tuple[int, ...]]
"""A state, what the flags have set, and what the last arc has yet to read and to write."""


def to_transducer(fst: Fst, symbols: Symbols, text_of: Callable[[Hashable], str]) -> Transducer:
    """The analysis is the upper side, and the start is state 0."""
    texts = {label: text_of(symbol) for symbol, label in symbols.items()} | {EPSILON: ""}
    other = symbols.label(OTHER)
    texts[other] = UNKNOWN
    texts[symbols.label(PART)] = ""
    numbers = list(fst.states())
    numbers[0] = fst.start()
    numbers[fst.start()] = 0
    transducer = Transducer()
    for number, state in enumerate(numbers):
        if algebra.is_final(fst, state):
            transducer.finals[number] = 0.0
        for reads, writes, target in algebra.arcs(fst, state):
            sides = (
                (IDENTITY, IDENTITY) if reads == writes == other else (texts[writes], texts[reads])
            )
            transducer.arcs.append(Arc(number, numbers[target], *sides))
    return transducer


def letters_of(transducer: Transducer) -> set[str]:
    texts = transducer.word_symbols | (transducer.analysis_symbols - transducer.tags)
    return {letter for text in texts for letter in graphemes(text)}


def from_transducer(transducer: Transducer, symbols: Symbols, letters: Sequence[str]) -> Fst:
    """Without flags and weights, and with a symbol for each of the ``letters`` and for each tag."""
    known = transducer.word_symbols | transducer.analysis_symbols
    unknown = symbols.labels(letter for letter in letters if letter not in known)
    leaving: dict[int, list[Arc]] = defaultdict(list)
    for arc in transducer.arcs:
        leaving[arc.source].append(arc)

    def written(symbol: str) -> tuple[int, ...]:
        if symbol in transducer.tags:
            return (symbols.label(Named(tag_name(symbol))),)
        return tuple(symbols.labels(graphemes("?" if symbol == UNKNOWN else symbol)))

    def sides(arc: Arc) -> list[tuple[tuple[int, ...], tuple[int, ...]]]:
        if arc.word == IDENTITY:
            return [((label,), (label,)) for label in unknown]
        if arc.word == UNKNOWN:
            return [((label,), written(arc.analysis)) for label in unknown]
        return [(tuple(symbols.labels(graphemes(arc.word))), written(arc.analysis))]

    def moves(place: _Place) -> Iterator[tuple[int, int, _Place]]:
        state, settings, reads, writes = place
        if reads or writes:
            yield _first_of(place)
            return
        for arc in leaving[state]:
            after = arc.flag.after(settings) if arc.flag else settings
            if after is not None:
                yield from (_first_of((arc.target, after, *own)) for own in sides(arc))

    def is_final(place: _Place) -> bool:
        state, _, reads, writes = place
        return state in transducer.finals and not (reads or writes)

    start: _Place = (0, frozenset(), (), ())
    whole = algebra.explored(start, moves, is_final).connect()
    return algebra.minimal(whole)


def _first_of(place: _Place) -> tuple[int, int, _Place]:
    state, settings, reads, writes = place
    onward = (state, settings, reads[1:], writes[1:])
    return next(iter(reads), EPSILON), next(iter(writes), EPSILON), onward

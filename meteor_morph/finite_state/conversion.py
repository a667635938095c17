"""Between our automata and a ``Transducer``, which is what AT&T text holds."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator, Sequence
from typing import NamedTuple

from ..base.limits import WORD_LENGTH
from ..base.text import graphemes
from ..model.transducer import (
    CLOSERS,
    IDENTITY,
    QUEUE,
    UNKNOWN,
    Arc,
    Settings,
    Transducer,
    tag_name,
)
from . import algebra
from .algebra import EPSILON, Fst, Symbols
from .symbols import OTHER, PART, Named

_Labels = tuple[int, ...]
_END = -1
"""The state after a spelt tag that the end of the analysis has ended."""


class _Place(NamedTuple):
    state: int
    settings: Settings = frozenset()
    """What the flags have set."""
    spelling: str | None = None
    """The tag that is being spelt. None until the analysis begins, since no such tag is first."""
    reads: _Labels = ()
    writes: _Labels = ()
    """What the last arc has yet to read and to write."""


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
    """Without flags and weights, and with a symbol for each of the ``letters`` and for each tag.

    A tag that is spelt letter by letter becomes one symbol too.
    """
    known = transducer.word_symbols | transducer.analysis_symbols
    unknown = symbols.labels(letter for letter in letters if letter not in known)

    def letters_in(text: str) -> _Labels:
        return tuple(symbols.labels(graphemes(text)))

    def written(piece: str) -> _Labels:
        if piece in transducer.tags or transducer.is_spelt_tag(piece):
            return (symbols.label(Named(tag_name(piece))),)
        return letters_in("?" if piece == UNKNOWN else piece)

    def after(place: _Place, arc: Arc, settings: Settings) -> list[_Place]:
        """Each with all that the arc reads and writes still to come."""
        if arc.word == IDENTITY:
            ended = written(place.spelling or "")
            return [
                _Place(arc.target, settings, "", (letter,), (*ended, letter)) for letter in unknown
            ]
        pieces, spelling = _spelt_on(place.spelling, arc.analysis, transducer)
        writes = tuple(label for piece in pieces for label in written(piece))
        ways = [(letter,) for letter in unknown] if arc.word == UNKNOWN else [letters_in(arc.word)]
        return [_Place(arc.target, settings, spelling, reads, writes) for reads in ways]

    def moves(place: _Place) -> Iterator[tuple[int, int, _Place]]:
        if place.reads or place.writes:
            yield _first_of(place)
            return
        if place.spelling and place.state in transducer.finals:
            yield _first_of(_Place(_END, writes=written(place.spelling)))
        for arc in transducer.leaving[place.state]:
            settings = arc.flag.after(place.settings) if arc.flag else place.settings
            if settings is not None:
                yield from map(_first_of, after(place, arc, settings))

    def is_final(place: _Place) -> bool:
        may_end = place.state == _END or place.state in transducer.finals
        return may_end and not (place.spelling or place.reads or place.writes)

    start = _Place(0, spelling=None if transducer.openers else "")
    whole = algebra.explored(start, moves, is_final).connect()
    return algebra.minimal(whole)


def _spelt_on(
    spelling: str | None, symbol: str, transducer: Transducer
) -> tuple[list[str], str | None]:
    """The letters and tags that are whole after this symbol, and the tag that is being spelt."""
    if not symbol:
        return [], spelling
    if spelling is None:
        return [symbol], ""
    closer = CLOSERS.get(spelling[:1])
    if symbol == closer:
        return [spelling + symbol], ""
    if symbol in transducer.openers and (not closer or symbol == spelling[0]):
        return [spelling], symbol
    if not spelling or symbol in transducer.tags or (symbol == QUEUE and not closer):
        return [spelling, symbol], ""
    if len(spelling) > WORD_LENGTH:
        raise algebra.TooLargeError
    return [], spelling + symbol


def _first_of(place: _Place) -> tuple[int, int, _Place]:
    onward = place._replace(reads=place.reads[1:], writes=place.writes[1:])
    return next(iter(place.reads), EPSILON), next(iter(place.writes), EPSILON), onward

"""The ways to read a transducer: by its words, by its analyses, and by the lemmas in those."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Collection, Hashable, Iterable, Iterator
from typing import NamedTuple, Protocol

from ..model.transducer import (
    CLOSERS,
    EPSILON,
    IDENTITY,
    JOIN,
    QUEUE,
    UNKNOWN,
    Arc,
    Settings,
    Transducer,
    tag_name,
)
from .letters import ANYWHERE, END, Letters, Symbols
from .tagsets import makes_compound

Place = tuple[int, Settings, Hashable, Symbols]
"""A state, what the flags have set, what the side keeps in mind, and what is read of a letter."""
START: Place = (0, frozenset(), None, ())


class Side(Protocol):
    transducer: Transducer
    letters: Letters

    def moves(self, place: Place, symbol: str) -> Iterable[tuple[Arc, Place]]:
        """The arcs that read this symbol here, each with the place that it leads to."""


class PlainSide:
    """It reads what ``key`` takes from each arc."""

    def __init__(self, transducer: Transducer, letters: Letters, key: Callable[[Arc], str]) -> None:
        self.transducer = transducer
        self.letters = letters
        self.arcs: dict[int, dict[str, list[Arc]]] = defaultdict(dict)
        for arc in transducer.arcs:
            symbol = UNKNOWN if key(arc) == IDENTITY else key(arc)
            self.arcs[arc.source].setdefault(symbol, []).append(arc)

    def moves(self, place: Place, symbol: str) -> Iterable[tuple[Arc, Place]]:
        state, _, _, _ = place
        finals = self.transducer.finals
        if symbol == ANYWHERE or (symbol == END and state in finals):
            return [(Arc(state, 0, EPSILON, EPSILON, finals.get(state, 0.0)), START)]
        is_known = symbol in self.letters.known or symbol in (EPSILON, END)
        arcs = self.arcs[state].get(symbol if is_known else UNKNOWN)
        return _past_flags(arcs, place) if arcs else ()


def _past_flags(arcs: Iterable[Arc], place: Place) -> Iterator[tuple[Arc, Place]]:
    _, settings, kept, read = place
    for arc in arcs:
        after = arc.flag.after(settings) if arc.flag else settings
        if after is not None:
            yield arc, (arc.target, after, kept, read)


def copies_a_tag(arc: Arc, transducer: Transducer) -> bool:
    """foma writes ``?`` as an arc for unknown symbols, and one for each known one: tags too."""
    if arc.word not in transducer.tags:
        return False
    return any(other.word in (IDENTITY, UNKNOWN) for other in transducer.leaving[arc.source])


class _Aside(NamedTuple):
    """What a path has written beside the lemma."""

    spelling: str = ""
    """The tag that is being spelt."""
    tags: int = 0
    may_join: bool = False
    is_compound: bool = False
    is_joined: bool = False
    """Is this a word that follows the lemma's own, as a clitic does?"""


class LemmaSide:
    """It reads the letters of a lemma. Tags read nothing, nor do the words joined to it.

    With ``wanted``, only tags of those names are passed, and with ``most_tags`` only so many.
    """

    def __init__(
        self,
        analyses: PlainSide,
        letters: Letters,
        wanted: Collection[str] | None,
        most_tags: int | None,
    ) -> None:
        self.transducer = analyses.transducer
        self.letters = letters
        self.analyses = analyses
        self.wanted = wanted
        self.most_tags = most_tags

    def moves(self, place: Place, symbol: str) -> Iterator[tuple[Arc, Place]]:
        state, _, kept, _ = place
        aside = kept if isinstance(kept, _Aside) else _Aside()
        if symbol == EPSILON:
            moves = self._in_words(_past_flags(self.transducer.leaving[state], place))
            for arc, target in moves:
                if after := self._passing(aside, arc.analysis):
                    yield arc, _keeping(target, after)
        elif (after := self._reading(aside, symbol)) is not None:
            for arc, target in self._in_words(self.analyses.moves(place, symbol)):
                yield arc, _keeping(target, after)

    def _in_words(self, moves: Iterable[tuple[Arc, Place]]) -> Iterator[tuple[Arc, Place]]:
        return ((arc, target) for arc, target in moves if not copies_a_tag(arc, self.transducer))

    def _reading(self, aside: _Aside, symbol: str) -> _Aside | None:
        """After a symbol of the lemma, or its end."""
        if aside.spelling and symbol not in (END, QUEUE):
            return None
        if not self._may_end(aside.spelling):
            return None
        return _Aside(tags=aside.tags) if symbol == END or not aside.is_joined else None

    def _passing(self, aside: _Aside, symbol: str) -> _Aside | None:
        """After a symbol that is no part of the lemma."""
        transducer = self.transducer
        if symbol == EPSILON:
            return aside
        if symbol in transducer.tags:
            return self._after_tag(aside, symbol) if self._may_end(aside.spelling) else None
        if symbol in transducer.openers and aside.spelling[:1] not in CLOSERS:
            return aside._replace(spelling=symbol) if self._may_end(aside.spelling) else None
        if aside.spelling:
            return self._spelt_on(aside, symbol)
        if symbol == QUEUE and transducer.joins_words:
            return aside._replace(is_joined=False)
        if aside.is_joined or (symbol == JOIN and aside.may_join):
            return aside._replace(is_joined=True)
        return None

    def _after_tag(self, aside: _Aside, tag: str) -> _Aside | None:
        if self.wanted is not None and tag_name(tag) not in self.wanted:
            return None
        is_compound = aside.is_compound or makes_compound(tag)
        may_join = self.transducer.joins_words and not is_compound
        return self._counted(
            aside._replace(spelling="", may_join=may_join, is_compound=is_compound)
        )

    def _spelt_on(self, aside: _Aside, symbol: str) -> _Aside | None:
        opener = aside.spelling[0]
        spelling = aside.spelling + symbol
        if symbol == CLOSERS.get(opener):
            return self._after_tag(aside, spelling)
        if symbol == QUEUE:
            return None
        if aside.spelling == opener and opener not in CLOSERS:
            counted = self._counted(aside)
            if counted is None:
                return None
            aside = counted
        if self.wanted is None:  # the name does not matter, and may be endless
            return aside._replace(spelling=opener + "…")
        is_wanted = any(name.startswith(spelling[1:].upper()) for name in self.wanted)
        return aside._replace(spelling=spelling) if is_wanted else None

    def _counted(self, aside: _Aside) -> _Aside | None:
        if self.most_tags is None:
            return aside
        return aside._replace(tags=aside.tags + 1) if aside.tags < self.most_tags else None

    def _may_end(self, spelling: str) -> bool:
        if not spelling:
            return True
        if spelling[0] in CLOSERS:
            return False
        return self.wanted is None or tag_name(spelling) in self.wanted


def _keeping(place: Place, aside: _Aside) -> Place:
    state, settings, _, read = place
    return state, settings, None if aside == _Aside() else aside, read

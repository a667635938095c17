"""The paths of a transducer that have some string on one side.

First every *place* that the string can reach is found: a state, how much has been read, and what
the flags have set. Then the paths are listed through those places that lead to an end. So a dead
end is entered once, and a cycle matters only if an answer goes through it.
"""

from __future__ import annotations

import re
import unicodedata
from collections import defaultdict
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from itertools import count
from typing import NamedTuple

from ..base import limits
from ..model.transducer import EPSILON, IDENTITY, UNKNOWN, Arc, Settings, Transducer

Place = tuple[int, int, Settings]
"""A state, the count of symbols read, and the settings. A bare tuple, since there are very many."""
_START: Place = (0, 0, frozenset())
_Step = tuple[Arc, Place]
_BATCH = 100
"""Work is counted so many steps at a time."""
_ANY = "?"
"""What is written for an unknown symbol, as in foma."""


class Path(NamedTuple):
    analysis: tuple[str, ...]
    word: str
    weight: float


class Side:
    """The arcs by what they have on one side."""

    def __init__(
        self, transducer: Transducer, symbols: Collection[str], key: Callable[[Arc], str]
    ) -> None:
        self.finals = transducer.finals
        self.has_flags = any(arc.flag for arc in transducer.arcs)
        self.known = transducer.analysis_symbols | transducer.word_symbols
        self.arcs: dict[int, dict[str, list[Arc]]] = defaultdict(dict)
        for arc in transducer.arcs:
            symbol = UNKNOWN if key(arc) == IDENTITY else key(arc)
            self.arcs[arc.source].setdefault(symbol, []).append(arc)
        long_symbols = sorted((own for own in symbols if len(own) > 1), key=len, reverse=True)
        self._symbol = re.compile("|".join([*map(re.escape, long_symbols), "."]), re.DOTALL)

    def symbols_of(self, text: str) -> list[str]:
        """The longest symbol is taken first. A letter comes apart if only its parts are known."""
        if not text.isascii():
            text = "".join(map(self._as_known, self._symbol.findall(text)))
        return self._symbol.findall(text)

    def _as_known(self, symbol: str) -> str:
        apart = unicodedata.normalize("NFD", symbol)
        return apart if symbol not in self.known and apart[-1] in self.known else symbol

    def key_of(self, symbol: str) -> str:
        return symbol if symbol in self.known else UNKNOWN


class Search:
    """After the symbols, one of the ``openers`` lets any arcs follow: the + of a spelt tag."""

    def __init__(
        self,
        side: Side,
        symbols: Sequence[str],
        allows: Callable[[Arc], bool] | None = None,
        openers: str = "",
    ) -> None:
        self.side = side
        self.symbols = symbols
        self.allows = allows
        self.next_keys = [*([side.key_of(symbol)] for symbol in symbols), list(openers)]
        """What may be read, once so many symbols have been."""
        self.has_cycle = False
        """Has a path been cut short that would write more each time round?"""
        self.onward: dict[Place, list[_Step]] = {}
        waiting = [_START]
        while waiting:
            place = waiting.pop()
            if place not in self.onward:
                self.onward[place] = steps = self._steps(place)
                for _, target in steps:
                    waiting.append(target)
                if not len(self.onward) % _BATCH:
                    limits.spend(structures=_BATCH)

    def _steps(self, place: Place) -> list[_Step]:
        state, done, settings = place
        leaving = self.side.arcs[state]
        if done > len(self.symbols):
            steps = [(arc, (arc.target, done, settings)) for own in leaving.values() for arc in own]
        else:
            steps = []
            for key in self.next_keys[done]:
                for arc in leaving.get(key, ()):
                    if arc.word == IDENTITY:
                        arc = arc._replace(word=self.symbols[done], analysis=self.symbols[done])
                    steps.append((arc, (arc.target, done + 1, settings)))
            for arc in leaving.get(EPSILON, ()):
                steps.append((arc, (arc.target, done, settings)))
        return list(self._open(steps)) if self.side.has_flags or self.allows else steps

    def _open(self, steps: list[_Step]) -> Iterator[_Step]:
        for arc, (state, done, settings) in steps:
            after = arc.flag.after(settings) if arc.flag else settings
            if after is not None and (not self.allows or self.allows(arc)):
                yield arc, (state, done, after)

    @property
    def furthest(self) -> list[Place]:
        """The places at which most has been read."""
        most = max(done for _, done, _ in self.onward)
        return [place for place in self.onward if place[1] == most]

    def paths(self) -> Iterator[Path]:
        """Those that read all the symbols and end in a final state. None goes round a cycle."""
        length = len(self.symbols)
        finals = self.side.finals
        ends = [place for place in self.onward if place[0] in finals and place[1] >= length]
        for arcs in self._routes(ends):
            final_weight = finals[arcs[-1].target if arcs else 0]
            yield _path(arcs, final_weight)

    def paths_so_far(self) -> Iterator[Path]:
        """Those that get furthest, whether or not they may end there."""
        return (_path(arcs, 0.0) for arcs in self._routes(self.furthest))

    def _routes(self, ends: list[Place]) -> Iterator[list[Arc]]:
        """The list that is given changes with the next route."""
        if not ends:
            return
        useful = _leading_to(ends, self.onward)
        is_end = set(ends)
        arcs: list[Arc] = []
        on_route = {_START: 0}
        """Each place with the number of arcs before it."""
        untried = [iter(self.onward[_START])]
        if _START in is_end:
            yield arcs
        for step in count(1):
            if not untried:
                return
            if not step % _BATCH:
                limits.spend(steps=_BATCH)
            arc, target = next(untried[-1], (None, _START))
            if arc is None:
                untried.pop()
                on_route.popitem()
                del arcs[-1:]
            elif target in on_route:
                cycle = [*arcs[on_route[target] :], arc]
                self.has_cycle |= any(own.analysis or own.word for own in cycle)
            elif target in useful:
                arcs.append(arc)
                on_route[target] = len(arcs)
                untried.append(iter(self.onward[target]))
                if target in is_end:
                    yield arcs


def _leading_to(ends: list[Place], onward: Mapping[Place, list[_Step]]) -> set[Place]:
    before: dict[Place, list[Place]] = defaultdict(list)
    for place, steps in onward.items():
        for _, target in steps:
            before[target].append(place)
    found = set(ends)
    waiting = list(ends)
    while waiting:
        for place in before[waiting.pop()]:
            if place not in found:
                found.add(place)
                waiting.append(place)
    return found


def _path(arcs: Sequence[Arc], final_weight: float) -> Path:
    analysis = tuple([_ANY if arc.analysis == UNKNOWN else arc.analysis for arc in arcs])
    word = "".join([_ANY if arc.word == UNKNOWN else arc.word for arc in arcs])
    return Path(analysis, word, sum([arc.weight for arc in arcs]) + final_weight)

"""Long endings, split over Hunspell's two levels of suffixes.

Finnish has the same 72 chains of possessors and clitics after *-ssa*, *-sta* and *-lla*. So those
three are rows, and the chains are one class that may follow them. The endings are a tree of
letters, which is cut where that saves the most rows. What comes before a cut is always a word.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from functools import cache
from typing import NamedTuple

from ...base.text import common_start, shared_start
from .branches import Change

_SHORT_TABLE = 30
"""A class with so few endings is read best as it is."""
_FEWEST = 6
"""In a further class."""

Endings = frozenset[Change]
_Subtree = frozenset[str]
"""All that can follow some letters."""


class Chain(NamedTuple):
    ending: Change
    further: Endings


class _Plan(NamedTuple):
    cost: float
    """In rows. Each user of a further class bears its share of that."""
    rows: list[tuple[str, Endings]]


class Levels:
    def __init__(self, classes: Iterable[Endings]) -> None:
        self._users = Counter[_Subtree]()
        self._plan = cache(self._best_plan)
        for endings in (own for own in classes if len(own) > _SHORT_TABLE):
            for subtree in _by_strip(endings).values():
                self._count(subtree)

    def chains(self, endings: Endings) -> list[Chain]:
        if len(endings) <= _SHORT_TABLE:
            return [Chain(ending, frozenset()) for ending in sorted(endings)]
        return [
            Chain(Change(strip, add), further)
            for strip, subtree in sorted(_by_strip(endings).items())
            for add, further in self._plan(subtree).rows
        ]

    def _count(self, subtree: _Subtree) -> None:
        self._users[subtree] += 1
        if self._users[subtree] == 1 and len(subtree) >= _FEWEST:
            for _, child in _children(subtree):
                self._count(child)

    def _best_plan(self, subtree: _Subtree) -> _Plan:
        if len(subtree) < _FEWEST:
            return _Plan(len(subtree), [(add, frozenset()) for add in sorted(subtree)])
        rows: list[tuple[str, Endings]] = [("", frozenset())] if "" in subtree else []
        cost: float = len(rows)
        for letters, child in _children(subtree):
            plan = self._plan(child)
            cost += plan.cost
            rows += [(letters + add, further) for add, further in plan.rows]
        cost_of_cut = 1 + len(subtree) / self._users[subtree]
        return _Plan(cost_of_cut, [_cut(subtree)]) if cost_of_cut < cost else _Plan(cost, rows)


def _by_strip(endings: Endings) -> dict[str, _Subtree]:
    adds = defaultdict(set)
    for strip, add in endings:
        adds[strip].add(add)
    return {strip: frozenset(own) for strip, own in adds.items()}


def _children(subtree: _Subtree) -> Iterator[tuple[str, _Subtree]]:
    """Each with the letters that lead to it."""
    by_letter = defaultdict(list)
    for add in sorted(subtree - {""}):
        by_letter[add[0]].append(add)
    for adds in by_letter.values():
        shared = common_start(adds)
        yield shared, frozenset(add.removeprefix(shared) for add in adds)


def _cut(subtree: _Subtree) -> tuple[str, Endings]:
    """The shortest ending, and how the others are made of it: *-on*, and *ni* for its *n*."""
    shortest = min(subtree, key=lambda add: (len(add), add))
    further = []
    for add in subtree - {shortest}:
        kept = shared_start(shortest, add)
        further.append(Change(shortest[kept:], add[kept:]))
    return shortest, frozenset(further)

"""A rule can only ask that all its tests hold, so "either" takes a rule for each case.

After ``($ELSE (NUM SG))``, ``($IF (NUM SG))`` has two: the word has that pair, or it will get it.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import combinations

from ....base import limits
from ....model.categories import Condition
from ....model.grammar.parts import Filling, Slot

Case = tuple[Condition, ...]
"""Tests that all hold. The cases of a list exclude each other."""


def opposite(test: Condition) -> Condition:
    return test._replace(negated=not test.negated)


def contradict(case: Case) -> bool:
    limits.spend(steps=len(case) ** 2 // 8)
    return any(_exclude(one, other) or _exclude(other, one) for one, other in combinations(case, 2))


def _exclude(one: Condition, other: Condition) -> bool:
    if one.negated or (one.feature, one.of_form) != (other.feature, other.of_form):
        return False
    if one.feature.startswith("$"):
        return one == opposite(other)
    if other.negated:
        return not other.values or (bool(one.values) and set(one.values) <= set(other.values))
    return bool(one.values and other.values) and set(one.values).isdisjoint(other.values)


def _all_of(choices: Iterable[list[Case]]) -> list[Case]:
    cases: list[Case] = [()]
    for choice in choices:
        limits.spend(steps=10 * len(cases) * len(choice))
        joined = (tuple(dict.fromkeys(case + more)) for case in cases for more in choice)
        cases = [case for case in joined if not contradict(case)]
    return cases


def _none_of(cases: list[Case]) -> list[Case]:
    return _all_of(
        [(*case[:place], opposite(test)) for place, test in enumerate(case)] for case in cases
    )


class Defaults:
    """What the ``$ELSE`` of some slots will give, as a row of the next slot sees it."""

    def __init__(self, earlier: Sequence[Slot]) -> None:
        self.defaults: list[tuple[dict[str, str], list[Case]]] = []
        for slot in earlier:
            if slot.empty and slot.empty.meaning.features:
                pairs = dict(slot.empty.meaning.features)
                is_free = tuple(Condition(name, negated=True) for name in (slot.title, *pairs))
                rivals = [cases for given, cases in self.defaults if given.keys() & pairs.keys()]
                self.defaults.append((pairs, _all_of([[is_free], *map(_none_of, rivals)])))

    def cases(self, filling: Filling) -> list[Case]:
        """In which a word passes the ``$IF`` and the ``$ELSE`` of these rows."""
        choices: list[list[Case]] = []
        for row in filling.rows:
            choices += map(self._holding, row.affix.conditions)
            choices += (_none_of(_all_of(map(self._holding, tests))) for tests in row.unless)
        return _all_of(choices)

    def _holding(self, test: Condition) -> list[Case]:
        by_default = [
            case
            for given, cases in self.defaults
            if given.get(test.feature) in test.values
            for case in cases
        ]
        if test.negated:
            return _all_of([[(test,)], _none_of(by_default)]) if by_default else [(test,)]
        return [(test,), *by_default]

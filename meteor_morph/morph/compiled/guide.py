"""The automaton of MC, read backwards, so that AN need not take off affixes in a hopeless order.

AN meets the outermost suffix first. From Turkish *evlerde* it takes (DAT), whose arcs leave only
states with no case. An arc for (LOC) leads to none of those, so AN does not go on with *evler* and
(LOC) (DAT). Nothing is known of the stem yet, so any state may be a start. The guide allows too
much rather than too little, and the automaton still judges what is left.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import cached_property, lru_cache
from typing import NamedTuple

from ...base.limits import REMEMBERED
from ...lexicon.store import Lexicon
from ...model.categories import SAME, Categorization, Condition, Test
from ...model.facts import NO_FACTS
from ...model.patterns import Affix, plain_affix
from ..flow import Flow
from ..stages.analysis import Affixes
from .automaton import Automaton

Demand = int
"""A set of states. It has a bit for each label, and each value of a feature, that they lack."""
_ANY_STATE = frozenset([0])
_MOST_DEMANDS = 200
"""More than these are forgotten, as if any state would do."""
_LABEL = "$CATEGORY"
"""It is treated as one more feature."""
_ABSENT = None
_OTHER = ""
"""Any value that no test names."""


class _Values:
    """The bits of a ``Demand``. Features that no test asks about have none."""

    def __init__(self, tests: Iterable[Test], unknown: set[str]) -> None:
        named: dict[str, dict[str | None, None]] = {_LABEL: {_OTHER: None}}
        for test in tests:
            named[_LABEL].update(dict.fromkeys(test.labels))
            for feature, values, _, _ in test.conditions:
                if not (feature.startswith("$") or feature in unknown):
                    named.setdefault(feature, {_ABSENT: None, _OTHER: None})
                    named[feature].update(dict.fromkeys(values))
        self.bits: dict[str, dict[str | None, int]] = {}
        count = 0
        for feature, its_values in named.items():
            self.bits[feature] = {value: 1 << at for at, value in enumerate(its_values, count)}
            count += len(its_values)
        self.all_of = {feature: sum(bits.values()) for feature, bits in self.bits.items()}
        self.absent = sum(bits.get(_ABSENT, 0) for bits in self.bits.values())
        self.every = (1 << count) - 1

    def bit(self, feature: str, value: str) -> int:
        bits = self.bits[feature]
        return bits.get(value, bits[_OTHER])

    def failing(self, test: Test) -> Demand:
        failing = 0
        if test.labels:
            failing = self.all_of[_LABEL] - sum(self.bit(_LABEL, name) for name in {*test.labels})
        for condition in test.conditions:
            for value, bit in self.bits.get(condition.feature, {}).items():
                if not _holds(condition, value):
                    failing |= bit
        return failing


def _holds(condition: Condition, value: str | None) -> bool:
    return condition.holds(() if value is None else ((condition.feature, value),), NO_FACTS)


class _Backward(NamedTuple):
    """The arcs of one result of one rule, from their targets to their sources."""

    given: int
    """The values that every target has."""
    overwritten: int
    """All the values of the features that tell nothing of the source."""
    demand: Demand
    """What the rule asks."""
    asked: tuple[int, ...]
    """All the values of each feature that it asks about."""

    def before(self, after: Demand) -> Demand | None:
        """None if no state leads from here to one of those."""
        if after & self.given:
            return None
        demand = after & ~self.overwritten | self.demand
        for values in self.asked:
            if demand & values == values:
                return None
        return demand


class _Side:
    """For the affixes of one side. What the other side may do to a state is taken for unknown."""

    def __init__(self, guide: Guide, side: bool) -> None:
        self.automaton = guide.automaton
        self.side = side
        rules = [rule for rule in guide.automaton.ruleset.mc if rule.next_only]
        others = [rule for rule in rules if side not in rule.sides]
        self.is_known = not any(rule.may_relabel for rule in others)
        self.rules = [rule for rule in rules if side in rule.sides]
        self.free = set(guide.lexicon.selecting)
        """The affixes that may be accounted for in another way than by these rules."""
        self.free.update(test.name for rule in rules for test in rule.sides.get(not side, ()))
        results = [result for rule in others for result in rule.results]
        if any((not side) in rule.sides for rule in rules):
            results += (item for item in guide.lexicon.categorizations() if item.pointer)
        unknown = {feature for result in results for feature, _ in result.features}
        affixes = [affix for spellings in guide.flow.affixes.values() for affix in spellings]
        tests = [*(rule.test for rule in rules), *(affix.test for affix in affixes)]
        self.values = _Values(tests, unknown | guide.flow.features_of_affixes)
        self.demands = lru_cache(REMEMBERED)(self._demands)
        self._before = lru_cache(REMEMBERED)(self._demands_before)
        self.backward = lru_cache(REMEMBERED)(self._backward)

    def _demands(self, affixes: Affixes) -> frozenset[Demand]:
        """The states from which these affixes can be accounted for, one after another."""
        if not affixes:
            return _ANY_STATE
        return self._before(affixes[0], self.demands(affixes[1:]))

    def _demands_before(self, affix: Affix, later: frozenset[Demand]) -> frozenset[Demand]:
        if affix.name in self.free:
            return _ANY_STATE
        found = {arcs.before(after) for arcs in self.backward(affix) for after in later}
        demands = frozenset([demand for demand in found if demand is not None])
        return demands if len(demands) <= _MOST_DEMANDS else _ANY_STATE

    def _backward(self, affix: Affix) -> list[_Backward]:
        found: list[_Backward] = []
        for place in self.automaton.naming.get(affix.name, ()):
            rule = self.automaton.ruleset.mc[place]
            if rule.next_only and (affix.name, "") in rule.sides.get(self.side, ()):
                demand = self.values.failing(rule.test) | self.values.failing(affix.test)
                for result in rule.results:
                    found += self._of_result(result, demand)
        return found

    def _of_result(self, result: Categorization, demand: Demand) -> Iterator[_Backward]:
        """The old features stay if the label does, and otherwise go."""
        values = self.values
        given = 0
        overwritten = 0
        for feature, value in dict(reversed(result.features)).items():
            if feature in values.bits:
                given |= values.bit(feature, value)
                overwritten |= values.all_of[feature]
        if result.label == SAME:
            yield self._asking(given, overwritten, demand)
            return
        label = values.bit(_LABEL, result.label)
        other_labels = values.all_of[_LABEL] - label
        yield self._asking(given | label, overwritten, demand | other_labels)
        is_named = result.label in values.bits[_LABEL]
        dropped = values.absent & ~overwritten
        yield self._asking(given | label | dropped, values.every, demand | label * is_named)

    def _asking(self, given: int, overwritten: int, demand: Demand) -> _Backward:
        asked = tuple([values for values in self.values.all_of.values() if demand & values])
        return _Backward(given, overwritten, demand, asked)

    def later(self, name: str) -> frozenset[str]:
        """The affixes that may be accounted for after this one, at once or further on.

        Each round adds the values that the arcs can give to those that a state may have.
        """
        arcs_of = {
            other: self.backward(plain_affix(other)) for rule in self.rules for other in rule.names
        }
        found = set(self.free)
        for first in arcs_of.get(name, ()):
            lacking = (first.demand | first.overwritten) & ~first.given
            before = None
            while lacking != before:
                before = lacking
                for other, its_arcs in arcs_of.items():
                    for arcs in its_arcs:
                        if all(values & ~(lacking | arcs.demand) for values in arcs.asked):
                            found.add(other)
                            lacking &= ~arcs.given
        return frozenset(found)


class Guide:
    def __init__(self, automaton: Automaton, lexicon: Lexicon, flow: Flow) -> None:
        self.automaton = automaton
        self.lexicon = lexicon
        self.flow = flow
        self.forbids = lru_cache(REMEMBERED)(self._forbids)
        self.may_follow = lru_cache(REMEMBERED)(self._may_follow)
        self._side = lru_cache(2)(lambda side: _Side(self, side))

    def _forbids(self, affixes: Affixes, side: bool, place: int) -> bool:
        """Is a workspace lost that has these affixes on one side, and comes to this rule?

        Nothing is forbidden on the way to a loop that may not end, so that the loop is reported.
        """
        known = self._side(side)
        if not known.is_known or self._is_counting or known.demands(affixes):
            return False
        lasting = []
        for affix in affixes:
            if not self.flow.keeps_in_place(affix.name, place):
                break
            lasting.append(plain_affix(affix.name) if self.flow.respells(affix, place) else affix)
        return not known.demands(tuple(lasting)) and self.flow.ends_from(place)

    def _may_follow(self, name: str, side: bool) -> frozenset[str]:
        """The affixes that may stand further out than this one."""
        known = self._side(side)
        if not known.is_known or name in known.free:
            return frozenset(self.automaton.naming)
        return known.later(name)

    @cached_property
    def _is_counting(self) -> bool:
        """A rule without ``$NEXT`` counts affixes, whatever they are, so any order may be right."""
        firsts = {name for _, name in self.automaton.counted}
        return bool(firsts) and not firsts.isdisjoint([*self.flow.affixes, *self.lexicon.built_in])

"""What lets AN drop a workspace early: the order that MC allows, and the reach of the rules left.

From Turkish *evlerde*, AN takes (DAT) and then looks for more. MC puts no case before another, so
a second case is not taken off. And once only the last letter can change, *evler* is given up if no
entry begins with *evle*. The guide allows too much rather than too little: the real MC and look-up
still judge, and nothing is dropped where the reference might meet a loop that never ends.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property, lru_cache
from math import inf
from typing import NamedTuple

from ...base.limits import REMEMBERED
from ...lexicon.store import Lexicon
from ...model.categories import SAME, Condition, Features, merge
from ...model.patterns import Affix
from ...model.rules import CombinationRule
from ...model.ruleset import DISCARD, RuleSet
from ..flow import Flow, successors
from ..stages.analysis import AnalysisRules
from ..stages.combination import PREFIX, SUFFIX
from .tapes import Reader


class _Known(NamedTuple):
    """What is certain of a categorization after an affix. The label may be ``SAME``, for any."""

    label: str
    features: Features


class CombinationOrder:
    """Which affixes MC may account for after which, judging by the features that each one gives.

    After a rule that gives ``(CASE ACC)``, none can apply that needs ``($NOT (CASE))``.
    """

    def __init__(self, ruleset: RuleSet, flow: Flow) -> None:
        self.flow = flow
        self.rules = [rule for rule in ruleset.mc if rule.next_only]
        self.naming: dict[str, list[CombinationRule]] = {}
        for rule in self.rules:
            for name in dict.fromkeys(rule.names):
                self.naming.setdefault(name, []).append(rule)
        self.later = lru_cache(REMEMBERED)(self._later)
        self._taking = lru_cache(REMEMBERED)(self._rules_taking)
        self._after = lru_cache(REMEMBERED)(self._names_after)

    def _later(self, name: str) -> frozenset[str]:
        """The affixes that may be accounted for after this one, at once or further on."""
        later: set[str] = set()
        for rule in self.naming.get(name, ()):
            for result in rule.results:
                labels = rule.test.labels if result.label == SAME else ()
                for label in labels or [result.label]:
                    later |= self._after(_Known(label, result.features))
        return frozenset(later)

    def _names_after(self, start: _Known) -> frozenset[str]:
        names: set[str] = set()
        seen = {start}
        waiting = [start]
        while waiting:
            known = waiting.pop()
            values = dict(known.features)
            for rule in self._taking(known.label):
                if not any(self._fails(condition, values) for condition in rule.test.conditions):
                    names.update(rule.names)
                    new = set(_results(rule, known)) - seen
                    seen |= new
                    waiting += new
        return frozenset(names)

    def _rules_taking(self, label: str) -> list[CombinationRule]:
        return [rule for rule in self.rules if label == SAME or rule.test.takes(label)]

    def _fails(self, condition: Condition, values: dict[str, str]) -> bool:
        if condition.feature not in values:
            return False
        if not condition.values:
            return condition.negated
        if condition.feature in self.flow.features_of_affixes:
            return False  # $GIVES may have added to the value
        return (values[condition.feature] in condition.values) == condition.negated


def _results(rule: CombinationRule, known: _Known) -> Iterator[_Known]:
    """No further features are followed, so that the search stays small."""
    followed = dict(known.features)
    for result in rule.results:
        keeps_label = result.label in (SAME, known.label)
        if known.label == SAME and rule.test.labels == (result.label,):
            keeps_label = True
        if keeps_label:
            given = tuple(pair for pair in result.features if pair[0] in followed)
            yield _Known(known.label, tuple(sorted(merge(given, known.features))))
        else:
            yield _Known(result.label, result.features)


class Guide:
    def __init__(self, rules: AnalysisRules, lexicon: Lexicon, flow: Flow) -> None:
        self.rules = rules
        self.ruleset = ruleset = rules.ruleset
        self._reaches: dict[int, float] = {DISCARD: 0, len(ruleset.an): 0}
        self.lexicon = lexicon
        self.flow = flow
        self.order = CombinationOrder(ruleset, flow)

    def forbids(self, inner: Affix, outer: Affix, are_prefixes: bool, place: int) -> bool:
        """Is a workspace lost that has these two affixes, and comes to this place in the rules?"""
        if outer.name in self.order.later(inner.name):
            return False
        if inner.name in self._on_side[SUFFIX if are_prefixes else PREFIX]:
            return False  # a later rule might still bring it to the other side
        return (
            self.flow.ends_from(place)
            and self.flow.keeps(inner.name, place)
            and self.flow.keeps(outer.name, place)
            and not self._may_be_counted(inner, are_prefixes, place)
            and inner.name not in self.lexicon.selecting
        )

    def reach(self, place: int) -> float:
        """How many of the last letters the rules from this place on can change, taken together."""
        if place not in self._reaches:
            for at in sorted(self.flow.onward(place) - self._reaches.keys(), reverse=True):
                self._reaches[at] = self._reach_of(at)
        return self._reaches[place]

    def _reach_of(self, at: int) -> float:
        """After a branch backwards, which may be a loop, anything can change."""
        applied, *failed = successors(self.ruleset, at)
        if any(0 <= place <= at for place in (applied, *failed)):
            return inf
        if_failed = max((self._reaches[place] for place in failed), default=0)
        if inf in (if_failed, self._reaches[applied]):
            return inf
        own = max(Reader(pattern, at_start=False).reach for pattern in self.rules.patterns[at])
        return max(own + self._reaches[applied], if_failed)

    @cached_property
    def _on_side(self) -> dict[bool, set[str]]:
        """The names that MC takes on each side."""
        names: dict[bool, set[str]] = {PREFIX: set(), SUFFIX: set()}
        for rule in self.ruleset.mc:
            for is_prefix, tests in rule.sides.items():
                names[is_prefix].update(test.name for test in tests)
        return names

    def _may_be_counted(self, inner: Affix, are_prefixes: bool, place: int) -> bool:
        """A rule without ``$NEXT`` counts affixes, whatever they are, so any order may be right."""
        for rule in self._counting:
            first = rule.affixes[0].name
            since = place if rule.on_prefixes == are_prefixes else 0
            if first == inner.name or first in self.flow.made_from(since):
                return True
            if first in self.lexicon.built_in:
                return True
        return False

    @cached_property
    def _counting(self) -> list[CombinationRule]:
        return [rule for rule in self.ruleset.mc if not rule.next_only]

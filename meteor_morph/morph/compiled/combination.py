"""MC and RD, compiled: categorizations are the states of an automaton that reads affixes.

``(N)`` reads (PL) and becomes ``(N (NUM PL))``. What a state and some affixes come to is worked out
once, whatever the stem, and so is what RD makes of the last state. A word whose affixes need the
paper's flags, or whose stem has an irregular form for them, is given to the reference, with just
the rules that name its affixes.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property, lru_cache
from operator import attrgetter
from typing import NamedTuple

from ...base.limits import REMEMBERED, STEPS
from ...lexicon.store import Lexical
from ...model.categories import (
    Categorization,
    Condition,
    Features,
    Notes,
    extend,
    first_unmet,
)
from ...model.facts import WordFacts
from ...model.patterns import Affix
from ...model.results import Reading
from ...model.rules import CombinationRule
from ...model.ruleset import RuleSet
from ...model.trace import Log
from ..stages.analysis import Affixes, names
from ..stages.combination import PREFIX, SUFFIX, Combination, Intermediate, starts
from ..stages.lookup import StemClass
from ..stages.redundancy import complete
from ..stages.tagging import Final, Tagger, final

_NO_ORIGIN = Lexical("", Categorization(""))
COMMON_AFFIXES = 5
"""A longer list seldom comes again, so keeping what it comes to costs more than it saves."""


class State(NamedTuple):
    """An intermediate categorization, whatever its stem."""

    label: str
    features: Features
    facts: WordFacts

    @staticmethod
    def of(item: Intermediate) -> State:
        return State(item.label, item.features, item.facts)

    def given(self, affix: Affix) -> State:
        return State(self.label, extend(self.features, affix.gives), self.facts)


class Transition:
    """One rule at work on one spelling of its affix, with the tests of both."""

    __slots__ = ("absent", "affix", "conditions", "place", "rule")

    def __init__(self, place: int, rule: CombinationRule, affix: Affix) -> None:
        self.place = place
        self.rule = rule
        self.affix = affix
        conditions = rule.test.conditions + affix.conditions
        self.absent = frozenset(test.feature for test in conditions if _asks_absence(test))
        """Most tests say that a slot is empty, and these are made at once."""
        self.conditions = [test for test in conditions if not _asks_absence(test)]

    def results(self, state: State) -> list[State]:
        """Empty if it does not apply."""
        label, features, facts = state
        rule = self.rule
        if not (rule.test.takes(label) and self.affix.test.takes(label)):
            return []
        if self.absent and not self.absent.isdisjoint(dict(features)):
            return []
        if self.conditions and first_unmet(self.conditions, features, facts):
            return []
        if rule.derives:
            facts = facts._replace(simple=False)
        results = []
        for result in rule.results:
            new_label, new_features = result.applied_to(label, features)
            results.append(State(new_label, extend(new_features, self.affix.gives), facts))
        return results

    def is_closed_by(self, suffix: Affix, state: State) -> bool:
        """Is this the other half of the rule's circumfix?"""
        return (suffix.name, "") in self.rule.closing and suffix.test.passes(*state)


def _asks_absence(test: Condition) -> bool:
    return test.negated and not test.values and not test.feature.startswith("$")


_Way = tuple[State, Affixes, Affixes, float, bool]
"""A state with the affixes left, the cost so far, and whether a rule has derived. A bare tuple."""


class _Outcome(NamedTuple):
    reading: Reading
    cost_of_mc: float
    cost_of_rd: float


class Automaton:
    def __init__(self, ruleset: RuleSet) -> None:
        self.ruleset = ruleset
        self.tagger = Tagger(ruleset)
        self.naming: dict[str, list[int]] = {}
        """For each affix, the places of the rules that name it."""
        for place, rule in enumerate(ruleset.mc):
            for name in dict.fromkeys(rule.names):
                self.naming.setdefault(name, []).append(place)
        self.counted = {
            (rule.on_prefixes, rule.affixes[0].name) for rule in ruleset.mc if not rule.next_only
        }
        """The affixes that a rule without ``$NEXT`` starts from, each with its side."""
        remembered = lru_cache(REMEMBERED)
        self.finals = remembered(self.work_out)
        self.transitions = remembered(self._transitions)
        self.completions = remembered(self._completions)
        self._starts = remembered(self._starts_of)
        self._asked_by = remembered(self._marks_asked)
        self._outcomes = remembered(self._outcomes_of)

    def work_out(
        self,
        stem_class: StemClass,
        prefixes: Affixes,
        suffixes: Affixes,
        facts: WordFacts,
        _: Log | None = None,
    ) -> Sequence[Final]:
        if not self._is_regular(stem_class, prefixes, suffixes):
            return self._by_reference(stem_class, prefixes, suffixes, facts)
        asked: frozenset[str] = frozenset()
        if self.marks:
            asked = asked.union(*map(self._asked_by, prefixes + suffixes))
        is_common = len(prefixes) + len(suffixes) <= COMMON_AFFIXES
        outcomes_of = self._outcomes if is_common else self._outcomes_of
        finals = []
        steps = 0
        for origin, state, cost in self._starts(stem_class, facts):
            if self.marks:
                state = self.stripped(state, asked)
            notes = origin.categorization.notes
            outcomes, own_steps = outcomes_of(state, prefixes, suffixes, stem_class.guess, notes)
            steps += own_steps
            if steps > STEPS:
                return self._by_reference(stem_class, prefixes, suffixes, facts)
            for reading, cost_of_mc, cost_of_rd in outcomes:
                finals.append(Final(reading, round(cost + cost_of_mc + cost_of_rd, 3), origin))
        return finals

    def is_counted(self, prefixes: Affixes, suffixes: Affixes) -> bool:
        """May a rule without ``$NEXT`` apply to a word with these affixes?"""
        if prefixes and (PREFIX, prefixes[0].name) in self.counted:
            return True
        return bool(suffixes) and (SUFFIX, suffixes[0].name) in self.counted

    def _is_regular(self, stem_class: StemClass, prefixes: Affixes, suffixes: Affixes) -> bool:
        """Does each of its categorizations go through MC on its own, one affix at a time?"""
        if stem_class.form or stem_class.selective:
            return False
        if self.counted and self.is_counted(prefixes, suffixes):
            return False
        for blocker in stem_class.blockers:
            if blocker.pointer.leads(names(prefixes), names(suffixes)):
                return False
        return True

    def _by_reference(
        self, stem_class: StemClass, prefixes: Affixes, suffixes: Affixes, facts: WordFacts
    ) -> list[Final]:
        prefixes, suffixes = stem_class.all_affixes(prefixes, suffixes)
        places = {at for affix in prefixes + suffixes for at in self.naming.get(affix.name, ())}
        rules = [self.ruleset.mc[at] for at in sorted(places)]
        combined = list(Combination(stem_class, prefixes, suffixes).run(rules, facts))
        return [
            final(item, reading, stem_class, prefixes, suffixes, cost)
            for item in combined
            for reading, cost in self.completions(State.of(item))
        ]

    def _starts_of(
        self, stem_class: StemClass, facts: WordFacts
    ) -> list[tuple[Lexical, State, float]]:
        """Each with its entry, and the cost of that."""
        items = starts(stem_class, (), facts)
        return [(item.origin, State.of(item), stem_class.cost(item.origin)) for item in items]

    # ---- Marks that make no difference ---------------------------------------------------------

    @cached_property
    def marks(self) -> frozenset[str]:
        """The hidden features that no stage after MC can see, such as the class of a stem."""
        ruleset = self.ruleset
        tests = [rule.test for rule in (*ruleset.ud, *ruleset.unimorph)]
        tests += [rule.test for rule in ruleset.rd]
        tests += ruleset.tests_of_parts
        tested = {condition.feature for test in tests for condition in test.conditions}
        given = {feature for rule in ruleset.rd for feature, _ in rule.features}
        return ruleset.hidden - tested - given

    def _marks_asked(self, affix: Affix) -> frozenset[str]:
        conditions = list(affix.conditions)
        for place in self.naming.get(affix.name, ()):
            conditions += self.ruleset.mc[place].test.conditions
        return self.marks.intersection(condition.feature for condition in conditions)

    def flags_asked(self, affixes: Affixes) -> list[str]:
        """The features such as ``/S`` that can make a difference to a word with these affixes."""
        flags = list(self._flags_after_mc)
        for affix in affixes:
            flags += self._asked_by(affix)
        return flags

    @cached_property
    def _flags_after_mc(self) -> list[str]:
        return sorted(name for name in self.ruleset.hidden - self.marks if name.startswith("/"))

    def stripped(self, state: State, asked: frozenset[str]) -> State:
        """Without the marks that nothing asks for, many more stems are alike."""
        label, features, facts = state
        kept = [pair for pair in features if pair[0] in asked or pair[0] not in self.marks]
        return State(label, tuple(kept), facts)

    # ---- From state to state -------------------------------------------------------------------

    def _outcomes_of(
        self, start: State, prefixes: Affixes, suffixes: Affixes, guess: bool, notes: Notes
    ) -> tuple[list[_Outcome], int]:
        """With no fewer than the steps that the reference takes."""
        before = names(prefixes)[::-1]
        after = names(suffixes)
        is_common = len(prefixes) + len(suffixes) <= COMMON_AFFIXES
        completions = self.completions if is_common else self._completions
        outcomes = []
        steps = 0
        waiting: list[_Way] = [(start, prefixes, suffixes, 0.0, False)]
        while waiting and steps <= STEPS:
            way = waiting.pop()
            state, prefixes, suffixes, cost, derived = way
            if prefixes or suffixes:
                onward = self._onward(way)
                steps += len(onward)
                waiting += onward[::-1]
                continue
            if self.marks:
                state = self.stripped(state, frozenset())
            for reading, cost_of_rd in completions(state):
                on_stem = reading.on_stem(before, after, guess, derived, notes)
                outcomes.append(_Outcome(on_stem, cost, cost_of_rd))
        return outcomes, steps

    def _onward(self, way: _Way) -> list[_Way]:
        """By the first rule that applies on either side, and after a fork by the next."""
        state, prefixes, suffixes, cost, derived = way
        transitions = self.transitions(suffixes[0], False) if suffixes else []
        if prefixes:
            both = transitions + self.transitions(prefixes[0], True)
            transitions = sorted(both, key=attrgetter("place"))
        onward = []
        for transition in transitions:
            rule = transition.rule
            results = transition.results(state)
            if rule.closing:
                is_closed = suffixes and transition.is_closed_by(suffixes[0], state)
                results = [result.given(suffixes[0]) for result in results] if is_closed else []
            prefixes_left = prefixes[1:] if rule.on_prefixes else prefixes
            suffixes_left = suffixes[1:] if rule.closing or not rule.on_prefixes else suffixes
            has_derived = derived or rule.derives
            for result in results:
                onward.append((result, prefixes_left, suffixes_left, cost + rule.cost, has_derived))
            if results and not rule.fork:
                break
        return onward

    def _transitions(self, affix: Affix, is_prefix: bool) -> list[Transition]:
        transitions = []
        for place in self.naming.get(affix.name, ()):
            rule = self.ruleset.mc[place]
            if (
                rule.next_only
                and rule.on_prefixes == is_prefix
                and (affix.name, "") in rule.affixes
            ):
                transitions.append(Transition(place, rule, affix))
        return transitions

    def _completions(self, state: State) -> list[tuple[Reading, float]]:
        """What RD makes of a state, each with its cost."""
        start = Intermediate(state.label, state.features, _NO_ORIGIN, state.facts)
        return [
            (self.tagger.reading(item), sum([rule.cost for rule in item.rules]))
            for item in complete(start, self.ruleset)
        ]

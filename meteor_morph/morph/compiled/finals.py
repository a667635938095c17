"""The final categorizations of a stem with its affixes: MC by the automaton, then RD and the tags.

*katu* starts in the state ``(N (CLASS TALO))``. Where (PL) and (ADE) lead from there is worked out
once for all the stems that start so, and what RD makes of the last state once for all the words
that end in it.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property, lru_cache
from typing import NamedTuple

from ...base import limits
from ...base.limits import REMEMBERED
from ...lexicon.store import Lexical
from ...model.categories import Categorization, Notes
from ...model.facts import WordFacts
from ...model.results import Reading
from ...model.rules import Rule
from ...model.trace import Log
from ..sieve import Sieve
from ..stages.analysis import Affixes, Conditions, names
from ..stages.combination import Combination, Intermediate, starts
from ..stages.lookup import StemClass
from ..stages.marks import marked
from ..stages.redundancy import complete
from ..stages.tagging import Final, Tagger, final
from .automaton import Automaton, State

_NO_ORIGIN = Lexical("", Categorization(""))


class Completion(NamedTuple):
    """What RD and the tags make of a state."""

    item: Intermediate
    reading: Reading


class _Start(NamedTuple):
    """A categorization of a stem, as MC takes it up."""

    state: State
    selected: int
    """1 if it accounts for the first suffix itself, by ``$WITH``."""
    origin: Lexical
    cost: float


class _Outcome(NamedTuple):
    """What a start and some affixes come to."""

    reading: Reading
    rules: tuple[Rule, ...]
    cost: float


_Path = tuple[State, Affixes, Affixes, tuple[Rule, ...], bool]
"""A state, the affixes that are left, the rules so far, and whether one of them has derived."""


class _OverBudget(Exception):
    """The reference may meet its limit, and so it decides."""


class Finals:
    def __init__(self, automaton: Automaton) -> None:
        self.automaton = automaton
        self.ruleset = automaton.ruleset
        self.tagger = Tagger(self.ruleset)
        self._rd_sieve = Sieve([rule.test for rule in self.ruleset.rd])
        self._of_rd = {feature for rule in self.ruleset.rd for feature, _ in rule.features}
        self.of = lru_cache(REMEMBERED)(self._finals)
        self._starts = lru_cache(REMEMBERED)(self._starts_of)
        self._outcomes = lru_cache(REMEMBERED)(self._outcomes_of)
        self._completions = lru_cache(REMEMBERED)(self._completions_of)

    def _finals(
        self,
        found: StemClass,
        prefixes: Affixes,
        suffixes: Affixes,
        conditions: Conditions,
        facts: WordFacts,
        _: Log | None,
    ) -> Sequence[Final]:
        first = suffixes[:1] if found.selective or found.form else ()
        stem_class, its_starts = self._starts(found, conditions, first, facts)
        if not stem_class.lexical:
            return ()
        prefixes, suffixes = stem_class.all_affixes(prefixes, suffixes)
        if self.automaton.counted and self.automaton.is_counted(prefixes, suffixes):
            return self._by_reference(stem_class, prefixes, suffixes, facts)
        try:
            return self._by_automaton(stem_class, its_starts, prefixes, suffixes)
        except _OverBudget:
            return self._by_reference(stem_class, prefixes, suffixes, facts)

    def _starts_of(
        self, found: StemClass, conditions: Conditions, first: Affixes, facts: WordFacts
    ) -> tuple[StemClass, list[_Start]]:
        """For the categorizations that pass the ``$STEM`` tests. ``first`` is the first suffix."""
        stem_class = marked(found, conditions, facts)
        _, suffixes = stem_class.all_affixes((), first)
        its_starts = []
        for item in starts(stem_class, suffixes, facts):
            state = self.start(item, stem_class)
            its_starts.append(
                _Start(state, item.suffixes, item.origin, stem_class.cost(item.origin))
            )
        return stem_class, its_starts

    def start(self, item: Intermediate, stem_class: StemClass) -> State:
        """Without the marks that only ``$STEM`` asks about, many more stems start alike."""
        state = State.of(item, stem_class)
        if state.built_in or state.blockers:
            return state
        features = [pair for pair in state.features if pair[0] not in self.marks_of_spelling]
        return State(state.label, tuple(features), state.facts)

    @cached_property
    def marks_of_spelling(self) -> frozenset[str]:
        tests = [rule.test for rule in self.ruleset.mc]
        tests += [affix.test for rule in self.ruleset.an for affix in rule.affixes]
        return self.marks.difference(asked.feature for test in tests for asked in test.conditions)

    def _by_reference(
        self, stem_class: StemClass, prefixes: Affixes, suffixes: Affixes, facts: WordFacts
    ) -> list[Final]:
        """It gets just the rules that name one of the affixes."""
        naming = self.automaton.naming
        places = {place for affix in prefixes + suffixes for place in naming.get(affix.name, ())}
        rules = [self.ruleset.mc[place] for place in sorted(places)]
        finals = []
        for item in list(Combination(stem_class, prefixes, suffixes).run(rules, facts)):
            for completed, reading in self.completions(State.of(item)):
                whole = item._replace(rules=item.rules + completed.rules)
                finals.append(final(whole, reading, stem_class, prefixes, suffixes))
        return finals

    def _by_automaton(
        self, stem_class: StemClass, its_starts: list[_Start], prefixes: Affixes, suffixes: Affixes
    ) -> list[Final]:
        finals = []
        steps = 0
        finder = (stem_class.rule,) if stem_class.rule else ()
        for state, selected, origin, stem_cost in its_starts:
            notes = origin.categorization.notes
            outcomes, its_steps = self._outcomes(
                state, prefixes, suffixes, selected, stem_class.guess, notes
            )
            steps += its_steps
            for reading, rules, cost in outcomes:
                finals.append(Final(reading, round(stem_cost + cost, 3), origin, finder + rules))
        if steps > limits.STEPS:
            raise _OverBudget
        return finals

    def _outcomes_of(
        self,
        start: State,
        prefixes: Affixes,
        suffixes: Affixes,
        selected: int,
        guess: bool,
        notes: Notes,
    ) -> tuple[list[_Outcome], int]:
        """With the number of arcs that were taken."""
        if selected:
            start = start.past(None, suffixes[0])
        ends, steps = self._paths((start, prefixes, suffixes[selected:], (), False))
        if not ends:
            return [], steps
        before = names(prefixes)[::-1]
        after = names(suffixes)
        outcomes = []
        for state, _, _, rules, derived in ends:
            for completed, reading in self.completions(state):
                all_rules = rules + completed.rules
                cost = sum([rule.cost for rule in all_rules])
                whole = reading.on_stem(before, after, guess, derived, notes)
                outcomes.append(_Outcome(whole, all_rules, cost))
        return outcomes, steps

    def _paths(self, start: _Path) -> tuple[list[_Path], int]:
        """Those that account for every affix, in the reference's order."""
        ends = []
        steps = 0
        waiting = [start]
        while waiting:
            path = waiting.pop()
            state, prefixes, suffixes, rules, derived = path
            if not (prefixes or suffixes):
                ends.append(path)
                continue
            next_prefix = prefixes[0] if prefixes else None
            next_suffix = suffixes[0] if suffixes else None
            arcs = self.automaton.arcs(state, next_prefix, next_suffix)
            steps += len(arcs)
            if steps > limits.STEPS:
                raise _OverBudget
            for arc in reversed(arcs):
                before = prefixes[1:] if arc.prefix else prefixes
                after = suffixes[1:] if arc.suffix else suffixes
                has_derived = derived or arc.rule.derives
                waiting.append((arc.target, before, after, (*rules, arc.rule), has_derived))
        return ends, steps

    # ---- RD and the tags -----------------------------------------------------------------------

    def completions(self, state: State) -> list[Completion]:
        """Without the marks, many more states are alike."""
        features = [pair for pair in state.features if pair[0] not in self.marks]
        return self._completions(State(state.label, tuple(features), state.facts))

    def _completions_of(self, state: State) -> list[Completion]:
        start = Intermediate(state.label, state.features, _NO_ORIGIN, state.facts)
        numbers = self._rd_sieve.may_pass(state.label, state.features, state.facts, self._of_rd)
        rules = [self.ruleset.rd[number] for number in numbers]
        return [Completion(item, self.tagger.reading(item)) for item in complete(start, rules)]

    @cached_property
    def marks(self) -> frozenset[str]:
        """The hidden features that no stage after MC can see, such as the class of a stem."""
        ruleset = self.ruleset
        tests = [rule.test for rule in (*ruleset.ud, *ruleset.unimorph)]
        tests += [rule.test for rule in ruleset.rd]
        tests += ruleset.tests_of_parts
        tested = {condition.feature for test in tests for condition in test.conditions}
        return ruleset.hidden - tested - self._of_rd

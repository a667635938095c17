"""MC and RD, compiled: categorizations are the states of an automaton that reads affixes.

``(N)`` reads (PL) and becomes ``(N (NUM PL))``. Each such step is worked out once, whatever the
stem, and so is what RD makes of the last state. A word whose affixes need the paper's flags, or
whose stem has an irregular form for them, is given to the reference, with the rules that name them.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property, lru_cache
from typing import NamedTuple

from ...base.limits import REMEMBERED, STEPS
from ...lexicon.store import Lexical
from ...model.categories import Categorization, Features, Notes, extend
from ...model.facts import WordFacts
from ...model.patterns import Affix
from ...model.results import Reading
from ...model.rules import CombinationRule
from ...model.ruleset import RuleSet
from ...model.trace import Log
from ..stages.analysis import Affixes, names
from ..stages.combination import Combination, Intermediate, starts
from ..stages.lookup import StemClass
from ..stages.redundancy import complete
from ..stages.tagging import Final, Tagger, final

_NO_ORIGIN = Lexical("", Categorization(""))


class State:
    """An intermediate categorization, whatever its stem. Equal ones are one object."""

    __slots__ = ("facts", "features", "label")

    def __init__(self, label: str, features: Features, facts: WordFacts) -> None:
        self.label = label
        self.features = features
        self.facts = facts


class Start(NamedTuple):
    origin: Lexical
    state: State
    cost: float


class Move(NamedTuple):
    """A rule that applies to a state and its next affix."""

    place: int
    rule: CombinationRule
    results: list[State]


class Automaton:
    def __init__(self, ruleset: RuleSet) -> None:
        self.ruleset = ruleset
        self.tagger = Tagger(ruleset)
        self.naming: dict[str, list[int]] = {}
        """For each affix, the places of the rules that name it."""
        for place, rule in enumerate(ruleset.mc):
            for name in dict.fromkeys(rule.names):
                self.naming.setdefault(name, []).append(place)
        self.counted = {rule.affixes[0].name for rule in ruleset.mc if not rule.next_only}
        """The affixes that a rule without ``$NEXT`` starts from."""
        remembered = lru_cache(REMEMBERED)
        self.finals = remembered(self.work_out)
        self.state = remembered(State)
        self.starts = remembered(self._starts)
        self.moves = remembered(self._moves)
        self.completions = remembered(self._completions)
        self.stripped = remembered(self._stripped)
        self._asked_by = remembered(self._features_asked)
        self._readings = remembered(self._readings_of)

    def work_out(
        self,
        stem_class: StemClass,
        prefixes: Affixes,
        suffixes: Affixes,
        facts: WordFacts,
        _: Log | None = None,
    ) -> Sequence[Final]:
        if not self.is_regular(stem_class, prefixes, suffixes):
            return self._by_reference(stem_class, prefixes, suffixes, facts)
        asked = self._asked_by(prefixes + suffixes) if self.only_for_mc else frozenset()
        finals = []
        steps = 0
        for origin, state, cost in self.starts(stem_class, facts):
            notes = origin.categorization.notes
            if self.only_for_mc:
                state = self.stripped(state, asked)
            readings, own_steps = self._readings(state, prefixes, suffixes, stem_class.guess, notes)
            steps += own_steps
            if steps > STEPS:
                return self._by_reference(stem_class, prefixes, suffixes, facts)
            for reading, rule_costs, completion_cost in readings:
                finals.append(Final(reading, round(cost + rule_costs + completion_cost, 3), origin))
        return finals

    def is_regular(self, stem_class: StemClass, prefixes: Affixes, suffixes: Affixes) -> bool:
        """Does each of its categorizations go through MC on its own, one affix at a time?"""
        if stem_class.form or stem_class.selective:
            return False
        if self.counted and not self.counted.isdisjoint(names(prefixes[:1] + suffixes[:1])):
            return False
        for blocker in stem_class.blockers:
            if blocker.pointer.leads(names(prefixes), names(suffixes)):
                return False
        return True

    def _by_reference(
        self, stem_class: StemClass, prefixes: Affixes, suffixes: Affixes, facts: WordFacts
    ) -> list[Final]:
        prefixes, suffixes = stem_class.all_affixes(prefixes, suffixes)
        finals = []
        for item in self.combined(stem_class, prefixes, suffixes, facts):
            state = self.state(item.label, item.features, item.facts)
            for reading, cost in self.completions(state):
                finals.append(final(item, reading, stem_class, prefixes, suffixes, cost))
        return finals

    def combined(
        self, stem_class: StemClass, prefixes: Affixes, suffixes: Affixes, facts: WordFacts
    ) -> list[Intermediate]:
        """What the reference's MC makes of these affixes, an irregular form's own included."""
        places = {at for affix in prefixes + suffixes for at in self.naming.get(affix.name, ())}
        rules = [self.ruleset.mc[at] for at in sorted(places)]
        return list(Combination(stem_class, prefixes, suffixes).run(rules, facts))

    def _starts(self, stem_class: StemClass, facts: WordFacts) -> list[Start]:
        return [
            Start(
                item.origin,
                self.state(item.label, item.features, item.facts),
                stem_class.cost(item.origin),
            )
            for item in starts(stem_class, (), facts)
        ]

    # ---- Marks that make no difference ---------------------------------------------------------

    @cached_property
    def only_for_mc(self) -> frozenset[str]:
        """The hidden features that no stage after MC can see, such as the class of a stem."""
        ruleset = self.ruleset
        tests = [rule.test for rule in (*ruleset.ud, *ruleset.unimorph)]
        tests += [rule.test for rule in ruleset.rd]
        tests += [part.test for rule in ruleset.sequences for part in rule.parts]
        tested = {condition.feature for test in tests for condition in test.conditions}
        given = {feature for rule in ruleset.rd for feature, _ in rule.features}
        return ruleset.hidden - tested - given

    def _features_asked(self, affixes: Affixes) -> frozenset[str]:
        """Those of ``only_for_mc`` that matter with these affixes."""
        if len(affixes) != 1:
            return frozenset().union(*[self._asked_by((affix,)) for affix in affixes])
        (affix,) = affixes
        conditions = list(affix.conditions)
        for place in self.naming.get(affix.name, ()):
            conditions += self.ruleset.mc[place].test.conditions
        return self.only_for_mc.intersection(condition.feature for condition in conditions)

    def _stripped(self, state: State, asked: frozenset[str]) -> State:
        """Without the marks that nothing asks for, many more stems are alike."""
        unseen = self.only_for_mc
        features = tuple(
            [pair for pair in state.features if pair[0] in asked or pair[0] not in unseen]
        )
        return self.state(state.label, features, state.facts)

    # ---- From state to state -------------------------------------------------------------------

    def _readings_of(
        self, start: State, prefixes: Affixes, suffixes: Affixes, guess: bool, notes: Notes
    ) -> tuple[list[tuple[Reading, float, float]], int]:
        """Each reading with the costs of MC and of RD; and no fewer than the reference's steps."""
        before = names(prefixes)[::-1]
        after = names(suffixes)
        readings = []
        steps = 0
        waiting = [(start, prefixes, suffixes, 0.0, False)]
        while waiting and steps <= STEPS:
            state, prefixes, suffixes, cost, derived = waiting.pop()
            if not prefixes and not suffixes:
                for reading, more in self.completions(state):
                    readings.append(
                        (reading.on_stem(before, after, guess, derived, notes), cost, more)
                    )
                continue
            onward = [
                (result, prefixes_left, suffixes_left, cost + rule.cost, derived or rule.derives)
                for rule, result, prefixes_left, suffixes_left in self.steps(
                    state, prefixes, suffixes
                )
            ]
            steps += len(onward)
            waiting += reversed(onward)
        return readings, steps

    def steps(
        self, state: State, prefixes: Affixes, suffixes: Affixes
    ) -> Iterator[tuple[CombinationRule, State, Affixes, Affixes]]:
        """Each result of the rules that apply next, on either side, with the affixes left."""
        moves = self.moves(state, False, suffixes[0]) if suffixes else []
        if prefixes:
            moves = sorted(
                moves + self.moves(state, True, prefixes[0]), key=lambda move: move.place
            )
        for _, rule, results in moves:
            if not rule.closing:
                prefixes_left = prefixes[1:] if rule.on_prefixes else prefixes
                suffixes_left = suffixes if rule.on_prefixes else suffixes[1:]
                for result in results:
                    yield rule, result, prefixes_left, suffixes_left
            elif suffixes and closes(rule, suffixes[0], state):
                for result in results:
                    yield rule, self.given(result, suffixes[0]), prefixes[1:], suffixes[1:]
            else:
                continue
            if not rule.fork:
                return

    def given(self, state: State, affix: Affix) -> State:
        return self.state(state.label, extend(state.features, affix.gives), state.facts)

    def _moves(self, state: State, is_prefix: bool, affix: Affix) -> list[Move]:
        """All that may apply. Whether the first of them bars the rest is for ``steps`` to say."""
        moves: list[Move] = []
        if not affix.test.passes(state.label, state.features, state.facts):
            return moves
        for place in self.naming.get(affix.name, ()):
            rule = self.ruleset.mc[place]
            if rule.on_prefixes != is_prefix or not rule.next_only:
                continue
            if (affix.name, "") not in rule.affixes:
                continue
            if rule.test.passes(state.label, state.features, state.facts):
                facts = state.facts._replace(simple=False) if rule.derives else state.facts
                results = []
                for result in rule.results:
                    label, features = result.applied_to(state.label, state.features)
                    results.append(self.state(label, extend(features, affix.gives), facts))
                moves.append(Move(place, rule, results))
                if not (rule.fork or rule.closing):
                    break
        return moves

    def _completions(self, state: State) -> list[tuple[Reading, float]]:
        """What RD makes of a state, each with its cost."""
        start = Intermediate(state.label, state.features, _NO_ORIGIN, state.facts)
        return [
            (self.tagger.reading(item), sum(rule.cost for rule in item.rules))
            for item in complete(start, self.ruleset)
        ]


def closes(rule: CombinationRule, suffix: Affix, state: State) -> bool:
    """Is this the other half of the rule's circumfix?"""
    fits = suffix.test.passes(state.label, state.features, state.facts)
    return fits and (suffix.name, "") in rule.closing

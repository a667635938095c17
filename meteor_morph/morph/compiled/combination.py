"""MC and RD, remembered.

Many stems share a categorization, so what RD makes of it is worked out once. Where every MC rule is
a ``$NEXT`` rule, flags cannot matter, and the same goes for each step of MC: the categorizations
are the states of an automaton that reads affixes.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import lru_cache
from math import inf
from operator import itemgetter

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
from ...model.facts import GUESS, WordFacts
from ...model.patterns import Affix
from ...model.results import Reading
from ...model.rules import CombinationRule
from ...model.ruleset import RuleSet
from ...model.trace import Log
from ..stages.analysis import Affixes, names
from ..stages.combination import Combination, Intermediate, starts
from ..stages.lookup import StemClass
from ..stages.redundancy import complete
from ..stages.tagging import Final, final, tagged
from .steps import Unusual

_Ends = list[tuple[Reading, float, bool]]
"""Each with the cost of the rules that lead to it, and whether one of them derives."""
_Move = tuple[int, CombinationRule, list["State"]]
"""A rule that applies, with its place and its results."""


class State:
    """An intermediate categorization, whatever its stem. Equal ones are one object."""

    __slots__ = ("item",)

    def __init__(self, label: str, features: Features, facts: WordFacts) -> None:
        self.item = Intermediate(label, features, _NO_ORIGIN, facts)


_NO_ORIGIN = Lexical("", Categorization(""))


class Automaton:
    def __init__(self, ruleset: RuleSet) -> None:
        self.ruleset = ruleset
        self.stepwise = all(rule.next_only for rule in ruleset.mc)
        self._places: dict[str, list[int]] = {}
        for place, rule in enumerate(ruleset.mc):
            for name in rule.names:
                self._places.setdefault(name, []).append(place)
        rules = (r for r in ruleset.mc if Condition(GUESS, negated=True) not in r.test.conditions)
        self.guessable = {name for rule in rules for name in rule.names}
        """The affixes that some rule may accept on a guessed stem."""
        tests = [r.test for r in (*ruleset.ud, *ruleset.unimorph)] + [r.test for r in ruleset.rd]
        tests += (part.test for rule in ruleset.sequences for part in rule.parts)
        given = {name for rule in ruleset.rd for name, _ in rule.features}
        self._for_mc = ruleset.hidden - given - {c.feature for t in tests for c in t.conditions}
        """The hidden features that only MC can see."""
        remembered = lru_cache(REMEMBERED)
        self.asked, self.readings = remembered(self._asked), remembered(self._readings)
        self.finals, self.lowest = remembered(self.work_out), remembered(self._lowest)
        self.state, self.moves = remembered(State), remembered(self._moves)
        self.completions, self.costs = remembered(self._completions), remembered(self._costs)
        self.starts = remembered(self._starts)

    def work_out(
        self,
        found: StemClass,
        prefixes: Affixes,
        suffixes: Affixes,
        facts: WordFacts,
        _: Log | None = None,
    ) -> Sequence[Final]:
        if self.is_regular(found, prefixes, suffixes):
            made, steps, for_mc = list[Final](), 0, self._for_mc
            for origin, state, cost in self.starts(found, facts):
                if for_mc:
                    item, asked = state.item, self.asked(prefixes, suffixes)
                    seen = tuple([p for p in item.features if p[0] in asked or p[0] not in for_mc])
                    state = self.state(item.label, seen, item.facts)
                if (steps := steps + self.lowest(state, prefixes, suffixes)[1]) > STEPS:
                    break
                notes = origin.categorization.notes
                for reading, more in self.readings(state, prefixes, suffixes, found.guess, notes):
                    made.append(Final(reading, round(cost + more, 3), origin))
            else:
                return made
        return self._interpreted(found, *found.all_affixes(prefixes, suffixes), facts)

    def _costs(
        self, found: StemClass, prefixes: Affixes, suffixes: Affixes, facts: WordFacts
    ) -> list[tuple[float, Lexical]]:
        """Enough of ``finals`` to find the cheapest. Raises ``Unusual``."""
        if not self.is_regular(found, prefixes, suffixes):
            return [(f.cost, f.origin) for f in self.finals(found, prefixes, suffixes, facts, None)]
        costs, steps = [], 0
        for origin, state, cost in self.starts(found, facts):
            lowest, more = self.lowest(state, prefixes, suffixes)
            if (steps := steps + more) > STEPS:
                raise Unusual
            if lowest < inf:
                costs.append((round(cost + lowest, 3), origin))
        return costs

    def is_regular(self, found: StemClass, prefixes: Affixes, suffixes: Affixes) -> bool:
        """Does each of its categorizations go through MC on its own?"""
        if not self.stepwise or found.form or found.selective:
            return False
        return not found.blockers or not any(
            each.pointer.leads(names(prefixes), names(suffixes)) for each in found.blockers
        )

    def _starts(self, found: StemClass, facts: WordFacts) -> list[tuple[Lexical, State, float]]:
        return [(e.origin, self._state(e), found.cost(e.origin)) for e in starts(found, (), facts)]

    def _state(self, item: Intermediate) -> State:
        return self.state(item.label, item.features, item.facts)

    def _asked(self, prefixes: Affixes, suffixes: Affixes) -> set[str]:
        """What matters to MC with these affixes. Without the rest, many more stems are alike."""
        affixes, mc = prefixes + suffixes, self.ruleset.mc
        tests = [
            mc[at].test.conditions for affix in affixes for at in self._places.get(affix.name, ())
        ]
        tested = {c.feature for each in (*tests, *(a.conditions for a in affixes)) for c in each}
        return tested | {name for affix in affixes for name, _ in affix.gives}

    def _readings(
        self, state: State, prefixes: Affixes, suffixes: Affixes, guess: bool, notes: Notes
    ) -> list[tuple[Reading, float]]:
        before, after = names(prefixes)[::-1], names(suffixes)
        return [
            (reading.on_stem(before, after, guess, derived, notes), cost)
            for reading, cost, derived in self._ends(state, prefixes, suffixes)
        ]

    def _interpreted(
        self, found: StemClass, prefixes: Affixes, suffixes: Affixes, facts: WordFacts
    ) -> list[Final]:
        places = {at for affix in prefixes + suffixes for at in self._places.get(affix.name, ())}
        rules = [self.ruleset.mc[at] for at in sorted(places)]
        return [
            final(item, reading, found, prefixes, suffixes, more)
            for item in [*Combination(found, prefixes, suffixes).run(rules, facts)]
            for reading, more, _ in self.completions(self._state(item))
        ]

    def _completions(self, state: State) -> _Ends:
        done = complete(state.item, self.ruleset)
        return [(tagged(e, self.ruleset), sum(rule.cost for rule in e.rules), False) for e in done]

    def _ends(self, state: State, prefixes: Affixes, suffixes: Affixes) -> _Ends:
        if not prefixes and not suffixes:
            return self.completions(state)
        return [
            (reading, cost + rule.cost, derived or rule.derives)
            for rule, result, before, after in self._steps(state, prefixes, suffixes)
            for reading, cost, derived in self._ends(result, before, after)
        ]

    def _lowest(self, state: State, prefixes: Affixes, suffixes: Affixes) -> tuple[float, int]:
        """The cost of the cheapest end, and no fewer than the steps that MC takes to them all."""
        if not prefixes and not suffixes:
            return min([cost for _, cost, _ in self.completions(state)], default=inf), 0
        lowest, steps = inf, 0
        for rule, result, before, after in self._steps(state, prefixes, suffixes):
            cost, more = self.lowest(result, before, after)
            lowest, steps = min(lowest, cost + rule.cost), steps + more + 1
        return lowest, steps

    def _steps(
        self, state: State, prefixes: Affixes, suffixes: Affixes
    ) -> Iterator[tuple[CombinationRule, State, Affixes, Affixes]]:
        """Each result of the rules that apply next, on either side, with the affixes left."""
        moves = self.moves(state, False, suffixes[0]) if suffixes else []
        if prefixes and (others := self.moves(state, True, prefixes[0])):
            moves = sorted(moves + others, key=itemgetter(0))
        for _, rule, results in moves:
            rest = (prefixes[1:], suffixes) if rule.on_prefixes else (prefixes, suffixes[1:])
            if rule.closing:
                if not (suffixes and _closes(rule, suffixes[0], state.item)):
                    continue
                rest, gives = (prefixes[1:], suffixes[1:]), suffixes[0].gives
                items = (each.item for each in results)
                results = [self.state(i.label, extend(i.features, gives), i.facts) for i in items]
            for result in results:
                yield rule, result, *rest
            if not rule.fork:
                return

    def _moves(self, state: State, is_prefix: bool, affix: Affix) -> list[_Move]:
        item, moves = state.item, []
        if first_unmet(affix.conditions, item.features, item.facts) is None:
            for at in dict.fromkeys(self._places.get(affix.name, ())):
                rule = self.ruleset.mc[at]
                if (
                    rule.on_prefixes == is_prefix
                    and (affix.name, "") in rule.affixes
                    and rule.test.passes(item.label, item.features, item.facts)
                ):
                    changed = (each.applied_to(item.label, item.features) for each in rule.results)
                    facts = item.facts_after(rule)
                    states = [
                        self.state(label, extend(f, affix.gives), facts) for label, f in changed
                    ]
                    moves.append((at, rule, states))
                    if not (rule.fork or rule.closing):
                        break
        return moves


def _closes(rule: CombinationRule, suffix: Affix, item: Intermediate) -> bool:
    fits = first_unmet(suffix.conditions, item.features, item.facts) is None
    return fits and (suffix.name, "") in rule.closing

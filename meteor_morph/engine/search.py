"""Finding the analysis with the lowest penalty without making the others, for ``segment``.

With derivation, *nonhierarchically* has a hundred tentative decompositions. Each is reduced to a
number here, and only the winner is spelt out. Of equal penalties the first wins, as in the
interpreter, and the sums are made in the same order, so that they round alike.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from math import inf, log2
from operator import attrgetter
from typing import NamedTuple

from .. import limits
from ..language.categories import GUESSED
from .analysis_rules import Affixes, Candidate
from .combination import lexical_items
from .compiler import Unusual
from .interpreter import Outcome
from .lookup import REMEMBERED, Found, Knowledge
from .memory import Memory, State
from .quick_lookup import QuickLookup

Outcomes = Callable[[Knowledge, Affixes, Affixes, str], Sequence[Outcome]]
_Start = tuple[State, Mapping[str, int]]
"""A lexical categorization, and the table that holds the stem's count for it."""

_name = attrgetter("name")


class Best(NamedTuple):
    penalty: float = inf
    found: Found | None = None
    candidate: Candidate | None = None


class _Chain(dict[State, tuple[float, int]]):
    """For these affixes: the lowest cost of MC and RD from each state, and the steps of MC."""

    __slots__ = ("prefixes", "search", "suffixes")

    def __init__(self, search: Search, prefixes: Affixes, suffixes: Affixes) -> None:
        self.search, self.prefixes, self.suffixes = search, prefixes, suffixes

    def __missing__(self, state: State) -> tuple[float, int]:
        memory, chains = self.search.memory, self.search.chains
        prefixes, suffixes = self.prefixes, self.suffixes
        lowest, steps = inf, 0
        if not prefixes and not suffixes:
            lowest = min([done.cost for done in memory.completions(state)])
        for _, rule, results in memory.moves(state, prefixes, suffixes):
            rest = chains[
                (prefixes[1:], suffixes) if rule.on_prefixes else (prefixes, suffixes[1:])
            ]
            steps += 1
            for result in results:
                cost, more = rest[result]
                steps += more
                if cost + rule.cost < lowest:
                    lowest = cost + rule.cost
        found = self[state] = lowest, steps
        return found


class _Chains(dict[tuple[Affixes, Affixes], _Chain]):
    def __init__(self, search: Search) -> None:
        self.search = search

    def __missing__(self, affixes: tuple[Affixes, Affixes]) -> _Chain:
        if len(self) >= REMEMBERED:
            self.clear()
        chain = self[affixes] = _Chain(self.search, *affixes)
        return chain


class Search:
    def __init__(self, lookup: QuickLookup, memory: Memory, outcomes: Outcomes) -> None:
        self.lookup, self.memory, self.outcomes = lookup, memory, outcomes
        self.chains = _Chains(self)
        self._starts: dict[tuple[Knowledge, str], list[_Start]] = {}
        refusing = GUESSED._replace(negated=True)
        rules = (rule for rule in memory.ruleset.mc if refusing not in rule.test.conditions)
        self._guessable = {test.name for rule in rules for test in rule.affixes}
        """The affixes that some MC rule may accept on a guessed stem."""

    def known(self, candidates: Iterable[Candidate], case: str) -> Best:
        """The best with a stem that is not guessed. Raises one of ``GIVE_UP``."""
        best, find, chains = Best(), self.lookup.find, self.chains
        for candidate in candidates:
            for found in find(candidate[0], case, False):
                penalty = self._penalty(found, chains[candidate[1:3]], candidate[3], case)
                if penalty < best[0]:
                    best = Best(penalty, found, candidate)
        return best

    def guessed(self, candidates: Iterable[Candidate], case: str, best: Best) -> Best:
        """The best guess, if it beats ``best``. A shape is tested only if it would win."""
        lookup, lowest = self.lookup, best.penalty
        for candidate in candidates:
            stem, prefixes, suffixes, cost = candidate
            if not self._guessable.issuperset(map(_name, prefixes + suffixes)):
                continue
            chain = self.chains[prefixes, suffixes]
            for rule, pattern, knowledge in lookup.shapes_for(stem, case, True):
                penalty, steps = inf, 0
                for state, _ in self._starts.get((knowledge, case)) or self._start(knowledge, case):
                    more, taken = chain[state]
                    steps += taken
                    if more < penalty:
                        penalty = more
                if steps > limits.STEPS:
                    raise Unusual
                if penalty < inf:
                    penalty = cost + round(rule.cost + penalty, 3)
                    if penalty < lowest and lookup.fits(rule, pattern, stem):
                        best, lowest = Best(penalty, Found(knowledge, stem), candidate), penalty
        return best

    def _penalty(self, found: Found, chain: _Chain, cost: float, case: str) -> float:
        knowledge, key, first, _, first_use = found
        if knowledge.selective or knowledge.irregularity(chain.prefixes, chain.suffixes):
            outcomes = self.outcomes(knowledge, chain.prefixes, chain.suffixes, case)
            use = self.lookup.use
            return min([cost + o.cost - use(found, o.origin, o.target) for o in outcomes] or [inf])
        lowest, steps, rule = inf, 0, knowledge.rule
        for state, counts in self._starts.get((knowledge, case)) or self._start(knowledge, case):
            more, taken = chain[state]
            steps += taken
            if more < inf:
                used = log2(1 + counts[key]) if key in counts and (first or not rule) else 0.0
                more = cost + round(rule.cost + more if rule else more, 3)
                more -= (first_use + used) / 2 if first else used
                if more < lowest:
                    lowest = more
        if steps > limits.STEPS:
            raise Unusual
        return lowest

    def _start(self, knowledge: Knowledge, case: str) -> list[_Start]:
        counts = self.lookup.lexicon.counts
        starts = self._starts[knowledge, case] = [
            (self.memory.state(item), counts.get(item.origin.counted_under, {}))
            for item in lexical_items(knowledge, (), case)
        ]
        return starts

"""Finding the analysis with the lowest penalty without making the others, for ``segment``.

With derivation, *nonhierarchically* has a hundred tentative decompositions. Each is reduced to a
number here, and only the winner is spelt out. Of equal penalties the first wins, as in the
interpreter, and the sums are made in the same order, so that they round alike.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from math import inf, log2
from typing import NamedTuple

from .. import limits
from ..language.categories import GUESS, Condition
from ..lexicon.store import Listed
from .analysis_rules import Affixes, Candidate, names
from .combination import lexical_items
from .compiler import Unusual
from .interpreter import Outcome
from .lookup import REMEMBERED, Found, Knowledge
from .memory import Memory, State
from .quick_lookup import QuickLookup

Outcomes = Callable[[Knowledge, Affixes, Affixes, str], Sequence[Outcome]]
_Start = tuple[State, Mapping[str, int], Listed, float]
"""A lexical categorization as a state; the table with the stem's count; as listed; its cost."""
_Guess = tuple[float, int]
"""The lowest cost of a guess with its affixes, and the place of its rule among the shapes."""


class Best(NamedTuple):
    penalty: float = inf
    found: Found | None = None
    origin: Listed | None = None
    target: str = ""
    prefixes: Affixes = ()
    suffixes: Affixes = ()


_NONE = Best()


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
        self._guesses: dict[tuple[Affixes, Affixes, str, str], Sequence[_Guess]] = {}
        refusing = Condition(GUESS, negated=True)
        rules = (rule for rule in memory.ruleset.mc if refusing not in rule.test.conditions)
        self._guessable = {test.name for rule in rules for test in rule.affixes}
        """The affixes that some MC rule may accept on a guessed stem."""

    def known(self, candidates: Iterable[Candidate], case: str) -> Best:
        """The best with a stem that is not guessed. Raises one of ``GIVE_UP``."""
        best, find, chains = _NONE, self.lookup.find, self.chains
        finds: dict[str, list[Found]] = {}
        for stem, prefixes, suffixes, cost in candidates:
            if stem not in finds:
                finds[stem] = find(stem, case, False)
            for found in finds[stem]:
                best = self._better(best, found, chains[prefixes, suffixes], cost, case)
        return best

    def guessed(self, candidates: Iterable[Candidate], case: str, best: Best) -> Best:
        """The best guess, if it beats ``best``. A shape is tested only if it would win."""
        fits, shapes_for, table = self.lookup.fits, self.lookup.shapes_for, self._guesses
        for stem, prefixes, suffixes, cost in candidates:
            guesses = table.get(place := (prefixes, suffixes, stem[-1], case))
            if guesses is None:
                if len(table) >= REMEMBERED:
                    table.clear()
                guesses = table[place] = self._cheapest_first(*place)
            for more, at in guesses:
                if cost + more >= best[0]:
                    break
                rule, pattern, knowledge = shapes_for(stem, case, True)[at]
                if fits(rule, pattern, stem):
                    found = Found(knowledge, stem)
                    best = Best(cost + more, found, knowledge.listed[0], "", prefixes, suffixes)
        return best

    def _cheapest_first(
        self, prefixes: Affixes, suffixes: Affixes, last: str, case: str
    ) -> Sequence[_Guess]:
        if not self._guessable.issuperset(names(prefixes + suffixes)):
            return ()
        chain, guesses = self.chains[prefixes, suffixes], []
        for at, (rule, _, knowledge) in enumerate(self.lookup.shapes_for(last, case, True)):
            lowest, steps = inf, 0
            for start in self._starts.get((knowledge, case)) or self._start(knowledge, case):
                more, taken = chain[start[0]]
                steps += taken
                if more < lowest:
                    lowest = more
            if steps > limits.STEPS:
                raise Unusual
            if lowest < inf:
                guesses.append((round(rule.cost + lowest, 3), at))
        return tuple(sorted(guesses))

    def _better(self, best: Best, found: Found, chain: _Chain, cost: float, case: str) -> Best:
        knowledge, key, first, _, first_use = found
        prefixes, suffixes, steps, rule = chain.prefixes, chain.suffixes, 0, knowledge.rule
        if knowledge.selective or knowledge.irregularity(prefixes, suffixes):
            for _, more, origin, target, _ in self.outcomes(knowledge, prefixes, suffixes, case):
                penalty = cost + more - self.lookup.use(found, origin, target)
                if penalty < best[0]:
                    affixes = knowledge.all_affixes(prefixes, suffixes)
                    best = Best(penalty, found, origin, target, *affixes)
            return best
        starts = self._starts.get((knowledge, case)) or self._start(knowledge, case)
        for state, counts, origin, base in starts:
            more, taken = chain[state]
            steps += taken
            if more < inf:
                used = log2(1 + counts[key]) if key in counts and (first or not rule) else 0.0
                more = cost + round(base + more, 3)
                more -= (first_use + used) / 2 if first else used
                if more < best[0]:
                    best = Best(more, found, origin, "", prefixes, suffixes)
        if steps > limits.STEPS:
            raise Unusual
        return best

    def _start(self, knowledge: Knowledge, case: str) -> list[_Start]:
        counts, starts = self.lookup.lexicon.counts, []
        for item in lexical_items(knowledge, (), case):
            origin = item.origin
            table = counts.get(origin.counted_under, {})
            starts.append((self.memory.state(item), table, origin, knowledge.cost(origin)))
        self._starts[knowledge, case] = starts
        return starts

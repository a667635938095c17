"""The fast path: the interpreter, with compiled analysis rules and remembered MC and RD results.

Nothing here may change a result. The tests run under both, and compare them on random rule sets.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from math import inf

from .. import limits
from ..core.analyzer import Analyses, folded
from ..core.trace import Log
from ..errors import LimitError
from ..language.categories import GUESSED
from ..language.functions import FUNCTIONS, Function
from ..language.patterns import Edge, Half, Letters, Many, OneOf
from ..language.rules import CombinationRule, UnlistedRule
from ..language.ruleset import RuleSet
from ..lexicon.store import Lexicon, Listed
from ..text import case_of
from .analysis_rules import Affixes, Candidate, names
from .combination import Item, lexical_items
from .compiler import GIVE_UP, Program, Unusual
from .interpreter import Interpreter, Outcome, reading_of
from .lookup import Found, Knowledge, Lookup
from .match import Pattern
from .memory import REMEMBERED, Ends, Memory, State
from .redundancy import Completion
from .shapes import to_regex

_Best = tuple[float, Found | None, Candidate | None]


class _AnyStem:
    __contains__ = staticmethod(bool)


class _QuickLookup(Lookup):
    def __init__(
        self, ruleset: RuleSet, lexicon: Lexicon, functions: Mapping[str, Function]
    ) -> None:
        super().__init__(ruleset, lexicon, functions)
        self._searches: dict[Pattern, re.Pattern[str] | None] = {}
        self._possible: dict[object, list[tuple[UnlistedRule, Pattern, Knowledge]]] = {}

    def shapes_for(
        self, key: str, case: str, guessing: bool
    ) -> list[tuple[UnlistedRule, Pattern, Knowledge]]:
        found = self._possible.get(place := (key[-1], case, guessing))
        if found is None:
            if len(self._possible) >= REMEMBERED:
                self._possible.clear()
            shapes = super().shapes_for(key, case, guessing)
            found = self._possible[place] = [s for s in shapes if _may_end(s[0].pattern, key[-1])]
        return found

    def has_shape(self, pattern: Pattern, key: str) -> bool:
        if pattern not in self._searches:
            text = to_regex(pattern.left)
            self._searches[pattern] = None if text is None else re.compile(text, re.DOTALL)
        expression = self._searches[pattern]
        return bool(expression.search(key)) if expression else super().has_shape(pattern, key)


def _may_end(pattern: Half, letter: str) -> bool:
    last = pattern[-2] if len(pattern) > 1 and pattern[-1] == Edge("$$") else None
    last = last.each if isinstance(last, Many) else last
    if isinstance(last, Letters):
        return last.text[-1] == letter
    return not isinstance(last, OneOf) or last.takes(letter)


class Compiled(Interpreter):
    def __init__(
        self, ruleset: RuleSet, lexicon: Lexicon, functions: Mapping[str, Function] = FUNCTIONS
    ) -> None:
        super().__init__(ruleset, lexicon, functions)
        self._lookup = _QuickLookup(ruleset, lexicon, self._functions)
        self.program = Program(self._an)
        self._memory = Memory(ruleset)
        self._known_outcomes: dict[object, Sequence[Outcome]] = {}
        self._starts: dict[object, list[tuple[State, Listed, int]]] = {}
        for_guesses = (
            r for r in ruleset.mc if GUESSED._replace(negated=True) not in r.test.conditions
        )
        self._guessable = {test.name for rule in for_guesses for test in rule.affixes}
        """The affixes that some MC rule may accept on a guessed stem."""
        self._last: tuple[str | None, list[Candidate]] = None, []

    def _candidates(self, key: str) -> list[Candidate]:
        """The last word's are kept, since guessing and ``lemma`` come back for them."""
        last, candidates = self._last
        if key != last:
            try:
                candidates = self.program.run(key, _AnyStem())
            except GIVE_UP:
                candidates = super()._candidates(key)
            self._last = key, candidates
        return candidates

    def _outcomes(
        self, knowledge: Knowledge, prefixes: Affixes, suffixes: Affixes, case: str, log: Log | None
    ) -> Sequence[Outcome]:
        if log:
            return super()._outcomes(knowledge, prefixes, suffixes, case, log)
        known, key = self._known_outcomes, (knowledge, prefixes, suffixes, case)
        outcomes = known.get(key)
        if outcomes is None:
            if len(known) >= REMEMBERED:
                known.clear()
            outcomes = known[key] = self.work_out(*key)
        return outcomes

    def work_out(
        self, knowledge: Knowledge, prefixes: Affixes, suffixes: Affixes, case: str
    ) -> Sequence[Outcome]:
        reached = self._ends(knowledge, prefixes, suffixes, case)
        if reached is None:
            return super()._outcomes(knowledge, prefixes, suffixes, case, None)
        base = knowledge.rule.cost if knowledge.rule else 0.0
        before, after = (names(prefixes)[::-1], names(suffixes)) if reached else ((), ())
        return [
            Outcome(
                reading_of(done, before, after, knowledge.guess, derived, origin),
                round(base + cost + done.cost, 3),
                origin,
                "",
                (),
            )
            for origin, ends in reached
            for done, cost, derived in ends.found
        ]

    def _ends(
        self, knowledge: Knowledge, prefixes: Affixes, suffixes: Affixes, case: str
    ) -> list[tuple[Listed, Ends]] | None:
        """What each lexical categorization comes to, or None if only the plain MC can tell."""
        memory = self._memory
        if (
            not memory.stepwise
            or knowledge.form
            or (knowledge.blockers and knowledge.blocks(prefixes, suffixes))
        ):
            return None
        first = suffixes[0].name if knowledge.selective and suffixes else None
        starts = self._starts.get((knowledge, first, case))
        if starts is None:
            items = lexical_items(knowledge, suffixes, case)
            starts = [(memory.state(item), item.origin, item.suffixes) for item in items]
            self._starts[knowledge, first, case] = starts
        reached, steps = [], 0
        try:
            for state, origin, taken in starts:
                ends = memory.ends(state, prefixes, suffixes[1:] if taken else suffixes)
                steps += ends.steps
                if ends.found:
                    reached.append((origin, ends))
        except (Unusual, RecursionError):
            return None
        return reached if steps <= limits.STEPS else None

    def _best(self, word: str) -> Analyses:
        """Find the stem and affixes with the lowest penalty, and spell out those alone."""
        ruleset = self.ruleset
        if not ruleset.ranked or ruleset.first_hit is not None:
            return super()._best(word)
        try:
            candidates, case = dict.fromkeys(self._candidates(folded(word))), case_of(word)
            best = self._lowest(candidates, case, False, (inf, None, None))
            if self._doubtful(word, best[0]):
                best = self._lowest(candidates, case, True, best)
        except LimitError as fault:
            raise fault.naming(word) from None
        _, found, candidate = best
        if found is None or candidate is None:
            return ()
        outcomes = self.work_out(found.knowledge, *candidate[1:3], case)
        cost = candidate[3]
        outcome = min(outcomes, key=lambda o: cost + o.cost - self._use(found, o.origin, o.target))
        return (self._realize(word, found, outcome),)

    def _lowest(
        self, candidates: Iterable[Candidate], case: str, guessing: bool, best: _Best
    ) -> _Best:
        find, use, lowest = self._lookup.find, self._use, best[0]
        for candidate in candidates:
            stem, prefixes, suffixes, cost = candidate
            # The first suffix may be one that an entry selects, which needs no rule.
            if guessing and not self._guessable.issuperset(names(prefixes + suffixes[1:])):
                continue
            for found in find(stem, case, guessing):
                knowledge = found.knowledge
                reached = self._ends(knowledge, prefixes, suffixes, case)
                if reached is None:
                    outcomes = self._outcomes(knowledge, prefixes, suffixes, case, None)
                    for outcome in outcomes:
                        penalty = cost + outcome.cost - use(found, outcome.origin, outcome.target)
                        if penalty < lowest:
                            best, lowest = (penalty, found, candidate), penalty
                for origin, ends in reached or ():
                    base = knowledge.rule.cost if knowledge.rule else 0.0
                    penalty = cost + round(base + ends.cheapest, 3) - use(found, origin, "")
                    if penalty < lowest:
                        best, lowest = (penalty, found, candidate), penalty
        return best

    def _combination_rules(self, affixes: Affixes, log: Log | None) -> Sequence[CombinationRule]:
        return self.ruleset.mc if log else self._memory.rules_for(affixes)

    def _complete(self, item: Item, log: Log | None) -> Iterable[Completion]:
        memory = self._memory
        return super()._complete(item, log) if log else memory.completions(memory.state(item))

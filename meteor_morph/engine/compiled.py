"""The fast path: the interpreter, with compiled analysis rules and remembered MC and RD results.

Nothing here may change a result. The tests run under both, and compare them on random rule sets.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence

from .. import limits
from ..core.trace import Log
from ..language.functions import FUNCTIONS, Function
from ..language.patterns import Edge, Half, Letters, Many, OneOf
from ..language.rules import CombinationRule, UnlistedRule
from ..language.ruleset import RuleSet
from ..lexicon.store import Lexicon, Listed
from .analysis_rules import Affixes, Candidate, names
from .combination import Item, lexical_items
from .compiler import GIVE_UP, Program, Unusual
from .interpreter import Interpreter, Outcome, reading_of
from .lookup import Knowledge, Lookup
from .match import Pattern
from .memory import REMEMBERED, Memory, State
from .redundancy import Completion
from .shapes import to_regex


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
        memory, first = self._memory, suffixes[0].name if suffixes else None
        irregular = knowledge.form or (knowledge.blockers and knowledge.blocks(prefixes, suffixes))
        if memory.stepwise and not irregular:
            starts = self._starts.get(place := (knowledge, knowledge.selective and first, case))
            if starts is None:
                items = lexical_items(knowledge, suffixes, case)
                starts = self._starts[place] = [
                    (memory.state(i), i.origin, i.suffixes) for i in items
                ]
            outcomes, steps, base = [], 0, knowledge.rule.cost if knowledge.rule else 0.0
            try:
                for state, origin, taken in starts:
                    ends, more = memory.ends(state, prefixes, suffixes[taken:])
                    steps += more
                    if ends:
                        before, after = names(prefixes)[::-1], names(suffixes)
                    for done, cost, derived in ends:
                        reading = reading_of(done, before, after, knowledge.guess, derived, origin)
                        outcomes.append(
                            Outcome(reading, round(base + cost + done.cost, 3), origin, "", ())
                        )
                if steps <= limits.STEPS:
                    return outcomes
            except (Unusual, RecursionError):
                pass
        return super()._outcomes(knowledge, prefixes, suffixes, case, None)

    def _combination_rules(self, affixes: Affixes, log: Log | None) -> Sequence[CombinationRule]:
        return self.ruleset.mc if log else self._memory.rules_for(affixes)

    def _complete(self, item: Item, log: Log | None) -> Iterable[Completion]:
        memory = self._memory
        return super()._complete(item, log) if log else memory.completions(memory.state(item))

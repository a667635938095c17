"""The fast path: the interpreter, with compiled analysis rules and remembered MC and RD results.

Nothing here may change a result. The tests run under both, and compare them on random rule sets.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from functools import partial

from ..core.analyzer import Morphemes, folded
from ..core.trace import Log
from ..language.functions import FUNCTIONS, Function
from ..language.rules import CombinationRule
from ..language.ruleset import RuleSet
from ..lexicon.store import Lexicon, Listed
from ..text import case_of, fold
from .analysis_rules import Affixes, Candidate, names
from .combination import Item, lexical_items
from .compiler import GIVE_UP, Program
from .interpreter import Interpreter, Outcome, reading_of, spelt
from .lookup import REMEMBERED, Knowledge
from .memory import Memory
from .quick_lookup import QuickLookup
from .redundancy import Completion
from .search import Search


class _AnyStem:
    __contains__ = staticmethod(bool)


class Compiled(Interpreter):
    def __init__(
        self, ruleset: RuleSet, lexicon: Lexicon, functions: Mapping[str, Function] = FUNCTIONS
    ) -> None:
        super().__init__(ruleset, lexicon, functions)
        self._lookup = lookup = QuickLookup(ruleset, lexicon, self._functions)
        self.program = Program(self._an)
        self._memory = Memory(ruleset)
        self._known_outcomes: dict[object, Sequence[Outcome]] = {}
        self._parts: dict[object, dict[int, tuple[Listed, Sequence[Outcome]]]] = {}
        self._search = Search(lookup, self._memory, partial(self._outcomes, log=None))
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
        """Where flags cannot matter, each categorization goes through MC on its own."""
        memory, pointer = self._memory, knowledge.form and knowledge.form.pointer
        before, after = map(names, knowledge.all_affixes(prefixes, suffixes))
        if (
            not memory.stepwise
            or knowledge.selective
            or not memory.is_small(len(knowledge.listed), before, after)
        ):
            return super()._outcomes(knowledge, prefixes, suffixes, case, None)
        irregularity = knowledge.irregularity(prefixes, suffixes)
        setting = irregularity, knowledge.rule, knowledge.guess, prefixes, suffixes, case
        if len(self._parts) >= REMEMBERED:
            self._parts.clear()
        parts = self._parts.setdefault(setting, {})
        outcomes: list[Outcome] = []
        for listed in knowledge.listed:
            if id(listed) not in parts:
                alone = Knowledge((listed,), knowledge.blockers, knowledge.form, *setting[1:3])
                if irregularity:
                    found = super()._outcomes(alone, prefixes, suffixes, case, None)
                else:
                    found = self._regular(alone, prefixes, suffixes, case)
                parts[id(listed)] = listed, found  # kept, so that its id stays its own
            outcomes += parts[id(listed)][1]
        if pointer:
            return [each._replace(target=fold(pointer.stem)) for each in outcomes]
        return outcomes

    def _regular(
        self, knowledge: Knowledge, prefixes: Affixes, suffixes: Affixes, case: str
    ) -> Sequence[Outcome]:
        (item,) = lexical_items(knowledge, suffixes, case)
        affixes, guess = (names(prefixes)[::-1], names(suffixes)), knowledge.guess
        base, ends = knowledge.cost(item.origin), self._memory.ends
        return [
            Outcome(
                reading_of(done, *affixes, guess, derived, item.origin),
                round(base + cost + done.cost, 3),
                item.origin,
                "",
                (),
            )
            for done, cost, derived in ends(self._memory.state(item), prefixes, suffixes)
        ]

    def _best(self, word: str) -> Morphemes:
        ruleset = self.ruleset
        if not ruleset.ranked or ruleset.first_hit is not None or not self._memory.stepwise:
            return super()._best(word)
        try:
            candidates, case = self._candidates(folded(word)), case_of(word)
            best = self._search.known(candidates, case)
            if self._doubtful(word, best.penalty):
                best = self._search.guessed(candidates, case, best)
        except GIVE_UP:
            return super()._best(word)
        _, found, origin, target, prefixes, suffixes = best
        if found is None or origin is None:
            return (), (), ()
        return names(prefixes)[::-1], spelt(word, found, origin, target), names(suffixes)

    def _combination_rules(self, affixes: Affixes, log: Log | None) -> Sequence[CombinationRule]:
        return self.ruleset.mc if log else self._memory.rules_for(affixes)

    def _complete(self, item: Item, log: Log | None) -> Iterable[Completion]:
        memory = self._memory
        return super()._complete(item, log) if log else memory.completions(memory.state(item))

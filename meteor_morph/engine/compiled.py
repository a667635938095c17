"""The fast path: the interpreter, with compiled analysis rules and remembered MC and RD results.

Nothing here may change a result. The tests run under both, and compare them on random rule sets.
"""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from functools import cached_property
from math import log2
from operator import itemgetter
from typing import NamedTuple

from .. import limits
from ..core.analyzer import CACHED_WORDS, Analyses
from ..core.results import Analysis, Reading
from ..core.trace import Log
from ..language.functions import FUNCTIONS, Function
from ..language.patterns import Half, Letters, Many, OneOf
from ..language.rules import AnalysisRule, CombinationRule
from ..language.ruleset import RuleSet
from ..lexicon.store import Lexicon, spell
from .analysis_rules import Affixes, Candidate, names
from .compiler import GIVE_UP, Program
from .interpreter import Interpreter, Outcome
from .lookup import Knowledge, Lookup
from .match import Pattern
from .shapes import to_regex

_REMEMBERED = 1 << 15
_penalty = itemgetter(0)


class _AnyStem:
    def __contains__(self, stem: object) -> bool:
        return bool(stem)


class _Plan(NamedTuple):
    """The analyses of one kind of stem with one list of affixes, for a lower-case word."""

    settled: tuple[Reading, ...] | None
    """The readings in their final order, if the stem is spelt as it was found and no count can
    change that order."""
    rows: tuple[tuple[Reading, float, Mapping[str, int], str, str], ...]
    """Each reading with its cost, table of counts, irregular stem and spelling style."""


class _QuickLookup(Lookup):
    @cached_property
    def _expressions(self) -> dict[Pattern, re.Pattern[str]]:
        written = ((pattern, to_regex(pattern.left)) for _, pattern, _ in self.shapes)
        return {
            pattern: re.compile(text, re.DOTALL) for pattern, text in written if text is not None
        }

    def has_shape(self, pattern: Pattern, key: str) -> bool:
        expression = self._expressions.get(pattern)
        return bool(expression.search(key)) if expression else super().has_shape(pattern, key)


class Compiled(Interpreter):
    def __init__(
        self, ruleset: RuleSet, lexicon: Lexicon, functions: Mapping[str, Function] = FUNCTIONS
    ) -> None:
        super().__init__(ruleset, lexicon, functions)
        self._lookup = _QuickLookup(ruleset, lexicon, self._functions)
        self._program = Program(self._an)
        self._remembered_outcomes: dict[object, Sequence[Outcome]] = {}
        self._plans: dict[tuple[str, Affixes, Affixes], _Plan] = {}
        self._rules_for: dict[str, list[int]] = {}
        for index, rule in enumerate(ruleset.mc):
            for test in rule.affixes:
                self._rules_for.setdefault(test.name, []).append(index)
        self._direct = _only_listed_stems(ruleset)

    def analyze(self, word: str, pos: str | None = None, guess: bool = False) -> Analyses:
        """The common case in one function: a lower-case word whose stem can only be a listed one."""
        cache = self._cache
        if pos or guess:
            return super().analyze(word, pos, guess)
        if word in cache:
            return cache.get(word) or super().analyze(word) if cache.get(word) != () else ()
        if not (self._direct and word.isalpha() and word.islower() and word.isascii()):
            return super().analyze(word)
        kinds, plans = self.lexicon.kinds, self._plans
        try:
            out = self._program.run(word, kinds) if len(word) <= limits.WORD_LENGTH else None
            if out is None:
                return super().analyze(word)
            hits: list[tuple[float, str, Reading]] = []
            for stem, prefixes, suffixes, cost in out:
                key = kinds[stem], prefixes, suffixes
                settled, rows = plans.get(key) or self._plan(*key)
                for reading, more, counts, target, style in rows:
                    name = target or stem
                    use = log2(1 + counts.get(name, 0))
                    hits.append((cost + more - use, spell(name, style) if style else name, reading))
        except GIVE_UP:
            return super().analyze(word)
        if self.ruleset.ranked:
            hits.sort(key=_penalty)
        distinct = {}
        for _, stem, reading in hits:
            distinct.setdefault((stem, reading.identity), Analysis(word, stem, reading))
        found = tuple(distinct.values())
        if len(cache) >= CACHED_WORDS:
            cache.clear()
        cache[word] = found
        return found

    def _plan(self, kind: str, prefixes: Affixes, suffixes: Affixes) -> _Plan:
        counts = self.lexicon.counts
        rows = tuple(
            (o.reading, o.cost, counts.get(o.origin.counted_under, {}), o.target, o.origin.style)
            for knowledge in self._lookup.of_kind(kind)
            for o in self._outcomes(knowledge, prefixes, suffixes, "LOWER", None)
        )
        if len(self._plans) >= _REMEMBERED:
            self._plans.clear()
        plan = self._plans[kind, prefixes, suffixes] = _Plan(None, rows)
        return plan

    def _candidates(self, key: str) -> list[Candidate]:
        try:
            return self._program.run(key, _AnyStem())
        except GIVE_UP:
            return super()._candidates(key)

    def _outcomes(
        self, knowledge: Knowledge, prefixes: Affixes, suffixes: Affixes, case: str, log: Log | None
    ) -> Sequence[Outcome]:
        if log:
            return super()._outcomes(knowledge, prefixes, suffixes, case, log)
        memory, key = self._remembered_outcomes, (knowledge, prefixes, suffixes, case)
        outcomes = memory.get(key)
        if outcomes is None:
            if len(memory) >= _REMEMBERED:
                memory.clear()
            outcomes = memory[key] = super()._outcomes(knowledge, prefixes, suffixes, case, None)
        return outcomes

    def _combination_rules(
        self, prefixes: Affixes, suffixes: Affixes, log: Log | None
    ) -> Sequence[CombinationRule]:
        if log:
            return self.ruleset.mc
        places = {at for name in names(prefixes + suffixes) for at in self._rules_for.get(name, ())}
        return [self.ruleset.mc[at] for at in sorted(places)]


def _only_listed_stems(ruleset: RuleSet) -> bool:
    """For a word of plain letters, are the lexicon's entries the only source of analyses?"""

    def needs_more_than_letters(pattern: Half) -> bool:
        for part in pattern:
            part = part.each if isinstance(part, Many) else part
            if isinstance(part, Letters) and not part.text.isalpha():
                return True
            if isinstance(part, OneOf) and not part.negated:
                if all(len(member) == 1 and not member.isalpha() for member in part.members):
                    return True
        return False

    def adds_more_than_letters(rule: AnalysisRule) -> bool:
        added = any(isinstance(p, Letters) and not p.text.isalpha() for p in rule.right)
        return added and not needs_more_than_letters(rule.left)

    return (
        ruleset.first_hit is None
        and not ruleset.always_guess
        and all(rule.joint and not rule.joint.isalpha() for rule in ruleset.compounds)
        and all(rule.guess or needs_more_than_letters(rule.pattern) for rule in ruleset.unlisted)
        and not any(map(adds_more_than_letters, ruleset.an))
    )

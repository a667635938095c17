"""The fast path: the interpreter, with compiled analysis rules and remembered MC and RD results.

Nothing here may change a result. The tests run under both, and compare them on random rule sets.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from itertools import count
from math import log2
from operator import itemgetter
from typing import NamedTuple

from .. import limits
from ..core.analyzer import CACHED_WORDS, Analyses
from ..core.results import Analysis, Reading
from ..core.trace import Log
from ..language.functions import FUNCTIONS, Function
from ..language.patterns import Edge, Half, Letters, Many, OneOf
from ..language.rules import AnalysisRule, CombinationRule, UnlistedRule
from ..language.ruleset import RuleSet
from ..lexicon.store import Lexicon, Listed, spell
from ..text import case_of
from .analysis_rules import Affixes, Candidate, names
from .combination import Item, lexical_items
from .compiler import GIVE_UP, Program, Unusual
from .interpreter import Interpreter, Outcome, reading_of
from .lookup import Knowledge, Lookup
from .match import Pattern
from .memory import REMEMBERED, Memory, State
from .redundancy import Completion
from .shapes import to_regex

_penalty = itemgetter(0)
_new = object.__new__
"""Makes an analysis in half the time that its constructor takes."""
_NO_COUNTS: dict[str, int] = {}
_numbers = count()


class _AnyStem:
    __contains__ = staticmethod(bool)


class _Row(NamedTuple):
    reading: Reading
    cost: float
    counts: Mapping[str, int]
    target: str
    style: str
    identity: int


_Plan = tuple[tuple[Reading, ...] | None, tuple[_Row, ...]]
"""The analyses of one kind of stem with one list of affixes. The readings stand in their final
order, unless the spelling of the stem or its counts are needed; then only the rows serve."""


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
        self._program = Program(self._an)
        self._memory = Memory(ruleset)
        self._known_outcomes: dict[object, Sequence[Outcome]] = {}
        self._starts: dict[object, list[tuple[State, Listed, int]]] = {}
        self._plans: dict[tuple[str, Affixes, Affixes, str], _Plan] = {}
        self._identities: dict[object, int] = {}
        self._words: dict[str, Analyses] = {}
        self._last: tuple[str | None, list[Candidate]] = None, []
        self._kinds, self._first = lexicon.kinds, self._program.first
        self._direct = _only_listed_stems(ruleset) and self._program.is_simple

    def analyze(self, word: str, pos: str | None = None, guess: bool = False) -> Analyses:
        """The common case in one function: plain letters, whose stem can only be a listed one."""
        words = self._words
        if pos or guess or not self._direct:
            return super().analyze(word, pos, guess)
        found = words.get(word)
        if found is not None:
            return found
        if not (word.isalpha() and word.isascii() and len(word) <= limits.WORD_LENGTH):
            return super().analyze(word)
        key, kinds = word.lower(), self._kinds
        case = "LOWER" if key == word else case_of(word)
        out: list[Candidate] = []
        try:
            self._first[key[-2:]](key, (), (), 0.0, out, kinds, None)
            found = ()
            if len(out) == 1:
                stem, prefixes, suffixes, _ = out[0]
                place = kinds[stem], prefixes, suffixes, case
                readings = (self._plans.get(place) or self._plan(*place))[0]
                if readings is None:
                    found = self._ranked(word, out, case)
                for reading in readings or ():
                    analysis = _new(Analysis)
                    analysis._word = word
                    analysis._stem = stem
                    analysis._reading = reading
                    found += (analysis,)
            elif out:
                found = self._ranked(word, out, case)
        except GIVE_UP:
            return super().analyze(word)
        if len(words) >= CACHED_WORDS:
            words.clear()
        words[word] = found
        return found

    def _ranked(self, word: str, candidates: list[Candidate], case: str) -> Analyses:
        hits, ranked = [], self.ruleset.ranked
        for stem, prefixes, suffixes, cost in candidates:
            place = self._kinds[stem], prefixes, suffixes, case
            for reading, more, counts, target, style, identity in (
                self._plans.get(place) or self._plan(*place)
            )[1]:
                name = target or stem
                penalty = cost + more - log2(1 + counts[name]) if name in counts else cost + more
                hits.append((penalty, spell(name, style) if style else name, reading, identity))
        if ranked:
            hits.sort(key=_penalty)
        distinct = {}
        for _, stem, reading, identity in hits:
            if (stem, identity) not in distinct:
                distinct[stem, identity] = analysis = _new(Analysis)
                analysis._word = word
                analysis._stem = stem
                analysis._reading = reading
        return tuple(distinct.values())

    def _plan(self, kind: str, prefixes: Affixes, suffixes: Affixes, case: str) -> _Plan:
        counts, identities, rows = self.lexicon.counts, self._identities, []
        for knowledge in self._lookup.of_kind(kind):
            for reading, cost, origin, target, _ in self._work_out(
                knowledge, prefixes, suffixes, case
            ):
                table = (
                    counts.get(origin.counted_under, _NO_COUNTS)
                    if self.ruleset.ranked
                    else _NO_COUNTS
                )
                identity = identities.setdefault(reading.identity, next(_numbers))
                rows.append(_Row(reading, cost, table, target, origin.style, identity))
        settled = None
        if not any(row.target or row.style or row.counts is not rows[0].counts for row in rows):
            ordered = sorted(rows, key=lambda row: row.cost) if self.ruleset.ranked else rows
            firsts: dict[int, Reading] = {}
            for row in ordered:
                firsts.setdefault(row.identity, row.reading)
            settled = tuple(firsts.values())
        if len(self._plans) >= REMEMBERED:
            self._plans.clear()
        plan = self._plans[kind, prefixes, suffixes, case] = settled, tuple(rows)
        return plan

    def _candidates(self, key: str) -> list[Candidate]:
        """The last word's are kept, since guessing and ``lemma`` come back for them."""
        last, candidates = self._last
        if key != last:
            try:
                candidates = self._program.run(key, _AnyStem())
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
            outcomes = known[key] = self._work_out(*key)
        return outcomes

    def _work_out(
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

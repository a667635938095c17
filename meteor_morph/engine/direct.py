"""The fastest path, for rule sets that only strip endings and look the stem up in the lexicon.

A word of plain letters costs a few dictionary look-ups: the compiled rules give the stems that
are listed, and a stem's kind gives a plan with finished readings.
Any other word takes the general path.
"""

from __future__ import annotations

from collections.abc import Mapping
from itertools import count
from math import log2
from operator import itemgetter

from .. import limits
from ..core.analyzer import CACHED_WORDS, Analyses
from ..core.results import Analysis, Reading
from ..language.functions import FUNCTIONS, Function
from ..language.patterns import Half, Letters, Many, OneOf
from ..language.rules import AnalysisRule
from ..language.ruleset import RuleSet
from ..lexicon.store import Lexicon, spell
from ..text import case_of
from .analysis_rules import Affixes, Candidate
from .compiled import Compiled
from .compiler import GIVE_UP
from .lookup import REMEMBERED

_Row = tuple[Reading, float, Mapping[str, int], str, str, int]
"""A reading, its cost, its table of counts, an irregular form's stem, the style of the stem's
spelling, and a number that is the same for readings that count as one."""
_Plan = tuple[tuple[Reading, ...] | None, tuple[_Row, ...]]
"""For one kind of stem with one list of suffixes: the readings in their final order, unless the
stem's counts or spelling are needed; and the rows."""

_NO_COUNTS: dict[str, int] = {}
_numbers = count()
_first, _second = itemgetter(0), itemgetter(1)
_new = object.__new__
"""Makes an analysis in half the time that its constructor takes."""


class Direct(Compiled):
    def __init__(
        self, ruleset: RuleSet, lexicon: Lexicon, functions: Mapping[str, Function] = FUNCTIONS
    ) -> None:
        super().__init__(ruleset, lexicon, functions)
        self._direct = self.program.ends_only and _only_listed_stems(ruleset)
        self._kinds, self._first = lexicon.kinds, self.program.first
        self._words: dict[str, Analyses | None] = {}
        self._plans: dict[tuple[str, Affixes, str], _Plan] = {}
        self._identities: dict[object, int] = {}

    def analyze(self, word: str, pos: str | None = None, guess: bool = False) -> Analyses:
        if pos or guess or not self._direct:
            return super().analyze(word, pos, guess)
        words = self._words
        found = words.get(word)
        if found is not None:
            return found
        if not (word.isalpha() and word.isascii() and len(word) <= limits.WORD_LENGTH):
            return super().analyze(word)
        key, case, kinds = word, "LOWER", self._kinds
        if not word.islower():
            key, case = word.lower(), case_of(word)
        out: list[Candidate] = []
        try:
            self._first[key[-2:]](key, (), (), 0.0, out, kinds, None)
            found = ()
            if len(out) == 1:
                stem, _, suffixes, _ = out[0]
                place = kinds[stem], suffixes, case
                readings = (self._plans.get(place) or self._plan(*place))[0]
                if readings is None:
                    found = self._ranked(word, out, case)
                else:
                    for reading in readings:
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
        # Kept only once it has come twice: keeping every result sets the collector running.
        words[word] = found if word in words else None
        return found

    def _ranked(self, word: str, candidates: list[Candidate], case: str) -> Analyses:
        hits = []
        for stem, _, suffixes, cost in candidates:
            place = self._kinds[stem], suffixes, case
            rows = (self._plans.get(place) or self._plan(*place))[1]
            for reading, more, counts, target, style, identity in rows:
                name = target or stem
                penalty = cost + more - log2(1 + counts[name]) if name in counts else cost + more
                hits.append((penalty, spell(name, style) if style else name, reading, identity))
        if self.ruleset.ranked:
            hits.sort(key=_first)
        distinct = {}
        for _, stem, reading, identity in hits:
            if (stem, identity) not in distinct:
                distinct[stem, identity] = analysis = _new(Analysis)
                analysis._word = word
                analysis._stem = stem
                analysis._reading = reading
        return tuple(distinct.values())

    def _plan(self, kind: str, suffixes: Affixes, case: str) -> _Plan:
        ranked, counts = self.ruleset.ranked, self.lexicon.counts
        rows: list[_Row] = []
        settled = True
        for knowledge in self._lookup.of_kind(kind):
            for reading, cost, origin, target, _ in self.work_out(knowledge, (), suffixes, case):
                table = counts.get(origin.counted_under, _NO_COUNTS) if ranked else _NO_COUNTS
                identity = self._identities.setdefault(reading.identity, next(_numbers))
                rows.append((reading, cost, table, target, origin.style, identity))
                settled = settled and not target and not origin.style and table is rows[0][2]
        firsts: dict[int, Reading] = {}
        for reading, *_, identity in sorted(rows, key=_second) if ranked else rows:
            firsts.setdefault(identity, reading)
        if len(self._plans) >= REMEMBERED:
            self._plans.clear()
        plan = self._plans[kind, suffixes, case] = (
            (*firsts.values(),) if settled else None,
            (*rows,),
        )
        return plan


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

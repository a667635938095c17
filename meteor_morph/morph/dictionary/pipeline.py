"""The compiled pipeline of a dictionary: its rows are its AN, and its flags are many.

*city/MS* and *pony/GMS* are alike to *cities* and *ponies*, since (S) asks about no other flag. So
MC is worked out once for both.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import cached_property, lru_cache

from ...base.limits import REMEMBERED
from ...lexicon.store import Lexicon, with_only
from ...model.patterns import Affix
from ...model.ruleset import RuleSet
from ...model.trace import Log
from ..compiled.pipeline import CompiledPipeline
from ..stages.analysis import Affixes, Tentative
from ..stages.lookup import LookUp, Stem, StemClass, simple_stem
from .decomposing import RowDecomposer


class DictionaryPipeline(CompiledPipeline):
    def __init__(self, ruleset: RuleSet, lexicon: Lexicon) -> None:
        super().__init__(ruleset, lexicon)
        self.rows = RowDecomposer(ruleset, lexicon)
        self.known = _ByFlags(self)
        self.completing.marks_of_spelling = frozenset()  # no row has a $STEM test

    def decompose(self, key: str, log: Log | None = None) -> Sequence[Tentative]:
        return self.rows.decompose(key)

    def decompose_known(self, key: str, log: Log | None = None) -> Sequence[Tentative]:
        if self.may_be_unlisted(key):
            return self.rows.decompose(key)
        return self.rows.decompose(key, self.lexicon.listings)

    def all_decompositions(self, key: str) -> Sequence[Tentative]:
        return self.rows.decompose(key)

    def part_ends(self, letters: str) -> Iterable[int]:
        if self.may_be_unlisted(letters):
            return super().part_ends(letters)
        return self.rows.part_ends(letters)


class _ByFlags(LookUp):
    """Finds an entry with only the flags that can make a difference to the word."""

    def __init__(self, pipeline: CompiledPipeline) -> None:
        super().__init__(pipeline.known.finders)
        self.pipeline = pipeline
        self.ruleset = pipeline.ruleset
        self._classes = lru_cache(REMEMBERED)(self._classes_for)
        self._asked_by = lru_cache(REMEMBERED)(self._flags_asked_by)

    def stems(self, tentative: Tentative, case: str) -> list[Stem]:
        letters = tentative.letters
        listing = self.pipeline.lexicon.listings.get(letters)
        if not listing or self.pipeline.may_be_unlisted(letters):
            return self.find(letters, case)
        classes = self._classes(listing, tentative.prefixes + tentative.suffixes)
        return [simple_stem(letters, stem_class) for stem_class in classes]

    def _classes_for(self, listing: str, affixes: Affixes) -> tuple[StemClass, ...]:
        flags = list(self._flags_after_mc)
        for affix in affixes:
            flags += self._asked_by(affix)
        return self.pipeline.listed.classes(with_only(listing, flags), None)

    def _flags_asked_by(self, affix: Affix) -> list[str]:
        conditions = list(affix.conditions)
        for place in self.pipeline.automaton.naming.get(affix.name, ()):
            conditions += self.ruleset.mc[place].test.conditions
        marks = self.pipeline.completing.marks
        return sorted(marks.intersection(condition.feature for condition in conditions))

    @cached_property
    def _flags_after_mc(self) -> list[str]:
        seen = self.ruleset.hidden - self.pipeline.completing.marks
        return sorted(name for name in seen if name.startswith("/"))

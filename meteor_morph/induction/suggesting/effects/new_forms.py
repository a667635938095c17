"""How many forms an edit lets in: of two edits that mend the same rows, the narrower is better.

For *cats*, the entry ``(cat (N))`` lets in two forms, and ``(cat (V))`` lets in *catted* too.
"""

from __future__ import annotations

from collections.abc import Iterable
from functools import cache, cached_property, partial
from typing import NamedTuple

from ....analyzer import Analyzer
from ....base.errors import LimitError
from ....base.limits import spread
from ..claims import claim_of
from .verifying import Baseline

DEPTH = 2
"""The most affixes on a form that is counted."""
_FORMS = 30_000
_FORMS_PER_ROW = 20
"""The budget of one search. Beyond it, nothing is counted."""
_SAMPLE_STEMS = 200
_SAMPLE_ROWS = 20
_SAMPLE_FORMS = 1_000
_SAMPLE_FORMS_OF_AN_AFFIX = 100


class _NewFormsTuple(NamedTuple):
    forms: int
    stems: int
    """How many were looked at."""


class NewForms(_NewFormsTuple):
    """Programs unpack it, so the tuple cannot grow. What is newer stands beside it."""

    lost: int = 0
    """The forms that the edit takes away."""


class FormCounter:
    def __init__(self, analyzer: Analyzer, baseline: Baseline) -> None:
        self.analyzer = analyzer
        self.baseline = baseline
        self._forms_left = _FORMS + _FORMS_PER_ROW * len(baseline.failing + baseline.guessed)
        self._old_words = cache(partial(self._words, analyzer))

    def of_stems(self, edited: Analyzer, stems: Iterable[str], affix: str = "") -> NewForms | None:
        """None if the budget is used up, or if a stem has too many forms."""
        new_words: set[str] = set()
        lost_words: set[str] = set()
        tried = forms = 0
        for stem in dict.fromkeys(stems):
            before = self._old_words(stem, affix)
            after = self._words(edited, stem, affix)
            if before is None or after is None:
                return None
            new_words |= after - before
            lost_words |= before - after
            tried += 1
            forms += len(after if affix else before)
            if forms >= (_SAMPLE_FORMS_OF_AN_AFFIX if affix else _SAMPLE_FORMS):
                break
        counted = NewForms(len(new_words), tried)
        counted.lost = len(lost_words)
        return counted

    def of_sample(self, edited: Analyzer, affix: str) -> NewForms | None:
        """A rule may touch any stem, so it is tried on some of the failing rows and the lexicon."""
        return self.of_stems(edited, self._sample, affix)

    @cached_property
    def _sample(self) -> list[str]:
        rows = self.baseline.failing
        claims = (claim_of(row, self.analyzer) for row in spread(rows, _SAMPLE_ROWS))
        wanted = [claim.lemma for claim in claims if claim]
        outcomes = (self.baseline.run.outcomes[row.word] for row in spread(rows, _SAMPLE_ROWS))
        wanted += [stem for outcome in outcomes for stem in outcome.stems]
        ruleset = self.analyzer.ruleset
        if ruleset.needs_default_lexicon and not ruleset.rules:
            return wanted  # the first entry of an empty file puts that lexicon aside
        return [*wanted, *spread(list(self.analyzer.engine.lemmas()), _SAMPLE_STEMS)]

    def _words(self, analyzer: Analyzer, stem: str, affix: str) -> set[str] | None:
        if self._forms_left <= 0:
            return None
        if affix and affix not in analyzer.engine.affixes:
            return set()
        depth = min(analyzer.ruleset.depth, DEPTH)
        try:
            forms = analyzer.generate(stem, affixes=filter(None, [affix]), depth=depth)
        except LimitError:
            self._forms_left = 0
            return None
        self._forms_left -= 1 + len(forms)
        return {form.word for form in forms}


def breadth(counted: NewForms | None) -> float:
    """For sorting: what could not be counted comes last."""
    return counted.forms if counted else float("inf")

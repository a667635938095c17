"""How many forms an edit lets in: of two edits that mend the same rows, the narrower is better.

For *cats*, the entry ``(cat (N))`` lets in two forms, and ``(cat (V))`` lets in *catted* too.
"""

from __future__ import annotations

from collections.abc import Iterable
from functools import cached_property
from typing import NamedTuple

from ....analyzer import Analyzer
from ....base.errors import LimitError
from ....base.limits import spread
from .verifying import Baseline

DEPTH = 2
"""The most affixes on a form that is counted."""
_FORMS = 30_000
_FORMS_PER_ROW = 20
"""The budget of one search. Beyond it, nothing is counted."""
_SAMPLE_STEMS = 200
_SAMPLE_FORMS = 1_000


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
        self._before: dict[str, set[str] | None] = {}

    def of_stems(self, edited: Analyzer, stems: Iterable[str]) -> NewForms | None:
        """None if the budget is used up, or if a stem has too many forms."""
        distinct = set(stems)
        new_words: set[str] = set()
        lost_words: set[str] = set()
        for stem in sorted(distinct):
            before = self._old_words(stem)
            after = self._words(edited, stem)
            if before is None or after is None:
                return None
            new_words |= after - before
            lost_words |= before - after
        counted = NewForms(len(new_words), len(distinct))
        counted.lost = len(lost_words)
        return counted

    def of_sample(self, edited: Analyzer) -> NewForms | None:
        """A rule may touch any stem, so it is tried on some of the failing rows and the lexicon."""
        return self.of_stems(edited, self._sample) if self._sample else None

    @cached_property
    def _sample(self) -> list[str]:
        rows = self.baseline.failing
        wanted = [row.decomposition.stem for row in rows if row.decomposition]
        wanted += [stem for row in rows for stem in self.baseline.run.outcomes[row.word].stems]
        listed = list(self.analyzer.engine.lemmas())
        sample = []
        forms = 0
        for stem in dict.fromkeys([*spread(wanted, 20), *spread(listed, _SAMPLE_STEMS)]):
            if forms < _SAMPLE_FORMS and (words := self._old_words(stem)) is not None:
                sample.append(stem)
                forms += len(words)
        return sample

    def _old_words(self, stem: str) -> set[str] | None:
        if stem not in self._before:
            self._before[stem] = self._words(self.analyzer, stem)
        return self._before[stem]

    def _words(self, analyzer: Analyzer, stem: str) -> set[str] | None:
        if self._forms_left <= 0:
            return None
        try:
            forms = analyzer.generate(stem, depth=min(analyzer.ruleset.depth, DEPTH))
        except LimitError:
            self._forms_left = 0
            return None
        self._forms_left -= 1 + len(forms)
        return {form.word for form in forms}


def breadth(counted: NewForms | None) -> float:
    """For sorting: what could not be counted comes last."""
    return counted.forms if counted else float("inf")

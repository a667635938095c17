"""The engine for a Hunspell dictionary. It is that of MORPH, with some parts exchanged.

Its rows decompose and generate, and a trace speaks of rows and flags, and not of the rules that
they stand for.
"""

from __future__ import annotations

from collections import Counter
from functools import cached_property
from typing import TYPE_CHECKING

from ...model.categories import Categorization
from ...model.results import Analysis, Decomposition
from ...model.rules import Rule
from ...model.trace import Log, Reason, Trace
from ..engine import MorphEngine
from ..spellings import spellings
from .pipeline import DictionaryPipeline

if TYPE_CHECKING:
    from .generation import RowGenerator
    from .tracing.narrator import Narrator


class DictionaryEngine(MorphEngine):
    @cached_property
    def compiled(self) -> DictionaryPipeline:
        return DictionaryPipeline(self.ruleset, self.lexicon)

    @cached_property
    def generator(self) -> RowGenerator:
        from .generation import RowGenerator

        return RowGenerator(self.compiled.rows.tables, self.pipeline)

    @cached_property
    def _narrator(self) -> Narrator:
        from .tracing.narrator import Narrator

        return Narrator(self)

    def trace(self, log: Log, pos: str | None, guess: bool) -> None:
        if log.detailed:
            self._narrator.tell(log, self.analyze(log.trace.word, pos, guess))
        else:
            super().trace(log, pos, guess)

    def explain(self, trace: Trace, wanted: Decomposition) -> Reason:
        listed = wanted._replace(stem=self.showing.listed_stem(wanted.stem))
        return self._narrator.why_not(trace, listed)

    def explain_features(self, trace: Trace, nearest: Analysis, wanted: Categorization) -> Reason:
        return self._narrator.missing_fields(nearest, wanted)

    def work(self, word: str) -> Counter[Rule]:
        """Only a row that comes off costs a step."""
        steps: Counter[Rule] = Counter()
        for key, _ in spellings(word, self.lexicon):
            for tentative in self.reference.decompose(key):
                steps.update(tentative.rules)
        return steps

"""The engine for ``.twolevel`` rules. Each word has one allowance of work and memory."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable

from ..base.errors import Diagnostic
from ..base.limits import allowance
from ..lexicon.store import Lexicon
from ..model.categories import Categorization
from ..model.results import Analyses, Analysis, Decomposition
from ..model.rules import Rule
from ..model.trace import Log, Reason, Trace
from ..model.twolevel import TwoLevelRules
from . import checks, explain
from .generation import Generator
from .parser import UNNAMED, Parser, affix_name, decomposition_of


class TwoLevelEngine:
    def __init__(self, ruleset: TwoLevelRules, lexicon: Lexicon) -> None:
        self.parser = parser = Parser(ruleset, lexicon)
        self.affixes = frozenset(affix_name(morpheme.written) for morpheme in parser.affixes)
        self.parts_of_speech = frozenset(
            (UNNAMED, *(name for tagging in ruleset.taggings for name in tagging.names))
        )
        self.generate = Generator(parser).forms

    def analyze(self, word: str, pos: str | None, guess: bool) -> Analyses:
        with allowance():
            found = self.parser.candidates(word, self.parser.segment(word), pos)
        return tuple([candidate.analysis for candidate in found])

    def guess(self, word: str, pos: str | None) -> Analyses:
        return ()

    def best(self, word: str) -> Analysis | None:
        return next(iter(self.analyze(word, None, False)), None)

    def decompose(self, word: str) -> Iterable[Decomposition]:
        with allowance():
            return [
                decomposition_of(segmentation.morphemes)
                for segmentation in self.parser.segment(word)
            ]

    def trace(self, log: Log, pos: str | None, guess: bool) -> None:
        with allowance():
            explain.record(self.parser, log, pos)

    def explain(self, trace: Trace, wanted: Decomposition) -> Reason:
        with allowance():
            return explain.explain(self.parser, trace, wanted)

    def explain_features(self, trace: Trace, nearest: Analysis, wanted: Categorization) -> Reason:
        message = f"{nearest.categorization} does not have {' '.join(nearest.lacks(wanted))}"
        return Reason(nearest.morphemes, "the features", message)

    def work(self, word: str) -> Counter[Rule]:
        return Counter()

    def forget(self) -> None:
        """Nothing is remembered by a stem's letters."""

    def lemmas(self) -> Iterable[str]:
        return self.parser.morphemes.lemmas()

    def check(self) -> Iterable[Diagnostic]:
        return checks.findings(self.parser.ruleset, self.parser.morphemes)

"""The engine for ``.morph`` rules. What few commands need is imported when it is first used."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import TYPE_CHECKING, Protocol

from ..base.errors import Diagnostic
from ..lexicon.store import Lexicon
from ..model.categories import Categorization
from ..model.engine import Request
from ..model.results import Analyses, Analysis, Decomposition
from ..model.rules import Rule
from ..model.ruleset import RuleSet
from ..model.trace import Log, Reason, Trace
from .compiled.pipeline import CompiledPipeline
from .showing import Showing
from .spellings import read_word
from .stages.pipeline import Pipeline
from .stages.ranking import analysis_of

if TYPE_CHECKING:
    from .compiled.metering import Meter
    from .diagnosis.explainer import Explainer


class Generates(Protocol):
    def forms(self, request: Request) -> Iterator[Analysis]: ...


class MorphEngine:
    def __init__(self, ruleset: RuleSet, lexicon: Lexicon, compiled: bool) -> None:
        self.ruleset = ruleset
        self.lexicon = lexicon
        self.pipeline = self.compiled if compiled else self.reference
        """The one that analyses."""
        self.showing = Showing(lexicon)
        self.analyze = self.pipeline.analyze
        if ruleset.alphabet.shown:
            self.analyze = self.showing.all_of(self.pipeline.analyze)

    @cached_property
    def reference(self) -> Pipeline:
        return Pipeline(self.ruleset, self.lexicon)

    @cached_property
    def compiled(self) -> CompiledPipeline:
        return CompiledPipeline(self.ruleset, self.lexicon)

    def guess(self, word: str, pos: str | None) -> Analyses:
        guesses = map(analysis_of, self.pipeline.run_with(self.pipeline.guessed, word, pos))
        return tuple(
            map(self.showing.analysis, guesses) if self.ruleset.alphabet.shown else guesses
        )

    def best(self, word: str) -> Analysis | None:
        return next(iter(self.analyze(word, None, True)), None)

    @property
    def affixes(self) -> frozenset[str]:
        return self.ruleset.affix_names

    @cached_property
    def parts_of_speech(self) -> frozenset[str]:
        given = (mention.name for mention in self.ruleset.mentions if mention.kind == "category")
        listed = (item.label for item in self.lexicon.categorizations())
        return frozenset((*given, *listed, *(tag for rule in self.ruleset.ud for tag in rule.tags)))

    def forget(self) -> None:
        if self.ruleset.sequences:
            self.pipeline.sequences.forget()
            self.reference.sequences.forget()

    def lemmas(self) -> Iterable[str]:
        return self.lexicon.lemmas()

    def decompose(self, word: str) -> Iterable[Decomposition]:
        alphabet = self.ruleset.alphabet
        tentatives = self.pipeline.all_decompositions(read_word(word, self.lexicon).key)
        return (tentative.decomposition(alphabet) for tentative in tentatives)

    def trace(self, log: Log, pos: str | None, guess: bool) -> None:
        trace = log.trace
        try:
            found = self.reference.run(log.trace.word, pos, guess, log)
        finally:
            self.explainer.reword(trace)
        trace.analyses = tuple(map(self.showing.analysis, map(analysis_of, found)))
        trace.paths = tuple(candidate.path for candidate in found)
        trace.routes = tuple(candidate.tentative.steps for candidate in found)
        self.explainer.complete(log, found)

    @cached_property
    def explainer(self) -> Explainer:
        from .diagnosis.explainer import Explainer

        return Explainer(self.reference)

    def explain(self, trace: Trace, wanted: Decomposition) -> Reason:
        listed = wanted._replace(stem=self.showing.listed_stem(wanted.stem))
        return self.explainer.explain(trace, listed)

    def explain_features(self, trace: Trace, nearest: Analysis, wanted: Categorization) -> Reason:
        return self.explainer.explain_features(trace, nearest, wanted)

    @cached_property
    def generator(self) -> Generates:
        from .generation.forms import Generator

        if one_way := self.ruleset.one_way_rules:
            return MorphEngine(self.ruleset.without(one_way), self.lexicon, True).generator
        return Generator(self.compiled, self.pipeline)

    def generate(self, request: Request) -> Iterator[Analysis]:
        listed = request._replace(stem=self.showing.listed_stem(request.stem))
        forms = self.generator.forms(listed)
        return map(self.showing.form, forms) if self.ruleset.alphabet.shown else forms

    def work(self, word: str) -> Counter[Rule]:
        keys = [key for key, _ in read_word(word, self.lexicon).spellings]
        return sum(map(self._meter.work, keys), Counter())

    @cached_property
    def _meter(self) -> Meter:
        from .compiled.metering import Meter

        return Meter(self.compiled.rules, self.compiled.guide)

    def check(self) -> Iterable[Diagnostic]:
        from .diagnosis.checks import findings

        return findings(self.reference.rules, self.lexicon)

"""The engine for ``.morph`` rules. What few commands need is imported when it is first used."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import TYPE_CHECKING

from ..base.errors import Diagnostic
from ..lexicon.store import Lexicon
from ..model.categories import Categorization
from ..model.engine import Request
from ..model.results import Analysis, Decomposition
from ..model.rules import Rule
from ..model.ruleset import RuleSet
from ..model.trace import Log, Reason, Trace
from .compiled.engine import CompiledEngine
from .compiled.metering import Meter
from .showing import Showing
from .spellings import read_word
from .stages.chain import Interpreter, analyses

if TYPE_CHECKING:
    from .diagnosis.dictionary.narrator import Narrator
    from .generation.forms import Generator
    from .generation.tables import TableGenerator


class MorphEngine:
    def __init__(self, ruleset: RuleSet, lexicon: Lexicon, compiled: bool) -> None:
        self.ruleset = ruleset
        self.lexicon = lexicon
        self.reference = Interpreter(ruleset, lexicon)
        self.running = self.compiled if compiled else self.reference
        self.chain = self.running.chain
        self.analyze = self.running.analyze
        self.guess = self.running.guess
        self.best = self.running.best
        self.showing = Showing(lexicon)
        if ruleset.alphabet.shown:
            self.analyze = self.showing.all_of(self.running.analyze)
            self.guess = self.showing.all_of(self.running.guess)
            self.best = self._best_as_shown

    def _best_as_shown(self, word: str) -> Analysis | None:
        return next(iter(self.analyze(word, None, True)), None)

    @cached_property
    def compiled(self) -> CompiledEngine:
        return CompiledEngine(self.reference)

    @cached_property
    def affixes(self) -> frozenset[str]:
        if self.ruleset.tables:
            return frozenset(row.flag for row in self.ruleset.tables.rows)
        made = (affix.name for rule in self.ruleset.an for affix in rule.affixes)
        return frozenset((*made, *(name for rule in self.ruleset.mc for name in rule.names)))

    @cached_property
    def parts_of_speech(self) -> frozenset[str]:
        given = (mention.name for mention in self.ruleset.mentions if mention.kind == "category")
        listed = (item.label for item in self.lexicon.categorizations())
        return frozenset((*given, *listed, *(tag for rule in self.ruleset.ud for tag in rule.tags)))

    def forget(self) -> None:
        if self.ruleset.sequences:
            self.chain.sequences.forget()
            self.reference.chain.sequences.forget()

    def lemmas(self) -> Iterable[str]:
        return self.lexicon.lemmas()

    def decompose(self, word: str) -> Iterable[Decomposition]:
        alphabet = self.ruleset.alphabet
        tentatives = self.running.decompose(read_word(word, self.lexicon).key)
        return (tentative.decomposition(alphabet) for tentative in tentatives)

    def trace(self, log: Log, pos: str | None, guess: bool) -> None:
        from .diagnosis.explain import reasons

        if self.ruleset.tables and log.detailed:
            self._narrator.tell(log, self.analyze(log.trace.word, pos, guess))
            return
        trace = log.trace
        found = self.reference.chain.run(log.trace.word, pos, guess, log)
        trace.analyses = tuple(map(self.showing.analysis, analyses(found)))
        trace.paths = tuple((*candidate.tentative.rules, *candidate.rules) for candidate in found)
        trace.routes = tuple(candidate.tentative.steps for candidate in found)
        if log.detailed and not found:
            trace.reasons = reasons(trace)

    def explain(self, trace: Trace, wanted: Decomposition) -> Reason:
        from .diagnosis.explain import explain

        listed = wanted._replace(stem=self.showing.listed_stem(wanted.stem))
        if self.ruleset.tables:
            return self._narrator.why_not(trace, listed)
        return explain(self.reference.rules, trace, listed)

    @cached_property
    def _narrator(self) -> Narrator:
        from .diagnosis.dictionary.narrator import Narrator

        return Narrator(self.compiled)

    def explain_features(self, trace: Trace, nearest: Analysis, wanted: Categorization) -> Reason:
        from .diagnosis.explain import explain_features

        if self.ruleset.tables:
            return self._narrator.missing_fields(nearest, wanted)
        return explain_features(trace, nearest, wanted, self.ruleset.alphabet)

    @cached_property
    def generator(self) -> Generator | TableGenerator:
        from .generation.forms import Generator
        from .generation.tables import TableGenerator

        if one_way := self.ruleset.one_way_rules:
            return MorphEngine(self.ruleset.without(one_way), self.lexicon, True).generator
        if self.ruleset.tables:
            return TableGenerator(self.ruleset.tables, self.compiled, self.running is self.compiled)
        return Generator(self.compiled, compiled=self.running is self.compiled)

    def generate(self, request: Request) -> Iterator[Analysis]:
        listed = request._replace(stem=self.showing.listed_stem(request.stem))
        forms = self.generator.forms(listed)
        return map(self.showing.form, forms) if self.ruleset.alphabet.shown else forms

    def work(self, word: str) -> Counter[Rule]:
        keys = [key for key, _ in read_word(word, self.lexicon).spellings]
        if self.ruleset.tables:  # only a row that comes off costs a step
            tentatives = (own for key in keys for own in self.reference.decompose(key))
            return Counter(rule for tentative in tentatives for rule in tentative.rules)
        return sum(map(self._meter.work, keys), Counter())

    @cached_property
    def _meter(self) -> Meter:
        return Meter(self.reference.rules, self.compiled.guide)

    def check(self) -> Iterable[Diagnostic]:
        from .diagnosis.checks import findings

        return findings(self.reference.rules, self.lexicon)

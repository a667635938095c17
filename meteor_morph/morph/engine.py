"""The engine for ``.morph`` rules. What few commands need is imported when it is first used."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from functools import cached_property

from ..base.errors import Diagnostic
from ..lexicon.store import Lexicon
from ..model.categories import Categorization
from ..model.engine import Request
from ..model.patterns import Insert
from ..model.results import Analyses, Analysis, Decomposition
from ..model.ruleset import RuleSet
from ..model.trace import Log, Reason, Trace
from .compiled.path import FastPath
from .spellings import read_word
from .stages.chain import Interpreter, analyses


class MorphEngine:
    def __init__(self, ruleset: RuleSet, lexicon: Lexicon, compiled: bool) -> None:
        self.ruleset = ruleset
        self.lexicon = lexicon
        self.reference = Interpreter(ruleset, lexicon)
        path = FastPath(self.reference) if compiled else self.reference
        self.chain = path.chain
        self.analyze = path.analyze
        self.best = path.best
        self.is_quick = path.is_quick

    @cached_property
    def affixes(self) -> frozenset[str]:
        made = (
            part.affix.name
            for rule in self.ruleset.an
            for part in rule.right
            if isinstance(part, Insert)
        )
        return frozenset((*made, *(name for rule in self.ruleset.mc for name in rule.names)))

    @cached_property
    def parts_of_speech(self) -> frozenset[str]:
        given = (mention.name for mention in self.ruleset.mentions if mention.kind == "category")
        listed = (item.label for item in self.lexicon.categorizations())
        return frozenset((*given, *listed, *(tag for rule in self.ruleset.ud for tag in rule.tags)))

    def lemmas(self) -> Iterable[str]:
        return self.lexicon.lemmas()

    def guess(self, word: str, pos: str | None) -> Analyses:
        return analyses(self.chain.run_with(self.chain.guessed, word, pos))

    def decompose(self, word: str) -> Iterable[Decomposition]:
        alphabet = self.ruleset.alphabet
        tentatives = self.chain.decompose(read_word(word, self.lexicon).key, None)
        return (tentative.decomposition(alphabet) for tentative in tentatives)

    def trace(self, log: Log, pos: str | None, guess: bool) -> None:
        from .diagnosis.explain import reasons

        trace = log.trace
        found = self.reference.chain.run(log.trace.word, pos, guess, log)
        trace.analyses = analyses(found)
        trace.paths = tuple((*candidate.tentative.rules, *candidate.rules) for candidate in found)
        trace.routes = tuple(candidate.tentative.steps for candidate in found)
        if log.detailed and not found:
            stems = {
                str(decomposition): decomposition.stem for decomposition in trace.decompositions
            }
            trace.reasons = tuple(
                self._with_entry(reason, stems.get(reason.decomposition, ""))
                for reason in reasons(trace)
            )

    def explain(self, trace: Trace, wanted: Decomposition) -> Reason:
        from .diagnosis.explain import explain

        return self._with_entry(explain(self.reference.rules, trace, wanted), wanted.stem)

    def _with_entry(self, reason: Reason, stem: str) -> Reason:
        if reason.stage == "AN" or not (places := self.ruleset.entry_places(stem)):
            return reason
        where = " and ".join(map(str, places))
        return reason._replace(message=f"{reason.message}; {stem} is listed at {where}")

    def explain_features(self, trace: Trace, nearest: Analysis, wanted: Categorization) -> Reason:
        from .diagnosis.explain import explain_features

        return explain_features(trace, nearest, wanted, self.ruleset.alphabet)

    @cached_property
    def generate(self) -> Callable[[Request], Iterator[Analysis]]:
        from .generation.forms import Generator

        return Generator(self.reference, self.chain, self.analyze).forms

    def check(self) -> Iterable[Diagnostic]:
        from .diagnosis.checks import findings

        return findings(self.reference.rules, self.lexicon)

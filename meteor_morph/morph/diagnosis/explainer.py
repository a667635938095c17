"""What a trace says beyond its events: how each analysis is derived, and why one is missing.

The rules find *бойцом* backwards, by many small steps. Its derivation is made again, forwards, from
the stem and the affixes that they found: *боец*, *боец + ом*, *бойц + ом*.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import cached_property
from itertools import zip_longest

from ...base import limits
from ...base.errors import LimitError
from ...model.categories import Categorization
from ...model.grammar.parts import Cell, Line, Row, text_of
from ...model.results import Analysis, Decomposition
from ...model.rules import Rule
from ...model.trace import Derivation, DerivationStep, Log, Reason, Trace
from ...model.written import TableRule, title_of_row
from ..spellings import as_typed
from ..stages.analysis import Tentative
from ..stages.pipeline import Pipeline
from ..stages.ranking import Candidate
from .derivation import Form, Forward, Start
from .entrances import Entrances, inside
from .explain import explain, explain_features, reasons
from .misses import Misses
from .wording import Wording

_WITH_REMEDY = 6
"""Of the decompositions of a word that has no analysis, so many are looked into closely."""


class Explainer:
    def __init__(self, pipeline: Pipeline) -> None:
        self.pipeline = pipeline
        self.ruleset = ruleset = pipeline.ruleset
        self.grammar = ruleset.grammar
        self.alphabet = ruleset.alphabet
        self.has_tables = bool(self.grammar.tables or self.grammar.sounds)

    @cached_property
    def wording(self) -> Wording:
        return Wording(self.ruleset)

    @cached_property
    def entrances(self) -> Entrances:
        return Entrances(self.ruleset, self.pipeline.lexicon)

    @cached_property
    def misses(self) -> Misses:
        return Misses(self.pipeline, self.entrances, self.wording)

    def reword(self, trace: Trace) -> None:
        """Whether or not the analysis came to its end."""
        if self.has_tables:
            trace.is_of_tables = True
            trace.events = list(map(self.wording.event, trace.events))

    def complete(self, log: Log, found: list[Candidate]) -> None:
        trace = log.trace
        if log.detailed and not found:
            trace.reasons = reasons(trace)
        if self.has_tables:
            trace.derivations = tuple(self.derivation(own, trace.failed) for own in found)
            trace.reasons = tuple(self._in_table_terms(trace))
            trace.routes = tuple(tuple(map(self.wording.event, route)) for route in trace.routes)

    # ---- An analysis ---------------------------------------------------------------------------

    def rules_used(self, candidate: Candidate) -> list[Rule]:
        """Those that are written out, and the rows, classes and lines of its derivation."""
        derivation = self.derivation(candidate) if self.has_tables else None
        return rules_used(candidate.path, derivation)

    def derivation(self, candidate: Candidate, failed: bool = False) -> Derivation | None:
        """None if rules that are written out did the work of the tables, or if it is too much."""
        with suppress(LimitError), limits.allowance():
            return self._derivation(candidate, failed)
        return None

    def _derivation(self, candidate: Candidate, failed: bool) -> Derivation | None:
        analysis, _, tentative, _ = candidate
        own = tuple(rule for rule in tentative.rules if not rule.origin)
        if any(rule.affixes for rule in own) and not _has_row(candidate):
            return None
        loose = [line for rule in tentative.rules if (line := _loose_line(rule))]
        for entrance in self.entrances.of(analysis.word):
            if entrance.rules != own:
                continue
            for form in self._forms_of(candidate, entrance):
                if _loosened(form.word, loose) != _loosened(entrance.letters, loose):
                    continue
                worded = self.wording.with_idle_changes if failed else self.wording.steps
                steps = list(worded(form, analysis.stem))
                spelt = self.alphabet.form(entrance.letters, analysis.stem)
                steps += (
                    DerivationStep(spelt, TableRule.of(line), "accepted, and never generated")
                    for line in dict.fromkeys(loose)
                )
                steps += _written_out(tentative)
                return Derivation(analysis.morphemes, analysis.stem, tuple(steps), analysis.word)
        return None

    def _forms_of(self, candidate: Candidate, entrance: Tentative) -> list[Form]:
        """Those that have the category of the analysis, and no feature otherwise, come first."""
        analysis, _, tentative, _ = candidate
        inner = inside(analysis.decomposition, entrance)
        if not inner:
            return []
        affixes = inner.prefixes[::-1], inner.suffixes
        look_up = self.pipeline.guessed if analysis.guess else self.pipeline.known
        forward = Forward(self.grammar)
        forms: list[Form] = []
        for stem in look_up.stems(tentative, as_typed(analysis.word).case):
            pointer = stem.stem_class.form and stem.stem_class.form.pointer
            if not pointer or pointer.leads(*affixes):
                forms += forward.words(Start(tentative.letters, stem.stem_class, *affixes))
        reading = Categorization(analysis.category, analysis.reading.features)
        return sorted(forms, key=lambda form: not reading.agrees(form.label, form.features))

    # ---- A missing analysis --------------------------------------------------------------------

    def explain(self, trace: Trace, wanted: Decomposition) -> Reason:
        if not self.has_tables:
            return explain(self.pipeline.rules, trace, wanted)
        if reason := self.misses.reason(trace.word, _has_guesses(trace), wanted):
            return reason
        return _by_section(explain(self.entrances.rules, trace, wanted))

    def explain_features(self, trace: Trace, nearest: Analysis, wanted: Categorization) -> Reason:
        return _by_section(explain_features(trace, nearest, wanted, self.alphabet))

    def _in_table_terms(self, trace: Trace) -> Iterator[Reason]:
        """For the decompositions whose stems were found, the reason is what the tables give."""
        found = {step.about for step in trace.events if step.kind == "found"}
        has_guesses = _has_guesses(trace)
        told = 0
        for reason in trace.reasons:
            better = None
            if reason.decomposition in found:
                wanted = Decomposition.parse(reason.decomposition, reason.decomposition, True)
                better = self.misses.reason(trace.word, has_guesses, wanted, told < _WITH_REMEDY)
                told += 1
            elif reason.stage == "AN" and not self.entrances.rules.ruleset.an:
                better = Reason(trace.word, "SLOTS", "no stem and rows come to these letters")
            yield better or _by_section(reason)


def rules_used_in(trace: Trace) -> set[Rule]:
    """By any of its analyses."""
    return {
        rule for pair in zip_longest(trace.paths, trace.derivations) for rule in rules_used(*pair)
    }


def rules_used(path: Sequence[Rule], derivation: Derivation | None) -> list[Rule]:
    """A path also has the lines that were only ruled out, so those come from the derivation."""
    if not derivation:
        return list(path)
    of_tables = [
        TableRule.of(part, title_of_row(part) if isinstance(part, Row) else "")
        for step in derivation.steps
        if step.applies and isinstance(step.rule, TableRule)
        for part in step.rule.parts
    ]
    others = (rule for rule in path if not rule.origin or _is_for_empty_slot(rule))
    return [*of_tables, *others]


def _has_guesses(trace: Trace) -> bool:
    return any(step.note == "a guess" for step in trace.events)


def _by_section(reason: Reason) -> Reason:
    return reason._replace(stage="SLOTS") if reason.rule and reason.rule.origin else reason


def _has_row(candidate: Candidate) -> bool:
    return any(rule.origin and rule.section == "MC" for rule in candidate.rules)


def _is_for_empty_slot(rule: Rule) -> bool:
    return rule.section == "RD" and isinstance(rule.origin, Cell)


def _loose_line(rule: Rule) -> Line | None:
    return (
        rule.origin if isinstance(rule.origin, Line) and rule.origin.where == "anywhere" else None
    )


def _loosened(word: str, lines: Sequence[Line]) -> str:
    for line in reversed(lines):
        word = word.replace(text_of(line.underlying), text_of(line.surface))
    return word


def _written_out(tentative: Tentative) -> Iterator[DerivationStep]:
    """The analysis rules that are written out, backwards."""
    for step in reversed(tentative.steps):
        if step.rule and not step.rule.origin and step.before != step.after:
            yield DerivationStep(step.before, step.rule, "read backwards")

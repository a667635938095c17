"""What a trace says beyond its events: how each analysis is derived, and why one is missing.

The tables are read forward. Analysis rules that are written out come before them, so each word that
those leave is an *entrance*: the tables must make its letters, and its affixes are not theirs.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from difflib import SequenceMatcher
from functools import cached_property
from itertools import zip_longest

from ...base import limits
from ...base.errors import LimitError
from ...base.text import told_apart
from ...lexicon.store import LOWER, Lexical
from ...model.categories import Categorization
from ...model.grammar.parts import Cell, Line, Part, Row, text_of
from ...model.results import Analysis, Decomposition
from ...model.rules import Rule
from ...model.trace import Derivation, DerivationStep, Log, Reason, Trace
from ...model.written import TableRule, title_of_row
from ..spellings import as_typed, spellings
from ..stages.analysis import AnalysisRules, Tentative, names
from ..stages.lookup import StemClass
from ..stages.pipeline import Pipeline
from ..stages.ranking import Candidate
from .derivation import Form, Forward, Start, listed_starts
from .explain import explain, explain_features, reasons
from .obstacles import obstacle_of
from .parting import parting_step, remedy_for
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
    def _own_rules(self) -> AnalysisRules:
        """The analysis rules that are written out."""
        own = [rule for rule in self.ruleset.an if not rule.origin]
        return AnalysisRules(replace(self.ruleset, an=own))

    @cached_property
    def _own_affixes(self) -> frozenset[str]:
        return frozenset(own.name for rule in self._own_rules.ruleset.an for own in rule.affixes)

    def _entrances(self, word: str) -> list[Tentative]:
        keys = (key for key, _ in spellings(word, self.pipeline.lexicon))
        return [entrance for key in keys for entrance in self._own_rules.decompose(key)]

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
        """None if rules that are written out did the work of the tables."""
        analysis, _, tentative, _ = candidate
        own = tuple(rule for rule in tentative.rules if not rule.origin)
        if any(rule.affixes for rule in own) and not _has_row(candidate):
            return None
        loose = [line for rule in tentative.rules if (line := _loose_line(rule))]
        for entrance in self._entrances(analysis.word):
            if entrance.rules != own:
                continue
            for form in self._forms_of(candidate, entrance):
                if _loosened(form.word, loose) != _loosened(entrance.letters, loose):
                    continue
                wording = self.wording
                steps = list(wording.with_idle_changes(form)) if failed else wording.steps(form)
                spelt = wording.pieces((entrance.letters,))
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
        inner = _inside(analysis.decomposition, entrance)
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
        if reason := self._forward(trace, wanted):
            return reason
        return _by_section(explain(self._own_rules, trace, wanted))

    def explain_features(self, trace: Trace, nearest: Analysis, wanted: Categorization) -> Reason:
        return _by_section(explain_features(trace, nearest, wanted, self.alphabet))

    def _in_table_terms(self, trace: Trace) -> Iterator[Reason]:
        """For the decompositions whose stems were found, the reason is what the tables give."""
        found = {step.about for step in trace.events if step.kind == "found"}
        told = 0
        for reason in trace.reasons:
            better = None
            if reason.decomposition in found:
                wanted = Decomposition.parse(reason.decomposition, reason.decomposition, True)
                better = self._forward(trace, wanted, with_remedy=told < _WITH_REMEDY)
                told += 1
            elif reason.stage == "AN" and not self._own_rules.ruleset.an:
                better = Reason(trace.word, "SLOTS", "no stem and rows come to these letters")
            yield better or _by_section(reason)

    def _forward(
        self, trace: Trace, wanted: Decomposition, with_remedy: bool = True
    ) -> Reason | None:
        """None if the fault does not lie with the tables."""
        by_affixes: dict[Decomposition, list[str]] = {}
        for entrance in self._entrances(trace.word):
            inner = _inside(wanted, entrance)
            if inner and self._own_affixes.isdisjoint(inner.prefixes + inner.suffixes):
                by_affixes.setdefault(inner, []).append(entrance.letters)
        for inner, words in by_affixes.items():
            starts = list(listed_starts(self.pipeline.lexicon, self.alphabet, inner))
            is_listed = any(start.found.lexical for start in starts)
            if not is_listed:
                starts = self._unlisted_starts(trace, inner)
            if not any(start.found.lexical for start in starts) or self._is_by_hand(starts):
                continue
            with suppress(LimitError), limits.allowance():
                reason = self._parting(wanted, starts, words, with_remedy and is_listed)
                if reason or is_listed or starts[0].found.rule:
                    return reason
                return self._if_listed(wanted, starts, words)
        return None

    def _is_by_hand(self, starts: Sequence[Start]) -> bool:
        """Is it for rules that are written out to make this word, as its category has no table?"""
        labels = (own.categorization.label for start in starts for own in start.found.lexical)
        return bool(self._own_affixes) and not any(map(self.grammar.table_of, labels))

    def _unlisted_starts(self, trace: Trace, wanted: Decomposition) -> list[Start]:
        """As a rule found or guessed the stem; or else as a bare entry of a fitting category."""
        key = self.alphabet.fold(wanted.stem)
        case = as_typed(trace.word).case
        affixes = wanted.prefixes[::-1], wanted.suffixes
        stems = self.pipeline.known.find(key, case)
        if any(step.note == "a guess" for step in trace.events):
            stems = stems or self.pipeline.guessed.find(key, case)
        if stems := [stem for stem in stems if stem.stem_class.rule]:
            return [Start(key, stem.stem_class, *affixes) for stem in stems]
        labels = [label for table in self.grammar.tables for label in table.labels[:1]]
        entries = tuple(Lexical(LOWER, Categorization(label)) for label in labels)
        return [Start(key, StemClass(entries), *affixes)]

    def _if_listed(self, wanted: Decomposition, starts: list[Start], words: list[str]) -> Reason:
        forward = Forward(self.grammar)
        form = next(own for start in starts for own in forward.words(start) if own.word in words)
        reason = Reason(str(wanted), "look-up", f"the stem {wanted.stem} is not in the lexicon")
        steps = self.wording.steps(form)
        steps[0] = steps[0]._replace(note=f"if it were listed as {steps[0].note}")
        word = self.wording.pieces((form.word,))
        reason.derivation = Derivation(str(wanted), "", tuple(steps), word, 0)
        return reason

    def _parting(
        self, wanted: Decomposition, starts: list[Start], words: list[str], with_remedy: bool
    ) -> Reason | None:
        """None if the tables give one of these words."""
        forward = Forward(self.grammar)
        forms = [form for start in starts for form in forward.words(start)]
        if any(form.word in words for form in forms):
            return None
        pairs = ((form, word) for form in forms for word in words)
        made, word = max(pairs, key=_likeness, default=(None, words[0]))
        remedy = remedy_for(self.grammar, starts, made, words) if with_remedy else None
        spelt = self.wording.pieces
        part: Part | None
        if made:
            place = parting_step(made, word, remedy)
            steps = self.wording.steps(made)
            part = made.steps[place].origin
            rule = steps[place].rule
            where = rule.cited if rule else f"the stem {steps[place].form}"
            message = f"the tables give {spelt((made.word,))}, and part from the word at {where}"
            message += told_apart(set(made.word) - set(word), sorted(set(word) - set(made.word)))
        else:
            form, part, why = obstacle_of(forward)
            steps = self.wording.steps(form)
            place = len(steps) - 1
            rule = TableRule.of(part) if part else None
            message = "the tables give no word" + (f" at {rule.cited}" if rule else "") + f": {why}"
        if remedy:
            message += f"; they would give {spelt((word,))} {remedy.condition}"
        stage = "SOUNDS" if isinstance(part, Line) and part.where != "edge" else "SLOTS"
        if not starts[0].found.rule and not self._is_listed(wanted.stem):
            stage = "look-up"
            message = f"the stem {wanted.stem} is not in the lexicon; if it were, {message}"
        reason = Reason(str(wanted), stage, message, rule)
        result = spelt((made.word,)) if made else ""
        reason.derivation = Derivation(str(wanted), wanted.stem, tuple(steps), result, place)
        reason.has_remedy = remedy is not None
        return reason

    def _is_listed(self, stem: str) -> bool:
        listing = self.pipeline.lexicon.get(self.alphabet.fold(stem))
        return bool(listing.own or listing.forms)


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


def _by_section(reason: Reason) -> Reason:
    return reason._replace(stage="SLOTS") if reason.rule and reason.rule.origin else reason


def _has_row(candidate: Candidate) -> bool:
    return any(rule.origin and rule.section == "MC" for rule in candidate.rules)


def _is_for_empty_slot(rule: Rule) -> bool:
    return rule.section == "RD" and isinstance(rule.origin, Cell)


def _inside(wanted: Decomposition, entrance: Tentative) -> Decomposition | None:
    """Without the affixes that came off before the tables. None if it does not end in those."""
    before, after = names(entrance.prefixes)[::-1], names(entrance.suffixes)
    kept = len(wanted.suffixes) - len(after)
    if wanted.prefixes[: len(before)] != before or wanted.suffixes[kept:] != after:
        return None
    return wanted._replace(prefixes=wanted.prefixes[len(before) :], suffixes=wanted.suffixes[:kept])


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
            yield DerivationStep(step.before, step.rule, "undone")


def _likeness(pair: tuple[Form, str]) -> tuple[float, bool]:
    form, word = pair
    return SequenceMatcher(None, form.word, word, autojunk=False).ratio(), not form.is_one_way

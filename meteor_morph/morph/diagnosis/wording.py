"""Derivations and traces in the words of whoever wrote the tables.

``(N (N.CASE ACC) (CASE ACC))`` is told as ``(N (CASE ACC))``, and *бойц* and *ом* as ``бойц + ом``.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import lru_cache

from ...base.limits import REMEMBERED
from ...model.categories import Categorization
from ...model.grammar.parts import STEM_CLASS, InflectionClass, Line, Row, other_stem
from ...model.grammar.stems import is_second_stem
from ...model.patterns import Letters
from ...model.ruleset import RuleSet
from ...model.trace import DerivationStep, Step
from ...model.written import TableRule, title_of_row
from .derivation import Form
from .derivation import Step as FormStep

_NO_LETTERS = "∅"


class Wording:
    def __init__(self, ruleset: RuleSet) -> None:
        self.grammar = ruleset.grammar
        self.alphabet = ruleset.alphabet
        self.hidden = frozenset(self.grammar.hidden)
        titles = [slot.title for table in self.grammar.tables for slot in table.slots]
        titles += (table.stem_title for table in self.grammar.tables)
        slot = "|".join(map(re.escape, titles)) or "(?!)"
        stem = rf"{re.escape(other_stem(''))}[^\s()]+"
        pair = rf'\("?(?:{slot}|{stem}|{STEM_CLASS})"?(?: [^()]*)?\)'
        self._rewordings = [
            (rf"a stem with \(\$NOT \({STEM_CLASS}\)\)", "the lemma, and no second stem"),
            (rf"a stem with \({STEM_CLASS} ([^()]*)\)", r"a second stem of the class \1"),
            (rf"needs \(\$NOT \({stem}(?: PLUS)?\)\)", "needs another stem of the entry"),
            (rf"needs \(\$NOT \(({slot})\)\)", r"needs \1 to be empty"),
            (rf"needs \(({slot})\)", r"needs \1 to be filled"),
            (rf"needs \(\$NOT \(({slot}) ([^()]*)\)\)", r"needs no \2 in \1"),
            (rf"needs \(({slot}) ([^()]*)\)", r"needs \2 in \1"),
            (rf" ?(?:\(\$NOT {pair}\)|{pair})", ""),
        ]
        self.plain = lru_cache(REMEMBERED)(self._plain)

    def _plain(self, text: str) -> str:
        """Without the features that the rules of a table keep for themselves."""
        if "." in text or "STEM" in text:
            for pattern, replacement in self._rewordings:
                text = re.sub(pattern, replacement, text)
        return text

    def event(self, step: Step) -> Step:
        """What a rule of a table says of forks and labels is left out."""
        is_made = step.rule is not None and step.rule.origin is not None
        if is_made and step.kind != "apply" and not step.nearness:
            return step  # it is never shown, and is no near miss
        return step._replace(
            before=self.plain(step.before),
            after=self.plain(step.after),
            note="" if is_made and step.stage == "AN" else self.plain(step.note),
            origin=self.plain(step.origin),
        )

    def _pieces(self, step: FormStep, form: Form, stem: str) -> str:
        """The host has the stem's capitals, and no final sigma inside a word: ``Θάλασσ + ας``."""
        pieces = list(map(self.alphabet.unfold, step.pieces))
        pieces[step.host] = self.alphabet.form(step.pieces[step.host], stem)
        for number, key in enumerate(step.pieces):
            is_lemma = step.origin is None and not (form.form and is_second_stem(form.form))
            is_final = number == len(pieces) - 1 and form.word.endswith(key)
            if key.endswith("σ") and not is_lemma and not is_final:
                pieces[number] = re.sub("ς$", "σ", pieces[number])
        return " + ".join(piece or _NO_LETTERS for piece in pieces)

    def steps(self, form: Form, stem: str) -> list[DerivationStep]:
        """``stem`` is as its entry spells it."""
        return [self._step(step, form, stem) for step in form.steps]

    def _step(self, step: FormStep, form: Form, stem: str) -> DerivationStep:
        text = self._pieces(step, form, stem)
        match step.origin:
            case None:
                stem_step = DerivationStep(text, None, self._entry(form))
                if form.form and form.form.pointer:
                    stem_step.pointer = str(form.form.pointer)
                return stem_step
            case InflectionClass():
                return DerivationStep(text, TableRule.of(step.origin), "its class")
            case Row():
                rule = TableRule.of(step.origin, title_of_row(step.origin))
                rule.parts += step.borrowed
                note = " ".join(f"as {row.affix.name}" for row in step.borrowed)
                return DerivationStep(text, rule, note)
        return DerivationStep(text, TableRule.of(step.origin))

    def _entry(self, form: Form) -> str:
        features = tuple(pair for pair in form.entry.features if pair[0] not in self.hidden)
        entry = str(Categorization(form.entry.label, features))
        if not form.form or not (pointer := form.form.pointer):
            return entry
        if is_second_stem(form.form):
            return f"a second stem of {pointer.stem} {entry}"
        return f"listed as {pointer} {entry}"

    def with_idle_changes(self, form: Form, stem: str) -> Iterator[DerivationStep]:
        """After the changes at each joint, and at the end, those that did not apply there."""
        steps = self.steps(form, stem)
        for number, step in enumerate(form.steps):
            yield steps[number]
            following = form.steps[number + 1 : number + 2]
            if len(step.pieces) == 2 and not any(map(_is_at_joint, following)):
                yield from self._idle(form, number, ("left", "right"), steps[number].form)
        word = self.alphabet.form(form.word, stem)
        yield from self._idle(form, len(steps) - 1, ("start", "end"), word)

    def _idle(
        self, form: Form, last: int, places: tuple[str, str], text: str
    ) -> Iterator[DerivationStep]:
        applied = set()
        for step in reversed(form.steps[: last + 1]):
            if not isinstance(step.origin, Line):
                break
            applied.add(step.origin)
        for change in self.grammar.sounds:
            lines = [line for line in change.lines if line.where in places]
            if lines and applied.isdisjoint(lines):
                note = _why_idle(lines, form, "".join(form.steps[last].pieces))
                yield DerivationStep(text, TableRule.of(change), note, False)


def _is_at_joint(step: FormStep) -> bool:
    return isinstance(step.origin, Line) and step.origin.where in ("left", "right")


def _why_idle(lines: list[Line], form: Form, letters: str) -> str:
    near = [
        line
        for line in lines
        if not isinstance(line.underlying, Letters) or line.underlying.text in letters
    ]
    if near and not any(form.passes(line.conditions) for line in near):
        unmet = next(test for test in near[0].conditions if not form.passes((test,)))
        return f"does not apply: it is for a stem with {unmet}"
    return "does not apply: no line fits"

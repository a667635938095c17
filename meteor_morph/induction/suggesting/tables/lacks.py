"""Which affix a failing word lacks a shape for, and where that affix stands.

``ev+(PL)+(ABL)`` gets as far as *evler*, and no slot has (ABL). It comes after (PL), and its name
is that of a case, so its likeliest home is the slot CASE.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from ....model.grammar.parts import Grammar, Slot, Table
from ....morph.diagnosis.derivation import Form, Stage
from .deriving import Derived

_MAY_CHANGE = 3
"""So many letters of a host may yet be changed or taken off, at the end that an affix meets."""


class Home(NamedTuple):
    """Where an affix stands, or might: in the slot with this number, or in a new one before it."""

    affix: str
    table: Table
    number: int
    is_prefix: bool
    is_new_slot: bool = False

    @property
    def slot(self) -> Slot:
        if self.is_new_slot:
            title = f"{self.table.title}.{self.affix}"
            return Slot(title=title, pos=self.table.pos, is_prefix=self.is_prefix)
        return self.table.slots[self.number]

    @property
    def is_new_affix(self) -> bool:
        return self.affix not in self.slot.cells


class Lack(NamedTuple):
    derived: Derived
    form: Form
    """The word so far. The affix is the next of its side."""


def lacks_by_home(grammar: Grammar, failing: Sequence[Derived]) -> dict[Home, list[Lack]]:
    """A word may be under several homes, and is under each once."""
    found: dict[Home, dict[str, Lack]] = {}
    for derived in failing:
        stages = (own for own in derived.reached if own.table and _may_be_in(own.form, derived.key))
        homes = [pair for own in stages for pair in _homes(grammar, own, derived.goal.new_affix)]
        known = {home.affix for home, _ in homes if not home.is_new_affix}
        for home, form in homes:
            if not (home.is_new_affix and home.affix in known):
                found.setdefault(home, {}).setdefault(derived.goal.example, Lack(derived, form))
    return {home: list(lacks.values()) for home, lacks in found.items()}


def _may_be_in(form: Form, word: str) -> bool:
    spare = _MAY_CHANGE * (2 if form.has_ending else 1)
    return form.word[:-spare] in word or form.word[spare:] in word


def _homes(grammar: Grammar, stage: Stage, new_affix: str) -> Iterator[tuple[Home, Form]]:
    """``new_affix`` is one that the word has somewhere, beside those that it is known to have."""
    form, table, number = stage
    assert table
    for is_prefix in (False, True):
        coming = form.prefixes if is_prefix else form.suffixes
        affix = new_affix or "".join(coming[:1])
        later = coming if new_affix else coming[1:]
        is_in_table = any(affix in slot.cells for slot in table.slots)
        slots = [slot for slot in table.slots[number : number + 1] if slot.is_prefix == is_prefix]
        home = Home(affix, table, number, is_prefix)
        before = _with_coming(form, is_prefix, (affix, *later))
        after = _with_coming(form, is_prefix, later)
        if not affix or (len(form.steps) == 1 and form.has_built_in(affix)):
            continue
        if slots and affix in slots[0].cells:
            yield home, before
        if is_in_table:
            continue
        labels = {cell.meaning.becomes for slot in slots for cell in slot.cells.values()}
        goes_on = any(
            _may_follow(grammar, grammar.table_of(own), 0, after) for own in labels - {""}
        )
        if slots and (goes_on or _may_follow(grammar, table, number + 1, after)):
            yield home, before
        if _may_follow(grammar, table, number, after):
            yield home._replace(is_new_slot=True), before


def _with_coming(form: Form, is_prefix: bool, affixes: tuple[str, ...]) -> Form:
    return replace(form, prefixes=affixes) if is_prefix else replace(form, suffixes=affixes)


def _may_follow(grammar: Grammar, table: Table | None, number: int, form: Form) -> bool:
    """Do the slots from this one on have room for the affixes that are to come, in their order?"""
    if not table or number == len(table.slots):
        return not form.prefixes and not form.suffixes
    slot = table.slots[number]
    if not slot.is_required and _may_follow(grammar, table, number + 1, form):
        return True
    coming = form.prefixes if slot.is_prefix else form.suffixes
    cell = slot.cells.get("".join(coming[:1]))
    if not cell:
        return False
    rest = _with_coming(form, slot.is_prefix, coming[1:])
    if cell.meaning.becomes:
        return _may_follow(grammar, grammar.table_of(cell.meaning.becomes), 0, rest)
    return _may_follow(grammar, table, number + 1, rest)


def lemmas_of(lacks: Sequence[Lack]) -> int:
    return len({lack.derived.goal.wanted.stem for lack in lacks})

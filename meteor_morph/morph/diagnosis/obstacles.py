"""Why the tables make no word at all of a stem and some affixes.

``ev+(ACC)+(PL)`` comes as far as *evi*. Then (PL) is left, whose slot has been passed.
"""

from __future__ import annotations

from typing import NamedTuple

from ...base.errors import in_prose, suggest
from ...model.categories import first_unmet
from ...model.facts import NO_FACTS
from ...model.grammar.parts import Grammar, Part, Row, Slot, Table, other_stem
from .derivation import Form, Forward, Stage, attaches, without_ending


class Obstacle(NamedTuple):
    form: Form
    """As far as it came."""
    part: Part | None
    why: str


def obstacle_of(forward: Forward) -> Obstacle:
    """Once it has been run, and has given no word."""
    for form, irregular in forward.blocked:
        return Obstacle(form, None, f"the irregular form {irregular.spelling} blocks it")

    def left_to_do(stage: Stage) -> tuple[int, bool]:
        form, table, _ = stage
        affixes = form.prefixes + form.suffixes
        is_of_other_category = not table or not any(_slot_of(name, table) for name in affixes)
        is_for_other_stem = any((other_stem(name), "PLUS") in form.features for name in affixes)
        return len(affixes), is_of_other_category or is_for_other_stem

    return _at(min(forward.reached, key=left_to_do), forward.grammar)


def _slot_of(affix: str, table: Table) -> Slot | None:
    """The last, if it stands in two."""
    return next((slot for slot in reversed(table.slots) if affix in slot.cells), None)


def _at(stage: Stage, grammar: Grammar) -> Obstacle:
    form, table, start = stage
    slots = table.slots[start:] if table else []
    for slot in slots:
        name = "".join((form.prefixes if slot.is_prefix else form.suffixes)[:1])
        if table and name in slot.cells:
            return _in_cell(form, table, slot, name)
        if slot.is_required and slot.title not in dict(form.features):
            unfilled = Obstacle(form, slot, f"{slot.title} must be filled{_before(form, slots)}")
            return _misplaced(stage, grammar) or unfilled
    return _misplaced(stage, grammar) or Obstacle(form, table, "no slot is left for its affixes")


def _before(form: Form, slots: list[Slot]) -> str:
    """The affix that stands too near the stem, if the one that is lacking comes later."""
    required = next(slot for slot in slots if slot.is_required)
    affixes = form.prefixes if required.is_prefix else form.suffixes
    is_late = not required.cells.keys().isdisjoint(affixes)
    return f" before ({affixes[0]}) is joined" if is_late else ""


def _misplaced(stage: Stage, grammar: Grammar) -> Obstacle | None:
    """A next affix that none of the slots to come could take."""
    form, table, start = stage
    for is_prefix, affixes in ((False, form.suffixes), (True, form.prefixes)):
        for name in affixes[:1]:
            slot = _slot_of(name, table) if table else None
            if not table or not slot:
                return Obstacle(form, table, _not_in_table(name, form.label, grammar))
            if slot.is_prefix != is_prefix:
                side = "prefix" if slot.is_prefix else "suffix"
                return Obstacle(form, slot, f"({name}) is a {side}")
            if table.slots.index(slot) < start:
                is_filled = slot.title in dict(form.features)
                why = f"comes before {table.slots[start - 1].title}"
                why = "is filled already" if is_filled else why
                return Obstacle(form, slot, f"({name}) is in {slot.title}, which {why}")
    return None


def _not_in_table(name: str, label: str, grammar: Grammar) -> str:
    if others := [table.title for table in grammar.tables if _slot_of(name, table)]:
        return f"({name}) is a row for {in_prose(others, 'and')}, not for {label}"
    known = (own for table in grammar.tables for slot in table.slots for own in slot.cells)
    return f"no table has a row ({name}); {suggest(name, list(known))}".removesuffix("; ")


def _in_cell(form: Form, table: Table, slot: Slot, name: str) -> Obstacle:
    cell = slot.cells[name]
    number = table.slots.index(slot)
    if (other_stem(name), "PLUS") in form.features:
        return Obstacle(form, cell, f"another stem of the entry serves ({name})")
    if form.has_ending and number <= max(table.slots_with_classes, default=-1):
        stem = without_ending(form, table)
        if not stem:
            return Obstacle(form, table, f"the lemma fits no class of {table.title}")
        form = stem
    own = form.inflection_class
    rows = cell.rows_for(own)
    fillings = [filling for row in rows for filling in slot.fillings(row, own)]
    if not fillings:
        whose = f"the class {own.name}" if own else "this word"
        lack = "has no such form" if rows else f"has no square for ({name})"
        return Obstacle(form, rows[0] if rows else cell, f"{whose} {lack}")
    refusals = []
    for filling in fillings:
        refusing = [row for row in filling.rows if not attaches(row, form, table.slots[:number])]
        if not refusing:
            row = filling.rows[-1]
            return Obstacle(form, row, f"no shape of ({name}) fits these letters and marks")
        refusals += refusing
    return Obstacle(form, refusals[0], _refusal(refusals[0], form))


def _refusal(row: Row, form: Form) -> str:
    if not row.affix.test.takes(form.label):
        return f"it is for {in_prose(row.affix.test.labels, 'or')}, not for {form.label}"
    if unmet := first_unmet(row.affix.conditions, form.features, NO_FACTS):
        return f"its $IF asks for {unmet}"
    return "the word does not pass its $IF" if row.affix.conditions else "its $ELSE does not hold"

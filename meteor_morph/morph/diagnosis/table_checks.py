"""What ``check`` finds in tables: an empty cell, a row that nothing can take, and a silent cycle.

A finding must hold whatever the stems' letters are, so a doubt is always settled for the table.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import islice, product

from ...base import limits
from ...base.errors import Diagnostic, LimitError, in_prose, warning
from ...lexicon.store import Lexicon
from ...model.categories import Condition, Features, merge
from ...model.grammar.parts import Cell, Grammar, InflectionClass, Row, Slot, Table
from ...model.ruleset import RuleSet
from ...model.variants import variants
from ..stages.analysis import AnalysisRules
from .contexts import fault_of_shape
from .derivation import passes_tests
from .idle_lines import idle_lines, idle_named_lines

_OTHER = "$OTHER"
"""A value that no test names."""
_PROBES = 20
"""The stems on which a cycle is tried."""


def table_findings(rules: AnalysisRules, lexicon: Lexicon) -> Iterator[Diagnostic]:
    ruleset = rules.ruleset
    grammar = ruleset.grammar
    if not grammar.tables and not grammar.sounds:
        return
    for table in grammar.tables:
        for slot in table.slots:
            yield from _empty_cells(table, slot)
        yield from _idle_rows(table, ruleset, lexicon)
    yield from _joints_in_shapes(grammar)
    yield from _marks_of_no_entry(ruleset, lexicon)
    yield from idle_lines(grammar, ruleset.alphabet)
    yield from idle_named_lines(grammar)
    yield from _silent_cycles(rules, lexicon)


# ---- Empty cells -------------------------------------------------------------------------------


def _empty_cells(table: Table, slot: Slot) -> Iterator[Diagnostic]:
    """A class that shares no cell with those that have this one is of another paradigm."""
    if not any(row.column for row in slot.rows):
        return
    filled = {
        own: {cell for cell in slot.cells.values() if cell.rows_for(own)}
        for own in table.classes.values()
    }
    for own in (own for own, cells in filled.items() if slot.is_required and not cells):
        hint = "give it a column, or make it like another with ($ELSE class)"
        yield warning("empty-cell", f"{own.name} has no square in {slot.title}", own.pos, hint)
    common = {cell for cell in slot.cells.values() if "" in cell.columns}
    for cell in slot.cells.values():
        paradigm = {other for cells in filled.values() if cell in cells for other in cells} - common
        lacking = [own for own, cells in filled.items() if cell not in cells and cells & paradigm]
        if names := [own.name for own in lacking if own.parent not in lacking]:
            message = f"{cell.title} has no square for {in_prose(names, 'and')}"
            yield warning("empty-cell", message, cell.pos, "write $FAIL if there is no such form")


# ---- Rows --------------------------------------------------------------------------------------


def _given_before(table: Table, ruleset: RuleSet, lexicon: Lexicon) -> set[str]:
    """The features that a word may get from anything but the slots of this table."""
    own_rules = [rule for rule in ruleset.mc if not rule.origin]
    items = [item for rule in own_rules for item in rule.results]
    items += (item for rule in ruleset.unlisted for item in rule.results)
    items += lexicon.categorizations()
    pairs = [pair for item in items for pair in item.features]
    pairs += (pair for rule in ruleset.an for affix in rule.affixes for pair in affix.gives)
    for other, slot in ((own, slot) for own in ruleset.grammar.tables for slot in own.slots):
        for name, cell in slot.cells.items():
            if cell.meaning.becomes in table.labels:
                pairs += other.given(slot, name)
    return {feature for feature, _ in pairs}


def _later_affixes(table: Table, number: int, ruleset: RuleSet) -> set[str]:
    """Those that may stand next beyond an affix of this slot."""
    slots = table.slots[number + 1 :]
    cells = (cell for slot in table.slots[number:] for cell in slot.cells.values())
    if any(cell.meaning.becomes for cell in cells):
        slots = [slot for other in ruleset.grammar.tables for slot in other.slots]
    same_side = (slot for slot in slots if slot.is_prefix == table.slots[number].is_prefix)
    by_hand = {affix.name for rule in ruleset.an if not rule.origin for affix in rule.affixes}
    return by_hand.union(*(slot.cells for slot in same_side))


def _idle_rows(table: Table, ruleset: RuleSet, lexicon: Lexicon) -> Iterator[Diagnostic]:
    given_before = _given_before(table, ruleset, lexicon)
    cells = [cell for slot in table.slots for cell in (*slot.cells.values(), slot.empty) if cell]
    of_table = {feature for cell in cells for feature, _ in cell.meaning.features}
    known = (of_table | {slot.title for slot in table.slots}) - given_before
    for number, slot in enumerate(table.slots):
        later = _later_affixes(table, number, ruleset)
        written: dict[object, list[Row]] = {}
        for row in (row for row in slot.rows if not row.is_gap):
            written.setdefault((row.pos, row.title), []).append(row)
        for rows in written.values():
            with suppress(LimitError), limits.allowance():
                faults = [
                    _fault(row, table, number, known) or fault_of_shape(row, slot.is_prefix, later)
                    for row in rows
                ]
                if all(faults):
                    message = f"{rows[0].title} never applies"
                    yield warning("never-applies", message, rows[0].pos, faults[0])


def _fault(row: Row, table: Table, number: int, known: set[str]) -> str:
    """Why no word passes the tests of this row. Empty if one may."""
    slot = table.slots[number]
    cell = slot.cells[row.affix.name]
    classes: list[InflectionClass | None] = [*table.classes.values()] or [None]
    served = [own for own in classes if row in cell.rows_for(own)]
    fillings = [filling for own in served for filling in slot.fillings(row, own)]
    if not fillings:
        return f"it is the same as {row.same_as}, which has no form" if row.same_as else ""
    if row.affix.test.labels and set(row.affix.test.labels).isdisjoint(table.labels):
        return f"it is for another category than {in_prose(table.labels, 'or')}"
    earlier = table.slots[:number]
    if any(_may_attach(rows, earlier, known) for rows in {own.rows for own in fillings}):
        return ""
    if row.unless and not row.affix.conditions:
        return "the rows before it leave nothing to its $ELSE"
    if row.same_as and _may_attach((row,), earlier, known):
        return f"no word passes both its tests and those of {row.same_as}"
    return "no word that comes to this slot passes its $IF"


def _may_attach(rows: tuple[Row, ...], earlier: list[Slot], known: set[str]) -> bool:
    """Of features other than the ``known``, a stem may have any value, or none."""
    tests = [test for row in rows for own in (row.affix.conditions, *row.unless) for test in own]
    if not tests or any(test.feature.startswith("$") for test in tests):
        return True
    asked = {test.feature for test in tests}
    for slot in earlier:  # what an empty slot gives depends on these
        if slot.empty and not asked.isdisjoint(dict(slot.empty.meaning.features)):
            asked |= {slot.title, *dict(slot.empty.meaning.features)}
    states = set(_at_the_start(sorted(asked - known), tests))
    for slot in (slot for slot in earlier if _gives_any(slot, asked)):
        states = {new for state in states for new in _after(state, slot, asked)}
    return any(all(passes_tests(row, state, earlier) for row in rows) for state in states)


def _gives_any(slot: Slot, features: set[str]) -> bool:
    given = (feature for cell in slot.cells.values() for feature, _ in cell.meaning.features)
    return slot.title in features or not features.isdisjoint(given)


def _at_the_start(features: list[str], tests: list[Condition]) -> Iterator[Features]:
    choices = [
        {"", _OTHER, *(value for test in tests if test.feature == name for value in test.values)}
        for name in features
    ]
    for values in product(*choices):
        limits.spend()
        yield tuple((name, value) for name, value in zip(features, values, strict=True) if value)


def _after(state: Features, slot: Slot, asked: set[str]) -> Iterator[Features]:
    limits.spend(steps=len(slot.cells))
    if not slot.is_required or slot.title in dict(state):
        yield state
    for name, cell in slot.cells.items():
        if not cell.meaning.becomes:
            given = (*cell.meaning.features, (slot.title, name))
            yield tuple(sorted(merge(tuple(own for own in given if own[0] in asked), state)))


def _joints_in_shapes(grammar: Grammar) -> Iterator[Diagnostic]:
    """``("ke" + "an")`` is no circumfix."""
    rows = (row for table in grammar.tables for slot in table.slots for row in slot.rows)
    for pos in dict.fromkeys(part.pos for row in rows for part in row.shape):
        if pos.line and pos.text == "+":
            hint = 'a circumfix is a row in a slot on each side; for the sign, write "+"'
            yield warning("never-matches", "+ is a letter here", pos, hint)


def _marks_of_no_entry(ruleset: RuleSet, lexicon: Lexicon) -> Iterator[Diagnostic]:
    """A line's ``$STEM`` test of a feature that only affixes give says the same of every word."""
    grammar = ruleset.grammar
    entries = [*lexicon.categorizations()]
    entries += (item for rule in ruleset.unlisted for item in rule.results)
    of_entries = {feature for item in entries for feature, _ in item.features}
    slots = [slot for table in grammar.tables for slot in table.slots]
    of_rows = {slot.title for slot in slots}
    for cell in (cell for slot in slots for cell in slot.cells.values()):
        of_rows.update(feature for feature, _ in cell.meaning.features)
    for change in (*grammar.changes.values(), *grammar.sounds):
        asked = ((test.feature, line.pos) for line in change.lines for test in line.conditions)
        for feature, pos in dict.fromkeys(asked):
            if feature in of_rows and feature not in of_entries:
                message = f"this line tests the entry, and only rows give {feature}"
                hint = "name a $CHANGE in a row with $IF; or for the first affix alone, use $BARE"
                yield warning("likely-typo", message, pos, hint)


# ---- Cycles ------------------------------------------------------------------------------------


def _silent_cycles(rules: AnalysisRules, lexicon: Lexicon) -> Iterator[Diagnostic]:
    """Affixes with no letters that lead from a category back to it. A word must confirm it."""
    grammar = rules.ruleset.grammar
    reported: set[Cell] = set()
    for table in grammar.tables:
        cycle = _way_back(table, grammar)
        if not cycle or not reported.isdisjoint(cycle):
            continue
        stems = [*islice(lexicon.listings, _PROBES), "a"]
        if any(_runs_away(rules, stem) for stem in stems):
            reported.update(cycle)
            names = " → ".join(cell.title for cell in (*cycle, cycle[0]))
            message = f"affixes with no letters go round without end: {names}"
            hint = "give one of them letters, or let it make a category that does not lead back"
            yield warning("endless-loop", message, cycle[0].pos, hint)


def _runs_away(rules: AnalysisRules, key: str) -> bool:
    try:
        rules.decompose(key)
    except LimitError:
        return True
    return False


def _way_back(start: Table, grammar: Grammar) -> tuple[Cell, ...]:
    """The shortest."""
    ways: list[tuple[Table, tuple[Cell, ...]]] = [(start, ())]
    seen = set()
    for table, way in ways:
        for cell in _silent_exits(table):
            target = grammar.table_of(cell.meaning.becomes)
            if target is start:
                return (*way, cell)
            if target and target not in seen:
                seen.add(target)
                ways.append((target, (*way, cell)))
    return ()


def _silent_exits(table: Table) -> Iterator[Cell]:
    """The cells that give another category, and that a word can come to with no letters more."""
    for slot in table.slots:
        silent = [cell for cell in slot.cells.values() if _is_silent(cell, slot, table)]
        yield from (cell for cell in silent if cell.meaning.becomes)
        if slot.is_required and all(cell.meaning.becomes for cell in silent):
            return


def _is_silent(cell: Cell, slot: Slot, table: Table) -> bool:
    classes: Iterable[InflectionClass | None] = table.classes.values() or [None]
    fillings = (
        one for own in classes for row in cell.rows_for(own) for one in slot.fillings(row, own)
    )
    shapes = (variant.left for filling in fillings for variant in variants(filling.rows[-1].shape))
    return any(all(part.width == 0 for part in shape) for shape in shapes)

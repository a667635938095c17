"""A slot, a row, a class or a change, in plain text for a hover.

A class is shown with its whole column, the squares that it has from other classes included.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from ..base.errors import Position, width
from ..model.categories import quote, show
from ..model.grammar.parts import Cell, Change, Grammar, InflectionClass, Row, Slot, Table
from ..model.patterns import Constituent, Letters
from ..notations.morph.formatting.columns import padded
from .tables import named_parts


def described(grammar: Grammar, kind: str, name: str) -> Iterator[str]:
    """Several tables may have a row of one name."""
    for place, change in enumerate(grammar.sounds, 1):
        if (kind, name) == ("SOUNDS", change.title):
            yield _change(f"{name}: sound change {place} of {len(grammar.sounds)}", change)
    if kind == "change" and name in grammar.changes:
        yield _change(f"{name}: a change that applies where it is named", grammar.changes[name])
    for table, part, steps in named_parts(grammar.tables):
        if steps != ((kind, name),):
            continue
        if isinstance(part, Slot):
            yield _slot(part, table)
        elif isinstance(part, InflectionClass):
            yield _class(part, table)
        else:
            yield _row(part)


def _change(heading: str, change: Change) -> str:
    return "\n".join([heading, *dict.fromkeys(f"  {_as_written(own.pos)}" for own in change.lines)])


def _slot(slot: Slot, table: Table) -> str:
    side = "prefix" if slot.is_prefix else "suffix"
    need = "a required" if slot.is_required else "an optional"
    place = f"{table.slots.index(slot) + 1} of {len(table.slots)} from the stem"
    return f"{slot.title}: {need} {side}, slot {place}\n  {' '.join(slot.cells)}"


def _class(own: InflectionClass, table: Table) -> str:
    slots = (table.slots[place] for place in table.slots_with_classes)
    cells = (pair for slot in slots for pair in slot.cells.items())
    squares = _in_columns((name, cell.rows_for(own)) for name, cell in cells)
    return f"{own.title}: {_as_written(own.pos)}\n{squares}"


def _row(cell: Cell) -> str:
    features = " ".join(show(*pair) for pair in cell.meaning.features)
    return f"{cell.title} {features}".rstrip() + f"\n{_in_columns(cell.columns.items())}"


def _in_columns(squares: Iterable[tuple[str, list[Row]]]) -> str:
    shapes = {name: ", or ".join(dict.fromkeys(map(_shape, rows))) for name, rows in squares}
    widest = max(map(width, shapes), default=0)
    return "\n".join(f"  {padded(name, widest)}  {own or '-'}" for name, own in shapes.items())


def _shape(row: Row) -> str:
    if row.is_gap:
        return "no form"
    shape = f"as {row.same_as}" if row.same_as else " ".join(map(_piece, row.shape)) or '""'
    tests = " ".join(map(str, row.affix.conditions))
    return f"{shape} if {tests}" if tests else shape


def _piece(part: Constituent) -> str:
    """A single letter too is shown small and in quotes, lest it pass for a name."""
    if isinstance(part, Letters):
        return quote(part.alphabet.decode(part.text), always=True)
    return str(part)


def _as_written(pos: Position) -> str:
    return pos.source.line(pos.line)[pos.column - 1 :][: pos.length]

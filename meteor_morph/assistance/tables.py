"""The names of ``[SLOTS]``: slots, classes and rows, alone or after the label of their table.

``N.CASE.LOC`` is three mentions: a category, a slot and an affix. Two tables may each have a slot
CASE, so the kind of a slot or a class says whose it is: "slot of N".
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from ..base.errors import Position
from ..model.grammar.parts import Cell, InflectionClass, Slot, Table
from ..model.ruleset import Mention, RuleSet
from ..notations.morph.includes import EDITS, split_sections
from ..notations.morph.syntax import Atom, Form, Group, head, keyword
from .entries import in_entries

_Part = Slot | InflectionClass | Cell
_Step = tuple[str, str]


class Named(NamedTuple):
    """A part of a table, under one of its names."""

    table: Table
    part: _Part
    steps: tuple[_Step, ...]
    """The kind and the name of what stands between the dots."""

    @property
    def spelling(self) -> str:
        return ".".join(name for _, name in self.steps)

    @property
    def kind(self) -> str:
        return self.steps[-1][0]

    def mentions(self, pos: Position) -> Iterator[Mention]:
        column = pos.column + (pos.length == len(self.spelling) + 2)  # after a quote
        for kind, name in self.steps:
            yield Mention(kind, name, pos._replace(column=column, length=len(name)), False)
            column += len(name) + 1


def named_parts(tables: Iterable[Table]) -> Iterator[Named]:
    """Of those that are spelt alike, the one that an edit means comes first."""
    for table in tables:
        full = ("category", table.title)
        slots = {slot: (f"slot of {table.title}", _own_name(slot, table)) for slot in table.slots}
        classes = {own: (_class_of(table), name) for name, own in table.classes.items()}
        cells = {cell: ("affix", name) for slot in slots for name, cell in slot.cells.items()}
        for slot, step in slots.items():
            yield Named(table, slot, (full, step))
            for cell in slot.cells.values():
                yield Named(table, cell, (full, step, cells[cell]))
        for own, step in classes.items():
            yield Named(table, own, (full, step))
        parts: list[tuple[_Part, _Step]] = [*cells.items(), *slots.items(), *classes.items()]
        for part, step in parts:
            yield Named(table, part, (step,))
            yield from (Named(table, part, (("category", own), step)) for own in table.labels)


def _own_name(slot: Slot, table: Table) -> str:
    return slot.title.removeprefix(f"{table.title}.")


def _class_of(table: Table) -> str:
    return f"class of {table.title}"


class TableNames:
    """``tables`` are the rule set's own, and then those that it has edited, as they were."""

    def __init__(self, rules: RuleSet, tables: Sequence[Table]) -> None:
        self.rules = rules
        self.tables = tables
        self.by_spelling: dict[str, list[Named]] = {}
        for named in named_parts(tables):
            self.by_spelling.setdefault(named.spelling, []).append(named)
        self.slots = {slot.pos: slot for table in rules.grammar.tables for slot in table.slots}
        self.kinds = {mention.pos: mention.kind for mention in rules.mentions}
        self.table_at: dict[Position, Table] = {}
        """Whose class an atom would name."""

    def mentions(self) -> Iterator[Mention]:
        """All those of the rule set."""
        for source in self.rules.sources:
            yield from in_entries(source, self.rules)
            for form in split_sections(source, [])["SLOTS"]:
                yield from self._in_edit(form) if head(form) in EDITS else self._in_table(form)
        yield from self._as_read()

    def _in_table(self, form: Group) -> Iterator[Mention]:
        for table in self.rules.grammar.tables:
            if table.pos == form.pos:
                yield from self._inside(form, table)

    def _in_edit(self, form: Group) -> Iterator[Mention]:
        for item in form.items[1:]:
            if isinstance(item, Group):
                yield from self._in_table(item)
            elif named := self._target(item):
                yield from named.mentions(item.pos)
                yield from self._inside(form, named.table)

    def _target(self, atom: Atom) -> Named | None:
        """None if it names a whole table or a change, which the reader has mentioned."""
        if self.kinds.get(atom.pos) in ("category", "change", "SOUNDS"):
            return None
        found = self.by_spelling.get(self.rules.alphabet.name(atom.text), [])
        is_short = all(len(named.steps) == 1 for named in found)
        rows = [named for named in found if named.kind == "affix" and is_short]
        return next(iter(rows or found), None)

    def _inside(self, form: Form, table: Table) -> Iterator[Mention]:
        if isinstance(form, Atom):
            self.table_at[form.pos] = table
            return
        if (slot := self.slots.get(form.pos)) and isinstance(name := form.items[0], Atom):
            yield Mention(f"slot of {table.title}", _own_name(slot, table), name.pos, True)
        if head(form) == "$BECOMES" and len(form.items) > 1:
            table = self.rules.grammar.table_of(keyword(form.items[1])) or table
        for item in form.items:
            yield from self._inside(item, table)

    def _as_read(self) -> Iterator[Mention]:
        """A slot is a label in AN too, and a feature whose values are its rows."""
        by_title = {slot.title: slot for table in self.tables for slot in table.slots}
        rows: Iterable[str] = ()
        for mention in self.rules.mentions:
            kind, name, pos, _ = mention
            if kind == "feature":
                rows = by_title[name].cells if name in by_title else ()
            if kind in ("feature", "AN") and name in by_title:
                yield from self.by_spelling[name][0].mentions(pos)
            elif kind == "value" and name in rows:
                yield Mention("affix", name, pos, False)
            elif kind == "class" and (table := self.table_at.get(pos) or self._table_with(name)):
                yield mention._replace(kind=_class_of(table))
            else:
                yield mention

    def _table_with(self, name: str) -> Table | None:
        return next((table for table in self.tables if name in table.classes), None)

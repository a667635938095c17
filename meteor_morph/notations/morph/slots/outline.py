"""A table as a tree of its lists, with the copies of each ``$FOR``, and as variants edit it.

``($AFTER LOC (ESS …))`` puts a row after the rows of (LOC), in whichever table has them.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import islice
from typing import NamedTuple

from ....base import limits
from ....base.errors import error, suggest
from ....model.patterns import Half
from ....model.ruleset import Mention
from ..includes import TableEdit
from ..reading.rules import RuleReader
from ..syntax import Atom, Form, Group, head, lists_among


@dataclass(eq=False)
class Node:
    """A table holds slots and classes. A slot holds rows and ``$CLASSES``, which hold rows."""

    form: Group
    inside: list[Node] = field(default_factory=list)


class _Named(NamedTuple):
    """What an edit may name."""

    kind: str
    full_name: str
    node: Node
    around: tuple[Node, ...]
    """The nodes that it lies in, from its table inward."""


def copies(reader: RuleReader, forms: Iterable[Form], what: str, example: str) -> Iterator[Group]:
    """These lists, with the copies of each ``$FOR``."""
    for form in forms:
        if not isinstance(form, Group):
            raise error(f"{what} belongs here", form.pos, f"as in {example}")
        reader.written_out = 0
        made = [copy for _, copy in islice(reader.copies(form), limits.COPIES + 1)]
        if len(made) > limits.COPIES:
            raise error(f"$FOR makes more than {limits.COPIES} rows", form.pos, code="limit")
        limits.spend(steps=reader.written_out + 10 * len(made))
        yield from made


def billed_half(reader: RuleReader, form: Form) -> Half:
    """A left half, which may be empty. It costs what it has when written out."""
    limits.spend()
    reader.written_out = 0
    half = reader.left(form, 0)
    limits.spend(steps=reader.written_out)
    return half


class Outliner:
    def __init__(self, reader: RuleReader) -> None:
        self.reader = reader

    def table(self, form: Group) -> Node:
        return Node(form, self._slots(lists_among(form.items[1:])))

    def _slots(self, forms: list[Group]) -> list[Node]:
        return [
            Node(form, [] if head(form) == "$CLASS" else self._rows(_rows_of(form)))
            for form in copies(self.reader, forms, "a slot", "(NUMBER …)")
        ]

    def _rows(self, forms: Iterable[Form]) -> list[Node]:
        return [
            Node(form, self._rows(form.items[2:]) if head(form) == "$CLASSES" else [])
            for form in copies(self.reader, forms, "a row", '(PL ("ler") (NUM PL))')
        ]

    def edit(self, edit: TableEdit, tables: list[Node]) -> None:
        """All the rows of an affix go together."""
        found = self._find(edit.target, tables)
        anchor = found[-1] if edit.action == "$AFTER" else found[0]
        is_row = anchor.kind == "affix"
        siblings = anchor.around[-1].inside
        place = siblings.index(anchor.node) + (edit.action == "$AFTER")
        siblings[place:place] = self._rows(edit.new) if is_row else self._slots(edit.new)
        if edit.action in ("$DROP", "$REPLACE"):
            for named in found:
                _remove(named.node, named.around)

    def _find(self, target: Atom, tables: list[Node]) -> list[_Named]:
        """Where a row and a slot have one name, NEG is the row and V.NEG the slot."""
        name = self.reader.alphabet.name(target.text)
        named: dict[str, list[_Named]] = {}
        for table in tables:
            for own, short, qualified in self._names(table):
                for spelling in {own.full_name, short, *qualified}:
                    named.setdefault(spelling, []).append(own)
        if name not in named:
            hint = suggest(name, named)
            message = f"no table, slot, row, class or change is named {name}"
            raise error(message, target.pos, hint, "undefined-name")
        exact = [own for own in named[name] if own.full_name == name]
        rows = [own for own in named[name] if own.kind == "affix"]
        found = exact or rows or named[name]
        if len(full_names := dict.fromkeys(own.full_name for own in found)) > 1:
            hint = "write " + " or ".join(full_names)
            raise error(f"several have the name {name}", target.pos, hint, "duplicate-name")
        if found[0].kind != "slot" and self._name(found[0].node.form, found[0].kind) == name:
            self.reader.mentions.append(Mention(found[0].kind, name, target.pos, False))
        return found

    def _names(self, table: Node) -> Iterator[tuple[_Named, str, list[str]]]:
        """Each with its own name, and with that after each label of its table."""
        first = table.form.items[:1]
        choices = first[0].items[1:] if first and isinstance(first[0], Group) else first
        labels = [self.reader.alphabet.name(own.text) for own in choices if isinstance(own, Atom)]
        for node in table.inside if labels else ():
            kind = "class" if head(node.form) == "$CLASS" else "slot"
            name = self._name(node.form, kind)
            slot = _Named(kind, f"{labels[0]}.{name}", node, (table,))
            yield slot, name, [f"{label}.{name}" for label in labels]
            for row, around in _rows_in(node, (table,)):
                name = self._name(row.form, "affix")
                own = _Named("affix", f"{slot.full_name}.{name}", row, around)
                yield own, name, [f"{label}.{name}" for label in labels]

    def _name(self, form: Group, kind: str) -> str:
        first = form.items[1:2] if kind == "class" else form.items[:1]
        return "".join(
            self.reader.alphabet.name(own.text) for own in first if isinstance(own, Atom)
        )


def _rows_of(slot: Group) -> list[Group]:
    return [form for form in lists_among(slot.items[1:]) if head(form) != "$IF"]


def _rows_in(node: Node, around: tuple[Node, ...]) -> Iterator[tuple[Node, tuple[Node, ...]]]:
    for inner in node.inside:
        if head(inner.form) == "$CLASSES":
            yield from _rows_in(inner, (*around, node))
        else:
            yield inner, (*around, node)


def _remove(node: Node, around: tuple[Node, ...]) -> None:
    """A slot goes with its last row."""
    *outer, parent = around
    parent.inside.remove(node)
    if outer and not parent.inside:
        _remove(parent, tuple(outer))

"""A table of ``[SLOTS]`` as a clause, which holds slots, which hold rows, which hold squares."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ...clauses import Clause
from ..slots.outline import Node
from ..syntax import Atom, Form, Group, head, keyword, written
from .lists import clause_of, holding, holding_at, with_copies


class Squares(Group):
    """Those of one row, each in a list with the name of its column."""


def _parted(form: Group, depth: int) -> tuple[list[Form], list[Group]]:
    """The items of a table, a slot or a ``$CLASSES`` that are its own, and the lists inside it."""
    fixed = 2 if head(form) == "$CLASSES" else 1
    own = list(form.items[:fixed])
    inner = []
    for item in form.items[fixed:]:
        if isinstance(item, Group) and not (depth == 1 and head(item) == "$IF"):
            inner.append(item)
        else:
            own.append(item)
    return own, inner


def written_out(node: Node, depth: int) -> Group:
    holds_lists = depth == 0 or node.inside
    if not holds_lists:
        return node.form
    own, _ = _parted(node.form, depth)
    inner = (written_out(child, depth + 1) for child in node.inside)
    return node.form._replace(items=(*own, *inner))


def _name(form: Form) -> str:
    """Of ``($OR N ADJ)``, the first."""
    return form.text if isinstance(form, Atom) else _name(form.items[1])


def table_clause(form: Group) -> Clause:
    own, inner = _parted(form, 0)
    label = _name(own[0]).upper()
    clause = replace(clause_of("SLOTS", form, label, label), kind="table")
    clause = holding(clause, own, [_slot(item, label) for item in inner])
    if clause.holder:  # a table may stand with no slot
        around = clause.holder.around
        bare = form._replace(items=tuple(own))
        clause.holder = clause.holder._replace(around=lambda forms: around(forms) or bare)
    return clause


def _slot(form: Group, label: str) -> Clause:
    if head(form) == "$FOR":
        return with_copies(clause_of("SLOTS", form, f"{label} $FOR"))
    if head(form) == "$CLASS":
        title = f"{label}.{_name(form.items[1]).upper()}"
        clause = clause_of("SLOTS", form, title, f"$CLASS {_name(form.items[1]).upper()}")
        return replace(clause, kind="class", defines=_name(form.items[1]))
    own, inner = _parted(form, 1)
    title = f"{label}.{_name(own[0]).upper()}"
    clause = replace(clause_of("SLOTS", form, title, _name(own[0]).upper()), kind="slot")
    return holding(clause, own, [_row(item, title, ()) for item in inner])


def columns_of(names: Form) -> Sequence[Form]:
    return names.items if isinstance(names, Group) else [names]


def _row(form: Group, slot: str, columns: Sequence[Form]) -> Clause:
    if head(form) == "$FOR":
        return with_copies(clause_of("SLOTS", form, f"{slot} $FOR"))
    if head(form) == "$CLASSES":
        own, inner = _parted(form, 2)
        clause = clause_of("SLOTS", form, f"{slot} $CLASSES", written(own[1]))
        clause.kind = "$CLASSES"
        return holding(clause, own, [_row(item, slot, columns_of(own[1])) for item in inner])
    name = _name(form.items[0])
    title = f"{slot} is empty" if head(form) == "$ELSE" else f"{slot} {name}"
    clause = clause_of("SLOTS", form, title, name.upper())
    shape = form.items[1]
    if not (columns and isinstance(shape, Group)):
        return clause
    squares = [
        replace(
            clause,
            title=f"{title} of {keyword(column)}",
            said=f"{written(column)} {written(square)}",
            form=shape._replace(items=(column, square)),
            key=written(column),
        )
        for column, square in zip(columns, shape.items, strict=True)
    ]
    tagged = Squares(tuple(square.form for square in squares), shape.start, shape.end)
    clause.form = form._replace(items=(form.items[0], tagged, *form.items[2:]))
    clause = holding_at(clause, 1, squares)
    assert clause.holder
    said = " ".join([clause.holder.said, *sorted(square.said for square in squares)])
    return replace(clause, said=said, holder=clause.holder._replace(is_ordered=False))

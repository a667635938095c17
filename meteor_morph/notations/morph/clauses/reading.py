"""From any mix of the clauses of two rule sets back to a rule set."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from ....base.errors import Source
from ....model.ruleset import RuleSet
from ..builder import read_sections
from ..includes import Place, Sections
from ..syntax import Atom, Form, Group, head, keyword
from .tables import Squares, columns_of


def read_clauses(
    new: RuleSet,
    files: list[Source],
    lone: set[Path | None],
    forms: list[Any],
    names: Mapping[str, str],
) -> RuleSet:
    sections: Sections = defaultdict(list)
    second_edition = set(lone)
    for section, content in forms:
        if section == "EDITION":
            second_edition.update(file.path for file in content)
        else:
            sections[section] = [_settled_place(place, names) for place in content]
    marked = {file for file in files if file.path in second_edition}
    return read_sections(new.name, files, sections, marked)


def _settled_place(place: Place, names: Mapping[str, str]) -> Place:
    return replace(place, form=_settled(place.form, names)) if place.form else place


def _settled(form: Group, names: Mapping[str, str]) -> Group:
    """With these names for those, and with each square under its column."""
    items: list[Form] = []
    for item in form.items:
        if isinstance(item, Group):
            items.append(_settled(item, names))
        elif item.text in names and not item.quoted:
            items.append(item._replace(text=names[item.text]))
        else:
            items.append(item)
    if head(form) == "$CLASSES":
        items[2:] = [_under(columns_of(items[1]), row) for row in items[2:]]
    return form._replace(items=tuple(items))


def _under(columns: Sequence[Form], row: Form) -> Form:
    """A column for which the row has no square gets a gap."""
    match row:
        case Group(items=(name, Squares() as shape, *rest)):
            couples = (item.items for item in shape.items if isinstance(item, Group))
            squares = {keyword(column): square for column, square in couples}
            gap = Atom("$FAIL", shape.start)
            in_order = tuple(squares.get(keyword(column), gap) for column in columns)
            return row._replace(items=(name, Group(in_order, shape.start, shape.end), *rest))
    return row

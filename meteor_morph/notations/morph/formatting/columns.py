"""Columns inside ``[SLOTS]`` and ``[SOUNDS]``: squares under their classes, and arrows in a line::

    ($CLASSES (ROSA HORTUS)
      (NOM.SG (a    "us")   (CASE NOM))
      (GEN.SG ("ae" i)      (CASE GEN)))

What is aligned becomes one atom with its padding, so that ``layout`` never breaks it.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from itertools import zip_longest

from ....base.errors import width
from .outline import Node

_ROW_INDENT = 2
_ARROW = ">"


def padded(text: str, size: int) -> str:
    return text + " " * (size - width(text))


def with_classes_in_columns(node: Node) -> Node:
    if not node.items:
        return node
    node = replace(node, items=list(map(with_classes_in_columns, node.items)))
    return _table_of_classes(node) if node.keyword == "$CLASSES" and _has_squares(node) else node


def _has_squares(row: Node) -> bool:
    """Does it start with a name and a list, which were typed on one line?"""
    kinds = [item.kind for item in row.items[:2]]
    return kinds == ["atom", "list"] and row.items[1].is_one_line and not row.items[1].newlines


def _is_row(node: Node) -> bool:
    return _has_squares(node) and not node.keyword.startswith("$")


def _table_of_classes(table: Node) -> Node:
    keyword, _, *below = table.items
    rows = list(filter(_is_row, below))
    columns = zip_longest(*(own.items[1].items for own in (table, *rows)), fillvalue=Node("atom"))
    widths = [max(width(square.flat) for square in column) for column in columns]
    longest_name = max((width(row.items[0].text) for row in rows), default=0)
    names_end = max(width(keyword.text), _ROW_INDENT + longest_name)
    items = [_name_and_squares(table, names_end, widths, is_followed=False)]
    for item in below:
        if _is_row(item):
            rest = item.items[2:]
            start = _name_and_squares(item, names_end - _ROW_INDENT, widths, bool(rest))
            item = replace(item, items=[start, *rest])
        items.append(_on_its_own_line(item))
    return replace(table, items=items)


def _name_and_squares(row: Node, name_width: int, widths: Sequence[int], is_followed: bool) -> Node:
    name, squares = row.items[:2]
    cells = (padded(own.flat, size) for own, size in zip(squares.items, widths, strict=False))
    text = "(" + " ".join(cells).rstrip(" ") + ")"
    if is_followed:
        text = padded(text, sum(widths) + len(widths) + 1)
    return replace(name, text=f"{padded(name.text, name_width)} {text}")


def _on_its_own_line(node: Node) -> Node:
    if node.kind != "list" or node.newlines or node.is_pinned:
        return node
    return replace(node, newlines=1)


def with_arrows_in_line(node: Node, room: int) -> Node:
    """Of the lines of a change that is written on several. ``room`` is the width of the page."""
    if node.is_one_line or not node.items:
        return node
    room -= _ROW_INDENT + 1  # for the bracket that may close the change
    lefts = {
        place: left
        for place, line in enumerate(node.items)
        if (left := _left_of_arrow(line)) and line.newlines and width(line.flat) <= room
    }
    widest = max(map(width, lefts.values()), default=0)
    items = [with_arrows_in_line(item, room) for item in node.items]
    for place, left in lefts.items():
        line = items[place]
        if width(line.flat) + widest - width(left) <= room:
            start = replace(line.items[0], kind="atom", text=padded(left, widest), items=[])
            items[place] = replace(line, items=[start, *line.items[_place_of_arrow(line) :]])
    return replace(node, items=items)


def _place_of_arrow(line: Node) -> int:
    return next((place for place, item in enumerate(line.items) if item.text == _ARROW), 0)


def _left_of_arrow(line: Node) -> str:
    left = line.items[: _place_of_arrow(line)] if line.is_one_line else []
    return " ".join(item.flat for item in left)

"""Fitting a table to a printed page, by an estimate of the width of its letters.

Cells with several forms are wrapped first. A table that is still too wide is cut into parts.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ...base.errors import width
from .tables import PaperTable, Row, printable

# In points, as in an article of 10 points. The letters are of a generous average width.
_TEXT_WIDTH = 345
_SLACK = 4
_PADDING = 12
_ITALIC = 5.3
_SMALL_CAPITAL = 5.8
_WIDEST_LABEL = 150

_SHORT = 25
"""The most lines of a table that is kept on one page."""


def _label_width(table: PaperTable) -> float:
    return max(width(printable(row.label)) for row in table.rows) * _SMALL_CAPITAL


def _cell_width(words: Sequence[str]) -> float:
    return width(printable(", ".join(words))) * _ITALIC


def _column_widths(table: PaperTable) -> list[float]:
    widths = []
    for place, label in enumerate(table.columns):
        widest_cell = max(_cell_width(row.cells[place]) for row in table.rows)
        widths.append(max(widest_cell, width(printable(label)) * _SMALL_CAPITAL))
    return widths


def _room(table: PaperTable) -> float:
    """What the labels of the rows leave for the columns, with their padding."""
    return _TEXT_WIDTH - _SLACK - min(_label_width(table), _WIDEST_LABEL) - _PADDING


def _wrapped_widths(table: PaperTable) -> list[float]:
    """The least that each column needs, if a cell may have a line for each form."""
    widths = []
    for place, label in enumerate(table.columns):
        words = [f"{word}," for row in table.rows for word in row.cells[place]]
        widest_word = max((_cell_width([word]) for word in words), default=0)
        widths.append(max(widest_word, width(printable(label)) * _SMALL_CAPITAL))
    return list(map(min, widths, _column_widths(table)))


def narrow_parts(table: PaperTable) -> Iterator[PaperTable]:
    """Each has as many of the columns as fit, and the rows that have a form in them."""
    room = _room(table)
    runs: list[list[int]] = [[]]
    used = 0.0
    for place, needed in enumerate(_wrapped_widths(table)):
        if runs[-1] and used + needed + _PADDING > room:
            runs.append([])
            used = 0
        runs[-1].append(place)
        used += needed + _PADDING
    for number, places in enumerate(runs, 1):
        part = f", part {number} of {len(runs)}" if len(runs) > 1 else ""
        rows = [Row(row.label, [row.cells[place] for place in places]) for row in table.rows]
        yield table._replace(
            title=table.title._replace(ending=table.title.ending + part),
            columns=[table.columns[place] for place in places],
            rows=[row for row in rows if any(row.cells)],
        )


def _allotted_widths(table: PaperTable) -> list[float]:
    """Each column gets the least that it needs, and a share of the rest as far as it wants more."""
    room = _room(table) - _PADDING * len(table.columns)
    natural = _column_widths(table)
    if sum(natural) <= room:
        return natural
    least = _wrapped_widths(table)
    if sum(least) >= room:
        return [own * room / sum(least) for own in least]
    share = (room - sum(least)) / (sum(natural) - sum(least))
    return [low + (high - low) * share for low, high in zip(least, natural, strict=True)]


def wrapping(table: PaperTable) -> list[float | None]:
    """For the labels and for each column, its share of the line; None if it need not wrap."""
    shares = [_WIDEST_LABEL / _TEXT_WIDTH if _label_width(table) > _WIDEST_LABEL else None]
    for allotted, natural in zip(_allotted_widths(table), _column_widths(table), strict=True):
        shares.append(allotted / _TEXT_WIDTH if allotted < natural else None)
    return shares


def is_long(label: str) -> bool:
    return width(printable(label)) * _SMALL_CAPITAL > _WIDEST_LABEL


def is_short(table: PaperTable) -> bool:
    widths = _allotted_widths(table)
    lines = 0
    for row in table.rows:
        cells = zip(row.cells, widths, strict=True)
        wrapped = [len(words) for words, room in cells if _cell_width(words) > room]
        lines += max(wrapped, default=1)
    return lines <= _SHORT

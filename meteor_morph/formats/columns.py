"""Finding the header of a table, and what each of its columns holds.

A header that says *Form* and *Analysis* names the columns ``word`` and ``decomposition``.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from typing import NamedTuple

from ..base.errors import Diagnostic, MorphError, Position, closest, error, one_slip, warning
from .tables import Row

Titles = Mapping[str, tuple[str, ...]]
"""For each column, what a header may call it, best first. The first column is required."""

COMMENT = "comment"
"""The column that is there for people alone. A table may have several."""
REMARKS = ("comment", "comments", "note", "notes", "remark", "remarks")
_TITLE_ROWS = 10


class Sheet(NamedTuple):
    columns: Mapping[str, int]
    rows: list[Row]
    header: Row | None
    titles: Titles

    def cell(self, row: Row, column: str) -> str:
        return row.cell(self.columns.get(column))

    def spare(self) -> list[int]:
        """The places of the columns that hold something, and that nothing reads."""
        filled = {
            at
            for row in self.rows
            if len(row.cells) > 1
            for at, cell in enumerate(row.cells)
            if cell
        }
        remarks = self.titles.get(COMMENT, ())
        places = sorted(filled - set(self.columns.values()))
        return [at for at in places if _title(self.title(at)) not in remarks]

    def title(self, at: int) -> str:
        return self.header.cell(at) if self.header else ""

    def name(self, at: int) -> str:
        return f"the column {self.title(at)}" if self.title(at) else f"column {at + 1}"

    def pos(self, at: int) -> Position:
        """Of a column's title, or of its first cell."""
        rows = (self.header, *self.rows)
        return next(row for row in rows if row and row.cell(at)).pos(at)

    def warnings(self) -> Iterator[Diagnostic]:
        for at in self.spare():
            meant = _column(self.title(at), self.titles)
            hint = "the columns are " + ", ".join(self.titles)
            if meant:
                hint = f"{self.name(self.columns[meant])} is read in its place"
            yield warning("ignored-column", f"{self.name(at)} is ignored", self.pos(at), hint)

    def refuse_near_misses(self) -> None:
        """A misspelt title would take its column out of every verdict."""
        if not self.header:
            return
        unused: list[str] = []
        for column, titles in self.titles.items():
            if column not in self.columns and column != COMMENT:
                unused += titles
        faults = []
        for at, cell in enumerate(self.header.cells):
            if _column(cell, self.titles):
                continue
            if meant := _nearly(_title(cell), unused):
                hint = f"did you mean {meant}?"
                faults.append(
                    Diagnostic(f"no column is named {cell}", self.pos(at), hint, "column")
                )
        if faults:
            raise MorphError(*faults)


def read_sheet(
    rows: list[Row], titles: Titles, order: tuple[str, ...], is_data: Callable[[Row], bool]
) -> Sheet:
    """The rows under the header, less any title above it. With none, columns are in ``order``.

    A row that names two columns is a header. So is one that names one, unless it ``is_data``.
    """
    for index, row in enumerate(rows[:_TITLE_ROWS]):
        named = _named(row, titles)
        if len(named) > 1 or (named and not is_data(row)):
            below = [lower for lower in rows[index + 1 :] if lower.cells != row.cells]
            sheet = Sheet(_places(row, titles), below, row, titles)
            if (required := next(iter(titles))) not in sheet.columns:
                sheet.refuse_near_misses()
                hint = "call one " + " or ".join(titles[required][:3])
                raise error(f"no column holds the {required}", row.pos(), hint, "column")
            return sheet
        if len(row.cells) > 1 and not _has_group_titles(rows[index : index + 2], titles):
            break
    return Sheet({column: at for at, column in enumerate(order)}, rows, None, titles)


def _has_group_titles(pair: list[Row], titles: Titles) -> bool:
    """``Input,,Expected`` over a header: a title that spans columns leaves empty cells."""
    if len(pair) < 2:
        return False
    upper, lower = pair
    return "" in upper.cells and len(_named(lower, titles)) > 1


def _named(row: Row, titles: Titles) -> set[str]:
    """The columns that its cells name."""
    return {column for cell in row.cells if (column := _column(cell, titles))}


def _title(cell: str) -> str:
    return " ".join(cell.lower().replace("_", " ").removeprefix("#").split())


def _column(cell: str, titles: Titles) -> str | None:
    return next((column for column, known in titles.items() if _title(cell) in known), None)


def _places(header: Row, titles: Titles) -> dict[str, int]:
    cells = list(map(_title, header.cells))
    found = {
        column: [cells.index(title) for title in known if title in cells]
        for column, known in titles.items()
    }
    return {column: places[0] for column, places in found.items() if places}


def _nearly(title: str, known: list[str]) -> str | None:
    """Stricter than other hints, since it stops the run: *markers* is no slip for *marks*."""
    return next(
        (known_title for known_title in known if one_slip(title, known_title)),
        closest(title, known, 0.85),
    )

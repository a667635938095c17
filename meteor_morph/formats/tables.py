"""Rows of cells, from TSV or from CSV as spreadsheets save it."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterator
from typing import NamedTuple

from ..errors import Position, Source, error

_FORMULA = re.compile(r"[=+@\t\r]|-.")


class Row(NamedTuple):
    cells: list[str]
    source: Source
    line: int

    def pos(self, index: int = 0) -> Position:
        cell = self.cell(index)
        text = self.source.line(self.line)
        start = text.find(self.cells[0]) + len(self.cells[0]) if index else 0
        return Position(self.source, self.line, max(text.find(cell, start), 0) + 1, len(cell))

    def cell(self, index: int | None) -> str:
        return self.cells[index] if index is not None and index < len(self.cells) else ""


def safe_cell(text: str) -> str:
    """Text that a spreadsheet will not run as a formula. ``read_rows`` takes the mark off again."""
    if not text.isalpha():
        text = re.sub(r"[\t\r\n]", " ", text)
        if _FORMULA.match(text) or text.startswith("#"):
            return "'" + text
        if text.startswith('"'):
            return '"' + text.replace('"', '""') + '"'
    return text


def _plain(cell: str) -> str:
    cell = cell.strip()
    return cell[1:] if re.match(r"'[-=+@#]", cell) else cell


def delimiter_of(source: Source) -> str | None:
    """A tab if there is one. A comma or semicolon needs a ``.csv`` name, or to be on most lines."""
    if declared := re.match(r'"?sep=(.)"?\n', source.text):
        return declared[1]
    sample = [line for line in source.text[:50_000].split("\n") if line.strip()]
    sample = [line for line in sample if not line.lstrip('" ').startswith("#")]
    if any("\t" in line.strip() for line in sample) or "\t" in source.text[50_000:]:
        return "\t"
    counts = {d: sum(d in line.rstrip(d)[1:] for line in sample) for d in ",;|"}
    best = max(counts, key=counts.__getitem__)
    if source.name.lower().endswith(".csv"):
        return best if counts[best] else ";" if ";" in source.text else ","
    return best if counts[best] * 2 > len(sample) else None


def read_rows(source: Source) -> Iterator[Row]:
    """The rows that are neither empty nor comments, without their empty cells at the end."""
    delimiter = delimiter_of(source)
    for number, line in enumerate(source.text.split("\n"), 1):
        if line.isalpha():
            yield Row([line], source, number)
            continue
        if line.lstrip('" ').startswith("#") or (number == 1 and re.match('"?sep=.', line)):
            continue
        cells = line.split(delimiter) if delimiter else [line]
        if delimiter and '"' in line:
            try:
                cells = next(
                    csv.reader(
                        [line.strip(" ")], delimiter=delimiter, skipinitialspace=True, strict=True
                    )
                )
            except csv.Error:
                if delimiter != "\t":
                    pos = Position(source, number, line.index('"') + 1)
                    raise error("this quoted cell does not end on its line", pos) from None
        cells = [_plain(cell) for cell in cells]
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            yield Row(cells, source, number)


def columns_by_name(row: Row, names: dict[str, tuple[str, ...]]) -> dict[str, int] | None:
    """If the row is a header that names two columns or more, where each of them is."""
    titles = [cell.lower() for cell in row.cells]
    found = {key: i for key, known in names.items() for i, t in enumerate(titles) if t in known}
    return found if len(found) > 1 and next(iter(names)) in found else None


def under_header(
    rows: list[Row], names: dict[str, tuple[str, ...]]
) -> tuple[dict[str, int] | None, list[Row]]:
    """The columns that a header names, and the rows below it. A title above it is dropped."""
    for index, row in enumerate(rows[:4]):
        if columns := columns_by_name(row, names):
            return columns, [each for each in rows[index + 1 :] if each.cells != row.cells]
        if len(row.cells) > 1:
            break
    return None, rows

"""Rows of cells, from TSV or from CSV as spreadsheets save it.

The line ``cats;"cat+(S)"`` of a ``.csv`` file has the cells *cats* and ``cat+(S)``.
"""

from __future__ import annotations

import csv
import re
from collections.abc import Iterator
from typing import NamedTuple

from ..base.errors import Position, Source, error

_MARKED = re.compile(r"'+(?:[-=+@#]|sep=|```)")
"""A ``'`` before what would be read as a formula, a comment, or a line about the file."""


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
    if text.isalpha():
        return text
    if _MARKED.match("'" + text) and text != "-":
        return "'" + text
    return '"' + text.replace('"', '""') + '"' if text.startswith('"') else text


def plain_cell(cell: str) -> str:
    cell = cell.strip()
    return cell[1:] if _MARKED.match(cell) else cell


def delimiter_of(source: Source) -> str | None:
    """A tab if there is one. A comma or semicolon needs a ``.csv`` name, or to be on most lines."""
    if declared := re.match(r'"?sep=(.)"?\n', source.text):
        return declared[1]
    sample = [line for line in source.text[:50_000].split("\n") if line.strip()]
    sample = [line for line in sample if not line.lstrip('" ').startswith("#")] or [
        line for line in sample if not re.match(r'[" ]*#[\s#]', line)
    ]
    if any("\t" in line.strip() for line in sample) or "\t" in source.text[50_000:]:
        return "\t"
    counts = {
        delimiter: sum(delimiter in line.rstrip(delimiter)[1:] for line in sample)
        for delimiter in ",;|"
    }
    best = max(counts, key=counts.__getitem__)
    if source.name.lower().endswith(".csv"):
        if counts[best]:
            return best
        return ";" if ";" in source.text else ","
    return best if counts[best] * 2 > len(sample) else None


def read_rows(source: Source, may_comment_out: bool = False) -> Iterator[Row]:
    """The rows that are neither empty nor comments, without their empty cells at the end.

    ``# a remark`` is a comment, and ``#tag,N`` a row. With ``may_comment_out``, that is a comment
    too, unless a second cell starts with ``#``, as in ``#tags,#tag+(S)``.
    """
    delimiter = delimiter_of(source)
    cut = re.escape(delimiter or "\n")
    a_row = re.compile(rf'[" ]*#[^\s#{cut}][^{cut}]*{cut}[" ]*{"#" if may_comment_out else "[^ ]"}')
    for number, line in enumerate(source.text.split("\n"), 1):
        if line.isalpha():
            yield Row([line], source, number)
            continue
        if line.lstrip('" ').startswith("#") and not a_row.match(line):
            continue
        if number == 1 and re.match('"?sep=.', line):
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
        cells = [plain_cell(cell) for cell in cells]
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            yield Row(cells, source, number)

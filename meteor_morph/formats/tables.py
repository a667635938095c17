"""Rows of cells, from TSV or from CSV as spreadsheets save it.

The line ``cats;"cat+(S)"`` of a ``.csv`` file has the cells *cats* and ``cat+(S)``. A quoted cell
may hold delimiters, doubled quotes and line breaks. In TSV, a quote that opens no cell is text.
"""

from __future__ import annotations

import csv
import re
from collections.abc import Iterator, Sequence
from itertools import accumulate, chain
from typing import NamedTuple

from ..base.errors import Diagnostic, Position, Source, error, warning

WORKBOOKS = (".xlsx", ".xlsm", ".xls", ".ods")
TABLES = (".csv", ".tsv", *WORKBOOKS)

_MARKED = re.compile(r"'+(?:[-=+@#]|sep=|```)")
"""A ``'`` before what would be read as a formula, a comment, or a line about the file."""
_QUOTED = re.compile(r'(?<![^,;|\t\n]) *"(?:[^"]|"")*+"(?![^,;|\t\n])')
"""A cell in quotes, whatever the delimiter is."""
_LONE_OR_QUOTED = re.compile(r'(?<![^\t])(?:(?P<lone>"(?=\t)|^"$)|"(?:[^"]|"")*+"?)')
"""In a line of TSV. A lone quote at the end of a later column may open a cell with a line break."""
_REST_OF_A_WORD = re.compile(r'[ \n]*+(?:[^\t\n"]|"")++(?:"(?![^\t\n])|[ \n]+"\t)')
"""After a line break that begins a cell. A quote on a line of its own closes nothing."""
_SPREADSHEET_ERROR = re.compile(r"#(N/A|[^\sa-z]+[!?])")
_MOST_BREAKS = 10
"""Around such a word."""
_LEFT_OPEN = re.compile(r'(?m)(?:\t"|^"(?!\n))(?!\t)(?:[^"]|"")*+\Z')


class Row(NamedTuple):
    cells: list[str]
    source: Source
    line: int
    """Its first."""
    breaks: tuple[int, ...] = ()
    """In a row with quotes, the line breaks before each cell, and then those of the whole row."""

    @property
    def lines(self) -> range:
        return range(self.line, self.line + max(self.breaks, default=0) + 1)

    def pos(self, index: int = 0) -> Position:
        cell = self.cell(index)
        line = self.line + max(self.breaks[: index + 1], default=0)
        text = self.source.line(line)
        is_after_first = index and line == self.line
        start = text.find(self.cells[0]) + len(self.cells[0]) if is_after_first else 0
        return Position(self.source, line, max(text.find(cell, start), 0) + 1, len(cell))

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
    """A tab if there is one, unless more lines of a ``.csv`` file have a comma or a semicolon.

    Under another name, these must be on most lines.
    None for a plain list of words, whose quotes are all text.
    """
    if declared := re.match(r'"?sep=(.)"?\n', source.text):
        return declared[1]
    name = source.name.lower()
    text = source.text
    if '"' in text and (name.endswith(".csv") or "\t" not in text):
        text = _QUOTED.sub(lambda cell: re.sub(r"[,;|\t\n]", " ", cell[0]), text)
    sample = [line for line in text[:50_000].split("\n") if line.strip()]
    sample = [line for line in sample if not line.lstrip('" ').startswith("#")] or [
        line for line in sample if not re.match(r'[" ]*#[\s#]', line)
    ]
    tabbed = sum("\t" in line.strip() for line in sample)
    counts = {
        delimiter: sum(delimiter in line.rstrip(delimiter)[1:] for line in sample)
        for delimiter in ",;|"
    }
    best = max(counts, key=counts.__getitem__)
    if name.endswith(".csv") and counts[best] > tabbed:
        return best
    if tabbed or "\t" in text[50_000:]:
        return "\t"
    if name.endswith(".csv"):
        return ";" if ";" in text else ","
    if counts[best] * 2 > len(sample):
        return best
    return "\t" if name.endswith(TABLES) or "\t" in text else None


def read_rows(
    source: Source, may_comment_out: bool = False, warnings: list[Diagnostic] | None = None
) -> Iterator[Row]:
    """The rows that are neither empty nor comments, without their empty cells at the end.

    ``# a remark`` is a comment, and ``#tag,N`` a row. With ``may_comment_out``, that is a comment
    too, unless a second cell starts with ``#``, as in ``#tags,#tag+(S)``. A line break in a cell is
    read as a space. A comment that may have been meant as a row goes to ``warnings``.
    """
    delimiter = delimiter_of(source)
    cut = re.escape(delimiter or "\n")
    a_row = re.compile(rf'[" ]*#[^\s#{cut}][^{cut}]*{cut}[" ]*{"#" if may_comment_out else "[^ ]"}')
    lines = source.text.split("\n")
    for number, cells, breaks in cells_by_row(lines, delimiter):
        line = lines[number - 1]
        if line.isalpha():
            yield Row([line], source, number)
            continue
        if line.lstrip('" ').startswith("#") and not a_row.match(line):
            if warnings is not None and delimiter and _may_be_a_row(line, cells):
                warnings.append(_ignored(cells[0].strip(), Position(source, number)))
            continue
        if number == 1 and re.match('"?sep=.', line):
            continue
        if delimiter not in (None, "\t") and '"' in line and not breaks:
            pos = Position(source, number, line.index('"') + 1)
            hint = 'close it before the next delimiter, and write a quote inside it as ""'
            raise error("a quoted cell of this row does not end", pos, hint)
        cells = [plain_cell(cell) for cell in cells]
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            yield Row(cells, source, number, breaks)


def _may_be_a_row(line: str, cells: list[str]) -> bool:
    """``#tag,-`` and ``"# of",-`` may. ``# a remark, in short`` and ``#----`` may not."""
    first, *others = map(str.strip, cells)
    if re.fullmatch(r"#\w\S*", first):
        return True
    return any(others) and (line.lstrip().startswith('"') or not re.match(r"#[\s#]", line.lstrip()))


def _ignored(first: str, pos: Position) -> Diagnostic:
    hint = f"write '{first} for a word, or put a space after the # of a comment"
    if _SPREADSHEET_ERROR.fullmatch(first):
        hint = "a spreadsheet has put this error in the place of the cell's text"
    return warning("ignored-row", f"this row is ignored, as {first} starts a comment", pos, hint)


def cells_by_row(
    lines: Sequence[str], delimiter: str | None
) -> Iterator[tuple[int, list[str], tuple[int, ...]]]:
    """The number of each row's first line, its cells, and its ``Row.breaks``.

    A line with no quotes, or with quotes that make no cells, is just cut, and has no ``breaks``.
    """
    start = 0
    while start < len(lines):
        line = lines[start]
        if delimiter and '"' in line and (quoted := _quoted_cells(lines, start, delimiter)):
            breaks = tuple(accumulate((cell.count("\n") for cell in quoted), initial=0))
            cells = [" ".join(cell.split()) if "\n" in cell else cell for cell in quoted]
            yield start + 1, cells, breaks
            start += breaks[-1]
        else:
            yield start + 1, line.split(delimiter or "\n"), ()
        start += 1


def _quoted_cells(lines: Sequence[str], start: int, delimiter: str) -> list[str] | None:
    """Of the row that starts on this line. None if its quotes are not those of a spreadsheet."""
    first = lines[start].strip(" ")
    if delimiter == "\t" and not (first == '"' and _opens_a_word(lines, start)):
        first = _LONE_OR_QUOTED.sub(lambda cell: '""""' if cell["lone"] else cell[0], first)
    following = (lines[at].rstrip(" ") + "\n" for at in range(start + 1, len(lines)))
    text = chain([first + "\n"], following)
    try:
        cells = next(csv.reader(text, delimiter=delimiter, skipinitialspace=True, strict=True))
    except csv.Error:
        return None
    return None if delimiter == "\t" and _are_several_rows(cells, lines[start]) else cells


def _opens_a_word(lines: Sequence[str], start: int) -> bool:
    """A quote that is alone on this line does, if one line of text follows before it is closed."""
    following = "\n".join(lines[start + 1 : start + 1 + _MOST_BREAKS])
    return bool(_REST_OF_A_WORD.match(following))


def _are_several_rows(cells: list[str], first_line: str) -> bool:
    """Two stray quotes in one column of a typed file, as in *"Stop* and *now"*, make no cell."""
    is_a_whole_row = first_line.count("\t") + 1 >= len(cells)
    for column, cell in enumerate(cells):
        if "\n" in cell and "\t" in cell:
            closing_column = cell.rpartition("\n")[2].count("\t")
            if column == 0 or (is_a_whole_row and closing_column >= column):
                return True
    return False


def ends_in_a_cell(text: str) -> bool:
    """May the last row of these lines of TSV go on, since a quote is still open?"""
    return '"' in text and "\t" in text and bool(_LEFT_OPEN.search(text))

"""A table from any file: a workbook's first visible sheet is read as if it were saved as TSV."""

from __future__ import annotations

import csv
import io
from collections.abc import Iterable, Iterator
from datetime import date, time, timedelta
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..base.errors import Diagnostic, MorphError, Position, Source, error, warn, warning
from ..base.files import PathLike, display_name, read_bytes, read_source
from ..base.foreign import refuse_foreign
from ..base.text import normalize
from .columns import REMARKS
from .tables import WORKBOOKS

if TYPE_CHECKING:
    from python_calamine import CalamineWorkbook

    from .workbooks import Merge, Place

_UNCHECKED = (*REMARKS, "count", "frequency")
"""The titles of columns on which no verdict depends."""

_Rows = list[list[Any]]


def read_table(
    path: PathLike, name: str | None = None, encoding: str | None = None, exact: bool = False
) -> Source:
    """Line numbers are those of the sheet's rows."""
    if Path(path).suffix.lower() not in WORKBOOKS:
        source = read_source(path, name, encoding, exact=exact)
        refuse_foreign(source, "a table or a word list")
        return source
    source = Source(name or display_name(path))
    rows = [list(map(_text, row)) for row in _cells(read_bytes(Path(path)), source)]
    margin = min((column for row in rows for column, cell in enumerate(row) if cell), default=0)
    text = io.StringIO()
    csv.writer(text, delimiter="\t", lineterminator="\n").writerows(row[margin:] for row in rows)
    cells = text.getvalue()
    return Source(source.name, cells if exact else normalize(cells), Path(path).resolve())


def _cells(data: bytes, source: Source) -> _Rows:
    from python_calamine import CalamineError, CalamineWorkbook

    from .workbooks import UNREADABLE, markup_of

    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        title = _chosen_sheet(book, source)
        if title is None:
            return []
        rows: _Rows = book.get_sheet_by_name(title).to_python(skip_empty_area=False)
        markup = markup_of(data, title)
    except (CalamineError, *UNREADABLE) as fault:
        hint = "open it in a spreadsheet, and save it again or as CSV"
        raise error(f"cannot read this workbook: {fault}", Position(source), hint, "file") from None
    findings = [*_about_faults(markup.faults, rows, source), *_about_dates(rows, source)]
    if errors := [finding for finding in findings if finding.severity == "error"]:
        raise MorphError(*errors)
    warn(findings)
    _fill_down(rows, markup.merges)
    return rows


def _chosen_sheet(book: CalamineWorkbook, source: Source) -> str | None:
    """The first that is visible and not empty. The others are named."""
    from python_calamine import SheetVisibleEnum

    sheets = [sheet for sheet in book.sheets_metadata if book.get_sheet_by_name(sheet.name).height]
    visible = [sheet.name for sheet in sheets if sheet.visible == SheetVisibleEnum.Visible]
    if sheets and not visible:
        message = f"only the hidden sheet {sheets[0].name} holds anything"
        raise error(message, Position(source), "unhide it, to have it read", "file")
    for sheet in sheets:
        if sheet.name != visible[0]:
            what = "sheet" if sheet.name in visible else "hidden sheet"
            hint = f"only the first, {visible[0]}, is read"
            message = f"the {what} {sheet.name} is ignored"
            warn([warning("ignored-sheet", message, Position(source), hint)])
    return visible[0] if visible else None


def _about_faults(faults: dict[Place, str], rows: _Rows, source: Source) -> Iterator[Diagnostic]:
    titles = next((row for row in rows if sum(cell != "" for cell in row) > 1), [])
    unchecked = {
        column for column, title in enumerate(titles) if _text(title).lower() in _UNCHECKED
    }
    for (row, column), fault in faults.items():
        message = f"the cell {_cell_name(row, column)} holds {fault}"
        hint = "mend it, or let a spreadsheet compute it, and save the file again"
        severity = "warning" if column in unchecked else "error"
        yield Diagnostic(message, Position(source, row + 1), hint, "cell", severity)


def _about_dates(rows: _Rows, source: Source) -> Iterator[Diagnostic]:
    """A spreadsheet takes *Mar-1* for a date, and what was typed is lost."""
    for row, cells in enumerate(rows):
        for column, cell in enumerate(cells):
            if isinstance(cell, date | time | timedelta):
                message = f"the cell {_cell_name(row, column)} is a date or a time, read as {cell}"
                hint = "if a word was meant, format the column as text and type it again"
                yield warning("cell", message, Position(source, row + 1), hint)


def _fill_down(rows: _Rows, merges: Iterable[Merge]) -> None:
    """The value of merged cells holds for each of their rows that is in use."""
    for (top, left), (bottom, _) in merges:
        for row in rows[top + 1 : bottom + 1]:
            if left < len(row) and any(cell != "" for cell in row):
                row[left] = rows[top][left]


def _cell_name(row: int, column: int) -> str:
    from xlrd import cellname

    return str(cellname(row, column))


def _text(cell: object) -> str:
    """A spreadsheet turns the words *true* and *12* into values."""
    if isinstance(cell, float) and cell.is_integer():
        return str(int(cell))
    return str(cell).lower() if isinstance(cell, bool) else " ".join(str(cell).split())

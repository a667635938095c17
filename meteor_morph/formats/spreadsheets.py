"""A table from any file: a workbook's first sheet is read as if it had been saved as TSV."""

from __future__ import annotations

import csv
import io
from pathlib import Path

from ..base.errors import Position, Source, error, warn, warning
from ..base.files import PathLike, display_name, os_error, read_source
from ..base.text import normalize

WORKBOOKS = (".xlsx", ".xlsm", ".xls", ".ods")
TABLES = (".csv", ".tsv", *WORKBOOKS)


def read_table(path: PathLike, name: str | None = None, encoding: str | None = None) -> Source:
    """Line numbers are those of the sheet's rows."""
    if Path(path).suffix.lower() not in WORKBOOKS:
        return read_source(path, name, encoding)
    from python_calamine import CalamineError, CalamineWorkbook

    source = Source(name or display_name(path))
    try:
        with open(path, "rb") as stream:
            book = CalamineWorkbook.from_filelike(stream)
        sheets = {n: book.get_sheet_by_name(n).to_python(False) for n in book.sheet_names}
    except OSError as fault:
        raise os_error("read", source, fault) from None
    except CalamineError as fault:
        hint = "open it in a spreadsheet, and save it again or as CSV"
        raise error(f"cannot read this workbook: {fault}", Position(source), hint, "file") from None
    first, *others = [title for title, rows in sheets.items() if rows] or [""]
    hint = f"only the first, {first}, is read"
    warn(
        warning("ignored-sheet", f"the sheet {t} is ignored", Position(source), hint)
        for t in others
    )
    rows = [[*map(_text, row)] for row in sheets.get(first, [])]
    margin = min((at for row in rows for at, cell in enumerate(row) if cell), default=0)
    text = io.StringIO()
    csv.writer(text, delimiter="\t", lineterminator="\n").writerows(row[margin:] for row in rows)
    return Source(source.name, normalize(text.getvalue()), Path(path).resolve())


def _text(cell: object) -> str:
    """A spreadsheet turns the words *true* and *12* into values."""
    if isinstance(cell, float) and cell.is_integer():
        return str(int(cell))
    return str(cell).lower() if isinstance(cell, bool) else " ".join(str(cell).split())

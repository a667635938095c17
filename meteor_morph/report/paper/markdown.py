"""Tables in the Markdown that GitHub and pandoc both read."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ...base.errors import width
from .tables import PaperTable, Title, printable

_MARKUP = re.compile(
    r"""[\\`*_\[\]{}<>|&$~^@\#:'"]
    | (?<=-)- | (?<=\.)\.   # pandoc makes dashes and ellipses of these
    | (?<=www)\.            # and GitHub a link of this
    """,
    re.VERBOSE | re.IGNORECASE,
)
_LOST_SPACE = re.compile(r"^\s|\s$|(?<=\s)\s")
_SHORTEST_RULE = 3


def document(tables: Sequence[PaperTable]) -> str:
    return "\n".join(map(_table, tables))


def escaped(text: str) -> str:
    text = _MARKUP.sub(r"\\\g<0>", printable(text))
    return _LOST_SPACE.sub(lambda space: f"&#{ord(space[0])};", text)


def _table(table: PaperTable) -> str:
    """Pandoc takes the line that starts with ``Table:`` for the caption."""
    lines = [["", *map(escaped, table.columns)]]
    for row in table.rows:
        lines.append([escaped(row.label), *map(_forms, row.cells)])
    widths = [max(_SHORTEST_RULE, *map(width, column)) for column in zip(*lines, strict=True)]
    lines.insert(1, ["-" * room for room in widths])
    body = "".join(_line(cells, widths) for cells in lines)
    return f"Table: {_title(table.title)}\n\n{body}"


def _title(title: Title) -> str:
    parts = [_forms([title.stem]), escaped(title.heading), escaped(title.label)]
    text = ", ".join(filter(None, parts))
    space = " " if title.ending.startswith(" ") else ""
    return text + space + escaped(title.ending.lstrip())


def _forms(words: Sequence[str]) -> str:
    return ", ".join(f"*{escaped(word)}*" for word in words if word)


def _line(cells: Sequence[str], widths: Sequence[int]) -> str:
    padded = (cell + " " * (room - width(cell)) for cell, room in zip(cells, widths, strict=True))
    return f"| {' | '.join(padded)} |\n"

"""From our positions to the editor's and back.

Ours count the characters of normalized text from 1. The editor's count code units of the text as
it was typed, from 0.
"""

from __future__ import annotations

import re
from itertools import accumulate, islice
from pathlib import Path

from lsprotocol import types
from pygls.workspace import PositionCodec

from ..base.errors import MorphError, Position
from ..base.files import as_read, read_source, typed_length, unify_newlines


def edited(text: str, change: types.TextDocumentContentChangeEvent, codec: PositionCodec) -> str:
    """The text after a change. The library's own copy ends lines at form feeds too."""
    if isinstance(change, types.TextDocumentContentChangeWholeDocument):
        return change.text
    start, end = (offset(text, cursor, codec) for cursor in (change.range.start, change.range.end))
    return text[:start] + change.text + text[end:]


def offset(text: str, cursor: types.Position, codec: PositionCodec) -> int:
    """Where a cursor stands in the text as it was typed."""
    line = next(islice(re.finditer(r"([^\r\n]*)(?:\r\n?|\n|\Z)", text), cursor.line, None), None)
    if line is None:
        return len(text)
    units = accumulate(map(codec.client_num_units, line[1]))
    return line.start() + sum(unit <= cursor.character for unit in units)


class Places:
    def __init__(self, codec: PositionCodec, typed: dict[Path, str]) -> None:
        self.codec = codec
        self.typed = typed
        self._lines: dict[Path, list[str]] = {}

    def _lines_of(self, path: Path) -> list[str]:
        if path not in self._lines:
            try:
                text = self.typed[path] if path in self.typed else read_source(path, raw=True).text
            except MorphError:
                text = ""
            self._lines[path] = unify_newlines(text).split("\n")
        return self._lines[path]

    def _line(self, path: Path | None, number: int) -> str:
        return "".join(self._lines_of(path)[number - 1 : number]) if path else ""

    def replaced(self, positions: list[Position], new: str) -> dict[Path, str]:
        """The text of each file, once the editor has put this in place of each stretch."""
        files: dict[Path, list[str]] = {}
        for source, number, column, length in sorted(positions, key=lambda pos: -pos.column):
            assert source.path
            lines = files.setdefault(source.path, list(self._lines_of(source.path)))
            line = lines[number - 1]
            start = typed_length(line, column - 1)
            end = typed_length(line, column - 1 + length)
            lines[number - 1] = line[:start] + new + line[end:]
        return {path: "\n".join(lines) for path, lines in files.items()}

    def _units(self, line: str, characters: int) -> int:
        return int(self.codec.client_num_units(line[: typed_length(line, characters)]))

    def range(self, pos: Position) -> types.Range:
        """A position with no column stands for its whole line."""
        line = self._line(pos.source.path, max(pos.line, 1))
        number = max(pos.line - 1, 0)
        span = (pos.column - 1, pos.column - 1 + pos.length) if pos.column else (0, len(line))
        start, end = (types.Position(number, self._units(line, characters)) for characters in span)
        return types.Range(start, end)

    def text(self, pos: Position) -> str:
        """What stands there now, which for a file on disk need not be what was read."""
        return as_read(self._line(pos.source.path, pos.line))[pos.column - 1 :][: pos.length]

    def holds(self, pos: Position, cursor: types.Position) -> bool:
        if pos.line != cursor.line + 1:
            return False
        span = self.range(pos)
        return span.start.character <= cursor.character <= span.end.character

"""From our positions to the editor's and back.

Ours count the characters of normalized text from 1. The editor's count code units of the text as
it was typed, from 0.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from itertools import accumulate
from pathlib import Path
from typing import NamedTuple

from ..base.errors import MorphError, Position
from ..base.files import as_read, read_source, typed_length, unify_newlines
from ..base.text import utf16_units


class Cursor(NamedTuple):
    line: int
    character: int


class Span(NamedTuple):
    line: int
    start: int
    end: int


class Places:
    def __init__(
        self, typed: Mapping[Path, str], units: Callable[[str], int] = utf16_units
    ) -> None:
        self.typed = typed
        self.units = units
        self._lines: dict[Path, list[str]] = {}

    @property
    def unsaved(self) -> dict[Path, str]:
        return {path: unify_newlines(text) for path, text in self.typed.items()}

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

    def _typed(self, pos: Position) -> tuple[str, int, int]:
        """The line as it is typed, and where the stretch starts and ends in it.

        A dictionary, or a file that says ``(EXACT)``, is read just as it is typed.
        """
        read = pos.source.line(max(pos.line, 1))
        line = self._line(pos.source.path, max(pos.line, 1)) or read
        if not pos.column:
            return line, 0, len(line)
        start = pos.column - 1
        end = start + pos.length
        if line == read:
            return line, start, end
        return line, typed_length(line, start), typed_length(line, end)

    def replaced(self, positions: list[Position], new: str) -> dict[Path, str]:
        """The text of each file, once the editor has put this in place of each stretch."""
        files: dict[Path, list[str]] = {}
        for pos in sorted(positions, key=lambda pos: -pos.column):
            path = pos.source.path
            assert path
            lines = files.setdefault(path, list(self._lines_of(path)))
            line = lines[pos.line - 1]
            _, start, end = self._typed(pos)
            lines[pos.line - 1] = line[:start] + new + line[end:]
        return {path: "\n".join(lines) for path, lines in files.items()}

    def under(self, path: Path, cursor: Cursor) -> tuple[str, int]:
        """The line as it is typed, and how many of its characters stand before the cursor."""
        line = self._line(path, cursor.line + 1)
        ends = accumulate(map(self.units, line))
        return line, sum(end <= cursor.character for end in ends)

    def span(self, pos: Position) -> Span:
        """A position with no column stands for its whole line."""
        line, start, end = self._typed(pos)
        return Span(max(pos.line - 1, 0), self.units(line[:start]), self.units(line[:end]))

    def text(self, pos: Position) -> str:
        """What stands there now, which for a file on disk need not be what was read."""
        line = self._line(pos.source.path, pos.line)
        read = line if line == pos.source.line(pos.line) else as_read(line)
        return read[pos.column - 1 :][: pos.length]

    def holds(self, pos: Position, cursor: Cursor) -> bool:
        if pos.line != cursor.line + 1:
            return False
        span = self.span(pos)
        return span.start <= cursor.character <= span.end

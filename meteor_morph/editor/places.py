"""From our positions to the editor's and back.

Ours count the characters of normalized text from 1. The editor's count code units of the text as
it was typed, from 0.
"""

from __future__ import annotations

import re
from pathlib import Path

from lsprotocol import types
from pygls.workspace import PositionCodec

from ..errors import MorphError, Position
from ..formats.files import read_source
from ..text import normalize


def clean(text: str) -> str:
    """The text as the reader of files would give it."""
    return normalize(re.sub("\r\n?", "\n", text).replace("\ufeff", ""))


class Places:
    def __init__(self, codec: PositionCodec, typed: dict[Path, str]) -> None:
        self.codec, self.typed = codec, typed
        self._lines: dict[Path, list[str]] = {}

    def _line(self, path: Path | None, number: int) -> str:
        if path is None:
            return ""
        if path not in self._lines:
            try:
                text = self.typed[path] if path in self.typed else read_source(path, raw=True).text
            except MorphError:
                text = ""
            self._lines[path] = re.split("\r\n?|\n", text)
        return "".join(self._lines[path][number - 1 : number])

    def _units(self, line: str, characters: int) -> int:
        if line.isascii():
            return min(characters, len(line))
        longer = (n for n in range(characters, len(line)) if len(clean(line[: n + 1])) > characters)
        return int(self.codec.client_num_units(line[: next(longer, len(line))]))

    def range(self, pos: Position) -> types.Range:
        """A position with no column stands for its whole line."""
        line, number = self._line(pos.source.path, max(pos.line, 1)), max(pos.line - 1, 0)
        span = (pos.column - 1, pos.column - 1 + pos.length) if pos.column else (0, len(line))
        start, end = (types.Position(number, self._units(line, each)) for each in span)
        return types.Range(start, end)

    def holds(self, pos: Position, cursor: types.Position) -> bool:
        if pos.line != cursor.line + 1:
            return False
        span = self.range(pos)
        return span.start.character <= cursor.character <= span.end.character

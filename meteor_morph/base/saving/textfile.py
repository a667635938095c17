"""A text file as it is stored, so that an edit leaves the bytes of all other lines alone."""

from __future__ import annotations

import io
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher
from functools import cached_property

from ..errors import Position, Source, error
from ..files import END_OF_FILE, MARK, decode, encoding_of, unify_newlines

_LINE_END = re.compile(r"\r\n|\r|\n")


@dataclass(frozen=True)
class TextFile:
    name: str
    data: bytes = b""
    encoding: str = "utf-8"
    """With its byte order, as in ``utf-16-be``."""
    errors: str = "strict"

    @classmethod
    def in_unicode(cls, name: str, data: bytes) -> TextFile:
        """Raises ``MorphError`` where reading the file would."""
        source = Source(name)
        for _ in decode(io.BytesIO(data), source, None):
            pass
        return cls(name, data, encoding_of(data, None, source))

    @cached_property
    def _stored(self) -> str:
        return self.data.decode(self.encoding, self.errors)

    @cached_property
    def _body(self) -> str:
        return self._stored.removeprefix(MARK).removesuffix(END_OF_FILE)

    @cached_property
    def text(self) -> str:
        """As it was typed, but every line ends in ``\\n``."""
        return unify_newlines(self._body)

    def encoded(self, text: str) -> bytes:
        """The bytes of this file when it holds another text."""
        if text == self.text:
            return self.data
        if self._stored.encode(self.encoding, self.errors) != self.data:
            message = f"this file cannot be written again in {self.encoding.upper()} as it is"
            raise error(message, Position(Source(self.name)), "save it as UTF-8", "encoding")
        self._refuse_foreign_characters(text)
        stored = self._with_line_endings(text)
        if self._stored.startswith(MARK):
            stored = MARK + stored
        if self._stored.endswith(END_OF_FILE):
            stored += END_OF_FILE
        return stored.encode(self.encoding, self.errors)

    def _refuse_foreign_characters(self, text: str) -> None:
        try:
            text.encode(self.encoding, self.errors)
        except UnicodeEncodeError as fault:
            line = text.count("\n", 0, fault.start) + 1
            message = f"{text[fault.start]!r} cannot be written in {self.encoding.upper()}"
            pos = Position(Source(self.name), line)
            raise error(message, pos, "nothing was written", "encoding") from None

    def _with_line_endings(self, text: str) -> str:
        """A line keeps its ending, edited or not. A new line ends like the one above it."""
        endings = _LINE_END.findall(self._body) or ["\n"]
        if len(set(endings)) == 1:
            return text.replace("\n", endings[0])
        lines = text.split("\n")
        origins = dict(_origins(self.text.split("\n"), lines))
        pieces = []
        ending = endings[0]
        for number, line in enumerate(lines[:-1]):
            above = ending
            if origins.get(number, len(endings)) < len(endings):
                ending = endings[origins[number]]
            if number and above == "\r" and not line and ending == "\n":
                ending = "\r\n"  # a bare LF would join the CR above, and the line would be lost
            pieces += [line, ending]
        return "".join(pieces) + lines[-1]


def _origins(old: Sequence[str], new: Sequence[str]) -> Iterator[tuple[int, int]]:
    """The number of each new line that was kept or edited, with the number that it had."""
    for action, old_start, old_end, new_start, new_end in _changes(old, new):
        if action in ("equal", "replace"):
            yield from zip(range(new_start, new_end), range(old_start, old_end), strict=False)


def _changes(old: Sequence[str], new: Sequence[str]) -> Iterator[tuple[str, int, int, int, int]]:
    """The opcodes of ``difflib``, which is slow on a large file and so sees only its middle."""
    shorter = min(len(old), len(new))
    head = 0
    while head < shorter and old[head] == new[head]:
        head += 1
    tail = 0
    while head + tail < shorter and old[-1 - tail] == new[-1 - tail]:
        tail += 1
    old_tail = len(old) - tail
    new_tail = len(new) - tail
    yield "equal", 0, head, 0, head
    middle = SequenceMatcher(None, old[head:old_tail], new[head:new_tail])
    for action, old_start, old_end, new_start, new_end in middle.get_opcodes():
        yield action, head + old_start, head + old_end, head + new_start, head + new_end
    yield "equal", old_tail, len(old), new_tail, len(new)


def appended(text: str, lines: str) -> str:
    """With more lines at the end. A text that lacks its last newline goes on lacking it."""
    if text and lines and not text.endswith("\n"):
        return text + "\n" + lines.removesuffix("\n")
    return text + lines

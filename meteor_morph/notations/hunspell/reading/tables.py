"""The rows of a table, and why Hunspell gives up on one.

After ``SFX S Y 2`` it takes the next two lines for rows, whatever they are. A comment among them
is no row of S, so it stops reading there.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from ....base.errors import Position
from ..affix_file import AffixFile, Line
from ..directives import SIDES, TABLES, title_of
from ..encoding import leading_number


class Stop(Exception):
    """Hunspell reads no further than this line. The fault may stand on an earlier one."""

    def __init__(self, line: int, cause: str, pos: Position, code: str = "stops-reading") -> None:
        self.line = line
        self.cause = cause
        self.pos = pos
        self.code = code


class Table(NamedTuple):
    """``SFX S Y 2`` or ``REP 3``, with the lines of the whole file."""

    aff: AffixFile
    lines: list[Line]
    name: str
    head: Line

    @property
    def title(self) -> str:
        return " ".join(self.head.fields[:2]) if self.name in SIDES else self.name

    @property
    def count_field(self) -> int:
        return 4 if self.name in SIDES else 2

    @property
    def promised(self) -> int:
        return leading_number("".join(self.head.fields[self.count_field - 1 : self.count_field]))

    @property
    def has_count(self) -> bool:
        fields = self.head.fields
        return len(fields) >= self.count_field and fields[self.count_field - 1].isdigit()

    def rows(self) -> Iterator[Line]:
        """Raises ``Stop`` at the first line that Hunspell does not take."""
        is_switched_off = self.name == "BREAK" and len(self.head.fields) > 1 and not self.promised
        if self.promised < 1 and not is_switched_off:
            raise self._without_count()
        taken = self.lines[self.head.number : self.head.number + self.promised]
        for line in taken:
            if not self._takes(line):
                raise self._broken_at(line)
            yield line
        if len(taken) < self.promised:
            raise self.miscounted(len(self.lines))

    def _takes(self, line: Line) -> bool:
        """Of an affix row, only the flag is looked at, and not the word before it."""
        fields = line.fields
        if self.name in SIDES:
            return len(fields) >= 4 and self._has_flag(fields[1])
        if not fields:
            return not TABLES[self.name]
        return fields[0].startswith(self.name) and len(fields) > TABLES[self.name]

    def _has_flag(self, written: str) -> bool:
        own = self.head.fields[1]
        return written == own or self.aff.flags.one(written) == self.aff.flags.one(own)

    def is_meant_for_it(self, line: Line) -> bool:
        """Does the line look like a row of this table, whole or not?"""
        fields = line.fields
        if self.name not in SIDES:
            return fields[:1] == [self.name]
        return fields[:2] == self.head.fields[:2] and not is_header(line)

    def meant_rows(self) -> list[Line]:
        """Those that were written for it, wherever they stand."""
        rows = []
        for line in self.lines[self.head.number :]:
            if self.is_meant_for_it(line):
                rows.append(line)
            elif self.name in SIDES and line.fields[:2] == self.head.fields[:2]:
                break
        return rows

    def miscounted(self, stop: int) -> Stop:
        found = len(self.meant_rows())
        rows = "1 row follows" if found == 1 else f"{found:,} rows follow"
        cause = f"{self.title} has the count {self.promised}, but {rows}"
        return Stop(stop, cause, self.aff.pos(self.head.number, self.count_field), "wrong-count")

    def _without_count(self) -> Stop:
        number = self.head.number
        if self.has_count and self.meant_rows():
            return self.miscounted(number)
        if self.has_count:
            cause = f"{self.title} has the count 0, and a table may not be empty"
            return Stop(number, cause, self.aff.pos(number, self.count_field), "wrong-count")
        example = f"{self.title} Y 1" if self.name in SIDES else f"{self.name} 1"
        cause = f"{self.title} must start with a header that counts its rows, as in {example}"
        return Stop(number, cause, self.aff.pos(number), "wrong-count")

    def _broken_at(self, line: Line) -> Stop:
        pos = self.aff.pos(line.number)
        if self.is_meant_for_it(line):
            return Stop(line.number, f"this row of {self.title} is not complete", pos)
        if all(row.number < line.number for row in self.meant_rows()):
            return self.miscounted(line.number)
        return self.intruded(line, line.number)

    def intruded(self, line: Line, stop: int) -> Stop:
        cause = f"{described(line)} stands inside the table {self.title}"
        return Stop(stop, cause, self.aff.pos(line.number))


def is_header(line: Line) -> bool:
    match line.fields:
        case [_, _, "Y" | "N" | "y" | "n", count, *_]:
            return count.isdigit()
    return False


def described(line: Line) -> str:
    if not line.fields:
        return "a blank line"
    if line.fields[0].startswith("#"):
        return "a comment"
    return f"a line of {title_of(line.fields)}"

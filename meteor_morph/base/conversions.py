"""Strings that stand for others, in a word as it is typed or in a stem as it is shown.

Under ``(CONVERT ("ﬁ" "fi") ($0 "ph" "f"))``, *ﬁn* is read as *fin* and *phone* as *fone*, while
*graph* stays as it is.
"""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple


class Conversion(NamedTuple):
    old: str
    new: str
    at_start: bool = False
    at_end: bool = False


@dataclass(frozen=True)
class Conversions:
    """The longest string is taken first, and what it becomes is not converted again."""

    rows: tuple[Conversion, ...] = ()

    def __bool__(self) -> bool:
        return bool(self.rows)

    def __hash__(self) -> int:
        return len(self.rows)  # Korean has a row for each of 11,172 syllables

    def __call__(self, word: str) -> str:
        return self._pattern.sub(self._replacement, word) if self.rows else word

    def _replacement(self, match: re.Match[str]) -> str:
        """A row that names an edge comes before one that does not."""
        old = match[0]
        at_start = match.start() == 0
        at_end = match.end() == len(match.string)
        for edges in ((at_start, at_end), (False, at_end), (at_start, False), (False, False)):
            new = self._table.get((old, *edges))
            if new is not None:
                return new
        return old

    @cached_property
    def _table(self) -> dict[tuple[str, bool, bool], str]:
        return {(row.old, row.at_start, row.at_end): row.new for row in self.rows}

    @cached_property
    def _pattern(self) -> re.Pattern[str]:
        strings = sorted({row.old for row in self.rows}, key=len, reverse=True)
        choices = [re.escape(string) for string in strings if len(string) > 1]
        if letters := "".join(string for string in strings if len(string) == 1):
            choices.append(f"[{re.escape(letters)}]")
        return re.compile("|".join(choices))


NO_CONVERSIONS = Conversions()

"""Strings that stand for others, in a word as it is typed or in a stem as it is shown.

Under ``(CONVERT ("ﬁ" "fi") ($0 "ph" "f"))``, *ﬁn* is read as *fin* and *phone* as *fone*, while
*graph* stays as it is.
"""

from __future__ import annotations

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
        if not self.rows or self._first_letters.isdisjoint(word):
            return word
        pieces = []
        start = 0
        while start < len(word):
            old = self._longest_at(word, start)
            end = start + len(old)
            pieces.append(self._replacement(old, start == 0, end == len(word)))
            start = end
        return "".join(pieces)

    def _longest_at(self, word: str, start: int) -> str:
        """The letter there, if no row has more."""
        for length in self._lengths:
            if (old := word[start : start + length]) in self._strings:
                return old
        return word[start]

    def _replacement(self, old: str, at_start: bool, at_end: bool) -> str:
        """A row that names an edge comes before one that does not."""
        for edges in ((at_start, at_end), (False, at_end), (at_start, False), (False, False)):
            new = self._table.get((old, *edges))
            if new is not None:
                return new
        return old

    @cached_property
    def _table(self) -> dict[tuple[str, bool, bool], str]:
        return {(row.old, row.at_start, row.at_end): row.new for row in self.rows}

    @cached_property
    def _strings(self) -> frozenset[str]:
        return frozenset([row.old for row in self.rows if row.old])

    @cached_property
    def _first_letters(self) -> frozenset[str]:
        return frozenset([string[0] for string in self._strings])

    @cached_property
    def _lengths(self) -> list[int]:
        return sorted(set(map(len, self._strings)), reverse=True)


NO_CONVERSIONS = Conversions()

"""The search field: words by their letters, as the rule set reads them, or by their tags.

Under a Turkish alphabet ``ırak`` finds *Irak*. ``NUM PL``, ``(ING)`` and ``Number=Plur`` find the
words that have them in an analysis or in a row.
"""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import cache, lru_cache

from ..base.alphabet import Alphabet
from ..workbench.runs.run import Run

_NAME = re.compile(r"[^\s()+;,|<>]+")


class Search:
    def __init__(self, text: str, run: Run) -> None:
        self.run = run
        self.level = _leveller(run.analyzer.ruleset.alphabet)
        self.letters = self.level(text)
        self.is_empty = not text
        self.names = set(_NAME.findall(text.upper()))

    def among(self, words: list[str]) -> list[str]:
        if self.is_empty:
            return words
        return [word for word in words if self.letters in self.level(word) or self._is_tagged(word)]

    def exact_among(self, words: list[str]) -> list[str]:
        return [] if self.is_empty else [word for word in words if self.level(word) == self.letters]

    def _is_tagged(self, word: str) -> bool:
        """All the names must be in one analysis, or in one row."""
        text = "\n".join(
            [self.run.record(word) or "", *map(str, self.run.rows.get(word, ()))]
        ).upper()
        if not self.names or not all(name in text for name in self.names):
            return False
        return any(self.names.issubset(_NAME.findall(line)) for line in text.split("\n"))


@lru_cache(1)
def _leveller(alphabet: Alphabet) -> Callable[[str], str]:
    """It remembers the words of the table, which are searched at each keystroke."""
    return cache(alphabet.level)

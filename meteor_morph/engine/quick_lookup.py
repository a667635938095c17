"""Look-up for the compiled path: shapes are chosen by the stem's last letter, and are regular
expressions where they can be."""

from __future__ import annotations

import re
from collections.abc import Mapping

from ..language.functions import Function
from ..language.patterns import Edge, Half, Letters, Many, OneOf
from ..language.ruleset import RuleSet
from ..lexicon.store import Lexicon
from .lookup import REMEMBERED, Lookup, Shapes
from .match import Pattern
from .shapes import to_regex


class QuickLookup(Lookup):
    def __init__(
        self, ruleset: RuleSet, lexicon: Lexicon, functions: Mapping[str, Function]
    ) -> None:
        super().__init__(ruleset, lexicon, functions)
        self._searches: dict[Pattern, re.Pattern[str] | None] = {}
        self._possible: dict[object, Shapes] = {}

    def shapes_for(self, key: str, case: str, guessing: bool) -> Shapes:
        found = self._possible.get(place := (key[-1], case, guessing))
        if found is None:
            if len(self._possible) >= REMEMBERED:
                self._possible.clear()
            shapes = super().shapes_for(key, case, guessing)
            found = self._possible[place] = [s for s in shapes if _may_end(s[0].pattern, key[-1])]
        return found

    def has_shape(self, pattern: Pattern, key: str) -> bool:
        if pattern not in self._searches:
            text = to_regex(pattern.left)
            self._searches[pattern] = None if text is None else re.compile(text, re.DOTALL)
        expression = self._searches[pattern]
        return bool(expression.search(key)) if expression else super().has_shape(pattern, key)


def _may_end(pattern: Half, letter: str) -> bool:
    last = pattern[-2] if len(pattern) > 1 and pattern[-1] == Edge("$$") else None
    last = last.each if isinstance(last, Many) else last
    if isinstance(last, Letters):
        return last.text[-1] == letter
    return not isinstance(last, OneOf) or last.takes(letter)

"""``[UNLISTED]`` rules, chosen by the stem's last letter and matched as regular expressions."""

from __future__ import annotations

import re
from functools import lru_cache

from ...base.limits import REMEMBERED
from ...model.patterns import Edge, Half, Letters, Many, OneOf
from ..stages.expressions import to_regex
from ..stages.lookup import Finder, Stem, StemClass
from ..stages.unlisted import Unlisted


class Shapes:
    def __init__(self, rules: list[Unlisted]) -> None:
        self.rules = rules
        self.ending_in = lru_cache(REMEMBERED)(self._ending_in)

    def find(self, letters: str, case: str) -> list[Stem]:
        found = []
        for _, find in self.ending_in(letters[-1], case):
            found += find(letters, case)
        return found

    def _ending_in(self, letter: str, case: str) -> list[tuple[StemClass, Finder]]:
        fitting = (each for each in self.rules if case in (each.rule.cases or [case]))
        return [(e.stem_class, _finder(e)) for e in fitting if _may_end(e.rule.pattern, letter)]


def _finder(unlisted: Unlisted) -> Finder:
    texts = [to_regex(pattern.left) for pattern in unlisted.patterns]
    if None in texts:
        edge, first, *_ = *unlisted.rule.pattern, None
        if edge == Edge("$0") and isinstance(first, OneOf):
            return lambda text, case: unlisted.find(text, case) if first.takes(text[0]) else []
        return unlisted.find
    search, known = re.compile("|".join(map(str, texts)), re.DOTALL).search, unlisted.rule.known

    def find(letters: str, case: str) -> list[Stem]:
        fits = search(letters) and (not known or unlisted.lexicon.get(letters).own)
        return [Stem(letters, unlisted.stem_class)] if fits else []

    return find


def _may_end(pattern: Half, letter: str) -> bool:
    last = pattern[-2] if len(pattern) > 1 and pattern[-1] == Edge("$$") else None
    last = last.element if isinstance(last, Many) else last
    if isinstance(last, Letters):
        return last.text[-1] == letter
    return not isinstance(last, OneOf) or last.takes(letter)

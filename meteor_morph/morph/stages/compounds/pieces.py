"""What a stretch of letters can be as a part of a sequence, remembered for all words.

In *Arbeitszimmer*, the first pieces are *Arbeit* and *Arbeits*.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import lru_cache

from ....base.limits import REMEMBERED
from ....model.categories import Test
from ....model.facts import WordFacts
from ..ranking import Candidate

_RESTS = 1024
"""All the rules cut the same rests of a word, which seldom come again in another word."""


class Pieces:
    """The other stages give the analyses, best first, and the lengths that a first part may have.

    Those lengths come in order, and may be too many.
    """

    def __init__(
        self,
        as_part: Callable[[str, WordFacts], list[Candidate]],
        ends: Callable[[str], Iterable[int]],
    ) -> None:
        self.as_part = lru_cache(REMEMBERED)(as_part)
        self.firsts = lru_cache(_RESTS)(self._firsts)
        self._ends = ends

    def forget(self) -> None:
        self.as_part.cache_clear()
        self.firsts.cache_clear()

    def _firsts(self, letters: str, facts: WordFacts) -> list[tuple[int, list[Candidate]]]:
        found = []
        for end in self._ends(letters):
            if 0 < end < len(letters) and (firsts := self.as_part(letters[:end], facts)):
                found.append((end, sorted(firsts, key=_order_of_rows)))
        return found

    def first_hit(self, letters: str, facts: WordFacts, test: Test | None) -> Candidate | None:
        """Of the analyses that have affixes and pass the test, the one that Hunspell finds."""
        hits = [
            found
            for found in self.as_part(letters, facts)
            if has_affixes(found) and test in found.analysis.reading.roles
        ]
        return min(hits, key=_precedence, default=None)


def has_affixes(piece: Candidate) -> bool:
    reading = piece.analysis.reading
    return bool(reading.prefixes or reading.suffixes)


_RowOrder = tuple[int, list[tuple[int, ...]]]


def _order_of_rows(piece: Candidate) -> _RowOrder:
    """Hunspell finds the reading with the fewest rows first. Other rules have no such order."""
    rows = [rule.precedence for rule in piece.tentative.rules if rule.precedence]
    return len(rows), rows


def _precedence(piece: Candidate) -> tuple[bool, bool, _RowOrder]:
    """Hunspell tries a prefix, then a suffix alone, then two suffixes, then those and a prefix."""
    tentative = piece.tentative
    is_twofold = len(tentative.suffixes) > 1
    return is_twofold, bool(tentative.prefixes) == is_twofold, _order_of_rows(piece)

"""Our addition for a word with no analysis: it is a sequence of words, each with its own affixes.

*Arbeitszimmer* is cut after each piece that has an analysis as a ``$PART``. The rest is the last
part, or is cut in its turn, and the parts must pass the tests of a ``[SEQUENCES]`` rule in order.
The cut with the fewest parts wins.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import lru_cache

from ....base.alphabet import Alphabet
from ....base.limits import REMEMBERED
from ....model.categories import Test
from ....model.rules import SequenceRule
from ....model.trace import Log
from ...spellings import Word
from ..ranking import Candidate
from .cuts import joined
from .pieces import Pieces
from .search import Prepared, Search, Verdict, Way


class Sequences:
    def __init__(
        self,
        rules: list[SequenceRule],
        pieces: Pieces,
        is_word: Callable[[str], bool],
        alphabet: Alphabet,
    ) -> None:
        self.pieces = pieces
        self.alphabet = alphabet
        self._prepared = [Prepared(rule, is_word) for rule in rules]
        self._opened_by = lru_cache(REMEMBERED)(self._rules_opened_by)

    def forget(self) -> None:
        self.pieces.forget()
        for prepared in self._prepared:
            prepared.misspelling.cache_clear()

    def candidates(
        self, word: Word, log: Log | None, verdicts: list[Verdict] | None = None
    ) -> list[Candidate]:
        """By the first spelling, and the first rule, that gives any."""
        for key, facts in word.spellings:
            facts = facts._replace(part=True)
            roles = [
                first.analysis.reading.roles
                for _, firsts in self.pieces.firsts(key, facts)
                for first in firsts
            ]
            for prepared in self._opened_by(frozenset(roles)):
                if not key.endswith(prepared.rule.ending):
                    continue
                letters = key.removesuffix(prepared.rule.ending)
                search = Search(self.pieces, prepared, letters, facts, verdicts)
                if ways := search.ways(letters, 0, 0):
                    best = min(ways, key=lambda way: len(way.cuts))
                    return list(self._wholes(prepared.rule, word.typed, key, best, log))
                if log and search.furthest:
                    _log_failure(prepared.rule, key, search.furthest, log)
        return []

    def _rules_opened_by(self, roles: frozenset[frozenset[Test]]) -> list[Prepared]:
        passed = frozenset[Test]().union(*roles)
        return [
            prepared
            for prepared in self._prepared
            if prepared.changed_ends or any(test in passed for test, _ in prepared.next[0])
        ]

    def _wholes(
        self, rule: SequenceRule, word: str, key: str, way: Way, log: Log | None
    ) -> Iterator[Candidate]:
        firsts = [cut.first for cut in way.cuts]
        final = way.cuts[-1]
        written, supplied = (final.joint.written, final.joint.start) if final.joint else ("", "")
        start = self.alphabet.decode(key[: final.place] + written)
        for last in way.lasts:
            analyses = [piece.analysis for piece in (*firsts, last)]
            stem = start + last.analysis.stem.removeprefix(self.alphabet.decode(supplied))
            whole = joined(rule, word, stem, [part.stem for part in analyses], last, firsts)
            if log:
                log.turn_to(whole.analysis.decomposition)
                shown = " | ".join(analysis.morphemes for analysis in analyses)
                log("look-up", "apply", rule, word, shown)
            yield whole


def _log_failure(rule: SequenceRule, key: str, furthest: int, log: Log) -> None:
    note = f"may start a compound by {rule.cited}, but {key[furthest:]} cannot follow"
    log("look-up", "missing", None, key[:furthest], note=note)

"""Our addition for a word with no analysis: it is a sequence of words, each with its own affixes.

*Arbeitszimmer* is cut at every place, each piece is analysed as a ``$PART``, and the pieces must
pass the tests of a ``[SEQUENCES]`` rule in turn. The cut with the fewest parts wins.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import cache
from typing import NamedTuple

from ....base.alphabet import Alphabet
from ....model.rules import Part, SequenceRule
from ....model.trace import Log
from ..match import Budget
from ..ranking import Candidate
from .cuts import Cutter, holds_at, joined

_ANY_NUMBER = -1


class _Pieces(NamedTuple):
    firsts: tuple[Candidate, ...]
    """The best analysis of each piece but the last."""
    lasts: list[Candidate]
    """All those of the last."""


class WordSequence:
    """One rule at work on one key. ``analyze`` gives a piece's candidates, best first."""

    def __init__(
        self, rule: SequenceRule, key: str, analyze: Callable[[str], list[Candidate]]
    ) -> None:
        self.rule = rule
        self.key = key
        self.analyze = analyze
        self.cutter = Cutter(shortest=rule.shortest)
        self.budget = Budget()
        self.furthest = 0
        """How many letters the first pieces have covered at best, for the trace."""
        self.rest = cache(self._rest)

    def candidates(self, word: str, alphabet: Alphabet, log: Log | None) -> list[Candidate]:
        pieces = self.rest(0, 0, self.rule.most or _ANY_NUMBER)
        if not pieces:
            if log and self.furthest:
                self._log_failure(log)
            return []
        start = alphabet.decode("".join(first.analysis.word for first in pieces.firsts))
        found = []
        for last in pieces.lasts:
            analyses = [piece.analysis for piece in (*pieces.firsts, last)]
            stems = [analysis.stem for analysis in analyses]
            whole = joined(self.rule, word, start + last.analysis.stem, stems, last, pieces.firsts)
            found.append(whole)
            if log:
                log.turn_to(whole.analysis.decomposition)
                shown = " | ".join(analysis.morphemes for analysis in analyses)
                log("look-up", "apply", self.rule, word, shown)
        return found

    def _log_failure(self, log: Log) -> None:
        start = self.key[: self.furthest]
        rest = self.key[self.furthest :]
        note = f"may start a compound by {self.rule.cited}, but {rest} cannot follow"
        log("look-up", "missing", None, start, note=note)

    def _rest(self, start: int, part_number: int, room: int) -> _Pieces | None:
        """From this letter and this part of the rule on, with room for so many pieces."""
        ways = self._ways(start, part_number, room) if room != 1 else ()
        return min(ways, key=lambda pieces: len(pieces.firsts), default=None)

    def _ways(self, start: int, part_number: int, room: int) -> Iterator[_Pieces]:
        """A vetoed piece ends the search."""
        for end, first, next_part in self._first_pieces(start, part_number):
            lasts = self._last(self.key[end:], next_part)
            if any(piece.vetoes for piece in (first, *lasts[:1])):
                return
            if self.rule.distinct:
                lasts = [last for last in lasts if last.analysis.stem != first.analysis.stem]
            if lasts:
                yield _Pieces((first,), [last for last in lasts if not last.vetoes])
            elif more := self.rest(end, next_part, max(room - 1, _ANY_NUMBER)):
                yield _Pieces((first, *more.firsts), more.lasts)

    def _first_pieces(self, start: int, part_number: int) -> Iterator[tuple[int, Candidate, int]]:
        """Where each ends, its best analysis, and the number of the part that comes after it."""
        rule = self.rule
        for end in self.cutter.places(self.key, start):
            piece = self.key[start:end]
            if not self.analyze(piece):
                continue
            for part, next_part in _next(rule.parts, part_number):
                self.budget.attempt(rule)
                passing = self._passing(piece, part, rule.bare)
                if passing and not any(holds_at(bar, rule, self.key, end) for bar in rule.unless):
                    self.furthest = max(self.furthest, end)
                    yield end, passing[0], next_part

    def _last(self, piece: str, part_number: int) -> list[Candidate]:
        """As a part after which the rule demands no other."""
        parts = self.rule.parts
        found = []
        for part, next_part in _next(parts, part_number):
            if all(later.repeat for later in parts[next_part:]):
                found += self._passing(piece, part, bare=False)
        return found

    def _passing(self, piece: str, part: Part, bare: bool) -> list[Candidate]:
        found = []
        for candidate in self.analyze(piece):
            reading = candidate.analysis.reading
            has_affixes = reading.prefixes or reading.suffixes
            if part.test in reading.roles and not (bare and has_affixes):
                found.append(candidate)
        return found


def _next(parts: tuple[Part, ...], first: int) -> Iterator[tuple[Part, int]]:
    """Each part that can come from this one on, with the number of the part after it."""
    for number, part in enumerate(parts[first:], first):
        yield part, number if part.repeat == "$ANY" else number + 1
        if not part.repeat:
            return

"""Our addition for a word with no analysis: it is a sequence of words, each with its own affixes.

*Arbeitszimmer* is cut at every place, each piece is analysed as a ``$PART``, and the pieces must
pass the tests of a ``[SEQUENCES]`` rule in turn. The cut with the fewest parts wins.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import cache

from ....base.alphabet import Alphabet
from ....model.results import Analysis
from ....model.rules import Part, SequenceRule
from ....model.trace import Log
from ..choice import Candidate
from ..match import Budget
from .stems import holds_at

_Cut = tuple[tuple[Candidate, ...], list[Candidate]]
"""The best analysis of each part but the last, and all those of the last."""


class WordSequence:
    """One rule at work on one key. ``analyze`` gives a piece's candidates, best first."""

    def __init__(
        self, rule: SequenceRule, key: str, analyze: Callable[[str], list[Candidate]]
    ) -> None:
        self.rule, self.key, self.analyze = rule, key, analyze
        self.budget, self.furthest = Budget(), 0
        self.rest = cache(self._rest)

    def candidates(self, word: str, alphabet: Alphabet, log: Log | None) -> list[Candidate]:
        rule, cut = self.rule, self.rest(0, 0, self.rule.most or -1)
        if not cut:
            if log and self.furthest:
                start, rest = self.key[: self.furthest], self.key[self.furthest :]
                note = f"may start a compound by {rule.cited}, but {rest} cannot follow"
                log("look-up", "missing", None, start, note=note)
            return []
        firsts, lasts = cut
        start = alphabet.decode("".join(each.analysis.word for each in firsts))
        used = (rule, *(r for each in firsts for r in (*each.tentative.rules, *each.rules)))
        found = []
        for last in lasts:
            stems = (each.analysis.stem for each in (*firsts, last))
            reading = last.analysis.reading.with_parts(*stems)
            analysis = Analysis(word, start + last.analysis.stem, reading)
            found.append(
                Candidate(analysis, last.penalty + rule.cost, last.tentative, used + last.rules)
            )
            if log:
                log.turn_to(analysis.decomposition)
                parts = " | ".join(each.analysis.morphemes for each in (*firsts, last))
                log("look-up", "apply", rule, word, parts)
        return found

    def _rest(self, at: int, place: int, room: int) -> _Cut | None:
        """From this letter and this place of the rule on. A vetoed part ends the search."""
        key, rule, cuts = self.key, self.rule, list[_Cut]()
        for end in range(at + rule.shortest, len(key) - rule.shortest + 1) if room != 1 else ():
            for part, onward in _next(rule.parts, place) if self.analyze(key[at:end]) else ():
                self.budget.attempt(rule)
                firsts = self._passing(key[at:end], part, rule.bare)
                if not firsts or any(holds_at(half, rule, key, end) for half in rule.unless):
                    continue
                self.furthest = max(self.furthest, end)
                lasts = self._last(key[end:], onward)
                if any(each.analysis.reading.vetoes for each in (firsts[0], *lasts[:1])):
                    return min(cuts, key=lambda cut: len(cut[0]), default=None)
                if rule.distinct:
                    lasts = [
                        each for each in lasts if each.analysis.stem != firsts[0].analysis.stem
                    ]
                if lasts:
                    cuts.append(((firsts[0],), [e for e in lasts if not e.analysis.reading.vetoes]))
                elif more := self.rest(end, onward, max(room - 1, -1)):
                    cuts.append(((firsts[0], *more[0]), more[1]))
        return min(cuts, key=lambda cut: len(cut[0]), default=None)

    def _last(self, piece: str, place: int) -> list[Candidate]:
        parts = self.rule.parts
        ends = (part for part, after in _next(parts, place) if all(p.repeat for p in parts[after:]))
        return [each for part in ends for each in self._passing(piece, part, False)]

    def _passing(self, piece: str, part: Part, bare: bool) -> list[Candidate]:
        found = (each for each in self.analyze(piece) if part.test in each.analysis.reading.roles)
        return [e for e in found if not (bare and (e.analysis.prefixes or e.analysis.suffixes))]


def _next(parts: tuple[Part, ...], place: int) -> Iterator[tuple[Part, int]]:
    """Each part that can come at this place, with the place after it."""
    for at, part in enumerate(parts[place:], place):
        yield part, at + (part.repeat != "$ANY")
        if not part.repeat:
            return

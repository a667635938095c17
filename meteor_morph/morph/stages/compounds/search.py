"""The search for the cuts of one word that one ``[SEQUENCES]`` rule allows.

A cut takes a first part off. The rest is the last part, or is cut in its turn.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import lru_cache
from typing import Literal, NamedTuple

from ....base.limits import REMEMBERED
from ....model.categories import Test
from ....model.facts import WordFacts
from ....model.rules import Joint, Meeting, Part, SequenceRule
from ..match import Budget
from ..ranking import Candidate
from .meetings import Meetings, takes_second
from .pieces import Pieces, has_affixes
from .slips import Misspelling, Slips


class Cut(NamedTuple):
    """A first part, and the letters that are left for the others."""

    first: Candidate
    rest: str
    place: int
    """In the whole word."""
    next_part: int
    joint: Joint | None = None


Refusal = Literal["veto", "meeting", "repeated", "too many", "slip", "first hit", "no rest"]


class Verdict(NamedTuple):
    """What came of a cut, for whoever explains it."""

    rule: SequenceRule
    letters: str
    """Those that were cut: the word, or a rest of it."""
    cut: Cut
    refusal: Refusal | None
    cause: Meeting | Misspelling | Candidate | None = None
    """For a cut that holds, the last part, if that is all the rest."""


class Way(NamedTuple):
    cuts: tuple[Cut, ...]
    lasts: list[Candidate]
    """All the analyses of the last piece that will do."""


class Prepared:
    """What is worked out once for a rule."""

    def __init__(self, rule: SequenceRule, is_word: Callable[[str], bool]) -> None:
        self.rule = rule
        numbers = range(len(rule.parts) + 1)
        self.next = [_inner_tests(rule.parts, number) for number in numbers]
        self.last_tests = [_last_tests(rule.parts, number) for number in numbers]
        self.unless = Meetings(rule.unless, rule)
        self.joints = Meetings([joint.where for joint in rule.joints], rule)
        self.changed_ends = {(joint.written, joint.end) for joint in rule.joints if joint.end}
        self.misspelling = lru_cache(REMEMBERED)(Slips(rule.slips, is_word).find)


def _inner_tests(parts: tuple[Part, ...], first: int) -> list[tuple[Test, int]]:
    """Those of the parts that another can follow."""
    return [(test, after) for test, after in _next(parts, first) if after < len(parts)]


def _last_tests(parts: tuple[Part, ...], first: int) -> set[Test]:
    """Those of the parts after which the rule demands no other."""
    coming = _next(parts, first)
    return {test for test, after in coming if all(later.repeat for later in parts[after:])}


def _next(parts: tuple[Part, ...], first: int) -> Iterator[tuple[Test, int]]:
    """The test of each part that can come from this one on, with the number of the next."""
    for number, part in enumerate(parts[first:], first):
        yield part.test, number if part.repeat == "$ANY" else number + 1
        if not part.repeat:
            return


class _Vetoed(Exception):
    """A vetoed piece ends the search in these letters."""


class Search:
    """One rule at work on one key."""

    def __init__(
        self,
        pieces: Pieces,
        prepared: Prepared,
        key: str,
        facts: WordFacts,
        verdicts: list[Verdict] | None,
    ) -> None:
        self.pieces = pieces
        self.prepared = prepared
        self.rule = prepared.rule
        self.key = key
        self.facts = facts
        self.verdicts = verdicts
        self.budget = Budget()
        self.furthest = 0
        """How many letters the first pieces have covered at best, for the trace."""
        self._known: dict[tuple[str, int, int], list[Way]] = {}

    def ways(self, letters: str, part_number: int, count: int) -> list[Way]:
        """For the rest of the word, from this part of the rule on, after so many parts."""
        state = letters, part_number, min(count, self.rule.most)
        if state not in self._known:
            self._known[state] = self._search(*state)
        return self._known[state]

    def _search(self, letters: str, part_number: int, count: int) -> list[Way]:
        """From the left, until a way has two parts, which none can better."""
        ways: list[Way] = []
        for cut in self._cuts(letters, part_number):
            try:
                way = self._way(letters, cut, count + self._weight(cut.first))
            except _Vetoed:
                break
            if not way:
                continue
            if not ways and (misspelling := self.prepared.misspelling(letters)):
                self._note(letters, cut, "slip", misspelling)
                break
            self._note(letters, cut, None, way.lasts[0] if len(way.cuts) == 1 else None)
            ways.append(way)
            if len(way.cuts) == 1:
                break
        return ways

    def _note(
        self,
        letters: str,
        cut: Cut,
        refusal: Refusal | None,
        cause: Meeting | Misspelling | Candidate | None = None,
    ) -> None:
        if self.verdicts is not None:
            self.verdicts.append(Verdict(self.rule, letters, cut, refusal, cause))

    # ---- The first part ------------------------------------------------------------------------

    def _cuts(self, letters: str, part_number: int) -> Iterator[Cut]:
        """Those at which the letters stand as they are, and then those at a ``$JOINT``."""
        shortest = self.rule.shortest
        offset = len(self.key) - len(letters)
        for size, firsts in self.pieces.firsts(letters + self.rule.ending, self.facts):
            if shortest <= size <= len(letters) - shortest:
                for first, next_part in self._as_next_part(firsts, part_number):
                    cut = Cut(first, letters[size:], offset + size, next_part)
                    yield cut
                    if self.rule.joints:
                        yield from self._at_joints(cut, "")
        for written, end in sorted(self.prepared.changed_ends):
            for size in range(shortest, len(letters) - shortest + 1):
                if letters.startswith(written, size):
                    firsts = self.pieces.as_part(letters[:size] + end, self.facts)
                    for first, next_part in self._as_next_part(firsts, part_number):
                        cut = Cut(first, letters[size:], offset + size, next_part)
                        yield from self._at_joints(cut, end)

    def _as_next_part(
        self, firsts: list[Candidate], part_number: int
    ) -> Iterator[tuple[Candidate, int]]:
        """For each part that may come, the best analysis that passes its test."""
        for test, next_part in self.prepared.next[part_number]:
            self.budget.attempt(self.rule)
            for first in firsts:
                is_barred = self.rule.bare and has_affixes(first)
                if test in first.analysis.reading.roles and not is_barred:
                    yield first, next_part
                    break

    def _at_joints(self, cut: Cut, end: str) -> Iterator[Cut]:
        for number in self.prepared.joints.at(self.key, cut.place, cut.first):
            joint = self.rule.joints[number]
            if joint.end == end and cut.rest.startswith(joint.written):
                rest = joint.start + cut.rest.removeprefix(joint.written)
                if len(rest) < len(cut.rest) + len(cut.first.analysis.word) - len(end):
                    yield cut._replace(rest=rest, joint=joint)

    # ---- What follows it -----------------------------------------------------------------------

    def _way(self, letters: str, cut: Cut, count: int) -> Way | None:
        """``count`` includes the first part."""
        numbers = self.prepared.unless.at(self.key, cut.place, cut.first)
        bars = [self.rule.unless[number] for number in numbers]
        for bar in bars:
            if bar.second is None:
                self._note(letters, cut, "meeting", bar)
                return None
        self.furthest = max(self.furthest, cut.place)
        self._heed_veto(letters, cut, cut.first)
        if lasts := self._lasts(letters, cut, bars, count):
            return Way((cut,), lasts)
        return self._longer_way(letters, cut, bars, count)

    def _heed_veto(self, letters: str, cut: Cut, piece: Candidate) -> None:
        if piece.vetoes:
            self._note(letters, cut, "veto", piece)
            raise _Vetoed

    def _lasts(self, letters: str, cut: Cut, bars: list[Meeting], count: int) -> list[Candidate]:
        tests = self.prepared.last_tests[cut.next_part]
        lasts: list[Candidate] = []
        for last in self.pieces.as_part(cut.rest, self.facts) if tests else ():
            if tests.isdisjoint(last.analysis.reading.roles):
                continue
            if not lasts:
                self._heed_veto(letters, cut, last)
            if last.vetoes or not self._may_meet(letters, cut, bars, last, is_last=True):
                continue
            if self.rule.distinct and last.analysis.stem == cut.first.analysis.stem:
                self._note(letters, cut, "repeated", last)
            elif not self._is_short_enough(count + self._weight(last), last):
                self._note(letters, cut, "too many", last)
            else:
                lasts.append(last)
        if not lasts or not all(map(has_affixes, lasts)):
            return lasts
        hit = self.pieces.first_hit(cut.rest, self.facts, self.rule.first_hit)
        if hit and hit not in lasts:
            self._note(letters, cut, "first hit", hit)
            return []
        return lasts

    def _longer_way(self, letters: str, cut: Cut, bars: list[Meeting], count: int) -> Way | None:
        rule = self.rule
        is_full = rule.most and count + 2 > rule.most and not rule.syllables
        if is_full and self.verdicts is None:
            return None
        ways = self.ways(cut.rest, cut.next_part, count)
        if not ways:
            self._note(letters, cut, "no rest")
            return None
        second = ways[0].cuts[0].first
        if not self._may_meet(letters, cut, bars, second, is_last=False):
            return None
        entry = second.tentative.letters
        if cut.rest.startswith(entry):
            if misspelling := self.prepared.misspelling(cut.first.analysis.word + entry):
                self._note(letters, cut, "slip", misspelling)
                return None
        best = min(ways, key=lambda way: len(way.cuts))
        return Way((cut, *best.cuts), best.lasts)

    def _may_meet(
        self, letters: str, cut: Cut, bars: list[Meeting], second: Candidate, is_last: bool
    ) -> bool:
        for bar in bars:
            if takes_second(bar, second, is_last):
                self._note(letters, cut, "meeting", bar)
                return False
        if cut.joint and not takes_second(cut.joint.where, second, is_last):
            self._note(letters, cut, "meeting", cut.joint.where)
            return False
        return True

    # ---- Counting parts and syllables ----------------------------------------------------------

    def _weight(self, piece: Candidate) -> int:
        if not self.rule.doubled:
            return 1
        roles = piece.analysis.reading.roles
        return 1 + sum(test in roles for test in self.rule.doubled)

    def _is_short_enough(self, count: int, last: Candidate) -> bool:
        rule = self.rule
        if not rule.most or count <= rule.most:
            return True
        if not rule.syllables:
            return False
        return rule.syllables.count_in(self.key, last.analysis.reading.roles) <= rule.syllables.most

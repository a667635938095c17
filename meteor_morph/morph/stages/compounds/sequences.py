"""Our addition for a word with no analysis: it is a sequence of words, each with its own affixes.

*Arbeitszimmer* is cut after each piece that has an analysis as a ``$PART``. The rest is the last
part, or is cut in its turn, and the parts must pass the tests of a ``[SEQUENCES]`` rule in order.
The cut with the fewest parts wins. What a piece comes to is remembered for all words.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache
from typing import Literal, NamedTuple

from ....base.alphabet import Alphabet
from ....base.limits import REMEMBERED
from ....model.categories import Test
from ....model.facts import WordFacts
from ....model.rules import Joint, Meeting, Part, SequenceRule
from ....model.trace import Log
from ...spellings import Word
from ..match import Budget
from ..ranking import Candidate
from .cuts import joined
from .meetings import Meetings, takes_second
from .slips import Misspelling, Slips

_RESTS = 1024
"""All the rules cut the same rests of a word, which seldom come again in another word."""


class Pieces(NamedTuple):
    """What the other stages say of a stretch of letters."""

    as_part: Callable[[str, WordFacts], list[Candidate]]
    """Best first."""
    ends: Callable[[str], Iterable[int]]
    """The lengths that its first part may have, in order. It may give too many."""
    is_word: Callable[[str], bool]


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


class _Way(NamedTuple):
    cuts: tuple[Cut, ...]
    lasts: list[Candidate]
    """All the analyses of the last piece that will do."""


class _Prepared:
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


class Sequences:
    def __init__(self, rules: list[SequenceRule], pieces: Pieces, alphabet: Alphabet) -> None:
        self.pieces = pieces
        self.alphabet = alphabet
        self.as_part = lru_cache(REMEMBERED)(pieces.as_part)
        self.first_pieces = lru_cache(_RESTS)(self._first_pieces)
        self._prepared = [_Prepared(rule, pieces.is_word) for rule in rules]
        self._opened_by = lru_cache(REMEMBERED)(self._rules_opened_by)

    def forget(self) -> None:
        self.as_part.cache_clear()
        self.first_pieces.cache_clear()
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
                for _, firsts in self.first_pieces(key, facts)
                for first in firsts
            ]
            for prepared in self._opened_by(frozenset(roles)):
                if not key.endswith(prepared.rule.ending):
                    continue
                letters = key.removesuffix(prepared.rule.ending)
                search = _Search(self, prepared, letters, facts, verdicts)
                if ways := search.ways(letters, 0, 0):
                    best = min(ways, key=lambda way: len(way.cuts))
                    return list(self._wholes(prepared.rule, word.typed, key, best, log))
                if log and search.furthest:
                    _log_failure(prepared.rule, key, search.furthest, log)
        return []

    def _first_pieces(self, letters: str, facts: WordFacts) -> list[tuple[int, list[Candidate]]]:
        found = []
        for end in self.pieces.ends(letters):
            if 0 < end < len(letters) and (firsts := self.as_part(letters[:end], facts)):
                found.append((end, sorted(firsts, key=_order_of_rows)))
        return found

    def _rules_opened_by(self, roles: frozenset[frozenset[Test]]) -> list[_Prepared]:
        passed = frozenset[Test]().union(*roles)
        return [
            prepared
            for prepared in self._prepared
            if prepared.changed_ends or any(test in passed for test, _ in prepared.next[0])
        ]

    def _wholes(
        self, rule: SequenceRule, word: str, key: str, way: _Way, log: Log | None
    ) -> Iterator[Candidate]:
        firsts = [cut.first for cut in way.cuts]
        final = way.cuts[-1]
        written, supplied = (final.joint.written, final.joint.start) if final.joint else ("", "")
        start = self.alphabet.decode(key[: final.place] + written)
        for last in way.lasts:
            analyses = [piece.analysis for piece in (*firsts, last)]
            stem = start + last.analysis.stem.removeprefix(self.alphabet.decode(supplied))
            whole = joined(rule, word, stem, [own.stem for own in analyses], last, firsts)
            if log:
                log.turn_to(whole.analysis.decomposition)
                shown = " | ".join(analysis.morphemes for analysis in analyses)
                log("look-up", "apply", rule, word, shown)
            yield whole


def _log_failure(rule: SequenceRule, key: str, furthest: int, log: Log) -> None:
    note = f"may start a compound by {rule.cited}, but {key[furthest:]} cannot follow"
    log("look-up", "missing", None, key[:furthest], note=note)


def _has_affixes(piece: Candidate) -> bool:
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


class _Vetoed(Exception):
    """A vetoed piece ends the search in these letters."""


class _Search:
    """One rule at work on one key."""

    def __init__(
        self,
        sequences: Sequences,
        prepared: _Prepared,
        key: str,
        facts: WordFacts,
        verdicts: list[Verdict] | None,
    ) -> None:
        self.sequences = sequences
        self.prepared = prepared
        self.rule = prepared.rule
        self.key = key
        self.facts = facts
        self.verdicts = verdicts
        self.budget = Budget()
        self.furthest = 0
        """How many letters the first pieces have covered at best, for the trace."""
        self._known: dict[tuple[str, int, int], list[_Way]] = {}

    def ways(self, letters: str, part_number: int, count: int) -> list[_Way]:
        """For the rest of the word, from this part of the rule on, after so many parts."""
        state = letters, part_number, min(count, self.rule.most)
        if state not in self._known:
            self._known[state] = self._search(*state)
        return self._known[state]

    def _search(self, letters: str, part_number: int, count: int) -> list[_Way]:
        """From the left, until a way has two parts, which none can better."""
        ways: list[_Way] = []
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
        for size, firsts in self.sequences.first_pieces(letters + self.rule.ending, self.facts):
            if shortest <= size <= len(letters) - shortest:
                for first, next_part in self._as_next_part(firsts, part_number):
                    cut = Cut(first, letters[size:], offset + size, next_part)
                    yield cut
                    if self.rule.joints:
                        yield from self._at_joints(cut, "")
        for written, end in sorted(self.prepared.changed_ends):
            for size in range(shortest, len(letters) - shortest + 1):
                if letters.startswith(written, size):
                    firsts = self.sequences.as_part(letters[:size] + end, self.facts)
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
                is_barred = self.rule.bare and _has_affixes(first)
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

    def _way(self, letters: str, cut: Cut, count: int) -> _Way | None:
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
            return _Way((cut,), lasts)
        return self._longer_way(letters, cut, bars, count)

    def _heed_veto(self, letters: str, cut: Cut, piece: Candidate) -> None:
        if piece.vetoes:
            self._note(letters, cut, "veto", piece)
            raise _Vetoed

    def _lasts(self, letters: str, cut: Cut, bars: list[Meeting], count: int) -> list[Candidate]:
        tests = self.prepared.last_tests[cut.next_part]
        lasts: list[Candidate] = []
        for last in self.sequences.as_part(cut.rest, self.facts) if tests else ():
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
        hit = self._first_hit(cut.rest) if lasts and all(map(_has_affixes, lasts)) else None
        if hit and hit not in lasts:
            self._note(letters, cut, "first hit", hit)
            return []
        return lasts

    def _first_hit(self, piece: str) -> Candidate | None:
        test = self.rule.first_hit
        hits = [
            found
            for found in self.sequences.as_part(piece, self.facts)
            if _has_affixes(found) and test in found.analysis.reading.roles
        ]
        return min(hits, key=_precedence, default=None)

    def _longer_way(self, letters: str, cut: Cut, bars: list[Meeting], count: int) -> _Way | None:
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
        return _Way((cut, *best.cuts), best.lasts)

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

"""A word is blamed on an edit if making that edit alone, or taking it alone back, moves the word.

*used* gains an analysis by an edit of AN 7, while ``(RANK COUNTS)`` comes in too. The old rules
with the new AN 7 give it that analysis, and with the new setting they do not. So AN 7 is named.
If the edits that are found so do not give the word all that it has now, as a rule does not without
the new set that it names, the fewest others that do are named with them.
"""

from __future__ import annotations

from collections.abc import Generator, Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import chain, count
from typing import NamedTuple

from ...analyzer import Analyzer
from ...base.errors import LimitError
from ...base.processes.parallel import Progress
from ..runs.run import Run
from .edits import Cause, Edit
from .hybrids import Hybrids
from .trials import BATCH, Edits, Measure, Spent, Trials

FEW = 8
"""Of more edits than these, several are tried at once, in at most so many blocks."""

_Suspects = dict[Edits, list[str]]
"""Words, by the edits that may have moved them."""


class _Paring(NamedTuple):
    """How far the search for the fewest edits has come, for some words."""

    words: list[str]
    kept: Edits
    """With these, the words are as now."""
    blocks: list[list[Edit]]
    """Those of them that are still to be tried without."""
    has_shrunk: bool = False


class Inquiry:
    """Finds the ``causes`` of some words that have moved. ``finish`` or ``steps`` does so.

    ``runs`` are those of the words under the two rule sets, if they have been made.
    ``reaching`` has, for some words, the only edits of the rules that are to be suspected at first.
    """

    def __init__(
        self,
        hybrids: Hybrids,
        words: Sequence[str],
        measure: Measure,
        jobs: int | None = 1,
        *,
        runs: Sequence[Run] = (),
        reaching: Mapping[str, Edits] | None = None,
    ) -> None:
        self.hybrids = hybrids
        self.words = words
        self.causes: dict[str, Cause] = {}
        self._runs = runs
        self._reaching = reaching or {}
        self._trials = Trials(hybrids, measure, jobs)
        self._all: Edits = frozenset()
        self._named: dict[str, set[Edit]] = {word: set() for word in words}
        self._enough: dict[str, Edits] = {}
        """Edits that were tried with no others, and gave the word all that it has now."""

    @property
    def progress(self) -> tuple[int, int]:
        return self._trials.progress

    def finish(self, progress: Progress | None = None) -> dict[str, Cause]:
        for _ in self.steps():
            if progress:
                progress(*self.progress)
        return self.causes

    def steps(self) -> Iterator[None]:
        """With pauses, so that it can be given up."""
        edits = self.hybrids.edits if self.words else []
        if len(edits) < 2:
            self.causes = dict.fromkeys(self.words, Cause(tuple(edits)))
            return
        self._all = frozenset(edits)
        otherwise = ""
        try:
            words = yield from self._trials.starting(self.words, self._runs)
            yield from self._sifting(self._suspects_among_rules(words))
            yield from self._sifting((yield from self._suspects_among_entries(words)))
            yield from self._completing(words)
        except Spent:
            otherwise = f"some of {len(edits):,} edits, which are too many to try"
        order = {edit: place for place, edit in enumerate(edits)}
        self.causes = {
            word: Cause(tuple(sorted(named, key=order.__getitem__)), "" if named else otherwise)
            for word, named in self._named.items()
        }

    # ---- Suspects -------------------------------------------------------------------------------

    def _suspects_among_rules(self, words: list[str]) -> _Suspects:
        general = frozenset(self.hybrids.general_edits)
        suspects: _Suspects = {}
        for word in words:
            suspects.setdefault(self._reaching.get(word, general), []).append(word)
        return suspects

    def _suspects_among_entries(self, words: list[str]) -> Generator[None, None, _Suspects]:
        """Of many edits, an entry is suspected only of the words that have its stem."""
        edits = self.hybrids.entries.edits
        if not edits or len(self._all) <= FEW:
            return {frozenset(edits): words}
        suspects: _Suspects = {}
        for done, word in enumerate(words):
            suspects.setdefault(self._entries_of(word), []).append(word)
            if not done % BATCH:
                yield
        return suspects

    def _entries_of(self, word: str) -> Edits:
        stems = [word]
        for analyzer in (self.hybrids.base, self.hybrids.variant):
            with suppress(LimitError):
                for analysis in analyzer.analyze(word):
                    stems += [analysis.stem, *analysis.parts]
        return frozenset(chain.from_iterable(map(self.hybrids.entries.concerning, stems)))

    # ---- Each edit alone ------------------------------------------------------------------------

    def _sifting(self, suspects: _Suspects) -> Iterator[None]:
        """A suspect is cleared if a block that it is in does not move the word.

        Nine edits are cut into 123 456 789, and then into 147 258 369. A word that moves with 456
        and with 258 alone is left with 5. Any two edits are apart in some cut, so none takes the
        blame of a companion. If two blocks of a cut move a word, or one has errors, the word is
        ``unsure``, and each suspect that is left is tried alone.
        """
        suspected = frozenset().union(*suspects)
        cuts = _cuts([edit for edit in self.hybrids.edits if edit in suspected])
        self._trials.foresee(2 * sum(map(len, cuts)))
        unsure: set[str] = set()
        for blocks in cuts:
            suspects = yield from self._clearing(suspects, blocks, unsure)
        doubtful: _Suspects = {}
        for left, words in suspects.items():
            for word in words:
                if word in unsure:
                    doubtful.setdefault(left, []).append(word)
                else:
                    self._named[word] |= left
        suspected = frozenset().union(*doubtful)
        singles = [frozenset([edit]) for edit in self.hybrids.edits if edit in suspected]
        self._trials.foresee(2 * len(singles))
        for single in singles:
            moved = yield from self._moved_by(single, _words_of(doubtful, single), set())
            for word in moved:
                self._named[word] |= single

    def _clearing(
        self, suspects: _Suspects, blocks: list[Edits], unsure: set[str]
    ) -> Generator[None, None, _Suspects]:
        """The suspects that are left after one cut."""
        moving: dict[str, tuple[Edits, ...]] = {}
        for block in blocks:
            for word in (yield from self._moved_by(block, _words_of(suspects, block), unsure)):
                moving[word] = (*moving.get(word, ()), block)
        unsure.update(word for word, moved_by in moving.items() if len(moved_by) > 1)
        alike: dict[tuple[Edits, tuple[Edits, ...]], list[str]] = {}
        for edits, words in suspects.items():
            for word in words:
                alike.setdefault((edits, moving.get(word, ())), []).append(word)
        left: _Suspects = {}
        for (edits, moved_by), words in alike.items():
            kept = frozenset().union(*(edits & block for block in moved_by))
            left.setdefault(kept, []).extend(words)
        return left

    def _moved_by(
        self, block: Edits, words: list[str], unsure: set[str]
    ) -> Generator[None, None, list[str]]:
        """Those that move if it is made alone, or else taken alone back.

        If several edits have errors when they are tried so, no word is cleared: it is ``unsure``.
        """
        made = yield from self._trials.trying(block, words)
        moved = [word for word in words if made and not made[word].is_as_before]
        self._enough |= {word: block for word in moved if made and made[word].is_as_now}
        others = [word for word in words if not made or made[word].is_as_before]
        undone = yield from self._trials.trying(self._all - block, others)
        for word in others:
            if undone and not undone[word].is_as_now:
                moved.append(word)
            elif len(block) > 1 and not (made and undone):
                moved.append(word)
                unsure.add(word)
        return moved

    # ---- Edits that work only together ----------------------------------------------------------

    def _completing(self, words: list[str]) -> Iterator[None]:
        """Of many edits that could all be read alone, only a word with no cause yet needs it."""
        is_thorough = len(self._all) <= FEW or self._trials.has_met_errors
        doubtful: _Suspects = {}
        for word in words:
            named = frozenset(self._named[word])
            if not named or (is_thorough and named != self._enough.get(word)):
                doubtful.setdefault(named, []).append(word)
        for named_so_far in sorted(doubtful, key=len):
            yield from self._paring(named_so_far, doubtful[named_so_far])

    def _paring(self, named: Edits, words: list[str]) -> Iterator[None]:
        """From all the edits, those that are not named go by halves while the words stay as now.

        An edit may be needed by one that goes later, so what is left is gone through again.
        """

        def start(words: list[str], kept: Edits) -> _Paring:
            spare = [edit for edit in self.hybrids.edits if edit in kept and edit not in named]
            return _Paring(words, kept, [spare] if spare else [])

        waiting = [start(words, self._all)]
        while waiting:
            paring = waiting.pop()
            if paring.blocks:
                waiting += yield from self._without_a_block(paring)
            elif paring.has_shrunk:
                waiting.append(start(paring.words, paring.kept))
            else:
                self._named |= {word: set(paring.kept) for word in paring.words}

    def _without_a_block(self, paring: _Paring) -> Generator[None, None, list[_Paring]]:
        """Some words do without it. For the others, its halves are tried next."""
        block, *later = paring.blocks
        fewer = paring.kept.difference(block)
        self._trials.foresee(1)
        results = yield from self._trials.trying(fewer, paring.words)
        staying = []
        moving = []
        for word in paring.words:
            if results and results[word].is_as_now:
                staying.append(word)
            else:
                moving.append(word)
        middle = len(block) // 2
        halves = [block[:middle], block[middle:]] if middle else []
        needing = paring._replace(words=moving, blocks=halves + later)
        return [own for own in (needing, _Paring(staying, fewer, later, True)) if own.words]


def _cuts(edits: list[Edit]) -> list[list[Edits]]:
    """By each digit of their places, the highest first, in the lowest base that will do."""
    digits = next(number for number in count(1) if FEW**number >= len(edits))
    base = next(number for number in count(1) if number**digits >= len(edits))
    cuts = []
    for digit in reversed(range(digits)):
        blocks: dict[int, list[Edit]] = {}
        for place, edit in enumerate(edits):
            blocks.setdefault(place // base**digit % base, []).append(edit)
        cuts.append(list(map(frozenset, blocks.values())))
    return cuts


def _words_of(suspects: _Suspects, block: Edits) -> list[str]:
    return [word for own, words in suspects.items() if not own.isdisjoint(block) for word in words]


def inquiries_since(
    origins: Mapping[str, Analyzer], now: Analyzer, measure: Measure, jobs: int | None = 1
) -> Iterator[Inquiry]:
    """For words that have moved at different times, each with the rule set that it moved from."""
    by_origin: dict[Analyzer, list[str]] = {}
    for word, origin in origins.items():
        by_origin.setdefault(origin, []).append(word)
    for origin, words in by_origin.items():
        yield Inquiry(Hybrids(origin, now), words, measure, jobs)

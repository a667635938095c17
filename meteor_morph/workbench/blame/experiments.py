"""A word is blamed on an edit if making that edit alone, or taking it alone back, moves the word.

*used* gains an analysis by an edit of AN 7, while ``(RANK COUNTS)`` comes in too. The old rules
with the new AN 7 give it that analysis, and with the new setting they do not. So AN 7 is named.
If the edits that are found so do not give the word all that it has now, as a rule does not without
the new set that it names, the fewest others that do are named with them.
"""

from __future__ import annotations

from collections.abc import Generator, Hashable, Iterator, Mapping, Sequence
from contextlib import suppress
from functools import partial
from itertools import chain, zip_longest
from math import ceil
from typing import Literal, NamedTuple

from ...analyzer import Analyzer
from ...base.errors import LimitError
from ...base.processes.parallel import Progress, map_items
from ..runs.run import Rows, run_word
from .edits import Cause, Edit
from .hybrids import Hybrids

FEW = 8
"""Of more edits than these, several are tried at once, and apart only where they move a word."""
TRIALS = 300
"""So many rule sets between the two are tried, for one list of words."""
_BATCH = 50

Detail = Literal["analyses", "stems", "verdicts"]
"""What of a word's result is compared."""
_Edits = frozenset[Edit]


class Measure(NamedTuple):
    """What counts as a move of a word."""

    rows: Rows
    detail: Detail = "analyses"


class _Seen(NamedTuple):
    """What a rule set makes of one word."""

    content: Hashable
    order: Hashable = None
    """That of its analyses. It counts only for a word of which nothing else has changed."""


class _Result(NamedTuple):
    """Of one word in one trial."""

    is_as_before: bool
    is_as_now: bool


class _Paring(NamedTuple):
    """How far the search for the fewest edits has come, for some words."""

    words: list[str]
    kept: _Edits
    """With these, the words are as now."""
    blocks: list[list[Edit]]
    """Those of them that are still to be tried without."""
    has_shrunk: bool = False


class _Spent(Exception):
    """No trial is left."""


class Inquiry:
    """Finds the ``causes`` of some words that have moved. ``finish`` or ``steps`` does so."""

    def __init__(
        self, hybrids: Hybrids, words: Sequence[str], measure: Measure, jobs: int | None = 1
    ) -> None:
        self.hybrids = hybrids
        self.words = words
        self.jobs = jobs
        self.causes: dict[str, Cause] = {}
        self.progress = 0, 0
        """How many trials are done, and of how many that are foreseen."""
        spellings = hybrids.base.ruleset.spellings != hybrids.variant.ruleset.spellings
        self._observe = partial(_observed, measure, spellings)
        self._all: _Edits = frozenset()
        self._trials = 0
        self._ends: dict[str, tuple[_Seen, _Seen]] = {}
        """What each word is under the two rule sets."""
        self._results: dict[bytes, dict[str, _Result] | None] = {}
        """By a byte for each edit, which says whether the trial has it."""
        self._named: dict[str, set[Edit]] = {word: set() for word in words}
        self._enough: dict[str, Edit] = {}
        """An edit that alone gives the word all that it has now."""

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
            yield from self._trying_each(edits)
            yield from self._completing()
        except _Spent:
            otherwise = f"some of {len(edits):,} edits, which are too many to try"
        order = {edit: place for place, edit in enumerate(edits)}
        self.causes = {
            word: Cause(tuple(sorted(named, key=order.__getitem__)), "" if named else otherwise)
            for word, named in self._named.items()
        }

    # ---- Each edit alone ------------------------------------------------------------------------

    def _trying_each(self, edits: list[Edit]) -> Iterator[None]:
        hybrids = self.hybrids
        assert hybrids.rules
        self._foresee(2)
        before = yield from self._running(hybrids.base, self.words)
        now = yield from self._running(hybrids.variant, self.words)
        self._ends = dict(zip(self.words, zip(before, now, strict=True), strict=True))
        words = [word for word, (old, new) in self._ends.items() if old != new]
        if len(edits) <= FEW:
            yield from self._narrowing(edits, words)
        else:
            yield from self._trying_entries(words)
            yield from self._narrowing(hybrids.rules.edits, words)

    def _narrowing(self, edits: list[Edit], words: list[str]) -> Iterator[None]:
        """A block of edits that moves a word is cut into smaller ones."""
        size = ceil(len(edits) / FEW) or 1
        blocks = [edits[start : start + size] for start in range(0, len(edits), size)]
        self._foresee(2 * len(blocks))
        for block in blocks:
            if len(block) == 1:
                yield from self._judging(dict.fromkeys(words, block[0]), frozenset(block))
                continue
            made = yield from self._trying(frozenset(block), words)
            undone = yield from self._trying(self._all.difference(block), words)
            moved = words
            if made is not None and undone is not None:
                moved = [
                    own for own in words if not (made[own].is_as_before and undone[own].is_as_now)
                ]
            if moved:
                yield from self._narrowing(block, moved)

    def _trying_entries(self, words: list[str]) -> Iterator[None]:
        """Each is tried on the words that have its stem, beside others that share no such word."""
        suspects: dict[Edit, list[str]] = {}
        for done, word in enumerate(words if self.hybrids.entries.edits else ()):
            for edit in self._entries_of(word):
                suspects.setdefault(edit, []).append(word)
            if not done % _BATCH:
                yield
        trials: list[dict[str, Edit]] = [{} for _ in range(FEW)]
        for turn, (edit, own) in enumerate(suspects.items()):
            free = [trial for trial in trials if trial.keys().isdisjoint(own)]
            if not free:
                free = [{}]
                trials += free
            free[turn % len(free)].update(dict.fromkeys(own, edit))
        self._foresee(2 * sum(map(bool, trials)))
        for trial in filter(None, trials):
            yield from self._judging(trial, frozenset(trial.values()))

    def _entries_of(self, word: str) -> list[Edit]:
        stems = [word]
        for analyzer in (self.hybrids.base, self.hybrids.variant):
            with suppress(LimitError):
                for analysis in analyzer.analyze(word):
                    stems += [analysis.stem, *analysis.parts]
        return list(dict.fromkeys(chain.from_iterable(map(self.hybrids.entries.concerning, stems))))

    def _judging(self, suspects: dict[str, Edit], edits: _Edits) -> Iterator[None]:
        """Of these edits, each word has one to be blamed on if they move it."""
        words = list(suspects)
        made = yield from self._trying(edits, words)
        undone = yield from self._trying(self._all - edits, words)
        for word, edit in suspects.items():
            if (made and not made[word].is_as_before) or (undone and not undone[word].is_as_now):
                self._named[word].add(edit)
            if made and made[word].is_as_now:
                self._enough[word] = edit

    # ---- Edits that work only together ----------------------------------------------------------

    def _completing(self) -> Iterator[None]:
        """Of many edits that could all be tried alone, only a word with no cause yet needs it."""
        is_thorough = len(self._all) <= FEW or None in self._results.values()
        doubtful: dict[_Edits, list[str]] = {}
        for word, (old, new) in self._ends.items():
            named = self._named[word]
            is_settled = named == {self._enough.get(word)} if is_thorough else bool(named)
            if old != new and not is_settled:
                doubtful.setdefault(frozenset(named), []).append(word)
        for named_so_far in sorted(doubtful, key=len):
            yield from self._paring(named_so_far, doubtful[named_so_far])

    def _paring(self, named: _Edits, words: list[str]) -> Iterator[None]:
        """From all the edits, those that are not named go by halves while the words stay as now.

        An edit may be needed by one that goes later, so what is left is gone through again.
        """

        def start(words: list[str], kept: _Edits) -> _Paring:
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
        self._foresee(1)
        results = yield from self._trying(fewer, paring.words)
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

    # ---- Trials ---------------------------------------------------------------------------------

    def _trying(
        self, applied: _Edits, words: list[str]
    ) -> Generator[None, None, dict[str, _Result] | None]:
        """The words under the first rule set with these edits. None if that has errors."""
        if not applied or applied == self._all:
            self._advance()
            return dict.fromkeys(words, _Result(not applied, bool(applied)))
        trial = bytes(edit in applied for edit in self.hybrids.edits)
        known = self._results.setdefault(trial, {})
        due = [] if known is None else [word for word in words if word not in known]
        if known is None or not due:
            self._advance()
            return known
        if self._trials == TRIALS:
            raise _Spent
        self._trials += 1
        analyzer = self.hybrids.with_only(applied)
        if analyzer is None:
            self._results[trial] = None
            self._advance()
            return None
        observed = yield from self._running(analyzer, due)
        for word, seen in zip(due, observed, strict=True):
            before, now = self._ends[word]
            if before.content == now.content:
                known[word] = _Result(seen == before, seen == now)
            else:
                known[word] = _Result(seen.content == before.content, seen.content == now.content)
        return known

    def _running(
        self, analyzer: Analyzer, words: Sequence[str]
    ) -> Generator[None, None, list[_Seen]]:
        observed = []
        for batch in map_items(partial(self._observe, analyzer), words, self.jobs, size=_BATCH):
            observed += batch
            yield
        self._advance()
        return observed

    def _foresee(self, trials: int) -> None:
        done, foreseen = self.progress
        self.progress = done, foreseen + trials

    def _advance(self) -> None:
        done, foreseen = self.progress
        self.progress = done + 1, foreseen


def inquiries_since(
    origins: Mapping[str, Analyzer], now: Analyzer, measure: Measure, jobs: int | None = 1
) -> Iterator[Inquiry]:
    """For words that have moved at different times, each with the rule set that it moved from."""
    by_origin: dict[Analyzer, list[str]] = {}
    for word, origin in origins.items():
        by_origin.setdefault(origin, []).append(word)
    for origin, words in by_origin.items():
        yield Inquiry(Hybrids(origin, now), words, measure, jobs)


def _observed(
    measure: Measure, with_segments: bool, analyzer: Analyzer, words: Sequence[str]
) -> list[_Seen]:
    observed = []
    for word in words:
        rows = measure.rows.get(word, ()) if measure.detail == "analyses" else ()
        outcome = run_word(analyzer, word, rows)
        if measure.detail == "verdicts":
            observed.append(_Seen(bool(outcome.stems)))
        elif measure.detail == "stems":
            observed.append(_Seen(frozenset(outcome.stems)))
        else:
            lines = tuple(zip_longest(outcome.record.splitlines(), outcome.bundles))
            segments = analyzer.segment(word) if with_segments and outcome.stems else ()
            observed.append(_Seen((frozenset(lines), outcome.fates, segments), lines))
    return observed

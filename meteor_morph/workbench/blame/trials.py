"""Words under a rule set that has only some of the edits: is each as it was, or as it is now?

Every method is a generator that pauses often, so that the work can be given up.
"""

from __future__ import annotations

from collections.abc import Callable, Generator, Hashable, Sequence
from functools import partial
from itertools import zip_longest
from typing import Literal, NamedTuple

from ...analyzer import Analyzer
from ...base.processes.parallel import map_items
from ..runs.run import Outcome, Rows, Run, run_word
from .edits import Edit
from .hybrids import Hybrids

TRIALS = 300
"""So many rule sets between the two are tried, for one list of words."""
RUNS = 3_000_000
"""And so many words are run under those, in all."""
BATCH = 50

Detail = Literal["analyses", "stems", "verdicts"]
"""What of a word's result is compared."""
Edits = frozenset[Edit]


class Measure(NamedTuple):
    """What counts as a move of a word."""

    rows: Rows
    detail: Detail = "analyses"


class _Seen(NamedTuple):
    """What a rule set makes of one word."""

    content: Hashable
    order: Hashable = None
    """That of its analyses. It counts only for a word of which nothing else has changed."""


class Result(NamedTuple):
    """Of one word in one trial."""

    is_as_before: bool
    is_as_now: bool


class Spent(Exception):
    """No trial is left."""


class Trials:
    def __init__(self, hybrids: Hybrids, measure: Measure, jobs: int | None) -> None:
        self.hybrids = hybrids
        self.jobs = jobs
        self.progress = 0, 0
        """How many trials are done, and of how many that are foreseen."""
        spellings = hybrids.base.ruleset.spellings != hybrids.variant.ruleset.spellings
        self._seen = partial(_seen, measure.detail, spellings)
        rows = measure.rows if measure.detail == "analyses" else {}
        self._observe = partial(_observed, rows, self._seen)
        self._trials = 0
        self._runs = 0
        self._ends: dict[str, tuple[_Seen, _Seen]] = {}
        """What each word is under the two rule sets."""
        self._results: dict[bytes, dict[str, Result] | None] = {}
        """By a byte for each edit, which says whether the trial has it."""

    @property
    def has_met_errors(self) -> bool:
        """Is there an edit that cannot be read without another?"""
        return None in self._results.values()

    def foresee(self, trials: int) -> None:
        done, foreseen = self.progress
        self.progress = done, foreseen + trials

    def starting(
        self, words: Sequence[str], runs: Sequence[Run]
    ) -> Generator[None, None, list[str]]:
        """Those that do differ between the two rule sets, whose ``runs`` may be at hand."""
        if runs:
            before, now = (
                [self._seen(run.analyzer, word, run.outcomes[word]) for word in words]
                for run in runs
            )
        else:
            self.foresee(2)
            before = yield from self._running(self.hybrids.base, words)
            now = yield from self._running(self.hybrids.variant, words)
        self._ends.update(zip(words, zip(before, now, strict=True), strict=True))
        return [word for word, old, new in zip(words, before, now, strict=True) if old != new]

    def trying(
        self, applied: Edits, words: list[str]
    ) -> Generator[None, None, dict[str, Result] | None]:
        """The words under the first rule set with these edits. None if that has errors."""
        if len(applied) in (0, len(self.hybrids.edits)):
            self._advance()
            return dict.fromkeys(words, Result(not applied, bool(applied)))
        trial = bytes(edit in applied for edit in self.hybrids.edits)
        known = self._results.setdefault(trial, {})
        due = [] if known is None else [word for word in words if word not in known]
        if known is None or not due:
            self._advance()
            return known
        if self._trials == TRIALS or self._runs + len(due) > RUNS:
            raise Spent
        self._trials += 1
        self._runs += len(due)
        analyzer = self.hybrids.with_only(applied)
        if analyzer is None:
            self._results[trial] = None
            self._advance()
            return None
        observed = yield from self._running(analyzer, due)
        for word, seen in zip(due, observed, strict=True):
            before, now = self._ends[word]
            if before.content == now.content:
                known[word] = Result(seen == before, seen == now)
            else:
                known[word] = Result(seen.content == before.content, seen.content == now.content)
        return known

    def _running(
        self, analyzer: Analyzer, words: Sequence[str]
    ) -> Generator[None, None, list[_Seen]]:
        observed = []
        for batch in map_items(partial(self._observe, analyzer), words, self.jobs, size=BATCH):
            observed += batch
            yield
        self._advance()
        return observed

    def _advance(self) -> None:
        done, foreseen = self.progress
        self.progress = done + 1, foreseen


def _observed(
    rows: Rows,
    seen: Callable[[Analyzer, str, Outcome], _Seen],
    analyzer: Analyzer,
    words: Sequence[str],
) -> list[_Seen]:
    return [seen(analyzer, word, run_word(analyzer, word, rows.get(word, ()))) for word in words]


def _seen(
    detail: Detail, with_segments: bool, analyzer: Analyzer, word: str, outcome: Outcome
) -> _Seen:
    if detail == "verdicts":
        return _Seen(bool(outcome.stems))
    if detail == "stems":
        return _Seen(frozenset(outcome.stems))
    lines = tuple(zip_longest(outcome.record.splitlines(), outcome.bundles))
    segments = analyzer.segment(word) if with_segments and outcome.stems else ()
    return _Seen((frozenset(lines), outcome.fates, segments), lines)

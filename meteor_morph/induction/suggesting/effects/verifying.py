"""What a change does to a vocabulary: the rows that it mends, and the words that it breaks.

A rule for doubled consonants mends *stopped*, and breaks *falling* if that comes out as *fal*.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from ....analyzer import Analyzer
from ....formats.vocabulary import Expectation
from ....workbench.drafts import Draft
from ....workbench.runs.expectations import Fate
from ....workbench.runs.run import Outcome, Run, movement, rows_by_word, run_word
from ..splices import Splice, spliced


class Effect(NamedTuple):
    mends: tuple[str, ...]
    breaks: tuple[str, ...]


def lacks_its_entry(row: Expectation, fate: Fate) -> bool:
    """It passes by a guess, and is not marked as a test of guessing."""
    return fate == Fate.PASSES_BY_GUESS and "guess" not in row.marks


class Trial(NamedTuple):
    """An edit, loaded and run."""

    draft: Draft
    run: Run
    effect: Effect


class Baseline:
    """``recorded`` is the snapshot. A word that leaves it is broken, unless it is mended."""

    def __init__(
        self,
        analyzer: Analyzer,
        rows: Sequence[Expectation],
        recorded: Mapping[str, str],
        run: Run | None = None,
    ) -> None:
        """``run`` is that of the trial which led here."""
        self.rows = rows
        self.recorded = recorded
        by_word = rows_by_word(rows)
        words = list(dict.fromkeys([*by_word, *recorded]))
        self.run = run or Run(analyzer, words, by_word).finish()
        self.failing = [row for row in rows if self.run.fate(row) == Fate.FAILS]
        self.guessed = [row for row in rows if lacks_its_entry(row, self.run.fate(row))]
        self._last: tuple[Sequence[Splice], Trial] | None = None

    def trial(self, draft: Draft, splices: Sequence[Splice]) -> Trial:
        """Raises ``MorphError`` if it does not load. The last is often the one to be applied."""
        if self._last and self._last[0] == splices:
            return self._last[1]
        edited = draft.with_texts(spliced(draft, splices))
        if self._last:
            self.run.index()  # which pays only if there are several
        run = Run(edited.analyzer, self.run.words, self.run.rows, self.run).finish()
        trial = Trial(edited, run, self._effect({word: run.outcomes[word] for word in run.due}))
        self._last = splices, trial
        return trial

    def effect_on(self, words: Iterable[str], edited: Analyzer) -> Effect:
        """If it is known that no other word is touched."""
        rows = self.run.rows
        return self._effect({word: run_word(edited, word, rows.get(word, ())) for word in words})

    def _effect(self, outcomes: Mapping[str, Outcome]) -> Effect:
        mends = []
        breaks = []
        for word, new in outcomes.items():
            old = self.run.outcomes[word]
            is_mended = movement(new, old) == "broken"  # to undo the edit would break it
            for row, before, after in zip(
                self.run.rows.get(word, ()), old.fates, new.fates, strict=True
            ):
                is_mended |= lacks_its_entry(row, before) and after == Fate.PASSES
            leaves_snapshot = self.recorded.get(word) == old.record != new.record
            if is_mended:
                mends.append(word)
            if movement(old, new) == "broken" or (leaves_snapshot and not is_mended):
                breaks.append(word)
        return Effect(tuple(mends), tuple(breaks))

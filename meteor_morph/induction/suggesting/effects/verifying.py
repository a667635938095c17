"""What a change does to a vocabulary: the rows that it mends, and the words that it breaks."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from ....analyzer import Analyzer
from ....base.errors import LimitError
from ....formats import snapshot
from ....formats.vocabulary import Expectation
from ....workbench.expectations import is_analysed, passes


class Effect(NamedTuple):
    mends: tuple[str, ...]
    breaks: tuple[str, ...]


class _Before(NamedTuple):
    row: Expectation
    analysed: bool
    passed: bool


class Baseline:
    """``recorded`` is the snapshot. A word that leaves it is broken, unless it is mended."""

    def __init__(
        self, analyzer: Analyzer, rows: Sequence[Expectation], recorded: Mapping[str, str]
    ) -> None:
        self.rows = rows
        self.failing: list[Expectation] = []
        self._verdicts: dict[str, list[_Before]] = {}
        for row in rows:
            analysed = is_analysed(analyzer, row)
            passed = analysed and passes(analyzer, row)
            self._verdicts.setdefault(row.word, []).append(_Before(row, analysed, passed))
            if not passed:
                self.failing.append(row)
        self._kept = {
            word: record for word, record in recorded.items() if _record(analyzer, word) == record
        }
        self.words = list(self._verdicts | self._kept)

    def effect(self, analyzer: Analyzer, words: Iterable[str] | None = None) -> Effect:
        """On these words, or on all. Only a row whose analysis has come right is generated."""
        mends = []
        breaks = []
        for word in self.words if words is None else dict.fromkeys(words):
            is_mended = False
            is_broken = False
            for row, analysed, passed in self._verdicts.get(word, ()):
                if not is_analysed(analyzer, row):
                    is_broken |= passed
                elif not analysed and passes(analyzer, row):
                    is_mended = True
            if is_mended:
                mends.append(word)
            elif word in self._kept and _record(analyzer, word) != self._kept[word]:
                is_broken = True
            if is_broken:
                breaks.append(word)
        return Effect(tuple(mends), tuple(breaks))


def _record(analyzer: Analyzer, word: str) -> str:
    try:
        return snapshot.record(word, analyzer.analyze(word))
    except LimitError:
        return ""

"""What a change does to a vocabulary: the rows that it mends, and the words that it breaks."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ...analyzer import Analyzer
from ...base.errors import LimitError
from ...formats import snapshot
from ...formats.vocabulary import Expectation
from ...workbench.expectations import is_analysed, passes


class Effect(NamedTuple):
    mends: tuple[str, ...]
    breaks: tuple[str, ...]


class Baseline:
    """``recorded`` is the snapshot. A word that leaves it is broken, unless it is mended."""

    def __init__(
        self, analyzer: Analyzer, rows: Sequence[Expectation], recorded: Mapping[str, str]
    ) -> None:
        self.rows = rows
        self.analysed = [is_analysed(analyzer, row) for row in rows]
        self.passed = [
            ok and passes(analyzer, row) for row, ok in zip(rows, self.analysed, strict=True)
        ]
        self.failing = [row for row, ok in zip(rows, self.passed, strict=True) if not ok]
        self.kept = {
            word: text for word, text in recorded.items() if _record(analyzer, word) == text
        }

    def effect(self, analyzer: Analyzer) -> Effect:
        """Generation is tried again only for a row whose analysis has come right."""
        mends, breaks = [], []
        for row, analysed, passed in zip(self.rows, self.analysed, self.passed, strict=True):
            if not is_analysed(analyzer, row):
                breaks += [row.word] * passed
            elif not analysed and passes(analyzer, row):
                mends.append(row.word)
        moved = (word for word, text in self.kept.items() if _record(analyzer, word) != text)
        breaks += (word for word in moved if word not in mends)
        return Effect((*dict.fromkeys(mends),), (*dict.fromkeys(breaks),))


def _record(analyzer: Analyzer, word: str) -> str:
    try:
        return snapshot.record(word, analyzer.analyze(word))
    except LimitError:
        return ""

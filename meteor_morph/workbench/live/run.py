"""The output for a vocabulary, made from the last run by running only what an edit can touch."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence
from itertools import filterfalse

from ...analyzer import Analyzer
from ...base.errors import Diagnostic, LimitError
from ...formats import snapshot
from ...formats.vocabulary import Expectation
from ...morph.compiled.searches import Codes
from ..expectations import passes
from .reach import Reach

_FIRST_BATCH, _BATCH = 50, 1500
Rows = Mapping[str, Sequence[Expectation]]
"""What is expected of each word that has expectations."""


class Run:
    """It starts with the results of the run ``before``, and ``steps`` brings them up to date."""

    def __init__(
        self, analyzer: Analyzer, words: Collection[str], rows: Rows, before: Run | None = None
    ) -> None:
        self.analyzer, self.words, self.rows = analyzer, words, rows
        self.records: dict[str, str] = dict(before.records) if before else {}
        self.errors: dict[str, Diagnostic] = dict(before.errors) if before else {}
        self.failing: dict[str, tuple[bool, ...]] = dict(before.failing) if before else {}
        """For a word that has a failing row, whether each of its rows fails."""
        self._guesses_alike = bool(before and _guessing(analyzer) == _guessing(before.analyzer))
        texts, touched = (
            (dict(before.reach.texts), before.touched_by(analyzer)) if before else ({}, None)
        )
        if before is None or touched is None:
            texts = {}
        for word in touched or ():
            texts.pop(word, None)
        self.due = [w for w in rows if not before or w not in texts or self._is_due(w, before)]
        self.due += filterfalse(rows.__contains__, filterfalse(texts.__contains__, words))
        for word in self.failing.keys() - rows.keys():
            del self.failing[word]
        self.reach: Reach = Reach(
            analyzer, texts, before.reach.codes if before and texts else Codes()
        )
        self.done, self.is_done = 0, False

    def touched_by(self, analyzer: Analyzer) -> set[str] | None:
        touched = set() if analyzer is self.analyzer else self.reach.touched(analyzer)
        return None if touched is None else touched | self.errors.keys()

    def _is_due(self, word: str, before: Run) -> bool:
        """A guess may depend on any rule for guessing."""
        own, old = self.rows[word], before.rows.get(word, ())
        if own is not old and [*map(_said, own)] != [*map(_said, old)]:
            return True
        return not self._guesses_alike and any(row.may_guess for row in own)

    def steps(self) -> Iterator[None]:
        """Pauses after each batch, so that results can be shown, or the run given up."""
        analyze, size = self.analyzer.analyze, _FIRST_BATCH
        while batch := self.due[self.done : self.done + size]:
            for word in batch:
                self.done += 1
                self.errors.pop(word, None)
                try:
                    self.records[word] = snapshot.record(word, analyze(word))
                except LimitError as fault:
                    self.records[word], self.errors[word] = "", fault.diagnostics[0]
                if word in self.rows:
                    self._judge(word)
                if word in self.rows or word in self.errors:
                    yield
            size = _BATCH if self.analyzer.engine.is_quick else _FIRST_BATCH
            yield
        self.is_done = True

    def _judge(self, word: str) -> None:
        failed = tuple(not passes(self.analyzer, row) for row in self.rows[word])
        self.failing[word] = failed
        if not any(failed):
            del self.failing[word]

    def indexing(self) -> Iterator[None]:
        """Makes the next run quick. A word that is left out is simply run again."""
        missing = [word for word in self.words if word not in self.reach.texts]
        for at in range(0, len(missing), _BATCH // 3):
            self.reach.learn(missing[at : at + _BATCH // 3])
            yield
        self.reach.prepare()


def _said(row: Expectation) -> object:
    return str(row), row.marks


def _guessing(analyzer: Analyzer) -> object:
    return [rule.meaning for rule in getattr(analyzer.ruleset, "unlisted", ())]

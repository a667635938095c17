"""Judging the rows of a vocabulary."""

from __future__ import annotations

from typing import Any, NamedTuple

from ..analyzer import Analyzer
from ..base.alphabet import Alphabet
from ..base.errors import LimitError
from ..formats.vocabulary import CellExpectation, Expectation
from ..model.results import Analyses
from .cells import CellCheck, cell_of


class Verdict(NamedTuple):
    expectation: Expectation
    status: str
    """passed, failed, known-failure, or now-passes for a known failure that passed."""
    actual: tuple[str, ...] = ()
    why: str = ""

    def to_json(self) -> dict[str, Any]:
        row = self.expectation
        return {
            "word": row.word,
            "file": row.pos.source.name,
            "line": row.pos.line,
            "status": self.status,
            "expected": str(row),
            "actual": [*self.actual],
            "why": self.why,
        }


def _meets(analyses: Analyses, row: Expectation, alphabet: Alphabet) -> bool:
    if row.decomposition is None:
        return not analyses
    return any(
        analysis.decomposition.folded(alphabet) == row.decomposition.folded(alphabet)
        and (row.categorization is None or not analysis.lacks(row.categorization))
        for analysis in (analyses[:1] if "first" in row.marks else analyses)
    )


def _check(analyzer: Analyzer, row: CellExpectation) -> CellCheck:
    assert row.decomposition
    return CellCheck(analyzer, row.decomposition.stem, row.cell, row.word)


def passes(analyzer: Analyzer, row: Expectation) -> bool:
    if isinstance(row, CellExpectation):
        return (check := _check(analyzer, row)).analyses and check.generates
    return is_analysed(analyzer, row)


def is_analysed(analyzer: Analyzer, row: Expectation) -> bool:
    """For a row of a paradigm table, this is the quick half of the test."""
    if isinstance(row, CellExpectation):
        return _check(analyzer, row).analyses
    try:
        return _meets(
            analyzer.analyze(row.word, guess="guess" in row.marks), row, analyzer.ruleset.alphabet
        )
    except LimitError:
        return False


def judge(analyzer: Analyzer, row: Expectation) -> Verdict:
    known, guess = "known-failure" in row.marks, "guess" in row.marks
    failed = "known-failure" if known else "failed"
    if isinstance(row, CellExpectation):
        check = _check(analyzer, row)
        found = tuple(dict.fromkeys(f"{each.morphemes} {cell_of(each)}" for each in check.of_lemma))
        if check.analyses and check.generates:
            return Verdict(row, "now-passes" if known else "passed", found)
        return Verdict(row, failed, found, check.why)
    try:
        analyses = analyzer.analyze(row.word, guess=guess)
    except LimitError as fault:
        cause = fault.diagnostics[0]
        return Verdict(
            row, failed, (), f"{cause.message} ({cause.pos})" if cause.pos else cause.message
        )
    actual = tuple(map(str, analyses))
    if _meets(analyses, row, analyzer.ruleset.alphabet):
        return Verdict(row, "now-passes" if known else "passed", actual)
    if row.decomposition is None:
        path = analyzer.trace(row.word, guess=guess, reasons=False).paths[0]
        why = "let in by " + (", ".join(rule.cited for rule in path) or "the lexicon")
    else:
        category = str(row.categorization) if row.categorization else None
        reason = analyzer.why_not(
            row.word, row.decomposition.written(row.word), category, guess=guess
        )
        why = str(reason or f"it is there, but {analyses[0].morphemes} ranks above it")
    return Verdict(row, failed, actual, why)

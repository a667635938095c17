"""Judging one row of a vocabulary, and saying why it fails.

The row ``stopped  stop+(D)`` passes if one analysis of *stopped* has that decomposition.
"""

from __future__ import annotations

from typing import Any, Literal, NamedTuple

from ...analyzer import Analyzer
from ...base.alphabet import Alphabet
from ...base.errors import LimitError
from ...formats.vocabulary import CellExpectation, Expectation, PairingExpectation
from ...model.results import Analyses
from ...model.transducer import as_written
from .cells import CellCheck, cell_of
from .pairings import PairingCheck

Status = Literal["passed", "failed", "known-failure", "now-passes"]
"""The last is for a known failure that passed."""


class Verdict(NamedTuple):
    expectation: Expectation
    status: Status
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
            "actual": list(self.actual),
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
        check = _check(analyzer, row)
        return check.analyses and check.generates
    return is_analysed(analyzer, row)


def is_analysed(analyzer: Analyzer, row: Expectation) -> bool:
    """For a row of a paradigm table, this is the quick half of the test."""
    if isinstance(row, CellExpectation):
        return _check(analyzer, row).analyses
    if isinstance(row, PairingExpectation):
        return not PairingCheck(analyzer, row.pairing).faults
    try:
        analyses = analyzer.analyze(row.word, guess=row.may_guess)
    except LimitError:
        return False
    return _meets(analyses, row, analyzer.ruleset.alphabet)


def judge(analyzer: Analyzer, row: Expectation) -> Verdict:
    return explained(analyzer, row, passes(analyzer, row))


def explained(analyzer: Analyzer, row: Expectation, passed: bool) -> Verdict:
    """A row whose fate is known, with what the rules made of it."""
    status = status_of(row, passed)
    if isinstance(row, PairingExpectation):
        test = PairingCheck(analyzer, row.pairing)
        actual = (as_written(analysis) or str(analysis) for analysis in test.actual)
        return Verdict(row, status, tuple(actual), "; ".join(test.faults))
    if isinstance(row, CellExpectation):
        check = _check(analyzer, row)
        cells = (f"{analysis.morphemes} {cell_of(analysis)}" for analysis in check.of_lemma)
        return Verdict(row, status, tuple(dict.fromkeys(cells)), "" if passed else check.why)
    try:
        analyses = analyzer.analyze(row.word, guess=row.may_guess)
    except LimitError as fault:
        cause = fault.diagnostics[0]
        why = f"{cause.message} ({cause.pos})" if cause.pos else cause.message
        return Verdict(row, status, (), why)
    why = "" if passed else _why(analyzer, row, analyses)
    return Verdict(row, status, tuple(map(str, analyses)), why)


def status_of(row: Expectation, passed: bool) -> Status:
    if "known-failure" in row.marks:
        return "now-passes" if passed else "known-failure"
    return "passed" if passed else "failed"


def _why(analyzer: Analyzer, row: Expectation, analyses: Analyses) -> str:
    if row.decomposition is None:
        path = analyzer.trace(row.word, guess=row.may_guess, reasons=False).paths[0]
        cited = dict.fromkeys(rule.cited for rule in path)
        return "let in by " + (", ".join(cited) or "the lexicon")
    expected = row.decomposition.written(row.word)
    categorization = str(row.categorization) if row.categorization else None
    reason = analyzer.why_not(row.word, expected, categorization, guess=row.may_guess)
    return str(reason or f"it is there, but {analyses[0].morphemes} ranks above it")

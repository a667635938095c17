"""Judging one row of a vocabulary, and saying why it fails.

The row ``stopped  stop+(D)`` passes if one analysis of *stopped* has that decomposition.
"""

from __future__ import annotations

from collections.abc import Sequence
from enum import IntEnum
from typing import Any, Literal, NamedTuple

from ...analyzer import Analyzer
from ...base.alphabet import Alphabet
from ...base.errors import LimitError
from ...formats.vocabulary import CellExpectation, Expectation, PairingExpectation
from ...model.results import Analyses, Analysis
from ...model.transducer import as_written
from ...morph.diagnosis.explainer import rules_used
from .cells import CellCheck, cell_of
from .pairings import PairingCheck
from .reasons import reason_for

Status = Literal["passed", "failed", "known-failure", "now-passes"]
"""The last is for a known failure that passed."""


class Fate(IntEnum):
    """Of one row, from worst to best."""

    FAILS = 0
    PASSES_BY_GUESS = 1
    PASSES = 2


class _VerdictTuple(NamedTuple):
    expectation: Expectation
    status: Status
    actual: tuple[str, ...] = ()
    why: str = ""


class Verdict(_VerdictTuple):
    """Programs unpack it, so the tuple cannot grow. What is newer stands beside it."""

    by_guess: bool = False
    """Has it passed only by a guessed stem, which the lexicon does not list?"""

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
            "by_guess": self.by_guess,
        }


def _meeting(analyses: Analyses, row: Expectation, alphabet: Alphabet) -> list[Analysis]:
    assert row.decomposition
    return [
        analysis
        for analysis in (analyses[:1] if "first" in row.marks else analyses)
        if analysis.decomposition.folded(alphabet) == row.decomposition.folded(alphabet)
        and (row.categorization is None or not analysis.lacks(row.categorization))
    ]


def _resting_on(analyses: Sequence[Analysis]) -> Fate:
    if not analyses:
        return Fate.FAILS
    return Fate.PASSES_BY_GUESS if all(own.guess for own in analyses) else Fate.PASSES


def _check(analyzer: Analyzer, row: CellExpectation) -> CellCheck:
    assert row.decomposition
    return CellCheck(analyzer, row.decomposition.stem, row.cell, row.word)


def passes(analyzer: Analyzer, row: Expectation) -> bool:
    return fate_of(analyzer, row) != Fate.FAILS


def fate_of(analyzer: Analyzer, row: Expectation) -> Fate:
    if isinstance(row, CellExpectation):
        check = _check(analyzer, row)
        return _resting_on(check.in_cell) if check.analyses and check.generates else Fate.FAILS
    return fate_in_analysis(analyzer, row)


def fate_in_analysis(analyzer: Analyzer, row: Expectation) -> Fate:
    """For a row of a paradigm table, this is the quick half of the test."""
    if isinstance(row, CellExpectation):
        return _resting_on(_check(analyzer, row).in_cell)
    if isinstance(row, PairingExpectation):
        test = PairingCheck(analyzer, row.pairing)
        if test.faults:
            return Fate.FAILS
        return _resting_on(test.matching) if test.matching else Fate.PASSES
    try:
        analyses = analyzer.analyze(row.word, guess=row.may_guess)
    except LimitError:
        return Fate.FAILS
    if row.decomposition is None:
        return Fate.FAILS if analyses else Fate.PASSES
    return _resting_on(_meeting(analyses, row, analyzer.ruleset.alphabet))


def judge(analyzer: Analyzer, row: Expectation) -> Verdict:
    return explained(analyzer, verdict_of(row, fate_of(analyzer, row)))


def verdict_of(row: Expectation, fate: Fate) -> Verdict:
    """It is not yet explained."""
    status: Status
    if "known-failure" in row.marks:
        status = "known-failure" if fate == Fate.FAILS else "now-passes"
    else:
        status = "failed" if fate == Fate.FAILS else "passed"
    verdict = Verdict(row, status)
    verdict.by_guess = fate == Fate.PASSES_BY_GUESS
    return verdict


def explained(analyzer: Analyzer, verdict: Verdict) -> Verdict:
    """With what the rules made of its row."""
    passed = verdict.status in ("passed", "now-passes")
    actual, why = _actual_and_why(analyzer, verdict.expectation, passed)
    with_reason = verdict._replace(actual=actual, why=why)
    with_reason.by_guess = verdict.by_guess
    return with_reason


def _actual_and_why(
    analyzer: Analyzer, row: Expectation, passed: bool
) -> tuple[tuple[str, ...], str]:
    if isinstance(row, PairingExpectation):
        test = PairingCheck(analyzer, row.pairing)
        actual = (as_written(analysis) or str(analysis) for analysis in test.actual)
        return tuple(actual), "; ".join(test.faults)
    if isinstance(row, CellExpectation):
        check = _check(analyzer, row)
        cells = (f"{analysis.morphemes} {cell_of(analysis)}" for analysis in check.of_lemma)
        return tuple(dict.fromkeys(cells)), "" if passed else check.why
    try:
        analyses = analyzer.analyze(row.word, guess=row.may_guess)
    except LimitError as fault:
        cause = fault.diagnostics[0]
        why = f"{cause.message} ({cause.pos})" if cause.pos else cause.message
        return (), why
    why = "" if passed else _why(analyzer, row, analyses)
    return tuple(map(str, analyses)), why


def _why(analyzer: Analyzer, row: Expectation, analyses: Analyses) -> str:
    if row.decomposition is None:
        trace = analyzer.trace(row.word, guess=row.may_guess, reasons=False)
        used = rules_used(trace.paths[0], next(iter(trace.derivations), None))
        cited = dict.fromkeys(rule.cited for rule in used)
        return "let in by " + (", ".join(cited) or "the lexicon")
    reason = reason_for(analyzer, row.word, row.decomposition, row.categorization, row.may_guess)
    return str(reason or f"it is there, but {analyses[0].morphemes} ranks above it")

"""The outcome of ``test``, for a terminal and as JUnit XML."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from typing import NamedTuple
from xml.etree.ElementTree import Element, ParseError, SubElement, fromstring, indent, tostring

from ..base.bundled import short_name
from ..base.errors import Diagnostic, MorphError, Source
from ..base.escapes import visible
from ..formats.outputs import Kind
from ..workbench.coverage import Coverage
from ..workbench.regression import Regression
from ..workbench.runs.expectations import Verdict
from .comparisons import removed_texts
from .layout import Line, Table, View, before_and_after, count, more, some

KINDS = ("lost", "changed", "gained", "new", "removed")
BY_GUESS = "passed by a guess"


def regression_view(result: Regression, most: int | None) -> View:
    for verdict in result.with_status("failed"):
        yield Line(f"{verdict.expectation.pos}: {verdict.expectation.word} failed", "bad")
        yield from (Line("  " + text) for text in _details(verdict))
    for verdict in result.with_status("now-passes"):
        row = verdict.expectation
        passes = "now passes by a guess" if verdict.by_guess else "now passes"
        yield Line(f"{row.pos}: {row.word} {passes}; remove its known-failure mark", "note")
    if guessed := result.passed_by_guess:
        words = dict.fromkeys(verdict.expectation.word for verdict in guessed)
        yield Line(f"Passed by a guess, as no entry gives the form: {some(words, most)}", "note")
    for kind in KINDS:
        if differences := [
            difference for difference in result.differences if difference.kind == kind
        ]:
            yield Line(f"{kind.capitalize()}: {count(len(differences), 'word')}", "head")
            for word, _, before, after in differences[:most]:
                cause = result.causes.get(word)
                yield Line(f"  {word}  by {cause}" if cause else f"  {word}")
                yield from removed_texts(cause.edits if cause else (), most, "    ")
                yield from before_and_after(before, after, "    ")
            yield from more(len(differences), most)
    if result.coverage:
        yield from _coverage(result.coverage)
    yield Line(summary(result), "good" if result.ok else "bad")
    if result.differences:
        yield Line("Accept all changes with --update, or one word with --accept WORD.", "faint")


def summary(result: Regression) -> str:
    parts = [f"{result.analysed:,} of {count(len(result.words), 'word')} analysed"]
    if result.verdicts:
        passing = result.with_status("passed") + result.with_status("now-passes")
        tally = f"{count(sum(not verdict.by_guess for verdict in passing), 'row')} passed"
        if guessed := len(result.passed_by_guess):
            tally += f", {guessed:,} {BY_GUESS}"
        parts.append(f"{tally}, {len(result.with_status('failed')):,} failed")
    if known := len(result.with_status("known-failure")):
        parts.append(count(known, "known failure"))
    if known := sum(verdict.by_guess for verdict in result.with_status("now-passes")):
        parts.append(f"{count(known, 'known failure')} that a guess would pass")
    if result.snapshot:
        name = short_name(result.snapshot)
        if result.accepted:
            parts.append(f"{count(len(result.accepted), 'word')} recorded in {name}")
        if result.differences or not result.accepted:
            parts.append(f"{count(len(result.differences), 'difference')} from {name}")
    elif not result.verdicts:
        parts.append("nothing was checked")
    return f"{result.vocabulary} with {result.ruleset}: " + "; ".join(parts)


def _details(verdict: Verdict) -> Iterator[str]:
    yield f"expected  {verdict.expectation}"
    for number, text in enumerate(verdict.actual or ("no analysis",)):
        yield f"{'' if number else 'actual':10}{text}"
    yield f"why       {verdict.why}"


def _coverage(coverage: Coverage) -> View:
    shares = coverage.shares
    yield Table(
        ("rule", "place", "tried", "applied", "accepted", "work", "examples"),
        [
            (
                rule.title,
                str(rule.pos),
                use.tried,
                use.applied,
                use.accepted,
                f"{shares[rule]:.1%}",
                " ".join(use.examples),
            )
            for rule, use in coverage.uses
        ],
    )
    yield Line(f"Never used: {count(len(coverage.never_used), 'rule')}", "head")
    yield from (Line("  " + rule.cited) for rule in coverage.never_used)
    if coverage.endings:
        rows = [("-" + ending, words, " ".join(seen)) for ending, words, seen in coverage.endings]
        yield Table(("ending", "words with no analysis", "examples"), rows)


class _Case(NamedTuple):
    name: str
    outcome: str
    message: str
    text: str
    by_guess: bool = False


def _is_junit(source: Source) -> bool:
    try:
        return fromstring(source.text.lstrip()).tag in ("testsuites", "testsuite")
    except (ParseError, ValueError):
        return False


JUNIT = Kind("a JUnit report", ".xml", _is_junit)


def junit(results: Iterable[Regression]) -> str:
    """One suite for each vocabulary: a case for each row, one for the snapshot, one per error."""
    return _xml(
        (
            regression.vocabulary,
            f"{regression.vocabulary} with {regression.ruleset}",
            _cases(regression),
        )
        for regression in results
    )


def junit_error(fault: MorphError) -> str:
    """For a run that could not be made."""
    return _xml([("meteor-morph", "meteor-morph", map(_error, fault.diagnostics))])


def _xml(suites: Iterable[tuple[str, str, Iterable[_Case]]]) -> str:
    root = Element("testsuites")
    taken = Counter[tuple[str, str]]()
    for group, title, cases in suites:
        suite = SubElement(root, "testsuite", name=title)
        for name, outcome, message, text, by_guess in cases:
            # Some CI services show only the first of the cases that share a name.
            taken[group, name] += 1
            if taken[group, name] > 1:
                name += f" #{taken[group, name]}"
            case = SubElement(suite, "testcase", classname=group, name=name)
            if outcome:
                SubElement(case, outcome, message=message).text = text
            if by_guess:
                SubElement(case, "system-out").text = BY_GUESS
        suite.set("tests", str(len(suite)))
        if guessed := len(suite.findall("testcase/system-out")):
            properties = Element("properties")
            SubElement(properties, "property", name="passed_by_guess", value=str(guessed))
            suite.insert(0, properties)
        for total, tag in (("failures", "failure"), ("errors", "error"), ("skipped", "skipped")):
            suite.set(total, str(len(suite.findall(f"testcase/{tag}"))))
    indent(root)
    text = re.sub("[\ufffe\uffff]", "\ufffd", visible(tostring(root, "unicode")))
    return f'<?xml version="1.0" encoding="utf-8"?>\n{text}\n'


def _error(fault: Diagnostic) -> _Case:
    return _Case(fault.message, "error", fault.message, str(fault))


def _cases(result: Regression) -> Iterator[_Case]:
    for verdict in result.verdicts:
        outcome = {"failed": "failure", "known-failure": "skipped"}.get(verdict.status, "")
        name = f"{verdict.expectation.word}: {verdict.expectation}"
        by_guess = verdict.by_guess and verdict.status == "passed"
        yield _Case(name, outcome, verdict.why, "\n".join(_details(verdict)), by_guess)
    if result.snapshot:
        text = "\n".join(
            f"{difference.word}: {difference.kind}" for difference in result.differences
        )
        message = count(len(result.differences), "difference")
        yield _Case("snapshot", "failure" if text else "", message, text)
    yield from map(_error, result.errors)

"""``--html``: one self-contained page for ``trace``, ``generate``, ``test`` or ``compare``.

The page gets its data as JSON and writes it with ``textContent``, so a user's text stays text.
Traces are gzipped in blocks, and a block is opened only when one of its words is chosen.
"""

from __future__ import annotations

import gzip
import json
import re
from base64 import b64encode
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any

from ..analyzer import Analyzer
from ..base.errors import LimitError, MorphError, Source
from ..base.processes.parallel import map_items
from ..formats.outputs import Kind
from ..model.trace import Reason, Trace
from ..model.transducer import Transducer
from ..notations.table import notation_of
from ..workbench.changes import NEVER_COMPARED
from ..workbench.compare import Ablation, Comparison
from ..workbench.coverage import Coverage, measure
from ..workbench.nearest import best_misses, expected_misses
from ..workbench.regression import Regression
from ..workbench.runs.run import Rows, rows_by_word
from .comparisons import not_compared, removed_texts, scope_heading, scope_remarks
from .derivation import derivation
from .layout import Line, Table, count
from .regressions import BY_GUESS, summary
from .traces import is_told_forward, short_lines, trace_lines

TRACED_WORDS = 20_000
_BLOCK = 100

Bar = tuple[str, int, int, str]
"""A label, a number, the number that fills the bar, and a style."""
Row = tuple[str, ...]
"""A word, its group, and the other cells."""
_Drawn = tuple[dict[str, Any], list[Line]]
"""A trace as a tree and as lines."""
_OPENING = re.compile(
    r'<!doctype html>\n<html lang="en">\n<head>\n(<meta .*>\n)+<link rel="icon" href="data:,">\n'
    r"<title>[^<]*</title>\n<style>:root \{\n  color-scheme: light dark;\n  --good: "
)
"""How the pages of every release begin."""


def _is_page(source: Source) -> bool:
    _, end, after = source.text.partition("</html>")
    return bool(_OPENING.match(source.text) and end) and not after.strip()


PAGE = Kind("an HTML report of meteor-morph", ".html", _is_page)


def trace_page(
    analyzer: Analyzer,
    trace: Trace,
    lines: Sequence[Line],
    misses: Sequence[Reason] = (),
    answer: Sequence[Line] = (),
) -> str:
    """``answer`` is to the question that was asked, and stands first."""
    kinds = Counter(step.kind for step in trace.events if step.rule)
    tried = {step.rule for step in trace.events if step.kind in ("fail", "refused", "discard")}
    blocking = {reason.rule for reason in (*trace.reasons, *misses) if reason.stage == "spelling"}
    numbers = {
        "rules that failed": kinds["fail"] + kinds["refused"] + len(blocking - tried - {None}),
        "rules that applied": kinds["apply"] + kinds["accepted"],
        "decompositions": len(trace.decompositions),
        "analyses": len(trace.analyses),
    }
    if is_told_forward(trace):
        del numbers["rules that failed"], numbers["rules that applied"]
    bars = [(label, number, max(numbers.values()), "") for label, number in numbers.items()]
    found = "\n".join(map(str, trace.analyses))
    rows = [(trace.word, "analysed" if found else "no analysis", found)]
    page = _page(f"Trace of {trace.word}", analyzer.name, bars, ("analyses",), rows)
    page["answer"] = answer
    sources = _sources(analyzer, measure(analyzer, [trace.word]))
    return _render(
        page,
        [analyzer.name],
        sources,
        [_pack([[(derivation(trace, analyzer.ruleset.alphabet, misses), list(lines))]])],
    )


def regression_page(analyzer: Analyzer, results: Sequence[Regression], jobs: int | None) -> str:
    """The results must have their coverage."""
    rows: list[Row] = []
    for result in results:
        for verdict in result.verdicts:
            row = verdict.expectation
            group = BY_GUESS if verdict.by_guess and verdict.status == "passed" else verdict.status
            rows.append((row.word, group, str(row), "\n".join(verdict.actual), verdict.why))
        for word, kind, before, after in result.differences:
            cause = str(result.causes.get(word, ""))
            rows.append((word, kind, "\n".join(before), "\n".join(after), cause))
    words = list(dict.fromkeys(word for result in results for word in result.words))
    shown = {row[0] for row in rows}
    rows += (_plain_row(analyzer, word) for word in words if word not in shown)
    last = ("now-passes", "known-failure", BY_GUESS, "no analysis", "passed", "analysed")
    rows.sort(key=lambda row: last.index(row[1]) if row[1] in last else -1)
    styles = {"passed": "good", "analysed": "good", "failed": "bad", "lost": "bad"}
    groups = Counter(row[1] for row in rows)
    bars = [(name, number, len(rows), styles.get(name, "")) for name, number in groups.items()]
    about = "\n".join(map(summary, results))
    page = _page(f"Test of {analyzer.name}", about, bars, ("expected", "actual", "why"), rows)
    coverage = results[0].coverage if len(results) == 1 else None
    sources = _sources(analyzer, coverage or measure(analyzer, words, jobs))
    failing = rows_by_word(
        verdict.expectation
        for result in results
        for verdict in result.verdicts
        if verdict.status in ("failed", "known-failure")
    )
    return _render(page, [analyzer.name], sources, _traces([analyzer], rows, jobs, failing))


def _plain_row(analyzer: Analyzer, word: str) -> Row:
    try:
        found = "\n".join(map(str, analyzer.analyze(word)))
    except LimitError as fault:
        return word, "error", "", "", fault.diagnostics[0].message
    return word, "analysed" if found else "no analysis", "", found, ""


def comparison_page(analyzers: Sequence[Analyzer], result: Comparison, jobs: int | None) -> str:
    names = [summary.ruleset for summary in result.summaries]
    bars: list[Bar] = [
        (f"{summary.ruleset}: analysed", summary.analysed, summary.words, "")
        for summary in result.summaries
    ]
    bars += [
        (f"{summary.ruleset}: passed", summary.passed, summary.rows, "good")
        for summary in result.summaries
        if summary.rows
    ]
    bars += [
        (f"{summary.ruleset}: of those, by a guess", summary.passed_by_guess, summary.rows, "note")
        for summary in result.summaries
        if summary.passed_by_guess
    ]
    rows: list[Row] = []
    for name in names[1:]:
        for cause, changes in result.by_cause(name).items():
            group = f"{name}: {cause}" if len(names) > 2 else cause
            removed = removed_texts(changes[0].edits, None, "")
            group += "".join(f"\n{line.text}" for line in removed)
            rows += (
                (
                    change.word,
                    group,
                    change.verdict or change.kind,
                    "\n".join(change.before),
                    "\n".join(change.after),
                )
                for change in changes
            )
    bars += [
        (group, size, len(rows), "note")
        for group, size in Counter(row[1] for row in rows).most_common(8)
    ]
    about = f"{result.vocabulary}: {count(len({row[0] for row in rows}), 'changed word')}"
    for scope in result.scopes:
        about += f". {scope_heading(result, scope)}. {' '.join(scope_remarks(result, scope))}"
    if result.not_compared:
        about += f". {not_compared(result.not_compared)}"
    page = _page(" against ".join(names[::-1]), about, bars, ("change", "before", "after"), rows)
    sources = [
        source
        for analyzer in analyzers
        for source in _sources(analyzer, measure(analyzer, result.words, jobs))
    ]
    headings = [f"Before: {names[0]}", *(f"After: {name}" for name in names[1:])]
    return _render(page, headings, sources, _traces(analyzers, rows, jobs))


def ablation_page(analyzer: Analyzer, ablations: Sequence[Ablation], jobs: int | None) -> str:
    rows: list[Row] = []
    for ablation in ablations:
        for change in ("gained", "lost", "changed"):
            words = getattr(ablation, change)
            rows += ((word, f"without {ablation.rule.cited}", change) for word in words)
    bars = [
        (group, size, len(rows), "")
        for group, size in Counter(row[1] for row in rows).most_common(20)
    ]
    about = f"Coverage is that of the words in the table. {not_compared(NEVER_COMPARED)}"
    page = _page(f"{analyzer.name} without each rule", about, bars, ("change",), rows)
    sources = _sources(
        analyzer, measure(analyzer, list(dict.fromkeys(row[0] for row in rows)), jobs)
    )
    return _render(page, [analyzer.name], sources, _traces([analyzer], rows, jobs))


def paradigm_page(
    analyzer: Analyzer, grids: Sequence[tuple[str, Table]], left_out: Sequence[str] = ()
) -> str:
    title = f"Paradigms from {analyzer.name}"
    return filled("paradigms.html", title=title, grids=grids, left_out=left_out)


def error_page(fault: MorphError) -> str:
    """What takes the place of an earlier report when the run cannot be made."""
    return _render(_page("The run failed", str(fault), [], (), []), [], [], [])


def _page(
    title: str, about: str, bars: Sequence[Bar], columns: Row, rows: Sequence[Row]
) -> dict[str, Any]:
    columns = ("word", "group", *columns)
    return {"title": title, "about": about, "bars": bars, "columns": columns, "rows": rows}


def _sources(analyzer: Analyzer, coverage: Coverage) -> list[dict[str, Any]]:
    """Each file's lines, with the counts of the rule that starts there."""
    sources = []
    for source in () if isinstance(analyzer.ruleset, Transducer) else analyzer.ruleset.sources:
        uses = {
            line: [use.tried, use.applied, use.accepted]
            for (file, line), use in coverage.lines.items()
            if file == source.name
        }
        name = source.name
        if source is not analyzer.ruleset.sources[0]:
            name += f" in {analyzer.name}"
        lines = source.text.rstrip().split("\n")
        listing = {"name": name, "file": source.name, "lines": lines, "uses": uses}
        sources.append(listing | {"comment": notation_of(source.name).comment})
    return sources


def _traces(
    analyzers: Sequence[Analyzer],
    rows: Sequence[Row],
    jobs: int | None,
    failing: Rows | None = None,
) -> list[str]:
    words = list(dict.fromkeys(row[0] for row in rows))[:TRACED_WORDS]
    work = partial(_trace_block, analyzers, failing or {})
    return list(map_items(work, words, jobs, size=_BLOCK))


def _trace_block(analyzers: Sequence[Analyzer], failing: Rows, words: Sequence[str]) -> str:
    def drawn(analyzer: Analyzer, word: str) -> _Drawn:
        alphabet = analyzer.ruleset.alphabet
        trace = analyzer.trace(word)
        if not is_told_forward(trace):
            return derivation(trace, alphabet), list(trace_lines(trace))
        misses = expected_misses(analyzer, failing.get(word, ())) or best_misses(trace)
        return derivation(trace, alphabet, misses), list(short_lines(trace, alphabet, misses))

    return _pack([[drawn(analyzer, word) for analyzer in analyzers] for word in words])


def _pack(block: list[list[_Drawn]]) -> str:
    return b64encode(gzip.compress(json.dumps(block).encode(), 6, mtime=0)).decode()


def _render(
    page: dict[str, Any],
    headings: Sequence[str],
    sources: list[dict[str, Any]],
    traces: list[str],
) -> str:
    data = {"names": headings, "traces": traces, "block": _BLOCK}
    data |= {"rows": page["rows"]}
    left_out = list(_left_out(page["bars"], page["rows"]))
    return filled("page.html", **page, sources=sources, data=data, left_out=left_out)


def _left_out(bars: Sequence[Bar], rows: Sequence[Row]) -> Iterator[str]:
    groups = {group for _, group, *_ in rows}
    uncharted = groups - {label for label, *_ in bars}
    if uncharted and uncharted != groups:
        yield f"The chart leaves out {count(len(uncharted), 'smaller group')}. The table has all."
    words = len({word for word, *_ in rows})
    if words > TRACED_WORDS:
        yield f"Only the first {TRACED_WORDS:,} of the {words:,} words have their traces here."


def filled(template: str, home: str = __package__, /, **values: Any) -> str:
    from jinja2 import ChoiceLoader, Environment, PackageLoader

    loader = ChoiceLoader([PackageLoader(home), PackageLoader(__package__)])
    environment = Environment(loader=loader, autoescape=True)
    return environment.get_template(template).render(values)

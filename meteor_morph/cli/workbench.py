"""The commands that work on rule sets: check, test, compare and score."""

from __future__ import annotations

from collections.abc import Callable
from math import floor
from pathlib import Path
from typing import Any, Literal

import click

from ..base.bundled import locate
from ..base.errors import MorphError
from ..loading import load
from ..report.layout import Line, count
from . import options, output
from .output import (
    FINDINGS,
    UNUSABLE,
    TextOrJson,
    complain,
    progress,
    save,
    show_as,
    write_data,
)
from .reports import reporting

Names = tuple[str, ...]

_rulesets = click.argument(
    "rulesets",
    nargs=-1,
    required=True,
    metavar="RULESET...",
    shell_complete=options.completing("rule set"),
)


@click.command()
@_rulesets
@options.lexicons
@click.option("--strict", is_flag=True, help="Let warnings fail the run too.")
@click.option(
    "--overgeneration",
    "wordlist",
    metavar="WORDLIST",
    help="Generate from the lexicon, and list the forms that this word list lacks.",
)
@click.option(
    "--all",
    "everything",
    is_flag=True,
    help="List every warning and word, not a few of each group.",
)
@options.formats()
@options.encoding
@options.jobs
def check(
    rulesets: Names,
    lexicons: Names,
    strict: bool,
    wordlist: str | None,
    everything: bool,
    format: TextOrJson,
    encoding: str | None,
    jobs: int | None,
) -> int:
    """Find errors and likely mistakes in rule sets or lexicons.

    To silence a warning, put "; ignore: CODE" at the end of its line.
    """
    from ..report.findings import finding_lines
    from ..report.measures import overgeneration_view
    from ..workbench.check import check as find
    from ..workbench.overgeneration import overgeneration

    status = 0
    for name in rulesets:
        try:
            findings = find(name, lexicons)
        except MorphError as fault:
            complain(fault.diagnostics)
            status = UNUSABLE
            continue
        errors = sum(finding.severity == "error" for finding in findings)
        failed = bool(errors or (strict and findings))
        tally = f"{count(errors, 'error')}, {count(len(findings) - errors, 'warning')}"
        lines = list(finding_lines(findings, everything))
        lines.append(Line(f"{name}: {tally}", "bad" if failed else "good"))
        show_as(format, lines, (finding.to_json() for finding in findings))
        if wordlist and not errors:
            with progress("generating") as tell:
                analyzer = load(name, lexicons)
                result = overgeneration(
                    analyzer, wordlist, encoding=encoding, jobs=jobs, progress=tell
                )
            view = overgeneration_view(result, None if everything else 2 * options.SHOWN)
            show_as(format, view, (group.to_json() for group in result.groups))
            complain(result.incomplete)
            failed |= any(group.unattested for group in result.groups)
        if failed:
            status = max(status, FINDINGS)
    return status


@click.command()
@click.argument(
    "vocabularies",
    nargs=-1,
    required=True,
    metavar="VOCABULARY...",
    shell_complete=options.completing("vocabulary"),
)
@options.ruleset
@options.lexicons
@click.option("--update", is_flag=True, help="Record the complete output in the snapshot.")
@click.option(
    "--accept", multiple=True, metavar="WORD", help="Record this word's output only. Repeatable."
)
@click.option("--coverage", is_flag=True, help="Count how often each rule is used.")
@click.option("--watch", is_flag=True, help="Run again whenever a file is saved.")
@click.option("--junit", type=options.FILE, help="Also write JUnit XML.")
@options.html
@options.everything
@options.formats()
@options.encoding
@options.jobs
def test(
    vocabularies: Names,
    ruleset: str,
    lexicons: Names,
    update: bool,
    accept: Names,
    coverage: bool,
    watch: bool,
    junit: str | None,
    html: str | None,
    everything: bool,
    format: TextOrJson,
    encoding: str | None,
    jobs: int | None,
) -> int:
    """Run vocabularies against their expectations and snapshots.

    A vocabulary is a bundled one's name, a word list, or a table of word, decomposition and
    categorization. Its snapshot stands beside it; that of a bundled one, in the current folder.
    """
    from ..report import regressions
    from ..workbench.regression import run_tests

    if watch and (update or accept):
        raise click.UsageError(
            "--watch would accept every change unseen; leave out --update and --accept"
        )
    if accept and len(vocabularies) > 1:
        raise click.UsageError("--accept takes one vocabulary at a time")

    memory: dict[Path, Any] = {}

    def run() -> int:
        with reporting([ruleset], lexicons, vocabularies, html, junit):
            analyzer = load(ruleset, lexicons)
            results = []
            for vocabulary in vocabularies:
                with progress(vocabulary) as advance:
                    result = run_tests(
                        analyzer,
                        vocabulary,
                        update=update,
                        accept=accept,
                        coverage=coverage,
                        encoding=encoding,
                        jobs=jobs,
                        progress=advance,
                        memory=memory if watch else None,
                    )
                results.append(result)
        if junit:
            save(junit, regressions.junit(results))
        if html:
            from ..report.pages import regression_page

            save(html, regression_page(analyzer, results, jobs))
        for result in results:
            view = regressions.regression_view(result, None if everything else 4 * options.SHOWN)
            show_as(format, view, result.to_json())
            complain(result.errors)
        if any(result.errors for result in results):
            return UNUSABLE
        return 0 if all(result.ok for result in results) else FINDINGS

    return _watch(run, memory, ruleset, lexicons, vocabularies) if watch else run()


def _watch(
    run: Callable[[], int],
    memory: dict[Path, Any],
    ruleset: str,
    lexicons: Names,
    vocabularies: Names,
) -> int:
    from ..workbench.watching import files_read, stamps, wait_for_change

    for kind, names in (
        ("rule set", [ruleset]),
        ("lexicon", lexicons),
        ("vocabulary", vocabularies),
    ):
        for name in names:
            locate(kind, name)
    paths: set[Path] = set()
    while True:
        paths |= files_read(ruleset, lexicons, vocabularies)
        before = stamps(paths)
        try:
            run()
        except MorphError as fault:
            complain(fault.diagnostics)
        click.echo(f"Watching {count(len(paths), 'file')}. Ctrl-C stops.\n", err=True)
        for _ in (step for last_run in memory.values() for step in last_run.indexing()):
            if stamps(before) != before:
                break
        wait_for_change(before)


@click.command()
@_rulesets
@click.option(
    "-i",
    "--input",
    "vocabulary",
    metavar="VOCABULARY",
    shell_complete=options.completing("vocabulary"),
    help="A bundled vocabulary's name, or a path; - is standard input.  [default: all words]",
)
@options.lexicons
@click.option("--stems", is_flag=True, help="Compare the stems alone.")
@click.option("--accepted", is_flag=True, help="Compare the verdicts alone: accepted or not.")
@click.option("--ablate", is_flag=True, help="Compare one rule set with itself, less each rule.")
@click.option("--summary", is_flag=True, help="Print the table alone.")
@options.html
@options.everything
@options.formats("tsv")
@options.encoding
@options.jobs
def compare(
    rulesets: Names,
    vocabulary: str | None,
    lexicons: Names,
    stems: bool,
    accepted: bool,
    ablate: bool,
    summary: bool,
    html: str | None,
    everything: bool,
    format: TextOrJson | Literal["tsv"],
    encoding: str | None,
    jobs: int | None,
) -> int:
    """Show what changes between rule sets, and which edit causes it.

    Each rule set is compared with the first: on a vocabulary, or with no -i over the whole
    language. The exit status is 1 if any word changes. As tsv, the changed words are a vocabulary.
    """
    from ..report import comparisons, pages
    from ..workbench import compare as bench
    from ..workbench.changes import NEVER_COMPARED

    if stems and accepted:
        raise click.UsageError("give --stems or --accepted, not both")
    if ablate and len(rulesets) > 1:
        raise click.UsageError("--ablate takes one rule set")
    if ablate and (vocabulary is None or format == "tsv"):
        raise click.UsageError("--ablate needs a vocabulary after -i, and writes no tsv")
    most = None if everything else options.SHOWN
    if summary:
        most = 0
    how: dict[str, Any] = {"encoding": encoding, "jobs": jobs}
    how |= {"stems_only": stems, "accepted_only": accepted}
    with reporting(rulesets, lexicons, [vocabulary] if vocabulary else [], html):
        analyzers = [load(name, lexicons) for name in rulesets]
        with progress("ablating" if ablate else "comparing") as tell:
            if ablate and vocabulary is not None:
                ablations = bench.ablate(analyzers[0], vocabulary, progress=tell, **how)
            else:
                how["everything"] = everything
                result = bench.compare(analyzers, vocabulary, progress=tell, **how)
    if ablate and format != "tsv":
        if html:
            save(html, pages.ablation_page(analyzers[0], ablations, jobs))
        view = comparisons.ablation_view(ablations, most)
        show_as(format, view, (ablation.to_json() for ablation in ablations))
        if not (stems or accepted):
            output.tell(comparisons.not_compared(NEVER_COMPARED))
        return 0
    if html:
        save(html, pages.comparison_page(analyzers, result, jobs))
    if format == "tsv":
        write_data("".join(comparisons.as_vocabulary(result, analyzers)))
    else:
        show_as(format, comparisons.comparison_view(result, most), result.to_json())
    for scope in result.scopes if format != "text" else ():
        output.tell(comparisons.scope_heading(result, scope))
        for remark in comparisons.scope_remarks(result, scope):
            output.tell(remark)
    if result.not_compared and (summary or format != "text"):
        output.tell(comparisons.not_compared(result.not_compared))
    complain(result.errors)
    if result.errors:
        return UNUSABLE
    return FINDINGS if result.changes else 0


@click.command()
@click.argument("files", nargs=-1, required=True, type=click.Path(), metavar="GOLD...")
@options.ruleset
@options.lexicons
@options.everything
@options.formats()
@options.encoding
@options.jobs
def score(
    files: Names,
    ruleset: str,
    lexicons: Names,
    everything: bool,
    format: TextOrJson,
    encoding: str | None,
    jobs: int | None,
) -> int:
    """Measure accuracy on CoNLL-U, UniMorph or SIGMORPHON files."""
    from ..report.measures import score_view
    from ..workbench.score import score as measure

    analyzer = load(ruleset, lexicons)
    for file in files:
        with progress(file) as tell:
            result = measure(analyzer, file, encoding=encoding, jobs=jobs, progress=tell)
        view = score_view(result, None if everything else options.SHOWN)
        show_as(format, view, [result.to_json()])
    return 0


@click.command()
@click.argument("files", nargs=-1, required=True, type=click.Path(), metavar="FILE...")
@options.ruleset
@options.lexicons
@click.option(
    "--fail-under",
    type=click.FloatRange(0, 100),
    metavar="N",
    help="Exit with 1 if less than N percent of the tokens are known.",
)
@options.everything
@options.formats()
@options.encoding
@options.jobs
def coverage(
    files: Names,
    ruleset: str,
    lexicons: Names,
    fail_under: float | None,
    everything: bool,
    format: TextOrJson,
    encoding: str | None,
    jobs: int | None,
) -> int:
    """Count the known words of a corpus, and list the missing stems.

    A file is plain text or CoNLL-U, and - is standard input.
    """
    from ..report.measures import corpus_view
    from ..workbench.text.corpus import coverage as measure

    analyzer = load(ruleset, lexicons)
    with progress("coverage") as tell:
        result = measure(analyzer, files, encoding=encoding, jobs=jobs, progress=tell)
    show_as(format, corpus_view(result, everything), result.to_json())
    complain(result.errors)
    is_under = fail_under is not None and result.percent < fail_under
    if is_under:
        percent = floor(100 * result.percent) / 100  # 49.999 must not be shown as 50.00
        output.tell(f"{percent:.2f}% of the tokens are known, which is under {fail_under:g}%")
    if result.errors:
        return UNUSABLE
    return FINDINGS if is_under else 0

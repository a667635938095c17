"""The commands that work on words: analyze, decompose and trace."""

from __future__ import annotations

from typing import Literal

import click

from ..base.bundled import locate
from ..loading import assemble, describe, load
from ..report.analyses import Format, Printer
from . import options, streams
from .output import FINDINGS, UNUSABLE, TextOrJson, complain, save, show_as
from .reports import reporting

Names = tuple[str, ...]

_text = click.option("--text", is_flag=True, help="The input is running text.")


@click.command()
@click.argument("words", nargs=-1, metavar="[WORD]...")
@options.ruleset
@options.lexicons
@options.files
@_text
@options.pos
@options.guess
@options.formats("sexp", "tsv", "conllu", "gloss")
@click.option("--overwrite", is_flag=True, help="In CoNLL-U input, replace lemmas and features.")
@options.encoding
@options.jobs
def analyze(
    words: Names,
    ruleset: str,
    lexicons: Names,
    files: Names,
    text: bool,
    pos: str | None,
    guess: bool,
    format: Format | Literal["conllu", "gloss"],
    overwrite: bool,
    encoding: str | None,
    jobs: int | None,
) -> int:
    """Give the analyses of words, best first.

    With --format conllu, CoNLL-U input gets its empty lemmas and features filled in.
    """
    if format == "conllu" and pos:
        raise click.UsageError("--format conllu takes its tags from the input, not from --pos")
    if format != "conllu" and overwrite:
        raise click.UsageError("--overwrite needs --format conllu")
    given = streams.gather(words, files, text, encoding)
    analyzer = assemble(describe(locate("rule set", ruleset)), lexicons, given.is_short and not pos)
    options.check_guess(analyzer, guess)
    if format == "conllu":
        return streams.write_conllu(analyzer, given, overwrite)
    options.check_pos(analyzer, pos)
    alphabet = analyzer.ruleset.alphabet
    if format == "gloss":
        from ..report.interlinear import Glosser

        return streams.write_words(Glosser(analyzer, pos, guess), given, alphabet, jobs)
    printer = Printer(analyzer, format, pos=pos, guess=guess)
    return streams.write_words(printer, given, alphabet, jobs)


@click.command()
@click.argument("words", nargs=-1, metavar="[WORD]...")
@options.ruleset
@options.lexicons
@options.files
@_text
@options.formats("sexp", "tsv")
@options.encoding
@options.jobs
def decompose(
    words: Names,
    ruleset: str,
    lexicons: Names,
    files: Names,
    text: bool,
    format: Format,
    encoding: str | None,
    jobs: int | None,
) -> int:
    """Split words by the analysis rules alone, with no look-up."""
    given = streams.gather(words, files, text, encoding)
    analyzer = load(ruleset, lexicons)
    printer = Printer(analyzer, format, decompose=True)
    return streams.write_words(printer, given, analyzer.ruleset.alphabet, jobs)


@click.command()
@click.argument("word")
@options.ruleset
@options.lexicons
@click.option(
    "--expect",
    metavar="DECOMPOSITION",
    help="Say why this analysis is missing: 'pour+(ING)', or 'pour+(ING) (N (NUM SG))'.",
)
@click.option("--failed", is_flag=True, help="Show the rules that failed too, and why.")
@click.option("--all", "everything", is_flag=True, help="Show the dead ends of a long trace too.")
@options.pos
@options.guess
@options.formats()
@options.html
def trace(
    word: str,
    ruleset: str,
    lexicons: Names,
    expect: str | None,
    failed: bool,
    everything: bool,
    pos: str | None,
    guess: bool,
    format: TextOrJson,
    html: str | None,
) -> int:
    """Show the steps of the analysis of a word.

    With tables, it is the derivation: the pieces, and each change down to the word.
    Otherwise a long trace shows the paths that won, and counts the others.
    The exit status is 1 if the analysis given with --expect is missing.
    """
    from ..model.results import split_expectation
    from ..report.layout import Line
    from ..report.traces import expectation_lines, short_lines, trace_lines
    from ..workbench.nearest import nearest_misses

    with reporting([ruleset], lexicons, html=html):
        analyzer = load(ruleset, lexicons)
        alphabet = analyzer.ruleset.alphabet
        word = alphabet.normalized(word)
        options.check_pos(analyzer, pos)
        options.check_guess(analyzer, guess)
        reason = None
        if expect is not None:
            expected = split_expectation(alphabet.normalized(expect))
            reason = analyzer.why_not(word, *expected, pos, guess)
    found = analyzer.trace(word, pos, guess, failed)
    nearest = nearest_misses(analyzer, found) if expect is None else []
    has_own_rules = any(step.rule and not step.rule.origin for step in found.steps)
    is_whole = everything or (failed and (has_own_rules or not found.is_of_tables))
    lines = list(trace_lines(found) if is_whole else short_lines(found, alphabet, nearest))
    data = found.to_json()
    if found.is_of_tables:
        data["nearest"] = [reason.to_json() for reason in nearest]
    answer = []
    if expect is not None:
        answer = list(expectation_lines(expect, reason))
        lines += [Line(), *answer]
        data["why_not"] = reason and reason.to_json()
    if html:
        from ..report.pages import trace_page

        save(html, trace_page(analyzer, found, lines, [reason] if reason else nearest, answer))
    show_as(format, lines, [data])
    complain([found.stopped] if found.stopped else [])
    if found.stopped:
        return UNUSABLE
    return FINDINGS if reason else 0

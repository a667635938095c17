"""The commands that work on words: analyze, decompose, trace and generate."""

from __future__ import annotations

import sys

import click

from ..base.bundled import locate
from ..base.errors import LimitError
from ..base.text import normalize
from ..loading import assemble, describe, load
from ..model.results import Analysis
from ..report.analyses import Printer, show_analyses
from . import options, streams
from .output import FINDINGS, UNUSABLE, complain, save, show, show_json
from .reports import reporting

Names = tuple[str, ...]

_input = click.option(
    "-i",
    "--input",
    "files",
    multiple=True,
    type=click.Path(),
    metavar="FILE",
    help="Read one word a line; - is standard input. Repeatable.",
)
_text = click.option("--text", is_flag=True, help="The input is running text.")


@click.command()
@click.argument("words", nargs=-1, metavar="[WORD]...")
@options.ruleset
@options.lexicons
@_input
@_text
@options.pos
@options.guess
@options.formats("sexp", "tsv", "conllu")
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
    format: str,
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
    if format == "conllu":
        return streams.write_conllu(analyzer, given, overwrite)
    options.check_pos(analyzer, pos)
    return streams.write_words(Printer(analyzer, format, pos=pos, guess=guess), given, jobs)


@click.command()
@click.argument("words", nargs=-1, metavar="[WORD]...")
@options.ruleset
@options.lexicons
@_input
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
    format: str,
    encoding: str | None,
    jobs: int | None,
) -> int:
    """Split words by the analysis rules alone, with no look-up."""
    given, analyzer = streams.gather(words, files, text, encoding), load(ruleset, lexicons)
    return streams.write_words(Printer(analyzer, format, decompose=True), given, jobs)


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
    pos: str | None,
    guess: bool,
    format: str,
    html: str | None,
) -> int:
    """Show every step of the analysis of a word.

    The exit status is 1 if the analysis given with --expect is missing.
    """
    from ..model.results import split_expectation
    from ..report.layout import Line
    from ..report.traces import expectation_lines, trace_lines

    with reporting([ruleset], lexicons, html=html):
        analyzer, word = load(ruleset, lexicons), normalize(word)
        options.check_pos(analyzer, pos)
    found = analyzer.trace(word, pos, guess, failed)
    lines, data, reason = list(trace_lines(found)), found.to_json(), None
    if expect is not None:
        reason = analyzer.why_not(word, *split_expectation(normalize(expect)), pos, guess)
        lines += [Line(), *expectation_lines(expect, reason)]
        data["why_not"] = reason and reason.to_json()
    if html:
        from ..report.pages import trace_page

        save(html, trace_page(analyzer, found, lines))
    show_json([data]) if format == "jsonl" else show(lines)
    complain([found.stopped] if found.stopped else [])
    return UNUSABLE if found.stopped else FINDINGS if reason else 0


@click.command()
@click.argument("stems", nargs=-1, metavar="[STEM]...")
@options.ruleset
@options.lexicons
@_input
@options.pos
@click.option(
    "--feature",
    "features",
    multiple=True,
    metavar="NAME=VALUE",
    help="Only forms with this feature, such as NUM=PL or Number=Plur. Repeatable.",
)
@click.option(
    "--affix",
    "affixes",
    multiple=True,
    metavar="NAME",
    help="Only forms with this affix. Repeatable.",
)
@click.option(
    "--depth",
    type=click.IntRange(0, 20),
    metavar="N",
    help="The most affixes on a form.  [default: the rule set's DEPTH]",
)
@options.formats("tsv")
@options.encoding
def generate(
    stems: Names,
    ruleset: str,
    lexicons: Names,
    files: Names,
    pos: str | None,
    features: Names,
    affixes: Names,
    depth: int | None,
    format: str,
    encoding: str | None,
) -> int:
    """Give the word forms that the rules accept for stems.

    With --pos, a stem need not be in the lexicon.
    """
    from ..report.measures import paradigm_view

    pairs = [pair.partition("=") for feature in features for pair in feature.split("|")]
    if not all(name and value for name, _, value in pairs):
        raise click.UsageError("write a feature as NAME=VALUE, as in --feature Number=Plur")
    wanted = {name: value for name, _, value in pairs}
    given, analyzer = streams.gather(stems, files, False, encoding), load(ruleset, lexicons)
    options.check_pos(analyzer, pos)
    status = 0
    for stem in (stem for batch in streams.batches(given) for stem in batch):
        try:
            forms = analyzer.generate(stem, pos, wanted, affixes, depth)
        except LimitError as fault:
            complain(fault.diagnostics)
            status = UNUSABLE
            continue
        if format == "text":
            show(paradigm_view(stem, forms))
        else:
            words: dict[str, list[Analysis]] = {}
            for form in forms:
                words.setdefault(form.word, []).append(form)
            sys.stdout.writelines(show_analyses(*each, format) for each in words.items())
        complain(forms.incomplete)
    return status

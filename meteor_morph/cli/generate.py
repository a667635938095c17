"""The command that gives the forms of stems."""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterable, Sequence
from contextlib import nullcontext
from functools import partial

import click

from ..analyzer import Analyzer
from ..base.errors import Diagnostic, LimitError, error, suggest
from ..base.escapes import visible
from ..base.parallel import map_items
from ..loading import load
from ..model.results import Analysis, Paradigm
from ..report.analyses import Format, show_analyses
from ..report.layout import Line, Table
from . import options, streams
from .output import UNUSABLE, complain, progress, save, show
from .reports import reporting

Names = tuple[str, ...]
Listing = tuple[str, list[Diagnostic]]


@click.command()
@click.argument("stems", nargs=-1, metavar="[STEM]...")
@options.ruleset
@options.lexicons
@options.files
@click.option("--all", "everything", is_flag=True, help="Take every stem of the lexicon.")
@options.pos
@click.option("--tags", help="One cell: 'N;ACC(PL)', VBD, or 'VERB Tense=Past|VerbForm=Fin'.")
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
@click.option("--grid", is_flag=True, help="Show each paradigm as a grid.")
@click.option(
    "--columns",
    multiple=True,
    metavar="FEATURE",
    help="A grid with this feature across. Repeatable.",
)
@options.html
@options.formats("tsv")
@options.encoding
@options.jobs
def generate(
    stems: Names,
    ruleset: str,
    lexicons: Names,
    files: Names,
    everything: bool,
    pos: str | None,
    tags: str | None,
    features: Names,
    affixes: Names,
    depth: int | None,
    grid: bool,
    columns: Names,
    html: str | None,
    format: Format,
    encoding: str | None,
    jobs: int | None,
) -> int:
    """Give the word forms that the rules accept for stems.

    With --pos or --tags, a stem need not be in the lexicon. With --all, the text is a word list.
    """
    from ..report import paradigms

    pairs = [pair.partition("=") for feature in features for pair in feature.split("|")]
    if not all(name and value for name, _, value in pairs):
        raise click.UsageError("write a feature as NAME=VALUE, as in --feature Number=Plur")
    if (grid or (columns and not html)) and format != "text":
        raise click.UsageError("a grid is shown as text, or with --html")
    if everything and (stems or files or grid or columns or html):
        raise click.UsageError("--all takes no stems, and draws no grids")
    wanted = {name: value for name, _, value in pairs}
    across = [name.upper() for name in columns]
    with reporting([ruleset], lexicons, files, html):
        given = None if everything else streams.gather(stems, files, False, encoding)
        analyzer = load(ruleset, lexicons)
        options.check_pos(analyzer, pos)
        _check_features(analyzer, dict.fromkeys(across, "") | wanted)
    ask = partial(analyzer.generate, features=wanted, affixes=affixes, depth=depth, tags=tags)
    if given is None:
        return _whole_lexicon(analyzer, partial(_listing, ask, pos, format), jobs)
    status = 0
    grids: list[tuple[str, Table]] = []
    for stem in (stem for batch in streams.batches(given) for stem in batch):
        try:
            forms = ask(stem, pos)
        except LimitError as fault:
            complain(fault.diagnostics)
            status = UNUSABLE
            continue
        made = list(paradigms.grids(stem, forms, across)) if grid or columns or html else []
        grids += made if html else []
        if format != "text":
            sys.stdout.write(_rows(forms, format))
        elif forms:
            show(paradigms.grid_view(made) if made else paradigms.list_view(forms))
        else:
            message = f"{stem}: no forms"
            if not (pos or tags or analyzer.generate(stem, depth=0)):
                message += "; for a stem that is not listed, give --pos"
            show([Line(message, "faint")])
        complain(forms.incomplete)
    if html:
        from ..report.pages import paradigm_page

        save(html, paradigm_page(analyzer, grids))
    return status


def _rows(forms: Iterable[Analysis], format: Format) -> str:
    words: dict[str, list[Analysis]] = {}
    for form in forms:
        words.setdefault(form.word, []).append(form)
    if format == "text":
        return "".join([visible(word) + "\n" for word in words])
    return "".join(show_analyses(*analyses, format) for analyses in words.items())


def _listing(
    ask: Callable[[str], Paradigm],
    pos: str | None,
    format: Format,
    stems: Sequence[str],
) -> Listing:
    rows = []
    faults: list[Diagnostic] = []
    for stem in stems:
        try:
            forms = ask(stem)
        except LimitError as fault:
            faults += fault.diagnostics
            continue
        faults += forms.incomplete
        kept = (
            analysis
            for analysis in forms
            if not analysis.guess and (not pos or analysis.is_a(pos.upper()))
        )
        rows.append(_rows(kept, format))
    return "".join(rows), faults


def _whole_lexicon(
    analyzer: Analyzer, listing: Callable[[Sequence[str]], Listing], jobs: int | None
) -> int:
    told: set[str] = set()
    status = 0
    stems = list(analyzer.engine.lemmas())
    with progress("generating") if not sys.stdout.isatty() else nullcontext() as tell:
        for text, faults in map_items(listing, stems, jobs, tell, 100):
            sys.stdout.write(text)
            complain(diagnostic for diagnostic in faults if str(diagnostic) not in told)
            told.update(map(str, faults))
            status = (
                UNUSABLE if any(diagnostic.severity == "error" for diagnostic in faults) else status
            )
    return status


def _check_features(analyzer: Analyzer, wanted: dict[str, str]) -> None:
    if not wanted:
        return
    known: dict[str, set[str]] = {}
    for name, value in analyzer.ruleset.features_given():
        known.setdefault(name.upper(), set()).add(value)
    for categorization in analyzer.lexicon.categorizations():
        for name, value in categorization.features:
            known.setdefault(name.upper(), set()).add(value)
    for name, value in wanted.items():
        if (values := known.get(name.upper())) is None:
            hint = suggest(name.upper(), known, "it has " + ", ".join(sorted(known)))
            raise error(f"{analyzer.name} has no feature {name}", hint=hint)
        if value and values != {""} and value.upper() not in map(str.upper, values):
            hint = suggest(value, values, "its values are " + ", ".join(sorted(values)))
            raise error(f"{value} is not a value of {name}", hint=hint)

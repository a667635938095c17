"""The command that gives the forms of stems."""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import nullcontext
from dataclasses import dataclass
from functools import partial
from itertools import chain, groupby, islice
from typing import Literal, NamedTuple

import click

from ..analyzer import Analyzer
from ..base.errors import Diagnostic, LimitError
from ..base.escapes import visible
from ..base.processes.parallel import map_items
from ..loading import load
from ..model.results import Analysis
from ..notations.table import notation_for
from ..report.analyses import Format, show_analyses
from ..report.layout import Line, Table
from ..workbench.generating import check_features, cut_short, first_part, no_forms
from . import options, streams
from .output import UNUSABLE, complain, progress, save, show, tell
from .reports import reporting

Names = tuple[str, ...]
_PAGE = 2000
_MOST_HELD = 20_000
"""The rows that one batch of ``--all`` may hold. The rest are printed as they come."""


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
@options.formats("tsv", "markdown", "latex")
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
    format: Format | Literal["markdown", "latex"],
    encoding: str | None,
    jobs: int | None,
) -> int:
    """Give the word forms that the rules accept for stems.

    With --pos or --tags, a stem need not be in the lexicon. With --all, the text is a word list.
    As tsv or jsonl, the forms are printed as they are found, however many there are.
    As markdown or latex, they are grids for a paper, with the labels of the Leipzig Glossing Rules.
    """
    from ..report import paradigms
    from ..report.paper import documents, tables

    pairs = [pair.partition("=") for feature in features for pair in feature.split("|")]
    if not all(name and value for name, _, value in pairs):
        raise click.UsageError("write a feature as NAME=VALUE, as in --feature Number=Plur")
    markup = format if format in documents.FORMATS else ""
    listed_as: Format = "text" if format == "markdown" or format == "latex" else format
    if (grid or (columns and not html)) and listed_as != "text":
        raise click.UsageError("a grid is shown as text, markdown or latex, or with --html")
    is_grid = bool(grid or columns or html or markup)
    if everything and (stems or files or is_grid):
        raise click.UsageError("--all takes no stems, and draws no grids")
    wanted = {name: value for name, _, value in pairs}
    across = list(dict.fromkeys(name.upper() for name in columns))
    with reporting([ruleset], lexicons, files, html):
        given = None if everything else streams.gather(stems, files, False, encoding)
        analyzer = load(ruleset, lexicons)
        options.check_pos(analyzer, pos)
        check_features(analyzer, dict.fromkeys(across, "") | wanted)
    ask = partial(analyzer.forms, features=wanted, affixes=affixes, depth=depth, tags=tags)
    if given is None:
        return _whole_lexicon(analyzer, _Lister(ask, pos, listed_as), jobs)
    status = 0
    by_flag = notation_for(analyzer.ruleset).is_translated
    grids: list[tuple[str, Table]] = []
    for_paper: list[tables.PaperTable] = []
    left_out: list[str] = []
    for stem in chain.from_iterable(streams.batches(given, analyzer.ruleset.alphabet)):
        warnings: list[Diagnostic] = []
        try:
            found = ask(stem, pos, warnings=warnings)
            if listed_as != "text" and not html:
                sys.stdout.writelines(_rows(_by_word(found) if tags else found, listed_as))
                continue
            if by_flag and not is_grid and _streamed(found):
                continue
            forms, is_whole = first_part(found, analyzer.ruleset.most_forms)
        except LimitError as fault:
            warnings += fault.diagnostics
            status = UNUSABLE
            continue
        finally:
            complain(dict.fromkeys(warnings))
            left_out += (f"{stem}: {warning.message}" for warning in warnings if html)
        is_drawn = html or (is_grid and not markup)
        made = paradigms.grids(stem, forms, across, analyzer.ruleset) if is_drawn else []
        grids += made if html else []
        if listed_as != "text":
            sys.stdout.writelines(_rows(_by_word(forms) if is_whole else ask(stem, pos), listed_as))
        elif markup and forms:
            for_paper += tables.paper_tables(stem, forms, across, analyzer)
        elif markup:
            tell(no_forms(analyzer, stem, pos or tags))
        elif forms:
            show(paradigms.grid_view(made) if made else paradigms.list_view(forms))
        else:
            show([Line(no_forms(analyzer, stem, pos or tags), "faint")])
        if html and not forms:
            left_out.append(no_forms(analyzer, stem, pos or tags))
        if not is_whole:
            cut = (
                f"{cut_short(analyzer, stem, len(forms))} "
                "Narrow them with --tags, --feature, --affix or --depth; "
                "--format tsv prints them all."
            )
            tell(cut)
            left_out.append(cut)
    if markup:
        sys.stdout.write(documents.FORMATS[markup](for_paper))
    if html:
        from ..report.pages import paradigm_page

        save(html, paradigm_page(analyzer, grids, list(dict.fromkeys(left_out))))
    return status


def _streamed(forms: Iterator[Analysis]) -> bool:
    """A dictionary's paradigm may have millions, so it is shown page by page. Has it any?"""
    from ..report.paradigms import list_view

    pages = 0
    while page := list(islice(forms, _PAGE)):
        show([Line()] * bool(pages))
        show(list_view(page))
        pages += 1
    return bool(pages)


def _by_word(forms: Iterable[Analysis]) -> Iterator[Analysis]:
    words: dict[str, list[Analysis]] = {}
    for form in forms:
        words.setdefault(form.word, []).append(form)
    return chain.from_iterable(words.values())


def _rows(forms: Iterable[Analysis], format: Format) -> Iterator[str]:
    for word, analyses in groupby(forms, lambda form: form.word):
        yield (
            visible(word) + "\n"
            if format == "text"
            else show_analyses(word, list(analyses), format)
        )


class _Listing(NamedTuple):
    text: str
    faults: list[Diagnostic]
    left: Sequence[str]
    """The stems from the first whose forms were too many to hold."""


@dataclass(frozen=True)
class _Lister:
    """The forms of stems of the lexicon, for ``--all``."""

    ask: Callable[..., Iterator[Analysis]]
    pos: str | None
    format: Format

    def forms(self, stem: str, faults: list[Diagnostic]) -> Iterator[Analysis]:
        try:
            for form in self.ask(stem, warnings=faults):
                if not form.guess and (not self.pos or form.is_a(self.pos.upper())):
                    yield form
        except LimitError as fault:
            faults += fault.diagnostics

    def __call__(self, stems: Sequence[str]) -> _Listing:
        rows: list[str] = []
        faults: list[Diagnostic] = []
        for number, stem in enumerate(stems):
            forms, is_whole = first_part(self.forms(stem, faults), _MOST_HELD - len(rows))
            if not is_whole:
                return _Listing("".join(rows), faults, stems[number:])
            rows += _rows(_by_word(forms), self.format)
        return _Listing("".join(rows), faults, ())


def _whole_lexicon(analyzer: Analyzer, lister: _Lister, jobs: int | None) -> int:
    told: set[str] = set()
    status = 0
    stems = list(analyzer.engine.lemmas())
    with progress("generating") if not sys.stdout.isatty() else nullcontext() as told_of:
        for text, faults, left in map_items(lister, stems, jobs, told_of, 100):
            sys.stdout.write(text)
            for stem in left:
                sys.stdout.writelines(_rows(lister.forms(stem, faults), lister.format))
            complain(fault for fault in dict.fromkeys(faults) if str(fault) not in told)
            told.update(map(str, faults))
            if any(fault.severity == "error" for fault in faults):
                status = UNUSABLE
    return status

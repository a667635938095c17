"""The commands that work on files: lexicon, rulesets, format, export and lsp."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import click

from ..base.extras import need_extra
from ..loading import load
from ..report.layout import Line, Table
from . import options
from .output import (
    FINDINGS,
    TextOrJson,
    make_way_for,
    progress,
    save,
    show,
    show_as,
    tell,
    write_data,
)

if TYPE_CHECKING:
    from ..model.categories import Entry
    from ..workbench.entries.files import Conflict, LexiconFile
    from ..workbench.entries.importing import ImportFormat

Names = tuple[str, ...]

_lexicon = click.argument("lexicon", shell_complete=options.completing("lexicon"))


@click.group()
def lexicon() -> None:
    """Find, add, remove, merge, list and import entries.

    Edits replace the file in one step, and keep its comments and order.
    """


def _open(name: str, create: bool = False) -> LexiconFile:
    from ..workbench.entries.files import LexiconFile

    return LexiconFile(name, create)


def _show_entries(entries: Sequence[Entry], format: TextOrJson) -> None:
    lines = (Line(str(entry)) for entry in entries)
    show_as(format, lines, (entry.to_json() for entry in entries))


def _show_conflicts(conflicts: Sequence[Conflict]) -> int:
    show(Line(f"conflict: {conflict}", "bad") for conflict in conflicts)
    return FINDINGS if conflicts else 0


@lexicon.command()
@_lexicon
@click.argument("stems", nargs=-1, required=True, metavar="STEM...")
@options.formats()
def find(lexicon: str, stems: Names, format: TextOrJson) -> int:
    """Print the entries for stems. The exit status is 1 if one has none."""
    from ..base.text import fold

    entries = _open(lexicon).find(*stems)
    _show_entries(entries, format)
    found = {fold(entry.stem) for entry in entries}
    missing = [stem for stem in stems if fold(stem) not in found]
    for stem in missing:
        tell(f"{lexicon} does not list {stem}")
    return FINDINGS if missing else 0


@lexicon.command("list")
@_lexicon
@click.option("--stems", is_flag=True, help="Print the stems alone.")
@options.formats()
def list_entries(lexicon: str, stems: bool, format: TextOrJson) -> None:
    """Print every entry."""
    entries = _open(lexicon).entries()
    names = dict.fromkeys(entry.stem for entry in entries)
    if stems:
        show_as(format, map(Line, names), ({"stem": name} for name in names))
    else:
        _show_entries(entries, format)


@lexicon.command()
@_lexicon
@click.argument("entries", nargs=-1, required=True, metavar="ENTRY...")
def add(lexicon: str, entries: Names) -> int:
    """Add entries such as '(blog (V) (N))'. The file need not exist yet."""
    return _show_conflicts(_open(lexicon, create=True).add(*entries))


@lexicon.command()
@_lexicon
@click.argument("stems", nargs=-1, required=True, metavar="STEM...")
@click.option(
    "--category", metavar="LABEL", help="Remove only the categorizations with this label."
)
def remove(lexicon: str, stems: Names, category: str | None) -> None:
    """Remove the entries for stems."""
    _open(lexicon).remove(*stems, category=category)


@lexicon.command()
@_lexicon
@click.argument("others", nargs=-1, required=True, metavar="OTHER...")
def merge(lexicon: str, others: Names) -> int:
    """Add the entries of other lexicons to the first.

    Where a feature has two values, the first lexicon's stays, the conflict is reported, and the
    exit status is 1.
    """
    return _show_conflicts(_open(lexicon, create=True).merge(*others))


@lexicon.command("import")
@click.argument("format", type=click.Choice(["table", "conllu", "unimorph", "wordnet"], False))
@click.argument("source", type=click.Path())
@click.option("-o", "--output", type=options.FILE, help="Write this new file, not standard output.")
@click.option(
    "-r",
    "--ruleset",
    metavar="RULESET",
    shell_complete=options.completing("rule set"),
    help="Write the categories of this rule set.",
)
@options.encoding
def import_entries(
    format: ImportFormat, source: str, output: str | None, ruleset: str | None, encoding: str | None
) -> None:
    """Make a lexicon from other data.

    A table is a TSV, CSV, xlsx or ods of word, category and an optional count; further columns
    become features. For wordnet, SOURCE is the folder of WordNet's database files, or a zip of it.
    With -r, each lemma of unimorph or conllu gets the marks that its forms call for.
    """
    from ..base.saving.atomic import is_stream
    from ..workbench.entries.files import before_it_exists, save_new_lexicon
    from ..workbench.entries.importing import import_lexicon

    rules = before_it_exists(Path(output), ruleset) if ruleset and output else None
    with progress("fitting") as advance:
        text = import_lexicon(format, source, encoding, rules or ruleset, progress=advance)
    if not output:
        write_data(text)
    elif is_stream(output):
        save(output, text)
    else:
        save_new_lexicon(Path(output), text)
        tell(f"wrote {output}")


@click.group(invoke_without_command=True)
@options.formats()
@click.pass_context
def rulesets(context: click.Context, format: TextOrJson) -> None:
    """List the bundled rule sets, or copy one out to edit."""
    from ..base.bundled import bundled
    from ..workbench.catalogue import list_rulesets

    if context.invoked_subcommand:
        return
    listed = list_rulesets()
    rows = [(ruleset.name, ruleset.rules, ruleset.about) for ruleset in listed]
    view: list[Line | Table] = [
        Table(("rule set", "rules", "about"), rows),
        Line(),
        Line("Lexicons: " + ", ".join(bundled("lexicon"))),
        Line("Vocabularies: " + ", ".join(bundled("vocabulary"))),
    ]
    show_as(format, view, (ruleset.to_json() for ruleset in listed))


@rulesets.command()
@click.argument("name", shell_complete=options.completing("rule set"))
@click.argument("target", default=".", type=click.Path())
def copy(name: str, target: str) -> None:
    """Copy a bundled rule set to a rule file, or into a folder.

    Its own lexicons are put beside it. Nothing is overwritten. The path of a Hunspell .aff file
    gives that dictionary as .morph and .lex.
    """
    from ..workbench.catalogue import copy_ruleset

    for path in copy_ruleset(name, target):
        tell(f"wrote {path}")


@rulesets.command()
@click.argument("ruleset", shell_complete=options.completing("rule set"))
def expand(ruleset: str) -> None:
    """Print the ordinary rules that a rule set's tables stand for."""
    from ..base.escapes import visible
    from ..workbench.catalogue import expand_slots

    click.echo(visible(expand_slots(ruleset)), nl=False)


@click.command()
@click.option("--stdio", is_flag=True, hidden=True, help="Accepted because some editors add it.")
def lsp(stdio: bool) -> int:
    """Run the language server on standard input and output."""
    need_extra("lsp", "the language server", pygls="pygls>=2")
    from ..editor.server import serve

    return serve()


@click.command("format")
@click.argument("files", nargs=-1, required=True, type=click.Path(), metavar="FILE...")
@click.option("--check", is_flag=True, help="Write nothing, and exit 1 if a file would change.")
def lay_out(files: Names, check: bool) -> int:
    """Lay out .morph and .lex files.

    Each definition gets a line, and tables get columns. Meaning and comments stay as they are.
    """
    from ..workbench.formatting import format_files

    changed = format_files(files, check)
    for path in changed:
        tell(f"{path} would change" if check else f"wrote {path}")
    return FINDINGS if check and changed else 0


@click.command()
@options.ruleset
@options.lexicons
@click.option(
    "-o",
    "--output",
    required=True,
    type=options.FILE,
    help="The file to write: mine.aff for Hunspell, or mine.att for a transducer.",
)
@click.option("--partial", is_flag=True, help="Go without the rules that cannot be exported.")
def export(ruleset: str, lexicons: Names, output: str, partial: bool) -> int:
    """Write a spell checker, or a transducer for foma and HFST.

    NAME.aff gets a Hunspell dictionary, with NAME.dic beside it. Any other name gets AT&T text,
    whose upper side is the lemma with tags, and whose lower side is the word.
    """
    from ..report.exports import export_view
    from ..workbench.exporting import export as write

    make_way_for(output)
    analyzer = load(ruleset, lexicons)
    with progress("exporting") as advance:
        result = write(analyzer, output, partial=partial, progress=advance)
    show(export_view(result, output))
    return 0

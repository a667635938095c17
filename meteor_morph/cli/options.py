"""The options that several commands share, so that they agree in name and meaning."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any

import click

from ..base.bundled import bundled
from ..base.errors import error, in_prose, suggest
from ..notations.table import RULE_FILES
from .output import tell

if TYPE_CHECKING:
    from click.shell_completion import CompletionItem

    from ..analyzer import Analyzer

Decorator = Callable[[Callable[..., Any]], Callable[..., Any]]
FILE = click.Path(dir_okay=False)
SHOWN = 5
"""Examples in each group of a report."""


def completing(kind: str) -> Callable[[click.Context, click.Parameter, str], list[CompletionItem]]:
    def complete(_: click.Context, __: click.Parameter, start: str) -> list[CompletionItem]:
        from click.shell_completion import CompletionItem

        names = [CompletionItem(name) for name in bundled(kind) if name.startswith(start)]
        return names or [CompletionItem(start, type="file")]

    return complete


def ruleset_or(default: str) -> Decorator:
    return click.option(
        "-r",
        "--ruleset",
        default=default,
        show_default=True,
        metavar="RULESET",
        shell_complete=completing("rule set"),
        help=f"A bundled rule set's name, or a {in_prose(RULE_FILES)} file.",
    )


def inputs(what: str) -> Decorator:
    return click.option(
        "-i",
        "--input",
        "files",
        multiple=True,
        type=click.Path(),
        metavar="FILE",
        help=f"{what}; - is standard input. Repeatable.",
    )


ruleset = ruleset_or("english")
lexicons = click.option(
    "-l",
    "--lexicon",
    "lexicons",
    multiple=True,
    metavar="LEXICON",
    shell_complete=completing("lexicon"),
    help="A bundled lexicon's name, or a path. Replaces the rule set's stems. Repeatable.",
)
files = inputs("Read one word a line")
encoding = click.option(
    "--encoding", metavar="NAME", help="The code page of input that is not Unicode, such as cp1252."
)
jobs = click.option(
    "-j",
    "--jobs",
    type=click.IntRange(1, 256),
    metavar="N",
    help="The number of processes.  [default: all cores, once that pays]",
)
pos = click.option(
    "--pos", metavar="TAG", help="Only this category, or this Universal Dependencies tag."
)
guess = click.option("--guess", is_flag=True, help="Guess the stem of a word with no analysis.")
html = click.option("--html", type=FILE, help="Also write a self-contained web page.")
everything = click.option(
    "--all", "everything", is_flag=True, help="List every word, not a few of each group."
)


def formats(*more: str) -> Decorator:
    return click.option(
        "--format",
        type=click.Choice(["text", *more, "jsonl"], case_sensitive=False),
        default="text",
        show_default=True,
        help="The form of the output.",
    )


def check_guess(analyzer: Analyzer, guess: bool) -> None:
    if guess and not analyzer.ruleset.has_guess_rules:
        tell(f"{analyzer.name} has no rule for guessing, which takes $GUESS in a .morph file")


def check_pos(analyzer: Analyzer, pos: str | None) -> None:
    if pos and pos.upper() not in (known := analyzer.engine.parts_of_speech):
        hint = suggest(pos.upper(), known, "it has " + ", ".join(sorted(known)))
        raise error(f"{analyzer.name} has no category or tag {pos.upper()}", hint=hint)

"""The commands that propose rules: suggest and learn."""

from __future__ import annotations

import click

from . import options
from .output import progress, show, show_json, tell

Names = tuple[str, ...]


@click.command()
@click.argument("files", nargs=-1, required=True, type=click.Path(), metavar="FILE...")
@click.option(
    "-o", "--output", required=True, type=options.FILE, metavar="NAME.morph", help="The rule file."
)
@click.option("--force", is_flag=True, help="Replace files that exist.")
@options.formats()
@options.encoding
def learn(files: Names, output: str, force: bool, format: str, encoding: str | None) -> int:
    """Write a first rule set from UniMorph tables or CoNLL-U.

    NAME.lex and NAME-words.tsv, a vocabulary, are written beside it.
    """
    from ..induction.learning.learner import learn as work
    from ..report.proposals import learning_view

    with progress("learning") as advance:
        result = work(files, output, force=force, encoding=encoding, progress=advance)
    for path in result.files:
        tell(f"wrote {path}")
    show_json([result.to_json()]) if format == "jsonl" else show(learning_view(result))
    return 0

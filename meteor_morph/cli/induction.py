"""The commands that propose rules: suggest and learn."""

from __future__ import annotations

import click

from ..base.bundled import short_name
from . import options
from .output import FINDINGS, TextOrJson, progress, show, show_as, show_json, tell

Names = tuple[str, ...]


@click.command()
@click.argument("vocabulary", shell_complete=options.completing("vocabulary"))
@options.ruleset
@options.lexicons
@click.option("--apply", is_flag=True, help="Write those that break nothing, until none is left.")
@click.option(
    "-o",
    "--output",
    type=options.FILE,
    metavar="NAME.morph",
    help="The variant to write for a bundled rule set.  [default: my-RULESET.morph]",
)
@options.everything
@options.formats()
@options.encoding
def suggest(
    vocabulary: str,
    ruleset: str,
    lexicons: Names,
    apply: bool,
    output: str | None,
    everything: bool,
    format: TextOrJson,
    encoding: str | None,
) -> int:
    """Propose the entries and rules that mend failing rows.

    Each is tried on the whole vocabulary and its snapshot. The exit status is 1 if rows still fail.
    """
    from ..induction.suggesting.mending import suggest as work
    from ..report.proposals import cause_text, mending_view

    with progress("searching") as advance:
        result = work(
            ruleset,
            vocabulary,
            lexicons,
            apply=apply,
            output=output,
            encoding=encoding,
            progress=advance,
        )
    if format == "jsonl":
        for is_applied, own in ((True, result.applied), (False, result.suggestions)):
            show_json(suggestion.to_json() | {"applied": is_applied} for suggestion in own)
        for cause in result.causes:
            tell(cause_text(cause))
    else:
        show(mending_view(result, None if everything else 2 * options.SHOWN))
    for path in result.written:
        tell(f"wrote {short_name(path)}")
    return FINDINGS if result.still_failing else 0


@click.command()
@click.argument("files", nargs=-1, required=True, type=click.Path(), metavar="FILE...")
@click.option(
    "-o", "--output", required=True, type=options.FILE, metavar="NAME.morph", help="The rule file."
)
@click.option("--force", is_flag=True, help="Replace files that exist.")
@options.formats()
@options.encoding
def learn(files: Names, output: str, force: bool, format: TextOrJson, encoding: str | None) -> int:
    """Write a first rule set from UniMorph tables or CoNLL-U.

    NAME.lex and NAME-words.tsv, a vocabulary, are written beside it.
    """
    from ..induction.learning.learner import learn as work
    from ..report.proposals import learning_view

    with progress("learning") as advance:
        result = work(files, output, force=force, encoding=encoding, progress=advance)
    for path in result.files:
        tell(f"wrote {path}")
    show_as(format, learning_view(result), [result.to_json()])
    return 0

"""The command that takes a rule set out: export."""

from __future__ import annotations

import click

from ..loading import load
from ..report.layout import Line, count
from . import options
from .output import progress, show


@click.command()
@options.ruleset
@options.lexicons
@click.option(
    "-o", "--output", required=True, type=options.FILE, help="The file to write, such as mine.att."
)
@click.option("--partial", is_flag=True, help="Go without the rules that cannot be exported.")
def export(ruleset: str, lexicons: tuple[str, ...], output: str, partial: bool) -> int:
    """Write a rule set as a transducer, for foma and HFST.

    The file is AT&T text. Its upper side is the lemma with tags, and its lower side the word.
    """
    from ..workbench.exporting import export as write

    analyzer = load(ruleset, lexicons)
    with progress("compiling") as tell:
        result = write(analyzer, output, partial=partial, progress=tell)
    size = f"{count(result.states, 'state')}, {count(result.arcs, 'arc')}"
    misses = count(result.near_misses_checked, "near miss", "near misses")
    lines = [
        Line(f"wrote {output}: {size}"),
        Line(
            f"It agrees with analyze on {count(result.paths_checked, 'path')} and {misses}.", "good"
        ),
    ]
    if result.omitted:
        lines.append(Line("It is partial: both were run without what the warnings name.", "note"))
    show(lines)
    return 0

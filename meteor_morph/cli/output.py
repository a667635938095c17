"""Writing to the terminal: results to standard output, messages and progress to standard error."""

from __future__ import annotations

import os
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from time import monotonic
from typing import TYPE_CHECKING, Any

import click

from ..errors import Diagnostic
from ..formats.files import json_line, write_atomically
from ..report.layout import Line, Table

if TYPE_CHECKING:
    from rich.table import Table as RichTable

FINDINGS, UNUSABLE = 1, 2
_STYLES: dict[str, dict[str, Any]] = {
    "head": {"bold": True},
    "good": {"fg": "green"},
    "bad": {"fg": "red"},
    "note": {"fg": "cyan"},
    "faint": {"dim": True},
}
_MOST_DIAGNOSTICS = 200
_PATIENCE = 0.5
"""Seconds before a progress bar appears."""


def show(view: Iterable[Line | Table]) -> None:
    terminal = sys.stdout.isatty()
    for part in view:
        if isinstance(part, Table):
            sys.stdout.write(_draw(part, terminal))
        elif terminal and not os.environ.get("NO_COLOR"):
            click.secho(part.text, **_STYLES.get(part.style, {}))
        else:
            sys.stdout.write(part.text + "\n")
    sys.stdout.flush()


def _draw(table: Table, terminal: bool) -> str:
    from rich.console import Console

    console = Console(width=None if terminal else 10_000, force_terminal=terminal)
    with console.capture() as captured:
        console.print(_rich(table))
    return "".join(line.rstrip() + "\n" for line in captured.get().splitlines())


def _rich(table: Table) -> RichTable:
    from rich.table import Table as RichTable
    from rich.text import Text

    drawn = RichTable(box=None, pad_edge=False)
    for at, name in enumerate(table.columns):
        numbers = table.rows and not isinstance(table.rows[0][at], str)
        drawn.add_column(name, justify="right" if numbers else "left", overflow="fold")
    formats = {int: ",", float: ".2f"}
    for row in table.rows:
        drawn.add_row(*(Text(format(cell, formats.get(type(cell), ""))) for cell in row))
    return drawn


def show_json(objects: Iterable[Any]) -> None:
    sys.stdout.writelines(map(json_line, objects))


def complain(diagnostics: Iterable[Diagnostic]) -> None:
    sys.stdout.flush()
    listed = list(diagnostics)
    for diagnostic in listed[:_MOST_DIAGNOSTICS]:
        click.echo(str(diagnostic), err=True)
    if len(listed) > _MOST_DIAGNOSTICS:
        click.echo(f"and {len(listed) - _MOST_DIAGNOSTICS:,} more", err=True)


def save(path: str, content: str) -> None:
    write_atomically(path, content)
    click.echo(f"wrote {path}", err=True)


@contextmanager
def progress(label: str) -> Iterator[Callable[[int, int], None] | None]:
    """A bar for work that takes a while, if standard error is a terminal."""
    if not sys.stderr.isatty():
        yield None
        return
    from rich.console import Console
    from rich.markup import escape
    from rich.progress import Progress

    # No refreshing thread, so that worker processes can still be forked.
    bar = Progress(console=Console(stderr=True), transient=True, auto_refresh=False)
    task, due = bar.add_task(escape(label)), monotonic() + _PATIENCE

    def tell(done: int, total: int) -> None:
        nonlocal due
        if monotonic() > due:
            bar.start()
            bar.update(task, completed=done, total=total, refresh=True)
            due = monotonic() + 0.1

    try:
        yield tell
    finally:
        if bar.live.is_started:
            bar.stop()

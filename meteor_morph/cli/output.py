"""Writing to the terminal: results to standard output, messages and progress to standard error."""

from __future__ import annotations

import os
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, redirect_stdout, suppress
from time import monotonic
from typing import Any, Literal, assert_never

import click

from ..base.errors import Diagnostic, width
from ..base.escapes import json_line, visible
from ..base.saving.atomic import is_stream, write_atomically
from ..report.layout import Line, Table

FINDINGS = 1
UNUSABLE = 2
_STYLES: dict[str, dict[str, Any]] = {
    "head": {"bold": True},
    "good": {"fg": "green"},
    "bad": {"fg": "red"},
    "note": {"fg": "cyan"},
    "faint": {"dim": True},
}
_MOST_DIAGNOSTICS = 200
_MOST_FOLDED_ROWS = 500
_PATIENCE = 0.5
"""Seconds before a progress bar appears."""


def show(view: Iterable[Line | Table]) -> None:
    terminal = sys.stdout.isatty()
    for part in view:
        if isinstance(part, Table):
            sys.stdout.write(_draw(part, terminal))
        elif terminal and not os.environ.get("NO_COLOR"):
            click.secho(visible(part.text), **_STYLES.get(part.style, {}))
        else:
            sys.stdout.write(visible(part.text) + "\n")
    sys.stdout.flush()


def write_data(text: str) -> None:
    """Output that a program will read back stays as it is, unless it goes to a terminal."""
    sys.stdout.write(visible(text) if sys.stdout.isatty() else text)


def _draw(table: Table, terminal: bool) -> str:
    formats = {int: ",", float: ".2f"}
    rows = [
        [visible(format(cell, formats.get(type(cell), ""))) for cell in row]
        for row in (table.columns, *table.rows)
    ]
    numbers = [not isinstance(cell, str) for cell in (table.rows or [table.columns])[0]]
    if terminal and len(rows) < _MOST_FOLDED_ROWS:
        return _folded(rows, numbers)
    widths = [max(map(width, column)) for column in zip(*rows, strict=True)]

    def padded(cell: str, room: int, number: bool) -> str:
        space = " " * (room - width(cell))
        return space + cell if number else cell + space

    return "".join("  ".join(map(padded, row, widths, numbers)).rstrip() + "\n" for row in rows)


def _folded(rows: list[list[str]], numbers: list[bool]) -> str:
    """A table that fits the width of the terminal."""
    from rich.console import Console
    from rich.table import Table as RichTable
    from rich.text import Text

    console = Console(force_terminal=True)
    table = RichTable(box=None, pad_edge=False)
    for name, number in zip(rows[0], numbers, strict=True):
        table.add_column(Text(name), justify="right" if number else "left", overflow="fold")
    for row in rows[1:]:
        table.add_row(*map(Text, row))
    with console.capture() as captured:
        console.print(table)
    return "".join(line.rstrip() + "\n" for line in captured.get().splitlines())


def show_json(objects: Iterable[Any]) -> None:
    sys.stdout.writelines(map(json_line, objects))


def tell(message: str) -> None:
    click.echo(visible(message), err=True)


def complain(diagnostics: Iterable[Diagnostic]) -> None:
    sys.stdout.flush()
    listed = list(diagnostics)
    for diagnostic in listed[:_MOST_DIAGNOSTICS]:
        tell(str(diagnostic))
    if len(listed) > _MOST_DIAGNOSTICS:
        tell(f"and {len(listed) - _MOST_DIAGNOSTICS:,} more")


def save(path: str, content: str) -> None:
    write_atomically(path, content)
    tell(f"wrote {path}")


def make_way_for(path: str) -> None:
    """If this output is standard output, all else that is printed goes to standard error."""
    with suppress(OSError):
        is_standard_output = os.path.samestat(os.stat(path), os.fstat(sys.stdout.fileno()))
        if is_standard_output and is_stream(path) and path != os.devnull:
            click.get_current_context().with_resource(redirect_stdout(sys.stderr))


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
    console = Console(stderr=True)
    bar = Progress(console=console, transient=True, auto_refresh=False, redirect_stdout=False)
    task = bar.add_task(escape(visible(label)))
    due = monotonic() + _PATIENCE

    def advance(done: int, total: int) -> None:
        nonlocal due
        if monotonic() > due:
            bar.start()
            bar.update(task, completed=done, total=total, refresh=True)
            due = monotonic() + 0.1

    try:
        yield advance
    finally:
        if bar.live.is_started:
            bar.stop()


TextOrJson = Literal["text", "jsonl"]


def show_as(
    format: TextOrJson, view: Iterable[Line | Table], objects: Iterable[dict[str, Any]]
) -> None:
    match format:
        case "text":
            show(view)
        case "jsonl":
            show_json(objects)
        case _:
            assert_never(format)

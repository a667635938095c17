"""The command as a process: its arguments and streams, and what becomes of errors."""

from __future__ import annotations

import errno
import io
import os
import re
import sys
import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from typing import Any

import click

from ..base.errors import MorphError, MorphWarning, error
from .output import UNUSABLE, complain, tell

PIPE_CLOSED = 141
_MAY_BE_FILES = (
    "lexicon",
    "lexicons",
    "others",
    "ruleset",
    "rulesets",
    "vocabularies",
    "vocabulary",
    "wordlist",
)
"""The parameters that take a path and are no ``click.Path``, since a bundled name will do."""


def prepare_streams() -> None:
    """UTF-8 and LF everywhere. A closed stream fails when it is used, as any other would."""
    for name, mode, flag in (
        ("stdin", "r", os.O_WRONLY),
        ("stdout", "w", os.O_RDONLY),
        ("stderr", "w", os.O_WRONLY),
    ):
        if getattr(sys, name) is None:
            setattr(sys, name, os.fdopen(os.open(os.devnull, flag), mode))
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace", newline="\n")


def check_arguments(arguments: Iterable[str]) -> None:
    """The name of a file may be any bytes; other arguments are text."""
    for argument in arguments:
        if re.search("[\ud800-\udfff]", argument) and not os.path.exists(argument):
            shown = os.fsencode(argument).decode("utf-8", "backslashreplace")
            hint = "set the terminal to UTF-8, or give a file with -i and --encoding"
            raise error(f"the argument {shown} is not valid UTF-8", hint=hint, code="encoding")


def expand_names_of_files(command: click.Command) -> None:
    """Where the shell leaves ``*.morph`` and ``~`` to the program. Words stay as they are typed."""
    for parameter in command.params:
        if isinstance(parameter.type, click.Path) or parameter.name in _MAY_BE_FILES:
            parameter.callback = _expanded
    if isinstance(command, click.Group):
        for inner in command.commands.values():
            expand_names_of_files(inner)


def _expanded(
    _: click.Context, __: click.Parameter, typed: str | tuple[str, ...] | None
) -> str | tuple[str, ...] | None:
    if typed is None:
        return None
    if isinstance(typed, tuple):
        return tuple(path for name in typed for path in _matches(name))
    paths = _matches(typed)
    if len(paths) > 1:
        raise click.BadParameter(f"{typed} matches {len(paths)} files, and one is wanted")
    return paths[0]


def _matches(typed: str) -> list[str]:
    """A name that matches nothing stays, for the message that it is missing."""
    import glob

    if os.path.exists(typed):
        return [typed]
    pattern = os.path.expandvars(os.path.expanduser(typed))
    return sorted(glob.glob(pattern, recursive=True)) or [pattern]


@contextmanager
def ending(context: click.Context) -> Iterator[None]:
    """Warnings are shown as they come, and errors become an exit status."""
    try:
        try:
            with _showing_warnings():
                yield
        except MorphError as fault:
            complain(fault.diagnostics)
            context.exit(UNUSABLE)
    except click.ClickException as fault:
        shown = io.StringIO()
        fault.show(shown)
        tell(shown.getvalue().removesuffix("\n"))
        context.exit(fault.exit_code)
    except OSError as fault:
        # Windows reports a closed pipe as an invalid argument.
        closed = fault.errno == errno.EPIPE or (fault.errno, fault.filename) == (errno.EINVAL, None)
        with suppress(OSError):
            if not closed:
                what = fault.filename or "cannot write the output"
                tell(f"error: {what}: {(fault.strerror or str(fault)).lower()}")
        with suppress(OSError):
            # Python would otherwise try to flush the dead stream once more on its way out.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        context.exit(PIPE_CLOSED if closed else UNUSABLE)


@contextmanager
def _showing_warnings() -> Iterator[None]:
    with warnings.catch_warnings(action="always", category=MorphWarning):
        show_others = warnings.showwarning

        def show(message: Warning | str, *more: Any, **named: Any) -> None:
            if isinstance(message, MorphWarning):
                complain([message.diagnostic])
            else:
                show_others(message, *more, **named)

        warnings.showwarning = show
        yield

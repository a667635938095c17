"""The ``meteor-morph`` command, and what becomes of errors and interruptions."""

from __future__ import annotations

import io
import os
import sys

import click

from .. import __version__
from ..errors import MorphError
from . import files, words, workbench
from .output import UNUSABLE, complain

INTERRUPTED, PIPE_CLOSED = 130, 141


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(self.commands)

    def invoke(self, ctx: click.Context) -> None:
        try:
            status = super().invoke(ctx)
            sys.stdout.flush()
        except MorphError as fault:
            complain(fault.diagnostics)
            status = UNUSABLE
        except KeyboardInterrupt:
            status = INTERRUPTED
        except OSError as fault:
            status = PIPE_CLOSED if isinstance(fault, BrokenPipeError) else UNUSABLE
            if status == UNUSABLE:
                click.echo(f"error: {fault}", err=True)
            # Python would otherwise try to flush the dead stream once more on its way out.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        ctx.exit(status or 0)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="meteor-morph")
def cli() -> None:
    """Run, debug, test and compare morphological rules.

    \b
    Try:  meteor-morph analyze holdings went
          meteor-morph trace -r chapin-norton holdings

    The exit status is 0 for success, 1 for findings, and 2 for input that cannot be used.
    """


for _command in (
    *(words.analyze, words.decompose, words.trace, words.generate),
    *(workbench.check, workbench.test, workbench.compare, workbench.score),
    *(files.lexicon, files.rulesets, files.lsp),
):
    cli.add_command(_command)


def run() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    cli(prog_name="meteor-morph")

"""The ``meteor-morph`` command."""

from __future__ import annotations

import sys

import click

from ..base.version import __version__
from . import files, generate, induction, interpret, serve, words, workbench
from .process import check_arguments, ending, expand_names_of_files, prepare_streams

_JOBS = {
    "Write rules": (serve.serve, induction.suggest, induction.learn, workbench.check, files.lsp),
    "Run words": (
        words.analyze,
        words.decompose,
        words.trace,
        generate.generate,
        interpret.interpret,
    ),
    "Test and measure": (workbench.test, workbench.compare, workbench.score, workbench.coverage),
    "Manage files": (files.lay_out, files.lexicon, files.rulesets, files.export),
}


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(self.commands)

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        longest = max(map(len, self.commands))
        for job, commands in _JOBS.items():
            with formatter.section(job):
                room = formatter.width - longest - 5
                formatter.write_dl(
                    [
                        (f"{command.name:{longest}}", command.get_short_help_str(room))
                        for command in commands
                    ]
                )

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        with ending(ctx):
            check_arguments(args)
            return super().parse_args(ctx, args)

    def invoke(self, ctx: click.Context) -> None:
        with ending(ctx):
            status = super().invoke(ctx)
            sys.stdout.flush()
        ctx.exit(status or 0)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="meteor-morph")
def cli() -> None:
    """Run, debug, test and compare morphological rules.

    \b
    Try:  meteor-morph serve
          meteor-morph analyze holdings went
          meteor-morph trace -r chapin-norton holdings

    The exit status is 0 for success, 1 for findings, and 2 for input that cannot be used.
    """


for _commands in _JOBS.values():
    for _command in _commands:
        cli.add_command(_command)


def run() -> None:
    prepare_streams()
    if sys.platform == "win32":
        expand_names_of_files(cli)
    # On Windows, click would expand words and rules too: kim? to kim1, and $$ to $.
    cli(prog_name="meteor-morph", windows_expand_args=False)

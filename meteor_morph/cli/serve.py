"""The command that opens the live page."""

from __future__ import annotations

import sys
from pathlib import Path

import click

from ..base.bundled import bundled, short_name
from ..base.errors import error
from ..base.extras import need_extra
from . import options
from .output import tell


@click.command()
@click.argument(
    "vocabularies",
    nargs=-1,
    metavar="[VOCABULARY]...",
    shell_complete=options.completing("vocabulary"),
)
@options.ruleset_or("chapin-norton")
@options.lexicons
@click.option(
    "--port",
    type=click.IntRange(0, 65535),
    default=0,
    metavar="N",
    help="The port.  [default: any free one]",
)
@click.option("--no-browser", is_flag=True, help="Only print the address.")
@options.encoding
def serve(
    vocabularies: tuple[str, ...],
    ruleset: str,
    lexicons: tuple[str, ...],
    port: int,
    no_browser: bool,
    encoding: str | None,
) -> int:
    """Edit rules in the browser, and see every word that they move.

    With no vocabulary, a bundled rule set opens with its own.
    """
    need_extra("serve", "the live page", nicegui="nicegui>=4.2,<5")
    import threading
    import webbrowser

    from ..web.server import LivePage

    _refuse_missing(ruleset, *vocabularies)
    own = [ruleset.lower()] if ruleset.lower() in bundled("vocabulary") else []
    with LivePage(ruleset, vocabularies or own, lexicons, port, encoding) as page:
        sys.stdout.write(page.address + "\n")
        sys.stdout.flush()
        tell("Your files are written only when you save or accept. Ctrl-C stops.")
        if not no_browser:
            threading.Thread(target=webbrowser.open, args=[page.address], daemon=True).start()
        for kept in page.desk.offers.values():
            tell(f"The page offers back unsaved text of {short_name(kept.path)}.")
        try:
            page.serve_forever()
        finally:
            if edited := ", ".join(map(short_name, page.session.files.edited)):
                fault = page.session.recovery.fault
                fate = "It is lost" if fault else "It is kept, and the next serve offers it back"
                tell(f"There is unsaved text of {edited}. {fate}.")
    return 0


def _refuse_missing(*names: str) -> None:
    """A file is not made unasked, since its name may be a slip."""
    paths = [Path(name).expanduser() for name in names]
    if missing := [str(path) for path in paths if path.suffix and not path.exists()]:
        hint = "to start afresh, make an empty file of that name"
        raise error(f"no file is named {' or '.join(missing)}", None, hint, "file")

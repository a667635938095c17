"""The command for Cercone's clause parser."""

from __future__ import annotations

import click

from ..base.bundled import short_name
from ..base.errors import error
from ..base.files import read_source
from . import options, streams
from .output import FINDINGS, TextOrJson, save, show_as, tell
from .reports import reporting

Names = tuple[str, ...]


@click.command()
@click.argument("sentences", nargs=-1, metavar="[SENTENCE]...")
@options.ruleset_or("cercone")
@options.inputs("Read a text")
@click.option("--save-counts", is_flag=True, help="Write the counts of senses into your lexicons.")
@options.html
@options.formats()
@options.encoding
def interpret(
    sentences: Names,
    ruleset: str,
    files: Names,
    save_counts: bool,
    html: str | None,
    format: TextOrJson,
    encoding: str | None,
) -> int:
    """Find the predicate and the word senses of simple clauses.

    This is Cercone's experiment from the 1970s. The exit status is 1 if a clause has no reading.
    """
    from ..cercone import views
    from ..cercone.network import ClauseParser

    files = streams.gather(sentences, files, True, encoding).files
    # Words that the shell has parted are one sentence.
    texts = (
        list(sentences) if any(" " in sentence for sentence in sentences) else [" ".join(sentences)]
    )
    with reporting([ruleset], (), files, html):
        texts += (read_source(file, encoding=encoding).text for file in files)
        parser = ClauseParser(ruleset)
        networks = [network for text in texts for network in parser.interpret(text)]
        if not networks:
            raise error("there are no words to interpret")
    lines = (line for network in networks for line in views.network_view(network))
    show_as(format, lines, (network.to_json() for network in networks))
    if html:
        save(html, views.network_page(networks))
    for path in parser.save_counts() if save_counts else ():
        tell(f"wrote {short_name(path)}")
    return 0 if all(network.action for network in networks) else FINDINGS

"""Where ``--html`` and ``--junit`` may write, and what they hold when a run fails."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress

from ..base.errors import MorphError, Position, Source, error
from ..base.saving.atomic import is_stream, refuse_read_only
from .output import save

_OPENINGS = {
    "--html": rb'(?s)<!doctype html>\s*<html lang="en">.*?<link rel="icon" href="data:,">',
    "--junit": rb"(?s)(?:\xef\xbb\xbf)?\s*(?:<\?xml.*?\?>)?\s*<testsuites?[\s/>]",
}
_DATA_FILES = (".tsv", ".csv", ".txt", ".snap", ".conllu")


@contextmanager
def reporting(
    rulesets: Sequence[str],
    lexicons: Sequence[str],
    vocabularies: Sequence[str] = (),
    html: str | None = None,
    junit: str | None = None,
) -> Iterator[None]:
    """Refuse a report that would destroy a file. If the run fails, the reports say so."""
    reports = {"--html": html, "--junit": junit}
    if html and junit and os.path.realpath(html) == os.path.realpath(junit):
        raise error("--html and --junit name the same file", Position(Source(html)), code="file")
    for option, path in reports.items():
        if path and not is_stream(path):
            _check(option, path, rulesets, lexicons, vocabularies)
    try:
        yield
    except MorphError as fault:
        from ..report.pages import error_page
        from ..report.regressions import junit_error

        with suppress(MorphError):
            if junit:
                save(junit, junit_error(fault))
            if html and os.path.isfile(html):
                save(html, error_page(fault))
        raise


def _check(
    option: str,
    path: str,
    rulesets: Sequence[str],
    lexicons: Sequence[str],
    vocabularies: Sequence[str],
) -> None:
    from ..notations.table import EXTENSIONS, extension_of
    from ..workbench.watching import files_read

    if not os.path.isfile(path):
        return
    pos = Position(Source(path))
    hint = f"give {option} the name of a new file, or delete this one"
    inputs = {file for name in rulesets for file in files_read(name, lexicons, vocabularies)}
    if any(file.exists() and file.samefile(path) for file in inputs):
        raise error(f"{option} would overwrite this file, which the run reads", pos, hint, "file")
    with open(path, "rb") as stream:
        start = stream.read(1000)
    is_named_as_input = extension_of(path) in (*_DATA_FILES, *EXTENSIONS)
    if not re.match(_OPENINGS[option], start) and (start or is_named_as_input):
        message = f"{option} would overwrite this file, which is not a report of that kind"
        raise error(message, pos, hint, "file")
    refuse_read_only(path)

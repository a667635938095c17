"""Where ``--html`` and ``--junit`` may write, and what they hold when a run fails."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress

from ..base.errors import MorphError, Position, Source, error
from .output import make_way_for, save


@contextmanager
def reporting(
    rulesets: Sequence[str],
    lexicons: Sequence[str],
    vocabularies: Sequence[str] = (),
    html: str | None = None,
    junit: str | None = None,
) -> Iterator[None]:
    """Refuse a report that would destroy a file. If the run fails, the reports say so."""
    if html or junit:
        _check(rulesets, lexicons, vocabularies, html, junit)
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
    rulesets: Sequence[str],
    lexicons: Sequence[str],
    vocabularies: Sequence[str],
    html: str | None,
    junit: str | None,
) -> None:
    from ..formats.outputs import check_output
    from ..report.pages import PAGE
    from ..report.regressions import JUNIT
    from ..workbench.watching import files_read

    if html and junit and os.path.realpath(html) == os.path.realpath(junit):
        raise error("--html and --junit name the same file", Position(Source(html)), code="file")
    for path, kind in ((html, PAGE), (junit, JUNIT)):
        if path:
            inputs = (
                file for name in rulesets for file in files_read(name, lexicons, vocabularies)
            )
            check_output(path, kind, inputs)
            make_way_for(path)

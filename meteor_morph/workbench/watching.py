"""Waiting for a save of any file that a regression run reads."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from contextlib import suppress
from pathlib import Path

from ..base.bundled import locate
from ..base.errors import MorphError
from ..loading import describe, lexicon_files

Stamps = dict[Path, tuple[int, int] | None]


def files_read(ruleset: str, lexicons: Sequence[str], vocabularies: Sequence[str]) -> set[Path]:
    """As many as can be found."""
    paths: list[Path] = []
    for kind, names in (("vocabulary", vocabularies), ("lexicon", lexicons)):
        for name in names:
            with suppress(MorphError):
                paths.append(locate(kind, name))
    with suppress(MorphError):
        paths.append(locate("rule set", ruleset))
        if paths[-1].is_file():  # a pipe can be read only once
            description = describe(paths[-1])
            paths += (source.path for source in description.sources if source.path)
            paths += lexicon_files(description, lexicons)
    return {path.resolve() for path in paths}


def stamps(paths: Iterable[Path]) -> Stamps:
    def stamp(path: Path) -> tuple[int, int] | None:
        try:
            status = path.stat()
        except OSError:
            return None
        return status.st_mtime_ns, status.st_size

    return {path: stamp(path) for path in paths}


def wait_for_change(before: Stamps) -> None:
    """Editors save by replacing a file, so it is the folders that are watched.

    The time-out catches a save that came before the watch began.
    """
    from watchfiles import watch

    folders = {path.parent for path in before if path.parent.is_dir()} or {Path.cwd()}
    for _ in watch(*folders, recursive=False, rust_timeout=500, yield_on_timeout=True):
        if stamps(before) != before:
            return

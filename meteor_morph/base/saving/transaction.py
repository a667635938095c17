"""Writing several files, all or none.

Each file gets three sidecars: ``new`` with what it is to hold, ``old`` with what it held, and a
``journal`` that lists all the files. Only then is each ``new`` renamed into place. So a journal
that is found later tells of a killed process, which had finished if no ``new`` is left.
"""

from __future__ import annotations

import json
import os
from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager, suppress
from hashlib import sha256
from pathlib import Path

from ..errors import Position, Source, warn, warning
from ..files import os_error, relative_name
from .atomic import sidecar, write_like
from .locks import locked


def write_together(contents: Mapping[Path, bytes]) -> None:
    """The paths are resolved ones, the caller holds their locks, and each content is a change."""
    digests = {path: _digest(data) for path, data in contents.items()}
    try:
        for path, data in contents.items():
            with _writing(path):
                write_like(path, sidecar(path, "new"), data)
        if len(contents) > 1:
            _prepare_to_undo(digests)
    except BaseException:
        _clear(contents)
        raise
    try:
        for path in contents:
            with _writing(path):
                os.replace(sidecar(path, "new"), path)
    except BaseException:
        if len(contents) > 1:
            _undo(digests)
        _clear(contents)
        raise
    _clear(contents)


def undo_interrupted(path: Path) -> None:
    """If a process was killed while it wrote this file and others, put them all back."""
    path = Path(os.path.realpath(path))
    if not path.name or not os.path.isfile(sidecar(path, "journal")):
        return
    with locked(path, *_journal_of(path)):
        if not sidecar(path, "journal").exists():
            return  # its writer was alive, and has finished
        digests = _journal_of(path)
        if any(sidecar(file, "new").exists() for file in digests):
            _undo(digests)
            names = ", ".join(map(relative_name, digests))
            message = f"an edit of {names} was interrupted, and has been undone"
            pos = Position(Source(relative_name(path)))
            warn([warning("interrupted", message, pos, "run that command again")])
        _clear([path, *digests])


@contextmanager
def _writing(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as fault:
        raise os_error("write", Source(relative_name(path)), fault) from None


def _digest(data: bytes) -> str:
    return sha256(data).hexdigest()


def _prepare_to_undo(digests: Mapping[Path, str]) -> None:
    for path in digests:
        with _writing(path):
            sidecar(path, "old").unlink(missing_ok=True)
            if path.exists():
                write_like(path, sidecar(path, "old"), path.read_bytes())
    for path in digests:
        journal = {_way_to(file, path.parent): digest for file, digest in digests.items()}
        with _writing(path):
            write_like(path, sidecar(path, "journal"), json.dumps(journal).encode())


def _way_to(file: Path, folder: Path) -> str:
    """Relative, so that the folder may be moved. Windows has no such way to another drive."""
    return os.path.relpath(file, folder) if file.drive == folder.drive else str(file)


def _journal_of(path: Path) -> dict[Path, str]:
    """The files of its edit, each with the digest of its new content.

    A file with no journal of its own is left out: the edit had not begun, or was over.
    """
    try:
        listed = dict(json.loads(sidecar(path, "journal").read_bytes()))
        digests = {(path.parent / name).resolve(): digest for name, digest in listed.items()}
        return {file: digests[file] for file in digests if sidecar(file, "journal").is_file()}
    except (OSError, ValueError, TypeError):
        return {}


def _undo(digests: Mapping[Path, str]) -> None:
    """A file that was not replaced, or that someone has changed since, stays as it is."""
    for path, digest in digests.items():
        with _writing(path):
            was_replaced = not sidecar(path, "new").exists() and path.is_file()
            if not was_replaced or _digest(path.read_bytes()) != digest:
                continue
            if sidecar(path, "old").exists():
                os.replace(sidecar(path, "old"), path)
            else:
                path.unlink()


def _clear(paths: Collection[Path]) -> None:
    for purpose in ("journal", "new", "old"):
        for path in paths:
            with suppress(OSError):
                sidecar(path, purpose).unlink()

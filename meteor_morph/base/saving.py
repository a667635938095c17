"""The one way out for files: replaced in one step, and locked while they are edited."""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from .errors import Position, Source, error
from .files import PathLike, display_name, os_error

_PATIENCE = 120
"""Seconds to wait for another process's edit."""


def is_stream(path: PathLike) -> bool:
    """A terminal or a pipe, which holds nothing that could be lost."""
    return Path(path).is_char_device() or Path(path).is_fifo()


def refuse_read_only(path: PathLike) -> None:
    """The mode counts too, since the system lets an administrator write anything."""
    if os.path.isfile(path) and not (os.stat(path).st_mode & 0o222 and os.access(path, os.W_OK)):
        pos = Position(Source(display_name(path)))
        raise error("this file is read-only", pos, "make it writable, or use a copy", "file")


def write_atomically(path: PathLike, content: str | bytes) -> None:
    """Replace a file in one step: a reader sees the old content or the new, never a part."""
    target = Path(os.path.realpath(path))
    data = content.encode("utf-8", "backslashreplace") if isinstance(content, str) else content
    draft = target.with_name(f".{target.name[:50]}.{os.urandom(4).hex()}.tmp")
    try:
        if is_stream(path):
            Path(path).write_bytes(data)
            return
        refuse_read_only(path)
        with open(draft, "xb") as stream:
            if target.exists():
                _inherit(draft, target.stat())
            stream.write(data)
            stream.flush()
            os.fsync(stream.fileno())
        os.replace(draft, target)
    except OSError as fault:
        raise os_error("write", Source(display_name(path)), fault) from None
    finally:
        with suppress(OSError):
            draft.unlink()


def _inherit(draft: Path, old: os.stat_result) -> None:
    """Only an administrator may give a file away; any member of its group may keep that."""
    for owner, group in ((-1, old.st_gid), (old.st_uid, -1)) if hasattr(os, "chown") else ():
        with suppress(OSError):
            os.chown(draft, owner, group)
    draft.chmod(old.st_mode)


@contextmanager
def locked(path: PathLike) -> Iterator[None]:
    """Hold this from reading a file until it is written, so that no other edit is lost.

    The lock is a file beside it. One that a killed process left behind is taken over.
    """
    from filelock import SoftFileLock, Timeout

    target, source = Path(os.path.realpath(path)), Source(display_name(path))
    lock = SoftFileLock(target.with_name(f".{target.name[:50]}.lock"))
    try:
        target.parent.stat()  # the library would make a misspelt folder
        lock.acquire(_PATIENCE, 0.02)
    except Timeout:
        hint = f"if none is running, delete {lock.lock_file}"
        raise error(
            "another process is editing this file", Position(source), hint, "file"
        ) from None
    except OSError as fault:
        raise os_error("write", source, fault) from None
    try:
        yield
    finally:
        lock.release()


def write_new(path: PathLike, content: str | bytes, hint: str) -> None:
    """Write a file that must not exist yet."""
    if is_stream(path):
        write_atomically(path, content)
        return
    with locked(path):
        if os.path.lexists(path):
            raise error("this file exists", Position(Source(display_name(path))), hint, "file")
        write_atomically(path, content)

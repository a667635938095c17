"""Locks, held from reading a file until it is written, so that no other edit is lost.

The lock of ``words.lex`` is the file ``.words.lex.lock``, which names a process and its host. One
that a killed process left on this host is taken over, and so is one that names nobody.
"""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from contextvars import ContextVar
from pathlib import Path
from time import monotonic
from typing import TYPE_CHECKING

from ..errors import Position, Source, error, warn, warning
from ..files import PathLike, os_error, relative_name
from .atomic import sidecar

if TYPE_CHECKING:
    from filelock import SoftFileLock

_QUIET_SECONDS = 0.4
_POLL_SECONDS = 0.02
PATIENCE_SECONDS = 30.0
"""How long one holder is waited for."""
_HELD: ContextVar[frozenset[Path]] = ContextVar("held", default=frozenset())


@contextmanager
def locked(*paths: PathLike) -> Iterator[None]:
    """Taken in the order of their names, so that two edits do not wait for each other.

    A lock that the caller holds already is not taken again.
    """
    wanted = {Path(os.path.realpath(path)) for path in paths}
    with ExitStack() as locks:
        for path in sorted(wanted - _HELD.get()):
            locks.callback(_acquire(path).release)
        locks.callback(_HELD.reset, _HELD.set(_HELD.get() | wanted))
        yield


def _acquire(path: Path) -> SoftFileLock:
    from filelock import SoftFileLock

    source = Source(relative_name(path))
    lock = SoftFileLock(sidecar(path, "lock"))
    try:
        path.parent.stat()  # the library would make a misspelt folder
        _wait_for(lock, Position(source))
    except OSError as fault:
        raise os_error("write", source, fault) from None
    return lock


def _wait_for(lock: SoftFileLock, pos: Position) -> None:
    lock_file = Path(lock.lock_file)
    name = relative_name(lock_file)
    hint = f"if no edit is running, delete {name}"
    if lock_file.is_dir():
        raise error(f"the lock of this file, {name}, is a folder", pos, "delete it", "file")
    last_holder = None
    deadline = 0.0
    while not _try(lock):
        holder = _holder(lock_file)
        if holder != last_holder:
            warn([warning("locked", f"waiting for {holder or 'a lock with no owner'}", pos, hint)])
            last_holder = holder
            deadline = monotonic() + PATIENCE_SECONDS
        elif monotonic() > deadline:
            raise error(f"this file is locked by {holder or 'nobody known'}", pos, hint, "file")
        elif not holder:
            # A live process writes its name at once, and this lock has been seen twice with none.
            lock_file.unlink(missing_ok=True)


def _try(lock: SoftFileLock) -> bool:
    from filelock import Timeout

    with suppress(Timeout):
        lock.acquire(_QUIET_SECONDS, _POLL_SECONDS)
    return lock.is_locked


def _holder(lock_file: Path) -> str:
    """As in ``process 4242 on aspen``. Empty for a lock that is empty or cannot be read."""
    try:
        process, host, *_ = lock_file.read_text("utf-8").split()
    except (OSError, ValueError):
        return ""
    return f"process {process} on {host}" if process.isdigit() else ""

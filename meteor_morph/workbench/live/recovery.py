"""Unsaved text is kept on disk as it is typed, so that the next ``serve`` can offer it back.

Each session has a folder in the user's state folder, and holds its lock while it lives. A folder
whose lock is free was left by a server that was stopped, or that crashed.
"""

from __future__ import annotations

import json
import os
import shutil
from collections.abc import Collection, Iterator, Mapping
from contextlib import suppress
from hashlib import sha256
from pathlib import Path
from typing import NamedTuple

from filelock import FileLock, Timeout
from platformdirs import user_state_path

from ...base.bundled import is_bundled
from ...base.errors import Diagnostic, MorphError, warning
from ...base.saving.atomic import write_atomically

_LOCK = "lock"


class Copy(NamedTuple):
    """What a session works on after bundled files were saved as copies."""

    main: Path
    vocabularies: list[str]


class Kept(NamedTuple):
    """The text of one file, and what the file held when that was typed."""

    path: Path
    saved: str
    text: str
    store: Path | None = None
    """Where it is kept."""
    copy: Copy | None = None
    record: bytes = b""
    written_at: float = 0.0
    """What the store holds, and since when."""


def _root() -> Path:
    return user_state_path("meteor-morph", appauthor=False) / "unsaved"


def _identity(path: Path) -> str:
    """A bundled file is edited for a copy in the current folder, so that is part of its name."""
    return f"{Path.cwd()}{os.pathsep}{path}" if is_bundled(path) else str(path)


class Recovery:
    def __init__(self, main: Path) -> None:
        self.main = main
        """The rule set that was given, by which the same command finds the text again."""
        self.copy: Copy | None = None
        self.folder = _root() / os.urandom(8).hex()
        self.fault: Diagnostic | None = None
        """Why the text is not being kept."""
        self._lock = FileLock(self.folder / _LOCK, thread_local=False)
        self._kept: dict[Path, tuple[str, str]] = {}

    def keep(self, texts: Mapping[Path, tuple[str, str]]) -> None:
        """Each edited file as it was saved and as it is typed. Any other is let go."""
        try:
            for path, (saved, text) in texts.items():
                if self._kept.get(path) != (saved, text):
                    self._write(path, saved, text)
            for path in self._kept.keys() - texts.keys():
                self._store(path).unlink(missing_ok=True)
        except (OSError, MorphError):
            message = f"unsaved text cannot be kept in {_root()}, so it will end with the server"
            self.fault = warning("recovery", message, None)
            return
        self._kept = dict(texts)
        self.fault = None

    def _write(self, path: Path, saved: str, text: str) -> None:
        if not self._lock.is_locked:
            _root().mkdir(mode=0o700, parents=True, exist_ok=True)
            self.folder.mkdir(exist_ok=True)
            self._lock.acquire()
        said: dict[str, object] = {"main": _identity(self.main), "file": _identity(path)}
        said |= {"path": str(path), "saved": saved, "text": text}
        if self.copy:
            said["copy"] = str(self.copy.main), self.copy.vocabularies
        write_atomically(self._store(path), json.dumps(said))

    def _store(self, path: Path) -> Path:
        return self.folder / f"{sha256(os.fsencode(path)).hexdigest()[:16]}.json"

    def close(self) -> None:
        self._lock.release()
        _tidy(self.folder)


def left_behind(main: Path, files: Collection[Path]) -> list[Kept]:
    """What earlier sessions kept of these files, or of others of this rule set; latest first."""
    names = set(map(_identity, files))
    found = []
    for store in _stores():
        with suppress(OSError, ValueError, LookupError, TypeError):
            record = store.read_bytes()
            said = json.loads(record)
            mains = [said["main"]]
            copy = None
            if "copy" in said:
                copy_of_main, vocabularies = said["copy"]
                copy = Copy(Path(copy_of_main), list(map(str, vocabularies)))
                mains.append(_identity(copy.main))
            if _identity(main) in mains or said["file"] in names:
                texts = said["saved"], said["text"]
                written_at = store.stat().st_mtime
                found.append(Kept(Path(said["path"]), *texts, store, copy, record, written_at))
    return sorted(found, key=lambda kept: kept.written_at, reverse=True)


def discard(kept: Kept) -> None:
    if kept.store:
        kept.store.unlink(missing_ok=True)
        _tidy(kept.store.parent)


def keep_again(kept: Kept) -> None:
    """As it was before ``discard``, if the state folder can be written."""
    if kept.store:
        with suppress(OSError, MorphError):
            kept.store.parent.mkdir(exist_ok=True)
            write_atomically(kept.store, kept.record)
            os.utime(kept.store, (kept.written_at, kept.written_at))


def _stores() -> Iterator[Path]:
    for folder in _root().glob("*"):
        with suppress(OSError, Timeout), FileLock(folder / _LOCK, blocking=False):
            yield from folder.glob("*.json")


def _tidy(folder: Path) -> None:
    if not any(folder.glob("*.json")):
        shutil.rmtree(folder, ignore_errors=True)

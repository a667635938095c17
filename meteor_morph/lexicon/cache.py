"""Parsed lexicon files, kept in the user's cache folder.

A cached table is named by a hash of the file's bytes and of the versions that wrote it, carries
a checksum, and is written in one step. Whatever goes wrong with it, the file is parsed again.
"""

from __future__ import annotations

import marshal
import os
import sys
import zlib
from contextlib import suppress
from hashlib import sha256
from pathlib import Path

from .. import __version__
from ..errors import MorphError
from ..formats.bundled import short_name
from ..formats.files import read_source, write_atomically
from .store import Table, tabulate

_LAYOUT = 1
"""Raise this when ``store.tabulate`` or the meaning of an entry changes."""
_KEPT = 40


def cache_folder() -> Path:
    if chosen := os.environ.get("METEOR_MORPH_CACHE"):
        return Path(chosen)
    from platformdirs import user_cache_dir

    return Path(user_cache_dir("meteor-morph", appauthor=False))


def load_table(path: Path) -> Table:
    name = _name(path)
    with suppress(OSError, ValueError, EOFError, TypeError, RuntimeError):
        cached = (cache_folder() / name).read_bytes()
        if cached[:4] == _checksum(name, cached[4:]):
            kinds, counts = marshal.loads(cached[4:])
            return kinds, counts
    from .reader import read_entries

    table = tabulate(read_entries(read_source(path, short_name(path))))
    if name and name == _name(path):  # not if it was saved again meanwhile
        _store(name, marshal.dumps(table))
    return table


def _name(path: Path) -> str:
    versions = f"{__version__} {_LAYOUT} {sys.implementation.cache_tag}\n".encode()
    with suppress(OSError):
        if path.is_file():
            return sha256(versions + path.read_bytes()).hexdigest()[:32] + ".table"
    return ""


def _checksum(name: str, payload: bytes) -> bytes:
    return zlib.crc32(payload, zlib.crc32(name.encode())).to_bytes(4)


def _store(name: str, payload: bytes) -> None:
    with suppress(OSError, MorphError, RuntimeError):
        folder = cache_folder()
        folder.mkdir(parents=True, exist_ok=True)
        write_atomically(folder / name, _checksum(name, payload) + payload)
        # Counted apart, so that many edits of a small file never push out a large one.
        tables = sorted(folder.glob("*.table"), key=lambda p: p.stat().st_mtime, reverse=True)
        for large in (False, True):
            alike = [path for path in tables if (path.stat().st_size > 1 << 19) == large]
            for old in alike[_KEPT:]:
                old.unlink()

"""The user's cache folder, for what is slow to work out from files that seldom change.

An entry is named by a hash of all that it was made from, carries a checksum, and is written in one
step. Whatever goes wrong with it, the work is done again.
"""

from __future__ import annotations

import os
import zlib
from contextlib import suppress
from pathlib import Path

from .errors import MorphError
from .saving.atomic import write_atomically

NAME_LENGTH = 32
"""The hexadecimal digits of an entry's name. Its extension says what kind it is."""
_KEPT = 40
_LARGE = 1 << 19


def cache_folder() -> Path:
    if chosen := os.environ.get("METEOR_MORPH_CACHE"):
        return Path(chosen)
    from platformdirs import user_cache_dir

    return Path(user_cache_dir("meteor-morph", appauthor=False))


def fetch(name: str) -> memoryview | None:
    """None if there is no such entry."""
    with suppress(OSError, RuntimeError):
        file = cache_folder() / name
        if (payload := _payload(file)) is not None:
            with suppress(OSError):
                file.touch()
            return payload
    return None


def store(name: str, payload: bytes) -> None:
    with suppress(OSError, MorphError, RuntimeError):
        file = cache_folder() / name
        file.parent.mkdir(parents=True, exist_ok=True)
        write_atomically(file, _checksum(name, payload) + payload)
        _prune(file.parent, file.suffix)


def _prune(folder: Path, extension: str) -> None:
    """Large ones are counted apart, so that many edits of a small file push none of them out."""
    named = folder.glob("[0-9a-f]" * NAME_LENGTH + extension)
    entries = sorted(named, key=lambda path: path.stat().st_mtime, reverse=True)
    for large in (False, True):
        alike = [path for path in entries if (path.stat().st_size > _LARGE) == large]
        for old in alike[_KEPT:]:
            if _payload(old) is not None:  # the folder may hold other people's files
                old.unlink()


def _checksum(name: str, payload: bytes | memoryview) -> bytes:
    return zlib.crc32(payload, zlib.crc32(name.encode())).to_bytes(4)


def _payload(file: Path) -> memoryview | None:
    """None for a file that is damaged, or not ours."""
    data = memoryview(file.read_bytes())
    return data[4:] if data[:4] == _checksum(file.name, data[4:]) else None

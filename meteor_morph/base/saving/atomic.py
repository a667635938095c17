"""Replacing one file in one step: a reader sees the old content or the new, never a part."""

from __future__ import annotations

import os
import re
import zlib
from contextlib import suppress
from pathlib import Path

from ..errors import Position, Source, error
from ..files import PathLike, display_name, os_error, relative_name

_LONGEST_NAME = 50
"""Of a file's name, so much goes into the names of its sidecars, which must fit the system too."""
_WRITABLE = 0o222
_DESCRIPTOR = re.compile(r"(?:/dev|/proc/self)/fd/(\d{1,6})")
_STANDARD_STREAMS = {"/dev/stdout": 1, "/dev/stderr": 2}


def sidecar(path: Path, purpose: str) -> Path:
    """A hidden file beside this one: the ``lock`` of ``words.lex`` is ``.words.lex.lock``."""
    name = path.name
    if len(name) > _LONGEST_NAME:
        name = f"{name[:_LONGEST_NAME]}{zlib.crc32(os.fsencode(name)):08x}"
    return path.with_name(f".{name}.{purpose}")


def is_stream(path: PathLike) -> bool:
    """A terminal, a pipe, or a name such as ``/dev/stdout``. It is added to, so nothing is lost."""
    return _descriptor(path) is not None or Path(path).is_char_device() or Path(path).is_fifo()


def _descriptor(path: PathLike) -> int | None:
    """To open such a name anew would empty the file that the shell has put behind it."""
    name = os.path.abspath(path)
    numbered = _DESCRIPTOR.fullmatch(name)
    return int(numbered[1]) if numbered else _STANDARD_STREAMS.get(name)


def refuse_read_only(path: PathLike) -> None:
    """The mode counts too, since the system lets an administrator write anything."""
    if not os.path.isfile(path):
        return
    if not (os.stat(path).st_mode & _WRITABLE and os.access(path, os.W_OK)):
        pos = Position(Source(relative_name(Path(path))))
        raise error("this file is read-only", pos, "make it writable, or use a copy", "file")


def write_atomically(path: PathLike, content: str | bytes) -> None:
    """For what a run makes anew, such as a report. A user's own text goes through ``editing``."""
    target = Path(os.path.realpath(path))
    data = content.encode("utf-8", "backslashreplace") if isinstance(content, str) else content
    draft = sidecar(target, f"{os.urandom(4).hex()}.tmp")
    try:
        if is_stream(path):
            descriptor = _descriptor(path)
            with open(path if descriptor is None else os.dup(descriptor), "wb") as stream:
                stream.write(data)
            return
        refuse_read_only(path)
        write_like(target, draft, data)
        os.replace(draft, target)
    except OSError as fault:
        raise os_error("write", Source(display_name(path)), fault) from None
    finally:
        with suppress(OSError):
            draft.unlink()


def write_like(model: Path, path: Path, data: bytes) -> None:
    """Write a file through to the disk, with the owner and the mode of ``model`` if that exists."""
    path.unlink(missing_ok=True)
    with open(path, "xb") as stream:
        if model.exists():
            _inherit(path, model.stat())
        stream.write(data)
        stream.flush()
        os.fsync(stream.fileno())


def _inherit(path: Path, old: os.stat_result) -> None:
    """Only an administrator may give a file away; any member of its group may keep that."""
    if hasattr(os, "chown"):
        with suppress(OSError):
            os.chown(path, -1, old.st_gid)
        with suppress(OSError):
            os.chown(path, old.st_uid, -1)
    path.chmod(old.st_mode)

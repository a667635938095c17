"""The text of Hunspell's files, whose encoding the ``.aff`` names, and their flags."""

from __future__ import annotations

import codecs
import re
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from ...base.bundled import short_name
from ...base.errors import Diagnostic, Position, Source, error, warning
from ...base.files import os_error, read_source
from ...base.limits import REMEMBERED
from ..sources import Unsaved

_NAMES = {"microsoft-cp1251": "cp1251", "tis620-2533": "tis-620"}
_SET = re.compile(rb"(?m)(?:^|\r)(?:\xef\xbb\xbf)?[ \t]*SET[ \t]+(\S+)")
FLAG_TYPES = ("long", "num", "UTF-8")
UNDECODED = re.compile("[\udc80-\udcff]")
"""Bytes that are no text. They may stand in flags and in comments."""


def declared_encoding(path: Path, unsaved: Unsaved) -> str:
    """Hunspell's default is ISO 8859-1."""
    real = path.resolve()
    data = unsaved[real].encode(errors="replace") if real in unsaved else _bytes(path)
    if not (match := _SET.search(data.replace(b"\0", b""))):
        return "iso8859-1"
    name = match[1].decode("latin-1")
    try:
        "".encode(encoding := _NAMES.get(name.lower(), name))
        return codecs.lookup(encoding).name
    except LookupError:
        pos = Position(Source(short_name(path)), data.count(b"\n", 0, match.end()) + 1)
        raise error(f"the encoding {name} is not known", pos, "use UTF-8", "encoding") from None


def decoded(path: Path, encoding: str, unsaved: Unsaved, warnings: list[Diagnostic]) -> Source:
    """A file that was saved again as Unicode is read so, with a warning, since Hunspell cannot."""
    name, real = short_name(path), path.resolve()
    if real in unsaved:
        return Source(name, unsaved[real], real)
    data, actual = _bytes(path), ""
    if b"\0" in data or data.startswith((b"PK\x03\x04", b"\x1f\x8b")):
        text, actual = read_source(path, name, raw=True).text, "UTF-16"
    elif encoding != "utf-8" and not data.isascii() and _is_utf8(data):
        text, actual = data.decode(), "UTF-8"
    else:
        text = data.decode(encoding, "surrogateescape")
    if "\r" in text:
        text = text.replace("\r\n", "\n").replace("\r", "\n")
    source = Source(name, text.removeprefix("\ufeff").removesuffix("\x1a"), real)
    if actual:
        message = f"this file is {actual}, but Hunspell would read it as {encoding.upper()}"
        warnings.append(
            warning("encoding", message, Position(source), "save as UTF-8, with SET UTF-8")
        )
    return source


def _bytes(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as fault:
        raise os_error("read", Source(short_name(path)), fault) from None


def _is_utf8(data: bytes) -> bool:
    return not UNDECODED.search(data.decode(errors="surrogateescape"))


class Flags(NamedTuple):
    """How a field is cut into flags. Without ``FLAG UTF-8``, Hunspell counts in bytes."""

    kind: str = ""
    in_bytes: bool = False

    def many(self, field: str) -> tuple[str, ...]:
        return _cut(self, field)

    def one(self, field: str) -> str:
        return "".join(_cut(self, field)[:1]) or field


@lru_cache(REMEMBERED)
def _cut(flags: Flags, field: str) -> tuple[str, ...]:
    if flags.kind == "num":
        return tuple(str(int(each[:9])) for each in re.findall(r"(?:^|,)\s*([0-9]+)", field))
    if flags.in_bytes and flags.kind != "UTF-8":
        field = field.encode(errors="surrogateescape").decode("latin-1")
    size = 2 if flags.kind == "long" else 1
    return tuple(field[at : at + size] for at in range(0, len(field) - size + 1, size))

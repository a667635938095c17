"""The text of Hunspell's files, whose encoding the ``.aff`` names, and their flags."""

from __future__ import annotations

import codecs
import re
from collections.abc import Iterator
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from ...base.bundled import short_name
from ...base.errors import Diagnostic, Position, Source, error, warning
from ...base.files import MARK, os_error, read_bytes, unify_newlines
from ...base.limits import REMEMBERED
from ...base.saving.textfile import TextFile
from ..sources import Unsaved

_NAMES = {"microsoft-cp1251": "cp1251", "tis620-2533": "tis-620"}
_SET = re.compile(rb"(?m)(?:^|\r)(?:\xef\xbb\xbf)?[ \t]*SET[ \t]+(\S+)")
FLAG_TYPES = ("long", "num", "UTF-8")
UNDECODED = re.compile("[\udc80-\udcff]")
"""Bytes that are no text. They may stand in flags and in comments."""
ASTRAL = re.compile("[\U00010000-\U0010ffff]")
UNREADABLE = "\ufffd"
"""What Hunspell makes of any flag beyond the Basic Multilingual Plane. It drops those after it."""
_LINE = 256
FLAG_NUMBERS = 1 << 16
_NUMBER = re.compile(r"\s*([-+]?[0-9]{1,9})")


def declared_encoding(path: Path, unsaved: Unsaved) -> str:
    """Hunspell's default is ISO 8859-1."""
    real = path.resolve()
    data = unsaved[real].encode(errors="replace") if real in unsaved else read_bytes(path)
    if not (match := _SET.search(data.replace(b"\0", b""))):
        return "iso8859-1"
    name = match[1].decode("latin-1")
    encoding = _NAMES.get(name.lower(), name)
    try:
        "".encode(encoding)  # refuses a codec that is not for text, such as hex
        return codecs.lookup(encoding).name
    except LookupError:
        pos = Position(Source(short_name(path)), data.count(b"\n", 0, match.end()) + 1)
        raise error(f"the encoding {name} is not known", pos, "use UTF-8", "encoding") from None


def decoded(path: Path, encoding: str, unsaved: Unsaved, warnings: list[Diagnostic]) -> Source:
    """A file that was saved again as Unicode is read so, with a warning, since Hunspell cannot."""
    real = path.resolve()
    if real in unsaved:
        return Source(short_name(path), unsaved[real].removeprefix(MARK), real)
    file = stored(path, read_bytes(path), encoding)
    source = Source(file.name, file.text, real)
    if file.encoding != encoding:
        actual = file.encoding.upper().removesuffix("-LE").removesuffix("-BE")
        message = f"this file is {actual}, but Hunspell would read it as {encoding.upper()}"
        hint = "save as UTF-8, with SET UTF-8"
        warnings.append(warning("encoding", message, Position(source), hint))
    elif b"\r" in file.data.rstrip() and b"\n" not in file.data:
        message = "the lines of this file end in CR alone, so Hunspell would read it as one line"
        warnings.append(warning("encoding", message, Position(source), "save it with LF or CRLF"))
    return source


def first_line(path: Path, unsaved: Unsaved) -> Source:
    """Enough to tell whether it is a number, without reading the file."""
    real = path.resolve()
    if real in unsaved:
        return Source(short_name(path), unsaved[real].removeprefix(MARK).partition("\n")[0], real)
    try:
        with path.open("rb") as stream:
            start = stream.read(_LINE)
    except OSError as fault:
        raise os_error("read", Source(short_name(path)), fault) from None
    text = start.replace(b"\0", b"").decode("ascii", "ignore")
    return Source(short_name(path), unify_newlines(text).partition("\n")[0], real)


def stored(path: Path, data: bytes, declared: str) -> TextFile:
    """In the encoding that the bytes really have, which need not be the ``declared`` one."""
    name = short_name(path)
    if b"\0" in data or data.startswith((b"PK\x03\x04", b"\x1f\x8b")):
        return TextFile.in_unicode(name, data)
    is_unicode = not data.isascii() and _is_utf8(data)
    return TextFile(name, data, "utf-8" if is_unicode else declared, "surrogateescape")


def _is_utf8(data: bytes) -> bool:
    return not UNDECODED.search(data.decode(errors="surrogateescape"))


def legible(text: str) -> str:
    """A flag that is one byte, and no text, is shown as in ISO 8859-1."""
    return UNDECODED.sub(lambda byte: chr(ord(byte[0]) - 0xDC00), text)


def leading_number(field: str) -> int:
    """As C reads it: ``12a`` is 12, and ``a`` is 0."""
    number = _NUMBER.match(field)
    return int(number[1]) if number else 0


class Flags(NamedTuple):
    """How a field is cut into flags. Without ``FLAG UTF-8``, Hunspell counts in bytes."""

    kind: str = ""
    in_bytes: bool = False

    def many(self, field: str) -> tuple[str, ...]:
        return _cut(self, field)

    def one(self, field: str) -> str:
        return "".join(_cut(self, field)[:1]) or field

    def spans(self, field: str) -> Iterator[tuple[int, int]]:
        """Where each flag stands in the field. Those in one character's bytes share its place."""
        if self.kind == "num":
            yield from (match.span(1) for match in re.finditer("(?:^|,)([^,]*)", field))
            return
        places = list(range(len(field)))
        if self.in_bytes and self.kind != "UTF-8":
            places = [at for at in places for _ in field[at].encode(errors="surrogateescape")]
        size = 2 if self.kind == "long" else 1
        for first in range(0, size * len(self.many(field)), size):
            yield places[first], places[first + size - 1] + 1


@lru_cache(REMEMBERED)
def _cut(flags: Flags, field: str) -> tuple[str, ...]:
    if not field:
        return ()
    if flags.kind == "num":
        return tuple(map(_numbered_flag, field.split(",")))
    if flags.kind == "UTF-8":
        before, *astral = ASTRAL.split(field, 1)
        return (*before, UNREADABLE) if astral else tuple(before)
    if flags.in_bytes:
        field = field.encode(errors="surrogateescape").decode("latin-1")
    size = 2 if flags.kind == "long" else 1
    return tuple(field[at : at + size] for at in range(0, len(field) - size + 1, size))


@lru_cache(REMEMBERED)
def _numbered_flag(text: str) -> str:
    return str(leading_number(text) % FLAG_NUMBERS)

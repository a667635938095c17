"""The one way in for text files.

Reading takes UTF-8, UTF-16 and UTF-32, makes every line end in ``\\n`` and normalizes Unicode. A
legacy code page cannot be told from the bytes, so it is an error unless the caller names it.
"""

from __future__ import annotations

import codecs
import math
import os
import re
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import BinaryIO

from .errors import MorphError, Position, Source, error
from .text import normalize

PathLike = str | os.PathLike[str]

_BLOCK = 1 << 16
MARK = "\ufeff"
END_OF_FILE = "\x1a"
"""What old editors for DOS put last."""
_UNICODE = ("utf-32-le", "utf-32-be", "utf-8", "utf-16-le", "utf-16-be")
"""In the order in which their byte-order marks are looked for."""
_NOISE = re.compile(r"(?m)\x1b\[[0-9;]*m|^```\w*[ \t]*$")
"""The colour codes and code fences of text that was copied from a terminal or a chat."""
_NOT_TEXT = {
    b"PK\x03\x04": "a spreadsheet or a zip archive",
    b"\xd0\xcf\x11\xe0": "an Office document",
    b"\x1f\x8b": "compressed",
    b"%PDF-": "a PDF",
    b"{\\rtf": "rich text",
}


def display_name(path: PathLike) -> str:
    return "<stdin>" if os.fspath(path) == "-" else os.fspath(path)


def relative_name(path: Path) -> str:
    """From the current folder, if the file is in it."""
    here = Path.cwd()
    return str(path.relative_to(here) if path.is_relative_to(here) else path)


def read_bytes(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as fault:
        raise os_error("read", Source(relative_name(path)), fault) from None


def read_blocks(
    path: PathLike, encoding: str | None = None, raw: bool = False, exact: bool = False
) -> Iterator[str]:
    """Stream a file, or standard input for ``-``, in blocks of whole lines.

    A line of more than a block is cut at a space, so that memory stays flat. ``raw`` leaves the
    characters as they are, for input that must be written out again. ``exact`` only does not
    normalize them, for rules that tell apart what Unicode holds equal.
    """
    source = Source(display_name(path))
    rest = ""
    for text in _read_decoded(path, source, encoding):
        rest += text
        end = rest.rfind("\n") + 1
        if not end and len(rest) > 16 * _BLOCK:
            end = rest.rfind(" ") + 1
        if end:
            block = rest[:end]
            rest = rest[end:]
            yield block if raw else as_read(block, exact)
    if rest := rest.removesuffix(END_OF_FILE):
        yield rest if raw else as_read(rest, exact)


def unify_newlines(text: str) -> str:
    return text.replace("\r\n", "\n").replace("\r", "\n")


def as_read(typed: str, exact: bool = False) -> str:
    """Text as the readers of rules and words take it: normalized, with the same lines."""
    text = without_noise(typed)
    return text if exact else normalize(text)


def without_noise(typed: str) -> str:
    text = typed.replace(MARK, "")
    return _NOISE.sub("", text) if "\x1b" in text or "```" in text else text


def typed_length(line: str, characters: int) -> int:
    """How much of a typed line is read as so many characters: a decomposed é is two for one."""
    if as_read(line) == line:
        return min(characters, len(line))
    length = len(line)
    while len(as_read(line[:length])) > characters:
        length -= 1
    return length


def blank_noise(raw: str) -> str:
    """What reading would leave out becomes spaces, so that all else keeps its place."""
    if "\x1b" in raw or "```" in raw:
        raw = _NOISE.sub(lambda match: " " * len(match[0]), raw)
    return raw.replace(MARK, " ")


def read_lines(path: PathLike, encoding: str | None = None, raw: bool = False) -> Iterator[str]:
    rest = ""
    for block in read_blocks(path, encoding, raw):
        *lines, rest = (rest + block).split("\n")
        yield from lines
    if rest:
        yield rest


def read_source(
    path: PathLike,
    name: str | None = None,
    encoding: str | None = None,
    raw: bool = False,
    exact: bool = False,
) -> Source:
    text = "".join(read_blocks(path, encoding, raw, exact))
    return Source(name or display_name(path), text, Path(path).resolve())


def _read_decoded(path: PathLike, source: Source, encoding: str | None) -> Iterator[str]:
    try:
        if os.fspath(path) == "-":
            yield from decode(sys.stdin.buffer, source, encoding)
        else:
            with open(path, "rb") as stream:
                yield from decode(stream, source, encoding)
    except OSError as fault:
        raise os_error("read", source, fault) from None


def decode(stream: BinaryIO, source: Source, encoding: str | None) -> Iterator[str]:
    """The text in pieces, as soon as each arrives, with no byte-order mark."""
    read = getattr(stream, "read1", stream.read)
    data = read(_BLOCK)
    while 0 < len(data) < 4 and b"\n" not in data and (more := read(_BLOCK)):
        data += more
    encoding = encoding_of(data, encoding, source)
    if encoding in _UNICODE and data:
        data = data.removeprefix(MARK.encode(encoding)) or read(_BLOCK)
    decoder = codecs.getincrementaldecoder(encoding)()
    line = 1
    held = ""  # a CR whose LF may be in the next piece
    while True:
        try:
            text = held + decoder.decode(data, final=not data)
        except UnicodeError as fault:
            raise _undecodable(fault, encoding, Position(source, line)) from None
        held = "\r" if data and text.endswith("\r") else ""
        text = unify_newlines(text.removesuffix(held))
        if "\0" in text:
            line += text.count("\n", 0, text.index("\0"))
            message = "this is not text but a binary file: it holds a zero byte"
            raise error(message, Position(source, line))
        line += text.count("\n")
        yield text
        if not data:
            return
        data = read(_BLOCK)


def _undecodable(fault: UnicodeError, encoding: str, start: Position) -> MorphError:
    if not isinstance(fault, UnicodeDecodeError):
        return error(f"cannot decode: {fault}", Position(start.source), code="encoding")
    if encoding == "utf-8" and b"\0" in fault.object:
        return error("this is not text but a binary file", Position(start.source))
    line = start.line + fault.object.count(b"\n", 0, fault.start)
    byte = fault.object[fault.start]
    return error(
        f"byte 0x{byte:02X} is not {encoding.upper()}, so the file has another encoding",
        Position(start.source, line),
        "save it as UTF-8, or for a data file name its code page, as in --encoding cp1252",
        "encoding",
    )


def encoding_of(data: bytes, given: str | None, source: Source) -> str:
    """From the first bytes of a file. One with zero bytes may be UTF-16 with no mark."""
    start = data[:_BLOCK]
    for signature, kind in _NOT_TEXT.items():
        if start.startswith(signature):
            raise error(f"this file is {kind}", Position(source), "save it as plain text or CSV")
    for encoding in _UNICODE:
        if start.startswith(MARK.encode(encoding)):
            return encoding
    if given:
        try:
            "".encode(given)
        except LookupError:
            raise error(f"no encoding is named {given}", hint="try utf-8 or cp1252") from None
        return given
    return _without_mark(start) if b"\0" in start else "utf-8"


def _without_mark(start: bytes) -> str:
    """Rules and word lists look like noise beside prose, so no amount of noise rules one out."""
    from charset_normalizer import from_bytes

    candidates = ["utf_8", "utf_16_le", "utf_16_be"]
    likeliest = from_bytes(start, cp_isolation=candidates, threshold=math.inf).best()
    return codecs.lookup(likeliest.encoding).name if likeliest else "utf-8"


def os_error(verb: str, source: Source, fault: OSError) -> MorphError:
    cause = (fault.strerror or str(fault)).lower()
    return error(f"cannot {verb} this file: {cause}", Position(source), code="file")

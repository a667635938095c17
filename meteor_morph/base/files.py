"""The one way in for text files.

Reading finds the encoding from a byte-order mark (or from the zero bytes of UTF-16), makes every
line end in ``\\n`` and normalizes Unicode. A legacy code page cannot be told from the bytes, so it
is an error unless the caller names it.
"""

from __future__ import annotations

import codecs
import os
import re
import sys
from collections.abc import Iterator
from contextlib import nullcontext
from pathlib import Path

from .errors import MorphError, Position, Source, error
from .text import normalize

PathLike = str | os.PathLike[str]

_BLOCK = 1 << 16
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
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


def read_blocks(path: PathLike, encoding: str | None = None, raw: bool = False) -> Iterator[str]:
    """Stream a file, or standard input for ``-``, in blocks of whole lines.

    A line of more than a block is cut at a space, so that memory stays flat. ``raw`` leaves the
    characters as they are, for input that must be written out again.
    """
    source = Source(display_name(path))
    rest = ""
    for text in _decode(path, source, encoding):
        rest += text if raw else text.replace("\ufeff", "")
        end = rest.rfind("\n") + 1
        if not end and len(rest) > 16 * _BLOCK:
            end = rest.rfind(" ") + 1
        if end:
            block, rest = rest[:end], rest[end:]
            yield block if raw else _clean(block)
    if rest := rest.removesuffix("\x1a"):
        yield rest if raw else _clean(rest)


def _clean(text: str) -> str:
    if "\x1b" in text or "```" in text:
        text = _NOISE.sub("", text)
    return normalize(text)


def blank_noise(raw: str) -> str:
    """What reading would leave out becomes spaces, so that all else keeps its place."""
    if "\x1b" in raw or "```" in raw:
        raw = _NOISE.sub(lambda match: " " * len(match[0]), raw)
    return raw.replace("\ufeff", " ")


def read_lines(path: PathLike, encoding: str | None = None, raw: bool = False) -> Iterator[str]:
    rest = ""
    for block in read_blocks(path, encoding, raw):
        *lines, rest = (rest + block).split("\n")
        yield from lines
    if rest:
        yield rest


def read_source(
    path: PathLike, name: str | None = None, encoding: str | None = None, raw: bool = False
) -> Source:
    text = "".join(read_blocks(path, encoding, raw))
    return Source(name or display_name(path), text, Path(path).resolve())


def _decode(path: PathLike, source: Source, encoding: str | None) -> Iterator[str]:
    line, held = 1, ""
    try:
        with (
            nullcontext(sys.stdin.buffer) if os.fspath(path) == "-" else open(path, "rb") as stream
        ):
            read = getattr(stream, "read1", stream.read)
            data = read(_BLOCK)
            while 0 < len(data) < 4 and b"\n" not in data and (more := read(_BLOCK)):
                data += more
            encoding = _encoding(data, encoding, source)
            decoder = codecs.getincrementaldecoder(encoding)()
            data = data.removeprefix(codecs.BOM_UTF8)
            while True:
                text = held + decoder.decode(data, final=not data)
                held = "\r" if data and text.endswith("\r") else ""
                text = text.removesuffix(held).replace("\r\n", "\n").replace("\r", "\n")
                if "\0" in text:
                    line += text.count("\n", 0, text.index("\0"))
                    raise error("this is not text: it holds a zero byte", Position(source, line))
                line += text.count("\n")
                yield text
                if not data:
                    return
                data = read(_BLOCK)
    except UnicodeDecodeError as fault:
        line += fault.object.count(b"\n", 0, fault.start)
        raise error(
            f"byte 0x{fault.object[fault.start]:02X} is not {str(encoding).upper()}, "
            "so the file has another encoding",
            Position(source, line),
            "save it as UTF-8, or for a data file name its code page, as in --encoding cp1252",
            "encoding",
        ) from None
    except UnicodeError as fault:
        raise error(f"cannot decode: {fault}", Position(source), code="encoding") from None
    except OSError as fault:
        raise os_error("read", source, fault) from None


def _encoding(start: bytes, given: str | None, source: Source) -> str:
    for mark, kind in _NOT_TEXT.items():
        if start.startswith(mark):
            raise error(f"this file is {kind}", Position(source), "save it as plain text or CSV")
    for mark, name in _MARKS:
        if start.startswith(mark):
            return name
    if given:
        try:
            "".encode(given)
        except LookupError:
            raise error(f"no encoding is named {given}", hint="try utf-8 or cp1252") from None
        return given
    even, odd = start[::2].count(0), start[1::2].count(0)
    if max(even, odd) > 4 * min(even, odd) and max(even, odd) * 16 > len(start):
        return "utf-16-be" if even > odd else "utf-16-le"
    return "utf-8"


def style_of(path: Path) -> tuple[str, str]:
    """The encoding and line ending of an existing file, so that an edit can keep them."""
    data = path.read_bytes()
    encoding = _encoding(data[:_BLOCK], None, Source(str(path)))
    newline = "\r\n" if "\r\n" in data[:_BLOCK].decode(encoding, "replace") else "\n"
    return "utf-8-sig" if data.startswith(codecs.BOM_UTF8) else encoding, newline


def os_error(verb: str, source: Source, fault: OSError) -> MorphError:
    cause = (fault.strerror or str(fault)).lower()
    return error(f"cannot {verb} this file: {cause}", Position(source), code="file")

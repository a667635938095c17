"""Transducers in other forms than AT&T text, each with the command that converts it."""

from __future__ import annotations

import re
import shlex
import zlib
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from ...base.bundled import short_name
from ...base.errors import Position, Source, error

_SAMPLE = 20_000
_GZIP = 16 + zlib.MAX_WBITS


class _Form(NamedTuple):
    name: str
    start: bytes
    """A pattern for the start of the file."""
    extensions: tuple[str, ...]
    command: str


def _foma(step: str) -> str:
    return f"foma -e '{step} {{bare}}' -e 'write att {{att}}' -s"


_FORMS = (
    _Form(
        "a binary transducer of HFST",
        rb"HFST\0",
        (".hfst", ".hfstol"),
        "hfst-fst2txt {file} > {to}",
    ),
    _Form("a binary transducer of foma", rb"##foma-net", (".fomabin",), _foma("load stack")),
    _Form("a binary transducer of OpenFst", rb"\xd6\xfd\xb2\x7e", (), "fstprint {file} > {to}"),
    _Form("a binary transducer of lttoolbox", rb"LTTB", (), "lt-print -H {file} > {to}"),
    _Form(
        "a lexc source",
        rb"(?ms).*^\s*(Multichar_Symbols|LEXICON +Root)\b",
        (".lexc",),
        _foma("read lexc"),
    ),
    _Form("a script for foma", rb"(?!)", (".foma", ".xfscript"), _foma("source")),
)
_ATT = rb"\d+\t\d+\t[^\t\n]+\t[^\t\n]+(\t.*)?\r?\n\d+\b"


def refuse_unconverted(path: Path) -> None:
    """For a file that could not be read as a rule set."""
    start = b""
    is_compressed = False
    with suppress(OSError, zlib.error), open(path, "rb") as stream:
        start = stream.read(_SAMPLE)
        start = zlib.decompressobj(_GZIP).decompress(start, _SAMPLE)
        is_compressed = True
    name = short_name(path)
    pos = Position(Source(name))
    att = str(Path(name).with_suffix(".att" if path.suffix.lower() != ".att" else ".text.att"))
    extension = ".att.gz" if is_compressed else ".att"
    if re.match(_ATT, start) and not name.lower().endswith(extension):
        stem = Path(name.removesuffix(".gz")).with_suffix("")
        hint = f"call it {stem}{extension}"
        raise error("this file is a transducer in AT&T text", pos, hint, "file")
    by_content = (form for form in _FORMS if re.match(form.start, start))
    by_name = (form for form in _FORMS if start and path.suffix.lower() in form.extensions)
    if form := next(by_content, None) or next(by_name, None):
        quoted = {"file": shlex.quote(name), "to": shlex.quote(att)}
        inside = {"bare": name.replace("'", r"'\''"), "att": att.replace("'", r"'\''")}
        command = form.command.format(**quoted, **inside)
        message = f"this file is {form.name}, which cannot be read as a rule set"
        raise error(message, pos, f"convert it to AT&T text: {command}", "file")

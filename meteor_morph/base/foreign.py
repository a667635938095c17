"""Files of kinds that are not read, known by their names or by how they begin."""

from __future__ import annotations

import re
from pathlib import PurePath
from typing import NamedTuple

from .errors import Position, Source, error

_SAMPLE = 20_000


class _Kind(NamedTuple):
    name: str
    extensions: tuple[str, ...]
    signs: tuple[str, ...]
    """Patterns that must all be found. No list of words has them."""


_KINDS = (
    _Kind("a LIFT lexicon", (".lift",), (r"\A\s*<", r"<lift[\s>]")),
    _Kind("an Apertium dictionary (dix)", (".dix",), (r"\A\s*<", r"<dictionary[\s>]")),
    _Kind("XML or HTML", (".xml", ".html"), (r"(?i)\A\s*<(\?xml|!doctype|html)\b",)),
    _Kind(
        "JSON", (".json", ".jsonl"), (r'\A\s*(\{\s*"[^\n]*"\s*:|\[\s*(\{|\[\s*"|"[^\n]*"\s*[],]))',)
    ),
    _Kind("lexc", (".lexc",), (r"^[ \t]*(Multichar_Symbols\b|LEXICON +Root\b)", r";|\+")),
    _Kind("lexd", (".lexd",), (r"^PATTERNS?\b", r"^LEXICON +\S")),
    _Kind(
        "twolc",
        (".twolc", ".twol"),
        (r"^[ \t]*Alphabet\b", r"^[ \t]*Rules\b", r"(=>|<=).*\s_[\s;]"),
    ),
    _Kind("a Toolbox file", (".sfm",), (r"^\\(_sh|lx|ref) .*\s+\\\w+[ \n]",)),
    _Kind("YAML", (".yaml", ".yml"), (r"\A((#.*|---| *)\n)*\w[\w ]*:[ ]*\n\s*( \w.*:|- \S)",)),
)
FOREIGN_EXTENSIONS = tuple(extension for kind in _KINDS for extension in kind.extensions)


def refuse_foreign(source: Source, wanted: str) -> None:
    """``wanted`` is what the file was given as, such as "a word list"."""
    if kind := _kind_of(source):
        message = f"this file is {kind.name}, which cannot be read as {wanted}"
        raise error(message, Position(source), code="file")


def _kind_of(source: Source) -> _Kind | None:
    start = source.text[:_SAMPLE]
    extension = PurePath(source.name).suffix.lower()
    by_content = (
        kind for kind in _KINDS if all(re.search(sign, start, re.MULTILINE) for sign in kind.signs)
    )
    by_name = (kind for kind in _KINDS if extension in kind.extensions)
    return next(by_content, None) or next(by_name, None)

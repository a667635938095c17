"""Places in files, diagnostics, and the exceptions that carry them."""

from __future__ import annotations

import unicodedata
import warnings
from collections.abc import Iterable
from pathlib import Path
from typing import Any, NamedTuple

_SHOWN_COLUMNS = 160


class Source:
    """A file's text, under the name that messages show for it."""

    def __init__(self, name: str, text: str = "", path: Path | None = None) -> None:
        self.name = name
        self.text = text
        self.path = path
        self._lines: list[str] | None = None

    def line(self, number: int) -> str:
        if self._lines is None:
            self._lines = self.text.split("\n")
        return self._lines[number - 1] if 0 < number <= len(self._lines) else ""


class Position(NamedTuple):
    """A stretch of one line. Lines and columns count from 1; 0 means "not known"."""

    source: Source
    line: int = 0
    column: int = 0
    length: int = 1

    @property
    def start(self) -> tuple[int, int]:
        """The line and the column, by which the places of one file are put in order."""
        return self.line, self.column

    @property
    def place(self) -> tuple[Source, int, int]:
        """The same for stretches that start at one point."""
        return self.source, self.line, self.column

    @property
    def text(self) -> str:
        """What stands there."""
        return self.source.line(self.line)[self.column - 1 :][: self.length]

    def __str__(self) -> str:
        return f"{self.source.name}:{self.line}" if self.line else self.source.name


NOWHERE = Position(Source("<unknown>"))


class Diagnostic(NamedTuple):
    """An error or a warning. ``code`` is stable; the wording is not."""

    message: str
    pos: Position | None = None
    hint: str = ""
    code: str = "syntax"
    severity: str = "error"

    def __str__(self) -> str:
        pos = self.pos
        head = f"{self.severity}: {self.message}"
        if pos is not None:
            head = f"{pos}:{pos.column}: {head}" if pos.column else f"{pos}: {head}"
        if self.severity == "warning":
            head += f" [{self.code}]"
        if pos is None or not pos.column or not pos.source.line(pos.line):
            return f"{head}; {self.hint}" if self.hint else head
        return f"{head}\n{_underlined(pos)} {self.hint}".rstrip()

    def to_json(self) -> dict[str, Any]:
        pos = self.pos
        return {
            "file": pos.source.name if pos else None,
            "line": (pos.line or None) if pos else None,
            "column": (pos.column or None) if pos else None,
            "severity": self.severity,
            "code": self.code,
            "message": self.message,
            "hint": self.hint,
        }


def _underlined(pos: Position) -> str:
    """The line, or the part of it around the place, and under it the carets."""
    skipped = max(0, pos.column - _SHOWN_COLUMNS + 40)
    text = pos.source.line(pos.line)[skipped : skipped + _SHOWN_COLUMNS]
    text = "".join(character if character.isprintable() else " " for character in text)
    start = pos.column - 1 - skipped
    carets = " " * width(text[:start]) + "^" * max(1, width(text[start : start + pos.length]))
    return f"{pos.line:>5} | {text.rstrip()}\n      | {carets}"


def warning(code: str, message: str, pos: Position | None, hint: str = "") -> Diagnostic:
    return Diagnostic(message, pos, hint, code, "warning")


def in_order(diagnostics: Iterable[Diagnostic]) -> list[Diagnostic]:
    """By file and place, each once."""

    def place(diagnostic: Diagnostic) -> tuple[str, int, int]:
        pos = diagnostic.pos or NOWHERE
        return pos.source.name, pos.line, pos.column

    return sorted(
        {
            (place(diagnostic), diagnostic.message): diagnostic for diagnostic in diagnostics
        }.values(),
        key=place,
    )


class MorphError(Exception):
    """Input that cannot be used. ``diagnostics`` lists every reason."""

    def __init__(self, *diagnostics: Diagnostic) -> None:
        super().__init__(*diagnostics)
        self.diagnostics = diagnostics

    def __str__(self) -> str:
        return "\n".join(map(str, self.diagnostics))


class MorphWarning(UserWarning):
    """Input that was used, but not all of it. ``diagnostic`` says what was passed over."""

    def __init__(self, diagnostic: Diagnostic) -> None:
        super().__init__(diagnostic)
        self.diagnostic = diagnostic


def warn(diagnostics: Iterable[Diagnostic]) -> None:
    for diagnostic in diagnostics:
        warnings.warn(MorphWarning(diagnostic), stacklevel=2)


class LimitError(MorphError):
    """The analysis of one word was stopped. The analyzer stays usable."""

    def naming(self, word: str, job: str = "analyze") -> LimitError:
        shown = word if len(word) <= 40 else word[:40] + "…"
        cause = self.diagnostics[0]
        return LimitError(cause._replace(message=f"cannot {job} {shown!r}: {cause.message}"))


def error(
    message: str, pos: Position | None = None, hint: str = "", code: str = "syntax"
) -> MorphError:
    return MorphError(Diagnostic(message, pos, hint, code))


def limit(message: str, pos: Position | None = None, hint: str = "") -> LimitError:
    return LimitError(Diagnostic(message, pos, hint, "limit"))


def closest(name: str, known: Iterable[str], cutoff: float = 0.6) -> str | None:
    from difflib import get_close_matches

    found = get_close_matches(name, sorted(set(known) - {name}), 1, cutoff)
    return found[0] if found else None


def suggest(name: str, known: Iterable[str], otherwise: str = "") -> str:
    """The hint for a misspelt name."""
    found = closest(name, known)
    return f"did you mean {found}?" if found else otherwise


def in_prose(names: Iterable[str], word: str = "or") -> str:
    """As a sentence lists them: "a, b or c"."""
    *most, last = list(names) or ["nothing"]
    return f"{', '.join(most)} {word} {last}" if most else last


def one_slip(one: str, other: str) -> bool:
    """One letter added, dropped or changed, or two swapped. Short names are alike by nature."""
    if one == other or max(len(one), len(other)) < 3:
        return False
    short = len(one) < 4
    while one and other and one[0] == other[0]:
        one = one[1:]
        other = other[1:]
    while one and other and one[-1] == other[-1]:
        one = one[:-1]
        other = other[:-1]
    if (one + other).isdigit():
        return False
    if short and len(one) == len(other) == 1:
        return False
    return max(len(one), len(other)) == 1 or (len(one) == 2 and one == other[::-1])


def width(text: str) -> int:
    """In the columns of a terminal."""
    if text.isascii():
        return len(text)
    return sum(map(_columns, text))


def _columns(character: str) -> int:
    if unicodedata.category(character) in ("Mn", "Me", "Cf"):  # marks with no room, and joiners
        return 0
    if unicodedata.east_asian_width(character) in ("W", "F"):  # wide, or full width
        return 2
    return 1

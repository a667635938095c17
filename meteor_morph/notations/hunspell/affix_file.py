"""What Hunspell takes from an ``.aff`` file: options, tables and affix rows.

``SFX S y ies [^aeiou]y`` is a row of the flag S: it strips *y* and adds *ies*, after a consonant.
"""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from ...base.errors import Diagnostic, Position, Source
from ...base.limits import REMEMBERED
from ...model.categories import Features, extend
from .encoding import Flags, leading_number, legible

_HUNGARIAN = ("hu", "hu_HU")
_REPEATS = {"*": "$ANY", "?": "$OPT"}
FIELD = re.compile(r"[^ \t]+")
RULE_PIECE = re.compile(r"\((?P<flags>[^)]+)\)|[*?]|[^*?(]+|\(")


class Line(NamedTuple):
    number: int
    fields: list[str]


class Header(NamedTuple):
    """``SFX S Y 2``."""

    side: str
    flag: str
    crosses: bool
    line: int


class AffixRow(NamedTuple):
    """``SFX S y ies/T [^aeiou]y is:plural``."""

    header: Header
    line: int
    strip: str
    add: str
    continuation: tuple[str, ...]
    condition: str
    morphology: str

    @property
    def is_prefix(self) -> bool:
        return self.header.side == "PFX"

    def attached_to(self, base: str) -> str:
        """Whatever the condition says."""
        if self.is_prefix:
            return self.add + base.removeprefix(self.strip)
        return base.removesuffix(self.strip) + self.add


@dataclass(kw_only=True)
class Directives:
    settings: dict[str, Line] = field(default_factory=dict)
    tables: dict[str, list[Line]] = field(default_factory=dict)
    headers: list[Header] = field(default_factory=list)
    rows: list[AffixRow] = field(default_factory=list)


@dataclass
class AffixFile(Directives):
    source: Source
    encoding: str
    findings: list[Diagnostic]
    """An error among these is something that Hunspell drops, and so do we."""
    problems: list[Diagnostic] = field(default_factory=list)
    """What keeps the file from being used at all."""
    flags: Flags = field(default_factory=Flags)
    stop: Diagnostic | None = None
    """Why Hunspell does not read to the end."""
    lost: Directives = field(default_factory=Directives)
    """What is written, and does nothing because of that."""
    narrowed: dict[int, str] = field(default_factory=dict)
    """For the line of a row that the stop impairs, the longer affix that a word must have too."""

    @property
    def is_hungarian(self) -> bool:
        """Hunspell has rules of its own for that language."""
        return self.value("LANG") in _HUNGARIAN

    @property
    def compounding_option(self) -> str:
        """The one that turns compounding by flags on, if any does."""
        return next((name for name in ("COMPOUNDFLAG", "COMPOUNDBEGIN") if self.flag(name)), "")

    @property
    def aliases(self) -> list[list[list[str]]]:
        """The fields of each row of ``AF``, and of ``AM``."""
        return [[row.fields for row in self.tables.get(name, ())] for name in ("AF", "AM")]

    @property
    def vowels(self) -> str:
        """Those of ``COMPOUNDSYLLABLE``. In UTF-8 there are none by default."""
        fields = self.settings["COMPOUNDSYLLABLE"].fields
        return "".join(fields[2:3]) or ("" if self.encoding == "utf-8" else "AEIOUaeiou")

    def syllables_in(self, text: str) -> int:
        return sum(map(text.count, set(self.vowels)))

    def rule_flags(self, line: Line) -> list[tuple[str, str]]:
        """``n*1t`` or ``(aa)(bb)?``: each flag, with ``$ANY``, ``$OPT`` or nothing."""
        flags: list[tuple[str, str]] = []
        for piece in RULE_PIECE.finditer(line.fields[1]):
            if piece[0] in _REPEATS and flags:
                flags[-1] = flags[-1][0], _REPEATS[piece[0]]
            else:
                flags += [(flag, "") for flag in self.flags.many(piece["flags"] or piece[0])]
        return flags

    def pattern_flags(self, line: Line) -> list[str]:
        """Those of a row of ``CHECKCOMPOUNDPATTERN``."""
        sides = (field.partition("/") for field in line.fields[1:3])
        return [self.flags.one(flag) for _, _, flag in sides if flag]

    def fields(self, line: int) -> list[str]:
        return FIELD.findall(self.source.line(line))

    def quoted(self, line: int) -> str:
        """A line as a message cites it, without morphology or a comment."""
        fields = self.fields(line)[:5]
        comment = next((at for at, own in enumerate(fields) if at > 1 and own[0] == "#"), None)
        return legible(" ".join(fields[:comment]))

    def pos(self, line: int, field: int = 0) -> Position:
        """A field of a line, counted from 1; or the whole line."""
        text = self.source.line(line)
        spans = [match.span() for match in FIELD.finditer(text)] if field else []
        start, end = spans[field - 1] if 0 < field <= len(spans) else (0, len(text.rstrip()))
        return Position(self.source, line, start + 1, end - start)

    def value(self, name: str) -> str:
        return "".join(self.settings[name].fields[1:2]) if name in self.settings else ""

    def flag(self, name: str) -> str:
        """Empty if the option is not set, or is set to the number 0."""
        flag = self.flags.one(self.value(name))
        return "" if flag == "0" and self.flags.kind == "num" else flag

    def number(self, name: str, default: int) -> int:
        return leading_number(self.value(name)) if name in self.settings else default

    def flags_in(self, field: str) -> tuple[str, ...] | None:
        """Under ``AF``, the field is the number of a row. None if there is no such row."""
        if "AF" in self.tables and field:
            row = self.aliased("AF", field)
            return self.flags.many(row.fields[1]) if row else None
        return self.flags.many(field)

    def features_in(self, text: str) -> Features:
        return _features(self.morphology_in(text))

    def morphology_in(self, text: str) -> str:
        row = self.aliased("AM", text) if "AM" in self.tables else None
        return " ".join(row.fields[1:]) if row else text

    def aliased(self, table: str, field: str) -> Line | None:
        number = leading_number(field)
        rows = self.tables[table]
        return rows[number - 1] if 0 < number <= len(rows) else None


@lru_cache(REMEMBERED)
def _features(text: str) -> Features:
    """``po:noun is:plural``. Other text is ``morph``, and ``ph:`` is for suggestions."""
    features: Features = ()
    before_comment = re.split(r"(?:^|\s)#", text)[0]
    for word in before_comment.split():
        if not re.match(r"[a-z]{2}:.", word):
            features = extend(features, (("morph", word),))
        elif not word.startswith("ph:"):
            name, _, value = word.partition(":")
            features = extend(features, ((name, value),))
    return features[::-1]

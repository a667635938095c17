"""Flags in a Hunspell dictionary: which is under the cursor, what it means and where it is defined.

On the S of ``city/MS``, that is the table ``SFX S Y 2``, and the form *cities* that it gives.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from ..base.errors import Position, Source
from ..notations.hunspell.affix_file import FIELD, RULE_PIECE, AffixFile, Directives, Header
from ..notations.hunspell.dictionary import Dictionary
from ..notations.hunspell.directives import FLAG_DIRECTIVES, OLD_NAMES, SIDES
from ..notations.hunspell.word_file import words_in
from ..report.layout import count, some

_ROWS = 5
_FORMS = 8


class Spot(NamedTuple):
    """What the cursor is on."""

    flags: tuple[str, ...]
    """One; or under ``AF``, all that a number stands for."""
    alias: int = 0
    """The line of that row of ``AF``."""
    stem: str = ""


class _Field(NamedTuple):
    start: int
    text: str
    may_be_alias: bool = False


def spot_at(aff: AffixFile, line: str, column: int, is_entry: bool) -> Spot | None:
    """``column`` counts characters from 0."""
    stem = ""
    fields = list(_fields_of_directive(line))
    if is_entry:
        entries = words_in(Source("", f"1\n{line}"))
        word = next((word for word in entries if word.flags), None)
        stem = word.text if word else ""
        start = line.find("/" + word.flags, len(stem)) + 1 if word else 0
        fields = [_Field(start, word.flags, True)] if word else []
    for start, text, may_be_alias in fields:
        if not start <= column <= start + len(text):
            continue
        if may_be_alias and "AF" in aff.tables:
            row = aff.aliased("AF", text)
            return Spot(aff.flags_in(text) or (), row.number, stem) if row else None
        inside = min(column - start, len(text) - 1)
        for flag, (first, end) in zip(aff.flags.many(text), aff.flags.spans(text), strict=True):
            if first <= inside <= end - (aff.flags.kind != "num"):
                return Spot((flag,), 0, stem)
    return None


def _fields_of_directive(line: str) -> Iterator[_Field]:
    """Those that hold flags."""
    name, *fields = [_Field(own.start(), own[0]) for own in FIELD.finditer(line)] or [_Field(0, "")]
    if name.text in (*SIDES, *FLAG_DIRECTIVES, *OLD_NAMES, "AF"):
        yield from fields[:1]
    if name.text in SIDES:
        yield from _after_slashes(fields[2:3], may_be_alias=True)
    elif name.text == "CHECKCOMPOUNDPATTERN":
        yield from _after_slashes(fields[:2], may_be_alias=False)
    elif name.text == "COMPOUNDRULE":
        for start, text, _ in fields[:1]:
            for piece in RULE_PIECE.finditer(text):
                group = "flags" if piece["flags"] else 0
                if not re.fullmatch("[*?]", piece[group]):
                    yield _Field(start + piece.start(group), piece[group])


def _after_slashes(fields: list[_Field], may_be_alias: bool) -> Iterator[_Field]:
    for start, text, _ in fields:
        before, _, flags = text.partition("/")
        if flags:
            yield _Field(start + len(before) + 1, flags, may_be_alias)


def definitions(aff: AffixFile, spot: Spot) -> list[Position]:
    """Headers and options, those that Hunspell does not get to among them; else compound rules."""
    if spot.alias:
        return [aff.pos(spot.alias, 2)]
    (flag,) = spot.flags
    lines = [header.line for own in (aff, aff.lost) for header in _headers(own, flag)]
    lines += [line for own in (aff, aff.lost) for line in _options(aff, own, flag).values()]
    return [aff.pos(line, 2) for line in sorted(lines) or _in_compound_rules(aff, flag)]


def _headers(directives: Directives, flag: str) -> list[Header]:
    return [header for header in directives.headers if header.flag == flag]


def _options(aff: AffixFile, directives: Directives, flag: str) -> dict[str, int]:
    return {
        name: line.number
        for name, line in directives.settings.items()
        if name in FLAG_DIRECTIVES and aff.flags.one(line.fields[1]) == flag
    }


def _in_compound_rules(aff: AffixFile, flag: str) -> list[int]:
    rules = aff.tables.get("COMPOUNDRULE", ())
    patterns = aff.tables.get("CHECKCOMPOUNDPATTERN", ())
    lines = [line.number for line in rules if flag in dict(aff.rule_flags(line))]
    return lines + [line.number for line in patterns if flag in aff.pattern_flags(line)]


def flag_hover(rules: Dictionary, spot: Spot) -> str:
    """Plain text. The many flags of an alias get no rows, so that all fit on a screen."""
    rows = 0 if len(spot.flags) > 1 else _ROWS
    paragraphs = ["\n".join(_about(rules, flag, spot.stem, rows)) for flag in spot.flags]
    if spot.alias:
        paragraphs.insert(0, f"{rules.spelling.aff.quoted(spot.alias)}, line {spot.alias}")
    return ("\n\n" if rows else "\n").join(paragraphs)


def _about(rules: Dictionary, flag: str, stem: str, most_rows: int) -> list[str]:
    aff = rules.spelling.aff
    lines: list[str] = []
    for header in _headers(aff, flag):
        lines += _table(rules, header, stem, most_rows)
    for name, line in _options(aff, aff, flag).items():
        lines.append(f"{name} {flag}, line {line}: {FLAG_DIRECTIVES[name]}")
    lines += [f"{aff.quoted(line)}, line {line}" for line in _in_compound_rules(aff, flag)[:_ROWS]]
    lost = [
        *(own.line for own in _headers(aff.lost, flag)),
        *_options(aff, aff.lost, flag).values(),
    ]
    if aff.stop:
        lines += [f"{aff.quoted(line)}, line {line}, is lost: {aff.stop.message}" for line in lost]
    return lines or [f"the flag {flag} is not defined"]


def _table(rules: Dictionary, header: Header, stem: str, most_rows: int) -> Iterator[str]:
    aff = rules.spelling.aff
    rows = [row for row in aff.rows if row.header == header]
    own, other = ("prefix", "suffix") if header.side == "PFX" else ("suffix", "prefix")
    crossing = f"with or without a {other}" if header.crosses else f"never with a {other}"
    size = count(len(rows), own, own + "es")
    yield f"{header.side} {header.flag}, line {header.line}: {size}, {crossing}"
    if stem:
        fitting = (row for row in rows if rules.spelling.applies(row, stem))
        forms = [rules.alphabet.shown(row.attached_to(stem)) for row in fitting]
        yield f"  {stem} → {some(dict.fromkeys(forms), _FORMS) or 'no form: no row fits it'}"
    else:
        yield from (f"  {aff.quoted(row.line)}" for row in rows[:most_rows])

"""What is said of the lines that Hunspell drops, or reads otherwise than they look."""

from __future__ import annotations

from collections.abc import Iterator

from ....base.errors import Diagnostic, in_prose, suggest, warning
from ..affix_file import AffixFile, Line
from ..directives import KNOWN, NUMBERS, SIDES, title_of
from ..encoding import FLAG_TYPES
from .tables import Stop, described

_NAMED_LOSSES = 4


def of_stops(aff: AffixFile, stops: list[Stop]) -> Iterator[Diagnostic]:
    """Only the first happens. The others wait behind it."""
    first, *later = stops
    cause = first.cause
    if "\xa0" in aff.source.line(first.line):
        cause += " (a no-break space parts no fields)"
    message = f"{cause}, so Hunspell stops reading at line {first.line}"
    yield Diagnostic(message, first.pos, _losses(aff, first), first.code)
    for stop in later:
        message = f"{stop.cause}, so Hunspell would stop at line {stop.line} too"
        yield Diagnostic(message, stop.pos, "", stop.code)


def _losses(aff: AffixFile, stop: Stop) -> str:
    lost = aff.lost
    names = [*lost.settings, *lost.tables]
    names += dict.fromkeys(f"{header.side} {header.flag}" for header in lost.headers)
    if len(names) > _NAMED_LOSSES:
        names[_NAMED_LOSSES - 1 :] = [f"{len(names) - _NAMED_LOSSES + 1:,} more"]
    losses = [in_prose(names, "and") if names else f"all from line {stop.line} on"]
    read = set(aff.headers)
    if impaired := len(aff.narrowed) + sum(row.header in read for row in lost.rows):
        losses.append(f"{impaired:,} of the affix rows above, which it leaves unsorted")
    if "BREAK" not in aff.tables and "BREAK" not in lost.tables:
        losses.append("its breaks at a hyphen")
    return "it loses " + "; and ".join(losses)


def of_early_stop(stop: Stop) -> Diagnostic:
    message = f"{stop.cause}, so from line {stop.line} on Hunspell reads no FLAG, AF, AM or REP"
    return Diagnostic(message, stop.pos, "it drops a table that it has not finished", stop.code)


def too_late(aff: AffixFile, name: str, line: Line, first_affix: int) -> Diagnostic:
    message = f"Hunspell skips this {name}, since it follows both a REP table and an affix"
    hint = f"move it before line {first_affix}"
    return Diagnostic(message, aff.pos(line.number, 1), hint, "skipped-line")


def indented(aff: AffixFile, line: Line) -> Diagnostic:
    what = title_of(line.fields)
    message = f"line {line.number} is indented, so Hunspell skips it and loses {what}"
    return Diagnostic(message, aff.pos(line.number, 1), "start it at the margin", "skipped-line")


def no_alias(aff: AffixFile, line: Line, number: str) -> Diagnostic:
    message = f"AF has no row {number}, so Hunspell gives this affix no flags"
    return Diagnostic(message, aff.pos(line.number, 4), code="undefined-flag")


def of_flag_type(aff: AffixFile, line: Line, named: list[str]) -> Iterator[Diagnostic]:
    pos = aff.pos(line.number, 2)
    if not named:
        message = "this names no type of flag, so Hunspell skips the line"
        yield Diagnostic(message, pos, "use " + ", ".join(FLAG_TYPES), "skipped-line")
    elif line.fields[1:2] != named[-1:]:
        message = f"Hunspell finds {named[-1]} on this line, and takes that for the type of flag"
        yield warning("bad-flag", message, pos)
    elif aff.flags.kind not in ("", named[-1]):
        message = f"this takes the place of FLAG {aff.flags.kind}, for the whole file"
        yield warning("bad-flag", message, pos)


def of_directive(aff: AffixFile, name: str, line: Line) -> Iterator[Diagnostic]:
    """``name`` is what Hunspell takes the line for."""
    written, *values = line.fields
    value = "".join(values[:1])
    if not name:
        in_capitals = written.upper()
        hint = f"write {in_capitals}" if in_capitals in KNOWN else suggest(in_capitals, KNOWN)
        message = f"{written} is no directive that Hunspell knows"
        yield warning("ignored-directive", message, aff.pos(line.number, 1), hint)
    elif written != name:
        message = f"Hunspell reads {written} as {name}"
        yield warning("ignored-directive", message, aff.pos(line.number, 1))
    elif name == "LEMMA_PRESENT":
        hint = "it changes no verdict"
        yield warning("ignored-directive", f"{name} is not honoured", aff.pos(line.number, 1), hint)
    elif name in NUMBERS and value and not value.isdigit():
        message = f"{name} takes a number, and Hunspell reads none from {value}"
        yield Diagnostic(message, aff.pos(line.number, 2))
    elif name == "SET" and aff.encoding == "utf-8" and value not in ("", "UTF-8"):
        message = f"Hunspell takes {value} for an 8-bit encoding, and gets capitals wrong"
        yield warning("encoding", message, aff.pos(line.number, 2), "write UTF-8")
    elif name in SIDES and len(values) > 2:
        _, crosses, count, *_ = values
        if count.isdigit() and crosses not in ("Y", "N"):
            message = f"Hunspell reads {crosses} as {'Y' if crosses.startswith('Y') else 'N'}"
            yield warning("ignored-directive", message, aff.pos(line.number, 3), "write Y or N")


def of_rows(aff: AffixFile, name: str, rows: list[Line]) -> Iterator[Diagnostic]:
    """A line that is no row, and that Hunspell takes for one."""
    for row in rows:
        if row.fields[:1] != [name]:
            message = f"Hunspell takes {described(row)} for a row of the {name} table above it"
            hint = "" if row.fields else "it then forbids every compound"
            yield Diagnostic(message, aff.pos(row.number), hint, "wrong-count")

"""Reading an ``.aff`` file, as hunspell(5) describes it, into directives and affix rows.

``SFX S y ies [^aeiou]y`` is a row of the flag S: it strips *y* and adds *ies*, after a consonant.
"""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from ...base.errors import Diagnostic, Position, Source, suggest, warning
from ...base.limits import REMEMBERED
from ...model.categories import Features, extend
from .encoding import FLAG_TYPES, UNDECODED, Flags

FLAG_DIRECTIVES = (
    *("CIRCUMFIX", "NEEDAFFIX", "PSEUDOROOT", "FORBIDDENWORD", "KEEPCASE", "ONLYINCOMPOUND"),
    *("COMPOUNDFLAG", "COMPOUNDBEGIN", "COMPOUNDMIDDLE", "COMPOUNDEND", "FORCEUCASE"),
    *("COMPOUNDPERMITFLAG", "COMPOUNDFORBIDFLAG", "NOSUGGEST", "NONGRAMSUGGEST", "SUBSTANDARD"),
    *("COMPOUNDROOT", "LEMMA_PRESENT", "WARN"),
)
_NUMBERS = ("COMPOUNDMIN", "COMPOUNDWORDMAX")
_VALUES = ("SET", "FLAG", "LANG", "IGNORE", "WORDCHARS", *_NUMBERS, *FLAG_DIRECTIVES)
_SWITCHES = (
    *("COMPLEXPREFIXES", "FULLSTRIP", "CHECKSHARPS", "FORBIDWARN", "COMPOUNDMORESUFFIXES"),
    *("CHECKCOMPOUNDDUP", "CHECKCOMPOUNDCASE", "CHECKCOMPOUNDTRIPLE"),
)
_TABLES = {"AF": 1, "AM": 1, "BREAK": 1, "COMPOUNDRULE": 1, "ICONV": 2, "CHECKCOMPOUNDPATTERN": 2}
"""With the fewest fields of a row."""
_PASSED_OVER = (
    *("TRY", "KEY", "REP", "MAP", "PHONE", "MAXCPDSUGS", "MAXNGRAMSUGS", "MAXDIFF", "ONLYMAXDIFF"),
    *("NOSPLITSUGS", "SUGSWITHDOTS", "NAME", "HOME", "VERSION"),
)
"""Those for suggestions, and those that only describe the dictionary."""
_NOT_HONOURED = (
    *("OCONV", "CHECKCOMPOUNDREP", "SIMPLIFIEDTRIPLE", "COMPOUNDSYLLABLE", "SYLLABLENUM"),
    *("COMPOUNDROOT", "LEMMA_PRESENT"),
)
_KNOWN = ("PFX", "SFX", *_VALUES, *_SWITCHES, *_TABLES, *_PASSED_OVER, *_NOT_HONOURED)


class Line(NamedTuple):
    number: int
    fields: list[str]


class Header(NamedTuple):
    """``SFX S Y 2``."""

    side: str
    flag: str
    crosses: bool
    line: int
    promised: int


class Row(NamedTuple):
    """``SFX S y ies/T [^aeiou]y is:plural``."""

    header: Header
    line: int
    strip: str
    add: str
    continuation: tuple[str, ...]
    condition: str
    morphology: str


@dataclass
class AffixFile:
    source: Source
    encoding: str
    warnings: list[Diagnostic]
    problems: list[Diagnostic] = field(default_factory=list)
    settings: dict[str, Line] = field(default_factory=dict)
    tables: dict[str, list[Line]] = field(default_factory=dict)
    headers: list[Header] = field(default_factory=list)
    rows: list[Row] = field(default_factory=list)
    flags: Flags = field(default_factory=Flags)

    def pos(self, line: int, field: int = 0) -> Position:
        """A field of a line, counted from 1; or the whole line."""
        text = self.source.line(line)
        spans = [match.span() for match in re.finditer(r"[^ \t]+", text)] if field else []
        start, end = spans[field - 1] if 0 < field <= len(spans) else (0, len(text.rstrip()))
        return Position(self.source, line, start + 1, end - start)

    def value(self, name: str) -> str:
        return "".join(self.settings[name].fields[1:2]) if name in self.settings else ""

    def flag(self, name: str) -> str:
        return self.flags.one(value) if (value := self.value(name)) else ""

    def flags_in(self, field: str) -> tuple[str, ...] | None:
        """Under ``AF``, the field is the number of a row. None if there is no such row."""
        if "AF" in self.tables and field:
            row = self._aliased("AF", field)
            return self.flags.many(row.fields[1]) if row else None
        return self.flags.many(field)

    def features_in(self, text: str) -> Features:
        row = self._aliased("AM", text) if "AM" in self.tables else None
        return _features(" ".join(row.fields[1:]) if row else text)

    def _aliased(self, table: str, field: str) -> Line | None:
        number = re.match(r"\s*([0-9]{1,9})", field)
        rows = self.tables[table]
        return rows[int(number[1]) - 1] if number and 0 < int(number[1]) <= len(rows) else None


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


def read_affix_file(source: Source, encoding: str, warnings: list[Diagnostic]) -> AffixFile:
    aff = AffixFile(source, encoding, warnings)
    affixes: list[Line] = []
    lines = {"PFX": affixes, "SFX": affixes}  # the two sides keep their order in the file
    for number, text in enumerate(source.text.replace("\t", " ").split("\n"), 1):
        fields = list(filter(None, text.split(" ")))
        if fields and fields[0][0] != "#":
            lines.setdefault(fields[0], []).append(Line(number, fields))
    for name, own in lines.items():
        _directive(aff, name, own)
    kind = next((flag_type for flag_type in FLAG_TYPES if flag_type in aff.value("FLAG")), "")
    if "FLAG" in aff.settings and not kind:
        pos = aff.pos(aff.settings["FLAG"].number, 2)
        hint = "use " + ", ".join(FLAG_TYPES)
        aff.problems.append(Diagnostic(f"no type of flag is named {aff.value('FLAG')}", pos, hint))
    aff.flags = Flags(kind, encoding == "utf-8")
    _affixes(aff, affixes)
    return aff


def _unknown_directive(name: str, pos: Position) -> Diagnostic:
    in_capitals = name.upper()
    hint = f"write {in_capitals}" if in_capitals in _KNOWN else suggest(in_capitals, _KNOWN)
    return warning("ignored-directive", f"{name} is no directive that Hunspell knows", pos, hint)


def _directive(aff: AffixFile, name: str, lines: list[Line]) -> None:
    if name in ("PFX", "SFX", *_PASSED_OVER):
        return
    first = lines[0]
    pos = aff.pos(first.number, 1)
    if name not in _KNOWN:
        aff.warnings.append(_unknown_directive(name, pos))
    elif name in _NOT_HONOURED:
        hint = "results may differ from Hunspell's"
        aff.warnings.append(warning("ignored-directive", f"{name} is not honoured", pos, hint))
    if name in _TABLES:
        _table(aff, name, lines)
    elif name in _VALUES and len(first.fields) <= 1:
        aff.problems.append(Diagnostic(f"{name} needs a value", pos))
    elif name in _NUMBERS and not re.fullmatch("[0-9]{1,9}", first.fields[1]):
        aff.problems.append(Diagnostic(f"{name} takes a number", aff.pos(first.number, 2)))
    elif name in (*_VALUES, *_SWITCHES):
        aff.settings[name] = first
        for again in (line for line in lines if line.fields[:2] != first.fields[:2]):
            message = f"{name} is set already, at line {first.number}"
            aff.warnings.append(warning("ignored-directive", message, aff.pos(again.number)))


def _table(aff: AffixFile, name: str, lines: list[Line]) -> None:
    head, *rows = lines
    count = "".join(head.fields[1:2])
    if not re.fullmatch("[0-9]{1,9}", count):
        message = f"{name} must start with the number of its rows"
        aff.problems.append(Diagnostic(message, aff.pos(head.number), f"as in {name} {len(lines)}"))
        return
    _count(aff, name, int(count), len(rows), aff.pos(head.number, 2))
    if name == "AF":  # an alias for no flags keeps its number
        rows = [row if len(row.fields) > 1 else Line(row.number, [name, ""]) for row in rows]
    for row in rows:
        if len(row.fields) <= _TABLES[name]:
            aff.problems.append(
                Diagnostic(f"this row of {name} is not complete", aff.pos(row.number))
            )
    aff.tables[name] = [row for row in rows if len(row.fields) > _TABLES[name]]


def _count(aff: AffixFile, what: str, promised: int, found: int, pos: Position) -> None:
    if promised != found:
        message = (
            f"{what} has the count {promised}, but {found} {'follows' if found == 1 else 'follow'}"
        )
        aff.warnings.append(
            warning("wrong-count", message, pos, "Hunspell would lose rules from here on")
        )


def _affixes(aff: AffixFile, lines: list[Line]) -> None:
    latest: dict[tuple[str, str], Header] = {}
    counts: dict[int, int] = {}
    for number, fields in lines:
        if len(fields) < 4:
            hint = "a header is SFX flag Y count, and a rule is SFX flag strip add condition"
            aff.problems.append(Diagnostic("this line is not complete", aff.pos(number), hint))
            continue
        side, written, strip, add = fields[:4]
        header = latest.get((side, written))
        is_due = header and counts[header.line] < header.promised
        if not is_due and strip.upper() in ("Y", "N") and re.fullmatch("[0-9]{1,9}", add):
            header = Header(side, aff.flags.one(written), strip == "Y", number, int(add))
            latest[side, written] = header
            counts[number] = 0
            aff.headers.append(header)
        elif header is None:
            message = f"{side} {written} has no header"
            hint = f"put {side} {written} Y 1 before it"
            aff.problems.append(Diagnostic(message, aff.pos(number, 2), hint))
            latest[side, written] = Header(side, written, True, number, 0)
            counts[number] = 0
        else:
            counts[header.line] += 1
            add, _, more = add.partition("/")
            continuation = aff.flags_in(more) if more else ()
            if continuation is None:
                aff.problems.append(Diagnostic(f"AF has no row {more}", aff.pos(number, 4)))
            condition, *morphology = fields[4:] or ["."]
            rest = " ".join(morphology)
            strip = "" if strip == "0" else strip
            add = "" if add == "0" else add
            aff.rows.append(Row(header, number, strip, add, continuation or (), condition, rest))
    for side, flag, _, line, promised in aff.headers:
        if promised != counts[line]:
            _count(aff, f"{side} {flag}", promised, counts[line], aff.pos(line, 4))
    for row in aff.rows if UNDECODED.search(aff.source.text) else ():
        if UNDECODED.search(row.strip + row.add + row.condition):
            message = f"this line is not {aff.encoding.upper()}, which SET names"
            aff.problems.append(
                Diagnostic(message, Position(aff.source, row.line), code="encoding")
            )
            break

"""Hunspell's two passes over an ``.aff`` file.

The early pass takes ``FLAG``, ``AF``, ``AM`` and ``REP``, and the main pass all else. Each ends at
the first line that it dislikes. We read on from there, but only to find the next fault: what we
read is kept apart as lost, so that our verdicts are those that the dictionary's users get.
"""

from __future__ import annotations

from ....base.errors import Diagnostic, Position, Source
from ..affix_file import AffixFile, AffixRow, Directives, Header, Line
from ..directives import (
    EARLY,
    FLAG_DIRECTIVES,
    NUMBERS,
    OLD_NAMES,
    SIDES,
    STRINGS,
    SWITCHES,
    TABLES,
    directive_of,
)
from ..encoding import FLAG_TYPES, UNDECODED, Flags
from . import remarks
from .tables import Stop, Table, is_header
from .unsorted import impair

_READ_TWICE = ("IGNORE", "LANG", "SET")
_KEPT_IN_PART = ("BREAK", "CHECKCOMPOUNDPATTERN", "COMPOUNDRULE", "ICONV", "OCONV")
"""The tables whose rows before a fault still count."""


def read_affix_file(source: Source, encoding: str, findings: list[Diagnostic]) -> AffixFile:
    aff = AffixFile(source, encoding, findings, flags=Flags("", encoding == "utf-8"))
    texts = source.text.removesuffix("\n").replace("\t", " ").split("\n")
    lines = [Line(number, [*filter(None, text.split(" "))]) for number, text in enumerate(texts, 1)]
    early = _EarlyPass(aff, lines)
    early.run()
    main = _MainPass(aff, lines, early.taken)
    main.run()
    if main.stops:
        impair(aff)
        findings += remarks.of_stops(aff, main.stops)
        aff.stop = findings[-len(main.stops)]
    told = {stop.line for stop in main.stops}
    findings += [remarks.of_early_stop(stop) for stop in early.stops if stop.line not in told]
    _refuse_undecoded(aff)
    return aff


class _Pass:
    def __init__(self, aff: AffixFile, lines: list[Line]) -> None:
        self.aff = aff
        self.lines = lines
        self.last_line = 0
        self.kept: Directives = aff
        """Where what is read goes. After a stop, that is ``aff.lost``."""
        self.stops: list[Stop] = []
        self.first_lines: dict[str, int] = {}
        self.tables: dict[str, Table] = {}
        """The latest of each title."""
        self.taken: set[int] = set()
        """The lines that belong to a table which has been dealt with."""

    def run(self) -> None:
        while self.last_line < len(self.lines):
            line = self.lines[self.last_line]
            self.last_line += 1
            if not line.fields or line.fields[0][0] == "#":
                continue
            try:
                self.read(line)
            except Stop as stop:
                self.stops.append(stop)
                self.kept = self.aff.lost

    def read(self, line: Line) -> None:
        raise NotImplementedError

    def is_indented(self, line: Line) -> bool:
        return self.aff.source.line(line.number)[0] in " \t"

    def option(self, name: str, line: Line) -> None:
        """One that may be given once, and needs a value."""
        pos = self.aff.pos(line.number)
        if name in self.first_lines:
            cause = f"{name} is set already, at line {self.first_lines[name]}"
            raise Stop(line.number, cause, pos)
        if len(line.fields) < 2:
            raise Stop(line.number, f"{name} needs a value", pos)
        self.first_lines[name] = line.number

    def table(self, name: str, head: Line, rows: list[Line]) -> Table:
        """Adds to ``rows`` those that Hunspell takes, even if it then stops."""
        table = Table(self.aff, self.lines, name, head)
        earlier = self.tables.get(table.title)
        try:
            if earlier and not (name in SIDES and table.promised > 0):
                raise _surplus(earlier, table)
            self.tables[table.title] = table
            for row in table.rows():
                rows.append(row)
                self.last_line = row.number
        except Stop:
            self.last_line = head.number
            self.taken.update(row.number for row in table.meant_rows())
            raise
        return table


def _surplus(earlier: Table, table: Table) -> Stop:
    """A row beyond the count is taken for the header of a second table."""
    number = table.head.number
    if table.name in SIDES and is_header(table.head):
        return table.miscounted(number)
    if table.name not in SIDES and table.has_count and len(table.head.fields) == 2:
        cause = f"there is a table {table.title} already, at line {earlier.head.number}"
        return Stop(number, cause, table.aff.pos(number))
    inside = earlier.lines[earlier.head.number : earlier.head.number + earlier.promised]
    strangers = [line for line in inside if not earlier.is_meant_for_it(line)]
    if strangers and len(earlier.meant_rows()) == earlier.promised:
        return earlier.intruded(strangers[0], number)
    return earlier.miscounted(number)


class _EarlyPass(_Pass):
    """It is over at the first affix after a ``REP`` table."""

    def __init__(self, aff: AffixFile, lines: list[Line]) -> None:
        super().__init__(aff, lines)
        self.over_at = 0

    def read(self, line: Line) -> None:
        name = line.fields[0]
        if name in SIDES:
            if "REP" in self.kept.tables and not (self.over_at or self.is_indented(line)):
                self.over_at = line.number
            return
        name = directive_of(name)
        if line.number in self.taken or self.is_indented(line):
            return
        if self.over_at:
            self._too_late(name, line)
        elif name == "FLAG":
            self._flag_type(line)
        elif name in EARLY:
            rows: list[Line] = []
            self.table(name, line, rows)
            self.kept.tables[name] = rows
            self.taken.update(row.number for row in rows)
        elif name in _READ_TWICE:
            self.option(name, line)

    def _too_late(self, name: str, line: Line) -> None:
        if name in EARLY and name not in self.first_lines:
            self.first_lines[name] = line.number
            self.aff.findings.append(remarks.too_late(self.aff, name, line, self.over_at))

    def _flag_type(self, line: Line) -> None:
        aff = self.aff
        named = [kind for kind in FLAG_TYPES if kind in aff.source.line(line.number)]
        aff.findings += remarks.of_flag_type(aff, line, named)
        if named:
            self.kept.settings["FLAG"] = line
        if named and self.kept is aff:
            aff.flags = aff.flags._replace(kind=named[-1])


class _MainPass(_Pass):
    def __init__(self, aff: AffixFile, lines: list[Line], early_rows: set[int]) -> None:
        super().__init__(aff, lines)
        self.taken = set(early_rows)
        self.last_skipped = -1

    def read(self, line: Line) -> None:
        if line.number in self.taken:
            return
        written = directive_of(line.fields[0])
        name = OLD_NAMES.get(written, written)
        if name and self.is_indented(line):
            self._skip(line)
            return
        self.aff.findings += remarks.of_directive(self.aff, written, line)
        if name in SIDES:
            self._affixes(name, line)
        elif name in TABLES and name not in EARLY:
            self._other_table(name, line)
        elif name in (*FLAG_DIRECTIVES, *NUMBERS, *STRINGS):
            self.option(name, line)
            self.kept.settings[name] = line
        elif name == "COMPOUNDSYLLABLE":
            self.first_lines.pop(name, None)  # of this option alone, the last one holds
            self.option(name, line)
            self.kept.settings[name] = line
        elif name in SWITCHES:
            self.kept.settings.setdefault(name, line)

    def _skip(self, line: Line) -> None:
        """An indented table gets one message."""
        if line.number != self.last_skipped + 1:
            self.aff.findings.append(remarks.indented(self.aff, line))
        self.last_skipped = line.number

    def _other_table(self, name: str, head: Line) -> None:
        rows: list[Line] = []
        is_first = name not in self.tables
        try:
            self.table(name, head, rows)
        except Stop as stop:
            if is_first and name in _KEPT_IN_PART:
                self._keep_part(name, rows, self.lines[stop.line - 1])
            raise
        self.kept.tables[name] = rows
        self.aff.findings += remarks.of_rows(self.aff, name, rows)

    def _keep_part(self, name: str, rows: list[Line], faulty: Line) -> None:
        has_next_row = faulty.number == self.tables[name].head.number + len(rows) + 1
        is_foreign = has_next_row and faulty.fields and not faulty.fields[0].startswith(name)
        if is_foreign and name == "CHECKCOMPOUNDPATTERN":
            rows.append(Line(faulty.number, []))  # an empty pattern, which forbids every joint
        if has_next_row and name == "COMPOUNDRULE":
            rows.append(Line(faulty.number, [name, ""]))
        if not (is_foreign and name in ("ICONV", "OCONV")):
            self.kept.tables[name] = rows

    def _affixes(self, side: str, head: Line) -> None:
        lines: list[Line] = []
        try:
            self.table(side, head, lines)
        except Stop:
            if is_header(head):
                meant = Table(self.aff, self.lines, side, head).meant_rows()
                self._keep_affixes(self.aff.lost, side, head, meant)
            raise
        self._keep_affixes(self.kept, side, head, lines)
        self.aff.findings += remarks.of_rows(self.aff, side, lines)

    def _keep_affixes(self, kept: Directives, side: str, head: Line, lines: list[Line]) -> None:
        _, written, crosses, *_ = head.fields
        header = Header(side, self.aff.flags.one(written), crosses[0] == "Y", head.number)
        kept.headers.append(header)
        kept.rows += [self._row(header, line) for line in lines if len(line.fields) > 3]

    def _row(self, header: Header, line: Line) -> AffixRow:
        _, _, strip, affix, *rest = line.fields
        add, _, flags = affix.partition("/")
        continuation = self.aff.flags_in(flags) if flags else ()
        if continuation is None:
            self.aff.findings.append(remarks.no_alias(self.aff, line, flags))
        return AffixRow(
            header,
            line.number,
            "" if strip == "0" else strip,
            "" if add == "0" else add,
            continuation or (),
            rest[0] if rest else ".",
            " ".join(rest[1:]),
        )


def _refuse_undecoded(aff: AffixFile) -> None:
    for row in aff.rows if UNDECODED.search(aff.source.text) else ():
        if UNDECODED.search(row.strip + row.add + row.condition):
            message = f"this line is not {aff.encoding.upper()}, which SET names"
            pos = Position(aff.source, row.line)
            aff.problems.append(Diagnostic(message, pos, code="encoding"))
            break

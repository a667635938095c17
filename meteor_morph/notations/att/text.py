"""AT&T text: a line for each arc, and one for each final state.

``0⇥1⇥+Pl⇥s`` is an arc from state 0 to state 1, and ``1`` alone makes that final. A further column
is a weight. foma writes a space as it is, HFST as ``@_SPACE_@``, and OpenFst as ``<space>``.
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from functools import lru_cache
from math import isnan
from pathlib import PurePath

from ...base.alphabet import Alphabet
from ...base.errors import MorphError, Position, Source, error, warning
from ...base.limits import REMEMBERED
from ...model.transducer import EPSILON, IDENTITY, UNKNOWN, Arc, Flag, Transducer, is_tag
from .dialects import EPSILONS, Dialect, Row, is_weighted_acceptor, refuse_numbered_symbols

_SPACES = ("<space>", "<SPACE>")
_NAMED = {"@_SPACE_@": " ", "@_TAB_@": "\t", "@_COLON_@": ":"}
_FLAG = re.compile(r"@(?P<operator>[PNRDCUE])\.(?P<feature>[^.@]+)(?:\.(?P<value>[^@]+))?@")
_MOST_PROBLEMS = 20
_LOOKS = "an arc is two states and two symbols, with tabs between; a final state is its number"


def read_transducer(source: Source) -> Transducer:
    """Faults are collected in its ``problems``."""
    reader = _Reader(source)
    transducer = reader.transducer
    try:
        reader.read()
        if not transducer.problems:
            _orient(transducer, source)
            transducer.tags -= _letters_like_tags(transducer)
    except MorphError as fault:
        transducer.problems += fault.diagnostics
    return transducer


def _name_of(source: Source) -> str:
    name = PurePath(source.name)
    return name.with_suffix("").stem if name.suffix.lower() == ".gz" else name.stem


def _sections(text: str) -> Iterator[dict[int, Row]]:
    """The rows of each transducer, by the numbers of their lines."""
    rows: dict[int, Row] = {}
    for number, line in enumerate([*text.split("\n"), "--"], 1):
        fields = _fields(line)
        if fields == ["--"]:
            if rows:
                yield rows
            rows = {}
        elif fields:
            rows[number] = fields


class _Reader:
    def __init__(self, source: Source) -> None:
        self.source = source
        self.dialect = Dialect(source)
        self.transducer = Transducer(name=_name_of(source), sources=[source])
        self.transducer.takes_capitals = self.dialect.is_of_lttoolbox
        if "’" in source.text:
            self.transducer.alphabet = Alphabet(exact=True)
        self.transducer.warnings += self.dialect.warnings()
        self.states: dict[int, int] = {}
        """Our number for each state of the transducer that is being read."""
        self.count = 0

    def read(self) -> None:
        """Of several transducers, a word may take a path through any."""
        sections = list(_sections(self.source.text))
        refuse_numbered_symbols([row for own in sections for row in own.values()], self.source)
        is_union = len(sections) > 1
        if is_union and not self.dialect.is_of_lttoolbox:
            message = "another transducer starts here, and they are read as their union"
            self.transducer.warnings.append(warning("union", message, self._pos(min(sections[1]))))
        self.count = int(is_union)
        for rows in sections:
            if is_union:
                self.transducer.arcs.append(Arc(0, self.count, EPSILON, EPSILON))
            self._section(rows)

    def _section(self, rows: dict[int, Row]) -> None:
        problems = self.transducer.problems
        is_acceptor = is_weighted_acceptor(list(rows.values()))
        self.states = {}
        with suppress(MorphError):  # it is reported with its line
            self._state(self.dialect.start(list(rows.values())), 0)
        for number, fields in rows.items():
            if len(problems) >= _MOST_PROBLEMS:
                return
            try:
                if len(fields) <= 2:
                    self._final(fields, number)
                else:
                    self._arc([*fields[:3], *fields[2:]] if is_acceptor else fields, number)
            except MorphError as fault:
                problems += fault.diagnostics

    def _final(self, fields: Row, number: int) -> None:
        weight = self._weight(fields[1:], number)
        if weight < float("inf"):
            self.transducer.finals[self._state(fields[0], number)] = weight

    def _arc(self, fields: Row, number: int) -> None:
        source, target, upper, *rest = fields
        lower, *weights = rest or [upper]
        upper, lower = self.dialect.symbols(upper, lower)
        ends = self._state(source, number), self._state(target, number)
        analysis, upper_flag = _symbol(upper)
        word, lower_flag = _symbol(lower)
        if weights and weights[0].startswith("@"):  # see _line
            weights = []
        weight = self._weight(weights, number)
        if upper_flag and lower_flag and upper_flag != lower_flag:
            self.transducer.arcs.append(Arc(ends[0], self.count, EPSILON, EPSILON, 0, upper_flag))
            ends = self.count, ends[1]
            self.count += 1
        self.transducer.arcs.append(Arc(*ends, analysis, word, weight, lower_flag or upper_flag))

    def _state(self, text: str, number: int) -> int:
        if not (text.isascii() and text.isdigit() and len(text) < 20):
            raise error(f"{text[:40]!r} is not the number of a state", self._pos(number), _LOOKS)
        state = self.states.setdefault(int(text), self.count)
        self.count += state == self.count
        return state

    def _weight(self, fields: list[str], number: int) -> float:
        try:
            (text,) = fields or ["0"]
            weight = float(text.replace(",", "."))
        except ValueError:
            weight = float("nan")
        if isnan(weight):
            raise error(f"{' '.join(fields)[:40]!r} is not a weight", self._pos(number), _LOOKS)
        return weight

    def _pos(self, number: int) -> Position:
        return Position(self.source, number)


def _fields(line: str) -> list[str]:
    if line.endswith("\t\t\t\t") and line.count("\t") == 5:  # foma writes a tab as it is
        return [*line.split("\t")[:2], "\t", "\t"]
    fields = line.rstrip("\t").split("\t")
    if len(fields) < 3 or " " in fields[0]:
        return line.split()[:5]
    if len(fields) > 4 and fields[-1].isspace():
        del fields[-1]
    if len(fields[-1]) > 1:
        fields[-1] = fields[-1].rstrip(" ") or " "
    return fields


@lru_cache(REMEMBERED)
def _symbol(text: str) -> tuple[str, Flag | None]:
    if flag := _FLAG.fullmatch(text):
        return EPSILON, Flag(flag["operator"], flag["feature"], flag["value"] or "")
    if text in EPSILONS:
        return EPSILON, None
    if text in _SPACES:
        return " ", None
    for name, character in _NAMED.items():
        text = text.replace(name, character)
    return unicodedata.normalize("NFC", text), None


# ---- Which side is the word ---------------------------------------------------------------------


def _orient(transducer: Transducer, source: Source) -> None:
    """The third column has been read as the analysis. In an analyser it is the word."""
    if not transducer.finals:
        raise error("this transducer has no final state", Position(source), _LOOKS)
    if _is_analyser(transducer.arcs, source):
        transducer.arcs = [
            Arc(start, end, word, analysis, weight, flag)
            for start, end, analysis, word, weight, flag in transducer.arcs
        ]


def _is_analyser(arcs: list[Arc], source: Source) -> bool:
    name = PurePath(source.name)
    if ".ana." in name.name.lower() or ".gen." in name.name.lower():
        return ".ana." in name.name.lower()
    wildcards = {arc[:2] for arc in arcs if {IDENTITY, UNKNOWN} & {*arc[2:4]}}
    changes = {arc[2:4] for arc in arcs if arc.analysis != arc.word and arc[:2] not in wildcards}
    on_both_sides = {
        arc.word for arc in arcs if arc.word == arc.analysis and arc[:2] not in wildcards
    }

    def is_only_a_tag(symbol: str) -> bool:
        return is_tag(symbol) and not (symbol.isalnum() and symbol in on_both_sides)

    for is_telling in (is_only_a_tag, {"+", "<", "["}.__contains__):
        in_third = sum(map(is_telling, {third for third, _ in changes}))
        in_fourth = sum(map(is_telling, {fourth for _, fourth in changes}))
        if in_third != in_fourth:
            return in_fourth > in_third
    if all(arc.analysis == arc.word for arc in arcs):
        return False
    hint = (
        f"if the third column is the word, call the file {_name_of(source)}.ana.att; "
        f"if the fourth is, {_name_of(source)}.gen.att"
    )
    raise error("no tags show which side of this transducer is the word", Position(source), hint)


def _letters_like_tags(transducer: Transducer) -> set[str]:
    """``TH`` looks like ``PL``, but words have it too: and not only where ``?`` copies anything."""
    wild = {arc.source for arc in transducer.arcs if arc.word in (IDENTITY, UNKNOWN)}
    in_words = {arc.word for arc in transducer.arcs if arc.source not in wild}
    return set(filter(str.isalnum, in_words))


# ---- Writing ------------------------------------------------------------------------------------


def written(arcs: Iterable[Arc], finals: Mapping[int, float]) -> str:
    """Text that foma and HFST read alike."""
    return "".join([*map(_line, arcs), *(f"{state}\n" for state in finals)])


def _line(arc: Arc) -> str:
    """foma cuts a line at tabs, and takes four fields. HFST cuts it at any space, and takes five.

    So a space is written for both: as it is, where HFST sees no field, and then by its name.
    """
    sides = [own or EPSILONS[0] for own in (arc.analysis, arc.word)]
    line = f"{arc.source}\t{arc.target}\t{sides[0]}\t{sides[1]}"
    if " " not in line:
        return line + "\n"
    named = [own.replace(" ", "@_SPACE_@") for own in sides]
    if sides[1] == " " and (sides[0] == " " or " " not in sides[0]):
        hidden = [name for name, own in zip(named, sides, strict=True) if own == " "]
        return "\t".join([line, *hidden]) + "\n"
    _, *for_foma = line.split("\t")
    for_hfst = f"{arc.source} {arc.target} {named[0]} {named[1]} 0"
    return "\t".join([for_hfst, *for_foma]) + "\n"

"""Where the AT&T text of one tool means something else than another's."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

from ...base.errors import Diagnostic, Position, Source, error, warning

EPSILONS = ("@0@", "@_EPSILON_SYMBOL_@", "<eps>", "<epsilon>")
GREEK_EPSILON = "ε"
_OTHER_GREEK = re.compile(r"\t[ά-δζ-ώ]\t")
_WEIGHT = re.compile(r"-?\d+(\.\d+)?(e[-+]\d+)?|Infinity")

Row = list[str]
"""The fields of a line."""


class Dialect:
    def __init__(self, source: Source) -> None:
        self.source = source
        text = source.text
        self.is_of_lttoolbox = bool(re.match(r"\d+\t\d+(\t[^\t\n]+){3}\t *\n", text))
        """Only there does a tab end each arc."""
        self.is_of_foma_or_hfst = any(name in text for name in EPSILONS[:2])
        self._writes_greek_epsilon = (
            not any(name in text for name in EPSILONS)
            and f"\t{GREEK_EPSILON}\t" in text
            and (self.is_of_lttoolbox or bool(re.search(r"ε\t<.+>|<.+>\tε", text)))
        )
        self._is_greek = self._writes_greek_epsilon and self._has_greek_words()

    def _has_greek_words(self) -> bool:
        """A few entries such as μ do not make a dictionary Greek."""
        arcs = len(_OTHER_GREEK.findall(self.source.text))
        return 20 * arcs > self.source.text.count("\n")

    def symbols(self, upper: str, lower: str) -> tuple[str, str]:
        """``lt-print`` without ``-H`` writes ε for nothing, and for the letter too."""
        if not self._writes_greek_epsilon or (self._is_greek and upper == lower):
            return upper, lower
        upper, lower = (EPSILONS[0] if own == GREEK_EPSILON else own for own in (upper, lower))
        return upper, lower

    def warnings(self) -> Iterator[Diagnostic]:
        if self._writes_greek_epsilon and _OTHER_GREEK.search(self.source.text):
            taken = "the letter only where an arc has it twice" if self._is_greek else "nothing"
            message = f"ε may be the letter or nothing here, and is taken for {taken}"
            hint = "lt-print -H tells them apart"
            yield warning("epsilon", message, Position(self.source), hint)

    def start(self, rows: Sequence[Row]) -> str:
        """OpenFst starts in the state of the first line. foma and HFST start in state 0.

        They differ only where lines have been reordered, or the start is not 0. If each of the two
        states leads to the other, the name of epsilon tells whose text it is.
        """
        first = rows[0][0]
        if first == "0":
            return first
        onward = defaultdict(list)
        for row in rows:
            if len(row) > 2:
                onward[row[0]].append(row[1])
        if not _leads("0", first, onward):
            return first
        return first if _leads(first, "0", onward) and not self.is_of_foma_or_hfst else "0"


def _leads(start: str, end: str, onward: Mapping[str, list[str]]) -> bool:
    seen = {start}
    waiting = [start]
    while waiting:
        targets = set(onward.get(waiting.pop(), ())) - seen
        seen |= targets
        waiting += targets
    return end in seen


def is_weighted_acceptor(rows: Sequence[Row]) -> bool:
    """``fstprint --acceptor`` writes one symbol, and then a weight unless that is 0."""
    if not any(len(row) == 3 for row in rows):
        return False
    return all(len(row) == 4 and _WEIGHT.fullmatch(row[3]) for row in rows if len(row) > 3)


def refuse_numbered_symbols(rows: Sequence[Row], source: Source) -> None:
    """A side of single digits may be one of numerals, if the other side is not of numbers too."""
    columns = [{row[place] for row in rows if len(row) > place} for place in (2, 3)]
    if is_weighted_acceptor(rows):
        columns = columns[:1]
    numbered = [own for own in columns if own and all(map(str.isdecimal, own))]
    is_named = any(side in source.name.lower() for side in (".ana.", ".gen."))
    if any(len(symbol) > 1 for own in numbered for symbol in own) or (
        len(numbered) == 2 and not is_named
    ):
        message = "the arcs have the numbers of their symbols, and not the symbols"
        hint = "give fstprint the tables of symbols, with --isymbols and --osymbols"
        raise error(message, Position(source), hint)

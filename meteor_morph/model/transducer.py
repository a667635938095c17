"""A finite-state transducer as a rule set, and its analyses as strings of a lemma and tags.

One path pairs the word ``k a d u n`` with the analysis ``k a t u +N +Sg +Gen``.
"""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import NamedTuple

from ..base.errors import suggest
from ..base.limits import REMEMBERED, WORD_LENGTH
from .cells import Cell
from .results import Analysis
from .rules import Rule
from .ruleset import Description
from .unimorph import canonical, flat, read_bundle

EPSILON = ""
IDENTITY = "@_IDENTITY_SYMBOL_@"
UNKNOWN = "@_UNKNOWN_SYMBOL_@"
"""Both stand for any symbol that no arc has. The first writes what it has read."""
AS_WRITTEN = "ANALYSIS"
"""The kind of note that holds an analysis as the transducer writes it."""
JOIN = "+"
QUEUE = "#"
"""After a tag of Apertium, the first starts another word, and the second the rest of the lemma."""
CLOSERS = {"<": ">", "[": "]"}

_TAG = re.compile(r"\+.+|.+\+|<.+>|\[.+\]|[A-Z0-9]{2,}")
_MARK = "\0"
"""It stands on both sides of a tag that is one symbol. No text holds it."""
_SPELT_TAGS = {"+": r"\+[^+#\0]+", "<": r"<[^<>\0]+>", "[": r"\[[^\[\]\0]+\]"}

Settings = frozenset[tuple[str, str, bool]]
"""For each feature that a flag has set: its value, and whether it was set to "not that"."""


class Flag(NamedTuple):
    """A flag diacritic, such as ``@U.CASE.GEN@``. It reads nothing, but may close the path."""

    operator: str
    feature: str
    value: str = ""

    def after(self, settings: Settings) -> Settings | None:
        """None if the path ends here."""
        value, negated = _setting(settings, self.feature)
        is_so = value == self.value and not negated if self.value else bool(value)
        allows = not value or (value == self.value) != negated
        others = frozenset(own for own in settings if own[0] != self.feature)
        match self.operator:
            case "P" | "N":
                return others | {(self.feature, self.value, self.operator == "N")}
            case "C":
                return others
            case "U":
                return others | {(self.feature, self.value, False)} if allows else None
            case "R":
                passes = is_so
            case "D":
                passes = not (value and allows) if self.value else not value
            case _:  # E, which is foma's: two features are equal
                passes = (value, negated) == _setting(settings, self.value)
        return settings if passes else None


def _setting(settings: Settings, feature: str) -> tuple[str, bool]:
    found = ((value, negated) for name, value, negated in settings if name == feature)
    return next(found, ("", False))


class Arc(NamedTuple):
    source: int
    target: int
    analysis: str
    word: str
    weight: float = 0.0
    flag: Flag | None = None


@dataclass(eq=False, repr=False)
class Transducer(Description):
    """It starts in state 0."""

    arcs: list[Arc] = field(default_factory=list)
    finals: dict[int, float] = field(default_factory=dict)
    """Each with its weight."""
    takes_capitals: bool = False
    """May a capital in a word be read as a small letter, as ``lt-proc`` reads it?"""
    depth: int = WORD_LENGTH
    """Unless told, ``generate`` gives the forms with any number of tags."""

    @property
    def rules(self) -> list[Rule]:
        return []

    @property
    def takes_lexicons(self) -> bool:
        return False

    def categories_taken(self) -> tuple[set[str], set[str]]:
        return set(), set()

    def without(self, rules: Sequence[Rule]) -> Transducer:
        return self

    def cell(self, text: str) -> Cell:
        """``+N+Pl``, ``<n><pl>`` or ``N;PL``: the analyses with just these tags, in any order."""
        names = re.findall(r"[^\s+<>\[\];]+", text.upper())
        cell = Cell((), frozenset(canonical(read_bundle(";".join(names)))))
        known = {*map(tag_name, self.tags), "NOM", "PSS"}
        known |= {path[-1] for path in canonical((name,) for name in known)}
        unknown = [path[-1] for path in cell.paths if path[-1] not in known]
        if not (unknown and self.tags) or self.openers or known.issuperset(flat(cell.paths)):
            return cell
        fault = f"{self.name} has no tag {unknown[0]}; {suggest(unknown[0], known)}"
        return cell._replace(fault=fault.removesuffix("; "))

    @cached_property
    def analysis_symbols(self) -> frozenset[str]:
        return frozenset(arc.analysis for arc in self.arcs) - {EPSILON, IDENTITY, UNKNOWN}

    @cached_property
    def word_symbols(self) -> frozenset[str]:
        return frozenset(arc.word for arc in self.arcs) - {EPSILON, IDENTITY, UNKNOWN}

    @cached_property
    def tags(self) -> frozenset[str]:
        return frozenset(filter(is_tag, self.analysis_symbols))

    @cached_property
    def leaving(self) -> dict[int, list[Arc]]:
        """The arcs of each state."""
        leaving = defaultdict(list)
        for arc in self.arcs:
            leaving[arc.source].append(arc)
        return leaving

    @cached_property
    def joins_words(self) -> bool:
        """Are its tags Apertium's, such as ``<n>``?"""
        is_spelt = "<" in self.analysis_symbols - self.word_symbols
        return is_spelt or any(tag[0] == "<" for tag in self.tags)

    @cached_property
    def openers(self) -> frozenset[str]:
        """The signs that begin a tag which is spelt letter by letter.

        Beside tags that are symbols, a sign that words have too is a letter of some lemma.
        """
        signs = self.analysis_symbols.intersection(_SPELT_TAGS)
        if self.tags:
            signs -= self.word_symbols
        return signs - {JOIN} if self.joins_words else signs

    def is_spelt_tag(self, text: str) -> bool:
        return text[:1] in self.openers and bool(re.fullmatch(_SPELT_TAGS[text[0]], text))

    def marked(self, symbol: str) -> str:
        """A symbol of an analysis, so written that ``pieces`` can tell a tag from letters."""
        return _MARK + symbol + _MARK if symbol in self.tags else symbol

    def pieces(self, marked: str) -> list[str]:
        """An analysis as letters and tags by turns. The first and the last piece are letters."""
        if not self.openers:
            return marked.split(_MARK)
        return [piece.strip(_MARK) for piece in self._any_tag.split(marked)]

    @cached_property
    def _any_tag(self) -> re.Pattern[str]:
        spelt = "|".join(_SPELT_TAGS[sign] for sign in sorted(self.openers))
        return re.compile(rf"(\0[^\0]+\0|(?<=.)(?:{spelt}))")


@lru_cache(REMEMBERED)
def is_tag(symbol: str) -> bool:
    """``+Pl``, ``Un+``, ``<pl>``, ``[PL]`` or ``PL``. A symbol such as ``ng`` is a letter."""
    return bool(_TAG.fullmatch(symbol))


def tag_name(tag: str) -> str:
    """``+Pl`` and ``<pl>`` are both ``PL``."""
    if tag[0] in "<[":
        return tag[1:-1].upper()
    return (tag[1:] if tag[0] == "+" else tag.removesuffix("+")).upper()


def as_written(analysis: Analysis) -> str | None:
    """``katu+N+Sg+Gen``, if the analysis is a transducer's."""
    notes = (note[1] for note in analysis.notes if len(note) == 2 and note[0] == AS_WRITTEN)
    return next(notes, None)

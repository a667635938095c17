"""The rules, declarations and entries of a ``.twolevel`` file."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, NamedTuple, TypeAlias

from ..base.errors import NOWHERE, Position
from .categories import Test
from .rules import Rule, TagRule
from .ruleset import Description
from .unimorph import Path

NULL = ""
Pair = tuple[str, str]
"""A lexical and a surface symbol."""


def show_pair(pair: Pair) -> str:
    return ":".join('" "' if symbol == " " else symbol or "0" for symbol in pair)


@dataclass(frozen=True)
class PairTest:
    """``e:0``, ``V:V`` or ``+:=``. None stands for ``=``, which is any symbol or the null."""

    lexical: frozenset[str] | None
    surface: frozenset[str] | None
    text: str = field(default="", compare=False)
    pos: Position = field(default=NOWHERE, compare=False)

    def takes_lexical(self, symbol: str) -> bool:
        return self.lexical is None or symbol in self.lexical

    def takes(self, pair: Pair) -> bool:
        return self.takes_lexical(pair[0]) and (self.surface is None or pair[1] in self.surface)


class Repetition(NamedTuple):
    """``( … )*``: any of these runs, any number of times."""

    runs: tuple[Run, ...]

    @property
    def text(self) -> str:
        return f"({' or '.join(' '.join(test.text for test in run) for run in self.runs)})*"


Run = tuple[PairTest | Repetition, ...]


class Context(NamedTuple):
    """Each side lists the runs that its choices and options come to."""

    left: tuple[Run, ...]
    right: tuple[Run, ...]


@dataclass(eq=False, kw_only=True)
class SpellingRule(Rule):
    section = "SPELLING"
    centre: PairTest
    restricts: bool
    """``=>``: the pair stands only in these contexts."""
    coerces: bool
    """``<=``: in these contexts its lexical symbol has no other surface."""
    contexts: tuple[Context, ...]
    written: str = field(default="", compare=False)

    @property
    def inserts(self) -> bool:
        """Is an insertion coerced? Then it is also missed where the contexts meet directly."""
        return self.coerces and self.centre.lexical == frozenset([NULL])

    def __str__(self) -> str:
        return self.written


class Variable(NamedTuple):
    """A feature value variable. No ``values`` means that it stands for a category."""

    name: str
    values: tuple[str, ...] = ()

    def __str__(self) -> str:
        return self.name


Value: TypeAlias = "str | Category | Variable"


class Category(tuple[tuple[str, Value], ...]):
    """Features with their values, in the order in which the features are declared."""

    @cached_property
    def _text(self) -> str:
        return "(" + " ".join(f"({name} {value})" for name, value in self) + ")"

    def __str__(self) -> str:
        return self._text


@dataclass(eq=False, kw_only=True)
class GrammarRule(Rule):
    section = "GRAMMAR"
    mother: Category
    daughters: tuple[Category, ...]

    def __str__(self) -> str:
        return f"({self.name} {self.mother} -> {', '.join(map(str, self.daughters))})"


class Slot(NamedTuple):
    """In a lexical rule: ``_rest``, ``_`` for anything, or ``&`` for the original field."""

    name: str


class FeatureTerm(NamedTuple):
    name: str
    value: Term
    negated: bool = False


class Terms(tuple["FeatureTerm | Slot", ...]):
    """A category in a lexical rule, read from left to right."""


Term: TypeAlias = "str | Slot | Terms"
Field: TypeAlias = "str | Category"


class EntryPattern(NamedTuple):
    fields: tuple[Term, ...]
    negated: bool = False


@dataclass(eq=False, kw_only=True)
class LexicalRule(Rule):
    condition: tuple[EntryPattern, ...]
    action: tuple[EntryPattern, ...]
    """The skeletons of new entries, or what a consistency check demands."""
    written: str = field(default="", compare=False)

    def __str__(self) -> str:
        return self.written


class MultiplicationRule(LexicalRule):
    section = "MULTIPLICATION"


class CompletionRule(LexicalRule):
    section = "COMPLETION"


class ConsistencyCheck(LexicalRule):
    section = "CONSISTENCY"


class LexicalEntry(NamedTuple):
    citation: str
    phonology: Field
    category: Category
    semantics: Field
    other: Field
    pos: Position = NOWHERE
    rules: tuple[LexicalRule, ...] = ()
    """The lexical rules that made it what it is."""


class Import(NamedTuple):
    """The category that a stem gets if a ``.lex`` file lists it with this categorization."""

    test: Test
    category: Category
    pos: Position


class Tagging(NamedTuple):
    """What to call a word whose category is an extension of this one."""

    category: Category
    names: tuple[str, ...]
    features: tuple[tuple[str, str], ...]
    paths: tuple[Path, ...] = ()


@dataclass
class TwoLevelRules(Description):
    lexical_alphabet: frozenset[str] = frozenset()
    lexical_only: frozenset[str] = frozenset()
    pairs: dict[Pair, Position] = field(default_factory=dict)
    """The feasible pairs, each with the place where it is first written."""
    spelling: list[SpellingRule] = field(default_factory=list)
    features: dict[str, tuple[str, ...]] = field(default_factory=dict)
    """Each feature's values, or none for a feature whose value is a category."""
    head_features: frozenset[str] = frozenset()
    daughter_features: frozenset[str] = frozenset()
    defaults: Category = field(default_factory=Category)
    distinguished: Category = field(default_factory=Category)
    grammar: list[GrammarRule] = field(default_factory=list)
    lexical: list[LexicalRule] = field(default_factory=list)
    entries: list[LexicalEntry] = field(default_factory=list)
    imports: list[Import] = field(default_factory=list)
    taggings: list[Tagging] = field(default_factory=list)

    @property
    def rules(self) -> list[Rule]:
        return [*self.spelling, *self.grammar, *self.lexical]

    def categories_taken(self) -> tuple[set[str], set[str]]:
        tests = [imported.test.labels for imported in self.imports]
        named = {label for labels in tests for label in labels} if all(tests) else set()
        return named, {name for tagging in self.taggings for name in tagging.names}

    def without(self, rules: Sequence[Rule]) -> TwoLevelRules:
        """A spelling rule takes the pairs that it restricts with it, lest they stand anywhere."""
        centres = [rule.centre for rule in self.spelling if rule in rules and rule.restricts]
        gone = {
            pair
            for pair in self.pairs
            if pair[0] != pair[1] and any(pair_test.takes(pair) for pair_test in centres)
        }
        kept: dict[str, Any] = {
            section: [rule for rule in getattr(self, section) if rule not in rules]
            for section in ("spelling", "grammar", "lexical")
        }
        return replace(
            self, pairs={pair: at for pair, at in self.pairs.items() if pair not in gone}, **kept
        )

    def categories_in(self, rules: list[TagRule]) -> tuple[str, ...]:
        """The ``Tag`` that gives a label need not be the one that gives the features."""
        labels = (tagging.names[0] for tagging in self.taggings if tagging.names)
        return super().categories_in(rules) or tuple(dict.fromkeys(labels))

    def features_given(self) -> list[tuple[str, str]]:
        own = [(name, value) for name, values in self.features.items() for value in values or [""]]
        return super().features_given() + own

    def entry_places(self, stem: str) -> list[Position]:
        level = self.alphabet.level
        return [entry.pos for entry in self.entries if level(entry.citation) == level(stem)]

    def key(self, entry: LexicalEntry) -> str:
        """Its citation form in small letters, but for capitals that are lexical symbols alone.

        The first letter of a stem is that of a name, not a symbol.
        """
        kept = "".join(symbol for symbol in self.lexical_only if symbol.isupper())
        start = "" if any(name in ("FIX", "STEM") for name, _ in entry.category) else "(?<=.)"
        pieces = re.split(f"{start}([{kept}])", entry.citation) if kept else [entry.citation]
        return "".join(
            piece if at % 2 else self.alphabet.fold(piece) for at, piece in enumerate(pieces)
        )

    def category(self, values: dict[str, Value]) -> Category:
        return Category((name, values[name]) for name in self.features if name in values)

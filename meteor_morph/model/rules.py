"""The rules of a ``.morph`` file. Each prints as the notation that reads back to it."""

from __future__ import annotations

from collections.abc import Container
from dataclasses import dataclass, field, fields
from functools import cached_property
from typing import ClassVar, NamedTuple

from ..base.errors import NOWHERE, Position
from .categories import SAME, Categorization, Condition, Features, Test, quote, show, show_features
from .grammar.parts import Part as TablePart
from .patterns import Affix, Half, Insert, Letters
from .unimorph import Path, show_bundle
from .variants import Variant, variants

END = "END"
FAIL = "$FAIL"
VETO = "$VETO"


@dataclass(eq=False, repr=False, kw_only=True)
class Rule:
    """What the workbench knows of any rule, in either notation. Rules compare by identity."""

    section: ClassVar[str] = "a rule"
    name: str | None = None
    cost: float = 0.0
    pos: Position = field(default=NOWHERE, compare=False, repr=False)
    number: int = field(default=0, compare=False)
    copy: str = field(default="", compare=False)
    """Which of the rules that one ``$FOR`` stands for."""
    is_translated: bool = field(default=False, compare=False)
    """If it was written in another notation, ``copy`` is what its author calls it."""
    origin: TablePart | None = field(default=None, compare=False)
    """The row, line or other part of ``[SLOTS]`` or ``[SOUNDS]`` that it stands for."""

    def __repr__(self) -> str:
        return f"<Rule {self.cited}>"

    @property
    def title(self) -> str:
        """``AN 4 INGS``; or for one that a table stands for, ``N.CASE INE``."""
        if self.origin:
            return self.copy or self.origin.title
        if self.is_translated:
            return self.copy
        parts = (self.section, self.number, self.name, self.copy and f"[{self.copy}]")
        return " ".join(str(part) for part in parts if part)

    @property
    def family(self) -> str:
        """The title of all the copies that a ``$FOR`` or a ``where`` makes: it has no ``[b]``."""
        return self.title.removesuffix(f" [{self.copy}]")

    @property
    def cited(self) -> str:
        return f"{self.title} ({self.pos})"

    @property
    def meaning(self) -> tuple[object, ...]:
        """Equal for two rules that say the same, wherever they stand."""
        return (
            self.section,
            *(getattr(self, field.name) for field in fields(self) if field.compare),
        )

    def _show(self, *parts: object) -> str:
        cost = self.cost and f"($COST {self.cost:g})"
        return show(self.name, cost, *parts)


@dataclass(eq=False, repr=False, kw_only=True)
class AnalysisRule(Rule):
    """Rewrites what the left half matches in the workspace, and says which rule is next."""

    section = "AN"
    left: Half
    right: Half
    save: bool = False
    reverse: bool = False
    fork: bool = False
    otherwise: bool = False
    """``$ELSE``: it is for the stems that no earlier rule for its affix takes."""
    barred: tuple[Condition, ...] = ()
    """What that comes to."""
    is_one_way: bool = False
    """``$ALSO``: generation goes without it."""
    on_success: str | None = None
    on_failure: str | None = None
    precedence: tuple[int, ...] = field(default=(), compare=False)
    """For a dictionary's row: Hunspell tries the lowest first. See ``SequenceRule.first_hit``."""

    @cached_property
    def variants(self) -> list[Variant]:
        own = variants(self.left, self.right)
        return [value._replace(conditions=value.conditions + self.barred) for value in own]

    @property
    def affixes(self) -> list[Affix]:
        """Those that it makes."""
        return [part.affix for part in self.right if isinstance(part, Insert)]

    @property
    def letters_sought(self) -> str:
        """Those that its left half spells out, in the order of the word."""
        letters = "".join(part.text for part in self.left if isinstance(part, Letters))
        return letters[::-1] if self.reverse else letters

    def __str__(self) -> str:
        flags = (self.save and "$SAVE", self.reverse and "$REV", self.fork and "$FORK")
        halves = show(*self.left), show(*self.right)
        ours = (self.otherwise and "$ELSE", self.is_one_way and "$ALSO")
        return self._show(*flags, *ours, *halves, self.on_success, self.on_failure)


class AffixTest(NamedTuple):
    """One place in an MC rule's affix list. ``flag`` is ``*``, ``.`` or empty."""

    name: str
    flag: str = ""

    def __str__(self) -> str:
        return show(quote(self.name), self.flag)


@dataclass(eq=False, repr=False, kw_only=True)
class CombinationRule(Rule):
    """Accounts for an affix, and gives the categorizations that result."""

    section = "MC"
    test: Test
    on_prefixes: bool
    affixes: tuple[AffixTest, ...]
    results: tuple[Categorization, ...]
    next_only: bool = False
    """``$NEXT``: the affixes are alternatives for the next one not yet accounted for."""
    fork: bool = False
    derives: bool = False
    closing: tuple[AffixTest, ...] = ()
    """For a circumfix, the suffixes that go with these prefixes."""

    @cached_property
    def sides(self) -> dict[bool, tuple[AffixTest, ...]]:
        """Its prefixes under True, and its suffixes under False."""
        return {self.on_prefixes: self.affixes} | ({False: self.closing} if self.closing else {})

    @property
    def names(self) -> list[str]:
        return [test.name for test in self.affixes + self.closing]

    @property
    def may_relabel(self) -> bool:
        """Can a result have another label than what it is made of, and so lose the features?"""
        labels = (result.label for result in self.results)
        return any(label != SAME and self.test.labels != (label,) for label in labels)

    def __str__(self) -> str:
        lists = {
            side: show(self.next_only and "$NEXT", *tests) for side, tests in self.sides.items()
        }
        sides = lists.get(True, "NIL"), lists.get(False, "NIL")
        flags = (self.fork and "$FORK", self.derives and "$DERIVE")
        return self._show(*flags, self.test, *sides, *self.results)


@dataclass(eq=False, repr=False, kw_only=True)
class RedundancyRule(Rule):
    """Adds features that follow from others, or discards what cannot be."""

    section = "RD"
    test: Test
    features: Features
    fork: bool = False
    discards: bool = False
    vetoes: bool = False
    """If such an analysis comes first, the word has none."""

    def __str__(self) -> str:
        if self.discards:
            outcome = FAIL
        elif self.vetoes:
            outcome = VETO
        else:
            outcome = show_features(self.features)
        return self._show(self.fork and "$FORK", self.test, outcome)


@dataclass(eq=False, repr=False, kw_only=True)
class UnlistedRule(Rule):
    """Categorizes stems by their shape: numerals, or with ``$GUESS`` unknown words."""

    section = "UNLISTED"
    pattern: Half
    results: tuple[Categorization, ...]
    guess: bool = False
    known: bool = False
    """Only for stems that the lexicon lists, under whatever category."""
    cases: tuple[str, ...] = ()

    def __str__(self) -> str:
        cases = self.cases and show("$CASE", *self.cases)
        flags = (self.guess and "$GUESS", self.known and "$KNOWN")
        return self._show(*flags, cases, show(*self.pattern), *self.results)


@dataclass(eq=False, repr=False, kw_only=True)
class CompoundRule(Rule):
    """A stem made of two, categorized like its head. A part with no test is any letters."""

    section = "COMPOUNDS"
    first: Test | None
    joint: str
    last: Test | None
    shortest: int = 1
    nested: bool = False
    """May the first part be a compound itself?"""
    guess: bool = False
    head_first: bool = False
    around: Half = ()
    """The joint with its contexts, if it has any."""

    def __str__(self) -> str:
        shortest = self.shortest != 1 and f"($MIN {self.shortest})"
        joint = show(*self.around) if self.around else quote(self.joint, always=True)
        flags = (
            self.nested and "$NESTED",
            self.guess and "$GUESS",
            self.head_first and "$HEAD-FIRST",
        )
        return self._show(*flags, shortest, self.first or "$", joint, self.last or "$")


class Part(NamedTuple):
    """One place in a sequence. ``repeat`` is ``$OPT``, ``$ANY`` or empty."""

    test: Test
    repeat: str = ""

    def __str__(self) -> str:
        return show(self.repeat, self.test) if self.repeat else str(self.test)


class Meeting(NamedTuple):
    """A kind of place where two parts of a sequence meet."""

    contexts: Half = ()
    first: Test | None = None
    second: Test | None = None
    is_last: bool = False
    """Must the second part be the last?"""

    @property
    def clauses(self) -> list[str]:
        first = self.first and show("$FIRST", self.first)
        second = self.second and show("$LAST" if self.is_last else "$SECOND", self.second)
        return [*map(str, self.contexts), *filter(None, (first, second))]


class Joint(NamedTuple):
    """Letters that are written for the end of one part and the start of the next."""

    written: str
    end: str
    start: str
    where: Meeting = Meeting()

    def __str__(self) -> str:
        strings = (quote(text, always=True) for text in (self.written, self.end, self.start))
        return show("$JOINT", *strings, *self.where.clauses)


class Slip(NamedTuple):
    typed: str
    meant: str

    def __str__(self) -> str:
        return show(quote(self.typed, always=True), quote(self.meant, always=True))


class Syllables(NamedTuple):
    """A word with at most so many vowels may have more parts than ``$MAX``."""

    most: int
    vowels: str
    corrections: tuple[tuple[int, Test], ...] = ()
    """What is added to the count if the last part passes a test."""

    def count_in(self, key: str, passed: Container[Test]) -> int:
        vowels = sum(letter in self.vowels for letter in key)
        return vowels + sum(amount for amount, test in self.corrections if test in passed)

    def __str__(self) -> str:
        corrections = (f"({amount} {test})" for amount, test in self.corrections)
        return show("$SYLLABLES", str(self.most), quote(self.vowels, always=True), *corrections)


@dataclass(eq=False, repr=False, kw_only=True)
class SequenceRule(Rule):
    """A word made of two or more words, each analysed with its own affixes."""

    section = "SEQUENCES"
    parts: tuple[Part, ...]
    shortest: int = 1
    most: int = 0
    doubled: tuple[Test, ...] = ()
    """Toward ``most``, a part counts once more for each of these that it passes."""
    syllables: Syllables | None = None
    bare: bool = False
    """Is the last part the only one that may have affixes?"""
    distinct: bool = False
    """Must the last two stems differ?"""
    unless: tuple[Meeting, ...] = ()
    """Where no two parts may meet."""
    joints: tuple[Joint, ...] = ()
    slips: tuple[Slip, ...] = ()
    """What one of these turns into a plain word is no sequence."""
    ending: str = ""
    """It is only for words that end in these letters, which belong to no part."""
    first_hit: Test | None = None
    """Of the last piece's analyses that have affixes and pass this, only the first may end it.

    That is by the order in which Hunspell tries its rows, so the notation has no form for it.
    """

    @property
    def tests(self) -> list[Test]:
        """All that it puts to a part."""
        tests = [*(part.test for part in self.parts), *self.doubled]
        tests += filter(None, [self.first_hit])
        for meeting in (*self.unless, *(joint.where for joint in self.joints)):
            tests += filter(None, (meeting.first, meeting.second))
        if self.syllables:
            tests += (test for _, test in self.syllables.corrections)
        return tests

    def __str__(self) -> str:
        return self._show(
            self.bare and "$BARE",
            self.distinct and "$DISTINCT",
            self.shortest != 1 and f"($MIN {self.shortest})",
            self.most and show("$MAX", self.most, *self.doubled),
            self.syllables,
            self.ending and show("$ENDING", quote(self.ending, always=True)),
            *(show("$UNLESS", *meeting.clauses) for meeting in self.unless),
            *self.joints,
            self.slips and show("$SLIPS", *self.slips),
            *self.parts,
        )


@dataclass(eq=False, repr=False, kw_only=True)
class BreakRule(Rule):
    """Letters at which a word with no analysis falls into words, or that come off its edge."""

    section = "BREAKS"
    letters: str
    edge: str = ""
    """``$0``, ``$$`` or empty."""
    keeps: bool = False
    """Do the letters stay with the word before them?"""

    def __str__(self) -> str:
        before, after = (self.edge == edge and edge for edge in ("$0", "$$"))
        letters = show(before, quote(self.letters, always=True), after)
        return self._show(self.keeps and "$KEEP", letters)


class TextWord(NamedTuple):
    """``(1) "going" VERB``: its letters, then what they are read as and its tag, if need be."""

    right: Half
    full: str = ""
    tag: str = ""

    def __str__(self) -> str:
        parts = show(*self.right), self.full and quote(self.full, always=True), self.tag
        return " ".join(filter(None, parts))


@dataclass(eq=False, repr=False, kw_only=True)
class TextRule(Rule):
    """Says which words of Universal Dependencies a token of running text stands for."""

    section = "TEXT"
    left: Half
    words: tuple[TextWord, ...]
    apart: bool = False
    """Are they tokens of their own, and not the words of a contraction?"""

    def __str__(self) -> str:
        return self._show(self.apart and "$APART", show(*self.left), *self.words)


@dataclass(eq=False, repr=False, kw_only=True)
class TagRule(Rule):
    """Maps categorizations to Universal Dependencies tags and features, or to UniMorph paths."""

    section = "UD"
    test: Test
    tags: tuple[str, ...] = ()
    features: Features = ()
    paths: tuple[Path, ...] = ()

    def __str__(self) -> str:
        bundle = self.paths and quote(show_bundle(self.paths), always=True)
        pairs = (quote(f"{name}={value}") for name, value in self.features)
        return self._show(self.test, *map(quote, self.tags), *pairs, bundle)


class UniMorphRule(TagRule):
    section = "UNIMORPH"

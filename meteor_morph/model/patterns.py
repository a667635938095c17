"""The workspace's elements, and the constituents of the two halves of an analysis rule.

An element is a string: one folded letter, or an ``Affix``, which is always longer. A constituent
knows what it can take: ``($MANY A E)`` has no fixed width, requires one A or E, and repeats that.
"""

from __future__ import annotations

import unicodedata
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from typing import Any

from ..base.alphabet import PLAIN, Alphabet
from ..base.errors import NOWHERE, Position
from ..base.limits import WORKSPACE_LENGTH
from .categories import Condition, Features, Test, quote, show, show_features


class Affix(str):
    """``(ED)``, or ``(ED (DOUBLE PLUS))`` if it attaches only to what passes that test."""

    name: str
    test: Test
    gives: Features
    """What this spelling adds to the features, once MC has accounted for it."""
    plain: str
    """The affix without its test, which is all that a pattern sees."""

    def __new__(
        cls,
        name: str,
        conditions: tuple[Condition, ...] = (),
        gives: Features = (),
        labels: tuple[str, ...] = (),
    ) -> Affix:
        category = labels and show("$CATEGORY", *map(quote, labels))
        given = gives and show("$GIVES", show_features(gives))
        self = super().__new__(cls, show(quote(name), category, *conditions, given))
        self.name = name
        self.test = Test(labels, conditions)
        self.gives = gives
        self.plain = show(quote(name))
        return self

    @property
    def conditions(self) -> tuple[Condition, ...]:
        return self.test.conditions

    def __reduce__(self) -> tuple[Any, ...]:
        return Affix, (self.name, self.conditions, self.gives, self.test.labels)


plain_affix = lru_cache(1024)(Affix)
"""For names that come up again and again."""

Workspace = tuple[str, ...]


@lru_cache(4096)
def show_letters(key: str, alphabet: Alphabet = PLAIN) -> str:
    if len(key) == 1 and not key.isdigit():
        shown = alphabet.capital(key)
        return quote(shown, always=unicodedata.category(shown[0])[0] == "M")
    return quote(alphabet.decode(key), always=True)


def show_element(element: str, alphabet: Alphabet = PLAIN) -> str:
    return element if isinstance(element, Affix) else show_letters(element, alphabet)


def show_workspace(workspace: Workspace, alphabet: Alphabet = PLAIN) -> str:
    """As the paper prints it: ``(H O L D (ING) (S))``."""
    return show(*(show_element(element, alphabet) for element in workspace))


Function = Callable[..., int | None]
"""What ``$FN`` calls."""


@dataclass(unsafe_hash=True, repr=False)
class Constituent:
    """A part of a half. None is ever changed; frozen classes would be slower to define."""

    pos: Position = field(default=NOWHERE, compare=False, repr=False, kw_only=True)

    def __repr__(self) -> str:
        return f"<{type(self).__name__} {self}>"

    @property
    def width(self) -> int | None:
        """How many elements it takes, if that is always the same."""
        return None

    @property
    def size(self) -> int:
        """How many constituents it stands for, with all that is inside it written out."""
        return 1

    @property
    def mirrored(self) -> Constituent:
        """The same, as seen from the other end."""
        return self

    @property
    def required(self) -> tuple[OneOf, ...]:
        """A test for each of the elements that it always takes."""
        return ()

    @property
    def repeated(self) -> OneOf | None:
        """The test for any number of further elements, if it can take them."""
        return None

    @property
    def choice(self) -> OneOf | None:
        """The one test that it puts to each element, if it names their kind."""
        return None

    @property
    def letters(self) -> frozenset[str]:
        """Those that it names, to take or to refuse. Those of patterns inside it do not count."""
        members = self.choice.members if self.choice else ()
        return frozenset(member for member in members if len(member) == 1)

    @property
    def takes_only_letters(self) -> bool:
        return False

    @property
    def takes_only_affixes(self) -> bool:
        """In a right half: does it write only affixes?"""
        return False

    @property
    def affixes_taken(self) -> OneOf | None:
        """A test that every affix passes which it may take. None if it takes none."""
        if self.takes_only_letters or self.width == 0:
            return None
        return self.choice or ANYTHING


@dataclass(unsafe_hash=True, repr=False)
class Letters(Constituent):
    """``S``, or ``"ing"`` for several letters that count as one constituent."""

    text: str
    alphabet: Alphabet = field(default=PLAIN, compare=False)

    @property
    def width(self) -> int:
        return len(self.text)

    @property
    def mirrored(self) -> Letters:
        return Letters(self.text[::-1], self.alphabet, pos=self.pos)

    @property
    def required(self) -> tuple[OneOf, ...]:
        return tuple(map(_one_letter, self.text))

    @property
    def letters(self) -> frozenset[str]:
        return frozenset(self.text)

    @property
    def takes_only_letters(self) -> bool:
        return True

    def __str__(self) -> str:
        return show_letters(self.text, self.alphabet)


@dataclass(unsafe_hash=True, repr=False)
class OneOf(Constituent):
    """One element: ``(S)``, ``($OR …)``, ``($NOT …)``, ``($BUT …)`` or a named set."""

    members: frozenset[str]
    negated: bool = False
    written: str = field(default="", compare=False)
    alphabet: Alphabet = field(default=PLAIN, compare=False)
    is_letter: bool = False
    """``$BUT`` takes no affix."""

    @property
    def width(self) -> int:
        return 1

    @property
    def required(self) -> tuple[OneOf, ...]:
        return (self,)

    @property
    def choice(self) -> OneOf:
        return self

    @cached_property
    def takes_only_letters(self) -> bool:
        if self.negated:
            return self.is_letter
        return all(len(member) == 1 for member in self.members)

    @property
    def takes_only_affixes(self) -> bool:
        return not self.negated and all(len(member) > 1 for member in self.members)

    def takes(self, element: str) -> bool:
        return (element in self.members) != self.negated and not (
            self.is_letter and len(element) > 1
        )

    def __str__(self) -> str:
        if self.written:
            return self.written
        members = [show_element(member, self.alphabet) for member in sorted(self.members)]
        if self.is_letter:
            return show("$BUT", *members)
        if self.negated:
            return show("$NOT", *members)
        # A choice among nothing cannot be written, but a test that always fails can.
        return show("$OR", *members) if members else "($NOT ($AHEAD $))"


@lru_cache(4096)
def _one_letter(letter: str) -> OneOf:
    return OneOf(frozenset(letter))


ANYTHING = OneOf(frozenset(), negated=True)
ANY_LETTER = OneOf(frozenset(), negated=True, is_letter=True)
NOTHING = OneOf(frozenset())
"""It takes no element, as for a row of Hunspell's whose condition contradicts its strip."""


@dataclass(unsafe_hash=True, repr=False)
class Many(Constituent):
    """``($MANY …)``: one or more elements, each of them listed."""

    element: OneOf

    @property
    def required(self) -> tuple[OneOf, ...]:
        return (self.element,)

    @property
    def repeated(self) -> OneOf:
        return self.element

    @property
    def choice(self) -> OneOf:
        return self.element

    @property
    def takes_only_letters(self) -> bool:
        return self.element.takes_only_letters

    @property
    def takes_only_affixes(self) -> bool:
        return self.element.takes_only_affixes

    def __str__(self) -> str:
        return show("$MANY", self.element)


@dataclass(unsafe_hash=True, repr=False)
class Count(Constituent):
    """``$2``: any two elements."""

    number: int

    @property
    def width(self) -> int:
        return self.number

    @property
    def required(self) -> tuple[OneOf, ...]:
        return (ANYTHING,) * min(self.number, WORKSPACE_LENGTH + 1)

    def __str__(self) -> str:
        return f"${self.number}"


@dataclass(unsafe_hash=True, repr=False)
class Gap(Constituent):
    """``$``: any number of elements."""

    @property
    def repeated(self) -> OneOf:
        return ANYTHING

    def __str__(self) -> str:
        return "$"


@dataclass(unsafe_hash=True, repr=False)
class Edge(Constituent):
    """``$0`` and ``$$`` are the edges of the workspace, ``$<`` and ``$>`` of its letters."""

    symbol: str

    @property
    def width(self) -> int:
        return 0

    @property
    def mirrored(self) -> Edge:
        return Edge({"$0": "$$", "$$": "$0", "$<": "$>", "$>": "$<"}[self.symbol])

    @property
    def contexts(self) -> tuple[Context, ...]:
        """What it comes to: ``$>`` has a letter behind it, and none ahead."""
        return _CONTEXTS_OF_EDGES[self.symbol]

    def __str__(self) -> str:
        return self.symbol


@dataclass(unsafe_hash=True, repr=False)
class Ref(Constituent):
    """A number: what that constituent of the left half matched."""

    number: int

    def __str__(self) -> str:
        return str(self.number)


@dataclass(unsafe_hash=True, repr=False)
class Call(Constituent):
    """``($FN name argument…)``."""

    name: str
    function: Function = field(compare=False)
    arguments: tuple[str, ...] = ()

    def __str__(self) -> str:
        return show("$FN", quote(self.name), *map(quote, self.arguments))


@dataclass(unsafe_hash=True, repr=False)
class Insert(Constituent):
    """An affix in a right half."""

    affix: Affix

    @property
    def takes_only_affixes(self) -> bool:
        return True

    def __str__(self) -> str:
        return str(self.affix)


@dataclass(unsafe_hash=True, repr=False)
class Alternation(Constituent):
    """One of several sequences: a named pattern, ``($OPT …)``, ``($ANY …)``, or strings."""

    alternatives: tuple[Half, ...]
    written: str = field(default="", compare=False)

    @cached_property
    def size(self) -> int:
        return 1 + sum(map(size_of, self.alternatives))

    def __str__(self) -> str:
        return self.written


@dataclass(unsafe_hash=True, repr=False)
class Context(Constituent):
    """``($BEHIND …)`` or ``($AHEAD …)``: tested but not taken. It holds no ``Alternation``."""

    alternatives: tuple[Half, ...]
    ahead: bool
    negated: bool = False
    written: str = field(default="", compare=False)

    @property
    def width(self) -> int:
        return 0

    @cached_property
    def size(self) -> int:
        return 1 + sum(map(size_of, self.alternatives))

    @property
    def mirrored(self) -> Context:
        turned = tuple(map(mirrored, self.alternatives))
        return replace(self, alternatives=turned, ahead=not self.ahead)

    @cached_property
    def outward(self) -> tuple[Half, ...]:
        """Its alternatives, read away from the place where it stands."""
        return self.alternatives if self.ahead else tuple(map(mirrored, self.alternatives))

    @cached_property
    def nearest(self) -> OneOf | None:
        """A test that the element beside the place passes, if any alternative matches."""
        choices = []
        for half in self.outward:
            if not (half and half[0].required):
                return None
            choices.append(half[0].required[0])
        if len(choices) == 1:
            return choices[0]
        if any(choice.negated for choice in choices):
            return None
        return OneOf(frozenset().union(*(choice.members for choice in choices)))

    @cached_property
    def is_decided_by_nearest(self) -> bool:
        is_short = all(len(half) == 1 and half[0].width == 1 for half in self.alternatives)
        return is_short and self.nearest is not None

    def __str__(self) -> str:
        return show("$NOT", self.written) if self.negated else self.written


def beside(part: Constituent, ahead: bool, negated: bool = False) -> Context:
    """The context that has just this constituent."""
    return Context(((part,),), ahead, negated)


_CONTEXTS_OF_EDGES = {
    "$0": (beside(ANYTHING, ahead=False, negated=True),),
    "$$": (beside(ANYTHING, ahead=True, negated=True),),
    "$<": (beside(ANY_LETTER, ahead=False, negated=True), beside(ANY_LETTER, ahead=True)),
    "$>": (beside(ANY_LETTER, ahead=True, negated=True), beside(ANY_LETTER, ahead=False)),
}


@dataclass(unsafe_hash=True, repr=False)
class StemTest(Constituent):
    """``($STEM (SOFT PLUS))``: it takes nothing, and is put to the stem once that is found."""

    conditions: tuple[Condition, ...]

    def __str__(self) -> str:
        return show("$STEM", *self.conditions)


Half = tuple[Constituent, ...]


class StemPattern(str):
    """The pattern of a ``$LIKE`` test, as a value of its condition."""

    half: Half

    def __new__(cls, half: Half) -> StemPattern:
        self = super().__new__(cls, " ".join(map(str, half)))
        self.half = half
        return self

    def __reduce__(self) -> tuple[Any, ...]:
        return StemPattern, (self.half,)

    def __eq__(self, other: object) -> bool:
        """A set's name may mean other letters in another rule set."""
        return self is other or (isinstance(other, StemPattern) and self.half == other.half)

    __hash__ = str.__hash__


def mirrored(half: Half) -> Half:
    """The same, as seen from the other end. Numbers still count from the old start."""
    return tuple([part.mirrored for part in reversed(half)])


def original(number: int, left: Half) -> int:
    """The number of the constituent that this one repeats, or else its own."""
    part = left[number - 1]
    return original(part.number, left) if isinstance(part, Ref) else number


def resolved(part: Constituent, left: Half) -> Constituent:
    """For a number, the constituent that it stands for."""
    return left[original(part.number, left) - 1] if isinstance(part, Ref) else part


def size_of(half: Half) -> int:
    return sum(part.size for part in half)

"""A pattern as a chain of links, which reads a workspace from one end.

Read from its end, ``(C I T I E S (POSS))`` is the *tape* ``(POSS) s e i t i c``: the near affixes,
the letters, and then any far affixes. The *joint* is the place before the first letter. The rule
``(CON "ies" $>) (1 Y (S))`` has links for the joint, s, e, i and CON. It changes only *ies*, so
only those letters are noted on the way, and they give the ``Edit``.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from math import inf
from typing import Literal, NamedTuple

from ...base.limits import CONSTITUENTS, REMEMBERED
from ...model.patterns import (
    ANYTHING,
    Affix,
    Constituent,
    Context,
    Count,
    Edge,
    Gap,
    Half,
    Insert,
    Letters,
    Many,
    OneOf,
    Ref,
    mirrored,
    original,
)
from ..stages.analysis import Affixes
from ..stages.match import Pattern

TAPE_START = Edge("$0")
JOINT = Edge("$<")
TAPE_END = Edge("$$")
_MOST_WILD = 2
"""With more links that are noted and take any letter, nearly every word has notes of its own."""

Stretch = Literal["outer", "changed", "inner"]
"""A rule keeps what it reads first, changes what comes next, and keeps the rest."""


@dataclass(eq=False, slots=True)
class Link:
    """One test. A link with none marks the end of the changed stretch."""

    test: OneOf | Edge | Look | None
    repeats: bool = False
    """Does it take any number of elements, and not just one?"""
    number: int = 0
    """That of its constituent."""
    stretch: Stretch = "inner"
    twin: tuple[int, int] | None = None
    """Links that share this must take the same element, as in ``(DOUBLER 1)``."""
    next: Link | None = None


@dataclass(eq=False)
class Look:
    """A context. Its chains run the way of the tape, whether it lies ahead or has been read."""

    chains: frozenset[Link | None]
    ahead: bool
    negated: bool


Notes = tuple[tuple[Link, str], ...]
"""The elements that a match has taken, from the joint to the end of the changed stretch."""


class Edit(NamedTuple):
    """What a match does at the joint. The new affixes run outward, and the letters as written."""

    letters_cut: int = 0
    letters: str = ""
    affixes_cut: int = 0
    affixes: Affixes = ()


class Reader:
    """One variant of a rule, as it reads the tape from the start or the end of the workspace."""

    def __init__(self, pattern: Pattern, at_start: bool) -> None:
        self.at_start = at_start
        self.is_exact = pattern.open_ended <= 1
        """If not, the links take more than the rule does, and the reference must confirm."""
        self.left = pattern.left
        self.is_turned = (pattern.way > 0) != at_start
        outer, changed, inner, self.new = stretches(pattern, self.is_turned)
        self.changes = bool(changed or self.new)
        self.doubled = {
            original(part.number, self.left) for part in self.left if isinstance(part, Ref)
        }
        if self.changes:
            links = [*self._links(outer, "outer"), *self._links(changed, "changed"), Link(None)]
            links += self._links(inner, "inner")
        else:
            links = list(self._links(outer + inner, "inner"))
        while links and links[-1].repeats:
            links.pop()
        self.is_exact = self.is_exact and _has_few_notes(links)
        self.links = links
        self.first = _chained(links)
        self.is_rooted = _is_rooted(links)
        self.looks_back = [
            link.test for link in links if isinstance(link.test, Look) and not link.test.ahead
        ]

    @property
    def starts_at_joint(self) -> bool:
        """Is it blind to the near affixes?"""
        tests = [link.test for link in self.links]
        return tests[:1] == [JOINT] and TAPE_START not in tests and not self.looks_back

    @property
    def reach(self) -> float:
        """How many letters it can change, counted from the joint."""
        if not self.changes:
            return 0
        noted = [
            link for link in self.links if link.stretch != "inner" and isinstance(link.test, OneOf)
        ]
        if not self.is_rooted or any(link.repeats for link in noted):
            return inf
        return sum(
            isinstance(link.test, OneOf) and not link.test.takes_only_affixes for link in noted
        )

    def may_start_with(self, element: str) -> bool:
        for link in self.links:
            if isinstance(link.test, OneOf):
                return link.repeats or link.test.takes(element)
        return True

    def edit(self, notes: Notes) -> Edit | None:
        """None if the result has an affix among its letters."""
        new = [element for link, element in notes if link.stretch == "outer"]
        for part in self.new:
            if isinstance(part, Ref):
                new += [element for link, element in notes if link.number == part.number]
            elif isinstance(part, Letters):
                new += part.text
            elif isinstance(part, Insert):
                new.append(part.affix)
        affixes = [element for element in new if isinstance(element, Affix)]
        if new[: len(affixes)] != affixes:
            return None
        letters = "".join(new[len(affixes) :])
        affixes_cut = sum(isinstance(element, Affix) for _, element in notes)
        return Edit(
            letters_cut=len(notes) - affixes_cut,
            letters=letters if self.at_start else letters[::-1],
            affixes_cut=affixes_cut,
            affixes=tuple(reversed(affixes)),
        )

    def _links(self, numbers: list[int], stretch: Stretch) -> Iterator[Link]:
        for number in numbers:
            root = original(number, self.left)
            part = self.left[root - 1]
            if root != number and part.width == 0:
                continue
            links = _links_of(part.mirrored if self.is_turned else part)
            if links is None or (root in self.doubled and part.width is None):
                self.is_exact = False
                links = [] if part.width == 0 else [Link(ANYTHING, repeats=True)]
            for offset, link in enumerate(links):
                link.number = number
                link.stretch = stretch
                if root in self.doubled and self.is_exact:
                    link.twin = (root, offset)
                yield link


class Stretches(NamedTuple):
    """The numbers of the constituents in the order of the tape, and what replaces the changed."""

    outer: list[int]
    changed: list[int]
    inner: list[int]
    new: list[Constituent]


def stretches(pattern: Pattern, is_turned: bool) -> Stretches:
    left = pattern.left
    numbers = list(range(1, len(left) + 1))
    new = [
        part
        for part in pattern.right
        if not isinstance(part, Ref) or left[part.number - 1].width != 0
    ]
    if is_turned:
        numbers.reverse()
        new = list(mirrored(tuple(new)))
    uses = [part.number for part in (*left, *new) if isinstance(part, Ref)]

    def kept_at(end: int) -> Iterator[int]:
        while numbers:
            number = numbers[end]
            part = left[number - 1]
            if part.width != 0:
                stays = new and new[end] == Ref(number)
                if not stays or uses.count(number) > 1 or isinstance(part, Ref):
                    return
                del new[end]
            yield numbers.pop(end)

    outer = list(kept_at(0))
    inner = list(kept_at(-1))[::-1]
    return Stretches(outer, numbers, inner, new)


def _links_of(part: Constituent) -> list[Link] | None:
    """None for what links cannot say, such as a function."""
    match part:
        case Letters():
            return [Link(_one_letter(letter)) for letter in part.text]
        case OneOf() | Edge():
            return [Link(part)]
        case Many():
            return [Link(part.element), Link(part.element, repeats=True)]
        case Gap():
            return [Link(ANYTHING, repeats=True)]
        case Count() if part.number <= CONSTITUENTS:
            return [Link(ANYTHING) for _ in range(part.number)]
        case Context():
            look = _look(part)
            return [Link(look)] if look else None
    return None


@lru_cache(REMEMBERED)
def _one_letter(letter: str) -> OneOf:
    return OneOf(frozenset(letter))


@lru_cache(REMEMBERED)
def _look(context: Context) -> Look | None:
    """Rules that share a context share its ``Look``, and so the work of testing it."""
    chains = set()
    for half in context.alternatives:
        if _sees_its_own_edge(half if context.ahead else mirrored(half)):
            return None
        links: list[Link] = []
        for part in half:
            own = None if isinstance(part, Context) else _links_of(part)
            if own is None:
                return None
            links += own
        chains.add(_chained(links))
    return Look(frozenset(chains), context.ahead, context.negated)


def _sees_its_own_edge(outward: Half) -> bool:
    """To the reference, the place where a context stands is an edge of the workspace."""
    for part in outward:
        if isinstance(part, Edge) and part != TAPE_END:
            return True
        if part.width or isinstance(part, Many):
            return False
    return False


def _chained(links: Sequence[Link]) -> Link | None:
    following = None
    for link in reversed(links):
        link.next = following
        following = link
    return following


def _has_few_notes(links: list[Link]) -> bool:
    wild = [
        link
        for link in links
        if link.stretch != "inner" and isinstance(link.test, OneOf) and link.test.negated
    ]
    return len(wild) <= _MOST_WILD and not any(link.repeats for link in wild)


def _is_rooted(links: list[Link]) -> bool:
    """Must every match start at the joint or before it?"""
    starts_with_affix = False
    for link in links:
        test = link.test
        if test in (JOINT, TAPE_START):
            return True
        if not isinstance(test, OneOf):
            continue
        if test.takes_only_affixes:
            starts_with_affix = starts_with_affix or not link.repeats
        elif not starts_with_affix:
            return False
        elif test.takes_only_letters and not link.repeats:
            return True
    return False


def preferred_end(pattern: Pattern) -> Literal["start", "end"] | None:
    """The end of the workspace where a variant works. From the other, it is only slower."""
    left = pattern.left if pattern.way > 0 else mirrored(pattern.left)
    is_at_start = _is_tied_to_start(left)
    is_at_end = _is_tied_to_start(mirrored(left))
    if is_at_start and is_at_end:
        outer, _, inner, _ = stretches(pattern, is_turned=pattern.way < 0)
        kept_first = any(pattern.left[number - 1].width != 0 for number in outer)
        kept_last = any(pattern.left[number - 1].width != 0 for number in inner)
        if kept_first == kept_last:
            return None
        return "start" if kept_last else "end"
    if is_at_start:
        return "start"
    return "end" if is_at_end else None


def _is_tied_to_start(half: Half) -> bool:
    for part in half:
        if isinstance(part, Edge):
            return part.symbol in ("$0", "$<")
        if not isinstance(part, Context):
            return isinstance(part, OneOf) and part.takes_only_affixes
    return False


def surface(pattern: Pattern, at_start: bool) -> str | None:
    """The letters that every match reads from the joint on, if it looks at nothing before that.

    For ``(CON "ies" $>)`` they are ``sei``.
    """
    is_turned = (pattern.way > 0) != at_start
    parts = pattern.left[::-1] if is_turned else pattern.left
    if not parts or parts[0] != (Edge("$>") if is_turned else JOINT):
        return None
    if any(isinstance(part, Context) and part.ahead == is_turned for part in parts):
        return None
    if (TAPE_END if is_turned else TAPE_START) in parts:
        return None
    letters = ""
    for part in parts[1:]:
        if isinstance(part, Letters):
            letters += part.text[::-1] if is_turned else part.text
        elif not isinstance(part, Context):
            break
    return letters

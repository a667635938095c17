"""A rule with choices stands for one plain rule for each way to choose.

``(($OPT Y) A $>) (2 (DAT))`` has the variants ``(Y A $>) (2 (DAT))`` and ``(A $>) (1 (DAT))``. The
matcher, the compiler and the generator know only variants.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import product
from math import prod
from typing import NamedTuple

from ..base.limits import WORKSPACE_LENGTH
from .categories import Condition
from .patterns import (
    Alternation,
    Constituent,
    Count,
    Edge,
    Half,
    Letters,
    OneOf,
    Ref,
    StemTest,
    mirrored,
    resolved,
)

_UNROLLED = 3
_EDGES_OF_LETTERS = Edge("$<"), Edge("$>")


class Variant(NamedTuple):
    left: Half
    right: Half
    conditions: tuple[Condition, ...]
    """What its ``$STEM`` tests ask."""
    numbers: tuple[int, ...]
    """For each constituent, the number of the one that the rule has in its place."""

    @staticmethod
    def keeping(left: Half) -> Variant:
        """The one that matches this, and changes nothing."""
        numbers = tuple(range(1, len(left) + 1))
        return Variant(left, tuple(map(Ref, numbers)), (), numbers)

    @property
    def mirrored(self) -> Variant:
        """The same, as seen from the other end of the workspace."""

        def renumbered(part: Constituent) -> Constituent:
            return Ref(len(self.left) + 1 - part.number) if isinstance(part, Ref) else part

        left = tuple(map(renumbered, mirrored(self.left)))
        right = tuple(map(renumbered, mirrored(self.right)))
        return Variant(left, right, self.conditions, self.numbers[::-1])

    def unrolled(self) -> list[Variant] | None:
        """Variants that do between them what this one does, and whose places hold fixed tests.

        None if there are no such. It must be tied to an end, so that just one of them can match.
        """
        return self._by_length() or self._by_letter()

    def _by_length(self) -> list[Variant] | None:
        """One for each short length of its ``$MANY``, and one for all the others.

        ``(d ($MANY VOWEL) $>)`` has just one way to match, since *d* is no vowel.
        """
        open_places = [at for at, part in enumerate(self.left) if part.width is None]
        if len(open_places) != 1 or self.left[-1] != Edge("$>"):
            return None
        (at,) = open_places
        run = self.left[at].choice
        before = [choice for part in self.left[:at] for choice in part.required]
        if not run or not before or run.negated or any(map(before[-1].takes, run.members)):
            return None
        lengths: list[Half] = [(run,) * length for length in range(1, _UNROLLED + 1)]
        choice = Alternation((*lengths, (self.left[at], *lengths[-1])))
        left = (*self.left[:at], choice, *self.left[at + 1 :])
        unrolled = variants(left, self.right)
        return [variant._replace(conditions=self.conditions) for variant in unrolled]

    def _by_letter(self) -> list[Variant] | None:
        """``(VOWEL 1 n $>)`` is ``(a a n $>)``, ``(e e n $>)`` and so on."""
        numbers = {part for part in self.left if isinstance(part, Ref)}
        has_fixed_length = all(part.width is not None for part in self.spelt_out)
        if len(numbers) != 1 or not has_fixed_length or Edge("$>") not in self.left:
            return None
        (number,) = numbers
        repeated = self.left[number.number - 1]
        if not isinstance(repeated, OneOf) or repeated.negated or not repeated.takes_only_letters:
            return None
        found = []
        for letter in sorted(repeated.members):
            left = [Letters(letter) if part == number else part for part in self.left]
            left[number.number - 1] = Letters(letter)
            found.append(self._replace(left=tuple(left)))
        return found

    @property
    def spelt_out(self) -> Half:
        """Its left half, with the constituent that each number repeats. An edge is not repeated."""
        if not any(isinstance(part, Ref) for part in self.left):
            return self.left
        parts = []
        for written in self.left:
            part = resolved(written, self.left)
            parts.append(Count(0) if part is not written and part.width == 0 else part)
        return tuple(parts)

    @property
    def changes_nothing(self) -> bool:
        """Does it write back just what it takes?"""
        taken = [Ref(number) for number, part in enumerate(self.left, 1) if part.width != 0]
        written = [part for part in self.right if resolved(part, self.left).width != 0]
        return written == taken

    @property
    def open_stretches(self) -> int:
        """How many of its constituents can take any number of elements."""
        return sum(part.repeated is not None for part in self.left)

    @property
    def takes_only_letters(self) -> bool:
        """Does every match lie among the letters, or at their edge?"""
        if any(part.affixes_taken for part in self.spelt_out):
            return False
        return any(part.required or part in _EDGES_OF_LETTERS for part in self.left)

    @property
    def longest_string(self) -> str:
        """Letters that stand together in every match, as they are written."""
        strings = [part.text for part in self.left if isinstance(part, Letters)]
        return max(strings, key=len, default="")

    @property
    def signs(self) -> frozenset[str] | None:
        """Letters of which every match has one: the rarest, taking a dot for rarer than an *a*."""
        choices = [choice for part in self.left for choice in part.required]
        named = [choice for choice in choices if choice.takes_only_letters and not choice.negated]
        sets = (choice.members for choice in named)
        return min(sets, key=lambda letters: sum(map(str.isalpha, letters)), default=None)

    @property
    def letters_gained(self) -> int:
        """The most that it can add to the letters of a word. Below 0, the least that it removes."""
        gain = sum(len(part.text) for part in self.right if isinstance(part, Letters))
        copied = [part.number for part in self.right if isinstance(part, Ref)]
        for number, written in enumerate(self.left, 1):
            part = resolved(written, self.left)
            copies = copied.count(number)
            if copies > 1:
                gain += (copies - 1) * (WORKSPACE_LENGTH if part.width is None else part.width)
            elif copies == 0 and part.takes_only_letters:
                gain -= len(part.required)
        return gain


def ways(half: Half) -> int:
    return prod(sum(map(ways, part.alternatives)) for part in half if isinstance(part, Alternation))


def variants(left: Half, right: Half = ()) -> Iterator[Variant]:
    if not any(isinstance(part, Alternation | StemTest) for part in left):
        yield Variant(left, right, (), tuple(range(1, len(left) + 1)))
        return
    for chosen in product(*map(_choices, left)):
        flat: Half = ()
        numbers: tuple[int, ...] = ()
        conditions: tuple[Condition, ...] = ()
        for number, (part, inner) in enumerate(zip(left, chosen, strict=True), 1):
            if inner:
                flat += _shifted(inner.left, len(flat))
                conditions += inner.conditions
            elif isinstance(part, StemTest):
                conditions += part.conditions
            else:
                flat += _renumbered((part,), numbers)
            numbers += (number,) * (len(flat) - len(numbers))
        if not _contradict(conditions):
            distinct = tuple(dict.fromkeys(conditions))
            yield Variant(flat, _renumbered(right, numbers), distinct, numbers)


def _choices(part: Constituent) -> list[Variant | None]:
    """None stands for the part as it is."""
    if not isinstance(part, Alternation):
        return [None]
    return [variant for half in part.alternatives for variant in variants(half)]


def _shifted(half: Half, by: int) -> Half:
    """The numbers inside a pattern count from its own start."""
    return tuple(Ref(part.number + by) if isinstance(part, Ref) else part for part in half)


def _renumbered(half: Half, numbers: tuple[int, ...]) -> Half:
    new: Half = ()
    for part in half:
        if isinstance(part, Ref):
            new += tuple(
                Ref(number, pos=part.pos)
                for number, old in enumerate(numbers, 1)
                if old == part.number
            )
        else:
            new += (part,)
    return new


def _contradict(conditions: tuple[Condition, ...]) -> bool:
    return any(
        condition._replace(negated=not condition.negated) in conditions for condition in conditions
    )


def longest(half: Half) -> int:
    """The constituents of its longest variant."""
    return sum(
        max(map(longest, part.alternatives)) if isinstance(part, Alternation) else 1
        for part in half
    )


def written_out(half: Half) -> int:
    """The constituents of all its variants, with those inside contexts."""
    count = 1
    constituents = 0
    for part in half:
        if isinstance(part, Alternation):
            its_count = sum(map(ways, part.alternatives))
            its_constituents = sum(map(written_out, part.alternatives))
        else:
            its_count = 1
            its_constituents = part.size
        constituents = constituents * its_count + its_constituents * count
        count *= its_count
    return constituents

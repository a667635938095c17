"""Where a variant is tied to an end of the letters, and the edit that it makes there.

``(CON "ies" $>) (1 Y (S))`` is anchored at the end. Counted from that *joint*, CON stands at -4 and
*ies* at -3, and a first suffix would stand at 0. Its edit puts *y* in the place of three letters,
and (S) next to them. A variant that is anchored at the start is mirrored, and then reads alike.

All of this holds for a workspace that has no affix among its letters.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from .patterns import Affix, Constituent, Edge, Half, Insert, Letters, Ref, resolved
from .variants import Variant


class Splice(NamedTuple):
    """Counted from the joint, so many elements are kept, and then so many give way to new ones."""

    kept: int
    removed: int
    new: tuple[str, ...]
    """From the joint on."""


class Anchor(NamedTuple):
    variant: Variant
    """With the letters on the left of the joint, and the affixes on its right."""
    joint: int
    """How many constituents stand before it."""
    at_start: bool

    def placed(self) -> Iterator[tuple[int, Constituent]]:
        """Each constituent whose distance from the joint is fixed, with the place where it starts.

        For one of open length, that is the place of the elements that it requires.
        """
        parts = self.variant.spelt_out
        place = 0
        for part in reversed(parts[: self.joint]):
            place -= len(part.required)
            yield place, part
            if part.width is None:
                break
        place = 0
        for part in parts[self.joint :]:
            yield place, part
            if part.width is None:
                break
            place += len(part.required)

    def splices(self) -> tuple[Splice, Splice] | None:
        """What it does to the letters and to the affixes, if that is the same for every match."""
        left = self.variant.left
        if any(part.width is None for part in left):
            return None
        taking = [number for number, part in enumerate(left, 1) if part.width]
        inner = [number for number in taking if number <= self.joint]
        outer = [number for number in taking if number > self.joint]
        right = [part for part in self.variant.right if resolved(part, left).width != 0]
        is_outer = [_is_outer(part, outer) for part in right]
        if is_outer != sorted(is_outer):
            return None
        new_letters = [part.mirrored for part in right[: is_outer.count(False)]]
        letters = _splice(left, inner[::-1], new_letters[::-1])
        affixes = _splice(left, outer, right[len(new_letters) :])
        if letters is None or affixes is None or not self._has_letters(letters):
            return None
        return letters, affixes

    def _has_letters(self, splice: Splice) -> bool:
        """In a short word, ``($NOT A)`` may have taken a prefix."""
        before = self.variant.left[: self.joint]
        choices = [choice for part in before for choice in part.required][::-1]
        return all(choice.takes_only_letters for choice in choices[: splice.kept + splice.removed])


def anchors(variant: Variant, is_reversed: bool) -> list[Anchor]:
    """Both are given only if a stretch of open length parts them. ``is_reversed`` is ``$REV``."""
    found = []
    parts = variant.spelt_out
    joint = _joint(parts, "$>", "$$")
    if joint is not None:
        found.append(Anchor(variant, joint, at_start=is_reversed))
    if not found or variant.open_stretches:
        joint = _joint(parts[::-1], "$<", "$0")
        if joint is not None:
            found.append(Anchor(variant.mirrored, joint, at_start=not is_reversed))
    return found


def _joint(parts: Sequence[Constituent], end_of_letters: str, end_of_workspace: str) -> int | None:
    """At the edge of the letters, or between a letter and an affix or the workspace's edge."""
    follows_letter = False
    for number, part in enumerate(parts):
        edge = part.symbol if isinstance(part, Edge) else ""
        if edge == end_of_letters:
            return number
        if follows_letter and (edge == end_of_workspace or part.takes_only_affixes):
            return number
        if part.width != 0:
            follows_letter = part.takes_only_letters
    return None


def _is_outer(part: Constituent, outer: list[int]) -> bool:
    """Does this part of a right half write affixes?"""
    return part.number in outer if isinstance(part, Ref) else isinstance(part, Insert)


def _splice(left: Half, numbers: list[int], new: list[Constituent]) -> Splice | None:
    """For one side of the joint. The old constituents and the new run away from it."""
    old = list(numbers)
    new = list(new)
    while old and new and new[-1] == Ref(old[-1]):
        del old[-1], new[-1]
    kept = 0
    while old and new and new[0] == Ref(old[0]):
        kept += len(left[old[0] - 1].required)
        del old[0], new[0]
    elements: list[str | Affix] = []
    for part in new:
        match part:
            case Letters():
                elements += part.text
            case Insert():
                elements.append(part.affix)
            case _:
                return None
    removed = sum(len(left[number - 1].required) for number in old)
    return Splice(kept, removed, tuple(elements))

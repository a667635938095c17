"""What a variant does to the shape of a workspace, as far as it can be known without a word.

``(CON "ies" $>) (1 Y (S))`` keeps a *head*, CON, and replaces *ies* by *y* and (S). That stretch
holds the end of the letters, so (S) becomes the suffix next to the stem, and no affix comes to
stand among the letters.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from itertools import pairwise, takewhile
from math import inf
from typing import Literal

from .patterns import (
    ANYTHING,
    Constituent,
    Context,
    Edge,
    Half,
    Insert,
    OneOf,
    Ref,
    mirrored,
    resolved,
)
from .variants import Variant

Element = Literal["letter", "affix", "either"]


class Rewriting:
    """All of it is as the rule is written, so with ``$REV`` the end of the word is its start."""

    def __init__(self, variant: Variant, is_reversed: bool) -> None:
        self.variant = variant
        self.is_reversed = is_reversed
        self.left = variant.left
        self.changed = list(range(1, len(self.left) + 1))
        """The numbers of the constituents that give way to ``new``."""
        self.new = [part for part in variant.right if not self._copies_nothing(part)]
        head = self._unchanged_at(0)
        tail = self._unchanged_at(-1)
        self.first = max(head, default=0) + 1
        self.last = min(tail, default=len(self.left) + 1) - 1
        """The stretch runs between these two, with all that takes nothing on either side of it."""

    def _copies_nothing(self, part: Constituent) -> bool:
        return isinstance(part, Ref) and self.left[part.number - 1].width == 0

    def _unchanged_at(self, end: int) -> list[int]:
        """Take out of ``changed`` and ``new`` what they share at one end."""
        uses = [part.number for part in (*self.left, *self.variant.right) if isinstance(part, Ref)]
        unchanged = []
        while self.changed:
            number = self.changed[end]
            part = self.left[number - 1]
            if part.width != 0:
                stays = self.new and self.new[end] == Ref(number)
                if not stays or uses.count(number) > 1 or isinstance(part, Ref):
                    break
                del self.new[end]
                unchanged.append(number)
            del self.changed[end]
        return unchanged

    def element(self, part: Constituent) -> Element:
        """What a constituent of either half takes or writes."""
        part = resolved(part, self.left)
        if part.takes_only_letters:
            return "letter"
        return "affix" if part.takes_only_affixes else "either"

    # ---- The letters ---------------------------------------------------------------------------

    @cached_property
    def holds_start(self) -> bool:
        """Is it certain that the letters start in the stretch, or at its edge?"""
        return self._holds_edge("$<", "$0", -1)

    @cached_property
    def holds_end(self) -> bool:
        return self._holds_edge("$>", "$$", 1)

    def _holds_edge(self, of_letters: str, of_workspace: str, outward: int) -> bool:
        if Edge(of_letters) in self.left[self.first - 1 : self.last]:
            return True
        parts = [
            part
            for part in self._with_neighbours[::outward]
            if part.width != 0 or part == Edge(of_workspace)
        ]
        for inner, outer in pairwise(parts):
            is_outside = outer == Edge(of_workspace) or self.element(outer) == "affix"
            if is_outside and self.element(inner) == "letter":
                return True
        return False

    @property
    def _with_neighbours(self) -> Half:
        """The stretch, with the constituent on each side of it."""
        return self.left[max(0, self.first - 2) : self.last + 1]

    @cached_property
    def new_letters(self) -> range | None:
        """Where they stand in ``new``, between new prefixes and suffixes. None if it is not so."""
        elements = [self.element(part) for part in self.new]
        before = _leading_affixes(elements) if self.holds_start else 0
        after = _leading_affixes(elements[before:][::-1]) if self.holds_end else 0
        places = range(before, len(elements) - after)
        return places if all(elements[place] == "letter" for place in places) else None

    @cached_property
    def keeps_stem_continuous(self) -> bool:
        """Is it certain never to put an affix among letters, or letters beyond an affix?"""
        if not self.new:
            return True
        if self.holds_start or self.holds_end:
            return self.new_letters is not None
        around = self._with_neighbours
        touched = {self.element(part) for part in around if part.width != 0}
        written = {self.element(part) for part in self.new}
        if written == {"affix"} and {Edge("$0"), Edge("$$")}.intersection(around):
            return touched <= {"affix"}
        return written in ({"letter"}, {"affix"}) and written <= touched

    # ---- The affixes ---------------------------------------------------------------------------

    def side_of_new_affixes(self) -> bool | None:
        """True if they all become the prefixes next to the stem, False if the suffixes."""
        letters = self.new_letters
        if letters is None:
            return None
        before = self.new[: letters.start]
        after = self.new[letters.stop :]
        if (before and after) or not all(isinstance(part, Insert) for part in before + after):
            return None
        return bool(before) != self.is_reversed

    @cached_property
    def _affixes_changed(self) -> list[OneOf]:
        parts = (resolved(self.left[number - 1], self.left) for number in self.changed)
        return [part.affixes_taken for part in parts if part.affixes_taken]

    @cached_property
    def respelt(self) -> frozenset[str]:
        """The affixes that it takes and writes again, perhaps with other tests: ``(PL)``."""
        old = [None if choice.negated else choice.members for choice in self._affixes_changed]
        new = [part for part in self.new if self.element(part) != "letter"]
        names = [part.affix.plain if isinstance(part, Insert) else "" for part in new]
        is_same = old == [frozenset([name]) for name in names]
        return frozenset(names if is_same else ())

    def affixes_displaced(self) -> list[OneOf]:
        """Tests for the affixes that it may delete, copy or move past another."""
        if self.respelt:
            return []
        taken = {}
        for number in self.changed:
            if choice := resolved(self.left[number - 1], self.left).affixes_taken:
                taken[number] = choice
        copied = [part.number for part in self.new if isinstance(part, Ref)]
        kept = [number for number in copied if number in taken]
        is_in_order = kept == sorted(set(kept))
        return [choice for number, choice in taken.items() if not (number in kept and is_in_order)]

    def affixes_parted(self) -> list[OneOf]:
        """Tests for the affixes that it may part from a neighbour, by writing between the two."""
        if self.variant.takes_only_letters:
            return []
        adds_affixes = any(isinstance(part, Insert) for part in self.new) and not self.respelt
        if self.keeps_stem_continuous:
            if not adds_affixes or self.side_of_new_affixes() is not None:
                return []
        return list(_affixes_named(self.variant.spelt_out))

    def affixes_read(self, of_prefixes: bool) -> float:
        """How many affixes on one side it may look at, counted from the stem."""
        parts = self.variant.spelt_out
        outward = mirrored(parts) if of_prefixes != self.is_reversed else parts
        outside = list(takewhile(self._may_be_outside, reversed(outward)))
        if len(outside) == len(outward):
            return inf
        contexts = [part for part in outward if isinstance(part, Context) and part.ahead]
        halves = [half for context in contexts for half in context.alternatives]
        taken = tuple([part for part in outside if not isinstance(part, Context)])
        return self._affixes_in(taken) + max(map(self._affixes_in, halves), default=0)

    def _may_be_outside(self, part: Constituent) -> bool:
        return part != Edge("$>") and self.element(part) != "letter"

    def _affixes_in(self, half: Half) -> float:
        count = 0.0
        for part in half:
            if part == Edge("$$"):
                count += 1
            elif isinstance(part, Context):
                count = inf
            elif self.element(part) != "letter":
                count += inf if part.width is None else part.width
        return count


def _leading_affixes(elements: list[Element]) -> int:
    return len(list(takewhile(lambda element: element == "affix", elements)))


def _affixes_named(half: Half) -> Iterator[OneOf]:
    """Tests for the affixes beside which the pattern may match. Any context may hold there."""
    for part in half:
        if isinstance(part, Context):
            yield ANYTHING
        elif part.affixes_taken:
            yield part.affixes_taken

"""What a variant does to the shape of a workspace, as far as it can be known without a word.

``(CON "ies" $>) (1 Y (S))`` keeps a *head*, CON, and replaces *ies* by *y* and (S). That stretch
holds the end of the letters, so (S) becomes the suffix next to the stem, and no affix comes to
stand among the letters.
"""

from __future__ import annotations

from functools import cached_property
from itertools import pairwise, takewhile
from math import inf
from typing import Literal

from ...model.patterns import (
    Constituent,
    Context,
    Edge,
    Half,
    Insert,
    Letters,
    Many,
    OneOf,
    mirrored,
    resolved,
)
from ..compiled.tapes import stretches
from ..stages.match import Pattern

Element = Literal["letter", "affix", "either"]


class Rewriting:
    """All of it is as the rule is written, so with ``$REV`` the end of the word is its start."""

    def __init__(self, pattern: Pattern) -> None:
        self.pattern = pattern
        self.left = pattern.left
        head, changed, tail, self.new = stretches(pattern, is_turned=False)
        self.changes = bool(changed or self.new)
        self.first = max((number for number in head if self._takes(number)), default=0) + 1
        self.last = (
            min((number for number in tail if self._takes(number)), default=len(self.left) + 1) - 1
        )
        """The stretch runs between these two, with all that takes nothing on either side of it."""

    def _takes(self, number: int) -> bool:
        return self.left[number - 1].width != 0

    def element(self, part: Constituent) -> Element:
        """What a constituent of either half takes or writes."""
        part = resolved(part, self.left)
        test = part.element if isinstance(part, Many) else part
        if isinstance(test, Letters) or (isinstance(test, OneOf) and test.takes_only_letters):
            return "letter"
        if isinstance(test, Insert) or (isinstance(test, OneOf) and test.takes_only_affixes):
            return "affix"
        return "either"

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
        around = self.left[max(0, self.first - 2) : self.last + 1]
        parts = [
            part for part in around[::outward] if part.width != 0 or part == Edge(of_workspace)
        ]
        for inner, outer in pairwise(parts):
            is_outside = outer == Edge(of_workspace) or self.element(outer) == "affix"
            if is_outside and self.element(inner) == "letter":
                return True
        return False

    @cached_property
    def new_letters(self) -> range | None:
        """Where they stand in ``new``, between new prefixes and suffixes. None if it is not so."""
        elements = [self.element(part) for part in self.new]
        before = _leading_affixes(elements) if self.holds_start else 0
        after = _leading_affixes(elements[before:][::-1]) if self.holds_end else 0
        places = range(before, len(elements) - after)
        return places if all(elements[place] == "letter" for place in places) else None

    @cached_property
    def is_tidy(self) -> bool:
        """Is it certain never to put an affix among letters, or letters beyond an affix?"""
        if not self.new:
            return True
        if self.holds_start or self.holds_end:
            return self.new_letters is not None
        around = self.left[max(0, self.first - 2) : self.last + 1]
        touched = {self.element(part) for part in around if part.width != 0}
        written = {self.element(part) for part in self.new}
        if written == {"affix"} and {Edge("$0"), Edge("$$")}.intersection(around):
            return touched <= {"affix"}
        return written in ({"letter"}, {"affix"}) and written <= touched

    def side_of_new_affixes(self) -> bool | None:
        """True if they all become the prefixes next to the stem, False if the suffixes."""
        letters = self.new_letters
        if letters is None:
            return None
        before = self.new[: letters.start]
        after = self.new[letters.stop :]
        if (before and after) or not all(isinstance(part, Insert) for part in before + after):
            return None
        return bool(before) == (self.pattern.way > 0)

    def sight(self, of_prefixes: bool) -> float:
        """How many affixes on one side it may look at, counted from the stem."""
        parts = tuple([resolved(part, self.left) for part in self.left])
        outward = mirrored(parts) if of_prefixes == (self.pattern.way > 0) else parts
        outside = list(takewhile(self._may_be_outside, reversed(outward)))
        if len(outside) == len(outward):
            return inf
        contexts = [part for part in outward if isinstance(part, Context) and part.ahead]
        halves = [half for context in contexts for half in context.alternatives]
        own = tuple([part for part in outside if not isinstance(part, Context)])
        return self._affixes_seen(own) + max(map(self._affixes_seen, halves), default=0)

    def _may_be_outside(self, part: Constituent) -> bool:
        return part != Edge("$>") and self.element(part) != "letter"

    def _affixes_seen(self, half: Half) -> float:
        seen = 0.0
        for part in half:
            if part == Edge("$$"):
                seen += 1
            elif not isinstance(part, Edge) and self.element(part) != "letter":
                seen += part.width or inf
        return seen


def _leading_affixes(elements: list[Element]) -> int:
    return len(list(takewhile(lambda element: element == "affix", elements)))

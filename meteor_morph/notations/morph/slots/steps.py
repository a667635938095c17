"""What is left of a change for the host, once the affix is known.

Under ``(HARDEN (n + l > d))`` and ``(PLACE (n > m + b))`` the prefix *n* has two outcomes. It is
*m* if the host, after HARDEN, starts with *b*, and otherwise it stays. Each has a list of steps.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, cached_property
from typing import NamedTuple

from ....base import limits
from ....base.errors import Diagnostic, Position
from ....model.categories import Condition
from ....model.grammar.outward import (
    ANY_LETTER,
    fits,
    implies,
    leading,
    looking,
    may_both_fit,
    outward,
    past,
)
from ....model.grammar.parts import NO_LETTERS, Line, Part, Row, text_of
from ....model.patterns import Constituent, Edge, Gap, Half, Letters, StemTest
from ....model.variants import variants
from .cases import contradict, opposite

_OUTCOME = 20
"""The steps of work that one outcome is counted as."""


def too_large(pos: Position) -> Diagnostic:
    hint = "shapes, classes, tests and sound changes multiply each other"
    return Diagnostic("this stands for too many rules", pos, hint, "limit")


@dataclass(eq=False)
class Edit:
    """A line, as far as it concerns the host. One that changes the affix only tests the host."""

    origin: Part
    is_at_start: bool
    before: Half = ()
    underlying: Constituent = NO_LETTERS
    surface: Constituent = NO_LETTERS
    after: Half = ()
    conditions: tuple[Condition, ...] = ()
    is_of_word: bool = False
    """Is it at the edge of the whole word, and not only of the letters?"""

    @staticmethod
    def of(line: Line, is_at_start: bool) -> Edit:
        parts = line.before, line.underlying, line.surface, line.after
        return Edit(line, is_at_start, *parts, line.conditions, line.where in ("start", "end"))

    @staticmethod
    def testing(
        origin: Part, is_at_start: bool, tests: Half, conditions: tuple[Condition, ...]
    ) -> Edit:
        before, after = ((), tests) if is_at_start else (tests, ())
        return Edit(origin, is_at_start, before=before, after=after, conditions=conditions)

    def sparing_a_letter(self) -> Edit:
        """The same, but it never fits where it would leave the host with no letters."""
        between = self.before if self.is_at_start else self.after
        beyond = tuple(leading(self._outward(NO_LETTERS)))[:1]
        has_letter = bool(beyond) and beyond[0].takes_only_letters
        if self.surface == NO_LETTERS != self.underlying and not between and not has_letter:
            more = (looking((ANY_LETTER,), self.is_at_start),)
            if self.is_at_start:
                self.after += more
            else:
                self.before = more + self.before
        return self

    @property
    def is_test(self) -> bool:
        return self.underlying == self.surface == NO_LETTERS

    @property
    def edge(self) -> Edge:
        start, end = ("$0", "$$") if self.is_of_word else ("$<", "$>")
        return Edge(start if self.is_at_start else end)

    @cached_property
    def old(self) -> Half:
        """What the host has before the change, read from its edge."""
        return self._outward(self.underlying)

    @cached_property
    def new(self) -> Half:
        return self._outward(self.surface)

    def _outward(self, letters: Constituent) -> Half:
        half = tuple(part for part in (*self.before, letters, *self.after) if part != NO_LETTERS)
        return outward(half, self.is_at_start)

    def ruling_out(self, rival: Edit) -> Half | None:
        """Tests of what lies beyond its letters by which the rival fails, if there are such."""
        between = outward(self.before if self.is_at_start else self.after, self.is_at_start)
        if self.is_at_start != rival.is_at_start or rival.old[: len(between)] != between:
            return None
        if any(part.width is None for part in between):
            return None
        way = 1 if self.is_at_start else -1
        asked = past(rival.old[len(between) :], text_of(self.underlying)[::way])
        own = self.old[len(between) + (self.underlying != NO_LETTERS) :]
        is_implied = any(set(half) <= set(own) for half in asked)
        unsaid = [test for test in rival.conditions if test not in self.conditions]
        if is_implied and len(unsaid) == 1:
            return (StemTest((opposite(unsaid[0]),)),)
        if unsaid or () in asked:
            return None
        return tuple(looking(half, self.is_at_start, negated=True) for half in asked)

    def is_hidden_from(self, test: Edit) -> bool:
        """Does the test say the same of the host before this change and after it?

        Harmony looks past consonants, so it finds the same in *kitap* and in *kitab*.
        """
        if self.is_test or not test.old:
            return True
        between = self.before if self.is_at_start else self.after
        if between:
            return False
        way = 1 if self.is_at_start else -1
        old, new = (text_of(letters)[::way] for letters in (self.underlying, self.surface))
        return set(past(test.old, old)) == set(past(test.old, new))

    def covers(self, other: Edit) -> bool:
        """True only if it fits wherever the other does."""
        if self.edge != other.edge or not set(self.conditions) <= set(other.conditions):
            return False
        return implies(other.old, self.old)

    def may_fit_with(self, other: Edit) -> bool:
        if contradict(self.conditions + other.conditions):
            return False
        return self.is_at_start != other.is_at_start or may_both_fit(self.old, other.old)


class Step(NamedTuple):
    """One change of the host: one of ``taken`` applies, or with ``may_pass`` no edit fits."""

    edits: tuple[Edit, ...]
    taken: tuple[Edit, ...]
    may_pass: bool
    is_ordered: bool = True

    def rivals(self, edit: Edit) -> list[Edit]:
        """Those that would have applied in its place, had they fitted."""
        earlier = self.edits[: self.edits.index(edit)] if self.is_ordered else ()
        return [other for other in earlier if other.may_fit_with(edit)]

    def as_tests(self) -> Half | None:
        """As constituents that take nothing, if it changes nothing and is no choice among cases."""
        tests: list[Constituent] = []
        barred = list(self.edits)
        if self.taken:
            edit, *others = self.taken
            if others or self.may_pass or not edit.is_test:
                return None
            tests += (*edit.before, *edit.after)
            if edit.conditions:
                tests.append(StemTest(edit.conditions))
            barred = self.rivals(edit)
        for other in barred:
            if other.old and not other.conditions:
                tests.append(looking(other.old, other.is_at_start, negated=True))
            elif not other.old and len(other.conditions) == 1:
                tests.append(StemTest((opposite(other.conditions[0]),)))
            else:
                return None
        return tuple(tests)


class Outcome(NamedTuple):
    letters: str
    steps: tuple[Step, ...]
    known: tuple[Edit, ...] = ()
    """The tests that the host has passed since it last changed."""


class Joints:
    """The changes of ``[SOUNDS]``, at the joint of a prefix or at that of a suffix."""

    def __init__(self, is_prefix: bool) -> None:
        self.is_prefix = is_prefix
        self.in_host = "right" if is_prefix else "left"
        self._edit = cache(self._edit_of)
        self._asked_of_affix = cache(self._asked_of_affix_by)
        self._affix_after = cache(self._affix_after_line)
        self._fits = cache(fits)
        self._may_both_fit = cache(Edit.may_fit_with)

    def may_touch(self, row: Row, changes: list[list[Line]]) -> bool:
        """False if the first letters of its shape rule out every line."""
        asked = {self._asked_of_affix(line) for lines in changes for line in lines}
        if not asked:
            return False
        shape = row.shape
        if row.kept:  # only the letters that are written out are known
            own = shape[: -row.kept] if self.is_prefix else shape[row.kept :]
            shape = tuple(part if isinstance(part, Letters) else Gap() for part in own)
        taken = {_taking(variant.left, self.is_prefix) for variant in variants(shape)}
        return any(may_both_fit(own, half) for own in taken for half in asked)

    def outcomes(self, start: Outcome, changes: list[list[Line]]) -> list[Outcome]:
        outcomes = [start]
        for lines in changes:
            outcomes = [new for old in outcomes for new in self._after(old, lines)]
        return outcomes

    def _after(self, old: Outcome, lines: list[Line]) -> Iterator[Outcome]:
        limits.spend(steps=_OUTCOME + len(lines) * (1 + len(old.known)))
        edits: list[Edit] = []
        may_pass = True
        for line in lines:
            edit = self._edit(line)
            letters = self._affix_after(line, old.letters)
            if letters is None or not all(self._may_both_fit(edit, own) for own in old.known):
                continue
            edits.append(edit)
            if line.where != self.in_host:
                step = Step(tuple(edits), (edit,), may_pass=False)
                yield Outcome(letters, (*old.steps, step), (*old.known, edit))
            if not edit.old and not edit.conditions:
                may_pass = False
                break
        taken = tuple(edit for edit in edits if self._is_in_host(edit))
        if not edits:
            yield old
        elif taken or may_pass:
            step = Step(tuple(edits), taken, may_pass)
            yield Outcome(old.letters, (*old.steps, step), () if taken else old.known)

    def _is_in_host(self, edit: Edit) -> bool:
        return isinstance(edit.origin, Line) and edit.origin.where == self.in_host

    def _edit_of(self, line: Line) -> Edit:
        if line.where == self.in_host:
            return Edit.of(line, self.is_prefix).sparing_a_letter()
        return Edit.testing(line, self.is_prefix, line.across, line.conditions)

    def _asked_of_affix_by(self, line: Line) -> Half:
        if line.where == self.in_host:
            return outward(line.across, not self.is_prefix)
        return Edit.of(line, not self.is_prefix).old

    def _affix_after_line(self, line: Line, letters: str) -> str | None:
        """None if the line does not fit these letters of an affix."""
        way = -1 if self.is_prefix else 1
        if not self._fits(self._asked_of_affix(line), letters[::way]):
            return None
        if line.where == self.in_host:
            return letters
        between = outward(line.after if self.is_prefix else line.before, not self.is_prefix)
        rest = self._asked_of_affix(line)[len(between) :]
        inward = letters[::way]
        for start in range(len(letters) + 1):
            if fits((*between, Edge("$$")), inward[:start]) and fits(rest, inward[start:]):
                end = start + len(text_of(line.underlying))
                return (inward[:start] + text_of(line.surface)[::way] + inward[end:])[::way]
        return None


def _taking(shape: Half, is_prefix: bool) -> Half:
    """The constituents that take letters, from the joint outward."""
    return outward(tuple(part for part in shape if part.width != 0), not is_prefix)

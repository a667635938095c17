"""A left half as an acceptor of whole workspaces, with a bound around each piece of the match.

``(CON "ies" $>)`` accepts ``t|r|ies|``. Contexts and edges take nothing, so each is a test of
all that stands before or after one bound.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence
from functools import cache, cached_property
from itertools import product
from math import prod

from ...base.limits import SPELT_OUT
from ...model.patterns import (
    Affix,
    Constituent,
    Context,
    Edge,
    Gap,
    Half,
    Letters,
    OneOf,
    Ref,
    beside,
    original,
    resolved,
)
from ...model.variants import variants
from .. import algebra
from ..algebra import EPSILON, Builder, Fst, Symbols, composition, concatenation
from ..symbols import BOUND

Cells = tuple[tuple[int, ...], ...]
"""For each element that a constituent takes, the labels that it may have."""
Choice = Mapping[int, tuple[int, ...]]
"""The labels that some constituents have matched, by their numbers."""


class CopyError(Exception):
    """A pattern would have to remember more than a transducer can."""


def takes_nothing(part: Constituent) -> bool:
    return part.width == 0


def repeated_in(left: Half) -> set[int]:
    """The numbers of the constituents that must match twice."""
    return {original(part.number, left) for part in left if isinstance(part, Ref)}


class Patterns:
    """For workspaces of these letters and affixes."""

    def __init__(self, symbols: Symbols, letters: Collection[str], affixes: Collection[Affix]):
        self.symbols = symbols
        self.letters = symbols.labels(letters)
        self.affixes = symbols.labels(affixes)
        self.elements = self.letters + self.affixes
        self.bound = symbols.label(BOUND)
        self.anything = algebra.any_of(self.elements)
        any_affixes = algebra.any_of(self.affixes)
        in_order = concatenation(any_affixes, algebra.any_of(self.letters), any_affixes)
        self.well_formed = algebra.minimal_acceptor(in_order)
        """The workspaces that have no affix among their letters."""
        seen = [*letters, *(affix.plain for affix in affixes)]
        self._seen = dict(zip(self.elements, seen, strict=True))
        """Each element as a pattern sees it."""
        self._side = cache(self._side_of)
        self._taken = cache(self._taken_by)
        self.preferred = cache(self._preferred)

    def _preferred(self, left: Half) -> Fst:
        """The one match that counts: the leftmost, with each ``$`` as short as it can be."""
        matches = self.matches(left)
        return algebra.difference(matches, algebra.outputs(composition(matches, self._later)))

    def holding(self, pattern: Half) -> Fst:
        """The workspaces in which a pattern with choices matches somewhere."""
        matches = (self.matches(variant.left) for variant in variants(pattern))
        return self.unbounded(algebra.union(matches))

    def holding_at_bound(self, pattern: Half) -> Fst:
        """The same, with one bound, where the match begins."""
        matches = algebra.union(self.matches(variant.left) for variant in variants(pattern))
        later_bounds = algebra.one_pair_of([(self.bound, EPSILON)])
        rest = algebra.repeated(algebra.union([self.anything, later_bounds]))
        first_only = concatenation(self.anything, algebra.string(self.bound), rest)
        return algebra.minimal_acceptor(algebra.outputs(composition(matches, first_only)))

    def unbounded(self, matches: Fst) -> Fst:
        erased = {self.bound: EPSILON}
        return algebra.minimal_acceptor(algebra.relabelled(matches, erased, erased))

    def matches(self, left: Half, at_start: bool = False) -> Fst:
        before = algebra.string() if at_start else self.anything
        spans = (self._span(left, choice) for choice in self.choices(left, repeated_in(left)))
        span = algebra.minimal_acceptor(algebra.union(spans))
        found = concatenation(before, span, self.anything).rmepsilon()
        for test in self._tests(left):
            found = composition(found, test)
        return algebra.minimal_acceptor(found)

    def choices(self, left: Half, numbers: Collection[int]) -> Iterator[Choice]:
        """Every way in which these constituents can match."""
        cells = self.remembered(left, numbers)
        for strings in product(*(product(*its_cells) for its_cells in cells.values())):
            yield dict(zip(cells, strings, strict=True))

    def remembered(self, left: Half, numbers: Collection[int]) -> dict[int, Cells]:
        """The cells of constituents that are to be spelt out."""
        if any(resolved(left[number - 1], left).width is None for number in numbers):
            raise CopyError("repeats or moves a stretch of any length, which is not regular")
        cells = {number: self.cells(left[number - 1], left) for number in sorted(numbers)}
        every_cell = [cell for its_cells in cells.values() for cell in its_cells]
        if prod(map(len, every_cell)) > SPELT_OUT:
            raise CopyError(f"repeats or moves one of more than {SPELT_OUT:,} strings")
        return cells

    def cells(self, part: Constituent, left: Half) -> Cells:
        """For ``$`` and ``$MANY``, the one cell that is repeated."""
        part = resolved(part, left)
        if isinstance(part, Letters):
            return tuple((label,) for label in self.symbols.labels(part.text))
        return tuple(map(self._taken, (part.repeated,) if part.repeated else part.required))

    def _taken_by(self, choice: OneOf) -> tuple[int, ...]:
        return tuple(label for label, seen in self._seen.items() if choice.takes(seen))

    def _span(self, left: Half, choice: Choice) -> Fst:
        """From the first bound to the last."""
        builder = Builder()
        builder.keep(0, [self.bound], 1)
        state = 1
        for number, part in enumerate(left, 1):
            if takes_nothing(resolved(part, left)):
                continue
            cells = self.cells(part, left)
            if chosen := choice.get(original(number, left)):
                cells = tuple(map(self._alike, chosen))
            if not isinstance(part, Gap):
                for cell in cells:
                    builder.keep(state, cell, state + 1)
                    state += 1
            if part.repeated:
                builder.keep(state, cells[0], state)
            builder.keep(state, [self.bound], state + 1)
            state += 1
        builder.final(state)
        return builder.fst

    def _alike(self, label: int) -> tuple[int, ...]:
        """An affix is the same one, whatever its tests."""
        return self._taken(OneOf(frozenset([self._seen[label]])))

    # ---- What takes nothing ---------------------------------------------------------------------

    def _tests(self, left: Half) -> Iterator[Fst]:
        bounds_before = 0
        bounds_after = sum(not takes_nothing(resolved(part, left)) for part in left)
        for part in (*left, *_greed(left)):
            if not takes_nothing(resolved(part, left)):
                bounds_before += 1
                bounds_after -= 1
            for context in _contexts(part):
                yield self._side(context, bounds_before, bounds_after)

    def _side_of(self, context: Context, bounds_before: int, bounds_after: int) -> Fst:
        """The matches in which a context holds at the bound that has so many on each side."""
        found = (self.matches(half, at_start=True) for half in context.outward)
        side = self.unbounded(algebra.union(found))
        if context.negated:
            side = algebra.difference(self.anything, side)
        if not context.ahead:
            side = algebra.reversal(side)
        side = algebra.ignoring(side, self.bound)
        before = self._with_bounds(bounds_before)
        after = self._with_bounds(bounds_after)
        if context.ahead:
            after = composition(after, side)
        else:
            before = composition(before, side)
        return algebra.minimal_acceptor(concatenation(before, algebra.string(self.bound), after))

    def _with_bounds(self, count: int) -> Fst:
        builder = Builder()
        for state in range(count + 1):
            builder.keep(state, self.elements, state)
        for state in range(count):
            builder.keep(state, [self.bound], state + 1)
        builder.final(count)
        return builder.fst

    @cached_property
    def _later(self) -> Fst:
        """From a match to those tried after it: their first bound to differ comes later."""
        builder = Builder("alike")
        builder.keep("alike", [*self.elements, self.bound], "alike")
        builder.arc("alike", self.bound, EPSILON, "parting")
        builder.arc("parting", self.bound, EPSILON, "parting")
        builder.keep("parting", self.elements, "apart")
        builder.keep("apart", self.elements, "apart")
        builder.arc("apart", self.bound, EPSILON, "apart")
        builder.arc("apart", EPSILON, self.bound, "apart")
        builder.final("apart")
        return builder.fst


def _contexts(part: Constituent) -> Sequence[Context]:
    if isinstance(part, Edge):
        return part.contexts
    return [part] if isinstance(part, Context) else []


def _greed(left: Half) -> Half:
    """At the end of a left half, ``$`` and ``$MANY`` take all that they can."""
    repeated = left[-1].repeated if left else None
    return (beside(repeated, ahead=True, negated=True),) if repeated else ()

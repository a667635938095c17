"""Matching a left half against a workspace, and building the right half.

``($0 S ($NOT I O S U))`` against ``(S T A C)`` matches with the bounds ``(0, 0, 1, 2)``:
constituent *n* took the elements from bound *n - 1* to bound *n*.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from functools import cached_property, lru_cache

from ...base import limits
from ...base.errors import limit
from ...model.patterns import (
    Affix,
    Call,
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
    Workspace,
)
from ...model.rules import AnalysisRule, Rule
from ...model.variants import Variant

Bounds = tuple[int, ...]


class Budget:
    """The work that is left for one stage of one word."""

    __slots__ = ("attempts", "steps")

    def __init__(self) -> None:
        self.steps = limits.STEPS
        self.attempts = limits.MATCH_STEPS

    def step(self, rule: Rule) -> None:
        self.steps -= 1
        if self.steps < 0:
            message = f"{rule.title} was still applying after {limits.STEPS:,} steps"
            raise limit(message, rule.pos, "look for a loop, or for forks that multiply")

    def attempt(self, rule: Rule) -> None:
        self.attempts -= 1
        if self.attempts < 0:
            message = f"{rule.title} tried more than {limits.MATCH_STEPS:,} ways to match"
            raise limit(message, rule.pos, "use fewer $ that numbers refer back to")


def plain(workspace: Workspace) -> Workspace:
    """The workspace as patterns see it: affixes without their conditions."""
    return tuple(
        [element.plain if isinstance(element, Affix) else element for element in workspace]
    )


def edges(symbol: str, view: Workspace) -> list[int]:
    if symbol in ("$0", "$$"):
        return [0 if symbol == "$0" else len(view)]
    letters = [False, *[len(element) == 1 for element in view], False]
    wanted = symbol == "$>"
    return [at for at in range(len(view) + 1) if letters[at] == wanted != letters[at + 1]]


def at_edge(symbol: str, view: Workspace, at: int) -> bool:
    if symbol in ("$0", "$$"):
        return at == (0 if symbol == "$0" else len(view))
    before = at > 0 and len(view[at - 1]) == 1
    after = at < len(view) and len(view[at]) == 1
    return (before, after) == ((False, True) if symbol == "$<" else (True, False))


class Pattern:
    """One variant of a rule."""

    def __init__(self, variant: Variant, rule: Rule) -> None:
        self.variant = variant
        self.left, self.right, self.conditions, self.numbers = variant
        self.rule = rule
        self.is_reversed = isinstance(rule, AnalysisRule) and rule.reverse
        self.way = -1 if self.is_reversed else 1

    @cached_property
    def referred(self) -> list[int]:
        return sorted({part.number for part in self.left if isinstance(part, Ref)})

    @cached_property
    def open_ended(self) -> int:
        return self.variant.open_stretches

    @cached_property
    def needs(self) -> frozenset[str]:
        return frozenset().union(*(part.letters for part in self.left if isinstance(part, Letters)))

    @cached_property
    def first_edge(self) -> tuple[str, int] | None:
        """An edge that every match has so many elements from its start."""
        distance = 0
        for part in self.left:
            if isinstance(part, Edge):
                return part.symbol, distance
            if part.width is None:
                break
            distance += part.width
        return None

    @cached_property
    def contexts(self) -> dict[int, Callable[[Workspace], bool]]:
        return {
            id(part): _context(part, self.rule) for part in self.left if isinstance(part, Context)
        }

    def apply(self, workspace: Workspace, view: Workspace, budget: Budget) -> Workspace | None:
        """The workspace after one rewriting, at the leftmost match; None if there is none."""
        way = self.way
        for bounds in self.matches(view[::way], budget):
            return rewrite(workspace[::way], bounds, self.right)[::way]
        return None

    def matches(self, view: Workspace, budget: Budget, at: int | None = None) -> Iterator[Bounds]:
        """Every match, leftmost first, with each ``$`` as short as it can be first.

        A state that has led nowhere is never entered again, which keeps many ``$`` polynomial.
        """
        if not self.needs.issubset(view):
            return
        left = self.left
        dead: set[object] = set()

        def extend(bounds: Bounds) -> Iterator[Bounds]:
            done = len(bounds) - 1
            if done == len(left):
                yield bounds
                return
            if self.open_ended > 1:
                budget.attempt(self.rule)
            state: object = None
            if self.open_ended:
                held = [
                    view[bounds[number - 1] : bounds[number]]
                    for number in self.referred
                    if number <= done
                ]
                if (state := (done, bounds[-1], *held)) in dead:
                    return
            matched = False
            for end in self.ends(left[done], view, bounds, done == len(left) - 1):
                for match in extend((*bounds, end)):
                    matched = True
                    yield match
            if not matched:
                dead.add(state)

        for start in self._starts(view) if at is None else (at,):
            yield from extend((start,))

    def _starts(self, view: Workspace) -> Iterable[int]:
        """The places worth trying, judging by an edge or by the first constituent."""
        if self.first_edge:
            symbol, offset = self.first_edge
            return [at - offset for at in edges(symbol, view) if at >= offset]
        first = self.left[0] if self.left else None
        if isinstance(first, Letters):
            return [at for at, element in enumerate(view) if element == first.text[0]]
        if isinstance(first, OneOf):
            return [at for at, element in enumerate(view) if first.takes(element)]
        return range(len(view) + 1)

    def ends(self, part: Constituent, view: Workspace, bounds: Bounds, last: bool) -> Iterable[int]:
        """Where a constituent can end, in order of preference, if it starts at the last bound."""
        at = end = bounds[-1]
        match part:
            case Letters():
                end += len(part.text)
                fits = view[at:end] == tuple(part.text)
            case OneOf():
                end += 1
                fits = at < len(view) and part.takes(view[at])
            case Edge():
                fits = at_edge(part.symbol, view, at)
            case Context():
                fits = self.contexts[id(part)](view[at:] if part.ahead else view[:at][::-1])
            case Count():
                end += part.number
                fits = end <= len(view)
            case Ref():
                again = view[bounds[part.number - 1] : bounds[part.number]]
                end += len(again)
                fits = view[at:end] == again
            case Gap():
                return (len(view),) if last else range(at, len(view) + 1)
            case Many():
                while end < len(view) and part.element.takes(view[end]):
                    end += 1
                return range(at + 1, end + 1)[-1:] if last else range(at + 1, end + 1)
            case Call():
                taken = self._call(part, view[at:])
                return () if taken is None else (at + taken,)
        return (end,) if fits else ()

    def _call(self, call: Call, rest: Workspace) -> int | None:
        try:
            taken = call.function(rest, *call.arguments)
        except Exception as fault:
            raise limit(f"the function {call.name} failed: {fault!r}", call.pos) from fault
        if taken is not None and (type(taken) is not int or not 0 <= taken <= len(rest)):
            hint = f"it must return None or a number from 0 to {len(rest)}"
            raise limit(f"the function {call.name} returned {taken!r}", call.pos, hint)
        return taken


@lru_cache(limits.REMEMBERED)
def _context(part: Context, rule: Rule) -> Callable[[Workspace], bool]:
    """The test of what lies on one side, read outward. The variants of a rule share it."""
    patterns = [Pattern(Variant(half, (), (), ()), rule) for half in part.outward]
    return lru_cache(4096)(
        lambda side: (
            any(any(pattern.matches(side, Budget(), 0)) for pattern in patterns) != part.negated
        )
    )


def rewrite(workspace: Workspace, bounds: Bounds, right: Half) -> Workspace:
    """Put the right half in the place of the match. Elements outside it stay."""
    new = list(workspace[: bounds[0]])
    for part in right:
        match part:
            case Ref():
                new += workspace[bounds[part.number - 1] : bounds[part.number]]
            case Letters():
                new += part.text
            case Insert():
                new.append(part.affix)
    return (*new, *workspace[bounds[-1] :])

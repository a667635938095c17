"""How near a pattern came to matching: the constituents that failed, and what they met."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from ...model.patterns import Constituent, Edge, Letters, OneOf, Workspace, show_element
from .match import Bounds, Pattern


class Fault(NamedTuple):
    number: int
    constituent: Constituent
    met: Workspace

    def __str__(self) -> str:
        met = (
            " ".join(e if len(e) > 1 else show_element(e) for e in self.met)
            or "the edge of the word"
        )
        return f"constituent {self.number}, {self.constituent}, met {met}"


class Miss(NamedTuple):
    """The bounds that the pattern would have had, if its faults were forgiven."""

    bounds: Bounds
    faults: tuple[Fault, ...]

    def __str__(self) -> str:
        return str(self.faults[0]) if self.faults else "the rule is switched off"


def near_misses(pattern: Pattern, view: Workspace, forgiven: int) -> Iterator[Miss]:
    """Each way to match, or to begin to, with up to ``forgiven`` failing constituents."""
    left, seen = pattern.left, set[tuple[int, int, int, int]]()
    waiting = [Miss((start,), ()) for start in range(len(view), -1, -1)]
    while waiting and len(seen) < 20_000:
        bounds, faults = waiting.pop()
        done, at = len(bounds) - 1, bounds[-1]
        if (state := (bounds[0] if not pattern.open_ended else 0, done, at, len(faults))) in seen:
            continue
        seen.add(state)
        if done == len(left) or len(faults) > forgiven:
            yield Miss(bounds, faults)
            continue
        part = left[done]
        ends = list(pattern.ends(part, view, bounds, done == len(left) - 1))
        waiting += (Miss((*bounds, end), faults) for end in reversed(ends))
        if not ends:
            width = 1 if part.width is None else part.width
            fault = Fault(done + 1, part, view[at : at + max(width, 1)])
            waiting.append(Miss((*bounds, min(at + width, len(view))), (*faults, fault)))


def merit(pattern: Pattern, miss: Miss) -> tuple[int, int, int]:
    """Higher is nearer: edges in place, few faults, and much that matched by name."""
    failed = {fault.number for fault in miss.faults}
    named = sum(
        part.width
        for number, part in enumerate(pattern.left[: len(miss.bounds) - 1], 1)
        if number not in failed and isinstance(part, Letters | OneOf)
    )
    adrift = sum(isinstance(fault.constituent, Edge) for fault in miss.faults)
    return -adrift, -len(failed), named


def nearest_miss(pattern: Pattern, view: Workspace) -> Miss:
    misses = near_misses(pattern, view, len(pattern.left))

    def nearness(miss: Miss) -> tuple[int, ...]:
        """A rule is about its affix, so a miss that finds the affix is nearer than any other."""
        choices = (f.constituent for f in miss.faults if isinstance(f.constituent, OneOf))
        astray = sum(any(len(member) > 1 for member in each.members) for each in choices)
        return -astray, *merit(pattern, miss), miss.faults[0].number if miss.faults else 0

    return max(misses, key=nearness, default=Miss((), ()))

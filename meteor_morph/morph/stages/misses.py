"""How near a pattern came to matching: the constituents that failed, and what they met.

``(($OR L M N) 1 (D))`` misses *stopp* and (D) by one constituent, which met P.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from ...base.alphabet import Alphabet
from ...base.text import told_apart
from ...model.patterns import (
    Constituent,
    Context,
    Edge,
    Letters,
    Many,
    OneOf,
    Workspace,
    show_element,
)
from .match import Bounds, Pattern


class Fault(NamedTuple):
    place: int
    number: int
    """As the rule is written, where one constituent may stand for several of a variant."""
    constituent: Constituent
    met: Workspace


class Miss(NamedTuple):
    """The bounds that the pattern would have had, if its faults were forgiven."""

    bounds: Bounds
    faults: tuple[Fault, ...]

    def told(self, alphabet: Alphabet) -> str:
        if not self.faults:
            return "the rule is switched off"
        _, number, constituent, met = self.faults[0]
        scripts = told_apart(_letters_wanted(constituent), met)
        if isinstance(constituent, Context):
            return f"constituent {number} needs {constituent}{scripts}"
        shown = " ".join(
            element if len(element) > 1 else show_element(element, alphabet) for element in met
        )
        return (
            f"constituent {number}, {constituent}, met {shown or 'the edge of the word'}{scripts}"
        )


def _letters_wanted(part: Constituent) -> set[str]:
    if isinstance(part, Letters):
        return set(part.text)
    if isinstance(part, Many):
        return _letters_wanted(part.element)
    if isinstance(part, OneOf) and not part.negated:
        return set(part.members)
    if isinstance(part, Context) and not part.negated:
        inner = (constituent for half in part.alternatives for constituent in half)
        return {letter for constituent in inner for letter in _letters_wanted(constituent)}
    return set()


def near_misses(pattern: Pattern, view: Workspace, forgiven: int) -> Iterator[Miss]:
    """Each way to match, or to begin to, with up to ``forgiven`` failing constituents."""
    left = pattern.left
    seen: set[tuple[int, int, int, int]] = set()
    waiting = [Miss((start,), ()) for start in range(len(view), -1, -1)]
    while waiting and len(seen) < 20_000:
        bounds, faults = waiting.pop()
        done = len(bounds) - 1
        at = bounds[-1]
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
            fault = Fault(done + 1, pattern.numbers[done], part, _met(part, view, at, width))
            waiting.append(Miss((*bounds, min(at + width, len(view))), (*faults, fault)))


def _met(part: Constituent, view: Workspace, at: int, width: int) -> Workspace:
    """A context takes nothing, and meets all that lies on its side."""
    if isinstance(part, Context):
        return view[at:] if part.ahead else view[:at]
    return view[at : at + max(width, 1)]


def merit(pattern: Pattern, miss: Miss) -> tuple[int, int, int]:
    """Higher is nearer: edges in place, few faults, and much that matched by name."""
    failed = {fault.place for fault in miss.faults}
    named = sum(
        part.width
        for number, part in enumerate(pattern.left[: len(miss.bounds) - 1], 1)
        if number not in failed and isinstance(part, Letters | OneOf)
    )
    adrift = sum(isinstance(fault.constituent, Edge) for fault in miss.faults)
    return -adrift, -len(failed), named


def nearest_miss(patterns: list[Pattern], view: Workspace) -> Miss:
    def nearness(pattern: Pattern, miss: Miss) -> tuple[int, ...]:
        """A rule is about its affix, so a miss that finds the affix is nearer than any other."""
        choices = (
            fault.constituent for fault in miss.faults if isinstance(fault.constituent, OneOf)
        )
        astray = sum(any(len(member) > 1 for member in test.members) for test in choices)
        return -astray, *merit(pattern, miss), miss.faults[0].place if miss.faults else 0

    misses = (
        (pattern, miss)
        for pattern in patterns
        for miss in near_misses(pattern, view[:: pattern.way], len(pattern.left))
    )
    return max(misses, key=lambda pair: nearness(*pair), default=(None, Miss((), ())))[1]

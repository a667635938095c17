"""A rule with choices stands for one plain rule for each way to choose.

``(($OPT Y) A $>) (2 (DAT))`` has the variants ``(Y A $>) (2 (DAT))`` and ``(A $>) (1 (DAT))``. The
matcher, the compiler and the generator know only variants.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import product
from math import prod
from typing import NamedTuple

from .categories import Condition
from .patterns import Alternation, Constituent, Half, Ref, StemTest


class Variant(NamedTuple):
    left: Half
    right: Half
    conditions: tuple[Condition, ...]
    """What its ``$STEM`` tests ask."""
    numbers: tuple[int, ...]
    """For each constituent, the number of the one that the rule has in its place."""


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
            own_count = sum(map(ways, part.alternatives))
            own_constituents = sum(map(written_out, part.alternatives))
        else:
            own_count = 1
            own_constituents = part.size
        constituents = constituents * own_count + own_constituents * count
        count *= own_count
    return constituents

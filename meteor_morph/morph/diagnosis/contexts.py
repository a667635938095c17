"""Whether the contexts of a shape, or of a line of a ``$CHANGE``, can hold in any word.

When *lar* is joined to *kitap*, its shape sees ``K I T A P L A R (ACC)``: an affix that comes later
is still a name. So ``("lar" ($AHEAD VOWEL))`` never fits, and nor does ``(($BEHIND (PL)) ı)``.

Every half is read from the edge of the letters inward. The first letter there has the place 0, and
the next affix the place -1. What lies beyond a run of no fixed length is taken to fit.
"""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator
from itertools import product
from typing import NamedTuple

from ...base import limits
from ...model.grammar.outward import outward
from ...model.grammar.parts import Line, Row
from ...model.patterns import ANY_LETTER, Context, Edge, Half, OneOf, beside, plain_affix
from ...model.variants import variants

_NOTHING = ""
"""What stands beyond the edge of the word."""
_OTHER_LETTER = "\0"
_OTHER_AFFIX = "($OTHER)"
_CONTRADICTION = "its contexts contradict each other, or its letters"


class _Demand(NamedTuple):
    """The element at this place must pass the test, or must fail it."""

    place: int
    test: OneOf
    must_pass: bool = True

    def is_met_by(self, element: str) -> bool:
        return (element != _NOTHING and self.test.takes(element)) == self.must_pass


def fault_of_shape(row: Row, is_prefix: bool, later_affixes: Collection[str]) -> str:
    """Why it never fits. Empty if it may."""
    host = () if row.kept else (beside(ANY_LETTER, ahead=True),)
    halves = list(_inward(row.shape, is_prefix))
    neighbours = [_NOTHING, *map(plain_affix, later_affixes)]
    if not _may_fit(halves):
        return _CONTRADICTION
    if not _may_fit(halves, neighbours):
        return "a later affix is seen by its name alone, and none that may follow fits"
    if not _may_fit([half + host for half in halves], neighbours):
        return "it is joined to letters; to ask for an earlier affix, use $IF"
    return ""


def fault_of_line(line: Line, is_prefix: bool, affixes: Collection[str]) -> str:
    """Why it fits at none of these affixes, before the change or after it. Empty if it may."""
    halves = [
        half
        for letters in (line.underlying, line.surface)
        for half in _inward((*line.before, letters, *line.after), is_prefix)
    ]
    if not _may_fit(halves):
        return _CONTRADICTION
    if not _may_fit(halves, list(map(plain_affix, affixes))):
        return "no affix that brings it fits by its name; for an affix's letters, use [SOUNDS]"
    return ""


def _inward(half: Half, is_prefix: bool) -> Iterator[Half]:
    return (outward(variant.left, is_prefix) for variant in variants(half))


def _may_fit(halves: Iterable[Half], neighbours: list[str] | None = None) -> bool:
    """Beside one of these, or else beside anything."""
    ways = (demands for half in halves for demands in _demands(half, 0, 1))
    return any(_can_be_met(demands, neighbours) for demands in ways)


def _demands(half: Half, start: int, step: int) -> Iterator[list[_Demand]]:
    """Each way for it to match, from this boundary on. With a step of -1 it is read outward."""
    certain: list[_Demand] = []
    choices: list[list[list[_Demand]]] = []
    for part in half:
        if isinstance(part, Edge):
            choices += (_ways_of(context, start, step) for context in part.contexts)
        elif isinstance(part, Context):
            choices.append(_ways_of(part, start, step))
        for test in part.required:
            certain.append(_Demand(min(start, start + step), test))
            start += step
        if part.width is None:
            break
    for chosen in product(*choices):
        demands = certain + [demand for way in chosen for demand in way]
        limits.spend(steps=1 + len(demands))
        yield demands


def _ways_of(context: Context, start: int, step: int) -> list[list[_Demand]]:
    if not context.ahead:
        step = -step
    if not context.negated:
        return [way for half in context.outward for way in _demands(half, start, step)]
    if context.nearest and context.is_decided_by_nearest:
        return [[_Demand(min(start, start + step), context.nearest, must_pass=False)]]
    return [[]]


def _can_be_met(demands: list[_Demand], neighbours: list[str] | None) -> bool:
    by_place: dict[int, list[_Demand]] = {}
    for demand in demands:
        by_place.setdefault(demand.place, []).append(demand)
    for place, at_place in by_place.items():
        elements = {_NOTHING, _OTHER_LETTER, _OTHER_AFFIX}
        elements.update(member for demand in at_place for member in demand.test.members)
        if neighbours is not None and place == -1:
            elements = set(neighbours)
        elif neighbours is not None and place < -1:
            elements = {element for element in elements if len(element) != 1}
        for demand in at_place:
            elements = set(filter(demand.is_met_by, elements))
        if not elements:
            return False
    return True

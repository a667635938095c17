"""Making the runs fewer and smaller, before each meets the large transducer of all that follows it.

The sound changes of a row are a chain of small runs, which may as well be one. And the rules for a
clitic, which comes off first, need no arcs for the affixes that come off later.
"""

from __future__ import annotations

from collections import defaultdict

from .. import algebra
from ..algebra import Fst, composition, concatenation
from .marks import Marks
from .patterns import Patterns

Runs = dict[int, dict[int, Fst]]
"""For the first rule of each run that can be reached, the transducer to each place."""


def joined(runs: Runs) -> Runs:
    """A run that only one earlier run leads to becomes a part of that one."""
    sources = defaultdict(list)
    for start, steps in runs.items():
        for place in steps:
            sources[place].append(start)
    inner = {start for start in runs if len(sources[start]) == 1 and sources[start][0] < start}
    return {start: _steps_through(start, inner, runs) for start in runs if start not in inner}


def _steps_through(start: int, inner: set[int], runs: Runs) -> dict[int, Fst]:
    exits = defaultdict(list)
    waiting = list(runs[start].items())
    for place, way in waiting:
        if place not in inner:
            exits[place].append(way)
            continue
        for onward, step in runs[place].items():
            longer = algebra.minimal(composition(way, step))
            if not algebra.is_empty(longer):
                waiting.append((onward, longer))
    return {place: algebra.minimal(algebra.union(ways)) for place, ways in exits.items()}


def narrowed(runs: Runs, patterns: Patterns, marks: Marks) -> Runs:
    """Each run reads only the affixes that can have come off before it."""
    affixes = set(patterns.affixes)
    any_marks = marks.any_two
    arriving: dict[int, set[int]] = {0: set()}
    narrow: Runs = {}
    waiting = {0} & runs.keys()
    while waiting:
        start = min(waiting)
        waiting.remove(start)
        elements = algebra.any_of([*patterns.letters, *sorted(arriving[start])])
        workspaces = concatenation(elements, any_marks).rmepsilon()
        steps = {place: composition(workspaces, step) for place, step in runs[start].items()}
        narrow[start] = {place: step for place, step in steps.items() if not algebra.is_empty(step)}
        for place in narrow[start].keys() & runs.keys():
            leaving = algebra.written(steps[place]) & affixes
            if place not in arriving or not leaving <= arriving[place]:
                arriving.setdefault(place, set()).update(leaving)
                waiting.add(place)
    return narrow

"""The paths of a transducer that have some letters on one side.

They are walked depth first. If that meets a cycle or takes long, the steps that lead to no end are
taken out, and the walk starts again. So dead ends cannot multiply, and a cycle matters only if an
answer goes through it.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple, NoReturn, TypeVar

from ..base import limits
from ..model.transducer import EPSILON, IDENTITY, UNKNOWN, Arc
from .letters import END
from .sides import START, Place, Side

Path = tuple[str, str, float]
"""The analysis with its tags marked, the word, and the weight. Bare tuples are the quickest."""
_Step = tuple[Place, bool, str, str, float]
"""Its target, whether it ends a letter, and what it adds to a path."""
_Node = tuple[Place, int]
"""A place, after so many letters."""
_Graph = dict[_Node, list[_Step]]
_Letter = TypeVar("_Letter")

_BATCH = 2_000
"""Work is counted so many steps at a time. A walk that needs more than one batch is long."""
_LONGEST_RUN = 20
"""Of arcs that are made one step."""
ANY = "?"
"""What is written for an unknown symbol, as in foma."""


class Progress(NamedTuple):
    """How far some letters can be read."""

    letters: int
    states: set[int]


class _LongWalkError(Exception):
    pass


class Search:
    def __init__(self, side: Side) -> None:
        self.side = side
        self._steps = lru_cache(limits.REMEMBERED)(self._new_steps)

    def paths(self, letters: Sequence[str], on_cycle: Callable[[], None]) -> Iterator[Path]:
        """In the order of the arcs. The letters end in ``END``, or in ``ANYWHERE``.

        No path goes round a cycle. ``on_cycle`` is called for one that would write each time.
        """
        try:
            return iter(list(_walk(letters, self._steps, _give_up, _give_up)))
        except _LongWalkError:
            return limits.within_allowance(self._useful_paths(letters, on_cycle))

    def _useful_paths(self, letters: Sequence[str], on_cycle: Callable[[], None]) -> Iterator[Path]:
        graph = self._reachable(letters)
        useful = _leading_to_an_end(graph, len(letters))

        def steps(place: Place, done: int) -> list[_Step]:
            return [own for own in graph[place, done] if (own[0], done + own[1]) in useful]

        yield from _walk(range(len(letters)), steps, on_cycle, lambda: limits.spend(steps=_BATCH))

    def progress(self, letters: Sequence[str]) -> Progress:
        graph = self._reachable([*letters, END])
        most = min(max(done for _, done in graph), len(letters))
        waiting = [place for place, done in graph if done == most]
        places = set(waiting)
        while waiting:
            limits.spend(structures=1)
            onward = {target for _, target in self.side.moves(waiting.pop(), EPSILON)} - places
            places |= onward
            waiting += onward
        return Progress(most, {place[0] for place in places})

    def _reachable(self, letters: Sequence[str]) -> _Graph:
        graph: _Graph = {}
        waiting = [(START, 0)]
        while waiting:
            place, done = node = waiting.pop()
            if node not in graph:
                limits.spend(structures=1, steps=0)
                graph[node] = self._steps(place, letters[done]) if done < len(letters) else []
                waiting += ((target, done + ends_letter) for target, ends_letter, *_ in graph[node])
        return graph

    def _new_steps(self, place: Place, letter: str) -> list[_Step]:
        """The last comes first. Arcs that leave no choice are one step, or none at a dead end."""
        steps = []
        for step in self._arcs(place, letter):
            target, ends_letter, analysis, word, weight = step
            onward = [step]
            for _ in range(_LONGEST_RUN):
                if ends_letter or len(onward := self._arcs(target, letter)) != 1:
                    break
                target, ends_letter, more_analysis, more_word, more_weight = onward[0]
                analysis += more_analysis
                word += more_word
                weight += more_weight
            if onward:
                steps.append((target, ends_letter, analysis, word, weight))
        return steps[::-1]

    def _arcs(self, place: Place, letter: str) -> list[_Step]:
        steps = []
        _, _, _, read_before = place
        for symbol, read in self.side.letters.choices(letter)[read_before].items():
            for arc, (state, settings, kept, _) in self.side.moves(place, symbol):
                steps.append(((state, settings, kept, read), not read, *self._written(arc, symbol)))
        for arc, target in self.side.moves(place, EPSILON):
            steps.append((target, False, *self._written(arc, EPSILON)))
        return steps

    def _written(self, arc: Arc, symbol: str) -> Path:
        if arc.word == IDENTITY:
            return symbol, symbol, arc.weight
        analysis = ANY if arc.analysis == UNKNOWN else self.side.transducer.marked(arc.analysis)
        return analysis, ANY if arc.word == UNKNOWN else arc.word, arc.weight


def _give_up() -> NoReturn:
    raise _LongWalkError


def _walk(
    letters: Sequence[_Letter],
    steps_at: Callable[[Place, _Letter], list[_Step]],
    on_cycle: Callable[[], None],
    on_batch: Callable[[], None],
) -> Iterator[Path]:
    """``passed`` has the places since the last letter, each with how much had been written."""
    length = len(letters)
    none_passed: dict[Place, int] = {}
    waiting = [(START, 0, "", "", 0.0, none_passed)]
    work = 0
    while waiting:
        place, done, analysis, word, weight, passed = waiting.pop()
        while done < length:  # while there is one way on, nothing need wait
            steps = steps_at(place, letters[done])
            work += len(steps)
            if len(steps) != 1 or not steps[0][1]:
                break
            place, _, tags, form, cost = steps[0]
            done += 1
            analysis += tags
            word += form
            weight += cost
            passed = none_passed
        else:
            yield analysis, word, weight
            continue
        for target, ends_letter, tags, form, cost in steps:
            if ends_letter:
                waiting.append(
                    (target, done + 1, analysis + tags, word + form, weight + cost, none_passed)
                )
                continue
            seen = {**passed, place: len(analysis) + len(word)}
            if target not in seen:
                waiting.append((target, done, analysis + tags, word + form, weight + cost, seen))
            elif tags or form or seen[target] < seen[place]:
                on_cycle()
        while work >= _BATCH:
            on_batch()
            work -= _BATCH


def _leading_to_an_end(graph: _Graph, length: int) -> set[_Node]:
    before: dict[_Node, list[_Node]] = defaultdict(list)
    for (place, done), steps in graph.items():
        for target, ends_letter, *_ in steps:
            before[target, done + ends_letter].append((place, done))
    found = set()
    waiting = [node for node in graph if node[1] == length]
    while waiting:
        node = waiting.pop()
        if node not in found:
            found.add(node)
            waiting += before[node]
    return found

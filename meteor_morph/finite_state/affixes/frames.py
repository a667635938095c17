"""The *frame* of a word: its prefixes, a place for its stem, and its suffixes, as MC accepts them.

MC works from the stem outward on both sides at once, but a transducer reads from left to right.
After some prefixes, what is left to know is which suffixes take each state of MC to the end, if the
prefixes that it has yet to meet are just those. Each such *rest* becomes one state. There are
finitely many unless the two sides must be counted against each other, as *ge-…-t* in a loop must.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from ...base.limits import LOOP_STATES
from ...model.categories import Features
from ...model.patterns import Affix
from ...model.rules import CombinationRule
from .. import algebra
from ..algebra import EPSILON, Builder, Fst, Symbols, composition
from ..omissions import NotExportedError
from ..symbols import STEM, AffixName, Sign, Tag, Value

START = Sign("start")
END = Sign("end")
_DEEPEST = 20
"""If so many prefixes still lead to a new rest, MC is taken to be counting them."""
_GROWTH = 50
"""The rests may have this many times the states of MC, or else ``LOOP_STATES``."""


@dataclass(frozen=True)
class Step:
    """Reads an affix, a kind of stem or nothing, and writes tags."""

    reads: Hashable
    writes: tuple[Tag, ...]
    then: Step | None = None


class Edge(NamedTuple):
    source: Hashable
    target: Hashable
    prefix: Step | None
    suffix: Step | None
    """From ``START`` it reads the kind of stem, and before ``END`` it writes what RD adds."""
    rule: CombinationRule | None = None


class _Inward(NamedTuple):
    """Some prefixes that MC treats alike."""

    transducer: Fst
    """From the rest before one of them to the rest after it."""
    targets: set[int]
    """The states of MC that they lead to."""
    prefixes: list[Step]


def affix_step(affix: Affix, is_prefix: bool, values: Features = ()) -> Step:
    tags = (Value(feature, value, value == affix.name, is_prefix) for feature, value in values)
    return Step(affix, (AffixName(affix.name, is_prefix), *tags))


def frames_of(edges: Iterable[Edge], symbols: Symbols, most_prefixes: int | None) -> Fst:
    """An acceptor of steps, with ``STEM`` where the lemma goes."""
    return _Rests(list(edges), symbols).frames(most_prefixes)


def unfolded(frames: Fst, symbols: Symbols, lemma_labels: list[int]) -> Fst:
    """The transducer that takes the steps, and lets any lemma through."""
    if algebra.is_empty(frames):
        return frames
    builder = Builder(frames.start())
    for state in frames.states():
        if algebra.is_final(frames, state):
            builder.final(state)
        for label, _, target in algebra.arcs(frames, state):
            step = symbols[label]
            if isinstance(step, Step):
                builder.path(state, *_sides(step, symbols), target)
            else:
                builder.path(state, [], [], (STEM, target))
                builder.path((STEM, target), [], [], target)
                builder.keep((STEM, target), lemma_labels, (STEM, target))
    return algebra.minimal(builder.fst)


def _sides(step: Step, symbols: Symbols) -> tuple[list[int], list[int]]:
    writes = symbols.labels(step.writes) or [EPSILON]
    reads = [symbols.label(step.reads)] + [EPSILON] * (len(writes) - 1)
    more_reads, more_writes = _sides(step.then, symbols) if step.then else ([], [])
    return reads + more_reads, writes + more_writes


class _Rests:
    """A rest is an acceptor of a state of MC and then the suffixes that take it to the end."""

    def __init__(self, edges: list[Edge], symbols: Symbols) -> None:
        self.symbols = symbols
        self.suffix_edges = [edge for edge in edges if not edge.prefix]
        self.prefix_edges = [edge for edge in edges if edge.prefix]
        self.budget = max(LOOP_STATES, _GROWTH * len(edges))
        suffixes = (edge.suffix for edge in edges if edge.suffix)
        self.suffix_labels = list(dict.fromkeys(symbols.labels(suffixes)))
        self.entries = list(dict.fromkeys([START, *(edge.target for edge in self.prefix_edges)]))
        self.rests: list[Fst] = []
        self._by_size: dict[int, list[int]] = defaultdict(list)

    def frames(self, most_prefixes: int | None) -> Fst:
        whole = self._suffix_paths()
        whole.final(END)
        first = algebra.minimal_acceptor(algebra.outputs(whole.fst))
        if algebra.is_empty(first):
            return first
        builder = Builder(self._number(first, 0))
        depths = {0: 0}
        inward = list(self._inward())
        for number, rest in enumerate(self.rests):
            heads = {label for label, _, _ in algebra.arcs(rest, rest.start())}
            for step_inward, targets, prefixes in inward:
                is_read = bool(prefixes[0].reads)
                if heads.isdisjoint(targets) or (is_read and depths[number] == most_prefixes):
                    continue
                inner = algebra.minimal_acceptor(algebra.outputs(composition(rest, step_inward)))
                if not algebra.is_empty(inner):
                    depth = depths[number] + is_read
                    inner_number = self._number(inner, depth)
                    depths[inner_number] = min(depth, depths.get(inner_number, depth))
                    builder.keep(number, self.symbols.labels(prefixes), inner_number)
        return self._with_suffixes(builder)

    def _with_suffixes(self, builder: Builder) -> Fst:
        """After the last prefix come the stem, and what its rest has from the start of MC on."""
        start, stem = self.symbols.labels([START, STEM])
        for number, rest in enumerate(self.rests):
            for state in rest.states():
                if algebra.is_final(rest, state):
                    builder.final((number, state))
                for label, _, target in algebra.arcs(rest, state):
                    if state != rest.start():
                        builder.keep((number, state), [label], (number, target))
                    elif label == start:
                        builder.keep(number, [stem], (number, target))
        return algebra.minimal_acceptor(builder.fst)

    def _suffix_paths(self) -> Builder:
        """Writes a state that a prefix may lead to, and then any suffixes from there on."""
        builder = Builder("before")
        for entry in self.entries:
            builder.arc("before", EPSILON, self.symbols.label(entry), entry)
        for edge in self.suffix_edges:
            builder.arc(edge.source, EPSILON, self.symbols.label(edge.suffix), edge.target)
        return builder

    def _inward(self) -> Iterator[_Inward]:
        crossings: dict[Step, set[tuple[Hashable, Hashable, Step | None]]] = defaultdict(set)
        for edge in self.prefix_edges:
            assert edge.prefix
            crossings[edge.prefix].add((edge.source, edge.target, edge.suffix))
        groups: dict[Hashable, list[Step]] = defaultdict(list)
        for prefix, its_crossings in crossings.items():
            groups[bool(prefix.reads), frozenset(its_crossings)].append(prefix)
        for prefixes in groups.values():
            builder = self._suffix_paths()
            for source, target, closing in crossings[prefixes[0]]:
                reads, writes = self.symbols.labels([target, closing or ""])
                builder.arc(source, reads, writes, "after")
            builder.keep("after", self.suffix_labels, "after")
            builder.final("after")
            targets = {self.symbols.label(target) for _, target, _ in crossings[prefixes[0]]}
            yield _Inward(builder.fst.connect().arcsort(), targets, prefixes)

    def _number(self, rest: Fst, depth: int) -> int:
        alike = self._by_size[rest.num_states()]
        for number in alike:
            if algebra.are_equal(self.rests[number], rest):
                return number
        self.budget -= rest.num_states() + len(alike)
        if self.budget < 0 or depth > _DEEPEST:
            cause = (
                "takes part in a loop that counts prefixes against suffixes, which is not regular"
            )
            raise NotExportedError(self._looping(), cause)
        alike.append(len(self.rests))
        self.rests.append(rest)
        return alike[-1]

    def _looping(self) -> list[CombinationRule]:
        """The rules for prefixes that can apply again and again."""
        onward = defaultdict(list)
        for edge in (*self.prefix_edges, *self.suffix_edges):
            onward[edge.source].append(edge.target)
        rules: dict[CombinationRule, None] = {}
        for edge in self.prefix_edges:
            if edge.rule and edge.rule not in rules and edge.source in _reach(edge.target, onward):
                rules[edge.rule] = None
        if not rules:
            raise algebra.TooLargeError
        return list(rules)


def _reach(start: Hashable, onward: dict[Hashable, list[Hashable]]) -> set[Hashable]:
    reached = {start}
    waiting = [start]
    while waiting:
        new = set(onward[waiting.pop()]) - reached
        reached |= new
        waiting += new
    return reached

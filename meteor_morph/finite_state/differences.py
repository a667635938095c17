"""The words that two transducers treat differently, as automata, so none need be listed.

Paths that both have are set aside by the algebra. A path that only one has may still say the same
as some path of the other, with its letters and tags at other places or its tags in another order.
So each is followed beside the other's paths for the same word, minding what is yet to be matched.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator
from functools import cache
from typing import NamedTuple

from . import algebra
from .algebra import EPSILON, Fst, Pairs, Symbols, composition
from .symbols import PART, AffixName, Category, Value

_LAG = 24
"""A path that is this many symbols behind or ahead is given up."""
_MOST_FOLLOWED = 3_000_000
"""Steps beside the other's paths, after which only the algebra's answer is used."""

_Lag = tuple[tuple[int, bool, tuple[int, ...]], ...]
"""For each lane: whether our path is ahead in it, and by what labels."""
_Rivals = frozenset[tuple[int, _Lag]]


class Difference(NamedTuple):
    """Minimal acceptors of words."""

    gained: Fst
    lost: Fst
    changed: Fst
    """Both accept these."""
    is_exact: bool
    """If not, some of the changed words may have the same analyses after all."""

    @property
    def words(self) -> Fst:
        return algebra.minimal_acceptor(algebra.union([self.gained, self.lost, self.changed]))

    def among(self, words: Fst) -> Difference:
        return self._each(lambda acceptor: composition(acceptor, words))

    def outside(self, words: Fst) -> Difference:
        return self._each(lambda acceptor: algebra.difference(acceptor, words))

    def _each(self, narrow: Callable[[Fst], Fst]) -> Difference:
        kinds = (self.gained, self.lost, self.changed)
        gained, lost, changed = (algebra.minimal_acceptor(narrow(acceptor)) for acceptor in kinds)
        return Difference(gained, lost, changed, self.is_exact)


def difference_of(old: Fst, new: Fst, symbols: Symbols) -> Difference:
    pairs = Pairs()
    old_paths = algebra.minimal_acceptor(pairs.encoded(old))
    new_paths = algebra.minimal_acceptor(pairs.encoded(new))
    differing = []
    is_exact = True
    for paths, other in ((old_paths, new_paths), (new_paths, old_paths)):
        alone = pairs.decoded(algebra.minimal_acceptor(algebra.difference(paths, other)))
        matching = _Matching(pairs.decoded(other), symbols)
        differing.append(matching.unmatched(alone))
        is_exact &= matching.is_exact
    words = algebra.minimal_acceptor(algebra.union(differing))
    in_old = algebra.minimal_acceptor(algebra.inputs(composition(words, old)))
    in_new = algebra.minimal_acceptor(algebra.inputs(composition(words, new)))
    gained = algebra.minimal_acceptor(algebra.difference(words, in_old))
    lost = algebra.minimal_acceptor(algebra.difference(words, in_new))
    return Difference(gained, lost, algebra.minimal_acceptor(composition(in_old, in_new)), is_exact)


def verdicts_alone(old: Fst, new: Fst) -> Difference:
    """The words that one accepts and the other does not."""
    in_old = algebra.minimal_acceptor(algebra.inputs(old))
    in_new = algebra.minimal_acceptor(algebra.inputs(new))
    gained = algebra.minimal_acceptor(algebra.difference(in_new, in_old))
    lost = algebra.minimal_acceptor(algebra.difference(in_old, in_new))
    return Difference(gained, lost, algebra.minimal_acceptor(algebra.union([])), True)


class _Matching:
    """The letters of the lemma are one lane, and the affixes on each side. Their order counts.

    Any other tag has a lane to itself, or to its feature.
    """

    def __init__(self, other: Fst, symbols: Symbols) -> None:
        self.other = other
        self.is_exact = True
        self.steps_left = _MOST_FOLLOWED
        self.silent = EPSILON, symbols.label(PART)
        lanes = Symbols()
        self.lanes = {label: lanes.label(_lane(symbol)) for symbol, label in symbols.items()}
        self._leaving = cache(self._leaving_of)
        self._onward = cache(self._onward_of)

    def unmatched(self, paths: Fst) -> Fst:
        """The words of those paths that say what no path of the other says."""
        if algebra.is_empty(paths) or algebra.is_empty(self.other):
            return algebra.inputs(paths)

        def moves(state: tuple[int, _Rivals]) -> Iterator[tuple[int, int, tuple[int, _Rivals]]]:
            current, rivals = state
            for reads, writes, target in algebra.arcs(paths, current):
                yield reads, reads, (target, self._onward(rivals, reads, writes))

        def is_final(state: tuple[int, _Rivals]) -> bool:
            current, rivals = state
            even = (rival for rival, lag in rivals if not lag)
            is_matched = any(algebra.is_final(self.other, rival) for rival in even)
            return algebra.is_final(paths, current) and not is_matched

        try:
            start = (paths.start(), self._closure({(self.other.start(), ())}))
            return algebra.explored(start, moves, is_final).connect()
        except algebra.TooLargeError:
            self.is_exact = False
            return algebra.inputs(paths)

    def _leaving_of(self, state: int) -> dict[int, list[tuple[int, int]]]:
        leaving: dict[int, list[tuple[int, int]]] = {}
        for reads, writes, target in algebra.arcs(self.other, state):
            leaving.setdefault(reads, []).append((writes, target))
        return leaving

    def _onward_of(self, rivals: _Rivals, reads: int, writes: int) -> _Rivals:
        found = set()
        for state, old_lag in rivals:
            lag = self._after(old_lag, writes, is_ours=True)
            if lag is not None and reads == EPSILON:
                found.add((state, lag))
            elif lag is not None:
                found.update(self._steps(state, lag, reads))
        return frozenset(found) if reads == EPSILON else self._closure(found)

    def _closure(self, rivals: set[tuple[int, _Lag]]) -> _Rivals:
        waiting = list(rivals)
        while waiting:
            new = set(self._steps(*waiting.pop(), EPSILON)) - rivals
            rivals |= new
            waiting += new
        return frozenset(rivals)

    def _steps(self, state: int, lag: _Lag, reads: int) -> Iterator[tuple[int, _Lag]]:
        for writes, target in self._leaving(state).get(reads, ()):
            new_lag = self._after(lag, writes, is_ours=False)
            if new_lag is not None:
                yield target, new_lag

    def _after(self, lag: _Lag, label: int, is_ours: bool) -> _Lag | None:
        """Once one of the two paths has written this. None if they can no longer agree."""
        self.steps_left -= 1
        if self.steps_left < 0:
            raise algebra.TooLargeError
        if label in self.silent:
            return lag
        lane = self.lanes[label]
        others = [queue for queue in lag if queue[0] != lane]
        _, is_ahead, labels = next(
            (queue for queue in lag if queue[0] == lane), (lane, is_ours, ())
        )
        if is_ahead == is_ours:
            labels = (*labels, label)
        elif labels[0] == label:
            labels = labels[1:]
        else:
            return None
        if len(labels) + sum(len(queued) for _, _, queued in others) > _LAG:
            self.is_exact = False
            return None
        return tuple(sorted([*others, (lane, is_ahead, labels)] if labels else others))


def _lane(symbol: Hashable) -> Hashable:
    match symbol:
        case str():
            return "letters"
        case Category():
            return "category"
        case AffixName():
            return "affixes", symbol.is_prefix
        case Value():
            return "feature", symbol.feature
    return symbol

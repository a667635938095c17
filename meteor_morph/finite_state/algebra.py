"""The few operations on automata that the compiler needs. This alone imports ``pynini``.

An automaton has numbers on its arcs, and ``Symbols`` says what they stand for. Every transducer
here reads the word and writes the analysis, and has no weights.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from itertools import zip_longest
from typing import TypeAlias, TypeVar

import pynini

from ..base.limits import AUTOMATON_ARCS, AUTOMATON_STATES

Fst: TypeAlias = pynini.Fst
EPSILON = 0
Pair = tuple[int, int]
"""What an arc reads, and what it writes."""
_State = TypeVar("_State", bound=Hashable)
_FREE = pynini.Weight.one("tropical")
_NEVER = pynini.Weight.zero("tropical")


class TooLargeError(Exception):
    """An automaton has more states than its budget allows."""


class Symbols:
    """Gives each symbol a number. Transducers that are to be compared share one."""

    def __init__(self) -> None:
        self._symbols: list[Hashable] = [""]
        self._labels: dict[Hashable, int] = {"": EPSILON}

    def label(self, symbol: Hashable) -> int:
        if symbol not in self._labels:
            self._labels[symbol] = len(self._symbols)
            self._symbols.append(symbol)
        return self._labels[symbol]

    def labels(self, symbols: Iterable[Hashable]) -> list[int]:
        return [self.label(symbol) for symbol in symbols]

    def __getitem__(self, label: int) -> Hashable:
        return self._symbols[label]

    def items(self) -> list[tuple[Hashable, int]]:
        """All but epsilon."""
        return list(self._labels.items())[1:]


# ---- Making automata ----------------------------------------------------------------------------


class Builder:
    """An automaton in the making, whose states have names. The first name is that of the start."""

    def __init__(self, start: Hashable = 0) -> None:
        self.fst = Fst()
        self._numbers: dict[Hashable, int] = {}
        self.fst.set_start(self.state(start))

    def state(self, name: Hashable) -> int:
        if name not in self._numbers:
            self._numbers[name] = self.fst.add_state()
        return self._numbers[name]

    def arc(self, source: Hashable, reads: int, writes: int, target: Hashable) -> None:
        self.fst.add_arc(self.state(source), pynini.Arc(reads, writes, _FREE, self.state(target)))

    def path(
        self, source: Hashable, reads: Sequence[int], writes: Sequence[int], target: Hashable
    ) -> None:
        *inner, last = list(zip_longest(reads, writes, fillvalue=EPSILON)) or [(EPSILON, EPSILON)]
        state = self.state(source)
        for pair in inner:
            following = self.fst.add_state()
            self.fst.add_arc(state, pynini.Arc(*pair, _FREE, following))
            state = following
        self.fst.add_arc(state, pynini.Arc(*last, _FREE, self.state(target)))

    def keep(self, source: Hashable, labels: Iterable[int], target: Hashable) -> None:
        for label in labels:
            self.arc(source, label, label, target)

    def final(self, name: Hashable) -> None:
        self.fst.set_final(self.state(name))


def explored(
    start: _State,
    moves: Callable[[_State], Iterable[tuple[int, int, _State]]],
    is_final: Callable[[_State], bool],
) -> Fst:
    """The states that ``moves`` leads to. A move is what it reads, what it writes and its end."""
    builder = Builder(start)
    seen = {start}
    waiting = [start]
    while waiting:
        state = waiting.pop()
        if is_final(state):
            builder.final(state)
        for reads, writes, target in moves(state):
            builder.arc(state, reads, writes, target)
            if target not in seen:
                seen.add(target)
                waiting.append(target)
        if len(seen) > AUTOMATON_STATES:
            raise TooLargeError
    return builder.fst


def nothing() -> Fst:
    return Fst()


def rewriting(reads: Sequence[int], writes: Sequence[int]) -> Fst:
    builder = Builder()
    builder.path(0, reads, writes, 1)
    builder.final(1)
    return builder.fst


def string(*labels: int) -> Fst:
    return rewriting(labels, labels)


def one_of(labels: Iterable[int]) -> Fst:
    return one_pair_of((label, label) for label in labels)


def one_pair_of(pairs: Iterable[Pair]) -> Fst:
    builder = Builder()
    for reads, writes in pairs:
        builder.arc(0, reads, writes, 1)
    builder.final(1)
    return builder.fst


def any_of(labels: Iterable[int]) -> Fst:
    """Any number of them."""
    builder = Builder()
    builder.keep(0, labels, 0)
    builder.final(0)
    return builder.fst


# ---- Combining them. No argument is changed -----------------------------------------------------


def union(parts: Iterable[Fst]) -> Fst:
    whole = Fst()
    for part in parts:
        whole.union(part)
    return whole


def concatenation(first: Fst, *rest: Fst) -> Fst:
    whole = first.copy()
    for part in rest:
        whole.concat(part)
    return whole


def repeated(fst: Fst) -> Fst:
    return fst.copy().closure()


def composition(first: Fst, *rest: Fst) -> Fst:
    """Of two acceptors, this is their intersection.

    The later transducer writes as soon as it can, so a tag stays beside the letters of its affix.
    With OpenFst's default all letters would go first, and states would have to remember them.
    """
    whole = first
    for part in rest:
        if is_empty(whole) or is_empty(part):
            return nothing()
        whole = pynini.compose(whole, part, compose_filter="alt_sequence")
    return whole


def difference(acceptor: Fst, unwanted: Fst) -> Fst:
    if is_empty(acceptor) or is_empty(unwanted):
        return acceptor
    return pynini.difference(acceptor, minimal_acceptor(unwanted))


def inputs(fst: Fst) -> Fst:
    return fst.copy().project("input")


def outputs(fst: Fst) -> Fst:
    return fst.copy().project("output")


def inverted(fst: Fst) -> Fst:
    return fst.copy().invert()


def reversal(fst: Fst) -> Fst:
    return pynini.reverse(fst)


def relabelled(
    fst: Fst, reads: Mapping[int, int] | None = None, writes: Mapping[int, int] | None = None
) -> Fst:
    if not (reads or writes):
        return fst
    return fst.copy().relabel_pairs(list((reads or {}).items()), list((writes or {}).items()))


def ignoring(acceptor: Fst, label: int) -> Fst:
    """The same strings, with this label anywhere in them."""
    wider = minimal_acceptor(acceptor)
    for state in wider.states():
        wider.add_arc(state, pynini.Arc(label, label, _FREE, state))
    return wider


def substituted(skeleton: Fst, parts: Mapping[int, Fst]) -> Fst:
    """Each arc of the skeleton gives way to the part that its label stands for."""
    root = max(parts) + 1
    return pynini.replace([(root, skeleton), *parts.items()], epsilon_on_replace=True)


# ---- Making them small --------------------------------------------------------------------------


def minimal_acceptor(acceptor: Fst) -> Fst:
    return _minimized(acceptor.copy().rmepsilon())


def _minimized(plain: Fst) -> Fst:
    """For an acceptor with no empty arcs, which is used up."""
    if is_empty(plain):
        return nothing()
    if plain.properties(pynini.I_DETERMINISTIC, True) == pynini.I_DETERMINISTIC:
        return plain.minimize().arcsort()
    arcs_per_state = sum(map(plain.num_arcs, plain.states())) / plain.num_states()
    most_states = min(AUTOMATON_STATES, int(AUTOMATON_ARCS / (1 + arcs_per_state)))
    deterministic = pynini.determinize(plain, nstate=most_states)
    if deterministic.num_states() >= most_states:
        raise TooLargeError
    return deterministic.minimize().arcsort()


class Pairs:
    """Takes each pair of labels for one label, so that a transducer can be treated as an acceptor.

    Two transducers are then the same only if they also align their two sides alike.
    """

    def __init__(self) -> None:
        self._mapper = pynini.EncodeMapper("standard", encode_labels=True)

    def encoded(self, fst: Fst) -> Fst:
        return fst.copy().rmepsilon().encode(self._mapper)

    def decoded(self, acceptor: Fst) -> Fst:
        return acceptor.copy().decode(self._mapper)

    def table(self) -> dict[int, Pair]:
        """What each label stands for, of those that have been given so far."""
        unused = self._mapper(pynini.Arc(EPSILON, EPSILON, _FREE, 0)).ilabel
        labels = range(1, unused)
        if not labels:
            return {}
        pairs = [(reads, writes) for reads, writes, _ in arcs(self.decoded(one_of(labels)), 0)]
        return dict(zip(labels, pairs, strict=True))


def minimal(fst: Fst) -> Fst:
    """With each path once."""
    pairs = Pairs()
    return pairs.decoded(_minimized(pairs.encoded(fst)))


# ---- Asking about them --------------------------------------------------------------------------


def is_empty(fst: Fst) -> bool:
    """For one that has no useless states, as after a composition."""
    return bool(fst.start() == pynini.NO_STATE_ID)


def is_final(fst: Fst, state: int) -> bool:
    return bool(fst.final(state) != _NEVER)


def is_cyclic(fst: Fst) -> bool:
    return bool(fst.properties(pynini.CYCLIC, True) == pynini.CYCLIC)


def are_equal(one: Fst, other: Fst) -> bool:
    """For minimal acceptors."""
    if one.num_states() != other.num_states():
        return False
    return is_empty(one) or bool(pynini.equivalent(one, other))


def arcs(fst: Fst, state: int) -> Iterator[tuple[int, int, int]]:
    """What each reads, what it writes, and where it leads."""
    return ((arc.ilabel, arc.olabel, arc.nextstate) for arc in fst.arcs(state))


def reads(fst: Fst, label: int) -> bool:
    """Does any arc read this label?"""
    return any(arc.ilabel == label for state in fst.states() for arc in fst.arcs(state))


def written(fst: Fst) -> set[int]:
    """The labels that its arcs write."""
    return {arc.olabel for state in fst.states() for arc in fst.arcs(state)}


def longest(acceptor: Fst) -> int | None:
    """The length of its longest string, or None if there is no end to them."""
    if is_cyclic(acceptor):
        return None
    return _folded(acceptor, lambda _, onward: 1 + max(onward) if onward else 0)


def count(acceptor: Fst) -> int | None:
    """The strings of a minimal acceptor, or None if there is no end to them."""
    if is_cyclic(acceptor):
        return None
    return _folded(acceptor, lambda ends_here, onward: ends_here + sum(onward))


def _folded(acceptor: Fst, combine: Callable[[bool, list[int]], int]) -> int:
    """A number for each state, from whether it is final and from those of the states after it."""
    if is_empty(acceptor):
        return 0
    ordered = acceptor.copy().topsort()
    numbers = [0] * ordered.num_states()
    for state in reversed(range(len(numbers))):
        onward = [numbers[target] for _, _, target in arcs(ordered, state)]
        numbers[state] = combine(is_final(ordered, state), onward)
    return numbers[int(ordered.start())]


def strings(acceptor: Fst) -> Iterator[tuple[int, ...]]:
    """Those of a minimal acceptor, the shortest first, in little memory."""
    if is_empty(acceptor):
        return
    onward = [list(arcs(acceptor, state)) for state in acceptor.states()]
    before: list[set[int]] = [set() for _ in onward]
    for state, its_arcs in enumerate(onward):
        for _, _, target in its_arcs:
            before[target].add(state)
    ending = [{state for state in acceptor.states() if is_final(acceptor, state)}]
    """For each length, the states from which a string of just that length leads to the end."""
    while ending[-1]:
        waiting: list[tuple[int, tuple[int, ...]]] = [(acceptor.start(), ())]
        while waiting and acceptor.start() in ending[-1]:
            state, labels = waiting.pop()
            left = len(ending) - 1 - len(labels)
            if not left:
                yield labels
                continue
            for label, _, target in reversed(onward[state]):
                if target in ending[left - 1]:
                    waiting.append((target, (*labels, label)))
        ending.append({source for state in ending[-1] for source in before[state]})

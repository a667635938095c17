"""Spelling rules as automata over pairs, run in parallel.

One rule's state says how much of each left context has just been seen, which right contexts must
still follow a restricted pair, and which must not follow a pair that breaks a coercion. States
and their moves are made when first needed, so only those that words reach are ever built.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import lru_cache, partial
from typing import NamedTuple

from ...base.limits import REMEMBERED
from ...model.twolevel import NULL, Pair, PairTest, Repetition, Run, SpellingRule

Runs = frozenset[Run]


def opened(runs: Iterable[Run]) -> Runs:
    """Each run that starts with a repetition also stands for what follows none, or one more."""
    found: set[Run] = set()
    waiting = list(runs)
    while waiting:
        if (run := waiting.pop()) not in found:
            found.add(run)
            if run and isinstance(run[0], Repetition):
                waiting += [run[1:], *(inner + run for inner in run[0].runs)]
    return frozenset(found)


def advance(runs: Iterable[Run], pair: Pair) -> Runs:
    """What remains of opened runs after this pair."""
    return opened(
        run[1:] for run in runs if run and isinstance(run[0], PairTest) and run[0].takes(pair)
    )


class _Memory(NamedTuple):
    left: tuple[Runs, ...]
    """For each context, what remains of each left run that has begun."""
    owed: frozenset[Runs] = frozenset()
    barred: Runs = frozenset()
    after_centre: bool = False


class _Automaton:
    """One rule. A move to None is a failure."""

    def __init__(self, rule: SpellingRule) -> None:
        self.rule = rule
        self._lefts = [opened(context.left) for context in rule.contexts]
        self.start = _Memory(tuple(self._lefts))
        self.move = lru_cache(REMEMBERED)(self._move)

    def _rights(self, state: _Memory) -> Runs:
        pairs = zip(self.rule.contexts, state.left, strict=True)
        return opened(run for context, left in pairs if () in left for run in context.right)

    def _move(self, state: _Memory, pair: Pair) -> _Memory | None:
        rule = self.rule
        rights = self._rights(state)
        barred = state.barred
        central = rule.centre.takes(pair)
        if self.rule.inserts and not central and not state.after_centre:
            if () in rights:
                return None
            barred |= rights
        owed = {advance(runs, pair) for runs in state.owed}
        barred = advance(barred, pair)
        if central and rule.restricts:
            owed.add(rights)
        elif not central and rule.coerces and rule.centre.takes_lexical(pair[0]):
            barred |= rights
        if () in barred or frozenset() in owed:
            return None
        left = (
            advance(now, pair) | fresh for now, fresh in zip(state.left, self._lefts, strict=True)
        )
        still_owed = frozenset(runs for runs in owed if () not in runs)
        return _Memory(tuple(left), still_owed, barred, central and self.rule.inserts)

    def accepts(self, state: _Memory) -> bool:
        missed = self.rule.inserts and not state.after_centre and () in self._rights(state)
        return not state.owed and not missed


class State:
    """The states of all the rules at once."""

    __slots__ = ("final", "memories")

    def __init__(self, memories: tuple[_Memory, ...], final: bool) -> None:
        self.memories = memories
        self.final = final


class Automata:
    def __init__(self, rules: Sequence[SpellingRule], pairs: Iterable[Pair]) -> None:
        self._automata = [_Automaton(rule) for rule in rules]
        self._pairs = sorted(pairs, key=lambda pair: (pair[0] != pair[1], pair))
        remembered = lru_cache(REMEMBERED)
        self._state = remembered(self._new_state)
        self.onward = remembered(self._onward)
        self.reading, self.writing = (remembered(partial(self._moves, side)) for side in (1, 0))
        """The moves on pairs with a surface symbol, and with a lexical one."""
        self.start = self._state(tuple(automaton.start for automaton in self._automata))

    def _new_state(self, memories: tuple[_Memory, ...]) -> State:
        return State(memories, all(map(_Automaton.accepts, self._automata, memories)))

    def move(self, state: State, pair: Pair) -> State | None:
        memories = []
        for automaton, memory in zip(self._automata, state.memories, strict=True):
            if (following := automaton.move(memory, pair)) is None:
                return None
            memories.append(following)
        return self._state(tuple(memories))

    def _moves(self, side: int, state: State, symbol: str) -> list[tuple[Pair, State]]:
        pairs = (pair for pair in self._pairs if pair[side] == symbol)
        return [(pair, following) for pair in pairs if (following := self.move(state, pair))]

    def _onward(self, state: State, surface: str) -> list[tuple[Pair, State]]:
        """The moves that read nothing, then those that read this symbol, if there is one."""
        return self.reading(state, NULL) + (self.reading(state, surface) if surface else [])

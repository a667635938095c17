"""Spelling rules as automata over pairs, run in parallel.

One rule's state says how much of each left context has just been seen, which right contexts must
still follow a restricted pair, and which must not follow a pair that breaks a coercion. States
and their moves are made when first needed, so only those that words reach are ever built.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ..limits import spend
from .nodes import Pair, Run, SpellingRule

Runs = frozenset[Run]


def _advance(runs: Iterable[Run], pair: Pair) -> Runs:
    return frozenset(run[1:] for run in runs if run and run[0].takes(pair))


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
        self._lefts = [frozenset(context.left) for context in rule.contexts]
        self.start = _Memory(tuple(self._lefts))
        self._moves: dict[tuple[_Memory, Pair], _Memory | None] = {}

    def _rights(self, state: _Memory) -> Runs:
        pairs = zip(self.rule.contexts, state.left, strict=True)
        return frozenset(run for context, left in pairs if () in left for run in context.right)

    def move(self, state: _Memory, pair: Pair) -> _Memory | None:
        if (state, pair) not in self._moves:
            self._moves[state, pair] = self._move(state, pair)
        return self._moves[state, pair]

    def _move(self, state: _Memory, pair: Pair) -> _Memory | None:
        rule, rights, barred = self.rule, self._rights(state), state.barred
        central = rule.centre.takes(pair)
        if self.rule.inserts and not central and not state.after_centre:
            if () in rights:
                return None
            barred |= rights
        owed, barred = {_advance(runs, pair) for runs in state.owed}, _advance(barred, pair)
        if central and rule.restricts:
            owed.add(rights)
        elif not central and rule.coerces and rule.centre.takes_lexical(pair[0]):
            barred |= rights
        if () in barred or frozenset() in owed:
            return None
        left = (
            _advance(now, pair) | fresh for now, fresh in zip(state.left, self._lefts, strict=True)
        )
        still_owed = frozenset(runs for runs in owed if () not in runs)
        return _Memory(tuple(left), still_owed, barred, central and self.rule.inserts)

    def accepts(self, state: _Memory) -> bool:
        missed = self.rule.inserts and not state.after_centre and () in self._rights(state)
        return not state.owed and not missed


class State:
    """The states of all the rules at once."""

    __slots__ = ("final", "memories", "reading", "writing")

    def __init__(self, memories: tuple[_Memory, ...], final: bool) -> None:
        self.memories = memories
        self.final = final
        self.reading: dict[str, list[tuple[Pair, State]]] = {}
        self.writing: dict[str, list[tuple[Pair, State]]] = {}


class Automata:
    def __init__(self, rules: Sequence[SpellingRule], pairs: Iterable[Pair]) -> None:
        self._automata = [_Automaton(rule) for rule in rules]
        self._pairs = sorted(pairs, key=lambda pair: (pair[0] != pair[1], pair))
        self._states: dict[tuple[_Memory, ...], State] = {}
        self.start = self._state(tuple(each.start for each in self._automata))

    def _state(self, memories: tuple[_Memory, ...]) -> State:
        state = self._states.get(memories)
        if state is None:
            final = all(map(_Automaton.accepts, self._automata, memories))
            state = self._states.setdefault(memories, State(memories, final))
        return state

    def move(self, state: State, pair: Pair) -> State | None:
        spend()
        memories = []
        for automaton, memory in zip(self._automata, state.memories, strict=True):
            if (following := automaton.move(memory, pair)) is None:
                return None
            memories.append(following)
        return self._state(tuple(memories))

    def _moves(self, state: State, side: int, symbol: str) -> list[tuple[Pair, State]]:
        pairs = (pair for pair in self._pairs if pair[side] == symbol)
        return [(pair, following) for pair in pairs if (following := self.move(state, pair))]

    def reading(self, state: State, surface: str) -> list[tuple[Pair, State]]:
        """The moves on pairs with this surface symbol."""
        moves = state.reading.get(surface)
        if moves is None:
            moves = self._moves(state, 1, surface)
            if moves or surface.isascii():
                state.reading[surface] = moves
        return moves

    def writing(self, state: State, lexical: str) -> list[tuple[Pair, State]]:
        """The moves on pairs with this lexical symbol."""
        if lexical not in state.writing:
            state.writing[lexical] = self._moves(state, 0, lexical)
        return state.writing[lexical]

"""Loops among the analysis rules become cycles.

Round *n* gives what is accepted with fewer than *n* branches back. If two rounds are the same, that
is all. With ``-ness`` after ``-ful`` after ``-ness`` they never are: each round has the states of
the last once more, with one more suffix to spend. So a guess is made in which every state has as
much to spend as it can ever have, and the guess is put through one more round. If it comes out
unchanged it is exact, since rules that end can define only one result.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence

from ...base.limits import LOOP_ROUNDS, LOOP_STATES
from .. import algebra
from ..algebra import Fst, Pairs

Heads = Mapping[int, Fst]
"""For each rule that a branch leads back to, what becomes of a workspace from there on."""

_FIRST_GUESS = 3
_OLD_AND_NEW = (1, 2)
"""Any two labels."""


def closed(places: Sequence[int], one_round: Callable[[Heads], Heads]) -> Heads | None:
    """None if no round within the budget gives the answer, as for a circumfix in a loop."""
    pairs = Pairs()

    def advanced(heads: Heads) -> Heads:
        onward = one_round({place: pairs.decoded(heads[place]) for place in places})
        return {place: algebra.minimal_acceptor(pairs.encoded(onward[place])) for place in places}

    def is_exact(heads: Heads, following: Heads) -> bool:
        return all(algebra.are_equal(heads[place], following[place]) for place in places)

    old: Heads = dict.fromkeys(places, algebra.nothing())
    for number in range(1, LOOP_ROUNDS):
        new = advanced(old)
        if is_exact(old, new):
            return {place: pairs.decoded(new[place]) for place in places}
        if sum(head.num_states() for head in new.values()) > LOOP_STATES:
            break
        if number >= _FIRST_GUESS:
            guess = {place: _grown(old[place], new[place]) for place in places}
            if is_exact(guess, advanced(guess)):
                return {place: pairs.decoded(guess[place]) for place in places}
        old = new
    return None


def _grown(old: Fst, new: Fst) -> Fst:
    """``new``, in which a state that ``old`` has too gives way to what has become of it there."""
    if algebra.is_empty(old):
        return new
    both = algebra.union(
        algebra.concatenation(algebra.string(label), acceptor)
        for label, acceptor in zip(_OLD_AND_NEW, (old, new), strict=True)
    )
    joint = algebra.minimal_acceptor(both)  # what the two have in common is now one state
    onward = [
        {label: target for label, _, target in algebra.arcs(joint, state)}
        for state in joint.states()
    ]
    old_start, new_start = (onward[joint.start()][label] for label in _OLD_AND_NEW)
    becomes = _counterparts(onward, old_start, new_start)

    def latest(state: int) -> int:
        seen = set()
        while state in becomes and state not in seen:
            seen.add(state)
            state = becomes[state]
        return state

    def moves(state: int) -> Iterator[tuple[int, int, int]]:
        for label, target in onward[state].items():
            yield label, label, latest(target)

    guess = algebra.explored(new_start, moves, lambda state: algebra.is_final(joint, state))
    return algebra.minimal_acceptor(guess)


def _counterparts(onward: list[dict[int, int]], old_start: int, new_start: int) -> dict[int, int]:
    """For each old state, the new one that its shortest string leads to."""
    becomes = {old_start: new_start}
    waiting = [old_start]
    for old in waiting:
        for label, target in onward[old].items():
            if target not in becomes:
                becomes[target] = onward[becomes[old]][label]
                waiting.append(target)
    return becomes

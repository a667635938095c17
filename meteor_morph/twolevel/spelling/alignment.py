"""Lining a lexical string up with a surface one, and naming the spelling rules that object.

The automata only say no. For an explanation, the rules are read directly.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from functools import cache

from ...base.limits import spend
from ...model.twolevel import NULL, Pair, Run, SpellingRule, show_pair
from .automata import advance, opened


def show_pairs(pairs: Sequence[Pair]) -> str:
    return " ".join(pair[0] if pair[0] == pair[1] != " " else show_pair(pair) for pair in pairs)


def _next(lexical: str, surface: str, at: int, to: int, feasible: Collection[Pair]) -> list[Pair]:
    one = lexical[at : at + 1]
    other = surface[to : to + 1]
    options = dict.fromkeys([(one, other), (one, NULL), (NULL, other)])
    return [pair for pair in options if pair in feasible]


def alignments(
    lexical: str, surface: str, feasible: Collection[Pair]
) -> Iterator[tuple[Pair, ...]]:
    @cache
    def moves(at: int, to: int) -> list[Pair]:
        """Only those that lead to the end of both strings."""
        steps = _next(lexical, surface, at, to, feasible)
        ends = ((pair, (at + len(pair[0]), to + len(pair[1]))) for pair in steps)
        return [pair for pair, end in ends if end == (len(lexical), len(surface)) or moves(*end)]

    for at in range(len(lexical), -1, -1):  # from the end, so that the recursion stays shallow
        for to in range(len(surface), -1, -1):
            moves(at, to)
    waiting: list[tuple[int, int, tuple[Pair, ...]]] = [(0, 0, ())]
    while waiting:
        at, to, pairs = waiting.pop()
        if (at, to) == (len(lexical), len(surface)):
            yield pairs
        waiting += (
            (at + len(move[0]), to + len(move[1]), (*pairs, move)) for move in moves(at, to)[::-1]
        )


def mismatch(lexical: str, surface: str, feasible: Collection[Pair]) -> str:
    """For strings that cannot be lined up, where the best attempt ends."""
    reached = {(0, 0)}
    waiting = [(0, 0)]
    for at, to in waiting:
        for pair in _next(lexical, surface, at, to, feasible):
            if (end := (at + len(pair[0]), to + len(pair[1]))) not in reached:
                reached.add(end)
                waiting.append(end)
    at, to = max(reached, key=lambda end: (end[1], -end[0]))
    shown = show_pair((lexical[at : at + 1], surface[to : to + 1]))
    return (
        f"{lexical} cannot be spelt {surface}: at letter {to + 1}, {shown} is not a feasible pair"
    )


def _starts(runs: tuple[Run, ...], pairs: Sequence[Pair]) -> Iterator[int]:
    """The lengths of the starts of these pairs that one of the runs matches."""
    now = opened(runs)
    for length in range(len(pairs) + 1):
        if () in now:
            yield length
        if length == len(pairs) or not (now := advance(now, pairs[length])):
            return


def _in_context(rule: SpellingRule, before: Sequence[Pair], after: Sequence[Pair]) -> bool:
    return any(
        list(_starts(right, after))
        and any(len(before) - at in _starts(left, before[at:]) for at in range(len(before) + 1))
        for left, right in rule.contexts
    )


def violations(
    rules: Sequence[SpellingRule], pairs: Sequence[Pair]
) -> Iterator[tuple[SpellingRule, str]]:
    spend()
    for at in range(len(pairs) + 1):
        before = pairs[:at]
        place = f"at position {at + 1}"
        for rule in rules:
            centre = rule.centre
            beside = any(map(centre.takes, pairs[max(0, at - 1) : at + 1]))
            if rule.inserts and not beside and _in_context(rule, before, pairs[at:]):
                yield rule, f"{place} it demands {centre.text}"
            if at < len(pairs) and centre.takes_lexical(pairs[at][0]):
                fits = _in_context(rule, before, pairs[at + 1 :])
                shown = show_pair(pairs[at])
                if centre.takes(pairs[at]) and rule.restricts and not fits:
                    yield rule, f"{place}, {shown} is in none of its contexts"
                elif not centre.takes(pairs[at]) and rule.coerces and fits:
                    yield rule, f"{place} it demands {centre.text}, not {shown}"

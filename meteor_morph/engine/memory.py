"""Remembered MC and RD results, for the compiled path.

Many stems share a categorization, and many words share the tail of an affix list. So what a
categorization becomes is worked out once: ``State.completions`` for RD and the tags, and, where
every MC rule is a ``$NEXT`` rule and flags cannot matter, ``State.ends`` for MC.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from operator import itemgetter
from typing import NamedTuple

from .. import limits
from ..language.categories import Categorization, Features, first_unmet
from ..language.patterns import Affix
from ..language.rules import CombinationRule
from ..language.ruleset import RuleSet
from .analysis_rules import Affixes
from .combination import Item
from .compiler import Unusual
from .lookup import REMEMBERED
from .redundancy import Completion, complete

End = tuple[Completion, float, bool]
"""A final categorization, the cost of the MC rules that led to it, and whether one derives."""


Move = tuple[int, CombinationRule, list["State"]]
"""A rule's place, the rule, and its results."""


class Ends(NamedTuple):
    found: tuple[End, ...]
    steps: int
    """The rule applications that the interpreter would count."""


_NOTHING = Ends((), 0)


class State:
    """A categorization in the middle of MC, whatever its stem."""

    __slots__ = ("completions", "item", "moves")

    def __init__(self, item: Item) -> None:
        self.item = item
        self.completions: tuple[Completion, ...] | None = None
        self.moves: dict[tuple[bool, Affix], list[Move]] = {}
        """For a prefix or a suffix, the rules that apply, up to the first that does not fork."""


class Memory:
    def __init__(self, ruleset: RuleSet) -> None:
        self.ruleset = ruleset
        self.stepwise = all(rule.next_only for rule in ruleset.mc)
        self._states: dict[tuple[str, Features, tuple[str, ...]], State] = {}
        self._ends: dict[tuple[State, Affixes, Affixes], Ends] = {}
        self._places: dict[str, list[int]] = {}
        for place, rule in enumerate(ruleset.mc):
            for test in rule.affixes:
                self._places.setdefault(test.name, []).append(place)

    def rules_for(self, affixes: Affixes) -> list[CombinationRule]:
        places = {at for affix in affixes for at in self._places.get(affix.name, ())}
        return [self.ruleset.mc[at] for at in sorted(places)]

    def state(self, item: Item) -> State:
        key = item.label, item.features, item.case
        state = self._states.get(key)
        if state is None:
            if len(self._states) >= REMEMBERED:
                self._states.clear()
            state = self._states[key] = State(item)
        return state

    def completions(self, state: State) -> tuple[Completion, ...]:
        if state.completions is None:
            state.completions = tuple(complete(state.item, self.ruleset))
        return state.completions

    def ends(self, state: State, prefixes: Affixes, suffixes: Affixes) -> Ends:
        """What MC and RD make of a state with these affixes still to account for."""
        key = state, prefixes, suffixes
        ends = self._ends.get(key)
        if ends is not None:
            return ends
        if not prefixes and not suffixes:
            found, steps = [(each, 0.0, False) for each in self.completions(state)], 0
        else:
            moves = self.moves(state, prefixes, suffixes)
            if not moves:
                return _NOTHING
            found, steps = [], len(moves)
            for _, rule, results in moves:
                rest = (prefixes[1:], suffixes) if rule.on_prefixes else (prefixes, suffixes[1:])
                for result in results:
                    later, more = self.ends(result, *rest)
                    steps += more
                    for completion, cost, derived in later:
                        found.append((completion, cost + rule.cost, derived or rule.derives))
            if steps > limits.STEPS:
                raise Unusual
        ends = Ends(tuple(dict.fromkeys(found)), steps)
        if len(self._ends) >= 2 * REMEMBERED:
            self._ends.clear()
        self._ends[key] = ends
        return ends

    def moves(self, state: State, prefixes: Affixes, suffixes: Affixes) -> list[Move]:
        """The rules that apply next, on either side of the stem."""
        moves = self._moves(state, False, suffixes[0]) if suffixes else []
        if prefixes and (others := self._moves(state, True, prefixes[0])):
            return (
                list(_up_to_a_stop(sorted(others + moves, key=itemgetter(0)))) if moves else others
            )
        return moves

    def _moves(self, state: State, is_prefix: bool, affix: Affix) -> list[Move]:
        moves = state.moves.get((is_prefix, affix))
        if moves is None:
            item, rules = state.item, self.ruleset.mc
            fitting = (
                (at, rules[at], [self._after(item, result) for result in rules[at].results])
                for at in dict.fromkeys(self._places.get(affix.name, ()))
                if rules[at].on_prefixes == is_prefix and _takes(rules[at], affix, item)
            )
            moves = state.moves[is_prefix, affix] = list(_up_to_a_stop(fitting))
        return moves

    def _after(self, item: Item, result: Categorization) -> State:
        return self.state(
            Item(*result.applied_to(item.label, item.features), item.origin, item.case)
        )


def _up_to_a_stop(moves: Iterable[Move]) -> Iterator[Move]:
    for move in moves:
        yield move
        if not move[1].fork:
            return


def _takes(rule: CombinationRule, affix: Affix, item: Item) -> bool:
    return (
        rule.test.passes(item.label, item.features, item.case)
        and first_unmet(affix.conditions, item.features, item.case) is None
    )

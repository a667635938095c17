"""Remembered MC and RD results, for the compiled path.

Many stems share a categorization, and many words share the tail of an affix list. So what a
categorization becomes is worked out once: ``State.completions`` for RD and the tags, and, where
every MC rule is a ``$NEXT`` rule and flags cannot matter, ``State.ends`` for MC.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from .. import limits
from ..language.categories import SAME, Features, first_unmet, merge
from ..language.patterns import Affix
from ..language.rules import CombinationRule
from ..language.ruleset import RuleSet
from .analysis_rules import Affixes
from .combination import Item
from .compiler import Unusual
from .redundancy import Completion, complete

REMEMBERED = 1 << 15

End = tuple[Completion, float, bool]
"""A final categorization, the cost of the MC rules that led to it, and whether one derives."""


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
        self.moves: dict[tuple[Affixes, Affixes], list[tuple[CombinationRule, list[State]]]] = {}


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
            ends = Ends(tuple([(each, 0.0, False) for each in self.completions(state)]), 0)
        else:
            nearest = prefixes[:1], suffixes[:1]
            moves = state.moves.get(nearest)
            if moves is None:
                moves = state.moves[nearest] = list(self._moves(state.item, *nearest))
            if not moves:
                return _NOTHING
            found, steps = [], len(moves)
            for rule, results in moves:
                rest = (prefixes[1:], suffixes) if rule.on_prefixes else (prefixes, suffixes[1:])
                for result in results:
                    later, more = self.ends(result, *rest)
                    steps += more
                    for completion, cost, derived in later:
                        found.append((completion, cost + rule.cost, derived or rule.derives))
            if steps > limits.STEPS:
                raise Unusual
            ends = Ends(tuple(dict.fromkeys(found) if len(moves) > 1 else found), steps)
        if len(self._ends) >= 2 * REMEMBERED:
            self._ends.clear()
        self._ends[key] = ends
        return ends

    def _moves(
        self, item: Item, prefix: Affixes, suffix: Affixes
    ) -> Iterator[tuple[CombinationRule, list[State]]]:
        for rule in self.rules_for(prefix + suffix):
            affixes = prefix if rule.on_prefixes else suffix
            if affixes and _takes(rule, affixes[0], item):
                states = []
                for result in rule.results:
                    label = item.label if result.label == SAME else result.label
                    features = merge(result.features, item.features if label == item.label else ())
                    states.append(self.state(Item(label, features, item.origin, item.case)))
                yield rule, states
                if not rule.fork:
                    return


def _takes(rule: CombinationRule, affix: Affix, item: Item) -> bool:
    return (
        rule.test.passes(item.label, item.features, item.case)
        and (affix.name, "") in rule.affixes
        and first_unmet(affix.conditions, item.features, item.case) is None
    )

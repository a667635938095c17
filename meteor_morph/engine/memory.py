"""Remembered MC and RD results, for the compiled path.

Many stems share a categorization, so what it becomes is worked out once:
 ``State.completions`` for RD and the tags, and, where
every MC rule is a ``$NEXT`` rule and flags cannot matter, ``State.moves`` for MC.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from operator import itemgetter

from .. import limits
from ..language.categories import Features, first_unmet
from ..language.patterns import Affix
from ..language.rules import CombinationRule
from ..language.ruleset import RuleSet
from .analysis_rules import Affixes
from .combination import Item
from .lookup import REMEMBERED
from .redundancy import Completion, complete

End = tuple[Completion, float, bool]
"""A final categorization, the cost of the MC rules that led to it, and whether one derives."""


Move = tuple[int, CombinationRule, list["State"]]
"""A rule's place, the rule, and its results."""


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
        self._results = Counter[str]()
        """For each affix, how many results its rules have between them."""
        self._places: dict[str, list[int]] = {}
        for place, rule in enumerate(ruleset.mc):
            for test in rule.affixes:
                self._places.setdefault(test.name, []).append(place)
                self._results[test.name] += len(rule.results)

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

    def is_small(self, starts: int, prefixes: Sequence[str], suffixes: Sequence[str]) -> bool:
        """Is it certain that MC stays within its limit on steps, with affixes of these names?"""
        results, depth = self._results, len(prefixes) + len(suffixes)
        width = max(map(results.__getitem__, suffixes), default=1)
        if prefixes:
            width += max(map(results.__getitem__, prefixes))
        return bool(starts * depth * width**depth <= limits.STEPS)

    def ends(self, state: State, prefixes: Affixes, suffixes: Affixes) -> list[End]:
        """What MC and RD make of a state with these affixes still to account for."""
        if not prefixes and not suffixes:
            return [(each, 0.0, False) for each in self.completions(state)]
        found = []
        for _, rule, results in self.moves(state, prefixes, suffixes):
            rest = (prefixes[1:], suffixes) if rule.on_prefixes else (prefixes, suffixes[1:])
            for result in results:
                for completion, cost, derived in self.ends(result, *rest):
                    found.append((completion, cost + rule.cost, derived or rule.derives))
        return found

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
                (at, rules[at], self._after(item, rules[at]))
                for at in dict.fromkeys(self._places.get(affix.name, ()))
                if rules[at].on_prefixes == is_prefix and _takes(rules[at], affix, item)
            )
            moves = state.moves[is_prefix, affix] = list(_up_to_a_stop(fitting))
        return moves

    def _after(self, item: Item, rule: CombinationRule) -> list[State]:
        changed = (result.applied_to(item.label, item.features) for result in rule.results)
        return [self.state(Item(*each, item.origin, item.case_after(rule))) for each in changed]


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

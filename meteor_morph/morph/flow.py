"""The control flow of the analysis rules, as far as it can be known without a word.

A rule that branches back to itself, to take *-er* and *-ly* off in any order, is in a loop.
"""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Callable, Iterable
from functools import lru_cache

from ..model.patterns import Edge, Gap, Half, Letters, Ref
from ..model.rules import AnalysisRule
from ..model.ruleset import RuleSet


def always_applies(rule: AnalysisRule) -> bool:
    edges = [part for part in rule.left if isinstance(part, Edge)]
    gaps = [part for part in rule.left if isinstance(part, Gap)]
    return len(edges) + len(gaps) == len(rule.left) and (
        len(edges) < 2 or (bool(gaps) and [edge.symbol for edge in edges] == ["$0", "$$"])
    )


def keeps_workspace(left: Half, right: Half) -> bool:
    """Does the right half only repeat what the left took?"""
    taken = [Ref(number) for number, part in enumerate(left, 1) if not isinstance(part, Edge)]
    return taken == [part for part in right if not isinstance(part, Ref) or part in taken]


def successors(ruleset: RuleSet, at: int) -> list[int]:
    rule = ruleset.an[at]
    may_pass = rule.fork or not always_applies(rule)
    return [ruleset.after(at, True), *([ruleset.after(at, False)] if may_pass else [])]


def reachable(
    ruleset: RuleSet, starts: Iterable[int], step: Callable[[int], list[int]]
) -> set[int]:
    """The places that ``step`` leads to from ``starts``, those beyond the rules included."""
    seen: set[int] = set()
    waiting = list(starts)
    while waiting:
        if (at := waiting.pop()) not in seen:
            seen.add(at)
            waiting += step(at) if 0 <= at < len(ruleset.an) else ()
    return seen


def by_failing(ruleset: RuleSet, start: int) -> set[int]:
    """The places that an unchanged workspace can get to from ``start``."""
    return reachable(ruleset, [start], lambda at: successors(ruleset, at)[1:])


def rules_in_loops(ruleset: RuleSet) -> dict[int, set[int]]:
    """For each rule that control can come back to, all the rules of its circle (by Kosaraju)."""
    places = range(len(ruleset.an))
    onward = [[to for to in successors(ruleset, at) if to in places] for at in places]
    back: list[list[int]] = [[] for _ in places]
    finished = []
    seen: set[int] = set()
    waiting = [(at, False) for at in reversed(places)]
    while waiting:
        at, done = waiting.pop()
        if done:
            finished.append(at)
        elif at not in seen:
            seen.add(at)
            waiting += [(at, True), *((to, False) for to in onward[at])]
            for to in onward[at]:
                back[to].append(at)
    circles: dict[int, set[int]] = {}

    def unplaced(to: int) -> list[int]:
        return [at for at in back[to] if at not in circles]

    for at in reversed(finished):
        if at not in circles:
            circle = reachable(ruleset, [at], unplaced)
            circles.update(dict.fromkeys(circle, circle))
    return {at: circle for at, circle in circles.items() if len(circle) > 1 or at in onward[at]}


class Shortcuts:
    """Among thousands of rules, those are passed over whose letters are not at the stem's edge."""

    def __init__(self, ruleset: RuleSet) -> None:
        self.places: dict[tuple[bool, str], list[int]] = {}
        self.always = [len(ruleset.an)]
        for at, rule in enumerate(ruleset.an):
            match rule.left if rule.on_failure is None and not rule.reverse else ():
                case (*_, Letters(text), Edge("$>")):
                    self.places.setdefault((False, text), []).append(at)
                case (Edge("$<"), Letters(text), *_):
                    self.places.setdefault((True, text), []).append(at)
                case _:
                    self.always.append(at)
        self.worth_trying = lru_cache(256)(self._worth_trying)

    def next(self, at: int, letters: str) -> int:
        places = self.worth_trying(letters)
        return places[bisect_left(places, at)]

    def _worth_trying(self, letters: str) -> list[int]:
        sizes = range(1, len(letters) + 1)
        edges = (
            edge for size in sizes for edge in ((False, letters[-size:]), (True, letters[:size]))
        )
        return sorted([*self.always, *(at for edge in edges for at in self.places.get(edge, ()))])

"""The control flow of the analysis rules, as far as it can be known without a word.

A rule that branches back to itself, to take *-er* and *-ly* off in any order, is in a loop.
"""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Callable, Iterable
from functools import cache, cached_property, lru_cache

from ..base.limits import AFFIXES
from ..model.patterns import Affix, Edge, Gap, OneOf, plain_affix
from ..model.rewriting import Rewriting
from ..model.rules import AnalysisRule
from ..model.ruleset import RuleSet

_Places = Callable[[str], set[int]]
"""From the name of an affix to the places of some rules."""


def always_applies(rule: AnalysisRule) -> bool:
    edges = [part for part in rule.left if isinstance(part, Edge)]
    gaps = [part for part in rule.left if isinstance(part, Gap)]
    return len(edges) + len(gaps) == len(rule.left) and (
        len(edges) < 2 or (bool(gaps) and [edge.symbol for edge in edges] == ["$0", "$$"])
    )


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


class Flow:
    """What may still happen to a workspace, from each place in the rules on."""

    def __init__(self, ruleset: RuleSet) -> None:
        self.ruleset = ruleset
        self.onward = cache(self._onward)
        self.made_from = cache(self._made_from)
        self.ends_from = cache(self._ends_from)

    def _onward(self, place: int) -> frozenset[int]:
        """The rules that can be reached."""
        places = reachable(self.ruleset, [place], lambda at: successors(self.ruleset, at))
        return frozenset(at for at in places if 0 <= at < len(self.ruleset.an))

    def _made_from(self, place: int) -> frozenset[str]:
        rules = (self.ruleset.an[at] for at in self.onward(place))
        return frozenset(affix.name for rule in rules for affix in rule.affixes)

    @cached_property
    def most_affixes(self) -> int:
        """That the rules can make for one word. A loop is followed up to ``AFFIXES``."""
        most_before = {0: 0}
        waiting = {0}
        while waiting:
            at = min(waiting)
            waiting.remove(at)
            if not 0 <= at < len(self.ruleset.an):
                continue
            applied, *failed = successors(self.ruleset, at)
            made = min(AFFIXES, most_before[at] + len(self.ruleset.an[at].affixes))
            for place, count in ((applied, made), *((to, most_before[at]) for to in failed)):
                if count > most_before.get(place, -1):
                    most_before[place] = count
                    waiting.add(place)
        return max(most_before.values())

    @cached_property
    def affixes(self) -> dict[str, list[Affix]]:
        """For each name, the spellings of that affix which the rules make."""
        by_name: dict[str, list[Affix]] = {}
        for affix in dict.fromkeys(affix for rule in self.ruleset.an for affix in rule.affixes):
            by_name.setdefault(affix.name, []).append(affix)
        return by_name

    @cached_property
    def features_of_affixes(self) -> frozenset[str]:
        """Those that ``$GIVES`` adds."""
        affixes = (affix for spellings in self.affixes.values() for affix in spellings)
        return frozenset(feature for affix in affixes for feature, _ in affix.gives)

    def keeps(self, name: str, place: int) -> bool:
        """Is it certain that no rule from here on deletes this affix, or moves it past another?"""
        return self._displacing(name).isdisjoint(self.onward(place))

    def keeps_in_place(self, name: str, place: int) -> bool:
        """And that none writes between it and its neighbours?"""
        return self.keeps(name, place) and self._parting(name).isdisjoint(self.onward(place))

    def respells(self, affix: Affix, place: int) -> bool:
        """May a rule from here on give it other tests?"""
        return not self._respelling(affix.name).isdisjoint(self.onward(place))

    @cached_property
    def _touching_affixes(self) -> list[tuple[int, Rewriting]]:
        """Most variants take letters alone, and so can do nothing to the affixes that there are."""
        return [
            (at, Rewriting(variant, rule.reverse))
            for at, rule in enumerate(self.ruleset.an)
            for variant in rule.variants
            if not variant.takes_only_letters
        ]

    def _rules_touching(self, tests_of: Callable[[Rewriting], list[OneOf]]) -> _Places:
        rules_with: dict[OneOf, set[int]] = {}
        for at, rewriting in self._touching_affixes:
            for test in tests_of(rewriting):
                rules_with.setdefault(test, set()).add(at)

        @cache
        def places(name: str) -> set[int]:
            affix = plain_affix(name)
            return set().union(*(rules for test, rules in rules_with.items() if test.takes(affix)))

        return places

    @cached_property
    def _displacing(self) -> _Places:
        return self._rules_touching(Rewriting.affixes_displaced)

    @cached_property
    def _parting(self) -> _Places:
        return self._rules_touching(Rewriting.affixes_parted)

    @cached_property
    def _respelling(self) -> _Places:
        return self._rules_touching(lambda rewriting: [OneOf(rewriting.respelt)])

    def _ends_from(self, place: int) -> bool:
        """Is it certain that every word comes to an end?"""
        return self._endless.isdisjoint(self.onward(place))

    @cached_property
    def _endless(self) -> set[int]:
        """The rules of each loop that can be gone round without the word getting shorter."""
        loops = {id(loop): loop for loop in rules_in_loops(self.ruleset).values()}
        return set().union(*(loop for loop in loops.values() if not self._shortens(loop)))

    def _shortens(self, loop: set[int]) -> bool:
        """By Bellman and Ford: the gain of the best path must stop growing."""
        steps = []
        for at in sorted(loop):
            applied, *failed = successors(self.ruleset, at)
            gain = max(
                (variant.letters_gained for variant in self.ruleset.an[at].variants), default=0
            )
            steps += [(at, applied, gain), *((at, to, 0) for to in failed)]
        steps = [(at, to, gain) for at, to, gain in steps if to in loop]
        best = dict.fromkeys(loop, 0)
        for _ in range(len({to for at, to, _ in steps if to <= at}) + 2):
            before = dict(best)
            for at, to, gain in steps:
                # A little for each step, so that a circle that gains nothing grows too
                best[to] = max(best[to], best[at] + gain * (len(loop) + 1) + 1)
            if best == before:
                return True
        return False


class Shortcuts:
    """Among thousands of rules, those are passed over whose letters are not at the stem's edge."""

    def __init__(self, ruleset: RuleSet) -> None:
        self.places: dict[tuple[bool, str], list[int]] = {}
        self.always = [len(ruleset.an)]
        for at in range(len(ruleset.an)):
            at_start, letters = ruleset.edge_sought(at)
            if letters:
                self.places.setdefault((at_start, letters), []).append(at)
            else:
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

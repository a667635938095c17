"""Looking for the one step that the analysis rules lack for a word.

The rules bring *stopped* as far as ``(S T O P P (ED))``. A repair says at which rule that workspace
stands, what must be done to it, and where it goes on.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from typing import NamedTuple

from ...base.errors import LimitError
from ...model.patterns import Affix, Insert, OneOf, Workspace
from ...model.rules import END, FAIL, AnalysisRule
from ...morph.flow import rules_in_loops
from ...morph.stages.analysis import AnalysisRules, Branch, names, split
from ...morph.stages.match import Budget, Pattern, plain, rewrite
from ..edits import Edit, Kept, edits
from .goals import Goal

_LONGEST_AFFIX = 8
_MOST_TARGETS = 6
_ANY_LETTER = OneOf(frozenset(), negated=True, is_letter=True)


class Repair(NamedTuple):
    at: int
    """The analysis rule before which it goes."""
    edit: Edit
    prefixes: tuple[str, ...]
    suffixes: tuple[str, ...]
    """The affixes that it takes off, as they are written."""
    onward: str


class Widening(NamedTuple):
    """A rule would do, if this constituent took one more letter."""

    at: int
    part: int


class Case(NamedTuple):
    """A goal that a repair serves, with the letters that are left and the affix beside them."""

    goal: Goal
    letters: str
    beside: str = ""


class Repairs:
    def __init__(self, rules: AnalysisRules) -> None:
        self.rules = rules
        self.an = rules.ruleset.an
        taking = (r for r in self.an if any(isinstance(part, Insert) for part in r.right))
        targets = [name for rule in taking if (name := rule.on_success or END) not in (END, FAIL)]
        self.targets = list(
            filter(None, sorted(set(targets), key=lambda target: (-targets.count(target), target)))
        )[:_MOST_TARGETS]
        parts = (part for rule in self.an for part in rule.left if isinstance(part, OneOf))
        self.named = {member for part in parts for member in part.members}
        self.labels = list(rules.ruleset.labels)[: 3 * _MOST_TARGETS]
        self.loops = bool(rules_in_loops(rules.ruleset))
        self._results = cache(self._run)
        self._relaxed = cache(self._relax)

    def of(self, goal: Goal) -> Iterator[tuple[Repair | Widening, Case]]:
        start = Branch(0, tuple(self.rules.ruleset.alphabet.fold(goal.row.word)))
        visits = [start]
        with suppress(LimitError):
            self.rules.run(start, visits=visits)
        places: dict[Workspace, list[int]] = {}
        for visit in visits:
            places.setdefault(visit.workspace, []).append(visit.at)
        for workspace, own in places.items():
            starts = [at for at in own if not at or self.an[at - 1].number != self.an[at].number]
            for change, case in self._changes(goal, workspace):
                yield from ((change._replace(at=at), case) for at in dict.fromkeys(starts))
            for at in dict.fromkeys(own) if self.an else ():
                yield from self._widenings(goal, workspace, at)

    def _changes(self, goal: Goal, workspace: Workspace) -> Iterator[tuple[Repair, Case]]:
        if not (parts := split(workspace)):
            return
        letters = parts[0]
        done = list(map(names, parts[1:]))
        (stem, prefixes, suffixes) = goal.wanted
        before = prefixes[len(done[0]) :]
        after = suffixes[: max(0, len(suffixes) - len(done[1]))]
        if (*done[0][::-1], *before) != prefixes or after + done[1] != suffixes:
            return
        beside = "".join(done[1][:1] or done[0][:1]) * (not before and not after)
        for edit in edits(stem, letters) if before or after or beside else ():
            yield Repair(0, edit, before, after, END), Case(goal, stem, beside)
        core = Kept(0, 0)
        inner = parts[1][::-1]
        outer = parts[2]
        for target in self.labels if before or after else ():
            if goal.workspace in self._results(self.rules.ruleset.labels[target], workspace):
                yield Repair(0, Edit((), (), (core,)), (), (), target), Case(goal, letters)
        for size in range(1, min(_LONGEST_AFFIX + 1, len(letters))):
            for name in before[:1]:
                made = (*inner, Affix(name), *letters[size:], *outer)
                for target in self._leading_on(goal, name, made):
                    edit = Edit((), (), (letters[:size], core))
                    yield Repair(0, edit, (name,), (), target), Case(goal, letters[size:])
            for name in after[-1:]:
                made = (*inner, *letters[:-size], Affix(name), *outer)
                for target in self._leading_on(goal, name, made):
                    edit = Edit((), (), (core, letters[-size:]))
                    yield Repair(0, edit, (), (name,), target), Case(goal, letters[:-size])

    def _leading_on(self, goal: Goal, name: str, made: Workspace) -> Iterator[str]:
        """The places from which other rules finish the work, once an affix is taken off."""
        if plain(made) != goal.workspace or Affix(name).plain in self.named or self.loops:
            for target in self.targets:
                if goal.workspace in self._results(self.rules.ruleset.labels[target], made):
                    yield target

    def _widenings(
        self, goal: Goal, workspace: Workspace, at: int
    ) -> Iterator[tuple[Widening, Case]]:
        view = plain(workspace)
        for part, number, pattern in self._relaxed(at):
            facing = view[:: pattern.way]
            for bounds in list(pattern.matches(facing, Budget()))[:1]:
                made = rewrite(workspace[:: pattern.way], bounds, pattern.right)[:: pattern.way]
                letter = facing[bounds[number]]
                test = self.an[at].left[part]
                if isinstance(test, OneOf) and not test.takes(letter):
                    if goal.workspace in self._results(self.rules.ruleset.after(at, True), made):
                        yield Widening(at, part), Case(goal, letter)

    def _relax(self, at: int) -> list[tuple[int, int, Pattern]]:
        """The rule with one choice of letters opened to any, for each such choice."""
        rule: AnalysisRule = self.an[at]
        return [
            (
                each.numbers[n] - 1,
                n,
                Pattern(
                    each._replace(left=(*each.left[:n], _ANY_LETTER, *each.left[n + 1 :])), rule
                ),
            )
            for each in rule.variants[:8]
            for n, part in enumerate(each.left)
            if isinstance(part, OneOf) and part is rule.left[each.numbers[n] - 1]
            if all(len(member) == 1 for member in part.members)
        ]

    def _run(self, at: int, workspace: Workspace) -> set[Workspace]:
        try:
            return {plain(each.workspace) for each in self.rules.run(Branch(at, workspace))}
        except LimitError:
            return set()

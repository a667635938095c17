"""Looking for the one step that the analysis rules lack for a word.

The rules bring *stopped* as far as ``(S T O P P (ED))``. A repair says at which rule that workspace
stands, what must be done to it, and where it goes on.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from typing import NamedTuple

from ...base.errors import LimitError
from ...model.patterns import ANY_LETTER, Affix, Insert, OneOf, Workspace
from ...model.rules import END, FAIL, AnalysisRule
from ...morph.flow import rules_in_loops
from ...morph.stages.analysis import AnalysisRules, Branch, names, split
from ...morph.stages.match import Budget, Pattern, plain, rewrite
from ..edits import Edit, Kept, edits
from .goals import Goal

_LONGEST_AFFIX = 8
_MOST_TARGETS = 6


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
        taking = (rule for rule in self.an if any(isinstance(part, Insert) for part in rule.right))
        uses = Counter(rule.on_success for rule in taking if rule.on_success)
        made = set(rules.ruleset.made_labels)
        targets = sorted(
            uses.keys() - {END, FAIL, *made}, key=lambda target: (-uses[target], target)
        )
        self.targets = targets[:_MOST_TARGETS]
        parts = (part for rule in self.an for part in rule.left if isinstance(part, OneOf))
        self.named = {member for part in parts for member in part.members}
        self.labels = [own for own in rules.ruleset.labels if own not in made][: 3 * _MOST_TARGETS]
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
            if not self.an or not self.an[visit.at].origin:
                places.setdefault(visit.workspace, []).append(visit.at)
        for workspace, own in places.items():
            starts = [at for at in own if not at or self.an[at - 1].number != self.an[at].number]
            for change, case in self._changes(goal, workspace):
                yield from ((change._replace(at=at), case) for at in dict.fromkeys(starts))
            for at in dict.fromkeys(own) if self.an else ():
                yield from self._widenings(goal, workspace, at)

    def _changes(self, goal: Goal, workspace: Workspace) -> Iterator[tuple[Repair, Case]]:
        """The steps that lead from this workspace to the goal, or to where other rules finish."""
        if not (parts := split(workspace)):
            return
        letters, done_prefixes, done_suffixes = parts
        stem, prefixes, suffixes = goal.wanted
        before = prefixes[len(done_prefixes) :]
        after = suffixes[: max(0, len(suffixes) - len(done_suffixes))]
        if (
            names(done_prefixes[::-1]) + before != prefixes
            or after + names(done_suffixes) != suffixes
        ):
            return
        if not before and not after:
            # Only the spelling of the stem is wrong, beside an affix that is off already.
            for beside in names(done_suffixes or done_prefixes)[:1]:
                for edit in edits(stem, letters):
                    yield Repair(0, edit, (), (), END), Case(goal, stem, beside)
            return
        for edit in edits(stem, letters):
            yield Repair(0, edit, before, after, END), Case(goal, stem)
        core = Kept(0, 0)
        for target in self.labels:
            if goal.workspace in self._results(self.rules.ruleset.labels[target], workspace):
                yield Repair(0, Edit((), (), (core,)), (), (), target), Case(goal, letters)
        left = done_prefixes[::-1]
        for size in range(1, min(_LONGEST_AFFIX + 1, len(letters))):
            for name in before[:1]:
                made = (*left, Affix(name), *letters[size:], *done_suffixes)
                for target in self._leading_on(goal, name, made):
                    edit = Edit((), (), (letters[:size], core))
                    yield Repair(0, edit, (name,), (), target), Case(goal, letters[size:])
            for name in after[-1:]:
                made = (*left, *letters[:-size], Affix(name), *done_suffixes)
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
        """The rule with one choice of letters opened to any, for each such choice.

        Each comes with the place of that choice in the rule, and in the rule's variant.
        """
        rule: AnalysisRule = self.an[at]
        relaxed = []
        for variant in rule.variants[:8]:
            for place, part in enumerate(variant.left):
                place_in_rule = variant.numbers[place] - 1
                is_written_choice = part is rule.left[place_in_rule]
                if isinstance(part, OneOf) and is_written_choice and _are_letters(part.members):
                    left = (*variant.left[:place], ANY_LETTER, *variant.left[place + 1 :])
                    relaxed.append(
                        (place_in_rule, place, Pattern(variant._replace(left=left), rule))
                    )
        return relaxed

    def _run(self, at: int, workspace: Workspace) -> set[Workspace]:
        try:
            return {plain(branch.workspace) for branch in self.rules.run(Branch(at, workspace))}
        except LimitError:
            return set()


def _are_letters(members: frozenset[str]) -> bool:
    return all(len(member) == 1 for member in members)

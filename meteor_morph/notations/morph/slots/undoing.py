"""The analysis rules that undo a step, and where each set of them leads.

For ``(p > b ($STEM (SOFT)))``, a host in *-b* may have ended in *-p*, if its stem is so marked. A
host that still ends in *-p* is *barred*: it is right only for a stem that is not.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache
from typing import Any, NamedTuple

from ....base import limits
from ....model.categories import Condition
from ....model.grammar.outward import looking
from ....model.grammar.parts import NO_LETTERS, Line, Part, text_of
from ....model.patterns import Constituent, Edge, Gap, Half, Letters, OneOf, Ref, StemTest
from ....model.rules import FAIL, AnalysisRule
from .cases import opposite
from .steps import Edit, Step

_RULE = 20
"""The steps of work that one rule is counted as."""
_PLACES_IN_A_RUN = 6
"""So many like letters, from the joint outward, are each tried as the one that was changed."""


class Block(NamedTuple):
    """Rules that are tried in turn. The last says where to go if it fails."""

    label: str
    rules: list[AnalysisRule]


def made_of(origin: Part) -> dict[str, Any]:
    """The fields by which a rule knows what it stands for."""
    return {"origin": origin, "pos": origin.pos, "copy": origin.title}


def rule_for(
    origin: Part, left: Half, right: Half, onward: str | None, **more: Any
) -> AnalysisRule:
    limits.spend(steps=_RULE)
    return AnalysisRule(left=left, right=right, on_success=onward, **made_of(origin), **more)


def at_edge(half: Half, edge: Edge) -> Half:
    """An edge at the start moves the numbers up by one."""
    if edge.symbol in ("$>", "$$"):
        return (*half, edge)
    return (edge, *(Ref(part.number + 1) if isinstance(part, Ref) else part for part in half))


def unchanged(left: Half) -> Half:
    """The right half that keeps it all."""
    return tuple(Ref(number) for number in range(1, len(left) + 1))


class Undoer:
    """Lists of steps that end alike share their rules."""

    def __init__(self) -> None:
        self.name = ""
        """What new labels start with."""
        self._blocks: list[Block] = []
        self._labels: dict[object, str] = {}
        self._bars = cache(lambda edits: _with_sets(_widest(edits)))

    def blocks(self) -> list[Block]:
        """Those that were made since it was last asked, each before those that it leads to."""
        made, self._blocks = self._blocks, []
        return made[::-1]

    def label(self, steps: Sequence[Step], onward: str) -> str:
        """Where these steps are undone, the last first."""
        for step in steps:
            if (step, onward) not in self._labels:
                self._add((step, onward), self.rules(step, onward))
            onward = self._labels[step, onward]
        return onward

    def each_of(self, origin: Part, first: str, second: str | None = None) -> str:
        """Where a workspace goes on at both these labels."""
        if second is None:
            return first
        if (first, second) not in self._labels:
            left = (Edge("$>"),)
            rule = rule_for(origin, left, unchanged(left), first, fork=True, on_failure=second)
            self._add((first, second), [rule])
        return self._labels[first, second]

    def rules(self, step: Step, onward: str) -> list[AnalysisRule]:
        if not step.taken:
            first, *others = self._bars(step.edits)
            return self._bar(first, self._barring(others, onward))
        passing = self._barring(step.edits, onward) if step.may_pass else FAIL
        rules = [
            self._undo(placed, step.rivals(edit), onward)
            for edit in step.taken
            for placed in _at_each_place(edit)
        ]
        rules[-1].on_failure = passing
        return rules

    def _undo(self, edit: Edit, rivals: list[Edit], onward: str) -> AnalysisRule:
        """The rivals that its own left half cannot rule out are barred afterwards."""
        tests = {rival: edit.ruling_out(rival) for rival in rivals}
        beyond = tuple(part for own in tests.values() for part in own or ())
        if edit.is_at_start:
            edit = replace(edit, after=beyond + edit.after)
        else:
            edit = replace(edit, before=edit.before + beyond)
        left = _left(edit, edit.surface, edit.conditions)
        right = list(unchanged(left))
        place = len(edit.before) + (1 if edit.is_at_start else 0)
        right[place : place + 1] = [] if edit.underlying == NO_LETTERS else [edit.underlying]
        checked = self._barring([rival for rival in rivals if tests[rival] is None], onward)
        return rule_for(edit.origin, left, tuple(right), checked, fork=True)

    def _barring(self, edits: Sequence[Edit], onward: str) -> str:
        for edit in reversed(self._bars(tuple(edits))):
            if (edit, onward) not in self._labels:
                self._add((edit, onward), self._bar(edit, onward))
            onward = self._labels[edit, onward]
        return onward

    def _bar(self, edit: Edit, onward: str) -> list[AnalysisRule]:
        """Letters that fit a line are right only for a stem that fails one of its tests."""
        failing = [_left(edit, edit.underlying, (opposite(test),)) for test in edit.conditions]
        if len(failing) == 1:
            (left,) = failing
            return [rule_for(edit.origin, left, unchanged(left), onward, on_failure=onward)]
        rules = [
            rule_for(edit.origin, left, unchanged(left), onward, fork=True) for left in failing
        ]
        left = _left(edit, edit.underlying, ())
        return [*rules, rule_for(edit.origin, left, unchanged(left), FAIL, on_failure=onward)]

    def _add(self, key: object, rules: list[AnalysisRule]) -> None:
        self._labels[key] = label = f"{self.name}/{len(self._labels) + 1}"
        self._blocks.append(Block(label, rules))


def _at_each_place(edit: Edit) -> Iterator[Edit]:
    """If *ά* became *α* before a run of letters, each *α* of *θαλασσ* may have been that one.

    A rule applies at one place, so each copy says how many such letters are nearer to the joint.
    """
    if edit.is_test or not (isinstance(edit.origin, Line) and edit.origin.is_lost_in_run):
        yield edit
        return
    assert isinstance(edit.surface, Letters)
    is_ahead = not edit.is_at_start
    letter = replace(edit.surface, text=edit.surface.text[-1 if is_ahead else 0])
    one_more = (Gap(), letter)
    for passed in range(_PLACES_IN_A_RUN):
        tests: Half = (looking(one_more * (passed + 1), is_ahead, negated=True),)
        if passed:
            tests += (looking(one_more * passed, is_ahead),)
        if is_ahead:
            yield replace(edit, after=tests + edit.after)
        else:
            yield replace(edit, before=edit.before + tests)


def _widest(edits: Sequence[Edit]) -> list[Edit]:
    """Those that must be barred, for all to be. One that fits any letters comes last."""
    kept: list[Edit] = []
    for edit in edits:
        if not any(other.covers(edit) for other in kept):
            kept = [other for other in kept if not edit.covers(other)] + [edit]
    return sorted(kept, key=lambda edit: not edit.old)


def _with_sets(edits: list[Edit]) -> list[Edit]:
    """The letters of one line, such as those of ``(VOWEL > "")``, are barred by one rule."""
    alike: dict[object, list[Edit]] = {}
    for edit in edits:
        line = edit.origin.pos, edit.edge, edit.before, edit.after, edit.conditions
        alike.setdefault(line if edit.underlying.width == 1 else edit, []).append(edit)
    joined = []
    for first, *others in alike.values():
        letters = frozenset(text_of(edit.underlying) for edit in (first, *others))
        if others and isinstance(first.underlying, Letters):
            first = replace(first, underlying=OneOf(letters, alphabet=first.underlying.alphabet))
        joined.append(first)
    return joined


def _left(edit: Edit, letters: Constituent, conditions: tuple[Condition, ...]) -> Half:
    left = at_edge((*edit.before, letters, *edit.after), edit.edge)
    return (*left, StemTest(conditions)) if conditions else left

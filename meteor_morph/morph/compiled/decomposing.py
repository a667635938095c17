"""The analysis rules, compiled: the tentative decompositions of a word, in the reference's order.

A workspace is some letters and a ``History``, the moves that have been made. *kadulla* and
*talolla* both lose *lla* by the same move, and so they share the history that has (ADE). The
affixes, and what the guide says of them, are worked out once for each history.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from ...base import limits
from ...base.errors import LimitError
from ...model.rules import AnalysisRule
from ...model.ruleset import DISCARD
from ..stages.analysis import (
    Affixes,
    Branch,
    Conditions,
    Tentative,
    join,
    make_tentative,
    split,
)
from ..stages.combination import PREFIX, SUFFIX
from ..stages.expressions import has_code
from ..stages.match import Budget
from .guide import Guide
from .matchers import Anchored, Edit, NeedsReference
from .runs import Move, Runs

IsStem = Callable[[str], object]
"""Of a decomposition's letters: are they worth looking up?"""
_DEEPEST = 200
"""So many rules, one after another, are taken for a loop."""
_MOST_ADDED = limits.WORKSPACE_LENGTH - limits.WORD_LENGTH


class _OverBudget(Exception):
    """The word may have met a limit. The reference decides, so that its message has one source."""


@dataclass(slots=True)
class History:
    """All of a workspace but its letters."""

    place: int
    prefixes: Affixes
    suffixes: Affixes
    cost: float
    conditions: Conditions
    rules: tuple[AnalysisRule, ...]
    added: int
    """The most elements that its moves can have added."""
    after: dict[Move, History]

    def tentative(self, letters: str) -> Tentative:
        return make_tentative(
            (letters, self.prefixes, self.suffixes, self.cost, self.conditions, self.rules, ())
        )


_LOST = History(DISCARD, (), (), 0.0, (), (), 0, {})


@dataclass(slots=True)
class Search:
    """The work on one word."""

    is_stem: IsStem
    found: list[Tentative]
    steps: int


class Decomposer:
    """With a ``guide``, it leaves out much of what MC would refuse."""

    def __init__(self, runs: Runs, guide: Guide | None = None) -> None:
        self.runs = runs
        self.rules = runs.rules
        self.guide = guide
        self.end = len(runs.ruleset.an)
        runs.bound.resets.append(self._reset)
        self._reset()

    def _reset(self) -> None:
        self._start = History(0, (), (), 0.0, (), (), 0, {})

    def decompose(self, key: str, is_stem: IsStem = bool) -> list[Tentative]:
        """Perhaps with repeats."""
        if key.isalpha() or not has_code(key):
            search = Search(is_stem, [], 0)
            try:
                self.follow(key, self._start, search)
                return search.found
            except (_OverBudget, LimitError):
                pass
        return [found for found in self.rules.decompose(key) if is_stem(found.letters)]

    def follow(self, letters: str, history: History, search: Search) -> None:
        """Find all that comes of a workspace."""
        prefixes = history.prefixes
        suffixes = history.suffixes
        run = self.runs[history.place]
        moves = run.moves(letters, prefixes, suffixes)
        search.steps += len(moves)
        if search.steps > limits.STEPS:
            raise _OverBudget
        is_stem = search.is_stem
        end = self.end
        turn = 0
        for move in moves:
            if move.turn < turn:
                continue
            try:
                edit = move.certain or move.matcher.edit_of(letters, prefixes, suffixes)
            except NeedsReference:
                self._by_reference(move.at, letters, history, search)
                return
            if edit is None:
                continue
            if move.saves and is_stem(letters):
                search.found.append(history.tentative(letters))
            if move.onward == end:
                stem = letters[edit.head] + edit.new_letters + letters[edit.tail]
                if is_stem(stem):
                    later = history.after.get(move) or self._after(history, move, edit)
                    search.found.append(later.tentative(stem))
            else:
                later = history.after.get(move) or self._after(history, move, edit)
                if move.resumes:
                    history = later
                    turn = move.resumes
                    continue
                if later is not _LOST:
                    stem = letters[edit.head] + edit.new_letters + letters[edit.tail]
                    self.follow(stem, later, search)
            if not move.forks:
                return
        if run.onward == end:
            if is_stem(letters):
                search.found.append(history.tentative(letters))
        elif run.onward != DISCARD:
            raise _OverBudget

    def _after(self, history: History, move: Move, edit: Edit) -> History:
        """Only an anchored move does the same to every word, and so can be remembered."""
        _, prefixes, suffixes = edit.applied("", history.prefixes, history.suffixes)
        later = History(
            move.onward,
            prefixes,
            suffixes,
            history.cost + move.rule.cost,
            history.conditions + move.conditions,
            (*history.rules, move.rule),
            history.added + edit.most_added,
            {},
        )
        if len(later.rules) > _DEEPEST or later.added > _MOST_ADDED:
            raise _OverBudget
        if move.onward == DISCARD or (not move.resumes and self._is_forbidden(history, later)):
            later = _LOST
        if isinstance(move.matcher, Anchored):
            self.runs.bound.count_branch()
            history.after[move] = later
        return later

    def _is_forbidden(self, earlier: History, later: History) -> bool:
        """The guide is asked when an affix has joined others, and there are rules to come."""
        if self.guide is None or later.place == self.end:
            return False
        if earlier.suffixes and earlier.suffixes != later.suffixes:
            if self.guide.forbids(later.suffixes, SUFFIX, later.place):
                return True
        if earlier.prefixes and earlier.prefixes != later.prefixes:
            return self.guide.forbids(later.prefixes, PREFIX, later.place)
        return False

    def _by_reference(self, at: int, letters: str, history: History, search: Search) -> None:
        """The rest of one branch, from a rule that makes what no matcher can read."""
        workspace = join(letters, history.prefixes, history.suffixes)
        start = Branch(at, workspace, history.cost, history.conditions, history.rules)
        budget = Budget()
        for result in self.rules.run(start, budget=budget):
            parts = split(result.workspace)
            if parts and search.is_stem(parts[0]):
                search.found.append(
                    Tentative(*parts, result.cost, result.conditions, result.applied)
                )
        search.steps += limits.STEPS - budget.steps
        if search.steps > limits.STEPS:
            raise _OverBudget

"""The analysis rules, compiled: the tentative decompositions of a word, in the reference's order.

A rule that fails leaves the workspace as it is, so all the rules from one place on see the same
workspace. They are a ``Run``. For *kadulla*, the index picks a few of the first run's variants.
One of those *moves* cuts *lla*, adds (ADE), and leads to the run that undoes gradation.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from itertools import starmap

from ...base import limits
from ...base.errors import LimitError
from ...model.rules import AnalysisRule
from ...model.ruleset import DISCARD
from ..stages.analysis import (
    Affixes,
    AnalysisRules,
    Branch,
    Conditions,
    Tentative,
    join,
    make_tentative,
    split,
)
from ..stages.combination import PREFIX, SUFFIX
from ..stages.expressions import Codes, has_code
from ..stages.match import Budget
from .guide import Guide
from .index import Forest, Index, Kept
from .matchers import Matcher, NeedsReference
from .variants import CompiledVariant, Compiler

IsStem = Callable[[str], object]
"""Of a decomposition's letters: are they worth looking up?"""
_DEEPEST = 200
"""So many rules, one after another, are taken for a loop."""


class _OverBudget(Exception):
    """The word may have met a limit. The reference decides, so that its message has one source."""


@dataclass(slots=True)
class Move:
    """A variant, with what its rule does when it applies."""

    matcher: Matcher
    at: int
    rule: AnalysisRule
    conditions: Conditions
    onward: int
    """The place of the next rule."""
    turn: int
    """How many rules of the run come before its own."""
    resumes: int = 0
    """If it changes nothing and leads to a later rule of the run, that rule's turn."""


@dataclass(slots=True)
class Run:
    """The rules that an unchanged workspace meets from one place on."""

    moves: Callable[[str, Affixes, Affixes], list[Move]]
    """Those that the index leaves for a workspace, in the order of trying."""
    onward: int
    """Where a workspace goes that no rule has taken: to the end, to ``DISCARD``, or in a circle."""


_Path = tuple[Move, ...]


@dataclass(slots=True)
class _Search:
    """The work on one word."""

    is_stem: IsStem
    found: list[Tentative]
    steps: int = 0


def _tentative(letters: str, prefixes: Affixes, suffixes: Affixes, path: _Path) -> Tentative:
    cost = 0.0
    conditions: Conditions = ()
    rules: tuple[AnalysisRule, ...] = ()
    for move in path:
        cost += move.rule.cost
        conditions += move.conditions
        rules += (move.rule,)
    return make_tentative((letters, prefixes, suffixes, cost, conditions, rules, ()))


class Decomposer:
    """With a ``guide``, it leaves out much of what MC would refuse."""

    def __init__(self, rules: AnalysisRules, guide: Guide | None = None) -> None:
        self.rules = rules
        self.ruleset = rules.ruleset
        self._forbids = guide.forbids if guide else lambda *_: False
        self.end = len(self.ruleset.an)
        self.compiler = Compiler(Codes())
        self.forest = Forest()
        self._variants_at = cache(self._compiled_rule)
        self._runs: dict[int, Run] = {}

    def decompose(self, key: str, is_stem: IsStem = bool) -> list[Tentative]:
        """Perhaps with repeats."""
        if key.isalpha() or not has_code(key):
            search = _Search(is_stem, [])
            try:
                self._follow(0, key, (), (), (), search)
                return search.found
            except (_OverBudget, LimitError):
                pass
        return [found for found in self.rules.decompose(key) if is_stem(found.letters)]

    def _follow(
        self,
        place: int,
        letters: str,
        prefixes: Affixes,
        suffixes: Affixes,
        path: _Path,
        search: _Search,
    ) -> None:
        """Find all that comes of a workspace, which these moves have brought to this place."""
        run = self._runs.get(place) or self.run_at(place)
        moves = run.moves(letters, prefixes, suffixes)
        search.steps += len(moves)
        size = len(letters) + len(prefixes) + len(suffixes)
        if search.steps > limits.STEPS or len(path) > _DEEPEST or size > limits.WORD_LENGTH:
            raise _OverBudget
        is_stem = search.is_stem
        turn = 0
        for move in moves:
            if move.turn < turn:
                continue
            try:
                edit = move.matcher.certain or move.matcher.edit_of(letters, prefixes, suffixes)
            except NeedsReference:
                self._by_reference(move.at, _tentative(letters, prefixes, suffixes, path), search)
                return
            if edit is None:
                continue
            if move.rule.save and is_stem(letters):
                search.found.append(_tentative(letters, prefixes, suffixes, path))
            if move.resumes:
                turn = move.resumes
                path += (move,)
                continue
            onward = move.onward
            stem = letters[edit.head] + edit.new_letters + letters[edit.tail]
            if is_stem(stem) if onward == self.end else onward != DISCARD:
                left = edit.prefixes
                right = edit.suffixes
                before = left.new + prefixes[left.kept] if left else prefixes
                after = right.new + suffixes[right.kept] if right else suffixes
                if onward == self.end:
                    search.found.append(_tentative(stem, before, after, (*path, move)))
                elif not (
                    (right and suffixes and self._forbids(after, SUFFIX, onward))
                    or (left and prefixes and self._forbids(before, PREFIX, onward))
                ):
                    self._follow(onward, stem, before, after, (*path, move), search)
            if not move.rule.fork:
                return
        if run.onward == self.end:
            if is_stem(letters):
                search.found.append(_tentative(letters, prefixes, suffixes, path))
        elif run.onward != DISCARD:
            raise _OverBudget

    def _by_reference(self, at: int, so_far: Tentative, search: _Search) -> None:
        """The rest of one branch, from a rule that makes what no matcher can read."""
        workspace = join(so_far.letters, so_far.prefixes, so_far.suffixes)
        start = Branch(at, workspace, so_far.cost, so_far.conditions, so_far.rules)
        budget = Budget()
        for result in self.rules.run(start, budget=budget):
            parts = split(result.workspace)
            if parts and search.is_stem(parts[0]):
                history = result.cost, result.conditions, result.applied
                search.found.append(Tentative(*parts, *history))
        search.steps += limits.STEPS - budget.steps
        if search.steps > limits.STEPS:
            raise _OverBudget

    def last_tried(
        self, place: int, letters: str, prefixes: Affixes, suffixes: Affixes
    ) -> int | None:
        """The rule of this run that takes the workspace from the later ones, if one does."""
        for move in self.run_at(place).moves(letters, prefixes, suffixes):
            if not move.rule.fork and move.matcher.matches(letters, prefixes, suffixes):
                return move.at
        return None

    # ---- What is worked out from the rules -----------------------------------------------------

    def run_at(self, place: int) -> Run:
        if place not in self._runs:
            self._runs[place] = self._run_at(place)
        return self._runs[place]

    def _run_at(self, place: int) -> Run:
        """A run is compiled when a word first comes to it."""
        variants: list[tuple[int, Conditions, CompiledVariant]] = []
        turns: dict[int, int] = {}
        while 0 <= place < self.end and place not in turns:
            turns[place] = len(turns)
            variants += self._variants_at(place)
            place = self.ruleset.after(place, False)

        @cache
        def move(number: int, is_in_doubt: bool) -> Move:
            at, conditions, variant = variants[number]
            rule = self.ruleset.an[at]
            onward = self.ruleset.after(at, True)
            made = Move(variant.matcher(is_in_doubt), at, rule, conditions, onward, turns[at])
            if variant.changes_nothing and not rule.fork and turns.get(onward, 0) > made.turn:
                made.resumes = turns[onward]
            return made

        def moves(kept: Kept) -> list[Move]:
            return list(starmap(move, kept))

        index = Index([variant for _, _, variant in variants], moves, self.forest)
        return Run(index.answer, place)

    def _compiled_rule(self, at: int) -> list[tuple[int, Conditions, CompiledVariant]]:
        return [
            (at, pattern.conditions, variant)
            for pattern in self.rules.patterns[at]
            for variant in self.compiler.compiled(pattern)
        ]

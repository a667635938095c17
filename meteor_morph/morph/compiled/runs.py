"""The analysis rules, gathered by the workspace that they see.

A rule that fails leaves the workspace as it is, so all the rules from one place on see the same
workspace. They are a ``Run``. For *kadulla*, the index picks a few of the first run's variants.
One of those *moves* cuts *lla*, adds (ADE), and leads to the run that undoes gradation.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from itertools import starmap

from ...model.rules import AnalysisRule
from ..stages.analysis import Affixes, AnalysisRules, Conditions
from ..stages.expressions import Codes
from .index import CacheBound, Index, Kept
from .matchers import Edit, Matcher
from .variants import CompiledVariant, Compiler


@dataclass(slots=True, eq=False)
class Move:
    """A variant in a run, with what its rule does when it applies."""

    matcher: Matcher
    certain: Edit | None
    """Its edit, if the index has left nothing to test."""
    at: int
    rule: AnalysisRule
    saves: bool
    forks: bool
    conditions: Conditions
    onward: int
    """The place of the next rule."""
    turn: int
    """How many rules of the run come before its own."""
    resumes: int
    """If it changes nothing and leads to a later rule of the run, that rule's turn. Else 0."""


@dataclass(slots=True)
class Run:
    moves: Callable[[str, Affixes, Affixes], list[Move]]
    """Those that the index leaves for a workspace, in the order of trying."""
    onward: int
    """Where a workspace goes that no rule has taken: to the end, to ``DISCARD``, or in a circle."""


_Placed = tuple[int, Conditions, CompiledVariant]
"""A variant, after the place of its rule and what its ``$STEM`` tests ask."""


class Runs(dict[int, Run]):
    """By the place where each starts. One is compiled when a word first comes to it."""

    def __init__(self, rules: AnalysisRules) -> None:
        self.rules = rules
        self.ruleset = rules.ruleset
        self.compiler = Compiler(Codes())
        self.bound = CacheBound()
        self._variants_at = cache(self._compiled_rule)

    def __missing__(self, place: int) -> Run:
        return self.setdefault(place, self.compiled_from(place))

    def compiled_from(self, place: int) -> Run:
        variants: list[_Placed] = []
        turns: dict[int, int] = {}
        end = len(self.ruleset.an)
        while 0 <= place < end and place not in turns:
            turns[place] = len(turns)
            variants += self._variants_at(place)
            place = self.ruleset.after(place, False)

        @cache
        def move(number: int, is_in_doubt: bool) -> Move:
            return self._move(variants[number], is_in_doubt, turns)

        def moves(kept: Kept) -> list[Move]:
            return list(starmap(move, kept))

        index = Index([variant for _, _, variant in variants], moves, self.bound)
        return Run(index.answer, place)

    def _compiled_rule(self, at: int) -> list[_Placed]:
        return [
            (at, pattern.conditions, variant)
            for pattern in self.rules.patterns[at]
            for variant in self.compiler.compiled(pattern)
        ]

    def _move(self, placed: _Placed, is_in_doubt: bool, turns: dict[int, int]) -> Move:
        at, conditions, variant = placed
        rule = self.ruleset.an[at]
        matcher = variant.matcher(is_in_doubt)
        onward = self.ruleset.after(at, True)
        stays_in_run = turns.get(onward, 0) > turns[at] and not rule.fork
        return Move(
            matcher,
            matcher.certain,
            at,
            rule,
            rule.save,
            rule.fork,
            conditions,
            onward,
            turn=turns[at],
            resumes=turns[onward] if stays_in_run and variant.changes_nothing else 0,
        )

    def taking_rule(
        self, place: int, letters: str, prefixes: Affixes, suffixes: Affixes
    ) -> int | None:
        """The rule of this run that takes the workspace from the later ones, if one does."""
        for move in self[place].moves(letters, prefixes, suffixes):
            if not move.forks and move.matcher.matches(letters, prefixes, suffixes):
                return move.at
        return None

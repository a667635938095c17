"""Counting the work that each analysis rule makes for the compiled engine.

A rule that the index rules out costs nothing. For *kaduilla*, the rule for (ADE) is tried once,
which is one step. A rule that the reference must match, such as one with ``$FN``, is ten.
"""

from __future__ import annotations

from collections import Counter

from ...model.rules import Rule
from ..stages.analysis import Affixes, AnalysisRules
from .decomposing import Decomposer
from .guide import Guide
from .runs import Move, Run, Runs


class Meter(Runs):
    def __init__(self, rules: AnalysisRules, guide: Guide) -> None:
        super().__init__(rules)
        self._decomposer = Decomposer(self, guide)
        self._steps: Counter[Rule] = Counter()

    def work(self, key: str) -> Counter[Rule]:
        self._steps = Counter()
        self._decomposer.decompose(key)
        return self._steps

    def compiled_from(self, place: int) -> Run:
        run = super().compiled_from(place)

        def counted_moves(letters: str, prefixes: Affixes, suffixes: Affixes) -> list[Move]:
            moves = run.moves(letters, prefixes, suffixes)
            for move in moves:
                self._steps[move.rule] += move.matcher.work
            return moves

        return Run(counted_moves, run.onward)

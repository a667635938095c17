"""Counting the work that each analysis rule makes for the compiled engine.

A rule that the index rules out costs nothing. For *kaduilla*, the rule for (ADE) is tried once,
which is one step. A rule that the reference must match, such as one with ``$FN``, is ten.
"""

from __future__ import annotations

from collections import Counter

from ...model.rules import Rule
from ..stages.analysis import Affixes, AnalysisRules
from .decomposing import Decomposer, Move, Run
from .guide import Guide


class Meter(Decomposer):
    def __init__(self, rules: AnalysisRules, guide: Guide) -> None:
        super().__init__(rules, guide)
        self._steps: Counter[Rule] = Counter()

    def work(self, key: str) -> Counter[Rule]:
        self._steps = Counter()
        self.decompose(key)
        return self._steps

    def _run_at(self, place: int) -> Run:
        run = super()._run_at(place)

        def counted_moves(letters: str, prefixes: Affixes, suffixes: Affixes) -> list[Move]:
            moves = run.moves(letters, prefixes, suffixes)
            for move in moves:
                self._steps[move.rule] += move.matcher.work
            return moves

        return Run(counted_moves, run.onward)

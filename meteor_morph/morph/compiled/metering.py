"""Counting the work that each analysis rule makes for the compiled engine.

A rule that fails costs nothing there. For *kaduilla*, the rule for (ADE) applies once, which is one
step. A rule that the reference must match, such as one with ``$FN``, is ten each time it is tried.
"""

from __future__ import annotations

from collections import Counter
from contextlib import suppress

from ...model.rules import Rule
from ..stages.analysis import AnalysisRules
from .decomposing import Decomposer
from .guide import Guide
from .moves import GIVING_UP, Result, Search, Stop

_STEPS_BY_REFERENCE = 10


class Meter(Decomposer):
    def __init__(self, rules: AnalysisRules, guide: Guide) -> None:
        super().__init__(rules, guide)
        self.steps: Counter[Rule] = Counter()

    def work(self, key: str) -> Counter[Rule]:
        self.steps = Counter()
        with suppress(*GIVING_UP):
            self.decompose(key)
        return self.steps

    def stop_after(self, at: int) -> Stop:
        return _Counted(self, at, super().stop_after(at), 1)

    def interpreted(self, at: int) -> Stop:
        return _Counted(self, at, super().interpreted(at), _STEPS_BY_REFERENCE)


class _Counted:
    def __init__(self, meter: Meter, at: int, stop: Stop | None, steps: int) -> None:
        self.meter = meter
        self.rule = meter.ruleset.an[at]
        self.stop = stop
        self.steps = steps
        self.reach = stop.reach if stop else 0

    def follow(self, workspace: Result, search: Search) -> None:
        self.meter.steps[self.rule] += self.steps
        if self.stop:
            self.stop.follow(workspace, search)

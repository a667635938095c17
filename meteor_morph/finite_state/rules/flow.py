"""All the analysis rules as one transducer, from a word to its tentative decompositions.

The rules fall into *runs*, each from a rule that some branch leads to. A run is a few small
transducers, one for each place that it may leave to. What becomes of a workspace from a run on is
the union of these, each composed with what becomes of it from that place on.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Mapping

from ...model.rules import AnalysisRule
from ...model.ruleset import DISCARD, RuleSet
from .. import algebra
from ..algebra import Fst, composition, concatenation
from .loops import closed
from .marks import Marks
from .rewriting import Rewriter

_Exits = dict[int, list[Fst]]
"""The transducers that lead to each place."""


class Flow:
    def __init__(
        self, ruleset: RuleSet, rewriter: Rewriter, marks: Marks, advance: Callable[[], None]
    ) -> None:
        self.ruleset = ruleset
        self.rewriter = rewriter
        self.marks = marks
        self.end = len(ruleset.an)
        self.advance = advance
        self.entries = self._entries()
        self.runs: dict[int, dict[int, Fst]] = {}
        """For the first rule of each run that can be reached, the transducer to each place."""
        self._compile_runs()
        self.loop_heads = sorted(
            {place for start, exits in self.runs.items() for place in exits if place <= start}
        )

    def transducer(self, finished: Fst) -> Fst | None:
        """To the workspaces that ``finished`` accepts. None if a loop cannot be closed."""
        settled = {self.end: finished}
        first_in_loop = min(self.loop_heads, default=0)
        for start in sorted(self.runs, reverse=True):
            places = self.runs[start]
            if all(place in settled for place in places):
                settled[start] = self._from_run(start, settled)

        def one_round(heads: Mapping[int, Fst], first: int = first_in_loop) -> dict[int, Fst]:
            """A branch back leads to ``heads``, which is what the round before came to."""
            onward = dict(settled)
            for start in sorted(self.runs, reverse=True):
                if start >= first and start not in settled:
                    back = {place: heads[place] for place in heads if place <= start}
                    onward[start] = self._from_run(start, onward | back)
            return onward

        heads = closed(self.loop_heads, one_round)
        return None if heads is None else one_round(heads, first=0)[0]

    @property
    def looping(self) -> list[AnalysisRule]:
        """The rules that branch back."""
        after = self.ruleset.after
        return [
            rule
            for index, rule in enumerate(self.ruleset.an)
            if any(DISCARD < after(index, applied) <= index for applied in (True, False))
        ]

    def _from_run(self, start: int, onward: Mapping[int, Fst]) -> Fst:
        self.advance()
        ways = (composition(step, onward[place]) for place, step in self.runs[start].items())
        return algebra.minimal(algebra.union(ways))

    def _entries(self) -> set[int]:
        after = self.ruleset.after
        entries = {self.end}
        for index in range(self.end):
            entries.add(after(index, True))
            if after(index, False) != index + 1:
                entries.add(after(index, False))
        return entries

    def _compile_runs(self) -> None:
        """Most runs never meet an affix among the letters, and are far smaller if they rely on it.

        With several ends to the letters, each rule would have to remember whether it has matched.
        """
        patterns = self.rewriter.patterns
        well_formed = concatenation(patterns.well_formed, self.marks.any_two)
        meet_anything: set[int] = set()
        waiting = [0]
        while waiting:
            start = waiting.pop()
            if start == self.end or start in self.runs:
                continue
            reaching = patterns.anything if start in meet_anything else patterns.well_formed
            self.runs[start] = self._run(start, reaching)
            for place, step in self.runs[start].items():
                ill_formed = algebra.difference(algebra.outputs(step), well_formed)
                if place not in meet_anything and not algebra.is_empty(ill_formed):
                    meet_anything.add(place)
                    self.runs.pop(place, None)
                waiting.append(place)

    def _run(self, start: int, untouched: Fst) -> dict[int, Fst]:
        exits: _Exits = defaultdict(list)
        index = start
        while True:
            untouched = self._rule(index, untouched, exits)
            following = self.ruleset.after(index, False)
            if following != index + 1 or following in self.entries:
                break
            index = following
        exits[following].append(concatenation(untouched, self.marks.testing(())))
        exits.pop(DISCARD, None)
        steps = {place: algebra.minimal(algebra.union(ways)) for place, ways in exits.items()}
        return {place: step for place, step in steps.items() if not algebra.is_empty(step)}

    def _rule(self, index: int, reaching: Fst, exits: _Exits) -> Fst:
        """Add what a rule does with the workspaces that reach it. Returns those that go on."""
        self.advance()
        rule = self.ruleset.an[index]
        untouched = reaching
        for left, right, conditions, _ in rule.variants:
            transducer, matched = self.rewriter.rewriting(left, right, rule.reverse)
            if algebra.is_empty(matched):
                continue
            applied = composition(untouched, transducer)
            tested = concatenation(applied, self.marks.testing(conditions))
            exits[self.ruleset.after(index, True)].append(tested)
            if rule.save:
                saved = composition(reaching, matched)
                exits[self.end].append(concatenation(saved, self.marks.testing(())))
            if not rule.fork:
                untouched = algebra.minimal_acceptor(algebra.difference(untouched, matched))
        return untouched

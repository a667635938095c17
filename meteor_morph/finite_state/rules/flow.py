"""All the analysis rules as one transducer, from a word to its tentative decompositions.

The rules fall into *runs*, each from a rule that some branch leads to. A run is a few small
transducers, one for each place that it may leave to. What becomes of a workspace from a run on is
the union of these, each composed with what becomes of it from that place on.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Mapping
from dataclasses import dataclass

from ...model.rules import AnalysisRule
from ...model.ruleset import DISCARD, RuleSet
from .. import algebra
from ..algebra import Fst, composition, concatenation
from .loops import closed
from .marks import Marks
from .rewriting import Rewriter
from .runs import Runs, joined, narrowed

_Exits = dict[int, list[Fst]]
"""The transducers that lead to each place."""


@dataclass(frozen=True)
class _Exit:
    """A symbol for the run from which a workspace leaves the loops."""

    place: int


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
        self.runs: Runs = {}
        self._compile_runs()
        self.runs = narrowed(joined(self.runs), rewriter.patterns, marks)
        self.in_loops = self._in_loops()

    def _in_loops(self) -> list[int]:
        """The runs that lie in a loop or lead to one. A branch back need not close a loop."""
        left = set(self.runs)
        while ending := {start for start in left if left.isdisjoint(self.runs[start])}:
            left -= ending
        return sorted(left)

    def transducer(self, finished: Fst, ends_loops: bool = False) -> Fst | None:
        """To the workspaces that ``finished`` accepts. None if a loop cannot be closed.

        With ``ends_loops``, it accepts so few affixes that no loop goes on for ever.
        """
        settled = {self.end: finished}
        while ready := [start for start in self.runs if self._is_ready(start, settled)]:
            for start in ready:
                settled[start] = self._from_run(start, settled)
        if not self.in_loops:
            return settled[0]
        leaving = {start: self._from_run(start, settled) for start in self.in_loops}
        apart = None if ends_loops else self._looped_apart(leaving)
        return self._looped(leaving) if apart is None else apart

    def _is_ready(self, start: int, settled: Mapping[int, Fst]) -> bool:
        return start not in settled and settled.keys() >= self.runs[start].keys()

    def _looped_apart(self, leaving: Mapping[int, Fst]) -> Fst | None:
        """What follows the loops may be large. So they are closed first, and name their exits."""
        patterns = self.rewriter.patterns
        workspace = concatenation(patterns.anything, self.marks.any_two)
        naming = {}
        onward = []
        for start, transducer in leaving.items():
            label = patterns.symbols.label(_Exit(start))
            naming[start] = concatenation(algebra.rewriting([], [label]), workspace)
            onward.append(concatenation(algebra.rewriting([label], []), transducer))
        looped = self._looped(naming)
        if looped is None:
            return None
        return algebra.minimal(composition(looped, algebra.minimal(algebra.union(onward))))

    def _looped(self, leaving: Mapping[int, Fst]) -> Fst | None:
        """From the first rule on, given what becomes of a workspace as it leaves each run."""
        heads = {
            place
            for start in self.in_loops
            for place in self.runs[start]
            if place <= start and place in self.in_loops
        }

        def one_round(before: Mapping[int, Fst], first: int = min(heads)) -> dict[int, Fst]:
            """A branch back leads to ``before``, which is what the last round came to."""
            onward: dict[int, Fst] = {}
            for start in reversed(self.in_loops):
                if start >= first:
                    back = {place: before[place] for place in before if place <= start}
                    staying = self._from_run(start, onward | back)
                    onward[start] = algebra.minimal(algebra.union([staying, leaving[start]]))
            return onward

        closure = closed(sorted(heads), one_round)
        return None if closure is None else one_round(closure, first=0)[0]

    @property
    def looping(self) -> list[AnalysisRule]:
        """The rules that branch back into a loop."""
        after = self.ruleset.after
        return [
            rule
            for index, rule in enumerate(self.ruleset.an)
            if any(
                place <= index and place in self.in_loops
                for place in (after(index, True), after(index, False))
            )
        ]

    def _from_run(self, start: int, onward: Mapping[int, Fst]) -> Fst:
        """By way of the places that ``onward`` has."""
        self.advance()
        steps = self.runs[start].items()
        ways = (composition(step, onward[place]) for place, step in steps if place in onward)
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

"""The left halves that take one row's affix off, given the sound changes at its joint.

``(BUFFER LOW)`` has one for *ya*, *ye*, *a* and *e*. Each of the last two leaves the step of
softening to undo, so that *kitab-a* comes from *kitap*.
"""

from __future__ import annotations

from functools import cache
from itertools import takewhile
from typing import NamedTuple

from ....base.alphabet import Alphabet
from ....model.categories import Condition
from ....model.grammar.outward import looking
from ....model.grammar.parts import Grammar, Row, Table, as_constituent
from ....model.patterns import Edge, Half, Ref, StemTest
from ....model.variants import variants
from .spellings import Spelling, spellings
from .steps import Edit, Joints, Outcome, Step
from .undoing import at_edge


class Stripping(NamedTuple):
    """A left half that takes an affix off, and the steps that are then left to undo."""

    left: Half
    kept: Half
    steps: tuple[Step, ...]


class Strippings:
    def __init__(self, grammar: Grammar, alphabet: Alphabet) -> None:
        self.alphabet = alphabet
        self.joints = {side: Joints(side) for side in (False, True)}
        self.of = cache(self._strippings_of)
        self._test = cache(_test_of_host)
        self._with_test = cache(_with_test)
        self._is_touched = cache(self._may_be_touched)
        self._sounds = cache(grammar.sounds_at)
        self._spellings = cache(self._spellings_of)

    def _may_be_touched(self, row: Row, table: Table, is_prefix: bool) -> bool:
        return self.joints[is_prefix].may_touch(row, self._sounds(table, True))

    def _spellings_of(self, row: Row, is_prefix: bool) -> list[Spelling]:
        return list(spellings(row.shape, row.kept, is_prefix, self.alphabet, row.pos))

    def _strippings_of(
        self, row: Row, table: Table, is_prefix: bool, is_bare: bool
    ) -> list[Stripping]:
        """A shape that no sound change touches stays as it is written."""
        edge = Edge("$<" if is_prefix else "$>")
        joints = self.joints[is_prefix]
        if not self._is_touched(row, table, is_prefix):
            left = at_edge(row.shape, edge)
            first = len(left) - row.kept + 1 if is_prefix else 1
            return [Stripping(left, tuple(map(Ref, range(first, first + row.kept))), ())]
        found = []
        for letters, host, outer, conditions in self._spellings(row, is_prefix):
            test = self._test(table, is_prefix, host, ())
            known = self._test(table, is_prefix, host, conditions)
            start = Outcome(letters, (), (known,) if host or conditions else ())
            of_stem = (StemTest(conditions),) if conditions else ()
            beyond = (looking(outer, not is_prefix),) if outer else ()
            for outcome in joints.outcomes(start, self._sounds(table, is_bare)):
                steps = self._with_test(outcome.steps, test) if host else outcome.steps
                tests, steps = _last_tests(steps)
                parts = (*of_stem, *tests, as_constituent(outcome.letters, self.alphabet), *beyond)
                left = at_edge(parts[::-1] if is_prefix else parts, edge)
                if any(variants(left)):
                    found.append(Stripping(left, (), steps))
        return found


def _last_tests(steps: tuple[Step, ...]) -> tuple[Half, tuple[Step, ...]]:
    """The last steps, as long as they only test the host, are put to it as the affix comes off."""
    found: Half = ()
    while steps and (tests := steps[-1].as_tests()) is not None:
        found += tests
        steps = steps[:-1]
    return found, steps


def _test_of_host(
    table: Table, is_prefix: bool, host: Half, of_stem: tuple[Condition, ...]
) -> Edit:
    """Shapes that ask the same share it, and so the rules that lead to it."""
    return Edit.testing(table, is_prefix, (looking(host, is_prefix),) if host else (), of_stem)


def _with_test(steps: tuple[Step, ...], test: Edit) -> tuple[Step, ...]:
    """A shape sees its host before the changes. It may wait for those that it cannot notice."""
    unnoticed = takewhile(lambda step: all(own.is_hidden_from(test) for own in step.taken), steps)
    place = len(list(unnoticed))
    return (*steps[:place], Step((test,), (test,), may_pass=False), *steps[place:])

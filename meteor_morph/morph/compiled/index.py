"""Which of many variants can match a workspace: a discrimination tree, grown as words reach it.

*cities* ends in *s*, which rules out every variant that needs another last letter. Some of the
rest ask about the first suffix, and some about the letter before. After *s*, *e*, *i* and *t*,
nothing more is asked, and ``(CON "ies" $>)`` and ``(s $>)`` are left. *Parties* then costs a few
look-ups. A set of variants is an integer with a bit for each, and equal sets share their node.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Sequence
from functools import lru_cache, reduce
from operator import or_
from typing import Generic, TypeVar

from ...base.limits import REMEMBERED
from ..sieve import numbers_in
from ..stages.analysis import Affixes
from .variants import CompiledVariant, ElementTest, Place

_Answer = TypeVar("_Answer")
_LETTERS, _PREFIXES, _SUFFIXES = range(3)
_MOST_BRANCHES = 4 * REMEMBERED
"""Beyond that, all the trees that share a bound are emptied, and grow again."""

Kept = list[tuple[int, bool]]
"""The variants that are left, each by its number, and whether it is in doubt.

One that is not has passed all its tests of single elements at fixed places.
"""


class _Question:
    """Which element stands at one place, counted from one joint? See ``anchors``."""

    def __init__(self, where: Place, tests: dict[ElementTest, int]) -> None:
        at_start, place = where
        self.tests = tests
        """Each with the variants that make it."""
        self.asked_by = reduce(or_, tests.values())
        if place >= 0:
            self.part = _PREFIXES if at_start else _SUFFIXES
            self.window = slice(place, place + 1)
        else:
            self.part = _LETTERS
            self.window = slice(-place - 1, -place) if at_start else slice(place, place + 1 or None)
        self.verdicts = lru_cache(REMEMBERED)(self._verdicts)

    def _verdicts(self, found: str | Affixes) -> tuple[int, int]:
        """The variants that refuse what is found, and those that it leaves in doubt.

        Beyond the letters there may be nothing, or an affix of the other side.
        """
        refusing = 0
        in_doubt = 0
        if not found:
            for test, asking in self.tests.items():
                if found == "" and not test.choice.takes_only_letters:
                    in_doubt |= asking
                elif not test.negated:
                    refusing |= asking
            return refusing, in_doubt
        element = found if isinstance(found, str) else found[0].plain
        for test, asking in self.tests.items():
            if test.choice.takes(element) == test.negated:
                refusing |= asking
        return refusing, in_doubt


def _nearest_first(where: Place) -> tuple[bool, float]:
    """The end of the word comes first, and at each joint the nearest places."""
    at_start, place = where
    return at_start, abs(place + 0.75)


class CacheBound:
    """One bound on the memory of several indexes, and of the histories that go with them."""

    def __init__(self) -> None:
        self.resets: list[Callable[[], None]] = []
        self._branches = 0

    def count_branch(self) -> None:
        self._branches += 1
        if self._branches > _MOST_BRANCHES:
            self._branches = 0
            for reset in self.resets:
                reset()


class _Node(Generic[_Answer]):
    """It has an answer, or else asks what is in the ``window`` of one ``part`` of the workspace."""

    __slots__ = ("answer", "asked", "branches", "in_doubt", "live", "part", "window")
    answer: _Answer | None
    part: int
    window: slice

    def __init__(self, asked: int, live: int, in_doubt: int) -> None:
        self.asked = asked
        """The number of its question."""
        self.live = live
        self.in_doubt = in_doubt
        self.branches: dict[str | Affixes, _Node[_Answer]] = {}


class Index(Generic[_Answer]):
    """Variant *n* has the bit ``1 << n``. ``prepare`` makes an answer from those that are left."""

    def __init__(
        self,
        variants: Sequence[CompiledVariant],
        prepare: Callable[[Kept], _Answer],
        bound: CacheBound,
    ) -> None:
        self.prepare = prepare
        self.bound = bound
        self._all = (1 << len(variants)) - 1
        self._needing_signs = 0
        asking: dict[ElementTest, int] = defaultdict(int)
        for number, variant in enumerate(variants):
            bit = 1 << number
            for test in variant.element_tests:
                asking[test] |= bit
            if variant.needs_sign:
                self._needing_signs |= bit
        by_place: dict[Place, dict[ElementTest, int]] = defaultdict(dict)
        for test, bits in asking.items():
            by_place[test.place][test] = bits
        places = sorted(by_place, key=_nearest_first)
        self._questions = [_Question(place, by_place[place]) for place in places]
        bound.resets.append(self._reset)
        self._reset()

    def _reset(self) -> None:
        self._nodes: dict[tuple[int, int, int], _Node[_Answer]] = {}
        self._for_any_letters = self._node(0, self._all, 0)
        self._for_plain_letters = self._node(0, self._all & ~self._needing_signs, 0)

    def answer(self, letters: str, prefixes: Affixes = (), suffixes: Affixes = ()) -> _Answer:
        node = self._for_plain_letters if letters.isalpha() else self._for_any_letters
        parts = (letters, prefixes, suffixes)
        while node.answer is None:
            found = parts[node.part][node.window]
            node = node.branches.get(found) or self._branch(node, found)
        return node.answer

    def _branch(self, node: _Node[_Answer], found: str | Affixes) -> _Node[_Answer]:
        self.bound.count_branch()
        refusing, in_doubt = self._questions[node.asked].verdicts(found)
        live = node.live & ~refusing
        child = self._node(node.asked + 1, live, (node.in_doubt | in_doubt) & live)
        return node.branches.setdefault(found, child)

    def _node(self, asked: int, live: int, in_doubt: int) -> _Node[_Answer]:
        """It has the first question from this one on that one of the variants asks."""
        questions = self._questions
        while asked < len(questions) and not questions[asked].asked_by & live:
            asked += 1
        if known := self._nodes.get((asked, live, in_doubt)):
            return known
        node: _Node[_Answer] = _Node(asked, live, in_doubt)
        if asked < len(questions):
            node.answer = None
            node.part = questions[asked].part
            node.window = questions[asked].window
        else:
            kept = [(number, bool(in_doubt >> number & 1)) for number in numbers_in(live)]
            node.answer = self.prepare(kept)
        return self._nodes.setdefault((asked, live, in_doubt), node)

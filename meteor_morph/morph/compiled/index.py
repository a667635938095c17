"""Which of many variants can match a workspace: a discrimination tree, grown as words reach it.

*cities* ends in *s*, which rules out every variant that needs another last letter. Some of the
rest ask about the first suffix, and some about the letter before. After *s*, *e*, *i* and *t*,
nothing more is asked, and ``(CON "ies" $>)`` and ``(s $>)`` are left. *Parties* then costs a few
look-ups. A set of variants is an integer with a bit for each, and equal sets share their node.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property, lru_cache, reduce
from operator import or_
from typing import Generic, NamedTuple, TypeVar

from ...base.limits import REMEMBERED
from ...model.anchors import anchors
from ...model.patterns import Constituent, Context, Edge, OneOf
from ..stages.analysis import Affixes
from ..stages.match import Pattern

_Answer = TypeVar("_Answer")
_LETTERS, _PREFIXES, _SUFFIXES = range(3)
_MOST_BRANCHES = 4 * REMEMBERED
"""Beyond that, all the trees of an index are felled, and grow again."""


class _ElementTest(NamedTuple):
    choice: OneOf
    negated: bool = False
    """If so, it also holds where the workspace has ended."""


def _element_tests(place: int, part: Constituent) -> Iterator[tuple[int, _ElementTest]]:
    """What a constituent that starts here asks of single elements, each with its place."""
    if isinstance(part, Context):
        if part.nearest and (part.is_decided_by_nearest or not part.negated):
            yield place if part.ahead else place - 1, _ElementTest(part.nearest, part.negated)
    elif isinstance(part, Edge):
        for context in part.contexts:
            if (part.symbol, place, context.ahead) != ("$>", 0, True):  # no letter is a suffix
                yield from _element_tests(place, context)
    else:
        for offset, choice in enumerate(part.required):
            yield place + offset, _ElementTest(choice)


class _Question:
    """Which element stands at one place, counted from one joint? See ``anchors``."""

    def __init__(self, at_start: bool, place: int, tests: dict[_ElementTest, int]) -> None:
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
        element = found if isinstance(found, str) else "".join(affix.plain for affix in found)
        refusing = 0
        in_doubt = 0
        for (choice, negated), asking in self.tests.items():
            if found == "" and not choice.takes_only_letters:
                in_doubt |= asking
            elif (bool(element) and choice.takes(element)) == negated:
                refusing |= asking
        return refusing, in_doubt


class Index:
    """Variant *n* of ``patterns`` has the bit ``1 << n``."""

    def __init__(self, patterns: Sequence[Pattern]) -> None:
        self.all = (1 << len(patterns)) - 1
        self.needing_signs = 0
        """Those that may match anywhere, but need a digit, an apostrophe or the like."""
        self._tests: dict[tuple[bool, int], dict[_ElementTest, int]]
        self._tests = defaultdict(lambda: defaultdict(int))
        for number, pattern in enumerate(patterns):
            self._add(pattern, 1 << number)
        self.trees: list[Callable[[], None]] = []
        """The way to fell each."""
        self._branches = 0

    def _add(self, pattern: Pattern, bit: int) -> None:
        found = anchors(pattern.variant, pattern.is_reversed)
        for anchor in found:
            for start, part in anchor.placed():
                for place, test in _element_tests(start, part):
                    self._tests[anchor.at_start, place][test] |= bit
        if not found and (signs := pattern.variant.signs):
            if not any(map(str.isalpha, signs)):
                self.needing_signs |= bit

    @cached_property
    def questions(self) -> list[_Question]:
        """The end of the word comes first, and at each joint the nearest places."""

        def order(asked: tuple[bool, int]) -> tuple[bool, float]:
            at_start, place = asked
            return at_start, abs(place + 0.75)

        return [_Question(*asked, self._tests[asked]) for asked in sorted(self._tests, key=order)]

    def count_branch(self) -> None:
        self._branches += 1
        if self._branches > _MOST_BRANCHES:
            self._branches = 0
            for fell in self.trees:
                fell()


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


class Tree(Generic[_Answer]):
    """For some of the variants of an index.

    ``prepare`` makes an answer from the variants that are left, and those of them that are in
    doubt. Any other has passed all its tests of single elements at fixed places.
    """

    def __init__(self, index: Index, variants: int, prepare: Callable[[int, int], _Answer]) -> None:
        self.index = index
        self.variants = variants
        self.prepare = prepare
        index.trees.append(self._plant)
        self._plant()

    def _plant(self) -> None:
        self._nodes: dict[tuple[int, int, int], _Node[_Answer]] = {}
        self._for_any_letters = self._node(0, self.variants, 0)
        self._for_plain_letters = self._node(0, self.variants & ~self.index.needing_signs, 0)

    def answer(self, letters: str, prefixes: Affixes = (), suffixes: Affixes = ()) -> _Answer:
        node = self._for_plain_letters if letters.isalpha() else self._for_any_letters
        parts = (letters, prefixes, suffixes)
        while node.answer is None:
            found = parts[node.part][node.window]
            node = node.branches.get(found) or self._branch(node, found)
        return node.answer

    def _branch(self, node: _Node[_Answer], found: str | Affixes) -> _Node[_Answer]:
        self.index.count_branch()
        refusing, in_doubt = self.index.questions[node.asked].verdicts(found)
        live = node.live & ~refusing
        child = self._node(node.asked + 1, live, (node.in_doubt | in_doubt) & live)
        return node.branches.setdefault(found, child)

    def _node(self, asked: int, live: int, in_doubt: int) -> _Node[_Answer]:
        """It has the first question from this one on that one of the variants asks."""
        questions = self.index.questions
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
            node.answer = self.prepare(live, in_doubt)
        return self._nodes.setdefault((asked, live, in_doubt), node)

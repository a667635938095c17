"""All that is compiled from one variant: the tests that an index makes, and its matcher.

``(CON "ies" $>)`` asks for *s* at -1, *e* at -2, *i* at -3 and a consonant at -4. A table undoes
the same sound change in many places, and all those rules share one compiled variant.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, cached_property

from ...model.anchors import anchors
from ...model.patterns import Constituent, Context, Edge, Half, OneOf
from ..stages.expressions import Codes
from ..stages.match import Pattern
from .matchers import Matcher, Searching, anchored

Place = tuple[bool, int]
"""Whether it is counted from the start of the letters, and how far. See ``anchors``."""


@dataclass(slots=True, eq=False)
class ElementTest:
    """A compiler makes each just once, so that they can be told apart by their identity."""

    place: Place
    choice: OneOf
    negated: bool
    """If so, it also holds where the workspace has ended."""


def _element_tests(place: int, part: Constituent) -> Iterator[tuple[int, OneOf, bool]]:
    """What a constituent that starts here asks of single elements, each with its place."""
    if isinstance(part, Context):
        if part.nearest and (part.is_decided_by_nearest or not part.negated):
            yield place if part.ahead else place - 1, part.nearest, part.negated
    elif isinstance(part, Edge):
        for context in part.contexts:
            if (part.symbol, place, context.ahead) != ("$>", 0, True):  # no letter is a suffix
                yield from _element_tests(place, context)
    else:
        for offset, choice in enumerate(part.required):
            yield place + offset, choice, False


class CompiledVariant:
    def __init__(self, pattern: Pattern, compiler: Compiler) -> None:
        self.pattern = pattern
        self.codes = compiler.codes
        self.anchors = anchors(pattern.variant, pattern.is_reversed)
        self.element_tests: list[ElementTest] = []
        for anchor in self.anchors:
            for start, part in anchor.placed():
                for place, choice, negated in _element_tests(start, part):
                    test = compiler.element_test((anchor.at_start, place), choice, negated)
                    self.element_tests.append(test)
        signs = None if self.anchors else pattern.variant.signs
        self.needs_sign = bool(signs and not any(map(str.isalpha, signs)))
        """May it match anywhere, but only with a digit, an apostrophe or the like?"""

    @cached_property
    def changes_nothing(self) -> bool:
        return self.pattern.variant.changes_nothing

    def matcher(self, is_in_doubt: bool) -> Matcher:
        """``is_in_doubt`` if the index could not make all its tests."""
        return self._searching if is_in_doubt else self._quickest

    @cached_property
    def _searching(self) -> Matcher:
        return Searching(self.pattern, self.codes)

    @cached_property
    def _quickest(self) -> Matcher:
        for anchor in self.anchors:
            if matcher := anchored(anchor, self.codes):
                return matcher
        return self._searching


class Compiler:
    """For the rules of one rule set."""

    def __init__(self, codes: Codes) -> None:
        self.codes = codes
        self.element_test = cache(ElementTest)
        self._known: dict[tuple[Half, Half, bool], list[CompiledVariant]] = {}

    def compiled(self, pattern: Pattern) -> list[CompiledVariant]:
        """They do between them what the pattern does. Unrolled, more of them are anchored."""
        variant = pattern.variant
        key = variant.left, variant.right, pattern.is_reversed
        if known := self._known.get(key):
            return known
        unrolled = variant.unrolled() or [variant]
        compiled = [CompiledVariant(Pattern(plain, pattern.rule), self) for plain in unrolled]
        return self._known.setdefault(key, compiled)

"""Look-up, compiled. It matters for the stems that are not listed: by shape, guess or compound.

The index picks the ``[UNLISTED]`` rules that the end of *blorp* may fit. And a rule that needs a
digit or a hyphen costs nothing for letters that have none.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from functools import cached_property, lru_cache

from ...model.patterns import Edge, Letters
from ...model.ruleset import RuleSet
from ...model.variants import Variant, variants
from ..sieve import numbers_in
from ..stages.expressions import LETTERS_ALONE
from ..stages.lookup import Stem, simple_stem
from ..stages.match import Pattern
from ..stages.unlisted import Unlisted
from .index import Index, Tree
from .matchers import Matcher, compiled

_AS_EDGE_OF_LETTERS = {Edge("$0"): Edge("$<"), Edge("$$"): Edge("$>")}
"""A stem has no affixes."""


class Shapes:
    """Finds the stems of several ``[UNLISTED]`` rules."""

    def __init__(self, finders: list[Unlisted]) -> None:
        self.finders = finders
        self._tree = lru_cache(None)(self._tree_for)
        self._matcher = lru_cache(None)(self._matcher_of)

    def find(self, letters: str, case: str) -> list[Stem]:
        stems = []
        last_finder = None
        for finder, matcher in self._tree(case).answer(letters):
            if finder is not last_finder and (matcher.certain or matcher.matches(letters, (), ())):
                last_finder = finder
                if not finder.rule.known or finder.allows(letters, case):
                    stems.append(simple_stem(letters, finder.stem_class))
        return stems

    @cached_property
    def _variants(self) -> list[tuple[Unlisted, Pattern]]:
        return [
            (finder, _changing_nothing(pattern))
            for finder in self.finders
            for pattern in finder.patterns
        ]

    @cached_property
    def _index(self) -> Index:
        return Index([pattern for _, pattern in self._variants])

    def _tree_for(self, case: str) -> Tree[list[tuple[Unlisted, Matcher]]]:
        """Of the rules that take a word with such capitals."""
        numbered = enumerate(self._variants)
        variants = sum(1 << number for number, (finder, _) in numbered if finder.takes_case(case))
        return Tree(self._index, variants, self._worth_trying)

    def _worth_trying(self, live: int, in_doubt: int) -> list[tuple[Unlisted, Matcher]]:
        return [self._matcher(number, bool(in_doubt >> number & 1)) for number in numbers_in(live)]

    def _matcher_of(self, number: int, is_in_doubt: bool) -> tuple[Unlisted, Matcher]:
        finder, pattern = self._variants[number]
        return finder, compiled(pattern, LETTERS_ALONE, is_in_doubt)


def _changing_nothing(pattern: Pattern) -> Pattern:
    left = tuple(
        _AS_EDGE_OF_LETTERS.get(part, part) if isinstance(part, Edge) else part
        for part in pattern.left
    )
    return Pattern(Variant.keeping(left), pattern.rule)


def may_be_unlisted_stem(ruleset: RuleSet) -> Callable[[str], object]:
    """Of some letters: may a rule find them as a stem, with no entry and no guess?"""
    letters: set[str] = set()
    for signs in _signs_of_rules(ruleset):
        if signs is None:
            return bool
        letters |= signs
    if not letters:
        return letters.__contains__
    return re.compile(f"[{''.join(map(re.escape, sorted(letters)))}]").search


def _signs_of_rules(ruleset: RuleSet) -> Iterator[frozenset[str] | None]:
    for rule in ruleset.unlisted:
        if not rule.guess:
            yield from (variant.signs for variant in variants(rule.pattern))
    for compound in ruleset.compounds:
        if not (compound.guess or compound.head_first):
            yield Variant.keeping((Letters(ruleset.alphabet.fold(compound.joint)),)).signs

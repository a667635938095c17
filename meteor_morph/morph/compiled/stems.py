"""Look-up, compiled. It matters for the stems that are not listed: by shape, guess or compound.

The index picks the ``[UNLISTED]`` rules that the end of *blorp* may fit. And a rule that needs a
digit or a hyphen costs nothing for letters that have none.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from functools import cache

from ...model.patterns import Edge, Letters
from ...model.ruleset import RuleSet
from ...model.variants import Variant, variants
from ..stages.expressions import LETTERS_ALONE
from ..stages.lookup import Stem, simple_stem
from ..stages.match import Pattern
from ..stages.unlisted import Unlisted
from .index import CacheBound, Index, Kept
from .matchers import Matcher
from .variants import Compiler

_AS_EDGE_OF_LETTERS = {Edge("$0"): Edge("$<"), Edge("$$"): Edge("$>")}
"""A stem has no affixes."""


class Shapes:
    """Finds the stems of several ``[UNLISTED]`` rules."""

    def __init__(self, finders: list[Unlisted]) -> None:
        self.finders = finders
        self._compiler = Compiler(LETTERS_ALONE)
        self._bound = CacheBound()
        self._index = cache(self._index_for)

    def find(self, letters: str, case: str) -> list[Stem]:
        stems = []
        last_finder = None
        for finder, matcher in self._index(case).answer(letters):
            if finder is not last_finder and (matcher.certain or matcher.matches(letters, (), ())):
                last_finder = finder
                if not finder.rule.known or finder.allows(letters, case):
                    stems.append(simple_stem(letters, finder.stem_class))
        return stems

    def _index_for(self, case: str) -> Index[list[tuple[Unlisted, Matcher]]]:
        """Of the rules that take a word with such capitals."""
        finders = []
        variants = []
        for finder in self.finders:
            if not finder.takes_case(case):
                continue
            for pattern in finder.patterns:
                compiled = self._compiler.compiled(_changing_nothing(pattern))
                finders += [finder] * len(compiled)
                variants += compiled

        def worth_trying(kept: Kept) -> list[tuple[Unlisted, Matcher]]:
            return [(finders[at], variants[at].matcher(is_in_doubt)) for at, is_in_doubt in kept]

        return Index(variants, worth_trying, self._bound)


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

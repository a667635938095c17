"""Our addition to look-up: a stem is made of two, or of a compound and another.

``BLACKBIRD`` is found as *bird* is.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import lru_cache
from itertools import groupby
from math import log2

from ....base.limits import REMEMBERED
from ....lexicon.store import Lexical, spell
from ....model.categories import Test
from ....model.patterns import Half
from ....model.rules import CompoundRule, Rule
from ....model.variants import variants
from ..lookup import Finder, Listed, Stem, StemClass, passing
from ..match import Budget, Pattern

_Pairing = tuple[CompoundRule, tuple[Lexical, ...], tuple[StemClass, ...]]
"""A rule that joins two kinds of stem, with what it takes of the first and of the last."""


def compound_finders(rules: list[CompoundRule], listed: Listed) -> list[Finder]:
    @lru_cache(REMEMBERED)
    def compounds(letters: str) -> list[Stem]:
        return [stem for find in finders for stem in find(letters, "LOWER")]

    runs = groupby(rules, lambda rule: rule.joint)
    finders: list[Finder] = [_Compounds([*run], listed, compounds).find for _, run in runs]
    return finders


def may_join(rule: CompoundRule, letters: str, at: int) -> bool:
    """Do the contexts of the joint hold, if it starts here?"""
    return not rule.around or holds_at(rule.around, rule, letters, at)


def holds_at(half: Half, rule: Rule, letters: str, at: int) -> bool:
    return any(any(each.matches((*letters,), Budget(), at)) for each in _patterns(half, rule))


@lru_cache(REMEMBERED)
def _patterns(half: Half, rule: Rule) -> list[Pattern]:
    return [Pattern(each, rule) for each in variants(half)]


class _Compounds:
    """Neighbouring rules with one joint. The places to cut a stem are found once for them all."""

    def __init__(
        self, rules: list[CompoundRule], listed: Listed, compounds: Callable[[str], list[Stem]]
    ) -> None:
        self.rules, self.listed, self.lexicon = rules, listed, listed.lexicon
        self.joint, self.gap = rules[0].joint, self.lexicon.alphabet.fold(rules[0].joint)
        self.shortest = min(rule.shortest for rule in rules)
        self.nested, self.compounds = [rule for rule in rules if rule.nested], compounds
        self.any_first = bool(self.nested) or not all(rule.first for rule in rules)
        self.pairings = lru_cache(REMEMBERED)(self._pairings)

    def find(self, letters: str, case: str) -> list[Stem]:
        gap, kinds, found = self.gap, self.lexicon.kinds, []
        if gap in letters:
            for at, head, tail in _cuts(len(letters), len(gap), self.shortest):
                if letters[tail] in kinds and (self.any_first or letters[head] in kinds):
                    if letters.startswith(gap, at):
                        found += self._joined(letters[head], letters[tail])
                        if self.nested:
                            found += self._on_a_compound(letters[head], letters[tail])
        return found

    def _on_a_compound(self, first: str, last: str) -> Iterator[Stem]:
        """Only the best split of the first part is kept, so that the splits cannot multiply."""
        lexicon = self.lexicon
        for rule in (each for each in self.nested if each.shortest <= len(last)):
            if not may_join(rule, first + self.gap + last, len(first)):
                continue
            ways = [
                (stem.use(origin, lexicon) - 2 * stem.stem_class.cost(origin), stem, origin)
                for stem in self.compounds(first)
                if not stem.stem_class.form
                for origin in passing(stem.stem_class.lexical, rule.first or Test())
            ]
            if ways:
                use, stem, origin = max(ways, key=lambda way: way[0])
                whole, parts = stem.spelt(origin, first, lexicon.alphabet)
                for each in self.listed.classes(lexicon.kinds[last], rule):
                    yield Stem(last, each, whole, self.joint, use, parts)

    def _joined(self, first: str, last: str) -> list[Stem]:
        kinds, found = self.lexicon.kinds, []
        for rule, firsts, lasts in self.pairings(kinds.get(first, ""), kinds[last]):
            if rule.shortest <= min(len(first), len(last)) and may_join(
                rule, first + self.gap + last, len(first)
            ):
                use = log2(1 + max([self.lexicon.count(first, each) for each in firsts] or [0]))
                spelt = (
                    spell(first, firsts[0].style) if firsts else self.lexicon.alphabet.decode(first)
                )
                for each in lasts:
                    found.append(Stem(last, each, spelt, self.joint, use))
        return found

    def _pairings(self, first: str, last: str) -> list[_Pairing]:
        own, pairings = self.lexicon.listing(first).own, []
        for rule in self.rules:
            firsts = passing(own, rule.first) if rule.first else ()
            if (firsts or not rule.first) and (lasts := self.listed.classes(last, rule)):
                pairings.append((rule, firsts, lasts))
        return pairings


@lru_cache(REMEMBERED)
def _cuts(length: int, gap: int, shortest: int) -> list[tuple[int, slice, slice]]:
    places = range(shortest, length - gap - shortest + 1)
    return [(at, slice(at), slice(at + gap, None)) for at in places]

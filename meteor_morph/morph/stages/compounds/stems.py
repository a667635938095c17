"""Our addition to look-up: a stem is made of two, or of a compound and another.

``BLACKBIRD`` is found as *bird* is.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import lru_cache
from itertools import groupby
from math import log2
from typing import NamedTuple

from ....base.limits import REMEMBERED
from ....lexicon.store import Lexical, spell
from ....model.categories import Test
from ....model.rules import CompoundRule
from ..capitals import written
from ..lookup import Finder, Listed, Stem, StemClass, passing
from .cuts import Cutter, may_join


class _Pairing(NamedTuple):
    """A rule that joins two listings, with what it takes of each."""

    rule: CompoundRule
    firsts: tuple[Lexical, ...]
    lasts: tuple[StemClass, ...]


class _Split(NamedTuple):
    """One way to take the first part of a word as a compound."""

    use: float
    stem: Stem
    origin: Lexical


def compound_finders(rules: list[CompoundRule], listed: Listed) -> list[Finder]:
    @lru_cache(REMEMBERED)
    def compounds(letters: str) -> list[Stem]:
        return [stem for find in finders for stem in find(letters, "LOWER")]

    runs = groupby(rules, lambda rule: rule.joint)
    finders: list[Finder] = [_Compounds(list(run), listed, compounds).find for _, run in runs]
    return finders


class _Compounds:
    """Neighbouring rules with one joint. The places to cut a stem are found once for them all."""

    def __init__(
        self, rules: list[CompoundRule], listed: Listed, compounds: Callable[[str], list[Stem]]
    ) -> None:
        self.rules = rules
        self.listed = listed
        self.compounds = compounds
        self.lexicon = listed.lexicon
        self.joint = rules[0].joint
        shortest = min(rule.shortest for rule in rules)
        self.cutter = Cutter(self.lexicon.alphabet.fold(self.joint), shortest)
        self.nested = [rule for rule in rules if rule.nested]
        self.first_may_be_unlisted = bool(self.nested) or not all(rule.first for rule in rules)
        self.pairings = lru_cache(REMEMBERED)(self._pairings)

    def find(self, letters: str, case: str) -> list[Stem]:
        joint = self.cutter.joint
        if joint not in letters:
            return []
        keys = self.lexicon.listings
        found: list[Stem] = []
        for place in self.cutter.places(letters):
            last = letters[place + len(joint) :]
            if last in keys and (self.first_may_be_unlisted or letters[:place] in keys):
                found += self._of_two_stems(letters[:place], last)
                found += self._on_a_compound(letters[:place], last)
        return found

    def _may_join(self, rule: CompoundRule, first: str, last: str) -> bool:
        return may_join(rule, first + self.cutter.joint + last, len(first))

    def _of_two_stems(self, first: str, last: str) -> Iterator[Stem]:
        lexicon = self.lexicon
        for rule, firsts, lasts in self.pairings(
            lexicon.listings.get(first, ""), lexicon.listings[last]
        ):
            if rule.shortest <= min(len(first), len(last)) and self._may_join(rule, first, last):
                count = max((lexicon.count(first, listed) for listed in firsts), default=0)
                spelt = spell(first, firsts[0].style) if firsts else lexicon.alphabet.decode(first)
                for stem_class in lasts:
                    yield Stem(last, stem_class, spelt, self.joint, log2(1 + count))

    def _on_a_compound(self, first: str, last: str) -> Iterator[Stem]:
        """Only the best split of the first part is kept, so that the splits cannot multiply."""
        for rule in self.nested:
            if rule.shortest > len(last) or not self._may_join(rule, first, last):
                continue
            if best := max(self._splits(first, rule), key=lambda split: split.use, default=None):
                whole, parts = written(best.stem, best.origin, first, self.lexicon.alphabet)
                for stem_class in self.listed.classes(self.lexicon.listings[last], rule):
                    yield Stem(last, stem_class, whole, self.joint, best.use, parts)

    def _splits(self, letters: str, rule: CompoundRule) -> Iterator[_Split]:
        for stem in self.compounds(letters):
            if not stem.stem_class.form:
                for origin in passing(stem.stem_class.lexical, rule.first or Test()):
                    use = stem.use(origin, self.lexicon) - 2 * stem.stem_class.cost(origin)
                    yield _Split(use, stem, origin)

    def _pairings(self, first: str, last: str) -> list[_Pairing]:
        """For two encoded listings, which thousands of stems may share."""
        as_stem = self.lexicon.decoded(first).own
        pairings = []
        for rule in self.rules:
            firsts = passing(as_stem, rule.first) if rule.first else ()
            if (firsts or not rule.first) and (lasts := self.listed.classes(last, rule)):
                pairings.append(_Pairing(rule, firsts, lasts))
        return pairings

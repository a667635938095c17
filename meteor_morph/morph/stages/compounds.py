"""Our addition to look-up: a stem is made of two. ``BLACKBIRD`` is found as *bird* is."""

from __future__ import annotations

from functools import lru_cache
from itertools import groupby
from math import log2

from ...base.limits import REMEMBERED
from ...lexicon.store import Lexical, spell
from ...model.rules import CompoundRule
from .lookup import Finder, Listed, Stem, StemClass, passing

_Pairing = tuple[CompoundRule, tuple[Lexical, ...], tuple[StemClass, ...]]
"""A rule that joins two kinds of stem, with what it takes of the first and of the last."""


def compound_finders(rules: list[CompoundRule], listed: Listed) -> list[Finder]:
    return [_Compounds([*run], listed).find for _, run in groupby(rules, lambda rule: rule.joint)]


class _Compounds:
    """Neighbouring rules with one joint. The places to cut a stem are found once for them all."""

    def __init__(self, rules: list[CompoundRule], listed: Listed) -> None:
        self.rules, self.listed, self.lexicon = rules, listed, listed.lexicon
        self.joint, self.shortest = rules[0].joint, min(rule.shortest for rule in rules)
        self.any_first = not all(rule.first for rule in rules)
        self.pairings = lru_cache(REMEMBERED)(self._pairings)

    def find(self, letters: str, case: str) -> list[Stem]:
        joint, kinds, found = self.joint, self.lexicon.kinds, []
        if joint in letters:
            for at, head, tail in _cuts(len(letters), len(joint), self.shortest):
                if letters[tail] in kinds and (self.any_first or letters[head] in kinds):
                    if letters.startswith(joint, at):
                        found += self._joined(letters[head], letters[tail])
        return found

    def _joined(self, first: str, last: str) -> list[Stem]:
        kinds, found = self.lexicon.kinds, []
        for rule, firsts, lasts in self.pairings(kinds.get(first, ""), kinds[last]):
            if rule.shortest <= min(len(first), len(last)):
                use = log2(1 + max([self.lexicon.count(first, each) for each in firsts] or [0]))
                spelt = spell(first, firsts[0].style) if firsts else first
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

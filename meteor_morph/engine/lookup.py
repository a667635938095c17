"""The second stage: each tentative stem is looked up.

Beyond the paper's entries, a stem can be known as an irregular form of another (*went*), by its
shape (*1968*), as a compound (*blog-post*), or by a guess.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby
from math import log2
from typing import NamedTuple

from ..language.categories import Categorization, Test
from ..language.functions import Function
from ..language.rules import CompoundRule, Rule, UnlistedRule
from ..language.ruleset import RuleSet
from ..lexicon.store import Irregular, Lexicon, Listed, spell, style_of
from ..text import fold
from .analysis_rules import Affixes, names
from .match import Budget, Pattern

AS_TYPED = "~"
"""The style of a stem that keeps the capitals of the word."""


@dataclass(frozen=True, eq=False)
class Knowledge:
    """Lexical categorizations to start from. Stems of one kind share one of these."""

    listed: tuple[Listed, ...]
    blockers: tuple[Irregular, ...] = ()
    form: Categorization | None = None
    """For an irregular form, its categorization, which points to the stem of ``listed``."""
    rule: Rule | None = None
    guess: bool = False

    @cached_property
    def selective(self) -> bool:
        """Does the first suffix choose among the categorizations?"""
        return any(each.categorization.only_with for each in self.listed)

    def blocks(self, prefixes: Affixes, suffixes: Affixes) -> bool:
        """Could an irregular form block the stem with these affixes?"""
        before, after = names(prefixes), names(suffixes)
        return any(
            before[: len(pointer.prefixes)] == pointer.prefixes[::-1]
            and after[: len(pointer.suffixes)] == pointer.suffixes
            for _, _, pointer in self.blockers
        )


class Found(NamedTuple):
    knowledge: Knowledge
    key: str
    """The letters that were looked up: the stem, or the last part of a compound."""
    first: str = ""
    joint: str = ""
    first_use: float = 0.0
    """The logarithm of the usage count of a compound's first part."""


class Lookup:
    def __init__(
        self, ruleset: RuleSet, lexicon: Lexicon, functions: Mapping[str, Function]
    ) -> None:
        self.lexicon = lexicon
        self.compounds = [
            _runs([r for r in ruleset.compounds if r.guess == g]) for g in (False, True)
        ]
        self.shapes = [
            (rule, Pattern(rule.pattern, rule, functions), _by_shape(rule))
            for rule in ruleset.unlisted
        ]
        self._firsts: dict[tuple[str, int], tuple[Listed, ...]] = {}
        self._known: dict[tuple[str, CompoundRule | None], tuple[Knowledge, ...]] = {}

    def find(self, key: str, case: str, guessing: bool) -> list[Found]:
        kinds, found = self.lexicon.kinds, []
        if not guessing and key in kinds:
            found = [Found(knowledge, key) for knowledge in self.of_kind(kinds[key])]
        for rule, pattern, knowledge in self.shapes_for(key, case, guessing):
            if (not rule.known or (key in kinds and self.lexicon.get(key).own)) and self.has_shape(
                pattern, key
            ):
                found.append(Found(knowledge, key))
        for joint, shortest, any_first, rules in self.compounds[guessing]:
            if joint in key:
                gap, places = len(joint), []
                for at in range(shortest, len(key) - gap - shortest + 1):
                    if key[at + gap :] in kinds and (any_first or key[:at] in kinds):
                        places.append(at)
                for compound in rules if places else ():
                    for at in places:
                        if compound.shortest <= min(at, len(key) - gap - at) and key.startswith(
                            joint, at
                        ):
                            found += self._compounds(compound, key[:at], key[at + gap :])
        return found

    def shapes_for(
        self, key: str, case: str, guessing: bool
    ) -> list[tuple[UnlistedRule, Pattern, Knowledge]]:
        return [
            (rule, pattern, knowledge)
            for rule, pattern, knowledge in self.shapes
            if rule.guess == guessing and (not rule.cases or case in rule.cases)
        ]

    def has_shape(self, pattern: Pattern, key: str) -> bool:
        return any(pattern.matches(tuple(key), Budget()))

    def of_kind(self, kind: str, compound: CompoundRule | None = None) -> tuple[Knowledge, ...]:
        known = self._known.get((kind, compound))
        if known is None:
            known = self._known[kind, compound] = tuple(self._of_kind(kind, compound))
        return known

    def _of_kind(self, kind: str, compound: CompoundRule | None) -> Iterator[Knowledge]:
        listing, test = self.lexicon.listing(kind), compound.last if compound else Test()
        guess = bool(compound and compound.guess)
        if own := _passing(listing.own, test):
            blockers = tuple(form for form in listing.forms if form.pointer.blocks)
            yield Knowledge(own, blockers, None, compound, guess)
        for _, form in _passing(listing.pointing, test):
            assert form.pointer
            if form.pointer.prefixes or form.pointer.suffixes:
                listed = self.lexicon.get(fold(form.pointer.stem)).own
            else:
                listed = (Listed(style_of(form.pointer.stem), form),)
            yield Knowledge(listed, (), form, compound, guess)

    def _compounds(self, rule: CompoundRule, first: str, last: str) -> list[Found]:
        kinds, use = self.lexicon.kinds, 0.0
        if isinstance(rule.first, str):
            if not first.endswith(rule.first):
                return []
        else:
            fitting = self._first_parts(kinds[first], rule.first) if first in kinds else ()
            if not fitting:
                return []
            use = log2(1 + max(self.lexicon.count(first, listed) for listed in fitting))
            first = spell(first, fitting[0].style)
        return [
            Found(each, last, first, rule.joint, use) for each in self.of_kind(kinds[last], rule)
        ]

    def _first_parts(self, kind: str, test: Test) -> tuple[Listed, ...]:
        if (kind, id(test)) not in self._firsts:
            self._firsts[kind, id(test)] = _passing(self.lexicon.listing(kind).own, test)
        return self._firsts[kind, id(test)]


def _runs(rules: list[CompoundRule]) -> list[tuple[str, int, bool, list[CompoundRule]]]:
    """Neighbouring rules with one joint, their shortest part, and whether any takes an unlisted
    first part. The places where a stem can be cut are found once for each such run."""
    runs = [(joint, [*run]) for joint, run in groupby(rules, lambda rule: rule.joint)]
    return [
        (joint, min(r.shortest for r in run), any(isinstance(r.first, str) for r in run), run)
        for joint, run in runs
    ]


def _by_shape(rule: UnlistedRule) -> Knowledge:
    style = AS_TYPED if rule.cases else ""
    return Knowledge(
        tuple(Listed(style, each) for each in rule.results), rule=rule, guess=rule.guess
    )


def _passing(listed: tuple[Listed, ...], test: Test) -> tuple[Listed, ...]:
    return tuple(
        each
        for each in listed
        if test.passes(each.categorization.label, each.categorization.features)
    )

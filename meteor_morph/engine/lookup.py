"""The second stage: each tentative stem is looked up.

Beyond the paper's entries, a stem can be known as an irregular form of another (*went*), by its
shape (*1968*), as a compound (*blog-post*), or by a guess.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import cache
from itertools import groupby
from math import log2
from typing import NamedTuple

from ..language.categories import Categorization, Test
from ..language.functions import Function
from ..language.patterns import plain_affix
from ..language.rules import CompoundRule, Rule, UnlistedRule
from ..language.ruleset import RuleSet
from ..lexicon.store import Irregular, Lexicon, Listed, spell, style_of
from ..text import fold
from .analysis_rules import Affixes, names
from .match import Budget, Pattern

REMEMBERED = 1 << 15
"""How many results any one table of the engine keeps."""
AS_TYPED = "~"
"""The style of a stem that keeps the capitals of the word."""


class Knowledge:
    """Lexical categorizations to start from. Stems of one kind share one of these."""

    __slots__ = ("blockers", "form", "guess", "listed", "rule", "selective")

    def __init__(
        self,
        listed: tuple[Listed, ...],
        blockers: tuple[Irregular, ...] = (),
        form: Categorization | None = None,
        rule: Rule | None = None,
        guess: bool = False,
    ) -> None:
        self.listed, self.blockers, self.rule, self.guess = listed, blockers, rule, guess
        self.form = form
        """For an irregular form, its categorization, which points to the stem of ``listed``."""
        self.selective = any(each.categorization.only_with for each in listed)
        """Does the first suffix choose among the categorizations?"""

    def cost(self, origin: Listed) -> float:
        """Of one of its categorizations, and of the rule or the irregular form that led to it."""
        item, form = origin.categorization, self.form
        led_by = (self.rule, None if form is item else form)
        return item.cost + sum(each.cost for each in led_by if each)

    def all_affixes(self, prefixes: Affixes, suffixes: Affixes) -> tuple[Affixes, Affixes]:
        """These affixes, after any that an irregular form has built in."""
        if self.form and (pointer := self.form.pointer):
            prefixes = (*map(plain_affix, pointer.prefixes[::-1]), *prefixes)
            suffixes = (*map(plain_affix, pointer.suffixes), *suffixes)
        return prefixes, suffixes

    def irregularity(self, prefixes: Affixes, suffixes: Affixes) -> tuple[object, ...]:
        """All that MC sees of the irregular form that this is, or of those that could block it.

        It is empty if there are none, and the same for *sang* and *rang*.
        """
        if (form := self.form) and form.pointer:
            return "form", form.label, form.features, form.cost, form.pointer[1:3]
        if not self.blockers:
            return ()
        before, after = names(prefixes), names(suffixes)
        return tuple(
            (item.label, item.features, pointer[1:3])
            for _, item, pointer in self.blockers
            if before[: len(pointer.prefixes)] == pointer.prefixes[::-1]
            and after[: len(pointer.suffixes)] == pointer.suffixes
        )


class Found(NamedTuple):
    knowledge: Knowledge
    key: str
    """The letters that were looked up: the stem, or the last part of a compound."""
    first: str = ""
    joint: str = ""
    first_use: float = 0.0
    """The logarithm of the usage count of a compound's first part."""


Shapes = list[tuple[UnlistedRule, Pattern, Knowledge]]
_Pairing = tuple[CompoundRule, tuple[Listed, ...], tuple[Knowledge, ...]]
"""A rule that joins two kinds of stem, with what it takes of the first and of the last."""


class Lookup:
    def __init__(
        self, ruleset: RuleSet, lexicon: Lexicon, functions: Mapping[str, Function]
    ) -> None:
        self.lexicon = lexicon
        self._runs = _runs(ruleset.compounds)
        self.shapes = [
            (rule, Pattern(rule.pattern, rule, functions), _by_shape(rule))
            for rule in ruleset.unlisted
        ]
        self._pairings: dict[tuple[int, str, str], list[_Pairing]] = {}
        self._known: dict[tuple[str, CompoundRule | None], tuple[Knowledge, ...]] = {}

    def find(self, key: str, case: str, guessing: bool) -> list[Found]:
        kinds, found = self.lexicon.kinds, []
        if not guessing and key in kinds:
            found = [Found(knowledge, key) for knowledge in self.of_kind(kinds[key])]
        for rule, pattern, knowledge in self.shapes_for(key, case, guessing):
            if self.fits(rule, pattern, key):
                found.append(Found(knowledge, key))
        for run in () if guessing else self._runs:
            joint, shortest, any_first, _ = run
            if joint in key:
                places = []
                for at, first, last in _cuts(len(key), len(joint), shortest):
                    if key[last] in kinds and (any_first or key[first] in kinds):
                        places.append(at)
                if places:
                    found += self._compounds(run, key, places)
        return found

    def use(self, found: Found, origin: Listed, target: str) -> float:
        """The logarithm of the stem's usage count; for a compound, the mean of its parts'."""
        if found.knowledge.rule and not found.first:
            return 0.0
        use = log2(1 + self.lexicon.count(target or found.key, origin))
        return (found.first_use + use) / 2 if found.first else use

    def fits(self, rule: UnlistedRule, pattern: Pattern, key: str) -> bool:
        return bool(not rule.known or self.lexicon.get(key).own) and self.has_shape(pattern, key)

    def shapes_for(self, key: str, case: str, guessing: bool) -> Shapes:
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
        own, pointing, forms = self.lexicon.listing(kind)
        if compound:
            own, pointing = _passing(own, compound.last), _passing(pointing, compound.last)
        if own:
            yield Knowledge(own, tuple([f for f in forms if f.pointer.blocks]), None, compound)
        for _, form in pointing:
            assert form.pointer
            if form.pointer.prefixes or form.pointer.suffixes:
                listed = self.lexicon.get(fold(form.pointer.stem)).own
            else:
                listed = (Listed(style_of(form.pointer.stem), form),)
            yield Knowledge(listed, (), form, compound)

    def _compounds(self, run: _Run, key: str, places: list[int]) -> list[Found]:
        """For each place where ``key`` can be cut, what each rule makes of the two parts."""
        kinds, found, joint = self.lexicon.kinds, [], run.joint
        for at in places:
            first, last = key[:at], key[at + len(joint) :]
            if key.startswith(joint, at):
                shorter = min(at, len(last))
                for rule, firsts, lasts in self._pairing(run, kinds.get(first, ""), kinds[last]):
                    if rule.shortest <= shorter:
                        count = max([self.lexicon.count(first, each) for each in firsts] or [0])
                        spelt = spell(first, firsts[0].style) if firsts else first
                        for knowledge in lasts:
                            found.append(Found(knowledge, last, spelt, joint, log2(1 + count)))
        return found

    def _pairing(self, run: _Run, first: str, last: str) -> list[_Pairing]:
        pairings = self._pairings.get(place := (id(run), first, last))
        if pairings is None:
            own, pairings = self.lexicon.listing(first).own, []
            for rule in run.rules:
                firsts = _passing(own, rule.first) if rule.first else ()
                if (firsts or not rule.first) and (lasts := self.of_kind(last, rule)):
                    pairings.append((rule, firsts, lasts))
            if len(self._pairings) >= REMEMBERED:
                self._pairings.clear()
            self._pairings[place] = pairings
        return pairings


class _Run(NamedTuple):
    """Neighbouring rules with one joint. The places to cut a stem are found once for them all."""

    joint: str
    shortest: int
    any_first: bool
    rules: list[CompoundRule]


def _runs(rules: list[CompoundRule]) -> list[_Run]:
    runs = [(joint, [*run]) for joint, run in groupby(rules, lambda rule: rule.joint)]
    return [
        _Run(joint, min(rule.shortest for rule in run), not all(rule.first for rule in run), run)
        for joint, run in runs
    ]


@cache
def _cuts(length: int, gap: int, shortest: int) -> list[tuple[int, slice, slice]]:
    places = range(shortest, length - gap - shortest + 1)
    return [(at, slice(at), slice(at + gap, None)) for at in places]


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

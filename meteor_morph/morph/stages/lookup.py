"""The second stage: the letters of each tentative decomposition are looked up.

``HOLD`` is found with ``(V (TRANS PLUS))`` and ``(N (CMNF CMN))``. Beyond the paper, ``WENT`` is
found as a form of *go*. ``unlisted`` and ``compounds`` are further ways to find a stem.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import lru_cache
from math import log2
from typing import NamedTuple

from ...base.limits import REMEMBERED
from ...base.tuples import from_fields
from ...lexicon.store import Irregular, Lexical, Lexicon, style_of
from ...model.categories import Categorization, Test
from ...model.grammar.stems import for_every_cell, is_second_stem
from ...model.patterns import plain_affix
from ...model.results import Decomposition
from ...model.rules import CompoundRule, Rule
from ...model.trace import Log
from .analysis import Affixes, Tentative

AS_TYPED = "~"
"""The style of a stem that keeps the capitals of the word."""


class StemClass:
    """All that MC sees of a stem. Thousands of stems share one."""

    __slots__ = ("blockers", "form", "guess", "lexical", "rule", "selective", "target")

    def __init__(
        self,
        lexical: tuple[Lexical, ...],
        blockers: tuple[Irregular, ...] = (),
        form: Categorization | None = None,
        rule: Rule | None = None,
        guess: bool = False,
        target: str = "",
    ) -> None:
        self.lexical = lexical
        self.blockers = blockers
        self.rule = rule
        self.guess = guess
        self.form = form
        """For an irregular form, its own categorization. ``lexical`` is then that of ``target``."""
        self.target = target
        self.selective = any(listed.categorization.only_with for listed in lexical)
        """Does the first suffix choose among the categorizations?"""

    def cost(self, origin: Lexical) -> float:
        """Of one of its categorizations, and of the rule or the irregular form that led to it."""
        item = origin.categorization
        form = self.form
        cost = item.cost + (self.rule.cost if self.rule else 0)
        return cost + form.cost if form and form is not item else cost

    def all_affixes(self, prefixes: Affixes, suffixes: Affixes) -> tuple[Affixes, Affixes]:
        """These affixes, after any that an irregular form has built in."""
        if self.form and (pointer := self.form.pointer):
            prefixes = (*map(plain_affix, pointer.prefixes[::-1]), *prefixes)
            suffixes = (*map(plain_affix, pointer.suffixes), *suffixes)
        return prefixes, suffixes


class Stem(NamedTuple):
    """Letters that were found. In a compound they are the last part."""

    letters: str
    stem_class: StemClass
    first: str = ""
    joint: str = ""
    first_use: float = 0.0
    inner: tuple[str, ...] = ()
    """The parts of ``first``, if that is a compound itself."""

    def use(self, origin: Lexical, lexicon: Lexicon) -> float:
        """The logarithm of its usage count; for a compound, the mean of its parts'."""
        stem_class = self.stem_class
        if stem_class.rule and not self.first:
            return 0.0
        use = log2(1 + lexicon.count(stem_class.target or self.letters, origin))
        return (self.first_use + use) / 2 if self.first else use


_make_stem = from_fields(Stem)


def simple_stem(letters: str, stem_class: StemClass) -> Stem:
    """One that is no compound."""
    return _make_stem((letters, stem_class, "", "", 0.0, ()))


Finder = Callable[[str, str], list[Stem]]
"""From letters, and the case that the word is typed in."""


class Listed:
    """Finds the stems and the irregular forms of the lexicon."""

    def __init__(self, lexicon: Lexicon) -> None:
        self.lexicon = lexicon
        self.classes = lru_cache(REMEMBERED)(self._classes)

    def find(self, letters: str, case: str) -> list[Stem]:
        stems = []
        if listing := self.lexicon.listings.get(letters):
            for stem_class in self.classes(listing, None):
                stems.append(simple_stem(letters, stem_class))
        return stems

    def _classes(self, listing: str, compound: CompoundRule | None) -> tuple[StemClass, ...]:
        """For the last part of a compound, only what its rule takes."""
        as_stem, pointing, forms = self.lexicon.decoded(listing)
        guess = bool(compound and compound.guess)
        if compound and compound.last:
            as_stem = passing(as_stem, compound.last)
            pointing = passing(pointing, compound.last)
        classes = []
        if as_stem:
            classes.append(StemClass(as_stem, _blocking(forms), None, compound, guess))
        for listed in pointing:
            form = listed.categorization
            assert form.pointer
            target = self.lexicon.alphabet.fold(form.pointer.stem)
            if form.pointer.prefixes or form.pointer.suffixes:
                lexical = tuple(map(_under_a_form, self.lexicon.get(target).own))
            else:
                lexical = (Lexical(style_of(form.pointer.stem, target), form),)
            blockers = _blocking(self.lexicon.get(target).forms) if is_second_stem(form) else ()
            classes.append(StemClass(lexical, blockers, form, compound, guess, target))
        return tuple(classes)


def _blocking(forms: tuple[Irregular, ...]) -> tuple[Irregular, ...]:
    return tuple([form for form in forms if form.pointer.blocks])


def _under_a_form(listed: Lexical) -> Lexical:
    """An irregular form may stand in a cell that its stem leaves to a second one."""
    item = for_every_cell(listed.categorization)
    return listed if item is listed.categorization else Lexical(listed.style, item)


def passing(lexical: tuple[Lexical, ...], test: Test) -> tuple[Lexical, ...]:
    return tuple(
        listed
        for listed in lexical
        if test.passes(listed.categorization.label, listed.categorization.features)
    )


class LookUp:
    """The ways to find a stem, in order, and what a trace says if none does."""

    def __init__(self, finders: list[Finder], failure: str = "is not in the lexicon") -> None:
        self.finders = finders
        self.failure = failure
        self.find: Finder = finders[0] if len(finders) == 1 else self._by_each

    def _by_each(self, letters: str, case: str) -> list[Stem]:
        found = []
        for finder in self.finders:
            found += finder(letters, case)
        return found

    def stems(self, tentative: Tentative, case: str) -> list[Stem]:
        return self.find(tentative.letters, case)

    def logged(self, stems: list[Stem], decomposed: Tentative, log: Log) -> Iterator[Stem]:
        log.origin = decomposed.steps[-1].after if decomposed.steps else ""
        tentative = decomposed.decomposition(log.alphabet)
        if not stems:
            log.turn_to(tentative)
            log("look-up", "missing", None, tentative.stem, note=self.failure)
        for stem in stems:
            found = stem.stem_class
            about = tentative
            note = "a guess" if found.guess else ""
            if found.form and (pointer := found.form.pointer):
                whole = stem.first + stem.joint + pointer.stem
                note = f"a form of {Decomposition(whole, pointer.prefixes, pointer.suffixes)}"
                prefixes = tentative.prefixes + pointer.prefixes
                about = Decomposition(whole, prefixes, pointer.suffixes + tentative.suffixes)
            elif stem.first:
                note = f"a compound of {' and '.join(stem.inner) or stem.first} and {stem.letters}"
            log.turn_to(about)
            items = (replace(listed.categorization, notes=()) for listed in found.lexical)
            shown = " ".join(map(str, items))
            step = log(
                "look-up",
                "apply" if found.rule else "found",
                found.rule,
                tentative.stem,
                shown,
                note,
            )
            if found.form and found.form.pointer:
                form = log.alphabet.unfold(stem.letters)
                log.trace.irregular[step] = form, str(found.form.pointer)
            yield stem

"""The second stage: the letters of each tentative decomposition are looked up.

``HOLD`` is found with ``(V (TRANS PLUS))`` and ``(N (CMNF CMN))``. Beyond the paper, ``WENT`` is
found as a form of *go*. ``unlisted`` and ``compounds`` are further ways to find a stem.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import lru_cache
from math import log2
from typing import NamedTuple

from ...base.alphabet import Alphabet
from ...base.limits import REMEMBERED
from ...base.text import case_of, normalize
from ...lexicon.store import Irregular, Lexical, Lexicon, spell, style_of
from ...model.categories import Categorization, Test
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
        self.lexical, self.blockers, self.rule, self.guess = lexical, blockers, rule, guess
        self.form = form
        """For an irregular form, its own categorization. ``lexical`` is then that of ``target``."""
        self.target = target
        self.selective = any(each.categorization.only_with for each in lexical)
        """Does the first suffix choose among the categorizations?"""

    def cost(self, origin: Lexical) -> float:
        """Of one of its categorizations, and of the rule or the irregular form that led to it."""
        item, form = origin.categorization, self.form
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
        if self.stem_class.rule and not self.first:
            return 0.0
        use = log2(1 + lexicon.count(self.stem_class.target or self.letters, origin))
        return (self.first_use + use) / 2 if self.first else use

    def spelt(self, origin: Lexical, word: str, alphabet: Alphabet) -> tuple[str, tuple[str, ...]]:
        """With its capitals; and for a compound, its parts."""
        key, style, first = self.stem_class.target or self.letters, origin.style, self.first
        if not first:
            if not self.stem_class.rule:
                return spell(key, style), ()
            return _as_typed(key, word, alphabet) if style == AS_TYPED else alphabet.unfold(key), ()
        if self.joint and not self.inner and case_of(word) == "MIXED":
            first = _as_typed(alphabet.fold(first), word, alphabet)
        last = spell(key, style)
        return _as_one_word(first, self.joint, last, word, alphabet), (
            *(self.inner or [first]),
            last,
        )


def _as_typed(key: str, word: str, alphabet: Alphabet) -> str:
    word, whole = normalize(word), alphabet.fold(word)
    before = alphabet.unfold(whole[: max(0, whole.find(key[:3]))])
    return alphabet.recase(key, word[len(before) :])


def _as_one_word(first: str, joint: str, last: str, word: str, alphabet: Alphabet) -> str:
    """Arbeit, s and Zimmer give Arbeitszimmer; hoch and Haus, Hochhaus; Haus and hoch, haushoch."""
    if joint and not joint.isalpha():
        return first + joint + last
    if case_of(last) == "TITLE":
        return alphabet.title(first) + joint + alphabet.lower(last)
    small = case_of(first) == "TITLE" and case_of(last) == case_of(word) == "LOWER"
    return (alphabet.lower(first) if small else first) + joint + last


Finder = Callable[[str, str], list[Stem]]
"""From letters, and the case that the word is typed in."""


class Listed:
    """Finds the stems and the irregular forms of the lexicon."""

    def __init__(self, lexicon: Lexicon) -> None:
        self.lexicon = lexicon
        self.classes = lru_cache(REMEMBERED)(lambda *key: tuple(self._classes(*key)))

    def find(self, letters: str, case: str) -> list[Stem]:
        kind = self.lexicon.kinds.get(letters)
        return [Stem(letters, each) for each in self.classes(kind, None)] if kind else []

    def _classes(self, kind: str, compound: CompoundRule | None) -> Iterator[StemClass]:
        """For the last part of a compound, only what its rule takes."""
        own, pointing, forms = self.lexicon.listing(kind)
        guess = bool(compound and compound.guess)
        if compound and compound.last:
            own, pointing = passing(own, compound.last), passing(pointing, compound.last)
        if own:
            yield StemClass(
                own, tuple([f for f in forms if f.pointer.blocks]), None, compound, guess
            )
        for form in (each.categorization for each in pointing):
            assert form.pointer
            target = self.lexicon.alphabet.fold(form.pointer.stem)
            if form.pointer.prefixes or form.pointer.suffixes:
                lexical = self.lexicon.get(target).own
            else:
                lexical = (Lexical(style_of(form.pointer.stem, target), form),)
            yield StemClass(lexical, (), form, compound, guess, target)


def passing(lexical: tuple[Lexical, ...], test: Test) -> tuple[Lexical, ...]:
    items = ((each, each.categorization) for each in lexical)
    return tuple(each for each, item in items if test.passes(item.label, item.features))


class LookUp(NamedTuple):
    """The ways to find a stem, in order, and what a trace says if none does."""

    finders: Iterable[Finder]
    failure: str = "is not in the lexicon"

    def find(self, letters: str, case: str) -> list[Stem]:
        found = []
        for finder in self.finders:
            found += finder(letters, case)
        return found

    def __call__(self, tentative: Tentative, case: str, log: Log | None) -> Iterable[Stem]:
        stems = self.find(tentative.letters, case)
        return self._logged(stems, tentative.decomposition(log.alphabet), log) if log else stems

    def _logged(self, stems: list[Stem], tentative: Decomposition, log: Log) -> Iterator[Stem]:
        if not stems:
            log.turn_to(tentative)
            log("look-up", "missing", None, tentative.stem, note=self.failure)
        for stem in stems:
            found, about = stem.stem_class, tentative
            note = "a guess" * found.guess
            if found.form and (pointer := found.form.pointer):
                whole = stem.first + stem.joint + pointer.stem
                note = f"a form of {Decomposition(whole, pointer.prefixes, pointer.suffixes)}"
                before, after = about.prefixes + pointer.prefixes, pointer.suffixes + about.suffixes
                about = Decomposition(whole, before, after)
            elif stem.first:
                note = f"a compound of {' and '.join(stem.inner) or stem.first} and {stem.letters}"
            log.turn_to(about)
            listed = " ".join(str(replace(e.categorization, notes=())) for e in found.lexical)
            kind = "apply" if found.rule else "found"
            log("look-up", kind, found.rule, tentative.stem, listed, note)
            yield stem

"""What a row can ask about the place where its affix is joined, and how it asks.

The host *at* ends in t, and has (NUM PL) or lacks it. A row asks the first in its shape, with
``($BEHIND t)``, and the second with ``$IF``.
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from ....model.categories import quote, show
from ....model.patterns import Alternation
from ....model.ruleset import RuleSet
from ....model.variants import variants
from ....morph.diagnosis.derivation import Form
from ..contexts import Aspect, Contexts, Place, Trait
from .spelling import Speller

_EDGE = Aspect("letter", "edge")
_NEXT = Aspect("affix", "next")
_CATEGORY = Aspect("category", "")


class Asking(NamedTuple):
    """What is added to a row: at each end of its shape, and after that."""

    first: list[str]
    last: list[str]
    tests: list[str]

    def shape(self, parts: Iterable[str]) -> str:
        return show(*self.first, *parts, *self.last)

    @property
    def clause(self) -> str:
        return show("$IF", *self.tests) if self.tests else ""


class Surroundings:
    def __init__(self, ruleset: RuleSet, contexts: Contexts, speller: Speller) -> None:
        self.contexts = contexts
        self.speller = speller
        patterns = (Alternation(halves, name) for name, halves in ruleset.patterns.items())
        self.tests = [pattern for pattern in patterns if _takes_nothing(pattern)]
        sets = contexts.letter_sets
        self.passed_over = sorted(sets, key=lambda name: -len(sets[name]))[:2]
        """Harmony looks past the consonants, which are likely to be among the largest sets."""

    def of(self, host: Form, is_prefix: bool) -> Place:
        inward = host.word if is_prefix else host.word[::-1]
        place = self.contexts.of_features(host.features)
        place[_EDGE] = inward[:1]
        place[_NEXT] = "".join((host.prefixes if is_prefix else host.suffixes)[:1])
        place[_CATEGORY] = host.label
        for name in self.passed_over:
            others = (letter for letter in inward if letter not in self.contexts.letter_sets[name])
            place[Aspect("distant letter", name)] = next(others, "")
        for pattern in self.tests:
            if self.speller.letters(pattern, host, "", is_prefix):
                place[Aspect("pattern", pattern.written)] = "fits"
        return place

    def asking(self, traits: Iterable[Trait], is_prefix: bool) -> Asking:
        inner: list[str] = []
        outer: list[str] = []
        tests: list[str] = []
        to_host, away = ("$AHEAD", "$BEHIND") if is_prefix else ("$BEHIND", "$AHEAD")
        for trait in traits:
            kind, name = trait.aspect
            if kind == "pattern":
                inner.append(name)
            elif kind == "category":
                tests.append(show("$CATEGORY", *map(quote, sorted(trait.values))))
            elif kind in ("feature", "slot"):
                tests.append(str(trait.condition))
            elif kind == "affix":
                outer.append(_looking(away, [self.contexts.choice(trait)], trait.negated))
            else:
                inner.append(self._at_host(trait, to_host))
        return Asking(outer, inner, tests) if is_prefix else Asking(inner, outer, tests)

    def _at_host(self, trait: Trait, way: str) -> str:
        kind, name = trait.aspect
        parts = [self.contexts.choice(trait) if trait.values else show("$BUT", name)]
        if kind == "distant letter":
            parts.insert(0 if way == "$AHEAD" else 1, show("$ANY", name))
        return _looking(way, parts, trait.negated)


def can_be_denied(trait: Trait) -> bool:
    return trait.aspect.kind not in ("pattern", "category")


def _looking(way: str, parts: list[str], negated: bool) -> str:
    context = show(way, *parts)
    return show("$NOT", context) if negated else context


def _takes_nothing(pattern: Alternation) -> bool:
    """One that looks at the next affix means something else at each end of a shape."""
    parts = [part for variant in variants((pattern,)) for part in variant.left]
    return all(part.width == 0 for part in parts)

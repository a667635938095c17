"""Categorizations, the tests that rules make of them, and lexical entries.

Each node prints as the notation that reads back to it.
"""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ..base.errors import NOWHERE, Position
from ..base.escapes import visible
from .facts import NO_FACTS, STATES, WordFacts

Features = tuple[tuple[str, str], ...]
Notes = tuple[tuple[str, ...], ...]

SAME = "$"
"""As a label: in a test, any category; in a result, the category that was matched."""


def quote(text: str, always: bool = False) -> str:
    """Write text so that it reads back as one atom."""
    if not always and (text.isalpha() or re.fullmatch(r'[^\s();"$\[?][^\s();"]*', text)):
        return text
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"') + '"'


def show(*parts: object) -> str:
    """A list in the rule notation. Empty parts are left out."""
    return "(" + " ".join(str(part) for part in parts if part) + ")"


def comment(text: str) -> str:
    """On one line, whatever the text has in it."""
    return "; " + " ".join(visible(text).split())


def show_features(features: Features) -> str:
    return " ".join(f"({quote(name)} {quote(value)})" for name, value in features)


def merge(new: Features, old: Features) -> Features:
    """The new pairs, then the old pairs whose feature is not among the new."""
    names = dict(new)
    return new + tuple([pair for pair in old if pair[0] not in names])


def extend(features: Features, more: Features) -> Features:
    """As ``merge``, but a value that is there stays, before the new one: ``plural+genitive``."""
    if not more:
        return features
    old = dict(features)
    pairs = (
        (name, new if old.get(name, new) == new else f"{old[name]}+{new}") for name, new in more
    )
    return merge(tuple(pairs), features)


LIKE = "$LIKE"
"""A test of the stem's letters. It is made at look-up, so any features pass it."""


class Condition(NamedTuple):
    """``(NUM PL)``, ``(NUM)`` for any value, ``($CASE LOWER)``, a state, or a ``$NOT``."""

    feature: str
    values: tuple[str, ...] = ()
    negated: bool = False
    of_form: bool = False
    """In ``$STEM``: is it put to the entry of an irregular form, and not to that of its stem?"""

    def holds(self, features: Features, facts: WordFacts) -> bool:
        if self.feature in STATES:
            return facts.has_state(self.feature) != self.negated
        if self.feature == LIKE:
            return True
        if self.feature == "$CASE":
            return facts.has_case(self.values) != self.negated
        for name, value in features:
            if name == self.feature:
                return (not self.values or value in self.values) != self.negated
        return self.negated

    def __str__(self) -> str:
        name = self.feature if self.feature.startswith("$") else quote(self.feature)
        text = show(name, *map(quote, self.values))
        if self.feature == LIKE:
            text = show(name, show("$OR", *self.values) if len(self.values) > 1 else self.values[0])
        if self.of_form:
            text = show("$FORM", text)
        return show("$NOT", text) if self.negated else text


def first_unmet(
    conditions: Iterable[Condition], features: Features, facts: WordFacts
) -> Condition | None:
    for condition in conditions:
        if not condition.holds(features, facts):
            return condition
    return None


class Test(NamedTuple):
    """What a rule asks of a categorization. No labels means any category."""

    labels: tuple[str, ...] = ()
    conditions: tuple[Condition, ...] = ()

    def takes(self, label: str) -> bool:
        return not self.labels or label in self.labels

    def passes(self, label: str, features: Features, facts: WordFacts = NO_FACTS) -> bool:
        if self.labels and label not in self.labels:
            return False
        return not self.conditions or first_unmet(self.conditions, features, facts) is None

    def __str__(self) -> str:
        labels = [quote(label) for label in self.labels] or [SAME]
        return show(labels[0] if len(labels) == 1 else show("$OR", *labels), *self.conditions)


class Pointer(NamedTuple):
    """``($OF go (ED))``: the stem and affixes that an irregular form stands for."""

    stem: str
    prefixes: tuple[str, ...]
    suffixes: tuple[str, ...]
    blocks: bool

    def leads(self, prefixes: tuple[str, ...], suffixes: tuple[str, ...]) -> bool:
        """Are its affixes the first of these, which run outward from the stem?"""
        before = prefixes[: len(self.prefixes)]
        after = suffixes[: len(self.suffixes)]
        return before == self.prefixes[::-1] and after == self.suffixes

    def __str__(self) -> str:
        prefixes = [show(quote(name)) for name in self.prefixes]
        suffixes = [show(quote(name)) for name in self.suffixes]
        return show("$OF" if self.blocks else "$ALSO", *prefixes, quote(self.stem), *suffixes)


class SecondStem(NamedTuple):
    """``($STEM матер GEN.SG OBLIQUE)``: its letters, and the affixes or sets that it serves."""

    letters: str
    cells: tuple[str, ...]

    def __str__(self) -> str:
        return show("$STEM", quote(self.letters), *map(quote, self.cells))


@dataclass(frozen=True)
class Categorization:
    """A label with feature-value pairs. The fields after those occur in entries only."""

    label: str
    features: Features = ()
    count: int = 0
    pointer: Pointer | None = None
    amends: bool = False
    only_with: tuple[str, ...] = ()
    notes: Notes = ()
    cost: float = 0.0
    pos: Position = field(default=NOWHERE, compare=False, repr=False)
    stems: tuple[SecondStem, ...] = field(default=(), repr=False)

    def applied_to(self, label: str, features: Features) -> tuple[str, Features]:
        """As the result of an MC rule: the old features stay only if the label does."""
        if self.label in (SAME, label):
            return label, merge(self.features, features)
        return self.label, self.features

    def agrees(self, label: str, features: Features) -> bool:
        """Is the label the same, and does no feature have another value?"""
        values = dict(features)
        return label == self.label and all(
            values.get(feature, value) == value for feature, value in self.features
        )

    def __str__(self) -> str:
        return show(
            self.label if self.label == SAME else quote(self.label),
            self.amends and "$AMEND",
            show_features(self.features),
            self.only_with and show("$WITH", *(show(quote(name)) for name in self.only_with)),
            self.pointer,
            *self.stems,
            *(show("$NOTE", *map(quote, note)) for note in self.notes),
            self.cost and f"($COST {self.cost:g})",
            self.count and f"($COUNT {self.count})",
        )


@dataclass(frozen=True)
class Entry:
    """A stem, as the lexicon spells it, and its categorizations in order."""

    stem: str
    categorizations: tuple[Categorization, ...]
    pos: Position = field(default=NOWHERE, compare=False, repr=False)

    def __str__(self) -> str:
        return show(quote(self.stem), *self.categorizations)

    def to_json(self) -> dict[str, Any]:
        items = [
            {
                "category": categorization.label,
                "features": dict(categorization.features),
                "count": categorization.count,
                "text": str(categorization),
            }
            for categorization in self.categorizations
        ]
        return {"stem": self.stem, "line": self.pos.line, "categorizations": items}

"""What may stand on an arc, besides a letter or an ``Affix``."""

from __future__ import annotations

from dataclasses import dataclass

OTHER = "\U0010fffd"
"""The letter that stands for every letter that no rule and no entry has."""


@dataclass(frozen=True)
class Sign:
    """It marks a place in a string while the transducer is being made."""

    name: str


BOUND = Sign("bound")
"""Between two constituents of a match."""
STEM = Sign("stem")
"""In the place of a stem's letters."""
PART = Sign("part")
"""Before each part of a compound. It keeps the cuts of a word apart, so states cannot multiply."""
TITLE = Sign("title")
"""Before a stem that is listed with a first capital."""


@dataclass(frozen=True)
class Spelt:
    """Before a letter that the lexicon writes otherwise than its key does, as the D of McDonald."""

    text: str


@dataclass(frozen=True)
class Category:
    label: str


@dataclass(frozen=True)
class AffixName:
    name: str
    is_prefix: bool


@dataclass(frozen=True)
class Value:
    feature: str
    value: str
    repeats_affix: bool = False
    """Has the affix that gives it the same name, as (PL) has in (NUM PL)?"""
    is_prefix: bool = False
    """Does a prefix give it, so that it stands before the lemma?"""


Tag = Category | AffixName | Value


@dataclass(frozen=True)
class Named:
    """A tag of which only the name is known, in capitals."""

    name: str

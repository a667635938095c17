"""Which letters of a word belong to which of its affixes."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple


@dataclass(eq=False)
class Exponent:
    """What one rule took off a word, and the affixes that it made of it."""

    names: list[str] = field(default_factory=list)
    places: list[int] = field(default_factory=list)
    """Of its letters in the word's key. An affix may have none."""
    changes_stem: bool = False
    """Has it no letters but a change inside the stem, as the plural *Väter* has?"""
    is_copy: bool = False
    """Does it repeat letters of the stem, as the *su* of *susulat* does?"""


class Cut(NamedTuple):
    """The affixes in written order. All other letters are the stem's."""

    prefixes: list[Exponent]
    suffixes: list[Exponent]
    dropped: frozenset[int] = frozenset()
    """The places of the letters that the stem does not have when it is looked up."""
    host: str = ""
    """What the word is without its clitics: *da*, for *dámelo*."""

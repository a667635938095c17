"""Which letters of a word belong to which of its affixes."""

from __future__ import annotations

from dataclasses import dataclass, field


@dataclass(eq=False)
class Exponent:
    """What one rule took off a word, and the affixes that it made of it."""

    names: list[str] = field(default_factory=list)
    places: list[int] = field(default_factory=list)
    """Of its letters in the word's key. An affix may have none."""
    changes_stem: bool = False
    """Has it no letters but a change inside the stem, as the plural *Väter* has?"""


Cut = tuple[list[Exponent], list[Exponent]]
"""The prefixes and the suffixes, in written order. All other letters are the stem's."""

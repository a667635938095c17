"""What a rule can ask about a word besides its features.

For *BLACKBIRDS* the case is UPPER, and the stem is a compound, so ``($SIMPLE)`` fails.
"""

from __future__ import annotations

from typing import Literal, NamedTuple

from ..base.text import Case

STATES = GUESS, SIMPLE, RECASED, PART = "$GUESS", "$SIMPLE", "$RECASED", "$PART"
"""The tests of how a categorization came about."""
LISTED = "LISTED"
"""In ``$CASE``, the capitals that the stem has in the lexicon."""


class WordFacts(NamedTuple):
    """The first three are known when the word is read, and the rest once its stem is found."""

    case: Case | Literal[""] = ""
    recased: bool = False
    """Is the word being tried with other capitals than it was typed with?"""
    part: bool = False
    """Is it a piece of a sequence?"""
    cased_as_listed: bool = False
    guessed: bool = False
    simple: bool = False
    """Is the stem no compound, and has nothing been derived from it yet?"""

    def has_state(self, state: str) -> bool:
        if state == GUESS:
            return self.guessed
        if state == SIMPLE:
            return self.simple
        return self.recased if state == RECASED else self.part

    def has_case(self, cases: tuple[str, ...]) -> bool:
        return self.case in cases or (self.cased_as_listed and LISTED in cases)


NO_FACTS = WordFacts()
"""For a test that is put to an entry, and not to a word."""
LOWER_CASE = WordFacts("LOWER")

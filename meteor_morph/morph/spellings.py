"""The way in for a word: from what was typed to the keys that the stages work on.

*Häuser* has the key ``häuser``, and the fact that it is in TITLE case. Under ``(RECASE)``, *CASA*
has the keys ``CASA``, ``Casa`` and ``casa``. The stages see only keys and facts, and
``stages.capitals`` writes the stem out again.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import islice, product
from typing import NamedTuple

from ..base.alphabet import Alphabet
from ..base.text import Case, case_of
from ..lexicon.store import Lexicon
from ..model.engine import folded
from ..model.facts import LOWER_CASE, WordFacts

_MOST_SHARP = 32


class Spelling(NamedTuple):
    key: str
    facts: WordFacts


class Word(NamedTuple):
    typed: str
    converted: str
    """After ``(CONVERT …)``."""
    spellings: list[Spelling]
    """The keys under which it is tried, the one as typed first."""

    @property
    def key(self) -> str:
        return self.spellings[0].key

    @property
    def facts(self) -> WordFacts:
        return WordFacts(case_of(self.typed))


def read_word(typed: str, lexicon: Lexicon) -> Word:
    converted = lexicon.alphabet.converted(typed)
    return Word(typed, converted, _spellings(converted, lexicon))


def _spellings(word: str, lexicon: Lexicon) -> list[Spelling]:
    alphabet = lexicon.alphabet
    key = folded(word, alphabet)
    if alphabet.recases:
        if word.islower():
            return [Spelling(key, LOWER_CASE)]
        return _Recasing(alphabet).spellings(alphabet.decode(key))
    facts = WordFacts(case_of(word))
    sharp_keys = alphabet.sharp_keys(word)
    if sharp_keys and lexicon.has_sharp_s:
        return [Spelling(spelt, facts) for spelt in (key, *sharp_keys)]
    return [Spelling(key, facts)]


class _Recasing:
    """Letter by letter, so that ß and the like, which have no one capital, fit either case."""

    def __init__(self, alphabet: Alphabet) -> None:
        self.alphabet = alphabet
        self.smalls = dict(alphabet.capitals)
        self.capitals = {small: capital for capital, small in alphabet.capitals}

    def spellings(self, word: str) -> list[Spelling]:
        lower = "".join([self.smalls.get(letter) or letter.lower()[0] for letter in word])
        case = self._case(word, lower)
        is_recased: dict[str, bool] = {}
        if case == "UPPER":
            is_recased |= dict.fromkeys(self._with_no_capitals_of_their_own(word, lower), False)
            is_recased |= dict.fromkeys((word[0] + lower[1:], lower), True)
        elif case != "MIXED":
            is_recased[lower] = not (self.alphabet.sharp_s and "ß" in lower)
        is_recased.pop(word, None)
        texts = {word: False} | is_recased
        return [Spelling(self.alphabet.fold(text), WordFacts(case, texts[text])) for text in texts]

    def _case(self, word: str, lower: str) -> Case:
        if lower[1:] == word[1:]:
            return "LOWER" if lower == word else "TITLE"
        return "UPPER" if all(self._upper(letter) == letter for letter in word) else "MIXED"

    def _with_no_capitals_of_their_own(self, word: str, lower: str) -> Iterator[str]:
        """*L'ITALIA* may be *l'Italia*, and *STRASSE* may be *Straße*."""
        if "'" in lower[:-1]:
            article, _, name = lower.partition("'")
            yield f"{article}'{self._title(name)}"
            yield f"{self._title(article)}'{self._title(name)}"
        if self.alphabet.sharp_s and "SS" in word:
            pieces = re.split("(ss)", lower)
            ways = product(*((piece, "ß") if piece == "ss" else (piece,) for piece in pieces))
            sharp = ["".join(way) for way in islice(ways, 1, _MOST_SHARP)]
            yield from sharp
            yield from map(self._title, sharp)

    def _upper(self, letter: str) -> str:
        return self.capitals.get(letter) or (letter.upper() if len(letter.upper()) == 1 else letter)

    def _title(self, text: str) -> str:
        return self._upper(text[:1]) + text[1:]

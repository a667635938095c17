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
from ..base.limits import WORD_LENGTH
from ..base.text import CASES, Case, case_of
from ..lexicon.store import Lexicon
from ..model.engine import folded
from ..model.facts import LOWER_CASE, WordFacts

_MOST_SHARP = 32
_AS_TYPED = {case: WordFacts(case) for case in CASES}
_RECASED = {case: WordFacts(case, recased=True) for case in CASES}


Spelling = tuple[str, WordFacts]
"""A key with its facts. It is a bare pair because the compiled engine makes one for each word."""


class Word(NamedTuple):
    typed: str
    spellings: list[Spelling]
    """The keys under which it is tried, the one as typed first."""

    @property
    def key(self) -> str:
        key, _ = self.spellings[0]
        return key

    @property
    def facts(self) -> WordFacts:
        return as_typed(self.typed)


def as_typed(word: str) -> WordFacts:
    return _AS_TYPED[case_of(word)]


def read_word(typed: str, lexicon: Lexicon) -> Word:
    return Word(typed, spellings(typed, lexicon))


def spellings(typed: str, lexicon: Lexicon) -> list[Spelling]:
    alphabet = lexicon.alphabet
    if alphabet.is_own_key(typed) and len(typed) <= WORD_LENGTH:
        return [(typed, LOWER_CASE)]
    found = _spellings(typed, lexicon)
    if alphabet.exact and "’" in typed:
        found += _spellings(typed.replace("’", "'"), lexicon)
    return list(dict.fromkeys(found))


def _spellings(typed: str, lexicon: Lexicon) -> list[Spelling]:
    alphabet = lexicon.alphabet
    word = alphabet.converted(typed)
    key = folded(word, alphabet)
    if alphabet.recases:
        if word == word.lower():
            return [(key, LOWER_CASE)]
        return _Recasing(alphabet).spellings(alphabet.decode(key))
    facts = _AS_TYPED[case_of(word)]
    sharp_keys = alphabet.sharp_keys(word)
    if sharp_keys and lexicon.has_sharp_s:
        return [(spelt, facts) for spelt in (key, *sharp_keys)]
    return [(key, facts)]


def as_broken(word: str, alphabet: Alphabet) -> str:
    """Under ``(RECASE)``, as in Hunspell, *ISO-8859* falls into *Iso* and *8859*."""
    return _Recasing(alphabet).with_one_capital(word) if alphabet.recases else word


class _Recasing:
    """Letter by letter, so that ß and the like, which have no one capital, fit either case."""

    def __init__(self, alphabet: Alphabet) -> None:
        self.alphabet = alphabet
        self.smalls = dict(alphabet.capitals)

    def spellings(self, word: str) -> list[Spelling]:
        lower = self._lower(word)
        case = self._case(word, lower)
        is_recased: dict[str, bool] = {}
        if case == "UPPER":
            is_recased |= dict.fromkeys(self._with_no_capitals_of_their_own(word, lower), False)
            is_recased |= dict.fromkeys((word[0] + lower[1:], lower), True)
        elif case != "MIXED":
            is_recased[lower] = not (self.alphabet.sharp_s and "ß" in lower)
        is_recased.pop(word, None)
        found = [(self.alphabet.fold(word), _AS_TYPED[case])]
        for text, recased in is_recased.items():
            found.append((self.alphabet.fold(text), _RECASED[case] if recased else _AS_TYPED[case]))
        return found

    def with_one_capital(self, word: str) -> str:
        """Only a word that is all in capitals is changed."""
        lower = self._lower(word)
        return word[:1] + lower[1:] if self._case(word, lower) == "UPPER" else word

    def _lower(self, word: str) -> str:
        lower = word.lower()
        if self.smalls or len(lower) != len(word) or "ς" in lower:
            return "".join([self.smalls.get(letter) or letter.lower()[0] for letter in word])
        return lower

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
        for capital, small in self.alphabet.capitals:
            if letter == small:
                return capital
        capital = letter.upper()
        return capital if len(capital) == 1 else letter

    def _title(self, text: str) -> str:
        return self._upper(text[:1]) + text[1:]

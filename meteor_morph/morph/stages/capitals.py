"""The way out for a word: the stem that was found by its key gets its capitals back.

The key ``paris`` is listed as *Paris*. A guessed stem keeps the capitals of the word, so *Blorps*
has the stem *Blorp*. *Arbeit*, *s* and *Zimmer* are written as one word, *Arbeitszimmer*.
"""

from __future__ import annotations

from typing import NamedTuple

from ...base.alphabet import Alphabet
from ...base.text import case_of, normalize
from ...lexicon.store import LOWER, Lexical, spell
from .lookup import AS_TYPED, Stem


class Written(NamedTuple):
    stem: str
    parts: tuple[str, ...] = ()
    """For a compound."""


def written(stem: Stem, origin: Lexical, word: str, alphabet: Alphabet) -> Written:
    key = stem.stem_class.target or stem.letters
    if stem.first:
        return _compound(stem, spell(key, origin.style), word, alphabet)
    if not stem.stem_class.rule:
        return Written(spell(key, origin.style))
    return Written(unlisted(key, origin, word, alphabet))


def unlisted(key: str, origin: Lexical, word: str, alphabet: Alphabet) -> str:
    return _as_typed(key, word, alphabet) if origin.style == AS_TYPED else alphabet.unfold(key)


def is_cased_as_listed(origin: Lexical, case: str) -> bool:
    """An entry in small letters fits a word in any case."""
    return origin.style in (LOWER, AS_TYPED) or case_of(spell("ab", origin.style)) == case


def after_head(stem: str, rest: str, alphabet: Alphabet) -> str:
    """*Mothers-in-Law* has the stem *mother-in-law*: the rest follows the head's entry."""
    return alphabet.lower(rest) if stem.islower() else rest


def _compound(stem: Stem, last: str, word: str, alphabet: Alphabet) -> Written:
    first = stem.first
    if stem.joint and not stem.inner and case_of(word) == "MIXED":
        first = _as_typed(alphabet.fold(first), word, alphabet)
    parts = (*(stem.inner or [first]), last)
    return Written(_as_one_word(first, stem.joint, last, word, alphabet), parts)


def _as_typed(key: str, word: str, alphabet: Alphabet) -> str:
    """With the capitals that the word has from where the key starts in it."""
    word_key = alphabet.fold(word)
    start = max(0, word_key.find(key[:3]))
    before = alphabet.unfold(word_key[:start])
    return alphabet.recase(key, normalize(word)[len(before) :])


def _as_one_word(first: str, joint: str, last: str, word: str, alphabet: Alphabet) -> str:
    """*hoch* and *Haus* give *Hochhaus*; *Haus* and *hoch* give *haushoch*."""
    if joint and not joint.isalpha():
        return first + joint + last
    if case_of(last) == "TITLE":
        return alphabet.title(first) + joint + alphabet.lower(last)
    if case_of(first) == "TITLE" and case_of(last) == case_of(word) == "LOWER":
        return alphabet.lower(first) + joint + last
    return first + joint + last

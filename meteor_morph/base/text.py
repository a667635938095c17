"""Letter case and Unicode: how two spellings come to count as the same."""

from __future__ import annotations

import re
import unicodedata

CASES = ("LOWER", "TITLE", "UPPER", "MIXED")


def normalize(text: str) -> str:
    """Composed characters, and the plain apostrophe."""
    return text if text.isascii() else unicodedata.normalize("NFC", text).replace("’", "'")


def fold(text: str) -> str:
    """The form in which words, stems and rule letters are compared."""
    if text.isascii():
        return text.lower()
    return normalize(text.lower()).replace("ς", "σ")


def unfold(key: str) -> str:
    """A folded word as it is written in lower case: Greek gets its final sigma back."""
    return key if key.isascii() else re.sub(r"(?<=\w)σ\b", "ς", key)


def capital(letter: str) -> str:
    """The capital of a folded letter, if it folds back to that letter."""
    upper = letter.upper()
    return upper if len(upper) == 1 and fold(upper) == letter else letter


def case_of(word: str) -> str:
    """cat is LOWER, Paris is TITLE, NASA is UPPER, McDonald and CDs are MIXED."""
    if word == word.lower():
        return "LOWER"
    if word[1:] == word[1:].lower():
        return "TITLE"
    return "UPPER" if word == word.upper() else "MIXED"


def recase(key: str, model: str) -> str:
    """Spell ``key`` like ``model`` as far as the two agree: (cd, CDs) gives CD."""
    model = normalize(model)
    shared = 0
    while shared < min(len(key), len(model)) and fold(model[shared]) == key[shared]:
        shared += 1
    return model[:shared] + unfold(key)[shared:]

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


def case_of(word: str) -> str:
    """cat is LOWER, Paris is TITLE, NASA is UPPER, McDonald and CDs are MIXED."""
    if word == word.lower():
        return "LOWER"
    if word[1:] == word[1:].lower():
        return "TITLE"
    return "UPPER" if word == word.upper() else "MIXED"

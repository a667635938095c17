"""The other ways to type the same letters, which ``analyze`` takes and Hunspell must be told of.

Vietnamese *ệ* is one character, or *e* and two marks in either order, or *ê* and a dot.
"""

from __future__ import annotations

import unicodedata
from collections.abc import Iterator
from itertools import chain, permutations

import regex

from ...base.text import normalize, untypeset

_LETTER_WITH_MARKS = regex.compile(r"\S\p{M}*")
_MOST_MARKS = 3


def composed_letters() -> Iterator[str]:
    """The blocks of Unicode that have letters with accents, ligatures and other apostrophes."""
    return map(chr, chain(range(0xA1, 0x3100), range(0xFB00, 0xFB50)))


def other_spellings(text: str, known: set[str]) -> dict[str, str]:
    """For the letters of a text, each other spelling with the usual one."""
    spellings = {}
    for character in composed_letters():
        usual = normalize(untypeset(character))
        if usual and character not in known and known.issuperset(usual):
            spellings[character] = usual
    marks = "".join(filter(unicodedata.combining, known))
    pairs = ("".join(pair) for pair in permutations(marks, 2))
    spellings |= {pair: normalize(pair) for pair in pairs}
    for letter in set(_LETTER_WITH_MARKS.findall(text)):
        spellings |= dict.fromkeys(_equivalents(normalize(letter)), normalize(letter))
    return spellings


def _equivalents(letter: str) -> Iterator[str]:
    parts = unicodedata.normalize("NFD", letter)
    yield parts
    for marks in permutations(parts[1:]) if len(parts) <= 1 + _MOST_MARKS else ():
        for composed in range(len(marks)):
            typed = normalize(parts[0] + "".join(marks[:composed])) + "".join(marks[composed:])
            if normalize(typed) == letter:
                yield typed

"""Letter case and Unicode: how two spellings come to count as the same.

*Café*, typed with one character for é or with two, folds to the key ``café``.
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Collection, Iterable
from functools import lru_cache
from itertools import product
from typing import Literal, get_args

Case = Literal["LOWER", "TITLE", "UPPER", "MIXED"]
CASES: tuple[Case, ...] = get_args(Case)
INVISIBLE = (
    "\xad\u034f\u061c\u200b\u200e\u200f\u202a\u202b\u202c\u202d\u202e"
    "\u2060\u2066\u2067\u2068\u2069\ufeff"
)
"""Hints for breaking lines and for the direction of writing. The two joiners belong to spelling."""
_TYPESET = str.maketrans(
    dict.fromkeys(INVISIBLE, "")
    | dict.fromkeys("\u2010\u2011", "-")
    | dict.fromkeys("\u02bc\uff07", "'")
    | {
        character: unicodedata.normalize("NFKC", character)
        for character in "ﬀﬁﬂﬃﬄﬅﬆĳĲ\xa0\u2002\u2003\u2007\u2009\u200a\u202f\u3000"
    }
)
_HAS_TYPESET = re.compile(f"[{''.join(map(chr, _TYPESET))}]").search
_GLUED = "\u0300-\u036f\u1ab0-\u1abe\u1dc0-\u1dff\u20d0-\u20f0\ufe20-\ufe2d"
"""The combining marks that foma takes for a part of the character before them."""
_GRAPHEME = re.compile(f".[{_GLUED}]*", re.DOTALL)
_SCRIPTS = """Latin Cyrillic Greek Armenian Georgian Coptic Cherokee Arabic Hebrew Syriac Ethiopic
Tifinagh Devanagari Bengali Gurmukhi Gujarati Oriya Tamil Telugu Kannada Malayalam Sinhala Thai Lao
Khmer Myanmar Tibetan"""
"""Those that a word is written in alone. Han, the kana and Hangul mix, and with Latin too."""
_SHAPES = """AАΑ BВΒ CС EЕΕ HНΗ IІӀΙ JЈ KКΚ MМΜ NΝ OОΟՕ PРΡ QԚ SЅՏ TТΤ UՍ WԜ XХΧ YУҮΥ ZΖ
ƏӘ ÆӔ ГΓ ПΠ ФΦ aа cс eе hһհ iіι jј kкκ lӏ nո oоοօ pрρ qԛ sѕ uυս vν wԝ xхχ yу əә æӕ"""
"""Letters that look alike, in the order Latin, Cyrillic, Greek, Armenian."""


def graphemes(text: str) -> list[str]:
    """Its characters, each with the accents that stand on it: the symbols of a transducer."""
    return _GRAPHEME.findall(text)


def is_glued(character: str) -> bool:
    return len(graphemes("a" + character)) == 1


def normalize(text: str) -> str:
    """Composed characters, and the plain apostrophe."""
    return text if text.isascii() else unicodedata.normalize("NFC", text).replace("’", "'")


def utf16_units(text: str) -> int:
    """Its length, as a browser counts."""
    return len(text.encode("utf-16-le", "surrogatepass")) // 2


def untypeset(text: str) -> str:
    """Without what a typesetter adds: invisible hints, ligatures, special hyphens and spaces."""
    return text.translate(_TYPESET) if _HAS_TYPESET(text) else text


def fold(text: str) -> str:
    """The form in which words, stems and rule letters are compared."""
    if text.isascii():
        return text.lower()
    return normalize(text.lower()).replace("ς", "σ")


def unfold(key: str) -> str:
    """A folded word as it is written in lower case: Greek gets its final sigma back."""
    return key if key.isascii() else re.sub(r"(?<=\w)σ\b", "ς", key)


def case_of(word: str) -> Case:
    """cat is LOWER, Paris is TITLE, NASA is UPPER, McDonald and CDs are MIXED."""
    if word == word.lower():
        return "LOWER"
    if word[1:] == word[1:].lower():
        return "TITLE"
    return "UPPER" if word == word.upper() else "MIXED"


@lru_cache(4096)
def script_of(letter: str) -> str:
    """Empty for what any script may have: digits, signs, accents, and modifiers such as ʰ."""
    category = unicodedata.category(letter)
    if category[0] not in "LM" or category == "Lm":
        return ""
    if unicodedata.name(letter, "").startswith("LATIN"):  # spares most grammars the import
        return "Latin"
    import regex

    return next((name for name in _SCRIPTS.split() if regex.match(rf"\p{{sc={name}}}", letter)), "")


@lru_cache(4096)
def look_alikes(letter: str) -> frozenset[str]:
    """The letters of other scripts that have its shape: ё for ë."""
    parts = unicodedata.normalize("NFD", letter)
    base = parts[0]
    accents = parts[1:]
    others = (other for shape in _SHAPES.split() if base in shape for other in shape)
    return frozenset(normalize(other + accents) for other in others if other != base)


def look_alikes_in_any_case(letter: str) -> frozenset[str]:
    """In small letters. Keys have no capitals, and a trace shows b as B, which is like В."""
    alike = look_alikes(letter.lower()[0]) | look_alikes(letter.upper()[0])
    return frozenset(other.lower() for other in alike)


def told_apart(wanted: Iterable[str], met: Iterable[str]) -> str:
    """For a message that compares letters: ``; a is Latin, and а is Cyrillic``. Else empty."""
    for one, other in product(sorted(wanted), met):
        if len(one) == 1 and other in look_alikes_in_any_case(one):
            return f"; {one} is {script_of(one)}, and {other} is {script_of(other)}"
    return ""


def shared_start(one: str, other: str) -> int:
    """How many first letters the two have in common."""
    shorter = min(len(one), len(other))
    return next((place for place in range(shorter) if one[place] != other[place]), shorter)


def common_start(words: Collection[str]) -> str:
    """The first letters that all have. The two that are furthest apart in order decide."""
    first = min(words)
    return first[: shared_start(first, max(words))]


def shared_end(one: str, other: str) -> int:
    return shared_start(one[::-1], other[::-1])

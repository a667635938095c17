"""The keys under which a word is tried, each with what ``$CASE`` and ``$RECASED`` tests see."""

from __future__ import annotations

import re
from itertools import islice, product

from ..base.alphabet import Alphabet
from ..base.text import case_of
from ..lexicon.store import Lexicon
from ..model.categories import RECASED
from ..model.engine import folded

Spelling = tuple[str, str]
_MOST_SHARP = 32


def spellings(word: str, lexicon: Lexicon) -> list[Spelling]:
    """Under ``(RECASE)``, *CASA* is also tried as *Casa* and *casa*."""
    alphabet = lexicon.alphabet
    key = folded(word := alphabet.converted(word), alphabet)
    if alphabet.recases:
        return [(key, "LOWER")] if word.islower() else _recased(alphabet.decode(key), alphabet)
    keys, case = alphabet.sharp_keys(word), case_of(word)
    return (
        [(each, case) for each in (key, *keys)] if keys and lexicon.has_sharp_s else [(key, case)]
    )


def _recased(word: str, alphabet: Alphabet) -> list[Spelling]:
    """Letter by letter, so that ß and the like, which have no one capital, fit either case."""
    smalls = dict(alphabet.capitals)
    capitals = {small: capital for capital, small in alphabet.capitals}

    def upper(letter: str) -> str:
        return capitals.get(letter) or (letter if letter.upper()[1:] else letter.upper())

    def title(text: str) -> str:
        return upper(text[:1]) + text[1:]

    lower = "".join([smalls.get(each) or each.lower()[0] for each in word])
    others: dict[str, bool] = {}
    if lower[1:] == word[1:]:
        case = "LOWER" if lower == word else "TITLE"
        others[lower] = not (alphabet.sharp_s and "ß" in lower)
    elif all(upper(each) == each for each in word):
        case = "UPPER"
        if "'" in lower[:-1]:
            article, _, rest = lower.partition("'")
            others |= dict.fromkeys(
                (f"{a}'{title(rest)}" for a in (article, title(article))), False
            )
        if alphabet.sharp_s and "SS" in word:
            ways = product(*((p, "ß") if p == "ss" else (p,) for p in re.split("(ss)", lower)))
            sharp = ["".join(way) for way in islice(ways, 1, _MOST_SHARP)]
            others |= dict.fromkeys((*sharp, *map(title, sharp)), False)
        others |= dict.fromkeys((word[0] + lower[1:], lower), True)
    else:
        case = "MIXED"
    others.pop(word, None)
    recased = [
        (alphabet.fold(w), f"{case} {RECASED}" if is_ else case) for w, is_ in others.items()
    ]
    return [(alphabet.fold(word), case), *recased]

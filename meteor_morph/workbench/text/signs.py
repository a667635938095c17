"""What text between spaces is made of in any language: addresses, words, numbers and signs.

``(don't),`` has four atoms: a bracket, *don't*, a bracket and a comma.
"""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache

from ...base.addresses import ADDRESS
from ...base.limits import REMEMBERED
from ...base.text import INVISIBLE

_WORD = re.compile(r"i*[a9][a9i]*(?:(?:-|(?<=9)\.(?=9))[a9][a9i]*)*")
_FACE = r"[:;=]-?[()DPp]\Z"
_SIGNS = re.compile(
    rf"""
      {_FACE}
    | [.!?]{{2,}} | [-=]{{2,}} | ([*_~+<>\#$/\\]) \1+
    | [\U0001f1e6-\U0001f1ff]{{2}}                                # a flag
    | . (?: [\ufe0f\u20e3\U0001f3fb-\U0001f3ff] | \u200d\W )*     # a sign, or an emoji of several
    """,
    re.VERBOSE | re.DOTALL,
)
_JOINERS = "'’-_\u2010\u2011\u200c\u200d"
_SYMBOLS = "%‰§#&@/"
"""Unicode has these as punctuation, but they are read out as words."""


@lru_cache(REMEMBERED)
def _code_of(signs: str, character: str) -> str:
    """A letter is a, a digit 9, a joiner -, what joins digits ., and what cannot be seen i."""
    if character in INVISIBLE and character != "\u200b":
        return "i"
    if is_word(character) or character.replace("’", "'") in signs:
        return "9" if character.isdigit() else "a"
    if character in _JOINERS:
        return "-"
    return "." if character in ".,:/" else "!"


def atoms(piece: str, signs: str = "") -> list[str]:
    """Split text without spaces. ``signs`` count as letters.

    A word is a run of letters, marks and digits in any script. It keeps an apostrophe or hyphen
    between two such runs, and a point, comma, colon or slash between digits.
    """
    codes = "".join([_code_of(signs, character) for character in piece])
    at = 0
    found = []
    while at < len(piece):
        match = ADDRESS.match(piece, at) or _WORD.match(codes, at) or _SIGNS.match(piece, at)
        assert match
        found.append(piece[at : match.end()])
        at = match.end()
    return found


def is_word(token: str) -> bool:
    """Does it have a letter or a digit? A mark alone counts too, and a face such as :D does not."""
    if token.isalnum():
        return True
    classes = {unicodedata.category(character)[0] for character in token}
    if len(token) < 2:
        return classes == {"M"}
    return not classes.isdisjoint("LN") and not re.match(_FACE, token)


def sign_tag(token: str) -> str:
    """The tag of Universal Dependencies for what is no word."""
    first = token[:1] or " "
    is_symbol = first in _SYMBOLS or (unicodedata.category(first)[0] == "S" and first not in "<>`")
    return "SYM" if is_symbol or re.match(_FACE, token) else "PUNCT"

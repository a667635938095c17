"""What text between spaces is made of in any language: addresses, words, numbers and signs."""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache

from ...base.limits import REMEMBERED
from ...base.text import INVISIBLE

_ENDINGS = (
    "com|org|net|edu|gov|mil|info|io|uk|ca|au|fr|eu|ru|jp|cn|nl"
    "|pdf|docx?|xlsx?|pptx?|txt|csv|html?|xml|json|jpe?g|png|gif|mp[34]|zip|exe|py"
)
"""Of hosts and of files. Those that are also common words are left out."""
_PATH = r"""(?:[^\s<>"“”«»()]|\([^\s()]{0,200}\))*(?<![.,;:!?'’\]}])"""
_ADDRESS = re.compile(
    rf"""
      (?i: [a-z][a-z\d+.-]{{0,20}}:// | www\. | mailto: ) (?=[\w/]) {_PATH}
    | \w[\w.+%-]{{0,63}} @ \w[\w-]{{0,62}} (?: \.[\w-]{{1,63}} )*
    | (?: \w[\w-]{{0,99}}\. ){{1,8}} (?i:{_ENDINGS}) \b (?: /{_PATH} )?
    | (?: [a-z]{{2,63}}\. ){{2,8}} [a-z]{{2,63}} \b
    | (?<!\w) [@\#] [^\W\d_] \w+
    """,
    re.VERBOSE,
)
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
def _kind(signs: str, character: str) -> str:
    """A letter is a, a digit 9, a joiner -, what joins digits ., and what cannot be seen i."""
    if character in INVISIBLE and character != "\u200b":
        return "i"
    if is_word(character) or character.replace("’", "'") in signs:
        return "9" if character.isdigit() else "a"
    return "-" if character in _JOINERS else "." if character in ".,:/" else "!"


def atoms(piece: str, signs: str = "") -> list[str]:
    """Split text without spaces. ``signs`` count as letters.

    A word is a run of letters, marks and digits in any script. It keeps an apostrophe or hyphen
    between two such runs, and a point, comma, colon or slash between digits.
    """
    kinds, at, found = "".join([_kind(signs, each) for each in piece]), 0, []
    while at < len(piece):
        match = _ADDRESS.match(piece, at) or _WORD.match(kinds, at) or _SIGNS.match(piece, at)
        assert match
        found.append(piece[at : match.end()])
        at = match.end()
    return found


def is_word(token: str) -> bool:
    """Does it have a letter or a digit?"""
    return token.isalnum() or (
        any(unicodedata.category(each)[0] in "LN" for each in token) and not re.match(_FACE, token)
        if token[1:]
        else unicodedata.category(token or " ")[0] == "M"
    )


def is_address(token: str) -> bool:
    return not token.isalnum() and bool(_ADDRESS.fullmatch(token))


def sign_tag(token: str) -> str:
    """The tag of Universal Dependencies for what is no word."""
    first = token[:1] or " "
    is_symbol = first in _SYMBOLS or (unicodedata.category(first)[0] == "S" and first not in "<>`")
    return "SYM" if is_symbol or re.match(_FACE, token) else "PUNCT"

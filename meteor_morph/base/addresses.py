"""Addresses, which are no words of any language: URLs, e-mail, file names, @names and #tags."""

from __future__ import annotations

import re

_ENDINGS = (
    "com|org|net|edu|gov|mil|info|io|uk|ca|au|fr|eu|ru|jp|cn|nl"
    "|pdf|docx?|xlsx?|pptx?|txt|csv|html?|xml|json|jpe?g|png|gif|mp[34]|zip|exe|py"
)
"""Of hosts and of files. Those that are also common words are left out."""
_PATH = r"""(?:[^\s<>"“”«»()]|\([^\s()]{0,200}\))*(?<![.,;:!?'’\]}])"""
ADDRESS = re.compile(
    rf"""
      (?i: [a-z][a-z\d+.-]{{0,20}}:// | www\. | mailto: ) (?=[\w/]) {_PATH}
    | \w[\w.+%-]{{0,63}} @ \w[\w-]{{0,62}} (?: \.[\w-]{{1,63}} )*
    | (?: \w[\w-]{{0,99}}\. ){{1,8}} (?i:{_ENDINGS}) \b (?: /{_PATH} )?
    | (?: [a-z]{{2,63}}\. ){{2,8}} [a-z]{{2,63}} \b
    | (?<!\w) [@\#] [^\W\d_] \w+
    """,
    re.VERBOSE,
)


def is_address(token: str) -> bool:
    return not token.isalnum() and bool(ADDRESS.fullmatch(token))

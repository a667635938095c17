"""CoNLL-U: reading its tokens, and writing sentences."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ..errors import Position, error

EMPTY = "_"
_ID = re.compile(r"\d+([-.]\d+)?")


class Token(NamedTuple):
    id: str
    form: str
    lemma: str = EMPTY
    upos: str = EMPTY
    xpos: str = EMPTY
    feats: str = EMPTY
    head: str = EMPTY
    deprel: str = EMPTY
    deps: str = EMPTY
    misc: str = EMPTY

    @property
    def is_word(self) -> bool:
        """Not a range such as ``1-2``, nor an empty node such as ``8.1``."""
        return self.id.isdigit()

    @property
    def features(self) -> dict[str, str]:
        pairs = (pair.partition("=") for pair in self.feats.split("|"))
        return {name: value for name, _, value in pairs if value}

    def __str__(self) -> str:
        return "\t".join(self)


def is_token_line(line: str) -> bool:
    cells = line.strip().split("\t")
    return len(cells) == len(Token._fields) and bool(_ID.fullmatch(cells[0].strip()))


def parse_line(line: str, pos: Position) -> Token | str:
    """A token, or the line as it stands if it is a comment or blank."""
    if not line.strip() or line.lstrip().startswith("#"):
        return line
    if not is_token_line(line):
        columns = len(line.strip().split("\t"))
        hint = f"a token has a number and 9 more columns, separated by tabs; this has {columns}"
        raise error("this is not a line of CoNLL-U", pos, hint)
    return Token(*(cell.strip(" ") or EMPTY for cell in line.strip().split("\t")))


def show_features(features: Mapping[str, str]) -> str:
    return "|".join(f"{name}={features[name]}" for name in sorted(features, key=str.lower)) or EMPTY


def show_sentence(number: int, tokens: Sequence[Token]) -> str:
    text = "".join(t.form + ("" if "SpaceAfter=No" in t.misc else " ") for t in tokens).rstrip()
    return f"# sent_id = {number}\n# text = {text}\n" + "".join(f"{t}\n" for t in tokens) + "\n"

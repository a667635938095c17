"""A word and its gloss as two lines, with the signs of the Leipzig Glossing Rules.

Both have the same signs in the same order: ``su~sulat=ka`` stands over ``FUT~write=2SG``.
"""

from __future__ import annotations

import re
from collections.abc import Sequence

from .morphs import Piece

Glossed = tuple[str, str]
"""A word with its hyphens, and its gloss."""

_SIGNS = re.compile("([-=~<>])")


def glossed(pieces: Sequence[Piece]) -> Glossed:
    """A piece that is a word of its own, as an auxiliary may be, has a space for its hyphen."""
    pieces = _with_infixes(pieces)
    form = ""
    gloss = ""
    stem = next((place for place, piece in enumerate(pieces) if piece.kind == "stem"), 0)
    for place, piece in enumerate(pieces):
        if place:
            before = pieces[place - 1]
            outer = before if place <= stem else piece
            is_apart = before.letters.endswith(" ") or piece.letters.startswith(" ")
            joint = " " if is_apart else {"clitic": "=", "copy": "~"}.get(outer.kind, "-")
            form += joint
            gloss += joint
        form += piece.letters.strip(" ")
        gloss += piece.gloss
    return form, gloss


def _with_infixes(pieces: Sequence[Piece]) -> list[Piece]:
    """Each matched with its gloss. An infix and the two halves of its stem become one piece."""
    last = len(pieces) - 1
    matched = [_matched(piece, place > 0, place < last) for place, piece in enumerate(pieces)]
    joined: list[Piece] = []
    while matched:
        piece = matched.pop(0)
        if piece.kind == "infix":
            start = joined.pop()
            end = matched.pop(0)
            letters = f"{start.letters}<{piece.letters}>{end.letters}"
            if _SIGNS.search(start.letters + end.letters):
                gloss = f"{start.gloss}<{piece.gloss}>{end.gloss}"
            elif len(start.letters) <= len(end.letters):
                gloss = f"<{piece.gloss}>{start.gloss}"
            else:
                gloss = f"{start.gloss}<{piece.gloss}>"
            piece = Piece(letters, gloss)
        joined.append(piece)
    return joined


def _matched(piece: Piece, follows: bool, precedes: bool) -> Piece:
    """A hyphen at a joint is the joint's. Around any other, the gloss stands twice."""
    letters = piece.letters.lstrip("-") if follows else piece.letters
    letters = letters.rstrip("-") if precedes else letters
    if _SIGNS.findall(letters) == _SIGNS.findall(piece.gloss):  # well-known is its own gloss
        return piece._replace(letters=letters)
    label = _SIGNS.sub(".", piece.gloss)
    parts = filter(None, _SIGNS.split(letters))
    gloss = "".join(part if _SIGNS.match(part) else label for part in parts)
    return Piece(letters, gloss if letters else label, piece.kind)


def signs_of(token: str) -> str:
    """What stands under a token that is no word."""
    return "".join(_SIGNS.findall(token))

"""Comparing the words that we make of a sentence with a treebank's, by where they stand."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ...base.text import untypeset
from ...formats.conllu import Token, surface

Place = tuple[int, int, int]
"""The start and the end, in characters other than spaces; and which word of a token like *del*."""


def placed(lines: Sequence[Token]) -> dict[Place, Token]:
    return dict(_places(lines))


def _places(lines: Sequence[Token]) -> Iterator[tuple[Place, Token]]:
    at = 0
    for token, words in surface(lines):
        end = at + _size(token)
        sizes = list(map(_size, words))
        for number, word in enumerate(words):
            start = at + sum(sizes[:number])
            adds_up = at + sum(sizes) == end
            yield (start, start + sizes[number], 0) if adds_up else (at, end, number + 1), word
        at = end


def _size(token: Token) -> int:
    return len("".join(untypeset(token.form).split()))

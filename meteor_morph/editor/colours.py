"""Semantic tokens: the lexer's tokens, with each name coloured by what the reader took it for."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from ..base.errors import Position, Source
from ..model.ruleset import Mention
from ..notations.morph import syntax
from ..notations.twolevel import syntax as two_level_syntax
from ..notations.twolevel.statements import DECLARATIONS
from .names import FORMS
from .places import Places

LEGEND = ["comment", "keyword", "string", "number", "operator", "namespace", "function", "enum"]
LEGEND += ["enumMember", "type", "property", "variable"]
_OF_TOKEN = {"HEADER": "namespace", "STRING": "string", "PAIR": "string", "SIGN": "operator"}
_OF_NAME = {"set": "enum", "affix": "enumMember", "category": "type", "alias": "type"}
_OF_NAME |= {"feature": "property", "value": "variable", "variable": "variable"}
_TWO_LEVEL_WORDS = (*DECLARATIONS, "OR", "WHERE", "IN", "AND", "DEMANDS", "CATEGORY", "PAIRS")


def _coloured(
    source: Source, mentions: Iterable[Mention], two_level: bool
) -> Iterator[tuple[Position, str]]:
    names = {
        m.pos[1:3]: _OF_NAME.get(m.kind, "function")
        for m in mentions
        if m.pos.source.path == source.path
    }
    keywords, ends = _TWO_LEVEL_WORDS if two_level else FORMS, dict[int, int]()
    for token in (two_level_syntax if two_level else syntax).PLY.tokens(source):
        pos, text = token.pos, token.value.upper()
        ends[pos.line] = pos.column + pos.length - 1
        if colour := names.get(pos[1:3]) or _OF_TOKEN.get(token.type):
            yield pos, colour
        elif text in keywords or text.startswith("$"):
            yield pos, "keyword"
        elif re.fullmatch(r"-?[\d.]+", text):
            yield pos, "number"
        elif text[0] in "?_&":
            yield pos, "variable"
    for number, line in enumerate(source.text.split("\n"), 1):
        if (at := line.find(";", ends.get(number, 0))) >= 0:
            yield Position(source, number, at + 1, len(line) - at), "comment"


def semantic_tokens(
    source: Source, mentions: Iterable[Mention], two_level: bool, places: Places
) -> list[int]:
    """In the protocol's form: five numbers for each token, its place relative to the one before."""
    data, line, column = [], 0, 0
    for pos, colour in sorted(
        _coloured(source, mentions, two_level), key=lambda each: each[0][1:3]
    ):
        span = places.range(pos)
        start, length = span.start, span.end.character - span.start.character
        shift = start.character - column * (start.line == line)
        data += [start.line - line, shift, length, LEGEND.index(colour), 0]
        line, column = start.line, start.character
    return data

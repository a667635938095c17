"""Semantic tokens: the lexer's tokens, with each name coloured by what the reader took it for.

In ``($OR VOWEL (ING))``, ``$OR`` is a keyword, ``VOWEL`` an enum, and ``ING`` a member of one.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from ..assistance.places import Places
from ..base.errors import Position, Source
from ..model.ruleset import Mention
from ..notations.notation import Colours

LEGEND = [
    "comment",
    "keyword",
    "string",
    "number",
    "operator",
    "namespace",
    "function",
    "enum",
    "enumMember",
    "type",
    "property",
    "variable",
]
_OF_TOKEN = {"HEADER": "namespace", "STRING": "string", "PAIR": "string", "SIGN": "operator"}
_OF_NAME = {
    "set": "enum",
    "affix": "enumMember",
    "category": "type",
    "alias": "type",
    "class": "type",
    "slot": "property",
    "feature": "property",
    "value": "variable",
    "variable": "variable",
}


def semantic_tokens(
    source: Source, mentions: Iterable[Mention], colours: Colours, places: Places
) -> list[int]:
    """In the protocol's form: five numbers for each token, its place relative to the one before."""
    coloured = dict(_coloured(source, mentions, colours))
    data = []
    line = 0
    column = 0
    for pos in sorted(coloured, key=lambda pos: pos.start):
        span = places.span(pos)
        shift = span.start - column if span.line == line else span.start
        data += [span.line - line, shift, span.end - span.start, LEGEND.index(coloured[pos]), 0]
        line = span.line
        column = span.start
    return data


def _coloured(
    source: Source, mentions: Iterable[Mention], colours: Colours
) -> Iterator[tuple[Position, str]]:
    names = {
        mention.pos.start: _OF_NAME.get(mention.kind.partition(" ")[0], "function")
        for mention in mentions
        if mention.pos.source.path == source.path
    }
    end_of_code: dict[int, int] = {}
    for token in colours.lexer.tokens(source):
        pos = token.pos
        text = token.value.upper()
        end_of_code[pos.line] = pos.column + pos.length - 1
        if colour := names.get(pos.start) or _OF_TOKEN.get(token.type):
            yield pos, colour
        elif text in (">", "+"):
            yield pos, "operator"
        elif text in colours.keywords or text.startswith("$"):
            yield pos, "keyword"
        elif re.fullmatch(r"-?[\d.]+", text):
            yield pos, "number"
        elif text.startswith(("?", "_", "&")):
            yield pos, "variable"
    for number, line in enumerate(source.text.split("\n"), 1):
        start = line.find(";", end_of_code.get(number, 0))
        if start >= 0:
            yield Position(source, number, start + 1, len(line) - start), "comment"

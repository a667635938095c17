"""The changes that an editor reports, in its own positions."""

from __future__ import annotations

import re
from itertools import accumulate, islice

from lsprotocol import types
from pygls.workspace import PositionCodec


def edited(text: str, change: types.TextDocumentContentChangeEvent, codec: PositionCodec) -> str:
    """The text after a change. The library's own copy ends lines at form feeds too."""
    if isinstance(change, types.TextDocumentContentChangeWholeDocument):
        return change.text
    start, end = (offset(text, cursor, codec) for cursor in (change.range.start, change.range.end))
    return text[:start] + change.text + text[end:]


def offset(text: str, cursor: types.Position, codec: PositionCodec) -> int:
    """Where a cursor stands in the text as it was typed."""
    line = next(islice(re.finditer(r"([^\r\n]*)(?:\r\n?|\n|\Z)", text), cursor.line, None), None)
    if line is None:
        return len(text)
    units = accumulate(map(codec.client_num_units, line[1]))
    return line.start() + sum(unit <= cursor.character for unit in units)

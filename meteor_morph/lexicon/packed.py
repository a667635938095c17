"""A table as bytes, for the cache.

Making a dictionary of 90,000 stems takes longer than analyzing a few words. So the keys are kept
sorted in one string, where they can also be searched as they lie.
"""

from __future__ import annotations

import marshal
from array import array
from bisect import bisect_left
from collections.abc import Iterator, Mapping
from itertools import accumulate
from typing import Any

from .store import Table

_Columns = tuple[str, bytes, bytes, list[Any]]
"""The keys, where each starts, each one's place in the list of values, and that list."""


class _Packed(Mapping[str, Any]):
    def __init__(self, columns: _Columns) -> None:
        self._text, starts, places, self._values = columns
        self._starts = array("I", starts)
        self._places = array("I", places)

    def _key(self, at: int) -> str:
        return self._text[self._starts[at] : self._starts[at + 1] - 1]

    def __getitem__(self, key: str) -> Any:
        at = bisect_left(range(len(self)), key, key=self._key)
        if at == len(self) or self._key(at) != key:
            raise KeyError(key)
        return self._values[self._places[at]]

    def __len__(self) -> int:
        return len(self._places)

    def __iter__(self) -> Iterator[str]:
        return iter(self._text.split("\0")[:-1])

    def values(self) -> Any:
        """Each once."""
        return self._values

    def unpacked(self) -> dict[str, Any]:
        return dict(zip(self, map(self._values.__getitem__, self._places), strict=True))


def _columns(table: Mapping[str, Any]) -> _Columns:
    keys = sorted(table)
    starts = array("I", accumulate((len(key) + 1 for key in keys), initial=0))
    values = {value: place for place, value in enumerate(dict.fromkeys(table.values()))}
    places = array("I", [values[table[key]] for key in keys])
    # No key holds a zero byte, since no text file may.
    return "\0".join([*keys, ""]), starts.tobytes(), places.tobytes(), list(values)


def pack(table: Table) -> bytes:
    listings, counts = table
    return marshal.dumps(
        (_columns(listings), {name: _columns(table) for name, table in counts.items()})
    )


def unpack(payload: memoryview, few_words: bool) -> Table:
    """For ``few_words`` the table is ready at once, but each look-up is slow."""

    def table(columns: _Columns) -> Mapping[str, Any]:
        return _Packed(columns) if few_words else _Packed(columns).unpacked()

    listings, counts = marshal.loads(payload)
    return table(listings), {name: table(columns) for name, columns in counts.items()}

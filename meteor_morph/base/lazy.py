"""A list whose items are made when they are first asked for."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import TypeVar, overload

_Item = TypeVar("_Item")


class Lazy(Sequence[_Item]):
    def __init__(self, size: int, make: Callable[[int], _Item]) -> None:
        self._places = range(size)
        self._make = make
        self._made: dict[int, _Item] = {}

    def __len__(self) -> int:
        return len(self._places)

    def __iter__(self) -> Iterator[_Item]:
        return map(self.__getitem__, self._places)

    @overload
    def __getitem__(self, at: int) -> _Item: ...
    @overload
    def __getitem__(self, at: slice) -> list[_Item]: ...
    def __getitem__(self, at: int | slice) -> _Item | list[_Item]:
        if isinstance(at, int) and at in self._made:
            return self._made[at]
        if isinstance(at, slice):
            return [self[place] for place in self._places[at]]
        at = self._places[at]
        return self._made[at] if at in self._made else self._made.setdefault(at, self._make(at))

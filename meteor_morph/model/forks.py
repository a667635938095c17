"""Many analysis rules in a row that each take letters off one end, and fork.

Such a run is a table, and ``Endings`` finds the rows that fit a word in one pass over its last
letters, however many there are.
"""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from typing import Any, Generic, NamedTuple, TypeVar, overload

from ..base.limits import REMEMBERED
from .categories import Condition
from .patterns import Affix, OneOf

_Item = TypeVar("_Item")


class Lazy(Sequence[_Item]):
    """A list whose items are made when they are first asked for."""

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
        if isinstance(at, slice):
            return [self[place] for place in self._places[at]]
        at = self._places[at]
        return self._made[at] if at in self._made else self._made.setdefault(at, self._make(at))


class Fork(NamedTuple):
    """``(($BUT A E) "ies" $>) (1 Y (S))`` has the surface *ies* for the underlying *y* and (S)."""

    surface: str
    context: tuple[OneOf, ...]
    """What the letters further in must be, the nearest first."""
    underlying: str
    affixes: tuple[Affix, ...]
    target: int
    """The index of the rule that comes next."""
    cost: float = 0.0
    conditions: tuple[Condition, ...] = ()

    @property
    def backwards(self) -> Fork:
        return self._replace(surface=self.underlying, underlying=self.surface)


class Forks(NamedTuple):
    rules: range
    at_start: bool
    rows: Sequence[Fork]
    surface: Sequence[str]
    """That of each row, which lets the rows themselves stay unmade."""


class _State(dict[str, "_State"]):
    """What the letters read so far leave possible. It maps the next letter to the next state."""

    __slots__ = ("depth", "found", "is_final", "letters", "matched", "owner", "waiting")
    owner: Endings[Any]
    letters: str | None
    """Those read, while the surface of some row is longer."""
    depth: int
    waiting: tuple[int, ...]
    matched: tuple[int, ...]
    found: Any
    is_final: bool

    def __missing__(self, letter: str) -> _State:
        return self.setdefault(letter, self.owner.after(self, letter))


class Endings(Generic[_Item]):
    """An automaton that is built as words come. ``prepare`` makes its answers from the rows."""

    def __init__(self, forks: Forks, prepare: Callable[[list[Fork]], _Item]) -> None:
        self.forks = forks
        self.prepare = prepare
        self._states: dict[object, _State] = {}

    def __call__(self, word: str) -> _Item:
        state = self.root
        for letter in word if self.forks.at_start else reversed(word):
            state = state[letter]
            if state.is_final:
                break
        if state.found is None:
            state.found = self.prepare([self.forks.rows[at] for at in state.matched])
        found: _Item = state.found
        return found

    @cached_property
    def root(self) -> _State:
        places: dict[str, list[int]] = {}
        for at, surface in enumerate(self.forks.surface):
            places.setdefault(surface, []).append(at)
        way = 1 if self.forks.at_start else -1
        self._places = {surface[::way]: rows for surface, rows in places.items()}
        self._sorted = sorted(self._places)
        return self._state("", 0, self._places.get("", []), ())

    def after(self, state: _State, letter: str) -> _State:
        rows = self.forks.rows
        depth = state.depth
        if len(self._states) > 4 * REMEMBERED:
            self._states.clear()
            self.root.clear()
        waiting = [
            at
            for at in state.waiting
            if rows[at].context[depth - len(rows[at].surface)].takes(letter)
        ]
        letters = None if state.letters is None else state.letters + letter
        if letters is not None:
            waiting += self._places.get(letters, ())
            longer = bisect_left(self._sorted, letters + "\0")
            if not "".join(self._sorted[longer : longer + 1]).startswith(letters):
                letters = None
        return self._state(letters, depth + 1, waiting, state.matched)

    def _state(
        self, letters: str | None, depth: int, alive: list[int], matched: tuple[int, ...]
    ) -> _State:
        rows = self.forks.rows
        done = {at for at in alive if len(rows[at].surface) + len(rows[at].context) == depth}
        waiting = tuple([at for at in alive if at not in done])
        matched = tuple(sorted([*matched, *done])) if done else matched
        is_final = letters is None and not waiting
        key = matched if is_final else (letters, depth, waiting, matched)
        if (state := self._states.get(key)) is None:
            state = _State()
            state.owner = self
            state.letters = letters
            state.depth = depth
            state.found = None
            state.waiting = waiting
            state.matched = matched
            state.is_final = is_final
            self._states[key] = state
        return state

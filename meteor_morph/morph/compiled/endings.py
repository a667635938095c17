"""One automaton for many patterns, whose states are made as words reach them.

It reads the tape of *cities* one element at a time: s, e, i, t. A state holds a thread for each
match that is still under way. After the t none is, and the state says that ``(CON "ies" $>)`` and
``(s $>)`` have matched. *Ponies* then costs four look-ups. A test that reaches far, such as that of
vowel harmony, stays pending until its vowel comes, so words with the same vowel share their states.
"""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Callable, Iterator, Sequence
from typing import Generic, NamedTuple, TypeVar

from ...base.limits import REMEMBERED
from ..stages.analysis import Affixes
from .tapes import Look, Notes, Reader
from .threads import END, Chains, Thread, Zone, advanced, plain, read_context, zone_after

_Answer = TypeVar("_Answer")

Matches = dict[int, set[Notes | None]]
"""For the number of each pattern that matches, its ways. With None, the reference must be asked."""


class _Progress(NamedTuple):
    """All that matters of the elements read so far."""

    zone: Zone
    threads: frozenset[Thread]
    looks_back: frozenset[tuple[Look, Chains]]
    """The contexts that a thread may yet look back at, with what is left of each."""
    letters: str | None
    """The letters read, while the surface of some pattern is longer."""
    matches: frozenset[tuple[int, Notes | None]]


class State(dict[str, "State[_Answer]"], Generic[_Answer]):
    """Maps the next element to the next state. Only a final state has an answer."""

    __slots__ = ("answer", "owner", "progress")
    answer: _Answer | None
    owner: Endings[_Answer]
    progress: _Progress

    def __missing__(self, element: str) -> State[_Answer]:
        return self.setdefault(element, self.owner.after(self.progress, element))


class Patterns(NamedTuple):
    """What an automaton looks for. A reader is made only when a word has its surface."""

    readers: Sequence[Reader]
    surfaces: Sequence[str | None]
    decisive: frozenset[int] = frozenset()
    """Those whose match makes the later ones irrelevant."""


class Endings(Generic[_Answer]):
    """``prepare`` turns the matches of a final state into its answer, once."""

    def __init__(
        self, patterns: Patterns, at_start: bool, prepare: Callable[[Matches], _Answer]
    ) -> None:
        self.patterns = patterns
        self.at_start = at_start
        self.prepare = prepare
        self._with_surface: dict[str | None, list[int]] = {}
        for number, surface in enumerate(patterns.surfaces):
            self._with_surface.setdefault(surface, []).append(number)
        self._without_surface = self._with_surface.pop(None, [])
        self._surfaces = sorted(filter(None, self._with_surface))
        readers = [patterns.readers[number] for number in self._without_surface]
        self._unrooted = [
            number for number in self._without_surface if not patterns.readers[number].is_rooted
        ]
        """The patterns that may start anywhere in a word."""
        self._looks_back = list(dict.fromkeys(look for own in readers for look in own.looks_back))
        self._sees_affixes = not all(reader.starts_at_joint for reader in readers)
        self._starters: dict[tuple[str, bool], list[int]] = {}
        self._states: dict[object, State[_Answer]] = {}
        self.start: State[_Answer] = State()
        self.start.owner = self
        self.start.answer = None
        self.start.progress = _Progress(Zone.NOTHING, frozenset(), frozenset(), "", frozenset())

    def read(self, letters: str, prefixes: Affixes = (), suffixes: Affixes = ()) -> _Answer:
        state = self.start
        near = prefixes if self.at_start else suffixes
        if near and self._sees_affixes:
            for affix in near[::-1]:
                state = state[affix]
        for letter in letters if self.at_start else letters[::-1]:
            state = state[letter]
            if state.answer is not None:
                return state.answer
        for affix in suffixes if self.at_start else prefixes:
            state = state[affix]
        answer = state[END].answer
        assert answer is not None
        return answer

    def after(self, old: _Progress, element: str) -> State[_Answer]:
        if len(self._states) > 4 * REMEMBERED:
            self._states.clear()
            self.start.clear()
        zone = zone_after(old.zone, element)
        holding, looks_back = self._look_back(old, element)
        threads: set[Thread] = set()
        for thread in (*old.threads, *self._started(old.zone, element)):
            threads.update(advanced(thread, old.zone, element, holding))
        letters = old.letters
        if letters is not None and zone != Zone.NEAR_AFFIX:
            threads.update(self._with_the_surface(letters, element))
            letters = self._continued(letters, element)
        done = {thread for thread in threads if thread.link is None and not thread.pending}
        matches = old.matches
        if done:
            matches |= {(thread.pattern, thread.notes) for thread in done}
        return self._state(
            _Progress(zone, frozenset(threads - done), looks_back, letters, matches), element
        )

    def _state(self, progress: _Progress, element: str) -> State[_Answer]:
        last = self._last_that_matters(progress.matches)
        progress = self._without_what_is_settled(progress, last)
        is_final = element == END or not self._has_more_to_find(progress, last)
        key = progress.matches if is_final else progress
        state = self._states.get(key)
        if state is None:
            state = State()
            state.owner = self
            state.progress = progress
            state.answer = self.prepare(_by_pattern(progress.matches)) if is_final else None
            self._states[key] = state
        return state

    def _last_that_matters(self, matches: frozenset[tuple[int, Notes | None]]) -> int:
        last = len(self.patterns.surfaces)
        for number, notes in matches if self.patterns.decisive else ():
            if notes is not None and number in self.patterns.decisive:
                last = min(last, number)
        return last

    def _without_what_is_settled(self, progress: _Progress, last: int) -> _Progress:
        zone, threads, looks_back, letters, matches = progress
        threads = frozenset(
            [
                thread
                for thread in threads
                if thread.pattern <= last and not _adds_nothing(thread, matches)
            ]
        )
        if zone >= Zone.LETTER and looks_back:
            asking = {thread.pattern for thread in threads}.union(self._unrooted)
            readers = self.patterns.readers
            wanted = {look for number in asking for look in readers[number].looks_back}
            looks_back = frozenset((look, rest) for look, rest in looks_back if look in wanted)
        if last < len(self.patterns.surfaces):
            matches = frozenset((number, notes) for number, notes in matches if number <= last)
        return _Progress(zone, threads, looks_back, letters, matches)

    def _has_more_to_find(self, progress: _Progress, last: int) -> bool:
        if progress.zone < Zone.LETTER or progress.threads or progress.letters is not None:
            return True
        for number in self._unrooted:
            later_notes = self._first_notes(number, Zone.LETTER)
            if number <= last and (number, later_notes) not in progress.matches:
                return True
        return False

    # ---- Starting threads ----------------------------------------------------------------------

    def _started(self, zone: Zone, element: str) -> Iterator[Thread]:
        """The threads that start at this element, of the patterns with no surface."""
        readers = self.patterns.readers
        is_past_joint = zone >= Zone.LETTER
        key = (plain(element), is_past_joint)
        if key not in self._starters:
            numbers = self._unrooted if is_past_joint else self._without_surface
            self._starters[key] = [
                number for number in numbers if readers[number].may_start_with(plain(element))
            ]
        for number in self._starters[key]:
            yield self._thread(number, zone)

    def _thread(self, number: int, zone: Zone) -> Thread:
        first = self.patterns.readers[number].first
        return Thread(number, first, self._first_notes(number, zone), frozenset())

    def _first_notes(self, number: int, zone: Zone) -> Notes | None:
        """An edit is known only if the match that makes it reaches the joint."""
        reader = self.patterns.readers[number]
        if not reader.is_exact or (reader.changes and zone >= Zone.LETTER):
            return None
        return ()

    def _with_the_surface(self, letters: str, element: str) -> Iterator[Thread]:
        """The threads of the patterns whose surface ends with this element, brought up to it."""
        if len(element) != 1:
            return
        read = letters + element
        numbers = self._with_surface.get(read, [])
        if not letters:
            numbers = numbers + self._with_surface.get("", [])
        if not numbers:
            return
        threads = [self._thread(number, Zone.NOTHING) for number in numbers]
        zone = Zone.NOTHING
        for letter in read:
            threads = [new for old in threads for new in advanced(old, zone, letter, set())]
            zone = Zone.LETTER
        yield from threads

    def _continued(self, letters: str, element: str) -> str | None:
        if len(element) != 1:
            return None
        read = letters + element
        place = bisect_left(self._surfaces, read + "\0")
        has_longer = place < len(self._surfaces) and self._surfaces[place].startswith(read)
        return read if has_longer else None

    # ---- Contexts that have been read ----------------------------------------------------------

    def _look_back(
        self, old: _Progress, element: str
    ) -> tuple[set[Look], frozenset[tuple[Look, Chains]]]:
        """The contexts that end just before this element, and what is left of each after it."""
        if old.zone == Zone.NOTHING:
            under_way = [(look, look.chains) for look in self._looks_back]
        else:
            under_way = [(look, chains | look.chains) for look, chains in old.looks_back]
        holding = set()
        left = []
        for look, chains in under_way:
            has_ended, rest = read_context(chains, old.zone, element)
            left.append((look, rest))
            if has_ended:
                holding.add(look)
        return holding, frozenset(left)


def _by_pattern(matches: frozenset[tuple[int, Notes | None]]) -> Matches:
    ways: Matches = {}
    for number, notes in sorted(matches, key=lambda match: match[0]):
        ways.setdefault(number, set()).add(notes)
    return ways


def _adds_nothing(thread: Thread, matches: frozenset[tuple[int, Notes | None]]) -> bool:
    """Could the thread only repeat a match that is known?"""
    if (thread.pattern, None) in matches:
        return True
    has_all_notes = thread.link is None or (thread.link.test and thread.link.stretch == "inner")
    return bool(has_all_notes) and (thread.pattern, thread.notes) in matches

"""The shapes of lemmas that an edit may be tied to, and which lemmas have each.

A group of lemmas is an integer with one bit for each, since a learner meets millions of groups.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache
from typing import NamedTuple

from .edits import Edit

Test = str
"""The letters that may stand at a place, or "" for any."""
_LETTERS = 5
"""The most letters that a shape names, beyond those of its edit."""


class Shape(NamedTuple):
    """*stop* has the ``end`` (consonant, vowel, *p*), and the ``vowel`` *o* before the end *p*."""

    start: tuple[Test, ...] = ()
    end: tuple[Test, ...] = ()
    vowel: Test = ""
    """The last vowel before ``end``."""
    whole: bool = False
    """Is there nothing between its start and its end?"""

    @property
    def size(self) -> int:
        return sum(map(bool, (*self.start, *self.end, self.vowel, self.whole)))


class Sounds(NamedTuple):
    """The sets that a shape may name."""

    vowels: Test
    consonants: Test
    finals: Sequence[Test] = ()
    """For the letter next to the change."""
    harmonies: Sequence[Test] = ()
    """For the last vowel."""

    def kind(self, letter: str) -> Test:
        return next(
            (letters for letters in (self.vowels, self.consonants) if letter in letters), letter
        )

    def last_vowel(self, letters: str) -> str:
        return next((letter for letter in reversed(letters) if letter in self.vowels), "")


def shapes(lemma: str, edit: Edit, sounds: Sounds) -> Iterator[Shape]:
    """Those of this lemma that ensure that the edit fits, from the widest on."""
    widest = Shape(edit.head, edit.tail)
    yield widest
    ends = [edit.tail]
    free = [
        place for place in range(1, len(lemma) - len(edit.head) + 1) if not _at(edit.tail, place)
    ]
    for step, place in enumerate(free[:_LETTERS]):
        yield from _by_letter(lemma, edit, ends[-1], place, step < 2, sounds)
        ends.append(_with(ends[-1], place, lemma[-place]))
    yield from _by_vowel(lemma, widest, sounds)
    yield from _by_start(lemma, edit, ends[:2], sounds)


def _by_letter(
    lemma: str, edit: Edit, end: tuple[Test, ...], place: int, is_near_end: bool, sounds: Sounds
) -> Iterator[Shape]:
    """With a test of the letter so far from the end. Near the end, also of those before it."""
    letter = lemma[-place]
    room = len(lemma) - len(edit.head)
    finals = [final for final in sounds.finals if letter in final] if is_near_end else []
    for test in dict.fromkeys((sounds.kind(letter), *finals, letter)):
        shape = Shape(edit.head, _with(end, place, test))
        yield shape
        if not is_near_end:
            continue
        if letter not in sounds.vowels:
            yield from _by_vowel(lemma, shape, sounds)
        if place < room:
            one_before = _at(edit.tail, place + 1) or sounds.kind(lemma[-place - 1])
            longer = _with(shape.end, place + 1, one_before)
            yield Shape(edit.head, longer)
            if place + 1 < room and not _at(edit.tail, place + 2):
                yield Shape(edit.head, _with(longer, place + 2, sounds.kind(lemma[-place - 2])))


def _by_start(
    lemma: str, edit: Edit, ends: list[tuple[Test, ...]], sounds: Sounds
) -> Iterator[Shape]:
    """With tests of the first letters, and for a short lemma of its length."""

    def with_test(start: tuple[Test, ...], place: int, test: Test) -> tuple[Test, ...]:
        return _with(start[::-1], place, test)[::-1]

    starts = [edit.head]
    room = len(lemma) - len(edit.tail)
    free = [place for place in range(1, room + 1) if not _at(edit.head[::-1], place)]
    for place in free[: _LETTERS - 1]:
        letter = lemma[place - 1]
        if place == free[0]:
            yield Shape(with_test(edit.head, place, sounds.kind(letter)), edit.tail)
        starts.append(with_test(starts[-1], place, letter))
    for start in starts:
        for end in ends:
            between = len(lemma) - len(start) - len(end)
            if between >= 0:
                yield Shape(start, end)
                if len(lemma) < 8 and start in starts[:2]:
                    any_letters = ("",) * between
                    yield Shape((), start + any_letters + end, whole=True)


def _at(end: tuple[Test, ...], n: int) -> Test:
    return end[-n] if n <= len(end) else ""


def _with(end: tuple[Test, ...], n: int, test: Test) -> tuple[Test, ...]:
    return tuple([test if at == n else _at(end, at) for at in range(max(n, len(end)), 0, -1)])


def _by_vowel(lemma: str, shape: Shape, sounds: Sounds) -> Iterator[Shape]:
    if vowel := sounds.last_vowel(lemma[len(shape.start) : len(lemma) - len(shape.end)]):
        tests = (vowel, *(harmony for harmony in sounds.harmonies if vowel in harmony))
        yield from (shape._replace(vowel=test) for test in tests)


def group(places: Iterable[int]) -> int:
    return sum(1 << at for at in set(places))


def members(bits: int) -> Iterator[int]:
    while bits:
        yield (bits & -bits).bit_length() - 1
        bits &= bits - 1


class Lemmas:
    def __init__(self, lemmas: Sequence[str], sounds: Sounds) -> None:
        self.lemmas = lemmas
        self.sounds = sounds
        self.having = cache(self._having)
        self._index = cache(self._new_index)
        self._passing = cache(self._new_passing)
        self._longer = cache(
            lambda length: group(at for at, lemma in enumerate(lemmas) if len(lemma) > length)
        )

    def _new_index(self, place: int, front: int | None) -> Mapping[str, int]:
        """By the letter at a place; or by the last vowel after ``front`` letters and before it."""
        found: dict[str, int] = {}
        for at, lemma in enumerate(self.lemmas):
            if front is None:
                letter = lemma[place : place + 1 or None]
            else:
                letter = self.sounds.last_vowel(lemma[front : place or None])
            found[letter] = found.get(letter, 0) | 1 << at
        return found

    def _new_passing(self, place: int, front: int | None, test: Test) -> int:
        index = self._index(place, front)
        return sum(index.get(letter, 0) for letter in test)

    def _having(self, shape: Shape) -> int:
        start, end, vowel, whole = shape
        size = len(start) + len(end)
        bits = self._longer(size - 1) & ~self._longer(size) if whole else self._longer(size - 1)
        for place, test in (*enumerate(start), *enumerate(end, -len(end))):
            if test:
                bits &= self._passing(place, None, test)
        return bits & self._passing(-len(end), len(start), vowel) if vowel else bits

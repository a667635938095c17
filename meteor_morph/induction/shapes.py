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
        return next((each for each in (self.vowels, self.consonants) if letter in each), letter)

    def last_vowel(self, letters: str) -> str:
        return next((each for each in reversed(letters) if each in self.vowels), "")


def shapes(lemma: str, edit: Edit, sounds: Sounds) -> Iterator[Shape]:
    """Those of this lemma that ensure that the edit fits, from the widest on."""
    head = edit.head
    tail = edit.tail
    size = len(lemma)
    yield Shape(head, tail)
    ends = [tail]
    free = [n for n in range(1, size - len(head) + 1) if not _at(tail, n)]
    for step, n in enumerate(free[:_LETTERS]):
        letter = lemma[-n]
        end = ends[-1]
        own = [each for each in sounds.finals if letter in each and step < 2]
        for test in dict.fromkeys((sounds.kind(letter), *own, letter)):
            yield (shape := Shape(head, _with(end, n, test)))
            if step < 2 and letter not in sounds.vowels:
                yield from _by_vowel(lemma, shape, sounds)
            if step < 2 and n < size - len(head):
                before = _with(shape.end, n + 1, _at(tail, n + 1) or sounds.kind(lemma[-n - 1]))
                yield Shape(head, before)
                if n + 1 < size - len(head) and not _at(tail, n + 2):
                    yield Shape(head, _with(before, n + 2, sounds.kind(lemma[-n - 2])))
        ends.append(_with(end, n, letter))
    yield from _by_vowel(lemma, Shape(head, tail), sounds)
    starts = [head]
    free = [n for n in range(1, size - len(tail) + 1) if not _at(head[::-1], n)]
    for n in free[: _LETTERS - 1]:
        if n == free[0]:
            yield Shape(_with(head[::-1], n, sounds.kind(lemma[n - 1]))[::-1], tail)
        starts.append(_with(starts[-1][::-1], n, lemma[n - 1])[::-1])
    for start in starts:
        for end in ends[:2]:
            if (between := size - len(start) - len(end)) >= 0:
                yield Shape(start, end)
                if size < 8 and start in starts[:2]:
                    yield Shape((), (*start, *[""] * between, *end), whole=True)


def _at(end: tuple[Test, ...], n: int) -> Test:
    return end[-n] if n <= len(end) else ""


def _with(end: tuple[Test, ...], n: int, test: Test) -> tuple[Test, ...]:
    return tuple([test if at == n else _at(end, at) for at in range(max(n, len(end)), 0, -1)])


def _by_vowel(lemma: str, shape: Shape, sounds: Sounds) -> Iterator[Shape]:
    if vowel := sounds.last_vowel(lemma[len(shape.start) : len(lemma) - len(shape.end)]):
        tests = (vowel, *(each for each in sounds.harmonies if vowel in each))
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
        self._longer = cache(lambda n: group(at for at, e in enumerate(lemmas) if len(e) > n))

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

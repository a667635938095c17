"""What makes a form of a lemma, as a pattern that other lemmas may fit.

*singen* and *gesungen* share the runs *s* and *ngen*. The longest run may have any length in
another lemma, and the others keep theirs. Read from form to lemma, that is an analysis rule.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from ..base.limits import REMEMBERED


class Kept(NamedTuple):
    """Letters that the form takes over, by their place in the lemma. Below 0, from its end."""

    start: int
    width: int
    """0 for the core, whose length is open."""


Piece = str | Kept
_Run = tuple[int, int, int]
"""Where it starts in the lemma and in the form, and its length."""
_MOST_RUNS = 4


class Edit(NamedTuple):
    """``head`` and ``tail`` stand around the lemma's core: each a letter, or "" for any letter."""

    head: tuple[str, ...]
    tail: tuple[str, ...]
    form: tuple[Piece, ...]

    def fits(self, lemma: str) -> bool:
        head = self.head
        tail = self.tail
        return len(lemma) >= len(head) + len(tail) and all(
            not wanted or wanted == letter
            for wanted, letter in zip(
                head + tail, lemma[: len(head)] + lemma[len(lemma) - len(tail) :], strict=True
            )
        )

    def applied(self, lemma: str) -> str:
        """The form of a lemma that it fits."""
        text = ""
        for piece in self.form:
            if isinstance(piece, str):
                text += piece
            elif piece.width:
                text += lemma[piece.start : piece.start + piece.width or None]
            else:
                text += lemma[len(self.head) : len(lemma) - len(self.tail)]
        return text

    @property
    def core(self) -> Kept:
        return Kept(len(self.head), 0)

    @property
    def around(self) -> tuple[tuple[Piece, ...], tuple[Piece, ...]]:
        """What the form has before the core, and after it."""
        at = self.form.index(self.core)
        return self.form[:at], self.form[at + 1 :]

    @property
    def lemma(self) -> tuple[Piece, ...]:
        """The lemma in the same pieces as the form."""
        kept = {p.start: p for p in self.form if isinstance(p, Kept) and p.width}
        before = enumerate(self.head)
        after = enumerate(self.tail, -len(self.tail))
        sides = ([e or kept.get(at, "") for at, e in side] for side in (before, after))
        return joined((*next(sides), self.core, *next(sides)))

    @property
    def size(self) -> float:
        """Of two edits that do the same work, the smaller is the one to write."""
        kept = sum(isinstance(piece, Kept) for piece in self.form)
        return kept + (len(self.head) + len(self.tail)) / 10


def joined(pieces: tuple[Piece, ...]) -> tuple[Piece, ...]:
    made: list[Piece] = []
    for piece in filter(None, pieces):
        if made and isinstance(piece, str) and isinstance(made[-1], str):
            made[-1] += piece
        else:
            made.append(piece)
    return tuple(made)


@lru_cache(REMEMBERED)
def edits(lemma: str, form: str) -> tuple[Edit, ...]:
    """The ways to see the change, plainest first. There are none if no letter is shared."""
    core = _longest(lemma, form, 0, len(lemma), 0, len(form))
    if not core[2]:
        return ()
    runs = sorted(_runs(lemma, form, 0, len(lemma), 0, len(form)), key=lambda run: -run[2])
    ways = [runs[:count] for count in range(1, min(len(runs), _MOST_RUNS) + 1)]
    ways += [[*way, run] for way in ways if (run := _moved(lemma, form, way))]
    found = [_edit(lemma, form, core, way) for way in ways]
    start, place, size = core
    if size > 1 and form[place + size :][:1] == lemma[start + size - 1]:
        shorter = (start, place, size - 1)
        last = start + size - 1
        twice = [(last, place + size - 1, 1), (last, place + size, 1)]
        found.append(_edit(lemma, form, shorter, [shorter, *twice]))
    return tuple(dict.fromkeys(found))


def _longest(lemma: str, form: str, low: int, high: int, first: int, last: int) -> _Run:
    best = low, first, 0
    for start in range(low, high):
        while start + best[2] < high:
            if (place := form.find(lemma[start : start + best[2] + 1], first, last)) < 0:
                break
            best = start, place, best[2] + 1
    return best


def _runs(lemma: str, form: str, low: int, high: int, first: int, last: int) -> Iterator[_Run]:
    start, place, size = run = _longest(lemma, form, low, high, first, last)
    if size:
        yield run
        yield from _runs(lemma, form, low, start, first, place)
        yield from _runs(lemma, form, start + size, high, place + size, last)


def _moved(lemma: str, form: str, runs: list[_Run]) -> _Run | None:
    """A start that has gone to the end: *abfahren*, *fährt ab*."""
    size = min(start for start, _, _ in runs)
    end = max(place + n for _, place, n in runs)
    moved = size > 1 and form[end:].endswith(lemma[:size])
    return (0, len(form) - size, size) if moved else None


def _edit(lemma: str, form: str, core: _Run, runs: list[_Run]) -> Edit:
    letters = list(lemma)
    pieces: list[Piece] = []
    done = 0
    for run in sorted(runs, key=lambda run: run[1]):
        start, place, size = run
        letters[start : start + size] = [""] * size
        kept = Kept(start - len(lemma) * (start > core[0]), size * (run != core))
        pieces = [*pieces, form[done:place], kept]
        done = place + size
    head = letters[: core[0]]
    tail = letters[core[0] + core[2] :]
    return Edit(tuple(head), tuple(tail), joined((*pieces, form[done:])))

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
_MOST_RUNS = 4


class _Run(NamedTuple):
    """Letters that the lemma and the form share."""

    in_lemma: int
    in_form: int
    length: int


class Edit(NamedTuple):
    """``head`` and ``tail`` stand around the lemma's core: each a letter, or "" for any letter."""

    head: tuple[str, ...]
    tail: tuple[str, ...]
    form: tuple[Piece, ...]

    def fits(self, lemma: str) -> bool:
        if len(lemma) < len(self.head) + len(self.tail):
            return False
        edges = lemma[: len(self.head)] + lemma[len(lemma) - len(self.tail) :]
        pairs = zip(self.head + self.tail, edges, strict=True)
        return all(not wanted or wanted == letter for wanted, letter in pairs)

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
        kept = {
            piece.start: piece for piece in self.form if isinstance(piece, Kept) and piece.width
        }
        head = [letter or kept.get(place, "") for place, letter in enumerate(self.head)]
        tail = [
            letter or kept.get(place, "") for place, letter in enumerate(self.tail, -len(self.tail))
        ]
        return joined((*head, self.core, *tail))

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
    runs = list(_runs(lemma, form, range(len(lemma)), range(len(form))))
    if not runs:
        return ()
    core = runs[0]
    runs.sort(key=lambda run: -run.length)
    ways = [runs[:count] for count in range(1, min(len(runs), _MOST_RUNS) + 1)]
    ways += [[*way, run] for way in ways if (run := _moved(lemma, form, way))]
    found = [_edit(lemma, form, core, way) for way in ways]
    if doubling := _doubling(lemma, form, core):
        found.append(doubling)
    return tuple(dict.fromkeys(found))


def _runs(lemma: str, form: str, of_lemma: range, of_form: range) -> Iterator[_Run]:
    """The longest in these stretches, then those before it, then those after it."""
    run = _longest(lemma, form, of_lemma, of_form)
    if run.length:
        yield run
        lemma_before = range(of_lemma.start, run.in_lemma)
        form_before = range(of_form.start, run.in_form)
        yield from _runs(lemma, form, lemma_before, form_before)
        lemma_after = range(run.in_lemma + run.length, of_lemma.stop)
        form_after = range(run.in_form + run.length, of_form.stop)
        yield from _runs(lemma, form, lemma_after, form_after)


def _longest(lemma: str, form: str, of_lemma: range, of_form: range) -> _Run:
    best = _Run(of_lemma.start, of_form.start, 0)
    for start in of_lemma:
        while start + best.length < of_lemma.stop:
            longer = lemma[start : start + best.length + 1]
            place = form.find(longer, of_form.start, of_form.stop)
            if place < 0:
                break
            best = _Run(start, place, len(longer))
    return best


def _moved(lemma: str, form: str, runs: list[_Run]) -> _Run | None:
    """A start that has gone to the end: *abfahren*, *fährt ab*."""
    length = min(run.in_lemma for run in runs)
    end = max(run.in_form + run.length for run in runs)
    has_moved = length > 1 and form[end:].endswith(lemma[:length])
    return _Run(0, len(form) - length, length) if has_moved else None


def _doubling(lemma: str, form: str, core: _Run) -> Edit | None:
    """The last letter of the core, whatever it is, comes twice: *stop*, *stopped*."""
    last = core.in_lemma + core.length - 1
    after_core = core.in_form + core.length
    if core.length < 2 or not form.startswith(lemma[last], after_core):
        return None
    shorter = core._replace(length=core.length - 1)
    twice = [_Run(last, after_core - 1, 1), _Run(last, after_core, 1)]
    return _edit(lemma, form, shorter, [shorter, *twice])


def _edit(lemma: str, form: str, core: _Run, runs: list[_Run]) -> Edit:
    letters = list(lemma)
    pieces: list[Piece] = []
    done = 0
    for run in sorted(runs, key=lambda run: run.in_form):
        letters[run.in_lemma : run.in_lemma + run.length] = [""] * run.length
        is_after_core = run.in_lemma > core.in_lemma
        start = run.in_lemma - len(lemma) if is_after_core else run.in_lemma
        pieces += [form[done : run.in_form], Kept(start, 0 if run == core else run.length)]
        done = run.in_form + run.length
    head = letters[: core.in_lemma]
    tail = letters[core.in_lemma + core.length :]
    return Edit(tuple(head), tuple(tail), joined((*pieces, form[done:])))

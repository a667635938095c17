"""One variant of an analysis rule as a transducer on workspaces.

``(CON "ies" $>) (1 Y (S))`` keeps the consonant, writes y for the i, deletes e and s, and then
writes ``(S)``. What is kept in its order costs no states. What is moved or copied is spelt out.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache
from itertools import pairwise
from typing import NamedTuple

from ...base.limits import WORKSPACE_LENGTH
from ...model.patterns import Context, Half, Insert, Letters, Ref, resolved
from ...model.rules import AnalysisRule
from .. import algebra
from ..algebra import EPSILON, Builder, Fst
from ..omissions import within
from .patterns import Cells, Choice, Patterns, repeated_in, takes_nothing


class Rewriting(NamedTuple):
    transducer: Fst
    matched: Fst
    """The workspaces that it applies to."""


class _Piece(NamedTuple):
    """A constituent that takes something."""

    cells: Cells
    is_open: bool
    """Is its one cell taken any number of times?"""


class _Stretch(NamedTuple):
    """What is deleted and what is written in its place, before the next piece that is kept."""

    deleted: list[_Piece]
    written: list[int]
    kept: _Piece | None


class Rewriter:
    def __init__(self, patterns: Patterns) -> None:
        self.patterns = patterns
        self.rewriting = cache(self._rewriting)

    def _rewriting(self, left: Half, right: Half, reverse: bool) -> Rewriting:
        patterns = self.patterns
        matches = patterns.preferred(left)
        if algebra.is_empty(matches):
            return Rewriting(matches, matches)
        if reverse:
            matches = algebra.minimal_acceptor(algebra.reversal(matches))
        right = _substantial(left, right)
        in_place = _kept_in_place(left, right)
        spans = []
        for choice in patterns.choices(left, _moved(left, right)):
            stretches = list(self._stretches(left, right, in_place, choice))
            spans.append(self._span(_mirrored(stretches) if reverse else stretches))
        span = algebra.minimal(algebra.union(spans))
        whole = algebra.concatenation(patterns.anything, span, patterns.anything).rmepsilon()
        bounded = algebra.composition(matches, whole)
        transducer = algebra.relabelled(bounded, reads={patterns.bound: EPSILON})
        return Rewriting(algebra.minimal(transducer), patterns.unbounded(matches))

    def remembered(self, rule: AnalysisRule) -> set[int]:
        """The labels that a rule must remember to repeat or move them. May raise ``CopyError``."""
        labels: set[int] = set()
        for left, right, _, _ in rule.variants:
            contexts = (part for part in within(left) if isinstance(part, Context))
            copies = [
                (half, repeated_in(half)) for context in contexts for half in context.alternatives
            ]
            copies += [(left, repeated_in(left)), (left, _moved(left, _substantial(left, right)))]
            for half, numbers in copies:
                for cells in self.patterns.remembered(half, numbers).values():
                    labels.update(*cells)
        return labels

    def _stretches(
        self, left: Half, right: Half, in_place: list[int], choice: Choice
    ) -> Iterator[_Stretch]:
        pieces = {
            number: self._piece(left, number, choice)
            for number, part in enumerate(left, 1)
            if not takes_nothing(resolved(part, left))
        }
        numbers = {place: _number(right, place) for place in in_place}
        numbers |= {-1: 0, len(right): len(left) + 1}
        for start, end in pairwise(sorted(numbers)):
            between = range(numbers[start] + 1, numbers[end])
            deleted = [pieces[number] for number in between if number in pieces]
            written = list(self._written(right[start + 1 : end], choice))
            yield _Stretch(deleted, written, pieces.get(numbers[end]))

    def _piece(self, left: Half, number: int, choice: Choice) -> _Piece:
        if number in choice:
            return _Piece(tuple((label,) for label in choice[number]), is_open=False)
        part = left[number - 1]
        return _Piece(self.patterns.cells(part, left), part.repeated is not None)

    def _written(self, parts: Half, choice: Choice) -> Iterator[int]:
        symbols = self.patterns.symbols
        for part in parts:
            match part:
                case Ref():
                    yield from choice[part.number]
                case Letters():
                    yield from symbols.labels(part.text)
                case Insert():
                    yield symbols.label(part.affix)

    def _span(self, stretches: list[_Stretch]) -> Fst:
        """It reads a match from its first bound to its last."""
        bound = self.patterns.bound
        steps = [algebra.rewriting([bound], [])]
        for deleted, written, kept in stretches:
            waiting = list(written)
            for piece in deleted:
                steps += self._deleting(piece, waiting)
                steps.append(algebra.rewriting([bound], []))
            steps.append(algebra.rewriting([], waiting))
            if kept:
                keep = algebra.any_of if kept.is_open else algebra.one_of
                steps += map(keep, kept.cells)
                steps.append(algebra.rewriting([bound], []))
        return algebra.concatenation(*steps)

    def _deleting(self, piece: _Piece, waiting: list[int]) -> Iterator[Fst]:
        """A new letter takes the place of an old element at once, and so leaves ``waiting``."""
        for cell in piece.cells:
            if piece.is_open:
                builder = Builder()
                for label in cell:
                    builder.arc(0, label, EPSILON, 0)
                builder.final(0)
                yield builder.fst
                continue
            is_letter_next = bool(waiting) and waiting[0] in self.patterns.letters
            new = waiting.pop(0) if is_letter_next else EPSILON
            yield algebra.one_pair_of((label, new) for label in cell)


def _substantial(left: Half, right: Half) -> Half:
    """The right half without the numbers of edges and contexts."""
    return tuple(part for part in right if not takes_nothing(resolved(part, left)))


def _moved(left: Half, right: Half) -> set[int]:
    in_place = _kept_in_place(left, right)
    elsewhere = (part for place, part in enumerate(right) if place not in in_place)
    return {part.number for part in elsewhere if isinstance(part, Ref)}


def _number(right: Half, place: int) -> int:
    part = right[place]
    assert isinstance(part, Ref)
    return part.number


def _kept_in_place(left: Half, right: Half) -> list[int]:
    """The places in the right half of the numbers that rise, and that stand for most elements."""

    def weight(places: list[int]) -> int:
        widths = (resolved(right[place], left).width for place in places)
        return sum(WORKSPACE_LENGTH if width is None else width for width in widths)

    runs: list[list[int]] = [[]]
    for place, part in enumerate(right):
        if isinstance(part, Ref):
            lower = (run for run in runs if not run or _number(right, run[-1]) < part.number)
            runs.append([*max(lower, key=weight), place])
    return max(runs, key=weight)


def _mirrored(stretches: list[_Stretch]) -> list[_Stretch]:
    """For ``$REV``. Reversing the finished transducer would put each affix before its letters."""

    def turned(piece: _Piece) -> _Piece:
        return piece._replace(cells=piece.cells[::-1])

    kept_before = [None, *(stretch.kept for stretch in stretches[:-1])]
    mirrored = [
        _Stretch(list(map(turned, deleted[::-1])), written[::-1], kept and turned(kept))
        for (deleted, written, _), kept in zip(stretches, kept_before, strict=True)
    ]
    return mirrored[::-1]

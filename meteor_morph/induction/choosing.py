"""Choosing the few rules that give most lemmas their form in one cell.

Where two rules fit a lemma, the one that fits fewer lemmas wins. Rules are added while one mends
more forms than it breaks, by more than it costs to write.
"""

from __future__ import annotations

from bisect import bisect_left, insort
from collections import Counter
from collections.abc import Iterable, Mapping
from functools import cache
from itertools import accumulate
from math import log2
from operator import or_
from typing import NamedTuple

from .edits import Edit, edits
from .shapes import Lemmas, Shape, group, members, shapes

_SLACK = 1e-9


class Rank(NamedTuple):
    """Of two rules that fit a lemma, the one with the lower rank wins."""

    lemmas: int
    """How many have the shape."""
    shortness: int
    """Minus the number of its tests."""
    shape: Shape


class InducedRule(NamedTuple):
    rank: Rank
    edit: Edit
    fitting: int
    """The lemmas that have its shape."""
    right: int
    """Those to which its edit gives the right form."""
    price: float

    @property
    def shape(self) -> Shape:
        return self.rank.shape


class Chooser:
    def __init__(self, lemmas: Lemmas) -> None:
        self.lemmas = lemmas
        self.places = {lemma: at for at, lemma in enumerate(lemmas.lemmas)}
        self._shapes = cache(
            lambda lemma, head, tail: set(shapes(lemma, Edit(head, tail, ()), lemmas.sounds))
        )
        self._price = cache(self.price)
        self._uses = Counter[Shape]()
        self.rank = cache(lambda shape: Rank(lemmas.having(shape).bit_count(), -shape.size, shape))

    def price(self, shape: Shape) -> float:
        """In forms. Many tests cost more, and so do a narrow shape and a test of the start."""
        narrowness = log2(len(self.lemmas.lemmas) / self.rank(shape).lemmas)
        is_start = any(shape.start) or shape.whole
        cost = 0.78 + 0.05 * shape.size + 0.02 * narrowness
        if is_start:
            cost += 0.1
        return max(0.05, cost - 0.05 * log2(1 + self._uses[shape]))

    def favour(self, shapes: Iterable[Shape]) -> None:
        """A shape that matters in other cells needs less evidence in this one."""
        self._uses.update(shapes)
        self._price.cache_clear()

    def rules(self, forms: Mapping[str, str]) -> list[InducedRule]:
        """Narrowest first."""
        return _chosen(self.candidates(forms))

    def candidates(self, forms: Mapping[str, str]) -> list[InducedRule]:
        """Of the shapes that pick out the same lemmas, only the cheapest."""
        lemmas = self.lemmas
        known = group(map(self.places.__getitem__, forms))
        seen: dict[Edit, set[Shape]] = {}
        for lemma, form in forms.items():
            for edit in edits(lemma, form):
                seen.setdefault(edit, set()).update(self._shapes(lemma, edit.head, edit.tail))
        priced = {
            shape: (lemmas.having(shape) & known, (self._price(shape), shape))
            for shape in set[Shape]().union(*seen.values())
        }
        candidates: list[InducedRule] = []
        for edit, its_shapes in seen.items():
            fitting = (lemmas.lemmas[at] for at in members(lemmas.having(Shape(*edit[:2])) & known))
            right = group(
                self.places[lemma] for lemma in fitting if edit.applied(lemma) == forms[lemma]
            )
            cheapest: dict[int, tuple[float, Shape]] = {}
            for bits, candidate in map(priced.__getitem__, its_shapes):
                if candidate < cheapest.setdefault(bits, candidate):
                    cheapest[bits] = candidate
            candidates += (
                InducedRule(self.rank(shape), edit, bits, right, cost + 0.05 * edit.size)
                for bits, (cost, shape) in cheapest.items()
            )
        return sorted(candidates, key=lambda rule: rule.rank)


def _chosen(candidates: list[InducedRule]) -> list[InducedRule]:
    chosen: list[InducedRule] = []
    while best := _best(candidates, chosen):
        insort(chosen, best)
        for rule in list(chosen):
            others = [other for other in chosen if other is not rule]
            if _right(chosen).bit_count() - _right(others).bit_count() < rule.price - _SLACK:
                chosen = others
    return chosen


def _best(candidates: list[InducedRule], chosen: list[InducedRule]) -> InducedRule | None:
    ranks = [rule.rank for rule in chosen]
    right = _right(chosen)
    taken = list(accumulate((rule.fitting for rule in chosen), or_, initial=0))
    best = None
    most = _SLACK
    for candidate in candidates:
        rank, _, fitting, its_right, price = candidate
        if mended := fitting & its_right & ~right:
            at = bisect_left(ranks, rank)
            gain = (mended & ~taken[at]).bit_count() - price
            if gain > most and ranks[at : at + 1] != [rank]:
                gain -= (fitting & ~taken[at] & right & ~its_right).bit_count()
                if gain > most:
                    best = candidate
                    most = gain
    return best


def _right(chosen: list[InducedRule]) -> int:
    right = 0
    for rule in reversed(chosen):
        right = right & ~rule.fitting | rule.fitting & rule.right
    return right

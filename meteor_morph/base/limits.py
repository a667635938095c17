"""Bounds on the work for one word and on the shape of one rule, all far above real use."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar, copy_context
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, TypeVar

from .errors import limit

_Item = TypeVar("_Item")

WORD_LENGTH = 256
WORKSPACE_LENGTH = 512
STEPS = 10_000
"""Rule applications in one stage of one word."""
MATCH_STEPS = 200_000
"""Attempts, in one word, by patterns that have two or more stretches of open length."""
NESTING = 32
"""Lists inside lists, and files inside files."""
CONSTITUENTS = 100
"""The length of one half of a rule."""
WRITTEN_OUT = 1_000_000
"""The constituents of one rule, with each named pattern, variant and ``$FOR`` copy written out."""
COPIES = 5_000
"""Rules that one ``$FOR`` or ``where`` stands for."""
AFFIXES = 20
"""On one word that is generated."""
AFFIX_LISTS = 50_000
"""That are tried on one stem, for a spell checker."""
FORMS = 10_000
"""Forms that ``generate`` gives for one stem."""
DICTIONARY_FORMS = 200_000
"""The same for Hunspell, where nothing can run away, and an Italian verb has over 10,000."""
WORK = 1_000_000
"""Steps of search for one two-level word, or for one stem in ``generate``."""
WORK_PER_FORM = 20_000
"""What each form that is found gives back, so that a large paradigm is not taken for a runaway."""
STRUCTURES = 1_000_000
"""What may be built and kept in those steps, which bounds the memory."""
LEMMA_STEPS = 3_000_000
"""The beginnings of lemmas that are tried, when those of a transducer are listed."""
AUTOMATON_STATES = 1_000_000
AUTOMATON_ARCS = 10_000_000
"""Of any automaton that ``export`` or ``compare`` makes."""
SPELT_OUT = 20_000
"""The strings that a number in an exported rule may stand for, if it repeats or moves them."""
LOOP_ROUNDS = 16
LOOP_STATES = 50_000
"""The rounds, and the states, after which a loop of rules is taken for one that is not regular."""
AFFIX_STATES = 200_000
"""States of MC in an export; for the paper's MC rules, decompositions."""
REMEMBERED = 1 << 15
"""Results in any one cache. Most are a ``functools.lru_cache``."""


@dataclass
class _Work:
    """What has gone into one word or one stem. It is counted, never timed."""

    steps: int = 0
    structures: int = 0


_WORK: ContextVar[_Work | None] = ContextVar("work", default=None)


@contextmanager
def allowance() -> Iterator[None]:
    """Meanwhile every ``spend`` draws on one allowance.

    One inside another shares it, so that a word's stages and a stem's forms add up.
    """
    with _counted_in(_WORK.get() or _Work()):
        yield


def within_allowance(search: Iterator[_Item]) -> Iterator[_Item]:
    """The same for a search that pauses. What its caller does between two items is not counted."""
    context = copy_context()
    context.run(_WORK.set, _WORK.get() or _Work())
    while True:
        try:
            yield context.run(next, search)
        except StopIteration:
            return


@contextmanager
def _counted_in(work: _Work) -> Iterator[None]:
    token = _WORK.set(work)
    try:
        yield
    finally:
        _WORK.reset(token)


def spend(structures: int = 0, steps: int = 1) -> None:
    """Raises ``LimitError`` once the allowance is used up. Outside one, all is free."""
    if work := _WORK.get():
        work.steps += steps + structures
        work.structures += structures
        if work.structures > STRUCTURES:
            raise limit(f"it needs more than {STRUCTURES:,} structures")
        if work.steps > WORK:
            raise limit(f"it takes more than {WORK:,} steps")


def reward() -> None:
    """A search that has found a form gets some of its steps back."""
    if work := _WORK.get():
        work.steps = max(0, work.steps - WORK_PER_FORM)


def remembered_search(search: Callable[..., _Item]) -> Callable[..., _Item]:
    """A cached result costs what its search did, so that no verdict depends on earlier words."""

    @lru_cache(REMEMBERED)
    def with_cost(*arguments: Any) -> tuple[_Item, _Work]:
        work = _Work()
        with _counted_in(work):
            return search(*arguments), work

    def billed(*arguments: Any) -> _Item:
        result, work = with_cost(*arguments)
        spend(work.structures, work.steps - work.structures)
        return result

    return billed


def spread(items: Sequence[_Item], most: int) -> Sequence[_Item]:
    """At most so many of the items, evenly spaced: a sample that is the same on every run."""
    return items[:: max(1, math.ceil(len(items) / most))]

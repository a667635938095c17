"""Bounds on the work for one word and on the shape of one rule, all far above real use."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from time import thread_time
from typing import TypeVar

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
COPIES = 5_000
"""Rules that one ``$FOR`` or ``where`` stands for."""
FORMS = 10_000
"""Forms that ``generate`` gives for one stem."""
DICTIONARY_FORMS = 200_000
"""The same for Hunspell, where nothing can run away, and an Italian verb has over 10,000."""
SECONDS = 1.3
"""Processor time for one two-level word, or for one stem in ``generate``."""
SECONDS_PER_FORM = 0.1
"""What each form that is found gives back, so that a large paradigm is not taken for a runaway."""
STRUCTURES = 1_000_000
"""What may be built and kept in that time, which bounds the memory."""
REMEMBERED = 1 << 15
"""Results in any one cache. Every cache is ``functools.lru_cache``."""


class Allowance:
    """Inside ``with Allowance():``, every ``spend`` draws on one store of time and memory.

    An allowance inside another shares it, so that a word's stages and a stem's forms add up.
    """

    def __enter__(self) -> Allowance:
        self.calls = self.structures = 0
        self.deadline = thread_time() + SECONDS
        self._token = _ALLOWANCE.set(_ALLOWANCE.get() or self)
        return self

    def __exit__(self, *_: object) -> None:
        _ALLOWANCE.reset(self._token)

    def reward(self) -> None:
        self.deadline = min(self.deadline + SECONDS_PER_FORM, thread_time() + SECONDS)


_ALLOWANCE: ContextVar[Allowance | None] = ContextVar("allowance", default=None)


@contextmanager
def unbilled() -> Iterator[None]:
    """For tables that are made once, which the first word to need them should not pay for."""
    start = thread_time()
    yield
    if allowance := _ALLOWANCE.get():
        allowance.deadline += thread_time() - start


def spend(structures: int = 0) -> None:
    """Raises ``LimitError`` once the allowance is used up. Outside one, all is free."""
    if allowance := _ALLOWANCE.get():
        allowance.calls += 1
        allowance.structures += structures
        if allowance.structures > STRUCTURES:
            raise limit(f"it needs more than {STRUCTURES:,} structures")
        if not allowance.calls % 8 and thread_time() > allowance.deadline:
            raise limit(f"it takes more than {SECONDS:g} seconds")


def spread(items: Sequence[_Item], most: int) -> Sequence[_Item]:
    """At most so many of the items, evenly spaced: a sample that is the same on every run."""
    return items[:: max(1, math.ceil(len(items) / most))]

"""Spreading batches of words over processes, with the results in the order of the input."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Iterator, Sequence, Sized
from time import perf_counter
from typing import TypeVar

_Batch = TypeVar("_Batch", bound=Sized)
_Item = TypeVar("_Item")
_Result = TypeVar("_Result")

Progress = Callable[[int, int], None]
"""Told how many items are done, and of how many."""

_WORTH_IT = 0.2
"""Seconds of work in this process after which more processes are likely to pay."""
_SMALL = 20
"""A batch this small is someone typing, who waits for the answer."""


def map_batches(
    work: Callable[[_Batch], _Result], batches: Iterable[_Batch], jobs: int | None
) -> Iterator[_Result]:
    """Like ``map``, lazily. ``jobs`` is the number of processes; None decides as it goes."""
    source = iter(batches)
    spent = 0.0
    workers = jobs or _cores()
    for batch in source:
        start = perf_counter()
        result = work(batch)
        spent += perf_counter() - start
        yield result
        if workers > 1 and len(batch) > _SMALL and (jobs or spent > _WORTH_IT):
            from .workers import in_workers

            yield from in_workers(work, source, workers, _SMALL)


def map_items(
    work: Callable[[Sequence[_Item]], _Result],
    items: Sequence[_Item],
    jobs: int | None,
    progress: Progress | None = None,
    size: int = 500,
) -> Iterator[_Result]:
    """The result of ``work`` for each batch of the items."""
    batches = (items[at : at + size] for at in range(0, len(items), size))
    for number, result in enumerate(map_batches(work, batches, jobs), 1):
        if progress:
            progress(min(number * size, len(items)), len(items))
        yield result


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1

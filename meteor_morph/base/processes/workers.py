"""Worker processes that can be stopped at any moment.

Each has a pipe of its own and one batch at a time. The standard library's pools share one queue,
which a worker that is killed while it writes leaves unreadable.
"""

from __future__ import annotations

import os
import signal
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterator, Sized
from contextlib import contextmanager, suppress
from multiprocessing import get_context, parent_process
from multiprocessing.connection import Connection, wait
from typing import Any, TypeVar

from ..errors import MorphError, error

_Batch = TypeVar("_Batch", bound=Sized)
_Result = TypeVar("_Result")


def in_workers(
    work: Callable[[_Batch], _Result], batches: Iterator[_Batch], most: int, small: int
) -> Iterator[_Result]:
    """The results in order. That of a ``small`` batch comes before the next batch is read."""
    workers: list[_Worker] = []
    busy: deque[_Worker] = deque()
    try:
        while True:
            try:
                batch = next(batches)
            except (StopIteration, MorphError) as end:
                # Input that turns bad half-way must not cost the results of what came before.
                yield from [worker.result(workers) for worker in busy]
                if isinstance(end, MorphError):
                    raise
                return
            results = [busy.popleft().result(workers)] if len(busy) == most else []
            if len(busy) == len(workers):
                with _interrupts_held():
                    workers.append(_Worker(work))
            busy.append(next(worker for worker in workers if worker not in busy))
            busy[-1].give(batch)
            while busy and len(batch) <= small:
                results.append(busy.popleft().result(workers))
            yield from results
    finally:
        for worker in workers:
            worker.process.kill()
        for worker in workers:
            worker.process.join()
            worker.pipe.close()


class _Worker:
    def __init__(self, work: Callable[[Any], Any]) -> None:
        # A fork inherits the loaded analyzer, but is safe only on Linux and with one thread.
        alone = sys.platform == "linux" and threading.active_count() == 1
        context: Any = get_context("fork" if alone else "spawn")
        self.pipe, far_end = context.Pipe()
        self.process = context.Process(target=_serve, args=(work, far_end), daemon=True)
        self.process.start()
        far_end.close()

    def give(self, batch: Sized) -> None:
        with suppress(OSError):  # it has died, as ``result`` will find
            self.pipe.send(batch)

    def result(self, everyone: list[_Worker]) -> Any:
        if self.pipe in wait([self.pipe, *(worker.process.sentinel for worker in everyone)]):
            try:
                result, fault = self.pipe.recv()
            except (EOFError, OSError):
                pass
            else:
                if fault:
                    raise fault
                return result
        hint = "the system may have run out of memory; try fewer jobs"
        raise error("a worker process was killed", hint=hint, code="worker")


@contextmanager
def _interrupts_held() -> Iterator[None]:
    """A new worker must not get Ctrl-C before it has begun to ignore it."""
    if not hasattr(signal, "pthread_sigmask"):
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _serve(work: Callable[[Any], Any], pipe: Connection) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    threading.Thread(target=_end_with_parent, daemon=True).start()
    with suppress(EOFError, OSError):
        while True:
            batch = pipe.recv()
            try:
                pipe.send((work(batch), None))
            except Exception as fault:
                pipe.send((None, fault))


def _end_with_parent() -> None:
    if parent := parent_process():
        parent.join()
        os._exit(1)

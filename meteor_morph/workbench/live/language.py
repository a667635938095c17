"""The comparison over the whole language, in a process of its own.

Its algebra would hold up every thread for seconds, and a process can be stopped at once.
"""

from __future__ import annotations

import pickle
import subprocess
import sys
import threading
from collections.abc import Callable
from contextlib import suppress

from ...analyzer import Analyzer
from ...base.errors import MorphError
from ..compare import Comparison, compare

_STEP = 5
"""Of progress, in percent."""


class LanguageRun:
    """``tell`` is called, from another thread, whenever there is something new to show."""

    def __init__(self, other: Analyzer, mine: Analyzer, tell: Callable[[], None]) -> None:
        self.analyzers = other, mine
        self.result: Comparison | None = None
        self.fault = ""
        self.progress = 0, 0
        self._tell = tell
        command = [sys.executable, "-P", "-m", __name__]
        pipe = subprocess.PIPE
        self._process = subprocess.Popen(
            command, stdin=pipe, stdout=pipe, stderr=subprocess.DEVNULL
        )
        threading.Thread(target=self._follow, daemon=True).start()

    def stop(self) -> None:
        self._process.kill()

    def _follow(self) -> None:
        process = self._process
        assert process.stdin and process.stdout
        with suppress(OSError, EOFError, pickle.PickleError, AttributeError), process:
            pickle.dump(self.analyzers, process.stdin)
            process.stdin.flush()
            while isinstance(message := pickle.load(process.stdout), tuple):
                self.progress = message
                self._tell()
            if isinstance(message, Comparison):
                self.result = message
            else:
                self.fault = message
        if not (self.result or self.fault):
            self.fault = "the comparison was stopped"
        self._tell()


def _send(message: object) -> None:
    pickle.dump(message, sys.stdout.buffer)
    sys.stdout.flush()


def _main() -> None:
    last = -1

    def progress(done: int, total: int) -> None:
        nonlocal last
        percent = 100 * done // (total or 1)
        if abs(percent - last) >= _STEP:
            _send((percent, 100))
            last = percent

    try:
        _send(compare(pickle.load(sys.stdin.buffer), progress=progress))
    except MorphError as fault:
        _send(str(fault))


if __name__ == "__main__":
    _main()

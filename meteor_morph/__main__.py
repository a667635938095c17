"""The entry point of the ``meteor-morph`` command."""

import gc
import os
import signal
import sys

GC_THRESHOLDS = 200_000, 20, 20
"""Importing and analysis make many small objects and few cycles, so collecting often is wasted."""


def _stop(number: int, _: object) -> None:
    """Unwind, so that workers, locks and drafts are cleared away. A second signal cannot."""
    for ending in (signal.SIGINT, signal.SIGTERM):
        signal.signal(ending, signal.SIG_IGN)
    if sys.stdout and not sys.stdout.closed:
        # What is left to write could wait for ever on a pipe that nobody reads.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    sys.exit(128 + number)


def main() -> None:
    for ending in (signal.SIGINT, signal.SIGTERM):
        if signal.getsignal(ending) != signal.SIG_IGN:
            signal.signal(ending, _stop)
    gc.set_threshold(*GC_THRESHOLDS)
    from .cli.main import run

    try:
        run()
    finally:
        gc.freeze()  # spares a last collection on the way out


if __name__ == "__main__":
    main()

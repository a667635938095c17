"""Timing for the benchmarks: rivals take turns, and the median of their ratios counts."""

from __future__ import annotations

import os
import subprocess
from collections.abc import Callable
from statistics import median
from time import perf_counter

ROUNDS = 5
Timed = Callable[[], float]


def seconds(work: Callable[[], object]) -> float:
    start = perf_counter()
    work()
    return perf_counter() - start


def run(command: str) -> tuple[float, float]:
    """The seconds that a shell command takes, and the megabytes of its largest process."""
    start = perf_counter()
    timed = ["/usr/bin/time", "-f", "%M", "-o", "memory.txt", "sh", "-c", command]
    finished = subprocess.run(timed, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True)
    elapsed = perf_counter() - start
    if finished.returncode > 1 or "Traceback" in finished.stderr:
        raise SystemExit(f"{command} failed:\n{finished.stderr}")
    with open("memory.txt") as report:
        return elapsed, int(report.read().split()[-1]) / 1024


def process(command: str) -> Timed:
    return lambda: run(command)[0]


def race(work: str, peer: str, theirs: Timed, ours: Timed, rounds: int = ROUNDS) -> None:
    times = [(theirs(), ours()) for _ in range(rounds)]
    their_time, our_time = map(median, zip(*times, strict=True))
    ratio = median(one / other for one, other in times)
    print(f"| {work} | {our_time:.2f} s | {peer} | {their_time:.2f} s | {ratio:.2f} |", flush=True)


def hardware() -> str:
    with open("/proc/cpuinfo") as info:
        names = [line.partition(":")[2].strip() for line in info if line.startswith("model name")]
    return f"{len(os.sched_getaffinity(0))} cores of {names[0] if names else 'an unknown CPU'}"

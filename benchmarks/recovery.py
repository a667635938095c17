"""How many deleted rules ``suggest`` brings back. See docs/accuracy.md.

python benchmarks/recovery.py [RULESET…]
"""

from __future__ import annotations

import os
import random
import sys
import tempfile
from pathlib import Path
from statistics import median
from time import perf_counter

import meteor_morph
from meteor_morph.base.bundled import locate
from meteor_morph.formats.vocabulary import read_vocabulary
from meteor_morph.workbench.runs.expectations import passes

FEWEST, MOST, PASSING = 8, 200, 200
"""Rows that a rule must serve; of those, the most that are used; and other rows beside them."""


def rows_of(name: str) -> list[str]:
    """What the whole rule set says of common English words."""
    analyzer = meteor_morph.load(name)
    words = read_vocabulary(locate("vocabulary", "common-words")).words
    best = (analyses[0] for analyses in map(analyzer.analyze, words) if analyses)
    return [
        f"{a.word}\t{a.morphemes}\t{a.categorization}\n" for a in best if a.prefixes or a.suffixes
    ]


def failing(rows: list[str]) -> list[str]:
    Path("rows.tsv").write_text("".join(rows))
    analyzer, read = meteor_morph.load("cut.morph"), read_vocabulary(Path("rows.tsv")).expectations
    return [text for text, row in zip(rows, read, strict=True) if not passes(analyzer, row)]


def measure(name: str) -> None:
    rows, rules, dice = rows_of(name), meteor_morph.load(name).ruleset, random.Random(1)
    shares, seconds = list[float](), list[float]()
    for section, number in dict.fromkeys((r.section, r.number) for r in (*rules.an, *rules.mc)):
        Path("cut.morph").write_text(
            f"[RULESET]\n(INCLUDE {name})\n[{section}]\n($DROP {number})\n"
        )
        lost = failing(rows)
        if len(lost) >= FEWEST:
            others = sorted({*rows} - {*lost})
            lost = dice.sample(lost, min(MOST, len(lost)))
            shown, hidden = lost[: len(lost) // 4], lost[len(lost) // 4 :]
            Path("shown.tsv").write_text(
                "".join(shown + dice.sample(others, min(PASSING, len(others))))
            )
            start = perf_counter()
            meteor_morph.suggest("cut.morph", "shown.tsv", apply=True)
            seconds.append(perf_counter() - start)
            shares.append(1 - len(failing(hidden)) / len(hidden))
            print(f"  {section} {number}: {shares[-1]:.0%} of {len(hidden)}", file=sys.stderr)
    cells = len(shares), sum(share >= 0.9 for share in shares), f"{100 * median(shares):.0f}"
    print(
        "|", " | ".join(map(str, (f"`{name}`", *cells))), f"| {median(seconds):.1f} s |", flush=True
    )


if __name__ == "__main__":
    print(
        "| Rule set | Deleted | Recovered | Median share mended, % | Median time |\n"
        + "|---" * 5
        + "|"
    )
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        for each in sys.argv[1:] or ("chapin-norton", "csc247", "english"):
            measure(each)
        os.chdir("/")

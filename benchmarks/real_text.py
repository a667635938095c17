"""The first pass over real words, and memory on a million of them. See docs/speed.md.

    python benchmarks/real_text.py RULESET FILE DICTIONARY

The words are the distinct ones of a treebank or a UniMorph table. The rule set may be one that
``learn`` wrote. The dictionary is for the peer, ``hunspell``. Needs Debian's hunspell and time.
"""

from __future__ import annotations

import random
import sys
import tempfile
from collections.abc import Iterator
from contextlib import chdir
from itertools import islice
from pathlib import Path
from statistics import median

from measure import ROUNDS, hardware, process, run, seconds

import meteor_morph
from meteor_morph.formats.gold import read_gold

COMMAND = Path(sys.executable).with_name("meteor-morph")
MANY = 1_000_000


def distinct_words(path: Path) -> list[str]:
    words = (form.word for form in read_gold(path).forms)
    return list(dict.fromkeys(filter(str.isalpha, words)))


def crossed(words: list[str]) -> Iterator[str]:
    """The start of one word with the end of another, so that the endings are real. None repeats."""
    dice = random.Random(1)
    seen = set()
    while True:
        first, second = dice.choices(words, k=2)
        word = first[: dice.randint(1, len(first))] + second[dice.randrange(len(second)) :]
        if word not in seen:
            seen.add(word)
            yield word


def first_and_second_pass(ruleset: str, words: list[str]) -> tuple[float, float]:
    """In µs for a word. Loading is not timed."""
    analyzer = meteor_morph.load(ruleset)

    def one_pass() -> None:
        for word in words:
            analyzer.analyze(word)

    first = seconds(one_pass)
    second = seconds(one_pass)
    return 1e6 * first / len(words), 1e6 * second / len(words)


def report(ruleset: str, words: list[str], peer: str) -> None:
    Path("words.txt").write_text("\n".join(words) + "\n")
    passes = [first_and_second_pass(ruleset, words) for _ in range(3)]
    first, second = map(median, zip(*passes, strict=True))
    print(f"{len(words):,} words: {first:.0f} µs on the first pass, {second:.0f} µs on the second")

    analyze = f"{COMMAND} analyze -j 1 -r {ruleset} -i words.txt"
    ours = process(analyze)
    theirs = process(f"LC_ALL=C.UTF-8 {peer} < words.txt")
    rounds = [(ours(), theirs()) for _ in range(ROUNDS)]
    our_time, their_time = map(median, zip(*rounds, strict=True))
    ratio = median(one / other for one, other in rounds)
    print(f"Whole processes: {our_time:.2f} s; {peer}: {their_time:.2f} s; {ratio:.1f} as long")

    for count in (MANY // 10, MANY):
        Path("words.txt").write_text("\n".join(islice(crossed(words), count)) + "\n")
        elapsed, megabytes = run(analyze)
        print(f"{count:,} crossed words: {elapsed:.0f} s, {megabytes:.0f} MB", flush=True)


def main(ruleset: str, file: str, dictionary: str) -> None:
    print(hardware())
    words = distinct_words(Path(file))
    if Path(ruleset).is_file():
        ruleset = str(Path(ruleset).resolve())
    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        report(ruleset, words, f"hunspell -s -d {dictionary}")


if __name__ == "__main__":
    if len(sys.argv) != 4:
        sys.exit(__doc__)
    main(*sys.argv[1:])

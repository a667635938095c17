"""The first pass over real words, and memory on a million of them. See docs/speed.md.

    python benchmarks/real_text.py RULESET TREEBANK DICTIONARY
    python benchmarks/real_text.py TABLE

The first form takes the distinct words of a treebank, and names a dictionary for ``hunspell``. The
second learns a grammar from a UniMorph table and takes that table's forms, with ``flookup`` on the
grammar's export as the peer. Needs Debian's foma, hunspell and time, and the extra ``export``.
"""

from __future__ import annotations

import os
import random
import sys
import tempfile
from collections.abc import Iterator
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


def on_treebank(ruleset: str, treebank: Path, dictionary: str) -> None:
    report(ruleset, distinct_words(treebank), f"hunspell -s -d {dictionary}")


def on_table(table: Path) -> None:
    meteor_morph.learn(table, "learnt.morph")
    run(f"{COMMAND} export --partial -r learnt.morph -o learnt.att")
    run("foma -q -e 'read att learnt.att' -e 'save stack learnt.bin' -s")
    report("learnt.morph", distinct_words(table), "flookup learnt.bin")


def main(arguments: list[str]) -> None:
    if len(arguments) not in (1, 3):
        sys.exit(__doc__)
    here = Path.cwd()
    print(hardware())
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        if len(arguments) == 1:
            on_table(here / arguments[0])
        else:
            ruleset, treebank, dictionary = arguments
            on_treebank(ruleset, here / treebank, dictionary)
        os.chdir(here)


if __name__ == "__main__":
    main(sys.argv[1:])

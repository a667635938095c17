"""``turkish`` beside foma, on 100,000 distinct forms of made-up nouns. See docs/speed.md.

    python benchmarks/turkish.py

Needs Debian's foma and time.
"""

from __future__ import annotations

import os
import random
import sys
import tempfile
from itertools import product
from pathlib import Path

from measure import process, race, run

GRAMMAR = Path(__file__).resolve().with_name("turkish.foma")
COMMAND = Path(sys.executable).with_name("meteor-morph")
TAGS = "+Sg +Pl", "+P1s +P2s +P3s +P1p +P2p +P3p", "+Nom +Acc +Dat +Loc +Abl +Gen +Ins"


def main() -> None:
    dice, consonants, vowels = random.Random(1), "bçdgklmnprstyz", "aeıioöuü"
    shape = consonants, vowels, consonants, vowels, [*"kplmnrtz", "", "", ""]
    stems = sorted({"".join(map(dice.choice, shape)) for _ in range(2000)})
    Path("stems.txt").write_text("".join(f"{stem}\n" for stem in stems))
    Path("stems.lex").write_text("".join(f"({stem} (N))\n" for stem in stems))
    Path("cells.txt").write_text("\n".join(map("".join, product(stems, *map(str.split, TAGS)))))
    run(f"foma -q -f {GRAMMAR} && flookup -i -x tr.bin < cells.txt > forms.txt")
    words = dice.sample(sorted({*Path("forms.txt").read_text().split()}), 100_000)
    Path("words.txt").write_text("\n".join(words) + "\n")
    ours = process(f"{COMMAND} analyze -r turkish -l stems.lex -i words.txt")
    race("100,000 words, `turkish`", "`flookup`", process("flookup tr.bin < words.txt"), ours, 3)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        main()
        os.chdir("/")

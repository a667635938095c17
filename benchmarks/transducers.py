"""``export`` and ``compare`` with no word list, and ``flookup`` on an export. See docs/speed.md.

    python benchmarks/transducers.py

Needs the extra ``export``, and Debian's foma and time.
"""

from __future__ import annotations

import os
import random
import shutil
import sys
import tempfile
from pathlib import Path

from measure import hardware, process, race, run

HERE = Path(__file__).resolve().parent
COMMAND = Path(sys.executable).with_name("meteor-morph")
EXPORTS = {
    "Finnish": "-r finnish.morph",
    "`turkish`": "-r turkish",
    "`turkish`, 20,000 made-up stems": "-r turkish -l stems.lex",
    "`spanish`": "-r spanish",
    "`swahili`": "-r swahili",
    "`chapin-norton`": "-r chapin-norton",
    "`english`, with `--partial`": "-r english --partial",
}


def prepare() -> None:
    shutil.copytree(HERE / "finnish", ".", dirs_exist_ok=True)
    dice = random.Random(1)
    syllable = "bçdgklmnprstyz", "aeıioöuü"
    shape = *syllable, *syllable, *syllable, [*"kplmnrtz", "", "", ""]
    stems = sorted({"".join(map(dice.choice, shape)) for _ in range(20_000)})
    Path("stems.lex").write_text("".join(f"({stem} (N))\n" for stem in stems))
    edit = "($REPLACE DIR (DIR (d HIGH r) (COPULA PRESENT)))"
    Path("edited.morph").write_text(f"[RULESET] (EDITION 2) (INCLUDE turkish) [SLOTS] {edit}")


def main() -> None:
    print(hardware())
    prepare()
    for name, options in EXPORTS.items():
        seconds, megabytes = run(f"{COMMAND} export {options} -o out.att")
        arcs = sum("\t" in line for line in Path("out.att").read_text().splitlines())
        print(f"| {name} | {arcs:,} | {seconds:.1f} s | {megabytes:.0f} MB |", flush=True)
    for options in ("", "-l stems.lex"):
        seconds, megabytes = run(f"{COMMAND} compare turkish edited.morph {options}")
        print(f"| compare {options} | {seconds:.1f} s | {megabytes:.0f} MB |", flush=True)
    run(f"{COMMAND} export -r finnish.morph -o ours.att")
    run("foma -q -e 'read att ours.att' -e 'save stack ours.bin' -s && foma -q -f finnish.foma")
    run("foma -q -e 'load stack finnish.bin' -e 'print lower-words > forms.txt' -s")
    ours, theirs = (process(f"flookup {name}.bin < forms.txt") for name in ("ours", "finnish"))
    race("`flookup` on our export", "on foma's own build", theirs, ours)
    ours = process(f"{COMMAND} analyze -r ours.att -i forms.txt -j 1")
    race("`analyze -r ours.att`", "`flookup`", process("flookup ours.bin < forms.txt"), ours)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        main()

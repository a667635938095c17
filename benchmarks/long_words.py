"""Finnish beside foma, and generation beside analysis. See docs/speed.md.

    python benchmarks/long_words.py [processes] [generation] [growth]

Needs Debian's foma and time. Everything runs on one core.
"""

from __future__ import annotations

import gc
import os
import random
import re
import shutil
import sys
import tempfile
from collections.abc import Callable, Sequence
from itertools import product
from pathlib import Path
from statistics import median

from measure import ROUNDS, hardware, process, run, seconds

import meteor_morph
from meteor_morph import Analyzer
from meteor_morph.workbench.runs.cells import CellCheck

HERE = Path(__file__).resolve().parent
COMMAND = Path(sys.executable).with_name("meteor-morph")
GRAMMARS = {"Finnish": "finnish.morph", "Finnish without `$NOT` in MC": "unordered.morph"}
Work = Callable[[Analyzer], int]
"""Does some work, and says how many items it was."""


def prepare() -> None:
    """100,000 distinct forms, as foma generates them."""
    shutil.copytree(HERE / "finnish", ".", dirs_exist_ok=True)
    run("foma -q -f finnish.foma")
    run("foma -q -e 'load stack finnish.bin' -e 'print lower-words > forms.txt' -s")
    forms = sorted(set(Path("forms.txt").read_text().split()))
    Path("finnish.txt").write_text("\n".join(random.Random(1).sample(forms, 100_000)) + "\n")
    before, mc, after = re.split(r"(?m)^(?=\[MC\]|\[RD\])", Path("finnish.morph").read_text())
    Path("unordered.morph").write_text(before + re.sub(r" \(\$NOT \(\w+\)\)", "", mc) + after)


def report(work: str, rounds: Sequence[tuple[float, float]], unit: str) -> None:
    """Each round has our time and the one that it is measured by."""
    scale = 1e6 if unit == "µs" else 1
    ours, other = (median(times) * scale for times in zip(*rounds, strict=True))
    ratio = median(own / others for own, others in rounds)
    digits = 0 if unit == "µs" else 2
    print(
        f"| {work} | {ours:.{digits}f} {unit} | {other:.{digits}f} {unit} | {ratio:.1f} |",
        flush=True,
    )


def processes() -> None:
    ours = process(f"{COMMAND} analyze -r finnish.morph -i finnish.txt")
    theirs = process("flookup finnish.bin < finnish.txt")
    report("`analyze`, Finnish; `flookup`", [(ours(), theirs()) for _ in range(ROUNDS)], "s")


def for_each(load: Callable[[], Analyzer], work: Work) -> float:
    """The seconds for one item, with a new analyzer. Loading is not timed."""
    analyzer = load()
    gc.collect()
    items: list[int] = []
    return seconds(lambda: items.append(work(analyzer))) / items[0]


def analysing(words: Sequence[str]) -> Work:
    def work(analyzer: Analyzer) -> int:
        for word in words:
            analyzer.analyze(word)
        return len(words)

    return work


def generation() -> None:
    for name, ruleset in GRAMMARS.items():
        generation_of(name, ruleset)


def generation_of(name: str, ruleset: str) -> None:
    """Some 100,000 forms, and 20,000 of their cells, against a pass over 100,000 words."""

    def load() -> Analyzer:
        return meteor_morph.load(ruleset)

    dice = random.Random(1)
    known = load()
    lemmas = list(known.lexicon.lemmas())
    stems = dice.sample(lemmas, min(len(lemmas), 100_000 // len(known.generate(lemmas[0]))))
    forms = ((form.stem, form.unimorph, form.word) for stem in stems for form in known.forms(stem))
    rows = dice.sample(list(forms), 20_000)
    del known

    def paradigms(analyzer: Analyzer) -> int:
        return sum(1 for stem in stems for _ in analyzer.forms(stem))

    def cells(analyzer: Analyzer) -> int:
        for stem, bundle, word in rows:
            assert word in analyzer.inflect(stem, bundle)
        return len(rows)

    def table(analyzer: Analyzer) -> int:
        for stem, bundle, word in rows:
            check = CellCheck(analyzer, stem, bundle, word)
            assert check.analyses and check.generates
        return len(rows)

    long_pass = analysing(Path("finnish.txt").read_text().split())
    for what, work in (
        ("A form of a whole paradigm", paradigms),
        ("One cell", cells),
        ("A row of a table test", table),
    ):
        rounds = [(for_each(load, work), for_each(load, long_pass)) for _ in range(3)]
        report(f"{what}, {name}; an analysis", rounds, "µs")


def made_up(slots: int, stems: int) -> tuple[str, list[str]]:
    """A grammar with vowel harmony and four suffixes to a slot, and 50,000 of its words."""
    dice = random.Random(1)
    syllables = [consonant + vowel for consonant in "bdgklmnprst" for vowel in "aeiou"]
    lemmas: set[str] = set()
    while len(lemmas) < stems:
        lemmas.add("".join(dice.choices(syllables, k=dice.randint(2, 4))))
    endings = dice.sample(list(product("bdgklmnprst", "klnrs")), 4 * slots)
    table = [endings[4 * slot : 4 * slot + 4] for slot in range(slots)]
    lines = ["[PATTERNS]", "(LOW (($BEHIND ($OR a o u) ($ANY ($NOT a e i o u))) a)"]
    lines += ["(($BEHIND ($OR e i) ($ANY ($NOT a e i o u))) e))", "[SLOTS]", "(N"]
    for slot, affixes in enumerate(table):
        rows = (f'({c}{d} ({c} LOW {d}) (F{slot} {c}{d}) "{c}{d}")' for c, d in affixes)
        lines.append(f"(S{slot} {' '.join(rows)})")
    name = f"made-{slots}-{stems}"
    Path(f"{name}.lex").write_text("".join(f"({lemma} (N))\n" for lemma in sorted(lemmas)))
    Path(f"{name}.morph").write_text("\n".join([*lines, ")", f"[RULESET] (STEMS {name}.lex)"]))
    words = []
    for lemma in dice.choices(sorted(lemmas), k=50_000):
        vowel = "e" if lemma[-1] in "ei" else "a"
        chosen = [dice.choice([None, *affixes]) for affixes in table]
        words.append(lemma + "".join(vowel.join(affix) for affix in chosen if affix))
    return f"{name}.morph", words


def growth() -> None:
    def timed(slots: int, stems: int) -> Callable[[], float]:
        ruleset, words = made_up(slots, stems)
        Path("words.txt").write_text("\n".join(words))
        assert all(map(meteor_morph.load(ruleset).analyze, words[:1000]))
        return lambda: for_each(lambda: meteor_morph.load(ruleset), analysing(words))

    for what, small, large in (
        ("A word with 6 slots; with 3", (3, 20_000), (6, 20_000)),
        ("A word with 10 slots; with 5", (5, 20_000), (10, 20_000)),
        ("A word with 200,000 stems; with 20,000", (5, 20_000), (5, 200_000)),
    ):
        before = timed(*small)
        after = timed(*large)
        report(what, [(after(), before()) for _ in range(3)], "µs")
    for cache in ("empty", "filled"):
        command = f"METEOR_MORPH_CACHE=cache {COMMAND} analyze -r made-5-200000.morph -i words.txt"
        print(f"Memory with 200,000 stems, the cache {cache}: {run(command)[1]:.0f} MB")


if __name__ == "__main__":
    parts = {part.__name__: part for part in (processes, generation, growth)}
    if not set(sys.argv[1:]) <= parts.keys():
        sys.exit(__doc__)
    print(hardware())
    os.sched_setaffinity(0, [min(os.sched_getaffinity(0))])
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        prepare()
        print("| Work; what it is set against | Time | Time of that | Ratio |\n|---|---|---|---|")
        for chosen in sys.argv[1:] or parts:
            parts[chosen]()
        os.chdir("/")

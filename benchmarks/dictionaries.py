"""Agreement with Hunspell, and speed beside it and Spylls. See docs/hunspell.md.

    python benchmarks/dictionaries.py agreement [NAME…]
    python benchmarks/dictionaries.py speed [NAME…]

A name is one of Debian's dictionaries, or the path of an ``.aff`` file. Needs Debian's hunspell and
time, and for ``speed`` the extra ``bench``.
"""

from __future__ import annotations

import os
import random
import subprocess
import sys
import tempfile
import warnings
from pathlib import Path

from measure import hardware, process, race, run, seconds

import meteor_morph
from meteor_morph.notations.hunspell.word_file import words_in

TIMED = 50_000
FOLDER = Path("/usr/share/hunspell")
COMMAND = Path(sys.executable).with_name("meteor-morph")
STEMS = 4000
GENERATED = 30_000


def accepted(path: Path, words: list[str]) -> set[str]:
    """By the program. It would cut a line at other signs, so the words are all letters."""
    command = ["hunspell", "-i", "UTF-8", "-d", str(path.with_suffix("")), "-G"]
    environment = os.environ | {"LC_ALL": "C.UTF-8"}
    done = subprocess.run(
        command, input="\n".join(words).encode(), capture_output=True, env=environment
    )
    return set(done.stdout.decode(errors="replace").split("\n")) & set(words)


def sample(analyzer: meteor_morph.Analyzer, stems: int, seed: int = 1) -> list[str]:
    """Stems with any affix that fits their letters, whatever their flags; compounds; and slips.

    Only the affix rows are used, so the sample owes nothing to our analysis or our generator.
    """
    dice, ruleset = random.Random(seed), analyzer.ruleset
    aff = ruleset.spelling.aff
    rows: dict[str, list] = {}
    for row in aff.rows:
        rows.setdefault(row.header.flag, []).append(row)

    def inflected(word: str, flags: tuple[str, ...], depth: int) -> str:
        own = [flag for flag in flags if flag in rows]
        if not rows or not depth or dice.random() < 0.15:
            return word
        offered = rows[dice.choice(own if own and dice.random() < 0.9 else [*rows])]
        is_prefix = offered[0].header.side == "PFX"
        fitting = [r for r in offered if (word.startswith if is_prefix else word.endswith)(r.strip)]
        if not fitting:
            return word
        row = max(dice.choices(fitting, k=3), key=lambda each: len(each.strip))
        word = (
            row.add + word.removeprefix(row.strip)
            if is_prefix
            else word.removesuffix(row.strip) + row.add
        )
        more = (*row.continuation, *(f for f in own if rows[f][0].header.side != row.header.side))
        return inflected(word, more, depth - 1) if more else word

    listed = [*words_in(ruleset.words(ruleset.stems[0], []))]
    forms = [
        inflected(word.text, aff.flags_in(word.flags) or (), 3)
        for word in dice.choices(listed, k=stems)
        for _ in range(3)
    ]
    forms = [form for form in forms if form]
    words = forms + [dice.choice(forms) + dice.choice(forms).lower() for _ in range(stems // 2)]
    for form in dice.choices(forms, k=stems):
        at, letter = dice.randrange(len(form)), dice.choice(dice.choice(forms))
        words.append(form[:at] + dice.choice(["", letter, letter + form[at]]) + form[at + 1 :])
    return [word for word in dict.fromkeys(words) if word.isalpha() and len(word) < 60]


def verdict(analyzer: meteor_morph.Analyzer, word: str) -> bool | None:
    try:
        return bool(analyzer.analyze(word))
    except meteor_morph.LimitError:
        return None


def agreement(paths: list[Path]) -> None:
    print("| Dictionary | Words | Hunspell accepts, % | Agreement, % | Generated | Accepted, % |")
    print("|---|---|---|---|---|---|")
    for path in paths:
        analyzer = meteor_morph.load(path)
        base = sample(analyzer, STEMS)
        words = [*dict.fromkeys(w for e in base for w in (e, e.lower(), e.capitalize(), e.upper()))]
        words = [word for word in words if word.isalpha()]
        right = accepted(path, words)
        wrong = [word for word in words if verdict(analyzer, word) != (word in right)]
        made = set()
        for stem in random.Random(1).choices([*analyzer.lexicon.stems()], k=STEMS // 8):
            if len(made) > GENERATED:
                break
            try:
                made.update(form.word for form in analyzer.generate(stem) if form.word.isalpha())
            except meteor_morph.LimitError as fault:
                print(fault, file=sys.stderr)
        refused = made - accepted(path, [*made])
        shares = (
            len(right) / len(words),
            1 - len(wrong) / len(words),
            1 - len(refused) / max(1, len(made)),
        )
        cells = path.stem, f"{len(words):,}", *(f"{100 * each:.2f}" for each in shares)
        print("|", " | ".join([*cells[:4], f"{len(made):,}", cells[4]]), "|", flush=True)
        for name, some in (
            ("we refuse", [w for w in wrong if w in right]),
            ("we accept", [w for w in wrong if w not in right]),
            ("we generate", sorted(refused)),
        ):
            print(
                *[f"  {name} {len(some)}:", *some[:12]] if some else (),
                end="\n" * bool(some),
                file=sys.stderr,
            )


def speed(paths: list[Path]) -> None:
    from spylls.hunspell import Dictionary

    print(f"On {hardware()}.\n")
    print("| Work | Ours | Peer | Theirs | Times as fast |\n|---|---|---|---|---|")
    for path in paths:
        analyzer, base = meteor_morph.load(path), path.with_suffix("")
        candidates = sample(analyzer, 20 * STEMS)
        words = sorted(accepted(path, candidates))
        words = random.Random(1).sample(words, min(TIMED, len(words)))
        theirs = Dictionary.from_files(str(base)).lookup

        def timed(look_up, words=words):
            return seconds(lambda: [bool(look_up(word)) for word in words])

        work = f"{len(words):,} distinct words, {path.stem}"
        race(
            work,
            "Spylls",
            lambda t=theirs: timed(t),
            lambda p=path: timed(meteor_morph.load(p).analyze),
            3,
        )
        Path("one.txt").write_text(words[0] + "\n")
        Path("all.txt").write_text("\n".join(words) + "\n")
        ours = f"{COMMAND} analyze -r {path}"
        peer = process(f"hunspell -i UTF-8 -d {base} -l one.txt")
        race(f"The first word, {path.stem}", "`hunspell`", peer, process(f"{ours} {words[0]}"), 11)
        memory = run(f"{ours} -j 1 -i all.txt")[1]
        print(f"| Memory for all those words, {path.stem} | {memory:.0f} MB | | | |")


if __name__ == "__main__":
    jobs = {
        "agreement": (agreement, "en_US es_ES ru_RU pl_PL it_IT de_DE"),
        "speed": (speed, "es_ES ru_RU pl_PL"),
    }
    if len(sys.argv) < 2 or sys.argv[1] not in jobs:
        sys.exit(__doc__)
    job, usual = jobs[sys.argv[1]]
    names = sys.argv[2:] or usual.split()
    chosen = [Path(n).resolve() if n.endswith(".aff") else FOLDER / f"{n}.aff" for n in names]
    warnings.simplefilter("ignore", meteor_morph.MorphWarning)
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        job(chosen)
        os.chdir("/")

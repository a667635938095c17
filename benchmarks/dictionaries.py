"""Agreement with Hunspell, and speed beside it and Spylls. See docs/hunspell.md and docs/speed.md.

    python benchmarks/dictionaries.py agreement|speed|first|accepted [NAME…]

A name is one of Debian's dictionaries, or the path of an ``.aff`` file. Needs Debian's hunspell and
time, and for the races with Spylls the extra ``bench``. Real words are taken from LibreOffice's
help in the dictionary's language, if Debian's package of it is installed, or unpacked at
``$LIBREOFFICE_HELP``.
"""

from __future__ import annotations

import ctypes
import html
import os
import random
import re
import subprocess
import sys
import tempfile
import warnings
from collections.abc import Callable
from itertools import islice
from pathlib import Path
from statistics import median

from measure import hardware, process, race, run, seconds

import meteor_morph
from meteor_morph.notations.hunspell.encoding import declared_encoding
from meteor_morph.notations.hunspell.word_file import words_in

TIMED = 50_000
MIXED = 20_000
FOR_SPYLLS = 1000
FIRST = 1500
FOLDER = Path("/usr/share/hunspell")
HELP = Path(os.environ.get("LIBREOFFICE_HELP", "/usr/share/libreoffice/help"))
COMMAND = Path(sys.executable).with_name("meteor-morph")
STEMS = 4000
GENERATED = 30_000
FORMS_OF_A_STEM = 1000


def listed_by_hunspell(path: Path, words: list[str], option: str) -> set[str]:
    """``-G`` lists the words that it accepts, and ``-l`` those that it refuses."""
    command = ["hunspell", "-i", "UTF-8", "-d", str(path.with_suffix("")), option]
    environment = os.environ | {"LC_ALL": "C.UTF-8"}
    done = subprocess.run(
        command, input="\n".join(words).encode(), capture_output=True, env=environment
    )
    return set(done.stdout.decode(errors="replace").split("\n")) & set(words)


def accepted(path: Path, words: list[str]) -> set[str]:
    return listed_by_hunspell(path, words, "-G")


def real_words(path: Path) -> list[str]:
    """Those that the program can be asked about: it cuts a word at some signs, and at a letter
    that the dictionary's encoding lacks."""
    encoding = declared_encoding(path, {})
    found: set[str] = set()
    for page in HELP.glob(f"{path.stem[:2]}*/text/**/*.html"):
        text = html.unescape(re.sub("<[^>]*>", " ", page.read_text("utf-8")))
        found.update(re.findall(r"[^\W_]+(?:[-'’][^\W_]+)*", text))
    is_latin = path.stem != "ko"
    words = sorted(word for word in found if len(word) < 60 and (is_latin or not word.isascii()))
    words = [word for word in words if word.encode(encoding, "replace").decode(encoding) == word]
    whole = accepted(path, words) | listed_by_hunspell(path, words, "-l")
    return [word for word in words if word in whole]


def sample(analyzer: meteor_morph.Analyzer, stems: int, seed: int = 1) -> list[str]:
    """Stems with any affix that fits their letters, whatever their flags; compounds; and slips.

    Only the affix rows are used, so the sample owes nothing to our analysis or our generator.
    """
    dice = random.Random(seed)
    ruleset = analyzer.ruleset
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
        at = dice.randrange(len(form))
        letter = dice.choice(dice.choice(forms))
        words.append(form[:at] + dice.choice(["", letter, letter + form[at]]) + form[at + 1 :])
    words = list(map(ruleset.alphabet.typed, words))
    return [word for word in dict.fromkeys(words) if word.isalpha() and len(word) < 60]


def verdict(analyzer: meteor_morph.Analyzer, word: str) -> bool | None:
    try:
        return bool(analyzer.analyze(word))
    except meteor_morph.LimitError:
        return None


def differing(analyzer: meteor_morph.Analyzer, path: Path, words: list[str]) -> list[str]:
    right = accepted(path, words)
    wrong = [word for word in words if verdict(analyzer, word) != (word in right)]
    if wrong:
        marked = [("-" if word in right else "+") + word for word in wrong[:12]]
        print(f"  {path.stem} differs on {len(wrong)}:", *marked, file=sys.stderr)
    return wrong


def generated(analyzer: meteor_morph.Analyzer) -> list[str]:
    forms: dict[str, None] = {}
    for stem in random.Random(1).choices([*analyzer.lexicon.stems()], k=STEMS // 8):
        if len(forms) < GENERATED:
            own = (form.word for form in islice(analyzer.forms(stem), FORMS_OF_A_STEM))
            forms |= dict.fromkeys(filter(str.isalpha, own))
    return list(forms)


def agreement(paths: list[Path]) -> None:
    print("| Dictionary | Made words | Agreement | Real words | Agreement | Forms | Accepted |")
    print("|---|---|---|---|---|---|---|")
    for path in paths:
        analyzer = meteor_morph.load(path)
        casings = (str, str.lower, str.capitalize, str.upper)
        made = dict.fromkeys(case(word) for word in sample(analyzer, STEMS) for case in casings)
        cells = [path.stem]
        for words in (list(filter(str.isalpha, made)), real_words(path), generated(analyzer)):
            share = 1 - len(differing(analyzer, path, words)) / max(1, len(words))
            cells += [f"{len(words):,}", f"{100 * share:.2f}"] if words else ["", ""]
        print("|", " | ".join(cells), "|", flush=True)


def library(path: Path) -> Callable[[str], bool]:
    """libhunspell in this process, for a dictionary in UTF-8."""
    hunspell = ctypes.CDLL("libhunspell-1.7.so.0")
    hunspell.Hunspell_create.restype = ctypes.c_void_p
    files = bytes(path), bytes(path.with_suffix(".dic"))
    handle = ctypes.c_void_p(hunspell.Hunspell_create(*files))
    return lambda word: bool(hunspell.Hunspell_spell(handle, word.encode()))


def rate(look_up: Callable[[str], object], words: list[str]) -> float:
    return len(words) / seconds(lambda: [bool(look_up(word)) for word in words])


def rate_of_spylls(path: Path, words: list[str]) -> str:
    """Its dictionary is dropped afterwards: Python's collector would walk it in our time."""
    from spylls.hunspell import Dictionary

    dictionary = Dictionary.from_files(str(path.with_suffix("")))
    return f"{rate(dictionary.lookup, words[:FOR_SPYLLS]):,.0f}"


def speed(paths: list[Path]) -> None:
    """On distinct words, real and made, and then on the refused ones among such."""
    print(f"Words a second, on {hardware()}.\n")
    print("| Dictionary | Words | Ours | libhunspell | Times as long | Spylls |")
    print("|---|---|---|---|---|---|")
    for path in paths:
        theirs = library(path)
        words = list(dict.fromkeys([*real_words(path), *sample(meteor_morph.load(path), STEMS)]))
        random.Random(1).shuffle(words)
        refused = [word for word in words if not theirs(word)]
        for name, own in (("All", words[:MIXED]), ("Refused", refused[:MIXED])):
            rounds = [
                (rate(meteor_morph.load(path).analyze, own), rate(theirs, own)) for _ in range(3)
            ]
            ours, peer = map(median, zip(*rounds, strict=True))
            ratio = median(other / one for one, other in rounds)
            third = rate_of_spylls(path, own)
            cells = path.stem, name, f"{ours:,.0f}", f"{peer:,.0f}", f"{ratio:.1f}", third
            print("|", " | ".join(cells), "|", flush=True)


def speed_of_first(paths: list[Path]) -> None:
    """Whole processes on a few words, where loading and compiling count most."""
    print("| Work | Ours | Peer | Theirs | Times as fast |\n|---|---|---|---|---|")
    for path in paths:
        words = sample(meteor_morph.load(path), STEMS)
        Path("first.txt").write_text("\n".join(random.Random(1).sample(words, FIRST)) + "\n")
        ours = process(f"{COMMAND} analyze -r {path} -j 1 -i first.txt")
        peer = process(f"LC_ALL=C.UTF-8 hunspell -i UTF-8 -d {path.with_suffix('')} -l first.txt")
        race(f"The first {FIRST:,} words, {path.stem}", "`hunspell`", peer, ours)


def speed_of_accepted(paths: list[Path]) -> None:
    from spylls.hunspell import Dictionary

    print(f"On {hardware()}.\n")
    print("| Work | Ours | Peer | Theirs | Times as fast |\n|---|---|---|---|---|")
    for path in paths:
        analyzer = meteor_morph.load(path)
        base = path.with_suffix("")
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
        "agreement": (agreement, "ko hu_HU nl sv_SE da_DK tr_TR de_DE en_US es_ES"),
        "speed": (speed, "nl sv_SE da_DK hu_HU de_DE"),
        "first": (speed_of_first, "de_DE ko nl sv_SE da_DK hu_HU"),
        "accepted": (speed_of_accepted, "tr_TR es_ES ru_RU pl_PL"),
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

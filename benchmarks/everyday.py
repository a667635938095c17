"""How much of everyday text a rule set knows, and how much nonsense. See docs/accuracy.md.

    python benchmarks/everyday.py turkish tr_TR tr_boun-ud-dev.conllu

The second argument names a Hunspell dictionary. Needs the program hunspell.
"""

from __future__ import annotations

import random
import subprocess
import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

import meteor_morph
from meteor_morph.formats.conllu import Token

OPEN_CLASSES = ("NOUN", "VERB", "AUX", "ADJ", "ADV")
SAMPLE = 5_000


def tokens_of(treebank: str) -> Iterator[Token]:
    """A token of several words has no tag, and counts only in lower case."""
    covered = 0
    for line in Path(treebank).read_text("utf-8").splitlines():
        if not line[:1].isdigit():
            continue
        token = Token(*line.split("\t"))
        first, _, last = token.id.partition("-")
        if last:
            covered = int(last) - int(first) + 1
            if token.form.isalpha() and token.form.islower():
                yield token
        elif covered:
            covered -= 1
        elif token.form.isalpha() and token.upos not in ("PROPN", "X"):
            if {"Typo", "Foreign"}.isdisjoint(token.features):
                yield token


def is_known(analyzer: meteor_morph.Analyzer, word: str) -> bool:
    return any(not analysis.guess for analysis in analyzer.analyze(word))


def rejected_by_hunspell(dictionary: str, words: list[str]) -> list[str]:
    command = ["hunspell", "-i", "utf-8", "-d", dictionary, "-L"]
    done = subprocess.run(
        command, input="\n".join(words) + "\n", capture_output=True, encoding="utf-8", check=True
    )
    return done.stdout.splitlines()


def misspelt(words: list[str], dice: random.Random) -> list[str]:
    """Each with one letter replaced."""
    letters = sorted(letter for letter, count in Counter("".join(words)).items() if count > 20)
    changed = []
    for word in dice.choices(words, k=SAMPLE):
        place = dice.randrange(len(word))
        changed.append(word[:place] + dice.choice(letters) + word[place + 1 :])
    return changed


def main(ruleset: str, dictionary: str, treebank: str) -> None:
    analyzer = meteor_morph.load(ruleset)
    lower = analyzer.ruleset.alphabet.lower
    tokens = list(tokens_of(treebank))
    known = sum(is_known(analyzer, token.form) for token in tokens)
    print(f"Known without a guess: {known / len(tokens):.2%} of {len(tokens):,} tokens")

    tagged = [token for token in tokens if token.upos in OPEN_CLASSES]
    right = sum(
        lower(analyzer.lemma(token.form, token.upos)) == lower(token.lemma) for token in tagged
    )
    print(f"Lemma, given the tag: {right / len(tagged):.2%} of {len(tagged):,} tokens")

    dice = random.Random(0)
    words = sorted({token.form for token in tokens if token.form.islower()})
    wrong = rejected_by_hunspell(dictionary, misspelt(words, dice))
    accepted = sum(is_known(analyzer, word) for word in wrong)
    print(f"Misspellings accepted: {accepted / len(wrong):.2%} of {len(wrong):,}")


if __name__ == "__main__":
    if len(sys.argv) != 4:
        sys.exit(__doc__)
    main(*sys.argv[1:])

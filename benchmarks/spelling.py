"""An exported spell checker beside Debian's, on a treebank. See docs/spell-checker.md.

    meteor-morph export -r spanish -o ours.aff --partial
    python benchmarks/spelling.py ./ours es_ES es_gsd-ud-dev.conllu

The first two arguments name Hunspell dictionaries. Needs the program hunspell.
"""

from __future__ import annotations

import random
import subprocess
import sys

from everyday import rejected_by_hunspell, tokens_of

SLIPS = 1_000
FIRST = 5


def suggestions(dictionary: str, words: list[str]) -> list[list[str]]:
    """For words that it refuses."""
    command = ["hunspell", "-i", "utf-8", "-d", dictionary, "-a"]
    done = subprocess.run(
        command, input="\n".join(words) + "\n", capture_output=True, encoding="utf-8", check=True
    )
    _, *answers = filter(None, done.stdout.splitlines())
    return [answer.partition(": ")[2].split(", ") for answer in answers]


def with_a_slip(word: str, letters: str, dice: random.Random) -> str:
    """One letter is replaced, dropped or added."""
    place = dice.randrange(len(word))
    letter = dice.choice(letters)
    return word[:place] + dice.choice([letter, "", letter + word[place]]) + word[place + 1 :]


def slips_of(words: list[str], dictionaries: list[str]) -> list[tuple[str, str]]:
    """Words that both accept, each with a slip that both refuse."""
    for dictionary in dictionaries:
        refused = set(rejected_by_hunspell(dictionary, words))
        words = [word for word in words if word not in refused]
    dice = random.Random(0)
    letters = "".join(words)
    chosen = dice.sample([word for word in words if len(word) > 2], 2 * SLIPS)
    pairs = [(word, with_a_slip(word, letters, dice)) for word in chosen]
    for dictionary in dictionaries:
        refused = set(rejected_by_hunspell(dictionary, [slip for _, slip in pairs]))
        pairs = [(word, slip) for word, slip in pairs if slip in refused]
    return pairs[:SLIPS]


def main(ours: str, theirs: str, treebank: str) -> None:
    tokens = [token.form for token in tokens_of(treebank)]
    distinct = sorted(set(tokens))
    pairs = slips_of([word for word in distinct if word.islower()], [ours, theirs])
    print(f"{len(tokens):,} tokens, {len(distinct):,} distinct, {len(pairs):,} slips")
    for dictionary in (ours, theirs):
        refused = set(rejected_by_hunspell(dictionary, distinct))
        of_tokens = sum(token not in refused for token in tokens) / len(tokens)
        of_distinct = 1 - len(refused) / len(distinct)
        offered = suggestions(dictionary, [slip for _, slip in pairs])
        found = [(word, own) for (word, _), own in zip(pairs, offered, strict=True)]
        first = sum(word == own[0] for word, own in found) / len(pairs)
        among = sum(word in own[:FIRST] for word, own in found) / len(pairs)
        print(f"{dictionary} accepts {of_tokens:.1%} of the tokens, {of_distinct:.1%} of the words")
        print(f"  Its first suggestion is right for {first:.1%}, one of {FIRST} for {among:.1%}")


if __name__ == "__main__":
    if len(sys.argv) != 4:
        sys.exit(__doc__)
    main(*sys.argv[1:])

"""List the words that only look derived, for ``english-derivation``.

    python tools/whole_words.py /usr/share/dict/scowl /usr/share/wordnet

A word is whole if the rules can take it apart, yet WordNet's account of its commonest senses
never mentions a part of it: *reader* is "a person who enjoys reading", but a *letter* lets nothing.
"""

from __future__ import annotations

import re
import sys
from collections import defaultdict
from functools import cache
from pathlib import Path

from scowl import levels, write

import meteor_morph

FOLDER = Path(__file__).parent.parent / "rulesets" / "english-derivation"
LABELS = {"noun": "N", "verb": "V", "adj": "ADJ", "adv": "ADV"}
COMMON = 60
"""The SCOWL level up to which words are listed."""
COST = -4
"""A whole word is a likely base too: *dishonest* has *honest* in it, not *hone*."""
SENSES = 2
PLAIN = re.compile(
    r"(un|non|over|under|anti|ultra|trans|mis|out).{4,}"
    r"|.{4,}(less|ness|able|ful|ish|like|ship|hood|ly|ism|ist|i[sz]e|some|worthy|ation)"
)
"""With these affixes a word is derived, whatever its definition says: *unannounced*."""
ABOUT = "Words that only look derived, by WordNet's definitions, among those that are common"


def neighbours(wordnet: Path) -> dict[str, set[str]]:
    """For each word, those that define, equal or are linked to its commonest senses."""
    members, said, links = {}, {}, {}
    for part in LABELS:
        for line in (wordnet / f"data.{part}").read_text().splitlines():
            if line[0] != " ":
                record, _, gloss = line.lower().partition(" | ")
                fields = record.split()
                key, end = (fields[2].replace("s", "a"), fields[0]), 4 + 2 * int(fields[3], 16)
                members[key] = re.findall("[a-z]+", " ".join(fields[4:end:2]))
                said[key] = re.findall("[a-z]+", gloss.partition('"')[0])
                pointers = fields[end + 1 : end + 1 + 4 * int(fields[end])]
                links[key] = [*zip(pointers[2::4], pointers[1::4], strict=True)]
    found: dict[str, set[str]] = defaultdict(set)
    for part in LABELS:
        for line in (wordnet / f"index.{part}").read_text().splitlines():
            if line[0] != " ":
                word, kind, count, *rest = line.split()
                for key in [(kind, offset) for offset in rest[-int(count) :]][:SENSES]:
                    linked = (members[to.replace("s", "a"), at] for to, at in links[key])
                    found[word].update(members[key], said[key], *linked)
    return found


def main(scowl: Path, wordnet: Path) -> None:
    write(FOLDER / "whole-words.lex", ABOUT, {})
    english, derivation = meteor_morph.load("english"), meteor_morph.load("english-derivation")
    level, groups = levels(scowl), defaultdict(list)

    @cache
    def roots(word: str) -> set[str]:
        found = (a for a in derivation.analyze(word) if a.category in LABELS.values())
        return {part.lower() for a in found for part in a.parts if len(part) > 2}

    def is_part(other: str, word: str) -> bool:
        stems = {a.stem for a in english.analyze(other) if a.category in LABELS.values()}
        return any(roots(stem) & roots(word) for stem in stems if 2 < len(stem) < len(word))

    for word, others in neighbours(wordnet).items():
        if level.get(word, 100) > COMMON or any(a.suffixes for a in english.analyze(word)):
            continue
        splits = any(a.derived or len(a.parts) > 1 for a in derivation.analyze(word))
        if (
            splits
            and not PLAIN.fullmatch(word)
            and not any(is_part(other, word) for other in others)
        ):
            for label in {a.category for a in english.analyze(word) if a.stem == word}:
                groups[f"({label} $AMEND (WHOLE PLUS) ($COST {COST}))"].append(word)
    write(FOLDER / "whole-words.lex", ABOUT, groups)


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:3]))

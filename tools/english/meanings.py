"""What WordNet says that two words have to do with each other."""

from __future__ import annotations

import re
from collections import defaultdict
from pathlib import Path
from typing import NamedTuple

PARTS = ("noun", "verb", "adj", "adv")
DERIVED, OPPOSITE, BROADER = ("+", "\\", "<"), ("!",), ("@", "&", "=")
"""Kinds of pointer. See wndb(5WN)."""
SENSES = 2
"""So many of a word's commonest senses, in each part of speech, say what it means."""


class Synset(NamedTuple):
    members: list[str]
    definition: list[str]
    pointers: list[list[str]]


class Meanings:
    def __init__(self, folder: Path) -> None:
        self.synsets: dict[tuple[str, str], Synset] = {}
        self.senses: defaultdict[str, list[list[Synset]]] = defaultdict(list)
        for fields, gloss in _records(folder, "data"):
            end = 4 + 2 * int(fields[3], 16)
            members = [word.partition("(")[0] for word in fields[4:end:2]]
            pointers = [fields[at : at + 4] for at in range(end + 1, end + 4 * int(fields[end]), 4)]
            definition = re.findall("[a-z]+", gloss.partition('"')[0])
            self.synsets[fields[2].replace("s", "a"), fields[0]] = Synset(
                members, definition, pointers
            )
        for (word, part, count, *rest), _ in _records(folder, "index"):
            self.senses[word].append([self.synsets[part, at] for at in rest[-int(count) :]])

    def _commonest(self, word: str, most: int) -> list[Synset]:
        return [sense for senses in self.senses.get(word, ()) for sense in senses[:most]]

    def linked(self, word: str, kinds: tuple[str, ...], most: int = SENSES) -> set[str]:
        found = set()
        for sense in self._commonest(word, most):
            for kind, at, part, ends in sense.pointers:
                source, target = int(ends[:2], 16), int(ends[2:], 16)
                if kind in kinds and (not source or sense.members[source - 1] == word):
                    members = self.synsets[part.replace("s", "a"), at].members
                    found.update(members[target - 1 : target] if target else members)
        return found

    def said(self, word: str, most: int = SENSES) -> set[str]:
        """The words that define it, and its synonyms but for the shortest: weary, wear."""
        senses = self._commonest(word, most)
        synonyms = {each for sense in senses for each in sense.members if len(each) > 4}
        return synonyms.union(*(sense.definition for sense in senses))


def _records(folder: Path, kind: str) -> list[tuple[list[str], str]]:
    texts = ((folder / f"{kind}.{part}").read_text().lower() for part in PARTS)
    lines = (
        line.partition(" | ") for text in texts for line in text.splitlines() if line[0] != " "
    )
    return [(record.split(), gloss) for record, _, gloss in lines]

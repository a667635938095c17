"""What SCOWL and WordNet attest, and what has been concluded from it so far."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from scowl import levels, write

import meteor_morph
from meteor_morph.model.categories import Categorization

FOLDER = Path(__file__).parents[2] / "rulesets" / "english"
COMMON, KNOWN, OBSCURE = 60, 70, 80
"""The levels up to which a word is added as a stem, trusted as a form, and believed to exist."""
PREFIXES = ("be", "co", "de", "dis", "for", "fore", "in", "inter", "mis", "pre", "re", "sub", "un")


class Form(NamedTuple):
    """An entry that points to its stem."""

    word: str
    label: str
    stem: str
    affix: str
    features: str = ""


class Evidence:
    def __init__(self, scowl: Path, wordnet: Path) -> None:
        self.levels = levels(scowl)
        self.usual = levels(scowl, ("english", "american"))
        kinds = ("upper", "proper-names", "abbreviations")
        self.names = {w for k in kinds for w, n in levels(scowl, kind=k).items() if n <= KNOWN}
        self.abbreviations = levels(scowl, kind="abbreviations")
        self.exceptions = {
            label: [
                (form, base)
                for form, *bases in map(
                    str.split, (wordnet / f"{name}.exc").read_text().splitlines()
                )
                for base in bases
                if form != base and form.isalpha()
            ]
            for label, name in (("N", "noun"), ("V", "verb"), ("ADJ", "adj"), ("ADV", "adv"))
        }
        self.listed = {(label, *pair) for label, pairs in self.exceptions.items() for pair in pairs}
        self.stems: defaultdict[str, list[str]] = defaultdict(list)
        self.marks: defaultdict[str, list[str]] = defaultdict(list)
        self.forms: dict[Form, bool] = {}
        """Each with whether it blocks the regular form."""
        self.preferred: set[Form] = set()

    def save(self) -> None:
        about = (
            "Stems that WordNet lacks. The category is inferred from the forms that are attested"
        )
        write(FOLDER / "scowl-stems.lex", about, self.stems)
        about = (
            "Marks (see english.morph) and rare irregular forms, from WordNet's exception lists and"
        )
        about += " what is attested"
        marks = defaultdict(list, self.marks)
        for form, blocks in self.forms.items():
            pointer = f"({'$OF' if blocks else '$ALSO'} {form.stem} ({form.affix}))"
            cost = " ($COST -0.05)" if form in self.preferred else "" if blocks else " ($COST 0.02)"
            marks[f"({form.label} {form.features}{pointer}{cost})"].append(form.word)
        write(FOLDER / "scowl-marks.lex", about, marks)
        self.english = meteor_morph.load(FOLDER / "english.morph")

    def level(self, *words: str) -> int:
        return min(self.levels.get(word, 100) for word in words)

    def entries(self, *labels: str) -> Iterator[tuple[str, Categorization]]:
        for stem in self.english.lexicon.stems():
            items = {item.label: item for item in self._own(stem) if item.label in labels}
            yield from ((stem, item) for item in items.values() if stem.isalpha())

    def has(self, stem: str, label: str) -> bool:
        return any(item.label == label for item in self._own(stem))

    def _own(self, stem: str) -> list[Categorization]:
        """Those of the stem in small letters."""
        own = self.english.lexicon.get(stem).own
        return [each.categorization for each in own if not each.style]

    def heads(self, stem: str, shortest: int = 2) -> Iterator[tuple[str, str]]:
        """The ways to cut a stem after a prefix or a common word, with the longest head first."""
        for at in range(2, len(stem) - shortest + 1):
            if stem[:at] in PREFIXES or (
                self.level(stem[:at]) <= 35 and (at > 2 or stem[:at] == "up")
            ):
                yield stem[:at], stem[at:]

"""Make zemberek.lex and circumflex.lex from Zemberek's dictionary, as the package zeyrek ships it.

    python tools/turkish_lexicon.py FOLDER/zeyrek/resources/tr

Zemberek's attributes become our marks. The counts come from its list of the 10,000 commonest
words: each word has a weight by its rank, which goes to the stem of its best analysis. The words
that have only one stem are counted first, so that *günü* is then taken for a form of *gün*.
"""

from __future__ import annotations

import re
import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from lexicon_files import write_lexicon

import meteor_morph

FOLDER = Path(__file__).resolve().parent.parent / "rulesets" / "turkish"
HEADING = """\
; Turkish stems from Zemberek's dictionary, by Ahmet A. Akın, Mehmet D. Akın and contributors,
; under the Apache License 2.0: see NOTICE.md. tools/turkish_lexicon.py converts it to this file.
"""
CIRCUMFLEX_HEADING = """\
; Turkish stems as they are spelt with no circumflex, each with the dictionary's spelling.
; tools/turkish_lexicon.py makes this from Zemberek's dictionary: see NOTICE.md.
"""
CATEGORIES = {"Noun": "N", "Adj": "ADJ", "Adv": "ADV", "Num": "NUM", "Interj": "INTJ", "Dup": "ADV"}
"""The other classes are in closed-classes.lex."""
VOWELS = "aeıioöuüâîû"
LONG = re.compile(f"[{VOWELS}][^{VOWELS}]*[{VOWELS}]n?[pçk]$")
"""What sounds.morph softens unless it is marked."""
PALATAL = re.compile("[kg][âû]")
"""Here the circumflex shows a sound, and dictionaries keep it."""
WITHOUT_CIRCUMFLEX = str.maketrans("âîû", "aiu")


class Entry(NamedTuple):
    stem: str
    category: str
    marks: str


def syllables(stem: str) -> int:
    return sum(letter in VOWELS for letter in stem.lower())


def read_dictionary(path: Path) -> Iterator[Entry]:
    """A line is a word and its attributes: ``ağız [P:Noun; A:LastVowelDrop]``."""
    for line in path.read_text("utf-8").splitlines():
        word, _, rest = line.partition(" [")
        word = word.strip()
        attributes = set(re.findall(r"\w+", rest))
        if not word.isalpha() or len(word) < 2 or not syllables(word):
            continue
        if given := re.search(r"P:\s*(\w+)", rest):
            category = CATEGORIES.get(given[1])
        else:
            category = "V" if re.search("[a-zçğıöşü].m[ae]k$", word) else "N"
        if category == "V":
            yield Entry(word[:-3], "V", " ".join(verb_marks(word[:-3], attributes)))
        elif category:
            yield Entry(word, category, " ".join(nominal_marks(word, attributes)))


def verb_marks(stem: str, attributes: set[str]) -> Iterator[str]:
    if "Voicing" in attributes:
        yield "(SOFT PLUS)"
    if "LastVowelDrop" in attributes:
        yield "(DROP PLUS)"
    is_short = syllables(stem) == 1 and stem[-1] not in VOWELS and "Aorist_I" not in attributes
    if is_short or "Aorist_A" in attributes:
        yield "(AORIST LOW)"


def nominal_marks(stem: str, attributes: set[str]) -> Iterator[str]:
    if "CompoundP3sg" in attributes:
        yield "(COMPOUND PLUS) (SOFT MINUS)"
        return
    if "InverseHarmony" in attributes:
        yield "(HARMONY FRONT)"
    if "Time" in attributes:
        yield "(TIME PLUS)"
    softens = is_softened(stem, attributes)
    if "Doubling" in attributes:
        yield "(DOUBLE SOFT)" if "Voicing" in attributes else "(DOUBLE PLUS)"
    elif "LastVowelDrop" in attributes:
        yield "(DROP SOFT)" if softens else "(DROP PLUS)"
    elif softens != bool(LONG.search(stem)):
        yield "(SOFT PLUS)" if softens else "(SOFT MINUS)"


def is_softened(stem: str, attributes: set[str]) -> bool:
    """As Zemberek infers it."""
    if "Voicing" in attributes:
        return True
    if attributes & {"NoVoicing", "InverseHarmony"}:
        return False
    return stem.endswith(("nk", "og")) or (syllables(stem) > 1 and stem[-1] in "pçtk")


def read_names(path: Path) -> Iterator[Entry]:
    for line in path.read_text("utf-8").splitlines():
        name, _, rest = line.partition(" [")
        if name.isalpha() and len(name) > 2:
            harmony = " (HARMONY FRONT)" * ("InverseHarmony" in rest)
            yield Entry(name, "N", f"(PROPER PLUS) (SOFT MINUS){harmony}")


def common_words(folder: Path) -> list[str]:
    return (folder / "first-10K").read_text("utf-8").split()


def entries_of(folder: Path) -> list[Entry]:
    """Many write no circumflex, so such a stem is listed both ways."""
    words = [*read_dictionary(folder / "master-dictionary.dict")]
    words += read_dictionary(folder / "non-tdk.dict")
    names = list(read_names(folder / "proper.dict"))
    # Peoples and languages take their suffixes with no apostrophe too: Türkler, Türkçede
    languages = {name.stem for name in names if re.search("..[cç][ae]$", name.stem)}
    peoples = {name.stem for name in names} & {language[:-2] for language in languages}
    words += (Entry(stem, "N", "(SOFT MINUS)") for stem in sorted(languages | peoples))
    names += read_names(folder / "person-names.dict")
    common = {word.partition("'")[0] for word in common_words(folder)}
    taken = {entry.stem for entry in words}
    for file in ("proper-from-corpus.dict", "locations-tr.dict"):
        further = (name for name in read_names(folder / file) if name.stem in common)
        names += (name for name in further if name.stem.lower() not in taken)
    entries = [*words, *names]
    plain = [entry._replace(stem=entry.stem.translate(WITHOUT_CIRCUMFLEX)) for entry in entries]
    return list(dict.fromkeys([*entries, *plain]))


def counted(folder: Path, sure_words_only: bool) -> Counter[tuple[str, str]]:
    """By the ranking of the lexicon as it was last written."""
    turkish = meteor_morph.load("turkish")
    counts = Counter[tuple[str, str]]()
    for rank, word in enumerate(common_words(folder), 1):
        analyses = [analysis for analysis in turkish.analyze(word) if analysis.upos != "PROPN"]
        stems = [(analysis.stem, "V" if analysis.upos == "VERB" else "") for analysis in analyses]
        if stems and (len(set(stems)) == 1 or not sure_words_only):
            counts[stems[0]] += 10_000 // (rank + 100) + 1
    return counts


def write(entries: list[Entry], counts: Counter[tuple[str, str]]) -> None:
    by_hand = meteor_morph.load("turkish", [FOLDER / "turkish-stems.lex"]).lexicon
    lines = []
    for stem, category, marks in entries:
        count = counts[stem, "V" if category == "V" else ""]
        rounded = 2 ** count.bit_length() - 1
        clause = f"($COUNT {rounded})" if rounded else ""
        own = by_hand.get(by_hand.alphabet.fold(stem)).own
        labels = {listed.categorization.label for listed in own}
        if category == "ADJ" and labels >= {"PRON", "DET"}:  # şu would get the regular şuya
            continue
        if category in labels:
            if not clause or "PROPER" in marks or stem != stem.lower():
                continue
            marks = "$AMEND"
        lines.append((stem, f"({' '.join(filter(None, (category, marks, clause)))})"))
    write_lexicon(FOLDER / "zemberek.lex", HEADING, lines)


def write_circumflexes(entries: list[Entry], listed: set[str]) -> None:
    """*dükkan* is a spelling of *dükkân*, unless the dictionary has ``listed`` it as a word too."""
    lexicon = meteor_morph.load("turkish", [FOLDER / "zemberek.lex"]).lexicon
    lines = []
    for stem, category, marks in entries:
        plain = stem.translate(WITHOUT_CIRCUMFLEX)
        if category in ("N", "ADJ") and PALATAL.search(stem) and stem.islower():
            count = max((lexicon.count(plain, own) for own in lexicon.get(plain).own), default=0)
            if plain not in listed:
                cost = -count.bit_length() - 1  # just ahead of the plain stem, which has the count
                clauses = f"(SPELLING PLAIN) ($ALSO {stem}) ($COST {cost})"
                lines.append((plain, f"({' '.join(filter(None, (category, marks, clauses)))})"))
    write_lexicon(FOLDER / "circumflex.lex", CIRCUMFLEX_HEADING, lines)


def main(folder: Path) -> None:
    entries = entries_of(folder)
    write(entries, Counter())
    for sure_words_only in (True, False):
        write(entries, counted(folder, sure_words_only))
    listed = {entry.stem for entry in read_dictionary(folder / "master-dictionary.dict")}
    write_circumflexes(entries, listed)


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(Path(sys.argv[1]))

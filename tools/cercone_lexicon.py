"""Write WordNet's stems in Cercone's categories, with what their senses are kinds of.

python tools/cercone_lexicon.py /usr/share/wordnet
"""

from __future__ import annotations

import sys
from collections.abc import Container
from functools import cache
from pathlib import Path
from textwrap import wrap

import meteor_morph
from meteor_morph.base.bundled import bundled

FOLDER = bundled("rule set")["cercone"].parent
LABELS = {"N": "N", "V": "A", "ADJ": "NM (ADJ PLUS)", "ADV": "AM"}
KINDS = {
    "animate": "person 1, animal 1, people 1",
    "liquid": "liquid 1, liquid 3, beverage 1, liquid_body_substance 1, juice 1, soup 1, oil 1, "
    "gasoline 1, fuel_oil 1, kerosene 1, diesel_oil 1, petroleum 1, vinegar 1, syrup 1",
    "alcoholic": "alcohol 1",
    "vehicle": "vehicle 1, public_transport 1",
    "machine": "machine 1, motor 1",
    "food": "food 1, food 2",
    "plant": "plant 2",
    "waters": "body_of_water 1",
    "container": "container 1",
    "money": "money 1, medium_of_exchange 1, assets 1, draft 1",
    "institution": "organization 1",
    "corrosive": "acid 1, rust 1",
}
"""Each with the senses that head it, by their numbers in WordNet 3.0."""
SENSES = 4
"""The first senses that are taken. One less if their order comes from counted uses."""
HEADER = """\
; The stems of WordNet 3.0 that Cercone's own entries lack, in his categories, and their irregular
; forms. WordNet is by George A. Miller, Christiane Fellbaum and colleagues at Princeton University.
; Written by tools/cercone_lexicon.py, so do not edit it.
;
; An IS note stands for one of a noun's first senses, and names what that is a kind of. The cost
; puts these stems behind his roots: interesting is first interest+(ING).
"""


def records(path: Path) -> list[list[str]]:
    lines = path.read_text().splitlines()
    return [line.partition(" | ")[0].split() for line in lines if not line.startswith(" ")]


def main(folder: Path) -> None:
    index = {fields[0]: fields[-int(fields[2]) :] for fields in records(folder / "index.noun")}
    tagged = {
        fields[0]: int(fields[-int(fields[2]) - 1]) for fields in records(folder / "index.noun")
    }
    synsets = {fields[0]: fields for fields in records(folder / "data.noun")}
    heads = {
        name: {index[word][int(number) - 1] for word, number in map(str.split, senses.split(","))}
        for name, senses in KINDS.items()
    }

    @cache
    def above(offset: str) -> frozenset[str]:
        fields = synsets[offset]
        parents = (fields[at + 1] for at, each in enumerate(fields) if each in ("@", "@i"))
        return frozenset([offset]).union(*map(above, parents))

    def notes(stem: str) -> str:
        own = [each for each in index[stem.lower()] if stem in synsets[each][4:]][
            : SENSES - (tagged[stem.lower()] > 0)
        ]
        kinds = [" ".join(k for k in heads if heads[k] & above(each)) or "thing" for each in own]
        # A later sense that is animate is mostly a figure of speech: he is a rock.
        said = [*dict.fromkeys(k for at, k in enumerate(kinds) if at < 2 or "animate" not in k)]
        return "".join(f" ($NOTE IS {each})" for each in said if said != ["thing"])

    files = (meteor_morph.LexiconFile(FOLDER / f"cercone-{n}.lex") for n in ("roots", "closed"))
    his = {e.stem.lower(): e for file in files for e in file.entries()}
    roots = meteor_morph.load("cercone", FOLDER / "cercone-roots.lex")
    selecting = {e.stem for e in his.values() if any(c.only_with for c in e.categorizations)}
    groups: dict[str, list[str]] = {}
    entries = meteor_morph.LexiconFile("wordnet").entries()
    small = {entry.stem for entry in entries if entry.stem.islower()}
    for entry in (e for e in entries if not (e.stem.isupper() and e.stem.lower() in small)):
        stem, own = entry.stem, his.get(entry.stem.lower())
        if not own and any(
            each.stem in selecting and not each.derived for each in roots.analyze(stem)
        ):
            continue  # his entry for drink says what drinker is
        for label in (item.label for item in entry.categorizations):
            said = notes(stem) if label == "N" else ""
            if not own:
                groups.setdefault(f"({LABELS[label]}{said} ($COST 10))", []).append(stem)
            elif said and own.stem == stem and "SENSE" not in str(own) and "(N" in str(own):
                groups.setdefault(f"(N $AMEND{said})", []).append(stem)
    lines = [
        "\n  ".join(
            wrap(
                f"(({' '.join(stems)}) {said})", 98, break_long_words=False, break_on_hyphens=False
            )
        )
        for said, stems in sorted(groups.items())
    ]
    text = "\n".join([HEADER, *lines, *irregular(folder, his.keys()), ""])
    (FOLDER / "cercone-wordnet.lex").write_text(text)


def irregular(folder: Path, his: Container[str]) -> list[str]:
    """WordNet lists the forms, and ``english`` says which they are."""
    english, lines = meteor_morph.load("english"), set[str]()
    marks = {
        "VBD": "A (IREG PLUS) (PAST PLUS)",
        "VBN": "A (IREG PLUS) (PART PLUS)",
        "NNS": "N (NP PLUS)",
    }
    men = ([f"{stem[:-2]}en", stem] for stem in english.lexicon.lemmas() if stem.endswith("man"))
    for form, stem, *_ in (*men, *records(folder / "verb.exc"), *records(folder / "noun.exc")):
        is_irregular = english.lexicon.get(form).pointing or form.endswith("men")
        for each in (
            english.analyze(form) if is_irregular and form.isalpha() and form not in his else ()
        ):
            if each.stem == stem != form:
                lines.update(
                    f"({form} ({marks[t]} ($ALSO {stem}) ($COST 10)))"
                    for t in each.tags
                    if t in marks
                )
    return sorted(lines)


if __name__ == "__main__":
    main(Path(sys.argv[1])) if sys.argv[1:] else sys.exit(__doc__)

"""Import what SCOWL and WordNet's exception lists attest into the lexicons of ``english``.

    python tools/english_lexicons.py /usr/share/dict/scowl /usr/share/wordnet

It rewrites scowl-stems.lex and scowl-marks.lex in several passes. Each pass asks the rule set, with
what the earlier passes wrote, which words it still cannot analyze.
"""

from __future__ import annotations

import re
import sys
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from scowl import levels, write
from spelling import DOUBLES, ONE_SYLLABLE, spellings, with_s

import meteor_morph
from meteor_morph.model.categories import Categorization

FOLDER = Path(__file__).parent.parent / "rulesets" / "english"
COMMON, KNOWN, OBSCURE = 60, 70, 80
"""The levels up to which a word is added as a stem, trusted as a form, and believed to exist."""

ENDINGS = {
    "OES": [("o", "oes")],
    "VES": [("f", "ves"), ("fe", "ves")],
    "ICES": [("ex", "ices"), ("ix", "ices")],
    "XES": [("xis", "xes")],
    "I": [("us", "i"), ("o", "i")],
    "A": [("um", "a"), ("on", "a")],
    "AE": [("a", "ae")],
    "MATA": [("ma", "mata")],
    "X": [("eau", "eaux")],
}
ADJECTIVE = re.compile(r".*(al|ic|ous|ive|[ai]ble|ful|less|ish|y|[ae]nt|ar|ed|ing|like|most|some)")
NOUN = re.compile(r".*(ness|ity|[ts]ion|ism|ment|ship|hood|ogy|[ae]nc[ey])")


class Importer:
    def __init__(self, scowl: Path, wordnet: Path) -> None:
        self.levels = levels(scowl)
        self.usual = levels(scowl, ("english", "american"))
        kinds = ("upper", "proper-names", "abbreviations")
        self.names = {w for k in kinds for w, n in levels(scowl, kind=k).items() if n <= KNOWN}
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

    def run(self) -> None:
        for step in (
            self.add_stems,
            self.add_acronyms,
            self.mark_spellings,
            self.mark_names,
            self.add_irregular_forms,
            self.mark_rare,
            self.mark_rivals,
        ):
            self.save()
            step()
        self.save()

    def save(self) -> None:
        about = (
            "Stems that WordNet lacks. The category is inferred from the forms that are attested"
        )
        write(FOLDER / "scowl-stems.lex", about, self.stems)
        about = (
            "Marks (see english.morph) and rare irregular forms, from WordNet's exception lists and"
        )
        about += " what is attested"
        write(FOLDER / "scowl-marks.lex", about, self.marks)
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

    def add_stems(self) -> None:
        stems = {stem for stem, _ in self.entries("V", "N", "ADJ", "ADV")}
        made = {with_s(stem) for stem in stems} | {form for _, form, _ in self.listed}
        made |= {stem + end for stem in stems for end in ("s", "es")}
        verbal = {
            form
            for stem, _ in self.entries("V")
            for suffix in ("ed", "ing")
            for form in (*spellings(stem, suffix), stem + suffix)
        }
        common = [w for w, level in self.levels.items() if level <= COMMON and w.isalpha()]
        # Shorter words first, as they are the stems of the longer; but hope before hop.
        for word in sorted(common, key=lambda w: (len(w.removesuffix("e")), -len(w), w)):
            if len(word) < 3 or not word.islower():
                continue
            known = any(a.stem.islower() for a in self.english.analyze(word))
            if word not in stems and (known or word in made or word in verbal):
                continue
            forms = [[f for f in spellings(word, s) if f not in verbal] for s in ("ed", "ing")]
            verb = all(each and self.level(*each) <= COMMON for each in forms)
            if verb and self.level(with_s(word), word + "es") <= KNOWN and not self.has(word, "V"):
                self.stems["(V)"].append(word)
                verbal.update(*forms)
                made.add(with_s(word))
            noun = self.level(with_s(word)) <= 50 and not self.english.analyze(with_s(word))
            if word in stems and noun and not verb and not self.has(word, "N"):
                self.stems["(N (CMNF CMN))"].append(word)
            if word not in stems and (category := self._category(word, verb)):
                self.stems[category].append(word)
                made.update(
                    (with_s(word), *spellings(word, "er"), *spellings(word, "est"))
                    if category == "(ADJ)"
                    else (with_s(word),)
                )

    def add_acronyms(self) -> None:
        """Those that have a plural: CDs are not candelas."""
        for name in self.names:
            if name.isupper() and name.isalpha() and len(name) > 1 and name + "s" in self.names:
                if all(entry.stem != name for entry in self.english.lexicon.entries(name.lower())):
                    self.stems["(N (CMNF PROP) (ANIM MINUS) (COUNTED PLUS))"].append(name)

    def _category(self, word: str, verb: bool) -> str:
        plural = not verb and self.level(with_s(word)) <= KNOWN
        if plural or self.level(word + "'s") <= KNOWN or NOUN.fullmatch(word):
            return "(N (CMNF CMN))"
        if verb:
            return ""
        graded = self.level(*spellings(word, "est")) <= KNOWN
        if word.endswith("ly") and not graded:
            return "(ADV)"
        return "(ADJ)" if graded or ADJECTIVE.fullmatch(word) else ""

    def mark_spellings(self) -> None:
        for stem, item in self.entries("N", "V", "ADJ", "ADV"):
            label = item.label
            if label == "N":
                marks = self._s_marks(stem, label)
            elif label == "V":
                marks = self._s_marks(stem, label) + self._doubling(stem, label, ("ed", "ing"))
                gerunds = (form + "s" for form in spellings(stem, "ing"))
                marks += ["(GERUND PLUS)"] * (self.level(*gerunds) <= KNOWN)
            elif self._graded(stem, label):
                marks = self._doubling(stem, label, ("er", "est"))
            else:
                never = re.search("..(full?|ous|less|ish|ical|ing)$", stem) or item.features
                marks = [] if never else ["(GRADE MINUS)"]
            if marks:
                self.marks[f"({label} $AMEND {' '.join(marks)})"].append(stem)

    def mark_names(self) -> None:
        """Mexican is not compared; Monday has a plural, but not Aachen; Englishmen, Germans."""
        lexicon = self.english.lexicon
        for entry in (entry for stem in lexicon.stems() for entry in lexicon.entries(stem)):
            stem = entry.stem
            for item in () if stem.islower() else entry.categorizations:
                if item.label in ("ADJ", "ADV"):
                    self.marks[f"({item.label} $AMEND (GRADE MINUS))"].append(stem)
                elif item.label == "N" and stem.endswith("man"):
                    mark = "(REGULAR MINUS)" if with_s(stem) in self.names else "(ENDING S)"
                    self.marks[f"(N $AMEND {mark})"].append(stem)
                elif ("ANIM", "MINUS") in item.features and {stem + "s", with_s(stem)} & self.names:
                    self.marks["(N $AMEND (COUNTED PLUS))"].append(stem)

    def _graded(self, stem: str, label: str) -> bool:
        forms = self.english.lexicon.get(stem).forms
        if any(item.label == label and pointer.suffixes == ("ER",) for _, item, pointer in forms):
            return True
        superlatives = [f for f in spellings(stem, "est") if not self.english.lexicon.get(f).own]
        if label == "ADJ" and superlatives and self.level(*superlatives) <= 35:
            return True
        return all(self.level(*spellings(stem, suffix)) <= KNOWN for suffix in ("er", "est"))

    def _s_marks(self, stem: str, label: str) -> list[str]:
        regular, ending = with_s(stem), ""
        for mark, pairs in ENDINGS.items():
            for form in (stem.removesuffix(old) + new for old, new in pairs if stem.endswith(old)):
                # cola is no plural of colon, for it has a plural of its own.
                free = (
                    not self.has(stem + "e", label)
                    if mark == "OES"
                    else self.level(form + "s") > COMMON
                )
                classical = label == "N" and stem.endswith(("um", "us", "a")) and len(stem) > 5
                attested = (
                    (mark == "OES" or classical)
                    and free
                    and self.level(form) <= COMMON + 10 * (mark == "OES")
                )
                if attested or (label, form, stem) in self.listed:
                    ending = ending or mark
        if re.search("(ch|[^aeiouy]y|man)$", stem) and self.level(stem + "s") <= KNOWN:
            ending = ending or "S"
        marks = [f"(ENDING {ending})"] if ending else []
        if stem.endswith("man"):
            return [] if label == "N" and self.has(stem, "V") else marks
        if stem.endswith("sis") and label == "N":
            return [*marks, "(REGULAR MINUS)"]
        if ending:
            missing = self.level(regular) > KNOWN
        else:
            missing = label == "N" and self.level(stem) <= KNOWN and self.level(regular) > OBSCURE
        return marks + ["(REGULAR MINUS)"] * missing

    def _doubling(self, stem: str, label: str, suffixes: tuple[str, str]) -> list[str]:
        if not DOUBLES.fullmatch(stem) or ONE_SYLLABLE.fullmatch(stem):
            return []
        doubled = [stem + stem[-1] + suffix for suffix in suffixes]
        twice = self.level(*doubled)
        if any((label, form, stem) in self.listed for form in doubled):
            twice = min(twice, KNOWN)
        elif self.has(stem + stem[-1], label) or self.has(stem + stem[-1] + "e", label):
            return []
        once = max(self.level(stem + suffix) for suffix in suffixes)
        if twice > OBSCURE or (twice > KNOWN and once <= KNOWN):
            return []
        if once <= KNOWN and not self.has(stem + "e", label):
            return [] if re.search("[^aeiou][aeiou]l$", stem) else ["(DOUBLE BOTH)"]
        return ["(DOUBLE PLUS)"]

    def _reaches(self, form: str, stem: str, label: str) -> bool:
        return any(each.stem == stem for each in self.english.analyze(form, label))

    def _point(
        self, form: str, label: str, stem: str, affix: str, blocks: bool, more: str = ""
    ) -> None:
        self.marks[f"({label} {more}({'$OF' if blocks else '$ALSO'} {stem} ({affix})))"].append(
            form
        )

    def add_irregular_forms(self) -> None:
        done = set()
        for stem, item in self.entries("V", "N"):
            for form in self._inherited(stem, item.label):
                done.add((item.label, form, stem))
            if (
                item.label == "V"
                and re.search("[^eoy]e$", stem)
                and self.level(stem + "ing") <= KNOWN
            ):
                if not self._reaches(stem + "ing", stem, "V"):
                    blocks = self.has(stem[:-1], "V") and stem.endswith("nge")
                    self._point(stem + "ing", "V", stem, "ING", blocks)
                    done.add(("V", stem + "ing", stem))
        for label, pairs in self.exceptions.items():
            pairs = pairs + [
                (stem + suffix, stem)
                for stem, _ in self.entries(label)
                if label == "V" and ONE_SYLLABLE.fullmatch(stem) and not self.has(stem + "e", "V")
                for suffix in ("ed", "ing")
                if self.level(stem + suffix) <= 40
            ]
            for form, stem in pairs:
                new = (label, form, stem) not in done and not self._reaches(form, stem, label)
                # WordNet has offer from off and caped from cap: a form that is a regular one of
                # another stem, or a word of its own, is no exception.
                if re.search("(ed|ing|er|est)$", form) and not stem.endswith(("ey", "ry", "ll")):
                    new &= not self.english.analyze(form, "V" if label == "V" else None)
                rivals = (each.stem for each in self.english.analyze(form, label) if each.suffixes)
                new &= not form.endswith(("s", "men")) or all(
                    self.level(r) > self.level(stem) + 10 for r in rivals
                )
                if new and self.has(stem, label) and self.level(form) <= KNOWN:
                    if affix := _affix(form, label):
                        blocks = affix == "S" and self.level(with_s(stem)) > OBSCURE
                        self._point(form, label, stem, affix, blocks)

    def _inherited(self, stem: str, label: str) -> Iterator[str]:
        """overtake is conjugated like take, if overtook is attested."""
        lexicon = self.english.lexicon
        for at in () if lexicon.get(stem).forms else range(2, len(stem) - 1):
            start = stem[:at]
            forms = [f for f in lexicon.get(stem[at:]).forms if f.categorization.label == label]
            changed = [start + f.spelling for f in forms if f.spelling != stem[at:]]
            regular = spellings(stem, "ed") if label == "V" else [with_s(stem)]
            alone = self.level(*regular) > KNOWN
            if changed:
                fits = any(
                    self.level(f) <= KNOWN and ((label, f, stem) in self.listed or alone)
                    for f in changed
                )
            else:
                fits = (
                    label == "V" and (alone or stem.endswith("cast")) and self.level(stem) <= KNOWN
                )
                fits &= start in ("re", "un", "mis", "pre", "be") or self.level(start) <= 35
            if forms and fits:
                for spelling, item, pointer in forms:
                    if self.level(start + spelling) <= OBSCURE and pointer.suffixes:
                        more = "".join(f"({name} {value}) " for name, value in item.features)
                        self._point(start + spelling, label, stem, pointer.suffixes[0], alone, more)
                        yield start + spelling
                return

    def mark_rare(self) -> None:
        """A listed stem that is no more than a form of a commoner one: years, teeth, older."""
        lexicon = self.english.lexicon

        def count(stem: str, label: str) -> int:
            return lexicon.counts.get(label, {}).get(stem, 0)

        for word, item in self.entries("N", "ADJ", "ADV"):
            label = item.label
            if dict(item.features).get("USAGE") or (
                label == "N" and self.level(with_s(word)) <= COMMON
            ):
                continue
            for each in self.english.analyze(word, label):
                stem = each.stem
                margin = count(stem, label) - count(word, label) - word.endswith("ics")
                margin -= self.level(stem) > self.level(word)
                if self.level(stem) <= 50 and not word.endswith("ics"):
                    margin = 0
                if (
                    each.category == label
                    and stem != word
                    and not each.derived
                    and stem.islower()
                    and (margin >= 0 or label != "N")
                ):
                    pair = "(NUM PL)" if label == "N" else f"(DEGREE {each.features['DEGREE']})"
                    self.marks[f"({label} $AMEND {pair} (USAGE RARE))"].append(word)
                    break

    def mark_rivals(self) -> None:
        """Where no counts decide between two stems, the commoner word wins: hose, not hos.

        Of two at one level, the usual spelling wins: junkie, not junky.
        """
        counts, entries = self.english.lexicon.counts, self.entries("N", "V", "ADJ")
        rare = {(stem, item.label) for stem, item in entries if ("USAGE", "RARE") in item.features}

        def rarity(stem: str) -> tuple[int, bool]:
            return self.level(stem), stem not in self.usual

        for word in (w for w, level in self.levels.items() if level <= COMMON and w.isalpha()):
            for label in ("N", "V", "ADJ"):
                found = self.english.analyze(word, label)
                stems = [*dict.fromkeys(a.stem for a in found if a.suffixes and not a.derived)]
                stems = [stem for stem in stems if (stem, label) not in rare]
                if len(stems) > 1 and stems[0].islower() and stems[0] not in counts[label]:
                    if rarity(stems[0]) > min(map(rarity, stems[1:])):
                        self.marks[f"({label} $AMEND (USAGE RARE))"].append(stems[0])


def _affix(form: str, label: str) -> str:
    if label in ("ADJ", "ADV"):
        return "ER" if form.endswith("er") else "EST" if form.endswith("est") else ""
    return "S" if label == "N" or form.endswith("es") else "ING" if form.endswith("ing") else "ED"


if __name__ == "__main__":
    Importer(*map(Path, sys.argv[1:3])).run()

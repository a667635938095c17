"""Write what WordNet knows of the listed words into the lexicons of ``english-derivation``.

    python tools/word_families.py /usr/share/dict/scowl /usr/share/wordnet

The rules propose each way to take one affix off a word. A step is believed if WordNet links the two
words, or defines the longer by the shorter: *reader* is "a person who enjoys reading", but a
*letter* lets nothing. A word with no such step is whole. Any other is its base and the affix, and
is listed only if the costs of the rules would put another split first.
"""

from __future__ import annotations

import re
import sys
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cache
from math import ceil
from pathlib import Path
from typing import NamedTuple

from english.meanings import BROADER, DERIVED, OPPOSITE, Meanings
from scowl import levels, write

import meteor_morph
from meteor_morph import Analysis
from meteor_morph.model.facts import LOWER_CASE
from meteor_morph.model.patterns import Affix

FOLDER = Path(__file__).parent.parent / "rulesets" / "english-derivation"
OPEN = ("N", "V", "ADJ", "ADV")
COMMON = 60
"""The SCOWL level up to which words are listed."""
WHOLE_COST = -4
"""A whole word is a likely base too: *dishonest* has *honest* in it, not *hone*."""
MARGIN = 3
"""How far a corrected split stays ahead, so that its inflected forms follow it."""
PLAIN = {
    *(
        "NESS",
        "LESS",
        "FUL",
        "LIKE",
        "SHIP",
        "HOOD",
        "LY",
        "ALLY",
        "ABLE",
        "ISH",
        "ISM",
        "WORTHY",
        "WARD",
        "WARDS",
        "WISE",
    ),
    *("UN", "NON", "OVER", "UNDER", "ANTI", "ULTRA", "MIS", "OUT", "SEMI", "MULTI", "MICRO"),
}
"""With these, a word is derived from a common base, whatever its definition says: *unannounced*."""
LIKELY = {"AL", "IAL", "IAN", "IBLE", "IC", "ICAL", "ION", "IST", "IVE", "MENT", "OR", "OUS"}
"""With these, a very common base of five letters is no accident: *logical*."""
LATIN = {
    **dict.fromkeys(("RE",), "again anew back new further second"),
    **dict.fromkeys(("DE", "DIS", "IN", "A"), "not no lack lacking remove without undo deprive"),
    **dict.fromkeys(("PRE", "PRO"), "before beforehand advance prior earlier"),
    **dict.fromkeys(("AB", "CO", "DI", "EX", "FOR", "SYN", "WITH"), "together jointly former"),
}
"""Many words with these mean something else, so the definition must show the prefix too."""
ABOUT = "%s, by WordNet's links and definitions, among those that are common"


class Split(NamedTuple):
    prefixes: tuple[str, ...]
    parts: tuple[str, ...]
    suffixes: tuple[str, ...]

    @staticmethod
    def of(analysis: Analysis) -> Split:
        return Split(analysis.prefixes, analysis.parts, analysis.suffixes)


def american(word: str) -> str:
    return re.sub(r"(?<=...)([iy])s(?=e$|e[drs]$|ing|ation|able)", r"\1z", word)


class Families:
    def __init__(self, scowl: Path, wordnet: Path) -> None:
        self.levels, self.meanings = levels(scowl), Meanings(wordnet)
        self.english, self.rules = meteor_morph.load(), meteor_morph.load("english-derivation")
        self.corrections: defaultdict[str, list[str]] = defaultdict(list)
        self.split, self.lemmas = cache(self._split), cache(self._lemmas)

    def level(self, word: str) -> int:
        return self.levels.get(word, 100)

    def words(self) -> Iterator[str]:
        """Not those that are first of all a plural, or an irregular form."""
        for word in self.english.lexicon.stems():
            if self.level(word) <= COMMON and word.isalpha() and self.labels(word):
                first = self.english.analyze(word)[0]
                if first.stem == word or (first.suffixes[:1] != ("S",) and self._is_regular(first)):
                    yield word

    def labels(self, word: str) -> set[str]:
        own = self.english.lexicon.get(word).own
        return {each.categorization.label for each in own if not each.style}

    def _is_regular(self, analysis: Analysis) -> bool:
        return bool(analysis.suffixes) and analysis.decomposition in self.rules.decompose(
            analysis.word
        )

    def _lemmas(self, word: str) -> set[str]:
        return {word, *(each.stem for each in self.english.analyze(word))}

    def _split(self, word: str) -> Split:
        weighed = [(self._evidence(word, each), Split.of(each)) for each in self._steps(word)]
        weight, step = max(weighed, key=lambda pair: pair[0], default=((0,), None))
        if not step or not weight[0]:
            return Split((), (word,), ())
        if step.parts[1:]:
            return step
        base = self.split(step.parts[0])
        return Split(step.prefixes + base.prefixes, base.parts, base.suffixes + step.suffixes)

    def _steps(self, word: str) -> Iterator[Analysis]:
        """One affix or one joint; or two plain affixes, since *solicited* is not listed."""
        for each in self.rules.analyze(word):
            affixes = each.prefixes + each.suffixes
            size = len(affixes + each.parts)
            is_shorter = len(each.stem) < len(word) + (word[-1] == "y" != each.stem[-1])
            if not each.stem.islower() or "S" in affixes:
                continue
            if each.parts[1:]:
                yield from [each] * (size == 2)
            elif is_shorter and each.decomposition in self.rules.decompose(word):
                if size == 2 or (size == 3 and {*affixes} <= PLAIN | {"ED", "ING"}):
                    yield each

    def _evidence(self, word: str, step: Analysis) -> tuple[int, ...]:
        """How strong it is, and then what breaks a tie: a suffix, and a longer or commoner base."""
        parts, affixes = step.parts, step.prefixes + step.suffixes
        if american(word) in self.meanings.senses:
            word, parts = american(word), (*map(american, parts),)
        said = {lemma for each in self.meanings.said(word) - {word} for lemma in self.lemmas(each)}
        if parts[1:]:
            near = [part for part in parts if part in said | self.meanings.linked(word, BROADER)]
            common = all(self.level(part) <= 35 and len(part) > 3 for part in step.parts)
            weight = len(near) if common or len(near) > 1 or (near and len(word) > 6) else 0
            weight = weight or (common and step.category == "N" and "N" in self.labels(step.word))
            weight *= all(
                self.level(part) <= 35 and self.labels(part) <= {*OPEN} for part in step.parts
            )
        elif affixes[1:]:
            weight = int(len(parts[0]) > 2 and self.level(step.stem) <= 50)
        else:
            weight = self._weight(word, parts[0], step, said)
        is_plain = step.word.startswith(step.stem) and step.suffixes[-1:] in (("ENCE",), ("ANCE",))
        return (
            weight,
            -len(affixes),
            bool(step.suffixes),
            is_plain,
            self.level(step.stem) <= 35,
            len(step.stem),
            -self.level(step.stem),
        )

    def _weight(self, word: str, base: str, step: Analysis, said: set[str]) -> int:
        (affix,), linked = step.prefixes + step.suffixes, self.meanings.linked
        level, lexicon = self.level(step.stem), self.english.lexicon
        listed = (lexicon.get(each).forms for each in (word, base))
        forms = ({f.spelling for f in each if f.pointer.blocks} for each in listed)
        if step.prefixes and next(forms) & {affix.lower() + each for each in next(forms) - {base}}:
            return 4  # became, like came
        if level > max(40, self.level(step.word) + 20):
            return 0  # experient was made from experience
        if affix in LATIN:
            shown = base in said and not said.isdisjoint(LATIN[affix].split())
            return 4 if base in linked(word, OPPOSITE, 9) else 2 * shown
        # A tower may be one who tows, but too seldom to count.
        is_short = len(base) <= 4 and affix in ("ER", "Y", "EN")
        if base in linked(word, DERIVED + OPPOSITE, 1 if is_short else 99):
            return 4
        if base in said | linked(word, BROADER) and len(base) > 2:
            return 2
        if not step.derived:
            is_participle = (
                affix in ("ED", "ING")
                and (len(base) > 3 or level <= 10)
                and level <= self.level(word)
            )
            return is_participle or self.english.analyze(step.word)[0].stem == step.stem
        if level > max(35, self.level(step.word)) or not self.labels(step.word) <= {*OPEN}:
            return 0
        if step.category not in self.labels(step.word) or (affix, step.category) == ("LY", "ADJ"):
            return 0
        if affix in PLAIN:
            is_used = any(step.stem in counts for counts in lexicon.counts.values())
            is_verb = "V" in self.labels(step.stem) and step.stem in lexicon.counts["V"]
            if affix == "ABLE" or len(base) < 4:
                return is_verb and (base[-1] == "e" or len(base) > 3 or step.category == "V")
            return is_used or len(base) > 4
        if is_short or len(affix) < 2 + 2 * bool(step.prefixes):
            return 0
        cousins = linked(base, DERIVED, 99) & (said | linked(word, DERIVED, 99))
        is_likely = word not in self.meanings.senses or (
            affix in LIKELY and level <= 20 and (word.startswith(base) or len(base) > 5)
        )
        return bool(step.suffixes and cousins and len(base) > 3) or len(base) > (
            4 if is_likely else 6
        )

    def write_whole_words(self) -> None:
        groups = defaultdict(list)
        for word in self.words():
            splits = any(a.derived or a.parts[1:] for a in self.rules.analyze(word))
            if splits and self.split(word) == ((), (word,), ()):
                for label in self.labels(word):
                    groups[f"({label} $AMEND (WHOLE PLUS) ($COST {WHOLE_COST}))"].append(word)
        write(FOLDER / "whole-words.lex", ABOUT % "Words that only look derived", groups)

    def forms(self) -> Iterator[tuple[str, Split]]:
        """An inflected form comes apart as its lemma does: *wives* is not from *wive*."""
        listed = set(self.words())
        for word in sorted(w for w, level in self.levels.items() if level <= 50 and w.islower()):
            found = self.english.analyze(word) if word.isalpha() and word not in listed else ()
            if (
                found
                and found[0].suffixes
                and found[0].stem in listed
                and "STYLE" not in found[0].features
            ):
                lemma = self.split(found[0].stem)
                if not lemma.parts[1:]:
                    yield word, lemma._replace(suffixes=lemma.suffixes + found[0].suffixes)

    def write_corrections(self, wanted: Iterable[tuple[str, Split]]) -> None:
        pipeline, groups = meteor_morph.load("english-derivation").engine.pipeline, self.corrections
        for word, right in wanted:
            found = pipeline.run(word, None, False)
            rivals = [each for each in found if Split.of(each.analysis) != right]
            own = [each.penalty for each in found if each not in rivals]
            if not rivals or (own and own[0] < rivals[0].penalty - 0.5):
                continue
            if right == ((), (word,), ()) or right.parts[1:]:
                if own and (right.parts == (word,) or rivals[0].analysis.parts == (word,)):
                    cost = 2 * ceil((own[0] - rivals[0].penalty + MARGIN) / 2)
                    for label in self.labels(word):
                        change = cost if right.parts[1:] else -cost
                        groups[f"({label} $AMEND ($COST {change}))"].append(word)
                continue
            before, after = ([*map(Affix, side)] for side in (right.prefixes, right.suffixes))
            made = [
                (final.cost - stem.use(final.origin, pipeline.lexicon), final.reading.category)
                for stem in pipeline.known.find(right.parts[0], "LOWER")
                if not (stem.first or stem.stem_class.form)
                for final in pipeline.finals(
                    stem.stem_class, (*before[::-1],), (*after,), (), LOWER_CASE, None
                )
            ]
            if made:
                penalty, label = min(made, key=lambda m: (m[1] not in self.labels(word), m[0]))
                cost = ceil(penalty - rivals[0].penalty + MARGIN)
                pointer = " ".join([*before, right.parts[0], *after])
                groups[f"({label} ($ALSO {pointer}) ($COST {-cost}))"].append(word)
        about = ABOUT % "Words that the costs alone would split wrongly"
        write(FOLDER / "derived-words.lex", about, groups)


if __name__ == "__main__":
    for name in ("whole-words.lex", "derived-words.lex"):
        write(FOLDER / name, ABOUT % "None", {})
    families = Families(*map(Path, sys.argv[1:3]))
    families.write_whole_words()
    families.write_corrections((word, families.split(word)) for word in families.words())
    families.write_corrections(families.forms())

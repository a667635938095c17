"""Make the files rulesets/spanish/rla-es*.lex from the Spanish dictionary for Hunspell.

    python tools/spanish_lexicon.py /usr/share/hunspell/es_ES.aff

That dictionary has no parts of speech. So a word's class is found from the forms that it accepts,
and from its ending: what has a feminine may be a noun or an adjective. A gender is given only where
the ending makes it plain. What the grammar can make of other stems is left out.
"""

from __future__ import annotations

import re
import shutil
import sys
import tempfile
from collections.abc import Iterator
from functools import cache
from pathlib import Path

from lexicon_files import write_lexicon

import meteor_morph

FOLDER = Path(__file__).resolve().parent.parent / "rulesets" / "spanish"
GRAMMAR = FOLDER / "edition-1" / "spanish.morph"
"""Both editions read the lexicon, so it must list what the older one cannot make."""
HEADING = """\
; Spanish stems from the dictionary of RLA-ES, by Santiago Bosio and contributors. This file is
; under the Mozilla Public License 2.0: see NOTICE.md. tools/spanish_lexicon.py writes it.
"""
DERIVING = set("abcdefghijklmnopqrstuvwABCFHJKLMNOPQT")
"""The flags that make new words. The others inflect, attach clitics, or make diminutives."""
VOWEL_CHANGES = (
    ("IE", "e", "ie"),
    ("UE", "o", "ue"),
    ("UE", "o", "üe"),
    ("I", "e", "i"),
    ("ADDS-E", "i", "ie"),
    ("ADDS-E", "u", "ue"),
    ("ACCENT", "i", "í"),
    ("ACCENT", "u", "ú"),
)
FAMILIES = re.compile("(tener|venir|decir|eír)$")
"""verbs.morph changes the vowels of these by their spelling alone."""
FEMININE = re.compile("(ión|dad|tad|tud|umbre|ez|triz|itis|sis|(?<!m)(?<!ist)(?<!cid)(?<!ut)a)$")
MASCULINE = re.compile("(o|aje|or|(?<!i)ón|án|ín|ete|el|ol|al)$")
ONE_GENDER_ADJECTIVE = re.compile(
    "(al|ar|ble|nte|ista|ense|il|az|oz|iz|í|ícola|ave|ita|ota|ígena|crata|cida|ior|enor|olor)$"
)
NOUN_SUFFIX = re.compile("(or|ero|ón|ino|ivo|és)$")
"""A feminine of one of these is often a person, a tool or a place."""
ADJECTIVES = {"o": "(ADJ)", "e": "(ADJ (COMMON PLUS))"}
"""By the last letter of a word that has a feminine."""
UNSTRESSED_S = re.compile("[aeiouáéíóú][^aeiouáéíóú]+[iu]?[aeiou]s$")
VERB_FORM = re.compile(
    "([áéí].*(me|te|se|nos|os|l[aeo]s?)|[aeií][rd](me|te|se|nos|os|l[aeo]s?)?|mos|[aeáé]is|ndo"
    "|[aeáé]n|[ai]ste|[ae](ra|se|re|ba)s?|ías?|[ai]d[ao]s?|[áéíó]|[áé]s|g[aeo]s?|zc[ao]s?)$"
)
"""The dictionary lists the forms of its oddest verbs one by one."""

Entry = tuple[str, str]


class Dictionary:
    def __init__(self, path: Path) -> None:
        self.whole = meteor_morph.load(path)
        self.flags: dict[str, str] = {}
        for line in path.with_suffix(".dic").read_text("utf-8").splitlines()[1:]:
            word, _, flags = line.strip().partition("/")
            if word.isalpha():
                self.flags[word] = self.flags.get(word, "") + flags
        self.words = self._with_derived_words(path)

    def _with_derived_words(self, path: Path) -> dict[str, str]:
        """Each with the flags that inflect it. A prefix keeps them, and a suffix makes a noun."""
        kept = {word: "".join(DERIVING.intersection(own)) for word, own in self.flags.items()}
        lines = [f"{word}/{flags}" for word, flags in kept.items() if flags]
        words = dict(self.flags)
        with tempfile.TemporaryDirectory() as folder:
            copy = Path(shutil.copy(path, folder))
            copy.with_suffix(".dic").write_text("\n".join([str(len(lines)), *lines]), "utf-8")
            deriving = meteor_morph.load(copy)
            for stem in (line.partition("/")[0] for line in lines):
                for form in deriving.generate(stem):
                    if len(form.suffixes) <= 1 and form.word not in self.flags:
                        words.setdefault(form.word, "S" if form.suffixes else self.flags[stem])
        return words

    def has(self, form: str, word: str) -> bool:
        """Is it a form of this word, or listed as it stands?"""
        analyses = self.whole.analyze(form)
        return any(word.endswith(analysis.stem) or analysis.stem == form for analysis in analyses)

    def is_verb(self, word: str) -> bool:
        if not re.search("..[aeií]r$", word):
            return False
        return self.has(word[:-2] + ("aba" if word.endswith("ar") else "ía") + "n", word)


@cache
def by_hand() -> meteor_morph.Analyzer:
    return meteor_morph.load(GRAMMAR, [FOLDER / "spanish-stems.lex"])


def is_of_another(form: str, verb: str, dictionary: Dictionary) -> bool:
    """The dictionary lists *puedan* as it stands. It is of *poder*, and says nothing of *podar*."""
    if any(analysis.stem == verb for analysis in dictionary.whole.analyze(form)):
        return False
    stems = {analysis.stem for analysis in by_hand().analyze(form, "VERB")}
    return bool(stems) and verb not in stems


def verb_entries(verb: str, dictionary: Dictionary) -> Iterator[Entry]:
    """The more kinds of clitic the dictionary has seen on a verb, the commoner it is."""
    root = verb[:-2]
    ending = "an" if verb.endswith("ar") else "en"
    clitics = {flag for flag in dictionary.words[verb] if not flag.isascii()}
    count = f" ($COUNT {2 ** (len(clitics) // 3)})" if clitics else " ($COST 2)"
    changes = set()
    for change, plain, stressed in () if FAMILIES.search(verb) else VOWEL_CHANGES:
        before, found, after = re.sub("(?<=[gq])u$", "U", root).rpartition(plain)
        changed = re.sub("^ue", "hue", before + stressed + after).lower()
        if found and not re.search("[aeiou]", after) and dictionary.has(changed + ending, verb):
            if not is_of_another(changed + ending, verb, dictionary):
                changes.add(change)
    for change in sorted(changes):
        yield verb, f"(V (CHANGE {change}){count})"
    if not changes or dictionary.has(root + ending, verb):
        yield verb, f"(V{count})"


def nominal_entries(word: str, flags: str) -> Iterator[Entry]:
    if "G" in flags:
        if re.search("..[ai]do$|ído$", word):  # llegada and bebida are nouns of their own
            yield word, "(N (GENDER MASC))"
            yield word[:-1] + "a", "(N (GENDER FEM))"
        else:
            yield word, "(N (GENDER MASC) (FEMININE PLUS))"
        yield word, ADJECTIVES.get(word[-1], "(ADJ (FEMININE PLUS))")
        return
    gender = (
        " (GENDER FEM)"
        if FEMININE.search(word)
        else " (GENDER MASC)" * bool(MASCULINE.search(word))
    )
    invariable = " (INVARIABLE PLUS)" * bool(UNSTRESSED_S.search(word))
    yield word, f"(N{gender}{invariable})"
    if ONE_GENDER_ADJECTIVE.search(word):
        yield word, "(ADJ (COMMON PLUS))"


def flagged_entries(dictionary: Dictionary) -> Iterator[Entry]:
    for word, flags in dictionary.words.items():
        if not word.islower():
            yield word, "(PROPN)"
            continue
        if dictionary.is_verb(word):
            yield from verb_entries(word, dictionary)
        if "S" in flags or "G" in flags:
            yield from nominal_entries(word, flags)


def bare_entries(dictionary: Dictionary) -> Iterator[Entry]:
    """A word with no flag to inflect it is mostly a form of another. The rest are listed."""
    spanish = meteor_morph.load(GRAMMAR)
    bare = {
        word
        for word, flags in dictionary.words.items()
        if word.islower() and len(word) > 2 and set(flags) <= DERIVING
    }
    singulars = {word: singulars_of(word, spanish) & dictionary.words.keys() for word in bare}
    have_plurals = set().union(*singulars.values())
    for word in sorted(bare):
        # martes is listed, though a flag of marte gives it too. So it is a word of its own.
        is_twofold = any(analysis.suffixes for analysis in dictionary.whole.analyze(word))
        is_listed = any(
            listed.categorization.label != "PROPN" for listed in spanish.lexicon.get(word).own
        )
        is_form = (
            any(analysis.category != "PROPN" for analysis in spanish.analyze(word))
            or singulars[word]
        )
        if is_listed or (is_form and not is_twofold):
            continue
        if word.endswith("mente"):
            yield word, "(ADV)"
        elif word in have_plurals or not VERB_FORM.search(word):
            yield from nominal_entries(word, "")


def singulars_of(word: str, spanish: meteor_morph.Analyzer) -> set[str]:
    return {
        analysis.stem for analysis in spanish.decompose(word) if analysis.suffixes == ("PL",)
    } - {word}


def write(entries: list[Entry]) -> None:
    """What is listed by hand is not listed again, but gets its count.

    The first edition ranks by these counts. irregular-verbs.lex raises a few again for the tables.
    """
    new = []
    for stem, text in entries:
        own, forms, _ = by_hand().lexicon.get(stem)
        category = re.findall(r"\w+", text)[0]
        if forms and "FEMININE" in text:  # primer is no stem, though it has the flag of one
            continue
        if all(listed.categorization.label != category for listed in (*own, *forms)):
            new.append((stem, text))
        elif count := re.search(r"\(\$COUNT \d+\)", text):
            new.append((stem, f"({category} $AMEND {count[0]})"))
    write_lexicon(FOLDER / "rla-es.lex", HEADING, new)


def feminine_entries(entries: list[Entry]) -> Iterator[Entry]:
    """*profesora* and *cabecera* are lemmas. The cost leaves *sincera* an adjective first."""
    spanish = meteor_morph.load(GRAMMAR)
    for stem, text in entries:
        if text != "(N (GENDER MASC) (FEMININE PLUS))":
            continue
        if NOUN_SUFFIX.search(stem) or by_hand().analyze(stem, "NOUN"):
            for feminine in spanish.inflect(stem, "N;FEM;SG"):
                if not any(own.stem == feminine for own in spanish.analyze(feminine, "NOUN")):
                    yield feminine, "(N (GENDER FEM) ($COST 1))"


def main(path: Path) -> None:
    dictionary = Dictionary(path)
    entries = list(flagged_entries(dictionary))
    write(entries)
    write([*entries, *bare_entries(dictionary)])
    write_lexicon(FOLDER / "rla-es-feminines.lex", HEADING, list(feminine_entries(entries)))


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(Path(sys.argv[1]))

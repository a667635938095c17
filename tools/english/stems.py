"""Stems that WordNet lacks."""

from __future__ import annotations

import re

from spelling import spellings, with_s

from .evidence import COMMON, KNOWN, Evidence

ADJECTIVE = re.compile(r".*(al|ic|ous|ive|[ai]ble|ful|less|ish|y|[ae]nt|ar|ed|ing|like|most|some)")
NOUN = re.compile(r".*(ness|ity|[ts]ion|ism|ment|ship|hood|ogy|[ae]nc[ey])")


def add_irregular_verbs(known: Evidence) -> None:
    """redraw is a verb, since redrew and redrawing are words."""
    for word in (w for w, level in known.levels.items() if level <= KNOWN and w.isalpha()):
        if word.islower() and not known.has(word, "V") and known.level(with_s(word)) <= KNOWN:
            for start, head in known.heads(word):
                forms = known.english.lexicon.get(head).forms
                forms = [f for f in forms if ("FORM", "PART") not in f.categorization.features]
                past = [start + f.spelling for f in forms if f.pointer.suffixes == ("ED",)]
                if past and max(known.level(*past), known.level(*spellings(word, "ing"))) <= KNOWN:
                    known.stems["(V)"].append(word)
                    break


def add_stems(known: Evidence) -> None:
    stems = {stem for stem, _ in known.entries("V", "N", "ADJ", "ADV")}
    made = {with_s(stem) for stem in stems} | {form for _, form, _ in known.listed}
    made |= {stem + end for stem in stems for end in ("s", "es")}
    verbal = {
        form
        for stem, _ in known.entries("V")
        for suffix in ("ed", "ing")
        for form in (*spellings(stem, suffix), stem + suffix)
    }
    common = [w for w, level in known.levels.items() if level <= COMMON and w.isalpha()]
    # Shorter words first, as they are the stems of the longer; but hope before hop.
    for word in sorted(common, key=lambda w: (len(w.removesuffix("e")), -len(w), w)):
        if len(word) < 3 or not word.islower():
            continue
        is_form = any(a.stem.islower() for a in known.english.analyze(word))
        if word not in stems and (is_form or word in made or word in verbal):
            continue
        forms = [[f for f in spellings(word, s) if f not in verbal] for s in ("ed", "ing")]
        verb = all(each and known.level(*each) <= COMMON for each in forms)
        if verb and known.level(with_s(word), word + "es") <= KNOWN and not known.has(word, "V"):
            known.stems["(V)"].append(word)
            verbal.update(*forms)
            made.add(with_s(word))
        noun = known.level(with_s(word)) <= 50 and not known.english.analyze(with_s(word))
        if word in stems and noun and not verb and not known.has(word, "N"):
            known.stems["(N (CMNF CMN))"].append(word)
        if word not in stems and (category := _category(known, word, verb)):
            known.stems[category].append(word)
            made.update(
                (with_s(word), *spellings(word, "er"), *spellings(word, "est"))
                if category == "(ADJ)"
                else (with_s(word),)
            )


def add_acronyms(known: Evidence) -> None:
    """Those with a plural, or commoner than the word: CDs are not candelas, nor AI a sloth."""
    for name in (each for each in known.names if each.isupper() and each.isalpha() and each[1:]):
        if all(entry.stem != name for entry in known.english.lexicon.entries(name.lower())):
            if name + "s" in known.names:
                known.stems["(N (CMNF PROP) (ANIM MINUS) (COUNTED PLUS))"].append(name)
            elif known.abbreviations.get(name, 100) <= 50 and known.level(name.lower()) > 35:
                known.stems["(N (CMNF PROP) (ANIM MINUS))"].append(name)


def _category(known: Evidence, word: str, verb: bool) -> str:
    plural = not verb and known.level(with_s(word)) <= KNOWN
    if plural or known.level(word + "'s") <= KNOWN or NOUN.fullmatch(word):
        return "(N (CMNF CMN))"
    if verb:
        return ""
    graded = known.level(*spellings(word, "est")) <= KNOWN
    if word.endswith("ly") and not graded:
        return "(ADV)"
    return "(ADJ)" if graded or ADJECTIVE.fullmatch(word) else ""

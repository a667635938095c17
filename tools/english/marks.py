"""The marks that english.morph lists at its top."""

from __future__ import annotations

import re

from spelling import DOUBLES, ONE_SYLLABLE, spellings, with_s

from .evidence import COMMON, KNOWN, OBSCURE, Evidence, Form

ABSTRACT = re.compile(r".{3,}(ness|ity|ism|hood|[ae]nce|ology|tude)")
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


def mark_spellings(known: Evidence) -> None:
    for stem, item in known.entries("N", "V", "ADJ", "ADV"):
        label = item.label
        if label == "N":
            marks = _s_marks(known, stem, label)
        elif label == "V":
            marks = _s_marks(known, stem, label) + _doubling(known, stem, label, ("ed", "ing"))
            gerunds = (form + "s" for form in spellings(stem, "ing"))
            marks += ["(GERUND PLUS)"] * (known.level(*gerunds) <= KNOWN)
        elif _graded(known, stem, label):
            marks = _doubling(known, stem, label, ("er", "est"))
        else:
            never = re.search("..(full?|ous|less|ish|ical|ing)$", stem) or item.features
            marks = [] if never else ["(GRADE MINUS)"]
        if marks:
            known.marks[f"({label} $AMEND {' '.join(marks)})"].append(stem)


def mark_names(known: Evidence) -> None:
    """Mexican is not compared; Monday has a plural, but not Aachen; Englishmen, Czechs, Tories."""
    lexicon = known.english.lexicon
    for entry in (entry for stem in lexicon.stems() for entry in lexicon.entries(stem)):
        stem = entry.stem
        for item in () if stem.islower() else entry.categorizations:
            if item.label == "N" and with_s(stem).endswith("ies") and with_s(stem) in known.names:
                known.forms[Form(with_s(stem), "N", stem, "S")] = False
            if item.label in ("ADJ", "ADV"):
                known.marks[f"({item.label} $AMEND (GRADE MINUS))"].append(stem)
            elif item.label == "N" and stem.endswith("man"):
                mark = "(REGULAR MINUS)" if with_s(stem) in known.names else "(ENDING S)"
                known.marks[f"(N $AMEND {mark})"].append(stem)
            elif item.label == "N" and stem.endswith("ch") and stem + "s" in known.names:
                known.marks["(N $AMEND (ENDING S) (REGULAR MINUS))"].append(stem)
            elif ("ANIM", "MINUS") in item.features and {stem + "s", with_s(stem)} & known.names:
                known.marks["(N $AMEND (COUNTED PLUS))"].append(stem)


def _graded(known: Evidence, stem: str, label: str) -> bool:
    forms = known.english.lexicon.get(stem).forms
    if any(item.label == label and pointer.suffixes == ("ER",) for _, item, pointer in forms):
        return True
    superlatives = [f for f in spellings(stem, "est") if not known.english.lexicon.get(f).own]
    if label == "ADJ" and superlatives and known.level(*superlatives) <= 35:
        return True
    return all(known.level(*spellings(stem, suffix)) <= KNOWN for suffix in ("er", "est"))


def _s_marks(known: Evidence, stem: str, label: str) -> list[str]:
    regular, ending = with_s(stem), ""
    for mark, pairs in ENDINGS.items():
        for form in (stem.removesuffix(old) + new for old, new in pairs if stem.endswith(old)):
            # cola is no plural of colon, for it has a plural of its own.
            free = (
                not known.has(stem + "e", label)
                if mark == "OES"
                else known.level(form + "s") > COMMON
            )
            classical = label == "N" and stem.endswith(("um", "us", "a")) and len(stem) > 5
            attested = (
                (mark == "OES" or classical)
                and free
                and known.level(form) <= COMMON + 10 * (mark == "OES")
            )
            cuts = known.heads(stem, 4) if mark == "VES" and known.level(form) <= OBSCURE else ()
            inherited = any(
                (label, form[len(start) :], head) in known.listed for start, head in cuts
            )
            if attested or inherited or (label, form, stem) in known.listed:
                ending = ending or mark
    if re.search("(ch|[^aeiouy]y|man)$", stem) and known.level(stem + "s") <= KNOWN:
        # drys and standbys are nouns. A verb has such a form only in place of the usual one.
        if label == "N" or stem.endswith("man") or known.level(regular) > known.level(stem + "s"):
            ending = ending or "S"
    marks = [f"(ENDING {ending})"] if ending else []
    if stem.endswith("man"):
        return [] if label == "N" and known.has(stem, "V") else marks
    if stem.endswith("sis") and label == "N":
        return [*marks, "(REGULAR MINUS)"]
    if ending:
        missing = known.level(regular) > KNOWN
        if label == "V" and known.has(stem, "N"):  # dos is attested, but as the noun
            missing |= marks[0] not in _s_marks(known, stem, "N")
    else:
        missing = label == "N" and known.level(stem) <= KNOWN and known.level(regular) > OBSCURE
        # The larger lists give every abstract noun a plural, as word games do: oafishnesses.
        missing |= bool(ABSTRACT.fullmatch(stem)) and known.level(stem) <= KNOWN < known.level(
            regular
        )
    return marks + ["(REGULAR MINUS)"] * missing


def _doubling(known: Evidence, stem: str, label: str, suffixes: tuple[str, str]) -> list[str]:
    if not DOUBLES.fullmatch(stem):
        return []
    if ONE_SYLLABLE.fullmatch(stem):  # the rules need no mark, until it heads a compound
        return ["(DOUBLE PLUS)"] * (label == "V")
    doubled = [stem + stem[-1] + suffix for suffix in suffixes]
    twice = known.level(*doubled)
    if any((label, form, stem) in known.listed for form in doubled):
        twice = min(twice, KNOWN)
    elif known.has(stem + stem[-1], label) or known.has(stem + stem[-1] + "e", label):
        return []
    once = max(known.level(stem + suffix) for suffix in suffixes)
    heads = (head for _, head in known.heads(stem) if ONE_SYLLABLE.fullmatch(head))
    if label == "V" and once > min(twice, COMMON) and any(known.level(h) <= 35 for h in heads):
        twice = min(twice, KNOWN)  # crowbarred, like barred
    if twice > OBSCURE or (twice > KNOWN and once <= KNOWN):
        return []
    if once <= KNOWN and not known.has(stem + "e", label):
        return [] if re.search("[^aeiou][aeiou]l$", stem) else ["(DOUBLE BOTH)"]
    return ["(DOUBLE PLUS)"]


def mark_rare(known: Evidence) -> None:
    """A listed stem that is no more than a form of a commoner one: years, teeth, older."""
    lexicon = known.english.lexicon

    def count(stem: str, label: str) -> int:
        return lexicon.counts.get(label, {}).get(stem, 0)

    for word, item in known.entries("N", "ADJ", "ADV"):
        label = item.label
        if dict(item.features).get("USAGE") or (
            label == "N" and known.level(with_s(word)) <= COMMON
        ):
            continue
        for each in known.english.analyze(word, label):
            stem = each.stem
            margin = count(stem, label) - count(word, label) - word.endswith("ics")
            margin -= known.level(stem) > known.level(word)
            if known.level(stem) <= 50 and not word.endswith("ics"):
                margin = 0
            if (
                each.category == label
                and stem != word
                and not each.derived
                and stem.islower()
                and (margin >= 0 or label != "N")
            ):
                pair = "(NUM PL)" if label == "N" else f"(DEGREE {each.features['DEGREE']})"
                known.marks[f"({label} $AMEND {pair} (USAGE RARE))"].append(word)
                break


def mark_rivals(known: Evidence) -> None:
    """Where no counts decide between two stems, the commoner word wins: hose, not hos.

    Of two at one level, the usual spelling wins: junkie, not junky.
    """
    counts, entries = known.english.lexicon.counts, known.entries("N", "V", "ADJ")
    rare = {(stem, item.label) for stem, item in entries if ("USAGE", "RARE") in item.features}

    def rarity(stem: str) -> tuple[int, bool]:
        return known.level(stem), stem not in known.usual

    for word in (w for w, level in known.levels.items() if level <= COMMON and w.isalpha()):
        for label in ("N", "V", "ADJ"):
            found = known.english.analyze(word, label)
            stems = [*dict.fromkeys(a.stem for a in found if a.suffixes and not a.derived)]
            stems = [stem for stem in stems if (stem, label) not in rare]
            if len(stems) > 1 and stems[0].islower() and stems[0] not in counts[label]:
                if rarity(stems[0]) > min(map(rarity, stems[1:])):
                    known.marks[f"({label} $AMEND (USAGE RARE))"].append(stems[0])

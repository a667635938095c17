"""Irregular forms, and which of two forms comes first."""

from __future__ import annotations

import re

from spelling import ONE_SYLLABLE, spellings, with_s

from meteor_morph import Analysis

from .evidence import COMMON, KNOWN, OBSCURE, PREFIXES, Evidence, Form

CELLS = {
    "N": {"NNS": "S"},
    "V": {"VBZ": "S", "VBD": "ED", "VBN": "ED", "VBG": "ING"},
    "ADJ": {"JJR": "ER", "JJS": "EST"},
}


def _reaches(known: Evidence, form: str, stem: str, label: str) -> bool:
    return any(each.stem == stem for each in known.english.analyze(form, label))


def add_irregular_forms(known: Evidence) -> None:
    done = set()
    for stem, _ in known.entries("V"):
        if re.search("[^eoy]e$", stem) and known.level(stem + "ing") <= KNOWN:
            if not _reaches(known, stem + "ing", stem, "V"):
                blocks = known.has(stem[:-1], "V") and stem.endswith("nge")
                known.forms[Form(stem + "ing", "V", stem, "ING")] = blocks
                done.add(("V", stem + "ing", stem))
    for label, pairs in known.exceptions.items():
        pairs = pairs + [
            (stem + suffix, stem)
            for stem, _ in known.entries(label)
            if label == "V" and ONE_SYLLABLE.fullmatch(stem) and not known.has(stem + "e", "V")
            for suffix in ("ed", "ing")
            if known.level(stem + suffix) <= 40
        ]
        pairs += [
            (stem + "zes", stem)
            for stem, _ in known.entries(label)
            if label in ("N", "V") and stem.endswith("z") and ONE_SYLLABLE.fullmatch(stem)
        ]
        for form, stem in pairs:
            new = (label, form, stem) not in done and not _reaches(known, form, stem, label)
            # WordNet has offer from off and caped from cap: a form that is a regular one of
            # another stem, or a word of its own, is no exception.
            if re.search("(ed|ing|er|est)$", form) and not stem.endswith(("ey", "ry", "ll")):
                new &= not known.english.analyze(form, "V" if label == "V" else None)
            rivals = (each.stem for each in known.english.analyze(form, label) if each.suffixes)
            new &= (
                not form.endswith(("s", "men"))
                or form.endswith("zzes")
                or all(known.level(r) > known.level(stem) + 10 for r in rivals)
            )
            if new and known.has(stem, label) and known.level(form) <= KNOWN:
                if affix := _affix(form, label):
                    regular = [with_s(stem)] if affix == "S" else spellings(stem, affix.lower())
                    blocks = affix in ("S", "ED", "ING") and known.level(*regular) > KNOWN
                    blocks &= affix == "S" or form.startswith(stem)
                    known.forms[Form(form, label, stem, affix)] = blocks


def inherit(known: Evidence) -> None:
    """overtake is conjugated like take, if overtook is attested or overtaked is not."""
    lexicon = known.english.lexicon
    for stem, item in known.entries("V", "N"):
        label, clear = item.label, dict(known.heads(stem))
        if any(form.categorization.label == label for form in lexicon.get(stem).forms):
            continue
        for start, head in ((stem[:at], stem[at:]) for at in range(2, len(stem) - 1)):
            forms = [f for f in lexicon.get(head).forms if f.categorization.label == label]
            forms = [f for f in forms if f.pointer.suffixes]
            changed = [start + f.spelling for f in forms if f.spelling != head]
            regular = known.level(*(spellings(stem, "ed") if label == "V" else [with_s(stem)]))
            alone = regular > KNOWN
            blocks = any(f.pointer.blocks for f in forms)
            sure = alone and blocks and start in clear and (label == "V" or len(head) > 3)
            # A verb that is made from a noun is regular: grandstanded. But upset stays upset.
            sure &= start in PREFIXES or not (changed and label == "V" and known.has(stem, "N"))
            attested = any(
                (known.level(f) <= KNOWN and (alone or (label, f, stem) in known.listed))
                or (
                    known.level(f) <= COMMON
                    and blocks
                    and start in clear
                    and not lexicon.get(f).own
                )
                for f in changed
            )
            usual = not changed or (start not in PREFIXES and known.level(*changed) <= regular)
            if sure or attested or (forms and head == "cast" and start in clear):
                for spelling, item, pointer in forms:
                    if known.level(start + spelling) <= OBSCURE or (sure and pointer.blocks):
                        pairs = "".join(f"({name} {value}) " for name, value in item.features)
                        form = Form(start + spelling, label, stem, pointer.suffixes[0], pairs)
                        known.forms[form] = alone
                        if (item.cost < 0 and alone) or (blocks and not alone and usual):
                            known.preferred.add(form)
                break


def rank_variants(known: Evidence) -> None:
    """The commoner spelling comes first: heroes before heros, fungi before funguses.

    The level of a form that is also another word, as dove and opera are, is no evidence.
    """
    english = known.english

    def rarity(word: str) -> tuple[int, bool]:
        return known.level(word) + 25 * (word not in known.usual), word not in known.usual

    for stem, item in known.entries(*CELLS):
        listed = english.lexicon.get(stem).forms
        if not (listed or {"ENDING", "DOUBLE"} & dict(item.features).keys()):
            continue
        for tag, affix in CELLS[item.label].items():
            first, *others = english.inflect(stem, tag) or [""]
            others = [w for w in others if not any(_is_rival(a, stem) for a in english.analyze(w))]
            best = min(others, key=rarity, default=first)
            if rarity(best) < rarity(first):
                ours = [f for f in known.forms if f[:4] == (best, item.label, stem, affix)]
                if not any(
                    f.spelling == best and f.categorization.label == item.label for f in listed
                ):
                    ours = [Form(best, item.label, stem, affix)]
                    known.forms[ours[0]] = False
                known.preferred.update(ours)


def _is_rival(analysis: Analysis, stem: str) -> bool:
    """The plural fungi and the adjective focused are listed, but only as these very forms."""
    if analysis.word == stem or (analysis.suffixes and analysis.stem != stem):
        return True
    is_form = analysis.word.endswith(("ed", "ing")) or analysis.features.get("NUM") == "PL"
    return analysis.stem == analysis.word and not is_form


def _affix(form: str, label: str) -> str:
    if label in ("ADJ", "ADV"):
        return "ER" if form.endswith("er") else "EST" if form.endswith("est") else ""
    return "S" if label == "N" or form.endswith("es") else "ING" if form.endswith("ing") else "ED"

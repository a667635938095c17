"""What stands under a piece of a word.

A row of a table may say its gloss. Otherwise an affix that is named for its meaning, such as (ABL),
is glossed by its name. One that is named for its letters, such as (ED), is glossed by the features
that MC gives for it, as UniMorph tags if the rule set has them, in the spelling of Leipzig's list.

A row or a column of a paradigm is labelled from the same sources, one feature at a time.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence

from ..model.categories import Categorization, Features
from ..model.facts import NO_FACTS
from ..model.grammar.parts import Cell, Slot, Table
from ..model.results import Analysis
from ..model.rules import CombinationRule, Rule
from ..model.ruleset import Description, RuleSet
from ..model.unimorph import PARTS_OF_SPEECH, read_bundle

MEANING = "GLOSS"
"""The kind of ``$NOTE`` that gives a stem's meaning."""
_IN_LEIPZIG = {"MASC": "M", "FEM": "F", "NEUT": "N", "NFIN": "INF", "PSS": "POSS", "RFLX": "REFL"}
"""The UniMorph tags that Leipzig's list spells otherwise."""
_LEIPZIG = """
    1 2 3 A ABL ABS ACC ADJ ADV AGR ALL ANTIP APPL ART AUX BEN CAUS CLF COM COMP COMPL COND COP CVB
    DAT DECL DEF DEM DET DIST DISTR DU DUR ERG EXCL F FOC FUT GEN IMP INCL IND INDF INF INS INTR
    IPFV IRR LOC M N NEG NMLZ NOM OBJ OBL P PASS PFV PL POSS PRED PRF PRS PROG PROH PROX PST PTCP
    PURP Q QUOT RECP REFL REL RES S SBJ SBJV SG TOP TR VOC
"""
_STANDARD = frozenset(_LEIPZIG.split())
_PERSON = re.compile(r"P?([123])(SG|DU|PL)?")
_PERSON_AND_NUMBER = ("1", "2", "3", "SG", "DU", "PL")
_FLAT_POSSESSOR = re.compile(r"PSS([123])([SDP]?)")

_Affix = tuple[Table, Slot, str]


def stem_label(analysis: Analysis) -> str:
    meanings = (note[1:] for note in analysis.notes if note[0] == MEANING and note[1:])
    return ".".join(" ".join(next(meanings, [analysis.stem])).split())


def affix_labels(analysis: Analysis, path: Sequence[Rule], ruleset: Description) -> dict[str, str]:
    """``path`` has the rules that made the analysis."""
    labels = {name: name for name in analysis.prefixes + analysis.suffixes}
    if not isinstance(ruleset, RuleSet):
        return labels
    for rule in path:
        if not isinstance(rule, CombinationRule):
            continue
        if isinstance(rule.origin, Cell) and rule.origin.meaning.gloss:
            labels |= dict.fromkeys(rule.names, rule.origin.meaning.gloss)
            continue
        if rule.derives:
            continue
        features = _given(rule, analysis)
        meaning = list(_tags(features, analysis, ruleset)) or list(_values(features, ruleset))
        label = joined(dict.fromkeys(_IN_LEIPZIG.get(tag, tag) for tag in meaning))
        accounted = rule.names if rule.next_only or rule.closing else rule.names[-1:]
        for name in labels.keys() & accounted:
            if label and _is_named_for_its_letters(name, ruleset):
                labels[name] = label
    return labels


def joined(labels: Iterable[str]) -> str:
    """PST, 1 and SG are ``PST.1SG``."""
    return re.sub(r"\b([123])\.(?=SG|DU|PL)", r"\1", ".".join(labels))


def feature_label(name: str, value: str, forms: Sequence[Analysis], ruleset: Description) -> str:
    """For a feature that these forms of one category have: (POSS P3PL) is ``3PL.POSS``.

    The gloss of its rows comes first. Then the value or its UniMorph tags, whichever Leipzig's list
    has. Otherwise the value stays as it is written.
    """
    if value in ("MINUS", "-"):
        return f"NON-{name}"
    written = name if value in ("PLUS", "+") else value
    parts = _parts(_IN_LEIPZIG.get(written, written))
    if person := _PERSON.fullmatch(written):
        role = [name] if name in ("POSS", "SBJ", "OBJ") else []
        parts = [*filter(None, person.groups()), *role]
    if not isinstance(ruleset, RuleSet):
        return joined(parts)
    rows = _rows_giving((name, value), forms[0].category, ruleset)
    if gloss := _gloss_of_rows(rows, ruleset):
        return joined(gloss)
    if _STANDARD.issuperset(parts) and not person:
        return joined(parts)
    records = [table.record(slot, affix) for table, slot, affix in rows]
    tags = _shared_tags(((name, value), *records[:1]), forms, ruleset)
    if person and _agreement(tags) != _agreement(parts):  # its tags may add a role, but no number
        return joined(parts)
    return joined(tags if tags and _STANDARD.issuperset(tags) else parts)


def _agreement(parts: Iterable[str]) -> list[str]:
    return [part for part in parts if part in _PERSON_AND_NUMBER]


def _parts(label: str) -> list[str]:
    """``3SG.DAT`` has 3, SG and DAT."""
    return re.sub(r"(?<![^.])([123])(?=(SG|DU|PL)\b)", r"\1.", label).split(".")


def _shared(labels: Sequence[Sequence[str]]) -> list[str]:
    """The parts that all have: of ``3SG.F.ACC`` and ``3SG.M.ACC``, all but the gender."""
    return [part for part in labels[0] if all(part in label for label in labels)] if labels else []


def _rows_giving(pair: tuple[str, str], category: str, ruleset: RuleSet) -> list[_Affix]:
    """The rows that say what a pair is called. Of (GEN.SG) and (GEN.PL), neither does.

    One must give nothing else. If it has no note, the others show which part of its name is meant.
    """
    table = ruleset.grammar.table_of(category)
    if table is None:
        return []
    alone = []
    with_others = []
    for slot in table.slots:
        for affix, cell in slot.cells.items():
            features = cell.meaning.features
            shown = [(name, value) for name, value in features if name not in ruleset.hidden]
            if shown == [pair]:
                alone.append((table, slot, affix))
            elif pair in shown:
                with_others.append((table, slot, affix))
    if all(slot.cells[affix].meaning.gloss for _, slot, affix in alone):
        return alone
    return alone + with_others


def _gloss_of_rows(rows: Sequence[_Affix], ruleset: RuleSet) -> list[str]:
    """What their notes share. A name counts too, if it is after Leipzig's list, as CVB.WHEN is."""
    glosses = []
    is_noted = False
    for _, slot, affix in rows:
        if note := slot.cells[affix].meaning.gloss:
            glosses.append(_parts(note))
            is_noted = True
        elif not _is_named_for_its_letters(affix, ruleset):
            glosses.append(_parts(affix))
    gloss = _shared(glosses)
    telling = (part for part in gloss if len(part) > 1)  # a row named P need be no patient
    return gloss if is_noted or not _STANDARD.isdisjoint(telling) else []


def _shared_tags(features: Features, forms: Sequence[Analysis], ruleset: RuleSet) -> list[str]:
    """Those that the features bring in every form. A person stands before its role."""
    one_of_each = {form.unimorph: form for form in forms}.values()
    brought = [list(_tags(features, form, ruleset)) for form in one_of_each]
    tags = []
    for tag in _shared(list(filter(None, brought))):
        if possessor := _FLAT_POSSESSOR.fullmatch(tag):
            number = {"S": ["SG"], "D": ["DU"], "P": ["PL"], "": []}[possessor[2]]
            tags += [possessor[1], *number, "POSS"]
        else:
            tags.append(_IN_LEIPZIG.get(tag, tag))
    return sorted(dict.fromkeys(tags), key=lambda tag: tag not in _PERSON_AND_NUMBER)


def _given(rule: CombinationRule, analysis: Analysis) -> Features:
    """Those of the rule's result that is most like the analysis."""

    def likeness(result: Categorization) -> tuple[bool, int]:
        shared = sum(analysis.features.get(name) == value for name, value in result.features)
        return result.label == analysis.category, shared

    return max(rule.results, key=likeness).features if rule.results else ()


def _tags(features: Features, analysis: Analysis, ruleset: RuleSet) -> Iterator[str]:
    """The tags of the word's UniMorph bundle that these features bring."""
    bundle = set(read_bundle(analysis.unimorph)) if analysis.unimorph else set()
    names = {name for name, _ in features}
    for rule in ruleset.unimorph:
        asked = [test for test in rule.test.conditions if test.feature in names]
        is_brought = any(not test.negated for test in asked)
        holds = all(test.holds(features, NO_FACTS) for test in asked)
        if is_brought and holds and bundle.issuperset(rule.paths):
            for *above, tag in rule.paths:
                is_subject = tag == "NOM" and not above and len(rule.paths) > 1
                is_category = tag in PARTS_OF_SPEECH and not tag.startswith("V.")
                if not (is_subject or is_category or tag.startswith("LGSPEC")):
                    yield tag.removeprefix("V.")


def _values(features: Features, ruleset: RuleSet) -> Iterator[str]:
    for name, value in features:
        if name not in ruleset.hidden and value != "MINUS":
            yield name if value == "PLUS" else value


def _is_named_for_its_letters(name: str, ruleset: RuleSet) -> bool:
    if name in ruleset.spellings:
        return True
    key = ruleset.alphabet.fold(name)
    making = (rule for rule in ruleset.an if any(affix.name == name for affix in rule.affixes))
    return any(key in rule.letters_sought for rule in making)

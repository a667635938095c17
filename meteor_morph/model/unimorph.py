"""Feature bundles in the UniMorph schema, and their counterparts in Universal Dependencies.

A bundle is a set of paths: ``N;ACC(PL)`` has ``(N,)``, ``(ACC,)`` and ``(ACC, PL)``.
"""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable
from functools import lru_cache
from unicodedata import normalize

from ..base.errors import error
from ..base.limits import NESTING, REMEMBERED

Path = tuple[str, ...]

PARTS_OF_SPEECH = {
    **{tag: tag for tag in ("PROPN", "ADJ", "ADV", "DET", "AUX", "ADP", "NUM", "PART", "INTJ")},
    **dict.fromkeys(("V", "V.PTCP", "V.CVB", "V.MSDR"), "VERB"),
    **{"N": "NOUN", "CLF": "NOUN", "PRO": "PRON", "ART": "DET", "CONJ": "CCONJ", "COMP": "SCONJ"},
}
"""The parts of speech of the UniMorph schema, as those of Universal Dependencies."""
INHERENT = {("MASC",), ("FEM",), ("NEUT",), ("ANIM",), ("INAN",)}
"""What a noun has in every cell, so that tables often leave it out."""
_FURTHER_CASES = (
    "PRIV=Abe BEN=Ben PRP=Cau COMPV=Cmp EQTV=Equ TERM=Ter IN+ESS=Ine IN+ALL=Ill IN+ABL=Ela "
    "ON+ESS=Sup ON+ALL=Sub ON+ABL=Del AT+ESS=Ade ALL=All AT+ALL=All AT+ABL=Abl"
)
FURTHER_CASES = frozenset(re.findall(r"(\S+)=", _FURTHER_CASES))
"""These say nothing in a transducer's tags, where BEN or PRP is as likely to mark a verb."""
_FEATURES = {
    "Number": "SG=Sing PL=Plur DU=Dual",
    "Person": "1=1 2=2 3=3",
    "Gender": "MASC=Masc FEM=Fem NEUT=Neut",
    "Case": f"{_FURTHER_CASES} NOM=Nom ACC=Acc GEN=Gen DAT=Dat LOC=Loc ABL=Abl INS=Ins VOC=Voc "
    "ERG=Erg ABS=Abs ESS=Ess COM=Com PRT=Par TRANS=Tra",
    "Tense": "PRS=Pres PST=Past FUT=Fut",
    "Aspect": "IPFV=Imp PFV=Perf PROG=Prog HAB=Hab",
    "Mood": "IND=Ind SBJV=Sub IMP=Imp COND=Cnd OPT=Opt",
    "Voice": "ACT=Act PASS=Pass MID=Mid",
    "Polarity": "POS=Pos NEG=Neg",
    "Degree": "CMPR=Cmp SPRL=Sup",
    "Definite": "DEF=Def INDF=Ind",
    "Animacy": "ANIM=Anim INAN=Inan",
    "VerbForm": "FIN=Fin NFIN=Inf V.PTCP=Part V.CVB=Conv V.MSDR=Vnoun",
}
UNIVERSAL_FEATURES = {
    tag: (feature, value)
    for feature, pairs in _FEATURES.items()
    for tag, value in re.findall(r"(\S+)=(\S+)", pairs)
}
_LAYERS = {"NOM": "", "ACC": "[obj]", "PRIM": "[obj]"}
"""The subject has none. An argument that is not listed has that of its case, as in ``[dat]``."""
_CASES = {*_LAYERS} | {tag for tag, (name, _) in UNIVERSAL_FEATURES.items() if name == "Case"}
_TAGS_ALONE = PARTS_OF_SPEECH.keys() - UNIVERSAL_FEATURES.keys()
"""The parts of speech that give no feature."""
_VERB_FORMS = ("PTCP", "CVB", "MSDR")
_ARGUMENT_CASES = {"NO": "NOM", "AC": "ACC", "AB": "ABS", "ER": "ERG", "DA": "DAT", "BE": "BEN"}
_ARGUMENT = re.compile(r"ARG(?P<case>NO|AC|AB|ER|DA|BE)(?P<person>[123])(?P<number>[SP])")
"""How the older schema says whom a verb agrees with."""
_POSSESSOR = re.compile(r"PSS(?P<person>[123])(?P<number>[SP])")
_AGREEMENT = ("Person", "Number", "Gender")
_SHORTEST_NAME = 3


@lru_cache(REMEMBERED)
def read_bundle(text: str) -> tuple[Path, ...]:
    paths: dict[Path, None] = {}
    above: Path = ()
    last: Path = ()
    for token in re.findall(r"[()]|[^\s;,|()]+", normalize("NFKC", text).upper()):
        if token not in ("(", ")"):
            last = (*above, token)
            paths[last] = None
        elif token == "(" and len(above) < len(last) <= NESTING:
            above = last
        elif token == ")" and above:
            above = above[:-1]
            last = ()
        else:
            break
    else:
        if paths and not above:
            return tuple(paths)
    raise error(f"{text!r} is not a bundle of UniMorph features", hint="as in N;ACC(PL)")


def show_bundle(paths: Iterable[Path]) -> str:
    below: dict[Path, list[Path]] = {}
    for path in dict.fromkeys(paths):
        below.setdefault(path[:-1], []).append(path)

    def shown(above: Path) -> str:
        parts = []
        separator = "," if above else ";"
        for path in below[above]:
            if path in below:
                parts.append(f"{path[-1]}({shown(path)})")
                separator = ";"
            else:
                parts.append(path[-1])
        return separator.join(parts)

    return shown(()) if () in below else ""


def canonical(paths: Iterable[Path]) -> tuple[Path, ...]:
    """One spelling for what tables write in several ways.

    ``V;PTCP`` and ``V.PTCP`` become ``V;V.PTCP``, and ``ARGAC3P`` becomes ``ACC(3,PL)``.
    """
    spelt: list[Path] = []
    for path in paths:
        verb_form = path[0].removeprefix("V.")
        if verb_form in _VERB_FORMS:
            spelt += [("V",), (f"V.{verb_form}", *path[1:])]
        elif argument := _ARGUMENT.fullmatch(path[0]):
            case = _ARGUMENT_CASES[argument["case"]]
            number = "SG" if argument["number"] == "S" else "PL"
            spelt += [(case,), (case, argument["person"]), (case, number)]
        else:
            spelt.append(path)
    return tuple(dict.fromkeys(spelt))


def is_nested(paths: Iterable[Path]) -> bool:
    return any(len(path) > 1 for path in paths)


def flat(paths: Collection[Path]) -> list[str]:
    """As the older schema has them, which writes PSS(1,SG) as PSS1S and may leave out NOM."""
    possessor = sorted(path[-1][0] for path in paths if "PSS" in path[:-1])
    names = [path[-1] for path in paths if "PSS" not in path and path[-1] != "NOM"]
    if possessor:
        names.append("PSS" + "".join(possessor))
    return sorted(names)


def part_of_speech(text: str) -> str:
    """That of Universal Dependencies, or nothing if the text is no bundle."""
    tags = (PARTS_OF_SPEECH.get(tag.strip()) for tag in re.split(r"[;|]", text.upper()))
    return next(filter(None, tags), "")


def as_universal(paths: tuple[Path, ...]) -> tuple[dict[str, str], list[str]]:
    """The features of Universal Dependencies, and the parts of the bundle that have none.

    ``V;NOM(1,SG);ACC(3,PL)`` gives Person=1, Number=Sing, Person[obj]=3 and Number[obj]=Plur.
    """
    paths = canonical(paths)
    layers = _layers(paths)
    is_verb = part_of_speech(show_bundle(paths)) in ("VERB", "AUX")
    features: dict[str, str] = {}
    unknown = []
    for *above, last in paths:
        if last in layers or last in ("PSS", *_TAGS_ALONE) or (is_verb and last == "NOM"):
            continue
        if possessor := _POSSESSOR.fullmatch(last):
            features["Person[psor]"] = possessor["person"]
            features["Number[psor]"] = "Sing" if possessor["number"] == "S" else "Plur"
        elif last in UNIVERSAL_FEATURES:
            name, value = UNIVERSAL_FEATURES[last]
            layer = "[psor]" if "PSS" in above else layers.get("".join(above[:1]), "")
            if name in _AGREEMENT and features.get(name + layer, value) != value:
                unknown.append(last)  # with no brackets, the first person is the subject's
            else:
                features[name + layer] = value
        else:
            unknown.append(last)
    return features, unknown


@lru_cache(REMEMBERED)
def universal_pair(pair: tuple[str, str]) -> tuple[str, str] | None:
    """``(TNS PST)`` and ``(TENSE PAST)`` are both Tense=Past, but ``(OBJ PL)`` is no Number."""
    feature, value = pair
    for tag, (name, universal) in UNIVERSAL_FEATURES.items():
        if value in (tag, universal.upper()) and len(feature) >= _SHORTEST_NAME:
            if re.match(".*".join(map(re.escape, feature)), name.upper()):
                return name, universal
    return None


def _layers(paths: tuple[Path, ...]) -> dict[str, str]:
    """The cases that stand for an argument of a verb, each with the layer of its features.

    A participle's own case, as in ``V.PTCP;ACC(PL)``, has no person, and is no argument.
    """
    if not {("V",), ("AUX",)}.intersection(paths):
        return {}
    is_finite = not any(path[0].startswith("V.") for path in paths)
    layers = {}
    for case, *inside in paths:
        has_person = bool(inside) and inside[-1].isdigit() and "PSS" not in (case, *inside)
        if has_person or (inside and is_finite and case in _CASES):
            layers[case] = _LAYERS.get(case, f"[{case.lower()}]")
    return layers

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
_FEATURES = {
    "Number": "SG=Sing PL=Plur DU=Dual",
    "Person": "1=1 2=2 3=3",
    "Gender": "MASC=Masc FEM=Fem NEUT=Neut",
    "Case": "NOM=Nom ACC=Acc GEN=Gen DAT=Dat LOC=Loc ABL=Abl INS=Ins VOC=Voc ERG=Erg ABS=Abs "
    "ESS=Ess COM=Com PRT=Par TRANS=Tra",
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
_UNIVERSAL = {
    pair.partition("=")[0]: (name, pair.partition("=")[2])
    for name, pairs in _FEATURES.items()
    for pair in pairs.split()
}


@lru_cache(REMEMBERED)
def read_bundle(text: str) -> tuple[Path, ...]:
    paths: dict[Path, None] = {}
    above: Path = ()
    last: Path = ()
    for token in re.findall(r"[()]|[^\s;,|()]+", normalize("NFKC", text).upper()):
        if token not in "()":
            paths[last := (*above, token)] = None
        elif token == "(" and len(above) < len(last) <= NESTING:
            above = last
        elif token == ")" and above:
            above, last = above[:-1], ()
        else:
            break
    else:
        if paths and not above:
            return tuple(paths)
    raise error(f"{text!r} is not a bundle of UniMorph features", hint="as in N;ACC(PL)")


def show_bundle(paths: Iterable[Path], above: Path = ()) -> str:
    listed = list(dict.fromkeys(paths))
    own = [path for path in listed if path[:-1] == above]
    inner = [show_bundle(listed, path) for path in own]
    parts = (path[-1] + f"({more})" * bool(more) for path, more in zip(own, inner, strict=True))
    return ("," if above and not any(inner) else ";").join(parts)


def flat(paths: Collection[Path]) -> list[str]:
    """As the older schema has them, which writes PSS(1,SG) as PSS1S and may leave out NOM."""
    possessor = sorted(path[-1][0] for path in paths if "PSS" in path[:-1])
    names = [path[-1] for path in paths if "PSS" not in path and path[-1] != "NOM"]
    return sorted(names + ["PSS" + "".join(possessor)] * bool(possessor))


def part_of_speech(text: str) -> str:
    """That of Universal Dependencies, or nothing if the text is no bundle."""
    tags = (PARTS_OF_SPEECH.get(tag.strip()) for tag in re.split(r"[;|]", text.upper()))
    return next(filter(None, tags), "")


def as_universal(paths: tuple[Path, ...]) -> tuple[dict[str, str], list[str]]:
    """The features of Universal Dependencies, and the parts of the bundle that have none."""
    features: dict[str, str] = {}
    unknown = []
    is_verb = part_of_speech(show_bundle(paths)) in ("VERB", "AUX")
    for *above, last in paths:
        if possessor := re.fullmatch(r"PSS([123])([SP])", last):
            number = "Sing" if possessor[2] == "S" else "Plur"
            features |= {"Person[psor]": possessor[1], "Number[psor]": number}
        elif last in _UNIVERSAL and not (is_verb and last == "NOM"):
            name, value = _UNIVERSAL[last]
            features[name + "[psor]" * ("PSS" in above)] = value
        elif last not in (*PARTS_OF_SPEECH, "PSS", "NOM"):
            unknown.append(last)
    return features, unknown

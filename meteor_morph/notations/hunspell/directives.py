"""The directives of an ``.aff`` file, by their shape, and what those that name a flag mean."""

from __future__ import annotations

SIDES = ("PFX", "SFX")
FLAG_DIRECTIVES = {
    "CIRCUMFIX": "an affix with it needs one with it on the other side",
    "COMPOUNDBEGIN": "may be the first part of a compound",
    "COMPOUNDEND": "may be the last part of a compound",
    "COMPOUNDFLAG": "may be any part of a compound",
    "COMPOUNDFORBIDFLAG": "keeps a form out of compounds",
    "COMPOUNDMIDDLE": "may be a middle part of a compound",
    "COMPOUNDPERMITFLAG": "an affix with it may stand inside a compound",
    "COMPOUNDROOT": "is a compound itself, and counts as two parts",
    "FORBIDDENWORD": "is refused, however else it could be made",
    "FORCEUCASE": "a compound that ends in it needs a capital",
    "KEEPCASE": "must have just these capitals",
    "LEMMA_PRESENT": "has its lemma in its morphological fields",
    "NEEDAFFIX": "is no word without a further affix",
    "NONGRAMSUGGEST": "is not suggested for a far misspelling",
    "NOSUGGEST": "is accepted, but never suggested",
    "ONLYINCOMPOUND": "is no word outside a compound",
    "SUBSTANDARD": "is accepted, but left out of the forms that Hunspell generates",
    "WARN": "is rare, and refused under FORBIDWARN",
}
OLD_NAMES = {"PSEUDOROOT": "NEEDAFFIX"}
NUMBERS = ("COMPOUNDMIN", "COMPOUNDWORDMAX", "MAXCPDSUGS", "MAXDIFF", "MAXNGRAMSUGS")
STRINGS = ("IGNORE", "KEY", "LANG", "SET", "SYLLABLENUM", "TRY", "WORDCHARS")
SWITCHES = (
    *("CHECKCOMPOUNDCASE", "CHECKCOMPOUNDDUP", "CHECKCOMPOUNDREP", "CHECKCOMPOUNDTRIPLE"),
    *("CHECKNUM", "CHECKSHARPS", "COMPLEXPREFIXES", "COMPOUNDMORESUFFIXES", "FORBIDWARN"),
    *("FULLSTRIP", "NOSPLITSUGS", "ONLYMAXDIFF", "SIMPLIFIEDTRIPLE", "SUGSWITHDOTS"),
)
TABLES = {
    "AF": 1,
    "AM": 1,
    "BREAK": 1,
    "CHECKCOMPOUNDPATTERN": 0,
    "COMPOUNDRULE": 1,
    "ICONV": 2,
    "MAP": 1,
    "OCONV": 2,
    "PHONE": 2,
    "REP": 2,
}
"""With the fewest fields that a row has after the name."""
EARLY = ("AF", "AM", "FLAG", "REP")
"""Hunspell reads these in a pass of their own, before all else."""
DESCRIPTIONS = ("HOME", "NAME", "VERSION")
KNOWN = frozenset(
    (
        *SIDES,
        *FLAG_DIRECTIVES,
        *OLD_NAMES,
        *NUMBERS,
        *STRINGS,
        *SWITCHES,
        *TABLES,
        *DESCRIPTIONS,
        "COMPOUNDSYLLABLE",
        "FLAG",
    )
)
_WHOLE_WORDS = ("AF", "AM", "FLAG", *DESCRIPTIONS)


def directive_of(field: str) -> str:
    """Hunspell looks only at how a line begins, so ``KEYBOARD`` is ``KEY``. Empty if unknown."""
    if field in KNOWN:
        return field
    names = (name for name in KNOWN if field.startswith(name) and name not in _WHOLE_WORDS)
    return next(names, "")


def title_of(fields: list[str]) -> str:
    """What the lines of one table, or of one option, begin with: ``SFX S``, or ``REP``."""
    is_affix = bool(fields) and fields[0] in SIDES
    return " ".join(fields[: 2 if is_affix else 1])

"""The cuts of a word that no analysis rules have made, as of two-level rules and transducers.

The word is laid beside the plain spellings of its morphemes. *boxes* is *box* and *s*, and the *e*
that neither has goes to the suffix.
"""

from __future__ import annotations

from difflib import SequenceMatcher

from ..model.results import Analysis
from ..model.ruleset import Description
from .cuts import Cut, Exponent


def cut(key: str, analysis: Analysis, ruleset: Description) -> Cut:
    fold = ruleset.alphabet.fold
    prefixes = [Exponent([name]) for name in analysis.prefixes]
    suffixes = [Exponent([name]) for name in analysis.suffixes]
    spelt = ""
    owners: list[Exponent | None] = []
    for exponent in (*prefixes, None, *suffixes):
        name = exponent.names[0] if exponent else ""
        letters = fold(ruleset.spellings.get(name, name) if exponent else analysis.stem)
        spelt += letters
        owners += [exponent] * len(letters)

    matched: dict[int, Exponent | None] = {}
    for start, other, size in SequenceMatcher(None, key, spelt, False).get_matching_blocks():
        matched |= {start + step: owners[other + step] for step in range(size)}
    of_stem = [place for place, owner in matched.items() if owner is None]
    if not of_stem:
        return Cut([], [Exponent(list(analysis.prefixes + analysis.suffixes))])
    before = range(min(of_stem) - 1, -1, -1)
    after = range(max(of_stem) + 1, len(key))
    return Cut(_side(prefixes[::-1], before, matched)[::-1], _side(suffixes, after, matched))


def _side(
    outward: list[Exponent], places: range, matched: dict[int, Exponent | None]
) -> list[Exponent]:
    """If some affix is not spelt as it is named, such as a tag, they all share one piece."""
    found = [owner for place in places if (owner := matched.get(place))]
    if any(exponent not in found for exponent in outward):
        names = [name for exponent in outward for name in exponent.names]
        return [Exponent(names[:: places.step], sorted(places))]
    owner = outward[-1] if outward else None
    for place in reversed(places):
        owner = matched.get(place, owner)
        if owner:
            owner.places.append(place)
    return outward

"""The pieces of a word with their glosses, by the Leipzig Glossing Rules.

*kitaplarımız* is ``kitap-lar-ımız`` over ``kitap-PL-P1PL``. What has no letters of its own joins
the gloss before it: *went* is ``go.PST``. A change inside the stem has a backslash, so *Väter* is
``Vater\\PL``.
"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import groupby
from unicodedata import combining

from ..model.engine import Engine
from ..model.results import Analysis
from ..model.rules import Rule
from ..model.ruleset import Description
from ..morph.engine import MorphEngine
from ..morph.spellings import spellings
from . import alignment, replay
from .cuts import Cut, Exponent
from .labels import affix_labels, stem_label

Morphs = tuple[tuple[str, str], ...]


def morphs_of(word: str, analysis: Analysis, engine: Engine, ruleset: Description) -> Morphs:
    key, typed = ruleset.alphabet.letters_of(word)
    if not key:
        return ((word, stem_label(analysis)),)
    cut, path = _replayed(key, analysis, engine)
    prefixes, suffixes = cut or alignment.cut(key, analysis, ruleset)
    labels = affix_labels(analysis, path, ruleset)

    stem = Exponent()
    built_in = _built_in(analysis, prefixes, suffixes) if cut else []
    glosses = {stem: ".".join([stem_label(analysis), *map(labels.__getitem__, built_in)])}
    owners = [stem] * len(key)
    for outward in (prefixes[::-1], suffixes):
        inner = stem
        for exponent in outward:
            gloss = ".".join(labels.get(name, name) for name in exponent.names)
            letters = "".join(typed[place] for place in exponent.places)
            is_a_mark = bool(exponent.places) and all(map(combining, letters))
            if exponent.changes_stem or is_a_mark:
                glosses[stem] += f"\\{gloss}"
            elif not exponent.places or len(exponent.places) >= owners.count(stem):
                glosses[inner] += f".{gloss}"
            else:
                inner = exponent
                glosses[exponent] = gloss
                for place in exponent.places:
                    owners[place] = exponent
    _close_gaps(owners, stem, [glosses.keys() & side for side in (prefixes, suffixes)])
    pieces = groupby(zip(owners, typed, strict=True), lambda pair: pair[0])
    return tuple(("".join(letter for _, letter in own), glosses[owner]) for owner, own in pieces)


def _replayed(key: str, analysis: Analysis, engine: Engine) -> tuple[Cut | None, Sequence[Rule]]:
    """The cuts that the analysis rules made, and the rules that followed them."""
    if not isinstance(engine, MorphEngine):
        return None, ()
    for candidate in engine.pipeline.run(analysis.word, analysis.category, analysis.guess):
        if engine.showing.analysis(candidate.analysis) == analysis:
            keys = (own for own, _ in spellings(analysis.word, engine.lexicon))
            alike = (own for own in keys if len(own) == len(key))
            cuts = (replay.cut(own, candidate.tentative, engine.ruleset.an) for own in alike)
            return next(filter(None, cuts), None), candidate.rules
    return None, ()


def _built_in(analysis: Analysis, prefixes: list[Exponent], suffixes: list[Exponent]) -> list[str]:
    """The affixes that an irregular form stands for. They are the innermost."""
    cut_before = sum(len(exponent.names) for exponent in prefixes)
    cut_after = sum(len(exponent.names) for exponent in suffixes)
    inner_suffixes = analysis.suffixes[: len(analysis.suffixes) - cut_after]
    return [*analysis.prefixes[cut_before:], *inner_suffixes]


def _close_gaps(owners: list[Exponent], stem: Exponent, sides: list[set[Exponent]]) -> None:
    """A letter between two affixes of one side, which a rule has dropped, goes to the first."""
    for side in sides:
        places = [place for place, owner in enumerate(owners) if owner in side]
        for place in range(min(places, default=0), max(places, default=0)):
            if owners[place] is stem and not _is_split(owners, stem, places):
                owners[place] = owners[place - 1]


def _is_split(owners: list[Exponent], stem: Exponent, places: list[int]) -> bool:
    """Does the stem go on at both sides of these places, or only between them, as by an infix?"""
    before = stem in owners[: places[0]]
    after = stem in owners[places[-1] :]
    return before == after

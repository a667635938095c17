"""The pieces of a word with their glosses, by the Leipzig Glossing Rules.

*dándomelo* is ``d-ándo=me=lo`` over ``dar-CVB=1SG=3SG.M.ACC``. What has no letters of its own joins
a neighbour: *went* is ``go.PST``. A change inside the stem has a backslash: ``Vater\\PL``.
"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import groupby
from typing import Literal, NamedTuple
from unicodedata import combining

from ..base.text import case_of
from ..model.engine import Engine
from ..model.results import Analysis
from ..model.rules import Rule
from ..model.ruleset import Description, RuleSet
from ..morph.engine import MorphEngine
from ..morph.spellings import spellings
from . import alignment, replay
from .cuts import Cut, Exponent
from .labels import affix_labels, stem_label

Morphs = tuple[tuple[str, str], ...]
Kind = Literal["stem", "affix", "clitic", "infix", "copy"]


class Piece(NamedTuple):
    letters: str
    gloss: str
    kind: Kind = "stem"


def morphs_of(word: str, analysis: Analysis, engine: Engine, ruleset: Description) -> Morphs:
    pieces = pieces_of(word, analysis, engine, ruleset)
    return tuple((piece.letters, piece.gloss) for piece in pieces)


def pieces_of(word: str, analysis: Analysis, engine: Engine, ruleset: Description) -> list[Piece]:
    key, typed = ruleset.alphabet.letters_of(word)
    if not key:
        return [Piece(word, stem_label(analysis))]
    replayed, path = _replayed(key, analysis, engine)
    cut = replayed or alignment.cut(key, analysis, ruleset)
    labels = affix_labels(analysis, path, ruleset)
    clitics = clitics_of(analysis, ruleset)

    stem = Exponent()
    built_in = _built_in(analysis, cut) if replayed else []
    glosses = {stem: [stem_label(analysis), *map(labels.__getitem__, built_in)]}
    owners = [stem] * len(key)
    for outward in (cut.prefixes[::-1], cut.suffixes):
        inner = stem
        waiting: list[str] = []  # the labels of affixes with no letters, next to the stem
        for exponent in outward:
            gloss = [labels.get(name, name) for name in exponent.names]
            letters = "".join(typed[place] for place in exponent.places)
            is_a_mark = bool(exponent.places) and all(map(combining, letters))
            if exponent.changes_stem or is_a_mark:
                glosses[stem][-1] += "\\" + ".".join(gloss)
            elif exponent.places and len(exponent.places) < owners.count(stem):
                if clitics.isdisjoint(exponent.names):  # the -o of hablo shows its tense too
                    gloss = waiting + gloss
                    waiting = []
                inner = exponent
                glosses[exponent] = gloss
                for place in exponent.places:
                    owners[place] = exponent
            elif inner is stem:
                waiting += gloss
            else:
                glosses[inner] += gloss
        glosses[stem] += waiting
    _close_gaps(owners, stem, cut)

    runs = [(owner, list(places)) for owner, places in groupby(range(len(key)), owners.__getitem__)]
    order = [owner for owner, _ in runs]
    return [
        Piece(
            "".join(typed[place] for place in places),
            ".".join(glosses[owner]),
            _kind(owner, order, stem, clitics),
        )
        for owner, places in runs
    ]


def affix_glosses(analysis: Analysis, engine: Engine, ruleset: Description) -> list[str]:
    """One for each affix, in the order of the word."""
    key, _ = ruleset.alphabet.letters_of(analysis.word)
    _, path = _replayed(key, analysis, engine)
    labels = affix_labels(analysis, path, ruleset)
    return [labels[name] for name in analysis.prefixes + analysis.suffixes]


def has_clitics(ruleset: Description) -> bool:
    tables = ruleset.grammar.tables if isinstance(ruleset, RuleSet) else []
    return any(slot.is_clitic for table in tables for slot in table.slots)


def clitics_of(analysis: Analysis, ruleset: Description) -> frozenset[str]:
    """Those of its affixes that stand in a ``$CLITIC`` slot of its category."""
    table = ruleset.grammar.table_of(analysis.category) if isinstance(ruleset, RuleSet) else None
    slots = [slot for slot in table.slots if slot.is_clitic] if table else []
    names = (*analysis.prefixes, *analysis.suffixes)
    return frozenset(name for name in names if any(name in slot.cells for slot in slots))


def host_of(analysis: Analysis, engine: Engine, ruleset: Description) -> str:
    """The word as it is spelt without its clitics, with its capitals: *Echa*, for *Échalo*."""
    alphabet = ruleset.alphabet
    key, _ = alphabet.letters_of(analysis.word)
    cut, _ = _replayed(key, analysis, engine)
    if cut is None:
        return ""
    host = alphabet.form(cut.host, analysis.word)
    return alphabet.upper(host) if case_of(analysis.word) == "UPPER" else host


def _kind(owner: Exponent, order: list[Exponent], stem: Exponent, clitics: frozenset[str]) -> Kind:
    """An affix of several pieces, as in *ma-kt-ū-b*, is no infix."""
    place = order.index(owner)
    if owner is stem:
        return "stem"
    if order.count(owner) == 1 and order[place - 1 : place + 2] == [stem, owner, stem]:
        return "infix"
    if not clitics.isdisjoint(owner.names):
        return "clitic"
    return "copy" if owner.is_copy else "affix"


def _replayed(key: str, analysis: Analysis, engine: Engine) -> tuple[Cut | None, Sequence[Rule]]:
    """The cuts that the analysis rules made, and the rules that followed them."""
    if not isinstance(engine, MorphEngine):
        return None, ()
    rules = engine.ruleset.an
    clitics = clitics_of(analysis, engine.ruleset)
    for candidate in engine.pipeline.run(analysis.word, analysis.category, analysis.guess):
        if engine.showing.analysis(candidate.analysis) == analysis:
            keys = (spelling for spelling, _ in spellings(analysis.word, engine.lexicon))
            alike = (spelling for spelling in keys if len(spelling) == len(key))
            cuts = (replay.cut(spelling, candidate.tentative, rules, clitics) for spelling in alike)
            return next(filter(None, cuts), None), candidate.rules
    return None, ()


def _built_in(analysis: Analysis, cut: Cut) -> list[str]:
    """The affixes that an irregular form stands for. They are the innermost."""
    cut_before = sum(len(exponent.names) for exponent in cut.prefixes)
    cut_after = sum(len(exponent.names) for exponent in cut.suffixes)
    inner_suffixes = analysis.suffixes[: len(analysis.suffixes) - cut_after]
    return [*analysis.prefixes[cut_before:], *inner_suffixes]


def _close_gaps(owners: list[Exponent], stem: Exponent, cut: Cut) -> None:
    """A letter between two affixes of one side, which a rule has dropped, goes to the first."""
    for side in (cut.prefixes, cut.suffixes):
        places = [place for place, owner in enumerate(owners) if owner in side]
        for place in range(min(places, default=0), max(places, default=0)):
            if owners[place] is stem and place in cut.dropped:
                owners[place] = owners[place - 1]

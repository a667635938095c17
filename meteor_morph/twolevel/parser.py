"""Segment the word, parse each segmentation, and describe the results.

*boxes* is read as ``box`` and ``+s``, which the word grammar joins into a plural noun.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

from ..base.errors import limit
from ..base.limits import remembered_search, spend
from ..lexicon.store import Lexicon
from ..model.engine import folded
from ..model.results import Analysis, Decomposition, Reading, Tree
from ..model.twolevel import TwoLevelRules
from ..model.unimorph import Path, show_bundle
from .grammar.chart import Chart, Constituent
from .grammar.morphemes import Entries, Morpheme, Morphemes
from .grammar.unification import extends
from .segmentation import Segmentation, Segmenter
from .spelling.automata import Automata

UNNAMED = "WORD"
"""The category of a word that no ``Tag`` names."""


class Parse(NamedTuple):
    """A structure that spans the word, with all that does not depend on its letters."""

    top: Constituent
    entries: tuple[int, ...]
    """Which entry of each morpheme it uses."""
    reading: Reading


class Candidate(NamedTuple):
    analysis: Analysis
    segmentation: Segmentation
    parse: Parse


def affix_name(citation: str) -> str:
    return (citation.strip("+") or citation).upper()


def divide(
    citations: Sequence[str], is_affix: Sequence[bool]
) -> tuple[Decomposition, tuple[str, ...]]:
    """The affixes outside the outermost stems, and all that lies between as the stem's parts."""
    stems = [at for at, affix in enumerate(is_affix) if not affix] or [0]
    first = stems[0]
    end = stems[-1] + 1
    parts = tuple([citation.strip("+") or citation for citation in citations[first:end]])
    prefixes, suffixes = (
        tuple(map(affix_name, side)) for side in (citations[:first], citations[end:])
    )
    return Decomposition("".join(parts), prefixes, suffixes), parts


class Parser:
    def __init__(self, ruleset: TwoLevelRules, lexicon: Lexicon) -> None:
        self.ruleset = ruleset
        self.morphemes = Morphemes(ruleset, lexicon)
        self.automata = Automata(ruleset.spelling, ruleset.pairs)
        self.parses = remembered_search(self._parse)
        self.affixes = [
            Morpheme(key, entries)
            for key, entries in self.morphemes.own.items()
            if any(entries.is_affix)
        ]

    def segment(self, word: str) -> list[Segmentation]:
        """Those whose stem the rule file lists come first, then those with fewer morphemes."""
        own = self.morphemes.own

        def order(each: Segmentation) -> tuple[bool, int]:
            return any(own.get(key) is not entries for key, entries in each.morphemes), len(
                each.morphemes
            )

        alphabet = self.ruleset.alphabet
        sharp = alphabet.sharp_keys(word) if "ß" in self.ruleset.lexical_alphabet else []
        segmenters = (
            Segmenter(key, self.automata, self.morphemes)
            for key in (folded(word, alphabet), *sharp)
        )
        found = [
            segmentation for segmenter in segmenters for segmentation in segmenter.segmentations()
        ]
        return sorted(
            {segmentation.morphemes: segmentation for segmentation in found[::-1]}.values(),
            key=order,
        )

    def candidates(
        self, word: str, segmentations: Iterable[Segmentation], pos: str | None
    ) -> list[Candidate]:
        candidates: dict[Analysis, Candidate] = {}
        for segmentation in segmentations:
            for parse in self.parses(
                tuple([morpheme.entries for morpheme in segmentation.morphemes])
            ):
                if silent := segmentation.silent:
                    message = (
                        f"{silent.key} has no surface form here, and can be inserted without end"
                    )
                    hint = "let the grammar take it only once"
                    raise limit(message, silent.entries.entries[0].pos, hint)
                analysis = realize(word, segmentation.morphemes, parse)
                if not pos or analysis.is_a(pos):
                    candidates.setdefault(analysis, Candidate(analysis, segmentation, parse))
        return list(candidates.values())

    def _parse(self, string: tuple[Entries, ...]) -> list[Parse]:
        rules = self.ruleset
        spanning = Chart([entries.categories for entries in string], rules).spanning
        tops = [top for top in spanning if extends(top.category, rules.distinguished, rules)]
        return [self._describe(top, string) for top in tops]

    def _describe(self, top: Constituent, string: tuple[Entries, ...]) -> Parse:
        spend(len(string))
        names: tuple[str, ...] = ()
        universal: dict[str, str] = {}
        paths: tuple[Path, ...] = ()
        for category, more, features, bundle in self.ruleset.taggings:
            if extends(top.category, category, self.ruleset):
                names = names or more
                universal = dict(features) | universal
                paths += bundle
        label, *tags = names or (UNNAMED,)
        pairs = tuple((name, str(value)) for name, value in top.category)
        ordered = tuple(sorted(universal.items(), key=lambda pair: pair[0].lower()))
        entries = tuple(part.entry for part in top.walk() if not part.rule)
        derived = any(self._changes_label(part, label, string) for part in top.walk())
        reading = Reading((), (), label, pairs, False, derived, tuple(tags), ordered)
        return Parse(top, entries, replace(reading, unimorph=show_bundle(paths)))

    def _changes_label(self, node: Constituent, label: str, string: tuple[Entries, ...]) -> bool:
        """Is it a stem with another label than the word's? Then the word counts as derived."""
        if node.rule or string[node.start].is_affix[node.entry]:
            return False
        fitting = (
            tagging.names
            for tagging in self.ruleset.taggings
            if tagging.names and extends(node.category, tagging.category, self.ruleset)
        )
        return next(fitting, (UNNAMED,))[0] != label


def decomposition_of(morphemes: Sequence[Morpheme]) -> Decomposition:
    return divide(
        [morpheme.written for morpheme in morphemes],
        [all(morpheme.entries.is_affix) for morpheme in morphemes],
    )[0]


def realize(
    word: str, morphemes: Sequence[Morpheme], parse: Parse, guess: bool = False
) -> Analysis:
    spend(len(morphemes))
    chosen = list(zip(morphemes, parse.entries, strict=True))
    citations = [morpheme.citation(number) for morpheme, number in chosen]
    (stem, prefixes, suffixes), parts = divide(
        citations, [morpheme.entries.is_affix[number] for morpheme, number in chosen]
    )

    def tree(node: Constituent) -> Tree:
        label = node.rule.name or node.rule.title if node.rule else citations[node.start]
        return Tree(label, str(node.category), tuple(map(tree, node.daughters)))

    parts = parts if len(parts) > 1 else ()
    reading = replace(
        parse.reading,
        prefixes=prefixes,
        suffixes=suffixes,
        guess=guess,
        parts=parts,
        tree=tree(parse.top),
    )
    return Analysis(word, stem, reading)

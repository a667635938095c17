"""The two-level analyzer: segment the word, parse each segmentation, and describe the results."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from ..core.analyzer import Analyses, Analyzer, Forms, folded
from ..core.results import Analysis, Decomposition, Reading, Tree
from ..core.trace import Log, Reason, Trace
from ..errors import Diagnostic, limit
from ..language.rules import Rule
from ..lexicon.store import Lexicon
from ..limits import Allowance, spend
from .automata import Automata
from .chart import Chart, Constituent
from .morphemes import Entries, Morpheme, Morphemes
from .nodes import TwoLevelRules
from .segmentation import Segmentation, Segmenter
from .unification import extends

_REMEMBERED = 1 << 14
UNNAMED = "WORD"
"""The category of a word that no ``Tag`` names."""


class Parse(NamedTuple):
    """A structure that spans the word, with all that does not depend on its letters."""

    top: Constituent
    entries: tuple[int, ...]
    """Which entry of each morpheme it uses."""
    reading: Reading


class Hit(NamedTuple):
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
    first, end = stems[0], stems[-1] + 1
    parts = tuple([citation.strip("+") or citation for citation in citations[first:end]])
    prefixes, suffixes = (
        tuple(map(affix_name, side)) for side in (citations[:first], citations[end:])
    )
    return Decomposition("".join(parts), prefixes, suffixes), parts


class TwoLevelAnalyzer(Analyzer):
    ruleset: TwoLevelRules

    def __init__(self, ruleset: TwoLevelRules, lexicon: Lexicon) -> None:
        super().__init__()
        self.ruleset, self.lexicon = ruleset, lexicon
        self._automata = Automata(ruleset.spelling, ruleset.pairs)
        self._morphemes = Morphemes(ruleset, lexicon)
        self._parsed: dict[tuple[Entries, ...], list[Parse]] = {}

    def __reduce__(self) -> tuple[Any, ...]:
        return TwoLevelAnalyzer, (self.ruleset, self.lexicon)

    def _segment(self, key: str) -> list[Segmentation]:
        """Those whose stem the rule file lists come first, then those with fewer morphemes."""
        own = self._morphemes.own

        def order(each: Segmentation) -> tuple[bool, int]:
            return any(own.get(key) is not entries for key, entries in each.morphemes), len(
                each.morphemes
            )

        found = Segmenter(key, self._automata, self._morphemes).segmentations()
        return sorted({each.morphemes: each for each in found[::-1]}.values(), key=order)

    def _analyze(self, word: str, pos: str | None, guessing: bool) -> Analyses:
        with Allowance():
            hits = self._hits(word, self._segment(folded(word)), pos)
        return tuple([hit.analysis for hit in hits])

    def _hits(self, word: str, segmentations: Iterable[Segmentation], pos: str | None) -> list[Hit]:
        hits: dict[Analysis, Hit] = {}
        for segmentation in segmentations:
            for parse in self._parses(tuple([each.entries for each in segmentation.morphemes])):
                if silent := segmentation.silent:
                    message = (
                        f"{silent.key} has no surface form here, and can be inserted without end"
                    )
                    hint = "let the grammar take it only once"
                    raise limit(message, silent.entries.entries[0].pos, hint)
                analysis = realize(word, segmentation.morphemes, parse)
                if not pos or analysis.is_a(pos):
                    hits.setdefault(analysis, Hit(analysis, segmentation, parse))
        return list(hits.values())

    def _parses(self, string: tuple[Entries, ...]) -> list[Parse]:
        parses = self._parsed.get(string)
        if parses is None:
            rules = self.ruleset
            spanning = Chart([each.categories for each in string], rules).spanning
            tops = [top for top in spanning if extends(top.category, rules.distinguished, rules)]
            if len(self._parsed) >= _REMEMBERED:
                self._parsed.clear()
            parses = self._parsed[string] = [self._describe(top, string) for top in tops]
        return parses

    def _describe(self, top: Constituent, string: tuple[Entries, ...]) -> Parse:
        spend(len(string))
        names: tuple[str, ...] = ()
        universal: dict[str, str] = {}
        for category, more, features in self.ruleset.taggings:
            if extends(top.category, category, self.ruleset):
                names, universal = names or more, dict(features) | universal
        label, *tags = names or (UNNAMED,)
        pairs = tuple((name, str(value)) for name, value in top.category)
        ordered = tuple(sorted(universal.items(), key=lambda pair: pair[0].lower()))
        entries = tuple(each.entry for each in top.walk() if not each.rule)
        derived = any(self._changes_label(each, label, string) for each in top.walk())
        return Parse(
            top, entries, Reading((), (), label, pairs, False, derived, tuple(tags), ordered)
        )

    def _changes_label(self, node: Constituent, label: str, string: tuple[Entries, ...]) -> bool:
        """Is it a stem with another label than the word's? Then the word counts as derived."""
        if node.rule or string[node.start].is_affix[node.entry]:
            return False
        fitting = (
            t.names
            for t in self.ruleset.taggings
            if t.names and extends(node.category, t.category, self.ruleset)
        )
        return next(fitting, (UNNAMED,))[0] != label

    def _decompose(self, key: str) -> Iterable[Decomposition]:
        with Allowance():
            return [decomposition_of(each.morphemes) for each in self._segment(key)]

    def _record(self, log: Log, pos: str | None, guess: bool) -> None:
        from .explain import record

        with Allowance():
            record(self, log, pos)

    def _explain(self, trace: Trace, wanted: Decomposition) -> Reason:
        from .explain import explain

        with Allowance():
            return explain(self, trace, wanted)

    def _new_generator(self) -> Forms:
        from .generation import Generator

        return Generator(self).forms

    def _affix_morphemes(self) -> list[Morpheme]:
        return [
            Morpheme(key, each) for key, each in self._morphemes.own.items() if any(each.is_affix)
        ]

    def _affixes(self) -> frozenset[str]:
        return frozenset(affix_name(each.key) for each in self._affix_morphemes())

    def _parts_of_speech(self) -> frozenset[str]:
        return frozenset(
            (UNNAMED, *(name for each in self.ruleset.taggings for name in each.names))
        )

    def _without(self, rules: Sequence[Rule]) -> Analyzer:
        """A spelling rule takes the pairs that it restricts with it, lest they stand anywhere."""
        old = self.ruleset
        centres = [rule.centre for rule in old.spelling if rule in rules and rule.restricts]
        pairs = {
            p: at
            for p, at in old.pairs.items()
            if p[0] == p[1] or not any(c.takes(p) for c in centres)
        }
        kept: dict[str, Any] = {
            section: [rule for rule in getattr(old, section) if rule not in rules]
            for section in ("spelling", "grammar", "lexical")
        }
        return TwoLevelAnalyzer(replace(old, pairs=pairs, **kept), self.lexicon)

    def _findings(self) -> Iterable[Diagnostic]:
        from .checks import findings

        return findings(self.ruleset, self._morphemes)


def decomposition_of(morphemes: Sequence[Morpheme]) -> Decomposition:
    return divide([each.key for each in morphemes], [all(m.entries.is_affix) for m in morphemes])[0]


def realize(
    word: str, morphemes: Sequence[Morpheme], parse: Parse, guess: bool = False
) -> Analysis:
    spend(len(morphemes))
    chosen = list(zip(morphemes, parse.entries, strict=True))
    citations = [morpheme.citation(number) for morpheme, number in chosen]
    (stem, prefixes, suffixes), parts = divide(
        citations, [m.entries.is_affix[n] for m, n in chosen]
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

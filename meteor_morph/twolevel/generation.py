"""Generating forms: the grammar says which affixes fit, and the automata spell them.

*box* may take ``+s``, and ``box+s`` is spelt *boxes*.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import cached_property

from ..base import limits
from ..base.errors import limit, warning
from ..lexicon.store import style_of
from ..model.engine import Request
from ..model.results import Analysis
from ..model.twolevel import NULL, show_pair
from .grammar.morphemes import Entries, Morpheme
from .parser import Parser, affix_name, realize
from .segmentation import NULLS
from .spelling.automata import State

_Around = tuple[tuple[Morpheme, ...], tuple[Morpheme, ...]]
_TRIED_LISTS = 5_000
"""Beyond so many, only the lists of affixes that make words are made longer."""


class Generator:
    def __init__(self, parser: Parser) -> None:
        self.parser = parser
        self.morphemes = parser.morphemes
        self.affixes = parser.affixes
        self._lists = limits.remembered_search(self._search)

    def forms(self, request: Request) -> Iterator[Analysis]:
        alphabet = self.parser.ruleset.alphabet
        key = alphabet.fold(request.stem)
        for stem in self._assume(request) if request.assumed else self.morphemes.find(key):
            if not stem.entries.entries:
                continue
            lists, complete = self._lists(stem.entries, request.depth, request.affixes)
            if not complete:
                message = "some long lists of affixes were not tried"
                request.warnings.append(
                    warning("incomplete", message, None, "forms may be missing")
                )
            for before, after in lists:
                string = (*before, stem, *after)
                parses = self.parser.parses(tuple(morpheme.entries for morpheme in string))
                for surface in self._spell("".join(morpheme.key for morpheme in string)):
                    word = self._written(surface, stem, request)
                    made = (realize(word, string, parse, bool(request.assumed)) for parse in parses)
                    yield from (
                        analysis for analysis in made if alphabet.fold(analysis.stem) == key
                    )

    def _written(self, surface: str, stem: Morpheme, request: Request) -> str:
        alphabet = self.parser.ruleset.alphabet
        model = self._capitals_of(stem)
        if model.isupper() and not self._follows_the_typing(request):
            return alphabet.form(surface, model)
        return request.written(surface, model, alphabet)

    def _follows_the_typing(self, request: Request) -> bool:
        """BLORP gives BLORPS, and in a lexicon of capitals cat gives cats. But DVD gives DVDs."""
        if request.assumed:
            return True
        return self._are_stems_in_capitals and (
            request.stem.islower() or _are_in_capitals(self._citations(of_affixes=True))
        )

    @cached_property
    def _are_stems_in_capitals(self) -> bool:
        """Those of the lexicon, if the rules import any. Else their own."""
        lexicon = self.morphemes.lexicon
        if self.parser.ruleset.imports and lexicon.listings:
            return _are_in_capitals(lexicon.lemmas())
        return _are_in_capitals(self._citations(of_affixes=False))

    def _citations(self, of_affixes: bool) -> Iterator[str]:
        for own in self.morphemes.own.values():
            for entry, is_affix in zip(own.entries, own.is_affix, strict=True):
                if is_affix == of_affixes:
                    yield entry.citation

    def _capitals_of(self, stem: Morpheme) -> str:
        """Its citation form, in which an archiphoneme is no capital: ``kitaP`` gives *kitap*."""
        archiphonemes = self.parser.ruleset.lexical_only.intersection(stem.key)
        letters = stem.citation(0)
        return "".join(letter.lower() if letter in archiphonemes else letter for letter in letters)

    def _assume(self, request: Request) -> list[Morpheme]:
        """The stem in the first imported or tagged category that is the one asked for."""
        rules = self.parser.ruleset
        key = rules.alphabet.fold(request.stem)
        for category in (
            *(imported.category for imported in rules.imports),
            *(tagging.category for tagging in rules.taggings),
        ):
            entries = self.morphemes.assumed(category, style_of(request.stem, key))
            readings = (parse.reading for parse in self.parser.parses((entries,)))
            if any(request.assumed in (reading.category, *reading.tags) for reading in readings):
                return [Morpheme(key, entries)]
        return []

    def _search(
        self, stem: Entries, depth: int, wanted: frozenset[str]
    ) -> tuple[list[_Around], bool]:
        legal: list[_Around] = [((), ())]
        frontier = legal[:]
        complete = True
        for room in reversed(range(depth)):
            if len(frontier) * len(self.affixes) > _TRIED_LISTS:
                words = set(legal)
                frontier = [around for around in frontier if around in words]
                complete = False
            longer = dict.fromkeys(new for old in frontier for new in self._longer(old, stem))
            frontier = [around for around in longer if len(wanted - _names(around)) <= room]
            for before, after in frontier:
                string = (
                    *(morpheme.entries for morpheme in before),
                    stem,
                    *(morpheme.entries for morpheme in after),
                )
                if self.parser.parses(string):
                    legal.append((before, after))
                    limits.reward()
        return legal, complete

    def _longer(self, around: _Around, stem: Entries) -> Iterator[_Around]:
        limits.spend()
        before, after = around
        first = before[0].entries if before else stem
        last = after[-1].entries if after else stem
        for affix in self.affixes:
            own, stems = self.morphemes.after(affix.entries)
            if first in own or (stems and first is stem):
                yield (affix, *before), after
            if affix.entries in self.morphemes.after(last)[0]:
                yield before, (*after, affix)

    def _spell(self, lexical: str) -> list[str]:
        automata = self.parser.automata
        now: dict[tuple[State, str], None] = {(automata.start, ""): None}
        for symbol in lexical:
            limits.spend()
            now = {
                (following, text + pair[1]): None
                for state, text in self._with_insertions(list(now))
                for pair, following in automata.writing(state, symbol)
            }
            if len(now) > limits.STEPS:
                raise limit(f"{lexical} can be spelt in more than {limits.STEPS:,} ways")
        return list(
            dict.fromkeys(text for state, text in self._with_insertions(list(now)) if state.final)
        )

    def _with_insertions(self, ways: list[tuple[State, str]]) -> list[tuple[State, str]]:
        writing = self.parser.automata.writing
        latest = ways
        for _ in range(2 * NULLS):
            moves = [
                (pair, to, text) for state, text in latest for pair, to in writing(state, NULL)
            ]
            if not moves:
                return ways
            latest = [(to, text + pair[1]) for pair, to, text in moves][: limits.STEPS]
            ways = ways + latest
        pair = moves[0][0]
        message = f"{show_pair(pair)} can be inserted without end"
        raise limit(
            message, self.parser.ruleset.pairs[pair], "restrict it to a context, with => or <=>"
        )


def _are_in_capitals(texts: Iterable[str]) -> bool:
    return all(text == text.upper() for text in texts)


def _names(around: _Around) -> set[str]:
    prefixes, suffixes = around
    return {affix_name(morpheme.written) for morpheme in (*prefixes, *suffixes)}

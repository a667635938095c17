"""What a word would be if its stem had some entry. The lexicon is left as it is.

AN takes *станка* to ``станок+(GEN.SG)`` whatever is listed, and notes that this needs a stem with
FLEET. So a word is decomposed once, and each entry that is tried costs only the later stages.
"""

from __future__ import annotations

from collections.abc import Container, Iterable, Iterator, Sequence
from contextlib import suppress
from functools import cached_property, lru_cache
from itertools import groupby, islice, product
from typing import NamedTuple

from ...analyzer import Analyzer
from ...base import limits
from ...base.errors import LimitError
from ...lexicon.store import Irregular, Lexical, style_of
from ...model.categories import Categorization
from ...model.cells import Cell
from ...model.facts import WordFacts
from ...model.results import Reading
from ...morph.engine import MorphEngine
from ...morph.generation.affixes import AffixList, Tree
from ...morph.generation.forms import Generator
from ...morph.generation.spelling import Speller
from ...morph.spellings import as_typed, read_word
from ...morph.stages.analysis import Tentative, names
from ...morph.stages.capitals import unlisted
from ...morph.stages.lookup import StemClass
from ...morph.stages.marks import shaped
from ...morph.stages.tagging import Final

_MOST_CELLS = 60
"""Of a paradigm, only so many cells are spelt out, those with the fewest affixes first."""
_MOST_LISTS = 2_000
_REMEMBERED_WORDS = 4_096


class Lemma(NamedTuple):
    """A stem as it is spelt and as the rules see it, with the irregular forms that block others."""

    spelling: str
    key: str
    blockers: tuple[Irregular, ...] = ()


class Spelt(NamedTuple):
    """The words that some affixes may make of a stem."""

    affixes: tuple[str, ...]
    words: list[str]


class Probe:
    def __init__(self, analyzer: Analyzer) -> None:
        assert isinstance(analyzer.engine, MorphEngine)
        self.engine = analyzer.engine
        self.alphabet = analyzer.ruleset.alphabet
        self.decompositions = lru_cache(_REMEMBERED_WORDS)(self._decompositions)
        self._stem_class = lru_cache(limits.REMEMBERED)(_stem_class)
        self._first_cells = lru_cache(limits.REMEMBERED)(self._first_cells_of)

    def lemma(self, spelling: str) -> Lemma:
        return Lemma(spelling, self.alphabet.fold(spelling))

    def _class_of(self, lemma: Lemma, *entries: Categorization) -> StemClass:
        return self._stem_class(style_of(lemma.spelling, lemma.key), entries, lemma.blockers)

    # ---- From a word to its readings -----------------------------------------------------------

    def _decompositions(self, word: str) -> dict[str, list[Tentative]]:
        """By the key of their stem. A word that meets a limit has none."""
        by_stem: dict[str, list[Tentative]] = {}
        with suppress(LimitError):
            for key, _ in read_word(word, self.engine.lexicon).spellings:
                for tentative in self.engine.compiled.decompose(key):
                    by_stem.setdefault(tentative.letters, []).append(tentative)
        return by_stem

    def ways(self, word: str, lemma: Lemma) -> list[Tentative]:
        """The decompositions of the word that some entry for this lemma might complete."""
        tentatives = self.decompositions(word).get(lemma.key, ())
        return [own for own in tentatives if shaped(lemma.key, own.conditions)]

    def readings(
        self, word: str, ways: Iterable[Tentative], lemma: Lemma, entry: Categorization
    ) -> Iterator[Reading]:
        stem_class = self._class_of(lemma, entry)
        facts = as_typed(word)
        for way in ways:
            for final in self._finals(stem_class, way, facts):
                if not final.reading.vetoes:
                    yield final.reading

    def guesses(self, word: str) -> Iterator[tuple[str, Categorization, float]]:
        """The stems that ``$GUESS`` rules find, each with its categorization and its penalty."""
        compiled = self.engine.compiled
        facts = as_typed(word)
        for key in self.decompositions(word):
            ways = self.ways(word, Lemma(key, key))
            stems = [stem for stem in compiled.guessed.find(key, facts.case) if not stem.first]
            for stem, way in product(stems, ways):
                for final in self._finals(stem.stem_class, way, facts):
                    spelling = unlisted(key, final.origin, word, self.alphabet)
                    yield spelling, final.origin.categorization, way.cost + final.cost

    def _finals(self, stem_class: StemClass, way: Tentative, facts: WordFacts) -> Sequence[Final]:
        finals_of = self.engine.compiled.finals
        try:
            return finals_of(stem_class, way.prefixes, way.suffixes, way.conditions, facts, None)
        except LimitError:
            return ()

    # ---- From an entry to its words ------------------------------------------------------------

    @cached_property
    def _generator(self) -> Generator:
        generator = self.engine.generator
        assert isinstance(generator, Generator)
        return generator

    def forms_in(self, cell: Cell, lemma: Lemma, entry: Categorization) -> list[str]:
        stem_class = self._class_of(lemma, entry)
        facts = self._generator.facts(lemma.spelling)
        forms = []
        with suppress(LimitError), limits.allowance():
            lists = self._generator.cells.lists_in(stem_class, facts, cell, False)
            for spelt in self._spelt(lists, lemma, stem_class):
                for word in spelt.words:
                    if any(
                        map(cell.holds, self.readings(word, self.ways(word, lemma), lemma, entry))
                    ):
                        forms.append(word)
        return list(dict.fromkeys(forms))

    def paradigm(
        self,
        lemma: Lemma,
        entries: Sequence[Categorization],
        cells: Container[tuple[str, ...]] | None,
    ) -> Iterator[Spelt]:
        """What any of these entries may make of the lemma, in these cells or in all the first.

        ``gives`` says which of the entries does.
        """
        stem_class = self._class_of(lemma, *entries)
        facts = self._generator.facts(lemma.spelling)
        with suppress(LimitError):
            lists = self._first_cells(self._generator.lists.tree(stem_class, facts, False))
            wanted = (node for node in lists if cells is None or _affixes_of(node) in cells)
            yield from self._spelt(wanted, lemma, stem_class)

    def gives(self, lemma: Lemma, entry: Categorization, affixes: Sequence[str], word: str) -> bool:
        readings = self.readings(word, self.ways(word, lemma), lemma, entry)
        return any(reading.prefixes + reading.suffixes == affixes for reading in readings)

    def _first_cells_of(self, tree: Tree) -> list[AffixList]:
        """Each cell has a list for each set of tests that its affixes may carry."""
        lists = self._generator.lists
        waiting = [tree.node()]
        cells: dict[tuple[str, ...], list[AffixList]] = {}
        for node in islice(waiting, _MOST_LISTS):
            if node.may_end and (len(cells) < _MOST_CELLS or _affixes_of(node) in cells):
                cells.setdefault(_affixes_of(node), []).append(node)
            if node.size < lists.ruleset.depth and len(cells) < _MOST_CELLS:
                waiting += [own for step, own in lists.longer(node) if step == own.last_step]
        return [node for nodes in cells.values() for node in nodes]

    def _spelt(
        self, lists: Iterable[AffixList], lemma: Lemma, stem_class: StemClass
    ) -> Iterator[Spelt]:
        speller = Speller(self._generator.backwards, lemma.key, stem_class, [])
        for affixes, nodes in groupby(lists, _affixes_of):
            drafts = (speller.with_affixes(speller.bare, *node.unspelt) for node in nodes)
            keys = dict.fromkeys(key for own in drafts for key in speller.words(own))
            yield Spelt(affixes, [self.alphabet.form(key, lemma.spelling) for key in keys])


def _affixes_of(node: AffixList) -> tuple[str, ...]:
    return names(node.prefixes)[::-1] + names(node.suffixes)


def _stem_class(
    style: str, entries: tuple[Categorization, ...], blockers: tuple[Irregular, ...]
) -> StemClass:
    """The engine remembers its work by the identity of a class, so equal ones must be one."""
    return StemClass(tuple(Lexical(style, entry) for entry in entries), blockers)

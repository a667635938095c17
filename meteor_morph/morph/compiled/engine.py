"""The compiled engine: the stages of the reference, guiding one another.

For *kaduilla*, AN leaves out what MC would refuse and what the lexicon does not list, and gives
``katu+(PL)+(ADE)``. All stems with the listing of *katu* share one ``Plan`` for those affixes,
which has the readings ready. Sums are made in the reference's order, so that they round alike.

A word that reaches a rule for words of several words, or a veto, goes through the reference's
``Chain``, with the compiled stages in it.
"""

from __future__ import annotations

from collections.abc import Container, Mapping
from dataclasses import replace
from functools import cached_property, lru_cache
from math import log2
from operator import itemgetter
from typing import NamedTuple

from ...base.limits import REMEMBERED
from ...lexicon.store import spell
from ...model.categories import LIKE
from ...model.facts import WordFacts
from ...model.results import Analyses, Analysis, Reading
from ...model.trace import Log
from ..flow import Flow
from ..spellings import as_typed, spellings
from ..stages.analysis import Affixes, Conditions, Tentative, names
from ..stages.capitals import written
from ..stages.chain import Interpreter
from ..stages.lookup import LookUp
from ..stages.marks import marked, shaped
from ..stages.ranking import Candidate
from .combination import Automaton
from .decomposing import ANY_STEM, GIVING_UP, Decomposer, Result
from .guide import Guide
from .stems import Shapes, reaching, signs_of_joint, signs_of_unlisted_stems

Offer = tuple[float, str, Reading, Result]
"""A penalty, a stem, a reading and where they come from: a ``Candidate`` as a bare tuple."""
_penalty = itemgetter(0)
_SHORT_WORD = 10
"""Up to this length, finding where a word leaves the lexicon costs more than it saves."""
_NO_COUNTS: dict[str, int] = {}


class _Row(NamedTuple):
    reading: Reading
    cost: float
    counts: Mapping[str, int]
    """The usage counts of the stems of its category."""
    target: str
    """For an irregular form, its stem."""
    style: str


class Plan(NamedTuple):
    """What a listing and some affixes come to, whatever the letters of the stem."""

    rows: list[_Row]
    readings: list[Reading] | None
    """In their final order, unless that depends on the stem."""
    tests_of_letters: Conditions


class _NeedsChain(Exception):
    """The word has reached a rule that only the chain applies."""


class CompiledEngine:
    def __init__(self, reference: Interpreter) -> None:
        self.reference = reference
        self.ruleset = ruleset = reference.ruleset
        self.lexicon = reference.lexicon
        self.flow = Flow(ruleset)
        self.guide = Guide(reference.rules, self.lexicon, self.flow)
        self.decomposer = Decomposer(reference.rules, self.guide)
        self.automaton = Automaton(ruleset)
        self.plan = lru_cache(REMEMBERED)(self._plan)
        shapes = Shapes([finder for finder in reference.unlisted if not finder.rule.guess])
        guesses = Shapes([finder for finder in reference.unlisted if finder.rule.guess])
        self.unlisted = LookUp([shapes.find, *reference.compounds])
        self.chain = replace(
            reference.chain,
            decompose=self._tentatives,
            decompose_known=self._known_tentatives,
            known=LookUp([reference.listed.find, *self.unlisted.finders]),
            guessed=LookUp([guesses.find, *reference.guessed_compounds]),
            finals=self.automaton.finals,
        )
        self._may_have_unlisted_stem = reaching(signs_of_unlisted_stems(ruleset))
        heads = reference.chain.heads.cutters.values()
        self._may_have_head = reaching([signs_of_joint(cutter.joint) for cutter in heads])
        self._may_break = reaching([signs_of_joint(rule.letters) for rule in ruleset.breaks])

    def analyze(self, word: str, pos: str | None, guess: bool) -> Analyses:
        found = []
        for _, stem, reading, _ in self.offers(word, pos, guess):
            found.append(Analysis(word, stem, reading))
        return tuple(found)

    def guess(self, word: str, pos: str | None) -> Analyses:
        offers = self.offers_with(self.chain.guessed, word, pos)
        return tuple([Analysis(word, stem, reading) for _, stem, reading, _ in offers])

    def best(self, word: str) -> Analysis | None:
        for _, stem, reading, _ in self.offers(word, None, True):
            return Analysis(word, stem, reading)
        return None

    def offers(self, word: str, pos: str | None = None, guess: bool = False) -> list[Offer]:
        """The analyses of a word, best first."""
        try:
            tried = spellings(word, self.lexicon)
            offers: list[Offer] = []
            for key, facts in tried:
                if self._may_have_head(key) and self.chain.heads.cuts(word):
                    raise _NeedsChain
                offers += self._known(word, key, facts)
            if not offers and self._may_be_several(word):
                raise _NeedsChain
            if pos:
                offers = _of_tag(offers, pos)
            if guess:
                key, _ = tried[0]
                if self.chain.ranking.in_doubt(key, list(map(_penalty, offers))):
                    offers += _of_tag(self._found_by(self.chain.guessed, word, key), pos)
            return self._ranked(offers)
        except (_NeedsChain, *GIVING_UP):
            return offers_of(self.chain.run(word, pos, guess))

    def offers_with(self, look_up: LookUp, word: str, pos: str | None) -> list[Offer]:
        """With other stems in the place of the lexicon's."""
        try:
            key, _ = spellings(word, self.lexicon)[0]
            return self._ranked(_of_tag(self._found_by(look_up, word, key), pos))
        except (_NeedsChain, *GIVING_UP):
            return offers_of(self.chain.run_with(look_up, word, pos))

    def decompose(self, key: str) -> list[Tentative]:
        """All that the analysis rules give, with no guidance."""
        return self._decompose_by(self._unguided, key, ANY_STEM)

    def _may_be_several(self, word: str) -> bool:
        """Might a word with no analysis be a sequence of words, or break into some?"""
        if self.ruleset.sequences:
            return True
        return bool(self.ruleset.breaks and self._may_break(self.lexicon.alphabet.converted(word)))

    # ---- From decompositions to offers ---------------------------------------------------------

    def _known(self, word: str, key: str, facts: WordFacts) -> list[Offer]:
        listings = self.lexicon.listings
        may_be_unlisted = self._may_have_unlisted_stem(key)
        offers: list[Offer] = []
        if may_be_unlisted:
            results = self.decomposer.decompose(key)
        elif len(key) > _SHORT_WORD and not self.ruleset.tables:
            results = self.decomposer.decompose(key, listings, self.lexicon.dead_end(key))
        else:
            results = self.decomposer.decompose(key, listings)
        for result in results:
            letters, prefixes, suffixes, cost, conditions = result
            if letters in listings:
                plan = self.plan(listings[letters], prefixes, suffixes, conditions, facts)
                if plan.tests_of_letters and not shaped(letters, plan.tests_of_letters):
                    continue
                for reading, more, counts, target, style in plan.rows:
                    stem = target or letters
                    penalty = (
                        cost + more - log2(1 + counts[stem]) if stem in counts else cost + more
                    )
                    offers.append((penalty, spell(stem, style) if style else stem, reading, result))
            if may_be_unlisted:
                offers += self._on_stems(self.unlisted, word, result, facts)
        return offers

    def _plan(
        self,
        listing: str,
        prefixes: Affixes,
        suffixes: Affixes,
        conditions: Conditions,
        facts: WordFacts,
    ) -> Plan:
        rows = []
        for stem_class in self.reference.listed.classes(listing, None):
            fitting = marked(stem_class, conditions, facts)
            if not fitting.lexical:
                continue
            for reading, cost, origin, _ in self.automaton.work_out(
                fitting, prefixes, suffixes, facts
            ):
                counts = self.lexicon.counts.get(origin.counted_under, _NO_COUNTS)
                rows.append(_Row(reading, cost, counts, stem_class.target, origin.style))
        if any(row.reading.vetoes for row in rows):
            raise _NeedsChain
        tests_of_letters = tuple([test for test in conditions if test.feature == LIKE])
        return Plan(rows, None, tests_of_letters)

    def _found_by(self, look_up: LookUp, word: str, key: str) -> list[Offer]:
        facts = as_typed(word)
        offers = []
        for result in self.decomposer.decompose(key):
            offers += self._on_stems(look_up, word, result, facts)
        return offers

    def _on_stems(
        self, look_up: LookUp, word: str, result: Result, facts: WordFacts
    ) -> list[Offer]:
        letters, prefixes, suffixes, cost, conditions = result
        offers: list[Offer] = []
        stems = look_up.find(letters, facts.case)
        if not stems or not shaped(letters, conditions):
            return offers
        for stem in stems:
            fitting = marked(stem.stem_class, conditions, facts)
            for reading, more, origin, _ in self.automaton.finals(
                fitting, prefixes, suffixes, facts, None
            ):
                if reading.vetoes:
                    raise _NeedsChain
                penalty = cost + more - stem.use(origin, self.lexicon)
                whole, parts = written(stem, origin, word, self.lexicon.alphabet)
                offers.append(
                    (penalty, whole, reading.with_parts(*parts) if parts else reading, result)
                )
        return offers

    def _ranked(self, offers: list[Offer]) -> list[Offer]:
        """Lowest penalty first, each analysis once."""
        if len(offers) < 2:
            return offers
        if self.ruleset.first_hit is not None:
            free_affixes = self.ruleset.first_hit
            hits = [
                result
                for *_, result in offers
                if not free_affixes.issuperset(names(result[1] + result[2]))
            ]
            offers = [offer for offer in offers if offer[3] not in hits or offer[3] == hits[0]]
        if self.ruleset.ranked:
            offers.sort(key=_penalty)
        firsts: dict[object, Offer] = {}
        for offer in offers:
            _, stem, reading, _ = offer
            firsts.setdefault((stem, reading.identity), offer)
        return list(firsts.values())

    # ---- The stages of the chain ---------------------------------------------------------------

    def _tentatives(self, key: str, _: Log | None) -> list[Tentative]:
        return self._decompose_by(self.decomposer, key, ANY_STEM)

    def _known_tentatives(self, key: str, _: Log | None) -> list[Tentative]:
        stems = ANY_STEM if self._may_have_unlisted_stem(key) else self.lexicon.listings
        return self._decompose_by(self.decomposer, key, stems)

    def _decompose_by(
        self, decomposer: Decomposer, key: str, stems: Container[str]
    ) -> list[Tentative]:
        try:
            results = decomposer.decompose(key, stems)
            return [Tentative(*result) for result in dict.fromkeys(results)]
        except GIVING_UP:
            return self.reference.rules.decompose(key)

    @cached_property
    def _unguided(self) -> Decomposer:
        return Decomposer(self.reference.rules)


def _of_tag(offers: list[Offer], pos: str | None) -> list[Offer]:
    return [offer for offer in offers if offer[2].is_a(pos)] if pos else offers


def offers_of(candidates: list[Candidate]) -> list[Offer]:
    return [
        (penalty, analysis.stem, analysis.reading, tentative[:5])
        for analysis, penalty, tentative, _ in candidates
    ]

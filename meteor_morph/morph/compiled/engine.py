"""The compiled engine: the stages of the reference, guiding one another.

For *kaduilla*, AN leaves out what MC would refuse and what the lexicon does not list, and gives
``katu+(PL)+(ADE)``. All stems with the listing of *katu* share one plan for those affixes, which
has the readings ready. Sums are made in the reference's order, so that they round alike.

A word that may break into several, or that meets a veto or a limit, goes through the reference's
``Chain``, with the compiled stages in it. Other words do not pay for such rules.
"""

from __future__ import annotations

from collections.abc import Callable, Container, Iterable, Mapping
from dataclasses import replace
from functools import cached_property, lru_cache
from math import log2
from operator import attrgetter, itemgetter
from typing import NamedTuple

from ...base.limits import REMEMBERED
from ...lexicon.store import Lexical, spell, with_only
from ...model.categories import LIKE
from ...model.facts import WordFacts
from ...model.results import Analyses, Analysis, Reading
from ...model.trace import Log
from ..flow import Flow
from ..spellings import Word, as_typed, spellings
from ..stages.analysis import Affixes, Conditions, Tentative, names
from ..stages.capitals import unlisted, written
from ..stages.chain import Interpreter
from ..stages.lookup import LookUp, StemClass
from ..stages.marks import marked, shaped
from ..stages.ranking import Candidate
from .combination import COMMON_AFFIXES, Automaton
from .decomposing import Decomposer
from .guide import Guide
from .moves import ANY_STEM, GIVING_UP, Result
from .stems import Shapes, reaching, signs_of_joint, signs_of_unlisted_stems
from .tables import TableDecomposer

Offer = tuple[float, str, Reading, Result]
"""A penalty, a stem, a reading and where they come from: a ``Candidate`` as a bare tuple."""
_penalty = itemgetter(0)
stem_of: Callable[[Offer], str] = itemgetter(1)
reading_of: Callable[[Offer], Reading] = itemgetter(2)
_NO_COUNTS: dict[str, int] = {}


class _Row(NamedTuple):
    reading: Reading
    cost: float
    counts: Mapping[str, int]
    """The usage counts of the stems of its category."""
    target: str
    """For an irregular form, its stem."""
    origin: Lexical


class _Plan:
    """What some classes of stem and some affixes come to, whatever the letters of the stem."""

    __slots__ = ("readings", "rival_counts", "rows", "tests_of_letters")

    def __init__(self, rows: list[_Row], conditions: Conditions, is_ranked: bool) -> None:
        self.rows = rows
        self.tests_of_letters = tuple([test for test in conditions if test.feature == LIKE])
        tables = {id(row.counts): row.counts for row in rows} if is_ranked else {}
        self.rival_counts = tuple(tables.values()) if len(tables) > 1 else ()
        """A stem that is counted in one of these may have its readings in another order."""
        self.readings: tuple[Reading, ...] = ()
        """In their final order, if the stem is its own letters and they need pass no test."""
        if not self.tests_of_letters and not any(row.target or row.origin.style for row in rows):
            self.readings = _distinct(sorted(rows, key=attrgetter("cost")) if is_ranked else rows)


def _distinct(rows: list[_Row]) -> tuple[Reading, ...]:
    if len(rows) == 1:
        return (rows[0].reading,)
    firsts: dict[object, Reading] = {}
    for row in rows:
        firsts.setdefault(row.reading.identity, row.reading)
    return tuple(firsts.values())


class _Unlisted(NamedTuple):
    """The ways to find a stem that has no entry: by its shape, or as a compound."""

    shapes: Shapes
    compounds: LookUp


class _NeedsChain(Exception):
    """The word has reached a rule that only the chain applies."""


class CompiledEngine:
    def __init__(self, reference: Interpreter) -> None:
        self.reference = reference
        self.ruleset = ruleset = reference.ruleset
        self.lexicon = reference.lexicon
        self.flow = Flow(ruleset)
        self.guide = Guide(reference.rules, self.lexicon, self.flow)
        self.by_rules = Decomposer(reference.rules, self.guide)
        self.decomposer: Decomposer | TableDecomposer = self.by_rules
        if ruleset.tables:
            self.decomposer = TableDecomposer(ruleset, self.lexicon)
        self.automaton = Automaton(ruleset)
        shapes = Shapes([finder for finder in reference.unlisted if not finder.rule.guess])
        guesses = Shapes([finder for finder in reference.unlisted if finder.rule.guess])
        self._unlisted = _Unlisted(shapes, LookUp(reference.compounds))
        self._guessed = _Unlisted(guesses, LookUp(reference.guessed_compounds))
        self.chain = replace(
            reference.chain,
            decompose=self._tentatives,
            decompose_known=self._known_tentatives,
            known=LookUp([reference.listed.find, shapes.find, *reference.compounds]),
            guessed=LookUp([guesses.find, *reference.guessed_compounds]),
            finals=self.automaton.finals,
            part_ends=self._part_ends,
        )
        self._plan = lru_cache(REMEMBERED)(self._plan_for_classes)
        self._plan_of_listing = lru_cache(REMEMBERED)(self._plan_for_listing)
        heads = [signs_of_joint(cutter.joint) for cutter in self.chain.heads.cutters.values()]
        unlisted_stems = signs_of_unlisted_stems(ruleset)
        self._may_have_unlisted_stem = reaching(unlisted_stems)
        self._may_need_more = reaching(heads + unlisted_stems)
        """Of a key: may anything but the lexicon find its stem?"""
        self._may_break = reaching([signs_of_joint(rule.letters) for rule in ruleset.breaks])
        self._may_be_several = bool(ruleset.sequences or ruleset.breaks)

    def analyze(self, word: str, pos: str | None, guess: bool) -> Analyses:
        """As ``offers``. Most words have one decomposition, whose plan has them in order."""
        tried = spellings(word, self.lexicon)
        key, facts = tried[0]
        if pos or guess or len(tried) > 1 or self._may_need_more(key):
            return _analyses(word, self._offers(Word(word, tried), pos, guess))
        listings = self.lexicon.listings
        try:
            results = self.decomposer.decompose(key, listings)
            if len(results) == 1:
                stem, prefixes, suffixes, _, conditions = results[0]
                is_common = len(prefixes) + len(suffixes) <= COMMON_AFFIXES
                plan_for = self._plan_of_listing if is_common else self._plan_for_listing
                plan = plan_for(listings[stem], prefixes, suffixes, conditions, facts)
                readings = plan.readings
                for counts in plan.rival_counts:
                    if stem in counts:
                        readings = ()
                if readings:
                    return Analysis.of_readings(word, stem, readings)
            offers = self._of_entries(results, facts) if results else []
            if not offers and self._may_be_several:
                return _analyses(word, self._as_several(Word(word, tried)))
            return _analyses(word, self._ranked(offers)) if offers else ()
        except (_NeedsChain, *GIVING_UP):
            return _analyses(word, offers_of(self.chain.run(word, None, False)))

    def guess(self, word: str, pos: str | None) -> Analyses:
        return _analyses(word, self._guesses_alone(word, pos))

    def best(self, word: str) -> Analysis | None:
        for _, stem, reading, _ in self.offers(word, None, True):
            return Analysis(word, stem, reading)
        return None

    def decompose(self, key: str) -> list[Tentative]:
        """All that the analysis rules give, with no guidance."""
        return self._decompose_by(self._unguided, key, ANY_STEM)

    def offers(self, word: str, pos: str | None = None, guess: bool = False) -> list[Offer]:
        """The analyses of a word, best first."""
        return self._offers(Word(word, spellings(word, self.lexicon)), pos, guess)

    def _offers(self, read: Word, pos: str | None, guess: bool) -> list[Offer]:
        word, tried = read
        try:
            offers: list[Offer] = []
            for key, facts in tried:
                offers += self._known(word, key, facts)
            if not offers and self._may_be_several:
                offers = self._as_several(read)
            if pos:
                offers = [offer for offer in offers if reading_of(offer).is_a(pos)]
            if guess:
                key, _ = tried[0]
                if self.chain.ranking.in_doubt(key, list(map(_penalty, offers))):
                    offers += self._guesses(word, key, pos)
            return self._ranked(offers)
        except (_NeedsChain, *GIVING_UP):
            return offers_of(self.chain.run(word, pos, guess))

    def offers_with(self, look_up: LookUp, word: str) -> list[Offer]:
        """With other stems in the place of the lexicon's."""
        try:
            key, _ = spellings(word, self.lexicon)[0]
            offers = []
            for result in self.decomposer.decompose(key):
                offers += self._on_stems(look_up, word, result, as_typed(word), None)
            return self._ranked(offers)
        except (_NeedsChain, *GIVING_UP):
            return offers_of(self.chain.run_with(look_up, word, None))

    def _guesses_alone(self, word: str, pos: str | None) -> list[Offer]:
        try:
            key, _ = spellings(word, self.lexicon)[0]
            return self._ranked(self._guesses(word, key, pos))
        except (_NeedsChain, *GIVING_UP):
            return offers_of(self.chain.run_with(self.chain.guessed, word, pos))

    # ---- From decompositions to offers ---------------------------------------------------------

    def _as_several(self, word: Word) -> list[Offer]:
        """For a word with no analysis of its own, which may be a sequence, or may break."""
        if self._may_break(self.lexicon.alphabet.converted(word.typed)):
            raise _NeedsChain
        found = self.chain.sequences.candidates(word, None) if self.ruleset.sequences else []
        return offers_of(self.chain.ranking.ranked(found)) if found else []

    def _known(self, word: str, key: str, facts: WordFacts) -> list[Offer]:
        listings = self.lexicon.listings
        if not self._may_need_more(key):
            return self._of_entries(self.decomposer.decompose(key, listings), facts)
        if self.chain.heads.cuts(word):
            raise _NeedsChain
        offers = []
        for result in self.decomposer.decompose(key):
            letters, *_ = result
            if letters in listings:
                offers += self._of_entries([result], facts)
            offers += self._without_entry(self._unlisted, word, result, facts, None)
        return offers

    def _of_entries(self, results: list[Result], facts: WordFacts) -> list[Offer]:
        listings = self.lexicon.listings
        offers = []
        for result in results:
            letters, prefixes, suffixes, cost, conditions = result
            is_common = len(prefixes) + len(suffixes) <= COMMON_AFFIXES
            plan_for = self._plan_of_listing if is_common else self._plan_for_listing
            plan = plan_for(listings[letters], prefixes, suffixes, conditions, facts)
            if plan.tests_of_letters and not shaped(letters, plan.tests_of_letters):
                continue
            for reading, more, counts, target, origin in plan.rows:
                stem = target or letters
                penalty = cost + more
                if stem in counts:
                    penalty -= log2(1 + counts[stem])
                if origin.style:
                    stem = spell(stem, origin.style)
                offers.append((penalty, stem, reading, result))
        return offers

    def _guesses(self, word: str, key: str, pos: str | None) -> list[Offer]:
        facts = as_typed(word)
        offers = []
        for result in self.decomposer.decompose(key):
            offers += self._without_entry(self._guessed, word, result, facts, pos)
        return offers

    def _without_entry(
        self, ways: _Unlisted, word: str, result: Result, facts: WordFacts, pos: str | None
    ) -> list[Offer]:
        letters, prefixes, suffixes, cost, conditions = result
        offers: list[Offer] = []
        if classes := ways.shapes.classes(letters, facts.case):
            plan = self._plan(classes, prefixes, suffixes, conditions, facts)
            if plan.rows and shaped(letters, plan.tests_of_letters):
                alphabet = self.lexicon.alphabet
                stems: dict[str, str] = {}
                for reading, more, _, _, origin in plan.rows:
                    if not pos or reading.is_a(pos):
                        if origin.style not in stems:
                            stems[origin.style] = unlisted(letters, origin, word, alphabet)
                        offers.append((cost + more, stems[origin.style], reading, result))
        if ways.compounds.finders:
            offers += self._on_stems(ways.compounds, word, result, facts, pos)
        return offers

    def _on_stems(
        self, look_up: LookUp, word: str, result: Result, facts: WordFacts, pos: str | None
    ) -> list[Offer]:
        letters, prefixes, suffixes, cost, conditions = result
        offers: list[Offer] = []
        for stem in look_up.find(letters, facts.case):
            plan = self._plan((stem.stem_class,), prefixes, suffixes, conditions, facts)
            if not shaped(letters, plan.tests_of_letters):
                continue
            for reading, more, _, _, origin in plan.rows:
                if not pos or reading.is_a(pos):
                    penalty = cost + more - stem.use(origin, self.lexicon)
                    whole, parts = written(stem, origin, word, self.lexicon.alphabet)
                    whole_reading = reading.with_parts(*parts) if parts else reading
                    offers.append((penalty, whole, whole_reading, result))
        return offers

    def _plan_for_listing(
        self,
        listing: str,
        prefixes: Affixes,
        suffixes: Affixes,
        conditions: Conditions,
        facts: WordFacts,
    ) -> _Plan:
        plan_for = self._plan_for_classes
        if self.ruleset.tables:
            listing = with_only(listing, self.automaton.flags_asked(prefixes + suffixes))
            plan_for = self._plan
        classes = self.reference.listed.classes(listing, None)
        return plan_for(classes, prefixes, suffixes, conditions, facts)

    def _plan_for_classes(
        self,
        classes: tuple[StemClass, ...],
        prefixes: Affixes,
        suffixes: Affixes,
        conditions: Conditions,
        facts: WordFacts,
    ) -> _Plan:
        rows = []
        for stem_class in classes:
            fitting = marked(stem_class, conditions, facts)
            if not fitting.lexical:
                continue
            for final in self.automaton.work_out(fitting, prefixes, suffixes, facts):
                if final.reading.vetoes:
                    raise _NeedsChain
                counts = self.lexicon.counts.get(final.origin.counted_under, _NO_COUNTS)
                rows.append(
                    _Row(final.reading, final.cost, counts, stem_class.target, final.origin)
                )
        return _Plan(rows, conditions, self.ruleset.ranked)

    def _ranked(self, offers: list[Offer]) -> list[Offer]:
        """Lowest penalty first, each analysis once."""
        if len(offers) < 2:
            return offers
        if self.ruleset.first_hit is not None:
            offers = _first_hit(offers, self.ruleset.first_hit)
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
        if isinstance(self.decomposer, TableDecomposer):
            return self.decomposer.tentatives(key, stems)
        return self._decompose_by(self.decomposer, key, stems)

    def _part_ends(self, letters: str) -> Iterable[int]:
        if self._may_have_unlisted_stem(letters):
            return self.reference.chain.part_ends(letters)
        return self.decomposer.part_ends(letters)

    def _decompose_by(
        self, decomposer: Decomposer | TableDecomposer, key: str, stems: Container[str]
    ) -> list[Tentative]:
        try:
            results = decomposer.decompose(key, stems)
        except GIVING_UP:
            return self.reference.rules.decompose(key)
        return [Tentative(*result) for result in dict.fromkeys(results)]

    @cached_property
    def _unguided(self) -> Decomposer | TableDecomposer:
        return self.decomposer if self.ruleset.tables else Decomposer(self.reference.rules)


def _analyses(word: str, offers: list[Offer]) -> Analyses:
    analyses = []
    for _, stem, reading, _ in offers:
        analyses.append(Analysis(word, stem, reading))
    return tuple(analyses)


def _first_hit(offers: list[Offer], free_affixes: frozenset[str]) -> list[Offer]:
    """Of the decompositions that have any other affix, only the first is kept."""
    first_hit = None
    kept = []
    for offer in offers:
        *_, result = offer
        _, prefixes, suffixes, _, _ = result
        is_hit = not free_affixes.issuperset(names(prefixes + suffixes))
        if is_hit and first_hit is None:
            first_hit = result
        if not is_hit or result == first_hit:
            kept.append(offer)
    return kept


def offers_of(candidates: list[Candidate]) -> list[Offer]:
    return [
        (penalty, analysis.stem, analysis.reading, tentative[:5])
        for analysis, penalty, tentative, _ in candidates
    ]

"""The stages in order, with each in its plain form. This is the reference, and makes every trace.

*Holdings* is read as the key ``holdings``. AN decomposes that, look-up finds *hold* for one of the
decompositions, MC and RD make final categorizations of it, and the ranking puts them in order.
``accepted`` and ``finals`` are the procedure of the paper.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache, cached_property

from ...lexicon.store import Lexicon
from ...model.facts import LOWER_CASE, WordFacts
from ...model.results import Analyses
from ...model.ruleset import RuleSet
from ...model.trace import Log
from ..spellings import Spelling, Word, as_typed, spellings
from .analysis import Affixes, AnalysisRules, Conditions, Tentative
from .combination import Combination
from .compounds.breaks import broken, may_break
from .compounds.heads import Heads
from .compounds.pieces import Pieces
from .compounds.sequences import Sequences
from .compounds.stems import compound_finders
from .lookup import Finder, Listed, LookUp, StemClass
from .marks import marked, shaped
from .ranking import Candidate, Ranking, analysis_of, penalty_of
from .redundancy import complete
from .tagging import Final, Tagger, final
from .unlisted import Unlisted

FinalsOf = Callable[
    [StemClass, Affixes, Affixes, Conditions, WordFacts, Log | None], Sequence[Final]
]
_Decomposed = tuple[Sequence[Tentative], WordFacts]
"""What AN makes of one spelling of a word."""


class Pipeline:
    """The compiled engine keeps this order, and puts quicker stages in the place of these."""

    def __init__(self, ruleset: RuleSet, lexicon: Lexicon) -> None:
        self.ruleset = ruleset
        self.lexicon = lexicon
        self.rules = AnalysisRules(ruleset)
        self.listed = Listed(lexicon)
        self.known = LookUp([self.listed.find, *self.finders_without_entry(guess=False)])
        self.guessed = LookUp(self.finders_without_entry(guess=True), "fits no rule for guessing")
        self.finals: FinalsOf = self._finals
        self.ranking = Ranking(ruleset, lexicon)
        self.heads = Heads(ruleset.compounds, lexicon)

    # ---- The stages ----------------------------------------------------------------------------

    def decompose(self, key: str, log: Log | None = None) -> Sequence[Tentative]:
        """It may leave out the decompositions that MC will refuse."""
        return self.rules.decompose(key, log)

    def decompose_known(self, key: str, log: Log | None = None) -> Sequence[Tentative]:
        """It may also leave out those whose stems ``known`` will not find."""
        return self.rules.decompose(key, log)

    def all_decompositions(self, key: str) -> Sequence[Tentative]:
        return self.rules.decompose(key)

    def finders_by_shape(self, finders: list[Unlisted]) -> list[Finder]:
        return [finder.find for finder in finders]

    def finders_without_entry(self, guess: bool) -> list[Finder]:
        ruleset = self.ruleset
        shapes = [Unlisted(rule, self.lexicon) for rule in ruleset.unlisted if rule.guess == guess]
        joining = [
            rule for rule in ruleset.compounds if rule.guess == guess and not rule.head_first
        ]
        return [*self.finders_by_shape(shapes), *compound_finders(joining, self.listed)]

    def _finals(
        self,
        found: StemClass,
        prefixes: Affixes,
        suffixes: Affixes,
        conditions: Conditions,
        facts: WordFacts,
        log: Log | None,
    ) -> list[Final]:
        """The ``$STEM`` tests, then MC, RD and the tags."""
        ruleset = self.ruleset
        stem_class = marked(found, conditions, facts, log)
        prefixes, suffixes = stem_class.all_affixes(prefixes, suffixes)
        combined = list(Combination(stem_class, prefixes, suffixes, log).run(ruleset.mc, facts))
        completed = [result for item in combined for result in complete(item, ruleset.rd, log)]
        reading = self._tagger.reading
        return [final(item, reading(item), stem_class, prefixes, suffixes) for item in completed]

    @cached_property
    def _tagger(self) -> Tagger:
        return Tagger(self.ruleset)

    def part_ends(self, letters: str) -> Iterable[int]:
        """The lengths that the first part of a sequence may have, in these letters."""
        return range(1, len(letters))

    # ---- Their order ---------------------------------------------------------------------------

    def analyze(self, typed: str, pos: str | None, guess: bool) -> Analyses:
        return tuple(map(analysis_of, self.run(typed, pos, guess)))

    def run(
        self, typed: str, pos: str | None = None, guess: bool = False, log: Log | None = None
    ) -> list[Candidate]:
        """The analyses of a word, best first, each with the rules that made it."""
        tried = spellings(typed, self.lexicon)
        decompose = self.decompose if guess and self.guessed.finders else self.decompose_known
        decomposed = []
        for key, facts in tried:
            decomposed.append((decompose(key, log), facts))
        found = self._known(typed, tried, decomposed, log)
        if not found and self.ruleset.breaks:
            found = self._broken(self.lexicon.alphabet.converted(typed), log)
        if pos:
            found = self.ranking.of_tag(found, pos, log)
        if guess and self.ranking.in_doubt(tried[0][0], map(penalty_of, found)):
            tentatives, _ = decomposed[0]
            guesses = self.accepted(typed, tentatives, self.guessed, as_typed(typed), log)
            found += self.ranking.of_tag(guesses, pos, log)
        return self.ranking.ranked(found, log) if found else found

    def run_with(self, look_up: LookUp, typed: str, pos: str | None = None) -> list[Candidate]:
        """With other stems in the place of the lexicon's."""
        key, _ = spellings(typed, self.lexicon)[0]
        found = self.accepted(typed, self.decompose(key), look_up, as_typed(typed), None)
        return self.ranking.ranked(self.ranking.of_tag(found, pos, None))

    def _known(
        self, typed: str, tried: list[Spelling], decomposed: list[_Decomposed], log: Log | None
    ) -> list[Candidate]:
        """The candidates whose stems are not guessed."""
        found = []
        for tentatives, facts in decomposed:
            if tentatives:
                found += self.accepted(typed, tentatives, self.known, facts, log)
        if self.heads.cutters and self.heads.may_cut(typed):
            found += self.head_first(typed, log)
        if self.ruleset.sequences and all(candidate.vetoes for candidate in found):
            found += self.sequences.candidates(Word(typed, tried), log)
        return found

    def accepted(
        self,
        typed: str,
        tentatives: Sequence[Tentative],
        look_up: LookUp,
        facts: WordFacts,
        log: Log | None,
    ) -> list[Candidate]:
        found = []
        for tentative in tentatives:
            letters, prefixes, suffixes, _, conditions, _, _ = tentative
            stems = look_up.stems(tentative, facts.case)
            for stem in look_up.logged(stems, tentative, log) if log else stems:
                if conditions and not shaped(letters, conditions, log):
                    continue
                if finals := self.finals(
                    stem.stem_class, prefixes, suffixes, conditions, facts, log
                ):
                    found += self.ranking.candidates(typed, tentative, stem, finals)
        return found

    # ---- A word of several words ---------------------------------------------------------------

    def head_first(self, typed: str, log: Log | None) -> Iterator[Candidate]:
        for cut in self.heads.cuts(typed):
            if log:
                log("AN", "apply", cut.rule, typed, cut.head, f"the head, before {cut.rest}")
            key, _ = spellings(cut.head, self.lexicon)[0]
            tentatives = self.decompose_known(key, log)
            heads = self.accepted(cut.head, tentatives, self.known, as_typed(cut.head), log)
            yield from self.heads.joined(cut, heads)

    @cached_property
    def sequences(self) -> Sequences:
        pieces = Pieces(self._as_part, self.part_ends)
        return Sequences(self.ruleset.sequences, pieces, self._is_word, self.lexicon.alphabet)

    def _as_part(self, key: str, facts: WordFacts) -> list[Candidate]:
        found = self.accepted(key, self.decompose_known(key), self.known, facts, None)
        return self.ranking.by_penalty(found)

    def _is_word(self, key: str) -> bool:
        """Is it listed in any way, or a form of what is?"""
        if key in self.lexicon.listings:
            return True
        tentatives = self.decompose_known(key)
        return bool(tentatives and self.accepted(key, tentatives, self.known, LOWER_CASE, None))

    def _broken(self, word: str, log: Log | None) -> list[Candidate]:
        """Each of its pieces may be broken again."""
        if not may_break(word, self.ruleset):
            return []

        @cache
        def analyze(piece: str) -> list[Candidate]:
            tried = spellings(piece, self.lexicon)
            decomposed = [(self.decompose_known(key), facts) for key, facts in tried]
            found = self._known(piece, tried, decomposed, None)
            return self.ranking.ranked(found or broken(piece, self.ruleset, analyze, None))

        return broken(word, self.ruleset, analyze, log)

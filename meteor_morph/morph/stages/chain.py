"""The stages in order. ``accepted`` and ``finals`` are the procedure of the paper.

*Holdings* is read as the key ``holdings``. AN decomposes that, look-up finds *hold* for one of the
decompositions, MC and RD make final categorizations of it, and the ranking puts them in order.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache, cached_property, partial

from ...lexicon.store import Lexicon
from ...model.facts import LOWER_CASE, WordFacts
from ...model.results import Analyses, Analysis
from ...model.ruleset import RuleSet
from ...model.trace import Log
from ..spellings import Word, read_word
from .analysis import Affixes, AnalysisRules, Tentative
from .combination import Combination
from .compounds.breaks import broken
from .compounds.heads import Heads
from .compounds.pieces import Pieces
from .compounds.sequences import Sequences
from .compounds.stems import compound_finders
from .lookup import Finder, Listed, LookUp, StemClass
from .marks import marked, shaped
from .ranking import Candidate, Ranking
from .redundancy import complete
from .tagging import Final, Tagger, final
from .unlisted import Unlisted


@dataclass
class Chain:
    """The compiled engine puts quicker stages in the first six fields."""

    decompose: Callable[[str, Log | None], Sequence[Tentative]]
    decompose_known: Callable[[str, Log | None], Sequence[Tentative]]
    """It may leave out the decompositions whose stems ``known`` will not find."""
    known: LookUp
    guessed: LookUp
    finals: Callable[[StemClass, Affixes, Affixes, WordFacts, Log | None], Sequence[Final]]
    part_ends: Callable[[str], Iterable[int]]
    """The lengths that the first part of a sequence may have, in these letters."""
    ranking: Ranking
    heads: Heads
    lexicon: Lexicon
    ruleset: RuleSet

    def run(
        self, typed: str, pos: str | None, guess: bool, log: Log | None = None
    ) -> list[Candidate]:
        word = read_word(typed, self.lexicon)
        decompositions = self._decompositions(word, log)
        found = self._known(word, decompositions, log)
        if self.ruleset.breaks and not found:
            converted = self.lexicon.alphabet.converted(typed)
            found = broken(converted, self.ruleset, self._piece_analyzer(), log)
        found = self.ranking.of_tag(found, pos, log)
        if guess and self.ranking.in_doubt(word.key, [candidate.penalty for candidate in found]):
            tentatives = decompositions[0]
            if self.decompose_known != self.decompose:
                tentatives = self.decompose(word.key, None)
            guesses = self.accepted(typed, tentatives, self.guessed, word.facts, log)
            found += self.ranking.of_tag(guesses, pos, log)
        return self.ranking.ranked(found, log)

    def run_with(self, look_up: LookUp, typed: str, pos: str | None) -> list[Candidate]:
        """With other stems in the place of the lexicon's."""
        word = read_word(typed, self.lexicon)
        found = self.accepted(typed, self.decompose(word.key, None), look_up, word.facts, None)
        return self.ranking.ranked(self.ranking.of_tag(found, pos, None))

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
            if log:
                log.origin = tentative.steps[-1].after if tentative.steps else ""
            for stem in look_up(tentative, facts.case, log):
                if not shaped(tentative.letters, tentative.conditions, log):
                    continue
                fitting = marked(stem.stem_class, tentative.conditions, facts, log)
                for made in self.finals(
                    fitting, tentative.prefixes, tentative.suffixes, facts, log
                ):
                    found.append(self.ranking.candidate(typed, tentative, stem, made))
        return found

    def _decompositions(self, word: Word, log: Log | None) -> list[Sequence[Tentative]]:
        """Those of each spelling."""
        return [self.decompose_known(key, log) for key, _ in word.spellings]

    def _known(
        self, word: Word, decompositions: list[Sequence[Tentative]], log: Log | None
    ) -> list[Candidate]:
        """The candidates whose stems are not guessed."""
        found = []
        for (_, facts), tentatives in zip(word.spellings, decompositions, strict=True):
            found += self.accepted(word.typed, tentatives, self.known, facts, log)
        found += self.head_first(word.typed, log)
        if self.ruleset.sequences and all(candidate.vetoes for candidate in found):
            found += self.sequences.candidates(word, log)
        return found

    def head_first(self, typed: str, log: Log | None) -> Iterator[Candidate]:
        for cut in self.heads.cuts(typed):
            if log:
                log("AN", "apply", cut.rule, typed, cut.head, f"the head, before {cut.rest}")
            head = read_word(cut.head, self.lexicon)
            tentatives = self.decompose_known(head.key, log)
            heads = self.accepted(cut.head, tentatives, self.known, head.facts, log)
            yield from self.heads.joined(cut, heads)

    @cached_property
    def sequences(self) -> Sequences:
        pieces = Pieces(self._as_part, self.part_ends)
        return Sequences(self.ruleset.sequences, pieces, self._is_word, self.lexicon.alphabet)

    def _as_part(self, key: str, facts: WordFacts) -> list[Candidate]:
        found = self.accepted(key, self.decompose_known(key, None), self.known, facts, None)
        return self.ranking.by_penalty(found)

    def _is_word(self, key: str) -> bool:
        """Is it listed in any way, or a form of what is?"""
        if key in self.lexicon.listings:
            return True
        tentatives = self.decompose_known(key, None)
        return bool(tentatives and self.accepted(key, tentatives, self.known, LOWER_CASE, None))

    def _piece_analyzer(self) -> Callable[[str], list[Candidate]]:
        """For the pieces of one broken word, each of which may be broken again."""

        @cache
        def analyze(piece: str) -> list[Candidate]:
            word = read_word(piece, self.lexicon)
            found = self._known(word, self._decompositions(word, None), None)
            return self.ranking.ranked(found or broken(piece, self.ruleset, analyze, None))

        return analyze


def finals(
    tagger: Tagger,
    stem_class: StemClass,
    prefixes: Affixes,
    suffixes: Affixes,
    facts: WordFacts,
    log: Log | None,
) -> list[Final]:
    ruleset = tagger.ruleset
    prefixes, suffixes = stem_class.all_affixes(prefixes, suffixes)
    combined = list(Combination(stem_class, prefixes, suffixes, log).run(ruleset.mc, facts))
    completed = [result for item in combined for result in complete(item, ruleset, log)]
    return [final(item, tagger.reading(item), stem_class, prefixes, suffixes) for item in completed]


class Interpreter:
    """The reference: every stage in its plain form. It makes every trace."""

    def __init__(self, ruleset: RuleSet, lexicon: Lexicon) -> None:
        self.ruleset = ruleset
        self.lexicon = lexicon
        self.rules = AnalysisRules(ruleset)
        self.listed = Listed(lexicon)
        self.unlisted = [Unlisted(rule, lexicon) for rule in ruleset.unlisted]
        self.compounds = self._compound_finders(guess=False)
        self.guessed_compounds = self._compound_finders(guess=True)
        shapes = [finder.find for finder in self.unlisted if not finder.rule.guess]
        guesses = [finder.find for finder in self.unlisted if finder.rule.guess]
        self.chain = Chain(
            decompose=self.rules.decompose,
            decompose_known=self.rules.decompose,
            known=LookUp([self.listed.find, *shapes, *self.compounds]),
            guessed=LookUp([*guesses, *self.guessed_compounds], "fits no rule for guessing"),
            finals=partial(finals, Tagger(ruleset)),
            part_ends=lambda letters: range(1, len(letters)),
            ranking=Ranking(ruleset, lexicon),
            heads=Heads(ruleset.compounds, lexicon),
            lexicon=lexicon,
            ruleset=ruleset,
        )

    def _compound_finders(self, guess: bool) -> list[Finder]:
        rules = [
            rule for rule in self.ruleset.compounds if rule.guess == guess and not rule.head_first
        ]
        return compound_finders(rules, self.listed)

    def analyze(self, word: str, pos: str | None, guess: bool) -> Analyses:
        return analyses(self.chain.run(word, pos, guess))

    def guess(self, word: str, pos: str | None) -> Analyses:
        return analyses(self.chain.run_with(self.chain.guessed, word, pos))

    def decompose(self, key: str) -> list[Tentative]:
        return self.rules.decompose(key)

    def best(self, word: str) -> Analysis | None:
        return next(iter(self.analyze(word, None, True)), None)


def analyses(candidates: list[Candidate]) -> Analyses:
    return tuple([candidate.analysis for candidate in candidates])

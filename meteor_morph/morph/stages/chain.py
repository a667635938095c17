"""The stages in order. ``accepted`` and ``finals`` are the procedure of the paper."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache, partial

from ...base.text import case_of
from ...lexicon.store import Lexicon
from ...model.categories import PART
from ...model.engine import folded
from ...model.results import Analyses, Analysis
from ...model.ruleset import RuleSet
from ...model.trace import Log
from ..spellings import Spelling, spellings
from .analysis import Affixes, AnalysisRules, Tentative
from .choice import Candidate, Choice
from .combination import Combination
from .compounds.breaks import broken
from .compounds.heads import Heads
from .compounds.sequences import WordSequence
from .compounds.stems import compound_finders
from .lookup import Listed, LookUp, StemClass
from .marks import marked, shaped
from .redundancy import complete
from .tagging import Final, final, tagged
from .unlisted import Unlisted


@dataclass
class Chain:
    decompose: Callable[[str, Log | None], Sequence[Tentative]]
    known: LookUp
    guessed: LookUp
    finals: Callable[[StemClass, Affixes, Affixes, str, Log | None], Sequence[Final]]
    choice: Choice
    heads: Heads
    lexicon: Lexicon
    ruleset: RuleSet

    def run(
        self, word: str, pos: str | None, guess: bool, log: Log | None = None
    ) -> list[Candidate]:
        found, tentatives = self.known_words(word, log)
        if self.ruleset.breaks and not found:
            found = broken(
                self.lexicon.alphabet.converted(word), self.ruleset.breaks, self._pieces(), log
            )
        found = self.choice.of_tag(found, pos, log)
        if guess and self.choice.in_doubt(word, [each.penalty for each in found]):
            guesses = self.accepted(word, tentatives, self.guessed, case_of(word), log)
            found += self.choice.of_tag(guesses, pos, log)
        return self.choice.ranked(found, log)

    def known_words(
        self, word: str, log: Log | None
    ) -> tuple[list[Candidate], Sequence[Tentative]]:
        """The candidates under each spelling, and the decompositions of the word as it is typed."""
        tried = [
            (key, case, self.decompose(key, log)) for key, case in spellings(word, self.lexicon)
        ]
        found = [e for _, case, t in tried for e in self.accepted(word, t, self.known, case, log)]
        found += self.head_first(word, log)
        if self.ruleset.sequences and all(each.analysis.reading.vetoes for each in found):
            found += self._in_sequence(word, [each[:2] for each in tried], log)
        return found, tried[0][2]

    def _in_sequence(self, word: str, tried: list[Spelling], log: Log | None) -> list[Candidate]:
        for key, case in tried:
            analyze = cache(partial(self._as_part, f"{case} {PART}"))
            for rule in self.ruleset.sequences:
                if found := WordSequence(rule, key, analyze).candidates(
                    word, self.lexicon.alphabet, log
                ):
                    return found
        return []

    def _as_part(self, case: str, key: str) -> list[Candidate]:
        found = self.accepted(key, self.decompose(key, None), self.known, case, None)
        return sorted(found, key=lambda each: each.penalty) if self.ruleset.ranked else found

    def _pieces(self) -> Callable[[str], list[Candidate]]:
        @cache
        def analyze(piece: str) -> list[Candidate]:
            found = self.known_words(piece, None)[0]
            return self.choice.ranked(found or broken(piece, self.ruleset.breaks, analyze, None))

        return analyze

    def head_first(self, word: str, log: Log | None) -> Iterator[Candidate]:
        for cut in self.heads.cuts(word):
            if log:
                log("AN", "apply", cut.rule, word, cut.head, f"the head, before {cut.rest}")
            tentatives = self.decompose(folded(cut.head, self.lexicon.alphabet), log)
            heads = self.accepted(cut.head, tentatives, self.known, case_of(cut.head), log)
            yield from self.heads.joined(cut, heads)

    def run_with(self, look_up: LookUp, word: str, pos: str | None) -> list[Candidate]:
        tentatives = self.decompose(spellings(word, self.lexicon)[0][0], None)
        found = self.accepted(word, tentatives, look_up, case_of(word), None)
        return self.choice.ranked(self.choice.of_tag(found, pos, None))

    def accepted(
        self,
        word: str,
        tentatives: Sequence[Tentative],
        look_up: LookUp,
        case: str,
        log: Log | None,
    ) -> list[Candidate]:
        """``case`` is how the word is typed, and after it any state such as ``$PART``."""
        found, typed = [], case.partition(" ")[0]
        for tentative in tentatives:
            if log:
                log.origin = tentative.steps[-1].after if tentative.steps else ""
            for stem in look_up(tentative, typed, log):
                if not shaped(tentative.letters, tentative.conditions, log):
                    continue
                fitting = marked(stem.stem_class, tentative.conditions, case, log)
                finals = self.finals(fitting, tentative.prefixes, tentative.suffixes, case, log)
                found += [self.choice.candidate(word, tentative, stem, each) for each in finals]
        return found


def finals(
    ruleset: RuleSet,
    stem_class: StemClass,
    prefixes: Affixes,
    suffixes: Affixes,
    case: str,
    log: Log | None,
) -> list[Final]:
    affixes = stem_class.all_affixes(prefixes, suffixes)
    combined = [*Combination(stem_class, *affixes, log).run(ruleset.mc, case)]
    completed = [each for item in combined for each in complete(item, ruleset, log)]
    return [final(each, tagged(each, ruleset), stem_class, *affixes) for each in completed]


class Interpreter:
    """The reference: every stage in its plain form. It makes every trace."""

    is_quick = False

    def __init__(self, ruleset: RuleSet, lexicon: Lexicon) -> None:
        self.ruleset, self.lexicon = ruleset, lexicon
        self.rules, self.listed = AnalysisRules(ruleset), Listed(lexicon)
        self.unlisted = [Unlisted(rule, lexicon) for rule in ruleset.unlisted]
        usual = [rule for rule in ruleset.compounds if not rule.head_first]
        self.compounds, self.guessed_compounds = (
            compound_finders([r for r in usual if r.guess == g], self.listed) for g in (False, True)
        )
        shapes, guesses = (
            [u.find for u in self.unlisted if u.rule.guess == g] for g in (False, True)
        )
        self.chain = Chain(
            self.rules.decompose,
            LookUp([self.listed.find, *shapes, *self.compounds]),
            LookUp([*guesses, *self.guessed_compounds], "fits no rule for guessing"),
            partial(finals, ruleset),
            Choice(ruleset, lexicon),
            Heads(ruleset.compounds, lexicon),
            lexicon,
            ruleset,
        )

    def analyze(self, word: str, pos: str | None, guess: bool) -> Analyses:
        return analyses(self.chain.run(word, pos, guess))

    def best(self, word: str) -> Analysis | None:
        return next(iter(self.analyze(word, None, True)), None)


def analyses(candidates: list[Candidate]) -> Analyses:
    return tuple([each.analysis for each in candidates])

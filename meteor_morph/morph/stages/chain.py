"""The stages in order. ``accepted`` and ``finals`` are the procedure of the paper."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial

from ...base.text import case_of
from ...lexicon.store import Lexicon
from ...model.engine import folded
from ...model.results import Analyses, Analysis
from ...model.ruleset import RuleSet
from ...model.trace import Log
from .analysis import Affixes, AnalysisRules, Tentative
from .choice import Candidate, Choice
from .combination import Combination
from .compounds import compound_finders
from .heads import Heads
from .lookup import Listed, LookUp, StemClass
from .marks import marked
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

    def run(
        self, word: str, pos: str | None, guess: bool, log: Log | None = None
    ) -> list[Candidate]:
        tentatives = self.decompose(folded(word, self.lexicon.alphabet), log)
        found = self.accepted(word, tentatives, self.known, pos, log)
        for key in self.sharp_keys(word):
            found += self.accepted(word, self.decompose(key, log), self.known, pos, log)
        found += self.head_first(word, pos, log)
        if guess and self.choice.in_doubt(word, [each.penalty for each in found]):
            found += self.accepted(word, tentatives, self.guessed, pos, log)
        return self.choice.ranked(found, log)

    def head_first(self, word: str, pos: str | None, log: Log | None) -> Iterator[Candidate]:
        for cut in self.heads.cuts(word):
            if log:
                log("AN", "apply", cut.rule, word, cut.head, f"the head, before {cut.rest}")
            tentatives = self.decompose(folded(cut.head, self.lexicon.alphabet), log)
            heads = self.accepted(cut.head, tentatives, self.known, pos, log)
            yield from self.heads.joined(cut, heads)

    def sharp_keys(self, word: str) -> list[str]:
        keys = self.lexicon.alphabet.sharp_keys(word)
        return keys if keys and self.lexicon.has_sharp_s else []

    def run_with(self, look_up: LookUp, word: str, pos: str | None) -> list[Candidate]:
        tentatives = self.decompose(folded(word, self.lexicon.alphabet), None)
        return self.choice.ranked(self.accepted(word, tentatives, look_up, pos, None))

    def accepted(
        self,
        word: str,
        tentatives: Sequence[Tentative],
        look_up: LookUp,
        pos: str | None,
        log: Log | None,
    ) -> list[Candidate]:
        case, found = case_of(word), []
        for tentative in tentatives:
            for stem in look_up(tentative, case, log):
                fitting = marked(stem.stem_class, tentative.conditions, case, log)
                finals = self.finals(fitting, tentative.prefixes, tentative.suffixes, case, log)
                made = [self.choice.candidate(word, tentative, stem, each) for each in finals]
                found += self.choice.of_tag(made, pos, log)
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
        )

    def analyze(self, word: str, pos: str | None, guess: bool) -> Analyses:
        return analyses(self.chain.run(word, pos, guess))

    def best(self, word: str) -> Analysis | None:
        return next(iter(self.analyze(word, None, True)), None)


def analyses(candidates: list[Candidate]) -> Analyses:
    return tuple([each.analysis for each in candidates])

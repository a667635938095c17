"""Our last addition: which analyses are kept, and in what order."""

from __future__ import annotations

from collections.abc import Iterator
from math import inf
from typing import NamedTuple

from ...base.alphabet import Alphabet
from ...lexicon.store import Lexicon
from ...model.results import Analysis
from ...model.rules import RedundancyRule, Rule
from ...model.ruleset import RuleSet
from ...model.trace import Log
from .analysis import Tentative, names
from .lookup import Stem
from .tagging import Final


class Candidate(NamedTuple):
    """An analysis that has passed the paper's stages, with its penalty and how it was made."""

    analysis: Analysis
    penalty: float
    tentative: Tentative
    rules: tuple[Rule, ...]


def analysis_of(word: str, stem: Stem, final: Final, alphabet: Alphabet) -> Analysis:
    whole, parts = stem.spelt(final.origin, word, alphabet)
    return Analysis(word, whole, final.reading.with_parts(*parts) if parts else final.reading)


class Choice:
    def __init__(self, ruleset: RuleSet, lexicon: Lexicon) -> None:
        self.ruleset, self.lexicon = ruleset, lexicon

    def candidate(self, word: str, tentative: Tentative, stem: Stem, final: Final) -> Candidate:
        penalty = tentative.cost + final.cost - stem.use(final.origin, self.lexicon)
        analysis = analysis_of(word, stem, final, self.lexicon.alphabet)
        return Candidate(analysis, penalty, tentative, final.rules)

    def of_tag(self, found: list[Candidate], pos: str | None, log: Log | None) -> list[Candidate]:
        for each in found:
            if log and pos and not each.analysis.is_a(pos):
                log.turn_to(each.analysis.decomposition)
                log("the choice", "discard", None, str(each.analysis), note=f"it is not {pos}")
        return (
            [e for e in found if e.analysis.is_a(pos) or e.analysis.reading.vetoes]
            if pos
            else found
        )

    def in_doubt(self, word: str, penalties: list[float]) -> bool:
        """Are guesses called for? A word that is listed as it stands is never in doubt."""
        doubt, lowest = self.ruleset.doubt, min(penalties, default=inf)
        return (
            lowest == inf
            if doubt is None or self.lexicon.alphabet.fold(word) in self.lexicon.kinds
            else lowest > doubt
        )

    def ranked(self, found: list[Candidate], log: Log | None = None) -> list[Candidate]:
        """Lowest penalty first, each analysis once."""
        if (free := self.ruleset.first_hit) is not None:
            found = [*_first_hit(found, free, log)]
        distinct: dict[object, Candidate] = {}
        for each in sorted(found, key=lambda each: each.penalty) if self.ruleset.ranked else found:
            distinct.setdefault((each.analysis.stem, each.analysis.reading.identity), each)
        if any(each.analysis.reading.vetoes for each in found):
            return _unvetoed([*distinct.values()], log)
        if log and self.ruleset.ranked and len(distinct) > 1:
            for analysis, penalty, _, _ in distinct.values():
                log.turn_to(analysis.decomposition)
                log("the choice", "rank", after=str(analysis), note=f"penalty {penalty:.1f}")
        return [*distinct.values()]


def _unvetoed(found: list[Candidate], log: Log | None) -> list[Candidate]:
    first = found[0]
    kept = [e for e in found if not (e.analysis.reading.vetoes or first.analysis.reading.vetoes)]
    for each in (each for each in found if log and each not in kept):
        assert log
        veto = each if each.analysis.reading.vetoes else first
        rule = next(r for r in veto.rules if isinstance(r, RedundancyRule) and r.vetoes)
        log.turn_to(each.analysis.decomposition)
        note = f"{rule.cited} forbids {veto.analysis.morphemes}"
        log("the choice", "discard", None, str(each.analysis), note=note)
    return kept


def _first_hit(
    found: list[Candidate], free: frozenset[str], log: Log | None
) -> Iterator[Candidate]:
    hits = [
        e for e in found if not free.issuperset(names(e.tentative.prefixes + e.tentative.suffixes))
    ]
    for each in found:
        if each not in hits or each.tentative == hits[0].tentative:
            yield each
        elif log:
            log.turn_to(each.analysis.decomposition)
            note = f"only the first hit is kept, {hits[0].analysis.morphemes}"
            log("the choice", "discard", None, str(each.analysis), note=note)

"""Our last addition: which analyses are kept, and in what order. A trace calls it "the choice".

*leaves* has the candidates leaf+(S) and leave+(S). A part of speech discards one, and without that
the commoner stem, which has the lower penalty, comes first.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from math import inf
from operator import itemgetter
from typing import NamedTuple

from ...base.tuples import from_fields
from ...lexicon.store import Lexicon
from ...model.results import Analysis
from ...model.rules import RedundancyRule, Rule
from ...model.ruleset import RuleSet
from ...model.trace import Log
from .analysis import Tentative, names
from .capitals import written
from .lookup import Stem
from .tagging import Final


class Candidate(NamedTuple):
    """An analysis that has passed the paper's stages, with its penalty and how it was made."""

    analysis: Analysis
    penalty: float
    tentative: Tentative
    rules: tuple[Rule, ...]

    @property
    def vetoes(self) -> bool:
        return self.analysis.reading.vetoes

    @property
    def path(self) -> tuple[Rule, ...]:
        """All the rules that made it, those of AN first."""
        return (*self.tentative.rules, *self.rules)


_make_candidate = from_fields(Candidate)
analysis_of: Callable[[Candidate], Analysis] = itemgetter(0)
penalty_of: Callable[[Candidate], float] = itemgetter(1)


class Ranking:
    def __init__(self, ruleset: RuleSet, lexicon: Lexicon) -> None:
        self.ruleset = ruleset
        self.lexicon = lexicon
        self.has_vetoes = any(rule.vetoes for rule in ruleset.rd)

    def candidates(
        self, word: str, tentative: Tentative, stem: Stem, finals: Sequence[Final]
    ) -> list[Candidate]:
        found = []
        last_origin = None
        for reading, cost, origin, rules in finals:
            if origin is not last_origin:
                last_origin = origin
                use = stem.use(origin, self.lexicon)
                whole, parts = written(stem, origin, word, self.lexicon.alphabet)
            analysis = Analysis(word, whole, reading.with_parts(*parts) if parts else reading)
            found.append(_make_candidate((analysis, tentative.cost + cost - use, tentative, rules)))
        return found

    def of_tag(self, found: list[Candidate], pos: str | None, log: Log | None) -> list[Candidate]:
        """A veto holds whatever its part of speech."""
        if not pos:
            return found
        kept = []
        for candidate in found:
            fits = candidate.analysis.is_a(pos)
            if log and not fits:
                _log_discard(log, candidate, f"it is not {pos}")
            if fits or candidate.vetoes:
                kept.append(candidate)
        return kept

    def in_doubt(self, key: str, penalties: Iterable[float]) -> bool:
        """Are guesses called for? A word that is listed as it stands is never in doubt."""
        lowest = min(penalties, default=inf)
        if self.ruleset.doubt is None or key in self.lexicon.listings:
            return lowest == inf
        return lowest > self.ruleset.doubt

    def by_penalty(self, found: list[Candidate]) -> list[Candidate]:
        """Unless the rule set keeps the order of its rules."""
        return sorted(found, key=penalty_of) if self.ruleset.ranked else found

    def ranked(self, found: list[Candidate], log: Log | None = None) -> list[Candidate]:
        """Lowest penalty first, each analysis once."""
        if len(found) == 1 and not self.has_vetoes:
            return found
        if self.ruleset.first_hit is not None:
            found = list(_first_hit(found, self.ruleset.first_hit, log))
        firsts: dict[object, Candidate] = {}
        for candidate in self.by_penalty(found):
            analysis = candidate.analysis
            firsts.setdefault((analysis.stem, analysis.reading.identity), candidate)
        distinct = list(firsts.values())
        if self.has_vetoes and any(candidate.vetoes for candidate in distinct):
            return list(_unvetoed(distinct, log))
        if log and self.ruleset.ranked and len(distinct) > 1:
            for candidate in distinct:
                log.turn_to(candidate.analysis.decomposition)
                note = f"penalty {candidate.penalty:.1f}"
                log("the choice", "rank", after=str(candidate.analysis), note=note)
        return distinct


def _unvetoed(found: list[Candidate], log: Log | None) -> Iterator[Candidate]:
    """A veto that ranks first forbids every analysis. Any other forbids only itself."""
    for candidate in found:
        veto = candidate if candidate.vetoes else found[0]
        if not veto.vetoes:
            yield candidate
        elif log:
            rule = next(
                rule for rule in veto.rules if isinstance(rule, RedundancyRule) and rule.vetoes
            )
            _log_discard(log, candidate, f"{rule.cited} forbids {veto.analysis.morphemes}")


def _first_hit(
    found: list[Candidate], free_affixes: frozenset[str], log: Log | None
) -> Iterator[Candidate]:
    """Of the decompositions that have any other affix, only the first is kept."""
    first_hit = None
    for candidate in found:
        tentative = candidate.tentative
        if free_affixes.issuperset(names(tentative.prefixes + tentative.suffixes)):
            yield candidate
            continue
        first_hit = first_hit or candidate
        if tentative == first_hit.tentative:
            yield candidate
        elif log:
            note = f"only the first hit is kept, {first_hit.analysis.morphemes}"
            _log_discard(log, candidate, note)


def _log_discard(log: Log, candidate: Candidate, why: str) -> None:
    log.turn_to(candidate.analysis.decomposition)
    log("the choice", "discard", None, str(candidate.analysis), note=why)

"""Our last resort for a word: it falls into words at a sign, as *Berlin-Wien* does."""

from __future__ import annotations

from collections.abc import Callable, Iterator

from ....model.results import Analysis
from ....model.rules import BreakRule
from ....model.trace import Log
from ..choice import Candidate

_MOST_BREAKS = 9


def broken(
    word: str, rules: list[BreakRule], analyze: Callable[[str], list[Candidate]], log: Log | None
) -> list[Candidate]:
    """By the first cut that works, with the analyses of the last piece."""
    if sum(word.count(rule.letters) for rule in rules if not rule.edge) > _MOST_BREAKS:
        return []
    for rule, before, after in _cuts(word, rules):
        lasts = analyze(after or before)
        firsts = analyze(before) if lasts and before and after else []
        if lasts and (firsts or not (before and after)):
            found = [_joined(word, rule, before, after, firsts[:1], last) for last in lasts]
            if log:
                log.turn_to(found[0].analysis.decomposition)
                pieces = " | ".join(each.analysis.morphemes for each in (*firsts[:1], lasts[0]))
                log("look-up", "apply", rule, word, pieces)
            return found
    return []


def _cuts(word: str, rules: list[BreakRule]) -> Iterator[tuple[BreakRule, str, str]]:
    """The edges first. Then the second place before the first, for a listed word like *e-mail*."""
    for rule in (each for each in rules if len(each.letters) < len(word)):
        if rule.edge == "$0" and word.startswith(rule.letters):
            yield rule, "", word.removeprefix(rule.letters)
        elif rule.edge == "$$" and word.endswith(rule.letters):
            yield rule, word.removesuffix(rule.letters), ""
    for rule in (each for each in rules if not each.edge):
        first = word.find(rule.letters)
        for at in (word.find(rule.letters, first + 1), first) if first > 0 else ():
            if 0 < at < len(word) - len(rule.letters):
                yield rule, word[:at], word[at + len(rule.letters) :]


def _joined(
    word: str, rule: BreakRule, before: str, after: str, firsts: list[Candidate], last: Candidate
) -> Candidate:
    parts, stem = last.analysis.parts, last.analysis.stem
    if firsts:
        parts, stem = (*firsts[0].analysis.parts, *parts), before + rule.letters + stem
    else:
        parts = (rule.letters, *parts) if after else (*parts, rule.letters)
    used = (
        rule,
        *(r for each in firsts for r in (*each.tentative.rules, *each.rules)),
        *last.rules,
    )
    analysis = Analysis(word, stem, last.analysis.reading.with_parts(*parts))
    return Candidate(analysis, last.penalty + rule.cost, last.tentative, used)

"""Our last resort for a word: it falls into words at a sign, as *Berlin-Wien* does."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import NamedTuple

from ....model.rules import BreakRule
from ....model.ruleset import RuleSet
from ....model.trace import Log
from ...spellings import as_broken
from ..ranking import Candidate
from .cuts import Cutter, joined

_MOST_BREAKS = 9
_SECOND_THEN_FIRST = (1, 0)
"""So that a listed word such as *e-mail* stays whole at the start of a longer one."""


class Break(NamedTuple):
    """At an edge of the word, one side is empty."""

    rule: BreakRule
    before: str
    after: str


def broken(
    word: str, ruleset: RuleSet, analyze: Callable[[str], list[Candidate]], log: Log | None
) -> list[Candidate]:
    """By the first break that works, with the analyses of the last piece."""
    for cut in breaks_in(word, ruleset):
        lasts = analyze(cut.after or cut.before)
        if not lasts:
            continue
        firsts = []
        if cut.before and cut.after:
            firsts = analyze(cut.before)[:1]
            if not firsts:
                continue
        found = [_whole(word, cut, firsts, last) for last in lasts]
        if log:
            log.turn_to(found[0].analysis.decomposition)
            pieces = " | ".join(piece.analysis.morphemes for piece in (*firsts, lasts[0]))
            log("look-up", "apply", cut.rule, word, pieces)
        return found
    return []


def may_break(typed: str, ruleset: RuleSet) -> bool:
    word = as_broken(typed, ruleset.alphabet)
    return any(rule.letters in word for rule in ruleset.breaks)


def breaks_in(typed: str, ruleset: RuleSet) -> list[Break]:
    """In the order in which they are tried."""
    word = as_broken(typed, ruleset.alphabet)
    rules = ruleset.breaks
    signs = {rule.letters for rule in rules if not rule.edge}
    if sum(map(word.count, signs)) > _MOST_BREAKS:
        return []
    return [*_at_edges(word, rules), *_inside(word, rules)]


def _at_edges(word: str, rules: list[BreakRule]) -> Iterator[Break]:
    for rule in rules:
        if word == rule.letters:
            continue
        if rule.edge == "$0" and word.startswith(rule.letters):
            yield Break(rule, "", word.removeprefix(rule.letters))
        elif rule.edge == "$$" and word.endswith(rule.letters):
            yield Break(rule, word.removesuffix(rule.letters), "")


def _inside(word: str, rules: list[BreakRule]) -> Iterator[Break]:
    for rule in rules:
        if not rule.edge and not word.startswith(rule.letters):
            for place in Cutter(rule.letters, which=_SECOND_THEN_FIRST).places(word):
                end = place + len(rule.letters)
                yield Break(rule, word[: end if rule.keeps else place], word[end:])


def _whole(word: str, cut: Break, firsts: list[Candidate], last: Candidate) -> Candidate:
    sign = cut.rule.letters
    stem = last.analysis.stem
    if firsts:
        stem = word[: -len(cut.after)] + stem
        parts = (*firsts[0].analysis.parts, *last.analysis.parts)
    elif cut.after:
        parts = (sign, *last.analysis.parts)
    else:
        parts = (*last.analysis.parts, sign)
    return joined(cut.rule, word, stem, parts, last, firsts)

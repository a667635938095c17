"""The control flow of the analysis rules, as far as it can be known without a word."""

from __future__ import annotations

from collections.abc import Callable, Iterable

from ..language.patterns import Edge, Gap
from ..language.rules import AnalysisRule
from ..language.ruleset import RuleSet


def always_applies(rule: AnalysisRule) -> bool:
    edges = [part for part in rule.left if isinstance(part, Edge)]
    gaps = [part for part in rule.left if isinstance(part, Gap)]
    return len(edges) + len(gaps) == len(rule.left) and (
        len(edges) < 2 or (bool(gaps) and [e.symbol for e in edges] == ["$0", "$$"])
    )


def successors(ruleset: RuleSet, at: int) -> list[int]:
    rule = ruleset.an[at]
    may_pass = rule.fork or not always_applies(rule)
    return [ruleset.after(at, True), *([ruleset.after(at, False)] if may_pass else [])]


def reachable(
    ruleset: RuleSet, starts: Iterable[int], step: Callable[[int], list[int]]
) -> set[int]:
    """The places that ``step`` leads to from ``starts``, those beyond the rules included."""
    seen, waiting = set[int](), list(starts)
    while waiting:
        if (at := waiting.pop()) not in seen:
            seen.add(at)
            waiting += step(at) if 0 <= at < len(ruleset.an) else ()
    return seen


def by_failing(ruleset: RuleSet, start: int) -> set[int]:
    """The places that an unchanged workspace can get to from ``start``."""
    return reachable(ruleset, [start], lambda at: successors(ruleset, at)[1:])

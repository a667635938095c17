"""Rows that fail for one cause in a rule. The rule wants mending then, and not each entry.

If MC asks for ``(COUNT PLUS)``, which no noun has, then *cats*, *dogs* and ten more all fail at
that rule.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ...analyzer import Analyzer
from ...model.trace import Reason
from ...workbench.runs.reasons import reason_for
from .goals import Goal

MANY = 12
"""So many lemmas with one fault are no coincidence of the lexicon."""


class Cause(NamedTuple):
    reason: Reason
    """For the first of the words."""
    words: tuple[str, ...]


def _reason(goal: Goal, analyzer: Analyzer) -> Reason | None:
    wanted = goal.wanted._replace(stem=goal.lemma)
    return reason_for(analyzer, goal.row.word, wanted, goal.row.categorization)


def are_many(goals: Iterable[Goal]) -> bool:
    return len({goal.wanted.stem for goal in goals}) >= MANY


def cause_of(goals: Sequence[Goal], analyzer: Analyzer) -> Cause | None:
    """Of goals that are known to fail alike."""
    reason = _reason(goals[0], analyzer) if are_many(goals) else None
    return Cause(reason, tuple(dict.fromkeys(goal.row.word for goal in goals))) if reason else None


def refusing_rules(goals: Sequence[Goal], analyzer: Analyzer) -> list[Cause]:
    """The rules of MC and RD that turn many listed stems away. AN has made each of these goals."""
    refused: dict[object, list[Goal]] = {}
    for goal in goals if are_many(goals) else ():
        reason = _reason(goal, analyzer)
        if reason and reason.rule:
            refused.setdefault((reason.rule.section, reason.rule.pos), []).append(goal)
    causes = (cause_of(own, analyzer) for own in refused.values())
    return [cause for cause in causes if cause]

"""Finding the runs of analysis rules that are tables: see ``model/forks.py``."""

from __future__ import annotations

from itertools import groupby

from ...model.forks import Fork, Forks
from ...model.patterns import Affix, OneOf
from ...model.rules import AnalysisRule
from ..flow import keeps_workspace
from ..stages.analysis import AnalysisRules
from ..stages.match import Pattern
from .shapes import shape_of

_WORTH_IT = 24
"""Fewer rows are quicker as code."""
_ANY_LETTER = OneOf(frozenset(), negated=True)


def forks_of(rules: AnalysisRules) -> list[Forks]:
    ruleset = rules.ruleset
    if ruleset.forks is not None:
        return ruleset.forks
    branching = (n for n, r in enumerate(ruleset.an, 1) if r.on_failure or not r.on_success)
    entered = {*ruleset.labels.values(), *branching}
    rows = [
        [_row(p, ruleset.after(at, True)) for p in each] for at, each in enumerate(rules.patterns)
    ]
    found, stretch = [], 0

    def kind(at: int) -> tuple[int, bool] | None:
        nonlocal stretch
        stretch += at in entered
        sides = {row and row[0] for row in rows[at]}
        return (stretch, bool(sides.pop())) if sides in ({True}, {False}) else None

    for key, run in groupby(range(len(rows)), kind):
        places = [*run]
        if key:
            table = [row[1] for at in places for row in rows[at] if row]
            found.append(
                Forks(range(places[0], places[-1] + 1), key[1], table, [r.surface for r in table])
            )
    return found if only_forks(rules, found) else [f for f in found if len(f.rows) >= _WORTH_IT]


def only_forks(rules: AnalysisRules, forks: list[Forks]) -> bool:
    """Do all the other rules leave the workspace as it is?"""
    an = rules.ruleset.an
    others = set(range(len(an))).difference(*(each.rules for each in forks))
    return all(keeps_workspace(an[at].left, an[at].right) for at in others)


def _row(pattern: Pattern, target: int) -> tuple[bool, Fork] | None:
    rule, shape = pattern.rule, shape_of(pattern)
    if not (shape and isinstance(rule, AnalysisRule) and rule.fork) or rule.save or shape.may_spill:
        return None
    if any((shape.affixes, shape.beyond, shape.outer_edge, shape.inner_edge, shape.looks_in)):
        return None
    (cut, new), way = shape.change, -1 if shape.at_start else 1
    tests = [shape.tests.get(at, _ANY_LETTER) for at in range(1, shape.width + 1)]
    surface = [min(t.members) for t in tests[:cut] if len(t.members) == 1 and not t.negated]
    underlying = [each for each in new if isinstance(each, str)]
    if (
        shape.repeats
        or len(surface) < cut
        or underlying != new
        or any(each[1:] for each in surface)
    ):
        return None
    affixes = tuple(each for each in shape.new_affixes if isinstance(each, Affix))
    letters = "".join(surface)[::-way], (*tests[cut:],), "".join(underlying)[::way]
    return shape.at_start, Fork(*letters, affixes, target, rule.cost, pattern.conditions)

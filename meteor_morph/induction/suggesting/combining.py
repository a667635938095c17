"""Missing MC rules: the stem is found, and then no rule accounts for the next affix.

*cats* comes to ``cat+(S)``, but no rule takes (S). This proposes one that does, after an N.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...model.categories import Categorization, Condition, Test, comment
from ...model.facts import LOWER_CASE
from ...model.patterns import Affix
from ...model.rules import AffixTest, CombinationRule
from ...morph.stages.analysis import Affixes
from ...morph.stages.combination import Combination
from ...morph.stages.lookup import StemClass
from .goals import Goal, Goals

_MOST = 6


class _Need(NamedTuple):
    """A step that no rule takes."""

    label: str
    is_prefix: bool
    affix: str
    result: str
    """The label to come."""


def combination_rules(goals: Sequence[Goal], known: Goals) -> Iterator[tuple[str, list[Goal]]]:
    """Each rule's text, with the goals that it is for. The one for most comes first."""
    needs: dict[_Need, list[Goal]] = {}
    of_tables = {name for rule in known.ruleset.mc if rule.origin for name in rule.names}
    for goal in goals:
        for need in dict.fromkeys(_needs(goal, known)):
            if need.affix not in of_tables:
                needs.setdefault(need, []).append(goal)
    left = {goal.row.word for goal in goals}

    def served(need: _Need) -> int:
        return sum(goal.row.word in left for goal in needs[need])

    def does_something(need: _Need) -> bool:
        """An affix that gives no feature must at least give another category."""
        gives_features = any(goal.result and goal.result.features for goal in needs[need])
        return (need.label == need.result) == gives_features

    for _ in range(min(_MOST, len(needs))):
        need = max(needs, key=lambda need: (served(need), does_something(need)))
        if not served(need):
            return
        own = needs.pop(need)
        left -= {goal.row.word for goal in own}
        yield f"{comment(own[0].example)}\n{_rule(need, own, known)}\n", own


def _needs(goal: Goal, known: Goals) -> Iterator[_Need]:
    """The affix after the longest run from the stem outward that the rules account for."""
    stem, prefixes, suffixes = goal.wanted
    pipeline = known.engine.pipeline
    rules = known.ruleset.mc
    stems = pipeline.known.find(stem, "LOWER") or pipeline.guessed.find(stem, "LOWER")[:3]
    before = tuple(map(Affix, prefixes[::-1]))
    after = tuple(map(Affix, suffixes))
    steps: list[tuple[bool, Affix, Affixes, Affixes]]
    steps = [(False, affix, before[:0], after[:at]) for at, affix in enumerate(after)][::-1]
    steps[:0] = [(True, affix, before[:at], after) for at, affix in enumerate(before)][::-1]
    for found in (StemClass(stem.stem_class.lexical) for stem in stems if not stem.stem_class.form):
        for number, (is_prefix, affix, inner, outer) in enumerate(steps):
            labels = [
                item.label for item in Combination(found, inner, outer).run(rules, LOWER_CASE)
            ]
            for label in labels:
                result = goal.result.label if goal.result and not number else label
                yield _Need(label, is_prefix, affix.name, result)
            if labels:
                break


def _rule(need: _Need, goals: list[Goal], known: Goals) -> CombinationRule:
    """It gives what the rows agree on, and what the stems do not have already."""
    label, is_prefix, name, result = need
    counts = Counter(pair for goal in goals if goal.result for pair in goal.result.features)
    listed: set[tuple[str, str]] = set()
    for goal in goals if result == label else ():
        for lexical in known.analyzer.lexicon.get(goal.wanted.stem).own:
            listed.update(lexical.categorization.features)
    words = len({goal.row.word for goal in goals})
    shared = {
        feature: value
        for (feature, value), count in counts.most_common()[::-1]
        if count >= words and (feature, value) not in listed
    }
    features = tuple((feature, value) for feature, value in counts if shared.get(feature) == value)
    once = tuple(
        Condition(feature, negated=True)
        for feature, _ in features[:1]
        if result == label and feature not in dict(listed)
    )
    return CombinationRule(
        test=Test((label,), once),
        on_prefixes=is_prefix,
        affixes=(AffixTest(name),),
        results=(Categorization(result, features),),
        next_only=True,
        fork=any(name in rule.names for rule in known.ruleset.mc),
    )

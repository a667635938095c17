"""From the tags of other people's data back to a rule set's own lexical categories.

With the Spanish rules, a NOUN whose bundles all have FEM is listed as ``(N (GENDER FEM))``.
"""

from __future__ import annotations

from collections.abc import Collection

from ...model.categories import Categorization, Features
from ...model.rules import TagRule
from ...model.ruleset import RuleSet
from ...model.unimorph import INHERENT, PARTS_OF_SPEECH, Path


def category_for(ruleset: RuleSet, tag: str, shared: Collection[Path]) -> Categorization | None:
    rule = next((rule for rule in _rules_giving(ruleset, tag) if rule.test.labels), None)
    if rule is None:
        labels, _ = ruleset.categories_taken()
        return Categorization(tag) if tag in labels else None
    label = rule.test.labels[0]
    lasting = set(shared) if tag in ("NOUN", "PROPN") else set(shared) - INHERENT
    inherent = [
        other
        for other in ruleset.unimorph
        if other.test.takes(label) and lasting.issuperset(other.paths)
    ]
    needed = _least_demanding(ruleset, inherent)
    return Categorization(label, _lexical_features(ruleset, [rule, *needed]))


def _least_demanding(ruleset: RuleSet, rules: list[TagRule]) -> list[TagRule]:
    """Of rules that give the same tags one is enough: that which asks least of an entry."""
    by_tags: dict[frozenset[Path], list[TagRule]] = {}
    for rule in rules:
        by_tags.setdefault(frozenset(rule.paths), []).append(rule)

    def demands(rule: TagRule) -> int:
        return len(_lexical_features(ruleset, [rule]))

    return [min(alike, key=demands) for alike in by_tags.values()]


def _rules_giving(ruleset: RuleSet, tag: str) -> list[TagRule]:
    """The surest first: as an analysis's own tag, through UniMorph, or as a further tag."""
    as_first_tag = [rule for rule in ruleset.ud if rule.tags[:1] == (tag,)]
    in_a_bundle = [
        rule
        for rule in ruleset.unimorph
        if any(PARTS_OF_SPEECH.get(path[-1]) == tag for path in rule.paths)
    ]
    as_any_tag = [rule for rule in ruleset.ud if tag in rule.tags]
    return as_first_tag + in_a_bundle + as_any_tag


def _lexical_features(ruleset: RuleSet, rules: list[TagRule]) -> Features:
    """Those that the rules ask for: gender, and what neither an inflection nor a default gives."""
    inflections = [result for rule in ruleset.mc if not rule.derives for result in rule.results]
    given = {name for result in inflections for name, _ in result.features}
    given |= {name for rule in ruleset.rd for name, _ in rule.features}
    asked = {}
    for rule in rules:
        for feature, values, negated, _ in rule.test.conditions:
            if INHERENT.intersection(rule.paths):
                given.discard(feature)
            if len(values) == 1 and not negated and not feature.startswith("$"):
                asked[feature] = values[0]
    return tuple((feature, value) for feature, value in asked.items() if feature not in given)

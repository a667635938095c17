"""From the tags of other people's data back to a rule set's own lexical categories.

With the English rules, a PROPN is listed as ``(N (CMNF PROP))``.
"""

from __future__ import annotations

from ...model.categories import Categorization, Features
from ...model.rules import TagRule
from ...model.ruleset import RuleSet
from ...model.unimorph import PARTS_OF_SPEECH


def category_for(ruleset: RuleSet, tag: str) -> Categorization | None:
    rule = next((rule for rule in _rules_giving(ruleset, tag) if rule.test.labels), None)
    if rule is None:
        labels, _ = ruleset.categories_taken()
        return Categorization(tag) if tag in labels else None
    return Categorization(rule.test.labels[0], _lexical_features(ruleset, rule))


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


def _lexical_features(ruleset: RuleSet, rule: TagRule) -> Features:
    """Those that the rule asks for, and that neither an inflection nor a default gives."""
    inflections = [result for own in ruleset.mc if not own.derives for result in own.results]
    given = {name for result in inflections for name, _ in result.features}
    given |= {name for own in ruleset.rd for name, _ in own.features}
    asked = {}
    for feature, values, negated, _ in rule.test.conditions:
        if len(values) == 1 and not negated and not feature.startswith("$"):
            asked[feature] = values[0]
    return tuple((feature, value) for feature, value in asked.items() if feature not in given)

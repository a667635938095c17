"""From the tags of other people's data back to a rule set's own lexical categories."""

from __future__ import annotations

from collections.abc import Collection

from ...model.categories import Categorization, Features
from ...model.rules import TagRule
from ...model.ruleset import Description, RuleSet
from ...model.twolevel import TwoLevelRules
from ...model.unimorph import INHERENT, PARTS_OF_SPEECH, Path


def own_category(
    ruleset: Description, tag: str, shared: Collection[Path] = ()
) -> Categorization | None:
    """For a tag of Universal Dependencies. ``shared`` is what all of a lemma's bundles have."""
    if isinstance(ruleset, TwoLevelRules):
        return _imported_as(ruleset, tag)
    assert isinstance(ruleset, RuleSet)
    rules = [
        *(rule for rule in ruleset.ud if rule.tags[:1] == (tag,)),
        *(r for r in ruleset.unimorph if any(PARTS_OF_SPEECH.get(p[-1]) == tag for p in r.paths)),
        *(rule for rule in ruleset.ud if tag in rule.tags),
    ]
    rule = next((each for each in rules if each.test.labels), None)
    if rule is None:
        return Categorization(tag) if tag in ruleset.categories_taken()[0] else None
    label = rule.test.labels[0]
    shared = shared if tag in ("NOUN", "PROPN") else {*shared} - INHERENT
    inherent = (r for r in ruleset.unimorph if r.test.takes(label) and {*r.paths} <= {*shared})
    return Categorization(label, _lexical_features(ruleset, [rule, *inherent]))


def _lexical_features(ruleset: RuleSet, rules: list[TagRule]) -> Features:
    """Those that the rules ask for: gender, and what neither an inflection nor a default gives."""
    results = (result for rule in ruleset.mc if not rule.derives for result in rule.results)
    given = {name for each in results for name, _ in each.features}
    given |= {name for rule in ruleset.rd for name, _ in rule.features}
    given -= {c.feature for r in rules if INHERENT & {*r.paths} for c in r.test.conditions}
    conditions = (each for rule in rules for each in rule.test.conditions)
    pairs = {f: values[0] for f, values, no in conditions if len(values) == 1 and not no}
    return tuple(pair for pair in pairs.items() if pair[0] not in given and pair[0][0] != "$")


def _imported_as(ruleset: TwoLevelRules, tag: str) -> Categorization | None:
    for test, category, _ in ruleset.imports:
        names = (t.names for t in ruleset.taggings if t.names and {*t.category} <= {*category})
        if test.labels and tag in next(names, ()):
            pairs = tuple((f, values[0]) for f, values, no in test.conditions if values and not no)
            return Categorization(test.labels[0], pairs)
    return None

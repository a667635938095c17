"""What an analysis has beyond its transducer, which writes only a lemma, affixes and features.

Tags can be brought in: the rule ``((N (NUM PL)) Number=Plur)`` of ``[UD]`` is compiled as a last
redundancy rule, which gives the feature ``(UD Number, Plur)``. Notes and segments cannot.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

from ...analyzer import Analyzer
from ...lexicon.store import Lexicon
from ...model.categories import Test
from ...model.rules import RedundancyRule, TagRule
from ...model.ruleset import Description, RuleSet
from ...model.unimorph import Path


def tags_that_may_differ(old: Description, new: Description) -> set[str]:
    """The names of their features. All other tags follow alike from what a transducer writes."""
    if not (isinstance(old, RuleSet) and isinstance(new, RuleSet)):
        return set()
    before = _tests_and_values(old)
    after = _tests_and_values(new)
    differing = {name for name in (*before, *after) if before.get(name) != after.get(name)}
    for name, rules in before.items():
        tested = {condition.feature for test, _ in rules for condition in test.conditions}
        if not tested.isdisjoint(old.hidden):
            differing.add(name)
    return differing


def with_tags_as_features(rules: Description, names: Collection[str]) -> Description:
    """Among redundancy rules, as among rules for tags, the first to give a value wins."""
    if not (names and isinstance(rules, RuleSet)):
        return rules
    tagging = [
        RedundancyRule(test=rule.test, features=((name, value),), pos=rule.pos)
        for rule in (*rules.ud, *rules.unimorph)
        for name, value in _as_features(rule)
        if name in names
    ]
    return replace(rules, rd=[*rules.rd, *tagging])


def _tests_and_values(rules: RuleSet) -> dict[str, list[tuple[Test, str]]]:
    found: dict[str, list[tuple[Test, str]]] = {}
    for rule in (*rules.ud, *rules.unimorph):
        for name, value in _as_features(rule):
            found.setdefault(name, []).append((rule.test, value))
    return found


def _as_features(rule: TagRule) -> Iterator[tuple[str, str]]:
    if rule.tags:
        yield "UD tags", " ".join(rule.tags)
    for name, value in dict(rule.features).items():
        yield f"UD {name}", value
    for path in rule.paths:
        yield f"UniMorph {' '.join(path)}", "PLUS"


def unseen_differences(analyzers: Sequence[Analyzer]) -> list[str]:
    """The names of what may differ between two rule sets, although their transducers are equal."""
    old, new = (analyzer.ruleset for analyzer in analyzers)
    if not (isinstance(old, RuleSet) and isinstance(new, RuleSet)):
        return []
    old_notes, new_notes = (_notes(analyzer.lexicon) for analyzer in analyzers)
    differ = {
        "notes": old_notes != new_notes or _notes_by_shape(old) != _notes_by_shape(new),
        "segments": old.spellings != new.spellings,
        "marks of derivation": _deriving(old) != _deriving(new),
        "orders of UniMorph tags": _order_of_tags(old, new) != _order_of_tags(new, old),
    }
    return [name for name, differs in differ.items() if differs]


def _order_of_tags(rules: RuleSet, other: RuleSet) -> list[Path]:
    """A bundle has its tags in the order of their rules. Only those that both give count."""
    shared = {path for rule in other.unimorph for path in rule.paths}
    return [path for rule in rules.unimorph for path in rule.paths if path in shared]


def _notes(lexicon: Lexicon) -> dict[str, str]:
    """The listing of each stem that has a note."""
    noted = set()
    for listing in set(lexicon.listings.values()):
        own, pointing, _ = lexicon.decoded(listing)
        if any(listed.categorization.notes for listed in (*own, *pointing)):
            noted.add(listing)
    return {key: listing for key, listing in lexicon.listings.items() if listing in noted}


def _notes_by_shape(rules: RuleSet) -> list[object]:
    return [rule.meaning for rule in rules.unlisted if any(item.notes for item in rule.results)]


def _deriving(rules: RuleSet) -> list[object]:
    return [rule.meaning for rule in rules.mc if rule.derives]

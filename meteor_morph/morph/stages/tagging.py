"""Our addition after RD: a final categorization loses its hidden features, and gets its tags.

*cats* as ``(N (NUM PL))`` gets NOUN and ``Number=Plur``.
"""

from __future__ import annotations

from typing import NamedTuple

from ...lexicon.store import Lexical
from ...model.results import Reading
from ...model.rules import RedundancyRule, Rule
from ...model.ruleset import RuleSet
from ...model.unimorph import Path, show_bundle
from ..sieve import Sieve
from .analysis import Affixes, names
from .combination import Intermediate
from .lookup import StemClass


class Final(NamedTuple):
    """A final categorization: what MC and RD make of a stem class and some affixes."""

    reading: Reading
    cost: float
    origin: Lexical
    rules: tuple[Rule, ...] = ()


class Tagger:
    def __init__(self, ruleset: RuleSet) -> None:
        self.ruleset = ruleset
        self.rules = [*ruleset.ud, *ruleset.unimorph]
        self.sieve = Sieve([rule.test for rule in self.rules])
        self.roles = Sieve(ruleset.tests_of_parts)

    def reading(self, item: Intermediate) -> Reading:
        """``(N (NUM PL) (GERUND PLUS))`` reads as ``(N (NUM PL))``, NOUN and ``Number=Plur``."""
        label = item.label
        features = item.features
        tags: tuple[str, ...] = ()
        universal: dict[str, str] = {}
        paths: tuple[Path, ...] = ()
        for number in self.sieve.passing(label, features, item.facts):
            rule = self.rules[number]
            tags = tags or rule.tags
            paths += rule.paths
            for name, value in rule.features[::-1]:
                universal.setdefault(name, value)
        shown = tuple([pair for pair in features if pair[0] not in self.ruleset.hidden])
        ordered = tuple(sorted(universal.items(), key=lambda pair: pair[0].lower()))
        reading = Reading(
            (), (), label, shown, tags=tags, ud_features=ordered, unimorph=show_bundle(paths)
        )
        reading.vetoes = any(
            isinstance(rule, RedundancyRule) and rule.vetoes for rule in item.rules
        )
        if item.facts.part:
            passed = self.roles.passing(label, features, item.facts)
            reading.roles = frozenset([self.roles.tests[number] for number in passed])
        return reading


def final(
    item: Intermediate,
    reading: Reading,
    found: StemClass,
    prefixes: Affixes,
    suffixes: Affixes,
) -> Final:
    affixes = (names(prefixes)[::-1], names(suffixes))
    notes = item.origin.categorization.notes
    cost = round(found.cost(item.origin) + sum(rule.cost for rule in item.rules), 3)
    rules = (found.rule, *item.rules) if found.rule else item.rules
    return Final(
        reading.on_stem(*affixes, found.guess, item.derived, notes), cost, item.origin, rules
    )

"""The tags that stand for an analysis outside: in an export, and beside a transducer.

``kitap+(PL)+(ACC) (N (NUM PL) (CASE ACC))`` has the tags N, PL and ACC. A value that several
features share is named with its feature, as in ``TRANS=PLUS``.
"""

from __future__ import annotations

from collections import defaultdict
from functools import cached_property

from ...analyzer import Analyzer
from ...model.results import Analysis
from ...model.ruleset import RuleSet

_SIGNS = ("PLUS", "MINUS")


class Tags:
    def __init__(self, analyzer: Analyzer) -> None:
        self.analyzer = analyzer

    @cached_property
    def features(self) -> dict[str, set[str]]:
        """Each value, with the features that may show it."""
        ruleset = self.analyzer.ruleset
        universal = {pair for rule in ruleset.ud for pair in rule.features}
        listed = (
            pair for item in self.analyzer.lexicon.categorizations() for pair in item.features
        )
        hidden = ruleset.hidden if isinstance(ruleset, RuleSet) else set()
        features = defaultdict(set)
        for feature, value in {*ruleset.features_given(), *listed} - universal:
            if feature not in hidden:
                features[value].add(feature)
        return dict(features)

    def of_value(self, feature: str, value: str) -> str:
        is_telling = value not in _SIGNS and self.features.get(value, {feature}) == {feature}
        return value if is_telling else f"{feature}={value}"

    def of_analysis(self, analysis: Analysis) -> frozenset[str]:
        """In capitals."""
        values = (self.of_value(*pair) for pair in analysis.reading.features)
        names = (analysis.category, *analysis.prefixes, *analysis.suffixes, *values)
        return frozenset(as_symbol(name).upper() for name in names)


def as_symbol(name: str) -> str:
    """The tools of the field cut their input at spaces."""
    return "_".join(name.split()) or "_"

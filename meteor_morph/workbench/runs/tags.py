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

    def of_affix(self, name: str) -> str:
        """A row such as (GEN.SG) has no tag, if its values GEN and SG have one each."""
        return "" if name in self._spelt_by_values else name

    @cached_property
    def _spelt_by_values(self) -> set[str]:
        ruleset = self.analyzer.ruleset
        if not isinstance(ruleset, RuleSet):
            return set()
        verdicts = defaultdict(list)
        for slot in (slot for table in ruleset.grammar.tables for slot in table.slots):
            for name, cell in slot.cells.items():
                pairs = cell.meaning.features
                values = {value for feature, value in pairs if feature not in ruleset.hidden}
                verdicts[name].append("." in name and values.issuperset(name.split(".")))
        return {name for name, in_tables in verdicts.items() if all(in_tables)}

    def of_analysis(self, analysis: Analysis) -> frozenset[str]:
        """In capitals."""
        values = (self.of_value(*pair) for pair in analysis.reading.features)
        affixes = filter(None, map(self.of_affix, analysis.prefixes + analysis.suffixes))
        names = (analysis.category, *affixes, *values)
        return frozenset(as_symbol(name).upper() for name in names)


def as_symbol(name: str) -> str:
    """The tools of the field cut their input at spaces."""
    return "_".join(name.split()) or "_"

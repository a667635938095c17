"""Which words an edit of RD can touch: those that bring it something that a rule may take.

*cats* brings ``(N (NUM PL))``, so no edit of ``((N) (NUM SG))`` can touch it. *cat* brings ``(N)``,
but with one analysis it is not touched by a mere change of cost.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from ...analyzer import Analyzer
from ...model.categories import Features
from ...model.facts import NO_FACTS
from ...model.rules import RedundancyRule
from ...model.ruleset import RuleSet

MARK = "\U000dfffd"
"""In the text of a word, it stands before the number of each categorization that RD is brought."""
_AMBIGUOUS = "+"


class Brought:
    """The categorizations that words have brought to RD, each with a number."""

    def __init__(self) -> None:
        self.numbers: dict[tuple[str, Features], int] = {}

    def text(self, word: str, analyzer: Analyzer, before_rd: Analyzer) -> str:
        analyses = before_rd.engine.analyze(word, None, False)
        is_ambiguous = len(analyses) > 1 or len(analyzer.analyze(word)) > 1
        end = f";{_AMBIGUOUS}" if is_ambiguous else ";"
        text = ""
        for analysis in analyses:
            brought = (analysis.category, analysis.reading.features)
            text += f"{MARK}{self.numbers.setdefault(brought, len(self.numbers))}{end}"
        return text

    def signs(self, old: RuleSet, new: RuleSet, rules: list[RedundancyRule]) -> Iterator[str]:
        """What follows ``MARK`` in the text of a word that these rules, old or new, may touch."""
        given = {feature for rule in (*old.rd, *new.rd) for feature, _ in rule.features}
        only_costs = _without_costs(old) == _without_costs(new)
        for (label, features), number in self.numbers.items():
            if any(_may_apply(rule, label, features, given) for rule in rules):
                yield f"{number};{_AMBIGUOUS}" if only_costs else f"{number};"


def before_rd(analyzer: Analyzer, rules: RuleSet) -> Analyzer:
    """Its analyses are all that MC gives, with their hidden features."""
    bare = replace(rules, rd=[], ud=[], unimorph=[], hidden=frozenset(), first_hit=None)
    return Analyzer(bare, analyzer.lexicon, analyzer.compiled)


def _without_costs(ruleset: RuleSet) -> list[object]:
    return [replace(rule, cost=0.0).meaning for rule in ruleset.rd]


def _may_apply(rule: RedundancyRule, label: str, features: Features, given: set[str]) -> bool:
    """A test may pass if it is of the word's capitals, or of a feature that RD may yet give."""
    present = dict(features)
    if not rule.test.takes(label) or any(feature in present for feature, _ in rule.features):
        return False
    for condition in rule.test.conditions:
        is_open = condition.feature in given and condition.feature not in present
        if not (
            is_open or condition.feature.startswith("$") or condition.holds(features, NO_FACTS)
        ):
            return False
    return True

"""``$ELSE``: a rule gets the opposite of the ``$STEM`` test of each earlier rule for its affix."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from ...base.errors import Diagnostic
from ...model.categories import Condition
from ...model.patterns import StemTest
from ...model.rules import AnalysisRule


def bar_earlier_stems(rules: Iterable[AnalysisRule]) -> Iterator[Diagnostic]:
    """Keep each rule with ``$ELSE`` from the stems that earlier rules for its affix test for."""
    testing: dict[str, list[AnalysisRule]] = {}
    for rule in rules:
        names = [affix.name for affix in rule.affixes]
        earlier: list[AnalysisRule] = []
        if rule.otherwise:
            if not names:
                yield Diagnostic("a rule with $ELSE must make an affix", rule.pos)
            for name in names:
                earlier += testing.get(name, ())
        first_tests = []
        for other in earlier:
            tests = _stem_tests(other)
            if len(tests) > 1:
                hint = f"{other.cited} has {len(tests)}"
                yield Diagnostic("$ELSE can follow only rules with one $STEM test", rule.pos, hint)
            first_tests.append(tests[0])
        rule.barred = _opposites(first_tests)
        if _stem_tests(rule):
            for name in names:
                testing.setdefault(name, []).append(rule)


def _stem_tests(rule: AnalysisRule) -> list[Condition]:
    tests: list[Condition] = []
    for part in rule.left:
        if isinstance(part, StemTest):
            tests += part.conditions
    return tests


def _opposites(tests: list[Condition]) -> tuple[Condition, ...]:
    """What a stem must pass, to fail each of these tests."""
    barred: dict[Condition, tuple[str, ...]] = {}
    for test in tests:
        opposite = test._replace(negated=not test.negated)
        if opposite.negated and opposite.values:  # "none of these" can be said at once
            key = opposite._replace(values=("",))
            values = barred.get(key, ()) + opposite.values
            barred[key] = tuple(dict.fromkeys(values))
        else:
            barred[opposite] = opposite.values
    return tuple(key._replace(values=values) for key, values in barred.items())

"""``$ELSE``: a rule gets the opposite of the ``$STEM`` test of each earlier rule for its affix."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from ...base.errors import Diagnostic
from ...model.categories import Condition
from ...model.patterns import Insert, StemTest
from ...model.rules import AnalysisRule


def bar_earlier_stems(rules: Iterable[AnalysisRule]) -> Iterator[Diagnostic]:
    earlier: dict[str, list[tuple[AnalysisRule, list[Condition]]]] = {}
    for rule in rules:
        names = [part.affix.name for part in rule.right if isinstance(part, Insert)]
        if rule.otherwise and not names:
            yield Diagnostic("a rule with $ELSE must make an affix", rule.pos)
        barred: dict[Condition, tuple[str, ...]] = {}
        for other, tests in (
            earlier_rule
            for name in names
            if rule.otherwise
            for earlier_rule in earlier.get(name, ())
        ):
            if len(tests) > 1:
                hint = f"{other.cited} has {len(tests)}"
                yield Diagnostic("$ELSE can follow only rules with one $STEM test", rule.pos, hint)
            opposite = tests[0]._replace(negated=not tests[0].negated)
            if opposite.negated and opposite.values:  # "none of these" can be said at once
                key = opposite._replace(values=("",))
                barred[key] = tuple(dict.fromkeys(barred.get(key, ()) + opposite.values))
            else:
                barred[opposite] = opposite.values
        rule.barred = tuple(key._replace(values=values) for key, values in barred.items())
        if own := [
            condition
            for part in rule.left
            if isinstance(part, StemTest)
            for condition in part.conditions
        ]:
            for name in names:
                earlier.setdefault(name, []).append((rule, own))

"""The last stage: the redundancy rules (RD) complete the features.

``(N (NUM PL) (ANIM MINUS))`` becomes ``(N (HUM MINUS) (NUM PL) (ANIM MINUS))``.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ..core.trace import Log
from ..language.categories import first_unmet
from ..language.rules import RedundancyRule
from .combination import Item
from .match import Budget


def complete(item: Item, rules: Sequence[RedundancyRule], log: Log | None = None) -> Iterator[Item]:
    """Each rule sees what the earlier ones added, and adds all of its pairs or none."""
    waiting, budget = [(0, item)], Budget()
    while waiting:
        start, item = waiting.pop()
        for at in range(start, len(rules)):
            rule = rules[at]
            present = [name for name, _ in item.features if name in dict(rule.features)]
            if present or not rule.test.passes(item.label, item.features, item.case):
                if log:
                    note = _why_not(rule, item, present) if log.detailed else ""
                    log("RD", "fail", rule, item.categorization, note=note)
                continue
            budget.step(rule)
            if rule.fork:
                waiting.append((at + 1, item))
            old = item
            item = item._replace(features=rule.features + item.features, rules=(*item.rules, rule))
            if log:
                remarks = [
                    text
                    for text, on in (("forks", rule.fork), (f"costs {rule.cost:g}", rule.cost))
                    if on
                ]
                log(
                    "RD", "apply", rule, old.categorization, item.categorization, "; ".join(remarks)
                )
        yield item


def _why_not(rule: RedundancyRule, item: Item, present: list[str]) -> str:
    if not rule.test.takes(item.label):
        return f"it takes {' or '.join(rule.test.labels)}, not {item.label}"
    unmet = first_unmet(rule.test.conditions, item.features, item.case)
    return f"it needs {unmet}" if unmet else f"{present[0]} is already specified"

"""The last stage: the redundancy rules (RD) complete the features.

``(N (NUM PL) (ANIM MINUS))`` becomes ``(N (HUM MINUS) (NUM PL) (ANIM MINUS))``.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ...model.categories import first_unmet
from ...model.rules import FAIL, VETO, RedundancyRule
from ...model.trace import Log
from .combination import Intermediate
from .match import Budget


def complete(
    start: Intermediate, rules: Sequence[RedundancyRule], log: Log | None = None
) -> Iterator[Intermediate]:
    """Each rule sees what the earlier ones added, and adds all of its pairs or none."""
    waiting = [(0, start)]
    budget = Budget()
    while waiting:
        first, item = waiting.pop()
        for at, rule in enumerate(rules[first:], first):
            fits = rule.test.passes(item.label, item.features, item.facts)
            present = _already_specified(rule, item) if fits else []
            if present or not fits:
                if log:
                    note = _why_not(rule, item, present) if log.detailed else ""
                    log("RD", "fail", rule, item.categorization, note=note)
                continue
            budget.step(rule)
            if rule.discards:
                if log:
                    log("RD", "apply", rule, item.categorization, FAIL)
                break
            if rule.fork:
                waiting.append((at + 1, item))
            old = item
            item = old._replace(features=rule.features + old.features, rules=(*old.rules, rule))
            if log:
                after = VETO if rule.vetoes else item.categorization
                log("RD", "apply", rule, old.categorization, after, "; ".join(_remarks(rule)))
        else:
            yield item


def _already_specified(rule: RedundancyRule, item: Intermediate) -> list[str]:
    given = dict(rule.features)
    return [feature for feature, _ in item.features if feature in given]


def _remarks(rule: RedundancyRule) -> Iterator[str]:
    if rule.fork:
        yield "forks"
    if rule.cost:
        yield f"costs {rule.cost:g}"


def _why_not(rule: RedundancyRule, item: Intermediate, present: list[str]) -> str:
    if not rule.test.takes(item.label):
        return f"it takes {' or '.join(rule.test.labels)}, not {item.label}"
    unmet = first_unmet(rule.test.conditions, item.features, item.facts)
    return f"it needs {unmet}" if unmet else f"{present[0]} is already specified"

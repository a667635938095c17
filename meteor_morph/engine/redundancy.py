"""The last stage: the redundancy rules (RD) complete the features.

``(N (NUM PL) (ANIM MINUS))`` becomes ``(N (HUM MINUS) (NUM PL) (ANIM MINUS))``.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from ..core.trace import Log
from ..language.categories import Features, first_unmet
from ..language.rules import RedundancyRule
from ..language.ruleset import RuleSet
from .combination import Item
from .match import Budget


@dataclass(frozen=True, eq=False, slots=True)
class Completion:
    """A final categorization without its hidden features, and what ``[UD]`` calls it."""

    label: str
    features: Features
    tags: tuple[str, ...]
    ud_features: Features
    rules: tuple[RedundancyRule, ...]
    cost: float


def complete(start: Item, ruleset: RuleSet, log: Log | None = None) -> Iterator[Completion]:
    """Each rule sees what the earlier ones added, and adds all of its pairs or none."""
    waiting: list[tuple[int, Item, tuple[RedundancyRule, ...]]] = [(0, start, ())]
    budget = Budget()
    while waiting:
        first, item, applied = waiting.pop()
        for at, rule in enumerate(ruleset.rd[first:], first):
            fits = rule.test.passes(item.label, item.features, item.case)
            present = [n for n, _ in item.features if n in dict(rule.features)] if fits else []
            if present or not fits:
                if log:
                    note = _why_not(rule, item, present) if log.detailed else ""
                    log("RD", "fail", rule, item.categorization, note=note)
                continue
            budget.step(rule)
            if rule.fork:
                waiting.append((at + 1, item, applied))
            old, item = item, item._replace(features=rule.features + item.features)
            applied += (rule,)
            if log:
                remarks = filter(
                    None, ("forks" * rule.fork, f"costs {rule.cost:g}" * bool(rule.cost))
                )
                log(
                    "RD", "apply", rule, old.categorization, item.categorization, "; ".join(remarks)
                )
        yield _described(item, applied, ruleset)


def _described(item: Item, applied: tuple[RedundancyRule, ...], ruleset: RuleSet) -> Completion:
    label, features, present = item.label, item.features, dict(item.features)
    tags: tuple[str, ...] = ()
    universal: dict[str, str] = {}
    for rule in ruleset.ud:
        if (not rule.needs or rule.needs in present) and rule.test.passes(
            label, features, item.case
        ):
            tags = tags or rule.tags
            universal = dict(rule.features) | universal
    return Completion(
        label,
        tuple([pair for pair in features if pair[0] not in ruleset.hidden]),
        tags,
        tuple(sorted(universal.items(), key=lambda pair: pair[0].lower())),
        applied,
        sum(rule.cost for rule in applied),
    )


def _why_not(rule: RedundancyRule, item: Item, present: list[str]) -> str:
    if not rule.test.takes(item.label):
        return f"it takes {' or '.join(rule.test.labels)}, not {item.label}"
    unmet = first_unmet(rule.test.conditions, item.features, item.case)
    return f"it needs {unmet}" if unmet else f"{present[0]} is already specified"

"""From one rule set to another, a change at a time.

With AN 3 and MC 2 edited there is one rule set between the two, with the new AN 3 and the old MC 2.
A word that is already different there is put down to AN 3.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from difflib import SequenceMatcher
from itertools import groupby
from typing import Any, NamedTuple

from ...model.rules import Rule
from ...model.ruleset import RuleSet

_SECTIONS = ("an", "unlisted", "compounds", "mc", "rd")


class Hybrid(NamedTuple):
    ruleset: RuleSet
    rules: tuple[Rule, ...]
    """What it has that the one before it lacks; if nothing, what it has dropped."""


class _Change(NamedTuple):
    """With where it ends among the old rules and among the new."""

    old_end: int
    new_end: int
    rule: Rule


def hybrids(old: RuleSet, new: RuleSet) -> Iterator[Hybrid]:
    """The last has all the new rules, and still the old settings."""
    current = old
    for section in _SECTIONS:
        before: Sequence[Rule] = getattr(old, section)
        after: Sequence[Rule] = getattr(new, section)
        for old_end, new_end, rule in _changes(before, after):
            fields: dict[str, Any] = {section: [*after[:new_end], *before[old_end:]]}
            if section == "an":
                fields["labels"] = _labels(old, new, old_end, new_end)
            current = replace(current, **fields)
            yield Hybrid(current, (rule,))
        if section == "an":
            current = replace(current, an=new.an, labels=new.labels)
    retagging = [*_changes(old.ud, new.ud), *_changes(old.unimorph, new.unimorph)]
    if retagging:
        # The tags of a row in a table of slots are rules of both sections, so they go together.
        current = replace(current, ud=new.ud, unimorph=new.unimorph)
        yield Hybrid(current, tuple(change.rule for change in retagging))


def _changes(before: Sequence[Rule], after: Sequence[Rule]) -> Iterator[_Change]:
    """The copies of one ``$FOR`` change together."""
    old, new = ([rule.meaning for rule in side] for side in (before, after))
    opcodes = SequenceMatcher(None, old, new, autojunk=False).get_opcodes()
    steps = []
    for action, old_start, old_end, new_start, new_end in opcodes:
        gone = range(old_start, old_end) if action != "equal" else range(0)
        come = range(new_start, new_end) if action != "equal" else range(0)
        for done, place in enumerate(come, 1):
            old_place = old_end if done == len(come) else min(old_start + done, old_end)
            steps.append(_Change(old_place, place + 1, after[place]))
        steps += [_Change(place + 1, new_end, before[place]) for place in gone if not come]
    for _, family in groupby(steps, lambda step: (step.rule.pos.source, step.rule.number)):
        first, *others = family
        last = others[-1] if others else first
        yield last._replace(rule=replace(first.rule, copy="") if others else first.rule)


def _labels(old: RuleSet, new: RuleSet, old_end: int, new_end: int) -> dict[str, int]:
    shift = new_end - old_end
    later = {name: place + shift for name, place in old.labels.items() if place >= old_end}
    return later | {name: place for name, place in new.labels.items() if place < new_end}

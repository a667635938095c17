"""What ``check`` finds in the categories of entries: one that just misses that of a table.

Beside a table for N, ``(χώρ (M))`` and ``(χώρ (NOUN))`` are words that never change.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator

from ...base.errors import Diagnostic, warning
from ...model.categories import Entry
from ...model.ruleset import RuleSet
from ...model.unimorph import PARTS_OF_SPEECH

_UNIVERSAL = {name: name for name in PARTS_OF_SPEECH.values()} | PARTS_OF_SPEECH


def tableless_entries(ruleset: RuleSet, entries: Iterable[Entry]) -> Iterator[Diagnostic]:
    """One finding for each such category. One that a rule asks for is taken as meant."""
    labels = [label for table in ruleset.grammar.tables for label in table.labels]
    if not labels:
        return
    asked = {own.name for own in ruleset.mentions if own.kind == "category" and not own.defines}
    holders: dict[str, list[Entry]] = defaultdict(list)
    for entry in entries:
        for item in entry.categorizations:
            if item.label not in labels and item.label not in asked:
                holders[item.label].append(entry)
    for category, (first, *others) in holders.items():
        meant = [label for label in labels if _may_mean(category, label, is_lone=not others)]
        if meant:
            message = f"the category {category} has no table, so {first.stem} takes no affix"
            yield warning("likely-typo", message, first.pos, f"did you mean {meant[0]}?")


def _may_mean(category: str, label: str, is_lone: bool) -> bool:
    """The same part of speech, or one letter for another. ``names`` finds the other slips.

    All names of one letter are that much alike, so a P that several entries have is left alone.
    """
    if category in _UNIVERSAL:
        return _UNIVERSAL[category] == _UNIVERSAL.get(label)
    if len(category) != len(label):
        return False
    differences = sum(one != other for one, other in zip(category, label, strict=True))
    is_of_other_script = category.isascii() != label.isascii()
    return differences == 1 and (len(label) > 1 or is_lone or is_of_other_script)

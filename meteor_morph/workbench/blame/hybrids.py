"""The edits between two rule sets, and the rule sets that have only some of them.

With AN 3 and the entry *cat* edited, one hybrid has the new AN 3 and the old *cat*.
"""

from __future__ import annotations

from collections import Counter
from functools import cached_property, lru_cache

from ...analyzer import Analyzer
from ...base.errors import MorphError
from ...model.ruleset import Description
from ...notations.table import notation_for
from .edits import Edit
from .entries import EntryEdits
from .rules import RuleEdits

_SMALL = 8
"""Rule sets are related if so few clauses differ, whatever they share."""


class Hybrids:
    def __init__(self, base: Analyzer, variant: Analyzer) -> None:
        self.base = base
        self.variant = variant
        self._rules_with = lru_cache(2)(self._read_with)

    @cached_property
    def rules(self) -> RuleEdits | None:
        """None if the one is no edited form of the other."""
        old = self.base.ruleset
        new = self.variant.ruleset
        outlines = notation_for(new).outlines(old, new) if type(old) is type(new) else None
        if outlines is None:
            return None
        rules = RuleEdits(outlines)
        actions = Counter(edit.action for edit in rules.edits)
        kept = rules.shared + actions["changed"] + actions["moved"]
        return rules if min(actions["removed"], actions["added"]) <= max(kept, _SMALL) else None

    @cached_property
    def entries(self) -> EntryEdits:
        assert self.rules
        return EntryEdits(self.base, self.variant, self.rules)

    @cached_property
    def edits(self) -> list[Edit]:
        return [*self.general_edits, *self.entries.edits] if self.rules else []

    @cached_property
    def general_edits(self) -> list[Edit]:
        """All but those of single entries."""
        return [*self.rules.edits, *self.entries.of_whole_files] if self.rules else []

    def with_only(self, applied: frozenset[Edit]) -> Analyzer | None:
        """The first rule set with these edits. None if they cannot stand without others."""
        assert self.rules
        try:
            rules = self._rules_with(applied.intersection(self.rules.edits))
            if rules.problems:
                return None
            return Analyzer(rules, self.entries.with_only(applied, rules), self.variant.compiled)
        except MorphError:
            return None

    def _read_with(self, applied: frozenset[Edit]) -> Description:
        assert self.rules
        if len(applied) == len(self.rules.edits):
            return self.variant.ruleset
        return self.rules.with_only(applied) if applied else self.base.ruleset

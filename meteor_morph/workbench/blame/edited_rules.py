"""The rules that an edit is of, as ``Change.rules`` gives them.

An edit of AN 7 is of that ``AnalysisRule``. That of a set, a setting or an entry is of none.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property

from ...model.rules import Rule
from ...model.ruleset import Description
from ...model.written import Written
from ...notations.table import notation_for
from .edits import Edit, Wording


class EditedRules:
    def __init__(self, old: Description, new: Description) -> None:
        self._old = _Rules(old)
        self._new = _Rules(new)

    def of(self, edit: Edit) -> list[Rule]:
        """Those of the new rule set, unless they are removed."""
        return (self._new if edit.new else self._old).written_as(edit.latest)


class _Rules:
    def __init__(self, ruleset: Description) -> None:
        self.ruleset = ruleset

    @cached_property
    def _by_line(self) -> dict[tuple[str, int], list[Rule]]:
        ruleset = self.ruleset
        found: dict[tuple[str, int], list[Rule]] = {}
        for rule in (*Written(ruleset).rules, *ruleset.ud, *ruleset.unimorph):
            found.setdefault((rule.pos.source.name, rule.pos.line), []).append(rule)
        return found

    def written_as(self, wording: Wording) -> list[Rule]:
        """Every line of a dictionary counts as a rule."""
        title, pos, text = wording
        if notation_for(self.ruleset).is_translated:
            rules = self._by_line.get((pos.source.name, pos.line), [])
            return rules[:1] or [Rule(pos=pos, copy=title, is_translated=True)]
        lines = text.split("\n")
        last = pos.line + len(lines) - 1
        end = last, len(lines[-1]) + (0 if lines[1:] else pos.column - 1)
        inside = [
            rule
            for line in range(pos.line, last + 1)
            for rule in self._by_line.get((pos.source.name, line), ())
            if pos.start <= rule.pos.start <= end
        ]
        return _titled(inside, title) or inside or self._copies(title)

    def _copies(self, title: str) -> list[Rule]:
        """The one that a row of values makes stands where the rule of its ``$FOR`` does."""
        if not title.endswith("]"):
            return []
        rules = (rule for at_a_line in self._by_line.values() for rule in at_a_line)
        return [rule for rule in rules if rule.title.startswith((title, title[:-1] + " "))]


def _titled(rules: Sequence[Rule], title: str) -> list[Rule]:
    return [rule for rule in rules if rule.title == title]

"""A rule set as its author wrote it: in the place of the rules of its tables, their rows and lines.

The row ``(INE ("ss" LOW) WEAKEN)`` stands for many rules. A report has one ``TableRule`` for it.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, fields

from .grammar.parts import Cell, Change, Grammar, InflectionClass, Line, Part, Row, Slot, Table
from .rules import Rule
from .ruleset import Description, RuleSet

_NAMED = 3
"""So many of the letters that one line changes are in its title."""


@dataclass(eq=False, repr=False, kw_only=True)
class TableRule(Rule):
    """A row, a square, a class, a line of a change, a slot or a table, where a rule is expected."""

    section = "SLOTS"
    parts: tuple[Part, ...]
    """A line with choices is several."""
    setting: object = None
    """What else its effect depends on, such as the meaning of a row's affix."""

    @staticmethod
    def of(part: Part, title: str = "", setting: object = None) -> TableRule:
        return TableRule(origin=part, parts=(part,), pos=part.pos, copy=title, setting=setting)

    @property
    def meaning(self) -> tuple[object, ...]:
        return (*map(_said, self.parts), self.setting)

    def __str__(self) -> str:
        return self.pos.source.line(self.pos.line).strip()


def _said(part: Part) -> tuple[object, ...]:
    """All that it says itself. The parts that it names go by their titles."""
    if isinstance(part, Slot):
        return part.title, part.is_prefix, part.is_required, part.is_clitic
    if isinstance(part, Table):
        return part.labels, part.meaning
    if isinstance(part, Cell):
        return part.title, part.meaning
    if isinstance(part, InflectionClass):
        return part.title, part.parent and part.parent.name, *map(_said, part.lines)
    said = {own.name: getattr(part, own.name) for own in fields(part) if own.name != "pos"}
    if isinstance(part, Row):
        said["changes"] = tuple(change.title for change in part.changes)
    return tuple(said.values())


def title_of_row(row: Row) -> str:
    return f"{row.title} of {row.column}" if row.column else row.title


class Written:
    def __init__(self, ruleset: Description) -> None:
        grammar = ruleset.grammar if isinstance(ruleset, RuleSet) else Grammar()
        self.of_tables = list(_rules_of(grammar))
        self._rules = ruleset.rules
        self._of_part = {part: rule for rule in self.of_tables for part in rule.parts}
        self._at: dict[object, list[TableRule]] = {}
        for rule in self.of_tables:
            self._at.setdefault(rule.pos.place, []).append(rule)

    @property
    def rules(self) -> list[Rule]:
        """Those that are written out, and then all of the tables."""
        return [*(rule for rule in self._rules if not rule.origin), *self.of_tables]

    def counterpart(self, rule: Rule) -> Rule | None:
        """The one that a report has for a rule of a trace, or of a derivation."""
        if not rule.origin:
            return rule
        at_its_place = self._at.get(rule.pos.place, [None])
        return self._of_part.get(rule.origin, at_its_place[0])

    def counterparts(self, rules: Iterable[Rule | None]) -> set[Rule]:
        return {own for rule in rules if rule and (own := self.counterpart(rule))}


def serves_words(rule: Rule) -> bool:
    """A table, a slot and a square that says ``$FAIL`` are no part of any derivation."""
    part = rule.origin
    if isinstance(part, Cell):
        return bool(part.meaning.features)
    return not isinstance(part, Table | Slot) and not (isinstance(part, Row) and part.is_gap)


def _rules_of(grammar: Grammar) -> Iterator[TableRule]:
    for table in grammar.tables:
        yield TableRule.of(table)
        yield from map(TableRule.of, table.classes.values())
        for slot in table.slots:
            yield TableRule.of(slot)
            for row in slot.rows:
                yield TableRule.of(row, title_of_row(row), slot.cells[row.affix.name].meaning)
            if slot.empty:
                yield TableRule.of(slot.empty)
    for change in (*grammar.changes.values(), *grammar.sounds):
        yield from written_lines(change)


def written_lines(change: Change) -> Iterator[TableRule]:
    """``(($OR p t) > ($OR b d))`` is one, with the title ``SOFTEN p > b, t > d``."""
    places: dict[object, list[Line]] = {}
    for line in change.lines:
        places.setdefault(line.pos.place, []).append(line)
    for lines in places.values():
        arrows = list(dict.fromkeys(line.title.removeprefix(change.title) for line in lines))
        title = change.title + ",".join(arrows[:_NAMED]) + (", …" if arrows[_NAMED:] else "")
        rule = TableRule.of(lines[0], title, change.categories)
        rule.parts = tuple(lines)
        yield rule

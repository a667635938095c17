"""What ``compare --ablate`` switches off in turn, and the words that each switch can touch.

A row that is off has no form, as if it said ``$FAIL``. That touches only the words that use it. A
line of a change that is off is not there, and any word may gain by that.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from ..analyzer import Analyzer
from ..base.errors import LimitError, Position
from ..model.grammar.parts import Change, Grammar, Row, Slot
from ..model.rules import Rule
from ..model.ruleset import Description, RuleSet
from ..model.written import TableRule, written_lines
from ..morph.engine import MorphEngine
from ..notations.morph.slots.expansion import with_grammar
from .runs.run import Run


class Switch(NamedTuple):
    rule: Rule
    off: Callable[[], Description]
    words: Collection[str]


def switches(analyzer: Analyzer, run: Run) -> list[Switch]:
    ways = analyzer.ruleset.ablations().items()
    own = [Switch(_with_its_copies(rule), off, run.words) for rule, off in ways if not rule.origin]
    if isinstance(analyzer.engine, MorphEngine) and analyzer.engine.explainer.has_tables:
        own += _of_tables(analyzer.engine, run)
    return own


def _with_its_copies(rule: Rule) -> Rule:
    """They are all switched off, so the title names none."""
    return rule if rule.title == rule.family else replace(rule, copy="")


def _of_tables(engine: MorphEngine, run: Run) -> Iterator[Switch]:
    ruleset = engine.ruleset
    grammar = ruleset.grammar
    users = _users(engine, run)
    rows = (row for table in grammar.tables for slot in table.slots for row in slot.rows)
    for row in {row.pos: row for row in rows if not row.is_gap}.values():
        words = dict.fromkeys([*users.get(row.pos, ()), *run.errors])
        yield Switch(TableRule.of(row), partial(_without, ruleset, row.pos), words)
    for change in (*grammar.changes.values(), *grammar.sounds):
        for line in written_lines(change):
            yield Switch(line, partial(_without, ruleset, line.pos), run.words)


def _users(engine: MorphEngine, run: Run) -> dict[Position, list[str]]:
    """The words with an analysis that the row or line at each place has a part in."""
    users: dict[Position, list[str]] = {}
    for word in (word for word in run.words if run.outcomes[word].stems):
        with suppress(LimitError):
            found = engine.pipeline.run(
                run.analyzer.legible(word), None, engine.ruleset.always_guess
            )
            used = (rule for own in found for rule in engine.explainer.rules_used(own))
            for pos in {rule.pos for rule in used}:
                users.setdefault(pos, []).append(word)
    return users


def _without(ruleset: RuleSet, pos: Position) -> RuleSet:
    grammar = ruleset.grammar
    changes = {
        change: replace(change, lines=[line for line in change.lines if line.pos != pos])
        for change in (*grammar.changes.values(), *grammar.sounds)
    }
    edited: Grammar = replace(
        grammar,
        tables=[
            replace(table, slots=[_slot_without(slot, pos, changes) for slot in table.slots])
            for table in grammar.tables
        ],
        changes={name: changes[change] for name, change in grammar.changes.items()},
        sounds=[changes[change] for change in grammar.sounds],
    )
    return with_grammar(ruleset, edited)


def _slot_without(slot: Slot, pos: Position, changes: dict[Change, Change]) -> Slot:
    def edited(row: Row) -> Row:
        if row.pos == pos:
            return replace(row, is_gap=True, same_as="")
        return replace(row, changes=tuple(changes[change] for change in row.changes))

    rows = {row: edited(row) for row in slot.rows}
    cells = {}
    for name, cell in slot.cells.items():
        columns = {column: [rows[row] for row in own] for column, own in cell.columns.items()}
        cells[name] = replace(cell, columns=columns)
    return replace(slot, rows=list(rows.values()), cells=cells)

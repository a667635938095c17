"""Reading all of ``[SOUNDS]`` and ``[SLOTS]`` into a rule set's ``grammar``."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import cache
from itertools import combinations, product

from ....base import limits
from ....base.bundled import is_bundled
from ....base.errors import (
    Diagnostic,
    LimitError,
    MorphError,
    Position,
    Source,
    error,
    suggest,
    warning,
)
from ....model.grammar.outward import may_both_fit
from ....model.grammar.parts import Change, Grammar
from ....model.ruleset import Mention, RuleSet
from ..includes import Sections, TableEdit
from ..reading.rules import RuleReader
from ..syntax import Group, head, keyword
from .cases import contradict
from .changes import ChangeReader
from .outline import Node, Outliner, copies
from .steps import Edit, too_large
from .tables import TableReader
from .tags import add_features, untagged


def read_grammar(
    ruleset: RuleSet, reader: RuleReader, sections: Sections, edits: list[TableEdit]
) -> None:
    """Faults go to the rule set's ``problems``."""
    grammar = ruleset.grammar
    problems = ruleset.problems
    changes = ChangeReader(reader, problems)
    for place in sections["SOUNDS"]:
        if place.form:
            with _reading(place.form.pos, problems):
                for form in copies(reader, [place.form], "a change", ""):
                    _add_sound(changes.sound(form), ruleset)
    forms = [place.form for place in sections["SLOTS"] if place.form]
    for form in (form for form in forms if head(form) == "$CHANGE"):
        with _reading(form.pos, problems):
            _add_named(changes.named(form), form, ruleset)
    for place in sections["SLOTS"]:
        for name in () if place.form else place.names:  # rows may go on naming a dropped change
            grammar.changes.setdefault(name, Change(title=name, pos=Position(ruleset.sources[0])))
    tables = TableReader(reader, grammar, problems)
    for node in edited_tables(forms, edits, reader, problems):
        with _reading(node.form.pos, problems):
            tables.read(node)
    add_features(grammar)
    problems += _unknown_classes(grammar)
    problems += _unknown_tables(grammar)
    ruleset.warnings += _jointless(grammar)
    old = {source for source in ruleset.sources if source not in grammar.second_edition}
    users = {source for source in old if not (source.path and is_bundled(source.path))}
    if users:
        with suppress(LimitError), limits.allowance():  # the warnings up to there will do
            grammar.remarks.extend(_orders_that_matter(grammar, users))
        grammar.remarks += _missing_tags(grammar, users)


@contextmanager
def _reading(pos: Position, problems: list[Diagnostic]) -> Iterator[None]:
    """One list, with an allowance of work of its own."""
    earlier = len(problems)
    try:
        with limits.allowance():
            yield
    except MorphError as fault:
        problems += fault.diagnostics
    problems[earlier:] = [own if own.pos else too_large(pos) for own in problems[earlier:]]


def _add_sound(change: Change, ruleset: RuleSet) -> None:
    if any(other.title == change.title for other in ruleset.grammar.sounds):
        raise error(f"a change is already named {change.title}", change.pos, code="duplicate-name")
    ruleset.mentions.append(Mention("SOUNDS", change.title, change.pos, True))
    ruleset.grammar.sounds.append(change)


def _add_named(change: Change, form: Group, ruleset: RuleSet) -> None:
    grammar = ruleset.grammar
    if change.title in grammar.changes or any(own.title == change.title for own in grammar.sounds):
        raise error(f"a change is already named {change.title}", change.pos, code="duplicate-name")
    ruleset.mentions.append(Mention("change", change.title, change.pos, True))
    grammar.changes[change.title] = change
    for line in (item for item in form.items if isinstance(item, Group)):
        for plus in (item for item in line.items if keyword(item) == "+"):
            hint = 'a line with a joint belongs in [SOUNDS]; for the sign, write "+"'
            ruleset.warnings.append(warning("never-matches", "+ is a letter here", plus.pos, hint))


def edited_tables(
    forms: list[Group], edits: list[TableEdit], reader: RuleReader, problems: list[Diagnostic]
) -> list[Node]:
    """The tables, as edited. An edit of a table that was replaced later goes with that table."""
    outliner = Outliner(reader)
    nodes: dict[int, Node] = {}
    every = {id(form): form for own in (forms, *(edit.earlier for edit in edits)) for form in own}
    for form in every.values():
        if head(form) != "$CHANGE":
            with _reading(form.pos, problems):
                nodes[id(form)] = outliner.table(form)
    for edit in edits:
        with _reading(edit.target.pos, problems):
            outliner.edit(edit, [nodes[id(form)] for form in edit.earlier if id(form) in nodes])
    return [nodes[id(form)] for form in forms if id(form) in nodes]


def _unknown_classes(grammar: Grammar) -> Iterator[Diagnostic]:
    """A derived word has no lemma, so the row that makes it says its class."""
    slots = (slot for table in grammar.tables for slot in table.slots)
    for cell in (cell for slot in slots for cell in slot.cells.values() if cell.meaning.becomes):
        label, name = cell.meaning.becomes, cell.meaning.new_class
        table = grammar.table_of(label)
        classes = table.classes if table else {}
        if name and name not in classes:
            hint = suggest(name, classes)
            yield Diagnostic(f"{label} has no class {name}", cell.pos, hint, "undefined-name")
        elif classes and not name:
            hint = f"as in ($BECOMES {label} {next(iter(classes))})"
            yield Diagnostic(f"{label} has classes, so the new word needs one", cell.pos, hint)


def _unknown_tables(grammar: Grammar) -> Iterator[Diagnostic]:
    labels = [label for table in grammar.tables for label in table.labels]
    for change in grammar.sounds:
        for name in change.categories:
            if name not in labels:
                hint = suggest(name, labels, "only categories stand before the lines of a change")
                yield Diagnostic(f"{name} has no table", change.pos, hint, "undefined-name")


def _jointless(grammar: Grammar) -> Iterator[Diagnostic]:
    for change in () if grammar.tables else grammar.sounds:
        if any(line.where in ("left", "right") for line in change.lines):
            hint = "only the affixes of [SLOTS] have joints"
            yield warning("never-matches", f"{change.title} meets no joint", change.pos, hint)


def _missing_tags(grammar: Grammar, sources: set[Source]) -> Iterator[Diagnostic]:
    hint = "write it, or put (EDITION 2) under [RULESET] to have it derived"
    for table in grammar.tables:
        for cell, feature in untagged(table, grammar):
            if cell.pos.source in sources and not grammar.derives_tags(cell, table):
                message = f"{cell.title} does not give {feature}"
                yield warning("missing-tag", message, cell.pos, hint)


def _orders_that_matter(grammar: Grammar, sources: set[Source]) -> Iterator[Diagnostic]:
    """Without ``(EDITION 2)`` the changes of a row apply from right to left."""
    interact = cache(_may_interact)
    for slot in (slot for table in grammar.tables for slot in table.slots):
        for row in slot.rows:
            if row.pos.source not in sources:
                continue
            for first, second in combinations(row.changes, 2):
                limits.spend()
                if interact(first, second, slot.is_prefix):
                    message = f"{first.title} applies before {second.title}, not as written"
                    hint = "put (EDITION 2) under [RULESET], and write them in the order they apply"
                    yield warning("change-order", message, row.pos, hint)
                    break


def _may_interact(first: Change, second: Change, is_prefix: bool) -> bool:
    """Can a line of one fit where a line of the other does, or has applied?"""
    edits = ([Edit.of(line, is_prefix) for line in own.lines] for own in (first, second))
    for one, other in product(*edits):
        if not contradict(one.conditions + other.conditions):
            pairs = [(one.old, other.old), (one.new, other.old), (one.old, other.new)]
            if any(may_both_fit(*pair) for pair in pairs):
                return True
    return False

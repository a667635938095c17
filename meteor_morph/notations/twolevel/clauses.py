"""The clauses of two two-level descriptions: each statement, with the includes resolved."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping

from ...model.twolevel import TwoLevelRules
from ..clauses import Clause, Outlines
from .builder import read_statements
from .statements import Statement, gather
from .syntax import Item

_NO_EDITS = ("ABOUT", "STEMS")
"""The entries that the last brings in are compared themselves."""
_WITH_A_NAME = ("LEXICAL", "SURFACE", "SET", "DEFAULT", "FEATURE", "ALIAS", "VARIABLE")


def outlines(old: TwoLevelRules, new: TwoLevelRules) -> Outlines:
    def read(statements: list[Statement], names: Mapping[str, str]) -> TwoLevelRules:
        statements = [_respelt(statement, names) for statement in statements]
        return read_statements(TwoLevelRules(name=new.name, sources=new.sources), statements, {})

    return Outlines(list(_clauses(old)), list(_clauses(new)), read)


def _clauses(rules: TwoLevelRules) -> Iterator[Clause]:
    """The files are taken as they were when they were read."""
    texts = {source.path: source.text for source in rules.sources if source.path}
    statements = gather((rules.sources[0],), TwoLevelRules(), texts)
    by_place = {(rule.pos.source.path, rule.pos.start): rule for rule in rules.rules}
    for statement in statements:
        if statement.kind in _NO_EDITS:
            continue
        rule = by_place.get((statement.pos.source.path, statement.pos.start))
        name = rule.name if rule else None
        title = rule.family if rule else _title(statement)
        yield Clause(
            section=rule.section if rule else statement.kind,
            title=title,
            pos=statement.pos,
            text=_as_typed(statement),
            said=_written(statement),
            form=statement,
            key=(name or "" if rule else title).upper(),
            kind=statement.kind,
            defines=_defined(statement, title),
        )


def _defined(statement: Statement, title: str) -> str:
    if statement.name:
        return statement.name.text
    words = title.split()
    is_a_definition = statement.kind in ("SET", "ALIAS") or (
        statement.kind in ("LEXICAL", "SURFACE") and len(words) == 3
    )
    return words[-1] if is_a_definition else ""


def _respelt(statement: Statement, names: Mapping[str, str]) -> Statement:
    def respelt(item: Item) -> Item:
        if item.kind == "STRING":
            return item
        text = ":".join(names.get(half, half) for half in item.text.split(":"))
        return item._replace(text=text, items=tuple(map(respelt, item.items)))

    name = statement.name and respelt(statement.name)
    return statement._replace(name=name, items=tuple(map(respelt, statement.items)))


def _written(statement: Statement) -> str:
    """On one line. The keyword or the name that it starts with is not among its items."""
    starts_with_item = statement.items[0].pos == statement.pos
    opening = [] if starts_with_item else [statement.pos.text]
    return " ".join([*opening, *map(str, statement.items)])


def _as_typed(statement: Statement) -> str:
    """Up to its last word, and the brackets that close after that."""
    last = statement.items[-1]
    depth = 0
    while last.items:
        last = last.items[-1]
        depth += 1
    source, line, column, _ = statement.pos
    before = [source.line(number) for number in range(line, last.pos.line)]
    lines = [*before, source.line(last.pos.line)]
    end = last.pos.column - 1 + last.pos.length
    closers = re.compile(rf"(?:\s*[)}}>]){{{depth}}}").match(lines[-1], end)
    if not closers or last.kind in ("(", "{", "<"):
        return _written(statement)
    lines[-1] = lines[-1][: closers.end()]
    return "\n".join(lines)[column - 1 :]


def _title(statement: Statement) -> str:
    """``Lexical Set V``, ``Depth``, or ``entry cat``."""
    if statement.kind == "ENTRY":
        return f"entry {statement.items[0].items[0]}"
    words = [statement.pos.text]
    for item in statement.items if statement.kind in _WITH_A_NAME else ():
        if item.kind != "WORD" or item.text == "=":
            break
        words.append(item.text)
    return " ".join(words)

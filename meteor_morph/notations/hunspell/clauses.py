"""The clauses of two affix files: each option, and each table with its rows.

The count in ``SFX S Y 2`` follows the rows, so a new row is one edit. What the header says is by
how much its count is wrong.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import partial

from ..clauses import Clause, Holder, Outlines
from .affix_file import FIELD, AffixFile, Line
from .dictionary import Dictionary, read_dictionary
from .directives import SIDES, TABLES, directive_of, title_of
from .encoding import legible
from .reading.tables import Table, described


def outlines(old: Dictionary, new: Dictionary) -> Outlines:
    before, after = (list(_clauses(own.spelling.aff)) for own in (old, new))
    return Outlines(before, after, partial(_read, new))


def _read(new: Dictionary, texts: list[str], _: Mapping[str, str]) -> Dictionary:
    """No clause defines a name: a flag shows in the analyses, so a new one is a change."""
    path = new.sources[0].path
    assert path
    return read_dictionary(path, {**new.unsaved, path: "\n".join([*texts, ""])})


def _clauses(aff: AffixFile) -> Iterator[Clause]:
    texts = aff.source.text.split("\n")
    lines = [Line(number, FIELD.findall(text)) for number, text in enumerate(texts, 1)]
    done = 0
    for line in lines:
        if line.number <= done or _is_remark(line):
            continue
        table = Table(aff, lines, directive_of(line.fields[0]), line)
        is_table = (table.name in SIDES or table.name in TABLES) and table.has_count
        if inside := _lines_inside(table) if is_table else []:
            done = inside[-1].number
            yield _table(table, inside)
        else:
            yield _line(aff, line, title_of(line.fields))


def _is_remark(line: Line) -> bool:
    return not line.fields or line.fields[0].startswith("#")


def _lines_inside(table: Table) -> list[Line]:
    """Its rows, with the comments and blank lines among them, at which Hunspell would stop."""
    last = table.head.number
    for at in range(table.head.number, len(table.lines)):
        line = table.lines[at]
        if table.is_meant_for_it(line):
            last = line.number
        elif not _is_remark(line):
            break
    return table.lines[table.head.number : last]


def _line(aff: AffixFile, line: Line, key: str = "") -> Clause:
    text = aff.source.line(line.number)
    is_remark = _is_remark(line)
    return Clause(
        section="" if is_remark else line.fields[0],
        title=f"{described(line)} in a table" if is_remark else aff.quoted(line.number),
        pos=aff.pos(line.number),
        text=legible(text.strip()) or described(line),
        said=" ".join(line.fields),
        form=text,
        key=key,
    )


def _table(table: Table, inside: list[Line]) -> Clause:
    aff = table.aff
    start = table.head.fields[: table.count_field - 1]
    surplus = table.promised - sum(map(table.is_meant_for_it, inside))

    def around(texts: list[str]) -> str | None:
        rows = sum(not _is_remark(Line(0, FIELD.findall(text))) for text in texts)
        header = " ".join([*start, str(max(0, rows + surplus))])
        return "\n".join([header, *map(with_its_flag, texts)]) if texts else None

    def with_its_flag(text: str) -> str:
        fields = FIELD.findall(text)
        if table.name not in SIDES or fields[:1] != start[:1] or fields[:2] == start[:2]:
            return text
        return " ".join([*start[:2], *fields[2:]])

    rows = [_line(aff, line) for line in inside]
    clause = _line(aff, table.head, table.title)
    if table.name in SIDES:
        clause.kind = table.name
        for row in rows:
            row.said = row.said.removeprefix(" ".join(start[:2]))
    clause.holder = Holder(" ".join([*start, str(surplus)]), rows, around)
    clause.said = " ".join([clause.holder.said, *(row.said for row in rows)])
    clause.form = around([row.form for row in rows])
    if surplus:
        clause.title += ", whose count is wrong"
    return clause

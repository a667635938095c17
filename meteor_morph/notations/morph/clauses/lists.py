"""A list of a rule file as a clause, and as one that holds further clauses."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ...clauses import Clause, Holder
from ..syntax import Atom, Form, Group, head, written


def clause_of(section: str, form: Group, title: str, key: str = "") -> Clause:
    text = _as_typed(form)
    said = written(form)
    return Clause(
        section=section, title=title, pos=form.pos, text=text, said=said, form=form, key=key
    )


def _as_typed(form: Group) -> str:
    source, first, column, _ = form.start
    lines = [source.line(number) for number in range(first, form.end.line + 1)]
    lines[-1] = lines[-1][: form.end.column]
    lines[0] = lines[0][column - 1 :]
    return "\n".join(lines)


def holding(clause: Clause, own: Sequence[Form], clauses: list[Clause]) -> Clause:
    """Its list has its ``own`` items, and then the clauses. It goes with the last of those."""
    form: Group = clause.form

    def around(forms: list[Form]) -> Group | None:
        return form._replace(items=(*own, *forms)) if forms else None

    holder = Holder(" ".join(map(written, own)), clauses, around)
    return replace(clause, holder=holder) if clauses else clause


def holding_at(clause: Clause, at: int, clauses: list[Clause]) -> Clause:
    """The clauses are the items of a list inside its own."""
    form: Group = clause.form
    before = form.items[:at]
    inner = form.items[at]
    after = form.items[at + 1 :]
    assert isinstance(inner, Group)

    def around(forms: list[Form]) -> Group | None:
        filled = inner._replace(items=tuple(forms))
        return form._replace(items=(*before, filled, *after)) if forms else None

    said = " ".join(map(written, (*before, *after)))
    return replace(clause, holder=Holder(said, clauses, around))


def _values(clause: Clause, forms: Sequence[Form]) -> list[Clause]:
    """The rows of values for a ``$FOR``, each known by its first. None, unless all are lists."""
    rows = [form for form in forms if isinstance(form, Group) and form.items]
    if len(rows) != len(forms):
        return []
    clauses = []
    for row in rows:
        first = row.items[0]
        label = first.text if isinstance(first, Atom) else head(first)
        clauses.append(clause_of(clause.section, row, f"{clause.title} [{label}]", label))
    return clauses


def with_values(clause: Clause) -> Clause:
    """A table of ``[TABLES]``."""
    name, *rows = clause.form.items
    return holding(clause, [name], _values(clause, rows))


def with_copies(clause: Clause) -> Clause:
    match clause.form.items if head(clause.form) == "$FOR" else ():
        case (_, Group() as variables, Group() as values, _):
            if rows := _values(clause, values.items):
                key = clause.key + written(variables)
                return holding_at(replace(clause, key=key), 2, rows)
    return clause

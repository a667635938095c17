"""Learnt rules as the text of ``[AN]``, with those that are parallel folded into tables."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from ...base.errors import width
from ...base.limits import COPIES
from ...model.categories import comment, quote, show
from ..writing import Namer, halves, letters, likeness
from .grammar import Grammar, Learnt
from .odds import cost_of_form
from .rows import Cell


class _Line(NamedTuple):
    """A rule with a gap for each value that a table may fill."""

    template: str
    values: list[tuple[str, str]]
    """Each with the name of its column."""
    remark: str


def analysis_rules(
    grammar: Grammar, cells: Sequence[Cell], onward: str, names: Callable[[Cell], str], name: Namer
) -> Iterator[str]:
    """Narrower shapes stand first, which is what ``$ELSE`` needs."""
    rules = sorted(
        (learnt for cell in cells for learnt in grammar.rules[cell]),
        key=lambda learnt: (learnt.rank, learnt.model),
    )
    for (rank, model), alike in groupby(rules, key=lambda rule: (rule.rank, rule.model)):
        if model:
            test = show("CLASS", quote(model))
        else:
            test = likeness(rank.shape, name, grammar.sounds.consonants)
        tables: dict[str, list[_Line]] = {}
        for rule in sorted(alike, key=lambda rule: names(rule.cell)):
            line = _line(
                rule, grammar.covered(rule), test, names(rule.cell), grammar.as_prefix, onward
            )
            tables.setdefault(line.template, []).append(line)
        for lines in tables.values():
            for at in range(0, len(lines), COPIES):
                yield from _table(lines[at : at + COPIES])


def _line(rule: Learnt, covered: int, test: str, affix: str, as_prefix: bool, onward: str) -> _Line:
    texts: list[str] = []

    def gap(text: str) -> str:
        texts.append(letters(text))
        return f"{{{len(texts) + 1}}}"

    left, right = halves(rule.edit, "({1})", as_prefix, gap)
    lemma, form = min(rule.examples, key=lambda pair: (abs(len(pair[0]) - 6), pair))
    taken = sum(isinstance(piece, str) for piece in rule.edit.form)
    values = [
        ("COST", str(cost_of_form(lemma, form, len(rule.examples), covered))),
        ("CELL", quote(affix)),
    ]
    values += (("FORM" if at < taken else "LEMMA", text) for at, text in enumerate(texts))
    stem = test and show("$STEM", test.replace("{", "{{").replace("}", "}}"))
    template = show("$FORK $ELSE ($COST {0})", show(*left, stem), show(*right), onward)
    return _Line(template, values, f"{lemma} → {form}, {len(rule.examples):,}")


def _table(lines: list[_Line]) -> Iterator[str]:
    template, values, remark = lines[0]
    fixed = [value for _, value in values]
    if len(lines) == 1:
        yield f"{template.format(*fixed)}  {comment(remark)}"
        return
    order = [1, *range(2, len(values)), 0]
    columns = [at for at in order if any(line.values[at] != values[at] for line in lines)]
    for at in columns:
        earlier = [name for name, _ in values[:at]].count(values[at][0])
        fixed[at] = f"?{values[at][0]}{earlier + 1 if earlier else ''}"
    rows = [[line.values[at][1] for at in columns] for line in lines]
    widths = [max(map(width, column)) for column in zip(*rows, strict=True)]
    yield f"($FOR {show(*(fixed[at] for at in columns))} ("
    for row, line in zip(rows, lines, strict=True):
        cells = (cell + " " * (room - width(cell)) for cell, room in zip(row, widths, strict=True))
        yield f"    ({' '.join(cells)})  {comment(line.remark)}"
    yield f"  ) {template.format(*fixed)})"

"""Paradigm tables in UniMorph's form: a lemma, then a form and its features in either order.

The row ``cat  cats  N;PL`` says that *cats* is that cell of *cat*.
"""

from __future__ import annotations

import re
from typing import NamedTuple

from ..base.errors import Diagnostic, MorphError, Position, error, warning
from ..model.unimorph import PARTS_OF_SPEECH, part_of_speech, read_bundle
from .columns import COMMENT, REMARKS, Sheet, read_sheet
from .tables import Row

_COLUMNS = {
    "form": ("form", "word", "inflected form"),
    "lemma": ("lemma",),
    "features": ("features", "tags", "msd", "unimorph"),
    "marks": ("marks", "mark", "status"),
    COMMENT: REMARKS,
}
_ORDER = ("lemma", "form", "features")
_SEVERAL_TAGS = re.compile(r"[A-Z.]+(;[A-Z0-9.+/(),]+)+")
_SAMPLE_ROWS = 60
_EXAMPLE = "as in: cat<TAB>cats<TAB>N;PL"


class Inflection(NamedTuple):
    lemma: str
    form: str
    bundle: str
    marks: str
    pos: Position


def is_bundle(cell: str) -> bool:
    return bool(part_of_speech(cell)) and (";" in cell or cell in PARTS_OF_SPEECH)


def paradigm_sheet(rows: list[Row], warnings: list[Diagnostic]) -> Sheet | None:
    """None for another kind of table. It is known by a column of bundles beside two of words."""
    sample = [row for row in rows[:_SAMPLE_ROWS] if len(row.cells) > 2]

    def bundles(at: int) -> int:
        return sum(is_bundle(row.cell(at)) for row in sample)

    at = max(range(max((len(row.cells) for row in sample), default=1)), key=bundles)
    if not sample or 2 * bundles(at) < len(sample):
        return None
    sheet = read_sheet(rows, _COLUMNS, (), lambda row: True)
    if sheet.header:
        sheet.refuse_near_misses()
        if missing := [name for name in _ORDER if name not in sheet.columns]:
            raise error(f"no column holds the {missing[0]}", sheet.header.pos(), code="column")
    else:
        if at == 0:
            hint = "start the table with a header, such as: features, lemma, form"
            raise error("nothing says which column is the lemma", sample[0].pos(), hint, "column")
        start = rows.index(sample[0])
        titles = [row for row in rows[:start] if len(row.cells) <= 1]
        warnings += (
            warning("ignored-row", "this is taken for a title", row.pos()) for row in titles
        )
        lemma, form = (place for place in range(4) if place != at and place < 3 - (at > 2))
        columns = {"lemma": lemma, "form": form, "features": at}
        if any(row.cell(3) == "known-failure" for row in rows):
            columns["marks"] = 3
        sheet = sheet._replace(columns=columns, rows=[row for row in rows if row not in titles])
    warnings += sheet.warnings()
    return sheet


def refuse_damaged_paradigms(rows: list[Row]) -> None:
    """Of rows that make no paradigm table: bundles show that they were meant as one.

    An editor has turned its tabs into spaces, or it is a test file whose forms are left out.
    """
    sample = rows[:_SAMPLE_ROWS]
    damaged = [row for row in sample if _has_a_bundle(row)]
    if 2 * len(damaged) <= len(sample):
        return
    first = damaged[0]
    line = first.source.line(first.line)
    if len(line.split()) < len(_ORDER):
        message = "this paradigm table needs three columns: a lemma, a form and features"
    else:
        message = "the columns of this paradigm table need tabs between them, not spaces"
    raise error(message, first.pos(), _EXAMPLE, "column")


def _has_a_bundle(row: Row) -> bool:
    later_words = row.source.line(row.line).split()[1:]
    return any(_SEVERAL_TAGS.fullmatch(word) and is_bundle(word) for word in later_words)


def inflections(sheet: Sheet) -> list[Inflection]:
    found = []
    problems: list[Diagnostic] = []
    for row in sheet.rows:
        lemma, form, bundle = (sheet.cell(row, name) for name in _ORDER)
        marks = sheet.cell(row, "marks").lower()
        try:
            if not (lemma and form and bundle):
                raise error("this row needs a lemma, a form and features", row.pos(), _EXAMPLE)
            if marks not in ("", "known-failure"):
                hint = "the one mark of a paradigm table is known-failure"
                raise error(f"{marks} is no mark", row.pos(sheet.columns["marks"]), hint)
            read_bundle(bundle)
        except MorphError as fault:
            cause = fault.diagnostics[0]
            problems.append(cause._replace(pos=cause.pos or row.pos(sheet.columns["features"])))
        found.append(Inflection(lemma, form, bundle, marks, row.pos(sheet.columns["form"])))
    if problems:
        raise MorphError(*problems)
    return found

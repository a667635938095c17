"""Vocabularies: words, and what is expected of them."""

from __future__ import annotations

import re
from pathlib import Path
from typing import NamedTuple

from ..core.results import Decomposition
from ..errors import Diagnostic, MorphError, Position, Source, error, suggest
from ..language.categories import Categorization
from ..language.read_categories import read_categorization
from .bundled import short_name
from .files import read_source
from .tables import Row, read_rows, under_header

MARKS = ("known-failure", "first", "guess")
_COLUMNS = {
    "word": ("word", "words", "form", "input", "token"),
    "decomposition": ("decomposition", "analysis", "expected", "morphemes", "stem"),
    "categorization": ("categorization", "categorisation", "category", "features"),
    "marks": ("marks", "mark", "status"),
    "comment": ("comment", "comments", "note", "notes", "count", "frequency"),
}


class Expectation(NamedTuple):
    """One row. No ``decomposition`` means that the word must have no analysis."""

    word: str
    decomposition: Decomposition | None
    categorization: Categorization | None
    marks: frozenset[str]
    pos: Position

    def __str__(self) -> str:
        if self.decomposition is None:
            return "no analysis"
        text = f"{self.decomposition} {self.categorization or ''}".strip()
        return text + " first" * ("first" in self.marks)


class Vocabulary(NamedTuple):
    name: str
    words: list[str]
    """Each word once, in the order of the file."""
    expectations: list[Expectation]


def read_vocabulary(path: Path, encoding: str | None = None) -> Vocabulary:
    return parse_vocabulary(read_source(path, short_name(path), encoding))


def read_vocabulary_words(path: Path, encoding: str | None = None) -> list[str]:
    """The word of every row, whatever the other columns hold."""
    source = read_source(path, short_name(path), encoding)
    columns, rows = under_header(list(read_rows(source)), _COLUMNS)
    return [word for row in rows if (word := row.cell(columns["word"] if columns else 0))]


def parse_vocabulary(source: Source) -> Vocabulary:
    lines = [line for line in source.text.split("\n") if line and line[0] != "#"]
    if "".join(lines).replace("'", "").isalpha():
        return Vocabulary(source.name, list(dict.fromkeys(lines)), [])
    columns, rows = under_header(list(read_rows(source)), _COLUMNS)
    words, expectations, problems = [], [], list[Diagnostic]()
    for row in rows:
        try:
            words.append(_word(row, columns["word"] if columns else 0))
            if expectation := _expectation(row, words[-1], columns):
                expectations.append(expectation)
        except MorphError as fault:
            problems += fault.diagnostics
    if problems:
        raise MorphError(*problems)
    return Vocabulary(source.name, list(dict.fromkeys(words)), expectations)


def _word(row: Row, column: int) -> str:
    word = row.cell(column)
    if not word:
        raise error(
            "this row has no word", Position(row.source, row.line, 1), "fill the first column"
        )
    if re.search(r"[\s,;].*(\+\(|\)\+)|\S[\s,;]+-$", word):
        raise error("the columns of this row are not separated", row.pos(column), "use tabs")
    return word


def _expectation(row: Row, word: str, columns: dict[str, int] | None) -> Expectation | None:
    if columns is None:
        third_is_marks = not row.cell(2).startswith("(") and len(row.cells) == 3
        columns = {"decomposition": 1, "categorization": 2, "marks": 3}
        columns |= {"categorization": 3, "marks": 2} if third_is_marks else {}
    written, category, marks = (
        row.cell(columns.get(name)) for name in ("decomposition", "categorization", "marks")
    )
    if not written:
        if category or marks:
            hint = "put a decomposition, or - for no analysis, in the second column"
            raise error(
                "this row does not say what it expects", row.pos(columns.get("word", 0)), hint
            )
        return None
    for mark in marks.lower().split():
        if mark not in MARKS:
            otherwise = "write a categorization as (N (NUM PL)); the marks are " + ", ".join(MARKS)
            message = f"{mark} is neither a categorization nor a mark"
            raise error(message, row.pos(columns["marks"]), suggest(mark, MARKS, otherwise))
    column = "decomposition"
    try:
        decomposition = None if written in ("-", "–", "—") else Decomposition.parse(written)
        column = "categorization"
        categorization = read_categorization(category) if category else None
    except MorphError as fault:
        raise MorphError(fault.diagnostics[0]._replace(pos=row.pos(columns[column]))) from None
    pos = row.pos(columns.get("word", 0))
    return Expectation(word, decomposition, categorization, frozenset(marks.lower().split()), pos)

"""Vocabularies: words, and what is expected of them.

The row ``holdings  hold+(ING)+(S)  (N)`` expects an analysis with that decomposition and category.
The row ``goed  -`` expects none.
"""

from __future__ import annotations

import csv
import io
import re
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from ..base.bundled import short_name
from ..base.errors import Diagnostic, MorphError, Position, Source, error, suggest, warn, warning
from ..base.escapes import escaped, unescaped
from ..base.files import as_read, read_source
from ..base.saving.textfile import appended
from ..model.categories import Categorization
from ..model.results import NO_ANALYSIS, Decomposition, split_expectation
from ..notations.morph.reading.categories import read_categorization
from .columns import COMMENT, REMARKS, Sheet, read_sheet
from .paradigms import Inflection, inflections, is_bundle, paradigm_sheet, refuse_damaged_paradigms
from .spreadsheets import read_table
from .tables import TABLES, Row, delimiter_of, read_rows, safe_cell

if TYPE_CHECKING:
    from .morph_test import Pairing

MARKS = ("known-failure", "first", "guess")
_COLUMNS = {
    "word": ("word", "words", "form", "input", "token"),
    "decomposition": ("decomposition", "analysis", "expected", "morphemes", "stem"),
    "categorization": ("categorization", "categorisation", "category", "features"),
    "marks": ("marks", "mark", "status"),
    COMMENT: (*REMARKS, "count", "frequency"),
}
_LONE_TITLES = ("word", "words")


class Expectation(NamedTuple):
    """One row. No ``decomposition`` means that the word must have no analysis."""

    word: str
    decomposition: Decomposition | None
    categorization: Categorization | None
    marks: frozenset[str]
    pos: Position

    @property
    def may_guess(self) -> bool:
        return "guess" in self.marks

    @property
    def is_about_other_words(self) -> bool:
        """Can it come to fail while its own word is analysed as before?"""
        return False

    def __str__(self) -> str:
        if self.decomposition is None:
            return "no analysis"
        text = f"{self.decomposition} {self.categorization or ''}".strip()
        return f"{text} first" if "first" in self.marks else text


class CellExpectation(Expectation):
    """A row of a paradigm table: the word is this ``cell`` of the decomposition's stem."""

    cell: str

    @property
    def may_guess(self) -> bool:
        return True

    def __str__(self) -> str:
        return f"{self.decomposition} {self.cell}"


class PairingExpectation(Expectation):
    """A test of morph-test's. If it has no form, its analysis stands in the place of the word."""

    pairing: Pairing

    @property
    def is_about_other_words(self) -> bool:
        return True

    def __str__(self) -> str:
        if not self.pairing.form:
            return f"no form for {self.pairing.analysis}"
        return self.pairing.analysis if self.pairing.is_wanted else f"not {self.pairing.analysis}"


class Vocabulary(NamedTuple):
    name: str
    words: list[str]
    """Each word once, in the order of the file."""
    expectations: list[Expectation]


def read_vocabulary(path: Path, encoding: str | None = None, exact: bool = False) -> Vocabulary:
    warnings: list[Diagnostic] = []
    vocabulary = parse_vocabulary(open_vocabulary(path, encoding, exact), warnings)
    warn(warnings)
    return vocabulary


def open_vocabulary(path: Path, encoding: str | None = None, exact: bool = False) -> Source:
    if is_morph_test(path.name):
        return read_source(path, short_name(path), encoding, exact=exact)
    return read_table(path, short_name(path), encoding, exact)


def is_morph_test(name: str) -> bool:
    return name.lower().endswith((".yaml", ".yml"))


def read_vocabulary_words(
    path: Path, encoding: str | None = None, exact: bool = False
) -> list[str]:
    """The word of every row, whatever the other columns hold."""
    source = open_vocabulary(path, encoding, exact)
    if is_morph_test(source.name):
        return [pairing.form for pairing in _pairings(source, []) if pairing.form]
    ignored: list[Diagnostic] = []
    rows = list(read_rows(source, may_comment_out=True, warnings=ignored))
    warn(ignored)
    if table := paradigm_sheet(rows, []):
        return [word for row in table.rows if (word := table.cell(row, "form"))]
    sheet = _sheet(source, rows)
    return [unescaped(word) for row in sheet.rows if (word := sheet.cell(row, "word"))]


def parse_vocabulary(source: Source, warnings: list[Diagnostic] | None = None) -> Vocabulary:
    """What is passed over goes to ``warnings``."""
    if is_morph_test(source.name):
        pairings = _pairings(source, [] if warnings is None else warnings)
        tests: list[Expectation] = list(map(_test, pairings))
        return Vocabulary(source.name, list(dict.fromkeys(row.word for row in tests)), tests)
    lines = [line for line in source.text.split("\n") if line and line[:2] != "# "]
    if "".join(lines).replace("'", "").isalpha() and lines[0].lower() not in _LONE_TITLES:
        return Vocabulary(source.name, list(dict.fromkeys(lines)), [])
    rows = list(read_rows(source, may_comment_out=True, warnings=warnings))
    if table := paradigm_sheet(rows, [] if warnings is None else warnings):
        cells: list[Expectation] = list(map(_cell, inflections(table)))
        return Vocabulary(source.name, list(dict.fromkeys(row.word for row in cells)), cells)
    sheet = _sheet(source, rows)
    if not sheet.header:
        refuse_damaged_paradigms(rows)
    sheet.refuse_near_misses()
    if "decomposition" not in sheet.columns and (spare := sheet.spare()):
        message = f"{sheet.name(spare[0])} is not known, and no other says what is expected"
        hint = "call it decomposition, or comment if it is not to be checked"
        raise error(message, sheet.pos(spare[0]), hint, "column")
    words = []
    expectations = []
    problems: list[Diagnostic] = []
    for row in sheet.rows:
        try:
            words.append(_word(row, sheet.columns["word"]))
            if expectation := _expectation(row, words[-1], sheet):
                expectations.append(expectation)
        except MorphError as fault:
            problems += fault.diagnostics
    if problems:
        raise MorphError(*problems)
    if warnings is not None:
        warnings += sheet.warnings()
        for expected in expectations:
            if expected.categorization and not expected.decomposition:
                message = "this row expects no analysis, so its categorization is ignored"
                warnings.append(warning("ignored-column", message, expected.pos))
    return Vocabulary(source.name, list(dict.fromkeys(words)), expectations)


def with_row(typed: Source, word: str, expected: str, exact: bool = False) -> tuple[str, bool]:
    """The text with one more row, in its own columns; and whether the word was there already.

    ``expected`` is ``cat+(S) (N)``; for a paradigm table, a lemma and then its bundle. A
    vocabulary that has no rows yet may become either.
    """
    source = Source(typed.name, as_read(typed.text, exact))
    if is_morph_test(source.name):
        hint = "type it under its title, as in cat+N+Pl: cats"
        raise error("no row can be added to the end of a YAML file", Position(source), hint)
    rows = list(read_rows(source, may_comment_out=True))
    word = escaped(word.strip())
    lemma, _, bundle = expected.strip().rpartition(" ")
    is_cell = bool(lemma) and is_bundle(bundle)
    table = paradigm_sheet(rows, [])
    if is_cell and not table and not _sheet(source, rows).rows:
        table = paradigm_sheet([*rows[-1:], Row([lemma, word, bundle], source, 0)], [])
    if table:
        columns = table.columns
        values = {"lemma": lemma, "form": word, "features": bundle}
    elif is_cell and ";" in bundle:
        message = f"{bundle} belongs in a paradigm table, and this vocabulary is none"
        raise error(message, Position(source), "write a decomposition, as in cat+(S) (N)")
    else:
        decomposition, category = split_expectation(expected.strip())
        values = {"word": word, "decomposition": decomposition, "categorization": category or ""}
        columns = _sheet(source, rows).columns
    if missing := [name for name, value in values.items() if value and name not in columns]:
        raise error(f"this vocabulary has no column {missing[0]}", Position(source))
    cells = {columns[name]: value for name, value in values.items() if value}
    row = [cells.get(at, "") for at in range(max(cells, default=0) + 1)]
    text = appended(typed.text, _line(row, delimiter_of(source)))
    after = parse_vocabulary(Source(source.name, as_read(text, exact)))
    word = unescaped(word)
    if not word or word not in after.words:
        raise error(f"{word!r} cannot be added as a word", Position(source))
    old_words = parse_vocabulary(source).words
    if after.words[: len(old_words)] != old_words:
        message = "this row would change how the quotes of the other rows are read"
        raise error(message, Position(source), "nothing was added")
    was_there = word in old_words
    said = [str(row) for row in after.expectations if row.word == word]
    if was_there and (not expected.strip() or said[-1] in said[:-1]):
        raise error(f"{word} is there already", Position(source), "nothing was added")
    return text, was_there


def _line(row: list[str], delimiter: str | None) -> str:
    """A plain list of words has no quoted cells, until a row with a tab makes it a table."""
    cells = [cell if cell.startswith('"') else safe_cell(cell) for cell in row]
    if delimiter is None and len(cells) == 1:
        return cells[0] + "\n"
    line = io.StringIO()
    csv.writer(line, delimiter=delimiter or "\t", lineterminator="\n").writerow(cells)
    return line.getvalue()


def _pairings(source: Source, warnings: list[Diagnostic]) -> list[Pairing]:
    from .morph_test import read_pairings

    return read_pairings(source, warnings)


def _test(pairing: Pairing) -> PairingExpectation:
    word = pairing.form or pairing.analysis
    expectation = PairingExpectation(word, None, None, frozenset(), pairing.pos)
    expectation.pairing = pairing
    return expectation


def _cell(row: Inflection) -> CellExpectation:
    marks = frozenset(row.marks.split())
    expectation = CellExpectation(row.form, Decomposition(row.lemma), None, marks, row.pos)
    expectation.cell = row.bundle
    return expectation


def _sheet(source: Source, rows: list[Row]) -> Sheet:
    def is_data(row: Row) -> bool:
        """*word* can be a word too: then it has an analysis beside it, or its forms below."""
        first = row.cell(0).lower()
        second = row.cell(1).lower()
        if second:
            analysed = second in NO_ANALYSIS or "+(" in second or ")+" in second
            return analysed or second[:2] == first[:2] or row.cell(2).startswith("(")
        is_table = source.name.lower().endswith(TABLES)
        return not (is_table and row is rows[0] and first in _LONE_TITLES) or any(
            row.cells[1:] or row.cells[0].lower().startswith("word") for row in rows[1:2]
        )

    return read_sheet(rows, _COLUMNS, tuple(_COLUMNS)[:4], is_data)


def _word(row: Row, column: int) -> str:
    word = row.cell(column)
    if not word:
        raise error(
            "this row has no word", Position(row.source, row.line, 1), "fill the first column"
        )
    if len(row.cells) <= 1 and re.search(r"[\s,;].*(\+\(|\)\+)|\S[\s,;]+-$", word):
        raise error("the columns of this row are not separated", row.pos(column), "use tabs")
    return unescaped(word)


def _expectation(row: Row, word: str, sheet: Sheet) -> Expectation | None:
    columns = sheet.columns
    if not sheet.header and len(row.cells) == 3 and not row.cell(2).startswith("("):
        columns = {**columns, "categorization": 3, "marks": 2}
    written, category, marks = (
        row.cell(columns.get(name)) for name in ("decomposition", "categorization", "marks")
    )
    if not written:
        if category or marks:
            hint = "put a decomposition, or - for no analysis, in the second column"
            raise error("this row does not say what it expects", row.pos(columns["word"]), hint)
        return None
    for mark in marks.lower().split():
        if mark not in MARKS:
            otherwise = "write a categorization as (N (NUM PL)); the marks are " + ", ".join(MARKS)
            message = f"{mark} is neither a categorization nor a mark"
            raise error(message, row.pos(columns["marks"]), suggest(mark, MARKS, otherwise))
    column = "decomposition"
    try:
        decomposition = None if written in NO_ANALYSIS else Decomposition.parse(written, word, True)
        column = "categorization"
        categorization = read_categorization(category) if category else None
    except MorphError as fault:
        raise MorphError(fault.diagnostics[0]._replace(pos=row.pos(columns[column]))) from None
    pos = row.pos(columns["word"])
    return Expectation(word, decomposition, categorization, frozenset(marks.lower().split()), pos)

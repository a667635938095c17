"""What ``learn`` learns from: lemmas with their forms, from UniMorph tables and treebanks.

The row ``cat  cats  N;PL`` is the form *cats* of *cat*, in the cell that is named ``N.PL``.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from functools import cache
from typing import NamedTuple

from ...base.alphabet import PLAIN
from ...base.errors import Diagnostic, MorphError, Position, Source, error, warn, warning
from ...base.files import PathLike
from ...base.text import fold, normalize
from ...formats.conllu import EMPTY, Token, is_conllu, tokens_in
from ...formats.paradigms import inflections, paradigm_sheet
from ...formats.spreadsheets import read_table
from ...formats.tables import read_rows
from ...model.unimorph import PARTS_OF_SPEECH, Path, canonical, read_bundle

_LONGEST = 100
_NOT_FORMS = ("Typo", "Abbr", "Foreign")
_NOT_INFLECTION = ("ExtPos", "Style")


class Cell(NamedTuple):
    """A bundle of UniMorph's ``paths``, or of the ``features`` of Universal Dependencies."""

    category: str
    paths: tuple[Path, ...] = ()
    features: tuple[tuple[str, str], ...] = ()

    @property
    def name(self) -> str:
        """``V.PST.NOM-1-SG``."""
        parts: dict[str, list[str]] = {self.category: [self.category]}
        for path in self.paths:
            top = path[0].removeprefix(self.category + ".")
            parts.setdefault(top, [top]).extend(path[1:][-1:])
        own = ["-".join(names) for names in parts.values()]
        own += (f"{name}-{value}" if value == "Yes" else value for name, value in self.features)
        return re.sub(r"[^\w.+-]", "_", ".".join(own)).upper()


class Example(NamedTuple):
    lemma: str
    cell: Cell
    form: str

    @property
    def keys(self) -> tuple[str, str]:
        return fold(self.lemma), fold(self.form)

    @property
    def has_own_capitals(self) -> bool:
        """*NATOs* has, beside *NATO*. In a treebank they may be those of a sentence or a title."""
        if not self.cell.paths:
            return False
        usual = (
            self.form.upper() if self.lemma.isupper() else PLAIN.form(fold(self.form), self.lemma)
        )
        return self.form != usual


def read_all(files: Iterable[PathLike], encoding: str | None) -> Counter[Example]:
    """Each row with its count. Bundles that differ only in their spelling are one cell."""
    rows = Counter[Example]()
    cells: dict[object, Cell] = {}
    for file in files:
        for lemma, cell, form in _read(read_table(file, encoding=encoding)):
            cell = cells.setdefault(
                (cell.category, frozenset(canonical(cell.paths)), cell.features), cell
            )
            rows[Example(normalize(lemma), cell, normalize(form))] += 1
    return rows


def _read(source: Source) -> list[Example]:
    lines = source.text.split("\n")
    warnings: list[Diagnostic] = []
    if not source.text.strip():
        raise error("this file is empty", Position(source), "there is nothing to learn from")
    if is_conllu(source.name, [line for line in lines[:1000] if line.strip()]):
        rows = _treebank(list(tokens_in(lines, source)), source, warnings)
    elif sheet := paradigm_sheet(list(read_rows(source)), warnings):
        rows = [
            Example(inflection.lemma, _cell(inflection.bundle), inflection.form)
            for inflection in inflections(sheet)
        ]
    else:
        hint = "learn reads CoNLL-U, or UniMorph rows such as: cat<TAB>cats<TAB>N;PL"
        raise error("this is no paradigm table and no treebank", Position(source), hint)
    fit = [row for row in rows if max(len(row.lemma), len(row.form)) <= _LONGEST]
    warnings += _left_out(len(rows) - len(fit), f"over {_LONGEST} letters long", source)
    if not fit:
        raise MorphError(Diagnostic("this file has no rows to learn from", Position(source)))
    warn(warnings)
    return fit


@cache
def _cell(bundle: str) -> Cell:
    paths = read_bundle(bundle)
    tag = next((path[0] for path in paths if path[0] in PARTS_OF_SPEECH), "X")
    return Cell(tag.partition(".")[0], paths)


def _treebank(tokens: list[Token], source: Source, warnings: list[Diagnostic]) -> list[Example]:
    for name, column in (("lemma", "LEMMA"), ("upos", "UPOS")):
        if tokens and all(getattr(token, name) == EMPTY for token in tokens):
            hint = "learn needs the lemma and the tag of each word"
            raise error(f"the column {column} of this treebank is empty", Position(source), hint)
    whole = [token for token in tokens if EMPTY not in (token.form, token.lemma, token.upos)]
    warnings += _left_out(len(tokens) - len(whole), "without a form, a lemma or a tag", source)
    return [
        Example(token.lemma, Cell(token.upos.upper(), (), _inflection(token)), token.form)
        for token in whole
        if not any(token.features.get(name) == "Yes" for name in _NOT_FORMS)
    ]


def _inflection(token: Token) -> tuple[tuple[str, str], ...]:
    return tuple(sorted(pair for pair in token.features.items() if pair[0] not in _NOT_INFLECTION))


def _left_out(count: int, why: str, source: Source) -> Iterator[Diagnostic]:
    if count:
        yield warning("ignored-row", f"rows {why} are left out: {count:,}", Position(source))

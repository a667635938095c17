"""Gold data: CoNLL-U treebanks, UniMorph tables and SIGMORPHON segmentations."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from typing import Literal, NamedTuple

from ..base.errors import Diagnostic, Position, Source, error, warn
from ..base.files import PathLike
from ..model.unimorph import part_of_speech
from .columns import COMMENT, REMARKS, read_sheet
from .conllu import EMPTY, Token, is_conllu, texts_in, tokens_in
from .paradigms import inflections, paradigm_sheet
from .spreadsheets import read_table
from .tables import Row, read_rows

SCORED_TAGS = ("NOUN", "VERB", "AUX", "ADJ", "ADV")
_UNSCORED = ("Typo", "Abbr", "Foreign")
_COLUMNS = {
    "word": ("word", "form"),
    "morphemes": ("morphemes", "segments", "segmentation"),
    COMMENT: REMARKS,
}


GoldFormat = Literal["conllu", "unimorph", "sigmorphon"]


class Form(NamedTuple):
    """A word with its lemma, its Universal Dependencies tag, and any features in that scheme."""

    word: str
    lemma: str
    upos: str
    features: tuple[tuple[str, str], ...] | None = None
    bundle: str = ""


class Segmented(NamedTuple):
    word: str
    morphemes: tuple[str, ...]


class Gold(NamedTuple):
    name: str
    format: GoldFormat
    forms: list[Form]
    segmented: list[Segmented]
    texts: Sequence[tuple[str, list[Token]]] = ()
    """The sentences of a treebank as they were typed, each with its lines."""


def read_gold(path: PathLike, encoding: str | None = None) -> Gold:
    """Read a file in whichever of the three formats it has."""
    source = read_table(path, encoding=encoding)
    first = [line for line in source.text[:100_000].split("\n") if line.strip()][:200]
    if is_conllu(source.name, first):
        texts = list(texts_in(source.text.split("\n"), source))
        return Gold(source.name, "conllu", _treebank(source), [], texts)
    ignored: list[Diagnostic] = []
    rows = list(read_rows(source, warnings=ignored))
    warn(ignored)
    warnings: list[Diagnostic] = []
    if table := paradigm_sheet(rows, warnings):
        warn(warnings)
        forms = [
            Form(row.form, row.lemma, part_of_speech(row.bundle) or "X", None, row.bundle)
            for row in inflections(table)
        ]
        return Gold(source.name, "unimorph", forms, [])
    sheet = read_sheet(rows, _COLUMNS, (), lambda row: True)
    sheet.refuse_near_misses()
    columns = sheet.columns
    rows = sheet.rows
    warn(sheet.warnings() if columns else ())
    if (
        not any(re.search(r"\s@@", "\t".join(row.cells)) for row in rows)
        and "morphemes" not in columns
    ):
        hint = "gold data is CoNLL-U, UniMorph (lemma, form, features) or SIGMORPHON (word, a @@b)"
        raise error("the format of this file is not known", Position(source), hint)
    columns = columns or {"word": 0, "morphemes": 1}
    return Gold(source.name, "sigmorphon", [], [_segmented(row, columns) for row in rows])


def is_standard(form: Form) -> bool:
    """Is it no typo, abbreviation or foreign word?"""
    features = dict(form.features or ())
    return all(features.get(name) != "Yes" for name in _UNSCORED)


def is_scored(form: Form) -> bool:
    """The tokens of a treebank that lemma accuracy counts."""
    return form.upos in SCORED_TAGS and form.word.isalpha() and is_standard(form)


def _treebank(source: Source) -> list[Form]:
    return [
        Form(token.form, token.lemma, token.upos.upper(), tuple(token.features.items()))
        for token in tokens_in(source.text.split("\n"), source)
        if token.lemma != EMPTY
    ]


def _segmented(row: Row, columns: Mapping[str, int]) -> Segmented:
    word = row.cell(columns["word"])
    morphemes = row.cell(columns.get("morphemes"))
    if not word or not morphemes:
        raise error("this row needs a word and its morphemes", row.pos(), "as in: cats<TAB>cat @@s")
    return Segmented(word, tuple(re.split(r"\s+(?:@@)?", morphemes)))

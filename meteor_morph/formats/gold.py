"""Gold data: CoNLL-U treebanks, UniMorph tables and SIGMORPHON segmentations."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import NamedTuple

from ..base.errors import Position, Source, error, warn
from ..base.files import PathLike, read_source
from .columns import COMMENT, REMARKS, read_sheet
from .conllu import EMPTY, is_conllu, tokens_in
from .tables import Row, read_rows

SCORED_TAGS = ("NOUN", "VERB", "AUX", "ADJ", "ADV")
_UNSCORED = ("Typo", "Abbr", "Foreign")
_UNIMORPH_TAGS = {
    **{tag: tag for tag in ("PROPN", "ADJ", "ADV", "DET", "AUX", "ADP", "NUM", "PART", "INTJ")},
    **dict.fromkeys(("V", "V.PTCP", "V.CVB", "V.MSDR"), "VERB"),
    **{"N": "NOUN", "CLF": "NOUN", "PRO": "PRON", "ART": "DET", "CONJ": "CCONJ", "COMP": "SCONJ"},
}
"""The parts of speech of the UniMorph schema, as those of Universal Dependencies."""
_COLUMNS = {
    "word": ("word", "form"),
    "lemma": ("lemma",),
    "features": ("features", "tags", "msd"),
    "morphemes": ("morphemes", "segments", "segmentation"),
    COMMENT: REMARKS,
}


class Form(NamedTuple):
    """A word with its lemma, its Universal Dependencies tag, and any features in that scheme."""

    word: str
    lemma: str
    upos: str
    features: tuple[tuple[str, str], ...] | None = None


class Segmented(NamedTuple):
    word: str
    morphemes: tuple[str, ...]


class Gold(NamedTuple):
    name: str
    format: str
    forms: list[Form]
    segmented: list[Segmented]


def read_gold(path: PathLike, encoding: str | None = None) -> Gold:
    """Read a file in whichever of the three formats it has."""
    source = read_source(path, encoding=encoding)
    first = [line for line in source.text[:100_000].split("\n") if line.strip()][:200]
    if is_conllu(source.name, first):
        return Gold(source.name, "conllu", _treebank(source), [])
    rows = list(read_rows(source))
    sheet = read_sheet(rows, _COLUMNS, (), lambda row: True)
    sheet.refuse_near_misses()
    columns, rows = sheet.columns, sheet.rows
    warn(sheet.warnings() if columns else ())
    if any(re.search(r"\s@@", "\t".join(row.cells)) for row in rows) or "morphemes" in columns:
        columns = columns or {"word": 0, "morphemes": 1}
        return Gold(source.name, "sigmorphon", [], [_segmented(row, columns) for row in rows])

    def tagged(at: int | None) -> int:
        return sum(bool(_unimorph_tag(row.cell(at))) for row in rows[:50])

    second = tagged(1) > tagged(2)
    columns = columns or {"lemma": 0, "word": 1 + second, "features": 2 - second}
    if not tagged(columns.get("features")):
        hint = "gold data is CoNLL-U, UniMorph (lemma, form, features) or SIGMORPHON (word, a @@b)"
        raise error("the format of this file is not known", Position(source), hint)
    return Gold(source.name, "unimorph", [_unimorph(row, columns) for row in rows], [])


def is_scored(form: Form) -> bool:
    """The tokens of a treebank that lemma accuracy counts."""
    features = dict(form.features or ())
    marked = any(features.get(name) == "Yes" for name in _UNSCORED)
    return form.upos in SCORED_TAGS and form.word.isalpha() and not marked


def _treebank(source: Source) -> list[Form]:
    return [
        Form(token.form, token.lemma, token.upos.upper(), tuple(token.features.items()))
        for token in tokens_in(source.text.split("\n"), source)
        if token.lemma != EMPTY
    ]


def _segmented(row: Row, columns: Mapping[str, int]) -> Segmented:
    word, morphemes = row.cell(columns["word"]), row.cell(columns.get("morphemes"))
    if not word or not morphemes:
        raise error("this row needs a word and its morphemes", row.pos(), "as in: cats<TAB>cat @@s")
    return Segmented(word, tuple(re.split(r"\s+(?:@@)?", morphemes)))


def _unimorph_tag(features: str) -> str:
    tags = (_UNIMORPH_TAGS.get(tag.strip()) for tag in re.split(r"[;|]", features.upper()))
    return next(filter(None, tags), "")


def _unimorph(row: Row, columns: Mapping[str, int]) -> Form:
    lemma, word, features = (row.cell(columns.get(name)) for name in ("lemma", "word", "features"))
    if not (lemma and word and features):
        hint = "as in: cat<TAB>cats<TAB>N;PL"
        raise error("this row needs a lemma, a form and features", row.pos(), hint)
    return Form(word, lemma, _unimorph_tag(features) or "X")

"""Gold data: CoNLL-U treebanks, UniMorph tables and SIGMORPHON segmentations."""

from __future__ import annotations

import re
from typing import NamedTuple

from ..errors import Position, Source, error
from .conllu import EMPTY, Token, is_token_line, parse_line
from .files import PathLike, read_source
from .tables import Row, read_rows, under_header

SCORED_TAGS = ("NOUN", "VERB", "AUX", "ADJ", "ADV")
_UNSCORED = ("Typo", "Abbr", "Foreign")
_UNIMORPH_TAGS = {"N": "NOUN", "V": "VERB", "V.PTCP": "VERB", "V.CVB": "VERB", "V.MSDR": "VERB"}
_PARTS_OF_SPEECH = {
    *_UNIMORPH_TAGS,
    "PROPN",
    "ADJ",
    "ADV",
    "PRO",
    "DET",
    "ART",
    "AUX",
    "ADP",
    "NUM",
}
_COLUMNS = {
    "word": ("word", "form"),
    "lemma": ("lemma",),
    "features": ("features", "tags", "msd"),
    "morphemes": ("morphemes", "segments", "segmentation"),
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
    if any(map(is_token_line, first)) or source.name.lower().endswith(".conllu"):
        return Gold(source.name, "conllu", _treebank(source), [])
    columns, rows = under_header(list(read_rows(source)), _COLUMNS)
    if any(re.search(r"\s@@", "\t".join(row.cells)) for row in rows) or "morphemes" in (
        columns or {}
    ):
        columns = columns or {"word": 0, "morphemes": 1}
        return Gold(source.name, "sigmorphon", [], [_segmented(row, columns) for row in rows])
    columns = columns or {"lemma": 0, "word": 1, "features": 2}
    if not any(_unimorph_tag(row.cell(columns.get("features"))) for row in rows[:50]):
        hint = "gold data is CoNLL-U, UniMorph (lemma, form, features) or SIGMORPHON (word, a @@b)"
        raise error("the format of this file is not known", Position(source), hint)
    return Gold(source.name, "unimorph", [_unimorph(row, columns) for row in rows], [])


def is_scored(form: Form) -> bool:
    """The tokens of a treebank that lemma accuracy counts."""
    features = dict(form.features or ())
    marked = any(features.get(name) == "Yes" for name in _UNSCORED)
    return form.upos in SCORED_TAGS and form.word.isalpha() and not marked


def _treebank(source: Source) -> list[Form]:
    lines = enumerate(source.text.split("\n"), 1)
    tokens = (parse_line(line, Position(source, number)) for number, line in lines)
    return [
        Form(token.form, token.lemma, token.upos.upper(), tuple(token.features.items()))
        for token in tokens
        if isinstance(token, Token) and token.is_word and token.lemma != EMPTY
    ]


def _segmented(row: Row, columns: dict[str, int]) -> Segmented:
    word, morphemes = row.cell(columns["word"]), row.cell(columns.get("morphemes"))
    if not word or not morphemes:
        raise error("this row needs a word and its morphemes", row.pos(), "as in: cats<TAB>cat @@s")
    return Segmented(word, tuple(re.split(r"\s+@@", morphemes)))


def _unimorph_tag(features: str) -> str:
    tags = (tag for tag in re.split(r"[;|]", features.upper()) if tag in _PARTS_OF_SPEECH)
    return next((_UNIMORPH_TAGS.get(tag, tag) for tag in tags), "")


def _unimorph(row: Row, columns: dict[str, int]) -> Form:
    lemma, word, features = (row.cell(columns.get(name)) for name in ("lemma", "word", "features"))
    if not (lemma and word and features):
        hint = "as in: cat<TAB>cats<TAB>N;PL"
        raise error("this row needs a lemma, a form and features", row.pos(), hint)
    return Form(word, lemma, _unimorph_tag(features) or "X")

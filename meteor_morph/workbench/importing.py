"""``lexicon import``: entries from tables, treebanks and WordNet."""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import replace
from pathlib import Path

from ..base.errors import MorphError, Position, Source, error, warn
from ..base.files import PathLike, read_source
from ..base.text import fold
from ..formats.columns import COMMENT, REMARKS, read_sheet
from ..formats.gold import read_gold
from ..formats.tables import Row, read_rows
from ..lexicon.wordnet import import_wordnet
from ..model.categories import Categorization, Entry
from ..notations.morph.read_categories import CategoryReader, read_form

IMPORT_FORMATS = ("table", "conllu", "unimorph", "wordnet")
_COLUMNS = {
    "word": ("word", "stem", "lemma", "headword"),
    "category": ("category", "categorization", "pos", "upos", "part of speech", "tag", "class"),
    "count": ("count", "frequency", "freq"),
    COMMENT: REMARKS,
}
_ORDER = ("word", "category", "count")


def import_lexicon(format: str, source: PathLike, encoding: str | None = None) -> str:
    """The text of a lexicon. ``format`` is ``table``, ``conllu``, ``unimorph`` or ``wordnet``."""
    if format == "wordnet":
        return import_wordnet(source)
    if format not in IMPORT_FORMATS:
        raise error(f"no format is named {format}", hint="use " + ", ".join(IMPORT_FORMATS))
    if format == "table":
        counts = _table(read_source(source, encoding=encoding))
    else:
        gold = read_gold(source, encoding)
        if gold.format != format:
            raise error(f"this file is {gold.format}, not {format}", Position(Source(gold.name)))
        kept = (form for form in gold.forms if form.upos not in ("_", "PUNCT", "SYM"))
        counts = Counter((form.lemma, Categorization(form.upos)) for form in kept)
        if format == "unimorph":
            counts = Counter(dict.fromkeys(counts, 0))
    stems: dict[str, list[Categorization]] = {}
    for (stem, item), count in counts.items():
        stems.setdefault(stem, []).append(replace(item, count=item.count + count))
    lines = (str(Entry(stem, tuple(stems[stem]))) for stem in sorted(stems, key=fold))
    origin = " ".join(Path(source).name.split())
    return f"; Imported from {origin}\n" + "".join(line + "\n" for line in lines)


def _table(source: Source) -> Counter[tuple[str, Categorization]]:
    sheet = read_sheet(list(read_rows(source)), _COLUMNS, _ORDER, _is_entry)
    sheet.refuse_near_misses()
    columns, counts = sheet.columns, Counter[tuple[str, Categorization]]()
    if sheet.header and "category" not in columns:
        hint = "call one category or pos"
        raise error("no column holds the category", sheet.header.pos(), hint, "column")
    warn(sheet.warnings())
    for row in sheet.rows:
        word, written, count = (sheet.cell(row, name) for name in _ORDER)
        if not word or not written or written.isdigit():
            raise error("this row needs a word and its category", row.pos(), "as in: cat<TAB>N")
        if count and not re.fullmatch(r"[0-9]{1,12}(\.0)?", count):
            hint = "write it in digits alone, with no separators or decimals"
            raise error(f"{count} is not a count", row.pos(columns["count"]), hint)
        try:
            text = written if written.startswith("(") else f"({written})"
            item = CategoryReader([]).lexical(read_form(Source(source.name, text)))
        except MorphError:
            hint = "write a label such as N, or (N (GENDER FEM))"
            raise error(
                f"{written} is not a category", row.pos(columns["category"]), hint
            ) from None
        counts[word, item] += int(count.removesuffix(".0") or 0)
    if not counts:
        raise error("this table has no words", Position(source))
    return counts


def _is_entry(row: Row) -> bool:
    """``word,N`` is an entry, and ``word,Wortart`` a header: labels are capitals, or short."""
    label = row.cell(1)
    if label.lower() in _COLUMNS["category"]:
        return False
    return label.isupper() or label.startswith("(") or len(label) < 6

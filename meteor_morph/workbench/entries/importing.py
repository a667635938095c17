"""``lexicon import``: entries from tables, treebanks and WordNet.

The row ``mesa,NOUN,fem`` of a table becomes ``(mesa (N (GENDER FEM)))`` for the Spanish rules.
"""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import replace
from pathlib import Path
from typing import Literal, assert_never, get_args

from ...analyzer import Analyzer
from ...base.alphabet import own_capitals
from ...base.errors import MorphError, Position, Source, error, warn, warning
from ...base.files import PathLike
from ...base.text import fold
from ...formats.columns import COMMENT, REMARKS, read_sheet
from ...formats.gold import Form, GoldFormat, read_gold
from ...formats.spreadsheets import read_table
from ...formats.tables import Row, read_rows
from ...lexicon.wordnet import import_wordnet
from ...loading import as_analyzer
from ...model.categories import Categorization, Entry, merge
from ...model.ruleset import Description
from ...model.unimorph import read_bundle
from ...notations.morph.reading.categories import CategoryReader, read_form
from ...notations.table import notation_for

ImportFormat = Literal["table", "conllu", "unimorph", "wordnet"]
IMPORT_FORMATS = get_args(ImportFormat)
_COLUMNS = {
    "word": ("word", "stem", "lemma", "headword"),
    "category": ("category", "categorization", "pos", "upos", "part of speech", "tag", "class"),
    "count": ("count", "frequency", "freq"),
    COMMENT: REMARKS,
}
_ORDER = ("word", "category", "count")


_Counts = Counter[tuple[str, Categorization]]
_Shared = dict[tuple[str, str], set[tuple[str, ...]]]
"""For a lemma and its tag, the paths that all its bundles have."""


def import_lexicon(
    format: ImportFormat,
    source: PathLike,
    encoding: str | None = None,
    ruleset: Analyzer | PathLike | None = None,
) -> str:
    """The text of a lexicon. ``format`` is ``table``, ``conllu``, ``unimorph`` or ``wordnet``.

    With a ``ruleset``, tags such as NOUN become the categories of that rule set.
    """
    if format not in IMPORT_FORMATS:
        raise error(f"no format is named {format}", hint="use " + ", ".join(IMPORT_FORMATS))
    shared: _Shared = {}
    match format:
        case "wordnet":
            if ruleset is not None:
                raise error("WordNet is always imported as N, V, ADJ and ADV", hint="leave out -r")
            return import_wordnet(source)
        case "table":
            counts = _table(read_table(source, encoding=encoding))
        case "conllu":
            counts = _lemmas(_forms(source, encoding, format))
        case "unimorph":
            forms = _forms(source, encoding, format)
            counts = Counter(dict.fromkeys(_lemmas(forms), 0))  # a table says nothing of usage
            shared = _shared_paths(forms)
        case _:
            assert_never(format)
    if ruleset is not None:
        counts = _converted(counts, as_analyzer(ruleset).ruleset, shared, Source(str(source)))
    stems: dict[str, list[Categorization]] = {}
    for (stem, item), count in counts.items():
        stems.setdefault(stem, []).append(replace(item, count=item.count + count))
    lines = (str(Entry(stem, tuple(stems[stem]))) for stem in sorted(stems, key=fold))
    origin = " ".join(Path(source).name.split())
    return f"; Imported from {origin}\n" + "".join(line + "\n" for line in lines)


def _forms(source: PathLike, encoding: str | None, format: GoldFormat) -> list[Form]:
    gold = read_gold(source, encoding)
    if gold.format != format:
        raise error(f"this file is {gold.format}, not {format}", Position(Source(gold.name)))
    return gold.forms


def _lemmas(forms: list[Form]) -> _Counts:
    words = (form for form in forms if form.upos not in ("_", "PUNCT", "SYM"))
    return Counter((form.lemma, Categorization(form.upos)) for form in words)


def _shared_paths(forms: list[Form]) -> _Shared:
    shared: _Shared = {}
    for form in forms:
        paths = set(read_bundle(form.bundle))
        shared.setdefault((form.lemma, form.upos), paths).intersection_update(paths)
    return shared


def _converted(counts: _Counts, ruleset: Description, shared: _Shared, source: Source) -> _Counts:
    notation = notation_for(ruleset)
    taken, _ = ruleset.categories_taken()
    converted = _Counts()
    unknown = set()
    for (stem, item), count in counts.items():
        own = notation.category_for(ruleset, item.label, shared.get((stem, item.label), ()))
        if own and (item.label not in taken or own.label == item.label):
            item = replace(item, label=own.label, features=merge(item.features, own.features))
        elif item.label not in taken:
            unknown.add(item.label)
        converted[stem, item] += count
    if unknown:
        message = f"{ruleset.name} has no category for {', '.join(sorted(unknown))}"
        hint = "those entries keep their tags"
        warn([warning("unknown-category", message, Position(source), hint)])
    return converted


def _table(source: Source) -> _Counts:
    sheet = read_sheet(list(read_rows(source)), _COLUMNS, _ORDER, _is_entry)
    sheet.refuse_near_misses()
    columns = sheet.columns
    counts = _Counts()
    if sheet.header and "category" not in columns:
        hint = "call one category or pos"
        raise error("no column holds the category", sheet.header.pos(), hint, "column")
    titles = {at: _feature_name(sheet.title(at)) for at in sheet.spare() if sheet.title(at)}
    features = {name: at for at, name in reversed(titles.items()) if name}
    warn(sheet._replace(columns={**columns, **features}).warnings())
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
        cells = (
            (name, row.cell(at))
            for name, at in sorted(features.items(), key=lambda feature: feature[1])
        )
        more = tuple(
            (name, own_capitals(value).lstrip("$")) for name, value in cells if value.strip("$")
        )
        item = replace(item, features=merge(item.features, more))
        counts[word, item] += int(count.removesuffix(".0") or 0)
    if not counts:
        raise error("this table has no words", Position(source))
    return counts


def _feature_name(title: str) -> str:
    return "-".join(re.findall(r"\w+", title)).upper()


def _is_entry(row: Row) -> bool:
    """``word,N`` is an entry, and ``word,Wortart`` a header: labels are capitals, or short."""
    label = row.cell(1)
    if label.lower() in _COLUMNS["category"]:
        return False
    return label.isupper() or label.startswith("(") or len(label) < 6

"""``lexicon import``: entries from tables, treebanks and WordNet.

The row ``mesa,NOUN,fem`` of a table becomes ``(mesa (N (GENDER FEM)))`` for the Spanish rules.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from functools import cache, partial
from pathlib import Path
from typing import Literal, assert_never, get_args

from ...analyzer import Analyzer
from ...base.alphabet import own_capitals
from ...base.errors import MorphError, Position, Source, error, warn, warning
from ...base.files import PathLike
from ...base.processes.parallel import Progress
from ...base.text import fold
from ...formats.columns import COMMENT, REMARKS, read_sheet
from ...formats.gold import Form, GoldFormat, read_gold
from ...formats.spreadsheets import read_table
from ...formats.tables import Row, read_rows
from ...lexicon.wordnet import import_wordnet
from ...loading import as_analyzer
from ...model.categories import Categorization, Entry, comment, merge
from ...model.cells import Cell
from ...notations.morph.reading.categories import CategoryReader, read_form
from ...notations.table import notation_for
from .fitting import has_entries_to_find
from .lemmas import Found, Lemmas
from .misfits import missing_classes

ImportFormat = Literal["table", "conllu", "unimorph", "wordnet"]
IMPORT_FORMATS = get_args(ImportFormat)
_COLUMNS = {
    "word": ("word", "stem", "lemma", "headword"),
    "category": ("category", "categorization", "pos", "upos", "part of speech", "tag", "class"),
    "count": ("count", "frequency", "freq"),
    COMMENT: REMARKS,
}
_ORDER = ("word", "category", "count")
_MOST_WARNINGS = 5

_Counts = Counter[tuple[str, Categorization]]
_Forms = dict[tuple[str, Categorization], Counter[Form]]


def import_lexicon(
    format: ImportFormat,
    source: PathLike,
    encoding: str | None = None,
    ruleset: Analyzer | PathLike | None = None,
    *,
    progress: Progress | None = None,
) -> str:
    """The text of a lexicon. ``format`` is ``table``, ``conllu``, ``unimorph`` or ``wordnet``.

    With a ``ruleset``, tags such as NOUN become the categories of that rule set, and each entry
    gets the marks that its forms call for. ``progress`` is told of the lemmas that are done.
    """
    if format not in IMPORT_FORMATS:
        raise error(f"no format is named {format}", hint="use " + ", ".join(IMPORT_FORMATS))
    forms: _Forms = {}
    match format:
        case "wordnet":
            if ruleset is not None:
                raise error("WordNet is always imported as N, V, ADJ and ADV", hint="leave out -r")
            return import_wordnet(source)
        case "table":
            counts = _table(read_table(source, encoding=encoding))
        case "conllu":
            forms = _forms(source, encoding, format)
            counts = Counter({lemma: own.total() for lemma, own in forms.items()})
        case "unimorph":
            forms = _forms(source, encoding, format)
            counts = Counter(dict.fromkeys(forms, 0))  # a table says nothing of usage
        case _:
            assert_never(format)
    pos = Position(Source(str(source)))
    analyzer = None if ruleset is None else as_analyzer(ruleset)
    if analyzer:
        counts, forms = _converted(counts, forms, analyzer, pos)
    found = {lemma: Found(lemma[1]) for lemma in counts}
    if analyzer and has_entries_to_find(analyzer):
        found |= _with_marks(forms, analyzer, pos, progress)
    entries: dict[str, list[Found]] = {}
    for (stem, item), own in found.items():
        counted = replace(own.entry, count=own.entry.count + counts[stem, item])
        entries.setdefault(stem, []).append(own._replace(entry=counted))
    origin = " ".join(Path(source).name.split())
    return "".join(f"{line}\n" for line in (f"; Imported from {origin}", *_lines(entries, pos)))


def _forms(source: PathLike, encoding: str | None, format: GoldFormat) -> _Forms:
    gold = read_gold(source, encoding)
    if gold.format != format:
        raise error(f"this file is {gold.format}, not {format}", Position(Source(gold.name)))
    forms: _Forms = {}
    for form in gold.forms:
        if form.upos not in ("_", "PUNCT", "SYM"):
            forms.setdefault((form.lemma, Categorization(form.upos)), Counter())[form] += 1
    return forms


def _converted(
    counts: _Counts, forms: _Forms, analyzer: Analyzer, pos: Position
) -> tuple[_Counts, _Forms]:
    """With the rule set's own categories, and without the affix that a lemma is cited with."""
    ruleset = analyzer.ruleset
    category_for = cache(partial(notation_for(ruleset).category_for, ruleset))
    taken, _ = ruleset.categories_taken()
    new_counts = _Counts()
    new_forms: _Forms = {}
    unknown = set()
    for (lemma, tagged), count in counts.items():
        item = tagged
        own = category_for(item.label)
        if own and (item.label not in taken or own.label == item.label):
            item = replace(item, label=own.label, features=merge(item.features, own.features))
        stem = analyzer.stem_of(lemma, Cell((item.label,)))
        new_counts[stem, item] += count
        if not own and item.label not in taken:
            unknown.add(item.label)
        elif (lemma, tagged) in forms:
            new_forms.setdefault((stem, item), Counter()).update(forms[lemma, tagged])
    if unknown:
        message = f"{ruleset.name} has no category for {', '.join(sorted(unknown))}"
        warn([warning("unknown-category", message, pos, "those entries keep their tags")])
    return new_counts, new_forms


def _with_marks(
    forms: _Forms, analyzer: Analyzer, pos: Position, progress: Progress | None
) -> dict[tuple[str, Categorization], Found]:
    lemmas = Lemmas(analyzer)
    found = {}
    for (stem, item), own in forms.items():
        found[stem, item] = lemmas.found(stem, item, own)
        if progress:
            progress(len(found), len(forms))
    for fault, rows in lemmas.faults.most_common():
        hint = f"rows that say nothing of their lemma for that reason: {rows:,}"
        warn([warning("unknown-feature", fault, pos, hint)])
    return found


def _lines(entries: dict[str, list[Found]], pos: Position) -> Iterator[str]:
    """In the order of the alphabet. The stems that no class fits come last, by how they differ."""
    lines = {stem: _line(stem, entries[stem]) for stem in sorted(entries, key=fold)}
    misfits = [own.misfit for stem in lines for own in entries[stem] if own.misfit]
    unfitted = dict.fromkeys(misfit.stem for misfit in misfits)
    yield from (line for stem, line in lines.items() if stem not in unfitted)
    if not misfits:
        return
    classes = list(missing_classes(misfits))
    message = f"no class fits {len(unfitted):,} of the {len(lines):,} stems"
    warn([warning("misfit", message, pos, "they stand last, each with the forms that differ")])
    warn(warning("missing-class", str(missing), pos) for missing in classes[:_MOST_WARNINGS])
    for missing in classes:
        yield from ("", comment(str(missing)))
        for stem in missing.stems:
            del unfitted[stem]
            yield lines[stem]
    if unfitted:
        yield from ("", comment("No class fits these stems. Each has the nearest entry."))
        yield from (lines[stem] for stem in unfitted)


def _line(stem: str, found: list[Found]) -> str:
    entry = Entry(stem, tuple(own.entry for own in found))
    remarks = [f"{own.misfit}." for own in found if own.misfit]
    remarks += dict.fromkeys(question for own in found for question in own.questions)
    if all(own.misfit and own.misfit.citation for own in found):
        return comment(f"{entry}: {' '.join(remarks)}")
    return f"{entry}  {comment(' '.join(remarks))}" if remarks else str(entry)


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

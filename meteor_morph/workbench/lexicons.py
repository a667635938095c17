"""``lexicon``: finding, adding, removing, merging and importing entries."""

from __future__ import annotations

import os
import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from ..errors import MorphError, Position, Source, error, suggest
from ..formats.bundled import is_bundled, locate, short_name
from ..formats.files import PathLike, read_source, style_of, write_atomically
from ..formats.gold import read_gold
from ..formats.tables import read_rows, under_header
from ..language.categories import Categorization, Entry
from ..language.read_categories import CategoryReader, read_form
from ..lexicon.editing import Draft
from ..lexicon.reader import read_entries
from ..lexicon.wordnet import import_wordnet
from ..text import fold

IMPORT_FORMATS = ("table", "conllu", "unimorph", "wordnet")
_COLUMNS = {
    "word": ("word", "stem", "lemma"),
    "category": ("category", "pos", "upos", "class", "categorization", "part of speech"),
    "count": ("count", "frequency", "freq"),
}


class Conflict(NamedTuple):
    """Two lexicons give a stem the same category with different values. ``kept`` stays."""

    stem: str
    kept: Categorization
    offered: Categorization
    pos: Position

    def __str__(self) -> str:
        return f"{self.pos}: {self.stem}: kept {self.kept}, not {self.offered}"


class LexiconFile:
    """A ``.lex`` file, by path or bundled name. Each edit replaces the file atomically, and keeps
    its comments, order, encoding and line endings. With ``create``, it need not exist yet."""

    def __init__(self, lexicon: PathLike, create: bool = False) -> None:
        new = create and not os.path.exists(lexicon) and Path(lexicon).suffix.lower() == ".lex"
        self.path = Path(lexicon) if new else locate("lexicon", lexicon)

    def _source(self) -> Source:
        name = short_name(self.path)
        return read_source(self.path, name) if self.path.exists() else Source(name)

    def entries(self) -> list[Entry]:
        return read_entries(self._source())

    def find(self, *stems: str) -> list[Entry]:
        """The entries for these stems, in any letter case."""
        keys = set(map(fold, stems))
        return [entry for entry in self.entries() if fold(entry.stem) in keys]

    def add(self, *entries: str) -> list[Conflict]:
        """Add entries such as ``(cat (N))``. A stem that is there gains the categorizations."""
        reader = CategoryReader([])
        forms = (read_form(Source("<entry>", text)) for text in entries)
        return self._merge([entry for form in forms for entry in reader.entries(form)])

    def merge(self, *others: PathLike) -> list[Conflict]:
        """Add the entries of other lexicons."""
        return self._merge([entry for other in others for entry in LexiconFile(other).entries()])

    def remove(self, *stems: str, category: str | None = None) -> None:
        """Remove stems, or only their categorizations with this label."""
        draft = self._draft()
        for stem in stems:
            if not draft.remove(stem, category and category.upper()):
                what = f"{stem} as {category.upper()}" if category else stem
                hint = suggest(stem, (entry.stem for entry in self.entries()))
                raise error(f"this lexicon does not list {what}", Position(draft.source), hint)
        self._save(draft)

    def _merge(self, entries: Iterable[Entry]) -> list[Conflict]:
        draft = self._draft()
        conflicts = [
            Conflict(entry.stem, kept, offered, pos)
            for entry in entries
            for offered in entry.categorizations
            for kept, pos in draft.add(entry.stem, offered)
        ]
        self._save(draft)
        return conflicts

    def _draft(self) -> Draft:
        if is_bundled(self.path):
            hint = "put your entries in a file of your own, and give both with -l"
            raise error("a bundled lexicon is not edited", Position(Source(self.path.name)), hint)
        if not self.path.exists():
            return Draft(self._source())
        read_entries(self._source())
        return Draft(read_source(self.path, short_name(self.path), raw=True))

    def _save(self, draft: Draft) -> None:
        encoding, newline = style_of(self.path) if self.path.exists() else ("utf-8", "\n")
        write_atomically(self.path, draft.text().replace("\n", newline).encode(encoding))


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
    columns, rows = under_header(list(read_rows(source)), _COLUMNS)
    columns = columns or {"word": 0, "category": 1, "count": 2}
    counts = Counter[tuple[str, Categorization]]()
    for row in rows:
        word, written, count = (row.cell(columns.get(name)) for name in _COLUMNS)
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

"""``lexicon``: finding, adding, removing and merging entries."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from ...analyzer import Analyzer
from ...base.bundled import is_bundled, locate, short_name
from ...base.errors import Position, Source, error, one_slip, suggest
from ...base.files import PathLike, as_read, read_source
from ...base.saving.atomic import refuse_read_only
from ...base.saving.locks import locked
from ...base.saving.transaction import undo_interrupted
from ...base.text import fold
from ...formats.outputs import Kind, check_output
from ...lexicon.editing import LexiconEdit
from ...lexicon.reader import read_entries
from ...model.categories import Categorization, Entry
from ...notations.morph.reading.categories import CategoryReader, read_form
from ..drafts import Draft
from ..editing import refuse_existing, save_texts, saved_text


def _is_lexicon(source: Source) -> bool:
    read_entries(source)
    return True


LEXICON = Kind("a lexicon", ".lex", _is_lexicon)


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
        undo_interrupted(Path(lexicon))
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
        with self._editing(stems) as draft:
            for stem in stems:
                if not draft.remove(stem, category and category.upper()):
                    what = f"{stem} as {category.upper()}" if category else stem
                    hint = suggest(
                        stem, (entry.stem for entry in self.entries() if one_slip(stem, entry.stem))
                    )
                    raise error(f"this lexicon does not list {what}", Position(draft.source), hint)

    def _merge(self, entries: list[Entry]) -> list[Conflict]:
        conflicts = []
        with self._editing(entry.stem for entry in entries) as edit:
            for entry in entries:
                for offered in entry.categorizations:
                    for kept, pos in edit.add(entry.stem, offered):
                        conflicts.append(Conflict(entry.stem, kept, offered, pos))
        return conflicts

    @contextmanager
    def _editing(self, stems: Iterable[str]) -> Iterator[LexiconEdit]:
        if is_bundled(self.path):
            hint = "put your entries in a file of your own, and give both with -l"
            raise error("a bundled lexicon is not edited", Position(Source(self.path.name)), hint)
        refuse_read_only(self.path)
        with locked(self.path):
            before = saved_text(self.path)
            edit = LexiconEdit(Source(short_name(self.path), before, self.path.resolve()), stems)
            yield edit
            after = edit.text()
            save_texts({self.path: after}, {self.path: before}, load=lambda _: edit.verify(after))


def before_it_exists(lexicon: Path, ruleset: PathLike) -> Analyzer | None:
    """The rule set, if it names this lexicon, which is yet to be written."""
    if os.path.lexists(lexicon):
        return None
    draft = Draft(locate("rule set", ruleset), texts={lexicon.resolve(): ""})
    is_named = not draft.description.problems and lexicon.resolve() in draft.lexicon_files
    return draft.analyzer if is_named else None


def save_new_lexicon(path: Path, text: str) -> None:
    refuse_existing(path, "import to a new file, then use lexicon merge")
    check_output(path, LEXICON)
    source = Source(short_name(path), as_read(text))
    save_texts({path: text}, {}, load=lambda _: read_entries(source))

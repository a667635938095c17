"""Completion, hover, definitions, renaming and layout in the page, as the language server has them.

A cursor is a line and a character, counted from 0 as a browser counts them.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from ..assistance import hover, names
from ..assistance.checked import Checked
from ..assistance.places import Cursor, Places
from ..base.errors import MorphError, Position, error
from ..base.text import fold
from ..lexicon.reader import read_lists, thinned
from ..model.categories import Entry
from ..notations.morph.syntax import Group
from ..notations.sources import open_source
from ..notations.table import MORPH, extension_of, notation_of
from ..workbench.drafts import Draft
from ..workbench.formatting import laid_out
from .desk import Desk
from .table import Json


class Assisting:
    def __init__(self, desk: Desk) -> None:
        self.desk = desk
        self.session = desk.session
        self.calls = (
            self.complete,
            self.hover,
            self.definition,
            self.old_name,
            self.rename,
            self.lay_out,
            self.entry,
        )

    def _draft(self) -> Draft:
        """As it is typed now, which the session may not have read yet."""
        session = self.session
        with session.lock:
            edited = session.files.edited
            texts = {path: text for path, text in edited.items() if path not in session.words.paths}
            if texts == session.draft.texts and session.task != "reading":
                return session.draft
            return Draft(session.path, session.lexicons, texts, {}, list(session.draft.latest))

    def complete(self, file: str) -> Json:
        """While a rule is half typed, the names of the last good text are offered too."""
        path = self.desk.path(file)
        ledger = self.session.ledger
        colours = None if path in self.session.words.paths else notation_of(path).colours
        roots = [Checked(self._draft().description, [], None)]
        if ledger:
            roots.append(Checked(ledger.run.analyzer.ruleset, [], ledger.run.analyzer))
        return {"names": names.completions(roots, colours) if colours else {}}

    def hover(self, file: str, line: int, character: int = 0) -> Json:
        session = self.session
        path = self.desk.path(file)
        draft = self._draft()
        if path in session.words.paths:
            source = session.words.source(path, session.files.edited)
            return {"text": hover.row_hover(source, line + 1, lambda: draft.analyzer)}
        analyzer = None
        with suppress(MorphError):
            analyzer = draft.analyzer
        root = Checked(analyzer.ruleset if analyzer else draft.description, [], analyzer)
        name = hover.name_hover(_roots(draft), path, Cursor(line, character), Places(draft.texts))
        rule = hover.rule_hover([root], path, line + 1, lambda _: session.words.words)
        return {"text": f"{name}\n\n{rule}".strip()}

    def definition(self, file: str, line: int, character: int) -> Json:
        draft = self._draft()
        places = Places(draft.texts)
        spot = _roots(draft), self.desk.path(file), Cursor(line, character), places
        if found := names.definitions(*spot):
            return {"places": [_place(pos, places) for pos in found]}
        return {"places": [], "name": next((own.name for own in names.same_name(*spot)), None)}

    def old_name(self, file: str, line: int, character: int) -> Json:
        """As it is written. What cannot be renamed is refused before a new name is asked for."""
        draft = self._draft()
        path = self.desk.editable(file)
        mentions = names.renamable(
            _roots(draft), path, Cursor(line, character), Places(draft.texts)
        )
        return {"name": mentions[0].pos.text.strip('"')}

    def rename(self, file: str, line: int, character: int, old: str, name: str) -> Json:
        with self.session.lock:
            path = self.desk.editable(file)
            draft = self._draft()
            roots = _roots(draft)
            places = Places(draft.texts)
            mentions = names.renamable(roots, path, Cursor(line, character), places)
            if mentions[0].pos.text.strip('"') != old:
                raise error(f"the cursor has left {old}, so nothing was renamed")
            texts = names.renamed(roots, mentions, name.strip(), places)
            return self.desk.step(texts) | {"places": len(mentions)}

    def lay_out(self, file: str) -> Json:
        with self.session.lock:
            path = self.desk.editable(file)
            return self.desk.step({path: laid_out(path, self.session.files[path].text)})

    def entry(self, stem: str, pointer: str = "") -> Json:
        """Where a stem is listed: by preference with that ``$OF``, or with none, and spelt so."""

        def distance(entry: Entry) -> tuple[bool, bool]:
            pointers = {str(item.pointer or "") for item in entry.categorizations} or {""}
            return pointer not in pointers, entry.stem != stem

        draft = self._draft()
        nearest = min(_entries(draft, stem), key=distance, default=None)
        if not nearest:
            raise error(f"no entry lists {stem}")
        return _place(nearest.pos, Places(draft.texts))


def _roots(draft: Draft) -> list[Checked]:
    lexicons: list[Path] = []
    with suppress(MorphError):
        lexicons = draft.lexicon_files
    return [Checked(draft.description, [], None, lexicons)]


def _place(pos: Position, places: Places) -> Json:
    _, start, end = places.span(pos)
    return {"file": pos.source.name, "line": pos.line, "start": start, "end": end}


def _entries(draft: Draft, stem: str) -> Iterator[Entry]:
    description = draft.description
    level = description.alphabet.level
    yield from (Entry(stem, (), pos) for pos in description.entry_places(stem))
    for entry in description.own_entries:
        if level(entry.stem) == level(stem):
            yield entry
    for path in draft.lexicon_files:
        if extension_of(path) == MORPH.lexicon:
            source, _ = thinned(open_source(path, draft.texts), {fold(stem)})
            for form, entries in read_lists(source):
                first = form.items[0]
                atoms = first.items if isinstance(first, Group) else (first,)
                for atom, entry in zip(atoms, entries, strict=True):
                    if level(entry.stem) == level(stem):
                        yield replace(entry, pos=atom.pos)

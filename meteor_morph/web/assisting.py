"""Completion, hover, definitions, renaming and layout in the page, as the language server has them.

A cursor is a line and a character, counted from 0 as a browser counts them.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from ..assistance import hover, names
from ..assistance.checked import Checked
from ..assistance.places import Cursor, Places
from ..base.bundled import short_name
from ..base.errors import MorphError, Position, error
from ..base.text import fold
from ..lexicon.reader import read_lists, thinned
from ..model.ruleset import Mention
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

    def _mentions(self, draft: Draft, path: Path, cursor: Cursor) -> list[Mention]:
        return names.same_name(_roots(draft), path, cursor, Places(draft.texts))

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
        mentions = self._mentions(draft, self.desk.path(file), Cursor(line, character))
        places = Places(draft.texts)
        found = [_place(mention.pos, places) for mention in mentions if mention.defines]
        return {"name": mentions[0].name if mentions else None, "places": found}

    def rename(self, file: str, line: int, character: int, name: str, typist: str = "") -> Json:
        session = self.session
        with session.lock:
            path = self.desk.editable(file)
            draft = self._draft()
            mentions = self._mentions(draft, path, Cursor(line, character))
            texts = names.renamed(_roots(draft), path, mentions, name.strip(), Places(draft.texts))
            for changed, text in texts.items():
                session.files.put(changed, text, typist)
            session.changed()
        return {"places": len(mentions), "files": list(map(short_name, texts))}

    def lay_out(self, file: str, typist: str = "") -> Json:
        session = self.session
        with session.lock:
            path = self.desk.editable(file)
            old = session.files[path].text
            session.files.put(path, laid_out(path, old), typist)
            session.changed()
            return {"changed": session.files[path].text != old}

    def entry(self, stem: str) -> Json:
        """Where a stem is listed. One that is spelt just so comes first."""
        draft = self._draft()
        found = sorted(_entries(draft, stem), key=lambda pair: pair[0] != stem)
        if not found:
            raise error(f"no entry lists {stem}")
        _, pos = found[0]
        return _place(pos, Places(draft.texts))


def _roots(draft: Draft) -> list[Checked]:
    lexicons: list[Path] = []
    with suppress(MorphError):
        lexicons = draft.lexicon_files
    return [Checked(draft.description, [], None, lexicons)]


def _place(pos: Position, places: Places) -> Json:
    _, start, end = places.span(pos)
    return {"file": pos.source.name, "line": pos.line, "start": start, "end": end}


def _entries(draft: Draft, stem: str) -> Iterator[tuple[str, Position]]:
    """Each with its spelling."""
    description = draft.description
    level = description.alphabet.level
    yield from ((stem, pos) for pos in description.entry_places(stem))
    for entry in description.own_entries:
        if level(entry.stem) == level(stem):
            yield entry.stem, entry.pos
    for path in draft.lexicon_files:
        if extension_of(path) == MORPH.lexicon:
            source, _ = thinned(open_source(path, draft.texts), {fold(stem)})
            for form, entries in read_lists(source):
                first = form.items[0]
                atoms = first.items if isinstance(first, Group) else (first,)
                for atom, entry in zip(atoms, entries, strict=True):
                    if level(entry.stem) == level(stem):
                        yield entry.stem, atom.pos

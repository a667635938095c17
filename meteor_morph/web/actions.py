"""What the page may do. Only ``save``, ``accept`` and its undoing write a user's file.

``typist`` names the page that asks, so that its user can undo what comes of it.
"""

from __future__ import annotations

from ..base.bundled import short_name
from ..base.errors import Source, error
from ..base.files import as_read, unify_newlines
from ..formats.vocabulary import with_row
from ..workbench.live import recovery
from ..workbench.live.language import LanguageRun
from ..workbench.live.merging import merged
from ..workbench.live.saving import needs_copy, save_copy, save_in_place
from ..workbench.live.snapshots import Acceptance, accept
from ..workbench.live.variant import Variant
from .desk import Desk
from .table import Json

_PATIENCE = 30
_UNTIL_BLAMED = ("reading", "running", "checking", "blaming")


class Actions:
    def __init__(self, desk: Desk) -> None:
        self.desk = desk
        self.session = desk.session
        self._accepted: list[Acceptance] = []
        self.calls = (
            *(self.edit, self.merge, self.save, self.create, self.restore, self.discard),
            *(self.add, self.accept, self.take_back, self.compare, self.compare_languages),
        )

    # ---- Files ----------------------------------------------------------------------------------

    def edit(self, file: str, text: str, revision: int, typist: str) -> Json:
        """Gives the new revision, unless the text was merged with another's changes."""
        session = self.session
        with session.lock:
            path = self.desk.editable(file)
            text = unify_newlines(text).replace("\0", "")
            session.files.type(path, text, revision, typist or "-")
            session.changed()
            now = session.files[path]
            return {"revision": now.revision if now.text == text else revision}

    def merge(self, file: str) -> Json:
        with self.session.lock:
            self.session.files.merge(self.desk.path(file))
            self.session.changed(on_disk=True)
        return {}

    def save(self, name: str = "") -> Json:
        session = self.session
        with session.lock:
            written = save_copy(session, name) if needs_copy(session) else save_in_place(session)
            session.changed(on_disk=True)
        return {"written": list(map(short_name, written))}

    def create(self, name: str) -> Json:
        """A file that the rules name. It is written with the next save."""
        session = self.session
        with session.lock:
            missing = filter(None, map(self.desk.missing_file, session.findings))
            path = next((path for path in missing if path.name == name), None)
            if path is None:
                raise error(f"the rules no longer lack {name}")
            session.files.put(path, f"; {path.name}\n\n")
            session.rule_files = [*session.rule_files, path]
            session.changed()
        return {"file": short_name(path), "line": 3}

    def restore(self, key: str, typist: str = "") -> Json:
        """What has changed since the text was typed stays too."""
        session = self.session
        with session.lock:
            kept = self.desk.offers[key]
            path = session.moved.get(kept.path, kept.path)
            text = merged(kept.saved, kept.text, session.files[path].text, "since then")
            session.files.put(path, text, typist)
            if path not in self.desk.paths.values():
                session.rule_files = [*session.rule_files, path]
            session.changed()
            del self.desk.offers[key]
            if not session.recovery.fault:
                recovery.discard(kept)
        return {"file": short_name(path)}

    def discard(self, key: str) -> Json:
        with self.session.lock:
            recovery.discard(self.desk.offers.pop(key))
            self.session.tell()
        return {}

    # ---- Words ----------------------------------------------------------------------------------

    def add(self, word: str, expected: str, typist: str = "") -> Json:
        session = self.session
        if not session.words.editable:
            raise error("there is no vocabulary to add to", hint="give serve one as UTF-8 text")
        exact = session.words.exact
        word = as_read(word, exact).strip()
        with session.lock:
            path = session.words.editable[0]
            source = Source(short_name(path), session.files[path].text)
            text, had_rows = with_row(source, word, as_read(expected, exact), exact)
            session.files.put(path, text, typist)
            session.changed()
        return {"word": word, "file": source.name, "again": had_rows}

    def accept(
        self,
        word: str | None = None,
        group: str | None = None,
        status: str = "",
        text: str = "",
        rule: int | None = None,
        shown: int | None = None,
    ) -> Json:
        """One word, or the words that the table shows, in one group or in all.

        ``shown`` is how many the page has promised.
        """
        session = self.session
        with session.lock:
            session.settle(_PATIENCE, _UNTIL_BLAMED)
            if session.is_stale:
                raise error("these results are stale", hint="mend the errors first")
            ledger = self.desk.ledger
            if word:
                chosen = list(filter(ledger.can_be_accepted, [as_read(word, session.words.exact)]))
            else:
                groups = self.desk.table.acceptable(self.desk.view(status, text, rule))
                chosen = [own for name in groups if group in (None, name) for own in groups[name]]
            if shown not in (None, len(chosen)):
                raise error(
                    "the words have changed meanwhile, so none was accepted", hint="look again"
                )
            done = accept(chosen, session.words.by_snapshot, ledger.run, ledger.saved)
            self._accepted += [done] if done.texts else []
            session.changed()
            return {
                "accepted": done.words,
                "written": list(map(short_name, done.texts)),
                "started": list(map(short_name, done.started)),
                "unsaved": list(map(short_name, session.files.edited)),
            }

    def take_back(self) -> Json:
        """The last acceptance."""
        with self.session.lock:
            if not self._accepted:
                raise error("no acceptance is left to take back")
            self._accepted[-1].undo()
            done = self._accepted.pop()
            self.session.changed()
        return {"words": done.words, "left": len(self._accepted)}

    # ---- Another rule set -----------------------------------------------------------------------

    def compare(self, name: str) -> Json:
        session = self.session
        with session.lock:
            session.variant = Variant(self.desk.variants[name], session.lexicons) if name else None
            self.desk.close()
            self.desk.language = None
            session.changed()
        return {}

    def compare_languages(self) -> Json:
        session = self.session
        with session.lock:
            session.settle(_PATIENCE, (*_UNTIL_BLAMED, "comparing"))
            if session.is_stale or not (session.variant and session.variant.run):
                raise error("the two rule sets must load before they can be compared")
            self.desk.close()
            analyzers = session.variant.run.analyzer, self.desk.ledger.run.analyzer
            self.desk.language = LanguageRun(*analyzers, session.tell)
            session.tell()
        return {}

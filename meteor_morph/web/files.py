"""What the page may do with the text of files. Only a save and its undoing touch the disk."""

from __future__ import annotations

from base64 import b64encode

from ..base.bundled import short_name
from ..base.errors import error
from ..base.files import unify_newlines
from ..workbench.live.copying import needs_copy, save_copy, undo_copy
from ..workbench.live.merging import splices
from ..workbench.live.saving import save_in_place
from .desk import Desk
from .table import Json

_PATIENCE = 120


class FileCalls:
    def __init__(self, desk: Desk) -> None:
        self.desk = desk
        self.session = desk.session
        self.calls = (
            *(self.text, self.changes, self.stored),
            *(self.edit, self.merge, self.create, self.save, self.undo_copy),
        )

    def text(self, file: str, revision: int | None = None) -> Json:
        """As it is, or as it was at that revision."""
        with self.session.lock:
            text, revision = self.session.files[self.desk.path(file)].at(revision)
        return {"text": text, "revision": revision}

    def changes(self, file: str, text: str, revision: int | None = None) -> Json:
        """From the text that a page has, to that of the session."""
        new = self.text(file, revision)
        return {"revision": new["revision"], "splices": list(splices(text, new["text"]))}

    def stored(self, file: str) -> Json:
        """The bytes that Save would write, for a page to hold in case the server goes away.

        There are none if they are just the text in UTF-8.
        """
        with self.session.lock:
            path = self.desk.path(file)
            revision = self.session.files[path].revision
            data = self.session.files.unusual_bytes(path)
        return {"revision": revision, "bytes": None if data is None else b64encode(data).decode()}

    def edit(self, file: str, text: str, revision: int, typist: str) -> Json:
        """Gives the revision that this text now counts as. The session may have a later one."""
        session = self.session
        with session.lock:
            path = self.desk.editable(file)
            text = unify_newlines(text).replace("\0", "")
            revision = session.files.type(path, text, revision, typist or "-")
            session.changed()
        return {"revision": revision}

    def merge(self, file: str) -> Json:
        with self.session.lock:
            self.session.files.merge(self.desk.path(file))
            self.session.changed(on_disk=True)
        return {}

    def create(self, name: str) -> Json:
        """A file that the rules name. It is written with the next save, if they still do."""
        session = self.session
        with session.lock:
            missing = filter(None, map(self.desk.missing_file, session.findings))
            candidates = (*missing, *session.files.open)
            path = next((path for path in candidates if path.name == name), None)
            if path is None:
                raise error(f"the rules no longer lack {name}")
            if not (session.files[path].text or path.exists()):
                session.files.put(path, f"; {path.name}\n\n")
                session.changed()
        return {"file": short_name(path), "line": 3}

    def save(self, name: str = "") -> Json:
        """``lost`` has the errors that do not keep the rules from loading, as in an ``.aff``."""
        session = self.session
        with session.lock:
            session.settle(_PATIENCE, ["reading"])
            findings = session.draft.description.warnings
            if needs_copy(session):
                self.desk.saved_copy = save_copy(session, name)
                written = list(self.desk.saved_copy.writing.texts)
            elif written := save_in_place(session):
                self.desk.saved_copy = None
            session.changed(on_disk=True)
            return {
                "written": list(map(short_name, written)),
                "unwritten": list(map(short_name, session.files.edited)),
                "lost": [
                    f"{own.pos}: {own.message}" for own in findings if own.severity == "error"
                ],
            }

    def undo_copy(self) -> Json:
        with self.session.lock:
            if not (saved := self.desk.saved_copy):
                raise error("the last save made no copy, or that has been undone already")
            undo_copy(self.session, saved)
            self.desk.saved_copy = None
        return {"deleted": list(map(short_name, saved.writing.started))}

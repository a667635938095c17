"""Unsaved text that is put aside: what earlier servers have left, and what the user discards.

Either can be restored, and is put aside again if that step is undone. The page shows ``dropped``
before it discards anything.
"""

from __future__ import annotations

from difflib import unified_diff
from itertools import islice

from ..base.bundled import short_name
from ..base.errors import error
from ..workbench.live import recovery
from ..workbench.live.merging import merged
from ..workbench.live.recovery import Kept
from .desk import Desk
from .table import Json

_MOST_LINES = 2000


class Offers:
    def __init__(self, desk: Desk) -> None:
        self.desk = desk
        self.session = desk.session
        self.calls = self.dropped, self.discard, self.restore, self.undo_restore, self.redo_restore
        self._restored: list[tuple[str, Kept]] = []
        """Each with the key of its offer, or with none if it had been discarded."""

    def _offer(self, key: str) -> Kept:
        if key not in self.desk.offers:
            raise error("this text has been restored or discarded already")
        return self.desk.offers[key]

    def _unsaved(self, key: str, file: str) -> Kept:
        """An offer by its key, or the edits of an open file by its name."""
        if key:
            kept = self._offer(key)
        else:
            path = self.desk.editable(file)
            kept = Kept(path, self.session.files[path].saved, self.session.files[path].text)
        return kept if kept.path.exists() else kept._replace(saved="")

    def dropped(self, key: str = "", file: str = "") -> Json:
        """What ``discard`` would drop, as the lines of a diff."""
        with self.session.lock:
            kept = self._unsaved(key, file)
        diff = unified_diff(kept.saved.splitlines(), kept.text.splitlines(), n=1, lineterm="")
        lines = ["…" if line.startswith("@@") else line for line in islice(diff, 3, None)]
        left_out = max(0, len(lines) - _MOST_LINES)
        return {"file": short_name(kept.path), "lines": lines[:_MOST_LINES], "more": left_out}

    def discard(self, key: str = "", file: str = "") -> Json:
        session = self.session
        with session.lock:
            kept = self._unsaved(key, file)
            if key:
                recovery.discard(self.desk.offers.pop(key))
            else:
                session.files.revert(kept.path)
            if kept.text != kept.saved:
                self.desk.discarded.append(kept)
            session.changed()
        return {}

    def restore(self, key: str = "") -> Json:
        """An offer by its key, or else what was discarded last."""
        with self.session.lock:
            if not (key or self.desk.discarded):
                raise error("all that was discarded has been restored already")
            kept = self._offer(key) if key else self.desk.discarded[-1]
            step = self._step(kept)
            self._withdraw(key, kept)
            self._restored.append((key, kept))
            return step | {"restored": len(self._restored) - 1}

    def undo_restore(self, restored: int) -> Json:
        """The page takes the text out of its file, so it goes back to where it came from."""
        with self.session.lock:
            key, kept = self._restored[restored]
            if key:
                self.desk.offers[key] = kept
                recovery.keep_again(kept)
            elif kept not in self.desk.discarded:
                self.desk.discarded.append(kept)
            self.session.tell()
        return {}

    def redo_restore(self, restored: int) -> Json:
        with self.session.lock:
            self._withdraw(*self._restored[restored])
            self.session.tell()
        return {}

    def _withdraw(self, key: str, kept: Kept) -> None:
        """The session keeps the text now, as an edit of its own."""
        self.desk.offers.pop(key, None)
        if kept in self.desk.discarded:
            self.desk.discarded.remove(kept)
        if not self.session.recovery.fault:
            recovery.discard(kept)

    def _step(self, kept: Kept) -> Json:
        """What has changed since the text was typed stays too."""
        session = self.session
        if copy := self.desk.copy_for(kept):
            if edited := ", ".join(map(short_name, session.files.edited)):
                message = f"this text is of a saved copy, which would take the place of {edited}"
                raise error(message, hint="undo your edits first, or serve the copy apart")
            session.go_on_with(copy)
        path = session.moved.get(kept.path, kept.path)
        now = session.files[path].text or kept.saved
        text = merged(kept.saved, kept.text, now, "since then")
        return self.desk.step({path: text}) | {"file": short_name(path)}

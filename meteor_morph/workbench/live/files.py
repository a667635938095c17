"""The files of a live session: as they were saved, as they are being typed, and as they lie."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import count
from pathlib import Path

from ...base.errors import MorphError
from ...notations.sources import Unsaved
from ..editing import edited_bytes, encoding_of, save_texts, saved_text
from ..watching import Stamps, stamps
from .merging import merged, refuse_markers

_REVISIONS = 20


@dataclass
class OpenFile:
    saved: str
    text: str
    revision: int = 0
    """Raised whenever ``text`` changes."""
    typist: str = ""
    """The page that typed the text just as it is, if one did."""
    earlier: dict[int, str] = field(default_factory=dict)
    """The text at each of the last revisions."""
    on_disk: str | None = None
    """What another program has written meanwhile, if ``text`` has edits too."""
    is_missing: bool = False
    """It is new, or has been deleted, so ``text`` is the only copy."""
    last_bytes: bytes = b""
    """What it held on disk when it was last seen."""

    @property
    def is_edited(self) -> bool:
        return self.text != self.saved or (self.is_missing and bool(self.text))

    def at(self, revision: int | None) -> tuple[str, int]:
        """The text of that revision if it is still kept, or else the latest; and which it is."""
        if revision is not None and revision in self.earlier:
            return self.earlier[revision], revision
        return self.text, self.revision


class Files:
    """A file is read when its text is first asked for, since a lexicon may be large."""

    def __init__(self) -> None:
        self.open: dict[Path, OpenFile] = {}
        self._stamps: Stamps = {}
        self._numbers: dict[Path, int] = {}
        self._new_numbers = count()

    def __getitem__(self, path: Path) -> OpenFile:
        if path not in self.open:
            self.watch([path])
            text = saved_text(path)
            self.open[path] = OpenFile(saved=text, text=text, is_missing=not path.exists())
            self._note_bytes(path)
        return self.open[path]

    @property
    def edited(self) -> dict[Path, str]:
        return {
            path: open_file.text for path, open_file in self.open.items() if open_file.is_edited
        }

    @property
    def last_bytes(self) -> dict[Path, bytes]:
        return {path: open_file.last_bytes for path, open_file in self.open.items()}

    def _note_bytes(self, path: Path) -> None:
        with suppress(OSError):
            self.open[path].last_bytes = path.read_bytes()

    def number(self, path: Path) -> int:
        """It stays with the text when that is saved under another name."""
        if path not in self._numbers:
            self._numbers[path] = next(self._new_numbers)
        return self._numbers[path]

    def move(self, moves: Mapping[Path, Path]) -> None:
        for old, new in moves.items():
            self._numbers[new] = self.number(old)
            del self._numbers[old]
            if old in self.open:
                self.open[new] = self.open.pop(old)

    def watch(self, paths: Iterable[Path]) -> None:
        self._stamps = stamps(set(paths) - self._stamps.keys()) | self._stamps

    def type(self, path: Path, text: str, revision: int, typist: str) -> int:
        """Text typed over an old revision is merged with what came since, from anywhere else.

        Gives the revision that has this very text.
        """
        file = self[path]
        if revision == file.revision or typist == file.typist:
            self.put(path, text)
            file.typist = typist
            revision = file.revision
        else:
            base = file.earlier.get(revision, file.saved)
            self.put(path, merged(base, text, file.text, "elsewhere"))
            file.earlier[revision] = text
        if file.text in (file.saved, file.on_disk):  # so nothing is left to conflict
            self.merge(path)
        return revision

    def put(self, path: Path, text: str) -> None:
        if (file := self[path]).text != text:
            file.earlier[file.revision] = file.text
            file.earlier.pop(file.revision - _REVISIONS, None)
            file.text = text
            file.revision = file.revision + 1
            file.typist = ""

    def revert(self, path: Path) -> None:
        """To what the disk holds."""
        file = self[path]
        file.saved = saved_text(path)
        file.on_disk = None
        self.put(path, file.saved)

    def look_at_disk(self) -> bool:
        """Has anything changed? A file with no edits is reloaded. A deleted one keeps its text."""
        now = stamps(self._stamps)
        changed = [path for path in now if now[path] != self._stamps[path]]
        self._stamps = now
        for path in (path for path in changed if path in self.open):
            file = self.open[path]
            file.is_missing = not path.exists()
            if file.is_missing:
                file.on_disk = None
                continue
            try:
                text = saved_text(path)
            except MorphError:
                continue  # the next run reports it
            self._note_bytes(path)
            if text == file.saved:
                file.on_disk = None
            elif file.is_edited and text != file.text:
                file.on_disk = text
            else:
                self.put(path, text)
                file.saved = text
                file.on_disk = None
        return bool(changed)

    def merge(self, path: Path) -> None:
        file = self[path]
        if file.on_disk is not None:
            self.put(path, merged(file.saved, file.text, file.on_disk))
            file.saved = file.on_disk
            file.on_disk = None

    def save(self, texts: Mapping[Path, str], load: Callable[[Unsaved], object]) -> None:
        save_texts(texts, self.as_saved(texts), load, last_bytes=self.last_bytes)
        self.mark_saved(list(texts))

    def unusual_bytes(self, path: Path) -> bytes | None:
        """What ``save`` would write, unless that is simply the text in UTF-8."""
        file = self[path]
        before = saved_text(path)
        data = edited_bytes(path, before, file.text, self.edited, file.last_bytes)
        is_plain = data == file.text.encode(errors="replace")
        return None if is_plain and encoding_of(path, self.edited) == "utf-8" else data

    def mark_saved(self, paths: list[Path]) -> None:
        for path in paths:
            file = self.open[path]
            file.saved = file.text
            file.on_disk = None
            file.is_missing = False
            self._note_bytes(path)
        self._stamps |= stamps(paths)

    def hold_against_disk(self, paths: Iterable[Path]) -> None:
        """Their texts stay, as edits of what the disk holds now."""
        for path in self.open.keys() & paths:
            file = self.open[path]
            file.saved = saved_text(path)
            file.on_disk = None
            file.is_missing = not path.exists()

    def refuse_conflicts(self) -> None:
        for path, file in list(self.open.items()):
            if file.is_edited:
                refuse_markers(path, file.saved, file.text)

    def as_saved(self, paths: Iterable[Path]) -> dict[Path, str]:
        """What the page takes these files to hold. One that was deleted meanwhile is made again."""
        return {path: self.open[path].saved if path.exists() else "" for path in paths}

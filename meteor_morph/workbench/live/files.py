"""The files of a live session: as they were saved, as they are being typed, and as they lie."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from itertools import count
from pathlib import Path

from ...base.errors import MorphError
from ...notations.sources import Unsaved
from ..editing import save_texts, saved_text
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
    authors: dict[int, str] = field(default_factory=dict)
    """For each of those, the page whose user brought it about, if any."""
    on_disk: str | None = None
    """What another program has written meanwhile, if ``text`` has edits too."""

    @property
    def is_edited(self) -> bool:
        return self.text != self.saved

    def is_by(self, author: str, since: int) -> bool:
        """Is every change after that revision this page's own, so that it may undo them?"""
        revisions = range(since + 1, self.revision + 1)
        return bool(author) and all(self.authors.get(own) == author for own in revisions)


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
            self.open[path] = OpenFile(saved=text, text=text)
        return self.open[path]

    @property
    def edited(self) -> dict[Path, str]:
        return {
            path: open_file.text for path, open_file in self.open.items() if open_file.is_edited
        }

    def number(self, path: Path) -> int:
        """It stays with the text when that is saved under another name."""
        if path not in self._numbers:
            self._numbers[path] = next(self._new_numbers)
        return self._numbers[path]

    def move(self, copies: Mapping[Path, Path]) -> None:
        """The copies have been written, with all the edits."""
        for path, copy in copies.items():
            self._numbers[copy] = self.number(path)
            del self._numbers[path]
            if path in self.open:
                self.open[copy] = self.open.pop(path)
        self._mark_saved(list(self.edited))

    def watch(self, paths: Iterable[Path]) -> None:
        self._stamps = stamps(set(paths) - self._stamps.keys()) | self._stamps

    def type(self, path: Path, text: str, revision: int, typist: str) -> None:
        """Text typed over an old revision is merged with what came since, from anywhere else."""
        file = self[path]
        if revision == file.revision or typist == file.typist:
            self.put(path, text, typist)
            file.typist = typist
        else:
            base = file.earlier.get(revision, file.saved)
            self.put(path, merged(base, text, file.text, "elsewhere"))
            file.earlier[revision] = text

    def put(self, path: Path, text: str, author: str = "") -> None:
        if (file := self[path]).text != text:
            file.earlier[file.revision] = file.text
            file.earlier.pop(file.revision - _REVISIONS, None)
            file.text = text
            file.revision = file.revision + 1
            file.authors[file.revision] = author
            file.authors.pop(file.revision - _REVISIONS, None)
            file.typist = ""

    def look_at_disk(self) -> bool:
        """Has anything changed? A file with no edits is reloaded."""
        now = stamps(self._stamps)
        changed = [path for path in now if now[path] != self._stamps[path]]
        self._stamps = now
        for path in (path for path in changed if path in self.open and now[path]):
            file = self.open[path]
            try:
                text = saved_text(path)
            except MorphError:
                continue  # the next run reports it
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

    def save(self, load: Callable[[Unsaved], object]) -> list[Path]:
        edited = self.edited
        save_texts(edited, self.as_saved(edited), load)
        self._mark_saved(list(edited))
        return list(edited)

    def _mark_saved(self, paths: list[Path]) -> None:
        for path in paths:
            self.open[path].saved = self.open[path].text
        self._stamps |= stamps(paths)

    def refuse_conflicts(self) -> None:
        for path, file in list(self.open.items()):
            if file.is_edited:
                refuse_markers(path, file.saved, file.text)

    def as_saved(self, paths: Iterable[Path]) -> dict[Path, str]:
        """What the page takes these files to hold. One that was deleted meanwhile is made again."""
        return {path: self.open[path].saved if path.exists() else "" for path in paths}

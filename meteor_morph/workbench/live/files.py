"""The files of a live session: as they were saved, as they are being typed, and as they lie."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from difflib import SequenceMatcher
from pathlib import Path

from ...base.errors import MorphError
from ...notations.sources import Unsaved
from ..editing import save_texts, saved_text
from ..watching import Stamps, stamps

_REVISIONS = 10


@dataclass
class OpenFile:
    saved: str
    text: str
    revision: int = 0
    """Raised whenever ``text`` changes."""
    typist: str = ""
    """The page that typed the text just as it is, if one did."""
    on_disk: str | None = None
    """What another program has written meanwhile, if ``text`` has edits too."""

    @property
    def is_edited(self) -> bool:
        return self.text != self.saved


class Files:
    """A file is read when its text is first asked for, since a lexicon may be large."""

    def __init__(self) -> None:
        self.open: dict[Path, OpenFile] = {}
        self._stamps: Stamps = {}
        self._earlier: dict[tuple[Path, int], str] = {}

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

    def watch(self, paths: Iterable[Path]) -> None:
        self._stamps = stamps(set(paths) - self._stamps.keys()) | self._stamps

    def type(self, path: Path, text: str, revision: int, typist: str) -> None:
        """Text typed over an old revision is merged with what came since, from anywhere else."""
        file = self[path]
        if revision == file.revision or typist == file.typist:
            self.put(path, text)
            file.typist = typist
        else:
            self.put(path, merged(self._earlier.get((path, revision), file.saved), text, file.text))
            self._earlier[path, revision] = text

    def put(self, path: Path, text: str) -> None:
        if (file := self[path]).text != text:
            self._earlier[path, file.revision] = file.text
            self._earlier.pop((path, file.revision - _REVISIONS), None)
            file.text = text
            file.revision = file.revision + 1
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
        for path, text in edited.items():
            self.open[path].saved = text
        self._stamps |= stamps(edited)
        return list(edited)

    def as_saved(self, paths: Iterable[Path]) -> dict[Path, str]:
        """What the page takes these files to hold. One that was deleted meanwhile is made again."""
        return {path: self.open[path].saved if path.exists() else "" for path in paths}


def merged(base: str, mine: str, theirs: str) -> str:
    """Line by line. Where both changed the same lines, both versions stay, between markers."""
    text = "\n".join(_merged_lines(_lines(base), _lines(mine), _lines(theirs)))
    decider = theirs if mine.endswith("\n") == base.endswith("\n") else mine
    return text + "\n" if decider.endswith("\n") else text


def _lines(text: str) -> list[str]:
    return text.removesuffix("\n").split("\n")


def _kept_lines(base: list[str], version: list[str]) -> dict[int, int]:
    """For each line of the base that a version still has, where it is now. The end counts too."""
    places = {len(base): len(version)}
    for start, place, size in SequenceMatcher(None, base, version).get_matching_blocks():
        places.update((start + offset, place + offset) for offset in range(size))
    return places


def _merged_lines(base: list[str], mine: list[str], theirs: list[str]) -> Iterator[str]:
    """The lines that both versions kept cut the text into stretches, each merged by itself."""
    in_mine = _kept_lines(base, mine)
    in_theirs = _kept_lines(base, theirs)
    start = my_start = their_start = 0
    for kept in sorted(in_mine.keys() & in_theirs.keys()):
        old = base[start:kept]
        own = mine[my_start : in_mine[kept]]
        other = theirs[their_start : in_theirs[kept]]
        if own == old:
            yield from other
        elif other in (old, own):
            yield from own
        else:
            yield from ("<<<<<<< the page", *own, "=======", *other, ">>>>>>> on disk")
        yield from base[kept : kept + 1]
        start = kept + 1
        my_start = in_mine[kept] + 1
        their_start = in_theirs[kept] + 1

"""The files of a live session: as they were saved, as they are being typed, and as they lie."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from difflib import SequenceMatcher
from pathlib import Path

from ...base.errors import MorphError
from ..drafts import save_texts, saved_text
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
            self.open[path] = OpenFile(text := saved_text(path), text)
        return self.open[path]

    @property
    def edited(self) -> dict[Path, str]:
        return {path: each.text for path, each in self.open.items() if each.is_edited}

    def watch(self, paths: Iterable[Path]) -> None:
        self._stamps = stamps({*paths} - self._stamps.keys()) | self._stamps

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
            file.text, file.revision, file.typist = text, file.revision + 1, ""

    def look_at_disk(self) -> bool:
        """Has anything changed? A file with no edits is reloaded."""
        now = stamps(self._stamps)
        changed, self._stamps = [p for p in now if now[p] != self._stamps[p]], now
        for path in (each for each in changed if each in self.open and now[each]):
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
                file.saved, file.on_disk = text, None
        return bool(changed)

    def merge(self, path: Path) -> None:
        file = self[path]
        if file.on_disk is not None:
            self.put(path, merged(file.saved, file.text, file.on_disk))
            file.saved, file.on_disk = file.on_disk, None

    def save(self) -> list[Path]:
        edited = self.edited
        save_texts({p: self.open[p].saved if p.exists() else "" for p in edited}, edited)
        for path in edited:
            self.open[path].saved = saved_text(path)
            self.put(path, self.open[path].saved)
        self._stamps |= stamps(edited)
        return [*edited]


def merged(base: str, mine: str, theirs: str) -> str:
    """Line by line. Where both changed the same lines, both versions stay, between markers."""
    return "".join(
        _merging(
            *((each.removesuffix("\n") + "\n").splitlines(True) for each in (base, mine, theirs))
        )
    )


def _merging(base: list[str], mine: list[str], theirs: list[str]) -> Iterator[str]:
    kept = [
        {
            start + n: place + n
            for start, place, size in SequenceMatcher(None, base, side).get_matching_blocks()
            for n in range(size)
        }
        | {len(base): len(side)}
        for side in (mine, theirs)
    ]
    done = 0, 0, 0
    for at in sorted(kept[0].keys() & kept[1].keys()):
        ends = at, kept[0][at], kept[1][at]
        old, own, other = (s[a:b] for s, a, b in zip((base, mine, theirs), done, ends, strict=True))
        if old in (own, other) or own == other:
            yield from other if own == old else own
        else:
            yield from ("<<<<<<< the page\n", *own, "=======\n", *other, ">>>>>>> on disk\n")
        yield from base[at : at + 1]
        done = ends[0] + 1, ends[1] + 1, ends[2] + 1

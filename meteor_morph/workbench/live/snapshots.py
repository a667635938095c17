"""The snapshots of a live session's vocabularies: what they hold, and accepting words into them."""

from __future__ import annotations

from collections import deque
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from ...base.bundled import short_name
from ...base.errors import error
from ...base.saving.locks import locked
from ...formats import snapshot
from ..editing import save_texts, saved_text
from ..regression import differences, save_snapshots, with_accepted
from ..runs.run import Run

_MOST_UNDONE = 50


@dataclass
class Recorded:
    """All the snapshots as one. Each vocabulary is held to its own, as ``test`` holds it."""

    records: dict[str, str] = field(default_factory=dict)
    disputed: dict[str, set[str]] = field(default_factory=dict)
    """The words for which two snapshots have different records."""
    new: set[str] = field(default_factory=set)
    removed: dict[str, None] = field(default_factory=dict)
    """The words that only a vocabulary has, and those that only its snapshot has."""
    unrecorded: set[str] = field(default_factory=set)
    """The words of the vocabularies that have no snapshot."""

    def add(self, words: Collection[str], records: Mapping[str, str] | None) -> None:
        if records is None:
            self.unrecorded.update(words)
            return
        for word, record in records.items():
            if self.records.setdefault(word, record) != record:
                self.disputed.setdefault(word, {self.records[word]}).add(record)
        self.new.update(word for word in words if word not in records)
        self.removed |= dict.fromkeys(sorted(records.keys() - set(words)))

    def against(self, word: str, record: str) -> str | None:
        """What a snapshot has for the word, by preference something else than this."""
        others = self.disputed.get(word, set()) - {record}
        return min(others) if others else self.records.get(word)


class Acceptance(NamedTuple):
    """For each snapshot that was written, its text before and after. None is no file."""

    words: int
    texts: dict[Path, tuple[str | None, str]]

    @property
    def started(self) -> list[Path]:
        return [path for path, (before, _) in self.texts.items() if before is None]

    def undo(self) -> None:
        """Raises ``MorphError`` if a snapshot has been changed since."""
        with locked(*self.texts):
            for path, (_, after) in self.texts.items():
                if saved_text(path) != after:
                    raise error(f"{short_name(path)} has changed since, so nothing was taken back")
            old = {path: before for path, (before, _) in self.texts.items() if before is not None}
            save_texts(old, {path: saved_text(path) for path in old}, load=lambda _: None)
            for path in self.started:
                path.unlink()


class Acceptances:
    """The last ones, each with the page that made it, which alone may take it back."""

    def __init__(self) -> None:
        self._made: deque[tuple[str, Acceptance]] = deque(maxlen=_MOST_UNDONE)

    def add(self, typist: str, acceptance: Acceptance) -> None:
        if acceptance.texts:
            self._made.append((typist, acceptance))

    def of(self, typist: str) -> list[Acceptance]:
        return [acceptance for maker, acceptance in self._made if maker == typist]

    def copy(self, snapshots: Mapping[Path, Path]) -> None:
        """What was accepted into a snapshot is in its copy too, and is taken back from both."""
        for _, acceptance in self._made:
            for old in snapshots.keys() & acceptance.texts.keys():
                acceptance.texts[snapshots[old]] = acceptance.texts[old]

    def take_back(self, typist: str) -> Acceptance:
        if not self.of(typist):
            raise error("no acceptance of this page is left to take back")
        last = self.of(typist)[-1]
        last.undo()
        self._made.remove((typist, last))
        return last


def accept(
    chosen: Collection[str], words: Mapping[Path, list[str]], run: Run, saved: Run
) -> Acceptance:
    """``words`` has those of each snapshot's vocabulary.

    A first snapshot must be whole, so it gets the other words as the ``saved`` rules give them.
    """
    chosen = set(chosen)
    with locked(*words):
        before = {path: saved_text(path) if path.exists() else None for path in words}
        snapshots = {}
        for path, own in words.items():
            old = snapshot.read(path, run.analyzer.ruleset.alphabet.exact)
            accepted = [found for found in differences(own, run, old) if found.word in chosen]
            if accepted and before[path] is None:
                old = {word: saved.record(word) or run.record(word) or "" for word in own}
            if accepted:
                snapshots[path] = with_accepted(old, accepted, run)
        save_snapshots(snapshots)
        texts = {path: (before[path], saved_text(path)) for path in snapshots}
    return Acceptance(len(chosen), texts)

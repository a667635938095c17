"""The snapshots of a live session's vocabularies: what they hold, and accepting words into them."""

from __future__ import annotations

from collections import deque
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from pathlib import Path

from ...base.errors import error
from ...base.saving.locks import locked
from ...formats import snapshot
from ..editing import saved_text
from ..regression import differences, save_snapshots, with_accepted
from ..runs.run import Run
from .writings import Writing, text_if_any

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


@dataclass
class Acceptance(Writing):
    words: int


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

    def forget(self, snapshots: Collection[Path]) -> None:
        """These copies are gone."""
        for _, acceptance in self._made:
            for path in snapshots:
                acceptance.texts.pop(path, None)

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
        before = {path: text_if_any(path) for path in words}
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
    return Acceptance(texts, len(chosen))

"""The vocabularies of a live session, taken as one, with their snapshots."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from pathlib import Path

from ...base.bundled import locate, short_name
from ...base.errors import Diagnostic, Source
from ...base.files import PathLike, as_read
from ...base.saving.locks import locked
from ...formats import snapshot
from ...formats.spreadsheets import WORKBOOKS
from ...formats.vocabulary import Vocabulary, open_vocabulary, parse_vocabulary
from ..regression import save_snapshots
from ..runs.run import Rows, rows_by_word
from ..watching import stamps


class Words:
    def __init__(self, names: Sequence[PathLike], ruleset: str, encoding: str | None) -> None:
        self.paths = {
            locate("vocabulary", name).resolve(): snapshot.path_for(name, ruleset).resolve()
            for name in names
        }
        """Each vocabulary with its snapshot."""
        self.encoding = encoding
        self.editable = [
            path for path in self.paths if not encoding and path.suffix.lower() not in WORKBOOKS
        ]
        self.words: dict[str, None] = {}
        self.rows: Rows = {}
        self.recorded: dict[str, str] = {}
        self.warnings: list[Diagnostic] = []
        self._read: dict[Path, Vocabulary] = {}
        self._as_read: object = None
        self._as_recorded: object = None

    def update(self, edited: Mapping[Path, str]) -> None:
        """Only what has changed is read again. Raises ``MorphError``."""
        vocabularies = stamps(self.paths), [edited.get(path) for path in self.paths]
        if vocabularies != self._as_read:
            self._read_vocabularies(edited)
            self._as_read = vocabularies
        snapshots = stamps(self.paths.values())
        if snapshots != self._as_recorded:
            recorded: dict[str, str] = {}
            for path in reversed(self.paths.values()):
                recorded |= snapshot.read(path)
            self.recorded = recorded
            self._as_recorded = snapshots

    def _read_vocabularies(self, edited: Mapping[Path, str]) -> None:
        warnings: list[Diagnostic] = []
        self._read = {
            path: parse_vocabulary(self._source(path, edited), warnings) for path in self.paths
        }
        vocabularies = self._read.values()
        self.rows = rows_by_word(
            row for vocabulary in vocabularies for row in vocabulary.expectations
        )
        self.words = dict.fromkeys(word for vocabulary in vocabularies for word in vocabulary.words)
        self.warnings = warnings

    def _source(self, path: Path, edited: Mapping[Path, str]) -> Source:
        if path in edited:
            return Source(short_name(path), as_read(edited[path]), path)
        return open_vocabulary(path, self.encoding)

    def load(self, edited: Mapping[Path, str]) -> None:
        """Raises ``MorphError`` if an edited vocabulary has errors."""
        for path in self.paths.keys() & edited.keys():
            parse_vocabulary(self._source(path, edited))

    def accept(
        self, chosen: Collection[str], now: Mapping[str, str], before: Mapping[str, str]
    ) -> list[Path]:
        """A new snapshot gets the other words as they were ``before``, so that it is whole."""
        accepted = {word: now[word] for word in chosen if now.get(word)}
        touched = {
            target: self._read[path].words
            for path, target in self.paths.items()
            if not accepted.keys().isdisjoint(self._read[path].words)
        }
        with locked(*touched):
            snapshots = {}
            for target, words in touched.items():
                records = snapshot.read(target)
                if not records:
                    records = {word: before.get(word) or now.get(word, "") for word in words}
                records.update((word, accepted[word]) for word in words if word in accepted)
                snapshots[target] = records
            save_snapshots(snapshots)
        return list(touched)

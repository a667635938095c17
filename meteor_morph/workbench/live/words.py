"""The vocabularies of a live session, taken as one, with their snapshots."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path

from ...base.bundled import locate, short_name
from ...base.errors import Diagnostic, Source
from ...base.files import PathLike, as_read
from ...formats import snapshot
from ...formats.tables import WORKBOOKS
from ...formats.vocabulary import Vocabulary, open_vocabulary, parse_vocabulary
from ..regression import Regression, differences, tallied
from ..runs.run import Rows, Run, rows_by_word
from ..watching import stamps
from .snapshots import Recorded


class Words:
    def __init__(self, names: Sequence[PathLike], ruleset: str, encoding: str | None) -> None:
        self.names = {locate("vocabulary", name).resolve(): name for name in names}
        """Each vocabulary as it was given."""
        self.paths = {
            path: snapshot.path_for(name, ruleset).resolve() for path, name in self.names.items()
        }
        """Each vocabulary with its snapshot."""
        self.encoding = encoding
        self.exact = False
        """Do the rules want words as they are typed, and not normalized?"""
        self.editable = [
            path for path in self.paths if not encoding and path.suffix.lower() not in WORKBOOKS
        ]
        self.words: dict[str, None] = {}
        self.longest = ""
        """The word for which the table must make room."""
        self.rows: Rows = {}
        self.recorded = Recorded()
        self.warnings: list[Diagnostic] = []
        self._read: dict[Path, Vocabulary] = {}
        self._snapshots: dict[Path, dict[str, str]] = {}
        """Those that exist, by their vocabularies."""
        self._as_read: object = None
        self._as_recorded: object = None

    def update(self, edited: Mapping[Path, str]) -> None:
        """Only what has changed is read again. Raises ``MorphError``."""
        vocabularies = stamps(self.paths), [edited.get(path) for path in self.paths], self.exact
        if vocabularies != self._as_read:
            self._read_vocabularies(edited)
            self._as_read = vocabularies
        snapshots = stamps(self.paths.values()), vocabularies
        if snapshots != self._as_recorded:
            self._read_snapshots()
            self._as_recorded = snapshots

    def _read_vocabularies(self, edited: Mapping[Path, str]) -> None:
        warnings: list[Diagnostic] = []
        self._read = {
            path: parse_vocabulary(self.source(path, edited), warnings) for path in self.paths
        }
        vocabularies = self._read.values()
        self.rows = rows_by_word(
            row for vocabulary in vocabularies for row in vocabulary.expectations
        )
        self.words = dict.fromkeys(word for vocabulary in vocabularies for word in vocabulary.words)
        self.longest = max(self.words, key=len, default="")
        self.warnings = warnings

    def _read_snapshots(self) -> None:
        existing = {path: target for path, target in self.paths.items() if target.exists()}
        self._snapshots = {
            path: snapshot.read(target, self.exact) for path, target in existing.items()
        }
        recorded = Recorded()
        for path, vocabulary in self._read.items():
            recorded.add(vocabulary.words, self._snapshots.get(path))
        self.recorded = recorded

    def source(self, path: Path, edited: Mapping[Path, str]) -> Source:
        if path in edited:
            return Source(short_name(path), as_read(edited[path], self.exact), path)
        return open_vocabulary(path, self.encoding, self.exact)

    def load(self, edited: Mapping[Path, str]) -> None:
        """Raises ``MorphError`` if an edited vocabulary has errors."""
        for path in self.paths.keys() & edited.keys():
            parse_vocabulary(self.source(path, edited))

    @property
    def by_snapshot(self) -> dict[Path, list[str]]:
        return {self.paths[path]: vocabulary.words for path, vocabulary in self._read.items()}

    def regressions(self, run: Run) -> list[Regression]:
        """What ``test`` would find for each vocabulary, if all were saved."""
        results = []
        for path, vocabulary in self._read.items():
            result = tallied(vocabulary, run)
            if path in self._snapshots:
                result.snapshot = self.paths[path]
                result.differences = differences(vocabulary.words, run, self._snapshots[path])
            results.append(result)
        return results

"""Another rule set beside the one that is being edited, as ``compare OTHER MINE`` sees the two."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

from ...base.errors import MorphError
from ...base.files import PathLike
from ..blame.experiments import Inquiry
from ..blame.hybrids import Hybrids
from ..blame.trials import Measure
from ..changes import Change, changes_between, with_causes
from ..drafts import Draft
from ..runs.run import Run
from ..watching import stamps


class Variant:
    """It is read again when one of its files changes, on disk or in the page."""

    def __init__(self, path: Path, lexicons: Sequence[PathLike]) -> None:
        self.path = path
        self.lexicons = lexicons
        self.files = [path]
        self.run: Run | None = None
        self.changes: dict[str, Change] = {}
        self.compared: Run | None = None
        """The run of the edited rules that the ``changes`` are of, once they are all found."""
        self.progress = 0, 0
        self.fault = ""
        self._inputs: object = None

    def comparing(self, mine: Run, main: Path, edited: Mapping[Path, str]) -> Iterator[None]:
        """A variant that includes an edited file has the edits, unless it is that file as saved."""
        try:
            yield from self._running(mine, {} if main == self.path else edited)
        except MorphError as fault:
            self.fault = str(fault).partition("\n")[0]
            self.run = self.compared = None
            self.changes = {}
            return
        assert self.run
        self.fault = ""
        found = []
        for change in changes_between(mine.analyzer.name, self.run, mine, "analyses"):
            found.append(change)
            yield
        hybrids = Hybrids(self.run.analyzer, mine.analyzer)
        words = [change.word for change in found]
        inquiry = Inquiry(hybrids, words, Measure(mine.rows), runs=(self.run, mine))
        for _ in inquiry.steps():
            self.progress = inquiry.progress
            yield
        self.changes = {own.word: own for own in with_causes(hybrids, found, inquiry.causes)}
        self.compared = mine

    def _running(self, mine: Run, edited: Mapping[Path, str]) -> Iterator[None]:
        old = self.run
        if old and old.is_done and self._inputs == self._inputs_now(edited):
            if old.words is mine.words:
                return
            analyzer = old.analyzer
        else:
            draft = Draft(self.path, self.lexicons, edited)
            self.files = draft.files
            self._inputs = self._inputs_now(edited)
            analyzer = draft.analyzer
        self.run = run = Run(analyzer, mine.words, mine.rows)
        for _ in run.steps():
            self.progress = run.done, len(run.due)
            yield

    def _inputs_now(self, edited: Mapping[Path, str]) -> object:
        return stamps(self.files), [edited.get(path) for path in self.files]

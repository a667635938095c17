"""A rule set and its vocabularies, kept up to date by one thread while others edit and ask."""

from __future__ import annotations

import threading
from collections.abc import Generator, Iterable, Iterator, Sequence
from contextlib import AbstractContextManager, suppress
from pathlib import Path
from time import monotonic

from ...base.bundled import confined_to, is_bundled, locate
from ...base.errors import Diagnostic, MorphError, error
from ...base.files import PathLike
from ...loading import load
from ..check import findings_of
from ..drafts import Draft
from ..runs.run import Run
from .files import Files
from .ledger import Ledger, Usage
from .words import Words

_LOOK_EVERY = 0.3
_TELL_EVERY = 0.25
"""Seconds between looks at the disk, and between reports of progress."""
_MOST_ERRORS = 10
"""So many words that meet a limit end a run, since a rule is running away."""


class _Outdated(Exception):
    """There has been another edit."""


class Session:
    """Hold ``lock`` to change it. ``version`` rises with each thing that there is to show."""

    def __init__(
        self,
        ruleset: PathLike,
        vocabularies: Sequence[PathLike] = (),
        lexicons: Sequence[PathLike] = (),
        encoding: str | None = None,
    ) -> None:
        self.lock = threading.Condition()
        self.version = 0
        self.task = "reading"
        self.encoding = encoding
        self._edits = 0
        self._is_closed = False
        self._told = 0.0
        self.open(locate("rule set", ruleset).resolve(), vocabularies, lexicons)
        self._thread = threading.Thread(target=self._work, daemon=True)

    def open(
        self, path: Path, vocabularies: Sequence[PathLike], lexicons: Sequence[PathLike]
    ) -> None:
        self.draft = self.good = Draft(path, lexicons)
        """As it is now, and as it last was without errors."""
        self.names = vocabularies
        self.words = Words(vocabularies, path.stem, self.encoding)
        self.words.update({})
        self.files = Files()
        self.usage = Usage()
        self.rule_files = self._files_of(self.draft)
        self.given = [
            path for path in (*self.rule_files, *self.words.paths) if not is_bundled(path)
        ]
        self.files.watch([*self.rule_files, *self.words.paths, *self.words.paths.values()])
        self.findings: list[Diagnostic] = []
        self.is_stale = False
        self.variant = ""
        self._compared = ""
        self.ledger: Ledger | None = None
        self.other: Run | None = None
        """The run of the variant."""
        self._last: Run | None = None
        self._saved: Run | None = None
        self._is_saved_stale = True
        self.changed()

    def start(self) -> None:
        self._thread.start()

    def close(self) -> None:
        with self.lock:
            self._is_closed = True
            self.changed()

    def confined(self) -> AbstractContextManager[None]:
        return confined_to(self.given)

    def changed(self, on_disk: bool = False) -> None:
        """Say so after any change to the files or to ``variant``."""
        with self.lock:
            self._edits += 1
            self._is_saved_stale |= on_disk
            self._tell("reading")

    def wait(self, version: int, seconds: float) -> None:
        with self.lock:
            self.lock.wait_for(lambda: self.version != version or self._is_closed, seconds)

    def settle(self, seconds: float, tasks: Iterable[str] = ("reading", "running")) -> None:
        """Wait until the verdicts are those of the text as it is."""
        with self.lock:
            if not self.lock.wait_for(lambda: self.task not in tasks, seconds):
                raise error("the words are still being run", hint="try again in a moment")

    def _tell(self, task: str) -> None:
        with self.lock:
            self.task = task
            self.version = self.version + 1
            self._told = monotonic()
            self.lock.notify_all()

    def _work(self) -> None:
        done = -1
        while not self._is_closed:
            with self.lock:
                if done == self._edits:
                    self.lock.wait(_LOOK_EVERY)
                self._look_at_disk()
                is_due = done != self._edits
                done = self._edits
                edited = self.files.edited
            with suppress(_Outdated), self.confined():
                for task in self._tasks(edited) if is_due else ():
                    with self.lock:
                        if monotonic() > self._told + _TELL_EVERY:
                            self._look_at_disk()
                        if done != self._edits:
                            raise _Outdated
                        if task != self.task or monotonic() > self._told + _TELL_EVERY:
                            self._tell(task)

    def _look_at_disk(self) -> None:
        if self.files.look_at_disk():
            self.changed(on_disk=True)

    def _tasks(self, edited: dict[Path, str]) -> Iterator[str]:
        """Names its task at each pause, the most urgent first."""
        rules = {path: text for path, text in edited.items() if path not in self.words.paths}
        self.draft = draft = Draft(
            self.draft.path, self.draft.lexicons, rules, {}, self.draft.latest
        )
        try:
            self.words.update(edited)
            self.rule_files = list(dict.fromkeys([*self._files_of(draft), *rules]))
            self.files.watch(self.rule_files)
            yield from self._running(draft)
            yield from self._explaining(draft)
        except MorphError as fault:
            self.findings = list(fault.diagnostics)
            self.is_stale = True
        except (RecursionError, MemoryError):
            self.findings = [Diagnostic("these rules are too large to run")]
            self.is_stale = True
        yield ""

    def _explaining(self, draft: Draft) -> Iterator[str]:
        assert self.ledger
        ledger = self.ledger
        run = self.ledger.run
        yield "blaming"
        yield from ("blaming" for _ in ledger.blaming(ledger.moved()))
        yield "checking"
        own = findings_of(draft.analyzer, draft.lexicon_files, draft.description.warnings)
        self.findings = [*own, *self.words.warnings, *run.errors.values()]
        yield from ("comparing" for _ in self._comparing())
        yield from ("indexing" for _ in run.indexing())
        yield from ("counting" for _ in self.usage.counting(run))

    def _running(self, draft: Draft) -> Iterator[str]:
        analyzer = draft.analyzer
        words = self.words
        if self._is_saved_stale and draft.texts:
            with suppress(MorphError):
                saved = Draft(draft.path, draft.lexicons, {}, {}, draft.latest).analyzer
                self._saved = yield from self._whole(
                    Run(saved, words.words, words.rows, self._last)
                )
            self._is_saved_stale = False
        elif draft.texts and self._saved and self._saved.rows is not words.rows:
            self._saved = yield from self._whole(
                Run(self._saved.analyzer, words.words, words.rows, self._saved)
            )
        run = Run(analyzer, words.words, words.rows, self._last)
        before = self.ledger
        self.usage.forget(run.due)
        self.ledger = Ledger(run, self._saved if draft.texts else run, words.recorded)
        self.is_stale = False
        self.findings = [
            diagnostic for diagnostic in self.findings if diagnostic.severity == "warning"
        ]
        try:
            self._last = yield from self._whole(run)
        except MorphError:
            self.ledger = before
            raise
        self.good = draft
        if not draft.texts or self._saved is None:
            self._saved = run
            self._is_saved_stale = False

    def _whole(self, run: Run) -> Generator[str, None, Run]:
        """The first pause comes once there are results."""
        for _ in run.steps():
            if len(run.errors) >= _MOST_ERRORS and 2 * len(run.errors) > run.done:
                raise MorphError(next(iter(run.errors.values())))
            yield "running"
        return run

    def _comparing(self) -> Iterator[None]:
        other = self.other
        words = self.words
        if not self.variant:
            self.other = None
        elif not (
            other
            and self._compared == self.variant
            and other.words is words.words
            and other.is_done
        ):
            try:
                analyzer = load(self.variant)
            except MorphError as fault:
                self.findings.append(fault.diagnostics[0])
                self.variant = ""
                self.other = None
                return
            self.other = Run(analyzer, words.words, words.rows)
            self._compared = self.variant
            yield from self.other.steps()

    @staticmethod
    def _files_of(draft: Draft) -> list[Path]:
        return [
            *(source.path for source in draft.description.sources if source.path),
            *draft.lexicon_files,
        ]

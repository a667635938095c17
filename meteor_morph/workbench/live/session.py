"""A rule set and its vocabularies, kept up to date by one thread while others edit and ask."""

from __future__ import annotations

import logging
import threading
from collections.abc import Generator, Iterable, Iterator, Mapping, Sequence
from contextlib import AbstractContextManager, suppress
from pathlib import Path
from time import monotonic

from ...base.bundled import confined_to, is_bundled, locate
from ...base.errors import Diagnostic, MorphError, error
from ...base.files import PathLike
from ..check import findings_of
from ..drafts import Draft
from ..regression import Regression
from ..runs.run import Run
from .files import Files
from .ledger import Ledger, Origin
from .recovery import Copy, Recovery
from .snapshots import Acceptances
from .usage import Usage
from .variant import Variant
from .words import Words

_LOG = logging.getLogger(__name__)
_LOOK_EVERY = 0.3
_TELL_EVERY = 0.25
"""Seconds between looks at the disk, and between reports of progress."""
_CHECK_AFTER = 0.4
"""Seconds for which the findings of ``check`` wait for the words."""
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
        self.runs = 0
        """How many runs have been started."""
        self.progress = 0, 0
        """How much of the task is done, and of how much."""
        self.lexicons = lexicons
        self.encoding = encoding
        self.files = Files()
        path = locate("rule set", ruleset).resolve()
        self.recovery = Recovery(path)
        self.acceptances = Acceptances()
        self.usage = Usage()
        self.findings: list[Diagnostic] = []
        self.is_stale = False
        self.ledger: Ledger | None = None
        self.regressions: list[Regression] = []
        """What ``test`` would say of the last run that was finished."""
        self.variant: Variant | None = None
        self.moved: dict[Path, Path] = {}
        """Where the text of a file has gone: to its copy, or back from one that was undone."""
        self._last: Run | None = None
        self._saved: Run | None = None
        self._origins: dict[str, Origin] = {}
        self._disk_changes = 0
        self._saved_at = -1
        """How often the files on disk have changed, and how often they had when they were run."""
        self._edits = 0
        self._is_closed = False
        self._told = 0.0
        self._open(path, vocabularies)
        self.changed(on_disk=True)
        self._thread = threading.Thread(target=self._work, daemon=True)

    def _open(self, path: Path, vocabularies: Sequence[PathLike]) -> None:
        """If these cannot be read, nothing changes."""
        draft = Draft(path, self.lexicons)
        words = Words(vocabularies, path.stem, self.encoding)
        words.update({})
        self.rule_files = draft.files
        """Those that the rules name. An error does not take one away."""
        self.path = path
        self.words = words
        self.draft = self.good = draft
        """As it is now, and as it last was without errors."""
        self.given = [own for own in (*self.rule_files, *self.words.paths) if not is_bundled(own)]
        self.files.watch([*self.rule_files, *self.words.paths, *self.words.paths.values()])

    def move(self, moves: Mapping[Path, Path]) -> None:
        self.files.move(moves)
        earlier = {old: moves.get(new, new) for old, new in self.moved.items()}
        self.moved = {old: new for old, new in (earlier | dict(moves)).items() if old != new}

    def go_on_with(self, copy: Copy) -> None:
        """With all that is known of the words."""
        with confined_to([*self.given, copy.main]):
            self._open(copy.main, copy.vocabularies)
        self.recovery.copy = copy
        self.changed(on_disk=True)

    def start(self) -> None:
        self._thread.start()

    def close(self) -> None:
        with self.lock:
            self._is_closed = True
            self.changed()
            self.recovery.close()

    def confined(self) -> AbstractContextManager[None]:
        return confined_to(self.given)

    def changed(self, on_disk: bool = False) -> None:
        """Say so after any change to the files or to ``variant``."""
        with self.lock:
            files = self.files
            texts = {path: (files[path].saved, text) for path, text in files.edited.items()}
            self.recovery.keep(texts)
            self._edits += 1
            self._disk_changes += on_disk
            self.tell("reading")

    def wait(self, version: int, seconds: float) -> None:
        with self.lock:
            self.lock.wait_for(lambda: self.version != version or self._is_closed, seconds)

    def settle(self, seconds: float, tasks: Iterable[str] = ("reading", "running")) -> None:
        """Wait until the verdicts are those of the text as it is."""
        with self.lock:
            if not self.lock.wait_for(lambda: self.task not in tasks, seconds):
                raise error("the words are still being run", hint="try again in a moment")

    def tell(self, task: str | None = None) -> None:
        """There is something new to show."""
        with self.lock:
            self.task = self.task if task is None else task
            self.version = self.version + 1
            self._told = monotonic()
            self.lock.notify_all()

    # ---- The thread -----------------------------------------------------------------------------

    def _work(self) -> None:
        done = -1
        while not self._is_closed:
            with self.lock:
                if done == self._edits:
                    self.lock.wait(_LOOK_EVERY)
                self._look_at_disk()
                if done == self._edits or self._is_closed:
                    continue
                done = self._edits
                tasks = self._tasks(self.path, self.words, self.files.edited)
            with suppress(_Outdated), self.confined():
                for task in tasks:
                    self._pause(task, done)

    def _pause(self, task: str, edits: int) -> None:
        with self.lock:
            is_time = monotonic() > self._told + _TELL_EVERY
            if is_time:
                self._look_at_disk()
            if edits != self._edits:
                raise _Outdated
            if is_time or task != self.task:
                self.tell(task)

    def _look_at_disk(self) -> None:
        if self.files.look_at_disk():
            self.changed(on_disk=True)

    def _tasks(self, path: Path, words: Words, edited: dict[Path, str]) -> Iterator[str]:
        """Names its task at each pause, the most urgent first."""
        self.progress = 0, 0
        try:
            draft = self._read(path, words, edited)
            yield from self._running_and_checking(draft, words)
            yield from self._explaining(draft, words)
        except MorphError as fault:
            self._fail(fault.diagnostics)
        except (RecursionError, MemoryError):
            self._fail([Diagnostic("these rules are too large to run")])
        except Exception:  # the thread must go on, or nothing could be saved any more
            _LOG.exception("A fault of meteor-morph itself has stopped the work:")
            message = "a fault of meteor-morph itself has stopped the work"
            self._fail([Diagnostic(message, hint="the server's terminal has the details")])
        yield ""

    def _fail(self, findings: Iterable[Diagnostic]) -> None:
        self.findings = list(findings)
        self.is_stale = True

    def _read(self, path: Path, words: Words, edited: dict[Path, str]) -> Draft:
        rules = {own: text for own, text in edited.items() if own not in words.paths}
        draft = Draft(path, self.lexicons, rules, {}, self.draft.latest)
        files = draft.files
        with self.lock:
            if path == self.path:
                self.draft = draft
                kept = self.rule_files if draft.description.problems else []
                self.rule_files = list(dict.fromkeys([*files, *kept]))
                self.files.watch(self.rule_files)
            self.files.refuse_conflicts()
        words.exact = draft.description.alphabet.exact
        words.update(edited)
        return draft

    def _running_and_checking(self, draft: Draft, words: Words) -> Iterator[str]:
        """A short run comes before the findings. A long one does not keep them waiting."""
        due = monotonic() + _CHECK_AFTER
        findings: list[Diagnostic] | None = None
        for task in self._running(draft, words):
            yield task
            if findings is None and monotonic() > due:
                self.findings = findings = self._findings(draft, words)
        assert self.ledger
        yield "checking"
        own = self._findings(draft, words) if findings is None else findings
        self.findings = [*own, *self.ledger.run.errors.values()]

    def _findings(self, draft: Draft, words: Words) -> list[Diagnostic]:
        own = findings_of(draft.analyzer, draft.lexicon_files, draft.description.warnings)
        return [*own, *words.warnings]

    def _explaining(self, draft: Draft, words: Words) -> Iterator[str]:
        assert self.ledger
        ledger = self.ledger
        run = ledger.run
        self.regressions = words.regressions(run)
        moved = ledger.moved()
        yield "blaming"
        for _ in ledger.blaming(moved):
            self.progress = ledger.progress
            yield "blaming"
        if variant := self.variant:
            yield "comparing"
            for _ in variant.comparing(run, draft.path, draft.texts):
                self.progress = variant.progress
                yield "comparing"
            with self.lock:
                self.files.watch(variant.files)
        for _ in run.indexing():
            self.progress = len(run.reach.texts), len(run.words)
            yield "indexing"
        for _ in self.usage.counting(run):
            self.progress = len(self.usage.counted), len(run.words)
            yield "counting"

    def _running(self, draft: Draft, words: Words) -> Iterator[str]:
        disk_changes = self._disk_changes
        analyzer = draft.analyzer
        self.is_stale = False
        self.findings = [finding for finding in self.findings if finding.severity == "warning"]
        if draft.texts:
            yield from self._running_saved_rules(draft, words, disk_changes)
        run = Run(analyzer, words.words, words.rows, self._last)
        before = self.ledger
        self.usage.follow(run)
        self.runs += 1
        self.ledger = Ledger(run, self._saved, words.recorded, self._origins)
        try:
            self._last = yield from self._whole(run)
        except MorphError:
            self.ledger = before
            raise
        self.good = draft
        if not draft.texts or self._saved is None:
            self._take_as_saved(run, words, disk_changes)
            self.ledger = Ledger(run, run, words.recorded, self._origins)

    def _running_saved_rules(self, draft: Draft, words: Words, disk_changes: int) -> Iterator[str]:
        """What the edits are held against."""
        saved = self._saved
        if self._saved_at != disk_changes:
            with suppress(MorphError):
                analyzer = Draft(draft.path, self.lexicons, {}, {}, draft.latest).analyzer
                run = yield from self._whole(Run(analyzer, words.words, words.rows, self._last))
                self._take_as_saved(run, words, disk_changes)
                return
        if saved and saved.rows is not words.rows:
            with suppress(MorphError):
                run = Run(saved.analyzer, words.words, words.rows, saved)
                self._saved = yield from self._whole(run)

    def _take_as_saved(self, run: Run, words: Words, disk_changes: int) -> None:
        if self._saved:
            ledger = Ledger(self._saved, self._saved, words.recorded, self._origins)
            self._origins = ledger.origins_after(run)
        self._saved = run
        self._saved_at = disk_changes

    def _whole(self, run: Run) -> Generator[str, None, Run]:
        """The first pause comes once there are results."""
        for _ in run.steps():
            if len(run.errors) >= _MOST_ERRORS and 2 * len(run.errors) > run.done:
                raise MorphError(next(iter(run.errors.values())))
            self.progress = run.done, len(run.due)
            yield "running"
        return run

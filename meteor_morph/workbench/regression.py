"""``test``: a vocabulary's rows, its snapshot, and the coverage of the rules.

If the snapshot has *stopped* with no analysis, and the rules now give ``stop+(D)``, that is a
``Difference`` of the kind "gained".
"""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping, Sequence
from contextlib import nullcontext
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Literal, NamedTuple, get_args

from ..analyzer import Analyzer
from ..base.bundled import locate, short_name
from ..base.errors import Diagnostic, Position, Source, error, suggest
from ..base.files import PathLike
from ..base.processes.parallel import Progress
from ..base.saving.locks import locked
from ..formats import snapshot
from ..formats.vocabulary import Vocabulary, read_vocabulary
from ..loading import as_analyzer
from .blame.edits import Cause
from .blame.experiments import inquiries_since
from .blame.trials import Measure
from .coverage import Coverage, measure
from .editing import save_texts, saved_text
from .runs.expectations import Status, Verdict, explained, verdict_of
from .runs.run import Run, rows_by_word


class Difference(NamedTuple):
    """A word whose output is not what the snapshot holds."""

    word: str
    kind: Literal["gained", "lost", "changed", "new", "removed"]
    """New or removed, if only the vocabulary or the snapshot has it."""
    before: tuple[str, ...]
    after: tuple[str, ...]

    def to_json(self) -> dict[str, Any]:
        return self._asdict() | {"before": list(self.before), "after": list(self.after)}


def kind_of_change(
    before: Sequence[object], after: Sequence[object]
) -> Literal["gained", "lost", "changed"]:
    if before and after:
        return "changed"
    return "gained" if after else "lost"


@dataclass
class Regression:
    """The outcome of one vocabulary under one rule set."""

    vocabulary: str
    ruleset: str
    words: list[str]
    analysed: int = 0
    verdicts: list[Verdict] = field(default_factory=list)
    snapshot: Path | None = None
    """The snapshot that was compared or written, if any."""
    differences: list[Difference] = field(default_factory=list)
    accepted: list[Difference] = field(default_factory=list)
    """The differences that this run wrote to the snapshot."""
    errors: list[Diagnostic] = field(default_factory=list)
    coverage: Coverage | None = None
    causes: dict[str, Cause] = field(default_factory=dict)
    """For each difference that has come since an earlier run with the same ``memory``."""

    def with_status(self, status: Status) -> list[Verdict]:
        return [verdict for verdict in self.verdicts if verdict.status == status]

    @property
    def passed_by_guess(self) -> list[Verdict]:
        """They are among those that have passed. A known failure is counted as that alone."""
        return [verdict for verdict in self.with_status("passed") if verdict.by_guess]

    @property
    def ok(self) -> bool:
        return not (self.with_status("failed") or self.differences or self.errors)

    def summary_to_json(self) -> dict[str, Any]:
        statuses = get_args(Status)
        return {
            "type": "summary",
            "vocabulary": self.vocabulary,
            "ruleset": self.ruleset,
            "words": len(self.words),
            "analysed": self.analysed,
            **{status.replace("-", "_"): len(self.with_status(status)) for status in statuses},
            "passed_by_guess": len(self.passed_by_guess),
            "differences": len(self.differences),
            "accepted": len(self.accepted),
            "snapshot": str(self.snapshot) if self.snapshot else None,
            "ok": self.ok,
        }

    def to_json(self) -> list[dict[str, Any]]:
        """One object for each row, difference, error and rule, then the summary."""
        return [
            *({"type": "row", **verdict.to_json()} for verdict in self.verdicts),
            *map(self._difference_to_json, self.differences),
            *({"type": "error", **diagnostic.to_json()} for diagnostic in self.errors),
            *(self.coverage.to_json() if self.coverage else ()),
            self.summary_to_json(),
        ]

    def _difference_to_json(self, difference: Difference) -> dict[str, Any]:
        found = {"type": "difference", **difference.to_json()}
        if cause := self.causes.get(difference.word):
            found |= {"cause": str(cause), "edits": [edit.to_json() for edit in cause.edits]}
        return found


class _RememberedRun(Run):
    """What ``memory`` holds for a vocabulary. A snapshot has no rules to make experiments with."""

    origins: Mapping[str, tuple[Analyzer, tuple[str, ...]]]
    """For a word that has left its snapshot, the last rules that gave those analyses."""


def run_tests(
    ruleset: Analyzer | PathLike,
    vocabulary: PathLike,
    *,
    update: bool = False,
    accept: Collection[str] = (),
    coverage: bool = False,
    encoding: str | None = None,
    jobs: int | None = 1,
    progress: Progress | None = None,
    memory: dict[Path, Any] | None = None,
) -> Regression:
    """Judge a vocabulary's rows, and compare all its words with the snapshot if there is one.

    ``update`` records the whole output in the snapshot; ``accept`` records only those words.
    Given the same dictionary as ``memory`` each time, it runs only what an edit can touch, and
    names the edits that have moved a word from its snapshot.
    """
    analyzer = as_analyzer(ruleset)
    path = locate("vocabulary", vocabulary)
    alphabet = analyzer.ruleset.alphabet
    listed = read_vocabulary(path, encoding, alphabet.exact)
    name, words, expectations = listed
    if not words:
        raise error("this vocabulary has no words", Position(Source(name)))
    before: _RememberedRun | None = memory.get(path) if memory else None
    run = _RememberedRun(analyzer, words, rows_by_word(expectations), before)
    run.finish(jobs, progress)
    result = tallied(listed, run)
    for place, verdict in enumerate(result.verdicts):
        result.verdicts[place] = explained(analyzer, verdict)
        if progress:
            progress(place + 1, len(expectations))
    target = snapshot.path_for(vocabulary, analyzer.name)
    if update or accept or target.exists():
        result.snapshot = target
        chosen = set(map(alphabet.normalized, accept))
        with locked(target) if update or accept else nullcontext():
            _against_snapshot(result, target, run, update, chosen)
    elif not (expectations or coverage):
        message = "nothing was checked: no row says what it expects, and there is no snapshot"
        hint = "give words their decompositions, or record a snapshot with --update"
        result.errors.append(Diagnostic(message, Position(Source(name)), hint, "nothing-checked"))
    if memory is not None:
        run.origins = _origins(result.differences, before) if before else {}
        memory[path] = run
        origins = {word: origin for word, (origin, _) in run.origins.items()}
        for inquiry in inquiries_since(origins, analyzer, Measure({}), jobs):
            causes = inquiry.finish(progress)
            result.causes |= {word: cause for word, cause in causes.items() if str(cause)}
    if coverage:
        result.coverage = measure(analyzer, words, jobs, progress)
    return result


def _origins(
    differences: list[Difference], last: _RememberedRun
) -> dict[str, tuple[Analyzer, tuple[str, ...]]]:
    origins = {}
    for word, kind, recorded, _ in differences:
        record = last.record(word)
        if kind in ("new", "removed") or not record:
            continue
        if snapshot.analyses_in(record) == recorded:
            origins[word] = last.analyzer, recorded
        elif word in last.origins and last.origins[word][1] == recorded:
            origins[word] = last.origins[word]
    return origins


def tallied(vocabulary: Vocabulary, run: Run) -> Regression:
    """The verdicts of a finished run, not yet explained, and not yet held against a snapshot."""
    name, words, expectations = vocabulary
    result = Regression(name, run.analyzer.name, words)
    result.analysed = sum(bool(run.outcomes[word].stems) for word in words)
    result.errors = [run.errors[word] for word in words if word in run.errors]
    result.verdicts = [verdict_of(row, run.fate(row)) for row in expectations]
    return result


def differences(words: Sequence[str], run: Run, old: Mapping[str, str]) -> list[Difference]:
    """A word that met a limit has no record, and keeps what the snapshot holds for it."""
    records = {word: record for word in words if (record := run.record(word))}
    differing = [word for word, record in records.items() if old.get(word) != record]
    return [
        _difference(word, old.get(word), records.get(word))
        for word in sorted([*differing, *(old.keys() - set(words))])
    ]


def _against_snapshot(
    result: Regression, path: Path, run: Run, update: bool, chosen: set[str]
) -> None:
    old = snapshot.read(path, run.analyzer.ruleset.alphabet.exact)
    words = set(result.words)
    for word in sorted(chosen - words - old.keys()):
        raise error(f"{word} is not in {result.vocabulary}", hint=suggest(word, words))
    for difference in differences(result.words, run, old):
        if difference.word in chosen if chosen else update:
            result.accepted.append(difference)
        else:
            result.differences.append(difference)
    if result.accepted:
        save_snapshots({path: with_accepted(old, result.accepted, run)})


def with_accepted(
    old: Mapping[str, str], accepted: Iterable[Difference], run: Run
) -> dict[str, str]:
    """A word that was removed gets an empty record, which is no line."""
    records = dict(old)
    for word, kind, _, _ in accepted:
        records[word] = "" if kind == "removed" else run.outcomes[word].record
    return records


def _difference(word: str, old_record: str | None, new_record: str | None) -> Difference:
    before = snapshot.analyses_in(old_record or "")
    after = snapshot.analyses_in(new_record or "")
    if old_record is None:
        return Difference(word, "new", before, after)
    if new_record is None:
        return Difference(word, "removed", before, after)
    return Difference(word, kind_of_change(before, after), before, after)


def save_snapshots(snapshots: Mapping[Path, Mapping[str, str]]) -> None:
    """Each with the record of every word. The caller has held their locks since it read them."""
    texts = {path: snapshot.render(records) for path, records in snapshots.items()}

    def load(_: object) -> None:
        for path, text in texts.items():
            snapshot.parse(Source(short_name(path), text))

    save_texts(texts, {path: saved_text(path) for path in texts}, load)

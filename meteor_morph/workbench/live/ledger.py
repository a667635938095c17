"""How each word stands against the snapshot or the saved rules, and which edit moved it.

*hoped* passed as the rules were saved, and fails as they are typed, so it is "broken". It stays so
after a save, since the rules under which it last passed are kept as its *origin*.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from typing import Literal, NamedTuple, get_args

from ...analyzer import Analyzer
from ...formats.vocabulary import Expectation
from ..blame.edits import Cause
from ..blame.experiments import inquiries_since
from ..blame.trials import Measure
from ..runs.expectations import Fate
from ..runs.run import Outcome, Run, are_same_rows, movement, run_word
from .snapshots import Recorded

Status = Literal[
    "broken",
    "fixed",
    "changed",
    "new",
    "removed",
    "error",
    "failing",
    "known failure",
    "guessed",
    "no analysis",
    "passed",
    "analysed",
]
STATUSES: tuple[Status, ...] = get_args(Status)
MOVED = ("broken", "fixed", "changed", "new", "removed")


class Origin(NamedTuple):
    """How a word stood before the save that spoilt it."""

    analyzer: Analyzer
    rows: Sequence[Expectation]
    outcome: Outcome


_UNKNOWN = Cause((), "finding the edit…")
_EARLIER = Cause((), "since the snapshot")
_UNNAMED = Cause((), "since the rules were saved")
_OF_STATUS = {
    "new": Cause((), "not in the snapshot"),
    "removed": Cause((), "only in the snapshot"),
}


class Ledger:
    def __init__(
        self,
        run: Run,
        saved: Run | None,
        recorded: Recorded,
        origins: Mapping[str, Origin] | None = None,
    ) -> None:
        self.run = run
        self.saved = saved or run
        """The run of the rules as they are on disk."""
        self.recorded = recorded
        self.origins = dict(origins or {})
        self.causes: dict[str, Cause] = {}
        self.progress = 0, 0
        """Of finding them."""

    # ---- One word -------------------------------------------------------------------------------

    def before(self, word: str) -> str | None:
        record = self.run.record(word) or ""
        return self.recorded.against(word, record) or self.saved.record(word)

    def status(self, word: str) -> Status | Literal[""]:
        """Empty for a word that has not been run yet. A row that fails outweighs all else."""
        outcome = self.run.outcomes.get(word) if word in self.run.words else None
        if outcome is None:
            return "removed" if word in self.recorded.removed else ""
        if outcome.error:
            return "error"
        if _fails(self.run, word):
            return "broken" if self._passed_under(word) else "failing"
        if self._is_fixed(word):
            return "fixed"
        if self._has_changed(word):
            return "changed"
        if word in self.recorded.new or word in self.recorded.removed:
            return "new" if word in self.recorded.new else "removed"
        if self.run.failing_rows(word):
            return "known failure"
        if Fate.PASSES_BY_GUESS in outcome.fates:
            return "guessed"
        if word in self.run.rows:
            return "passed"
        return "analysed" if outcome.stems else "no analysis"

    def has_moved(self, word: str) -> bool:
        status = self.status(word)
        if status != "failing":
            return status in MOVED
        return self._has_changed(word) or word in self.recorded.new or word in self.recorded.removed

    def can_be_accepted(self, word: str) -> bool:
        """Would that change a snapshot?"""
        recorded = self.recorded
        if word in recorded.removed:
            return True
        record = self.run.record(word) if word in self.run.words else None
        if not record:
            return False
        is_lacking = word in recorded.unrecorded or word in recorded.new
        return is_lacking or recorded.against(word, record) != record

    def is_outdated(self, word: str) -> bool:
        """Is its outcome still that of the rules before the last edit?"""
        return not self.run.is_done and self._turns.get(word, -1) >= self.run.done

    @cached_property
    def _turns(self) -> dict[str, int]:
        return {word: turn for turn, word in enumerate(self.run.due)}

    def _has_changed(self, word: str) -> bool:
        return self.before(word) not in (None, "", self.run.record(word))

    def _is_fixed(self, word: str) -> bool:
        """Since the rules were saved, unless the new output has been accepted."""
        old = self.saved.outcomes.get(word)
        new = self.run.outcomes[word]
        if old is None or old.record != new.record == self.recorded.records.get(word):
            return False
        return movement(old, new) == "fixed"

    def _passed_under(self, word: str) -> Analyzer | None:
        """The latest rules under which a row passed that fails now."""
        now = self.run.outcomes[word]
        saved = self.saved.outcomes.get(word)
        if saved and movement(saved, now) == "broken":
            return self.saved.analyzer
        origin = self.origins.get(word)
        rows = self.run.rows.get(word, ())
        if origin and not are_same_rows(origin.rows, rows):
            origin = Origin(origin.analyzer, rows, run_word(origin.analyzer, word, rows))
            self.origins[word] = origin
        return origin.analyzer if origin and movement(origin.outcome, now) == "broken" else None

    # ---- All words ------------------------------------------------------------------------------

    def by_status(self) -> dict[str, list[str]]:
        return self._final if self.run.is_done else self._sorted()

    @cached_property
    def _final(self) -> dict[str, list[str]]:
        return self._sorted()

    def _sorted(self) -> dict[str, list[str]]:
        """Most words have no row and have not changed, and take the short way."""
        found: dict[str, list[str]] = {status: [] for status in (*STATUSES, "")}
        outcomes = self.run.outcomes
        saved = self.saved.outcomes
        recorded = self.recorded
        special = {*recorded.new, *recorded.removed, *recorded.disputed, *self.run.rows}
        for word in self.run.words:
            outcome = outcomes.get(word)
            if outcome is None or outcome.error or word in special:
                is_plain = False
            elif word in recorded.records:
                is_plain = outcome.record == recorded.records[word]
            else:
                is_plain = outcome is saved.get(word)
            if outcome and is_plain:
                found["analysed" if outcome.stems else "no analysis"].append(word)
            else:
                found[self.status(word)].append(word)
        found["removed"] += (word for word in recorded.removed if word not in self.run.words)
        return found

    def moved(self) -> list[str]:
        found = self.by_status()
        failing = filter(self.has_moved, found["failing"])
        return [*(word for status in MOVED for word in found[status]), *failing]

    def origins_after(self, new: Run) -> dict[str, Origin]:
        """Once the saved rules have become those of ``new``."""
        old = self.saved
        origins = dict(self.origins)
        for word in new.words if new.analyzer is not old.analyzer else ():
            before = old.outcomes.get(word)
            if before is None or before == new.outcomes[word]:
                continue
            is_spoilt_now = self._is_sound(old, word) or movement(before, new.outcomes[word])
            if self._is_sound(new, word):
                origins.pop(word, None)
            elif is_spoilt_now or word not in origins:
                origins[word] = Origin(old.analyzer, old.rows.get(word, ()), before)
        return origins

    def _is_sound(self, run: Run, word: str) -> bool:
        record = run.outcomes[word].record
        return not _fails(run, word) and self.recorded.against(word, record) in (None, record)

    # ---- Blame ----------------------------------------------------------------------------------

    def cause(self, word: str) -> Cause:
        return self.causes.get(word, _UNKNOWN)

    def blaming(self, words: list[str]) -> Iterator[None]:
        origins = {}
        for word in words:
            if earlier := self._moved_from(word):
                origins[word] = earlier
            else:
                self.causes[word] = self._without_a_rule(word)
        for inquiry in inquiries_since(origins, self.run.analyzer, Measure(self.run.rows)):
            for _ in inquiry.steps():
                self.progress = inquiry.progress
                yield
            unnamed = _UNNAMED if inquiry.hybrids.base is self.saved.analyzer else _EARLIER
            self.causes |= {
                word: own if str(own) else unnamed for word, own in inquiry.causes.items()
            }

    def _moved_from(self, word: str) -> Analyzer | None:
        status = self.status(word)
        if status == "broken":
            return self._passed_under(word)
        if status in _OF_STATUS:
            return None
        if self.saved.outcomes.get(word) not in (None, self.run.outcomes[word]):
            return self.saved.analyzer
        origin = self.origins.get(word)
        return origin.analyzer if origin and self._has_changed(word) else None

    def _without_a_rule(self, word: str) -> Cause:
        if self.status(word) == "removed" or not self._has_changed(word):
            return _OF_STATUS["new" if word in self.recorded.new else "removed"]
        return _EARLIER


def _fails(run: Run, word: str) -> bool:
    return any("known-failure" not in row.marks for row in run.failing_rows(word))

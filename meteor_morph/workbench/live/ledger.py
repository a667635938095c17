"""How each word stands against the snapshot or the saved rules, and which rule moved it.

*hoped* passed as the rules are saved, and fails as they are typed, so it is "broken".
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import Literal, NamedTuple, get_args

from ...model.rules import Rule
from ..blame import Blame
from ..runs.run import Movement, Run, movement

MOVED = ("broken", "fixed", "changed")
Status = Literal[
    "broken",
    "fixed",
    "changed",
    "error",
    "failing",
    "known failure",
    "no analysis",
    "passed",
    "analysed",
]
STATUSES: tuple[Status, ...] = get_args(Status)


class Cause(NamedTuple):
    text: str
    rule: Rule | None = None


_UNKNOWN = Cause("finding the rule…")
_EARLIER = Cause("since the snapshot")


class Ledger:
    def __init__(self, run: Run, saved: Run | None, recorded: Mapping[str, str]) -> None:
        self.run = run
        self.saved = saved
        """The run of the rules as they are on disk."""
        self.recorded = recorded
        """The snapshot."""
        self.causes: dict[str, Cause] = {}

    def before(self, word: str) -> str | None:
        return self.recorded.get(word) or self._saved_record(word)

    def _saved_record(self, word: str) -> str | None:
        return self.saved.record(word) if self.saved else None

    def status(self, word: str) -> Status | Literal[""]:
        """Empty for a word that has not been run yet."""
        outcome = self.run.outcomes.get(word)
        if outcome is None:
            return ""
        if outcome.error:
            return "error"
        if moved := self._movement(word):
            return moved
        if self.before(word) not in (None, "", outcome.record):
            return "changed"
        if failing := self.run.failing_rows(word):
            are_known = all("known-failure" in row.marks for row in failing)
            return "known failure" if are_known else "failing"
        if word in self.run.rows:
            return "passed"
        return "analysed" if outcome.stems else "no analysis"

    def _movement(self, word: str) -> Movement:
        """Since the rules were saved, unless the new output has been accepted."""
        if self.saved is None or word not in self.saved.outcomes:
            return ""
        old = self.saved.outcomes[word]
        new = self.run.outcomes[word]
        is_accepted = old.record != new.record == self.recorded.get(word)
        return "" if is_accepted else movement(old, new)

    def by_status(self) -> dict[str, list[str]]:
        return self._final if self.run.is_done else self._sorted()

    @cached_property
    def _final(self) -> dict[str, list[str]]:
        return self._sorted()

    def _sorted(self) -> dict[str, list[str]]:
        """Most words have no row and have not changed, and take the short way."""
        found: dict[str, list[str]] = {status: [] for status in (*STATUSES, "")}
        outcomes = self.run.outcomes
        saved = (self.saved or self.run).outcomes
        for word in self.run.words:
            outcome = outcomes.get(word)
            if outcome is None or outcome.error or outcome.passed:
                is_plain = False
            elif self.recorded:
                is_plain = outcome.record == self.recorded.get(word)
            else:
                is_plain = outcome is saved.get(word)
            if outcome and is_plain:
                found["analysed" if outcome.stems else "no analysis"].append(word)
            else:
                found[self.status(word)].append(word)
        return found

    def moved(self) -> list[str]:
        found = self.by_status()
        return [word for status in MOVED for word in found[status]]

    def cause(self, word: str) -> Cause:
        return self.causes.get(word, _UNKNOWN)

    def blaming(self, words: list[str]) -> Iterator[None]:
        """One changed rule is to blame for every word. Otherwise two traces say which."""
        run = self.run
        saved = self.saved
        if not words or saved is None or saved.analyzer is run.analyzer:
            self.causes |= dict.fromkeys(words, _EARLIER)
            return
        blame = Blame(saved.analyzer, run.analyzer)
        by_place = {rule.pos.place: rule for rule in reversed(blame.named.values())}
        is_one_rule = len(by_place) == 1 and saved.analyzer.lexicon is run.analyzer.lexicon
        for word in words:
            if word in self.recorded and saved.outcomes.get(word) == run.outcomes[word]:
                self.causes[word] = _EARLIER
            elif is_one_rule:
                self.causes[word] = _cause(list(by_place.values()))
            else:
                places, other = blame.causes(word)
                self.causes[word] = _cause([blame.rules[place] for place in places], other)
                yield


def _cause(rules: list[Rule], otherwise: str = "") -> Cause:
    titles = dict.fromkeys(map(_title, rules))
    return Cause(" and ".join(titles), rules[0]) if rules else Cause(otherwise)


def _title(rule: Rule) -> str:
    """The copies that a ``$FOR`` makes are one rule, but Hunspell's rows are not."""
    is_row = rule.copy.startswith(("SFX ", "PFX "))
    return rule.copy if is_row else rule.title.removesuffix(f" [{rule.copy}]")


class Usage:
    """The words that each rule serves. Rules are known by what they say, so this outlasts edits."""

    def __init__(self) -> None:
        self._served: dict[object, set[str]] = {}
        self._of_word: dict[str, list[set[str]]] = {}

    def forget(self, words: list[str]) -> None:
        for word in words:
            for served in self._of_word.pop(word, ()):
                served.discard(word)

    def counting(self, run: Run) -> Iterator[None]:
        self.forget([word for word in self._of_word if word not in run.words])
        rules = run.analyzer.ruleset.rules
        served_by = {rule: self._served.setdefault(rule.meaning, set()) for rule in rules}
        self._served = {rule.meaning: served for rule, served in served_by.items()}
        for word in run.words:
            if word in self._of_word:
                continue
            paths = (
                run.analyzer.trace(word, reasons=False).paths if run.outcomes[word].stems else ()
            )
            self._of_word[word] = [served_by[rule] for path in paths for rule in path]
            for served in self._of_word[word]:
                served.add(word)
            yield

    def words(self, rule: Rule) -> set[str]:
        return self._served.get(rule.meaning, set())

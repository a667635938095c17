"""How each word stands against the snapshot or the saved rules, and which rule moved it."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import NamedTuple

from ...formats import snapshot
from ...model.rules import Rule
from ..blame import Blame
from .run import Run

MOVED = ("broken", "fixed", "changed")
STATUSES = (*MOVED, "error", "failing", "known failure", "no analysis", "passed", "analysed")


class Cause(NamedTuple):
    text: str
    rule: Rule | None = None


_UNKNOWN, _EARLIER = Cause("finding the rule…"), Cause("since the snapshot")


class Ledger:
    def __init__(self, run: Run, saved: Run | None, recorded: Mapping[str, str]) -> None:
        self.run, self.saved, self.recorded = run, saved, recorded
        self.causes: dict[str, Cause] = {}

    def before(self, word: str) -> str | None:
        return self.recorded.get(word) or (self.saved.records.get(word) if self.saved else None)

    def status(self, word: str) -> str:
        """Empty for a word that has not been run yet."""
        run, saved = self.run, self.saved
        if (record := run.records.get(word)) is None:
            return ""
        if not record:
            return "error"
        failed, before = run.failing.get(word), self.before(word)
        if before and before != record:
            if saved and word in run.rows and word in saved.rows:
                old = saved.failing.get(word) or ()
                if sum(old) != sum(failed or ()):
                    return "broken" if sum(old) < sum(failed or ()) else "fixed"
            return "changed"
        if failed:
            rows = (
                row for row, fails in zip(run.rows.get(word, ()), failed, strict=False) if fails
            )
            return (
                "known failure" if all("known-failure" in row.marks for row in rows) else "failing"
            )
        if word in run.rows:
            was_failing = saved and word in saved.failing and word not in self.recorded
            return "fixed" if was_failing else "passed"
        return "no analysis" if snapshot.is_empty(record) else "analysed"

    def by_status(self) -> dict[str, list[str]]:
        return self._final if self.run.is_done else self._sorted()

    @cached_property
    def _final(self) -> dict[str, list[str]]:
        return self._sorted()

    def _sorted(self) -> dict[str, list[str]]:
        found: dict[str, list[str]] = {status: [] for status in (*STATUSES, "")}
        run = self.run
        base = self.recorded or (self.saved or run).records
        now = map(run.records.get, run.words)
        analysed, unknown = found["analysed"].append, found["no analysis"].append
        for word, record, old in zip(run.words, now, map(base.get, run.words), strict=True):
            if not record or record != old or word in run.rows:
                found[self.status(word)].append(word)
            elif record[-2] != "-" or not snapshot.is_empty(record):
                analysed(word)
            else:
                unknown(word)
        return found

    def cause(self, word: str) -> Cause:
        return self.causes.get(word, _UNKNOWN)

    def blaming(self, words: list[str]) -> Iterator[None]:
        """One changed rule is to blame for every word. Otherwise two traces say which."""
        run, saved = self.run, self.saved
        if not words or saved is None or saved.analyzer is run.analyzer:
            self.causes |= dict.fromkeys(words, _EARLIER)
            return
        blame = Blame(saved.analyzer, run.analyzer)
        named = [*{rule.pos[:3]: rule for rule in reversed(blame.named.values())}.values()]
        is_plain = len(named) == 1 and saved.analyzer.lexicon is run.analyzer.lexicon
        for word in words:
            if word in self.recorded and saved.records.get(word) == run.records[word]:
                self.causes[word] = _EARLIER
                continue
            places, other = ([], "") if is_plain else blame.causes(word)
            rules = named if is_plain else [blame.rules[at] for at in places]
            titles = dict.fromkeys(map(_title, rules))
            self.causes[word] = Cause(" and ".join(titles) or other, next(iter(rules), None))
            if not is_plain:
                yield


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
        sets = {r: self._served.setdefault(r.meaning, set()) for r in run.analyzer.ruleset.rules}
        self._served = {rule.meaning: served for rule, served in sets.items()}
        for word in (word for word in run.words if word not in self._of_word):
            has_any = run.records[word] and not snapshot.is_empty(run.records[word])
            paths = run.analyzer.trace(word, reasons=False).paths if has_any else ()
            self._of_word[word] = [sets[rule] for path in paths for rule in path]
            for served in self._of_word[word]:
                served.add(word)
            yield

    def words(self, rule: Rule) -> set[str]:
        return self._served.get(rule.meaning, set())

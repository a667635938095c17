"""The table of words: groups under headings, of which the page asks for the lines that it shows."""

from __future__ import annotations

from functools import cached_property, lru_cache
from typing import Any, NamedTuple

from ..formats import snapshot
from ..model.rules import Rule
from ..workbench.live.ledger import MOVED, STATUSES, Cause, Ledger
from ..workbench.runs.run import Run

DIFFERS = "differs"


def place(rule: Rule | None) -> dict[str, Any] | None:
    return {"file": rule.pos.source.name, "line": rule.pos.line} if rule else None


class WordGroup(NamedTuple):
    cause: Cause
    have_moved: bool
    words: list[str]

    def heading(self) -> dict[str, Any]:
        return {
            "group": self.cause.text,
            "rule": place(self.cause.rule),
            "moved": self.have_moved,
            "size": len(self.words),
        }


class WordTable:
    """For as long as no verdict changes."""

    def __init__(self, ledger: Ledger, other: Run | None) -> None:
        self.ledger = ledger
        self.other = other
        self.groups = lru_cache(4)(self._groups)

    @cached_property
    def found(self) -> dict[str, list[str]]:
        found = dict(self.ledger.by_status())
        if other := self.other:
            run = self.ledger.run
            found[DIFFERS] = [
                word for word in run.words if other.record(word) not in (None, run.record(word))
            ]
        return found

    def _groups(self, status: str, text: str, only: frozenset[str] | None) -> list[WordGroup]:
        """The words that have moved stand first, by the rule to blame."""

        def kept(wanted: str) -> list[str]:
            words = self.found.get(wanted, [])
            if only is not None:
                words = [word for word in words if word in only]
            if text:
                words = [word for word in words if text in word.lower()]
                words.sort(key=lambda word: word.lower() != text)
            return words

        if status == DIFFERS:
            return [WordGroup(Cause("differs from the variant"), False, kept(DIFFERS))]
        moved: dict[str, WordGroup] = {}
        unmoved = []
        for shown in STATUSES:
            words = kept(shown) if status in ("", shown) else []
            if shown in MOVED:
                for word in words:
                    cause = self.ledger.cause(word)
                    moved.setdefault(cause.text, WordGroup(cause, True, [])).words.append(word)
            elif words:
                unmoved.append(WordGroup(Cause(shown), False, words))
        return [*moved.values(), *unmoved]

    def lines(self, groups: list[WordGroup], start: int, count: int) -> dict[str, Any]:
        """So many lines from ``start`` on. A heading is a line too."""
        end = start + count
        lines = []
        total = 0
        for group in groups:
            if start <= total < end:
                lines.append(group.heading())
            total += 1
            lines += map(self.line, group.words[max(0, start - total) : max(0, end - total)])
            total += len(group.words)
        return {"total": total, "lines": lines}

    def line(self, word: str) -> dict[str, Any]:
        ledger = self.ledger
        status = ledger.status(word)
        return {
            "word": word,
            "status": status,
            "now": _shown(ledger.run.record(word)),
            "before": _shown(ledger.before(word)) if status in MOVED else None,
            "expected": list(map(str, ledger.run.failing_rows(word))),
            "other": _shown(self.other.record(word)) if self.other else None,
        }


def _shown(record: str | None) -> list[list[str]] | None:
    """The decomposition and the categorization of each analysis."""
    if record is None:
        return None
    lines = [] if snapshot.is_empty(record) else record.splitlines()
    return [line.split("\t")[1:3] for line in lines]

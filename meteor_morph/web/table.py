"""The table of words: groups under headings, of which the page asks for the lines that it shows."""

from __future__ import annotations

from functools import cached_property, lru_cache
from typing import Any

from ..formats import snapshot
from ..model.rules import Rule
from ..workbench.live.ledger import MOVED, STATUSES, Cause, Ledger
from ..workbench.live.run import Run

DIFFERS = "differs"


def place(rule: Rule | None) -> dict[str, Any] | None:
    return {"file": rule.pos.source.name, "line": rule.pos.line} if rule else None


class WordTable:
    """For as long as no verdict changes."""

    def __init__(self, ledger: Ledger, other: Run | None) -> None:
        self.ledger, self.other = ledger, other
        self.groups = lru_cache(4)(self._groups)

    @cached_property
    def found(self) -> dict[str, list[str]]:
        found, own = {**self.ledger.by_status()}, self.ledger.run.records
        if other := self.other:
            theirs = other.records.get
            found[DIFFERS] = [
                w for w in self.ledger.run.words if theirs(w, own.get(w)) != own.get(w)
            ]
        return found

    def _groups(
        self, status: str, text: str, only: frozenset[str] | None
    ) -> list[tuple[Cause, bool, list[str]]]:
        """Each with whether its words have moved. Those stand first, by the rule to blame."""

        def kept(words: list[str]) -> list[str]:
            words = words if only is None else [word for word in words if word in only]
            words = [word for word in words if text in word.lower()] if text else words
            return sorted(words, key=lambda word: word.lower() != text) if text else words

        if status == DIFFERS:
            return [(Cause("differs from the variant"), False, kept(self.found.get(DIFFERS, [])))]
        chosen = {each: kept(self.found[each]) for each in STATUSES if status in ("", each)}
        moved: dict[str, tuple[Cause, bool, list[str]]] = {}
        for word in (word for each in MOVED for word in chosen.get(each, ())):
            cause = self.ledger.cause(word)
            moved.setdefault(cause.text, (cause, True, []))[2].append(word)
        rest = ((Cause(each), False, words) for each, words in chosen.items() if each not in MOVED)
        return [*moved.values(), *(group for group in rest if group[2])]

    def lines(
        self, groups: list[tuple[Cause, bool, list[str]]], start: int, count: int
    ) -> dict[str, Any]:
        lines, at = list[dict[str, Any]](), 0
        for cause, moved, words in groups:
            if start <= at < start + count:
                lines.append(
                    {
                        "group": cause.text,
                        "rule": place(cause.rule),
                        "moved": moved,
                        "size": len(words),
                    }
                )
            lines += map(self.line, words[max(0, start - at - 1) : max(0, start + count - at - 1)])
            at += 1 + len(words)
        return {"total": at, "lines": lines}

    def line(self, word: str) -> dict[str, Any]:
        ledger, run, other = self.ledger, self.ledger.run, self.other
        rows, status = run.rows.get(word, ()), ledger.status(word)
        failed = [row for row, no in zip(rows, run.failing.get(word, ()), strict=False) if no]
        return {
            "word": word,
            "status": status,
            "now": _shown(run.records.get(word)),
            "before": _shown(ledger.before(word)) if status in MOVED else None,
            "expected": [*map(str, failed)],
            "other": _shown(other.records.get(word)) if other else None,
        }


def _shown(record: str | None) -> list[list[str]] | None:
    """The decomposition and the categorization of each analysis."""
    if record is None:
        return None
    lines = [] if snapshot.is_empty(record) else record.splitlines()
    return [line.split("\t")[1:3] for line in lines]

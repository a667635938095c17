"""The table of words: groups under headings, of which the page asks for the lines that it shows."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

from ..base.errors import LimitError
from ..formats import snapshot
from ..report.comparisons import size_of_group
from ..workbench.blame.edits import Cause
from ..workbench.changes import Change
from ..workbench.compare import Comparison
from ..workbench.live.ledger import MOVED, STATUSES, Ledger
from ..workbench.live.variant import Variant
from ..workbench.runs.run import Run, run_word
from .search import Search

DIFFERS = "differs"
LANGUAGE = "whole language"
Json = dict[str, Any]


class WordGroup(NamedTuple):
    cause: Cause
    have_moved: bool
    words: list[str]
    name: str = ""
    """The title of its cause, with the places if another group has that title too."""

    @property
    def height(self) -> int:
        """That of its heading, which has a line for each edit."""
        return len(self.cause.edits) or 1


class View(NamedTuple):
    """What the table is narrowed to."""

    status: str = ""
    text: str = ""
    served: frozenset[str] | None = None


class WordTable:
    """For as long as no verdict changes."""

    def __init__(
        self, ledger: Ledger, variant: Variant | None, language: Comparison | None
    ) -> None:
        self.ledger = ledger
        self.variant = variant
        self.changes: dict[str, dict[str, Change]] = {DIFFERS: variant.changes if variant else {}}
        self.changes[LANGUAGE] = {own.word: own for own in language.changes} if language else {}
        self.language = language
        self.groups = lru_cache(4)(self._groups)
        self.acceptable = lru_cache(4)(self._acceptable)

    @cached_property
    def found(self) -> dict[str, list[str]]:
        return self.ledger.by_status() | {name: list(own) for name, own in self.changes.items()}

    def _groups(self, view: View) -> list[WordGroup]:
        """The word that was sought stands first, and then the words that have moved, by cause."""
        search = Search(view.text, self.ledger.run)
        groups: dict[tuple[str, bool], WordGroup] = {}
        exact: dict[tuple[str, bool], list[str]] = {}
        for status in [view.status] if view.status else STATUSES:
            words = self.found.get(status, [])
            if view.served is not None:
                words = [word for word in words if word in view.served]
            for group in self._by_cause(status, search.among(words)):
                key = str(group.cause), group.have_moved
                groups.setdefault(key, group._replace(words=[])).words.extend(group.words)
                exact.setdefault(key, []).extend(search.exact_among(group.words))
        for key, words in exact.items():
            if words:
                groups[key].words.sort(key=lambda word: (word != view.text, word not in words))

        def rank(key: tuple[str, bool]) -> tuple[bool, bool, bool]:
            return view.text not in exact[key], not exact[key], not groups[key].have_moved

        titles = Counter(group.cause.title for group in groups.values())
        return [
            group._replace(
                name=group.cause.title if titles[group.cause.title] == 1 else str(group.cause)
            )
            for group in map(groups.__getitem__, sorted(groups, key=rank))
        ]

    def _by_cause(self, status: str, words: list[str]) -> Iterator[WordGroup]:
        ledger = self.ledger
        if status not in (*MOVED, "failing", *self.changes):
            yield from [WordGroup(Cause((), status), False, words)] if words else []
            return
        for word in words:
            if status in self.changes:
                change = self.changes[status][word]
                yield WordGroup(Cause(change.edits, change.cause), False, [word])
            elif status in MOVED or ledger.has_moved(word):
                yield WordGroup(ledger.cause(word), True, [word])
            else:
                yield WordGroup(Cause((), status), False, [word])

    def _acceptable(self, view: View) -> dict[str, list[str]]:
        """By group: the shown words that have moved; if none has, those that have no snapshot."""
        groups = self.groups(view)
        for candidates in ([own for own in groups if own.have_moved], groups):
            found = {
                group.name: list(filter(self.ledger.can_be_accepted, group.words))
                for group in candidates
            }
            if any(found.values()):
                return found
        return {}

    def lines(self, view: View, start: int, count: int) -> Json:
        """So many lines from ``start`` on. Those of the headings count too."""
        end = start + count
        lines = []
        headings = []
        total = 0
        acceptable = self.acceptable(view)
        for group in self.groups(view):
            for at in range(group.height):
                headings.append(total)
                if start <= total < end:
                    lines.append(self._heading(group, at, view))
                total += 1
            lines += map(self.line, group.words[max(0, start - total) : max(0, end - total)])
            total += len(group.words)
        return {
            "total": total,
            "lines": lines,
            "headings": headings,
            "acceptable": sum(map(len, acceptable.values())),
        }

    def place_of(self, word: str, view: View) -> int | None:
        """The line of a word."""
        line = 0
        for group in self.groups(view):
            if word in group.words:
                return line + group.height + group.words.index(word)
            line += group.height + len(group.words)
        return None

    def _heading(self, group: WordGroup, at: int, view: View) -> Json:
        """One of its lines. The first has the size of the group."""
        edit = group.cause.edits[at] if group.cause.edits else None
        heading: Json = {"group": group.name, "edit": edit and edit.to_json()}
        if view.status in self.changes and edit and edit.old:
            heading["other"] = edit.old.text
        if at:
            return heading
        heading["size"] = len(group.words)
        heading["acceptable"] = len(self.acceptable(view).get(group.name, ())) * group.have_moved
        if view == View(LANGUAGE) and self.language:
            heading["total"] = self._in_the_language(group, self.language)
        return heading

    def _in_the_language(self, group: WordGroup, language: Comparison) -> str | None:
        """How many words a cause has, if only the shortest are listed."""
        changes = [self.changes[LANGUAGE][word] for word in group.words]
        (scope,) = language.scopes
        return None if scope.is_all_listed else size_of_group(scope, changes)

    def line(self, word: str) -> Json:
        ledger = self.ledger
        run = ledger.run
        other = self.variant.run if self.variant else None
        status = ledger.status(word)
        change = self.changes[DIFFERS].get(word) or self.changes[LANGUAGE].get(word)
        return {
            "word": word,
            "status": status or (change.kind if change else ""),
            "now": _shown(run, word),
            "before": _analyses_in(ledger.before(word)) if ledger.has_moved(word) else None,
            "expected": list(map(str, run.failing_rows(word))),
            "other": _shown(other, word) if other else None,
            "acceptable": ledger.can_be_accepted(word),
            "outdated": ledger.is_outdated(word),
        }


def _shown(run: Run, word: str) -> list[list[str]] | None:
    """A row that is judged with a guess shows the guess."""
    record = run.record(word) if word in run.words else run_word(run.analyzer, word).record
    if record and snapshot.is_empty(record) and run.may_guess(word):
        with suppress(LimitError):
            guesses = run.analyzer.analyze(word, guess=True)
            return [[own.morphemes, f"{own.categorization} guess"] for own in guesses]
    return _analyses_in(record)


def _analyses_in(record: str | None) -> list[list[str]] | None:
    """The decomposition and the categorization of each."""
    if record is None:
        return None
    lines = [] if snapshot.is_empty(record) else record.splitlines()
    return [line.split("\t")[1:3] for line in lines]

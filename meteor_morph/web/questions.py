"""What the page asks of the session. Each answer is JSON, and none changes anything."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any

from ..analyzer import Analyzer
from ..base.bundled import bundled, is_bundled, short_name
from ..base.errors import Diagnostic, error
from ..notations.table import RULE_FILES
from ..report.derivation import derivation
from ..report.paradigms import grids
from ..workbench.live.ledger import Ledger
from ..workbench.live.saving import is_editable, needs_copy
from ..workbench.live.session import Session
from ..workbench.runs.expectations import judge
from .table import WordTable

Json = dict[str, Any]
_PATIENCE = 20
"""Seconds for which the page waits to hear of a change."""
_MOST_FINDINGS = 500
_MOST_LINES = 500
_MOST_FORMS = 2000


class Questions:
    def __init__(self, session: Session) -> None:
        self.session = session
        self._table: tuple[object, WordTable] | None = None
        calls = self.state, self.text, self.words, self.word, self.paradigm
        self.calls: dict[str, Callable[..., Json]] = {call.__name__: call for call in calls}

    @property
    def paths(self) -> dict[str, Path]:
        """The page names a file only by its place in this list, never by a path of its own."""
        return {
            short_name(path): path
            for path in (*self.session.rule_files, *self.session.words.editable)
        }

    @property
    def variants(self) -> dict[str, str]:
        folders = {path.parent for path in self.session.given}
        near = (
            path
            for folder in sorted(folders)
            for path in sorted(folder.glob("*"))
            if path.suffix in RULE_FILES
        )
        own = {short_name(path): str(path) for path in near if not path.is_symlink()}
        return own | {name: name for name in bundled("rule set")}

    @property
    def ledger(self) -> Ledger:
        if not (ledger := self.session.ledger):
            raise error("there are no results until the errors in the rules are mended")
        return ledger

    @property
    def table(self) -> WordTable:
        """Made anew at each change of the session, while a task is at work that moves verdicts."""
        session = self.session
        ledger = self.ledger
        are_moving = session.task in ("reading", "running", "blaming", "comparing")
        inputs = ledger, session.other, session.version if are_moving else None
        if self._table:
            old_inputs, table = self._table
            if old_inputs == inputs:
                return table
        table = WordTable(ledger, session.other)
        self._table = inputs, table
        return table

    def state(self, after: int = -1) -> Json:
        """Answers once there is something newer than that version."""
        session = self.session
        session.wait(after, _PATIENCE)
        with session.lock:
            ledger = session.ledger
            state: Json = {
                "version": session.version,
                "task": session.task,
                "stale": session.is_stale,
                "name": session.draft.path.stem,
                "copy": needs_copy(session),
                "files": [self._file(name, path) for name, path in self.paths.items()],
            }
        variants = self.variants
        chosen = (name for name, path in variants.items() if path == session.variant)
        words_by_status = self.table.found if ledger else {}
        served = {} if session.is_stale else self._served()
        return state | {
            "findings": list(map(_finding, session.findings[:_MOST_FINDINGS])),
            "counts": {status: len(words) for status, words in words_by_status.items()},
            "progress": [ledger.run.done, len(ledger.run.due)] if ledger else [0, 0],
            "against": "the snapshot" if session.words.recorded else "the saved rules",
            "variants": list(variants),
            "variant": next(chosen, ""),
            "served": [[file, line, len(words)] for (file, line), words in served.items()],
            "vocabulary": next(map(short_name, session.words.editable), None),
        }

    def _file(self, name: str, path: Path) -> Json:
        file = self.session.files.open.get(path)
        return {
            "name": name,
            "revision": file.revision if file else 0,
            "typist": file.typist if file else "",
            "edited": bool(file and file.is_edited),
            "conflict": bool(file and file.on_disk is not None),
            "editable": is_editable(self.session, path),
            "bundled": is_bundled(path),
        }

    def _served(self) -> dict[tuple[str, int], set[str]]:
        """By file and line. The copies that a ``$FOR`` makes count together."""
        if not self.session.ledger:
            return {}
        of_copies: dict[tuple[str, int], list[set[str]]] = {}
        for rule in self.ledger.run.analyzer.ruleset.rules:
            if rule.pos.line:
                place = rule.pos.source.name, rule.pos.line
                of_copies.setdefault(place, []).append(self.session.usage.words(rule))
        return {
            place: first.union(*rest) if rest else first
            for place, (first, *rest) in of_copies.items()
        }

    def text(self, file: str) -> Json:
        with self.session.lock:
            found = self.session.files[self.paths[file]]
            return {"text": found.text, "revision": found.revision}

    def words(
        self, start: int, count: int, status: str = "", text: str = "", rule: Json | None = None
    ) -> Json:
        if not self.session.ledger:
            return {"total": 0, "lines": []}
        only = frozenset(self._served().get((rule["file"], rule["line"]), ())) if rule else None
        table = self.table
        groups = table.groups(status, text.strip().lower(), only)
        return table.lines(groups, start, min(count, _MOST_LINES))

    def word(self, word: str) -> Json:
        """A failing row is explained here, and not in the run."""
        run = self.ledger.run
        other = self.session.other
        verdicts = [judge(run.analyzer, row) for row in run.rows.get(word, ())]
        guess = any(verdict.expectation.may_guess for verdict in verdicts)

        def drawn(analyzer: Analyzer) -> Json:
            tree = derivation(analyzer.trace(word, guess=guess), analyzer.ruleset.alphabet)
            return {"name": analyzer.name, "tree": tree}

        return self.table.line(word) | {
            "rows": [verdict.to_json() for verdict in verdicts],
            "sides": [drawn(shown.analyzer) for shown in (run, other) if shown],
        }

    def paradigm(self, word: str) -> Json:
        """Of the best analysis's stem, or else of the stem that is expected."""
        run = self.ledger.run
        analyzer = run.analyzer
        best = next(iter(analyzer.analyze(word) or analyzer.lemmatize(word)), None)
        stem = best.stem if best else word
        if not best or best.guess:
            rows = run.rows.get(word, ())
            stem = next((row.decomposition.stem for row in rows if row.decomposition), stem)
        forms = analyzer.generate(stem) or analyzer.generate(stem, best.category if best else None)
        made = grids(stem, forms[:_MOST_FORMS], ())
        return {
            "stem": stem,
            "more": len(forms[_MOST_FORMS:]),
            "grids": [{"title": title, **table._asdict()} for title, table in made],
        }


def _finding(finding: Diagnostic) -> Json:
    return finding.to_json() | {"length": finding.pos.length if finding.pos else 0}

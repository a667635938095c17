"""What the page asks of the session. Each answer is JSON, and none changes anything."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any

from ..analyzer import Analyzer
from ..base.bundled import bundled, is_bundled, short_name
from ..base.errors import Diagnostic, error
from ..model.rules import Rule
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
        session = self.session
        ledger = self.ledger
        known = self._table
        moves = session.task in ("reading", "running", "blaming", "comparing")
        key = ledger, session.other, session.version * moves
        if not known or known[0] != key:
            self._table = known = key, WordTable(ledger, session.other)
        return known[1]

    def state(self, after: int = -1) -> Json:
        """Answers once there is something newer than that version."""
        session = self.session
        session.wait(after, _PATIENCE)
        with session.lock:
            ledger = session.ledger
            files = [self._file(*named) for named in self.paths.items()]
            state = {"version": session.version, "task": session.task, "stale": session.is_stale}
            state |= {"name": session.draft.path.stem, "copy": needs_copy(session), "files": files}
        variants = self.variants
        return state | {
            "findings": list(map(_finding, session.findings[:_MOST_FINDINGS])),
            "counts": {name: len(words) for name, words in self.table.found.items()}
            if ledger
            else {},
            "progress": [ledger.run.done, len(ledger.run.due)] if ledger else [0, 0],
            "against": "the snapshot" if session.words.recorded else "the saved rules",
            "variants": list(variants),
            "variant": next(
                (label for label, path in variants.items() if path == session.variant), ""
            ),
            "served": []
            if session.is_stale
            else [[*key, len(served)] for key, served in self._served().items()],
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
        rules: dict[tuple[str, int], list[Rule]] = {}
        for rule in self.ledger.run.analyzer.ruleset.rules if self.session.ledger else ():
            rules.setdefault((rule.pos.source.name, rule.pos.line), []).append(rule)
        words = self.session.usage.words
        return {
            key: set[str]().union(*map(words, own)) if own[1:] else words(own[0])
            for key, own in rules.items()
            if key[1]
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
        groups = (table := self.table).groups(status, text.strip().lower(), only)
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
        expected = (row.decomposition.stem for row in run.rows.get(word, ()) if row.decomposition)
        best = next(iter(run.analyzer.analyze(word) or run.analyzer.lemmatize(word)), None)
        stem = best.stem if best and not best.guess else next(expected, best.stem if best else word)
        forms = run.analyzer.generate(stem) or run.analyzer.generate(
            stem, best.category if best else None
        )
        made = grids(stem, forms[:_MOST_FORMS], ())
        return {
            "stem": stem,
            "more": len(forms[_MOST_FORMS:]),
            "grids": [{"title": title, **table._asdict()} for title, table in made],
        }


def _finding(finding: Diagnostic) -> Json:
    return finding.to_json() | {"length": finding.pos.length if finding.pos else 0}

"""All that the page shows outside the table and the pane of one word. It waits for each change."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from ..assistance.places import Places, Span
from ..base.bundled import is_bundled, short_name
from ..base.errors import Diagnostic, warning
from ..notations.table import notation_of
from ..report.comparisons import scope_heading, scope_remarks
from ..report.layout import count
from ..report.regressions import summary
from ..workbench.live.copying import free_name, needs_copy
from ..workbench.live.saving import is_editable, is_named
from .desk import Desk
from .table import Json

_PATIENCE = 20
"""Seconds for which the page waits to hear of a change."""
_MOST_FINDINGS = 500


class State:
    def __init__(self, desk: Desk) -> None:
        self.desk = desk
        self.session = desk.session
        self.calls = (self.state,)
        self._spans: dict[Diagnostic, Span] = {}
        """Where the findings stand in the text as it is typed. That may take reading a file."""

    def state(self, after: int = -1) -> Json:
        """Answers once there is something newer than that version."""
        session = self.session
        desk = self.desk
        session.wait(after, _PATIENCE)
        with session.lock:
            state: Json = {
                "version": session.version,
                "task": session.task,
                "progress": session.progress,
                "stale": session.is_stale,
                "results": session.runs,
                "name": session.path.stem,
                "copy": needs_copy(session) and free_name(session),
                "can_undo_copy": bool(desk.saved_copy),
                "files": [self._file(name, path) for name, path in desk.paths.items()],
                "findings": self._findings(),
                "offers": list(self._offers()),
                "discarded": [short_name(kept.path) for kept in desk.discarded],
                "guesses_stems": notation_of(session.path).guesses_stems,
                "has_entries": notation_of(session.path).has_entries,
            }
        words_by_status = desk.table.found if session.ledger else {}
        return state | {
            "counts": {status: len(words) for status, words in words_by_status.items()},
            "tests": [
                result.summary_to_json() | {"text": summary(result)}
                for result in session.regressions
            ],
            "longest": session.words.longest,
            "against": "the snapshot" if session.words.recorded.records else "the saved rules",
            "served": [] if session.is_stale else list(self._served()),
            "vocabulary": next(map(short_name, session.words.editable), None),
            **self._comparison(),
        }

    def _file(self, name: str, path: Path) -> Json:
        file = self.session.files.open.get(path)
        return {
            "name": name,
            "number": self.session.files.number(path),
            "revision": file.revision if file else 0,
            "named": is_named(self.session, path),
            "missing": bool(file and file.is_missing),
            "edited": bool(file and file.is_edited),
            "conflict": bool(file and file.on_disk is not None),
            "editable": is_editable(self.session, path),
            "bundled": is_bundled(path),
            **self._tools(path),
        }

    def _tools(self, path: Path) -> Json:
        """What the editor can do in this file."""
        if path in self.session.words.paths:
            return {"comment": "#", "has_names": False, "has_layout": False}
        notation = notation_of(path)
        return {
            "comment": notation.comment,
            "has_names": bool(notation.colours),
            "has_layout": notation.has_layout,
        }

    def _findings(self) -> list[Json]:
        session = self.session
        findings = session.findings[:_MOST_FINDINGS]
        if more := len(session.findings) - len(findings):
            message = f"the list leaves out {count(more, 'more finding')}"
            findings.append(warning("limit", message, None, "meteor-morph check lists all"))
        findings += filter(None, [session.recovery.fault])
        places = Places({path: file.text for path, file in session.files.open.items()})
        self._spans = {
            finding: self._spans.get(finding) or places.span(finding.pos)
            for finding in findings
            if finding.pos
        }
        return list(map(self._finding, findings))

    def _finding(self, finding: Diagnostic) -> Json:
        missing = self.desk.missing_file(finding)
        _, start, end = self._spans.get(finding, (0, 0, 0))
        return finding.to_json() | {"start": start, "end": end, "missing": missing and missing.name}

    def _offers(self) -> Iterator[Json]:
        for key, kept in self.desk.offers.items():
            yield {"key": key, "file": short_name(kept.path), "time": kept.written_at}

    def _served(self) -> Iterator[Json]:
        for number, (rule, *_), words in self.session.usage.families:
            where = {"file": rule.pos.source.name, "line": rule.pos.line}
            title = rule.origin.title if rule.origin else rule.family
            yield where | {"rule": number, "title": title, "words": len(words)}

    def _comparison(self) -> Json:
        variant = self.session.variant
        variants = self.desk.variants
        if not variant:
            return {"variants": list(variants), "variant": "", "compared": None, "language": None}
        ledger = self.session.ledger
        is_current = ledger is not None and variant.compared is ledger.run
        kinds = Counter[str](change.kind for change in variant.changes.values())
        kinds.update(change.verdict for change in variant.changes.values() if change.verdict)
        totals = ", ".join(f"{number:,} {kind}" for kind, number in kinds.items())
        words = count(len(variant.compared.words), "word") if variant.compared else ""
        return {
            "variants": list(variants),
            "variant": next((name for name, path in variants.items() if path == variant.path), ""),
            "compared": {
                "text": words
                and f"{len(variant.changes):,} of {words} differ{totals and ': '}{totals}",
                "fault": variant.fault,
                "outdated": not is_current or self.session.is_stale,
            },
            "language": self._language(),
        }

    def _language(self) -> Json | None:
        run = self.desk.language
        if not run:
            return None
        texts = []
        for scope in run.result.scopes if run.result else ():
            assert run.result
            texts += [scope_heading(run.result, scope) + ".", *scope_remarks(run.result, scope)]
        return {
            "running": not (run.result or run.fault),
            "progress": run.progress,
            "text": " ".join(texts),
            "fault": run.fault,
            "outdated": self.desk.is_language_outdated,
        }

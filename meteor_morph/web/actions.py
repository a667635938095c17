"""What the page may do to the session. Only ``save`` and ``accept`` write to the disk."""

from __future__ import annotations

from collections.abc import Callable

from ..base.bundled import short_name
from ..base.errors import Source, error
from ..base.files import unify_newlines
from ..base.limits import spread
from ..base.text import normalize
from ..formats.vocabulary import with_row
from ..induction.suggesting.effects.verifying import Baseline
from ..induction.suggesting.search import search
from ..induction.suggesting.splices import spliced
from ..induction.suggesting.suggestions import Suggestion
from ..notations.table import notation_for
from ..report.proposals import KINDS, cause_text, new_forms_text
from ..workbench.drafts import Draft
from ..workbench.live.saving import is_editable, needs_copy, save_copy, save_in_place
from ..workbench.live.session import Session
from .questions import Json, Questions

_PATIENCE = 30
_MOST_PEERS = 40
"""Other failing rows, from which a rule is generalized."""
_MOST_ROWS = 3000
"""Those on which it is tried."""


class Actions:
    def __init__(self, session: Session, questions: Questions) -> None:
        self.session = session
        self.questions = questions
        self._offered: dict[str, tuple[Draft, Suggestion]] = {}
        calls = (
            self.edit,
            self.merge,
            self.save,
            self.accept,
            self.add,
            self.compare,
            self.suggest,
            self.apply,
        )
        self.calls: dict[str, Callable[..., Json]] = {call.__name__: call for call in calls}

    def edit(self, file: str, text: str, revision: int, typist: str) -> Json:
        session = self.session
        path = self.questions.paths[file]
        if not is_editable(session, path):
            raise error(f"{file} is bundled, and cannot be edited")
        with session.lock:
            text = unify_newlines(text).replace("\0", "")
            session.files.type(path, text, revision, typist or "-")
            session.changed()
        return {}

    def merge(self, file: str) -> Json:
        with self.session.lock:
            self.session.files.merge(self.questions.paths[file])
            self.session.changed(on_disk=True)
        return {}

    def save(self, name: str = "") -> Json:
        session = self.session
        with session.lock:
            written = save_copy(session, name) if needs_copy(session) else save_in_place(session)
            session.changed(on_disk=True)
        return {"written": list(map(short_name, written))}

    def accept(self, word: str | None = None, group: str | None = None) -> Json:
        """A word, a group, or with neither every word that has moved."""
        session = self.session
        with session.lock:
            awaited = ("reading", "running", "blaming") if group else ("reading", "running")
            session.settle(_PATIENCE, awaited)
            if session.is_stale:
                raise error("these results are stale", hint="mend the errors first")
            ledger = self.questions.ledger
            if word:
                chosen = {word}
            else:
                chosen = {
                    moved for moved in ledger.moved() if group in (None, ledger.cause(moved).text)
                }
            before = (ledger.saved or ledger.run).records
            written = session.words.accept(chosen, ledger.run.records, before)
            session.changed()
        return {"written": list(map(short_name, written)), "accepted": len(chosen)}

    def add(self, word: str, expected: str) -> Json:
        session = self.session
        if not session.words.editable:
            raise error("there is no vocabulary to add to", hint="give serve one as UTF-8 text")
        with session.lock:
            path = session.words.editable[0]
            source = Source(short_name(path), session.files[path].text)
            session.files.put(path, with_row(source, normalize(word), normalize(expected)))
            session.changed()
        return {"word": normalize(word).strip()}

    def compare(self, name: str) -> Json:
        with self.session.lock:
            self.session.variant = self.questions.variants[name] if name else ""
            self.session.changed()
        return {}

    def suggest(self, word: str) -> Json:
        """Each is tried on a sample of the words. Once applied, the table shows all it moves."""
        session = self.session
        session.settle(_PATIENCE)
        draft = session.good
        run = self.questions.ledger.run
        if notation_for(draft.description).suggestions == "none":
            return {"suggestions": [], "note": "There are no suggestions for two-level rules."}
        others = [peer for peer in run.rows if peer != word and run.failing_rows(peer)]
        alike_first = sorted(others, key=lambda peer: peer[-2:] != word[-2:])
        peers = [word, *alike_first[:_MOST_PEERS]]
        sample = dict.fromkeys([*peers, *spread(list(run.rows), _MOST_ROWS)])
        rows = [row for sampled in sample for row in run.rows.get(sampled, ())]
        recorded = dict(spread(list(session.words.recorded.items()), _MOST_ROWS))
        baseline = Baseline(draft.analyzer, rows, recorded)
        failing = [row for row in baseline.failing if row.word in peers]
        found = search(draft, baseline, failing, advance=lambda: None)
        own = [suggestion for suggestion in found.suggestions if word in suggestion.mends]
        self._offered = {suggestion.diff: (draft, suggestion) for suggestion in own}
        shown = [
            suggestion.to_json()
            | {"title": KINDS[suggestion.kind], "lets_in": new_forms_text(suggestion)}
            for suggestion in own
        ]
        notes = [cause_text(cause) for cause in found.causes if word in cause.words]
        return {"suggestions": shown, "note": " ".join(notes)}

    def apply(self, diff: str) -> Json:
        session = self.session
        with session.lock:
            draft, suggestion = self._offered.get(diff, (None, None))
            texts = spliced(draft, suggestion.splices) if draft and suggestion else {}
            if not (draft and suggestion) or any(
                session.files[path].text != draft.text(path) for path in texts
            ):
                raise error("the rules have changed since this was suggested")
            for path, text in texts.items():
                session.files.put(path, text)
            session.changed()
        last = suggestion.splices[-1]
        return {
            "file": short_name(last.path),
            "line": draft.text(last.path).count("\n", 0, last.start) + 1,
        }

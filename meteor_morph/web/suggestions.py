"""The edits that would mend a failing word, offered in its pane."""

from __future__ import annotations

from ..base.bundled import short_name
from ..base.errors import error
from ..base.limits import spread
from ..induction.suggesting.effects.verifying import Baseline
from ..induction.suggesting.search import search
from ..induction.suggesting.splices import spliced
from ..induction.suggesting.suggestions import Suggestion
from ..notations.table import notation_for
from ..report.proposals import KINDS, cause_text, new_forms_text
from ..workbench.drafts import Draft
from .desk import Desk
from .table import Json

_PATIENCE = 120
_MOST_PEERS = 40
"""Other failing rows, from which a rule is generalized."""
_MOST_ROWS = 3000
"""Those on which it is tried."""


class Suggestions:
    def __init__(self, desk: Desk) -> None:
        self.desk = desk
        self.session = desk.session
        self._offered: dict[str, tuple[Draft, Suggestion]] = {}
        self._newest: dict[str, int] = {}
        """For each page, the number of its newest search."""
        self.calls = self.suggest, self.apply

    def suggest(self, word: str, typist: str = "", number: int = 0) -> Json:
        """Each is tried on a sample of the words. Once applied, the table shows all it moves.

        A page numbers its searches, since they may arrive out of order, and wants only its newest.
        """
        session = self.session
        with session.lock:
            self._newest[typist] = max(number, self._newest.get(typist, 0))
        session.settle(_PATIENCE)
        draft = session.good
        run = self.desk.ledger.run

        def give_up_if_outdated() -> None:
            if number < self._newest[typist] or session.draft is not draft:
                raise error("the search was given up")

        if notation_for(draft.description).suggestions == "none":
            return {"suggestions": [], "note": "There are no suggestions in this notation."}
        others = [peer for peer in run.rows if peer != word and run.failing_rows(peer)]
        alike_first = sorted(others, key=lambda peer: peer[-2:] != word[-2:])
        peers = [word, *alike_first[:_MOST_PEERS]]
        sample = dict.fromkeys([*peers, *spread(list(run.rows), _MOST_ROWS)])
        rows = [row for sampled in sample for row in run.rows.get(sampled, ())]
        recorded = dict(spread(list(session.words.recorded.records.items()), _MOST_ROWS))
        baseline = Baseline(draft.analyzer, rows, recorded)
        failing = [row for row in baseline.failing if row.word in peers]
        guessed = [row for row in baseline.guessed if row.word == word]
        found = search(draft, baseline, failing + guessed, advance=give_up_if_outdated)
        own = [suggestion for suggestion in found.suggestions if word in suggestion.mends]
        self._offered |= {suggestion.diff: (draft, suggestion) for suggestion in own}
        self._offered = dict(list(self._offered.items())[-_MOST_PEERS:])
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
                path in session.moved or session.files[path].text not in (draft.text(path), text)
                for path, text in texts.items()
            ):
                raise error("the rules have changed since this was suggested")
            step = self.desk.step(texts)
        last = suggestion.splices[-1]
        return step | {
            "file": short_name(last.path),
            "line": draft.text(last.path).count("\n", 0, last.start) + 1,
        }

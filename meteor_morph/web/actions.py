"""What the page may do with words: add them, accept them, and compare them under other rules."""

from __future__ import annotations

from ..base.bundled import short_name
from ..base.errors import Source, error
from ..base.files import as_read
from ..formats.vocabulary import with_row
from ..workbench.live.language import LanguageRun
from ..workbench.live.snapshots import accept
from ..workbench.live.variant import Variant
from .desk import Desk
from .table import Json

_PATIENCE = 30
_UNTIL_BLAMED = ("reading", "running", "checking", "blaming")


class Actions:
    def __init__(self, desk: Desk) -> None:
        self.desk = desk
        self.session = desk.session
        self.calls = self.add, self.accept, self.take_back, self.compare, self.compare_languages

    # ---- Words ----------------------------------------------------------------------------------

    def add(self, word: str, expected: str) -> Json:
        session = self.session
        if not session.words.editable:
            raise error("there is no vocabulary to add to", hint="give serve one as UTF-8 text")
        exact = session.words.exact
        word = as_read(word, exact).strip()
        with session.lock:
            path = session.words.editable[0]
            source = Source(short_name(path), session.files[path].text)
            text, had_rows = with_row(source, word, as_read(expected, exact), exact)
            step = self.desk.step({path: text})
        return step | {"word": word, "file": source.name, "again": had_rows}

    def accept(
        self,
        word: str | None = None,
        group: str | None = None,
        status: str = "",
        text: str = "",
        rule: int | None = None,
        shown: int | None = None,
        typist: str = "",
    ) -> Json:
        """One word, or the words that the table shows, in one group or in all.

        ``shown`` is how many the page has promised. ``typist`` names that page.
        """
        session = self.session
        with session.lock:
            session.settle(_PATIENCE, _UNTIL_BLAMED)
            if session.is_stale:
                raise error("these results are stale", hint="mend the errors first")
            ledger = self.desk.ledger
            if word:
                chosen = list(filter(ledger.can_be_accepted, [as_read(word, session.words.exact)]))
            else:
                groups = self.desk.table.acceptable(self.desk.view(status, text, rule))
                chosen = [own for name in groups if group in (None, name) for own in groups[name]]
            if chosen and shown not in (None, len(chosen)):
                raise error(
                    "the words have changed meanwhile, so none was accepted", hint="look again"
                )
            done = accept(chosen, session.words.by_snapshot, ledger.run, ledger.saved)
            session.acceptances.add(typist, done)
            session.changed()
            return {
                "accepted": done.words,
                "written": list(map(short_name, done.texts)),
                "started": list(map(short_name, done.started)),
                "unsaved": list(map(short_name, session.files.edited)),
            }

    def take_back(self, typist: str = "") -> Json:
        """The last acceptance of this page."""
        session = self.session
        with session.lock:
            done = session.acceptances.take_back(typist)
            session.changed()
            return {"words": done.words, "left": len(session.acceptances.of(typist))}

    # ---- Another rule set -----------------------------------------------------------------------

    def compare(self, name: str) -> Json:
        session = self.session
        with session.lock:
            session.variant = Variant(self.desk.variants[name], session.lexicons) if name else None
            self.desk.close()
            self.desk.language = None
            session.changed()
        return {}

    def compare_languages(self) -> Json:
        session = self.session
        with session.lock:
            session.settle(_PATIENCE, (*_UNTIL_BLAMED, "comparing"))
            if session.is_stale or not (session.variant and session.variant.run):
                raise error("the two rule sets must load before they can be compared")
            self.desk.close()
            analyzers = session.variant.run.analyzer, self.desk.ledger.run.analyzer
            self.desk.language = LanguageRun(*analyzers, session.tell)
            session.tell()
        return {}

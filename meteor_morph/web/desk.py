"""What all the page's calls share: the session, the names of its files, and the table of words."""

from __future__ import annotations

import os
from collections import deque
from collections.abc import Mapping
from pathlib import Path

from ..analyzer import Analyzer
from ..base.bundled import bundled, is_bundled, short_name
from ..base.errors import Diagnostic, error
from ..notations.table import RULE_FILES
from ..workbench.live.copying import SavedCopy
from ..workbench.live.language import LanguageRun
from ..workbench.live.ledger import Ledger
from ..workbench.live.recovery import Copy, Kept, left_behind
from ..workbench.live.saving import is_editable
from ..workbench.live.session import Session
from .table import Json, View, WordTable

_MADE = (".morph", ".twolevel", ".lex")
"""The kinds of file that the page may add to a rule set."""
_MOST_DISCARDED = 50


class Desk:
    def __init__(self, session: Session) -> None:
        self.session = session
        self.language: LanguageRun | None = None
        left = left_behind(session.path, self.paths.values())
        self.offers: dict[str, Kept] = {
            str(number): kept
            for number, kept in enumerate(left)
            if self.may_edit(kept.path) or self.copy_for(kept)
        }
        """The unsaved text that earlier sessions have left."""
        self.discarded: deque[Kept] = deque(maxlen=_MOST_DISCARDED)
        self.saved_copy: SavedCopy | None = None
        """The last save, if it made a copy."""
        self._table: tuple[object, WordTable] | None = None

    def close(self) -> None:
        if self.language:
            self.language.stop()

    @property
    def paths(self) -> dict[str, Path]:
        """The page names a file only by its place in this list, never by a path of its own.

        A file that has been opened stays, even if the rules no longer name it: keys may be on
        their way to it.
        """
        session = self.session
        paths = (*session.rule_files, *session.words.editable, *session.files.open)
        return {short_name(path): path for path in paths}

    def path(self, name: str) -> Path:
        """A page may still know a file by the name that it had before it was saved as a copy."""
        moved = {short_name(path): copy for path, copy in self.session.moved.items()}
        if path := (moved | self.paths).get(name):
            return path
        raise error(f"{name} is not among the files of this page")

    def editable(self, name: str) -> Path:
        path = self.path(name)
        if not is_editable(self.session, path):
            raise error(f"{name} is bundled, and cannot be edited")
        return path

    def may_edit(self, path: Path) -> bool:
        """One of the session's files, or a rule file or lexicon in their folders."""
        if path in self.paths.values() or is_bundled(path):
            return is_editable(self.session, path)
        is_near = any(path.is_relative_to(own.parent) for own in self.session.given)
        return is_near and path.suffix.lower() in _MADE

    def copy_for(self, kept: Kept) -> Copy | None:
        """The saved copy that this text was typed in, if the session must first go on with that."""
        copy = kept.copy
        if not copy or not copy.main.exists() or kept.path in self.paths.values():
            return None
        return None if copy.main == self.session.path and self.may_edit(kept.path) else copy

    def step(self, texts: Mapping[Path, str]) -> Json:
        """Give files new texts, as one step that the page can undo. Hold the session's lock."""
        files = self.session.files
        changed = [path for path, text in texts.items() if files[path].text != text]
        for path in changed:
            files.put(path, texts[path])
        self.session.changed()
        return {"step": {short_name(path): files[path].revision for path in changed}}

    def missing_file(self, finding: Diagnostic) -> Path | None:
        """The file that a finding says the rules name in vain, if the page may make it."""
        pos = finding.pos
        if finding.code != "file" or not (pos and pos.column and pos.source.path):
            return None
        name = pos.source.line(pos.line)[pos.column - 1 :][: pos.length].strip('"')
        path = Path(os.path.realpath(pos.source.path.parent / name))
        is_missing = path.parent.is_dir() and not os.path.lexists(path)
        return path if is_missing and path.suffix in _MADE and self.may_edit(path) else None

    @property
    def is_language_outdated(self) -> bool:
        """Has either rule set been changed since their languages were compared?"""
        variant = self.session.variant
        if not (self.language and variant and variant.run) or self.session.is_stale:
            return True
        now = variant.run.analyzer, self.ledger.run.analyzer
        return not all(map(_are_alike, self.language.analyzers, now))

    @property
    def variants(self) -> dict[str, Path]:
        folders = {path.parent for path in self.session.given}
        near = (path for folder in sorted(folders) for path in sorted(folder.glob("*")))
        own = (path for path in near if path.suffix in RULE_FILES and not path.is_symlink())
        return {short_name(path): path for path in own} | bundled("rule set")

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
        variant = session.variant
        language = self.language.result if self.language else None
        # A run has its ledger while the task is still "reading".
        are_moving = session.task in ("reading", "running", "checking", "blaming")
        compared = variant and (variant.compared, variant.fault)
        inputs = ledger, variant, compared, id(language), session.version if are_moving else None
        if self._table:
            old_inputs, table = self._table
            if old_inputs == inputs:
                return table
        table = WordTable(ledger, variant, language)
        self._table = inputs, table
        return table

    def view(self, status: str, text: str, rule: int | None) -> View:
        """``rule`` is the number of a family of rules."""
        if rule is None:
            return View(status, text.strip())
        family = self.session.usage.family(rule)
        return View(status, text.strip(), frozenset(family.words.copy() if family else ()))


def _are_alike(one: Analyzer, other: Analyzer) -> bool:
    old, new = ([source.text for source in own.ruleset.sources] for own in (one, other))
    has_same_entries = (
        one.lexicon is other.lexicon or one.lexicon.listings == other.lexicon.listings
    )
    return old == new and has_same_entries

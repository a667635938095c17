"""A Hunspell dictionary of which either file is open in the editor.

Checking a hundred thousand entries takes seconds. So between two saves of a large dictionary, only
its affix file and the entries that have been typed since are checked again.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from ..base.errors import Diagnostic, MorphError
from ..loading import describe, lexicon_files
from ..notations.hunspell.dictionary import Dictionary
from ..workbench.check import findings_in_text

DICTIONARY_FILES = (".aff", ".dic")
_LARGE = 10_000
"""Entries."""


class OpenDictionary:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.rules: Dictionary | None = None
        self.findings: list[Diagnostic] = []
        self._typed: object = None
        self._checked_lines: set[str] = set()
        self._in_entries: list[Diagnostic] = []
        """As of the last time that a large dictionary was checked whole."""

    def update(self, unsaved: Mapping[Path, str]) -> None:
        own = {path: text for path, text in unsaved.items() if pair_of(path) == pair_of(self.path)}
        if own == self._typed:
            return
        self._typed = own
        try:
            rules = describe(self.path, own)
            assert isinstance(rules, Dictionary)
            self.rules = rules
            self.findings = rules.problems or self._checked(rules)
        except MorphError as fault:
            self.findings = list(fault.diagnostics)

    def _checked(self, rules: Dictionary) -> list[Diagnostic]:
        (path,) = lexicon_files(rules)
        words = rules.words(path, [])
        count, *entries = words.text.split("\n")
        if not self._checked_lines:
            findings = findings_in_text(rules, [path])
            if len(entries) > _LARGE and all(own.severity != "error" for own in findings):
                self._checked_lines = set(entries)
                self._in_entries = [own for own in findings if _needs_all_entries(own, path)]
            return findings
        typed = ["" if entry in self._checked_lines else entry for entry in entries]
        in_part = replace(rules, unsaved={path.resolve(): "\n".join([count, *typed])})
        fresh = [own for own in findings_in_text(in_part, [path]) if own.code != "unused-flag"]
        sources = {source.path: source for source in (words, *rules.sources)}
        return fresh + [
            own
            for own in self._in_entries
            if own.pos
            and own.pos.source.line(own.pos.line) == sources[own.pos.source.path].line(own.pos.line)
        ]


def pair_of(path: Path) -> Path | None:
    """The same for the two files of a dictionary."""
    return path.with_suffix("") if path.suffix.lower() in DICTIONARY_FILES else None


def _needs_all_entries(finding: Diagnostic, words: Path) -> bool:
    is_in_entry = finding.pos is not None and finding.pos.source.path == words.resolve()
    return is_in_entry or finding.code == "unused-flag"

"""The files that are open in the editor, and what the workbench says about them."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from ..analyzer import Analyzer
from ..assistance.checked import Checked
from ..assistance.entries import lexicons_of
from ..base.bundled import bundled, locate, short_name
from ..base.errors import Diagnostic, MorphError, Position, Source
from ..base.files import as_read, read_source, unify_newlines
from ..formats.vocabulary import Vocabulary, parse_vocabulary, read_vocabulary
from ..loading import DEFAULT_RULESET, describe, lexicon_files
from ..model.ruleset import Description
from ..notations.table import MORPH, NOTATIONS
from ..workbench.check import check_description, check_lexicon
from ..workbench.runs.expectations import judge
from ..workbench.watching import Stamps, stamps
from .dictionaries import DICTIONARY_FILES, OpenDictionary, pair_of

RULE_FILES = tuple(row.rule_file for row in NOTATIONS if row.notation.colours)
VOCABULARIES = (".tsv", ".csv", ".txt")
_NAMED_RULESET = re.compile(r"(?im)^#\s*ruleset:[ \t]*(.*\S)")
_MOST_ROWS = 10_000
_MOST_FAILURES = 200
"""Of one vocabulary, so many rows are run at a save, and so many failures are explained."""


class Project:
    def __init__(self) -> None:
        self.typed: dict[Path, str] = {}
        """The text of each open file, the one last touched at the end."""
        self.rows: dict[Path, list[Diagnostic]] = {}
        """The failing rows of each vocabulary, as of the last save."""
        self._checked: dict[Path, Checked] = {}
        self._stamps: dict[Path, Stamps] = {}
        """For each checked rule set, how its files lay on disk when it was read."""
        self._in_lexicons: dict[Path, list[Diagnostic]] = {}
        self._dictionaries: dict[Path | None, OpenDictionary] = {}

    def update(self, path: Path, text: str | None) -> None:
        """No text means that the file was closed."""
        self.typed.pop(path, None)
        self._in_lexicons.pop(path, None)
        if text is None:
            self.rows.pop(path, None)
            self._dictionaries.pop(pair_of(path), None)
        else:
            self.typed[path] = text
        stale = [
            root
            for root, checked in self._checked.items()
            if root == path or checked.reads(path) or (pair_of(path) or path) == pair_of(root)
        ]
        for root in stale:
            del self._checked[root]

    def open_files(self, extensions: tuple[str, ...]) -> list[Path]:
        return [path for path in self.typed if path.suffix.lower() in extensions]

    def source(self, path: Path, exact: bool = False) -> Source:
        typed = unify_newlines(self.typed.get(path, ""))
        return Source(short_name(path), as_read(typed, exact), path)

    def vocabulary(self, path: Path) -> Source:
        """As ``test`` reads it: a Hunspell dictionary tells *o’clock* from *o'clock*."""
        exact = False
        with suppress(MorphError):
            exact = self.checked(self._rules_for(path)).description.alphabet.exact
        return self.source(path, exact)

    @property
    def unsaved(self) -> dict[Path, str]:
        return {path: unify_newlines(text) for path, text in self.typed.items()}

    def checked(self, path: Path) -> Checked:
        before = self._stamps.get(path, {})
        if path not in self._checked or stamps(before) != before:
            try:
                description = describe(path, self.unsaved)
                files = [source.path for source in description.sources if source.path]
                self._stamps[path] = stamps([*files, *lexicon_files(description)])
                self._checked[path] = Checked(description, *check_description(description))
            except MorphError as fault:
                self._checked[path] = Checked(Description(), list(fault.diagnostics), None)
        return self._checked[path]

    def dictionary(self, path: Path) -> OpenDictionary:
        """For either of its files."""
        opened = self._dictionaries.setdefault(pair_of(path), OpenDictionary(path))
        opened.update(self.unsaved)
        return opened

    def roots(self, path: Path) -> list[Checked]:
        """The open rule sets that read a file and are not themselves part of another."""
        readers = {root: self.checked(root) for root in self.open_files(RULE_FILES)}
        readers = {
            root: checked
            for root, checked in readers.items()
            if root == path or checked.reads(path)
        }
        outermost = [
            checked
            for root, checked in readers.items()
            if not any(other is not checked and other.reads(root) for other in readers.values())
        ]
        return outermost or list(readers.values())

    def namers(self, path: Path) -> list[Checked]:
        """The rule sets whose names stand in a file, which may be their lexicon."""
        if path.suffix.lower() != MORPH.lexicon:
            return self.roots(path)
        opened = map(self.checked, self.open_files(RULE_FILES))
        return [checked for checked in opened if path in lexicons_of(checked)]

    def findings(self) -> dict[Path, list[Diagnostic]]:
        """By the file that they are in, which need not be an open one."""
        found: dict[Path, dict[str, Diagnostic]] = {path: {} for path in self.typed}
        for path in self.typed:
            if path.suffix.lower() in RULE_FILES:
                listed = [finding for root in self.roots(path) for finding in root.findings]
            elif pair_of(path):
                listed = self.dictionary(path).findings
            elif path.suffix.lower() == MORPH.lexicon:
                if path not in self._in_lexicons:
                    self._in_lexicons[path] = check_lexicon(path, self.unsaved)
                listed = self._in_lexicons[path]
            else:
                listed = self.rows.get(path, [])
            for finding in listed:
                if not (finding.pos and finding.pos.source.path):
                    finding = finding._replace(pos=Position(self.source(path)))
                assert finding.pos and finding.pos.source.path
                found.setdefault(finding.pos.source.path, {})[str(finding)] = finding
        return {path: list(by_text.values()) for path, by_text in found.items()}

    def _rules_for(self, vocabulary: Path) -> Path:
        """The rule set that a ``# ruleset:`` line names; else the open one that was last touched;
        else the one that is named like the vocabulary; else the default."""
        if named := _NAMED_RULESET.search(self.source(vocabulary, exact=True).text):
            return locate("rule set", named[1], vocabulary).resolve()
        if opened := self.open_files((*RULE_FILES, *DICTIONARY_FILES)):
            path = opened[-1]
            roots = [] if pair_of(path) else self.roots(path)
            sources = roots[-1].description.sources if roots else []
            return next((source.path for source in sources if source.path), path)
        beside = (vocabulary.with_suffix(row.rule_file) for row in NOTATIONS)
        known = bundled("rule set")
        bundled_one = known.get(vocabulary.stem, known[DEFAULT_RULESET])
        return next(filter(Path.is_file, beside), bundled_one).resolve()

    def analyzer_for(self, vocabulary: Path) -> Analyzer:
        checked = self.checked(self._rules_for(vocabulary))
        if checked.analyzer is None:
            raise MorphError(*checked.findings)
        return checked.analyzer

    def forget(self) -> None:
        self._checked.clear()
        self._dictionaries.clear()

    def run_vocabularies(self) -> None:
        """After a save, which may have made a file that was missing."""
        self.forget()
        for path in self.open_files(VOCABULARIES):
            try:
                self.rows[path] = []
                rows = parse_vocabulary(self.vocabulary(path), self.rows[path])
                if rows.expectations:
                    self.rows[path] += _failures(self.analyzer_for(path), rows)
            except MorphError as fault:
                own = [
                    diagnostic
                    for diagnostic in fault.diagnostics
                    if diagnostic.pos and diagnostic.pos.source.path == path
                ]
                cause = f"the rows cannot be run: {str(fault).splitlines()[0]}"
                self.rows[path] = own or [Diagnostic(cause, Position(self.source(path), 1))]

    def words(self, description: Description) -> list[str]:
        """Those of the open vocabularies and of those beside the rule file; then common ones."""
        known = bundled("vocabulary")
        exact = description.alphabet.exact
        own: list[str] = []
        folder = (description.sources[0].path or Path()).parent
        files = [*sorted(folder.glob("*.tsv"))[:5], *filter(None, [known.get(description.name)])]
        for path in dict.fromkeys([*self.open_files(VOCABULARIES), *files]):
            with suppress(MorphError):
                is_open = path in self.typed
                source = self.source(path, exact) if is_open else read_source(path, exact=exact)
                own += parse_vocabulary(source).words
        return own + read_vocabulary(known["common-words"]).words


def _failures(analyzer: Analyzer, vocabulary: Vocabulary) -> Iterator[Diagnostic]:
    failures = 0
    for number, row in enumerate(vocabulary.expectations):
        if number == _MOST_ROWS or failures == _MOST_FAILURES:
            message = "the rows from here on were not run, as they are too many for an editor"
            yield Diagnostic(message, row.pos, "use meteor-morph test", "limit", "warning")
            return
        verdict = judge(analyzer, row)
        failures += bool(verdict.why)
        if verdict.status == "failed":
            yield Diagnostic(f"expected {row}; {verdict.why}", row.pos, "", "failed")
        elif verdict.status == "now-passes":
            yield Diagnostic(
                "this known failure now passes", row.pos, "remove its mark", "now-passes", "warning"
            )

"""``check``: the errors and warnings of a rule set or a lexicon."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import lru_cache
from itertools import filterfalse
from pathlib import Path

from ..analyzer import Analyzer
from ..base.alphabet import Alphabet
from ..base.bundled import bundled, is_bundled_or_copied, locate
from ..base.errors import Diagnostic, MorphError, Source, in_order
from ..base.files import PathLike
from ..lexicon.reader import read_entries
from ..loading import Lexicons, assemble, describe, empty_file, lexicon_files
from ..model.categories import Entry
from ..model.ruleset import Description, Mention, RuleSet
from ..morph.diagnosis.classless import classless_entries
from ..morph.diagnosis.names import entry_findings, typos
from ..morph.diagnosis.scripts import foreign_letters
from ..morph.diagnosis.tableless import tableless_entries
from ..notations.sources import Unsaved, open_source
from ..notations.table import MORPH, extension_of, notation_for

_SILENCER = re.compile(r"[;#].*?\bignore:\s*([a-z, -]+)", re.IGNORECASE)


def check(ruleset: PathLike, lexicons: Lexicons = None) -> list[Diagnostic]:
    """Every finding about a rule set and its lexicons, or about one ``.lex`` file.

    Warnings come only once there is no error. Raises ``MorphError`` if the file cannot be read.
    """
    if extension_of(ruleset) == MORPH.lexicon or ruleset in bundled("lexicon"):
        return check_lexicon(locate("lexicon", ruleset), {})
    return check_description(describe(locate("rule set", ruleset)), lexicons)[0]


def check_lexicon(path: Path, unsaved: Unsaved) -> list[Diagnostic]:
    source = open_source(path, unsaved)
    if not source.text.strip() and path.resolve() not in unsaved:
        return [empty_file(source.name)]
    mentions: list[Mention] = []
    try:
        entries = read_entries(source, mentions)
    except MorphError as fault:
        return list(fault.diagnostics)
    listed = [item for entry in entries for item in entry.categorizations]
    findings = [*entry_findings(entries, []), *typos(Description(), listed, mentions)]
    return _not_silenced([*findings, *foreign_letters(Description(), entries)])


def check_description(
    description: Description, lexicons: Lexicons = None
) -> tuple[list[Diagnostic], Analyzer | None]:
    """The findings, and the analyzer if there are no errors."""
    if description.problems:
        return description.problems, None
    paths = lexicon_files(description, lexicons)
    try:
        analyzer = assemble(replace(description, warnings=[]), lexicons)
        return findings_of(analyzer, paths, description.warnings), analyzer
    except MorphError as fault:
        return list(fault.diagnostics), None


def findings_of(
    analyzer: Analyzer, lexicons: list[Path], warnings: list[Diagnostic]
) -> list[Diagnostic]:
    """``warnings`` are those from reading the rules."""
    found = notation_for(analyzer.ruleset).findings(analyzer.ruleset, lexicons)
    if found is None:
        found = [*analyzer.engine.check(), *_in_entries(analyzer, lexicons)]
    return _not_silenced([*warnings, *found])


def findings_in_text(description: Description, lexicons: list[Path]) -> list[Diagnostic]:
    """For a notation that checks its own text, which is quicker than loading it."""
    found = notation_for(description).findings(description, lexicons) or ()
    return _not_silenced([*description.warnings, *found])


def _in_entries(analyzer: Analyzer, paths: list[Path]) -> Iterator[Diagnostic]:
    """The bundled lexicons and copies of them are left out: they are large, and clean."""
    ruleset = analyzer.ruleset
    if isinstance(ruleset, RuleSet):
        yield from entry_findings(ruleset.entries, ruleset.mc)
        mentions: list[Mention] = []
        own_entries = list(ruleset.entries)
        for path in filterfalse(is_bundled_or_copied, paths):
            source = open_source(path, ruleset.unsaved, ruleset.alphabet.exact)
            entries, more = _read(source.name, source.text, source.path, ruleset.alphabet)
            mentions += more
            own_entries += entries
            yield from entry_findings(entries, ruleset.mc)
        if mentions:
            listed = list(analyzer.lexicon.categorizations())
            yield from typos(ruleset, listed, mentions, own_entries)
        yield from classless_entries(ruleset.grammar, own_entries, analyzer.lexicon)
        yield from tableless_entries(ruleset, own_entries)
        yield from foreign_letters(ruleset, own_entries, analyzer.lexicon)
    else:
        yield from foreign_letters(ruleset, [], analyzer.lexicon)


@lru_cache(8)
def _read(
    name: str, text: str, path: Path | None, alphabet: Alphabet
) -> tuple[list[Entry], list[Mention]]:
    """Remembered for an editor, which checks again at each keystroke in the rule file."""
    mentions: list[Mention] = []
    return read_entries(Source(name, text, path), mentions, alphabet), mentions


def _not_silenced(findings: Iterable[Diagnostic]) -> list[Diagnostic]:
    def silenced(finding: Diagnostic) -> bool:
        pos = finding.pos
        if pos is None or finding.severity == "error":
            return False
        comment = _SILENCER.search(pos.source.line(pos.line))
        return comment is not None and finding.code in re.split(r"[, ]+", comment[1].lower())

    return in_order(finding for finding in findings if not silenced(finding))

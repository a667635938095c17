"""The lexicon files of a rule set, and the edits that bring in or take out a whole one.

Without ``wordnet`` in ``(STEMS wordnet mine.lex)``, one line is edited, and no entry.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from ...analyzer import Analyzer
from ...base.errors import Position
from ...base.files import read_bytes
from ...model.categories import Entry
from ...model.ruleset import Description, RuleSet
from ...notations.hunspell.word_file import count_fault
from ...notations.sources import open_source
from ...notations.table import notation_of
from .edits import Edit, Wording


class Layer(NamedTuple):
    """A lexicon file, or the entries of the rule files."""

    path: Path | None
    text: str
    entries: tuple[Entry, ...] = ()


def layers_of(analyzer: Analyzer) -> Iterator[Layer]:
    rules = analyzer.ruleset
    files, has_own_entries = analyzer.lexicon.origin
    texts = {source.path: source.text for source in rules.sources if source.path}
    for path, content in files.items():
        if not isinstance(content, str):
            data = read_bytes(path) if content is None else content
            content = notation_of(path).stored(path, data, texts).text
        yield Layer(path, content)
    if has_own_entries and isinstance(rules, RuleSet):
        yield Layer(None, "\n".join(map(str, rules.entries)), tuple(rules.entries))


def naming(layer: Layer, rules: Description, other: Description) -> Wording | None:
    """The line that brings the file in, unless the other rules bring in one of its name too."""
    path = layer.path
    if not path or path.name in (
        own.name for own in (*(other.stems or ()), *other.included_lexicons)
    ):
        return None
    for pos, target in rules.links:
        if target.source.path == path.resolve():
            setting = "INCLUDE" if path in rules.included_lexicons else "STEMS"
            return Wording(f"{setting} {pos.text}", pos, pos.source.line(pos.line).strip())
    if rules.needs_default_lexicon and not other.needs_default_lexicon:
        return Wording("the default lexicon", Position(rules.sources[0]), path.stem)
    return None


def edit_of_count(old: Sequence[Layer], new: Sequence[Layer]) -> Edit | None:
    """A dictionary that does not start with a count has no entry at all. That is one edit."""
    sources = [
        open_source(path, {path.resolve(): text}, exact=True)
        for path, text, _ in (*old[:1], *new[:1])
        if path and notation_of(path).is_translated
    ]
    if len(sources) != 2 or not any(map(count_fault, sources)):
        return None
    before, after = (
        Wording("the count of entries", Position(source, 1), source.line(1)) for source in sources
    )
    return Edit(section="LEXICON", old=before, new=after)

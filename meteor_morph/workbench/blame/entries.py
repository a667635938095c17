"""The edits between the entries of two rule sets, and the lexicon that has only some of them.

All that the lexicons say of *cat* is one edit. What an entry means may depend on the rules, as the
flags of a dictionary do, so the entries are read again for rules that read them otherwise.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from difflib import SequenceMatcher
from functools import cached_property, lru_cache
from pathlib import Path
from typing import NamedTuple

from ...analyzer import Analyzer
from ...base.errors import MorphError, Position
from ...base.files import read_bytes
from ...lexicon.reader import read_entries
from ...lexicon.store import Lexicon, Table, tabulate
from ...model.categories import Entry
from ...model.ruleset import Description, RuleSet
from ...notations.hunspell.encoding import legible
from ...notations.hunspell.word_file import count_fault
from ...notations.sources import open_source
from ...notations.table import notation_of
from .edits import Edit, Wording

_READINGS = 4
"""For so many ways of reading the entries, what was read is kept."""

_Entries = dict[str, list[Entry]]
"""By their stems, in small letters."""


class _Layer(NamedTuple):
    """A lexicon file, or the entries of the rule files."""

    path: Path | None
    text: str
    entries: tuple[Entry, ...] = ()


class _Stretch(NamedTuple):
    """Layers that follow each other. Both rule sets have the same ones here, or each has others."""

    old: Sequence[_Layer]
    new: Sequence[_Layer]
    is_shared: bool


class EntryEdits:
    def __init__(self, base: Analyzer, variant: Analyzer) -> None:
        self.base = base
        self.variant = variant
        self._readers: dict[object, _Reader] = {}
        self._edit_of: dict[str, Edit] = {}
        self._concerning: dict[str, list[Edit]] = {}
        if base.lexicon is not variant.lexicon:
            self._find_edits()
        self.edits = list(dict.fromkeys(self._edit_of.values()))

    def concerning(self, stem: str) -> list[Edit]:
        """Those of its entries, and of its irregular forms."""
        return self._concerning.get(_key(stem), [])

    def with_only(self, applied: frozenset[Edit], rules: Description) -> Lexicon:
        """The old entries with these edits, as these rules read them. May raise ``MorphError``."""
        count = sum(edit in applied for edit in self.edits)
        for analyzer, has in ((self.base, 0), (self.variant, len(self.edits))):
            if count == has and self._reading(analyzer.ruleset) == self._reading(rules):
                return analyzer.lexicon
        reader = self._reader(rules)
        edited = [key for key, edit in self._edit_of.items() if edit in applied]
        as_they_were = [key for key, edit in self._edit_of.items() if edit not in applied]
        tables = []
        for stretch in self._stretches:
            tables += [reader.unedited(layer) for layer in stretch.new]
            if not stretch.is_shared:
                tables += [reader.table(layer, as_they_were) for layer in stretch.old]
                tables += [reader.table(layer, edited) for layer in stretch.new]
        return Lexicon(tables, rules.alphabet)

    @cached_property
    def _stretches(self) -> list[_Stretch]:
        old, new = (list(_layers(analyzer)) for analyzer in (self.base, self.variant))
        texts = ([layer.text for layer in side] for side in (old, new))
        opcodes = SequenceMatcher(None, next(texts), next(texts), False).get_opcodes()
        return [
            _Stretch(old[old_start:old_end], new[new_start:new_end], action == "equal")
            for action, old_start, old_end, new_start, new_end in opcodes
        ]

    def _reading(self, rules: Description) -> object:
        """Equal for rules that read the entries alike."""
        plain = replace(rules, unsaved={})
        readers = map(plain.reader, self.variant.lexicon.origin.files)
        settings = tuple(reader.settings for reader in readers if reader)
        return str(rules.alphabet), rules.table_stems.settings, settings

    def _reader(self, rules: Description) -> _Reader:
        reading = self._reading(rules)
        if reading not in self._readers:
            if len(self._readers) == _READINGS:
                self._readers.popitem()
            differing = [own for own in self._stretches if not own.is_shared]
            layers = {layer for stretch in differing for layer in stretch.new}
            self._readers[reading] = _Reader(rules, self._edit_of, layers)
        return self._readers[reading]

    def _find_edits(self) -> None:
        """Both lexicons are read by the same rules, so no edit of those shows as an entry's."""
        differing = [stretch for stretch in self._stretches if not stretch.is_shared]
        rulesets = (self.variant.ruleset, self.base.ruleset) if differing else ()
        for reader in dict.fromkeys(map(self._reader, rulesets)):
            for stretch in differing:
                with suppress(MorphError):
                    self._compare(stretch, reader)

    def _compare(self, stretch: _Stretch, reader: _Reader) -> None:
        old, new = (reader.joined(layers) for layers in (stretch.old, stretch.new))
        of_all = _edit_of_count(stretch)
        for key in dict.fromkeys([*new, *old]):
            before = old.get(key, [])
            after = new.get(key, [])
            if before == after:
                continue
            if earlier := self._edit_of.get(key):
                _join(earlier, _edit(before, after))
                continue
            edit = self._edit_of[key] = of_all or _edit(before, after)
            items = (item for entry in (*before, *after) for item in entry.categorizations)
            lemmas = {_key(item.pointer.stem) for item in items if item.pointer}
            for stem in {key, *lemmas}:
                self._concerning.setdefault(stem, []).append(edit)


class _Reader:
    """For rules that read entries alike. Its methods may raise ``MorphError``."""

    def __init__(self, rules: Description, edited: dict[str, Edit], differing: set[_Layer]) -> None:
        self.rules = rules
        self._edited = edited
        self._differing = differing
        self._entries = lru_cache(None)(self._read)
        self.unedited = lru_cache(None)(self._unedited)

    def joined(self, layers: Sequence[_Layer]) -> _Entries:
        found: _Entries = {}
        for layer in layers:
            for key, entries in self._entries(layer).items():
                found[key] = [*found.get(key, ()), *entries]
        return found

    def table(self, layer: _Layer, keys: Sequence[str]) -> Table:
        entries = self._entries(layer)
        chosen = (entry for key in keys for entry in entries.get(key, ()))
        return tabulate(self.rules.table_stems.resolved(chosen), self.rules.alphabet)

    def _unedited(self, layer: _Layer) -> Table:
        edited = self._edited if layer in self._differing else {}
        return self.table(layer, [key for key in self._entries(layer) if key not in edited])

    def _read(self, layer: _Layer) -> _Entries:
        entries: Sequence[Entry] = layer.entries
        if layer.path:
            texts = {layer.path.resolve(): layer.text}
            alphabet = self.rules.alphabet
            if reader := replace(self.rules, unsaved=texts).reader(layer.path):
                entries = list(reader.entries())
            else:
                entries = read_entries(
                    open_source(layer.path, texts, alphabet.exact), None, alphabet
                )
        found: _Entries = {}
        for entry in entries:
            found.setdefault(_key(entry.stem), []).append(entry)
        return found


def _key(stem: str) -> str:
    return stem.casefold()


def _layers(analyzer: Analyzer) -> Iterator[_Layer]:
    rules = analyzer.ruleset
    files, has_own_entries = analyzer.lexicon.origin
    texts = {source.path: source.text for source in rules.sources if source.path}
    for path, content in files.items():
        if not isinstance(content, str):
            data = read_bytes(path) if content is None else content
            content = notation_of(path).stored(path, data, texts).text
        yield _Layer(path, content)
    if has_own_entries and isinstance(rules, RuleSet):
        yield _Layer(None, "\n".join(map(str, rules.entries)), tuple(rules.entries))


def _edit(before: list[Entry], after: list[Entry]) -> Edit:
    """Of the entries of one stem, the first that differs is named."""
    gone = [entry for entry in before if entry not in after]
    come = [entry for entry in after if entry not in before]
    is_moved = not (gone or come)
    old, new = (before, after) if is_moved else (gone, come)
    return Edit(section="LEXICON", old=_wording(old), new=_wording(new), is_moved=is_moved)


def _join(edit: Edit, other: Edit) -> None:
    """An entry that has gone from one lexicon may have come into another."""
    if {edit.action, other.action} == {"added", "removed"}:
        edit.old = edit.old or other.old
        edit.new = edit.new or other.new
        assert edit.old and edit.new
        edit.pos = edit.new.pos
        edit.is_moved = edit.old.text == edit.new.text


def _wording(entries: list[Entry]) -> Wording | None:
    if not entries:
        return None
    entry = entries[0]
    source, line, _, _ = entry.pos
    is_a_line = notation_of(source.name).is_translated
    text = legible(source.line(line).strip()) if is_a_line else str(entry)
    return Wording(f"entry {entry.stem}", entry.pos, text)


def _edit_of_count(stretch: _Stretch) -> Edit | None:
    """A dictionary that does not start with a count has no entry at all. That is one edit."""
    sources = [
        open_source(path, {path.resolve(): text}, exact=True)
        for path, text, _ in (*stretch.old[:1], *stretch.new[:1])
        if path and notation_of(path).is_translated
    ]
    if len(sources) != 2 or not any(map(count_fault, sources)):
        return None
    old, new = (Wording("the count of entries", Position(own, 1), own.line(1)) for own in sources)
    return Edit(section="LEXICON", old=old, new=new)

"""The edits between the entries of two rule sets, and the lexicon that has only some of them.

``(walk (N))`` changed and ``(walk (V))`` deleted are two edits. What an entry means may depend on
the rules, as the flags of a dictionary do, so the entries are read again for rules that read them
otherwise.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from difflib import SequenceMatcher
from functools import lru_cache

from ...analyzer import Analyzer
from ...base.errors import MorphError
from ...lexicon.reader import read_entries
from ...lexicon.store import Lexicon, Table, tabulate
from ...model.categories import Entry
from ...model.ruleset import Description
from ...notations.hunspell.encoding import legible
from ...notations.sources import open_source
from ...notations.table import notation_of
from .edits import Edit, Wording
from .layers import Layer, edit_of_count, layers_of, naming
from .rules import RuleEdits

_READINGS = 4
"""For so many ways of reading the entries, what was read is kept."""
_LAYERS = 64
"""And for each of those, so many layers."""
_LIKENESSES: Sequence[Callable[[Entry], object]] = (
    lambda entry: entry,
    lambda entry: (entry.stem, [item.label for item in entry.categorizations]),
    lambda entry: entry.stem,
)
"""What an entry shares with the one that it has become, the surest first."""

_Entries = dict[str, list[Entry]]
"""By their stems, in small letters."""


@dataclass
class _Pair:
    """An entry by its place among those of its stem, on either side."""

    old: int | None
    new: int | None
    edit: Edit | None = None


@dataclass(eq=False)
class _Stretch:
    """Layers that follow each other. Both rule sets have the same ones here, or each has others."""

    old: tuple[Layer, ...]
    new: tuple[Layer, ...]
    is_shared: bool = False
    edit: Edit | None = None
    """One that puts the new layers for the old, whole."""
    pairs: dict[str, list[_Pair]] = field(default_factory=dict)
    """Or else, for each stem that has an edit, its entries."""


class EntryEdits:
    def __init__(self, base: Analyzer, variant: Analyzer, rules: RuleEdits) -> None:
        self.base = base
        self.variant = variant
        self.edits: list[Edit] = []
        """Those of single entries."""
        self._rules = rules
        self._readers: dict[object, _Reader] = {}
        self._concerning: dict[str, list[Edit]] = {}
        self._by_stem: dict[str, list[Edit]] = {}
        self._stretches = self._parted()
        self.of_whole_files = [stretch.edit for stretch in self._stretches if stretch.edit]
        self._all = set(self.of_whole_files)
        """With the renames of the rules that reach into the entries."""
        self._find_edits()

    def concerning(self, stem: str) -> list[Edit]:
        """Those of its entries, and of its irregular forms."""
        return self._concerning.get(_key(stem), [])

    def with_only(self, applied: frozenset[Edit], rules: Description) -> Lexicon:
        """The old entries with these edits, as these rules read them. May raise ``MorphError``."""
        count = len(self._all & applied)
        for analyzer, has in ((self.base, 0), (self.variant, len(self._all))):
            if count == has and self._reading(analyzer.ruleset) == self._reading(rules):
                return analyzer.lexicon
        reader = self._reader(rules)
        tables = []
        for stretch in self._stretches:
            is_old = stretch.edit and stretch.edit not in applied
            layers = stretch.old if is_old else stretch.new
            tables += [reader.unedited(layer, stretch) for layer in layers]
            tables.append(reader.table(_edited_entries(stretch, applied, reader)))
        return Lexicon(tables, rules.alphabet)

    # ---- Files ----------------------------------------------------------------------------------

    def _parted(self) -> list[_Stretch]:
        old, new = (tuple(layers_of(analyzer)) for analyzer in (self.base, self.variant))
        texts = ([layer.text for layer in side] for side in (old, new))
        opcodes = SequenceMatcher(None, next(texts), next(texts), False).get_opcodes()
        stretches = []
        for action, old_start, old_end, new_start, new_end in opcodes:
            gone = old[old_start:old_end]
            come = new[new_start:new_end]
            if action == "equal":
                stretches.append(_Stretch(gone, come, is_shared=True))
            else:
                stretches += self._differing(gone, come, old, new)
        return stretches

    def _differing(
        self,
        gone: Sequence[Layer],
        come: Sequence[Layer],
        all_old: Sequence[Layer],
        all_new: Sequence[Layer],
    ) -> Iterator[_Stretch]:
        """Each file that only one side has is a stretch, and the other layers are one."""
        old_rules = self.base.ruleset
        new_rules = self.variant.ruleset
        old = []
        new = []
        for layer in gone:
            wording = naming(layer, old_rules, new_rules)
            if wording and not self._lives_on(layer, all_new, all_old):
                yield _Stretch((layer,), (), edit=Edit(section="RULESET", old=wording, new=None))
            else:
                old.append(layer)
        for layer in come:
            wording = naming(layer, new_rules, old_rules)
            if wording and not self._lives_on(layer, all_old, all_new):
                yield _Stretch((), (layer,), edit=Edit(section="RULESET", old=None, new=wording))
            else:
                new.append(layer)
        yield _Stretch(tuple(old), tuple(new), edit=edit_of_count(old, new))

    def _lives_on(self, layer: Layer, others: Sequence[Layer], beside: Sequence[Layer]) -> bool:
        """Are most of its stems in a layer that only the other side has, as in an edited copy?"""
        reader = self._reader(self.variant.ruleset)
        shared = {own.text for own in beside}
        candidates = [other for other in others if other.text and other.text not in shared]
        with suppress(MorphError):
            for other in candidates:
                stems = reader.entries((layer,)).keys()
                other_stems = reader.entries((other,)).keys()
                if 2 * len(stems & other_stems) >= max(len(stems), len(other_stems)):
                    return True
        return False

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
            self._readers[reading] = _Reader(rules)
        return self._readers[reading]

    # ---- Entries --------------------------------------------------------------------------------

    def _find_edits(self) -> None:
        """Both lexicons are read by the same rules, so no edit of those shows as an entry's."""
        differing = [own for own in self._stretches if not (own.is_shared or own.edit)]
        rulesets = (self.variant.ruleset, self.base.ruleset) if differing else ()
        for reader in dict.fromkeys(map(self._reader, rulesets)):
            for stretch in differing:
                with suppress(MorphError):
                    self._compare(stretch, reader)

    def _compare(self, stretch: _Stretch, reader: _Reader) -> None:
        old = reader.entries(stretch.old)
        new = reader.entries(stretch.new)
        for key in dict.fromkeys([*new, *old]):
            before = old.get(key, [])
            after = new.get(key, [])
            if before == after:
                continue
            if key not in stretch.pairs:
                stretch.pairs[key] = _paired(before, after)
            for pair in stretch.pairs[key]:
                gone = _at(before, pair.old)
                come = _at(after, pair.new)
                if gone != come and not pair.edit:
                    pair.edit = self._edit(key, gone, come)
                    self._all.add(pair.edit)

    def _edit(self, key: str, gone: Entry | None, come: Entry | None) -> Edit:
        if gone and come and (rename := self._rules.rename_between(str(gone), str(come))):
            return rename
        edit = Edit(section="LEXICON", old=_wording(gone), new=_wording(come))
        earlier = self._by_stem.setdefault(key, [])
        if same := next((other for other in earlier if _absorbs(other, edit)), None):
            edit = same
        else:
            earlier.append(edit)
            self.edits.append(edit)
        items = (item for entry in (gone, come) if entry for item in entry.categorizations)
        for stem in {key, *(_key(item.pointer.stem) for item in items if item.pointer)}:
            self._concerning.setdefault(stem, []).append(edit)
        return edit


class _Reader:
    """For rules that read entries alike. Its methods may raise ``MorphError``."""

    def __init__(self, rules: Description) -> None:
        self.rules = rules
        self._of_layer = lru_cache(_LAYERS)(self._read)
        self.entries = lru_cache(_LAYERS)(self._joined)
        self.unedited = lru_cache(_LAYERS)(self._unedited)

    def table(self, entries: Iterable[Entry]) -> Table:
        return tabulate(self.rules.table_stems.resolved(entries), self.rules.alphabet)

    def _joined(self, layers: tuple[Layer, ...]) -> _Entries:
        found: _Entries = {}
        for layer in layers:
            for key, entries in self._of_layer(layer).items():
                found[key] = [*found[key], *entries] if key in found else entries
        return found

    def _unedited(self, layer: Layer, stretch: _Stretch) -> Table:
        by_key = self._of_layer(layer)
        return self.table(own for key in by_key if key not in stretch.pairs for own in by_key[key])

    def _read(self, layer: Layer) -> _Entries:
        entries: Sequence[Entry] = layer.entries
        if layer.path:
            texts = {layer.path.resolve(): layer.text}
            alphabet = self.rules.alphabet
            if reader := replace(self.rules, unsaved=texts).reader(layer.path):
                entries = list(reader.entries())
            else:
                source = open_source(layer.path, texts, alphabet.exact)
                entries = read_entries(source, None, alphabet)
        found: _Entries = {}
        for entry in entries:
            found.setdefault(_key(entry.stem), []).append(entry)
        return found


def _key(stem: str) -> str:
    return stem.casefold()


def _at(entries: Sequence[Entry], place: int | None) -> Entry | None:
    return entries[place] if place is not None and place < len(entries) else None


def _edited_entries(
    stretch: _Stretch, applied: frozenset[Edit], reader: _Reader
) -> Iterator[Entry]:
    if not stretch.pairs:
        return
    old = reader.entries(stretch.old)
    new = reader.entries(stretch.new)
    for key, pairs in stretch.pairs.items():
        before = old.get(key, [])
        after = new.get(key, [])
        for pair in pairs:
            if entry := _at(after, pair.new) if pair.edit in applied else _at(before, pair.old):
                yield entry


def _paired(before: list[Entry], after: list[Entry]) -> list[_Pair]:
    """The entries of one stem, in the order of each side. One that has moved is in two pairs."""
    sources: dict[int, int] = {}
    for likeness in _LIKENESSES:
        left = {at: likeness(own) for at, own in enumerate(before) if at not in sources.values()}
        for new_at, entry in enumerate(after):
            alike = (old_at for old_at, own in left.items() if own == likeness(entry))
            if new_at not in sources and (old_at := next(alike, None)) is not None:
                sources[new_at] = old_at
                del left[old_at]
    pairs = []
    done = 0
    for new_at in range(len(after)):
        source = sources.get(new_at, -1)
        if source < done:
            pairs.append(_Pair(None, new_at))
            continue
        pairs += [_Pair(old_at, None) for old_at in range(done, source)]
        pairs.append(_Pair(source, new_at))
        done = source + 1
    return pairs + [_Pair(old_at, None) for old_at in range(done, len(before))]


def _absorbs(edit: Edit, other: Edit) -> bool:
    """If the two are one, the first is made to say so.

    One line of a dictionary may give two entries, and an entry may go from one place to another.
    """
    if (edit.old and edit.old.pos, edit.new and edit.new.pos) == (
        other.old and other.old.pos,
        other.new and other.new.pos,
    ):
        return True
    if {edit.action, other.action} != {"added", "removed"}:
        return False
    old = edit.old or other.old
    new = edit.new or other.new
    assert old and new
    if old.title != new.title:
        return False
    edit.old = old
    edit.new = new
    edit.is_moved = old.text == new.text
    return True


def _wording(entry: Entry | None) -> Wording | None:
    if not entry:
        return None
    source, line, _, _ = entry.pos
    is_a_line = notation_of(source.name).is_translated
    text = legible(source.line(line).strip()) if is_a_line else str(entry)
    return Wording(f"entry {entry.stem}", entry.pos, text)

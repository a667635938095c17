"""Changing the text of a lexicon file. Only the characters of what changes are touched.

Adding ``(V)`` to *cat* turns ``(cat (N))`` into ``(cat (N) (V))``, and takes *cat* out of ``((cat
dog) (N))``.
"""

from __future__ import annotations

import re
from array import array
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from itertools import accumulate

from ..base.errors import Position, Source, error
from ..base.files import blank_noise
from ..base.saving.textfile import appended
from ..base.text import fold, normalize
from ..model.categories import Categorization, Entry, merge
from ..notations.morph.syntax import Atom, Form, Group
from .reader import read_lists, thinned

_GONE = "\0"
"""Marks where text was cut, until it is known whether the line has anything left."""


@dataclass
class _Listed:
    """One stem of one list in the file, and what is to become of its categorizations."""

    stem: str
    atom: Atom | None
    form: Group | None
    old: tuple[Categorization, ...] = ()
    new: list[Categorization | None] = field(default_factory=list)
    """Lined up with ``old``, then the additions. None is a removal."""

    @property
    def changed(self) -> bool:
        return self.new != list(self.old)

    @property
    def entry(self) -> Entry:
        return Entry(self.stem, tuple(item for item in self.new if item))


class LexiconEdit:
    """Edits to some stems of a source. Raises ``MorphError`` if the source has errors."""

    def __init__(self, source: Source, stems: Iterable[str]) -> None:
        self.source = source
        self._starts = array(
            "Q", accumulate((len(line) + 1 for line in source.text.split("\n")), initial=0)
        )
        self._stems: dict[str, list[_Listed]] = {}
        self._forms: list[tuple[Group, list[_Listed]]] = []
        self._added: list[_Listed] = []
        keys = set(map(fold, stems))
        blanked = Source(source.name, blank_noise(source.text), source.path)
        for form, entries in read_lists(thinned(blanked, keys)[0]):
            if keys.isdisjoint(fold(entry.stem) for entry in entries):
                continue
            first = form.items[0]
            atoms = first.items if isinstance(first, Group) else (first,)
            members = []
            for atom, entry in zip(atoms, entries, strict=True):
                assert isinstance(atom, Atom)
                items = entry.categorizations
                members.append(_Listed(normalize(entry.stem), atom, form, items, list(items)))
                self._stems.setdefault(fold(entry.stem), []).append(members[-1])
            self._forms.append((form, members))

    def add(self, stem: str, item: Categorization) -> list[tuple[Categorization, Position]]:
        """Add a categorization, or fill out one with its label. Returns any clash."""
        listed = self._stems.setdefault(fold(stem), [])
        alike = [
            (listing, at, old)
            for listing in listed
            for at, old in enumerate(listing.new)
            if old and _role(old) == _role(item)
        ]
        for listing, at, old in alike:
            if old.agrees(item.label, item.features):
                listing.new[at] = replace(
                    old,
                    features=merge(old.features, item.features),
                    count=max(old.count, item.count),
                    cost=old.cost or item.cost,
                    notes=tuple(dict.fromkeys(old.notes + item.notes)),
                )
                return []
        same = [
            listing
            for listing in listed
            if listing.stem == stem or stem.isupper() or listing.stem.isupper()
        ]
        for listing, _, old in alike:
            if listing in same:
                return [(old, listing.atom.pos if listing.atom else Position(self.source))]
        if not same:
            same = [_Listed(stem, None, None)]
            listed += same
            self._added += same
        same[0].new.append(item)
        return []

    def remove(self, stem: str, label: str | None) -> bool:
        found = False
        for listed in self._stems.get(fold(stem), ()):
            for at, item in enumerate(listed.new):
                if item and label in (None, item.label):
                    listed.new[at] = None
                    found = True
        return found

    def text(self) -> str:
        text = self.source.text
        pieces = []
        done = 0
        for form, members in self._forms:
            for start, end, new in self._edits(form, members):
                pieces += [text[done:start], new]
                done = end
        text = "".join([*pieces, text[done:]])
        if _GONE in text:
            text = re.sub(rf"(?m)^[ \t]*{_GONE}[ \t{_GONE}]*(\n|\Z)", "", text)
            text = re.sub(rf"(?m)(?:^|(?<=\()){_GONE}[ {_GONE}]*| ?{_GONE}", "", text)
        if not self.source.text.endswith("\n"):
            text = text.removesuffix("\n")
        return appended(text, "".join(f"{listed.entry}\n" for listed in self._added))

    def verify(self, text: str) -> None:
        """Raises ``MorphError`` unless a text loads, and says of these stems what was asked."""
        source = Source(self.source.name, text, self.source.path)
        asked = self.categorizations()
        found = LexiconEdit(source, self._stems).categorizations()
        for stem in self._stems:
            if found.get(stem, set()) != asked[stem]:
                raise error(f"the entry for {stem} would be read back as another", Position(source))

    def categorizations(self) -> dict[str, set[str]]:
        found: dict[str, set[str]] = {stem: set() for stem in self._stems}
        for stem, listings in self._stems.items():
            for listing in listings:
                found[stem].update(normalize(str(item)) for item in listing.new if item)
        return found

    def _edits(self, form: Group, members: list[_Listed]) -> list[tuple[int, int, str]]:
        changed = [member for member in members if member.changed]
        if not changed:
            return []
        end = self._span(form)[1]
        if len(members) > 1 or not members[0].entry.categorizations:
            # A stem that parts company with its list gets an entry of its own after it.
            entries = [str(listed.entry) for listed in changed if listed.entry.categorizations]
            if len(changed) == len(members):
                return [self._cut(form, "\n".join(entries))]
            cuts = [self._cut(listed.atom) for listed in changed if listed.atom]
            return [*cuts, (end, end, "".join("\n" + entry for entry in entries))]
        old = members[0].old
        new = members[0].new
        edits = [
            self._cut(written, str(item or ""))
            for written, before, item in zip(form.items[1:], old, new, strict=False)
            if item != before
        ]
        return [*edits, (end - 1, end - 1, "".join(f" {item}" for item in new[len(old) :]))]

    def _span(self, form: Form) -> tuple[int, int]:
        first, last = (form.start, form.end) if isinstance(form, Group) else (form.pos, form.pos)
        start, end = (self._starts[pos.line - 1] + pos.column - 1 for pos in (first, last))
        return start, end + last.length

    def _cut(self, form: Form, new: str = "") -> tuple[int, int, str]:
        """Replace a form. The comments inside it stay."""
        start, end = self._span(form)
        inside = re.findall(r'"(?:[^"\\\n]|\\.)*"|(;.*\n)', self.source.text[start:end])
        return start, end, "".join(inside) + (new or _GONE)


def _role(item: Categorization) -> tuple[object, ...]:
    return item.label, item.pointer, item.amends, item.only_with

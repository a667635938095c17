"""The words that the edits of a dictionary can touch.

For a changed row of S, only the entries that have S are expanded, or a flag that leads to it, and
only into the forms that this row has a part in. Analysis then says which of them have changed.
"""

from __future__ import annotations

import random
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from itertools import chain, islice
from typing import NamedTuple

from ....analyzer import Analyzer
from ....lexicon.store import flag_text
from ....model.patterns import Affix
from ....morph.dictionary.generation import Derivation, Expander, flags_leading_to
from ....notations.hunspell.dictionary import Dictionary
from .compounds import Partners
from .edits import Differ

_FEWEST_FORMS = 20
_SHARING = 100
"""An entry gets at least so many forms, or what would be its share among so many entries."""


class _Form(NamedTuple):
    key: str
    entry: str
    affixes: tuple[Affix, ...]


Rows = frozenset[tuple[int, int]]
"""Changed rows, each as 0 for the old dictionary or 1 for the new, and its line."""


class Touched(NamedTuple):
    words: set[str]
    rows: Rows
    by_rows: dict[str, Rows]
    """The changed rows that have a part in each form. A compound is not here."""
    by_entries: set[str]
    """The forms of entries that have changed, or that an option concerns."""
    remark: str
    """What these words are, unless they are all that can differ."""


def touched_words(analyzers: Sequence[Analyzer], most: int) -> Touched:
    old, new = (analyzer.ruleset for analyzer in analyzers)
    assert isinstance(old, Dictionary) and isinstance(new, Dictionary)
    differ = Differ(old, new)
    sides = [
        _Side(own, differ, rows, most) for own, rows in zip(analyzers, differ.rows, strict=True)
    ]
    by_rows: dict[str, Rows] = {}
    by_entries = set()
    shared: dict[Rows, Rows] = {}
    for number, (side, other) in enumerate((sides, sides[::-1])):
        for word, lines in side.forms(other):
            rows = by_rows.get(word, frozenset()).union((number, line) for line in lines)
            by_rows[word] = shared.setdefault(rows, rows)
            if not lines:
                by_entries.add(word)
    words = set(by_rows)
    forms = len(words)
    words.update(word for side in sides for word in side.several())
    remarks = []
    if any(side.is_cut_short for side in sides):
        remarks.append(f"{forms:,} of the forms that the changed lines touch, which are too many")
    elif len(words) > forms:
        remarks.append("every form that the changed lines touch")
    if len(words) > forms:
        remarks.append(f"a sample of {len(words) - forms:,} compounds, which have no end")
    rows = frozenset((number, line) for number, own in enumerate(differ.rows) for line in own)
    return Touched(words, rows, by_rows, by_entries, ", and ".join(remarks))


class _Side:
    """One of the two dictionaries."""

    def __init__(self, analyzer: Analyzer, differ: Differ, rows: set[int], most: int) -> None:
        assert isinstance(analyzer.ruleset, Dictionary) and analyzer.ruleset.tables
        self.analyzer = analyzer
        self.rules = analyzer.ruleset
        self.tables = analyzer.ruleset.tables
        self.lexicon = analyzer.lexicon
        self.differ = differ
        self.rows = rows
        self.most = most
        self.is_cut_short = False
        self._made: dict[object, list[str]] = {}
        """The keys of the forms, by the rows or the entry that they are made for."""

    def forms(self, other: _Side) -> Iterator[tuple[str, list[int]]]:
        """Each with the lines of its changed rows, or with none if it is there for its entry.

        Not those that the other side's rows make alike. Some come in capitals too.
        """
        rows = self.rules.spelling.rows
        by_rows = (
            (form.key, places)
            for form, places in self.by_rows.items()
            if self.differ.flags or form not in other.by_rows
        )
        made: Iterable[tuple[str, frozenset[int] | str]] = chain(by_rows, self._by_entries())
        for key, group in made:
            self._made.setdefault(group, []).append(key)
            word = self.rules.alphabet.typed(key)
            lines = [] if isinstance(group, str) else [rows[place].line for place in group]
            yield word, lines
            if self.differ.reaches_capitals:
                yield word[:1].upper() + word[1:], lines
                yield word.upper(), lines

    def several(self) -> Iterator[str]:
        """Some compounds with each group of forms, and some for each option about them."""
        partners = Partners(self.analyzer, self._expander)
        groups = len(self._made) + len(self.differ.of_several)
        for keys in self._made.values():
            yield from partners.compounds_with(keys, groups)
        for fields in self.differ.of_several:
            yield from partners.compounds_for(fields, groups)

    @cached_property
    def _expander(self) -> Expander:
        return Expander(self.tables)

    @cached_property
    def by_rows(self) -> dict[_Form, frozenset[int]]:
        """With the places of the changed rows that make each."""
        changed = frozenset(
            place
            for place, row in enumerate(self.rules.spelling.rows)
            if row.line in self.rows or not self.differ.flags.isdisjoint(row.continuation)
        )
        if not changed:
            return {}
        flags = flags_leading_to(self.tables, {self.tables.rows[place].flag for place in changed})
        forms = {}
        for key, derivation in self._expanded(Expander(self.tables, changed), self._having(flags)):
            places = derivation.places
            form = _Form(derivation.key, key, tuple([self.tables.affixes[at] for at in places]))
            forms[form] = changed.intersection(places)
        return forms

    def _by_entries(self) -> Iterator[tuple[str, str]]:
        """Each form with its entry, if that has changed itself."""
        differ = self.differ
        listings = self.lexicon.listings
        by_options = set(listings if differ.reaches_all_words else self._having(differ.flags))
        keys = sorted(key for key in {*by_options, *differ.entries} if key in listings)
        for key, derivation in self._expanded(self._expander, keys) if keys else ():
            flags = None if key in by_options else differ.entries[key]
            own = (self.tables.rows[place].flag for place in derivation.places)
            if flags is None or not flags.isdisjoint(own):
                yield derivation.key, key if key in differ.entries else ""

    def _having(self, flags: Iterable[str]) -> list[str]:
        texts = [flag_text("/" + flag) for flag in flags]
        listings = self.lexicon.listings
        fitting = {own for own in set(listings.values()) if any(text in own for text in texts)}
        return sorted(key for key, listing in listings.items() if listing in fitting)

    def _expanded(
        self, expander: Expander, keys: Sequence[str]
    ) -> Iterator[tuple[str, Derivation]]:
        """If there are too many forms, those that are left out are from all over the list."""
        left = self.most
        for done, key in enumerate(_shuffled(keys)):
            if left <= 0:
                self.is_cut_short = True
                return
            derivations = expander.derivations(key, self.lexicon.flags_of(key))
            share = max(_FEWEST_FORMS, left // min(len(keys) - done, _SHARING))
            for derivation in islice(derivations, share):
                left -= 1
                yield key, derivation
            self.is_cut_short |= next(derivations, None) is not None


def _shuffled(keys: Sequence[str]) -> list[str]:
    return random.Random(1).sample(keys, len(keys))

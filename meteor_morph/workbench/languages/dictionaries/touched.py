"""The words that the edits of a dictionary can touch, each with the lines that may be its cause.

For a changed row of S, only the entries that have S are expanded, or a flag that leads to it, and
only into the forms that this row has a part in. Analysis then says which of them have changed.
"""

from __future__ import annotations

import random
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from itertools import islice
from typing import NamedTuple

from ....analyzer import Analyzer
from ....lexicon.store import flag_text
from ....model.patterns import Affix
from ....model.rules import Rule
from ....morph.dictionary.generation import Derivation, Expander, flags_leading_to
from ....notations.hunspell.dictionary import Dictionary
from .compounds import Partners
from .edits import Differ, Edits

_FEWEST_FORMS = 20
_SHARING = 100
"""An entry gets at least so many forms, or what would be its share among so many entries."""


class _Form(NamedTuple):
    key: str
    entry: str
    affixes: tuple[Affix, ...]


class Touched(NamedTuple):
    causes: dict[str, tuple[Rule, ...]]
    remark: str
    """What these words are, unless they are all that can differ."""


def touched_words(analyzers: Sequence[Analyzer], most: int) -> Touched:
    old, new = (analyzer.ruleset for analyzer in analyzers)
    assert isinstance(old, Dictionary) and isinstance(new, Dictionary)
    differ = Differ(old, new)
    sides = list(map(_Side, analyzers, (differ.before, differ.after), (most, most)))
    causes: dict[str, dict[Rule, None]] = {}
    for side, other in (sides, sides[::-1]):
        for word, own in side.forms(other):
            causes.setdefault(word, {}).update(dict.fromkeys(own))
    forms = len(causes)
    for side in sides:
        for word, own in side.several():
            causes.setdefault(word, dict.fromkeys(own))
    remarks = []
    if any(side.is_cut_short for side in sides):
        remarks.append(f"{forms:,} of the forms that the changed lines touch, which are too many")
    elif len(causes) > forms:
        remarks.append("every form that the changed lines touch")
    if len(causes) > forms:
        remarks.append(f"a sample of {len(causes) - forms:,} compounds, which have no end")
    return Touched({word: tuple(own) for word, own in causes.items()}, ", and ".join(remarks))


class _Side:
    """One of the two dictionaries."""

    def __init__(self, analyzer: Analyzer, edits: Edits, most: int) -> None:
        assert isinstance(analyzer.ruleset, Dictionary) and analyzer.ruleset.tables
        self.analyzer = analyzer
        self.rules = analyzer.ruleset
        self.tables = analyzer.ruleset.tables
        self.lexicon = analyzer.lexicon
        self.edits = edits
        self.most = most
        self.is_cut_short = False
        self._made: dict[tuple[Rule, ...], list[str]] = {}
        """The keys of the forms, by their causes."""

    def forms(self, other: _Side) -> Iterator[tuple[str, tuple[Rule, ...]]]:
        """Not those that the other side's rows make alike. Some come in capitals too."""
        alphabet = self.rules.alphabet
        has_options = bool(self.edits.flags)
        by_rows = (
            (form.key, causes)
            for form, causes in self.by_rows.items()
            if has_options or form not in other.by_rows
        )
        for key, causes in (*by_rows, *self._by_entries()):
            self._made.setdefault(causes, []).append(key)
            word = alphabet.typed(key)
            yield word, causes
            if any(cause.copy.startswith(("KEEPCASE", "CHECKSHARPS")) for cause in causes):
                yield word[:1].upper() + word[1:], causes
                yield word.upper(), causes

    def several(self) -> Iterator[tuple[str, tuple[Rule, ...]]]:
        """Some compounds with each group of forms, and some for each option about them."""
        partners = Partners(self.analyzer, self._expander)
        groups = len(self._made) + len(self.edits.of_several)
        for causes, keys in self._made.items():
            yield from ((word, causes) for word in partners.compounds_with(keys, groups))
        for cause, fields in self.edits.of_several.items():
            yield from ((word, (cause,)) for word in partners.compounds_for(fields, groups))

    @cached_property
    def _expander(self) -> Expander:
        return Expander(self.tables)

    @cached_property
    def by_rows(self) -> dict[_Form, tuple[Rule, ...]]:
        causes = {}
        for place, row in enumerate(self.rules.spelling.rows):
            of_options = (self.edits.flags.get(flag) for flag in row.continuation)
            if cause := self.edits.rows.get(row.line) or next(filter(None, of_options), None):
                causes[place] = cause
        if not causes:
            return {}
        flags = flags_leading_to(self.tables, {self.tables.rows[place].flag for place in causes})
        forms = {}
        for key, derivation in self._expanded(Expander(self.tables, causes), self._having(flags)):
            places = derivation.places
            form = _Form(derivation.key, key, tuple([self.tables.affixes[at] for at in places]))
            forms[form] = tuple({causes[place]: None for place in places if place in causes})
        return forms

    def _by_entries(self) -> Iterator[tuple[str, tuple[Rule, ...]]]:
        edits = self.edits
        whole: dict[str, tuple[Rule, ...]] = {}
        if edits.of_all_words:
            whole = dict.fromkeys(self.lexicon.listings, tuple(edits.of_all_words))
        for flag, cause in edits.flags.items():
            whole |= dict.fromkeys(self._having([flag]), (cause,))
        whole |= {key: (entry.cause,) for key, entry in edits.entries.items()}
        keys = sorted(key for key in whole if key in self.lexicon.listings)
        for key, derivation in self._expanded(self._expander, keys) if keys else ():
            flags = edits.entries[key].flags if key in edits.entries else None
            own = (self.tables.rows[place].flag for place in derivation.places)
            if flags is None or not flags.isdisjoint(own):
                yield derivation.key, whole[key]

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

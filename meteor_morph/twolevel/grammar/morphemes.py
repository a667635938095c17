"""The lexicon after the lexical rules, as tries, and which morphemes can stand next to which.

There are two tries: the entries of the rule file, and the stems that it imports. Imported stems
of one listing share their entries, so the lexical rules run once for thousands of them.
"""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator
from functools import cached_property, lru_cache
from itertools import pairwise
from typing import NamedTuple

from ...base.limits import REMEMBERED
from ...lexicon.store import Lexicon, spell
from ...model.twolevel import Category, LexicalEntry, Slot, TwoLevelRules, Variable
from .chart import with_defaults
from .lexical_rules import Dropped, expand
from .unification import extends

_ANY_STEM = "\0"


def trie(words: Iterable[str]) -> Callable[[str], bool]:
    """Says of a string whether some word starts with it. Nodes are made as they are reached."""
    ordered = sorted(words)

    @lru_cache(4 * REMEMBERED)
    def has(start: str) -> bool:
        at = bisect_left(ordered, start)
        return at < len(ordered) and ordered[at].startswith(start)

    return has


class Entries:
    """All the entries for one citation form, or for one listing of imported stem."""

    def __init__(
        self, made: Iterable[tuple[str, LexicalEntry | Dropped]], rules: TwoLevelRules
    ) -> None:
        listed = list(made)
        self.alphabet = rules.alphabet
        self.dropped = [dropped for _, dropped in listed if isinstance(dropped, Dropped)]
        kept = {
            (style, entry.category): entry
            for style, entry in listed
            if not isinstance(entry, Dropped)
        }
        self.entries = list(kept.values())
        self.styles = [style for style, _ in kept]
        self.categories = [with_defaults(entry.category, rules) for entry in self.entries]
        self.is_affix = [
            any(name in ("FIX", "STEM") for name, _ in category) for category in self.categories
        ]


class Morpheme(NamedTuple):
    key: str
    entries: Entries

    @property
    def written(self) -> str:
        return self.entries.alphabet.decode(self.key)

    def citation(self, number: int) -> str:
        entry = self.entries.entries[number]
        if entry.citation == _ANY_STEM:
            return spell(self.key, self.entries.styles[number])
        return entry.citation


class Morphemes:
    def __init__(self, rules: TwoLevelRules, lexicon: Lexicon) -> None:
        self.rules = rules
        self.lexicon = lexicon
        listed = set(map(rules.key, rules.entries))
        made: dict[str, list[tuple[str, LexicalEntry | Dropped]]] = {}
        apart = [
            entry for key in self._special() if key not in listed for entry in self._stems(key)
        ]
        for entry in (*rules.entries, *apart):
            for expanded in expand(entry, rules):
                key = rules.key(expanded.entry if isinstance(expanded, Dropped) else expanded)
                made.setdefault(key, []).append(("", expanded))
        self.own = {key: Entries(expanded, rules) for key, expanded in made.items()}
        self._spellings: dict[str, list[str]] = {}
        for key, entries in self.own.items():
            small = key.lower() if rules.lexical_only & set(key) else key
            cited = [rules.alphabet.fold(entry.citation) for entry in entries.entries]
            for spelling in dict.fromkeys([key, small, *cited]):
                self._spellings.setdefault(spelling, []).append(key)
        self._replaced = listed | set(map(rules.key, apart))
        remembered = lru_cache(REMEMBERED)
        self._of_listing = remembered(self._expanded)
        self.after = remembered(self._after)
        self.assumed = remembered(self._assumed)
        self.samples = [self.assumed(imported.category) for imported in rules.imports]
        """What a stem of each imported category is like."""
        self.own_trie = trie(self.own)

    @cached_property
    def stem_trie(self) -> Callable[[str], bool]:
        return trie(self.lexicon.listings if self.rules.imports else ())

    def _special(self) -> Iterable[str]:
        """The imported stems that a lexical rule may treat unlike others of their listing."""
        rules = self.rules.lexical
        built = [
            entry_pattern.fields[0]
            for rule in rules
            if rule.section != "CONSISTENCY"
            for entry_pattern in rule.action
        ]
        if any(citation != Slot("&") for citation in built):
            return self.lexicon.listings
        patterns = [pattern for rule in rules for pattern in rule.condition + rule.action]
        fields = [field for pattern in patterns for field in pattern.fields]
        named = {self.rules.alphabet.fold(field) for field in fields if isinstance(field, str)}
        return sorted(named & self.lexicon.listings.keys())

    def _imported(self, listing: str) -> Iterator[tuple[str, LexicalEntry]]:
        for lexical in self.lexicon.decoded(listing).own:
            style = lexical.style
            item = lexical.categorization
            for test, category, pos in self.rules.imports:
                if test.passes(item.label, item.features):
                    yield style, LexicalEntry(_ANY_STEM, _ANY_STEM, category, _ANY_STEM, "NIL", pos)
                    break

    def _stems(self, key: str) -> Iterator[LexicalEntry]:
        for style, entry in self._imported(self.lexicon.listings[key]):
            yield entry._replace(citation=spell(key, style), phonology=key, semantics=key.upper())

    def _assumed(self, category: Category, style: str = "") -> Entries:
        entry = LexicalEntry(_ANY_STEM, _ANY_STEM, category, _ANY_STEM, "NIL")
        return Entries(((style, expanded) for expanded in expand(entry, self.rules)), self.rules)

    def stem(self, key: str) -> Entries | None:
        """A word that the rule file lists takes nothing from the lexicons."""
        listing = self.lexicon.listings.get(key)
        return None if listing is None or key in self._replaced else self._of_listing(listing)

    def _expanded(self, listing: str) -> Entries:
        made = (
            (style, expanded)
            for style, entry in self._imported(listing)
            for expanded in expand(entry, self.rules)
        )
        return Entries(made, self.rules)

    def find(self, key: str) -> list[Morpheme]:
        """By its citation or its phonology, which may hold a capital: *ağaç* finds ``ağaC``."""
        stem = self.stem(key)
        own = [Morpheme(spelling, self.own[spelling]) for spelling in self._spellings.get(key, ())]
        return [*own, Morpheme(key, stem)] if stem else own

    def lemmas(self) -> list[str]:
        """The stems of the rule file, then those of the lexicons."""
        own = (
            entry.citation
            for entries in self.own.values()
            for entry, is_affix in zip(entries.entries, entries.is_affix, strict=True)
            if not is_affix
        )
        return list(dict.fromkeys([*own, *self.lexicon.lemmas()]))

    def dropped(self, key: str) -> list[Dropped]:
        found = (dropped for morpheme in self.find(key) for dropped in morpheme.entries.dropped)
        return [dropped._replace(entry=dropped.entry._replace(citation=key)) for dropped in found]

    def _after(self, entries: Entries | None) -> tuple[frozenset[Entries], bool]:
        """The own entries that may follow these, or start a word, and whether an imported stem may.

        This allows too much rather than too little: it only spares the chart hopeless work.
        """
        wanted = [self.rules.distinguished]
        if entries is not None:
            neighbours = (pair for rule in self.rules.grammar for pair in pairwise(rule.daughters))
            wanted = [
                following
                for category, following in neighbours
                if self._fits(entries, self._corners([category], -1))
            ]
        starts = self._corners(wanted, 0)
        own = frozenset(entries for entries in self.own.values() if self._fits(entries, starts))
        return own, any(self._fits(entries, starts) for entries in self.samples)

    def _fits(self, entries: Entries, wanted: list[Category]) -> bool:
        return any(
            extends(have, want, self.rules) for have in entries.categories for want in wanted
        )

    def _corners(self, wanted: list[Category], side: int) -> list[Category]:
        """These, and every daughter that can stand at one edge of them."""
        found = list(dict.fromkeys(wanted))
        for want in found:
            for rule in self.rules.grammar:
                if rule.daughters[side] not in found and self._may_be(rule.mother, want):
                    found.append(rule.daughters[side])
        return found

    def _may_be(self, mother: Category, wanted: Category) -> bool:
        rules = self.rules
        values = dict(mother)
        gained = {*rules.head_features, *rules.daughter_features, *dict(rules.defaults)}
        for name, want in wanted:
            if name not in values:
                if name not in gained:
                    return False
            elif (
                isinstance(want, str)
                and not isinstance(values[name], Variable)
                and values[name] != want
            ):
                return False
        return True

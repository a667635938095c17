"""The lexicon in memory.

Each folded stem maps to its *listing*: a string that encodes everything listed for it except its
letters and its usage counts. Thousands of stems share one listing, so whatever is worked out for
a listing serves them all. Lexicons are layered by joining these strings.
"""

from __future__ import annotations

import json
from bisect import bisect_left
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property, lru_cache
from itertools import repeat, takewhile
from pathlib import Path
from typing import Any, NamedTuple

from ..base.alphabet import PLAIN, Alphabet
from ..base.limits import REMEMBERED
from ..model.categories import Categorization, Entry, Pointer, merge

Table = tuple[Mapping[str, str], Mapping[str, Mapping[str, int]]]
"""The listing of each stem, and for each category its stems' usage counts."""

LOWER = ""
TITLE = "^"
UPPER = "^^"
_OF_A_FORM = '["<'
"""How a line of a listing starts if it is that of an irregular form, and not of the stem."""


def style_of(spelling: str, key: str) -> str:
    """How a spelling differs from its folded form. Failing a pattern, ``=`` and the spelling."""
    if spelling == key:
        return LOWER
    return next(
        (style for style in (TITLE, UPPER) if spell(key, style) == spelling), "=" + spelling
    )


def spell(key: str, style: str) -> str:
    if style == LOWER:
        return key
    if style == TITLE:
        return key.capitalize()
    return key.upper() if style == UPPER else style[1:]


class Lexical:
    """A lexical categorization, and the style of the spelling that it is listed under.

    Listings that share one share the object, and so what is remembered about it.
    """

    __slots__ = ("categorization", "counted_under", "style")

    def __init__(self, style: str, categorization: Categorization) -> None:
        self.style = style
        self.categorization = categorization
        self.counted_under = categorization.label + ("^" if style else "")


class Irregular(NamedTuple):
    """A form, such as *went*, that points to the stem at hand."""

    spelling: str
    categorization: Categorization
    pointer: Pointer


class Listing(NamedTuple):
    """A listing, decoded."""

    own: tuple[Lexical, ...]
    """Categorizations of the word as a stem."""
    pointing: tuple[Lexical, ...]
    """Categorizations of the word as a form of another stem."""
    forms: tuple[Irregular, ...]


def tabulate(entries: Iterable[Entry], alphabet: Alphabet = PLAIN) -> Table:
    listings: dict[str, str] = {}
    counts: dict[str, dict[str, int]] = {}
    encoded: dict[tuple[str, int], tuple[str, Categorization]] = {}
    for entry in entries:
        key = alphabet.fold(entry.stem)
        style = style_of(entry.stem, key)
        for item in entry.categorizations:
            if (style, id(item)) not in encoded:
                encoded[style, id(item)] = _encode(style, item), item
            listings[key] = listings.get(key, "") + encoded[style, id(item)][0]
            if item.count:
                table = counts.setdefault(Lexical(style, item).counted_under, {})
                table[key] = table.get(key, 0) + item.count
            if item.pointer:
                target = alphabet.fold(item.pointer.stem)
                listings[target] = listings.get(target, "") + _encode("<" + entry.stem, item)
    shared: dict[str, str] = {}
    return {key: shared.setdefault(listing, listing) for key, listing in listings.items()}, counts


def flag_text(feature: str) -> str:
    """A listing holds this text if it has the flag, so a search need not decode it."""
    return f"\t{feature}\t"


def with_only(listing: str, flags: Sequence[str]) -> str:
    """Without its other flags, a listing is that of many more stems."""
    lines = []
    for line in _lines(listing):
        kept = [flag for flag in flags if flag_text(flag) in line]
        lines.append(_line(line.partition("\t")[0], kept))
    return "".join(lines)


def _lines(listing: str) -> list[str]:
    return listing.split("\n")[:-1]


def _line(fields: str, flags: Sequence[str]) -> str:
    return "\t".join([fields, *flags, "\n"])


def _encode(style: str, item: Categorization) -> str:
    """The flags of a dictionary, such as ``(/S +)``, stand apart if they end the features."""
    flags = [name for name, _ in takewhile(_is_flag, reversed(item.features))][::-1]
    features = item.features[: len(item.features) - len(flags)]
    fields = [style, item.label, features, item.pointer, item.amends, item.only_with]
    return _line(json.dumps([*fields, item.notes, item.cost]), flags)


def _is_flag(pair: tuple[str, str]) -> bool:
    name, value = pair
    return value == "+" and name.startswith("/") and "\t" not in name and "\n" not in name


@lru_cache(REMEMBERED)
def _decode(line: str) -> Lexical:
    fields, *flags, _ = line.split("\t")
    style, label, pairs, pointer, amends, only_with, notes, cost = json.loads(fields)
    if pointer:
        stem, prefixes, suffixes, blocks = pointer
        pointer = Pointer(stem, tuple(prefixes), tuple(suffixes), blocks)
    item = Categorization(
        label,
        features=(*map(tuple, pairs), *zip(flags, repeat("+"))),
        pointer=pointer,
        amends=amends,
        only_with=tuple(only_with),
        notes=tuple(map(tuple, notes)),
        cost=cost,
    )
    return Lexical(style, item)


def layered(tables: Iterable[Table]) -> Table:
    """Later tables add to earlier ones."""
    first, *rest = [table for table in tables if table[0]] or [({}, {})]
    if not rest:
        return first
    listings = dict(first[0])
    counts = {name: dict(table) for name, table in first[1].items()}
    shared: dict[str, str] = {}
    for more_listings, more_counts in rest:
        for key, listing in more_listings.items():
            listing = listings.get(key, "") + listing
            listings[key] = shared.setdefault(listing, listing)
        for name, table in more_counts.items():
            counts.setdefault(name, {}).update(table)
    return listings, counts


class Origin(NamedTuple):
    """What a lexicon was made of, so that two can be compared after their files have changed."""

    files: Mapping[Path, str | bytes | None] = {}
    """The text as it was typed, or the bytes. None for a bundled file, which stays as it is."""
    has_own_entries: bool = False
    """Did those of the rule files come after them?"""


class Lexicon:
    def __init__(
        self, tables: Iterable[Table] = (), alphabet: Alphabet = PLAIN, origin: Origin | None = None
    ) -> None:
        self.origin = origin or Origin()
        self.alphabet = alphabet
        self.listings, self.counts = layered(tables)
        self.decoded = lru_cache(REMEMBERED)(_listing)

    def __reduce__(self) -> tuple[Any, ...]:
        return Lexicon, ([(self.listings, self.counts)], self.alphabet, self.origin)

    def get(self, key: str) -> Listing:
        return self.decoded(self.listings.get(key, ""))

    def flags_of(self, key: str) -> frozenset[str]:
        """Those of a dictionary's entries with these letters: S for ``(/S +)``."""
        lines = (line.split("\t") for line in _lines(self.listings.get(key, "")))
        of_stem = (flags for fields, *flags, _ in lines if not fields.startswith(_OF_A_FORM))
        return frozenset([feature[1:] for flags in of_stem for feature in flags])

    @cached_property
    def has_sharp_s(self) -> bool:
        return "ß" in "".join(self.listings)

    def dead_end(self, key: str) -> str:
        """The shortest beginning of a word that begins no entry: beside *ev*, *evl* for *evler*."""
        keys = self.sorted_keys
        place = bisect_left(keys, key)
        shared = 0
        for neighbour in keys[max(0, place - 1) : place + 1]:
            common = 0
            for letter, other in zip(key, neighbour):  # noqa: B905
                if letter != other:
                    break
                common += 1
            if common > shared:
                shared = common
        return key[: shared + 1] if shared < len(key) else ""

    @cached_property
    def sorted_keys(self) -> list[str]:
        return sorted(self.listings)

    def count(self, key: str, listed: Lexical) -> int:
        table = self.counts.get(listed.counted_under)
        return table.get(key, 0) if table else 0

    def categorizations(self) -> Iterator[Categorization]:
        """Every distinct categorization, for checks on the names that they use."""
        for line in {line for listing in set(self.listings.values()) for line in _lines(listing)}:
            yield _decode(line).categorization

    @cached_property
    def selecting(self) -> frozenset[str]:
        """The affixes that some entry accounts for itself, with ``$WITH``."""
        return frozenset(name for item in self.categorizations() for name in item.only_with)

    @cached_property
    def built_in(self) -> frozenset[str]:
        """The affixes that some irregular form stands for."""
        pointers = [item.pointer for item in self.categorizations() if item.pointer]
        return frozenset(name for to in pointers for name in to.prefixes + to.suffixes)

    def entries(self, key: str) -> list[Entry]:
        """What the layers say about one word, as one entry for each spelling."""
        listing = self.get(key)
        spellings: dict[str, list[Categorization]] = {}
        for listed in listing.own + listing.pointing:
            item = listed.categorization
            counted = item if item.pointer else replace(item, count=self.count(key, listed))
            spellings.setdefault(spell(key, listed.style), []).append(counted)
        return [Entry(stem, tuple(items)) for stem, items in spellings.items()]

    def stems(self) -> Iterator[str]:
        """Every word that is listed as a stem, folded, in alphabetical order."""
        return (self.alphabet.unfold(key) for key in sorted(self.listings) if self.get(key).own)

    def lemmas(self) -> Iterator[str]:
        """Each stem as it is spelt, with those that only irregular forms point to."""
        for key in sorted(self.listings):
            as_stem, _, forms = self.get(key)
            spelt = [spell(key, listed.style) for listed in as_stem] or [
                form.pointer.stem for form in forms
            ]
            yield from dict.fromkeys(spelt)


def _listing(listing: str) -> Listing:
    as_stem = []
    changes = []
    pointing = []
    forms = []
    for line in dict.fromkeys(_lines(listing)):
        listed = _decode(line)
        style = listed.style
        item = listed.categorization
        if item.pointer and style.startswith("<"):
            forms.append(Irregular(style[1:], item, item.pointer))
        elif item.pointer:
            pointing.append(listed)
        elif not item.amends:
            as_stem.append((line, style, item.label))
        if item.amends:
            changes.append((line, style, item.label))
    amended = [
        _amended(line, *[change for change, to, on in changes if to == style and on == label])
        for line, style, label in as_stem
    ]
    return Listing(tuple(amended), tuple(pointing), tuple(forms))


@lru_cache(REMEMBERED)
def _amended(line: str, *changes: str) -> Lexical:
    item = _decode(line).categorization
    for change in (_decode(change).categorization for change in changes):
        features = merge(change.features, item.features)
        notes = item.notes + change.notes
        item = replace(item, features=features, notes=notes, cost=item.cost + change.cost)
    return Lexical(_decode(line).style, item)

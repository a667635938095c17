"""The analysis rules of a dictionary, which are tens of thousands of rows of one shape.

The index would have to be told of every row, and would test the conditions of all that take off
*ies* before the lexicon is asked. Here the lexicon comes first: *cities* without *ies* and with *y*
is listed, *city* has the flag S, and so only the rows of S are looked at.
"""

from __future__ import annotations

from collections.abc import Container, Iterable
from functools import cached_property

from ...lexicon.store import Lexicon, flag_text
from ...model.ruleset import AffixTables, RuleSet
from ..stages.analysis import Split, Tentative

_Way = tuple[int, int, int, str]
"""The places of a row of the single side, and of an outer and an inner one; then the stem."""
_NONE = 1 << 30
"""The place of no row. It sorts last, as the workspace that no rule takes does."""
_NO_FLAGS: frozenset[str] = frozenset()


class _AnyStem:
    __contains__ = staticmethod(bool)


ANY_STEM = _AnyStem()


class _Change:
    """The rows that put the same letters in the place of the same letters."""

    __slots__ = ("brought", "has_outer", "places", "underlying")

    def __init__(self, underlying: str) -> None:
        self.underlying = underlying
        self.places: dict[tuple[str, str], list[int]] = {}
        """By their flag, and the text that stands for it in a listing."""
        self.has_outer = False
        """May one of them stand outside another affix of its side?"""
        self.brought = _NO_FLAGS
        """The flags that they give to the twofold side, if they are of the other."""


_Cut = tuple[str, str, _Change]
"""The letters after a change, and those of them that it keeps. Bare tuples are quicker to make."""


class _Node(dict[str, "_Node"]):
    """A tree of the letters that rows take off."""

    __slots__ = ("changes",)

    def __init__(self) -> None:
        self.changes: list[_Change] = []

    def at(self, letters: str) -> _Node:
        node = self
        for letter in letters:
            if letter not in node:
                node[letter] = _Node()
            node = node[letter]
        return node


def _tree(tables: AffixTables, places: Iterable[int], backwards: bool) -> _Node:
    root = _Node()
    changes: dict[tuple[str, str], _Change] = {}
    for place in places:
        flag, surface, underlying, continuation = tables.rows[place]
        change = changes.get((surface, underlying))
        if change is None:
            change = changes[surface, underlying] = _Change(underlying)
            root.at(surface[::-1] if backwards else surface).changes.append(change)
        change.places.setdefault((flag, flag_text("/" + flag)), []).append(place)
        if place in tables.single:
            change.brought |= continuation & tables.twofold_flags
        elif flag in tables.outer_flags:
            change.has_outer = True
    return root


class _Side:
    """Some rows that work at one end of the word."""

    def __init__(self, tables: AffixTables, places: Iterable[int], at_start: bool) -> None:
        self.fits = tables.fits
        self.at_start = at_start
        self.root = _tree(tables, places, backwards=not at_start)
        self.cuts = self._cuts_at_start if at_start else self._cuts_at_end

    def _cuts_at_start(self, letters: str) -> list[_Cut]:
        cuts = []
        node: _Node | None = self.root
        size = 0
        while node is not None:
            for change in node.changes:
                kept = letters[size:]
                cuts.append((change.underlying + kept, kept, change))
            node = node.get(letters[size : size + 1])
            size += 1
        return cuts

    def _cuts_at_end(self, letters: str) -> list[_Cut]:
        cuts = []
        node: _Node | None = self.root
        end = len(letters)
        while node is not None:
            for change in node.changes:
                kept = letters[:end]
                cuts.append((kept + change.underlying, kept, change))
            end -= 1
            node = node.get(letters[end]) if end >= 0 else None
        return cuts

    def fitting(
        self, change: _Change, kept: str, listing: str | None, brought: Container[str]
    ) -> list[int]:
        """The rows whose flag is listed or brought, and whose condition holds. None lists all."""
        found = []
        for (flag, text), places in change.places.items():
            if listing is None or text in listing or flag in brought:
                inward = kept if self.at_start else kept[::-1]
                for place in places:
                    if self.fits(place, inward):
                        found.append(place)
        return found


class RowDecomposer:
    """It gives what ``Decomposer`` would, less most of what MC refuses for want of a flag."""

    def __init__(self, ruleset: RuleSet, lexicon: Lexicon) -> None:
        assert ruleset.tables
        self.rules = ruleset.an
        self.tables = tables = ruleset.tables
        self.lexicon = lexicon
        self._endings = tuple(rule.ending for rule in ruleset.sequences if rule.ending)
        at_start = tables.are_prefixes_twofold
        self.single = _Side(tables, tables.single, not at_start)
        self.twofold = _Side(tables, tables.twofold, at_start)
        self.inner = _Side(tables, tables.inner, at_start)

    def decompose(self, key: str, stems: Container[str] = ANY_STEM) -> list[Tentative]:
        """``stems`` are those of the lexicon, or any. Rows that say the same count once."""
        found: dict[Split, Tentative] = {}
        for single, outer, inner, stem in self._all_ways(key, stems):
            parts = self._split(single, outer, inner, stem)
            if parts not in found:
                rules = [self.rules[place] for place in (single, outer, inner) if place != _NONE]
                found[parts] = Tentative(*parts, 0.0, (), tuple(rules))
        return list(found.values())

    def _all_ways(self, key: str, stems: Container[str]) -> list[_Way]:
        alone = self._ways(key, stems, _NO_FLAGS)
        found = alone
        for letters, kept, change in self.single.cuts(key) if self.tables.single else ():
            is_same = letters == key and not change.brought
            for way in alone if is_same else self._ways(letters, stems, change.brought):
                found = found + self._with_single(way, change, kept, stems)
        found.sort()
        return found

    def _ways(self, letters: str, stems: Container[str], brought: frozenset[str]) -> list[_Way]:
        """Those of the twofold side alone."""
        ways: list[_Way] = []
        if " " in letters and stems is not ANY_STEM and not self.twofold.at_start:
            if letters.partition(" ")[0] not in self._first_words:
                return ways
        for stem, kept, change in self.twofold.cuts(letters):
            if stem in stems:
                listing = self._listing(stem, stems)
                for place in self.twofold.fitting(change, kept, listing, brought):
                    ways.append((_NONE, place, _NONE, stem))
            if change.has_outer:
                for cut in self.inner.cuts(stem):
                    if cut[0] in stems:
                        ways += self._with_inner(change, kept, cut, stems, brought)
        if letters in stems:
            ways.append((_NONE, _NONE, _NONE, letters))
        return ways

    @cached_property
    def _first_words(self) -> set[str]:
        """Of the entries with a space. Each compound is tried with one between any two letters."""
        return {key.partition(" ")[0] for key in self.lexicon.listings if " " in key}

    def _with_inner(
        self, outer: _Change, kept: str, inner: _Cut, stems: Container[str], brought: frozenset[str]
    ) -> list[_Way]:
        stem, inner_kept, change = inner
        ways = []
        for place in self.inner.fitting(change, inner_kept, self._listing(stem, stems), brought):
            flags = self.tables.rows[place].continuation
            if stems is ANY_STEM:
                flags = self.tables.outer_flags
            for outer_place in self.twofold.fitting(outer, kept, "", flags):
                ways.append((_NONE, outer_place, place, stem))
        return ways

    def _with_single(
        self, way: _Way, change: _Change, kept: str, stems: Container[str]
    ) -> list[_Way]:
        _, outer, inner, stem = way
        brought = _NO_FLAGS
        for place in (outer, inner):
            if place != _NONE:
                brought |= self.tables.rows[place].continuation
        places = self.single.fitting(change, kept, self._listing(stem, stems), brought)
        return [(place, outer, inner, stem) for place in places]

    def _listing(self, stem: str, stems: Container[str]) -> str | None:
        return None if stems is ANY_STEM else self.lexicon.listings[stem]

    def _split(self, single: int, outer: int, inner: int, stem: str) -> Split:
        affixes = self.tables.affixes
        one = () if single == _NONE else (affixes[single],)
        two = () if outer == _NONE else (affixes[outer],)
        outward = two if inner == _NONE else (affixes[inner], *two)
        if self.twofold.at_start:
            return stem, outward, one
        return stem, one, outward

    # ---- The first part of a compound ----------------------------------------------------------

    def part_ends(self, letters: str) -> Iterable[int]:
        """Only after a listed stem, or a suffix on one that may stand inside a compound."""
        if self._inside is None or letters.endswith(self._endings):
            return range(1, len(letters))
        ends = self._ends(letters, self._inside)
        for base, _, _ in self.single.cuts(letters):
            if base != letters:
                shift = len(letters) - len(base)
                ends.update([end + shift for end in self._ends(base, self._inside)])
        return sorted(ends)

    def _ends(self, letters: str, suffixes: _Node) -> set[int]:
        listings = self.lexicon.listings
        ends = set()
        for size in range(len(self.lexicon.dead_end(letters) or letters)):
            kept = letters[:size]
            if kept in listings:
                ends.add(size)
            node: _Node | None = suffixes
            end = size
            while node is not None:
                for change in node.changes:
                    if end not in ends and kept + change.underlying in listings:
                        ends.add(end)
                node = node.get(letters[end : end + 1])
                end += 1
        return ends

    @cached_property
    def _inside(self) -> _Node | None:
        places = self.tables.inside
        return None if places is None else _tree(self.tables, places, backwards=False)

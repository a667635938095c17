"""The forms of a dictionary's entry, straight from its rows.

``try/SR`` gives *tries* by a row of S, and then *retry* and *retries* by one of R. A Hungarian noun
has millions of forms, so they come one at a time, and none is kept.
"""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple

from ...base import limits
from ...base.errors import LimitError
from ...lexicon.store import Lexicon, spell
from ...model.engine import Request
from ...model.results import Analysis, Reading
from ...model.ruleset import AffixTables
from ..stages.pipeline import Pipeline
from ..stages.ranking import Candidate

_NO_FLAGS: frozenset[str] = frozenset()


class Derivation(NamedTuple):
    """A form, whatever the options say of it."""

    key: str
    twofold: tuple[int, ...] = ()
    """The places of its rows on that side, from the stem outward."""
    single: tuple[int, ...] = ()

    @property
    def places(self) -> tuple[int, ...]:
        return self.twofold + self.single


class _Rows:
    """Some rows of one side, by their flag and the letters that they strip."""

    def __init__(self, tables: AffixTables, places: Iterable[int], at_start: bool) -> None:
        self.tables = tables
        self.at_start = at_start
        self.of_flag: dict[str, dict[str, list[int]]] = {}
        for place in places:
            row = tables.rows[place]
            self.of_flag.setdefault(row.flag, {}).setdefault(row.underlying, []).append(place)
        self._own = lru_cache(limits.REMEMBERED)(self._own_flags)

    def _own_flags(self, flags: frozenset[str]) -> list[str]:
        return [flag for flag in self.of_flag if flag in flags]

    def applied(self, letters: str, flags: frozenset[str]) -> Iterator[tuple[str, int]]:
        """What each row of these flags makes of the letters. Rows that say the same count once."""
        made = set()
        for flag in self._own(flags):
            for strip, places in self.of_flag[flag].items():
                if not (letters.startswith(strip) if self.at_start else letters.endswith(strip)):
                    continue
                kept = letters.removeprefix(strip) if self.at_start else letters.removesuffix(strip)
                inward = kept if self.at_start else kept[::-1]
                for place in places:
                    if not self.tables.fits(place, inward):
                        continue
                    surface = self.tables.rows[place].surface
                    form = surface + kept if self.at_start else kept + surface
                    if (form, self.tables.affixes[place]) not in made:
                        made.add((form, self.tables.affixes[place]))
                        yield form, place


class Expander:
    """With ``wanted``, it gives only the forms that one of those rows has a part in."""

    def __init__(self, tables: AffixTables, wanted: Collection[int] | None = None) -> None:
        self.tables = tables
        self.wanted = wanted
        at_start = tables.are_prefixes_twofold
        twofold = tables.twofold
        self.twofold = _Rows(tables, twofold, at_start)
        self.single = _Rows(tables, tables.single, not at_start)
        self.wanted_twofold = self.useful_twofold = self.twofold
        self.wanted_single = self.single
        if wanted is not None:
            flags = flags_leading_to(tables, {tables.rows[place].flag for place in wanted})
            leading = (at for at in twofold if not flags.isdisjoint(tables.rows[at].continuation))
            of_side = [place for place in wanted if place in twofold]
            self.wanted_twofold = _Rows(tables, of_side, at_start)
            self.useful_twofold = _Rows(tables, sorted({*of_side, *leading}), at_start)
            self.wanted_single = _Rows(tables, set(wanted).difference(of_side), not at_start)

    def derivations(self, key: str, flags: frozenset[str], depth: int = 3) -> Iterator[Derivation]:
        """Those with fewer affixes first."""
        bare = Derivation(key)
        brought = self._brought(place for _, place in self.single.applied(key, flags))
        needs_all = not flags.isdisjoint(self.wanted_single.of_flag)
        rows = self.twofold if needs_all else self.useful_twofold
        firsts = [Derivation(form, (place,)) for form, place in rows.applied(key, flags | brought)]
        if self.wanted is None:
            yield bare
        if depth >= 1:
            yield from filter(self._is_wanted, firsts)
            yield from self._with_single([bare], flags)
        if depth >= 2:
            yield from self._with_second(firsts, self.wanted_twofold)
            yield from self._with_single(firsts, flags)
        if depth >= 3 and self.single.of_flag:
            seconds = self.twofold if self.wanted_single.of_flag else self.wanted_twofold
            yield from self._with_single(self._with_second(firsts, seconds), flags)

    def _is_wanted(self, derivation: Derivation) -> bool:
        return self.wanted is None or any(map(self.wanted.__contains__, derivation.twofold))

    def _brought(self, places: Iterable[int]) -> frozenset[str]:
        flags = _NO_FLAGS
        for place in places:
            flags |= self.tables.rows[place].continuation
        return flags

    def _with_second(self, firsts: list[Derivation], otherwise: _Rows) -> Iterator[Derivation]:
        """``otherwise`` are the rows for a form that has no wanted row yet."""
        for first in firsts:
            if flags := self._brought(first.twofold):
                rows = self.twofold if self._is_wanted(first) else otherwise
                for form, place in rows.applied(first.key, flags):
                    yield Derivation(form, (*first.twofold, place))

    def _with_single(
        self, bases: Iterable[Derivation], flags: frozenset[str]
    ) -> Iterator[Derivation]:
        single_flags = flags.intersection(self.single.of_flag)
        for base in bases:
            rows = self.single if self._is_wanted(base) else self.wanted_single
            if allowed := single_flags | self._brought(base.twofold):
                for form, place in rows.applied(base.key, allowed):
                    yield Derivation(form, base.twofold, (place,))


def flags_leading_to(tables: AffixTables, flags: set[str]) -> set[str]:
    """With the flags of the affixes that bring one of them. A word has three affixes at most."""
    for _ in range(2):
        leading = (row for row in tables.rows if not flags.isdisjoint(row.continuation))
        flags = flags | {row.flag for row in leading}
    return flags


class RowGenerator:
    """Each form is confirmed by analysis."""

    def __init__(self, tables: AffixTables, pipeline: Pipeline) -> None:
        self.tables = tables
        self.pipeline = pipeline
        self.lexicon: Lexicon = pipeline.lexicon
        self.expander = Expander(tables)

    def forms(self, request: Request) -> Iterator[Analysis]:
        """A stem that is not listed has no flags, and so no form but itself."""
        if request.assumed:
            reading = Reading((), (), request.assumed, (), guess=True)
            yield Analysis(request.stem, request.stem, reading)
            return
        fold = self.lexicon.alphabet.fold
        key = fold(request.stem)
        listing = self.lexicon.get(key)
        stems = {request.stem, *(spell(key, listed.style) for listed in listing.own)}
        bases = dict.fromkeys([key, *(fold(form.spelling) for form in listing.forms)])
        for base in bases:
            flags = self.lexicon.flags_of(base)
            for derivation in self.expander.derivations(base, flags, request.depth):
                limits.spend()
                names = (self.tables.rows[place].flag for place in derivation.places)
                if not request.affixes or request.affixes.issubset(names):
                    yield from self._confirmed(derivation, base, stems, request)

    def _confirmed(
        self, derivation: Derivation, base: str, stems: set[str], request: Request
    ) -> list[Analysis]:
        """A word with several derivations is given once, at the shortest, with all of them."""
        word = self.lexicon.alphabet.typed(derivation.key)
        found = [
            candidate
            for candidate in self._candidates(word, request)
            if candidate.analysis.stem in stems and _is_wanted(candidate.analysis.reading, request)
        ]
        if not found:
            return []
        letters, prefixes, suffixes, *_ = min(found, key=_size).tentative
        outward = prefixes + suffixes if self.tables.are_prefixes_twofold else suffixes + prefixes
        affixes = tuple([self.tables.affixes[place] for place in derivation.places])
        if (letters, outward) != (base, affixes):
            return []
        return [candidate.analysis for candidate in found]

    def _candidates(self, word: str, request: Request) -> list[Candidate]:
        try:
            return self.pipeline.run(word)
        except LimitError as fault:
            request.warnings.append(fault.naming(word).diagnostics[0]._replace(severity="warning"))
            return []


def _size(candidate: Candidate) -> int:
    reading = candidate.analysis.reading
    return len(reading.prefixes) + len(reading.suffixes)


def _is_wanted(reading: Reading, request: Request) -> bool:
    affixes = reading.prefixes + reading.suffixes
    is_asked_for = len(affixes) <= request.depth and request.affixes.issubset(affixes)
    return is_asked_for and not reading.parts

"""Affix rows as analysis rules.

``SFX S y ies [^aeiou]y`` becomes ``($FORK (($BUT a e i o u) "ies" $>) (1 y (S)) END)``. One prefix
comes off, then one suffix, and then a second if the first can follow another. ``COMPLEXPREFIXES``
swaps the sides. There may be many thousands, so each is made only when it is asked for.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import cached_property, lru_cache
from itertools import groupby

from ...base.alphabet import Alphabet
from ...base.lazy import Lazy
from ...base.limits import REMEMBERED
from ...model.categories import Condition
from ...model.patterns import NOTHING, Affix, Constituent, Edge, Half, Insert, Letters, OneOf, Ref
from ...model.rules import END, AnalysisRule
from ...model.ruleset import AffixTables, TableRow
from .affix_file import AffixFile, AffixRow, Header
from .word_file import YES

ALONE = "NO-CROSS"
LINKING = "LINKING"
"""The affix takes none on the other side; it has letters, and is only for compounds."""
CHANGING = "CHANGING"
"""The suffix changes the stem's last letters."""
LONG_PREFIX = "LONG-PREFIX"
SYLLABLES = "SYLLABLES"
BEFORE_I = "IN-I"
"""For Hungarian: a prefix has two syllables; an inflection has so many; a derivation is in *-i*."""
_READ_ON_FIRST = (
    *("CIRCUMFIX", "ONLYINCOMPOUND", "COMPOUNDFORBIDFLAG"),
    *("COMPOUNDFLAG", "COMPOUNDBEGIN", "COMPOUNDMIDDLE", "COMPOUNDEND"),
)
"""The options whose flag does nothing on the second of two suffixes."""
_SECOND = "OTHER-SIDE"
_INNER = "INNER"
_TWICE = "ONCE-MORE"
_ANY = OneOf(frozenset(), negated=True, is_letter=True)


@lru_cache(REMEMBERED)
def condition_of(text: str, alphabet: Alphabet) -> tuple[OneOf, ...]:
    """A test for each letter, in the order of writing."""
    return tuple([_test(element, alphabet) for element in re.findall(r"\[[^\]]*\]?|.", text)])


@lru_cache(REMEMBERED)
def _test(text: str, alphabet: Alphabet) -> OneOf:
    negated = text.startswith("[^")
    letters = text[1 + negated :].removesuffix("]") if text[0] == "[" else text
    members = frozenset(alphabet.fold(letter) or letter for letter in letters)
    return _ANY if text == "." else OneOf(members, negated, "", alphabet, negated)


def context_of(row: AffixRow, alphabet: Alphabet) -> tuple[OneOf, ...] | None:
    """What the condition asks beyond the strip, nearest first. None if the strip contradicts it."""
    way = 1 if row.header.side == "PFX" else -1
    tests = condition_of(row.condition, alphabet)[::way] if row.condition != "." else ()
    strip = alphabet.fold(row.strip)[::way]
    return tests[len(strip) :] if all(map(OneOf.takes, tests, strip)) else None


class Spelling:
    def __init__(self, aff: AffixFile, alphabet: Alphabet, defined: set[str]) -> None:
        self.aff = aff
        self.alphabet = alphabet
        self.defined = defined
        self.twofold = "PFX" if "COMPLEXPREFIXES" in aff.settings else "SFX"
        """The side on which a word can have two affixes."""
        self.flags = own = {header.flag for header in aff.headers if header.side == self.twofold}
        other_side = []
        plain = []
        inner = []
        for row in aff.rows:
            if row.header.side != self.twofold:
                other_side.append(row)
            elif own.isdisjoint(row.continuation):
                plain.append(row)
            else:
                inner.append(row)
        self.outer = own & {flag for row in inner for flag in row.continuation}
        """The flags that can follow another affix on that side."""
        self.rows = other_side + plain + inner
        self.labels = {
            _SECOND: len(other_side),
            _INNER: len(other_side) + len(plain),
            _TWICE: len(self.rows),
        }
        self.size = len(self.rows)
        if inner:
            self.size += 1  # the gate
        self.numbers = {header.line: number for number, header in enumerate(aff.headers, 1)}
        self.counts_syllables = aff.is_hungarian and aff.number("COMPOUNDSYLLABLE", 0) != 0
        patterns = aff.tables.get("CHECKCOMPOUNDPATTERN", ())
        self._asks_change = any("".join(line.fields[1:2]).startswith("0") for line in patterns)
        self._affixes: dict[object, Affix] = {}

    def rules(self) -> Lazy[AnalysisRule]:
        return Lazy(self.size, self._rule)

    def tables(self) -> AffixTables:
        fold = lru_cache(None)(self.alphabet.fold)
        flags = lru_cache(None)(frozenset[str])
        return AffixTables(
            rows=[
                TableRow(row.header.flag, fold(row.add), fold(row.strip), flags(row.continuation))
                for row in self.rows
            ],
            single=range(self.labels[_SECOND]),
            inner=range(self.labels[_INNER], len(self.rows)),
            twofold_flags=frozenset(self.flags),
            outer_flags=frozenset(self.outer),
            are_prefixes_twofold=self.twofold == "PFX",
            inside=self._inside(),
            contexts=Lazy(len(self.rows), self._context_at),
            affixes=Lazy(len(self.rows), self._affix_at),
        )

    def _context_at(self, place: int) -> tuple[OneOf, ...]:
        return self.context(self.rows[place])

    def _affix_at(self, place: int) -> Affix:
        return self.affix(self.rows[place])

    def _inside(self) -> list[int] | None:
        aff = self.aff
        if not aff.compounding_option:
            return []
        if self.twofold == "PFX" or "COMPOUNDMORESUFFIXES" in aff.settings:
            return None
        permit = aff.flag("COMPOUNDPERMITFLAG")
        return [
            place
            for place, row in enumerate(self.rows)
            if permit in row.continuation and not row.is_prefix
        ]

    def _target(self, row: AffixRow) -> str:
        if row.header.side != self.twofold:
            return _SECOND
        return _TWICE if row.header.flag in self.outer else END

    def context(self, row: AffixRow) -> tuple[OneOf, ...]:
        """What the letters beyond the strip must be, the nearest first."""
        context = context_of(row, self.alphabet)
        if context is None:
            return (NOTHING,)
        if row.line in self.aff.narrowed:
            context = self._narrowed(row, context)
        if not context and not (row.strip and "FULLSTRIP" in self.aff.settings):
            return (_ANY,)
        return context

    def applies(self, row: AffixRow, base: str) -> bool:
        """Has the base the row's strip, and does the condition hold for the letters beside it?"""
        inward = 1 if row.is_prefix else -1
        letters = base[::inward]
        if not letters.startswith(row.strip[::inward]):
            return False
        kept = letters[len(row.strip) :]
        context = self.context(row)
        return len(context) <= len(kept) and all(map(OneOf.takes, context, kept))

    def _narrowed(self, row: AffixRow, context: tuple[OneOf, ...]) -> tuple[OneOf, ...]:
        inward = 1 if row.is_prefix else -1
        letters = self.aff.narrowed[row.line][::inward][len(row.add) :]
        if not all(map(OneOf.takes, context, letters)):
            return (NOTHING,)
        exact = (OneOf(frozenset(letter), alphabet=self.alphabet) for letter in letters)
        return (*exact, *context[len(letters) :])

    def affix(self, row: AffixRow) -> Affix:
        """It gives its continuation flags as features, such as ``(SFX/T +)``."""
        marks = tuple(self._marks(row))
        key = row.header, row.continuation, row.morphology, marks
        if key not in self._affixes:
            side = row.header.side
            flags = sorted(self.defined.intersection(row.continuation))
            given = ((f"{side}/{flag}", YES) for flag in flags)
            gives = *self.aff.features_in(row.morphology), *given, *marks
            self._affixes[key] = Affix(row.header.flag, (), gives)
        return self._affixes[key]

    def _marks(self, row: AffixRow) -> Iterator[tuple[str, str]]:
        """What the options ask of an affix, besides its flags."""
        if not row.header.crosses:
            yield ALONE, YES
        if row.add and not row.is_prefix and self.aff.flag("ONLYINCOMPOUND") in row.continuation:
            yield LINKING, YES
        if self._asks_change and not row.is_prefix and row.add != row.strip:
            yield CHANGING, YES
        if self.counts_syllables and row.is_prefix and self.aff.syllables_in(row.add) > 1:
            yield LONG_PREFIX, YES
        if self.counts_syllables and (number := self.inflected_syllables(row)):
            yield SYLLABLES, str(number)
        for flag in self._in_doubt if row.header.side == self.twofold else ():
            if flag in row.continuation or (flag == BEFORE_I and _is_in_i(row)):
                yield f"FIRST/{flag}", "YES"
            elif not self.outer.isdisjoint(row.continuation):
                yield f"FIRST/{flag}", "NO"

    def inflected_syllables(self, row: AffixRow) -> int:
        """Those of a suffix that no other can follow."""
        return 0 if row.is_prefix or row.continuation else self.aff.syllables_in(row.add)

    def on_first(self, flag: str, negated: bool = False) -> Condition:
        """Has the first affix of the twofold side this flag? A second adds its value with a +."""
        if flag in self._in_doubt:
            return Condition(f"FIRST/{flag}", ("YES", "YES+NO"), negated)
        return Condition(f"{self.twofold}/{flag}", (), negated)

    @cached_property
    def brought_by_each_other(self) -> list[Header]:
        """A suffix and a prefix that bring each other's flags need none on the entry."""
        bringing = {(row.header, row.continuation) for row in self.aff.rows if row.continuation}
        brought = {
            (header.flag, flag)
            for header, flags in bringing
            if header.side != self.twofold
            for flag in flags
        }
        mutual = {
            header
            for header, flags in (bringing if brought else ())
            if header.side == self.twofold and any((flag, header.flag) in brought for flag in flags)
        }
        return sorted(mutual, key=lambda header: header.line)

    @cached_property
    def _in_doubt(self) -> list[str]:
        """The flags that count on a first affix alone, and that some second affix has."""
        seconds = {row.continuation for row in self.rows if row.header.flag in self.outer}
        flags = set(map(self.aff.flag, _READ_ON_FIRST)) & set().union(*seconds)
        return [*sorted(flags), *([BEFORE_I] if self.counts_syllables else [])]

    @property
    def marks(self) -> list[str]:
        """The features that affixes give besides their flags."""
        firsts = (f"FIRST/{flag}" for flag in self._in_doubt)
        return [ALONE, LINKING, CHANGING, LONG_PREFIX, SYLLABLES, *firsts]

    def _rule(self, at: int) -> AnalysisRule:
        if at == len(self.rows):
            return self._gate()
        row = self.rows[at]
        alphabet = self.alphabet
        is_prefix = row.header.side == "PFX"
        context = self._joined(self.context(row) if is_prefix else self.context(row)[::-1])
        added = alphabet.fold(row.add)
        stripped = alphabet.fold(row.strip)
        surface = [Letters(added, alphabet)] if added else []
        underlying = [Letters(stripped, alphabet)] if stripped else []
        affix = Insert(self.affix(row))
        if is_prefix:
            left = [Edge("$<"), *surface, *context]
            first = 2 + len(surface)
            kept = map(Ref, range(first, first + len(context)))
            right = [affix, *underlying, *kept]
        else:
            left = [*context, *surface, Edge("$>")]
            kept = map(Ref, range(1, 1 + len(context)))
            right = [*kept, *underlying, affix]
        return AnalysisRule(
            left=tuple(left),
            right=tuple(right),
            fork=True,
            on_success=self._target(row),
            on_failure=END if at == len(self.rows) - 1 and self.outer else None,
            precedence=(len(added), -row.line),
            pos=self.aff.pos(row.line),
            number=self.numbers[row.header.line],
            copy=self.aff.quoted(row.line),
            is_translated=True,
        )

    def _joined(self, tests: tuple[OneOf, ...]) -> Half:
        """Tests for one letter each, next to one another, become one string."""

        def is_literal(test: OneOf) -> bool:
            return not test.negated and len("".join(test.members)) == 1

        half: list[Constituent] = []
        for are_literal, run in groupby(tests, is_literal):
            if are_literal:
                half.append(Letters("".join(min(test.members) for test in run), self.alphabet))
            else:
                half += run
        return tuple(half)

    def _gate(self) -> AnalysisRule:
        """Two affixes on one side are all that there can be."""
        outer = OneOf(frozenset(Affix(flag) for flag in self.outer))
        left = (outer, outer, Edge("$<")) if self.twofold == "PFX" else (Edge("$>"), outer, outer)
        return AnalysisRule(
            left=left,
            right=tuple(Ref(number) for number, part in enumerate(left, 1) if part is outer),
            on_success=END,
            on_failure=_INNER,
            pos=self.aff.pos(0),
            number=len(self.numbers) + 1,
            copy="a second affix",
            is_translated=True,
        )


def _is_in_i(row: AffixRow) -> bool:
    return bool(row.continuation) and row.add.endswith("i") and not row.add.endswith(("yi", "ti"))

"""Affix rows as analysis rules.

``SFX S y ies [^aeiou]y`` becomes ``($FORK (($BUT a e i o u) "ies" $>) (1 y (S)) END)``. One prefix
comes off, then one suffix, and then a second if the first can follow another. ``COMPLEXPREFIXES``
swaps the sides. There may be many thousands, so each is made only when it is asked for.
"""

from __future__ import annotations

import re
from functools import lru_cache
from itertools import groupby

from ...base.alphabet import Alphabet
from ...base.lazy import Lazy
from ...base.limits import REMEMBERED
from ...model.patterns import NOTHING, Affix, Constituent, Edge, Half, Insert, Letters, OneOf, Ref
from ...model.rules import END, AnalysisRule
from ...model.ruleset import Table
from .affix_file import AffixFile, Row
from .word_file import YES

ALONE = "NO-CROSS"
LINKING = "LINKING"
"""The affix takes none on the other side; it has letters, and is only for compounds."""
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


def context_of(row: Row, alphabet: Alphabet) -> tuple[OneOf, ...] | None:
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
        own = {header.flag for header in aff.headers if header.side == self.twofold}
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
        self.groups = [other_side, plain, inner]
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
        self._affixes: dict[object, Affix] = {}

    def rules(self) -> Lazy[AnalysisRule]:
        return Lazy(self.size, self._rule)

    def tables(self) -> list[Table]:
        found = []
        start = 0
        for rows in filter(None, self.groups):
            places = range(start, start + len(rows))
            start = places.stop
            surfaces = [self.alphabet.fold(row.add) for row in rows]
            found.append(Table(places, rows[0].header.side == "PFX", surfaces))
        return found

    def _target(self, row: Row) -> str:
        if row.header.side != self.twofold:
            return _SECOND
        return _TWICE if row.header.flag in self.outer else END

    def context(self, row: Row) -> tuple[OneOf, ...]:
        """What the letters beyond the strip must be, the nearest first."""
        context = context_of(row, self.alphabet)
        if context is None:
            return (NOTHING,)
        if not context and not (row.strip and "FULLSTRIP" in self.aff.settings):
            return (_ANY,)
        return context

    def affix(self, row: Row) -> Affix:
        """It gives its continuation flags as features, such as ``(SFX/T +)``."""
        key = row.header, row.continuation, row.morphology, bool(row.add)
        if key not in self._affixes:
            marks = [
                f"{row.header.side}/{flag}" for flag in sorted(set(row.continuation) & self.defined)
            ]
            if not row.header.crosses:
                marks.append(ALONE)
            if row.add and f"SFX/{self.aff.flag('ONLYINCOMPOUND')}" in marks:
                marks.append(LINKING)
            gives = *self.aff.features_in(row.morphology), *((mark, YES) for mark in marks)
            self._affixes[key] = Affix(row.header.flag, (), gives)
        return self._affixes[key]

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
            pos=self.aff.pos(row.line),
            number=self.numbers[row.header.line],
            copy=" ".join(self.aff.source.line(row.line).split()[:5]),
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
            pos=self.aff.pos(self.groups[-1][0].line),
            number=len(self.numbers) + 1,
            copy="a second affix",
        )

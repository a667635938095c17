"""Compounds by flags, and each row of ``COMPOUNDRULE``, as rules of ``[SEQUENCES]``."""

from __future__ import annotations

from collections.abc import Callable, Iterator

from ....base.errors import Position, Source
from ....model.categories import Test
from ....model.rules import Joint, Meeting, Part, SequenceRule, Slip, Syllables
from ..flags import LAST_SUFFIX, has, lacks
from ..spelling import BEFORE_I, LONG_PREFIX, SYLLABLES, Spelling
from ..word_file import LONG
from . import joints, places, slips
from .places import BARE, BEGINS, CONTINUES, ENDS, NEEDS_CAPITAL, NOT_FIRST, NOT_INSIDE, NOT_LAST

_COST = 5
"""After any word with affixes, and before a word in other capitals."""
_DEFAULT_MINIMUM = 3
_LASTING = lacks(NOT_LAST), lacks(NEEDS_CAPITAL)


class Compounding:
    def __init__(self, spelling: Spelling, words: Callable[[], Source]) -> None:
        self.spelling = spelling
        self.aff = aff = spelling.aff
        self.shortest = max(1, aff.number("COMPOUNDMIN", _DEFAULT_MINIMUM))
        self.origins: dict[Meeting | Joint, joints.Origin] = {}
        self.slips: dict[Slip, Position] = {}
        """Where the clauses of the rules come from."""
        self.rules = [*self._by_flags(words), *self._by_rules()]

    def _by_flags(self, words: Callable[[], Source]) -> Iterator[SequenceRule]:
        aff = self.aff
        if not (name := places.option_for_flags(aff)):
            return
        bars = dict(joints.bars(self.spelling))
        own_joints = dict(joints.joints(self.spelling))
        self.origins.update(bars.items())
        self.origins.update(own_joints.items())
        for slip, pos in slips.replacements(aff, words):
            if slip.typed != slip.meant:
                self.slips.setdefault(slip, pos)
        first = Test((), (has(BEGINS), lacks(NOT_INSIDE), lacks(NOT_FIRST)))
        middle = Test((), (has(CONTINUES), lacks(NOT_INSIDE)))
        last = Test((), (has(ENDS), *_LASTING))
        most = max(1, aff.number("COMPOUNDWORDMAX", 0)) if "COMPOUNDWORDMAX" in aff.settings else 0
        yield SequenceRule(
            parts=(Part(first), Part(middle, "$ANY"), Part(last)),
            shortest=self.shortest,
            most=most,
            doubled=tuple(self._doubled()) if most else (),
            syllables=self._syllables() if most else None,
            distinct="CHECKCOMPOUNDDUP" in aff.settings,
            unless=tuple(bars),
            joints=tuple(own_joints),
            slips=(*self.slips, slips.WORD_PAIR),
            cost=_COST,
            pos=aff.pos(aff.settings[name].number),
            copy=name,
        )

    def _by_rules(self) -> Iterator[SequenceRule]:
        aff = self.aff
        for line in aff.tables.get("COMPOUNDRULE", ()):
            flags = aff.rule_flags(line)
            parts = [Part(Test((), (has(f"/{flag}"), lacks(NOT_LAST))), own) for flag, own in flags]
            if len(parts) > 1 or any(part.repeat == "$ANY" for part in parts):
                yield SequenceRule(
                    parts=tuple(parts),
                    shortest=self.shortest,
                    bare=True,
                    cost=_COST,
                    pos=aff.pos(line.number),
                    copy=" ".join(line.fields[:2]),
                )

    def _doubled(self) -> Iterator[Test]:
        if flag := self.aff.flag("COMPOUNDROOT"):
            yield Test((), (has(f"/{flag}"),))
        if self.spelling.counts_syllables:
            yield Test((), (has(LONG_PREFIX),))

    def _syllables(self) -> Syllables | None:
        """Unless the language is Hungarian, Hunspell counts only a last part with no affix."""
        most = self.aff.number("COMPOUNDSYLLABLE", 0)
        if not most:
            return None
        if not self.aff.is_hungarian:
            return Syllables(0, "", ((1, Test((), (has(LONG), *BARE))),))
        return Syllables(most, self.aff.vowels, tuple(self._hungarian_corrections()))

    def _hungarian_corrections(self) -> Iterator[tuple[int, Test]]:
        """An inflection is not counted. The flags I, J and c are fixed in Hunspell's code."""
        spelling = self.spelling
        yield -1, Test((), (has("/I"), lacks("/J"), *BARE))
        yield -1, Test((), (spelling.on_first(BEFORE_I),))
        for number in sorted({spelling.inflected_syllables(row) for row in spelling.rows} - {0}):
            yield -number, Test((), (has(SYLLABLES, str(number)),))
        if "SYLLABLENUM" in self.aff.settings:
            yield 2, Test((), (has(LAST_SUFFIX, "c"),))
            yield 1, Test((), (has(LAST_SUFFIX, "J"),))
            yield 1, Test((), (has(LAST_SUFFIX, "I"), has("/J")))

"""Compounds by flags, and each row of ``COMPOUNDRULE``, as rules of ``[SEQUENCES]``."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace

from ....base.errors import Position, Source, warning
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
_MORE_BEFORE_A_HYPHEN = 5
_LASTING = lacks(NOT_LAST), lacks(NEEDS_CAPITAL)


class Compounding:
    def __init__(self, spelling: Spelling, words: Callable[[], Source]) -> None:
        self.spelling = spelling
        self.aff = aff = spelling.aff
        self.shortest = max(1, aff.number("COMPOUNDMIN", _DEFAULT_MINIMUM))
        self.origins: dict[Meeting | Joint, joints.Origin] = {}
        self.slips: dict[Slip, Position] = {}
        """Where the clauses of the rules come from."""
        self._joints = dict(joints.joints(spelling))
        self._blocking = dict(joints.blocking(aff))
        self.origins.update([*self._joints.items(), *self._blocking.items()])
        by_flags = list(self._by_flags(words))
        moving = map(self._before_a_hyphen, by_flags if aff.is_hungarian else ())
        self.rules = [*by_flags, *self._by_rules(), *moving]

    def _by_flags(self, words: Callable[[], Source]) -> Iterator[SequenceRule]:
        aff = self.aff
        if not (name := aff.compounding_option):
            return
        if line := aff.settings.get("COMPLEXPREFIXES"):
            message = "COMPLEXPREFIXES is not honoured in compounds, which we cut from the left"
            hint = "Hunspell cuts from the right, so some verdicts may differ"
            aff.findings.append(warning("ignored-directive", message, aff.pos(line.number), hint))
        self._warn_of_replacements()
        bars = self._blocking | dict(joints.bars(self.spelling))
        self.origins.update(bars.items())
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
            joints=tuple(self._joints),
            first_hit=Test((), (has(ENDS), lacks(NOT_LAST))),
            slips=(*self.slips, slips.WORD_PAIR),
            cost=_COST,
            pos=aff.pos(aff.settings[name].number),
            copy=name,
        )

    def _warn_of_replacements(self) -> None:
        """Hunspell 1.7.1 tries a replacement in its copy of the word, and does not undo it."""
        for joint, origin in self._joints.items():
            if origin.option == joints.PATTERNS:
                message = (
                    "Hunspell 1.7.1 may refuse a compound that we accept, if the letters of a "
                )
                message += f"replacement, such as {joint.written}, also stand before its joint"
                hint = "once it has tried a replacement in vain, it misreads the rest of the word"
                pos = self.aff.pos(origin.line, 4)
                self.aff.findings.append(warning("ignored-directive", message, pos, hint))
                return

    def _before_a_hyphen(self, usual: SequenceRule) -> SequenceRule:
        """Hungarian's "moving rule": *véletlenszám-* is one word in *véletlenszám-generátor*."""
        _, *others = usual.parts
        return replace(
            usual,
            parts=(Part(Test((), (has(places.MOVES),))), *others),
            most=usual.most and usual.most + _MORE_BEFORE_A_HYPHEN,
            unless=tuple(bar for bar in usual.unless if bar not in self._blocking),
            ending="-",
            pos=self.aff.pos(self.aff.settings["LANG"].number),
            copy="LANG",
        )

    def _by_rules(self) -> Iterator[SequenceRule]:
        """Of the other options, only three bear on them."""
        aff = self.aff
        bars = [bar for bar, origin in self._blocking.items() if origin.option != "FORBIDDENWORD"]
        if aff.flag("FORCEUCASE"):
            bars.append(Meeting(second=Test((), (has(NEEDS_CAPITAL), *BARE)), is_last=True))
            self.origins[bars[-1]] = joints.Origin("FORCEUCASE", aff.settings["FORCEUCASE"].number)
        triples = [own for own, origin in self._joints.items() if origin.option != joints.PATTERNS]
        for line in aff.tables.get("COMPOUNDRULE", ()):
            wanted = [(f"/{flag}", repeat) for flag, repeat in aff.rule_flags(line)]
            parts = [
                Part(Test((), (has(feature), lacks(NOT_LAST))), repeat)
                for feature, repeat in wanted or [(places.IN_A_RULE, "$ANY")]
            ]
            first, repeat = parts[0]
            parts[0] = Part(Test((), (*first.conditions, lacks(NOT_FIRST))), repeat)
            if len(parts) > 1 or parts[0].repeat == "$ANY":
                yield SequenceRule(
                    parts=tuple(parts),
                    shortest=self.shortest,
                    bare=True,
                    unless=tuple(bars),
                    joints=tuple(triples),
                    first_hit=Test((), (lacks(NOT_LAST),)),
                    cost=_COST,
                    pos=aff.pos(line.number),
                    copy=" ".join(line.fields[:2]).strip(),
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

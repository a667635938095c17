"""A seeded sample of compounds, since a dictionary that has any has no end of them.

For a new entry *moon*, that is *moonhat* and *sunmoon*. For a new ``CHECKCOMPOUNDPATTERN n h``, it
is words such as *sunhat*, whose parts meet in those letters.
"""

from __future__ import annotations

import random
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import islice
from typing import NamedTuple

from ....analyzer import Analyzer
from ....base.limits import spread
from ....model.categories import Test
from ....model.facts import WordFacts
from ....morph.dictionary.generation import Expander
from ....morph.engine import MorphEngine

_COMPOUNDS = 6000
"""For all the edits of one dictionary. Each gets its share, and a few at least."""
_FEWEST = 6
_ENTRIES = 2000
_FORMS_OF_AN_ENTRY = 6
_AS_PART = WordFacts("LOWER", part=True)


class _Parts(NamedTuple):
    firsts: list[str]
    lasts: list[str]


class Partners:
    def __init__(self, analyzer: Analyzer, expander: Expander) -> None:
        assert isinstance(analyzer.engine, MorphEngine)
        self.pipeline = analyzer.engine.compiled
        self.lexicon = analyzer.lexicon
        self.expander = expander
        self.dice = random.Random(1)
        rules = self.pipeline.ruleset.sequences
        self._first_tests = {part.test for rule in rules for part in rule.parts[:-1] or rule.parts}
        self._last_tests = {part.test for rule in rules for part in rule.parts[1:] or rule.parts}

    def compounds_with(self, keys: Sequence[str], groups: int) -> Iterator[str]:
        """Each of some of these forms, before or after another part."""
        if not self.pipeline.ruleset.sequences:
            return
        share = max(_FEWEST, _COMPOUNDS // groups) // 2
        own = self._among(spread(keys, share))
        if own.firsts:
            yield from self._joined(own.firsts, self._usual.lasts, share=share)
        if own.lasts:
            yield from self._joined(self._usual.firsts, own.lasts, share=share)

    def compounds_for(self, fields: list[str], groups: int) -> Iterator[str]:
        """For the line of an option."""
        name, *values = fields
        share = max(_FEWEST, _COMPOUNDS // groups)
        if name == "BREAK":
            words = spread(self.lexicon.sorted_keys, _ENTRIES)
            sign = values[0].removeprefix("^").removesuffix("$")
            before = [""] if values[0].startswith("^") else words
            after = [""] if values[0].endswith("$") else words
            yield from self._joined(before, [sign], after, share=_FEWEST)
        elif name == "CHECKCOMPOUNDPATTERN" and len(values) > 1:
            end, start = (value.partition("/")[0] for value in values[:2])
            keys = self.lexicon.sorted_keys
            ending = self._of_entries([key for key in keys if key.endswith(end.strip("0"))])
            beginning = self._of_entries([key for key in keys if key.startswith(start)])
            firsts = [*ending.firsts, *(own for own in self._usual.firsts if own.endswith(end))]
            yield from self._joined(firsts, beginning.lasts, share=share)
        elif self.pipeline.ruleset.sequences:
            firsts, lasts = self._usual
            yield from self._joined(firsts, lasts, share=share * 2 // 3)
            yield from self._joined(firsts, firsts, lasts, share=share // 3)
            yield from (2 * part for part in sorted({*firsts} & {*lasts})[:_FEWEST])

    def _joined(self, *places: Sequence[str], share: int) -> Iterator[str]:
        for _ in range(share if all(places) else 0):
            yield self.lexicon.alphabet.typed("".join(map(self.dice.choice, places)))

    @cached_property
    def _usual(self) -> _Parts:
        return self._of_entries(self.lexicon.sorted_keys)

    def _of_entries(self, keys: list[str]) -> _Parts:
        forms = []
        for key in spread(keys, _ENTRIES):
            derivations = self.expander.derivations(key, self.lexicon.flags_of(key), depth=1)
            forms += [own.key for own in islice(derivations, _FORMS_OF_AN_ENTRY)]
        return self._among(forms)

    def _among(self, forms: Sequence[str]) -> _Parts:
        parts = _Parts([], [])
        for form in dict.fromkeys(forms):
            roles: set[Test] = set()
            for piece in self.pipeline.sequences.pieces.as_part(form, _AS_PART):
                roles |= piece.analysis.reading.roles
            if roles & self._first_tests:
                parts.firsts.append(form)
            if roles & self._last_tests:
                parts.lasts.append(form)
        return parts

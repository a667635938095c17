"""An export's check of itself: does the dictionary accept the words that ``analyze`` does?

Three samples are drawn, the same on every run: the dictionary's own words, which show what is
wrongly there; paradigms of the rule set, which show what is missing; and near misses of both.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from random import Random
from typing import NamedTuple

from ...analyzer import Analyzer
from ...base.errors import LimitError, MorphError, Position, error
from ...base.limits import spread
from ...model.results import Analyses
from ...model.rules import Rule
from ...morph.stages.pipeline import Pipeline
from ..transducers.agreement import is_spelt_as_listed, near_misses_of
from .letters import fits_a_line

_STEMS = 500
_FORMS = 2_000
_ALL_FORMS = 20_000
"""Of so many forms, of one stem and of all, the words are taken."""
_WORDS = 3_000


class Original(NamedTuple):
    analyzer: Analyzer
    pipeline: Pipeline
    left_out: frozenset[Rule]
    depth: int
    """The most affixes on a word."""

    def exported_analyses(self, word: str) -> Analyses:
        """Those that a partial dictionary must have."""
        alphabet = self.analyzer.ruleset.alphabet
        if alphabet.converted(word) != alphabet.normalized(word):
            return ()
        within = (own for own in self.pipeline.run(word) if self.left_out.isdisjoint(own.path))
        analyses = (candidate.analysis for candidate in within)
        return tuple(own for own in analyses if len(own.prefixes + own.suffixes) <= self.depth)


class Checked(NamedTuple):
    words: int
    near_misses: int


class DifferenceError(MorphError):
    stems: frozenset[str] = frozenset()
    """Those that the word belongs to, on the side that accepts it."""


def hold_against(original: Original, exported: Analyzer, dice: Random) -> Checked:
    """Raises ``DifferenceError`` at the first word on which the two differ."""
    generated = _words_of(original.analyzer, original.depth, dice)
    words = list(dict.fromkeys([*generated, *_words_of(exported, exported.ruleset.depth, dice)]))
    near = (word for word in near_misses_of(words, dice) if word == word.lower())
    misses = sorted(set(near).difference(words))
    return Checked(
        sum(_agrees(word, original, exported, has_its_capitals=True) for word in words),
        sum(_agrees(word, original, exported, has_its_capitals=False) for word in misses),
    )


def _words_of(analyzer: Analyzer, depth: int, dice: Random) -> list[str]:
    stems = list(analyzer.engine.lemmas())
    sample = dice.sample(stems, min(len(stems), _STEMS))
    words = islice(_forms(analyzer, sample, depth), _ALL_FORMS)
    return list(spread(list(dict.fromkeys(words)), _WORDS))


def _forms(analyzer: Analyzer, stems: list[str], depth: int) -> Iterator[str]:
    for stem in stems:
        with suppress(LimitError):
            yield from (form.word for form in islice(analyzer.forms(stem, depth=depth), _FORMS))


def _agrees(word: str, original: Original, exported: Analyzer, has_its_capitals: bool) -> bool:
    """False if a limit leaves no verdict. *paris* is analysed, but is no word to spell so."""
    try:
        if accepted := exported.analyze(word):
            if not (_is_always_taken(word, accepted) or original.analyzer.analyze(word)):
                raise _difference(f"accept {word!r}, which analyze refuses", accepted, original)
        elif (due := original.exported_analyses(word)) and fits_a_line(word):
            if has_its_capitals or is_spelt_as_listed(word, due, original.analyzer):
                raise _difference(f"refuse {word!r}, which analyze accepts", due, original)
    except LimitError:
        return False
    return True


def _is_always_taken(word: str, accepted: Analyses) -> bool:
    """Hunspell takes any number, and a full stop after a word."""
    return word.endswith(".") or any(analysis.category == "NUMBER" for analysis in accepted)


def _difference(what: str, analyses: Analyses, original: Original) -> DifferenceError:
    hint = "nothing was written; this is a fault of export, so please report it"
    pos = Position(original.analyzer.ruleset.sources[0])
    fault = error(f"the dictionary would {what}", pos, hint, "export-differs")
    difference = DifferenceError(*fault.diagnostics)
    difference.stems = frozenset(analysis.stem for analysis in analyses)
    return difference

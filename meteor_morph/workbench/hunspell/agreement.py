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
from ..transducers.agreement import is_spelt_as_listed, near_misses_of
from .letters import fits_a_line

_STEMS = 500
_FORMS = 2_000
_ALL_FORMS = 20_000
"""Of so many forms, of one stem and of all, the words are taken."""
_WORDS = 3_000


class Bounds(NamedTuple):
    """Between which the dictionary must lie. They are one language, unless it is partial."""

    most: Analyzer
    least: Analyzer
    """Without any rule that is named as left out."""
    depth: int
    """The most affixes on a word."""


class Checked(NamedTuple):
    words: int
    near_misses: int


class DifferenceError(MorphError):
    pass


def hold_against(bounds: Bounds, exported: Analyzer) -> Checked:
    """Raises ``DifferenceError`` at the first word on which the two differ."""
    generated = _words_of(bounds.least, bounds.depth)
    words = list(dict.fromkeys([*generated, *_words_of(exported, exported.ruleset.depth)]))
    near = (word for word in near_misses_of(words, Random(0)) if word == word.lower())
    misses = sorted(set(near).difference(words))
    required = set(generated)
    return Checked(
        sum(_agrees(word, word in required, bounds, exported) for word in words),
        sum(_agrees(word, False, bounds, exported) for word in misses),
    )


def _words_of(analyzer: Analyzer, depth: int) -> list[str]:
    stems = list(analyzer.engine.lemmas())
    sample = Random(0).sample(stems, min(len(stems), _STEMS))
    words = islice(_forms(analyzer, sample, depth), _ALL_FORMS)
    return list(spread(list(dict.fromkeys(words)), _WORDS))


def _forms(analyzer: Analyzer, stems: list[str], depth: int) -> Iterator[str]:
    for stem in stems:
        with suppress(LimitError):
            yield from (form.word for form in islice(analyzer.forms(stem, depth=depth), _FORMS))


def _agrees(word: str, is_required: bool, bounds: Bounds, exported: Analyzer) -> bool:
    """False if there is no verdict. Hunspell takes any number, and a full stop after a word."""
    try:
        accepted = exported.analyze(word)
        is_its_own = word.endswith(".") or any(own.category == "NUMBER" for own in accepted)
        if accepted and not is_its_own and not bounds.most.analyze(word):
            raise _difference(f"accept {word!r}, which analyze refuses", bounds)
        if not accepted and fits_a_line(word) and (is_required or _is_due(word, bounds)):
            raise _difference(f"refuse {word!r}, which analyze accepts", bounds)
    except LimitError:
        return False
    return True


def _is_due(word: str, bounds: Bounds) -> bool:
    analyses = bounds.least.analyze(word)
    within = tuple(own for own in analyses if len(own.prefixes + own.suffixes) <= bounds.depth)
    return is_spelt_as_listed(word, within, bounds.least)


def _difference(what: str, bounds: Bounds) -> DifferenceError:
    hint = "nothing was written; this is a fault of export, so please report it"
    pos = Position(bounds.most.ruleset.sources[0])
    fault = error(f"the dictionary would {what}", pos, hint, "export-differs")
    return DifferenceError(*fault.diagnostics)

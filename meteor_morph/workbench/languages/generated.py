"""Where there are no transducers to compare: the forms that each rule set generates."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from itertools import islice
from typing import NamedTuple

from ...analyzer import Analyzer
from ...base.errors import Diagnostic, LimitError
from ...base.limits import spread
from ...base.processes.parallel import Progress, map_items
from ...model.transducer import Transducer

FORMS = 200_000
"""Of each rule set."""
STEMS = 20_000
_FORMS_OF_A_STEM = 300
"""A stem gets at least so many, or else its share of ``FORMS``."""
_BATCH = 100


class Generated(NamedTuple):
    words: list[str]
    remark: str
    """What these words are."""


class _Batch(NamedTuple):
    words: list[str]
    cut_short: int


def generated_words(
    analyzers: Sequence[Analyzer], jobs: int | None, progress: Progress | None
) -> Generated:
    """The stems whose entries differ come first, then a spread of the others."""
    old, new = analyzers
    lemmas = sorted({*old.engine.lemmas(), *new.engine.lemmas()})
    edited = [lemma for lemma in lemmas if _listing(old, lemma) != _listing(new, lemma)]
    chosen = list(dict.fromkeys([*spread(edited, STEMS // 2), *spread(lemmas, STEMS)]))
    per_stem = max(_FORMS_OF_A_STEM, FORMS // max(1, len(chosen)))
    words: dict[str, None] = {}
    stems = cut_short = 0
    for batch in map_items(partial(_forms, analyzers, per_stem), chosen, jobs, progress, _BATCH):
        words |= dict.fromkeys(batch.words)
        stems = min(stems + _BATCH, len(chosen))
        cut_short += batch.cut_short
        if len(words) > FORMS:
            break
    which = f"all {stems:,}" if stems == len(lemmas) else f"{stems:,} of {len(lemmas):,}"
    remark = f"the {len(words):,} forms that they generate from {which} stems, {_depth(analyzers)}"
    if cut_short:
        remark += f" ({cut_short:,} of the paradigms were cut short, or may lack forms)"
    return Generated(sorted(words, key=lambda word: (len(word), word)), remark)


def _listing(analyzer: Analyzer, lemma: str) -> str | None:
    return analyzer.lexicon.listings.get(analyzer.ruleset.alphabet.fold(lemma))


def _depth(analyzers: Sequence[Analyzer]) -> str:
    depths = [own.ruleset.depth for own in analyzers if not isinstance(own.ruleset, Transducer)]
    if not depths:
        return "to any depth that needs no cycle"
    return f"to a depth of {max(depths)} {'affix' if max(depths) == 1 else 'affixes'}"


def _forms(analyzers: Sequence[Analyzer], most: int, lemmas: Sequence[str]) -> _Batch:
    depths = [own.ruleset.depth for own in analyzers if not isinstance(own.ruleset, Transducer)]
    words: list[str] = []
    cut_short = 0
    for lemma in lemmas:
        is_whole = True
        for analyzer in analyzers:
            depth = None if isinstance(analyzer.ruleset, Transducer) else max(depths)
            warnings: list[Diagnostic] = []
            forms = analyzer.forms(lemma, depth=depth, warnings=warnings)
            try:
                words += (form.word for form in islice(forms, most))
                is_whole &= next(forms, None) is None and not warnings
            except LimitError:
                is_whole = False
        cut_short += not is_whole
    return _Batch(words, cut_short)

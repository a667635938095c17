"""A test of ``morph-test``: an analysis such as ``katu+N+Pl+Ade`` and a form, in both directions.

A transducer must give that very string. For other rule sets the tags name the category, values and
affixes, in any order and case, and mean the forms that have the fewest affixes besides.
"""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING

from ...analyzer import Analyzer
from ...base.errors import MorphError, suggest
from ...model.categories import Categorization
from ...model.cells import Cell
from ...model.results import Analyses, Analysis, Decomposition
from ...model.trace import Reason
from ...model.transducer import as_written
from ...transducer.engine import TransducerEngine
from .reasons import forms_of_models, likeliest_decomposition, reason_for
from .tags import Tags, as_symbol

if TYPE_CHECKING:
    from ...formats.morph_test import Pairing


class PairingCheck:
    def __init__(self, analyzer: Analyzer, pairing: Pairing) -> None:
        self.analyzer = analyzer
        self.pairing = pairing
        self.actual: Analyses = ()
        try:
            self.meant = _meant(analyzer, pairing.analysis)
            self.actual = analyzer.analyze(pairing.form) if pairing.form else ()
            self.faults = list(self._faults())
        except MorphError as fault:
            self.faults = [fault.diagnostics[0].message]

    def _faults(self) -> Iterable[str]:
        """As with ``morph-test -i``, a form may have other analyses too."""
        analysis, form, is_wanted, named, generates, analyses, _ = self.pairing
        if self.meant.fault and is_wanted:
            yield self.meant.fault
            return
        if generates:
            made = self.meant.forms
            extra = [word for word in made if word not in named]
            if form and (form in made) != is_wanted:
                yield f"{analysis} generates {', '.join(made) or 'no form'}"
            elif extra and (is_wanted or not form):
                also = "also " if is_wanted else ""
                yield f"{analysis} {also}generates {', '.join(extra)}, which the file does not list"
        if analyses and form and any(map(self.meant.is_one, self.actual)) != is_wanted:
            yield f"{form} is {'not ' if is_wanted else ''}analysed as {analysis}{self._reason()}"

    def _reason(self) -> str:
        reason = self.meant.why_not(self.pairing.form) if self.pairing.is_wanted else None
        return f": {reason}" if reason else ""

    @property
    def matching(self) -> Analyses:
        """The analyses of the form that a test which has passed rests on."""
        return tuple(filter(self.meant.is_one, self.actual)) if self.pairing.is_wanted else ()


class _AsWritten:
    """An analysis of a transducer."""

    fault = ""

    def __init__(self, analyzer: Analyzer, engine: TransducerEngine, analysis: str) -> None:
        self.analyzer = analyzer
        self.engine = engine
        self.analysis = analysis

    @cached_property
    def forms(self) -> list[str]:
        return self.engine.words_for(self.analysis)

    def is_one(self, analysis: Analysis) -> bool:
        return as_written(analysis) == self.analysis

    def why_not(self, form: str) -> Reason | None:
        return reason_for(self.analyzer, form, Decomposition(self.analysis))


class ByNames:
    """The analyses of a rule set that a lemma and some tags stand for."""

    def __init__(self, analyzer: Analyzer, analysis: str) -> None:
        self.analyzer = analyzer
        known = _known_names(analyzer)
        pieces = re.findall(r"[^+<>]+", analysis) or [analysis]
        unknown = [piece for piece in pieces if piece.upper() not in known]
        self.written_lemma: str = (unknown or pieces)[0]
        """The tags of prefixes may stand before it."""
        pieces.remove(self.written_lemma)
        self.tags = frozenset(piece.upper() for piece in pieces)
        self.lemma = analyzer.stem_of(self.written_lemma, Cell(tuple(sorted(self.tags))))
        self.fault = ""
        for tag in unknown[1:2]:
            message = f"{analyzer.name} has no category, value or affix {tag}"
            self.fault = "; ".join(filter(None, (message, suggest(tag.upper(), known))))

    @property
    def _affixes(self) -> list[str]:
        return sorted(name for name in self.analyzer.engine.affixes if name.upper() in self.tags)

    @cached_property
    def generated(self) -> list[Analysis]:
        return [] if self.fault else self._forms_with_tags(self.lemma)

    def _forms_with_tags(self, lemma: str) -> list[Analysis]:
        """A tag with the name of an affix is first taken for that affix, and else for a value."""
        for required in dict.fromkeys([tuple(self._affixes), ()]):
            for depth in range(len(required), len(self.tags) + 2):
                forms = self.analyzer.forms(lemma, affixes=required, depth=depth)
                if found := [form for form in forms if self.has_tags(form, lemma)]:
                    fewest = min(map(self._unnamed, found))
                    return [form for form in found if self._unnamed(form) == fewest]
        return []

    @property
    def forms(self) -> list[str]:
        return list(dict.fromkeys(form.word for form in self.generated))

    def is_one(self, analysis: Analysis) -> bool:
        if not self.has_tags(analysis, self.lemma):
            return False
        unnamed = self._unnamed(analysis)
        return not unnamed or all(unnamed <= self._unnamed(form) for form in self.generated)

    def why_not(self, form: str) -> Reason | None:
        analyzer = self.analyzer
        labels = tuple(sorted(self.tags & analyzer.engine.parts_of_speech))
        forms = self.generated or forms_of_models(analyzer, labels, self._forms_with_tags)
        wanted = likeliest_decomposition(analyzer, form, self.lemma, self.tags, forms)
        wanted = wanted or Decomposition(self.lemma, (), tuple(self._affixes))
        reason = reason_for(analyzer, form, wanted)
        if reason is None and labels:
            return reason_for(analyzer, form, wanted, self._categorization(labels[0]))
        return reason

    def _categorization(self, label: str) -> Categorization:
        """With each tag that is the value of just one feature."""
        features = Tags(self.analyzer).features
        values = [tag for tag in sorted(self.tags) if len(features.get(tag, ())) == 1]
        return Categorization(label, tuple((min(features[value]), value) for value in values))

    def has_tags(self, analysis: Analysis, lemma: str) -> bool:
        level = self.analyzer.ruleset.alphabet.level
        if level(analysis.stem) != level(lemma):
            return False
        names = [analysis.category, *analysis.prefixes, *analysis.suffixes]
        for feature, value in analysis.reading.features:
            names += [value, f"{feature}={value}"]
        return self.tags <= {as_symbol(name).upper() for name in names}

    def _unnamed(self, analysis: Analysis) -> int:
        """Each affix that no tag names, and the stem if it has other capitals than the lemma."""
        affixes = (*analysis.prefixes, *analysis.suffixes)
        return sum(name.upper() not in self.tags for name in affixes) + (
            analysis.stem != self.lemma
        )


@lru_cache(64)
def _meant(analyzer: Analyzer, analysis: str) -> _AsWritten | ByNames:
    """The forms of one analysis stand together in a file, and share its search."""
    if isinstance(analyzer.engine, TransducerEngine):
        return _AsWritten(analyzer, analyzer.engine, analysis)
    return ByNames(analyzer, analysis)


def forget_searches() -> None:
    """For an analyzer whose lexicon has changed."""
    _meant.cache_clear()


@lru_cache(2)
def _known_names(analyzer: Analyzer) -> frozenset[str]:
    values = Tags(analyzer).features
    pairs = (f"{feature}={value}" for value, features in values.items() for feature in features)
    names = (*analyzer.engine.parts_of_speech, *analyzer.engine.affixes, *values, *pairs)
    return frozenset(as_symbol(name).upper() for name in names)

"""The entries for the lemmas of a paradigm table or a treebank, with the marks that they need.

The rows ``gelmek  V;AOR…  gelir`` and ``yapmak  V;AOR…  yapar`` give ``(gel (V))`` and
``(yap (V (AORIST LOW)))``.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from ...analyzer import Analyzer
from ...base.errors import LimitError, MorphError
from ...formats.gold import Form, is_standard
from ...model.categories import Categorization, Features
from ...model.cells import Cell
from ...model.unimorph import INHERENT, UNIVERSAL_FEATURES, read_bundle, show_bundle
from . import evidence
from .evidence import Attestation
from .fitting import Fit, Fitter
from .misfits import Misfit, misfit_of
from .questions import Questioner


class Found(NamedTuple):
    entry: Categorization
    questions: Sequence[str] = ()
    misfit: Misfit | None = None


class Lemmas:
    def __init__(self, analyzer: Analyzer) -> None:
        self.analyzer = analyzer
        self.fitter = Fitter(analyzer)
        self.questioner = Questioner(self.fitter)
        self.cells: dict[str, Cell] = {}
        """By their tags, as the table writes them."""
        self._inherent: dict[str, Features] = {}
        self.faults = Counter[str]()
        """Why rows could be no evidence, and how many."""

    def found(self, stem: str, start: Categorization, forms: Counter[Form]) -> Found:
        """With no forms, all its marks are open, and nothing is asked."""
        attested = [own for form, times in forms.items() for own in self._attestations(form, times)]
        if not attested:
            return Found(start)
        fit = self.fitter.fit(self.fitter.probe.lemma(stem), start, attested)
        fit = fit._replace(missed=[own for own in fit.missed if not self._is_irregular(stem, own)])
        if misfit := misfit_of(self.fitter, fit, self.cells):
            is_whole = any(form.bundle and form.lemma == stem for form in forms)
            citation = self.analyzer.ruleset.citations.get(start.label, "") if is_whole else ""
            misfit = misfit._replace(citation=citation)
        questions = self.questioner.questions(fit, only_of_written=bool(misfit))
        return Found(self._decided(fit), questions, misfit)

    def _decided(self, fit: Fit) -> Categorization:
        """Of two genders that fit alike it has neither, since the output would state it as a fact.

        A hidden mark only says how the stem is spelt, so there it has the likelier.
        """
        hidden = self.fitter.ruleset.hidden
        in_doubt = [
            pair for pair in fit.added if any(pair not in own.features for own in fit.others)
        ]
        kept = [pair for pair in fit.entry.features if pair not in in_doubt or pair[0] in hidden]
        return replace(fit.entry, features=tuple(kept))

    def _is_irregular(self, stem: str, attestation: Attestation) -> bool:
        """Does the rule set list it already, as it does *went*?"""
        fold = self.analyzer.ruleset.alphabet.fold
        if not self.analyzer.lexicon.get(fold(stem)).forms:
            return False
        with suppress(LimitError):
            for analysis in self.analyzer.analyze(attestation.word):
                if fold(analysis.stem) == fold(stem) and attestation.test(analysis.reading):
                    return True
        return False

    def _attestations(self, form: Form, times: int) -> Iterator[Attestation]:
        word = self.analyzer.legible(form.word)
        if not form.bundle:
            if is_standard(form):
                yield from evidence.of_token(word, form.upos, form.features or (), times)
            return
        if form.bundle not in self.cells:
            self._read(form.bundle)
        cell = self.cells[form.bundle]
        if cell.fault:
            self.faults[cell.fault] += 1
        else:
            yield from evidence.of_cell(word, form.bundle, cell, self._inherent[form.bundle])

    def _read(self, bundle: str) -> None:
        """A noun's gender is evidence of its own, since the grammar may have no tag for it."""
        paths = read_bundle(bundle)
        inherent = [path for path in paths if path in INHERENT] if ("N",) in paths else []
        self._inherent[bundle] = tuple(UNIVERSAL_FEATURES[tag] for (tag,) in inherent)
        rest = show_bundle(tuple(path for path in paths if path not in inherent))
        try:
            self.cells[bundle] = self.analyzer.cell(rest if inherent else bundle)
        except MorphError as fault:
            self.cells[bundle] = Cell((), fault=fault.diagnostics[0].message)

"""The entries for the lemmas of a paradigm table or a treebank, with the marks that they need.

The rows ``gelmek  V;AOR…  gelir`` and ``yapmak  V;AOR…  yapar`` give ``(gel (V))`` and
``(yap (V (AORIST LOW)))``.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...analyzer import Analyzer
from ...base.errors import MorphError
from ...formats.gold import Form, is_standard
from ...model.categories import Categorization, Features
from ...model.cells import Cell
from ...model.unimorph import INHERENT, UNIVERSAL_FEATURES, read_bundle, show_bundle
from . import evidence
from .evidence import Attestation
from .fitting import Fitter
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
        if misfit := misfit_of(self.fitter, fit, self.cells):
            return Found(fit.entry, misfit=misfit)
        return Found(fit.entry, self.questioner.questions(fit))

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

"""A row of a paradigm table, checked in both directions.

For ``cat  cats  N;PL``, *cats* must analyse to that cell of *cat*, and the cell must generate
*cats*.
"""

from __future__ import annotations

import re
from functools import cached_property

from ...analyzer import Analyzer
from ...base.errors import LimitError, MorphError
from ...model.results import Analyses, Analysis
from .reasons import forms_of_models, likeliest_decomposition, reason_for


class CellCheck:
    """Does the form analyse to the lemma and the cell, and does the cell generate the form?"""

    def __init__(self, analyzer: Analyzer, lemma: str, bundle: str, form: str) -> None:
        self.analyzer = analyzer
        self.lemma = lemma
        self.bundle = bundle
        self.form = form
        self.of_lemma: Analyses = ()
        self.in_cell: Analyses = ()
        try:
            cell = analyzer.cell(bundle)
            self.lemma = analyzer.stem_of(lemma, cell)
            self.fault = cell.fault
            self.categories = cell.categories
            self.of_lemma = self._of_lemma(analyzer.analyze(form))
            self.in_cell = tuple([own for own in self.of_lemma if cell.holds(own.reading)])
            if not self.in_cell and self._is_unlisted():
                self.of_lemma += self._of_lemma(analyzer.guesses(form, None))
                self.in_cell = tuple([own for own in self.of_lemma if cell.holds(own.reading)])
        except MorphError as fault:
            self.fault = fault.diagnostics[0].message

    @property
    def analyses(self) -> bool:
        return bool(self.in_cell)

    @cached_property
    def generated(self) -> Analyses:
        try:
            return self.analyzer.generate(self.lemma, tags=self.bundle)
        except MorphError as fault:
            self.fault = fault.diagnostics[0].message
            return ()

    @property
    def forms(self) -> list[str]:
        return list(dict.fromkeys(analysis.word for analysis in self.generated))

    def _of_lemma(self, analyses: Analyses) -> Analyses:
        fold = self.analyzer.ruleset.alphabet.fold
        key = fold(self.lemma)
        return tuple([analysis for analysis in analyses if fold(analysis.stem) == key])

    def _is_unlisted(self) -> bool:
        listed = self.analyzer.lexicon.get(self.analyzer.ruleset.alphabet.fold(self.lemma)).own
        return not any(lexical.categorization.label in self.categories for lexical in listed)

    @property
    def generates(self) -> bool:
        return self.form in self.forms

    @property
    def why(self) -> str:
        made = ", ".join(self.forms) or "no form"
        if self.fault:
            return self.fault
        faults = [] if self.generates else [f"the cell generates {made}"]
        if not self.analyses:
            if self.of_lemma:
                cells = " or ".join(dict.fromkeys(map(cell_of, self.of_lemma)))
                faults.append(f"{self.form} is analysed as {cells}")
            try:
                faults += self._why_not_analysed()
            except LimitError as fault:
                faults.append(fault.diagnostics[0].message)
        return "; ".join(faults)

    def _why_not_analysed(self) -> list[str]:
        forms = self.generated or forms_of_models(
            self.analyzer,
            self.categories,
            lambda model: self.analyzer.forms(model, tags=self.bundle),
        )
        tags = re.findall(r"\w+", self.bundle.upper())
        wanted = likeliest_decomposition(self.analyzer, self.form, self.lemma, tags, forms)
        guess = any(form.guess for form in self.generated)
        if wanted and (reason := reason_for(self.analyzer, self.form, wanted, guess=guess)):
            return [f"{self.form} is not analysed as {wanted.written(self.form)}: {reason}"]
        return [] if self.of_lemma else [f"{self.form} is not analysed as a form of {self.lemma}"]


def cell_of(analysis: Analysis) -> str:
    return analysis.unimorph or analysis.categorization

"""A row of a paradigm table, checked in both directions.

For ``cat  cats  N;PL``, *cats* must analyse to that cell of *cat*, and the cell must generate
*cats*.
"""

from __future__ import annotations

from functools import cached_property

from ...analyzer import Analyzer
from ...base.errors import MorphError
from ...model.results import Analyses, Analysis


class CellCheck:
    """Does the form analyse to the lemma and the cell, and does the cell generate the form?"""

    def __init__(self, analyzer: Analyzer, lemma: str, bundle: str, form: str) -> None:
        self.analyzer = analyzer
        self.lemma = lemma
        self.bundle = bundle
        self.form = form
        self.of_lemma: Analyses = ()
        self.analyses = False
        try:
            cell = analyzer.cell(bundle)
            self.lemma = analyzer.stem_of(lemma, cell)
            self.fault = cell.fault
            self.categories = cell.categories
            self.of_lemma = self._of_lemma(analyzer.analyze(form))
            self.analyses = any(cell.holds(analysis.reading) for analysis in self.of_lemma)
            if not self.analyses and self._is_unlisted():
                self.of_lemma += self._of_lemma(analyzer.engine.guess(form, None))
                self.analyses = any(cell.holds(analysis.reading) for analysis in self.of_lemma)
        except MorphError as fault:
            self.fault = fault.diagnostics[0].message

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
            elif self.generated:
                expected = self.generated[0].decomposition.written(self.form)
                guess = self.generated[0].guess
                reason = self.analyzer.why_not(self.form, expected, guess=guess)
                fault = f"{self.form} is not analysed as {expected}"
                faults.append(f"{fault}: {reason}" if reason else fault)
            else:
                faults.append(f"{self.form} is not analysed as a form of {self.lemma}")
        return "; ".join(faults)


def cell_of(analysis: Analysis) -> str:
    return analysis.unimorph or analysis.categorization

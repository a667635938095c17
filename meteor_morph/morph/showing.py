"""The way out under ``(SHOW …)``, which is Hunspell's ``OCONV``.

Dutch lists *ĳs* with one letter for *ij*. The stem is given out as *ijs*, and may be asked for so.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property
from typing import ParamSpec

from ..lexicon.store import Lexicon
from ..model.results import Analyses, Analysis

_Arguments = ParamSpec("_Arguments")


class Showing:
    def __init__(self, lexicon: Lexicon) -> None:
        self.lexicon = lexicon
        self.alphabet = lexicon.alphabet

    def analysis(self, found: Analysis) -> Analysis:
        shown = self.alphabet.shown
        if not shown:
            return found
        reading = found.reading
        if reading.parts:
            reading = reading.with_parts(*map(shown, reading.parts))
        return Analysis(found.word, shown(found.stem), reading)

    def all_of(self, analyze: Callable[_Arguments, Analyses]) -> Callable[_Arguments, Analyses]:
        def analyses(*arguments: _Arguments.args, **options: _Arguments.kwargs) -> Analyses:
            return tuple(map(self.analysis, analyze(*arguments, **options)))

        return analyses

    def form(self, found: Analysis) -> Analysis:
        """One that was generated."""
        return self.analysis(Analysis(self.alphabet.typed(found.word), found.stem, found.reading))

    def listed_stem(self, shown: str) -> str:
        """As it stands in the lexicon. A stem that is not there is left as it is."""
        for stem in (shown, self.alphabet.converted(shown)):
            if self.alphabet.fold(stem) in self.lexicon.listings:
                return stem
        return self._listed.get(shown, shown) if self.alphabet.shown else shown

    @cached_property
    def _listed(self) -> dict[str, str]:
        return {self.alphabet.shown(stem): stem for stem in self.lexicon.lemmas()}

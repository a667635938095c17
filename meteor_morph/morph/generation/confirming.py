"""Is a proposed word a word? Analysis is asked, but first only about the affixes that it was given.

*háblamelo* can be taken apart in some 80 ways, of which few have (LO) outermost. Most words are
confirmed among those few. For any other, the whole of analysis has the last word.
"""

from __future__ import annotations

from ..compiled.decomposing import Decomposer, History, Search
from ..compiled.pipeline import CompiledPipeline
from ..spellings import spellings
from .affixes import Step
from .forms import Paradigm


class _Toward(Decomposer):
    """It leaves a workspace whose affixes are not the outermost of those that are wanted."""

    wanted = Step((), ())

    def follow(self, letters: str, history: History, search: Search) -> None:
        prefixes, suffixes = self.wanted
        if history.suffixes and history.suffixes != suffixes[-len(history.suffixes) :]:
            return
        if history.prefixes and history.prefixes != prefixes[-len(history.prefixes) :]:
            return
        super().follow(letters, history, search)


class Confirmer:
    def __init__(self, pipeline: CompiledPipeline) -> None:
        self.pipeline = pipeline
        self._toward = _Toward(pipeline.runs)

    def is_word(self, word: str, paradigm: Paradigm, base: int, affixes: Step) -> bool:
        """A veto may come from any other analysis."""
        if self.pipeline.ranking.has_vetoes:
            return bool(paradigm.confirmed(word))
        key, facts = spellings(word, self.pipeline.lexicon)[0]
        self._toward.wanted = affixes
        tentatives = self._toward.decompose(key, paradigm.bases[base].letters.__eq__)
        found = self.pipeline.accepted(word, tentatives, self.pipeline.known, facts, None)
        if any(candidate.analysis.stem == paradigm.stem for candidate in found):
            return True
        return bool(paradigm.confirmed(word))

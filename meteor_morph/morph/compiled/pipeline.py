"""The pipeline with its compiled stages, which guide one another.

For *kaduilla*, AN leaves out what MC would refuse and what the lexicon does not list, and gives
``katu+(PL)+(ADE)``. All the stems of the class of *katu* share their final categorizations for
those affixes. Sums are made in the reference's order, so that they round alike.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property

from ...lexicon.store import Lexicon
from ...model.ruleset import RuleSet
from ...model.trace import Log
from ..flow import Flow
from ..stages.analysis import Tentative
from ..stages.lookup import Finder, LookUp, Stem
from ..stages.pipeline import Pipeline
from ..stages.unlisted import Unlisted
from .automaton import Automaton
from .decomposing import Decomposer
from .finals import Finals
from .guide import Guide
from .runs import Runs
from .stems import Shapes, may_be_unlisted_stem


class CompiledPipeline(Pipeline):
    """It writes nothing in a log."""

    def __init__(self, ruleset: RuleSet, lexicon: Lexicon) -> None:
        super().__init__(ruleset, lexicon)
        self.flow = Flow(ruleset)
        self.automaton = Automaton(ruleset)
        self.guide = Guide(self.automaton, lexicon, self.flow)
        self.runs = Runs(self.rules)
        self.decomposer = Decomposer(self.runs, self.guide)
        self.completing = Finals(self.automaton)
        self.finals = self.completing.of
        self.may_be_unlisted = may_be_unlisted_stem(ruleset)
        self._in_every_way = self.known.find
        self.known = LookUp([self._find_known])

    def decompose(self, key: str, log: Log | None = None) -> Sequence[Tentative]:
        return self.decomposer.decompose(key)

    def decompose_known(self, key: str, log: Log | None = None) -> Sequence[Tentative]:
        if self._may_write_signs or self.may_be_unlisted(key):
            return self.decomposer.decompose(key, self._may_be_known)
        return self.decomposer.decompose(key, self.lexicon.listings.__contains__)

    def all_decompositions(self, key: str) -> Sequence[Tentative]:
        return self._unguided.decompose(key)

    @cached_property
    def _unguided(self) -> Decomposer:
        return Decomposer(self.runs)

    def finders_by_shape(self, finders: list[Unlisted]) -> list[Finder]:
        return [Shapes(finders).find] if finders else []

    @cached_property
    def _may_write_signs(self) -> bool:
        """May AN give a word letters that an unlisted stem needs, such as a hyphen?"""
        parts = (part for rule in self.ruleset.an for part in rule.right)
        return any(self.may_be_unlisted("".join(part.letters)) for part in parts)

    def _may_be_known(self, letters: str) -> object:
        return letters in self.lexicon.listings or self.may_be_unlisted(letters)

    def _find_known(self, letters: str, case: str) -> list[Stem]:
        if self.may_be_unlisted(letters):
            return self._in_every_way(letters, case)
        return self.listed.find(letters, case)

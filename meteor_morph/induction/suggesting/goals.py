"""What a failing row wants of the rules: a stem with its affixes.

The row ``cat  cats  N;PL`` wants ``cat+(S)``, if (S) is what leads MC to that cell.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import cached_property
from typing import NamedTuple

from ...analyzer import Analyzer
from ...base.errors import MorphError
from ...formats.vocabulary import CellExpectation, Expectation
from ...lexicon.store import LOWER, Lexical
from ...model.categories import Categorization
from ...model.cells import Cell
from ...model.facts import LOWER_CASE
from ...model.patterns import Affix, Workspace
from ...model.results import Decomposition
from ...model.ruleset import RuleSet
from ...model.unimorph import canonical
from ...morph.engine import MorphEngine
from ...morph.generation.affixes import AffixLists
from ...morph.generation.cells import Cells
from ...morph.generation.order import AnyOrder
from ...morph.stages.analysis import names
from ...morph.stages.lookup import StemClass


class Goal(NamedTuple):
    """The stem of ``wanted`` is a key. ``result`` is what its affixes must give, if known."""

    row: Expectation
    wanted: Decomposition
    result: Categorization | None

    @property
    def lemma(self) -> str:
        assert self.row.decomposition
        return self.row.decomposition.stem

    @property
    def workspace(self) -> Workspace:
        stem, prefixes, suffixes = self.wanted
        return (
            *(Affix(prefix).plain for prefix in prefixes),
            *stem,
            *(Affix(suffix).plain for suffix in suffixes),
        )

    @property
    def example(self) -> str:
        return f"{self.row.word} → {self.wanted._replace(stem=self.lemma)}"


class Goals:
    def __init__(self, analyzer: Analyzer) -> None:
        assert isinstance(analyzer.engine, MorphEngine)
        self.analyzer = analyzer
        self.engine = analyzer.engine
        self.ruleset: RuleSet = analyzer.engine.ruleset

    @cached_property
    def _cells(self) -> Cells:
        engine = self.engine.compiled
        return Cells(AffixLists(engine, AnyOrder(engine.flow)))

    def of(self, rows: Iterable[Expectation]) -> Iterator[Goal]:
        """A row that wants no analysis has none."""
        alphabet = self.ruleset.alphabet
        for row in rows:
            if row.decomposition:
                wanted = row.decomposition.folded(alphabet)._replace(
                    stem=alphabet.fold(row.decomposition.stem)
                )
                with suppress(MorphError):
                    if isinstance(row, CellExpectation):
                        yield from self._in_cell(row, wanted.stem, self.analyzer.cell(row.cell))
                    else:
                        yield Goal(row, wanted, row.categorization)

    def is_made(self, goal: Goal) -> bool:
        """Do the analysis rules give its decomposition?"""
        fold = self.ruleset.alphabet.fold
        made = self.analyzer.decompose(goal.row.word)
        return any(
            decomposition._replace(stem=fold(decomposition.stem)) == goal.wanted
            for decomposition in made
        )

    def _in_cell(self, row: Expectation, stem: str, cell: Cell) -> Iterator[Goal]:
        """MC says which affixes lead to the cell. Failing that, AN's own are taken."""
        listed = self.analyzer.lexicon.get(stem).own
        bare = tuple(Lexical(LOWER, Categorization(label)) for label in cell.categories)
        for lexical in filter(None, (listed, bare)):
            for thorough in (False, True):
                goals = []
                for node in self._cells.lists_in(StemClass(lexical), LOWER_CASE, cell, thorough):
                    prefixes, suffixes = node.unspelt
                    decomposition = Decomposition(stem, names(prefixes)[::-1], names(suffixes))
                    goals.append(Goal(row, decomposition, None))
                if goals:
                    yield next(filter(self.is_made, goals), goals[0])
                    return
        lacking = self._never_given(cell)
        if not lacking or not cell.categories:
            return
        result = Categorization(cell.categories[0], tuple(lacking.items()))
        for decomposition in self.analyzer.decompose(row.word):
            if self.ruleset.alphabet.fold(decomposition.stem) == stem:
                yield Goal(row, decomposition._replace(stem=stem), result)

    def _never_given(self, cell: Cell) -> dict[str, str]:
        """The features that the tags of a cell stand for, and that no rule gives."""
        given = set(self.ruleset.features_given())
        lacking = {}
        for rule in self.ruleset.unimorph:
            if not cell.paths >= set(canonical(rule.paths)):
                continue
            for condition in rule.test.conditions:
                if condition.negated or not condition.values:
                    continue
                value = condition.values[0]
                if (condition.feature, value) not in given:
                    lacking[condition.feature] = value
        return lacking

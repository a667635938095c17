"""What a failing row wants of the rules: a stem with its affixes.

The row ``cat  cats  N;PL`` wants ``cat+(S)``, if (S) is what leads MC to that cell.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import cached_property
from typing import NamedTuple

from ...analyzer import Analyzer
from ...base import limits
from ...base.errors import LimitError, MorphError
from ...formats.vocabulary import CellExpectation, Expectation, PairingExpectation
from ...lexicon.store import LOWER, Lexical
from ...model.categories import Categorization
from ...model.cells import Cell
from ...model.facts import LOWER_CASE
from ...model.grammar.parts import Cell as TableCell
from ...model.patterns import Affix, Workspace
from ...model.results import Analysis, Decomposition
from ...model.ruleset import RuleSet
from ...model.unimorph import canonical
from ...morph.engine import MorphEngine
from ...morph.generation.affixes import AffixLists
from ...morph.generation.cells import Cells
from ...morph.generation.order import AnyOrder
from ...morph.stages.analysis import names
from ...morph.stages.lookup import StemClass
from ...workbench.runs.pairings import ByNames
from ...workbench.runs.reasons import likeliest_decomposition
from .claims import Claim, tags_of


class Goal(NamedTuple):
    """The stem of ``wanted`` is a key. ``result`` is what its affixes must give, if known."""

    row: Expectation
    lemma: str
    wanted: Decomposition
    result: Categorization | None = None
    new_tags: tuple[str, ...] = ()
    """Those of the row that no affix gives. They call for one more, whose place is open."""

    @property
    def affixes(self) -> tuple[str, ...]:
        return self.wanted.prefixes + self.wanted.suffixes

    @property
    def new_affix(self) -> str:
        return ".".join(self.new_tags)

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
        self._known: dict[Expectation, list[Goal]] = {}

    @cached_property
    def _cells(self) -> Cells:
        engine = self.engine.compiled
        return Cells(AffixLists(engine, AnyOrder(engine.flow)))

    def of(self, claims: Iterable[Claim]) -> Iterator[Goal]:
        for claim in claims:
            if claim.row not in self._known:
                self._known[claim.row] = []
                with suppress(MorphError), limits.allowance():
                    self._known[claim.row] += self._of_claim(claim)
            yield from self._known[claim.row]

    def _of_claim(self, claim: Claim) -> Iterable[Goal]:
        row = claim.row
        alphabet = self.ruleset.alphabet
        bare = Goal(row, claim.lemma, Decomposition(alphabet.fold(claim.lemma)))
        if isinstance(row, CellExpectation):
            return list(self._in_cell(bare, self.analyzer.cell(row.cell))) or self._by_tags(
                bare, claim
            )
        if row.decomposition is None:
            return self._by_tags(bare, claim) or self._by_names(bare, claim)
        wanted = row.decomposition.folded(alphabet)._replace(stem=bare.wanted.stem)
        return [bare._replace(wanted=wanted, result=row.categorization)]

    def of_analysis(self, row: Expectation, analysis: Analysis) -> Goal:
        stem = self.ruleset.alphabet.fold(analysis.stem)
        wanted = analysis.decomposition._replace(stem=stem)
        return Goal(row._replace(word=analysis.word), analysis.stem, wanted)

    def is_made(self, goal: Goal) -> bool:
        """Do the analysis rules give its decomposition?"""
        fold = self.ruleset.alphabet.fold
        try:
            made = self.analyzer.decompose(goal.row.word)
        except LimitError:
            return False
        return any(
            decomposition._replace(stem=fold(decomposition.stem)) == goal.wanted
            for decomposition in made
        )

    def _in_cell(self, bare: Goal, cell: Cell) -> Iterator[Goal]:
        """MC says which affixes lead to the cell. Failing that, AN's own are taken."""
        stem = bare.wanted.stem
        listed = self.analyzer.lexicon.get(stem).own
        assumed = tuple(Lexical(LOWER, Categorization(label)) for label in cell.categories)
        ways = [False] if self.ruleset.grammar.tables else [False, True]  # a table has its tags
        for lexical in filter(None, (listed, assumed)):
            for thorough in ways:
                goals = []
                for node in self._cells.lists_in(StemClass(lexical), LOWER_CASE, cell, thorough):
                    prefixes, suffixes = node.unspelt
                    decomposition = Decomposition(stem, names(prefixes)[::-1], names(suffixes))
                    goals.append(bare._replace(wanted=decomposition))
                if goals:
                    yield next(filter(self.is_made, goals), goals[0])
                    return
        lacking = self._never_given(cell)
        if not lacking or not cell.categories:
            return
        result = Categorization(cell.categories[0], tuple(lacking.items()))
        for decomposition in self.analyzer.decompose(bare.row.word):
            if self.ruleset.alphabet.fold(decomposition.stem) == stem:
                yield bare._replace(wanted=decomposition._replace(stem=stem), result=result)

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

    def _by_tags(self, bare: Goal, claim: Claim) -> list[Goal]:
        """Each slot of the table gives the cell that has most of the tags, and no other tag."""
        table = next(filter(None, map(self.ruleset.grammar.table_of, claim.labels)), None)
        if not table:
            return []
        listed = self.analyzer.lexicon.get(bare.wanted.stem).own
        left = set(claim.tags)
        left -= {value for own in listed for _, value in own.categorization.features}
        prefixes: tuple[str, ...] = ()
        suffixes: tuple[str, ...] = ()
        for slot in table.slots:
            tags = {name: self._tags_of(cell, name, claim) for name, cell in slot.cells.items()}
            fitting = [name for name in tags if tags[name] and tags[name] <= left]
            if name := max(fitting, key=lambda name: len(tags[name]), default=""):
                left -= tags[name]
                prefixes = (name, *prefixes) if slot.is_prefix else prefixes
                suffixes = suffixes if slot.is_prefix else (*suffixes, name)
            elif slot.empty:
                left -= self._tags_of(slot.empty, "", claim)
        wanted = bare.wanted._replace(prefixes=prefixes, suffixes=suffixes)
        return [
            bare._replace(wanted=wanted, new_tags=tuple(own for own in claim.tags if own in left))
        ]

    def _tags_of(self, cell: TableCell, name: str, claim: Claim) -> set[str]:
        """A paradigm table has UniMorph's, and a test in YAML the affix or its values."""
        if claim.bundle:
            rules = (rule for rule in self.ruleset.unimorph if rule.origin is cell)
            tags = tags_of([path for rule in rules for path in canonical(rule.paths)])
            return set(tags or filter(None, name.split(".")))
        values = {
            value for feature, value in cell.meaning.features if feature not in self.ruleset.hidden
        }
        return {name} if name in claim.tags else values

    def _by_names(self, bare: Goal, claim: Claim) -> list[Goal]:
        """With no table, the affixes of a form that has the tags; or else those that they name."""
        assert isinstance(bare.row, PairingExpectation)
        forms = ByNames(self.analyzer, bare.row.pairing.analysis).generated
        named = tuple(tag for tag in claim.tags if tag in self.engine.affixes)
        wanted = likeliest_decomposition(
            self.analyzer, bare.row.word, bare.lemma, claim.tags, forms
        )
        if not wanted or not (forms or set(named) <= {*wanted.prefixes, *wanted.suffixes}):
            wanted = Decomposition(bare.lemma, (), named)
        return [bare._replace(wanted=wanted._replace(stem=bare.wanted.stem))]

"""What all the searches in a ``.morph`` file work from: its rows as goals, and where edits go.

The row ``cats  cat+(S)`` is a goal while it fails. Once it passes, it is one of the words that a
new context must go on holding for.
"""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Mapping
from contextlib import suppress
from functools import cached_property

from ...base.errors import NOWHERE, LimitError
from ...base.limits import spread
from ...formats.vocabulary import CellExpectation, Expectation
from ...lexicon.store import spell
from ...model.categories import Categorization, Entry
from ...model.ruleset import RuleSet
from ...workbench.entries.fitting import Fitter
from .claims import Claim, claim_of
from .goals import Goal, Goals
from .placing import Places
from .splices import Proposal, Ways
from .suggestions import Suggestion, Workshop

_MOST_PASSING = 2_000


class Brief:
    def __init__(self, workshop: Workshop, ruleset: RuleSet) -> None:
        self.workshop = workshop
        self.ruleset = ruleset
        self.analyzer = workshop.analyzer
        self.fold = ruleset.alphabet.fold
        self.goals = Goals(self.analyzer)
        self.places = Places(workshop.draft, ruleset)
        self.fitter = Fitter(self.analyzer)
        claims = (claim_of(row, self.analyzer) for row in workshop.baseline.rows)
        self.claims = {claim.row: claim for claim in claims if claim}

    def goals_of(self, rows: Iterable[Expectation]) -> list[Goal]:
        return list(self.goals.of(self.claims[row] for row in rows if row in self.claims))

    @cached_property
    def passing(self) -> list[Goal]:
        """The analyses that rows ask for and get, and those of the snapshot."""
        baseline = self.workshop.baseline
        failing = set(baseline.failing)
        claims = [claim for claim in self.claims.values() if claim.row not in failing]
        goals = [goal for claim in spread(claims, _MOST_PASSING) for goal in self._meeting(claim)]
        watched = [word for word in baseline.recorded if word not in baseline.run.rows]
        for word in spread(watched, _MOST_PASSING):
            row = Expectation(word, None, None, frozenset(), NOWHERE)
            with suppress(LimitError):
                goals += (self.goals.of_analysis(row, own) for own in self.analyzer.analyze(word))
        return list(dict.fromkeys(goals))

    def _meeting(self, claim: Claim) -> Iterator[Goal]:
        with suppress(LimitError):
            for analysis in self.analyzer.analyze(claim.row.word):
                has_the_stem = self.fold(analysis.stem) == self.fold(claim.lemma)
                if has_the_stem and claim.attestation.test(analysis.reading):
                    yield self.goals.of_analysis(claim.row, analysis)

    @cached_property
    def affixes_by_hand(self) -> set[str]:
        """Those of the rules that are written out, and that no table stands for."""
        made = [affix.name for rule in self.ruleset.an if not rule.origin for affix in rule.affixes]
        taken = [name for rule in self.ruleset.mc if not rule.origin for name in rule.names]
        return {*made, *taken}

    def best(self, repairs: list[Ways], words: Collection[str] = ()) -> list[Suggestion]:
        def safe(way: Proposal) -> Proposal:
            return way._replace(splices=self.places.keeping_the_edition(way.splices))

        return self.workshop.best([list(map(safe, ways)) for ways in repairs], words)

    # ---- The stems that a new rule needs -------------------------------------------------------

    def is_listed(self, stem: str) -> bool:
        """The name *Babar* does not list *babar*. A lexicon that is all in capitals does."""
        key = self.fold(stem)
        spellings = {spell(key, listed.style) for listed in self.analyzer.lexicon.get(key).own}
        return stem in spellings or stem.upper() in spellings

    def may_be_stem(self, goal: Goal, label: str) -> bool:
        """Not if it fits no class, nor if it is a citation form whose affix did not come off."""
        table = self.ruleset.grammar.table_of(label)
        if table and table.classes:
            return bool(self.ruleset.table_stems.class_of(goal.lemma, Categorization(label)))
        row = goal.row
        is_whole = isinstance(row, CellExpectation) and row.decomposition == (goal.lemma, (), ())
        return not (is_whole and label in self.ruleset.citations)

    @property
    def commonest_label(self) -> str:
        return next(iter(self.fitter.marks.categories), "WORD")

    def labels_of_unlisted(self, goals: Iterable[Goal]) -> dict[str, str]:
        labels: dict[str, str] = {}
        for goal in goals:
            if goal.lemma not in labels and not self.is_listed(goal.lemma):
                labels[goal.lemma] = self._label_for(goal)
        return labels

    def _label_for(self, goal: Goal) -> str:
        """What the row says, unless only the table of another category has the first affix."""
        first = {*goal.wanted.prefixes[-1:], *goal.wanted.suffixes[:1]}
        having: list[str] = []
        for table in self.ruleset.grammar.tables:
            if any(first & slot.cells.keys() for slot in table.slots):
                having += table.labels
        said = [goal.result.label] if goal.result else self.claims[goal.row].labels
        fitting = [label for label in said if label in having or not having]
        return next(iter(fitting or having), self.commonest_label)

    def bare_entries(self, labels: Mapping[str, str]) -> tuple[Proposal, ...]:
        """One proposal for them all, or none."""
        lines = [f"{Entry(lemma, (Categorization(label),))}\n" for lemma, label in labels.items()]
        splices = tuple(splice for line in lines for splice in self.places.entries(line))
        return (Proposal("entry", "".join(lines), splices),) if lines else ()

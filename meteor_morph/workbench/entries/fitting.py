"""The one search for entries: from the evidence for a stem to the fewest marks that fit it.

``(станок (N))`` misses *станка*. The rules that would spell it ask for (GENDER MASC) and (FLEET
PLUS), so those are tried next. Then each mark is taken off again that no attestation needs.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import islice, product
from typing import NamedTuple

from ...analyzer import Analyzer
from ...base.limits import REMEMBERED
from ...model.categories import Categorization, Condition, Features
from ...model.facts import NO_FACTS
from ...model.ruleset import RuleSet
from ...model.unimorph import universal_pair
from ...morph.stages.analysis import Tentative
from ...notations.table import notation_for
from .evidence import TAGS_OF_NOUNS, Attestation
from .marks import Mark, Marks
from .probing import Lemma, Probe

_MOST_STEPS = 5
"""Each adds the marks that one more attestation needs."""
_MOST_FOLLOWED = 4
"""The entries from which the next step is taken."""
_MOST_VALUES = 32
"""The ways to pass the tests of one decomposition."""

_Added = frozenset[Mark]
"""The marks that an entry has beyond those that the search started with."""


def has_entries_to_find(analyzer: Analyzer) -> bool:
    """A dictionary's flags are found by its own notation, and other notations have no marks."""
    ruleset = analyzer.ruleset
    return isinstance(ruleset, RuleSet) and not notation_for(ruleset).is_translated


class Fit(NamedTuple):
    """The simplest entry that comes nearest to the evidence."""

    lemma: Lemma
    entry: Categorization
    added: Features
    met: list[Attestation]
    missed: list[Attestation]
    others: list[Categorization]
    """Those with other marks that come as near, simplest first."""

    @property
    def weight(self) -> int:
        return sum(attestation.weight for attestation in self.met)


class Fitter:
    def __init__(self, analyzer: Analyzer) -> None:
        assert isinstance(analyzer.ruleset, RuleSet)
        self.ruleset = analyzer.ruleset
        self.probe = Probe(analyzer)
        self.marks = Marks(analyzer.ruleset, analyzer.lexicon)

    def fit(self, lemma: Lemma, start: Categorization, evidence: Sequence[Attestation]) -> Fit:
        """``start`` has the category, and whatever else is known of the stem."""
        return _Search(self, lemma, start, evidence).best()

    def meets(self, lemma: Lemma, entry: Categorization, attestation: Attestation) -> bool:
        ways = self.probe.ways(attestation.word, lemma)
        return _meets(self.probe, lemma, entry, attestation, ways)


def _meets(
    probe: Probe,
    lemma: Lemma,
    entry: Categorization,
    attestation: Attestation,
    ways: list[Tentative],
) -> bool:
    if attestation.universal and attestation.universal in map(universal_pair, entry.features):
        return True
    readings = probe.readings(attestation.word, ways, lemma, entry)
    return any(map(attestation.test, readings)) == attestation.is_wanted


@lru_cache(REMEMBERED)
def with_marks(entry: Categorization, marks: frozenset[Mark]) -> Categorization:
    """In the order of their names, after those that it has."""
    features = dict(entry.features) | dict(sorted(marks))
    return replace(entry, features=tuple(features.items()))


class _Search:
    def __init__(
        self, fitter: Fitter, lemma: Lemma, start: Categorization, evidence: Sequence[Attestation]
    ) -> None:
        self.probe = fitter.probe
        self.marks = fitter.marks
        self.lemma = lemma
        self.start = start
        self.evidence = evidence
        self.values = fitter.marks.of_category(start.label)
        self.ways = [self.probe.ways(attestation.word, lemma) for attestation in evidence]
        self.tried: dict[_Added, list[int]] = {}
        """For each entry, the numbers of the attestations that it misses."""

    def best(self) -> Fit:
        self._explore()
        least = min(map(self._loss, self.tried))
        nearest = [added for added in self.tried if self._loss(added) == least]
        simplest, *others = self._in_order({self._pruned(added) for added in nearest})
        missed = self._missed(simplest)
        return Fit(
            lemma=self.lemma,
            entry=with_marks(self.start, simplest),
            added=tuple(sorted(simplest)),
            met=[own for number, own in enumerate(self.evidence) if number not in missed],
            missed=[self.evidence[number] for number in missed],
            others=[with_marks(self.start, added) for added in others],
        )

    def _explore(self) -> None:
        followed: list[_Added] = [frozenset()]
        for _ in range(_MOST_STEPS):
            if any(not self._missed(added) for added in followed):
                return
            steps = (step for added in followed for step in self._steps_from(added))
            by_loss = sorted(steps, key=lambda added: (self._loss(added), len(added)))
            followed = list(dict.fromkeys(by_loss))[:_MOST_FOLLOWED]

    def _steps_from(self, added: _Added) -> Iterator[_Added]:
        """What a spelling asks for is followed even if it does not yet help: more may be needed."""
        numbers = self._missed(added)
        asked = [marks for number in numbers for marks in self._asked_by(number, added)]
        for step in dict.fromkeys(self._with(added, marks) for marks in asked):
            if step not in self.tried and self._loss(step) <= self._loss(added):
                yield step
        forms = [number for number in numbers if not self.evidence[number].is_remark]
        if not any(self.ways[number] for number in forms):
            return
        for mark in self.marks.of_later_stages(self.start.label):
            step = self._with(added, [mark])
            if step not in self.tried and self._loss(step) < self._loss(added):
                yield step

    def _asked_by(self, number: int, added: _Added) -> Iterator[Iterable[Mark]]:
        attestation = self.evidence[number]
        features = with_marks(self.start, added).features
        yield [
            pair for pair in attestation.features if self.marks.is_lexical(self.start.label, pair)
        ]
        if attestation.universal:
            yield from ([mark] for mark in self._saying(attestation.universal))
        for way in self.ways[number]:
            of_affixes = [test for own in way.prefixes + way.suffixes for test in own.conditions]
            tests = [test for test in (*way.conditions, *of_affixes) if test.feature in self.values]
            if attestation.is_wanted:
                yield from self._passing(tests, features)
                continue
            for test in tests:
                yield from self._passing([test._replace(negated=not test.negated)], features)

    def _saying(self, universal: tuple[str, str]) -> Iterator[Mark]:
        """The marks that may say Gender=Fem: what the tags ask for, or else (GENDER FEM)."""
        tag = TAGS_OF_NOUNS[universal]
        of_tags = self.marks.of_later_stages(self.start.label)
        yield from of_tags
        for feature, values in self.values.items():
            named = [value for value in values if universal_pair((feature, value)) == universal]
            yield from ((feature, value) for value in named)
            if not named and feature not in dict(of_tags) and universal_pair((feature, tag)):
                yield feature, tag

    def _passing(self, tests: list[Condition], features: Features) -> Iterator[Iterable[Mark]]:
        """The sets of marks that would make an entry with these features pass the tests."""
        failing = dict.fromkeys(
            test.feature for test in tests if not test.holds(features, NO_FACTS)
        )
        choices = []
        for feature in failing:
            own_tests = [test for test in tests if test.feature == feature]
            marks = [(feature, value) for value in self.values[feature]]
            choices.append([mark for mark in marks if _passes(mark, own_tests)])
        return islice(product(*choices), _MOST_VALUES)

    def _with(self, added: _Added, marks: Iterable[Mark]) -> _Added:
        pairs = dict(added) | dict(marks)
        return frozenset(pairs.items()).difference(self.start.features)

    def _missed(self, added: _Added) -> list[int]:
        if added not in self.tried:
            entry = with_marks(self.start, added)
            self.tried[added] = [
                number
                for number, attestation in enumerate(self.evidence)
                if not _meets(self.probe, self.lemma, entry, attestation, self.ways[number])
            ]
        return self.tried[added]

    def _loss(self, added: _Added) -> int:
        return sum(self.evidence[number].weight for number in self._missed(added))

    def _pruned(self, added: _Added) -> _Added:
        for mark in sorted(added):
            if self._loss(added - {mark}) <= self._loss(added):
                added -= {mark}
        return added

    def _in_order(self, entries: set[_Added]) -> list[_Added]:
        """The fewest marks first, and then those that stems with the same ending have."""
        if len(entries) == 1:
            return list(entries)

        def rank(added: _Added) -> tuple[int, list[int], Features]:
            marks = tuple(sorted(added))
            return len(marks), self.marks.likeness(self.lemma.key, self.start.label, marks), marks

        return sorted(entries, key=rank)


def _passes(mark: Mark, tests: list[Condition]) -> bool:
    return all(test.holds((mark,), NO_FACTS) for test in tests)

"""The ``$STEM`` tests. A rule applies before its stem is known, so two marks end the workspace.

The first says which ``$LIKE`` patterns the stem's letters will match. The second says which of the
stem's categorizations have passed every test so far. Both are guessed at the start, each rule holds
its tests against them, and the lexicon confirms the guess.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache

from ...lexicon.store import Lexical
from ...model.categories import LIKE, Condition
from ...model.facts import WordFacts
from ...model.patterns import StemPattern
from ...morph.stages.analysis import Conditions
from ...morph.stages.lookup import StemClass
from ...morph.stages.marks import marked
from .. import algebra
from ..algebra import Builder, Fst
from ..omissions import stem_patterns
from .patterns import Patterns

Profile = frozenset[Condition]
"""The tests that one categorization passes."""


@dataclass(frozen=True)
class Shape:
    matches: frozenset[StemPattern]

    def passes(self, conditions: Conditions) -> bool:
        tests = (condition for condition in conditions if condition.feature == LIKE)
        return all(self.matches.isdisjoint(test.values) == test.negated for test in tests)


@dataclass(frozen=True)
class FeatureMark:
    """One mark for all categorizations, since the paper's flags make each depend on the others."""

    of_stem: frozenset[Profile]
    left: frozenset[Profile]

    def after(self, conditions: Conditions) -> FeatureMark:
        asked = {condition for condition in conditions if condition.feature != LIKE}
        return FeatureMark(
            self.of_stem, frozenset(profile for profile in self.left if asked <= profile)
        )


class Marks:
    def __init__(
        self,
        patterns: Patterns,
        tests: Iterable[Conditions],
        stems: Iterable[tuple[StemClass, WordFacts]],
    ) -> None:
        self.patterns = patterns
        self.symbols = patterns.symbols
        self.tests = list(dict.fromkeys(tests))
        self.conditions = list(
            dict.fromkeys(test for conditions in self.tests for test in conditions)
        )
        self.testing = cache(self._testing)
        self._outcomes = cache(self._outcomes_of)
        self.shapes: list[Shape] = []
        self.true_shapes = self._true_shapes()
        """Accepts a finished workspace if the first mark is right."""
        profiles = (frozenset(self._profiles(*stem)) for stem in stems)
        self.fresh = [FeatureMark(profile, profile) for profile in dict.fromkeys(profiles)]
        self.feature_marks = [outcome for mark in self.fresh for outcome in self._outcomes(mark)]

    @property
    def guessed(self) -> Fst:
        """Writes any two marks that a word may start with."""
        shapes = algebra.one_of(self.symbols.labels(self.shapes))
        fresh = algebra.one_of(self.symbols.labels(self.fresh))
        both = algebra.concatenation(shapes, fresh)
        labels = self.symbols.labels([*self.shapes, *self.fresh])
        return algebra.relabelled(both, reads=dict.fromkeys(labels, algebra.EPSILON))

    @property
    def any_two(self) -> Fst:
        return algebra.inputs(self.testing(()))

    def narrowed(
        self, stem_class: StemClass, facts: WordFacts
    ) -> dict[FeatureMark, tuple[Lexical, ...]]:
        """For each mark that its words may end with, the categorizations that are left."""
        profiles = self._profiles(stem_class, facts)
        fresh = FeatureMark(frozenset(profiles), frozenset(profiles))
        left = {}
        for mark in self._outcomes(fresh):
            listed = zip(stem_class.lexical, profiles, strict=True)
            left[mark] = tuple(lexical for lexical, profile in listed if profile in mark.left)
        return left

    def _testing(self, conditions: Conditions) -> Fst:
        """What a rule with these tests does to the two marks."""
        label = self.symbols.label
        shapes = [label(shape) for shape in self.shapes if shape.passes(conditions)]
        changes = ((mark, mark.after(conditions)) for mark in self.feature_marks)
        feature_marks = [(label(old), label(new)) for old, new in changes if new.left]
        return algebra.concatenation(algebra.one_of(shapes), algebra.one_pair_of(feature_marks))

    def _profiles(self, stem_class: StemClass, facts: WordFacts) -> list[Profile]:
        tests = [test for test in self.conditions if test.feature != LIKE]
        passing = {test: marked(stem_class, (test,), facts).lexical for test in tests}
        return [
            frozenset(test for test in tests if listed in passing[test])
            for listed in stem_class.lexical
        ]

    def _outcomes_of(self, fresh: FeatureMark) -> list[FeatureMark]:
        outcomes = [fresh]
        for mark in outcomes:
            for conditions in self.tests:
                new = mark.after(conditions)
                if new.left and new not in outcomes:
                    outcomes.append(new)
        return outcomes

    def _true_shapes(self) -> Fst:
        """One automaton reads the letters for all the patterns at once, and ends in their shape."""
        patterns = self.patterns
        likes = list(dict.fromkeys(stem_patterns(self.conditions)))
        matcher = self._matcher(likes)
        letters = set(patterns.letters)
        builder = Builder("prefixes")
        builder.keep("prefixes", patterns.affixes, "prefixes")
        builder.path("prefixes", [], [], matcher.start())
        for state in matcher.states():
            matched = []
            for label, _, target in algebra.arcs(matcher, state):
                if label in letters:
                    builder.keep(state, [label], target)
                else:
                    matched.append(self.symbols[label])
            if algebra.is_final(matcher, state):
                shape = Shape(frozenset(like for like in likes if (LIKE, like) in matched))
                builder.path(state, [], [], shape)
                if shape not in self.shapes:
                    self.shapes.append(shape)
                    builder.keep(shape, patterns.affixes, shape)
                    builder.keep(shape, [self.symbols.label(shape)], "end")
        builder.final("end")
        return algebra.minimal_acceptor(builder.fst)

    def _matcher(self, likes: Sequence[StemPattern]) -> Fst:
        """After any letters it is final, and has an arc for each pattern that they match."""
        patterns = self.patterns
        letters = algebra.any_of(patterns.letters)
        branches = [algebra.concatenation(algebra.one_of(patterns.letters), letters)]
        for like in likes:
            holding = algebra.composition(patterns.holding(like.half), letters)
            sign = self.symbols.label((LIKE, like))
            branches.append(algebra.concatenation(holding, algebra.string(sign)))
        return algebra.minimal_acceptor(algebra.union(branches))

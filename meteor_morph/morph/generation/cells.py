"""Finding the affixes of one cell, by a search toward its tags.

For ``N;AT+ESS(PL)``, the list (INE) is given up at once: it is sure to be tagged IN+ESS. So is
(ADE), since nothing that may follow it can bring PL. That leaves (PL), and then (PL) (ADE). A
clitic that brings no tag is not tried, unless the cell has no form without it.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import cached_property, lru_cache, reduce
from operator import and_, or_
from typing import NamedTuple

from ...base.limits import REMEMBERED, remembered_search, spend
from ...model.categories import SAME, Condition
from ...model.cells import Cell, atoms
from ...model.facts import WordFacts
from ...model.rules import CombinationRule, TagRule
from ..compiled.automaton import State
from ..sieve import Sieve
from ..stages.analysis import names
from ..stages.combination import PREFIX, SUFFIX
from ..stages.lookup import StemClass
from .affixes import COUNTING, AffixList, AffixLists, Step, Tree

_STEPS_FOR_A_LIST = 5
"""Trying a list of affixes is this much more work than undoing a rule."""
_MOST_REPEATS = 3
"""How many affixes of one list may be repeats. Only one of them may make no difference."""


class _TagBounds(NamedTuple):
    """The tagging rules that a word will pass, and that it may, as sets of a ``Sieve``."""

    sure: int
    possible: int


class _Branch(NamedTuple):
    node: AffixList
    tag_bounds: list[_TagBounds]


class _Continuations:
    """What the affixes that may still come can do."""

    def __init__(self) -> None:
        self.values: dict[str, set[str]] = {}
        self.labels: set[str] = set()
        self.failures: dict[tuple[str, str | None, bool], tuple[int, int]] = {}
        """By a feature, its value and whether that is settled: see ``_Search._failures``."""


class Cells:
    def __init__(self, lists: AffixLists) -> None:
        self.lists = lists

    def lists_in(
        self, stem_class: StemClass, facts: WordFacts, cell: Cell, is_thorough: bool
    ) -> list[AffixList]:
        search = self._by_unimorph if cell.paths else self._by_universal
        found = search.of_cell(self.lists.tree(stem_class, facts, derives=False), cell, is_thorough)
        return [node for node in found if node.is_accepted(stem_class, facts, cell.holds)]

    @cached_property
    def _by_unimorph(self) -> _Search:
        return _Search(self.lists, self.lists.ruleset.unimorph)

    @cached_property
    def _by_universal(self) -> _Search:
        return _Search(self.lists, self.lists.ruleset.ud)


class _Search:
    """For the cells of one scheme: those of UniMorph, or those of Universal Dependencies."""

    def __init__(self, lists: AffixLists, rules: list[TagRule]) -> None:
        self.lists = lists
        self.ruleset = lists.ruleset
        self.rules = rules
        self.sieve = Sieve([rule.test for rule in rules])
        self.giving: dict[object, int] = {}
        """For each tag or feature, the rules that give it."""
        for number, rule in enumerate(rules):
            pairs = [(name.upper(), value.upper()) for name, value in rule.features]
            for part in (*atoms(rule.paths), *pairs):
                self.giving[part] = self.giving.get(part, 0) | 1 << number
        self.of_cell = remembered_search(self._of_cell)
        self._branches = lru_cache(REMEMBERED)(self._branches_of)
        self._with_its_label = lru_cache(REMEMBERED)(self._bounds_with_its_label)
        self._continuations = lru_cache(REMEMBERED)(self._continuations_after)

    def _of_cell(self, tree: Tree, cell: Cell, is_thorough: bool) -> list[AffixList]:
        """Shortest first. The quick search takes it that no affix undoes another's features."""
        wanted: set[object] = {*atoms(cell.paths), *cell.features}
        foreign = 0
        for part, rules in self.giving.items():
            if cell.paths and part not in wanted:
                foreign |= rules
        needed = [self.giving.get(part, 0) & ~foreign for part in wanted]

        def is_promising(branch: _Branch) -> bool:
            for sure, possible in branch.tag_bounds:
                if not sure & foreign and all(possible & rules for rules in needed):
                    return True
            return False

        found: list[AffixList] = []
        level = [tree.node()]
        while level:
            found += [node for node in level if self._may_be_in(node, cell)]
            if found and not cell.paths and COUNTING not in found[0].states:
                break  # the other features are left unmarked
            branches: list[_Branch] = []
            for node in level:
                spend(steps=_STEPS_FOR_A_LIST * (1 + len(self.lists.longer(node))))
                branches += self._branches(node, is_thorough)
            level = list(
                dict.fromkeys([branch.node for branch in branches if is_promising(branch)])
            )
        return found

    def _may_be_in(self, node: AffixList, cell: Cell) -> bool:
        completions = self.lists.completions
        for state in node.states if node.is_whole else ():
            if state is COUNTING or any(cell.holds(reading) for _, reading in completions(state)):
                return True
        return False

    def _branches_of(self, node: AffixList, is_thorough: bool) -> list[_Branch]:
        branches = []
        for step, longer in self.lists.longer(node):
            if COUNTING in longer.states:
                if longer.size <= self.ruleset.depth:
                    branches.append(_Branch(longer, [_TagBounds(0, self.sieve.all)]))
            elif self._is_worth_taking(step, longer, is_thorough):
                branches.append(_Branch(longer, list(self._tag_bounds(longer, is_thorough))))
        return branches

    def _is_worth_taking(self, step: Step, node: AffixList, is_thorough: bool) -> bool:
        added = set(names(step.prefixes + step.suffixes))
        if not is_thorough and added.isdisjoint(self._exponents) and any(node.unspelt):
            return False
        affixes = names(node.prefixes + node.suffixes)
        repeats = len(affixes) - len(set(affixes))
        return repeats <= 1 or (repeats <= _MOST_REPEATS and not _goes_in_a_circle(node))

    # ---- What a list may still come to ---------------------------------------------------------

    def _tag_bounds(self, node: AffixList, is_thorough: bool) -> Iterator[_TagBounds]:
        if not node.is_whole:
            yield _TagBounds(0, self.sieve.all)
            return
        last_prefix = node.unspelt.prefixes[-1].name if node.unspelt.prefixes else None
        last_suffix = node.unspelt.suffixes[-1].name if node.unspelt.suffixes else None
        coming = self._continuations(last_prefix, last_suffix)
        of_stem = {pair for state in node.tree.root.states for pair in state.features}
        for state in node.states:
            settled = (
                () if is_thorough else (pair[0] for pair in state.features if pair not in of_stem)
            )
            yield self._with_its_label(state, coming, frozenset(settled))
        labels = {state.label for state in node.states}
        if coming.labels - labels or (coming.labels and len(labels) > 1):
            for label in coming.labels:
                yield _TagBounds(0, self.sieve.all & ~self.sieve.failed_by_label(label))

    def _bounds_with_its_label(
        self, state: State, coming: _Continuations, settled: frozenset[str]
    ) -> _TagBounds:
        sieve = self.sieve
        will_fail = sieve.failed_by_label(state.label) | sieve.failed_by_facts(state.facts)
        may_fail = will_fail
        present = dict(state.features)
        for feature in sieve.features:
            known = feature, present.get(feature), feature in settled
            if known not in coming.failures:
                coming.failures[known] = self._failures(*known, coming)
            always, sometimes = coming.failures[known]
            will_fail |= always
            may_fail |= sometimes
        return _TagBounds(sieve.all & ~may_fail, sieve.all & ~will_fail)

    def _failures(
        self, feature: str, value: str | None, is_settled: bool, coming: _Continuations
    ) -> tuple[int, int]:
        """The rules that fail for this feature whatever comes, and those that may."""
        sieve = self.sieve
        if feature in self.lists.flow.features_of_affixes:
            return 0, sieve.asking(feature)
        values = {value}
        if not is_settled:
            values.update(coming.values.get(feature, ()))
        if value is None:
            values.update(self._defaults.get(feature, ()))
        failed = [sieve.failed_by_value(feature, possible) for possible in values]
        return reduce(and_, failed), reduce(or_, failed)

    def _continuations_after(self, prefix: str | None, suffix: str | None) -> _Continuations:
        coming = _Continuations()
        for side, last in ((PREFIX, prefix), (SUFFIX, suffix)):
            following = self.lists.outside(last, side)
            if last is not None:
                following &= self.lists.may_follow(last, side)
            for rule in self._inflecting:
                if side in rule.sides and not following.isdisjoint(rule.names):
                    for result in rule.results:
                        if result.label != SAME and rule.test.labels != (result.label,):
                            coming.labels.add(result.label)
                        for feature, value in result.features:
                            coming.values.setdefault(feature, set()).add(value)
        return coming

    @cached_property
    def _defaults(self) -> dict[str, set[str]]:
        """The values that RD may give to each feature."""
        values: dict[str, set[str]] = {}
        for rule in self.ruleset.rd:
            for feature, value in rule.features:
                values.setdefault(feature, set()).add(value)
        return values

    # ---- The affixes that make a difference to the tags ----------------------------------------

    @cached_property
    def _inflecting(self) -> list[CombinationRule]:
        return [rule for rule in self.ruleset.mc if not rule.derives]

    @cached_property
    def _exponents(self) -> set[str]:
        """The affixes that bring a tag, or that make way for one that does."""
        features = set(self.sieve.features)
        exponents = set(self.lists.lexicon.selecting)
        while True:
            known = len(features) + len(exponents)
            for rule in self._inflecting:
                if self._is_exponent(rule, features):
                    exponents.update(rule.names)
                    features.update(_enabling(rule.test.conditions))
            for name in exponents:
                for affix in self.lists.spellings.get(name, ()):
                    features.update(_enabling(affix.conditions))
            for completion in self.ruleset.rd:
                conditions = completion.test.conditions
                given = {feature for feature, _ in completion.features}
                if completion.discards or completion.vetoes:
                    features.update(
                        test.feature for test in conditions if test.negated or test.values
                    )
                elif not given.isdisjoint(features):
                    features.update(given, (test.feature for test in conditions))
            if len(features) + len(exponents) == known:
                return exponents

    def _is_exponent(self, rule: CombinationRule, features: set[str]) -> bool:
        for result in rule.results:
            if result.label != SAME and rule.test.labels != (result.label,):
                return True
            if any(feature in features for feature, _ in result.features):
                return True
        affixes = (affix for name in rule.names for affix in self.lists.spellings.get(name, ()))
        return any(feature in features for affix in affixes for feature, _ in affix.gives)


def _enabling(conditions: Iterable[Condition]) -> list[str]:
    """The features that an affix may have to give, for these tests to pass."""
    return [test.feature for test in conditions if test.values or not test.negated]


def _goes_in_a_circle(node: AffixList) -> bool:
    """Has a shorter list on the way to it the same states?"""
    tree = node.tree
    shorter = node
    while step := shorter.last_step:
        prefixes = shorter.prefixes[: len(shorter.prefixes) - len(step.prefixes)]
        suffixes = shorter.suffixes[: len(shorter.suffixes) - len(step.suffixes)]
        shorter = tree.node(prefixes, suffixes)
        if _meanings(node) <= _meanings(shorter):
            return True
    return False


def _meanings(node: AffixList) -> set[object]:
    return {(state.label, frozenset(state.features)) for state in node.states}

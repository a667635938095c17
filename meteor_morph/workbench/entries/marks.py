"""What an entry may say: the categories and the marks that the grammar's own tests ask about.

A change has ``($STEM (FLEET))`` and no rule gives that feature, so ``(FLEET PLUS)`` is a mark. The
lexicon only says which marks are likely, and it may be empty.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from functools import cache, cached_property

from ...lexicon.store import Lexicon
from ...model.categories import Condition, Features, Test
from ...model.ruleset import RuleSet
from ...model.unimorph import INHERENT

Mark = tuple[str, str]

_ENDINGS = (4, 3, 2, 0)
"""A stem is likened to those that share so many of its last letters, the closest first."""
_ENOUGH_TO_TELL = 50
"""If none of so many stems has something, a new one is unlikely to."""


class Marks:
    def __init__(self, ruleset: RuleSet, lexicon: Lexicon) -> None:
        self.ruleset = ruleset
        self.lexicon = lexicon
        self.of_category = cache(self._of_category)
        self.of_later_stages = cache(self._of_later_stages)

    # ---- What the grammar asks -----------------------------------------------------------------

    @cached_property
    def categories(self) -> list[str]:
        """The commonest first. One that only rules make, such as a participle's, is left out."""
        taken, _ = self.ruleset.categories_taken()
        tables = self.ruleset.grammar.tables
        cells = [cell for table in tables for slot in table.slots for cell in slot.cells.values()]
        made = {cell.meaning.becomes for cell in cells} - {table.title for table in tables}
        labels = (taken - made) | self.stems_of.keys()
        return sorted(labels, key=lambda label: (-self.stems_of[label], label))

    def _of_category(self, label: str) -> dict[str, list[str]]:
        """Each feature that may mark a stem of this category, with its values."""
        tests = [*self._tests_of_stems, *self._tests_of_affixes, *self._later_tests(label)]
        asked: dict[str, set[str]] = defaultdict(set)
        for test in tests:
            if not test.feature.startswith("$") and test.feature not in self._bookkeeping:
                asked[test.feature].update(test.values)
        marks = {}
        for feature in sorted(asked):
            if values := self._values(label, feature, asked[feature]):
                marks[feature] = sorted(values)
        return marks

    def _values(self, label: str, feature: str, named: set[str]) -> set[str]:
        """What affixes give is no mark, unless the grammar or the lexicon treats it as one."""
        in_use = self._in_use[feature]
        if feature not in self._given:
            return named or set().union(*in_use.values()) or {"PLUS"}
        tests = [test for test in self._tests_of_stems if test.feature == feature]
        of_stems = {value for test in tests for value in test.values}
        never_given = named - self._given[feature] if feature in self.ruleset.hidden else set()
        return in_use[label] | of_stems | never_given | self._inherent(label, feature)

    def is_lexical(self, label: str, pair: Mark) -> bool:
        """May an entry say this? A case or a tense that a word lacks is for its affix to give."""
        feature, value = pair
        return feature not in self._given or value in self.of_category(label).get(feature, ())

    def _inherent(self, label: str, feature: str) -> set[str]:
        """An affix may give a gender, and yet each noun has its own."""
        rules = [rule for rule in self.ruleset.unimorph if INHERENT.issuperset(rule.paths)]
        tests = _conditions(rule.test for rule in rules if rule.test.takes(label))
        named = {value for test in tests if test.feature == feature for value in test.values}
        return named if self._is_noun(label) else set()

    def _is_noun(self, label: str) -> bool:
        return any(
            rule.paths == (("N",),) and rule.test.takes(label) for rule in self.ruleset.unimorph
        )

    def _of_later_stages(self, label: str) -> list[Mark]:
        """Those that MC, RD and the tags ask about. A word's spelling does not point to them."""
        asked = {test.feature for test in self._later_tests(label)}
        marks = self.of_category(label)
        return [(name, value) for name in marks if name in asked for value in marks[name]]

    @cached_property
    def _tests_of_stems(self) -> set[Condition]:
        variants = (variant for rule in self.ruleset.an for variant in rule.variants)
        return {test for variant in variants for test in variant.conditions}

    @cached_property
    def _tests_of_affixes(self) -> set[Condition]:
        return set(_conditions(affix.test for rule in self.ruleset.an for affix in rule.affixes))

    def _later_tests(self, label: str) -> Iterator[Condition]:
        ruleset = self.ruleset
        tests = [rule.test for rule in ruleset.mc]
        tests += [rule.test for rule in ruleset.rd]
        tests += [rule.test for rule in (*ruleset.ud, *ruleset.unimorph)]
        return _conditions(test for test in tests if test.takes(label))

    @cached_property
    def _bookkeeping(self) -> set[str]:
        return set(self.ruleset.grammar.hidden)

    @cached_property
    def _given(self) -> dict[str, set[str]]:
        """The values that affixes and defaults give, by their feature."""
        ruleset = self.ruleset
        lists = [result.features for rule in ruleset.mc for result in rule.results]
        lists += [rule.features for rule in ruleset.rd]
        lists += [affix.gives for rule in ruleset.an for affix in rule.affixes]
        given: dict[str, set[str]] = {}
        for feature, value in (pair for pairs in lists for pair in pairs):
            given.setdefault(feature, set()).add(value)
        return given

    # ---- What the lexicon has ------------------------------------------------------------------

    @cached_property
    def _in_use(self) -> dict[str, dict[str, set[str]]]:
        """The values of each feature, by the category that has them."""
        items = [item for item in self.lexicon.categorizations() if not item.pointer]
        items += [result for rule in self.ruleset.unlisted for result in rule.results]
        in_use: dict[str, dict[str, set[str]]] = defaultdict(lambda: defaultdict(set))
        for item in items:
            for feature, value in item.features:
                in_use[feature][item.label].add(value)
        return in_use

    @cached_property
    def stems_of(self) -> Counter[str]:
        """How many each category has."""
        stems = Counter[str]()
        for listing, count in Counter(self.lexicon.listings.values()).items():
            for listed in self.lexicon.decoded(listing).own:
                stems[listed.categorization.label] += count
        return stems

    def is_closed(self, label: str) -> bool:
        """Is it a category, like that of pronouns, to which a new stem seldom belongs?"""
        return self.stems_of[label] * _ENOUGH_TO_TELL < self.stems_of.total() - _ENOUGH_TO_TELL

    @cached_property
    def _by_ending(self) -> Counter[tuple[str, str, Mark | None]]:
        """How many stems have a category, an ending and a mark. With no mark, all of them."""
        counts = Counter[tuple[str, str, Mark | None]]()
        for size in _ENDINGS:
            listings = self.lexicon.listings.items()
            alike = Counter((_ending(key, size), listing) for key, listing in listings)
            for (ending, listing), count in alike.items():
                for listed in self.lexicon.decoded(listing).own:
                    item = listed.categorization
                    for mark in (None, *item.features):
                        counts[item.label, ending, mark] += count
        return counts

    def likeness(self, key: str, label: str, marks: Features) -> list[int]:
        """For sorting: the more stems end like this one and have these marks, the lower."""
        endings = [_ending(key, size) for size in _ENDINGS]
        return [-sum(self._by_ending[label, ending, mark] for mark in marks) for ending in endings]

    def share(self, key: str, label: str, mark: Mark) -> float:
        """Of the stems that end like this one, or else of all. It is 1 if they cannot tell."""
        if not any(self._in_use[name][label] for name in self.of_category(label)):
            return 1
        for ending in (_ending(key, 2), ""):
            if (stems := self._by_ending[label, ending, None]) >= _ENOUGH_TO_TELL:
                return self._by_ending[label, ending, mark] / stems
        return 1


def _ending(key: str, size: int) -> str:
    return key.rjust(size)[-size:] if size else ""


def _conditions(tests: Iterable[Test]) -> Iterator[Condition]:
    return (condition for test in tests for condition in test.conditions)

"""Many tests, put to a categorization at once.

Of a thousand rules for tags, ``(N (NUM PL))`` passes three. Each pair rules out a fixed set of
them, so a few look-ups do what a thousand tests would. A set of tests is an integer, with a bit
for each.
"""

from __future__ import annotations

from collections.abc import Container, Iterator, Sequence
from functools import lru_cache

from ..base.limits import REMEMBERED
from ..model.categories import Condition, Features, Test
from ..model.facts import NO_FACTS, WordFacts


class Sieve:
    def __init__(self, tests: Sequence[Test]) -> None:
        self.tests = tests
        self.all = (1 << len(tests)) - 1
        self._asking: dict[str, list[tuple[int, Condition]]] = {}
        """For each feature, its conditions with the bit of their test."""
        self._about_facts: list[tuple[int, Condition]] = []
        for number, test in enumerate(tests):
            for condition in test.conditions:
                if condition.feature.startswith("$"):
                    self._about_facts.append((1 << number, condition))
                else:
                    self._asking.setdefault(condition.feature, []).append((1 << number, condition))
        remembered = lru_cache(REMEMBERED)
        self.failed_by_label = remembered(self._failed_by_label)
        self.failed_by_facts = remembered(self._failed_by_facts)
        self.failed_by_value = remembered(self._failed_by_value)

    @property
    def features(self) -> list[str]:
        """Those that some test asks about."""
        return list(self._asking)

    def asking(self, feature: str) -> int:
        """The tests that ask about a feature."""
        return sum({bit for bit, _ in self._asking.get(feature, ())})

    def passing(self, label: str, features: Features, facts: WordFacts) -> Iterator[int]:
        return self.may_pass(label, features, facts, ())

    def may_pass(
        self, label: str, features: Features, facts: WordFacts, coming: Container[str]
    ) -> Iterator[int]:
        """The ``coming`` features may yet be given a value, if they have none."""
        failed = self.failed_by_label(label) | self.failed_by_facts(facts)
        values = dict(features[::-1])
        for feature in self._asking:
            if feature in values or feature not in coming:
                failed |= self.failed_by_value(feature, values.get(feature))
        return numbers_in(self.all & ~failed)

    def _failed_by_label(self, label: str) -> int:
        return sum(1 << number for number, test in enumerate(self.tests) if not test.takes(label))

    def _failed_by_facts(self, facts: WordFacts) -> int:
        return sum({bit for bit, condition in self._about_facts if not condition.holds((), facts)})

    def _failed_by_value(self, feature: str, value: str | None) -> int:
        """None stands for a feature that has no value."""
        features = () if value is None else ((feature, value),)
        asking = self._asking.get(feature, ())
        return sum({bit for bit, condition in asking if not condition.holds(features, NO_FACTS)})


def numbers_in(tests: int) -> Iterator[int]:
    """From the lowest up."""
    while tests:
        lowest = tests & -tests
        yield lowest.bit_length() - 1
        tests ^= lowest

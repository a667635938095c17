"""The third stage: the morpheme-combinatorial rules (MC) account for the affixes, one by one.

For ``(HOLD (ING) (S))`` the list starts as ``(0 V …) (0 N …)``. Rule 1 turns the V into a V, an
ADJ and an N with count 1 and flags ``(ING)``. Rule 6 takes that N to count 2, which is all the
affixes, so it is a result. Everything else meets no rule and is discarded.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from ...lexicon.store import Lexical
from ...model.categories import (
    Categorization,
    Features,
    Pointer,
    extend,
    first_unmet,
    merge,
    show,
    show_features,
)
from ...model.facts import WordFacts
from ...model.rules import AffixTest, CombinationRule, CompoundRule, Rule
from ...model.trace import Log
from .analysis import Affixes, names
from .capitals import is_cased_as_listed
from .lookup import StemClass
from .match import Budget


class Intermediate(NamedTuple):
    """An intermediate categorization."""

    label: str
    features: Features
    origin: Lexical
    facts: WordFacts
    prefixes: int = 0
    suffixes: int = 0
    """How many of each are accounted for. The paper's count is their sum."""
    rules: tuple[Rule, ...] = ()
    derived: bool = False

    def facts_after(self, rule: CombinationRule) -> WordFacts:
        return self.facts._replace(simple=False) if rule.derives else self.facts

    def reaches(self, pointer: Pointer) -> bool:
        return self.prefixes >= len(pointer.prefixes) and self.suffixes >= len(pointer.suffixes)

    @property
    def categorization(self) -> str:
        return show(self.label, show_features(self.features))

    def __str__(self) -> str:
        return f"({self.prefixes + self.suffixes} {self.categorization[1:]}"


def starts(stem_class: StemClass, suffixes: Affixes, facts: WordFacts) -> Iterator[Intermediate]:
    """If the entry has categorizations for the first suffix (``$WITH``), only those count."""
    first = suffixes[0].name if suffixes else None
    listed = stem_class.lexical
    selected = [origin for origin in listed if first in origin.categorization.only_with]
    general = [origin for origin in listed if not origin.categorization.only_with]
    for origin in selected or general:
        item = origin.categorization
        stem_facts = with_stem(facts, stem_class, origin)
        yield Intermediate(
            item.label, item.features, origin, stem_facts, suffixes=1 if selected else 0
        )


def with_stem(facts: WordFacts, stem_class: StemClass, origin: Lexical) -> WordFacts:
    """The facts of a word, once its stem is found."""
    is_simple = not isinstance(stem_class.rule, CompoundRule)
    return _with_stem(facts, is_cased_as_listed(origin, facts.case), stem_class.guess, is_simple)


@cache
def _with_stem(facts: WordFacts, cased_as_listed: bool, guessed: bool, simple: bool) -> WordFacts:
    return facts._replace(cased_as_listed=cased_as_listed, guessed=guessed, simple=simple)


PREFIX = True
SUFFIX = False
"""The sides of a stem, as ``CombinationRule.sides`` has them."""
_Places = list[tuple[bool, int]]
"""Affixes, each by its side and its distance from the stem."""


class Refusal(NamedTuple):
    nearness: int
    template: str
    values: tuple[object, ...] = ()

    def __str__(self) -> str:
        return self.template.format(*self.values)


class Combination:
    """The MC at work on one decomposition. Flags last as long as this object."""

    def __init__(
        self, stem_class: StemClass, prefixes: Affixes, suffixes: Affixes, log: Log | None = None
    ) -> None:
        self.stem_class = stem_class
        self.prefixes = prefixes
        self.suffixes = suffixes
        self.log = log
        self.flags: set[tuple[bool, int]] = set()

    def run(self, rules: Sequence[CombinationRule], facts: WordFacts) -> Iterator[Intermediate]:
        """The categorizations that account for every affix."""
        log = self.log
        budget = Budget()
        waiting = list(starts(self.stem_class, self.suffixes, facts))[::-1]
        while waiting:
            if log and (self.prefixes or self.suffixes):
                log("MC", "list", None, self._flagged(log.stem), " ".join(map(str, waiting[::-1])))
            item = waiting.pop()
            if item.prefixes + item.suffixes == len(self.prefixes) + len(self.suffixes):
                if log and (self.prefixes or self.suffixes):
                    log("MC", "done", None, str(item), note="accounts for every affix")
                yield item
                continue
            if item.prefixes + item.suffixes > len(self.prefixes) + len(self.suffixes):
                continue  # a circumfix has counted an affix again
            new: list[Intermediate] = []
            applied = False
            for rule in rules:
                place = self._match(rule, item)
                if isinstance(place, Refusal):
                    if log:
                        note = str(place) if log.detailed else ""
                        log("MC", "fail", rule, str(item), "", note, place.nearness)
                    continue
                budget.step(rule)
                applied = True
                new += self._apply(rule, item, place)
                if not rule.fork:
                    break
            if log and not applied:
                log("MC", "discard", None, str(item), note="no rule applies")
            waiting += new[::-1]

    def _match(self, rule: CombinationRule, item: Intermediate) -> _Places | Refusal:
        """The last affix on each side that takes part in the match, or why there is no match."""
        places = []
        refusal = None
        for side, tests in rule.sides.items():
            place = self._match_affixes(rule, side, tests, item)
            if not isinstance(place, Refusal):
                places.append((side, place))
            elif place.nearness == 0:
                return place
            else:
                refusal = place
        if not rule.test.takes(item.label):
            return Refusal(1, "it takes {}, not {}", (" or ".join(rule.test.labels), item.label))
        if unmet := first_unmet(rule.test.conditions, item.features, item.facts):
            return Refusal(3, "it needs {}", (unmet,))
        for side, place in () if refusal else places:
            affix = self._affixes(side)[place]
            if not affix.test.takes(item.label):
                labels = " or ".join(affix.test.labels)
                return Refusal(4, "this spelling of {} is for {}", (affix.plain, labels))
            if unmet := first_unmet(affix.conditions, item.features, item.facts):
                return Refusal(4, "this spelling of {} needs {}", (affix.plain, unmet))
        return refusal or places

    def _match_affixes(
        self, rule: CombinationRule, side: bool, tests: tuple[AffixTest, ...], item: Intermediate
    ) -> int | Refusal:
        affixes = self._affixes(side)
        if rule.next_only:
            place = item.prefixes if side == PREFIX else item.suffixes
            if place < len(affixes) and (affixes[place].name, "") in tests:
                return place
            return Refusal(0, "it is not for the next affix")
        if names(affixes[: len(tests)]) != tuple(test.name for test in tests):
            return Refusal(0, "its affixes are not next to the stem")
        for place, (name, flag) in enumerate(tests):
            flagged = (side, place) in self.flags
            if flag and flagged != (flag == "*"):
                state = "is already flagged" if flagged else "is not flagged"
                return Refusal(2, "it needs ({} {}), but ({}) {}", (name, flag, name, state))
        return len(tests) - 1

    def _apply(
        self, rule: CombinationRule, item: Intermediate, places: _Places
    ) -> list[Intermediate]:
        self.flags.update(places)
        onward = item._replace(
            facts=item.facts_after(rule),
            prefixes=item.prefixes + 1 if PREFIX in rule.sides else item.prefixes,
            suffixes=item.suffixes + 1 if SUFFIX in rule.sides else item.suffixes,
            rules=(*item.rules, rule),
            derived=item.derived or rule.derives,
        )
        results = []
        for result in rule.results:
            label, features = result.applied_to(item.label, item.features)
            for side, place in places:
                features = extend(features, self._affixes(side)[place].gives)
            results.append(onward._replace(label=label, features=features))
        if self.log:
            self.log("MC", "apply", rule, str(item), " ".join(map(str, results)))
        if self.stem_class.form or self.stem_class.blockers:
            return [kept for new in results if (kept := self._against_irregulars(item, new))]
        return results

    def _affixes(self, side: bool) -> Affixes:
        return self.prefixes if side == PREFIX else self.suffixes

    def _against_irregulars(self, old: Intermediate, new: Intermediate) -> Intermediate | None:
        """An irregular form keeps the results that agree with it, and blocks the regular ones."""
        form = self.stem_class.form
        if form and form.pointer and new.reaches(form.pointer) and not old.reaches(form.pointer):
            if form.agrees(new.label, new.features):
                return new._replace(features=merge(form.features, new.features))
            return self._drop(new, f"the form is listed as {_bare(form)}", 3)
        for spelling, listed, pointer in self.stem_class.blockers:
            if (
                new.reaches(pointer)
                and not old.reaches(pointer)
                and pointer.leads(names(self.prefixes), names(self.suffixes))
                and listed.agrees(new.label, new.features)
            ):
                return self._drop(new, f"the irregular form {spelling} blocks it", 5)
        return new

    def _drop(self, item: Intermediate, why: str, nearness: int) -> Intermediate | None:
        if self.log:
            self.log("MC", "discard", None, str(item), "", why, nearness)
        return None

    def _flagged(self, stem: str) -> str:
        """The affixes around the stem, with the paper's ``*`` on those that are flagged."""

        def shown(side: bool) -> list[str]:
            return [
                show(affix.name, "*" if (side, place) in self.flags else "")
                for place, affix in enumerate(self._affixes(side))
            ]

        return show(*reversed(shown(PREFIX)), stem.upper(), *shown(SUFFIX))


def _bare(form: Categorization) -> Categorization:
    return Categorization(form.label, form.features)

"""The stems that are not listed, compiled: by their shape, by a guess, or as compounds.

One automaton reads the end of *blorp* for all the ``[UNLISTED]`` rules at once. And a rule that
needs a digit or a hyphen costs nothing for a word that has none, so the lexicon alone guides AN.
"""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import cached_property

from ...model.patterns import Half, Letters, Many, OneOf, Ref
from ...model.ruleset import RuleSet
from ...model.variants import Variant, variants
from ..stages.lookup import Stem, StemClass
from ..stages.match import Pattern
from ..stages.unlisted import Unlisted
from .endings import Endings, Matches, Patterns
from .tapes import Reader


class _Fitting:
    """The rules whose patterns match one ending."""

    def __init__(self, is_certain: dict[Unlisted, bool]) -> None:
        self.is_certain = is_certain
        """Where it is not, the reference must try the pattern."""
        self.asks_lexicon = any(finder.rule.known for finder in is_certain)
        self.classes: dict[tuple[str, bool], tuple[StemClass, ...]] = {}
        """By the case of the word, and whether the stem is listed."""


class Shapes:
    def __init__(self, finders: list[Unlisted]) -> None:
        self.owners = [finder for finder in finders for _ in finder.patterns]
        self.patterns = [pattern for finder in finders for pattern in finder.patterns]

    @cached_property
    def _endings(self) -> Endings[_Fitting]:
        readers = list(map(_reader, self.patterns))
        return Endings(Patterns(readers, [None] * len(readers)), False, self._fitting)

    def find(self, letters: str, case: str) -> list[Stem]:
        return [Stem(letters, stem_class) for stem_class in self.classes(letters, case)]

    def classes(self, letters: str, case: str) -> tuple[StemClass, ...]:
        if not self.patterns:
            return ()
        fitting = self._endings.read(letters)
        is_listed = fitting.asks_lexicon and bool(self.owners[0].lexicon.get(letters).own)
        classes = fitting.classes.get((case, is_listed))
        if classes is None:
            classes = tuple(
                finder.stem_class
                for finder, is_certain in fitting.is_certain.items()
                if (finder.allows(letters, case) if is_certain else finder.find(letters, case))
            )
            if all(fitting.is_certain.values()):
                fitting.classes[case, is_listed] = classes
        return classes

    def _fitting(self, matches: Matches) -> _Fitting:
        is_certain: dict[Unlisted, bool] = {}
        for number, ways in matches.items():
            finder = self.owners[number]
            is_certain[finder] = is_certain.get(finder, False) or ways != {None}
        return _Fitting(is_certain)


def _reader(pattern: Pattern) -> Reader:
    """As a rule that changes nothing."""
    kept = tuple(map(Ref, range(1, len(pattern.left) + 1)))
    return Reader(Pattern(Variant(pattern.left, kept, (), ()), pattern.rule), at_start=False)


Signs = frozenset[str] | None
"""Letters of which a word must have one, for a rule to reach it. None if it reaches any word."""


def reaching(signs: list[Signs]) -> Callable[[str], object]:
    """The test of a key: may one of the rules with these signs reach it?"""
    letters: set[str] = set()
    for own in signs:
        if own is None:
            return lambda _: True
        letters |= own
    if not letters:
        return frozenset[str]().__contains__
    return re.compile(f"[{''.join(map(re.escape, sorted(letters)))}]").search


def signs_of_joint(joint: str) -> Signs:
    return _signs((Letters(joint),)) if joint else None


def signs_of_unlisted_stems(ruleset: RuleSet) -> list[Signs]:
    """For the rules that find a stem with no entry and no guess."""
    signs = [
        _signs(variant.left)
        for rule in ruleset.unlisted
        if not rule.guess
        for variant in variants(rule.pattern)
    ]
    for rule in ruleset.compounds:
        if not (rule.guess or rule.head_first):
            signs.append(signs_of_joint(ruleset.alphabet.fold(rule.joint)))
    return signs if ruleset.tables else _with_those_of_insertions(signs, ruleset)


def _with_those_of_insertions(signs: list[Signs], ruleset: RuleSet) -> list[Signs]:
    """An analysis rule may write a sign into a word that had none. Then its own signs count."""
    if not signs:
        return signs
    inserting = {
        rule: "".join(part.text for part in rule.right if isinstance(part, Letters))
        for rule in ruleset.an
    }
    while None not in signs:
        has_sign = reaching(signs)
        rules = [rule for rule, letters in inserting.items() if has_sign(letters)]
        if not rules:
            break
        for rule in rules:
            signs = signs + [_signs(variant.left) for variant in rule.variants]
            del inserting[rule]
    return signs


def _signs(half: Half) -> Signs:
    """Those of the constituent that the fewest words match. A letter is commoner than a dot."""
    choices = []
    for part in half:
        test = part.element if isinstance(part, Many) else part
        if isinstance(test, Letters):
            choices += [frozenset(letter) for letter in test.text]
        elif isinstance(test, OneOf) and test.takes_only_letters and not test.negated:
            choices.append(test.members)
    return min(choices, key=lambda letters: sum(map(str.isalpha, letters)), default=None)

"""The words that each rule serves, kept from edit to edit.

The rules on one line, such as the copies of a ``$FOR``, are one *family*. A family keeps its number
while lines above it come and go, and while it is edited itself.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import suppress
from difflib import SequenceMatcher
from itertools import count
from typing import NamedTuple

from ...analyzer import Analyzer
from ...base.errors import LimitError
from ...model.rules import Rule
from ...model.written import Written, serves_words
from ...morph.diagnosis.explainer import rules_used_in
from ...morph.engine import MorphEngine
from ..runs.run import Run

_PAUSE = 100


class Family(NamedTuple):
    number: int
    rules: list[Rule]
    words: set[str]


class Usage:
    def __init__(self) -> None:
        self.families: list[Family] = []
        self.counted: dict[str, list[set[str]]] = {}
        """Each word that has been counted, with the sets that hold it."""
        self.written: Written | None = None
        self._numbers = count()

    def follow(self, run: Run) -> None:
        """Take the rules of a new run, and forget the words that it may treat otherwise."""
        lines: dict[tuple[str, int], list[Rule]] = {}
        self.written = Written(run.analyzer.ruleset)
        for rule in self.written.rules:
            if rule.pos.line and serves_words(rule):
                lines.setdefault((rule.pos.source.name, rule.pos.line), []).append(rule)
        new = list(lines.values())
        heirs = dict(_counterparts([family.rules for family in self.families], new))
        unchanged = {
            old for place, old in heirs.items() if _is_like(self.families[old], new[place])
        }
        self._forget([*run.due, *(self.counted.keys() - run.words)])
        for place, family in enumerate(self.families):
            if place not in unchanged:  # its rules may now stand on other lines
                self._forget(list(family.words))
        self.families = [
            self.families[heirs[place]]._replace(rules=rules)
            if place in heirs
            else Family(next(self._numbers), rules, set())
            for place, rules in enumerate(new)
        ]

    def _forget(self, words: Iterable[str]) -> None:
        for word in words:
            for served in self.counted.pop(word, ()):
                served.discard(word)

    def counting(self, run: Run) -> Iterator[None]:
        served_by = {rule: family.words for family in self.families for rule in family.rules}
        uncounted = [word for word in run.words if word not in self.counted]
        for done, word in enumerate(uncounted):
            rules: set[Rule] = set()
            guess = run.may_guess(word)
            if guess or run.outcomes[word].stems:
                with suppress(LimitError):
                    rules = _rules_of(run.analyzer, word, guess)
            rules = self.written.counterparts(rules) if self.written else rules
            self.counted[word] = [served_by[rule] for rule in rules if rule in served_by]
            for served in self.counted[word]:
                served.add(word)
            if guess or not done % _PAUSE:
                yield

    def family(self, number: int) -> Family | None:
        return next((family for family in self.families if family.number == number), None)


def _meaning(rules: list[Rule]) -> tuple[object, ...]:
    return tuple(rule.meaning for rule in rules)


def _is_like(family: Family, rules: list[Rule]) -> bool:
    return _meaning(family.rules) == _meaning(rules)


def _counterparts(old: list[list[Rule]], new: list[list[Rule]]) -> Iterator[tuple[int, int]]:
    """The place of each new family that has an old one, and the place of that."""
    matcher = SequenceMatcher(None, list(map(_meaning, old)), list(map(_meaning, new)), False)
    for _, old_start, old_end, start, end in matcher.get_opcodes():
        yield from zip(range(start, end), range(old_start, old_end), strict=False)


def _rules_of(analyzer: Analyzer, word: str, guess: bool) -> set[Rule]:
    """Those that take part in any analysis of the word."""
    if isinstance(analyzer.engine, MorphEngine):
        guess = guess or analyzer.ruleset.always_guess
        found = analyzer.engine.pipeline.run(analyzer.legible(word), None, guess)
        return {rule for own in found for rule in analyzer.engine.explainer.rules_used(own)}
    return rules_used_in(analyzer.trace(word, guess=guess, reasons=False))

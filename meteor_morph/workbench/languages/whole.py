"""The words that two rule sets differ on, from their transducers.

If the words are few they are all listed, and each is traced for its cause. If they are many, or
endless, they are counted for each change between the two, and the shortest are listed.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import islice

from ...analyzer import Analyzer
from ...base.errors import MorphError, Position, error
from ...base.processes.parallel import Progress
from ...finite_state.algebra import Fst, Symbols, TooLargeError, relabelled
from ...finite_state.differences import Difference, verdicts_alone
from ...finite_state.languages import Grammar, Languages
from ...finite_state.symbols import Named
from ...model.rules import Rule
from ...model.ruleset import RuleSet
from ...model.transducer import Transducer
from ..changes import Detail
from ..runs.tags import Tags
from .beyond import tags_that_may_differ, with_tags_as_features
from .hybrids import hybrids
from .scope import Count, Group, Scope

TRACED = 1000
"""So many words may be traced one by one."""
SHORTEST = 100
"""Of each kind in each group, where they are not all listed."""
_MOST_CHANGES = 8
"""Each costs a compilation."""


class WholeLanguages:
    """Raises ``MorphError`` if a rule set cannot be compiled whole."""

    def __init__(
        self, analyzers: Sequence[Analyzer], detail: Detail, progress: Progress | None
    ) -> None:
        self.progress = progress
        self.grammars = [Grammar(own.ruleset, own.lexicon, Tags(own)) for own in analyzers]
        self.languages = Languages(self.grammars, stems_only=detail != "analyses")
        old, new = self.grammars
        self._tags = tags_that_may_differ(old.rules, new.rules) if detail == "analyses" else set()
        self._difference = verdicts_alone if detail == "verdicts" else self.languages.difference
        try:
            self.old, self.new = map(self._language, self.grammars)
            self.difference = self._difference(self.old, self.new)
        except TooLargeError:
            message = "the automaton of their differences is too large"
            raise error(message, Position(analyzers[1].ruleset.sources[0]), code="limit") from None

    def scope(self, label: str) -> Scope:
        return Scope(label, True, *self._counts(self.difference))

    def groups(self, most_listed: int, are_related: bool) -> list[Group]:
        total = self._total(self.difference).number
        is_few = total is not None and total <= most_listed
        per_kind = most_listed if is_few else SHORTEST
        if not are_related:
            return [Group(self._shortest(self.difference, per_kind))]
        if total is not None and total <= TRACED:
            return [Group(self._shortest(self.difference, TRACED))]
        try:
            parts = list(self._by_change())
        except (MorphError, TooLargeError):
            parts = []
        if not parts:
            return [Group(self._shortest(self.difference, max(TRACED, most_listed // 100) // 3))]
        return [
            Group(self._shortest(own, per_kind), self._total(own), rules) for own, rules in parts
        ]

    def doubtful(self, most: int) -> list[str]:
        """Words that may have changed, where the automata could not tell."""
        if self.difference.is_exact:
            return []
        return list(islice(self.languages.shortest(self.difference.changed), most))

    def _by_change(self) -> Iterator[tuple[Difference, tuple[Rule, ...]]]:
        """What is left after the last change is the doing of the lexicon or the settings."""
        old, new = self.grammars
        if not (isinstance(old.rules, RuleSet) and isinstance(new.rules, RuleSet)):
            return
        steps = list(hybrids(old.rules, new.rules))
        if len(steps) > _MOST_CHANGES:
            return
        left = self.difference
        before = self.old
        for step in steps:
            if step is steps[-1] and self._differ_only_in_rules():
                yield left, step.rules
                return
            after = self._language(old._replace(rules=step.ruleset))
            words = self._difference(before, after).words
            yield left.among(words), step.rules
            left = left.outside(words)
            before = after
        yield left, ()

    def _language(self, grammar: Grammar) -> Fst:
        rules = with_tags_as_features(grammar.rules, self._tags)
        language = self.languages.language(grammar._replace(rules=rules), self.progress)
        if all(isinstance(own.rules, Transducer) for own in self.grammars):
            return _with_tags_as_letters(language, self.languages.symbols)
        return language

    def _differ_only_in_rules(self) -> bool:
        old, new = (
            (lexicon.listings, rules.alphabet, getattr(rules, "hidden", None))
            for rules, lexicon, _ in self.grammars
        )
        return old == new

    def _shortest(self, difference: Difference, per_kind: int) -> list[str]:
        kinds = (difference.gained, difference.lost, difference.changed)
        words = (word for own in kinds for word in islice(self.languages.shortest(own), per_kind))
        return sorted(words, key=lambda word: (len(word), word))

    def _counts(self, difference: Difference) -> tuple[Count, Count, Count]:
        count = self.languages.count
        changed = count(difference.changed)
        is_exact = difference.is_exact or changed == 0
        return (
            Count(count(difference.gained)),
            Count(count(difference.lost)),
            Count(changed, is_exact),
        )

    def _total(self, difference: Difference) -> Count:
        gained, lost, changed = self._counts(difference)
        return gained + lost + changed


def _with_tags_as_letters(language: Fst, symbols: Symbols) -> Fst:
    """So their order counts, and their places in the lemma."""
    tags = [(label, symbol) for symbol, label in symbols.items() if isinstance(symbol, Named)]
    return relabelled(
        language, writes={label: symbols.label(f"+{tag.name}") for label, tag in tags}
    )

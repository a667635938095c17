"""The words that two rule sets differ on, from their transducers.

If the words can all be listed, they are blamed as any others are. If they are too many, or endless,
the same experiments are made on the transducers, which parts them into groups with one cause each.
"""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from functools import lru_cache
from itertools import islice

from ...analyzer import Analyzer
from ...base.errors import MorphError, Position, error
from ...base.processes.parallel import Progress
from ...finite_state.algebra import Fst, Symbols, TooLargeError, minimal_acceptor, relabelled, union
from ...finite_state.differences import Difference, verdicts_alone
from ...finite_state.languages import Grammar, Languages
from ...finite_state.symbols import Named
from ...model.transducer import Transducer
from ..blame.edits import Edit
from ..blame.experiments import FEW
from ..blame.hybrids import Hybrids
from ..blame.trials import Detail
from ..runs.tags import Tags
from .beyond import tags_that_may_differ, with_tags_as_features
from .scope import Count, Group, Scope

_UNSORTED = 333
"""Of each kind, where the words are too many and cannot be parted by their causes."""
SHORTEST = 100
"""Of each kind in each group, where they are not all listed."""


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

    def groups(self, most_listed: int, hybrids: Hybrids) -> list[Group]:
        total = self._total(self.difference).number
        if total is not None and total <= most_listed:
            return [Group(self._shortest(self.difference, most_listed))]
        if not hybrids.edits:
            return [Group(self._shortest(self.difference, SHORTEST))]
        with suppress(MorphError, TooLargeError):
            if parts := self._by_edits(hybrids):
                return [Group(self._shortest(own, SHORTEST), self._total(own)) for own in parts]
        return [Group(self._shortest(self.difference, max(_UNSORTED, most_listed // 300)))]

    def doubtful(self, most: int) -> list[str]:
        """Words that may have changed, where the automata could not tell."""
        if self.difference.is_exact:
            return []
        return list(islice(self.languages.shortest(self.difference.changed), most))

    def _by_edits(self, hybrids: Hybrids) -> list[Difference]:
        """Each edit costs two compilations, so many entries count as one edit."""
        blocks = [[edit] for edit in hybrids.edits]
        if len(blocks) > FEW:
            blocks = [[edit] for edit in hybrids.general_edits] + [hybrids.entries.edits]
        if len(blocks) > FEW:
            return []

        @lru_cache(2)
        def language(applied: frozenset[Edit]) -> Fst | None:
            analyzer = hybrids.with_only(applied)
            if analyzer is None:
                return None
            return self._language(Grammar(analyzer.ruleset, analyzer.lexicon, Tags(analyzer)))

        parts = [self.difference]
        for block in blocks if blocks[1:] else ():
            made = language(frozenset(block))
            undone = language(frozenset(hybrids.edits).difference(block))
            trials = ((self.old, made), (self.new, undone))
            moved = [self._difference(end, own).words for end, own in trials if own is not None]
            words = minimal_acceptor(union(moved))
            halves = (half for own in parts for half in (own.among(words), own.outside(words)))
            parts = [half for half in halves if self._total(half).number != 0]
        return parts

    def _language(self, grammar: Grammar) -> Fst:
        rules = with_tags_as_features(grammar.rules, self._tags)
        language = self.languages.language(grammar._replace(rules=rules), self.progress)
        if all(isinstance(own.rules, Transducer) for own in self.grammars):
            return _with_tags_as_letters(language, self.languages.symbols)
        return language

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

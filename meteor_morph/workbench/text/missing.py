"""The entries that a lexicon lacks, from the words that have no analysis.

*blorps* and *blorped* may be of several stems. Both fit ``(blorp (V))``, so that is proposed, with
the tokens of both.
"""

from __future__ import annotations

import heapq
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from math import log2
from typing import Any, NamedTuple

from ...analyzer import Analyzer
from ...base.errors import LimitError
from ...model.categories import Categorization, quote, show
from ...model.grammar.stems import for_every_cell
from ...model.patterns import Count
from ...model.rules import UnlistedRule
from ...model.ruleset import RuleSet
from ...notations.table import notation_for

_NOTE = "$ENTRY"
"""Carries a guess's categorization through to its analysis. No rule file can write it."""
_MOST_CLASSES = 12
_MOST_GUESSES = 8


class Guess(NamedTuple):
    stem: str
    categorization: str


class MissingStem(NamedTuple):
    stem: str
    entry: str
    """A line for the lexicon."""
    tokens: int
    words: tuple[str, ...]
    """The unknown words that it would give an analysis, the commonest first."""

    def to_json(self) -> dict[str, Any]:
        return self._asdict() | {"words": list(self.words)}


class Guesser:
    """By the rule set's own ``$GUESS`` rules. If it has none, a stem may be of any common class."""

    def __init__(self, analyzer: Analyzer) -> None:
        self.analyzer: Analyzer | None = None
        ruleset = analyzer.ruleset
        if isinstance(ruleset, RuleSet) and not notation_for(ruleset).is_translated:
            rules = [rule for rule in ruleset.unlisted if rule.guess] or _by_class(analyzer)
            telling = [replace(rule, results=tuple(map(_noted, rule.results))) for rule in rules]
            guessing = replace(ruleset, unlisted=telling, compounds=[])
            self.analyzer = Analyzer(guessing, analyzer.lexicon, analyzer.compiled)

    def guesses(self, word: str) -> list[Guess]:
        """The likeliest first."""
        found: dict[Guess, None] = {}
        with suppress(LimitError):
            for analysis in self.analyzer.engine.guess(word, None) if self.analyzer else ():
                for note in analysis.notes:
                    if note[0] == _NOTE:
                        found[Guess(analysis.stem, note[1])] = None
        return list(found)[:_MOST_GUESSES]


def _noted(result: Categorization) -> Categorization:
    return replace(result, notes=((_NOTE, str(replace(result, cost=0))),))


def _by_class(analyzer: Analyzer) -> list[UnlistedRule]:
    """A rule for each of the lexicon's commonest categorizations. The rarer, the dearer."""
    lexicon = analyzer.lexicon
    classes = Counter[Categorization]()
    for listing, stems in sorted(Counter(lexicon.listings.values()).items()):
        for listed in lexicon.decoded(listing).own:
            item = for_every_cell(listed.categorization)
            classes[Categorization(item.label, item.features)] += stems
    return [
        UnlistedRule(pattern=(Count(2),), results=(item,), guess=True, cost=-log2(stems))
        for item, stems in classes.most_common(_MOST_CLASSES)
    ]


def missing_stems(
    counts: Mapping[str, int], guesses: Mapping[str, Sequence[Guess]]
) -> list[MissingStem]:
    """Each word goes to one entry. The one that gains the most tokens is listed first."""
    ranks: defaultdict[Guess, dict[str, int]] = defaultdict(dict)
    for word, own in guesses.items():
        for rank, guess in enumerate(own):
            ranks[guess][word] = rank
    placed: set[str] = set()

    def standing(guess: Guess) -> tuple[int, int, Guess]:
        """The entry that accounts for more words is the likelier; then the one ranked higher."""
        left = {word: rank for word, rank in ranks[guess].items() if word not in placed}
        return -len({word.lower() for word in left}), sum(left.values()), guess

    waiting = list(map(standing, ranks))
    heapq.heapify(waiting)
    found = []
    while waiting:
        before = heapq.heappop(waiting)
        *_, guess = before
        words = [word for word in ranks[guess] if word not in placed]
        if words and standing(guess) != before:
            heapq.heappush(waiting, standing(guess))
        elif words:
            placed.update(words)
            words.sort(key=lambda word: -counts[word])
            entry = show(quote(guess.stem), guess.categorization)
            tokens = sum(counts[word] for word in words)
            found.append(MissingStem(guess.stem, entry, tokens, tuple(words)))
    return sorted(found, key=lambda missing: (-missing.tokens, missing.stem))

"""The entries that a lexicon lacks, from the words that have no analysis.

*blorps* and *blorped* may be of several stems. Both fit ``(blorp (V))``, so that is proposed, with
the tokens of both.
"""

from __future__ import annotations

import heapq
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from itertools import islice
from math import log2
from typing import Any, NamedTuple

from ...analyzer import Analyzer
from ...base.processes.parallel import Progress
from ...model.categories import Categorization, Entry
from ...model.cells import Cell
from ...notations.table import notation_for
from ..entries.evidence import Attestation
from ..entries.fitting import Fit, Fitter, has_entries_to_find
from ..entries.questions import Questioner

_MOST_GUESSES = 12
_MOST_KNOWN = 10_000
"""The commonest known words. An entry that would give them a further analysis is less likely."""
_MOST_QUESTIONED = 200
_SHORTEST_STEM = 2
_UNGUESSED = 12
_MARKING = 2
_TAKING = 0.3
"""The penalties for a word that did not suggest the stem, for a mark, and for a known word."""


class Guess(NamedTuple):
    stem: str
    category: Categorization


class Unknown(NamedTuple):
    """What the rules make of a word that has no analysis."""

    guesses: dict[Guess, float]
    """Each with how much less likely it is than the best."""
    keys: tuple[str, ...]
    """All the stems that it could be a form of, with the right marks."""


class _MissingStemTuple(NamedTuple):
    stem: str
    entry: str
    """A line for the lexicon."""
    tokens: int
    words: tuple[str, ...]
    """The unknown words that it would give an analysis, the commonest first."""


class MissingStem(_MissingStemTuple):
    """Programs unpack it, so the tuple cannot grow. What is newer stands beside it."""

    questions: Sequence[str] = ()
    """About the marks that its words leave open."""

    def to_json(self) -> dict[str, Any]:
        return self._asdict() | {"words": list(self.words), "questions": list(self.questions)}


class Guesser:
    """By the rule set's own ``$GUESS`` rules. If it has none, a stem may be of any category."""

    def __init__(self, analyzer: Analyzer) -> None:
        self.analyzer = analyzer

    def __reduce__(self) -> tuple[Any, ...]:
        return Guesser, (self.analyzer,)

    @cached_property
    def fitter(self) -> Fitter:
        return Fitter(self.analyzer)

    def unknown(self, word: str) -> Unknown:
        if not has_entries_to_find(self.analyzer):
            return Unknown({}, ())
        word = self.analyzer.legible(word)
        has_rules = any(rule.guess for rule in self.fitter.ruleset.unlisted)
        found = self._by_rules(word) if has_rules else self._of_any_category(word)
        penalties: dict[Guess, float] = {}
        for guess, penalty in sorted(found, key=lambda pair: pair[1]):
            if len(penalties) < _MOST_GUESSES and not self._is_cited(guess):
                penalties.setdefault(guess, penalty)
        lowest = min(penalties.values(), default=0)
        guesses = {guess: penalty - lowest for guess, penalty in penalties.items()}
        return Unknown(guesses, tuple(self.fitter.probe.decompositions(word)))

    def _by_rules(self, word: str) -> Iterator[tuple[Guess, float]]:
        """A rule may guess marks too. Those are left to the evidence, unless they make a name."""
        name = self._category_of_names
        for stem, item, penalty in self.fitter.probe.guesses(word):
            if name and name.label == item.label and set(name.features) <= set(item.features):
                yield Guess(stem, name), penalty
            else:
                yield Guess(stem, Categorization(item.label)), penalty

    @cached_property
    def _category_of_names(self) -> Categorization | None:
        ruleset = self.analyzer.ruleset
        return notation_for(ruleset).category_for(ruleset, "PROPN")

    def _of_any_category(self, word: str) -> Iterator[tuple[Guess, float]]:
        """The commoner the category, and the more that comes off the word, the likelier."""
        probe = self.fitter.probe
        marks = self.fitter.marks
        labels = [label for label in marks.categories if not marks.is_closed(label)]
        for key in probe.decompositions(word):
            if len(key) < _SHORTEST_STEM:
                continue
            lemma = probe.lemma(probe.alphabet.unfold(key))
            for label in labels:
                fit = self.fitter.fit(lemma, Categorization(label), [Attestation(word)])
                if fit.met:
                    penalty = len(key) + 2 * len(fit.added) - log2(1 + marks.stems_of[label])
                    yield Guess(lemma.spelling, Categorization(label)), penalty

    def _is_cited(self, guess: Guess) -> bool:
        """*gelmek* is how dictionaries cite the verb *gel*, and so is the stem of no verb."""
        return self.analyzer.stem_of(guess.stem, Cell((guess.category.label,))) != guess.stem


class _Standing(NamedTuple):
    """Of a guess. The lower, the better."""

    forms_attested: int
    """As a negative number."""
    doubt: float
    number: int


def missing_stems(
    guesser: Guesser,
    counts: Mapping[str, int],
    unknown: Mapping[str, Unknown],
    progress: Progress | None = None,
) -> list[MissingStem]:
    """Each word goes to one entry. The one that gains the most tokens is listed first.

    ``counts`` has the known words too, the commonest first.
    """
    if not any(own.guesses for own in unknown.values()):
        return []
    known = islice((word for word in counts if word not in unknown), _MOST_KNOWN)
    chosen = []
    placed = 0
    for fit, words in _Contest(guesser, unknown, known).winners():
        words.sort(key=lambda word: -counts[word])
        entry = str(Entry(fit.lemma.spelling, (fit.entry,)))
        tokens = sum(counts[word] for word in words)
        chosen.append((MissingStem(fit.lemma.spelling, entry, tokens, tuple(words)), fit))
        placed += len(words)
        if progress:
            progress(placed, len(unknown))
    chosen.sort(key=lambda pair: (-pair[0].tokens, pair[0].stem))
    questioner = Questioner(guesser.fitter)
    for missing, fit in chosen[:_MOST_QUESTIONED]:
        missing.questions = questioner.questions(fit)
    return [missing for missing, _ in chosen]


class _Contest:
    """The guess with most forms attested takes its words, and the others are left with fewer."""

    def __init__(
        self, guesser: Guesser, unknown: Mapping[str, Unknown], known: Iterable[str]
    ) -> None:
        self.fitter = guesser.fitter
        self.legible = guesser.analyzer.legible
        self.left = dict(unknown)
        self.guesses = list(dict.fromkeys(one for own in unknown.values() for one in own.guesses))
        self.lemmas = [self.fitter.probe.lemma(guess.stem) for guess in self.guesses]
        keys = {lemma.key for lemma in self.lemmas}
        self.unknown_of: dict[str, list[str]] = defaultdict(list)
        self.known_of: dict[str, list[str]] = defaultdict(list)
        for word, own in unknown.items():
            for key in keys.intersection(own.keys):
                self.unknown_of[key].append(word)
        for word in map(self.legible, known):
            for key in keys.intersection(self.fitter.probe.decompositions(word)):
                self.known_of[key].append(word)

    def winners(self) -> Iterator[tuple[Fit, list[str]]]:
        """A standing only gets worse, so a guess is fitted only once it may be the best."""
        waiting = [
            self._standing(number, self._words(number)) for number in range(len(self.guesses))
        ]
        heapq.heapify(waiting)
        while waiting:
            number = heapq.heappop(waiting).number
            guess = self.guesses[number]
            words = self._words(number)
            if not any(guess in self.left[word].guesses for word in words):
                continue
            evidence = {word: Attestation(self.legible(word)) for word in words}
            fit = self.fitter.fit(self.lemmas[number], guess.category, list(evidence.values()))
            words = [word for word in words if evidence[word] in fit.met]
            standing = self._standing(number, words, fit)
            if words and waiting and standing > waiting[0]:
                heapq.heappush(waiting, standing)
            elif words:
                for word in words:
                    del self.left[word]
                yield fit, words

    def _words(self, number: int) -> list[str]:
        return [word for word in self.unknown_of[self.lemmas[number].key] if word in self.left]

    def _standing(self, number: int, words: list[str], fit: Fit | None = None) -> _Standing:
        guess = self.guesses[number]
        penalties = [self.left[word].guesses.get(guess, _UNGUESSED) for word in words]
        doubt = sum(penalties) / max(len(words), 1)
        if fit:
            known = map(Attestation, self.known_of[fit.lemma.key])
            taken = sum(self.fitter.meets(fit.lemma, fit.entry, own) for own in known)
            doubt += _TAKING * taken + _MARKING * len(fit.added)
        return _Standing(-len({word.lower() for word in words}), doubt, number)

"""Suggestions for the lexicon: a missing entry, a mark or a class, and an irregular form.

*blorped* gets ``(blorp (V))``, *cried* may get a mark on *cry*, and *went* is listed as a form of
*go*.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

from ...analyzer import Analyzer
from ...formats.vocabulary import Expectation
from ...lexicon.store import spell
from ...model.categories import Categorization, Condition, Entry, Pointer, merge
from ...model.grammar.stems import for_every_cell
from ...model.patterns import Insert
from ...model.ruleset import RuleSet
from ...workbench.runs.expectations import Fate, fate_in_analysis, passes
from .effects.new_forms import FormCounter, breadth
from .effects.trials import Trials
from .effects.verifying import lacks_its_entry
from .goals import Goal

_MOST_MARKS = 3
_MOST_MODELS = 40
_ENDING = 2
"""Stems that share so many last letters are taken to get as many forms from one entry."""


class _Scored(NamedTuple):
    entry: Entry
    passing: int
    """Rows."""


class Lexicographer:
    def __init__(self, ruleset: RuleSet, trials: Trials, counter: FormCounter) -> None:
        self.ruleset = ruleset
        self.trials = trials
        self.lexicon = trials.lexicon
        self.counter = counter
        self._breadths: dict[object, float] = {}

    @cached_property
    def _models(self) -> list[Categorization]:
        """What a new entry may say: what most entries do, and each bare category."""
        uses = Counter[Categorization]()
        for listing, count in Counter(self.lexicon.listings.values()).items():
            for listed in self.lexicon.decoded(listing).own:
                item = for_every_cell(listed.categorization)
                uses[Categorization(item.label, item.features)] += count
        labels, _ = self.ruleset.categories_taken()
        # The order of the listings is not that of the file, once they come from the cache.
        by_use = sorted(uses, key=lambda item: (-uses[item], len(item.features), str(item)))
        common = by_use[:_MOST_MODELS]
        return list(dict.fromkeys((*common, *map(Categorization, sorted(labels)))))

    @property
    def label(self) -> str:
        """The category for a stem of which nothing is known."""
        return self._models[0].label if self._models else "WORD"

    @cached_property
    def _marks(self) -> list[tuple[str, str]]:
        """The pairs that some rule asks of a stem, and that no rule gives."""
        listed = {pair for item in self.lexicon.categorizations() for pair in item.features}
        for rule in self.ruleset.unlisted:
            listed.update(pair for result in rule.results for pair in result.features)
        given = {name for name, _ in self.ruleset.features_given()} - {name for name, _ in listed}
        given.update(self.ruleset.grammar.hidden)
        marks: set[tuple[str, str]] = set()
        for feature, values, _, _ in set(_tests_of_stems(self.ruleset)):
            if not feature.startswith("$") and feature not in given:
                in_use = [value for name, value in listed if name == feature]
                marks.update((feature, value) for value in values or in_use or ["PLUS"])
        return sorted(marks)

    def best(self, lemma: str, rows: Sequence[Expectation], is_wanted: bool) -> Entry | None:
        """The least that can be said of a lemma to make the most of its rows pass."""
        key = self.ruleset.alphabet.fold(lemma)
        own = self.lexicon.get(key).own
        listed = [(spell(key, lexical.style), lexical.categorization.label) for lexical in own]
        amendments = [
            Entry(stem, (Categorization(label, amends=True),))
            for stem, label in dict.fromkeys(listed)
        ]
        passing_now = _passing(self.trials.analyzer, rows)
        with_guesses = sum(
            fate_in_analysis(self.trials.analyzer, row) != Fate.FAILS for row in rows
        )
        found = [self._marked(self._scored(entry, rows), rows) for entry in amendments]
        if is_wanted and max((scored.passing for scored in found), default=passing_now) < len(rows):
            found += self._new_entries(lemma, rows, {label for _, label in listed})
        found = [scored for scored in found if scored.passing >= max(passing_now + 1, with_guesses)]
        return self._narrowest(found).entry if found else None

    def _new_entries(
        self, lemma: str, rows: Sequence[Expectation], listed_labels: set[str]
    ) -> list[_Scored]:
        """Those that make all rows pass; failing that, the best of each category, with marks."""
        models = list(self._models)
        if asked := next((row.categorization for row in rows if row.categorization), None):
            models += (
                replace(model, features=merge(asked.features, model.features))
                for model in self._models[:5]
                if model.label == asked.label
            )
        entries = (Entry(lemma, (model,)) for model in models if model.label not in listed_labels)
        found = [self._scored(entry, rows) for entry in entries]
        if whole := [scored for scored in found if scored.passing == len(rows)]:
            return whole
        best_by_label: dict[str, _Scored] = {}
        for scored in sorted(found, key=lambda scored: -scored.passing):
            best_by_label.setdefault(scored.entry.categorizations[0].label, scored)
        return [self._marked(scored, rows) for scored in best_by_label.values()]

    def _marked(self, best: _Scored, rows: Sequence[Expectation]) -> _Scored:
        """With one mark after another, for as long as each makes more rows pass."""
        for _ in range(_MOST_MARKS):
            if best.passing == len(rows):
                break
            (item,) = best.entry.categorizations
            marked = (replace(item, features=merge((pair,), item.features)) for pair in self._marks)
            found = (self._scored(Entry(best.entry.stem, (item,)), rows) for item in marked)
            better = [scored for scored in found if scored.passing > best.passing]
            if not better:
                break
            best = self._narrowest(better)
        return best

    def _scored(self, entry: Entry, rows: Sequence[Expectation]) -> _Scored:
        with self.trials.trying([entry]) as analyzer:
            return _Scored(entry, _passing(analyzer, rows))

    def _narrowest(self, found: Iterable[_Scored]) -> _Scored:
        """Of those that make the most rows pass, the first that lets in the fewest forms."""
        listed = list(found)
        most = max(scored.passing for scored in listed)
        best = [scored for scored in listed if scored.passing == most]
        return (
            min(best, key=lambda scored: self._breadth(scored.entry)) if len(best) > 1 else best[0]
        )

    def _breadth(self, entry: Entry) -> float:
        key = self.ruleset.alphabet.fold(entry.stem)
        alike = entry.categorizations, key[-_ENDING:], self.lexicon.listings.get(key)
        if alike not in self._breadths:
            with self.trials.trying([entry]) as analyzer:
                self._breadths[alike] = breadth(self.counter.of_stems(analyzer, [entry.stem]))
        return self._breadths[alike]

    def irregular(self, goal: Goal) -> list[Entry]:
        """*went* as a form of *go*, under the first category that will do. *go* may be new too."""
        own = [listed.categorization.label for listed in self.lexicon.get(goal.wanted.stem).own]
        pointer = Pointer(goal.lemma, goal.wanted.prefixes, goal.wanted.suffixes, True)
        if asked := goal.row.categorization:
            items = [Categorization(asked.label), asked]
        else:
            labels = own or [model.label for model in self._models]
            items = list(map(Categorization, dict.fromkeys(labels)))
        for item in items:
            entries = [] if own else [Entry(goal.lemma, (Categorization(item.label),))]
            entries.append(Entry(goal.row.word, (replace(item, pointer=pointer),)))
            with self.trials.trying(entries) as analyzer:
                if passes(analyzer, goal.row):
                    return entries
        return []


def _passing(analyzer: Analyzer, rows: Sequence[Expectation]) -> int:
    """Without those that would rather have an entry than a guess."""
    fates = ((row, fate_in_analysis(analyzer, row)) for row in rows)
    return sum(fate != Fate.FAILS and not lacks_its_entry(row, fate) for row, fate in fates)


def _tests_of_stems(ruleset: RuleSet) -> Iterator[Condition]:
    for analysis_rule in ruleset.an:
        for variant in analysis_rule.variants:
            yield from variant.conditions
        for part in analysis_rule.right:
            if isinstance(part, Insert):
                yield from part.affix.conditions
    for combination_rule in ruleset.mc:
        yield from combination_rule.test.conditions
    for redundancy_rule in ruleset.rd:
        if redundancy_rule.discards:
            yield from redundancy_rule.test.conditions

"""Suggestions for the lexicon: a missing entry, a mark or a class, and an irregular form."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import cached_property

from ...analyzer import Analyzer
from ...formats.vocabulary import Expectation
from ...lexicon.store import Lexicon, spell, tabulate
from ...model.categories import Categorization, Entry, Pointer, merge
from ...model.patterns import Insert
from ...model.ruleset import RuleSet
from ...workbench.expectations import is_analysed, passes
from .goals import Goal

_MOST_MARKS, _MOST_KINDS = 3, 40
Pair = tuple[str, str]


class Trials:
    """Tries entries in an analyzer of its own, so that the rules are compiled once."""

    def __init__(self, analyzer: Analyzer) -> None:
        assert isinstance(analyzer.ruleset, RuleSet)
        self.ruleset, self.fold = analyzer.ruleset, analyzer.ruleset.alphabet.fold
        self._kinds = dict(analyzer.lexicon.kinds)
        self.lexicon = Lexicon([(self._kinds, analyzer.lexicon.counts)], self.ruleset.alphabet)
        self.lexicon.kinds = self._kinds
        self.analyzer = Analyzer(self.ruleset, self.lexicon, analyzer.compiled)

    @contextmanager
    def trying(self, *entries: Entry) -> Iterator[Analyzer]:
        more = tabulate(entries, self.ruleset.alphabet)[0]
        before = {key: self._kinds.pop(key, "") for key in more}
        self._kinds.update({key: before[key] + kind for key, kind in more.items()})
        self.analyzer.forget()
        try:
            yield self.analyzer
        finally:
            for key, kind in before.items():
                self._kinds[key] = kind
                if not kind:
                    del self._kinds[key]
            self.analyzer.forget()

    @cached_property
    def _models(self) -> list[Categorization]:
        """What a new entry may say: what most entries do, and each bare category."""
        uses = Counter[Categorization]()
        for kind, count in Counter(self._kinds.values()).items():
            for item in (each.categorization for each in self.lexicon.listing(kind).own):
                uses[Categorization(item.label, item.features)] += count
        labels = sorted(self.ruleset.categories_taken()[0])
        common = [item for item, _ in uses.most_common(_MOST_KINDS)]
        return [*dict.fromkeys((*common, *map(Categorization, labels)))]

    @property
    def label(self) -> str:
        """The category for a stem of which nothing is known."""
        return self._models[0].label if self._models else "WORD"

    @cached_property
    def _marks(self) -> list[Pair]:
        """The pairs that some rule asks of a stem, and that no rule gives."""
        ruleset = self.ruleset
        tests = [c for rule in ruleset.an for each in rule.variants for c in each.conditions]
        tests += (
            c
            for r in ruleset.an
            for p in r.right
            if isinstance(p, Insert)
            for c in p.affix.conditions
        )
        tests += (c for rule in ruleset.mc for c in rule.test.conditions)
        tests += (c for rule in ruleset.rd if rule.discards for c in rule.test.conditions)
        listed = {pair for item in self.lexicon.categorizations() for pair in item.features}
        listed |= {pair for rule in ruleset.unlisted for e in rule.results for pair in e.features}
        given = {name for name, _ in ruleset.features_given()} - {name for name, _ in listed}
        pairs = {
            (name, value)
            for name, values, _ in {*tests}
            if name[0] != "$" and name not in given
            for value in values or [v for n, v in listed if n == name] or ["PLUS"]
        }
        return sorted(pairs)

    def best(self, lemma: str, rows: Sequence[Expectation], is_wanted: bool) -> Entry | None:
        """The least that can be said of a lemma to make the most of its rows pass."""
        own = self.lexicon.get(key := self.fold(lemma)).own
        labels = {each.categorization.label for each in own}
        asked = [row.categorization for row in rows if row.categorization]
        models = [
            *self._models,
            *(
                replace(m, features=merge(a.features, m.features))
                for a in asked[:1]
                for m in self._models[:5]
                if m.label == a.label
            ),
        ]
        amended = [(spell(key, e.style), e.categorization.label) for e in own]
        starts = [
            Entry(stem, (Categorization(label, amends=True),))
            for stem, label in dict.fromkeys(amended)
        ]
        bare = self._score(None, rows)
        found = [self._marked(each, rows) for each in starts]
        if is_wanted and max((score for score, _ in found), default=bare) < len(rows):
            new = [Entry(lemma, (item,)) for item in models if item.label not in labels]
            new.sort(key=lambda each: -self._score(each, rows))
            firsts = {each.categorizations[0].label: each for each in reversed(new)}
            found += (self._marked(each, rows) for each in new if each in firsts.values())
        score, entry = max(found, key=lambda each: each[0], default=(bare, None))
        return entry if score > bare else None

    def _marked(self, entry: Entry, rows: Sequence[Expectation]) -> tuple[int, Entry]:
        best = self._score(entry, rows), entry
        for _ in range(_MOST_MARKS):
            if best[0] == len(rows):
                break
            (item,) = best[1].categorizations
            more = (replace(item, features=merge((pair,), item.features)) for pair in self._marks)
            entries = (Entry(entry.stem, (each,)) for each in more)
            better = max([best, *((self._score(e, rows), e) for e in entries)], key=lambda e: e[0])
            if better is best:
                break
            best = better
        return best

    def _score(self, entry: Entry | None, rows: Sequence[Expectation]) -> int:
        if entry is None:
            return sum(is_analysed(self.analyzer, row) for row in rows)
        with self.trying(entry) as analyzer:
            return sum(is_analysed(analyzer, row) for row in rows)

    def irregular(self, goal: Goal) -> list[Entry]:
        """*went* as a form of *go*, under the first category that will do. *go* may be new too."""
        own = [each.categorization.label for each in self.lexicon.get(goal.wanted.stem).own]
        pointer, asked = Pointer(goal.lemma, *goal.wanted[1:], True), goal.row.categorization
        labels = [asked.label] if asked else own or [each.label for each in self._models]
        for item in (*map(Categorization, dict.fromkeys(labels)), *filter(None, [asked])):
            entries = [Entry(goal.lemma, (Categorization(item.label),))] * (not own)
            entries.append(Entry(goal.row.word, (replace(item, pointer=pointer),)))
            with self.trying(*entries) as analyzer:
                if passes(analyzer, goal.row):
                    return entries
        return []

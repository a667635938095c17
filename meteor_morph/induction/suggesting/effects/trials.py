"""Trying entries in an analyzer of its own, so that the rules are compiled once.

``(cat (N))`` is put into the lexicon, *cats* is run again, and the entry is taken out.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from ....analyzer import Analyzer
from ....lexicon.store import Lexicon, tabulate
from ....model.categories import Entry
from ....workbench.runs.pairings import forget_searches
from .verifying import Baseline, Effect


class _WatchedListings(dict[str, str]):
    """A lexicon's table that notes the keys it is asked for, whether or not it has them."""

    def __init__(self, *arguments: Any) -> None:
        super().__init__(*arguments)
        self.asked: set[object] = set()

    def __contains__(self, key: object) -> bool:
        self.asked.add(key)
        return super().__contains__(key)

    def __getitem__(self, key: str) -> str:
        self.asked.add(key)
        return super().__getitem__(key)

    def get(self, key: str, default: Any = None) -> Any:
        self.asked.add(key)
        return super().get(key, default)


class _ChangingLexicon(Lexicon):
    def dead_end(self, key: str) -> str:
        """Any beginning may get an entry."""
        return ""


class Trials:
    def __init__(self, analyzer: Analyzer, baseline: Baseline) -> None:
        self.alphabet = analyzer.ruleset.alphabet
        self.baseline = baseline
        self._listings = _WatchedListings(analyzer.lexicon.listings)
        self.lexicon = _ChangingLexicon([(self._listings, analyzer.lexicon.counts)], self.alphabet)
        self.lexicon.listings = self._listings
        self.analyzer = Analyzer(analyzer.ruleset, self.lexicon, analyzer.compiled)
        self._words_asking = self._index()

    def _index(self) -> dict[object, list[str]]:
        """An entry can change only the words that look up its key: *cat* for *cats*."""
        words_asking: dict[object, list[str]] = {}
        for word in self.baseline.run.words:
            self._listings.asked.clear()
            self._forget()
            self.baseline.effect_on([word], self.analyzer)
            for key in self._listings.asked:
                words_asking.setdefault(key, []).append(word)
        return words_asking

    @contextmanager
    def trying(self, entries: Sequence[Entry], without: Sequence[Entry] = ()) -> Iterator[Analyzer]:
        """Meanwhile the lexicon has these entries too, and lacks those."""
        added = self._table(entries)
        removed = self._table(without)
        before = {key: self._listings.get(key, "") for key in added | removed}
        for key, listing in before.items():
            self._put(key, listing.replace(removed.get(key, ""), "", 1) + added.get(key, ""))
        try:
            yield self.analyzer
        finally:
            for key, listing in before.items():
                self._put(key, listing)

    def effect(self, entries: Sequence[Entry], without: Sequence[Entry] = ()) -> Effect:
        keys = self._table([*entries, *without])
        words = [word for key in keys for word in self._words_asking.get(key, ())]
        with self.trying(entries, without) as analyzer:
            return self.baseline.effect_on(dict.fromkeys(words), analyzer)

    def _table(self, entries: Sequence[Entry]) -> dict[str, str]:
        listings, _ = tabulate(entries, self.alphabet)
        return dict(listings)

    def _put(self, key: str, listing: str) -> None:
        if listing:
            self._listings[key] = listing
        else:
            self._listings.pop(key, None)
        self._forget()

    def _forget(self) -> None:
        self.analyzer.forget()
        forget_searches()

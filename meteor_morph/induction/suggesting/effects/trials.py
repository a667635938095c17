"""Trying entries in an analyzer of its own, so that the rules are compiled once."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from ....analyzer import Analyzer
from ....lexicon.store import Lexicon, tabulate
from ....model.categories import Entry
from .verifying import Baseline, Effect


class _WatchedKinds(dict[str, str]):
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


class Trials:
    def __init__(self, analyzer: Analyzer, baseline: Baseline) -> None:
        self.alphabet = analyzer.ruleset.alphabet
        self.baseline = baseline
        self._kinds = _WatchedKinds(analyzer.lexicon.kinds)
        self.lexicon = Lexicon([(self._kinds, analyzer.lexicon.counts)], self.alphabet)
        self.lexicon.kinds = self._kinds
        self.analyzer = Analyzer(analyzer.ruleset, self.lexicon, analyzer.compiled)
        self._words_asking = self._index()

    def _index(self) -> dict[object, list[str]]:
        """An entry can change only the words that look up its key: *cat* for *cats*."""
        words_asking: dict[object, list[str]] = {}
        for word in self.baseline.run.words:
            self._kinds.asked.clear()
            self.analyzer.forget()
            self.baseline.effect_on([word], self.analyzer)
            for key in self._kinds.asked:
                words_asking.setdefault(key, []).append(word)
        return words_asking

    @contextmanager
    def trying(self, entries: Sequence[Entry], without: Sequence[Entry] = ()) -> Iterator[Analyzer]:
        """Meanwhile the lexicon has these entries too, and lacks those."""
        added = self._table(entries)
        removed = self._table(without)
        before = {key: self._kinds.get(key, "") for key in added | removed}
        for key, kind in before.items():
            self._put(key, kind.replace(removed.get(key, ""), "", 1) + added.get(key, ""))
        try:
            yield self.analyzer
        finally:
            for key, kind in before.items():
                self._put(key, kind)

    def effect(self, entries: Sequence[Entry], without: Sequence[Entry] = ()) -> Effect:
        keys = self._table([*entries, *without])
        words = [word for key in keys for word in self._words_asking.get(key, ())]
        with self.trying(entries, without) as analyzer:
            return self.baseline.effect_on(dict.fromkeys(words), analyzer)

    def _table(self, entries: Sequence[Entry]) -> dict[str, str]:
        kinds, _ = tabulate(entries, self.alphabet)
        return dict(kinds)

    def _put(self, key: str, kind: str) -> None:
        if kind:
            self._kinds[key] = kind
        else:
            self._kinds.pop(key, None)
        self.analyzer.forget()

"""Splitting a word into morphemes: the automata and the tries are walked together.

For *moved*, the pairs m:m o:o v:v e:0 reach the entry move, and then +:0 e:e d:d reach +ed.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from ..base import limits
from ..base.errors import limit
from ..model.twolevel import NULL, Pair
from .grammar.morphemes import Entries, Morpheme, Morphemes
from .spelling.automata import Automata, State

NULLS = 4
"""So many morphemes in a row with no surface form are taken as endless."""


class Segmentation(NamedTuple):
    morphemes: tuple[Morpheme, ...]
    pairs: tuple[Pair, ...]
    silent: Morpheme | None = None
    """A morpheme with no surface that has been found ``NULLS`` times in a row."""


class _Arc(NamedTuple):
    """A morpheme that has been read, with where that leaves the word and the automata."""

    morpheme: Morpheme
    pairs: tuple[Pair, ...]
    end: int
    state: State


class Segmenter:
    def __init__(self, word: str, automata: Automata, morphemes: Morphemes) -> None:
        self.word = word
        self.automata = automata
        self.morphemes = morphemes
        self._arcs: dict[tuple[int, State, bool], list[_Arc]] = {}
        self._rests: dict[tuple[int, State, Entries | None, int, int], list[Segmentation]] = {}

    def segmentations(self, most: int = -1) -> list[Segmentation]:
        """``most`` bounds the number of morphemes, unless it is negative."""
        return self._from(0, self.automata.start, None, 0, most)

    def _from(
        self, at: int, state: State, last: Entries | None, nulls: int, most: int
    ) -> list[Segmentation]:
        """Each way to go on to the end of the word."""
        place = (at, state, last, nulls, most)
        found = self._rests.get(place)
        if found is not None:
            return found
        found = []
        if last is not None:
            found += (Segmentation((), pairs) for pairs in self._closings(at, state))
        arcs = self._next_morphemes(at, state, last) if most else []
        for morpheme, pairs, end, following in arcs:
            run = nulls + 1 if end == at else 0
            if run > NULLS:
                continue
            silent = morpheme if run == NULLS else None
            rests = self._from(end, following, morpheme.entries, run, max(most - 1, -1))
            limits.spend(len(rests))
            for rest in rests:
                morphemes = (morpheme, *rest.morphemes)
                found.append(Segmentation(morphemes, pairs + rest.pairs, silent or rest.silent))
            if len(found) > limits.STEPS:
                raise limit(f"it can be split in more than {limits.STEPS:,} ways")
        self._rests[place] = found
        return found

    def _next_morphemes(self, at: int, state: State, last: Entries | None) -> list[_Arc]:
        """Those that can be read from here, and that the grammar lets follow ``last``."""
        own, stem_may_follow = self.morphemes.after(last)
        arcs: list[_Arc] = []
        if own:
            arcs += (
                arc for arc in self._walk(at, state, imported=False) if arc.morpheme.entries in own
            )
        if stem_may_follow:
            arcs += self._walk(at, state, imported=True)
        return arcs

    def _closings(self, at: int, state: State) -> Iterator[tuple[Pair, ...]]:
        """After the last morpheme, only insertions can cover what is left."""
        if at == len(self.word):
            yield from [()] if state.final else []
            return
        for pair, following in self.automata.reading(state, self.word[at]):
            if pair[0] == NULL:
                limits.spend()
                yield from ((pair, *rest) for rest in self._closings(at + 1, following))

    def _walk(self, start: int, first: State, imported: bool) -> list[_Arc]:
        """Every morpheme of one trie that can be read from here."""
        arcs = self._arcs.get((start, first, imported))
        if arcs is not None:
            return arcs
        word = self.word
        onward = self.automata.onward
        morphemes = self.morphemes
        trie = morphemes.stem_trie if imported else morphemes.own_trie
        find = morphemes.stem if imported else morphemes.own.get
        arcs = []
        seen: set[tuple[int, State, str]] = set()
        waiting: list[tuple[int, State, str, tuple[Pair, ...]]] = [(start, first, "", ())]
        while waiting:
            at, state, letters, pairs = waiting.pop()
            if len(seen) > 1000:
                limits.spend()
            for pair, following in onward(state, word[at : at + 1]):
                lexical, surface = pair
                longer = letters + lexical
                end = at + len(surface)
                if not trie(longer) or (end, following, longer) in seen:
                    continue
                seen.add((end, following, longer))
                path = (*pairs, pair)
                waiting.append((end, following, longer, path))
                entries = find(longer) if lexical else None
                if entries and entries.entries:
                    arcs.append(_Arc(Morpheme(longer, entries), path, end, following))
        limits.spend(len(seen))
        self._arcs[start, first, imported] = arcs
        return arcs

"""One stem's words, cut as Hunspell builds them: a prefix, the start of the stem, an ending.

The words that part from their stem at the same place are a ``Branch``. *pensar* has one with
*pensaba, pensabas*, which keeps *pensa*; and one with *pienso, piensas*, which keeps only *p*.
Stems that inflect alike have equal branches.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ...base.text import common_start, shared_start
from ...morph.generation.templates import Words
from .letters import Letters, fits_a_row

EDGE = 2
"""So many letters at either end of a stem may change, and it is still the same root."""


class Change(NamedTuple):
    """What a row of the affix file does at one end of a word."""

    strip: str
    add: str


NO_CHANGE = Change("", "")
Tails = frozenset[tuple[Change, str]]
"""Words, each as its prefix and its last letters."""


class Branch(NamedTuple):
    strip: str
    """The letters that the stem loses."""
    head: str
    """What follows in all the words."""
    tails: Tails

    def fits_on(self, stem: str) -> bool:
        """Can rows make its words? They must leave a letter, besides those that a prefix strips."""
        kept = len(stem) - len(self.strip)
        if not (kept and fits_a_row(self.strip + self.head)):
            return False
        return kept > EDGE or all(len(prefix.strip) < kept for prefix, _ in self.tails)


_Cut = dict[str, set[Change]]
"""Words without their prefixes, each with those that it takes."""


def branches_of(stem: str, paradigm: Words, letters: Letters) -> list[Branch]:
    """``stem`` is as the dictionary spells it."""
    cut: _Cut = defaultdict(set)
    for form, words in paradigm.items():
        for word in map(letters.stored, words):
            if form.affixes.prefixes:
                without = form._replace(affixes=form.affixes._replace(prefixes=()))
                models = [*map(letters.stored, paradigm.get(without, ())), stem]
                prefix, word = _without_prefix(word, models)
                cut[word].add(prefix)
            else:
                cut[word].add(NO_CHANGE)
    return [_branch(stem, group, cut) for group in _groups(stem, cut)]


def _without_prefix(word: str, models: Iterable[str]) -> tuple[Change, str]:
    """*ndaba* is like *lab*, from the *a* on. So it is *laba*, with *nd* for the *l*."""
    best = NO_CHANGE, word
    longest = 0
    for model in models:
        for start in range(min(EDGE + 1, len(model))):
            fewest = min(EDGE, len(model) - start)
            for end in range(len(model), start + max(fewest, longest + 1) - 1, -1):
                place = word.rfind(model[start:end])
                prefix = Change(model[:start], word[:place])
                if place >= 0 and all(map(fits_a_row, prefix)):
                    best = prefix, model[:start] + word[place:]
                    longest = end - start
                    break
    return best


def _groups(stem: str, words: _Cut) -> Iterator[list[str]]:
    """A root is longer than what its prefixes strip."""
    by_parting: dict[str, list[str]] = defaultdict(list)
    for word in words:
        kept = shared_start(stem, word)
        if fits_a_row(word[kept:]):
            by_parting[word[: kept + 1]].append(word)
        else:
            yield [word]
    for group in by_parting.values():
        stripped = (len(prefix.strip) + 1 for word in group for prefix in words[word])
        yield from _by_root(group, max(len(stem) - EDGE, *stripped))


def _by_root(words: list[str], length: int) -> Iterator[list[str]]:
    """*pienso* and *piénsalo* part from one another, too, before the root is over."""
    shared = len(common_start(words))
    if shared >= length or len(words) == 1:
        yield words
        return
    by_letter: dict[str, list[str]] = defaultdict(list)
    for word in words:
        by_letter[word[shared : shared + 1]].append(word)
    for group in by_letter.values():
        yield from _by_root(group, length)


def _branch(stem: str, words: list[str], cut: _Cut) -> Branch:
    root = common_start(words)
    kept = shared_start(stem, root)
    tails = frozenset((prefix, word[len(root) :]) for word in words for prefix in cut[word])
    return Branch(stem[kept:], root[kept:], tails)

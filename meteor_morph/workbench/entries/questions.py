"""What the evidence leaves open about an entry, and the one form that would settle it.

From *станок* alone, nothing says whether its vowel is fleeting. So the entry has no such mark, and
a comment asks: FLEET? Is (GEN.SG) станка or станока?
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Collection, Iterator
from functools import partial
from itertools import combinations
from typing import NamedTuple

from ...model.categories import Categorization, quote, show
from .fitting import Fit, Fitter, with_marks
from .probing import Lemma, Spelt

_MOST_QUESTIONS = 3
_FIRST_STEMS = 20
"""So many stems are searched in all their cells for each choice, and then each new last letter."""
_MOST_SEARCHES = 150
_MOST_TELLING = 4
_SOMETIMES = 0.01
_OFTEN = 0.05
"""The share of like stems that must have a mark, for it to be asked about. If it only adds a
form, they must have it often."""

_Affixes = tuple[str, ...]


class _Choice(NamedTuple):
    """Entries that fit alike, and differ in these features."""

    label: str
    features: frozenset[str]


class Questioner:
    """Spelling whole paradigms is slow, so it learns the cells in which each choice shows."""

    def __init__(self, fitter: Fitter) -> None:
        self.fitter = fitter
        self._telling: dict[_Choice, set[_Affixes]] = defaultdict(set)
        self._endings: dict[_Choice, Counter[str]] = defaultdict(Counter)
        """Of the stems that were searched in all their cells."""
        self._searches_left = _MOST_SEARCHES

    def questions(self, fit: Fit, only_of_written: bool = False) -> list[str]:
        """First about a mark that is written and may be another, and then the likeliest."""
        choices = self._choices(fit, only_of_written)
        entries = dict.fromkeys(entry for own in choices.values() for entry in own)
        cells = self._cells_to_search(choices, fit.lemma.key[-1:])
        of_spelling: dict[_Choice, str] = {}
        of_existence: dict[_Choice, str] = {}
        for spelt in self.fitter.probe.paradigm(fit.lemma, list(entries), cells):
            for choice in choices:
                if choice in of_spelling or (cells and spelt.affixes not in self._telling[choice]):
                    continue
                words = {entry: self._words(fit.lemma, entry, spelt) for entry in choices[choice]}
                if question := _which_word(words, spelt):
                    of_spelling[choice] = question
                elif choice not in of_existence and (question := self._whether(fit, words, spelt)):
                    of_existence[choice] = question
                if question and len(self._telling[choice]) < _MOST_TELLING:
                    self._telling[choice].add(spelt.affixes)
            if len(of_spelling) == len(choices):
                break
        tied = {
            choice: f"{_title(fit.entry, rival)}? No form tells."
            for choice, rivals in choices.items()
            for rival in reversed(rivals)
            if rival in fit.others
        }
        asked = tied | of_existence | of_spelling
        ordered = dict.fromkeys([*tied, *choices])
        return [asked[choice] for choice in ordered if choice in asked][:_MOST_QUESTIONS]

    def _choices(self, fit: Fit, only_of_written: bool) -> dict[_Choice, list[Categorization]]:
        """The other entries that meet the evidence. The one that is written ends each list."""
        label = fit.entry.label
        likeness = partial(self.fitter.marks.likeness, fit.lemma.key, label)
        rivals = fit.others if only_of_written else [*fit.others, *self._with_one_more_mark(fit)]
        choices: dict[_Choice, list[Categorization]] = {}
        for rival in sorted(rivals, key=lambda own: likeness(own.features)):
            differing = dict(set(rival.features) ^ set(fit.entry.features))
            choices.setdefault(_Choice(label, frozenset(differing)), []).append(rival)
        return {choice: [*own, fit.entry] for choice, own in choices.items()}

    def _with_one_more_mark(self, fit: Fit) -> Iterator[Categorization]:
        """A mark that hardly any like stem has is left out."""
        marks = self.fitter.marks
        label = fit.entry.label
        for feature, values in marks.of_category(label).items():
            if feature in dict(fit.entry.features):
                continue
            for value in values:
                rival = with_marks(fit.entry, frozenset({(feature, value)}))
                is_likely = marks.share(fit.lemma.key, label, (feature, value)) >= _SOMETIMES
                if is_likely and all(self.fitter.meets(fit.lemma, rival, own) for own in fit.met):
                    yield rival

    def _cells_to_search(self, choices: Collection[_Choice], ending: str) -> set[_Affixes] | None:
        """None for all."""
        searched = [self._endings[choice] for choice in choices]
        is_known = all(own[ending] and own.total() >= _FIRST_STEMS for own in searched)
        is_affordable = self._searches_left > 0 or not all(searched)
        if is_known or not is_affordable:
            return {affixes for choice in choices for affixes in self._telling[choice]}
        for own in searched:
            own[ending] += 1
        self._searches_left -= 1
        return None

    def _words(self, lemma: Lemma, entry: Categorization, spelt: Spelt) -> list[str]:
        gives = partial(self.fitter.probe.gives, lemma, entry, spelt.affixes)
        return list(filter(gives, spelt.words))

    def _whether(self, fit: Fit, words: dict[Categorization, list[str]], spelt: Spelt) -> str:
        """Is there a form that only a rival has?"""
        share = partial(self.fitter.marks.share, fit.lemma.key, fit.entry.label)
        for rival, its_words in words.items():
            more = [word for word in its_words if word not in words[fit.entry]]
            if more and all(
                share(mark) >= _OFTEN for mark in {*rival.features} - {*fit.entry.features}
            ):
                return f"{_title(rival, fit.entry)}? Is there {_cell(spelt)} {more[0]}?"
        return ""


def _which_word(words: dict[Categorization, list[str]], spelt: Spelt) -> str:
    """Where it can be, the entry that is written is one of the two."""
    *rivals, written = words
    for one, other in (*((rival, written) for rival in rivals), *combinations(rivals, 2)):
        first = [word for word in words[one] if word not in words[other]]
        second = [word for word in words[other] if word not in words[one]]
        if first and second:
            return f"{_title(one, other)}? Is {_cell(spelt)} {first[0]} or {second[0]}?"
    return ""


def _title(one: Categorization, other: Categorization) -> str:
    """``FLEET``, ``CHANGE IE``, or ``ANIM PLUS or ANIM MINUS``."""
    first = [pair for pair in one.features if pair not in other.features]
    second = [pair for pair in other.features if pair not in one.features]
    if not second and [value for _, value in first] == ["PLUS"]:
        return first[0][0]
    sides = (", ".join(map(" ".join, side)) for side in (first, second))
    return " or ".join(filter(None, sides))


def _cell(spelt: Spelt) -> str:
    return "+".join(show(quote(name)) for name in spelt.affixes) or "the bare word"

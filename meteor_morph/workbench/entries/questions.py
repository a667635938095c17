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
_FIRST_STEMS = 30
"""So many stems are searched in all their cells for each choice, and later each new ending."""
_ENDING = 2
_OFTEN = 0.05
"""A mark that only adds a form is asked about if such a share of like stems has it."""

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

    def questions(self, fit: Fit) -> list[str]:
        """The likeliest first."""
        choices = self._choices(fit)
        entries = dict.fromkeys(entry for own in choices.values() for entry in own)
        cells = self._cells_to_search(choices, fit.lemma.key[-_ENDING:])
        of_spelling: dict[_Choice, str] = {}
        of_existence: dict[_Choice, str] = {}
        for spelt in self.fitter.probe.paradigm(fit.lemma, list(entries), cells):
            for choice in (own for own in choices if own not in of_spelling):
                words = {entry: self._words(fit.lemma, entry, spelt) for entry in choices[choice]}
                if question := _which_word(words, spelt):
                    of_spelling[choice] = question
                elif choice not in of_existence and (question := self._whether(fit, words, spelt)):
                    of_existence[choice] = question
                if question:
                    self._telling[choice].add(spelt.affixes)
            if len(of_spelling) == len(choices):
                break
        asked = of_existence | of_spelling
        return [asked[choice] for choice in choices if choice in asked][:_MOST_QUESTIONS]

    def _choices(self, fit: Fit) -> dict[_Choice, list[Categorization]]:
        """The other entries that meet the evidence. The one that is written ends each list."""
        label = fit.entry.label
        likeness = partial(self.fitter.marks.likeness, fit.lemma.key, label)
        rivals = [*fit.others, *self._with_one_more_mark(fit)]
        choices: dict[_Choice, list[Categorization]] = {}
        for rival in sorted(rivals, key=lambda own: likeness(own.features)):
            differing = dict(set(rival.features) ^ set(fit.entry.features))
            choices.setdefault(_Choice(label, frozenset(differing)), []).append(rival)
        return {choice: [*own, fit.entry] for choice, own in choices.items()}

    def _with_one_more_mark(self, fit: Fit) -> Iterator[Categorization]:
        """A mark that no like stem has is left out."""
        marks = self.fitter.marks
        for feature, values in marks.of_category(fit.entry.label).items():
            for value in () if feature in dict(fit.entry.features) else values:
                rival = with_marks(fit.entry, frozenset({(feature, value)}))
                is_heard_of = marks.share(fit.lemma.key, fit.entry.label, (feature, value)) > 0
                if is_heard_of and all(self.fitter.meets(fit.lemma, rival, own) for own in fit.met):
                    yield rival

    def _cells_to_search(self, choices: Collection[_Choice], ending: str) -> set[_Affixes] | None:
        """None for all."""
        searched = [self._endings[choice] for choice in choices]
        if all(own[ending] and own.total() >= _FIRST_STEMS for own in searched):
            return {affixes for choice in choices for affixes in self._telling[choice]}
        for own in searched:
            own[ending] += 1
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

"""What the evidence leaves open about an entry, and the one form that would settle it.

From *станок* alone, nothing says whether its vowel is fleeting. So the entry has no such mark, and
a comment asks: FLEET? Is (GEN.SG) станка or станока?
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import combinations

from ...model.categories import Categorization, quote, show
from .fitting import Fit, Fitter, with_marks
from .probing import Lemma, Spelt

_MOST_QUESTIONS = 3

_Choice = list[Categorization]
"""Entries that fit alike, and differ in one feature. The one that is written comes last."""


def questions(fitter: Fitter, fit: Fit) -> list[str]:
    """The likeliest first. A choice that shows in none of the first cells is not asked about."""
    choices = _choices(fitter, fit)
    entries = dict.fromkeys(entry for choice in choices for entry in choice)
    of_spelling: dict[int, str] = {}
    of_existence: dict[int, str] = {}
    for spelt in fitter.probe.paradigm(fit.lemma, list(entries)) if choices else ():
        for number, choice in enumerate(choices):
            if number in of_spelling:
                continue
            words = {entry: _words(fitter, fit.lemma, entry, spelt) for entry in choice}
            if question := _which_word(words, spelt):
                of_spelling[number] = question
            elif question := _whether_a_word(words, spelt):
                of_existence.setdefault(number, question)
        if len(of_spelling) == len(choices):
            break
    asked = of_existence | of_spelling
    return [asked[number] for number in sorted(asked)][:_MOST_QUESTIONS]


def _choices(fitter: Fitter, fit: Fit) -> list[_Choice]:
    """First the other ways to meet the evidence, and then the marks that it does not rule out."""
    key = fit.lemma.key
    label = fit.entry.label
    rivals = [*fit.others, *_with_one_more_mark(fitter, fit)]
    by_features: dict[frozenset[str], _Choice] = {}
    for rival in sorted(rivals, key=lambda own: fitter.marks.likeness(key, label, own.features)):
        differing = set(rival.features) ^ set(fit.entry.features)
        by_features.setdefault(frozenset(dict(differing)), []).append(rival)
    return [[*choice, fit.entry] for choice in by_features.values()]


def _with_one_more_mark(fitter: Fitter, fit: Fit) -> Iterator[Categorization]:
    label = fit.entry.label
    for feature, values in fitter.marks.of_category(label).items():
        for value in () if feature in dict(fit.entry.features) else values:
            if fitter.marks.is_unheard_of(fit.lemma.key, label, (feature, value)):
                continue
            rival = with_marks(fit.entry, frozenset({(feature, value)}))
            if all(fitter.meets(fit.lemma, rival, attestation) for attestation in fit.met):
                yield rival


def _words(fitter: Fitter, lemma: Lemma, entry: Categorization, spelt: Spelt) -> list[str]:
    return [word for word in spelt.words if fitter.probe.gives(lemma, entry, spelt.affixes, word)]


def _which_word(words: dict[Categorization, list[str]], spelt: Spelt) -> str:
    """Where it can be, the entry that is written is one of the two."""
    *rivals, written = words
    for one, other in (*((rival, written) for rival in rivals), *combinations(rivals, 2)):
        first = [word for word in words[one] if word not in words[other]]
        second = [word for word in words[other] if word not in words[one]]
        if first and second:
            return f"{_title(one, other)}? Is {_cell(spelt)} {first[0]} or {second[0]}?"
    return ""


def _whether_a_word(words: dict[Categorization, list[str]], spelt: Spelt) -> str:
    *rivals, written = words
    for rival in rivals:
        for word in spelt.words:
            if word in words[rival] and word not in words[written]:
                return f"{_title(rival, written)}? Is there {_cell(spelt)} {word}?"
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

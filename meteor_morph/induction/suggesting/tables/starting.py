"""The first table of a category, from words whose affixes no rule knows.

*evler*, *evde* and *evlerde* give a slot NUMBER with ``(PL ("ler"))``, and after it a slot CASE
with ``(LOC ("de"))``. Each affix gets its commonest shape. The next search finds the others.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from ....base.alphabet import Alphabet
from ....base.text import shared_start
from ....model.categories import quote, show
from ...writing import letters


class Sample(NamedTuple):
    """A word and its lemma, as keys. Both lists of affixes run outward from the stem."""

    lemma: str
    word: str
    prefixes: tuple[str, ...]
    suffixes: tuple[str, ...]


class Plan(NamedTuple):
    """What is known of a table before its shapes are."""

    samples: list[Sample]
    meanings: Mapping[str, str]
    """What follows the shape in the row of each affix."""
    slots: Mapping[str, str]
    """The name of the slot of each affix, where it is known."""
    empty: Mapping[str, str]
    """What each slot means if it is empty."""
    is_required: bool = False


def first_table(heading: str, plan: Plan, alphabet: Alphabet) -> str:
    """Empty if no affix can be found in the words."""
    endings = _endings(plan.samples)
    columns = sorted(set(endings.values()), key=lambda ending: (-len(ending), ending))
    shapes = {
        column: _shapes([own for own in plan.samples if endings[own.lemma] == column], column)
        for column in columns
    }
    has_classes = any(columns)
    names = [f"IN-{alphabet.decode(own).upper()}" if own else "PLAIN" for own in columns]
    lines = []
    if has_classes:
        for name, column in zip(names, columns, strict=True):
            ending = show(column and letters(alphabet.decode(column)))
            lines.append(f"  {show('$CLASS', quote(name), ending)}")
    slots = []
    for name, is_prefix, affixes in _slots(plan):
        rows = []
        for affix in affixes:
            found = [shapes[column].get(affix) for column in columns]
            squares = ["-" if own is None else letters(alphabet.decode(own)) for own in found]
            if squares != ["-"] * len(columns):
                shape = show(*(own for own in squares if has_classes or own != '""'))
                rows.append(show(quote(affix), shape, plan.meanings.get(affix)))
        if rows and has_classes:
            rows = [f"($CLASSES {show(*map(quote, names))}", *(f"  {row}" for row in rows)]
            rows[-1] += ")"
        if rows and plan.empty.get(name):
            rows.append(show("$ELSE", plan.empty[name]))
        if rows:
            flags = " $PREFIX" * is_prefix + " $REQUIRED" * plan.is_required
            slots += [f"  ({quote(name)}{flags}", *(f"    {row}" for row in rows)]
            slots[-1] += ")"
    return "\n".join([f"({heading}", *lines, *slots]) + ")\n" if slots else ""


def _endings(samples: Sequence[Sample]) -> dict[str, str]:
    """What a third of the forms of each lemma lack of it, if other lemmas lose the same."""
    lost: dict[str, Counter[str]] = {sample.lemma: Counter() for sample in samples}
    if any(sample.prefixes or len(sample.suffixes) > 1 for sample in samples):
        return dict.fromkeys(lost, "")
    for lemma, word, _, _ in samples:
        if word != lemma and (kept := shared_start(lemma, word)):
            lost[lemma][lemma[kept:]] += 1
    commonest = Counter[str]()
    for own in filter(None, lost.values()):
        often = [ending for ending, forms in own.items() if 3 * forms >= own.total()]
        commonest[max(often, key=len, default="")] += 1
    shared = [own for own, lemmas in commonest.items() if lemmas > 1 or len(lost) == 1]
    longest_first = sorted(shared, key=len, reverse=True)
    return {lemma: next(filter(lemma[1:].endswith, longest_first), "") for lemma in lost}


def _shapes(samples: Sequence[Sample], ending: str) -> dict[str, str]:
    """An affix is what is left of a word, once its stem and all its other affixes are known."""
    shapes: dict[str, str] = {}
    while True:
        found: dict[str, Counter[str]] = {}
        for sample in samples:
            for affix, shape in _leftover(sample, ending, shapes):
                found.setdefault(affix, Counter())[shape] += 1
        if not found:
            return shapes
        shapes |= {affix: own.most_common(1)[0][0] for affix, own in found.items()}


def _leftover(sample: Sample, ending: str, shapes: dict[str, str]) -> Iterator[tuple[str, str]]:
    stem = sample.lemma.removesuffix(ending)
    before, found, after = sample.word.partition(stem)
    if (before and not sample.prefixes) or (after and not sample.suffixes):
        return
    for affixes, text in ((sample.prefixes[::-1], before), (sample.suffixes, after)):
        unknown = [affix for affix in affixes if affix not in shapes]
        if found and len(unknown) == 1:
            place = affixes.index(unknown[0])
            start = sum(len(shapes[affix]) for affix in affixes[:place])
            end = len(text) - sum(len(shapes[affix]) for affix in affixes[place + 1 :])
            if start <= end:
                yield unknown[0], text[start:end]


def _slots(plan: Plan) -> Iterator[tuple[str, bool, list[str]]]:
    """The suffixes, then the prefixes. An affix stands one slot beyond any that it follows."""
    taken: set[str] = set()
    for is_prefix in (False, True):
        lists = dict.fromkeys(own.prefixes if is_prefix else own.suffixes for own in plan.samples)
        groups = {affix: plan.slots.get(affix, affix) for own in lists for affix in own}
        depths = dict.fromkeys(groups.values(), 0)
        for _ in depths:
            for inner, outer in (pair for own in lists for pair in pairwise(own)):
                depth = max(depths[groups[outer]], depths[groups[inner]] + 1)
                depths[groups[outer]] = min(depth, len(depths))
        slots: dict[tuple[int, str], list[str]] = {}
        for affix, group in groups.items():
            slots.setdefault((depths[group], plan.slots.get(affix, "")), []).append(affix)
        for (depth, name), affixes in sorted(slots.items()):
            if not name or name in taken:
                name = f"{name or ('PREFIX' if is_prefix else 'SUFFIX')}-{depth + 1}"
            taken.add(name)
            yield name, is_prefix, affixes

"""The stems that no class fits, and those among them that differ alike.

The nearest entry for *врач* gives *врачов*, where the table has *врачей*. If *нож* and *ключ* also
have -ей for -ов in that cell, the grammar lacks a class.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from ...base.text import shared_end, shared_start
from ...model.cells import Cell
from .fitting import Fit, Fitter

_MANY = 3
"""So many stems that differ alike are a class."""
_MOST_SHOWN = 4


class Difference(NamedTuple):
    """A form of the data, and what the entry gives in its place."""

    cell: str
    """Empty for a treebank's word."""
    lemma: str
    word: str
    made: str

    def __str__(self) -> str:
        if not self.cell:
            return f"it does not give {self.word}"
        instead = f"not {self.made}" if self.made else "where it gives none"
        return f"{self.cell} is {self.word}, {instead}"

    @property
    def pattern(self) -> str:
        """Without the letters that the two share: ``N;GEN(PL) has -ей for -ов``."""
        other = self.made or self.lemma
        start = shared_start(self.word, other)
        end = shared_end(self.word[start:], other[start:])
        new, old = (_stretch(text, start, end) for text in (self.word, other))
        whose = "" if self.made else "the lemma's "
        return f"{self.cell or 'a form'} has {new} for {whose}{old}"


def _stretch(text: str, start: int, end: int) -> str:
    letters = text[start : len(text) - end]
    return "-" * bool(start) + letters + "-" * bool(end) if letters else "nothing"


class Misfit(NamedTuple):
    stem: str
    nearest: str
    """Its class, if the table has classes."""
    differences: list[Difference]
    citation: str = ""
    """The affix that should have come off the lemma, if its stem could not be found."""

    def __str__(self) -> str:
        if self.citation:
            return f"its stem is not known, since no rule takes ({self.citation}) off it"
        shown = list(map(str, self.differences[:_MOST_SHOWN]))
        if rest := len(self.differences) - len(shown):
            shown.append(f"{rest} more")
        nearest = f"nearest class {self.nearest}, but " if self.nearest else ""
        return nearest + "; ".join(shown)


def misfit_of(fitter: Fitter, fit: Fit, cells: Mapping[str, Cell]) -> Misfit | None:
    differences = []
    for missed in fit.missed:
        if not missed.is_remark:
            cell = cells.get(missed.cell)
            forms = fitter.probe.forms_in(cell, fit.lemma, fit.entry) if cell else []
            made = next(iter(forms), "")
            differences.append(Difference(missed.cell, fit.lemma.spelling, missed.word, made))
    if not differences:
        return None
    nearest = fitter.ruleset.table_stems.class_of(fit.lemma.spelling, fit.entry)
    return Misfit(fit.lemma.spelling, nearest, list(dict.fromkeys(differences)))


class MissingClass(NamedTuple):
    stems: list[str]
    patterns: list[str]

    def __str__(self) -> str:
        patterns = "; ".join(self.patterns[:_MOST_SHOWN])
        return f"{len(self.stems):,} stems differ alike, so a class may be missing: {patterns}"


def missing_classes(misfits: Sequence[Misfit]) -> Iterator[MissingClass]:
    """The largest first. A stem goes with the commonest of its differences."""
    patterns: dict[str, list[str]] = {}
    for misfit in misfits:
        of_cells = [own.pattern for own in misfit.differences]
        of_lemma = [f"({misfit.citation}) has another shape"]
        patterns.setdefault(misfit.stem, []).extend(of_lemma if misfit.citation else of_cells)
    having: dict[str, dict[str, None]] = {}
    for stem, own in patterns.items():
        for pattern in own:
            having.setdefault(pattern, {})[stem] = None
    for commonest in sorted(having, key=lambda pattern: -len(having[pattern])):
        stems = [stem for stem in having[commonest] if stem in patterns]
        if len(stems) >= _MANY:
            counts = Counter(own for stem in stems for own in dict.fromkeys(patterns.pop(stem)))
            shared = [own for own, count in counts.most_common() if 2 * count > len(stems)]
            yield MissingClass(stems, shared)

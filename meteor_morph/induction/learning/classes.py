"""Inflection classes, for lemmas that go against the rules in the same way as others do.

*sang* and *rang* go against the rules by one edit, so *sing* and *ring* get one class.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from ..edits import Edit, edits
from .rows import Cell
from .splitting import Cells


class InflectionClass(NamedTuple):
    lemmas: list[str]
    edits: dict[Cell, Edit]


class _Oddity(NamedTuple):
    """An edit that some lemmas take in a cell, against the rules."""

    cell: Cell
    edit: Edit


def classes_of(cells: Cells, made: Callable[[str, Cell], str | None]) -> list[InflectionClass]:
    """``made`` gives the regular form. A lemma that is alone of its kind gets no class."""
    odd = _oddities(cells, made)

    def suits(lemma: str, own_edits: dict[Cell, Edit]) -> bool:
        for cell, edit in own_edits.items():
            if not edit.fits(lemma):
                return False
            if lemma in cells[cell] and cells[cell][lemma] != edit.applied(lemma):
                return False
        return True

    classes: list[InflectionClass] = []
    homes: dict[str, int] = {}
    for oddity in sorted(odd, key=lambda oddity: (-len(odd[oddity]), oddity.edit.size)):
        cell, edit = oddity
        lemmas = odd[oddity]
        near = sorted({homes[lemma] for lemma in lemmas if lemma in homes})
        for number in (*near, len(classes)):
            home = classes[number] if number in near else InflectionClass([], {})
            new = [lemma for lemma in lemmas if lemma not in homes and suits(lemma, home.edits)]
            served = {*home.lemmas, *new}.intersection(lemmas)
            if cell in home.edits or len(served) < 2:
                continue
            if all(suits(lemma, {cell: edit}) for lemma in home.lemmas):
                if number not in near:
                    classes.append(home)
                home.lemmas.extend(new)
                home.edits[cell] = edit
                homes |= dict.fromkeys(new, number)
    return classes


def _oddities(cells: Cells, made: Callable[[str, Cell], str | None]) -> dict[_Oddity, list[str]]:
    odd: dict[_Oddity, list[str]] = {}
    for cell, forms in cells.items():
        for lemma, form in sorted(forms.items()):
            if made(lemma, cell) != form:
                for edit in edits(lemma, form):
                    odd.setdefault(_Oddity(cell, edit), []).append(lemma)
    return odd

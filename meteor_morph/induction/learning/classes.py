"""Inflection classes, for lemmas that go against the rules in the same way as others do."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from ..edits import Edit, edits
from .rows import Cell
from .splitting import Cells


class InflectionClass(NamedTuple):
    lemmas: list[str]
    edits: dict[Cell, Edit]


def classes_of(cells: Cells, made: Callable[[str, Cell], str | None]) -> list[InflectionClass]:
    """``made`` gives the regular form. A lemma that is alone of its kind gets no class."""
    odd: dict[tuple[Cell, Edit], list[str]] = {}
    for cell, forms in cells.items():
        for lemma, form in sorted(forms.items()):
            for edit in edits(lemma, form) if made(lemma, cell) != form else ():
                odd.setdefault((cell, edit), []).append(lemma)

    def suits(lemma: str, own: dict[Cell, Edit]) -> bool:
        return all(
            edit.fits(lemma) and cells[cell].get(lemma, form := edit.applied(lemma)) == form
            for cell, edit in own.items()
        )

    classes: list[InflectionClass] = []
    homes: dict[str, int] = {}
    for (cell, edit), lemmas in sorted(odd.items(), key=lambda e: (-len(e[1]), e[0][1].size)):
        near = sorted({homes[each] for each in lemmas if each in homes})
        for at in (*near, len(classes)):
            home = classes[at] if at in near else InflectionClass([], {})
            new = [each for each in lemmas if each not in homes and suits(each, home.edits)]
            if cell not in home.edits and len({*home.lemmas, *new}.intersection(lemmas)) > 1:
                if all(suits(each, {cell: edit}) for each in home.lemmas):
                    classes += [home] * (at not in near)
                    home.lemmas.extend(new)
                    home.edits[cell] = edit
                    homes |= dict.fromkeys(new, at)
    return classes

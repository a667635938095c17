"""Finding a part of the bundles that has an affix of its own, next to the stem.

In Swahili, every form with the object ``PRIM(1,PL)`` has *tu* just before the stem. Without that
part, thousands of cells fall together, and bundles that no row has can be made too.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from ..edits import edits
from .rows import Cell

Cells = Mapping[Cell, Mapping[str, str]]
"""For each cell, the form of each lemma."""
_MOST = 0.7
_SHARE = 0.7
"""A marker is in so many of its forms, and a split leaves no more than this share of the edits."""


class Split(NamedTuple):
    """``family`` is the head of a nested group, such as PRIM."""

    family: str
    at_start: bool
    outer: Cells
    """The cells without that group, and the forms without its marker."""


def parts(cell: Cell, family: str) -> tuple[Cell | None, Cell]:
    """The group and the rest."""
    own = tuple(sorted(path for path in cell.paths if path[0] == family))
    rest = tuple(path for path in cell.paths if path[0] != family)
    return cell._replace(paths=own) if own else None, cell._replace(paths=rest)


class Parts(dict[object, Cell]):
    """Gives one cell for those that differ only in their order."""

    def of(self, cell: Cell, family: str) -> tuple[Cell | None, Cell]:
        inner, outer = parts(cell, family)
        return inner, self.setdefault((frozenset(outer.paths), outer.features), outer)


def best_split(cells: Cells, names: Parts) -> Split | None:
    families = sorted({path[0] for cell in cells for path in cell.paths if len(path) > 1})
    tried = [_split(cells, family, side, names) for family in families for side in (True, False)]
    splits = [split for split in tried if split]
    best = min(splits, key=lambda split: _variety(split.outer), default=None)
    return best if best and _variety(best.outer) < _SHARE * _variety(cells) else None


def _variety(cells: Cells) -> int:
    return sum(len({edits(*row)[:1] for row in forms.items()}) for forms in cells.values())


def _split(cells: Cells, family: str, at_start: bool, names: Parts) -> Split | None:
    """Nothing, unless nearly every form with the family has a marker."""
    way = 1 if at_start else -1
    counts: dict[Cell, Counter[str]] = {}
    for cell, forms in cells.items():
        if inner := parts(cell, family)[0]:
            ends = (end for row in forms.items() for end in _ends(_added(*row, at_start)[0][::way]))
            counts.setdefault(inner, Counter()).update(ends)
    markers = {
        inner: max((end for end, count in own.items() if count >= _MOST * own[""]), key=len)[::way]
        for inner, own in counts.items()
    }
    outer: dict[Cell, dict[str, str]] = {}
    marked = 0
    for cell, forms in cells.items():
        inner, rest = parts(cell, family)
        for lemma, form in forms.items():
            marker = markers[inner] if inner else ""
            (added, at) = _added(lemma, form, at_start)
            if added[::way].endswith(marker[::way]):
                at -= len(marker) * at_start
                own = outer.setdefault(names.of(rest, family)[1], {})
                own.setdefault(lemma, form[:at] + form[at + len(marker) :])
                marked += bool(marker)
    enough = marked >= _MOST * sum(own[""] for own in counts.values())
    return Split(family, at_start, outer) if enough else None


def _ends(text: str) -> Iterator[str]:
    return (text[at:] for at in range(len(text) + 1))


def _added(lemma: str, form: str, at_start: bool) -> tuple[str, int]:
    """What stands on one side of the lemma's untouched edge, and where that edge is."""
    for edit in edits(lemma, form)[:1]:
        if not (edit.head if at_start else edit.tail):
            before, after = edit.around
            added = "".join(map(str, before if at_start else after))
            return added, len(added) if at_start else len(form) - len(added)
    return "", 0

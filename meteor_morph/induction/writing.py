"""Edits and shapes in the rule language."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import groupby

from ..model.categories import quote, show
from .edits import Edit, Kept, Piece
from .shapes import Shape, Test

Namer = Callable[[Test], str]
"""Gives the name of a set of letters."""


def letters(text: str) -> str:
    return quote(text, always=not (len(text) == 1 and text.isalpha()))


def any_of(members: Sequence[str]) -> str:
    """One constituent that takes any of them."""
    return members[0] if len(members) == 1 else show("$OR", *members)


def tests(run: Sequence[Test], name: Namer) -> Iterator[str]:
    """Single letters are joined into strings, and free places are counted."""
    for size, same in groupby(run, key=lambda test: min(len(test), 2)):
        listed = list(same)
        if size == 2:
            yield from map(name, listed)
        else:
            yield letters("".join(listed)) if size else f"${len(listed)}"


def likeness(shape: Shape, name: Namer, consonants: Test) -> str:
    """The ``$LIKE`` test for a shape; nothing if every stem has it."""
    start = list(tests(shape.start, name))
    end = list(tests(shape.end, name))
    if shape.vowel:
        end[:0] = *tests([shape.vowel], name), show("$ANY", name(consonants))
    if shape.whole:
        return show("$LIKE", "$0", *end, "$$")
    parts = (
        *(["$0", *start] if start else ()),
        start and end and "$",
        *([*end, "$$"] if end else ()),
    )
    return show("$LIKE", *parts) if start or end else ""


def halves(
    edit: Edit,
    affix: str,
    as_prefix: bool,
    spell: Callable[[str], str] = letters,
    kept: Mapping[Kept, str] | None = None,
    whole: bool = False,
) -> tuple[list[str], list[str]]:
    """The left half takes the form, and the right gives the lemma. An untouched end is left out.

    ``kept`` has tests for single letters, and for the core's letter next to the change.
    """
    form = list(edit.form)
    lemma = list(edit.lemma)
    kept = kept or {}
    inner = -1 if as_prefix else 0
    edges = (["$<"], ["$>"])
    if form[inner] == lemma[inner] == edit.core and not whole:
        edges = (["$<"], []) if as_prefix else ([], ["$>"])
        if not kept.get(edit.core):
            del form[inner], lemma[inner]
    else:
        kept = {**kept, edit.core: ""}
    left = list(edges[0])
    numbers: dict[Piece, str] = {}
    for piece in form:
        if isinstance(piece, str):
            left.append(spell(piece))
        else:
            left.append(numbers.get(piece) or kept.get(piece) or f"${piece.width or ''}")
            numbers.setdefault(piece, str(len(left)))
    right = [spell(piece) if isinstance(piece, str) else numbers[piece] for piece in lemma]
    return left + edges[1], [affix, *right] if as_prefix else [*right, affix]

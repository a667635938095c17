"""What ``check`` finds in changes: a line that can never apply.

``(n + l > d)`` never does if no prefix ends in *n* and no suffix starts with *l*. Nor does it after
``(n + CON > t)`` in the same change, which takes all that it would.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import cache

from ...base import limits
from ...base.alphabet import Alphabet
from ...base.errors import Diagnostic, LimitError, MorphError, warning
from ...model.grammar.outward import implies, letters_asked, outward
from ...model.grammar.parts import NO_LETTERS, Change, Grammar, Line, Part
from ...model.patterns import Half
from ...model.written import written_lines
from ...notations.morph.slots.spellings import spellings
from ...notations.morph.slots.steps import Joints, Outcome
from .contexts import fault_of_line

_ORDERS = 16
"""So many orders of the changes are tried in all, for hints."""
_MetInOrder = Callable[..., set[Part] | None]


def idle_lines(grammar: Grammar, alphabet: Alphabet) -> Iterator[Diagnostic]:
    @cache
    def met_in_order(*sounds: Change) -> set[Part] | None:
        if met_in_order.cache_info().currsize >= _ORDERS:
            return None
        return _met_by_affixes(replace(grammar, sounds=list(sounds)), alphabet)

    met = met_in_order(*grammar.sounds)
    for change in grammar.sounds:
        for written in written_lines(change):
            lines = [line for line in change.lines if line in written.parts]
            earlier = change.lines[: change.lines.index(lines[0])]
            wider = [next((own for own in earlier if _covers(own, line)), None) for line in lines]
            if wider[0] and all(wider):
                hint = f"{wider[0].title} ({wider[0].pos}) fits first; put the narrower line first"
            elif met is not None and lines[0].where in ("left", "right") and met.isdisjoint(lines):
                hint = "no affix fits its side of the joint"
                if place := _better_place(change, lines, grammar, met_in_order):
                    hint += f" when its turn comes; one would if {change.title} came {place}"
            else:
                continue
            yield warning("never-applies", f"{written.title} never applies", written.pos, hint)


def _better_place(
    change: Change, lines: list[Line], grammar: Grammar, met_in_order: _MetInOrder
) -> str:
    """The nearest: after a change that would feed it, or before one that bleeds it."""
    others = [other for other in grammar.sounds if other is not change]
    written = grammar.sounds.index(change)

    def applies_at(place: int) -> bool:
        met = met_in_order(*others[:place], change)
        return met is not None and not met.isdisjoint(lines)

    for place in sorted(range(len(others) + 1), key=lambda place: abs(place - written)):
        if place < written and applies_at(place):
            return f"before {others[place].title}"
        if place > written and applies_at(place):
            return f"after {others[place - 1].title}"
    return ""


def idle_named_lines(grammar: Grammar) -> Iterator[Diagnostic]:
    """Of each ``$CHANGE`` that some row names."""
    for change in grammar.changes.values():
        sides = _affixes_that_bring(change, grammar)
        for written in written_lines(change):
            lines = [line for line in change.lines if line in written.parts]
            with suppress(LimitError), limits.allowance():
                faults = [fault_of_line(line, *side) for line in lines for side in sides.items()]
                if faults and all(faults):
                    message = f"{written.title} never applies"
                    yield warning("never-applies", message, written.pos, faults[0])


def _affixes_that_bring(change: Change, grammar: Grammar) -> dict[bool, set[str]]:
    """By whether they are prefixes. A row that is the same as another may bring that one's."""
    sides: dict[bool, set[str]] = {}
    for slot in (slot for table in grammar.tables for slot in table.slots):
        if names := {row.affix.name for row in slot.rows if change in row.changes}:
            names.update(row.affix.name for row in slot.rows if row.same_as)
            sides.setdefault(slot.is_prefix, set()).update(names)
    return sides


def _met_by_affixes(grammar: Grammar, alphabet: Alphabet) -> set[Part] | None:
    """The lines that apply at the joint of some affix and some host. None if that is not known."""
    if not grammar.tables:
        return None
    joints = {side: Joints(side) for side in (False, True)}
    met: set[Part] = set()
    shapes = {
        (row.shape, row.kept, slot.is_prefix, table, is_bare): row
        for table in grammar.tables
        for slot in table.slots
        for row in slot.rows
        if not row.is_gap and not row.same_as
        for is_bare in {False, grammar.tells_bare_stems}
    }
    for (shape, kept, is_prefix, table, is_bare), row in shapes.items():
        changes = grammar.sounds_at(table, is_bare)
        try:
            with limits.allowance():
                if not joints[is_prefix].may_touch(row, changes):
                    continue
                spelt = {
                    own.letters for own in spellings(shape, kept, is_prefix, alphabet, row.pos)
                }
                for letters in spelt:
                    for outcome in joints[is_prefix].outcomes(Outcome(letters, ()), changes):
                        met.update(edit.origin for step in outcome.steps for edit in step.taken)
        except MorphError:
            return None
    return met


def _covers(wide: Line, narrow: Line) -> bool:
    """Does the one fit wherever the other does? One that deletes may have to spare a letter."""
    kinds = {wide.where, narrow.where}
    if "anywhere" in kinds or (len(kinds) > 1 and kinds != {"left", "right"}):
        return False
    if wide.is_for_bare_stem and not narrow.is_for_bare_stem:
        return False
    if not set(wide.conditions) <= set(narrow.conditions):
        return False
    if wide.surface == NO_LETTERS and not _keeps_a_letter(wide):
        return _sides(wide) == _sides(narrow) and narrow.surface == NO_LETTERS
    return all(map(implies, _sides(narrow), _sides(wide)))


def _keeps_a_letter(line: Line) -> bool:
    return bool(letters_asked(outward(line.before, is_ahead=False) + line.after))


def _sides(line: Line) -> tuple[Half, Half]:
    """What it asks left of the joint and right of it, each read away from there."""
    own = tuple(part for part in (*line.before, line.underlying, *line.after) if part != NO_LETTERS)
    left, right = (line.across, own) if line.where in ("right", "start") else (own, line.across)
    return outward(left, is_ahead=False), right

"""Reduplication: a shape whose context repeats its constituents by their numbers.

The prefix ``(CON VOWEL ($AHEAD 1 2))`` is the left half ``(CON VOWEL 1 2)``, and the host keeps the
last two. The suffix ``(($BEHIND 2 3) CON VOWEL)`` is the same half, and it keeps the first two.
"""

from __future__ import annotations

from ....base.errors import error
from ..syntax import Atom, Form, Group, head, keyword


def with_source(shape: tuple[Form, ...], is_prefix: bool) -> tuple[tuple[Form, ...], int]:
    """The shape with what it copies, and the number of constituents that this adds."""
    inner_end = len(shape) - 1 if is_prefix else 0
    kind = "$AHEAD" if is_prefix else "$BEHIND"
    for place, part in enumerate(shape):
        if head(part) in ("$AHEAD", "$BEHIND") and isinstance(part, Group):
            if any(map(_number, part.items)) and (place, head(part)) != (inner_end, kind):
                example = "(CON VOWEL ($AHEAD 1 2))" if is_prefix else "(($BEHIND 2 3) CON VOWEL)"
                message = f"what a row copies stands in {kind}, next to the stem"
                raise error(message, part.pos, f"as in {example}")
    context = shape[inner_end] if shape else None
    if not isinstance(context, Group) or head(context) != kind:
        return shape, 0
    source = context.items[1:]
    if not any(map(_number, source)):
        return shape, 0
    return (*shape[:-1], *source) if is_prefix else _source_first(shape, source), len(source)


def _source_first(shape: tuple[Form, ...], source: tuple[Form, ...]) -> tuple[Form, ...]:
    """A number can only look back, so each constituent is written where it is first met."""
    numbered = [(0, part) for part in source] + list(enumerate(shape, 1))[1:]
    first_met: dict[int, int] = {}
    half: list[Form] = []
    for own, part in numbered:
        meant = _number(part) or own
        if _number(part) and (not 1 < meant <= len(shape) or _number(shape[meant - 1])):
            hint = "the context is 1, and the letters are counted from 2"
            raise error(f"there is no constituent {meant} to copy", part.pos, hint)
        if meant in first_met:
            half.append(Atom(str(first_met[meant]), part.pos))
        elif meant:
            half.append(shape[meant - 1])
            first_met[meant] = len(half)
        else:
            half.append(part)
    return tuple(half)


def _number(form: Form) -> int:
    word = keyword(form)
    return int(word) if word.isascii() and word.isdigit() and len(word) < 10 else 0

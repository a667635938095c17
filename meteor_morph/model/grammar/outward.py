"""What can be known of a pattern beside some letters, without the rest of the word.

Every half here is a variant, and is read outward from an edge: one that looks left is mirrored.
Behind the *l* of *lar*, ``BACK ($MANY CON)`` leaves ``BACK`` or ``BACK ($MANY CON)`` to the stem.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import TypeGuard

from ...base import limits
from ...base.errors import error
from ..categories import show
from ..patterns import Constituent, Context, Count, Edge, Gap, Half, Letters, Many, OneOf, mirrored

ANY_LETTER = OneOf(frozenset(), negated=True, is_letter=True)
_EDGE = OneOf(frozenset(["$$"]))
_ENDS = (Edge("$$"), Edge("$>"), Context(((ANY_LETTER,),), ahead=True, negated=True))


def outward(half: Half, is_ahead: bool) -> Half:
    """From the order of writing to the order of reading, or back."""
    return half if is_ahead else mirrored(half)


def looking(half: Half, is_ahead: bool, negated: bool = False) -> Context:
    """The context that asks for this, ahead or behind, and prints as the notation has it."""
    while len(half) == 1 and isinstance(half[0], Context) and len(half[0].alternatives) == 1:
        negated ^= half[0].negated
        (half,) = half[0].alternatives
    while half and _is_plain(last := half[-1]):
        half = half[:-1] + last.alternatives[0]
    if half == (Edge("$>"),):  # a context does not see the letter on its other side
        half, negated = (ANY_LETTER,), not negated
    parts = list(outward(half, is_ahead))
    for place, part in enumerate(parts):
        if isinstance(part, Context) and not part.written:
            parts[place] = looking(outward((part,), is_ahead), is_ahead)
    written = show("$AHEAD" if is_ahead else "$BEHIND", *parts)
    return Context((tuple(parts),), is_ahead, negated, written)


def _is_plain(part: Constituent) -> TypeGuard[Context]:
    """Is it a context that the end of a half can say as well without it?"""
    if not isinstance(part, Context):
        return False
    return part.ahead and not part.negated and len(part.alternatives) == 1


def asking(alternatives: Iterable[Half], negated: bool) -> list[Half]:
    """A context as a choice among rows of contexts that have one alternative each."""
    distinct = list(dict.fromkeys(alternatives))
    if () in distinct:
        return [] if negated else [()]
    contexts = [Context((half,), True, negated) for half in distinct]
    return [tuple(contexts)] if negated else [(context,) for context in contexts]


def past(half: Half, letters: str) -> list[Half]:
    """What a half may still ask once it has taken these letters. None, if it does not fit them."""
    halves = [half]
    for letter in letters:
        limits.spend(steps=len(halves))
        halves = list(dict.fromkeys(rest for own in halves for rest in _after(own, letter)))
    return halves


def _after(half: Half, letter: str) -> Iterator[Half]:
    if not half:
        yield ()
        return
    part, rest = half[0], half[1:]
    match part:
        case Letters(text):
            if text[0] == letter:
                yield (replace(part, text=text[1:]), *rest) if text[1:] else rest
        case OneOf():
            if part.takes(letter):
                yield rest
        case Many(element):
            if element.takes(letter):
                yield from (rest, half)
        case Count(number):
            yield (Count(number - 1), *rest) if number > 1 else rest
        case Gap():
            yield half
            yield from _after(rest, letter)
        case Context(ahead=True):
            inner = (left for own in part.alternatives for left in _after(own, letter))
            for tests in asking(inner, part.negated):
                yield from (tests + left for left in _after(rest, letter))
        case Edge():
            return
        case _:
            message = f"{part} cannot be worked out before the word is known"
            raise error(message, part.pos, "write the context with letters and sets alone")


def fits(half: Half, letters: str) -> bool:
    """Does it match the first of these letters, if nothing lies beyond them?"""
    return any(map(_needs_nothing, past(half, letters)))


def _needs_nothing(half: Half) -> bool:
    return all(
        any(map(_needs_nothing, part.alternatives)) != part.negated
        if isinstance(part, Context)
        else isinstance(part, Edge | Gap)
        for part in half
    )


def leading(half: Half) -> Iterator[OneOf]:
    """What it asks of the first letter, the second and so on, as far as that is certain."""
    for part in half:
        element = part.element if isinstance(part, Many) else part
        if isinstance(part, Letters):
            yield from (OneOf(frozenset(letter)) for letter in part.text)
        elif isinstance(element, OneOf) and element.takes_only_letters:
            yield element
            if isinstance(part, Many):
                return
        elif part in _ENDS:
            yield _EDGE
            return
        elif isinstance(part, Context) and part.ahead and not part.negated:
            if len(part.alternatives) == 1:
                yield from leading(part.alternatives[0])
            return
        elif part.width != 0:
            return


def may_both_fit(one: Half, other: Half) -> bool:
    """False only if no letters can match both."""
    limits.spend()
    return all(map(_overlap, leading(one), leading(other)))


def _overlap(one: OneOf, other: OneOf) -> bool:
    if one.negated:
        return other.negated or any(map(one.takes, other.members))
    return any(map(other.takes, one.members))


def implies(narrow: Half, wide: Half) -> bool:
    """True only if all the letters that match the narrow one match the wide one too."""
    if narrow[: len(wide)] == wide:
        return True
    asked = letters_asked(wide)
    if asked is None:
        return False
    certain = list(leading(narrow))
    return len(certain) >= len(asked) and all(map(_is_within, certain, asked))


def letters_asked(half: Half) -> list[OneOf] | None:
    """A test for each letter in turn. None if it asks more than that."""
    tests: list[OneOf] = []
    for place, part in enumerate(half, 1):
        if isinstance(part, Letters | OneOf) and part.takes_only_letters:
            tests += part.required
        elif place == len(half) and _is_plain(part):
            inner = letters_asked(part.alternatives[0])
            return None if inner is None else tests + inner
        else:
            return None
    return tests


def _is_within(narrow: OneOf, wide: OneOf) -> bool:
    if narrow.negated:
        return wide.negated and wide.members <= narrow.members
    return all(len(member) == 1 and wide.takes(member) for member in narrow.members)

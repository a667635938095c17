"""The letters that a shape may have, each with what it then asks of its neighbours.

``(l LOW r)`` is *lar* after ``BACK ($ANY CON)``, and *ler* after ``FRONT ($ANY CON)``.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from ....base import limits
from ....base.alphabet import Alphabet
from ....base.errors import Position, error
from ....model.categories import Condition
from ....model.grammar.outward import outward, past
from ....model.patterns import Context, Edge, Half, Letters, OneOf, Ref, original
from ....model.variants import variants


class Spelling(NamedTuple):
    letters: str
    host: Half
    """What the host must have, read away from the affix. It is all contexts, or a copy's source."""
    outer: Half
    """The same for the affixes that come later."""
    conditions: tuple[Condition, ...]


def spellings(
    shape: Half, kept: int, is_prefix: bool, alphabet: Alphabet, pos: Position
) -> Iterator[Spelling]:
    own_numbers = range(1, len(shape) - kept + 1) if is_prefix else range(kept + 1, len(shape) + 1)
    for variant in variants(shape):
        is_own = [number in own_numbers for number in variant.numbers]
        for half in _spelt_out(variant.left, is_own, alphabet, pos):
            own = tuple(part for part, mine in zip(half, is_own, strict=True) if mine)
            source = tuple(part for part, mine in zip(half, is_own, strict=True) if not mine)
            letters = "".join(part.text for part in own if isinstance(part, Letters))
            hosts = _looking_out(outward(own, is_prefix))
            for host, outer in product(hosts, _looking_out(outward(own, not is_prefix))):
                limits.spend()
                yield Spelling(
                    letters, host + outward(source, is_prefix), outer, variant.conditions
                )


def _spelt_out(half: Half, is_own: list[bool], alphabet: Alphabet, pos: Position) -> Iterator[Half]:
    """With letters in the place of each choice that the affix has or copies."""
    roots = [original(number, half) for number in range(1, len(half) + 1)]
    choices: dict[int, list[str]] = {}
    for root, part, mine in zip(roots, half, is_own, strict=True):
        source = half[root - 1]
        if isinstance(source, Letters):
            choices[root] = [source.text]
        elif source.width == 0 or not (mine or isinstance(part, Ref)):
            continue
        elif isinstance(source, OneOf) and not source.negated:
            choices[root] = sorted(source.members)
        else:
            message = f"the letters of this shape must be known, and {source} may be any"
            raise error(message, pos, "write it with sets, such as CON VOWEL")
    for chosen in product(*choices.values()):
        letters = dict(zip(choices, chosen, strict=True))
        yield tuple(
            Letters(letters[root], alphabet) if root in letters else half[root - 1]
            for root in roots
        )


def _looking_out(half: Half) -> list[Half]:
    """The contexts that look ahead, as they are beyond the last letter. One row must hold."""
    rows: list[Half] = [()]
    for part in half:
        if isinstance(part, Letters):
            rows = [rest for row in rows for rest in past(row, part.text)]
        elif isinstance(part, Context) and part.ahead:
            rows = [(*row, part) for row in rows]
        elif isinstance(part, Edge) and part.symbol in ("$$", "$>"):
            rows = [(*row, Context(((part,),), ahead=True)) for row in rows]
    return rows

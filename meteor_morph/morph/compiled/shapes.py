"""Recognizing the analysis rules that work at one end of the stem, which nearly all do.

Such a rule needs no search. It tests a fixed number of letters at that end and the affixes next
to them, and rewrites only those. A rule for the start of the stem is the mirror image of one for
the end, so both are described from the inside out: context, letters, affixes.
"""

from __future__ import annotations

import re
from typing import NamedTuple

from ...model.patterns import (
    Constituent,
    Context,
    Edge,
    Insert,
    Letters,
    Many,
    OneOf,
    Ref,
)
from ..stages.expressions import to_regex
from ..stages.match import Pattern


class Span(NamedTuple):
    """Letters of the stem, from ``far`` to ``near`` letters away from its end."""

    far: int
    near: int


class Shape(NamedTuple):
    at_start: bool
    width: int
    """How many letters the rule takes."""
    tests: dict[int, OneOf]
    """What the letter at each distance from the end must be; the last letter is at 1."""
    repeats: list[tuple[Span, Span]]
    inner_edge: str
    """``$0`` or ``$<`` if the letters must be the whole stem."""
    context: re.Pattern[str] | None
    """What the rest of the stem must match, reading towards the letters."""
    behind: list[tuple[int, re.Pattern[str], bool]]
    """Each ``$BEHIND``: how far from the end it stands, its expression, and if it is negated."""
    may_spill: bool
    """Could it also match affixes on the other side of the stem?"""
    affixes: list[OneOf]
    outer_edge: bool
    """Must these be all the affixes on this side?"""
    beyond: list[OneOf]
    """Each ``$AHEAD`` that asks for the affix after them. A negated one passes if there is none."""
    new_letters: list[Span | str]
    new_affixes: list[int | str]
    """Each is the place of a matched affix, or a new one."""

    @property
    def always(self) -> bool:
        """Does it match every workspace?"""
        edges = self.inner_edge, self.outer_edge
        return not any((self.width, self.affixes, self.beyond, *edges, self.looks_in))

    @property
    def looks_in(self) -> bool:
        return bool(self.context or self.behind)

    @property
    def change(self) -> tuple[int, list[Span | str]]:
        """How many letters are cut, and what replaces them, less those that stay in place."""
        cut, new = self.width, list(self.new_letters)
        while new and isinstance(span := new[0], Span) and span.far == cut:
            cut = span.near
            del new[0]
        return cut, new

    @property
    def is_tidy(self) -> bool:
        """Is it certain never to put an affix between letters?"""
        cut, new = self.change
        letters = max((at for at, test in self.tests.items() if _only(test, False)), default=1)
        moved = [cut, *(part.far for part in new if isinstance(part, Span))]
        return not self.may_spill or max(moved) <= letters

    @property
    def gain(self) -> int:
        """How many elements the workspace grows by."""
        new = sum(p.far - p.near if isinstance(p, Span) else len(p) for p in self.new_letters)
        return new + len(self.new_affixes) - self.width - len(self.affixes)


def shape_of(pattern: Pattern) -> Shape | None:
    return _shape(pattern, at_start=False) or _shape(pattern, at_start=True)


def _is_edge(parts: list[tuple[int, Constituent]], *symbols: str) -> bool:
    return bool(parts) and isinstance(edge := parts[-1][1], Edge) and edge.symbol in symbols


def _only(part: Constituent, affixes: bool) -> bool:
    """Does it match nothing but affixes, or nothing but letters?"""
    if isinstance(part, OneOf) and not part.negated:
        return all((len(member) > 1) == affixes for member in part.members)
    return (
        isinstance(part, Letters) or (isinstance(part, OneOf) and part.is_letter)
    ) and not affixes


def _sees_letters(part: Constituent) -> bool:
    return part == Edge("$<") or _only(part.element if isinstance(part, Many) else part, False)


def _next_affix(part: Constituent) -> OneOf | None:
    match part:
        case Context(alternatives=((OneOf() as test,),), ahead=True) if _only(test, affixes=True):
            return OneOf(test.members, part.negated)
    return None


def _shape(rule: Pattern, at_start: bool) -> Shape | None:
    def resolved(part: Constituent) -> Constituent:
        return resolved(rule.left[part.number - 1]) if isinstance(part, Ref) else part

    left, right = list(enumerate(rule.left, 1)), list(rule.right)
    if (rule.way < 0) != at_start:
        left = [(number, part.mirrored) for number, part in left[::-1]]
        right = [part.mirrored for part in right[::-1]]
    outer_edge = _is_edge(left, "$$") and bool(left.pop())
    beyond: list[OneOf] = []
    while left and (test := _next_affix(left[-1][1])):
        beyond.append(test)
        left.pop()
    affixes: list[tuple[int, OneOf]] = []
    while left and isinstance(last := left[-1][1], OneOf) and _only(last, affixes=True):
        affixes.insert(0, (left.pop()[0], last))
    if _is_edge(left, "$>"):
        left.pop()
    elif not (left and (affixes or outer_edge) and _only(resolved(left[-1][1]), affixes=False)):
        return None

    spans: dict[int, Span] = {}
    tests: dict[int, OneOf] = {}
    refs: list[tuple[int, int]] = []
    width, may_spill = 0, False
    behind, sees_affixes = [], False
    while left and ((size := resolved(left[-1][1]).width) or isinstance(left[-1][1], Context)):
        number, part = left.pop()
        if isinstance(part, Context):
            texts = [to_regex(half) for half in part.alternatives]
            if part.ahead or None in texts:
                return None
            behind.append(
                (width, re.compile(rf"(?s)(?:{'|'.join(map(str, texts))})\Z"), part.negated)
            )
            inner = [each for half in part.alternatives for each in half]
            if any(isinstance(each, Edge) and each.symbol in ("$$", "$>") for each in inner):
                return None
            sees_affixes |= not all(map(_sees_letters, inner))
            continue
        assert size
        spans[number] = Span(width + size, width)
        if isinstance(part, Letters):
            tests |= {width + size - at: OneOf(frozenset(c)) for at, c in enumerate(part.text)}
        elif isinstance(part, OneOf):
            tests[width + 1] = part
        elif isinstance(part, Ref):
            refs.append((number, part.number))
        width, may_spill = width + size, not _only(resolved(part), affixes=False)
    if any(other not in spans for _, other in refs):
        return None

    inner_edge, context = "", None
    right = [p for p in right if not (isinstance(p, Ref) and resolved(p).width == 0)]
    if len(left) == 1 and _is_edge(left, "$0", "$<"):
        inner_edge = str(left[0][1])
        may_spill &= inner_edge == "$0"
    elif left:
        kept = [Ref(number) for number, part in left if not isinstance(part, Edge)]
        expression = to_regex([part for _, part in left])
        if (
            expression is None
            or right[: len(kept)] != kept
            or _is_edge(left, "$$", "$>", "$<", "$0")
        ):
            return None
        if any(isinstance(part, Edge) for _, part in left[1:]) or _is_edge(left[:1], "$$", "$>"):
            return None
        context, right = re.compile(expression + r"\Z", re.DOTALL), right[len(kept) :]
        may_spill |= not all(_sees_letters(part) for _, part in left)

    places = {number: place for place, (number, _) in enumerate(affixes)}
    new_letters: list[Span | str] = []
    new_affixes: list[int | str] = []
    for part in right:
        if isinstance(part, Insert):
            new_affixes.append(part.affix)
        elif isinstance(part, Ref) and part.number in places:
            new_affixes.append(places[part.number])
        elif isinstance(part, Letters) and not new_affixes:
            new_letters.append(part.text)
        elif isinstance(part, Ref) and part.number in spans and not new_affixes:
            new_letters.append(spans[part.number])
        else:
            return None
    return Shape(
        at_start,
        width,
        tests,
        [(spans[one], spans[other]) for one, other in refs],
        inner_edge,
        context,
        behind,
        may_spill or sees_affixes,
        [test for _, test in affixes],
        outer_edge,
        beyond,
        new_letters,
        new_affixes,
    )

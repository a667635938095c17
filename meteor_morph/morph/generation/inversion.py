"""The inverse of a variant: rules that lead from its right half back to its left.

``(CON "ies" $>) (1 Y (S))`` has the inverse ``(CON Y $> (S)) (1 "ies")``. Where the rule deletes a
choice of letters, there is an inverse for each. A context that looked across deleted letters is
put to those at once, and what is left of it looks at the letters that stay. An inverse may propose
too much, never too little: each word is confirmed by analysis.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cached_property
from itertools import product
from math import prod

from ...model.patterns import (
    Affix,
    Call,
    Constituent,
    Context,
    Count,
    Edge,
    Gap,
    Half,
    Insert,
    Letters,
    Many,
    OneOf,
    Ref,
    Workspace,
    mirrored,
    original,
    resolved,
)
from ...model.rewriting import Rewriting
from ...model.variants import Variant
from ..stages.match import Budget, Pattern, plain, rewrite

_MOST_CHOICES = 1_000
_Restored = dict[int, Workspace]
"""What each deleted constituent held."""


class Inverse:
    def __init__(
        self, forward: Pattern, rewriting: Rewriting, spellings: Mapping[str, list[Affix]]
    ) -> None:
        self.forward = forward
        self.rewriting = rewriting
        self.left = left = rewriting.left
        self.stretch = range(rewriting.first, rewriting.last + 1)
        kept = {original(part.number, self.left) for part in rewriting.new if isinstance(part, Ref)}
        roots = {original(number, self.left) for number in self.stretch}
        self.choices = {
            root: _ways_to_write(left[root - 1], spellings)
            for root in sorted(roots - kept)
            if left[root - 1].width != 0
        }
        self.is_possible = prod(map(len, self.choices.values())) <= _MOST_CHOICES and all(
            _is_named(left[root - 1]) for root in self.choices
        )

    @cached_property
    def changes_nothing(self) -> bool:
        """Such a rule only tests the stem, or branches."""
        return self.forward.variant.changes_nothing

    @cached_property
    def patterns(self) -> list[Pattern]:
        return self._patterns(is_continuous=True)

    def _patterns(self, is_continuous: bool) -> list[Pattern]:
        """With ``is_continuous``, for workspaces that have all their letters together.

        An inverse that is not possible still has one pattern, which says where it is missed.
        """
        if not self.is_possible:
            return [self._pattern({}, self._bounds({}) or ([], []), is_continuous)]
        patterns = []
        for chosen in product(*self.choices.values()):
            restored = dict(zip(self.choices, chosen, strict=True))
            if bounds := self._bounds(restored):
                patterns.append(self._pattern(restored, bounds, is_continuous))
        return patterns

    def sources(self, workspace: Workspace) -> Iterator[Workspace]:
        """By the reference's matcher: the workspaces that the variant turns into this one."""
        way = self.forward.way
        view = plain(workspace)
        for pattern in self._loose:
            for bounds in pattern.matches(view[::way], Budget()):
                source = rewrite(workspace[::way], bounds, pattern.right)[::way]
                new = self.forward.apply(source, plain(source), Budget())
                if new is not None and plain(new) == view:
                    yield source

    def is_missed(self, workspace: Workspace) -> bool:
        """Might the variant have made this workspace, though nobody can say from what?"""
        view = plain(workspace)[:: self.forward.way]
        return not self.is_possible and any(self._loose[0].matches(view, Budget()))

    @cached_property
    def _loose(self) -> list[Pattern]:
        return self._patterns(is_continuous=False)

    def _pattern(
        self,
        restored: _Restored,
        bounds: tuple[list[Constituent], list[Constituent]],
        is_continuous: bool,
    ) -> Pattern:
        before, after = bounds
        left: list[Constituent] = []
        numbers: dict[int, int] = {}
        """For each constituent that is kept, its number in the inverse."""

        def add(part: Constituent) -> None:
            if isinstance(part, Insert):
                left.append(OneOf(frozenset([part.affix.plain])))
            elif not isinstance(part, Ref):
                left.append(part)
            elif (root := original(part.number, self.left)) in numbers:
                left.append(Ref(numbers[root]))
            elif (kept := self.left[root - 1]).width != 0:
                left.append(Gap() if isinstance(kept, Call) else kept)
                numbers[root] = len(left)

        head = self._kept(range(1, self.stretch.start), looks_ahead=False)
        tail = self._kept(range(self.stretch.stop, len(self.left) + 1), looks_ahead=True)
        for part in (*head, *before, *self._new(is_continuous), *after, *tail):
            add(part)
        if not left or left[-1].repeated:
            left.append(Count(0))  # as the last constituent, it would take all that it can
        right: list[Constituent] = []
        for number in range(1, len(self.left) + 1):
            root = original(number, self.left)
            if root in numbers:
                right.append(Ref(numbers[root]))
            else:
                right += map(_written, restored.get(root, ()))
        variant = Variant(tuple(left), tuple(right), self.forward.conditions, ())
        return Pattern(variant, self.forward.rule)

    def _kept(self, numbers: range, looks_ahead: bool) -> Iterator[Constituent]:
        """The head or the tail, without the contexts that look towards the change."""
        for number in numbers:
            part = self.left[number - 1]
            if part.width != 0:
                yield Ref(number)
            elif not isinstance(part, Context) or part.ahead == looks_ahead:
                yield part

    def _new(self, is_continuous: bool) -> list[Constituent]:
        """The right half of the stretch, with the edges of the letters where they are known."""
        rewriting = self.rewriting
        new = list(rewriting.new)
        letters = rewriting.new_letters
        if is_continuous and letters is not None:
            if rewriting.holds_end:
                new.insert(letters.stop, Edge("$>"))
            if rewriting.holds_start:
                new.insert(letters.start, Edge("$<"))
        return new

    def _bounds(self, restored: _Restored) -> tuple[list[Constituent], list[Constituent]] | None:
        """What must hold before the stretch, and after it. None if the letters rule it out."""
        before = self._looking_out(list(self.stretch), restored, ahead=False)
        after = self._looking_out(list(reversed(self.stretch)), restored, ahead=True)
        return None if before is None or after is None else (before, after)

    def _looking_out(
        self, inward: list[int], restored: _Restored, ahead: bool
    ) -> list[Constituent] | None:
        """The tests in the stretch that look out of it at one end, as they are at that end."""
        tests: list[Constituent] = []
        passed: Workspace = ()
        for number in inward:
            part = resolved(self.left[number - 1], self.left)
            if part.width != 0:
                if original(number, self.left) not in restored:
                    break
                held = plain(restored[original(number, self.left)])
                passed = (held if ahead else held[::-1]) + passed
            elif isinstance(self.left[number - 1], Ref):
                continue
            elif part == Edge("$$" if ahead else "$0") and not passed:
                tests.append(part)
            elif isinstance(part, Context) and part.ahead == ahead:
                rest = _beyond(part, passed)
                if rest is False:
                    return None
                if isinstance(rest, Context):
                    tests.append(rest)
        return list(dict.fromkeys(tests))


def _is_named(part: Constituent) -> bool:
    return isinstance(part, Letters) or (isinstance(part, OneOf) and not part.negated)


def _ways_to_write(part: Constituent, spellings: Mapping[str, list[Affix]]) -> list[Workspace]:
    if isinstance(part, Letters):
        return [tuple(part.text)]
    ways: list[Workspace] = []
    for member in sorted(part.members) if isinstance(part, OneOf) else ():
        if isinstance(member, Affix):
            ways += [(affix,) for affix in spellings.get(member.name, ())]
        else:
            ways.append((member,))
    return ways


def _written(element: str) -> Constituent:
    return Insert(element) if isinstance(element, Affix) else Letters(element)


def _beyond(context: Context, passed: Workspace) -> Context | bool:
    """What a context asks beyond these elements, nearest first. True also if that is not known."""
    if not passed:
        return context
    halves = list(context.outward)
    if not all(isinstance(part, Letters | OneOf | Many) for half in halves for part in half):
        return True
    for element in passed:
        halves = [rest for half in halves for rest in _after(half, element)]
    if not halves or () in halves:
        return bool(halves) != context.negated
    distinct = dict.fromkeys(halves if context.ahead else map(mirrored, halves))
    return replace(context, alternatives=tuple(distinct))


def _after(half: Half, element: str) -> Iterator[Half]:
    """What is left of a half that has taken the element. One that has ended stays so."""
    match half:
        case ():
            yield ()
        case (Letters(text), *rest) if text[0] == element:
            yield (Letters(text[1:]), *rest) if text[1:] else tuple(rest)
        case (OneOf() as test, *rest) if test.takes(element):
            yield tuple(rest)
        case (Many(test), *rest) if test.takes(element):
            yield half
            yield tuple(rest)

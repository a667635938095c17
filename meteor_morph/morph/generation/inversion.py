"""Running the analysis rules backwards: from a decomposition to the words that may give it.

``(S K A T E (ING))`` matches the right half of rule 8, so it may have come from
``(S K A T (ING))``, which rule 3 makes of ``(S K A T I N G)``. The search follows the rules'
branches in reverse, but does not check that the rules on the way failed. So it may propose too
much, never too little, and the caller confirms each word by analysis.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import lru_cache
from itertools import pairwise, product, takewhile
from math import prod

from ...base import limits
from ...base.errors import Diagnostic, warning
from ...model.patterns import (
    Alternation,
    Call,
    Constituent,
    Context,
    Count,
    Edge,
    Gap,
    Half,
    Insert,
    Letters,
    OneOf,
    Ref,
    Workspace,
)
from ...model.rules import Rule
from ...model.variants import Variant, variants
from ..compiled.shapes import shape_of
from ..flow import by_failing
from ..stages.analysis import AnalysisRules, split
from ..stages.lookup import StemClass
from ..stages.marks import may_pass
from ..stages.match import Bounds, Budget, Pattern, plain

_STATES = 2_000
_GROWTH = 24
"""How much longer than its decomposition, affixes aside, a word may be."""
_CHOICES = 1_000
_ANYTHING = OneOf(frozenset(), negated=True)


class Inverse:
    """One variant of a rule, from right half to left. It works on plain workspaces."""

    def __init__(self, forward: Pattern) -> None:
        self.forward, self.rule = forward, forward.rule
        self.variant = rule = _without_contexts(forward)
        self.roots = [self._root(number) for number in range(1, len(rule.left) + 1)]
        self.numbers, right = self._changed_stretch()
        self.places: dict[int, int] = {}
        """For each constituent that the right half keeps, its number in the inverse pattern."""
        parts: list[Constituent] = []
        if 1 in self.numbers and rule.left[0] == Edge("$0"):
            parts.append(rule.left[0])
        for part in right:
            if isinstance(part, Insert):
                parts.append(OneOf(frozenset([part.affix.plain])))
            elif not isinstance(part, Ref):
                parts.append(part)
            elif (root := self.roots[part.number - 1]) in self.places:
                parts.append(Ref(self.places[root]))
            elif not isinstance(kept := rule.left[root - 1], Edge):
                parts.append(Gap() if isinstance(kept, Call) else kept)
                self.places[root] = len(parts)
        at_end = len(rule.left) in self.numbers and rule.left[-1] == Edge("$$")
        self.places_in = _finder((*parts, Edge("$$") if at_end else Count(0)), self.rule)
        leading = takewhile(lambda part: isinstance(part, Context) and not part.ahead, forward.left)
        self.behind = [forward.contexts[id(part)] for part in leading if 1 in self.numbers]
        """What must stand before the changed stretch. It rules out most variants at once."""
        self.telltale = self._telltale()
        deleted = sorted({self.roots[number - 1] for number in self.numbers} - self.places.keys())
        self.choices = {root: _spellings(rule.left[root - 1]) for root in deleted}
        self.invertible = 0 < prod(map(len, self.choices.values())) <= _CHOICES

    def _root(self, number: int) -> int:
        part = self.variant.left[number - 1]
        return self._root(part.number) if isinstance(part, Ref) else number

    def _telltale(self) -> tuple[OneOf, OneOf]:
        """Two neighbouring elements that every result of the rule has, as rare as can be.

        Beyond either end of the workspace stands an empty element.
        """
        tests = [_ANYTHING]
        for part in self.variant.right:
            if isinstance(part, Ref):
                part = self.variant.left[self.roots[part.number - 1] - 1]
            if isinstance(part, Insert):
                tests.append(OneOf(frozenset([part.affix.plain])))
            elif isinstance(part, Letters):
                tests += (OneOf(frozenset(letter)) for letter in part.text)
            elif isinstance(part, OneOf):
                tests.append(part)
            elif not isinstance(part, Edge):
                tests.append(_ANYTHING)
        pairs = pairwise([*tests, _ANYTHING][:: self.forward.way])
        return min(pairs, key=lambda pair: prod(map(_commonness, pair)))

    def _changed_stretch(self) -> tuple[list[int], list[Constituent]]:
        """Leave out what the rule keeps as it is at either end. The forward check covers it."""
        left = self.variant.left
        numbers = [n for n, part in enumerate(left, 1) if not isinstance(part, Edge)]
        right = [p for p in self.variant.right if not isinstance(p, Ref) or p.number in numbers]
        shared = [self.roots[p.number - 1] for p in (*left, *right) if isinstance(p, Ref)]
        low, high = 1, len(left)
        for end in (0, -1):
            while (
                numbers
                and len(right) > 1
                and right[end] == Ref(numbers[end])
                and shared.count(numbers[end]) == 1
                and not isinstance(left[numbers[end] - 1], Ref)
            ):
                number = numbers.pop(end)
                del right[end]
                low, high = (low, number - 1) if end else (number + 1, high)
        return list(range(low, high + 1)), right

    def sources(
        self, view: Workspace, tidy: bool, warnings: list[Diagnostic]
    ) -> Iterator[Workspace]:
        """The workspaces that the rule turns into this one."""
        way, budget = self.forward.way, Budget()
        facing, seen = view[::way], set[Workspace]()
        for bounds in self.places_in(facing):
            if not all(fits(facing[: bounds[0]][::-1]) for fits in self.behind):
                continue
            if not self.invertible:
                message = (
                    f"{self.rule.title} deletes what it does not name, so it cannot be inverted"
                )
                warnings.append(
                    warning("incomplete", message, self.rule.pos, "forms may be missing")
                )
                return
            values = {root: facing[bounds[n - 1] : bounds[n]] for root, n in self.places.items()}
            for chosen in product(*self.choices.values()):
                limits.spend()
                values.update(zip(self.choices, chosen, strict=True))
                middle = [e for number in self.numbers for e in values[self.roots[number - 1]]]
                source = (*facing[: bounds[0]], *middle, *facing[bounds[-1] :])[::way]
                if source not in seen and not (tidy and _is_torn(source)):
                    seen.add(source)
                    new = self.forward.apply(source, source, budget)
                    if new is not None and plain(new) == view:
                        yield source


@lru_cache(256)
def _finder(half: Half, rule: Rule) -> Callable[[Workspace], list[Bounds]]:
    """Where a right half stands. The variants of a rule mostly share theirs, and ask in turn."""
    pattern = Pattern(Variant(half, (), (), ()), rule)
    return lru_cache(1)(lambda view: list(pattern.matches(view, Budget())))


def _without_contexts(pattern: Pattern) -> Variant:
    """They take nothing, and the forward check covers them."""
    left = tuple(Alternation(((),)) if isinstance(part, Context) else part for part in pattern.left)
    return next(variants(left, pattern.right))


def _commonness(test: OneOf) -> float:
    if test.negated:
        return 100
    return sum(0.1 if _is_affix(member) else 1 for member in test.members)


def _spellings(part: Constituent) -> list[Workspace]:
    if isinstance(part, OneOf) and not part.negated:
        return [(str(member),) for member in sorted(part.members)]
    if isinstance(part, Letters):
        return [tuple(part.text)]
    return [()] if isinstance(part, Edge) else []


class Inversion:
    def __init__(self, rules: AnalysisRules) -> None:
        ruleset = rules.ruleset
        places = [at for at, patterns in enumerate(rules.patterns) for _ in patterns]
        patterns = [pattern for each in rules.patterns for pattern in each]
        self.inverses = list(zip(places, map(Inverse, patterns), strict=True))
        self.tidy = all(shape and shape.is_tidy for shape in map(shape_of, patterns))
        """Then no word comes to a workspace with an affix between letters."""
        self.from_start = by_failing(ruleset, 0)
        self.ends = [len(ruleset.an), *(at for at, rule in enumerate(ruleset.an) if rule.save)]
        onward = {
            at: by_failing(ruleset, at)
            for at in {ruleset.after(n, True) for n in range(len(ruleset.an))}
        }
        self.leads_to = [onward[ruleset.after(at, True)] for at in range(len(ruleset.an))]
        self._rules_for = lru_cache(limits.REMEMBERED)(self._with_telltale)
        self.barred_for = lru_cache(limits.REMEMBERED)(self._for_other_stems)
        """The variants whose ``$STEM`` tests a stem fails."""

    def _with_telltale(self, one: str, other: str) -> list[int]:
        tests = enumerate(inverse.telltale for _, inverse in self.inverses)
        return [at for at, (first, second) in tests if first.takes(one) and second.takes(other)]

    def _for_other_stems(self, found: StemClass) -> frozenset[int]:
        tests = enumerate(inverse.forward.conditions for _, inverse in self.inverses)
        return frozenset(at for at, each in tests if each and not may_pass(found, each))

    def words(
        self, workspace: Workspace, barred: frozenset[int], warnings: list[Diagnostic]
    ) -> Iterator[str]:
        start = plain(workspace)
        longest = min(
            limits.WORD_LENGTH, len(start) + _GROWTH + sum(map(len, filter(_is_affix, start)))
        )
        waiting, seen = [(start, self.ends)], set[tuple[Workspace, int]]()
        while waiting:
            view, places = waiting.pop()
            limits.spend()
            if not any(map(_is_affix, view)) and not self.from_start.isdisjoint(places):
                yield "".join(view)
            likely = set[int]().union(*map(self._rules_for, ("", *view), (*view, "")))
            for n in sorted(likely - barred):
                at, inverse = self.inverses[n]
                if not self.leads_to[at].isdisjoint(places):
                    for source in inverse.sources(view, self.tidy, warnings):
                        if len(source) > longest or len(seen) > _STATES:
                            rule, hint = inverse.rule, "forms may be missing"
                            message = f"{rule.title} can be undone without end"
                            warnings.append(warning("incomplete", message, rule.pos, hint))
                        elif (source, at) not in seen:
                            seen.add((source, at))
                            waiting.append((source, [at]))


def _is_affix(element: str) -> bool:
    return len(element) > 1


def _is_torn(workspace: Workspace) -> bool:
    return split(workspace) is None and not all(map(_is_affix, workspace))

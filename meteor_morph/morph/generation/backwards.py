"""The analysis rules, backwards: which rules may have made a workspace, and from what.

A workspace that rule 20 takes was made by a rule that leads there, or by none. That is its
``Junction``. From the end of the rules, ``(K A T U (ADE))`` is undone to ``(K A D U (ADE))`` by the
rule for gradation. At the junction before that rule, (ADE) is undone to *lla*. The inverse rules
are compiled and indexed as the rules themselves are.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import cache, cached_property, lru_cache, partial
from itertools import starmap
from math import inf
from typing import NamedTuple

from ...base.lazy import Lazy
from ...base.limits import REMEMBERED
from ...model.categories import LIKE
from ...model.patterns import Affix, Workspace
from ...model.rewriting import Rewriting
from ..compiled.index import Index, Kept
from ..compiled.matchers import Matcher
from ..compiled.runs import Runs
from ..compiled.variants import CompiledVariant
from ..flow import Flow, successors
from ..sieve import numbers_in
from ..stages.analysis import Affixes, Conditions, names
from ..stages.lookup import StemClass
from ..stages.marks import may_pass
from .inversion import Inverse

_CLASSES = 256
"""Of stems, for which the undoings of one ending are remembered."""
_START = -2
"""In the place of a rule that leads to the first: the word itself."""


class Fallthrough(NamedTuple):
    """A way to a junction: from this place, past these rules, each of which must fail."""

    place: int
    failing: int
    """A bit for the place of each."""


class Undoing(NamedTuple):
    """One way to undo one rule."""

    at: int
    matcher: Matcher | None
    """That of the inverse. Unless it is anchored, it only says where to ask the reference."""
    inverse: Inverse
    fallthrough: Fallthrough
    junction: Junction
    """That of the workspace before the rule."""
    tests_of_letters: Conditions


class _Inverses:
    """Those of some rules that lead to one junction."""

    def __init__(self, junction: Junction, places: list[int]) -> None:
        self.junction = junction
        runs = junction.rules.runs
        self.variants: list[tuple[int, Inverse, CompiledVariant]] = []
        for at in places:
            for inverse in junction.rules.inverses(at):
                for pattern in inverse.patterns:
                    compiled = runs.compiler.compiled(pattern)
                    self.variants += [(at, inverse, variant) for variant in compiled]
        self._undoing = cache(self._undoing_of)
        variants = [variant for _, _, variant in self.variants]
        self.index = Index(variants, self._undoings, runs.bound)

    def _undoings(self, kept: Kept) -> Callable[[StemClass], list[Undoing]]:
        """Of those that the index has left, a stem gets the ones whose tests it may pass."""
        undoings = list(starmap(self._undoing, kept))

        @lru_cache(_CLASSES)
        def for_class(stem_class: StemClass) -> list[Undoing]:
            return [
                undoing
                for undoing in undoings
                if may_pass(stem_class, undoing.inverse.forward.conditions)
            ]

        return for_class

    def _undoing_of(self, number: int, is_in_doubt: bool) -> Undoing:
        at, inverse, variant = self.variants[number]
        return self.junction.undoing(at, inverse, variant.matcher(is_in_doubt))


class Junction:
    """The places in the rules that have the same ways to them."""

    def __init__(self, rules: Backwards, fallthroughs: tuple[Fallthrough, ...]) -> None:
        self.rules = rules
        self.fallthrough_of = {
            at: fallthrough
            for fallthrough in fallthroughs
            for at in rules.leading_to[fallthrough.place]
        }
        self.from_start = self.fallthrough_of.pop(_START, None)
        """If it is not None, a workspace with no affixes may be the word."""
        self.fallthroughs = fallthroughs
        self.inverses = lru_cache(REMEMBERED)(self._inverses)
        self._inverses_of = cache(lambda made: _Inverses(self, self._by_affix[made]))

    @cached_property
    def sees_no_infix(self) -> bool:
        """Do the rules that lead here only see workspaces with their letters together?"""
        return self.rules.may_see_infix.isdisjoint(self.fallthrough_of)

    @cached_property
    def lookahead(self) -> float:
        """How many affixes must be known, to undo a workspace whatever follows them."""
        rules = self.rules
        if len(rules.sides) != 1 or not self.sees_no_infix:
            return inf
        (side,) = rules.sides
        lookaheads = [1.0]
        for at in self.fallthrough_of:
            lookaheads.append(rules.lookahead(at, side) + len(rules.ruleset.an[at].affixes))
        failing = 0
        for fallthrough in self.fallthroughs:
            failing |= fallthrough.failing
        lookaheads += [rules.lookahead(at, side) for at in numbers_in(failing)]
        return max(lookaheads)

    def all_undoings(self, stem_class: StemClass, workspace: Workspace) -> Iterator[Undoing]:
        """For a workspace that no index can read. It must have the affixes that a rule makes."""
        present = {element.name for element in workspace if isinstance(element, Affix)}
        for at, made in self._affixes_made:
            if not made <= present:
                continue
            for inverse in self.rules.inverses(at):
                if may_pass(stem_class, inverse.forward.conditions):
                    yield self.undoing(at, inverse, None)

    @cached_property
    def _affixes_made(self) -> list[tuple[int, set[str]]]:
        an = self.rules.ruleset.an
        return [
            (at, {affix.name for affix in an[at].affixes}) for at in sorted(self.fallthrough_of)
        ]

    @cached_property
    def _by_affix(self) -> dict[Affix | None, list[int]]:
        """The rules that leave each affix next to the stem. The others are under None."""
        places: dict[Affix | None, list[int]] = {}
        for at in sorted(self.fallthrough_of):
            places.setdefault(self.rules.nearest_made(at), []).append(at)
        return places

    def _inverses(self, prefix: Affixes, suffix: Affixes) -> list[_Inverses]:
        """For the workspaces with these next to the stem: one affix on each side, or none."""
        nearest = dict.fromkeys([None, *suffix, *prefix])
        return [self._inverses_of(made) for made in nearest if made in self._by_affix]

    def undoing(self, at: int, inverse: Inverse, matcher: Matcher | None) -> Undoing:
        tests = tuple([test for test in inverse.forward.conditions if test.feature == LIKE])
        return Undoing(
            at, matcher, inverse, self.fallthrough_of[at], self.rules.junction_before(at), tests
        )


class Backwards:
    def __init__(self, runs: Runs, flow: Flow, accepted: set[str] | None) -> None:
        self.accepted = accepted
        """The affixes that MC or an entry may account for. None is any."""
        self.runs = runs
        self.ruleset = ruleset = runs.ruleset
        self.flow = flow
        self.leading_to: dict[int, list[int]] = {0: [_START]}
        """For each place, the rules that go there when they apply."""
        for at in sorted(flow.onward(0)):
            if not self._is_futile(at):
                self.leading_to.setdefault(ruleset.after(at, True), []).append(at)
        self.rewritings = Lazy(len(ruleset.an), self._rewritings)
        self.inverses = cache(self._inverses)
        self.lookahead = cache(self._lookahead)
        self.nearest_made = cache(self._nearest_made)
        self.junction_before = cache(self._junction_before)
        self._junction = cache(partial(Junction, self))

    @cached_property
    def last_junction(self) -> Junction:
        """That of a result, which has come to the end or has been saved on the way."""
        an = self.ruleset.an
        return self._junction_of({len(an), *(at for at, rule in enumerate(an) if rule.save)})

    def _junction_before(self, at: int) -> Junction:
        return self._junction_of({at})

    def _junction_of(self, places: set[int]) -> Junction:
        fallthroughs = []
        for place, failing_before in self._failing.items():
            ways = [failing_before[at] for at in places if at in failing_before]
            if ways:
                fallthroughs.append(Fallthrough(place, min(ways, key=int.bit_count)))
        return self._junction(tuple(fallthroughs))

    @cached_property
    def _failing(self) -> dict[int, dict[int, int]]:
        """From each place that a rule leads to, the places of an unchanged workspace."""
        return {place: dict(self._by_failing(place)) for place in self.leading_to}

    def _by_failing(self, at: int) -> Iterator[tuple[int, int]]:
        """Each with the rules on the way that must have failed. A fork need not."""
        failing = 0
        seen = set()
        while at >= 0 and at not in seen:
            seen.add(at)
            yield at, failing
            if at == len(self.ruleset.an):
                return
            _, *failed = successors(self.ruleset, at)
            if not failed:
                return
            if not self.ruleset.an[at].fork:
                failing |= 1 << at
            (at,) = failed

    # ---- What is known of each rule ------------------------------------------------------------

    def _rewritings(self, at: int) -> list[Rewriting]:
        rule = self.ruleset.an[at]
        return [Rewriting(variant, rule.reverse) for variant in rule.variants]

    def _inverses(self, at: int) -> list[Inverse]:
        pairs = zip(self.runs.rules.patterns[at], self.rewritings[at], strict=True)
        return [Inverse(pattern, rewriting, self.flow.affixes) for pattern, rewriting in pairs]

    def _lookahead(self, at: int, of_prefixes: bool) -> float:
        return max(rewriting.affixes_read(of_prefixes) for rewriting in self.rewritings[at])

    def side_made(self, at: int) -> bool | None:
        """True if its affixes become the prefixes next to the stem, False if the suffixes."""
        sides = {rewriting.side_of_new_affixes() for rewriting in self.rewritings[at]}
        return sides.pop() if len(sides) == 1 else None

    def _nearest_made(self, at: int) -> Affix | None:
        """The affix that is next to the stem after the rule has applied, if the rule makes it."""
        rule = self.ruleset.an[at]
        are_prefixes = self.side_made(at) if rule.affixes else None
        if are_prefixes is None:
            return None
        return rule.affixes[-1 if are_prefixes != rule.reverse else 0]

    @cached_property
    def _infixing(self) -> list[int]:
        """The rules that may put an affix among the letters of a word that has an analysis."""
        infixing = []
        for at in self.flow.onward(0):
            if not self._is_futile(at):
                if not all(rewriting.keeps_stem_continuous for rewriting in self.rewritings[at]):
                    infixing.append(at)
        return infixing

    def _lasting(self, at: int) -> set[str]:
        """The affixes that a rule makes, and no later rule takes away."""
        place = self.ruleset.after(at, True)
        made = (affix.name for affix in self.ruleset.an[at].affixes)
        return {name for name in made if self.flow.keeps(name, place)}

    def _is_futile(self, at: int) -> bool:
        """Does it make an affix that nothing accounts for?"""
        made = {affix.name for affix in self.ruleset.an[at].affixes}
        if self.accepted is None or made <= self.accepted:
            return False
        return not self._lasting(at) <= self.accepted

    @cached_property
    def may_see_infix(self) -> frozenset[int]:
        """The rules that may see a workspace with an affix among its letters."""
        onward = [self.flow.onward(self.ruleset.after(at, True)) for at in self._infixing]
        return frozenset(self._infixing).union(*onward)

    @cached_property
    def _signs_of_infixing(self) -> list[set[str]]:
        return list(map(self._lasting, self._infixing))

    def may_have_infix(self, affixes: Affixes) -> bool:
        """Not unless it has all that one of the infixing rules leaves behind."""
        present = set(names(affixes))
        return any(signs <= present for signs in self._signs_of_infixing)

    @cached_property
    def makers(self) -> dict[str, list[int]]:
        """For each affix, the rules that make it."""
        places: dict[str, list[int]] = {}
        for at in sorted(self.flow.onward(0)):
            for affix in () if self._is_futile(at) else self.ruleset.an[at].affixes:
                places.setdefault(affix.name, []).append(at)
        return places

    @cached_property
    def sides(self) -> set[bool]:
        """Those on which a word can have affixes."""
        made = {self.side_made(at) for places in self.makers.values() for at in places}
        if None in made or self.may_see_infix:
            return {True, False}
        return {bool(side) for side in made}

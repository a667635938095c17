"""Which affixes can stand further out than which, judging by the analysis rules.

Finnish rules take a clitic off first, and never go back to clitics from a case. So (KIN) may stand
outside (ADE), and (ADE) never outside (KIN), whatever MC would allow.
"""

from __future__ import annotations

from functools import cached_property

from ...model.patterns import Affix, plain_affix
from ..flow import Flow
from .backwards import Backwards


class AnyOrder:
    """For rules that are still being written: every affix of MC may be made, in any place."""

    def __init__(self, flow: Flow) -> None:
        named = (name for rule in flow.ruleset.mc for name in rule.names)
        self.spellings: dict[str, list[Affix]] = {name: [plain_affix(name)] for name in named}
        for name, affixes in flow.affixes.items():
            self.spellings[name] = list(
                dict.fromkeys(Affix(name, (), affix.gives) for affix in affixes)
            )

    def outside(self, inner: str | None, are_prefixes: bool) -> frozenset[str]:
        """The affixes that can stand further out than this one. None stands for the stem."""
        return frozenset(self.spellings)


class AnalysisOrder(AnyOrder):
    def __init__(self, backwards: Backwards) -> None:
        self.backwards = backwards
        self.flow = backwards.flow
        self.spellings = self.flow.affixes

    def outside(self, inner: str | None, are_prefixes: bool) -> frozenset[str]:
        """In a word with an infix, an affix may change sides, but each keeps its order."""
        may_change_sides = bool(self.backwards.may_see_infix)
        possible = [
            name
            for name, side in self._side_of.items()
            if side in (are_prefixes, None) or may_change_sides
        ]
        if inner is None or not self._is_ordered(inner, are_prefixes):
            return frozenset(possible)
        return frozenset(
            name
            for name in possible
            if not self._is_ordered(name, are_prefixes) or inner in self._made_after[name]
        )

    def _is_ordered(self, name: str, are_prefixes: bool) -> bool:
        return self._side_of.get(name) == are_prefixes and self.flow.keeps(name, 0)

    @cached_property
    def _side_of(self) -> dict[str, bool | None]:
        """Is an affix a prefix? None unless it is always made next to the stem."""
        side_of: dict[str, bool | None] = {}
        for name, places in self.backwards.makers.items():
            sides = set(map(self.backwards.side_made, places))
            is_known = len(sides) == 1 and not self.backwards.may_have_infix(())
            side_of[name] = sides.pop() if is_known else None
        return side_of

    @cached_property
    def _made_after(self) -> dict[str, set[str]]:
        """For each affix, those that are made later than it, or by the same rule."""
        ruleset = self.flow.ruleset
        later: dict[str, set[str]] = {}
        for name, places in self.backwards.makers.items():
            targets = {ruleset.after(at, True) for at in places}
            later[name] = set().union(*map(self.flow.made_from, targets))
            for at in places:
                affixes = ruleset.an[at].affixes
                if len(affixes) > 1:
                    later[name].update(affix.name for affix in affixes)
        return later

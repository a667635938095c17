"""Which lists of affixes MC lets a stem take: all of them, or those of one cell."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache, partial
from itertools import product

from ...base.errors import Diagnostic, limit, warning
from ...base.limits import FORMS, REMEMBERED, remembered_search, spend
from ...lexicon.store import Lexicon
from ...model.cells import Cell
from ...model.facts import WordFacts
from ...model.patterns import Affix, Insert
from ...model.rules import CombinationRule, TagRule
from ...model.ruleset import RuleSet
from ..stages.analysis import Affixes, names
from ..stages.chain import Chain, finals
from ..stages.lookup import StemClass

Around = tuple[Affixes, Affixes]
"""Prefixes and suffixes."""

_TRIED_LISTS = 200_000
_IN_A_CELL = 12
"""The most affixes on a form that is asked for by its cell."""


class AffixLists:
    def __init__(self, ruleset: RuleSet, lexicon: Lexicon, chain: Chain) -> None:
        self.ruleset, self.chain = ruleset, chain
        selecting = sorted({name for item in lexicon.categorizations() for name in item.only_with})
        self.selecting: list[Around] = [((), (Affix(name),)) for name in selecting]
        spelt: dict[str, dict[Affix, None]] = {}
        for affix in (p.affix for rule in ruleset.an for p in rule.right if isinstance(p, Insert)):
            spelt.setdefault(affix.name, {})[Affix(affix.name, (), affix.gives)] = None
        self.added = {rule: [*_added(rule, spelt)] for rule in ruleset.mc}
        self.combined = partial(finals, replace(ruleset, rd=[], ud=[], unimorph=[], sequences=[]))
        self.discarding = [rule.test for rule in ruleset.rd if rule.discards]
        self.given = {name for name, _ in ruleset.features_given()}
        self.stepwise = all(rule.next_only for rule in ruleset.mc)
        """Is every legal list a legal one and a step more? The 1968 counting does not ensure it."""
        self.lasting: dict[object, list[TagRule]] = {}
        """The tagging rules that ask only for features that are there, by a pair that they need."""
        for each in (*ruleset.ud, *ruleset.unimorph):
            if (tests := each.test.conditions) and not any(c.negated for c in tests):
                pairs = ((c.feature, *c.values) for c in tests if c.feature[0] != "$")
                key = next((pair for pair in pairs if len(pair) == 2), ())
                self.lasting.setdefault(key, []).append(each)
        self.tagging = lru_cache(REMEMBERED)(self._tagging)
        self.all = remembered_search(self._all)
        self.of_cell = remembered_search(self._of_cell)

    def _steps(self, rules: list[CombinationRule], found: StemClass) -> list[Around]:
        """An irregular form may hold half of a circumfix: *bracht* has (T), and takes only (GE)."""
        steps = [step for rule in rules for step in self.added[rule]]
        own_prefixes, own_suffixes = map(names, found.all_affixes((), ()))
        for prefixes, suffixes in list(filter(all, steps)):
            if suffixes[0].name in own_suffixes:
                steps.append((prefixes, ()))
            if prefixes[0].name in own_prefixes:
                steps.append(((), suffixes))
        return list(dict.fromkeys((*steps, *self.selecting)))

    def _all(
        self, found: StemClass, facts: WordFacts, depth: int, wanted: frozenset[str]
    ) -> tuple[list[Around], list[Diagnostic]]:
        built_in = names(sum(found.all_affixes((), ()), ()))
        legal: list[Around] = [((), ())]
        frontier, steps, tried = legal[:], self._steps(self.ruleset.mc, found), 0
        for size in range(len(built_in) + 1, depth + 1):
            longer = [
                (p, x)
                for p, x in _longer(frontier, steps)
                if len(wanted - {*built_in, *names(p + x)}) <= depth - len(built_in + p + x)
            ]
            if (tried := tried + len(longer)) > _TRIED_LISTS:
                message = f"lists of {size} affixes are too many to try"
                hint = "name the affixes that you want"
                return legal, [warning("incomplete", message, None, hint)]
            accepted = self._accepted(found, longer, facts)
            legal += accepted
            if len(legal) > FORMS:
                raise limit(f"it takes more than {FORMS:,} lists of affixes")
            frontier = self._onward(found, longer, accepted, facts) if self.stepwise else longer
        return legal, []

    def _onward(
        self, found: StemClass, lists: list[Around], accepted: list[Around], facts: WordFacts
    ) -> list[Around]:
        """A list that RD discards may still be the start of a longer one."""
        known = self.given.union(*(dict(each.categorization.features) for each in found.lexical))
        asked = ({c.feature for c in test.conditions if not c.negated} for test in self.discarding)
        if not any({name for name in names if name[0] != "$"} <= known for names in asked):
            return accepted
        return [each for each in lists if self.combined(found, *each, facts, None)]

    def _accepted(self, found: StemClass, lists: list[Around], facts: WordFacts) -> list[Around]:
        accepted = []
        for each in lists:
            spend(1)
            if self.chain.finals(found, *each, facts, None):
                accepted.append(each)
        return accepted

    def _of_cell(
        self, found: StemClass, facts: WordFacts, cell: Cell, thorough: bool
    ) -> list[Around]:
        """Unless ``thorough``, only the few rules that lead towards the cell are tried."""

        def in_cell(lists: list[Around]) -> list[Around]:
            finals = ((each, self.chain.finals(found, *each, facts, None)) for each in lists)
            return [each for each, made in finals if any(cell.holds(f.reading) for f in made)]

        if thorough or not self.stepwise:
            return in_cell(self.all(found, facts, self.ruleset.depth, frozenset())[0])
        leading = [rule for rule in self.ruleset.mc if self._leads_to(rule, cell)]
        steps = self._steps(leading, found)
        frontier: list[Around] = [((), ())]
        lists = in_cell(frontier)
        for _ in range(_IN_A_CELL):
            if lists and not cell.paths:
                break
            longer = [
                (p, x) for p, x in _longer(frontier, steps) if len(p + x) <= len({*p, *x}) + 1
            ]
            frontier = self._onward(found, longer, self._accepted(found, longer, facts), facts)
            lists += in_cell(frontier)
        return lists

    def _leads_to(self, rule: CombinationRule, cell: Cell) -> bool:
        return not rule.derives and not all(any(map(cell.excludes, e)) for e in self.tagging(rule))

    def _tagging(self, rule: CombinationRule) -> list[list[TagRule]]:
        """For each result, the rules that will tag it unless a later affix changes its features."""
        return [
            [
                each
                for key in ((), *result.features)
                for each in self.lasting.get(key, ())
                if each.test.passes(result.label, result.features)
            ]
            for result in rule.results
        ]


def _added(rule: CombinationRule, spelt: dict[str, dict[Affix, None]]) -> Iterator[Around]:
    """What one step may add. A circumfix adds to both sides."""
    sides = (rule.sides.get(side, ()) for side in (True, False))
    prefixes, suffixes = (
        [(a,) for t in s for a in spelt.get(t.name, [Affix(t.name)])] for s in sides
    )
    none: list[Affixes] = [()]
    return product(prefixes or none, suffixes or none)


def _longer(lists: list[Around], steps: list[Around]) -> list[Around]:
    return list(
        dict.fromkeys((p + before, x + after) for (p, x), (before, after) in product(lists, steps))
    )

"""Generation's fast path, for rules that do nothing but take affixes off by tables of forks.

MC's automaton says which affixes can follow a stem, and each table is read backwards: *ies* comes
off after a consonant and leaves *y*, so *city* and (S) give *cities*.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache

from ...base import limits
from ...base.errors import limit
from ...model.facts import WordFacts
from ...model.forks import Endings, Fork, Forks
from ...model.patterns import Affix
from ..compiled.combination import Automaton, State
from ..compiled.forks import forks_of, only_forks
from ..stages.analysis import Affixes, AnalysisRules
from ..stages.lookup import StemClass
from .affixes import Around

_Side = tuple[bool, str]
"""Is it a prefix; and an affix, or its name."""


class Attachment:
    def __init__(self, rules: AnalysisRules) -> None:
        self.automaton, forks = Automaton(rules.ruleset), forks_of(rules)
        rows = [(each.at_start, row) for each in forks for row in each.rows]
        self.is_possible = (
            only_forks(rules, forks)
            and all(len(row.affixes) == 1 for _, row in rows)
            and all(rule.next_only and not rule.closing for rule in rules.ruleset.mc)
        )
        self.rows: dict[_Side, list[Fork]] = {}
        self.affixes: dict[_Side, dict[Affix, None]] = {}
        for at_start, row in rows if self.is_possible else ():
            self.rows.setdefault((at_start, row.affixes[0]), []).append(row.backwards)
            self.affixes.setdefault((at_start, row.affixes[0].name), {})[row.affixes[0]] = None
        self.needing: dict[str, dict[_Side, None]] = {}
        """For each feature, the affixes whose rule asks for it first."""
        for rule in rules.ruleset.mc:
            asked = (
                c.feature for c in rule.test.conditions if not c.negated and c.feature[0] != "$"
            )
            sides = ((rule.on_prefixes, name) for name in rule.names)
            self.needing.setdefault(next(asked, ""), {}).update(dict.fromkeys(sides))
        self.lists = limits.remembered_search(self._lists)
        self.endings = lru_cache(limits.REMEMBERED)(self._endings)

    def serves(self, found: StemClass) -> bool:
        built_in = any(found.all_affixes((), ()))
        return self.is_possible and not (built_in or found.selective)

    def words(self, letters: str, found: StemClass, facts: WordFacts, depth: int) -> Iterator[str]:
        """Either side may have come off first, so both orders are proposed."""
        for prefixes, suffixes in self.lists(found, facts, depth):
            limits.spend()
            yield from self._attach(self._attach([letters], False, suffixes), True, prefixes)
            if prefixes and suffixes:
                yield from self._attach(self._attach([letters], True, prefixes), False, suffixes)

    def _attach(self, words: list[str], at_start: bool, affixes: Affixes) -> list[str]:
        for affix in affixes:
            matching = self.endings(at_start, affix)
            words = [
                underlying + word[cut:] if at_start else word[: len(word) - cut] + underlying
                for word in words
                for cut, underlying in matching(word)
            ]
        return words

    def _endings(self, at_start: bool, affix: Affix) -> Endings[list[tuple[int, str]]]:
        rows = self.rows[at_start, affix]
        table = Forks(range(0), at_start, rows, [row.surface for row in rows])
        return Endings(table, lambda found: [(len(row.surface), row.underlying) for row in found])

    def _lists(self, found: StemClass, facts: WordFacts, depth: int) -> list[Around]:
        bare: Around = (), ()
        frontier = dict.fromkeys((bare, s) for _, s, _ in self.automaton.starts(found, facts))
        reached: dict[tuple[Around, State], None] = {**frontier}
        for _ in range(depth):
            frontier = dict.fromkeys(each for old in frontier for each in self._longer(*old))
            reached |= frontier
        complete = self.automaton.completions
        lists = [*dict.fromkeys(around for around, state in reached if complete(state))]
        if len(lists) > (most := self.automaton.ruleset.most_forms):
            raise limit(f"it takes more than {most:,} lists of affixes")
        return lists

    def _longer(self, around: Around, state: State) -> Iterator[tuple[Around, State]]:
        (prefixes, suffixes), features = around, ("", *dict(state.item.features))
        for side in dict.fromkeys(side for name in features for side in self.needing.get(name, ())):
            for affix in self.affixes.get(side, ()):
                limits.spend(1)
                longer = (
                    ((*prefixes, affix), suffixes) if side[0] else (prefixes, (*suffixes, affix))
                )
                for _, _, states in self.automaton.moves(state, side[0], affix):
                    yield from ((longer, each) for each in states)

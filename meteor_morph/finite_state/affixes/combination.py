"""The automaton of MC, built whole, with edges that write tags. It is for rules with ``$NEXT``.

From ``(N)``, the edge for (PL) writes that name and ``(NUM PL)``. States that no test can tell
apart are one, so ten slots make 2¹⁰ states however many rows they have. A value is written where
it is given, unless a later rule replaces it, which a pass from the end finds out.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cache
from itertools import product
from typing import NamedTuple

from ...base.limits import AFFIX_STATES
from ...lexicon.store import Lexical
from ...model.categories import Categorization, Condition, Features
from ...model.facts import SIMPLE, WordFacts
from ...model.patterns import Affix
from ...model.rules import CombinationRule
from ...model.ruleset import RuleSet
from ...morph.compiled.automaton import Awaited, State, arcs_of, attaches
from ...morph.sieve import Sieve
from ...morph.stages.combination import PREFIX, SUFFIX, Intermediate, with_stem
from ...morph.stages.redundancy import complete
from ..algebra import TooLargeError
from ..stems.kinds import Kind
from ..symbols import Category, Tag, Value
from .frames import END, START, Edge, Step, affix_step

_NO_ORIGIN = Lexical("", Categorization(""))
_LONGEST_VALUES = 1000
"""In characters. ``$GIVES`` in a loop makes a value longer each time."""
_Affixes = tuple[Affix | None, Affix | None]
"""The prefix and the suffix that one rule accounts for."""


class _Position(NamedTuple):
    """A state, with the affixes that cannot come next.

    An earlier rule would have taken those, and not the last affix.
    """

    state: State
    barred_prefixes: frozenset[Affix] = frozenset()
    barred_suffixes: frozenset[Affix] = frozenset()


class _Move(NamedTuple):
    source: _Position | Kind
    target: _Position
    prefix: Affix | None
    suffix: Affix | None
    given: Features
    rule: CombinationRule | None = None


class _Node(NamedTuple):
    """A position, with what lies ahead of it."""

    position: _Position
    replaced: frozenset[str]
    category: str


class Combinations:
    def __init__(self, ruleset: RuleSet, affixes: Sequence[Affix], kinds: Sequence[Kind]) -> None:
        self.ruleset = ruleset
        self.affixes = affixes
        self.spellings: dict[str, list[Affix]] = defaultdict(list)
        for affix in affixes:
            self.spellings[affix.name].append(affix)
        self.kinds = kinds
        self._tests = cache(self._tests_of)
        self._sieve = Sieve([rule.test for rule in ruleset.mc])
        self._rd = [rule for rule in ruleset.rd if rule.features or rule.discards or rule.fork]
        """A cost is not exported."""
        self._rd_sieve = Sieve([rule.test for rule in self._rd])
        self._of_rd = {feature for rule in self._rd for feature, _ in rule.features}
        self.extended = {feature for affix in affixes for feature, _ in affix.gives}
        self._examples: dict[Hashable, str] = {}
        self._asked = {test.feature for test in _conditions(ruleset, affixes, kinds, None)}
        self._representative = cache(self._representative_of)

    def edges(self, kinds: Iterable[Kind], facts: WordFacts) -> Iterator[Edge]:
        """Those on the way from a stem of these kinds to a final categorization."""
        arriving = self._explore([move for kind in kinds for move in self._starts(kind, facts)])
        nodes: list[_Node] = []
        for position in arriving:
            node = _Node(position, frozenset(), position.state.label)
            endings = [Edge(node, END, None, step) for step in self._completions(position.state)]
            yield from endings
            nodes += [node] if endings else []
        seen = set(nodes)
        for node in nodes:
            for move in arriving[node.position]:
                edge = self._edge(move, node)
                yield edge
                if isinstance(edge.source, _Node) and edge.source not in seen:
                    seen.add(edge.source)
                    nodes.append(edge.source)
            if len(nodes) > AFFIX_STATES:
                raise TooLargeError

    def _explore(self, waiting: list[_Move]) -> dict[_Position, list[_Move]]:
        """Each position, with the moves that lead to it."""
        arriving: dict[_Position, list[_Move]] = {}
        while waiting:
            move = waiting.pop()
            if move.target not in arriving:
                arriving[move.target] = []
                waiting += self._moves(move.target)
                size = sum(len(value) for _, value in move.target.state.features)
                if len(arriving) > AFFIX_STATES or size > _LONGEST_VALUES:
                    raise TooLargeError
            arriving[move.target].append(move)
        return arriving

    # ---- From state to state --------------------------------------------------------------------

    def _starts(self, kind: Kind, facts: WordFacts) -> Iterator[_Move]:
        """If the entry has categorizations for the first suffix (``$WITH``), only those count."""
        stem_class = kind.stem_class
        selecting = [name for listed in kind.listed for name in listed.categorization.only_with]
        for origin in filter(kind.is_spelt_so, stem_class.lexical):
            item = origin.categorization
            its_facts = self._asked_facts(with_stem(facts, stem_class, origin))
            start = Intermediate(item.label, item.features, origin, its_facts)
            state = self._reduced(State.of(start, stem_class))
            if not item.only_with:
                barred = frozenset(self._candidates(_Position(state), SUFFIX, selecting))
                yield _Move(
                    kind, _Position(state, barred_suffixes=barred), None, None, item.features
                )
            for suffix in self._candidates(_Position(state), SUFFIX, item.only_with):
                yield _Move(kind, _Position(state.past(None, suffix)), None, suffix, item.features)

    def _candidates(self, position: _Position, side: bool, names: Iterable[str]) -> list[Affix]:
        """The affixes of these names that may come next on one side."""
        if due := position.state.due(side):
            found = [due] if due.name in names else []
        else:
            found = [affix for name in dict.fromkeys(names) for affix in self.spellings[name]]
        barred = position.barred_prefixes if side == PREFIX else position.barred_suffixes
        return [affix for affix in found if affix not in barred]

    def _moves(self, position: _Position) -> Iterator[_Move]:
        """Only the first rule that matches applies, on whichever side, unless it forks."""
        state = position.state
        taken: set[_Affixes] = set()
        for number in self._sieve.passing(state.label, state.features, state.facts):
            rule = self.ruleset.mc[number]
            matches = [
                (prefix, suffix)
                for prefix, suffix in self._matches(rule, position)
                if taken.isdisjoint([(prefix, suffix), (prefix, None), (None, suffix)])
            ]
            for prefix, suffix in matches:
                barred = _barred_after(position, prefix, suffix, taken)
                for arc in arcs_of(rule, state, prefix, suffix):
                    target = _Position(self._reduced(arc.target), *barred)
                    yield _Move(position, target, prefix, suffix, arc.given, rule)
            if not rule.fork:
                taken.update(matches)

    def _matches(self, rule: CombinationRule, position: _Position) -> Iterable[_Affixes]:
        sides: dict[bool, Sequence[Affix | None]] = {PREFIX: [None], SUFFIX: [None]}
        for side, tests in rule.sides.items():
            candidates = self._candidates(position, side, [test.name for test in tests])
            sides[side] = [affix for affix in candidates if attaches(affix, position.state)]
        return product(sides[PREFIX], sides[SUFFIX])

    def _completions(self, state: State) -> Iterator[Step]:
        if state.built_in:
            return
        start = Intermediate(state.label, state.features, _NO_ORIGIN, state.facts)
        numbers = self._rd_sieve.may_pass(state.label, state.features, state.facts, self._of_rd)
        for item in complete(start, [self._rd[number] for number in numbers]):
            added = [pair for rule in item.rules for pair in getattr(rule, "features", ())]
            yield Step("", tuple(Value(name, value) for name, value in self._shown(added)))

    # ---- What a state keeps of its features -----------------------------------------------------

    def _tests_of(self, label: str) -> dict[str, set[tuple[str, ...]]]:
        """For each feature of this category, the lists of values that are asked for."""
        tests: dict[str, set[tuple[str, ...]]] = defaultdict(set)
        for condition in _conditions(self.ruleset, self.affixes, self.kinds, label):
            tests[condition.feature].add(condition.values)
        return dict(tests)

    def _asked_facts(self, facts: WordFacts) -> WordFacts:
        return facts._replace(
            simple=facts.simple and SIMPLE in self._asked,
            cased_as_listed=facts.cased_as_listed and "$CASE" in self._asked,
        )

    def _reduced(self, state: State) -> State:
        """The one state that stands for all those that no test can tell from this."""
        label = state.label
        first_values = dict(reversed(state.features))
        features = [
            (name, self._representative(label, name, value))
            for name, value in sorted(first_values.items())
            if name in self._tests(label) or name not in self.ruleset.hidden
        ]
        return state._replace(features=tuple(features))

    def _representative_of(self, label: str, feature: str, value: str) -> str:
        """The first value that was met of all those that pass the same tests."""
        if feature in self.extended:
            return value
        tests = self._tests(label).get(feature, ())
        passed = frozenset(values for values in tests if value in values)
        return self._examples.setdefault((label, feature, passed), value)

    # ---- What an edge writes --------------------------------------------------------------------

    def _shown(self, features: Iterable[tuple[str, str]]) -> Features:
        return tuple(pair for pair in features if pair[0] not in self.ruleset.hidden)

    def _edge(self, move: _Move, node: _Node) -> Edge:
        given = self._shown(move.given)
        lasting = tuple(pair for pair in given if pair[0] not in node.replaced)
        if isinstance(move.source, Kind):
            tags: list[Tag] = [
                Category(node.category),
                *(Value(name, value) for name, value in lasting),
            ]
            selected = _step(move.suffix, SUFFIX, (), Awaited.of(move.source.form))
            return Edge(START, node, None, Step(move.source, tuple(tags), then=selected))
        state = move.source.state
        replaced = frozenset(dict(self._shown(state.features)))
        if state.label == move.target.state.label:
            replaced &= node.replaced.union(dict(given))
        suffix = _step(move.suffix, SUFFIX, lasting, state.built_in)
        prefix = _step(move.prefix, PREFIX, () if suffix else lasting, state.built_in)
        return Edge(_Node(move.source, replaced, node.category), node, prefix, suffix, move.rule)


def _step(
    affix: Affix | None, side: bool, values: Features, built_in: Awaited | None
) -> Step | None:
    if affix is None:
        return None
    step = affix_step(affix, side, values)
    is_built_in = bool(built_in and built_in.on(side))
    return replace(step, reads="") if is_built_in else step


def _barred_after(
    position: _Position, prefix: Affix | None, suffix: Affix | None, taken: set[_Affixes]
) -> tuple[frozenset[Affix], frozenset[Affix]]:
    """On the side that has not moved, no affix may come that an earlier rule would have taken."""
    prefixes: frozenset[Affix] = frozenset()
    suffixes: frozenset[Affix] = frozenset()
    if not prefix:
        rivals = {rival for rival, closing in taken if rival and closing in (None, suffix)}
        prefixes = position.barred_prefixes | rivals
    if not suffix:
        rivals = {rival for opening, rival in taken if rival and opening in (None, prefix)}
        suffixes = position.barred_suffixes | rivals
    return prefixes, suffixes


def _conditions(
    ruleset: RuleSet, affixes: Iterable[Affix], kinds: Iterable[Kind], label: str | None
) -> Iterator[Condition]:
    """All that may be asked of a categorization with this label, or any, once MC has begun."""
    for affix in affixes:
        yield from affix.conditions
    for combination in ruleset.mc:
        if label is None or combination.test.takes(label):
            yield from combination.test.conditions
    for redundancy in ruleset.rd:
        if label is not None and not redundancy.test.takes(label):
            continue
        if redundancy.features or redundancy.discards:
            yield from redundancy.test.conditions
        yield from (Condition(feature) for feature, _ in redundancy.features)
    for kind in kinds:
        for form in filter(None, (kind.form, *kind.blockers)):
            yield from (Condition(feature, (value,)) for feature, value in form.features)

"""MC and RD as a graph, for rules with ``$NEXT``. Its edges account for affixes and write tags.

From ``(N)``, the edge for (PL) writes that name and ``(NUM PL)``. A state keeps of a value only
what some test can tell, so ten slots make 2¹⁰ states however many rows they have. A value is
written where it is given, unless a later rule replaces it, which a pass from the end finds out.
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
from ...model.categories import Categorization, Condition, Features, extend, merge
from ...model.facts import SIMPLE, WordFacts
from ...model.patterns import Affix, plain_affix
from ...model.rules import CombinationRule
from ...model.ruleset import RuleSet
from ...morph.stages.combination import PREFIX, SUFFIX, Intermediate, with_stem
from ...morph.stages.redundancy import complete
from ..algebra import TooLargeError
from ..stems.kinds import Kind
from ..symbols import Category, Tag, Value
from .frames import END, START, Edge, Step, affix_step

_NO_ORIGIN = Lexical("", Categorization(""))
_LONGEST_VALUES = 1000
"""In characters. ``$GIVES`` in a loop makes a value longer each time."""


class _Awaited(NamedTuple):
    """An irregular form, with its affixes that have not come yet, from the stem outward."""

    form: Categorization
    prefixes: tuple[str, ...]
    suffixes: tuple[str, ...]

    @staticmethod
    def of(form: Categorization | None) -> _Awaited | None:
        if not (form and form.pointer and (form.pointer.prefixes or form.pointer.suffixes)):
            return None
        return _Awaited(form, form.pointer.prefixes[::-1], form.pointer.suffixes)

    def on(self, side: bool) -> tuple[str, ...]:
        return self.prefixes if side == PREFIX else self.suffixes

    def after(self, prefix: Affix | None, suffix: Affix | None) -> _Awaited | None:
        """None if these are other affixes than its own."""
        rest = []
        for affix, names in ((prefix, self.prefixes), (suffix, self.suffixes)):
            if affix and names and affix.name != names[0]:
                return None
            rest.append(names[1:] if affix else names)
        return _Awaited(self.form, *rest)

    @property
    def is_reached(self) -> bool:
        return not (self.prefixes or self.suffixes)


class _State(NamedTuple):
    label: str
    features: Features
    facts: WordFacts
    built_in: _Awaited | None
    """The irregular form that the word is built on."""
    blockers: frozenset[_Awaited]
    barred_prefixes: frozenset[Affix] = frozenset()
    barred_suffixes: frozenset[Affix] = frozenset()
    """These cannot come next: an earlier rule would have taken them, and not the last affix."""


class _Move(NamedTuple):
    source: _State | Kind
    target: _State
    prefix: Affix | None
    suffix: Affix | None
    given: Features
    starts_anew: bool = False
    """Does it drop the old features, as a change of category does?"""
    rule: CombinationRule | None = None


class _Node(NamedTuple):
    """A state, with what lies ahead of it."""

    state: _State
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
        self._rules = cache(self._rules_taking)
        self.extended = {feature for affix in affixes for feature, _ in affix.gives}
        self._examples: dict[Hashable, str] = {}
        self._asked = {test.feature for test in _conditions(ruleset, affixes, kinds, None)}
        self._blurred = cache(self._blurred_value)

    def edges(self, kinds: Iterable[Kind], facts: WordFacts) -> Iterator[Edge]:
        """Those on the way from a stem of these kinds to a final categorization."""
        arriving = self._explore([move for kind in kinds for move in self._starts(kind, facts)])
        nodes: list[_Node] = []
        for state in arriving:
            node = _Node(state, frozenset(), state.label)
            endings = [Edge(node, END, None, step) for step in self._completions(state)]
            yield from endings
            nodes += [node] if endings else []
        seen = set(nodes)
        for node in nodes:
            for move in arriving[node.state]:
                edge = self._edge(move, node)
                yield edge
                if isinstance(edge.source, _Node) and edge.source not in seen:
                    seen.add(edge.source)
                    nodes.append(edge.source)
            if len(nodes) > AFFIX_STATES:
                raise TooLargeError

    def _explore(self, waiting: list[_Move]) -> dict[_State, list[_Move]]:
        """Each state, with the moves that lead to it."""
        arriving: dict[_State, list[_Move]] = {}
        while waiting:
            move = waiting.pop()
            if move.target not in arriving:
                arriving[move.target] = []
                waiting += self._moves(move.target)
                size = sum(len(value) for _, value in move.target.features)
                if len(arriving) > AFFIX_STATES or size > _LONGEST_VALUES:
                    raise TooLargeError
            arriving[move.target].append(move)
        return arriving

    # ---- From state to state --------------------------------------------------------------------

    def _starts(self, kind: Kind, facts: WordFacts) -> Iterator[_Move]:
        """If the entry has categorizations for the first suffix (``$WITH``), only those count."""
        stem_class = kind.stem_class
        selecting = [name for own in kind.listed for name in own.categorization.only_with]
        awaited = (_Awaited.of(form) for form in kind.blockers)
        blockers = frozenset(filter(None, awaited))
        for origin in filter(kind.is_spelt_so, stem_class.lexical):
            item = origin.categorization
            own_facts = self._asked_facts(with_stem(facts, stem_class, origin))
            features = self._seen(item.label, item.features)
            state = _State(item.label, features, own_facts, _Awaited.of(kind.form), blockers)
            if not item.only_with:
                barred = frozenset(self._candidates(state, SUFFIX, selecting))
                yield _Move(kind, state._replace(barred_suffixes=barred), None, None, item.features)
            for suffix in self._candidates(state, SUFFIX, item.only_with):
                yield _Move(kind, _past(state, None, suffix), None, suffix, item.features)

    def _candidates(self, state: _State, side: bool, names: Iterable[str]) -> list[Affix]:
        """The affixes of these names that may come next on one side."""
        if state.built_in and (own := state.built_in.on(side)):
            found = [plain_affix(own[0])] if own[0] in names else []
        else:
            found = [affix for name in dict.fromkeys(names) for affix in self.spellings[name]]
        barred = state.barred_prefixes if side == PREFIX else state.barred_suffixes
        return [affix for affix in found if affix not in barred]

    def _moves(self, state: _State) -> Iterator[_Move]:
        """Only the first rule that matches applies, on whichever side, unless it forks."""
        taken: set[tuple[Affix | None, Affix | None]] = set()
        for rule in self._rules(state.label):
            if not rule.test.passes(state.label, state.features, state.facts):
                continue
            matches = [
                (prefix, suffix)
                for prefix, suffix in self._matches(rule, state)
                if taken.isdisjoint([(prefix, suffix), (prefix, None), (None, suffix)])
            ]
            for prefix, suffix in matches:
                onward = _past(state, prefix, suffix)
                if not prefix:
                    rivals = {own for own, other in taken if own and other in (None, suffix)}
                    onward = onward._replace(barred_prefixes=state.barred_prefixes | rivals)
                if not suffix:
                    rivals = {own for other, own in taken if own and other in (None, prefix)}
                    onward = onward._replace(barred_suffixes=state.barred_suffixes | rivals)
                yield from self._results(rule, _Move(state, onward, prefix, suffix, ()))
            if not rule.fork:
                taken.update(matches)

    def _matches(
        self, rule: CombinationRule, state: _State
    ) -> Iterable[tuple[Affix | None, Affix | None]]:
        sides: dict[bool, Sequence[Affix | None]] = {PREFIX: [None], SUFFIX: [None]}
        for side, tests in rule.sides.items():
            candidates = self._candidates(state, side, [test.name for test in tests])
            sides[side] = [affix for affix in candidates if affix.test.passes(*state[:3])]
        return product(sides[PREFIX], sides[SUFFIX])

    def _results(self, rule: CombinationRule, move: _Move) -> Iterator[_Move]:
        """An irregular form keeps the results that agree with it, and blocks the regular ones."""
        state = move.source
        assert isinstance(state, _State)
        facts = state.facts._replace(simple=False) if rule.derives else state.facts
        built_in = _reached([state.built_in] if state.built_in else [], move)
        blockers = _reached(state.blockers, move)
        for result in rule.results:
            label, features = result.applied_to(state.label, state.features)
            given = result.features
            for affix in filter(None, (move.prefix, move.suffix)):
                features = extend(features, affix.gives)
                given = merge(features[: len(affix.gives)], given)
            if any(form.agrees(label, features) for form in blockers):
                continue
            if not all(form.agrees(label, features) for form in built_in):
                continue
            for form in built_in:
                features = merge(form.features, features)
                given = merge(given, form.features)
            seen = self._seen(label, features)
            target = move.target._replace(label=label, features=seen, facts=facts)
            yield move._replace(
                target=target, given=given, starts_anew=label != state.label, rule=rule
            )

    def _completions(self, state: _State) -> Iterator[Step]:
        if state.built_in:
            return
        start = Intermediate(state.label, state.features, _NO_ORIGIN, state.facts)
        for item in complete(start, self.ruleset):
            added = [pair for rule in item.rules for pair in getattr(rule, "features", ())]
            yield Step("", tuple(Value(name, value) for name, value in self._shown(added)))

    # ---- What a state keeps of its features -----------------------------------------------------

    def _rules_taking(self, label: str) -> list[CombinationRule]:
        return [rule for rule in self.ruleset.mc if rule.test.takes(label)]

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

    def _seen(self, label: str, features: Features) -> Features:
        first_values = dict(reversed(features))
        return tuple(
            (name, self._blurred(label, name, value))
            for name, value in sorted(first_values.items())
            if name in self._tests(label) or name not in self.ruleset.hidden
        )

    def _blurred_value(self, label: str, feature: str, value: str) -> str:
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
            selected = _step(move.suffix, SUFFIX, (), _Awaited.of(move.source.form))
            return Edge(START, node, None, Step(move.source, tuple(tags), then=selected))
        state = move.source
        replaced = frozenset(dict(self._shown(state.features)))
        if not move.starts_anew:
            replaced &= node.replaced.union(dict(given))
        suffix = _step(move.suffix, SUFFIX, lasting, state.built_in)
        prefix = _step(move.prefix, PREFIX, () if suffix else lasting, state.built_in)
        return Edge(_Node(state, replaced, node.category), node, prefix, suffix, move.rule)


def _step(
    affix: Affix | None, side: bool, values: Features, built_in: _Awaited | None
) -> Step | None:
    if affix is None:
        return None
    step = affix_step(affix, side, values)
    is_built_in = bool(built_in and built_in.on(side))
    return replace(step, reads="") if is_built_in else step


def _past(state: _State, prefix: Affix | None, suffix: Affix | None) -> _State:
    """With these affixes accounted for, and with nothing barred."""

    def awaited(form: _Awaited | None) -> _Awaited | None:
        rest = form and form.after(prefix, suffix)
        return None if not rest or rest.is_reached else rest

    blockers = frozenset(filter(None, map(awaited, state.blockers)))
    return _State(state.label, state.features, state.facts, awaited(state.built_in), blockers)


def _reached(forms: Iterable[_Awaited], move: _Move) -> list[Categorization]:
    """The forms whose last affix this move accounts for."""
    rests = (form.after(move.prefix, move.suffix) for form in forms)
    return [rest.form for rest in rests if rest and rest.is_reached]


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

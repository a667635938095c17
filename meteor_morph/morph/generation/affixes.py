"""Which lists of affixes a stem may take: those that MC accepts, in an order that AN can make.

The lists of a class of stems are a tree. Its root has no affix, (PL) is a child of that, and
(PL) (ADE) a grandchild. Nobody need say the order twice: where MC would let a case follow a
clitic, AN never takes the case off first, so that list is not tried. The tree allows too much
rather than too little, since each word is confirmed by analysis.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import cached_property, lru_cache
from typing import NamedTuple

from ...base.limits import REMEMBERED
from ...model.categories import Categorization, merge
from ...model.facts import WordFacts
from ...model.patterns import Affix, plain_affix
from ...model.results import Reading
from ...model.rules import CombinationRule
from ..compiled.combination import State
from ..compiled.engine import CompiledEngine
from ..sieve import Sieve
from ..stages.analysis import Affixes
from ..stages.combination import PREFIX, SUFFIX, starts
from ..stages.lookup import StemClass
from .order import AnyOrder

COUNTING = State("", (), WordFacts())
"""Stands for every state, once a rule without ``$NEXT`` may apply. It takes any affix."""


class Root(NamedTuple):
    """All that the lists of a stem depend on. Stems that differ in marks alone have the same."""

    states: tuple[State, ...]
    selected: tuple[tuple[str, State], ...]
    """The states that account for a first suffix themselves, with ``$WITH``."""
    form: Categorization | None
    """An irregular form, whose affixes come first."""
    derives: bool
    """Are derived words wanted? They are in no cell of their stem."""


class Step(NamedTuple):
    """One more affix, or the two of a circumfix."""

    prefixes: Affixes
    suffixes: Affixes


class AffixList:
    """A node of the tree. Its affixes include those that an irregular form has built in."""

    def __init__(self, tree: Tree, prefixes: Affixes, suffixes: Affixes) -> None:
        self.tree = tree
        self.prefixes = prefixes
        self.suffixes = suffixes
        self.size = len(prefixes) + len(suffixes)
        self.own = Step(
            prefixes[len(tree.built_in.prefixes) :], suffixes[len(tree.built_in.suffixes) :]
        )
        """Those that are still to be spelt."""
        self.is_whole = len(prefixes) >= len(tree.built_in.prefixes) and len(suffixes) >= len(
            tree.built_in.suffixes
        )
        """Has it all that is built in?"""
        self.last_step: Step | None = None
        """From its parent in the tree. With affixes on both sides, other lists lead to it too."""
        self.states = self._states() if self.size else tree.root.states

    def _states(self) -> tuple[State, ...]:
        states: list[State] = []
        for step in self._last_steps():
            prefixes = self.prefixes[: len(self.prefixes) - len(step.prefixes)]
            suffixes = self.suffixes[: len(self.suffixes) - len(step.suffixes)]
            shorter = self.tree.node(prefixes, suffixes)
            reached = self.tree.states_after(shorter, step)
            if self.is_whole and not shorter.is_whole:
                reached = self.tree.agreeing(reached)
            if reached and self.last_step is None:
                self.last_step = step
            states += reached
        return tuple(dict.fromkeys(states))

    def _last_steps(self) -> Iterator[Step]:
        if self.prefixes:
            yield Step(self.prefixes[-1:], ())
        if self.suffixes:
            yield Step((), self.suffixes[-1:])
        if self.prefixes and self.suffixes:
            yield Step(self.prefixes[-1:], self.suffixes[-1:])

    @cached_property
    def may_end(self) -> bool:
        """Can a word have just these affixes?"""
        completions = self.tree.lists.automaton.completions
        return self.is_whole and any(
            state is COUNTING or completions(state) for state in self.states
        )

    def is_accepted(
        self, stem_class: StemClass, facts: WordFacts, fits: Callable[[Reading], bool]
    ) -> bool:
        """Where the tree knows no states, MC itself is asked for a reading that fits."""
        if COUNTING not in self.states:
            return True
        finals = self.tree.lists.automaton.finals(stem_class, *self.own, facts, None)
        return any(fits(final.reading) for final in finals)


class Tree:
    def __init__(self, lists: AffixLists, root: Root) -> None:
        self.lists = lists
        self.root = root
        pointer = root.form.pointer if root.form else None
        prefixes = tuple(map(plain_affix, pointer.prefixes[::-1])) if pointer else ()
        suffixes = tuple(map(plain_affix, pointer.suffixes)) if pointer else ()
        self.built_in = Step(prefixes, suffixes)

    def node(self, prefixes: Affixes = (), suffixes: Affixes = ()) -> AffixList:
        return self.lists.node(self, prefixes, suffixes)

    def states_after(self, node: AffixList, step: Step) -> list[State]:
        automaton = self.lists.automaton
        if not node.states and node.size:
            return []
        if COUNTING in node.states or automaton.is_counted(
            node.prefixes + step.prefixes, node.suffixes + step.suffixes
        ):
            return [COUNTING]
        reached = []
        if not node.size and not step.prefixes:
            reached += [
                state for name, state in self.root.selected if name == step.suffixes[0].name
            ]
        affix = (step.prefixes or step.suffixes)[0]
        is_circumfix = bool(step.prefixes and step.suffixes)
        for state in node.states:
            for transition in automaton.transitions(affix, bool(step.prefixes)):
                rule = transition.rule
                if bool(rule.closing) != is_circumfix or (rule.derives and not self.root.derives):
                    continue
                results = transition.results(state)
                if not is_circumfix:
                    reached += results
                elif transition.is_closed_by(step.suffixes[0], state):
                    reached += [result.given(step.suffixes[0]) for result in results]
                if results and not (rule.fork or is_circumfix):
                    break
        return reached

    def agreeing(self, states: list[State]) -> list[State]:
        """An irregular form keeps the states that agree with it, and adds its features."""
        form = self.root.form
        assert form
        kept = []
        for state in states:
            if state is COUNTING or (self.built_in.prefixes and self.built_in.suffixes):
                kept.append(COUNTING)
            elif any(state == selected for _, selected in self.root.selected):
                kept.append(state)
            elif form.agrees(state.label, state.features):
                features = merge(form.features, state.features)
                kept.append(State(state.label, features, state.facts))
        return kept


class AffixLists:
    def __init__(self, engine: CompiledEngine, order: AnyOrder) -> None:
        self.automaton = engine.automaton
        self.ruleset = engine.ruleset
        self.lexicon = engine.lexicon
        self.flow = engine.flow
        self.later = engine.guide.order.later
        self.spellings = order.spellings
        self.sieve = Sieve([rule.test for rule in self.ruleset.mc])
        remembered = lru_cache(REMEMBERED)
        self.tree = remembered(self._tree)
        self.node = remembered(AffixList)
        self.longer = remembered(self._longer)
        self.outside = remembered(order.outside)
        self._tree_from = remembered(lambda root: Tree(self, root))

    def _tree(self, stem_class: StemClass, facts: WordFacts, derives: bool) -> Tree:
        def states(suffixes: Affixes) -> Iterator[State]:
            for item in starts(stem_class, suffixes, facts):
                yield self.automaton.stripped(State.of(item), self._asked)

        names = {name for origin in stem_class.lexical for name in origin.categorization.only_with}
        selected = [
            (name, state) for name in sorted(names) for state in states((plain_affix(name),))
        ]
        form = stem_class.form if any(stem_class.all_affixes((), ())) else None
        return self._tree_from(
            Root(tuple(dict.fromkeys(states(()))), tuple(selected), form, derives)
        )

    @cached_property
    def _asked(self) -> frozenset[str]:
        """The features that MC or an affix asks about."""
        affixes = (affix for spellings in self.spellings.values() for affix in spellings)
        of_affixes = (condition.feature for affix in affixes for condition in affix.conditions)
        return frozenset((*self.sieve.features, *of_affixes))

    def _longer(self, node: AffixList) -> list[tuple[Step, AffixList]]:
        """The lists with one step more, in the order of the MC rules."""
        found = []
        for step in dict.fromkeys(self._steps(node)):
            longer = node.tree.node(node.prefixes + step.prefixes, node.suffixes + step.suffixes)
            if longer.states:
                found.append((step, longer))
        return found

    def _steps(self, node: AffixList) -> Iterator[Step]:
        for rule in self._rules_for(node):
            prefixes = self._next(node, PREFIX, [test.name for test in rule.sides.get(PREFIX, ())])
            suffixes = self._next(node, SUFFIX, [test.name for test in rule.sides.get(SUFFIX, ())])
            if rule.closing and rule.next_only:
                yield from (
                    Step((prefix,), (suffix,)) for prefix in prefixes for suffix in suffixes
                )
            else:
                yield from (Step((prefix,), ()) for prefix in prefixes)
                yield from (Step((), (suffix,)) for suffix in suffixes)
        if not node.size:
            names = [name for name, _ in node.tree.root.selected]
            yield from (Step((), (suffix,)) for suffix in self._next(node, SUFFIX, names))
        if COUNTING in node.states:
            names = [*self.spellings, *(affix.name for affix in sum(node.tree.built_in, ()))]
            yield from (Step((), (suffix,)) for suffix in self._next(node, SUFFIX, names))
            yield from (Step((prefix,), ()) for prefix in self._next(node, PREFIX, names))

    def _rules_for(self, node: AffixList) -> list[CombinationRule]:
        numbers = set(self._counting)
        for state in node.states:
            numbers.update(self.sieve.passing(state.label, state.features, state.facts))
        rules = [self.ruleset.mc[number] for number in sorted(numbers)]
        return [rule for rule in rules if node.tree.root.derives or not rule.derives]

    @cached_property
    def _counting(self) -> list[int]:
        return [number for number, rule in enumerate(self.ruleset.mc) if not rule.next_only]

    def _next(self, node: AffixList, side: bool, names: list[str]) -> list[Affix]:
        """The spellings of these affixes that can come next on one side."""
        affixes = node.prefixes if side == PREFIX else node.suffixes
        built_in = node.tree.built_in.prefixes if side == PREFIX else node.tree.built_in.suffixes
        if len(affixes) < len(built_in):
            due = built_in[len(affixes)]
            return [due] if due.name in names else []
        last = affixes[-1].name if len(affixes) > len(built_in) else None
        possible = self.outside(last, side)
        return [affix for name in names if name in possible for affix in self.spellings[name]]

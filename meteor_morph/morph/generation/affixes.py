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
from ...model.facts import WordFacts
from ...model.patterns import Affix, plain_affix
from ...model.results import Reading
from ...model.rules import CombinationRule
from ..compiled.automaton import State
from ..compiled.pipeline import CompiledPipeline
from ..stages.analysis import Affixes
from ..stages.combination import PREFIX, SUFFIX, starts
from ..stages.lookup import StemClass
from .order import AnyOrder

COUNTING = State("", (), WordFacts())
"""Stands for every state, once a rule without ``$NEXT`` may apply. It takes any affix."""
_FORESIGHT = 5
"""The affixes that are looked ahead, for a list that leads to no word."""


class Step(NamedTuple):
    """One more affix, or the two of a circumfix."""

    prefixes: Affixes
    suffixes: Affixes


class Root(NamedTuple):
    """All that the lists of a stem depend on. Stems that differ in marks alone have the same."""

    states: tuple[State, ...]
    selected: tuple[tuple[str, State], ...]
    """The states that account for a first suffix themselves, with ``$WITH``."""
    built_in: Step
    """The affixes of an irregular form, which come first."""
    derives: bool
    """Are derived words wanted? They are in no cell of their stem."""


class AffixList:
    """A node of the tree. Its affixes include those that an irregular form has built in."""

    def __init__(self, tree: Tree, prefixes: Affixes, suffixes: Affixes) -> None:
        self.tree = tree
        self.prefixes = prefixes
        self.suffixes = suffixes
        self.size = len(prefixes) + len(suffixes)
        built_in_prefixes, built_in_suffixes = map(len, tree.built_in)
        self.unspelt = Step(prefixes[built_in_prefixes:], suffixes[built_in_suffixes:])
        """Those that are still to be spelt."""
        self.is_whole = len(prefixes) >= built_in_prefixes and len(suffixes) >= built_in_suffixes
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
        completions = self.tree.lists.completions
        return self.is_whole and any(
            state is COUNTING or completions(state) for state in self.states
        )

    @cached_property
    def is_dead_end(self) -> bool:
        """Is it plain that no word has these affixes, whatever follows? RD may refuse them all."""
        return self._dies_within(_FORESIGHT)

    def _dies_within(self, steps: int) -> bool:
        if self.may_end:
            return False
        longer = [node for _, node in self.tree.lists.longer(self)]
        return all(steps > 0 and AffixList._dies_within(node, steps - 1) for node in longer)

    def is_accepted(
        self, stem_class: StemClass, facts: WordFacts, fits: Callable[[Reading], bool]
    ) -> bool:
        """Where the tree knows no states, MC itself is asked for a reading that fits."""
        if COUNTING not in self.states:
            return True
        finals = self.tree.lists.finals(stem_class, *self.unspelt, (), facts, None)
        return any(fits(final.reading) for final in finals)


class Tree:
    def __init__(self, lists: AffixLists, root: Root) -> None:
        self.lists = lists
        self.root = root
        self.built_in = root.built_in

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
        prefix = step.prefixes[0] if step.prefixes else None
        suffix = step.suffixes[0] if step.suffixes else None
        reached = []
        if suffix and not (node.size or prefix):
            reached += [state for name, state in self.root.selected if name == suffix.name]
        for state in node.states:
            for arc in automaton.arcs(state, prefix, suffix):
                is_wanted = self.root.derives or not arc.rule.derives
                if is_wanted and (arc.prefix, arc.suffix) == (prefix, suffix):
                    reached.append(arc.target)
        return reached


class AffixLists:
    def __init__(self, compiled: CompiledPipeline, order: AnyOrder) -> None:
        self.automaton = compiled.automaton
        self.finals = compiled.finals
        self.completions = compiled.completing.completions
        self.start = compiled.completing.start
        self.ruleset = compiled.ruleset
        self.lexicon = compiled.lexicon
        self.flow = compiled.flow
        self.may_follow = compiled.guide.may_follow
        self.spellings = order.spellings
        self.sieve = self.automaton.sieve
        remembered = lru_cache(REMEMBERED)
        self.tree = remembered(self._tree)
        self.node = remembered(AffixList)
        self.longer = remembered(self._longer)
        self.outside = remembered(order.outside)
        self._tree_from = remembered(lambda root: Tree(self, root))

    def _tree(self, stem_class: StemClass, facts: WordFacts, derives: bool) -> Tree:
        def states(suffixes: Affixes) -> Iterator[State]:
            for item in starts(stem_class, suffixes, facts):
                yield self.start(item, stem_class)

        names = {name for origin in stem_class.lexical for name in origin.categorization.only_with}
        selected = [
            (suffix.name, state.past(None, suffix))
            for suffix in map(plain_affix, sorted(names))
            for state in states((suffix,))
        ]
        built_in = Step(*stem_class.all_affixes((), ()))
        root = Root(tuple(dict.fromkeys(states(()))), tuple(selected), built_in, derives)
        return self._tree_from(root)

    def _longer(self, node: AffixList) -> list[tuple[Step, AffixList]]:
        """The lists with one step more, in the order of the MC rules."""
        tree = node.tree
        found = []
        for step in dict.fromkeys(self._steps(node)):
            if tree.states_after(node, step):
                longer = tree.node(node.prefixes + step.prefixes, node.suffixes + step.suffixes)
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

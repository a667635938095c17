"""MC as an automaton, whose states are categorizations and whose arcs account for affixes.

``(N)`` reads (PL) and becomes ``(N (NUM PL))``. Analysis follows the arcs for the affixes of a
word, generation and export follow all of them, and the ``guide`` reads their rules backwards. The
paper's rules, which have no ``$NEXT``, are no arcs: see ``is_counted``.
"""

from __future__ import annotations

from collections.abc import Iterable
from functools import cached_property, lru_cache
from typing import NamedTuple

from ...base.limits import REMEMBERED
from ...model.categories import Categorization, Features, extend, merge
from ...model.facts import WordFacts
from ...model.patterns import Affix, plain_affix
from ...model.rules import CombinationRule
from ...model.ruleset import RuleSet
from ..sieve import Sieve
from ..stages.analysis import Affixes
from ..stages.combination import PREFIX, SUFFIX, Intermediate
from ..stages.lookup import StemClass


class Awaited(NamedTuple):
    """An irregular form, with its affixes that have not come yet, from the stem outward."""

    form: Categorization
    prefixes: tuple[str, ...]
    suffixes: tuple[str, ...]

    @staticmethod
    def of(form: Categorization | None) -> Awaited | None:
        if not (form and form.pointer and (form.pointer.prefixes or form.pointer.suffixes)):
            return None
        return Awaited(form, form.pointer.prefixes[::-1], form.pointer.suffixes)

    def on(self, side: bool) -> tuple[str, ...]:
        return self.prefixes if side == PREFIX else self.suffixes

    def after(self, prefix: Affix | None, suffix: Affix | None) -> Awaited | None:
        """None if these are other affixes than its own."""
        rests = []
        for affix, names in ((prefix, self.prefixes), (suffix, self.suffixes)):
            if affix and names and affix.name != names[0]:
                return None
            rests.append(names[1:] if affix else names)
        return Awaited(self.form, *rests)

    @property
    def is_reached(self) -> bool:
        return not (self.prefixes or self.suffixes)


class State(NamedTuple):
    """An intermediate categorization, whatever the letters of its stem."""

    label: str
    features: Features
    facts: WordFacts
    built_in: Awaited | None = None
    """The irregular form that the word is built on."""
    blockers: tuple[Awaited, ...] = ()
    """The irregular forms that may yet block it."""

    @staticmethod
    def of(item: Intermediate, stem_class: StemClass | None = None) -> State:
        """With a ``stem_class``, the item is one that MC starts from."""
        if stem_class is None or not (stem_class.form or stem_class.blockers):
            return State(item.label, item.features, item.facts)
        awaited = (Awaited.of(blocker.categorization) for blocker in stem_class.blockers)
        blockers = tuple(filter(None, awaited))
        return State(item.label, item.features, item.facts, Awaited.of(stem_class.form), blockers)

    def due(self, side: bool) -> Affix | None:
        """The affix that must come next, since the irregular form has it built in."""
        names = self.built_in.on(side) if self.built_in else ()
        return plain_affix(names[0]) if names else None

    def past(self, prefix: Affix | None, suffix: Affix | None) -> State:
        """With these affixes struck off what it awaits. Alone, this is the work of ``$WITH``."""
        if not (self.built_in or self.blockers):
            return self
        built_in = _still_awaited([self.built_in] if self.built_in else [], prefix, suffix)
        blockers = _still_awaited(self.blockers, prefix, suffix)
        return self._replace(built_in=built_in[0] if built_in else None, blockers=blockers)


def _still_awaited(
    forms: Iterable[Awaited], prefix: Affix | None, suffix: Affix | None
) -> tuple[Awaited, ...]:
    rests = (form.after(prefix, suffix) for form in forms)
    return tuple([rest for rest in rests if rest and not rest.is_reached])


def _reached(
    forms: Iterable[Awaited], prefix: Affix | None, suffix: Affix | None
) -> list[Categorization]:
    """The forms of which these are the last affixes."""
    rests = (form.after(prefix, suffix) for form in forms)
    return [rest.form for rest in rests if rest and rest.is_reached]


class Arc(NamedTuple):
    """One result of one rule. A circumfix has both a prefix and a suffix."""

    rule: CombinationRule
    prefix: Affix | None
    suffix: Affix | None
    target: State
    given: Features
    """The pairs that it has written."""


class Automaton:
    """It is never built whole: arcs are worked out as they are asked for, and remembered."""

    def __init__(self, ruleset: RuleSet) -> None:
        self.ruleset = ruleset
        self.naming: dict[str, list[int]] = {}
        """For each affix, the places of the rules that name it."""
        for place, rule in enumerate(ruleset.mc):
            for name in dict.fromkeys(rule.names):
                self.naming.setdefault(name, []).append(place)
        self.counted = {
            (rule.on_prefixes, rule.affixes[0].name) for rule in ruleset.mc if not rule.next_only
        }
        """The affixes that a rule without ``$NEXT`` starts from, each with its side."""
        self.arcs = lru_cache(REMEMBERED)(self._arcs)
        self.rules_for = lru_cache(REMEMBERED)(self._rules_for)

    def is_counted(self, prefixes: Affixes, suffixes: Affixes) -> bool:
        """May a rule without ``$NEXT`` apply to a word with these affixes?

        Such a rule looks at flags that other categorizations have set, which no state can know.
        """
        if prefixes and (PREFIX, prefixes[0].name) in self.counted:
            return True
        return bool(suffixes) and (SUFFIX, suffixes[0].name) in self.counted

    def _rules_for(self, prefix: str | None, suffix: str | None) -> list[CombinationRule]:
        """Those that account for one of these affixes, or for both as a circumfix, in order."""
        coming = {PREFIX: prefix, SUFFIX: suffix}
        places = {place for name in (prefix, suffix) for place in self.naming.get(name or "", ())}
        rules = []
        for rule in map(self.ruleset.mc.__getitem__, sorted(places)):
            fits = all((coming[side], "") in tests for side, tests in rule.sides.items())
            if rule.next_only and fits:
                rules.append(rule)
        return rules

    @cached_property
    def sieve(self) -> Sieve:
        """For the rules whose test a state passes, whatever their affixes."""
        return Sieve([rule.test for rule in self.ruleset.mc])

    def _arcs(self, state: State, prefix: Affix | None, suffix: Affix | None) -> list[Arc]:
        """If these come next: those of the first rule that applies, and after a fork of more."""
        label, features, facts, _, _ = state
        arcs: list[Arc] = []
        for rule in self.rules_for(prefix and prefix.name, suffix and suffix.name):
            if not rule.test.passes(label, features, facts):
                continue
            its_prefix = prefix if PREFIX in rule.sides else None
            its_suffix = suffix if SUFFIX in rule.sides else None
            if attaches(its_prefix, state) and attaches(its_suffix, state):
                arcs += arcs_of(rule, state, its_prefix, its_suffix)
                if not rule.fork:
                    break
        return arcs


def attaches(affix: Affix | None, state: State) -> bool:
    """Does the state pass the test that this spelling of an affix has?"""
    return affix is None or affix.test.passes(state.label, state.features, state.facts)


def arcs_of(
    rule: CombinationRule, state: State, prefix: Affix | None, suffix: Affix | None
) -> list[Arc]:
    """For a rule that applies."""
    facts = state.facts._replace(simple=False) if rule.derives else state.facts
    arcs = []
    for result in rule.results:
        label, features = result.applied_to(state.label, state.features)
        given = result.features
        for affix in (prefix, suffix):
            if affix and affix.gives:
                features = extend(features, affix.gives)
                given = merge(features[: len(affix.gives)], given)
        arcs.append(Arc(rule, prefix, suffix, State(label, features, facts), given))
    if state.built_in or state.blockers:
        return [kept for arc in arcs if (kept := _against_irregulars(arc, state))]
    return arcs


def _against_irregulars(arc: Arc, source: State) -> Arc | None:
    """An irregular form keeps the results that agree with it, and blocks the regular ones."""
    _, prefix, suffix, (label, features, facts, _, _), given = arc
    if any(form.agrees(label, features) for form in _reached(source.blockers, prefix, suffix)):
        return None
    for form in _reached([source.built_in] if source.built_in else [], prefix, suffix):
        if not form.agrees(label, features):
            return None
        features = merge(form.features, features)
        given = merge(given, form.features)
    target = source.past(prefix, suffix)._replace(label=label, features=features, facts=facts)
    return arc._replace(target=target, given=given)

"""The derivations of a vocabulary's words, with the joint at which each affix is added.

For ``at+(LOC)`` the tables give *atda*. Its one joint has the row LOC, the host *at* and the
letters *da*. All the searches of this folder look at joints, and none at the rules of AN.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from ....base import limits
from ....base.errors import LimitError
from ....base.text import shared_end, shared_start
from ....lexicon.store import LOWER, Lexical, Lexicon
from ....model.categories import Categorization
from ....model.grammar.parts import Filling, Grammar, Row, Slot, Table
from ....model.ruleset import RuleSet
from ....morph.diagnosis.derivation import Form, Forward, Stage, Start, listed_starts
from ....morph.stages.lookup import StemClass
from ..goals import Goal


class Joint(NamedTuple):
    goal: Goal
    table: Table
    slot: Slot
    row: Row
    host: Form
    """With the row's own changes made. Its affixes are those that come after this one."""
    letters: str
    """Of the affix, before any sound change."""
    pieces: tuple[str, ...]
    """The left and the right, after the sound changes."""


class Derivation(NamedTuple):
    form: Form
    joints: list[Joint]


class Derived(NamedTuple):
    """What the tables make of a goal."""

    goal: Goal
    key: str
    """Of the word that is wanted."""
    derivations: list[Derivation]
    """The nearest to that word first."""
    reached: list[Stage]

    @property
    def is_spelt(self) -> bool:
        return bool(self.derivations) and self.derivations[0].form.word == self.key

    @property
    def joints(self) -> list[Joint]:
        """Those of the derivations that give the word."""
        right = (own for own in self.derivations if own.form.word == self.key)
        return [joint for derivation in right for joint in derivation.joints]


class Watching(Forward):
    """It notes each joint that it makes."""

    def __init__(self, grammar: Grammar, goal: Goal) -> None:
        super().__init__(grammar)
        self.goal = goal
        self.made: list[tuple[Form, Joint]] = []

    def joined(self, word: Form, filling: Filling, table: Table, slot: Slot) -> Iterator[Form]:
        row = filling.rows[0]
        for made in super().joined(word, filling, table, slot):
            place = max(number for number, step in enumerate(made.steps) if step.origin is row)
            step = made.steps[place]
            host = replace(made, steps=made.steps[:place])
            letters = step.pieces[1 - step.host]
            joint = Joint(self.goal, table, slot, row, host, letters, made.steps[-1].pieces)
            self.made.append((made, joint))
            yield made

    def derivation(self, form: Form) -> Derivation:
        steps = set(map(id, form.steps))
        return Derivation(form, [joint for made, joint in self.made if id(made.steps[-1]) in steps])


def derived(ruleset: RuleSet, lexicon: Lexicon, goal: Goal, label: str) -> Derived:
    """A stem that is not listed is taken to have a bare entry with this label."""
    forward = Watching(ruleset.grammar, goal)
    key = ruleset.alphabet.fold(goal.row.word)
    forms: list[Form] = []
    with suppress(LimitError), limits.allowance():
        for start in _starts(ruleset, lexicon, goal, label):
            forms += forward.words(start)
    forms.sort(key=lambda form: _distance(form.word, key))
    derivations = [] if goal.new_affix else list(map(forward.derivation, forms))
    return Derived(goal, key, derivations, forward.reached)


def _starts(ruleset: RuleSet, lexicon: Lexicon, goal: Goal, label: str) -> Iterable[Start]:
    stem, prefixes, suffixes = goal.wanted
    if not label:
        return listed_starts(lexicon, ruleset.alphabet, goal.wanted._replace(stem=goal.lemma))
    bare = StemClass((Lexical(LOWER, Categorization(label)),))
    return [Start(stem, bare, prefixes[::-1], suffixes)]


def _distance(word: str, other: str) -> int:
    start = shared_start(word, other)
    end = shared_end(word[start:], other[start:])
    return len(word) + len(other) - 2 * (start + end)

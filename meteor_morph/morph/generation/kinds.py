"""Stems that are likely to inflect alike, and how much of each must be spelt to be sure.

Stems are of one *kind* if they have the same entries and pass the same ``$LIKE`` tests. The first
of a kind are spelt whole, as is a short one, and one with new letters where affixes join it. After
*cantar* and *saltar*, *pintar* needs only the probes of their template, and *repintar* fewer still.
"""

from __future__ import annotations

from collections.abc import Hashable
from itertools import count

from ...base.text import case_of
from ...lexicon.store import style_of
from ...model.categories import LIKE, Condition
from ...model.ruleset import RuleSet
from ..stages.combination import PREFIX
from ..stages.marks import shaped
from .forms import Paradigm
from .templates import Form, Template, Words

NEAR = 3
_VERY_NEAR = 5
"""The letters that a stem shares with an earlier one, where affixes join it."""
_SHARE = 10
"""Stems that are very near take turns at the further probes, about so many each."""
_SHORT = 4


class Kind:
    def __init__(self, sides: set[bool]) -> None:
        self.sides = sides
        self.examples: list[Words] = []
        self._edges: set[tuple[bool, str]] = set()
        self._turns = count()
        self._template: Template | None = None

    @property
    def template(self) -> Template:
        self._template = self._template or Template(self.examples)
        return self._template

    def learn(self, key: str, example: Words) -> None:
        self._meet(key)
        self.examples.append(example)
        self._template = None

    def probes_for(self, key: str) -> list[Form] | None:
        """None if the stem is to be spelt whole."""
        is_near = self._edges_of(key, NEAR) <= self._edges
        is_very_near = self._edges_of(key, _VERY_NEAR) <= self._edges
        self._meet(key)
        if not is_near or len(key) <= _SHORT or len(self.examples) < 2:
            return None
        further = self.template.further
        if is_very_near:
            shares = 1 + len(further) // _SHARE
            further = further[next(self._turns) % shares :: shares]
        return self.template.essential + further

    def _meet(self, key: str) -> None:
        self._edges |= self._edges_of(key, NEAR) | self._edges_of(key, _VERY_NEAR)

    def _edges_of(self, key: str, length: int) -> set[tuple[bool, str]]:
        """So many letters, on each side that takes affixes."""
        return {(side, key[:length] if side == PREFIX else key[-length:]) for side in self.sides}


class Kinds:
    def __init__(self, ruleset: RuleSet, sides: set[bool]) -> None:
        self.sides = sides
        variants = (variant for rule in ruleset.an for variant in rule.variants)
        tests = (test for variant in variants for test in variant.conditions)
        patterns = dict.fromkeys(test.values for test in tests if test.feature == LIKE)
        self._tests_of_letters = [(Condition(LIKE, values),) for values in patterns]
        self._known: dict[Hashable, Kind] = {}

    def of(self, paradigm: Paradigm) -> Kind:
        bases = [(base.stem_class, base.rest, self._shape(base.letters)) for base in paradigm.bases]
        traits = *bases, style_of(paradigm.stem, paradigm.key), case_of(paradigm.stem)
        return self._known.setdefault(traits, Kind(self.sides))

    def _shape(self, letters: str) -> tuple[bool, ...]:
        return tuple([shaped(letters, test) for test in self._tests_of_letters])

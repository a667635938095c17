"""Every word of many stems, as a spell checker needs them.

Stems are of one *kind* if they have the same entries and pass the same ``$LIKE`` tests. The first
of a kind are spelt whole, as is a short one, and one with new letters where affixes join it. The
others follow the ``templates`` of those, so few of a Spanish verb's 586 words have to be spelt.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Sequence
from functools import cached_property
from itertools import cycle, islice
from typing import NamedTuple

from ...base import limits
from ...base.errors import Diagnostic
from ...base.text import case_of
from ...lexicon.store import style_of
from ...model.categories import LIKE, Condition
from ...model.engine import Request
from ...model.rules import Rule
from ..stages.analysis import Affixes, names
from ..stages.combination import PREFIX
from ..stages.marks import shaped
from .affixes import Step
from .confirming import Confirmer
from .forms import Base, Generator, Paradigm
from .templates import Form, Template, Words

_FURTHER_LISTS = 2_000
"""Once one loop is found, so many are tried in search of others."""
_ROUNDS = 5
"""Affixes that can come so many times are taken to come without end."""
_NEAR = 3
_VERY_NEAR = 5
"""The letters that a stem shares with an earlier one, where affixes join it."""
_SHARES = 6
"""So many stems that are very near take turns at the probes."""
_SHORT = 4


class Loop(NamedTuple):
    """A rule that can apply again and again, with a word in which it has."""

    rule: Rule
    word: str


class UnendingError(Exception):
    """A stem has no end of words; or with no ``loops``, more lists than can be tried."""

    def __init__(self, stem: str, loops: Sequence[Loop] = ()) -> None:
        super().__init__(stem, loops)
        self.stem = stem
        self.loops = loops


class _Kind:
    """What is known of some stems that have the same entries."""

    def __init__(self, sides: set[bool]) -> None:
        self.sides = sides
        self.examples: list[Words] = []
        self._edges: set[tuple[bool, str]] = set()
        self._turns = cycle(range(_SHARES))
        self._template: Template | None = None

    @property
    def template(self) -> Template:
        self._template = self._template or Template(self.examples)
        return self._template

    def learn(self, example: Words) -> None:
        self.examples.append(example)
        self._template = None

    def probes_for(self, key: str) -> list[Form] | None:
        """The more letters it shares with earlier stems, the fewer. None if all are needed."""
        is_near = self._has_met(key, _NEAR)
        is_very_near = self._has_met(key, _VERY_NEAR)
        if not is_near or len(key) <= _SHORT or len(self.examples) < 2:
            return None
        further = self.template.further
        if is_very_near:
            further = further[next(self._turns) :: _SHARES]
        return self.template.essential + further

    def _has_met(self, key: str, length: int) -> bool:
        """So many letters, on each side that takes affixes? From now on it has."""
        edges = {(side, key[:length] if side == PREFIX else key[-length:]) for side in self.sides}
        has_met = edges <= self._edges
        self._edges |= edges
        return has_met


class Inventory:
    """Stems that end alike should follow one another. With no ``depth``, all words are wanted."""

    def __init__(self, generator: Generator, confirmer: Confirmer, depth: int | None) -> None:
        self.confirmer = confirmer
        self.generator = generator
        self.depth = depth
        self.warnings: list[Diagnostic] = []
        """What may keep words from being found."""
        self._kinds: dict[Hashable, _Kind] = {}

    def words(self, stem: str, is_spelt_whole: bool) -> Words:
        """Raises ``UnendingError``."""
        paradigm = self._paradigm(stem)
        traits = self._kind_of(paradigm)
        if traits not in self._kinds:
            self._kinds[traits] = _Kind(self.generator.backwards.sides)
        kind = self._kinds[traits]
        probes = kind.probes_for(paradigm.key)
        if probes is not None and not is_spelt_whole:
            probed = {form: self._probed(paradigm, form) for form in probes}
            if words := kind.template.completed(probed):
                return words
        words = self._whole(paradigm)
        kind.learn(words)
        return words

    def as_written(self, stem: str) -> str:
        """A lexicon that is all in capitals, as the paper's is, has its words in small letters."""
        generator = self.generator
        return generator.ruleset.alphabet.lower(stem) if generator.has_only_capitals else stem

    def _paradigm(self, stem: str) -> Paradigm:
        depth = self.generator.most_affixes if self.depth is None else self.depth
        request = Request(self.as_written(stem), None, frozenset(), depth, self.warnings)
        return Paradigm(self.generator, request, stem, assumed=None, is_listed=True)

    def _kind_of(self, paradigm: Paradigm) -> Hashable:
        """Under a veto a word depends on other stems too, so each stem is of its own kind."""
        if self.generator.pipeline.ranking.has_vetoes:
            return paradigm.stem
        bases = tuple((base.stem_class, base.rest, self._shape(base)) for base in paradigm.bases)
        return bases, style_of(paradigm.stem, paradigm.key), case_of(paradigm.stem)

    def _shape(self, base: Base) -> tuple[bool, ...]:
        return tuple([shaped(base.letters, test) for test in self._tests_of_letters])

    @cached_property
    def _tests_of_letters(self) -> list[tuple[Condition]]:
        variants = (variant for rule in self.generator.ruleset.an for variant in rule.variants)
        tests = (test for variant in variants for test in variant.conditions)
        patterns = dict.fromkeys(test.values for test in tests if test.feature == LIKE)
        return [(Condition(LIKE, values),) for values in patterns]

    def _probed(self, paradigm: Paradigm, form: Form) -> list[str]:
        words = paradigm.proposed(paradigm.bases[form.base], form.affixes)
        return self._confirmed(paradigm, form, words)

    def _confirmed(self, paradigm: Paradigm, form: Form, words: list[str]) -> list[str]:
        return [word for word in words if self.confirmer.is_word(word, paradigm, *form)]

    def _whole(self, paradigm: Paradigm) -> Words:
        """Analysis is asked last, as it takes longest, and the search may yet prove unending."""
        proposed: dict[Form, list[str]] = {}
        proposals = _proposals(paradigm)
        for form, words, may_end in islice(proposals, limits.AFFIX_LISTS):
            if may_end:
                proposed[form] = words
            if words and self.depth is None and (loop := _loop(paradigm, form)):
                raise UnendingError(paradigm.stem, _with_further_loops(loop, paradigm, proposals))
        if next(proposals, None):
            raise UnendingError(paradigm.stem)
        confirmed = {form: self._confirmed(paradigm, form, own) for form, own in proposed.items()}
        if any(words and form.size >= limits.AFFIXES for form, words in confirmed.items()):
            raise UnendingError(paradigm.stem)
        return confirmed


_Proposals = Iterator[tuple[Form, list[str], bool]]
"""With each list, its words, and whether MC lets a word end with it."""


def _proposals(paradigm: Paradigm) -> _Proposals:
    for number, base in enumerate(paradigm.bases):
        for node, words in paradigm.proposals(base):
            yield Form(number, node.unspelt), words, node.may_end


def _with_further_loops(first: Loop, paradigm: Paradigm, proposals: _Proposals) -> list[Loop]:
    loops = {first.rule.family: first}
    for form, words, _ in islice(proposals, _FURTHER_LISTS):
        if words and (loop := _loop(paradigm, form)):
            loops.setdefault(loop.rule.family, loop)
    return list(loops.values())


def _loop(paradigm: Paradigm, form: Form) -> Loop | None:
    """If an affix comes twice in the list, is there a word in which it comes many times?"""
    prefixes, suffixes = form.affixes
    more = Step(_repeated(prefixes), _repeated(suffixes))
    for affixes in dict.fromkeys([more, more._replace(prefixes=prefixes), Step(more[0], suffixes)]):
        if affixes == form.affixes:
            continue
        for word in paradigm.proposed(paradigm.bases[form.base], affixes):
            for candidate in paradigm.confirmed(word):
                for rule in (*candidate.rules, *candidate.tentative.rules):
                    if candidate.path.count(rule) >= _ROUNDS - 1:
                        return Loop(rule, word)
    return None


def _repeated(affixes: Affixes) -> Affixes:
    """(NESS) (LESS) (NESS) gets more rounds of (NESS) (LESS). With no such round, it stays."""
    named = names(affixes)
    for end, name in enumerate(named):
        start = named.index(name)
        if start < end:
            one_round = affixes[start:end]
            return affixes[:start] + one_round * _ROUNDS + affixes[end:]
    return affixes

"""Proposing a sound change, where the tables give words that are wrong in the same way.

They give *luzes* and *vozes* for *luces* and *voces*. In both, z is c just left of the joint, and e
is across it. No word that is right has z there, so the line is ``(z > c + e)``.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property
from itertools import count

from ....model.categories import comment, quote, show
from ....model.ruleset import RuleSet
from ...writing import any_of, letters
from ..contexts import Aspect, Contexts, Place, Trait
from ..splices import Proposal, Ways
from .alternations import (
    ACROSS,
    BARE,
    BETWEEN,
    BEYOND,
    CATEGORY,
    Alternation,
    Example,
    Meeting,
    Position,
    examples_of,
    meetings_of,
    place_of,
)
from .deriving import Derived
from .placing import TablePlaces

_MOST_TRAITS = 3
_LEMMAS_FOR_A_LETTER = 2
"""With fewer, a list of letters in a context is likely to be chance."""


class Sounds:
    def __init__(
        self,
        ruleset: RuleSet,
        right: Callable[[], Sequence[Derived]],
        contexts: Contexts,
        places: TablePlaces,
    ) -> None:
        self.ruleset = ruleset
        self.contexts = contexts
        self.places = places
        self._derive_right = right

    @cached_property
    def right(self) -> list[Meeting]:
        """Those of the words that are spelt right."""
        meetings = []
        for derived in self._derive_right():
            meetings += meetings_of(derived.derivations[0], self.contexts)
        return meetings

    def new_changes(self, failing: Sequence[Derived]) -> Iterator[tuple[Ways, list[Derived]]]:
        """One for each position, with a line for each context. That for most words is first."""
        groups: dict[Position, dict[tuple[str, Alternation], Example]] = {}
        for derived in failing:
            for position, example in examples_of(derived, self.contexts):
                known = derived.goal.example, example.alternation
                groups.setdefault(position, {}).setdefault(known, example)
        recurring = {position: _recurring(list(own.values())) for position, own in groups.items()}

        def rank(position: Position) -> tuple[int, int, int, bool]:
            examples = recurring[position]
            words = {example.derived.goal.example for example in examples}
            kinds = {example.alternation for example in examples}
            return -len(words), len(kinds), position.distance, position.where == "end"

        for position in sorted(recurring, key=rank):
            if repair := self._new_change(position, recurring[position]):
                yield repair

    def _new_change(
        self, position: Position, examples: list[Example]
    ) -> tuple[Ways, list[Derived]] | None:
        """Where only the letters of one affix change, its row is at fault."""
        owners = {example.owner for example in examples}
        if len(owners) < 2 and "" not in owners:
            return None
        lines = self._lines(position, examples)
        said = [alternation for own in lines.values() for alternation in own]
        served = [example for example in examples if example.alternation in said]
        if not served:
            return None
        text = self._change(position, lines, [own for own in served if own.is_alone])
        ways = [Proposal("sound", text, self.places.new_change(text))]
        for first in self.ruleset.grammar.sounds[:1]:
            ways.append(Proposal("sound", text, self.places.new_change(text, before=first)))
        return ways, [example.derived for example in served]

    def _lines(
        self, position: Position, examples: list[Example]
    ) -> dict[tuple[Trait, ...], list[Alternation]]:
        """One lemma is enough only for another letter in a line that has two: ç beside p and k."""
        lines: dict[tuple[Trait, ...], list[Alternation]] = {}
        shared = [own for own in self._context(position, examples, []) or [] if not own.is_ad_hoc]
        uses = Counter(example.alternation for example in examples)
        for alternation, _ in uses.most_common():
            own = [example for example in examples if example.alternation == alternation]
            earlier = [one for listed in lines.values() for one in listed]
            rivals = [
                example.place
                for example in examples
                if example.alternation.old == alternation.old and example.alternation in earlier
            ]
            traits = self._context(position, own, rivals, shared)
            if traits is None:
                traits = self._context(position, own, rivals)
            if traits is not None and (_lemmas(own) > 1 or tuple(traits) in lines):
                lines.setdefault(tuple(traits), []).append(alternation)
        return lines

    def _context(
        self,
        position: Position,
        examples: Sequence[Example],
        rivals: Sequence[Place],
        start: Sequence[Trait] = (),
    ) -> list[Trait] | None:
        """What lies across the joint is always said, since few words may have been given."""
        wanted = [example.place for example in examples]
        olds = dict.fromkeys(example.alternation.old for example in examples)
        right = (place_of(meeting, position, old) for old in olds for meeting in self.right)
        others = [*filter(None, right), *rivals]
        traits = list(start)
        always = [ACROSS[0]] * (position.where != "end") + BETWEEN[: position.distance]
        always += [BEYOND[0]] * ("" in olds)
        for aspect in (own for own in always if own not in [trait.aspect for trait in start]):
            traits += filter(None, [self.contexts.natural(aspect, wanted, others)])
        asked = {trait.aspect for trait in traits}
        others = [place for place in others if all(trait.holds(place) for trait in traits)]
        more = self.contexts.telling_apart(
            [_without(place, asked) for place in wanted],
            [_without(place, asked) for place in others],
            _MOST_TRAITS,
        )
        if more is None:
            return None
        lists = [own for own in traits if own.is_ad_hoc and len(own.values) > 1]
        lists += [own for own in more if own.is_ad_hoc]
        listed_letters = sum(len(own.values) for own in lists)
        return traits + more if _lemmas(examples) >= _LEMMAS_FOR_A_LETTER * listed_letters else None

    def _change(
        self,
        position: Position,
        lines: dict[tuple[Trait, ...], list[Alternation]],
        examples: list[Example],
    ) -> str:
        """The first line that fits applies, so those for fewer words come first."""
        grammar = self.ruleset.grammar
        taken = {*grammar.changes, *(change.title for change in grammar.sounds)}
        name = self._name(examples[0].alternation)
        name = next(own for own in _numbered(name) if own not in taken)
        tables = [own.values for traits in lines for own in traits if own.aspect == CATEGORY]
        heading = " ".join(map(quote, (name, *sorted(frozenset().union(*tables)))))
        written = [self._line(position, *line) for line in reversed(lines.items())]
        words = dict.fromkeys(example.derived.goal.row.word for example in examples)
        gap = "\n  " if len(written) > 1 else " "
        return f"{comment(', '.join(list(words)[:3]))}\n({heading}{gap}{gap.join(written)})\n"

    def _name(self, alternation: Alternation) -> str:
        old, new = (self.ruleset.alphabet.decode(own).upper() for own in alternation)
        if not (old + new).isalpha():
            return "SOUND"
        if not old:
            return f"INSERT-{new}"
        return f"{old}-TO-{new}" if new else f"DROP-{old}"

    def _line(self, position: Position, traits: Sequence[Trait], pairs: list[Alternation]) -> str:
        asked = {trait.aspect: trait for trait in traits}
        is_right = position.where == "right"
        own_edge, far_edge = ("$$", "$0") if is_right else ("$0", "$$")
        between = [self._letter(asked.get(own), "") for own in BETWEEN[: position.distance]]
        olds, news = zip(*pairs, strict=True)
        changing = (
            f"{self._choice(olds)} > {self._choice(news[:1] if len(set(news)) == 1 else news)}"
        )
        joint = "$$" if position.where == "end" else "+"
        parts = [
            *self._outward(ACROSS, asked, far_edge)[::-1],
            joint,
            *between,
            changing,
            *self._outward(BEYOND, asked, own_edge),
        ]
        tests = [trait.condition for trait in traits if trait.aspect.kind == "feature"]
        clause = show("$BARE", *tests) if BARE in asked else tests and show("$STEM", *tests)
        return show(*parts[:: 1 if is_right else -1], clause)

    def _outward(self, aspects: list[Aspect], asked: dict[Aspect, Trait], edge: str) -> list[str]:
        size = max((number for number, own in enumerate(aspects, 1) if own in asked), default=0)
        parts = [self._letter(asked.get(aspect), edge) for aspect in aspects[:size]]
        return parts[: parts.index(edge) + 1] if edge in parts else parts

    def _letter(self, trait: Trait | None, edge: str) -> str:
        if not trait:
            return "$1"
        if not trait.values:
            return edge
        if trait.negated:
            return show("$BUT", *self.contexts.members(trait))
        return self.contexts.choice(trait)

    def _choice(self, keys: Sequence[str]) -> str:
        return any_of([letters(self.ruleset.alphabet.decode(key)) for key in keys])


def _lemmas(examples: Iterable[Example]) -> int:
    """Those in which nothing else is wrong."""
    return len({example.derived.goal.wanted.stem for example in examples if example.is_alone})


def _recurring(examples: list[Example]) -> list[Example]:
    """An alternation must be in two lemmas, or be of one letter beside another such that is."""
    groups: dict[Alternation, list[Example]] = {}
    for example in examples:
        groups.setdefault(example.alternation, []).append(example)
    proven = {alternation for alternation, own in groups.items() if _lemmas(own) > 1}
    of_one_letter = {own for own in groups if len(own.old) == len(own.new) == 1}
    if proven & of_one_letter:
        proven |= {own for own in of_one_letter if _lemmas(groups[own])}
    return [example for example in examples if example.alternation in proven]


def _without(place: Place, aspects: set[Aspect]) -> Place:
    return {aspect: value for aspect, value in place.items() if aspect not in aspects}


def _numbered(name: str) -> Iterator[str]:
    yield name
    yield from (f"{name}-{number}" for number in count(2))

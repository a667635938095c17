"""Finding the context that tells some places from others, in the file's own terms.

*atta* and *kitapta* have t where *evde* and *kızda* have d. The letter before the affix tells them
apart, and if the file has a set VOICELESS that holds t and p, the context names that.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import Literal, NamedTuple

from ...model.categories import Condition, Features, quote, show
from ...model.grammar.parts import STEM_CLASS, other_stem
from ...model.patterns import Affix
from ...model.ruleset import RuleSet
from ..writing import any_of, letters

_MOST_LISTED = 4
"""More letters than this are no context, unless a set holds them."""

Kind = Literal["feature", "letter", "distant letter", "pattern", "affix", "category", "slot"]
_PREFERRED: Sequence[Kind] = ("feature", "letter", "pattern", "distant letter", "affix", "slot")


class Aspect(NamedTuple):
    """One thing that can be asked about a place."""

    kind: Kind
    name: str


Place = Mapping[Aspect, str]
"""What it has in each aspect. One that it lacks counts as the empty string."""


class Trait(NamedTuple):
    """A test of one aspect. With no ``values``, it asks only that there be some value."""

    aspect: Aspect
    values: frozenset[str]
    negated: bool = False
    set_name: str = ""

    def holds(self, place: Place) -> bool:
        value = place.get(self.aspect, "")
        return (value in self.values if self.values else bool(value)) != self.negated

    @property
    def opposite(self) -> Trait:
        return self._replace(negated=not self.negated)

    @property
    def is_ad_hoc(self) -> bool:
        """Does it list letters or affixes for which the file has no name?"""
        return self.aspect.kind in ("letter", "distant letter", "affix") and not self.set_name

    @property
    def doubt(self) -> tuple[bool, int, bool, int]:
        """For sorting. Of two sets the narrower comes first, and of two lists the shorter."""
        kind = self.aspect.kind
        order = _PREFERRED.index(kind) if kind in _PREFERRED else len(_PREFERRED)
        if self.is_ad_hoc:
            return True, len(self.values), self.negated, order
        return False, order, self.negated, len(self.values)

    @property
    def condition(self) -> Condition:
        return Condition(self.aspect.name, tuple(sorted(self.values)), self.negated)


class Contexts:
    def __init__(self, ruleset: RuleSet) -> None:
        self.alphabet = ruleset.alphabet
        self.slots = {slot.title for table in ruleset.grammar.tables for slot in table.slots}
        self.letter_sets: dict[str, frozenset[str]] = {}
        self.affix_sets: dict[str, frozenset[str]] = {}
        for name, members in ruleset.sets.items():
            if members and all(len(member) == 1 for member in members):
                self.letter_sets[name] = frozenset(members)
            elif affixes := [member.name for member in members if isinstance(member, Affix)]:
                self.affix_sets[name] = frozenset(affixes)

    def of_features(self, features: Features) -> dict[Aspect, str]:
        return {
            Aspect("slot" if name in self.slots else "feature", name): value
            for name, value in features
            if name != STEM_CLASS and not name.startswith(other_stem(""))
        }

    def telling_apart(
        self, wanted: Sequence[Place], others: Sequence[Place], most: int
    ) -> list[Trait] | None:
        """So many traits at most, which all the wanted places have and none of the others."""
        chosen: list[Trait] = []
        aspects = list(dict.fromkeys(aspect for place in (*wanted, *others) for aspect in place))
        while others:
            trait = self._best(aspects, wanted, others) if len(chosen) < most else None
            if not trait or all(map(trait.holds, others)):
                return None
            chosen.append(trait)
            aspects.remove(trait.aspect)
            others = list(filter(trait.holds, others))
        return chosen

    def ruling_out(self, wanted: Sequence[Place], other: Place, is_bold: bool) -> Trait | None:
        """It rules out one letter or affix. If ``is_bold``, it may rule out a named set of them."""
        aspects = dict.fromkeys(aspect for place in (*wanted, other) for aspect in place)
        traits = (trait for aspect in aspects for trait in self._traits(aspect, wanted, [other]))
        telling = [trait for trait in traits if not trait.holds(other)]
        cautious = [trait for trait in telling if trait.negated or not trait.is_ad_hoc]
        if not is_bold:
            cautious = [own for own in cautious if own.is_ad_hoc or own.aspect.kind == "feature"]
        return min(cautious, key=lambda trait: trait.doubt, default=None)

    def natural(
        self, aspect: Aspect, wanted: Sequence[Place], others: Sequence[Place]
    ) -> Trait | None:
        """The letters that the wanted places have there: one letter, or the narrowest named set."""
        traits = [
            trait
            for trait in self._traits(aspect, wanted, others)
            if not trait.negated or not trait.values
        ]
        is_settled = len(wanted) > 1 and len({place.get(aspect) for place in wanted}) == 1
        general = [trait for trait in traits if not trait.is_ad_hoc or is_settled]
        needed = self._best([aspect], wanted, others)
        if needed and not any(map(needed.holds, others)):
            general = [own for own in general if not any(map(own.holds, others))] or [needed]
        return min(general, key=lambda trait: len(trait.values), default=None)

    def _best(
        self, aspects: Collection[Aspect], wanted: Sequence[Place], others: Sequence[Place]
    ) -> Trait | None:
        """Of the traits of all the wanted places, the one that fewest of the others have."""
        traits = [trait for aspect in aspects for trait in self._traits(aspect, wanted, others)]
        return min(traits, key=lambda own: (sum(map(own.holds, others)), own.doubt), default=None)

    def _traits(
        self, aspect: Aspect, wanted: Sequence[Place], others: Sequence[Place]
    ) -> Iterator[Trait]:
        seen = frozenset(place.get(aspect, "") for place in wanted)
        foreign = frozenset(place.get(aspect, "") for place in others) - seen - {""}
        if aspect.kind in ("pattern", "category"):
            if "" not in seen:
                yield Trait(aspect, seen)
            return
        if seen == {""} and aspect.kind != "affix":
            yield Trait(aspect, frozenset(), negated=True)
            return
        is_of_letters = aspect.kind in ("letter", "distant letter")
        if is_of_letters and "" in seen:
            return
        sets = self.letter_sets if is_of_letters else {}
        if aspect.kind == "affix":
            sets = self.affix_sets
        for name, members in sets.items():
            if members >= seen:
                yield Trait(aspect, members, set_name=name)
            elif members.isdisjoint(seen) and not members.isdisjoint(foreign):
                yield Trait(aspect, members, negated=True, set_name=name)
        if "" not in seen and aspect.kind in ("feature", "slot") and len(seen) > 1:
            yield Trait(aspect, frozenset())
        if "" not in seen and len(seen) <= _MOST_LISTED:
            yield Trait(aspect, seen)
        if 0 < len(foreign) <= _MOST_LISTED:
            yield Trait(aspect, foreign, negated=True)

    def members(self, trait: Trait) -> list[str]:
        """The letters or affixes of a trait, as they are written."""
        if trait.set_name:
            return [trait.set_name]
        if trait.aspect.kind == "affix":
            return [show(quote(name)) for name in sorted(trait.values)]
        return [letters(self.alphabet.decode(letter)) for letter in sorted(trait.values)]

    def choice(self, trait: Trait) -> str:
        return any_of(self.members(trait))

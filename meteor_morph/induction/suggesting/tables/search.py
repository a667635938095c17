"""From the goals that a grammar of tables fails, to proposals in its notation.

A line that gives the wrong letters is corrected first. Then come the sound changes that several
rows call for, and then a row for each affix that still lacks one.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache, cached_property
from itertools import islice

from ....base.limits import spread
from ....lexicon.store import Lexicon
from ....model.ruleset import RuleSet
from ..contexts import Contexts
from ..goals import Goal
from ..placing import Places
from ..splices import Ways
from .deriving import Derived, derived
from .lacks import Home, Lack, lacks_by_home
from .meanings import Meanings
from .placing import TablePlaces
from .rows import RowMaker
from .shapes import Speller
from .sounds import Sounds
from .surroundings import Surroundings

_MOST_RIGHT = 400
"""The passing rows from which contexts are learnt."""
_MOST_CHANGES = 3
_MOST_ROWS = 12
_MOST_HOMES = 4
"""Those that are tried for one row."""

Repair = tuple[Ways, list[Goal]]


class Tables:
    def __init__(
        self, ruleset: RuleSet, lexicon: Lexicon, passing: Sequence[Goal], places: Places
    ) -> None:
        self.ruleset = ruleset
        self.lexicon = lexicon
        self.passing = passing
        self.places = TablePlaces(places)
        self.contexts = Contexts(ruleset)
        self.surroundings = Surroundings(ruleset, self.contexts, Speller(ruleset))

    def derived(self, goal: Goal, label: str = "") -> Derived:
        return derived(self.ruleset, self.lexicon, goal, label)

    def right(self, affixes: set[str] | None = None) -> list[Derived]:
        """Of the passing rows, or of those that have one of these affixes."""
        goals = [
            goal
            for goal in self.passing
            if affixes is None or affixes.intersection(goal.wanted.prefixes + goal.wanted.suffixes)
        ]
        found = map(self._derived_once, spread(goals, _MOST_RIGHT))
        return [own for own in found if own.is_spelt]

    @cached_property
    def _derived_once(self) -> Callable[[Goal], Derived]:
        return cache(self.derived)

    def repairs(
        self, goals: Sequence[Goal], labels: Mapping[str, str], mended: set[str]
    ) -> Iterator[Repair]:
        """``labels`` are for the lemmas that are not listed. The caller adds to ``mended``."""
        failing = [self.derived(goal, labels.get(goal.lemma, "")) for goal in goals]
        spelt = [own for own in failing if own.is_spelt]
        words = {own.goal.row for own in spelt}
        misspelt = [own for own in failing if own.goal.row not in words]

        def left() -> list[Derived]:
            return [own for own in misspelt if own.goal.row.word not in mended]

        sounds = Sounds(self.ruleset, lambda: self.right() + spelt, self.contexts, self.places)
        for search in (sounds.corrections, sounds.new_changes):
            for ways, own in islice(
                search([own for own in left() if own.derivations]), _MOST_CHANGES
            ):
                if not mended.issuperset(one.goal.row.word for one in own):
                    yield ways, [one.goal for one in own]
        homes = lacks_by_home(self.ruleset.grammar, left())
        tried: set[str] = set()
        for _ in range(_MOST_ROWS):
            if repair := self._best_row(homes, spelt, mended | tried):
                yield repair
                tried.update(goal.row.word for goal in repair[1])
            elif not homes:
                return

    def _best_row(
        self, homes: dict[Home, list[Lack]], spelt: list[Derived], done: set[str]
    ) -> Repair | None:
        """A home that gives nothing is taken out of ``homes``."""
        for home, lacks in list(homes.items()):
            homes[home] = [lack for lack in lacks if lack.derived.goal.row.word not in done]
            if not homes[home]:
                del homes[home]
        best: Repair | None = None
        for home in sorted(homes, key=lambda home: self._doubt(home, homes[home]))[:_MOST_HOMES]:
            if best and len(best[1]) >= len(homes[home]):
                break
            right = [] if home.is_new_affix else self.right({home.affix}) + spelt
            joints = [
                joint
                for own in right
                for joint in own.joints
                if joint.slot is home.slot and joint.row.affix.name == home.affix
            ]
            maker = RowMaker(self.ruleset, home, joints, self.surroundings, self.places)
            ways, served = maker.proposals(homes[home])
            if not ways:
                del homes[home]
            elif not best or len(served) > len(best[1]):
                best = ways, [lack.derived.goal for lack in served]
        return best

    def _doubt(self, home: Home, lacks: list[Lack]) -> tuple[int, ...]:
        """First the affix that most of the failing words have, and fewest of the passing ones."""
        if home.is_new_affix:
            affinity = Meanings(self.ruleset, home, lacks).affinity
            is_astray = sum(not _is_on_its_side(home, lack) for lack in lacks) > len(lacks) / 2
            return -len(lacks), -1, is_astray, -affinity, home.is_new_slot, -home.number
        uses = sum(
            home.affix in goal.wanted.prefixes + goal.wanted.suffixes for goal in self.passing
        )
        is_stuck = sum(not lack.derived.derivations for lack in lacks) > len(lacks) / 2
        return -len(lacks), 0, -home.number if is_stuck else uses, -home.number


def _is_on_its_side(home: Home, lack: Lack) -> bool:
    """A table of forms does not say whether a new affix is a prefix, but the word's edge does."""
    word = lack.derived.key
    if not lack.derived.goal.new_affix:
        return True
    return (
        not word.startswith(lack.form.word[:2])
        if home.is_prefix
        else not word.endswith(lack.form.word)
    )

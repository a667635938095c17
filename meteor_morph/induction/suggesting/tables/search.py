"""From the goals that a grammar of tables fails, to proposals in its notation.

Where all the wrong words have (ABL), its row is at fault. Where words with several affixes are
wrong alike, a sound change is. Whichever is for more words is tried first.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from functools import cache, cached_property
from itertools import islice
from typing import NamedTuple

from ....base.limits import spread
from ...writing import letters
from ..brief import Brief
from ..contexts import Contexts
from ..goals import Goal
from ..splices import Ways, joined
from ..suggestions import Suggestion
from .corrections import Corrections
from .deriving import Derived, derived
from .lacks import Home, Lack, lacks_by_home
from .meanings import Meanings
from .placing import TablePlaces
from .rows import RowMaker
from .sounds import Sounds
from .spelling import Speller
from .surroundings import Surroundings

_MOST_RIGHT = 400
"""The passing rows from which contexts are learnt."""
_MOST_REPAIRS = 16
_AS_MANY = 0.8
"""A row is preferred to a sound change if it is for this share of the words."""
_MOST_LETTERS = 3
_MOST_HOMES = 4
"""Those that are tried for one row."""


class Repair(NamedTuple):
    ways: Ways
    served: list[Goal]

    @property
    def words(self) -> set[str]:
        return {goal.row.word for goal in self.served}


class Tables:
    def __init__(self, brief: Brief) -> None:
        self.brief = brief
        self.ruleset = brief.ruleset
        self.lexicon = brief.analyzer.lexicon
        self.places = TablePlaces(brief.places)
        self.contexts = Contexts(brief.ruleset)
        self._derived_once = cache(self.derived)

    @cached_property
    def surroundings(self) -> Surroundings:
        return Surroundings(self.ruleset, self.contexts, Speller(self.ruleset, self.lexicon))

    def suggestions(self, goals: Sequence[Goal]) -> Iterator[Suggestion]:
        """Each with bare entries for those of its stems that are not listed."""
        labels = self.brief.labels_of_unlisted(goals)
        goals = [
            goal
            for goal in goals
            if goal.lemma not in labels or self.brief.may_be_stem(goal, labels[goal.lemma])
        ]
        if not goals:
            return
        for repair in self._repairs(goals, labels):
            ways, served = repair
            unlisted = {goal.lemma: labels[goal.lemma] for goal in served if goal.lemma in labels}
            stems = self.brief.bare_entries(unlisted)
            whole = [joined(way.kind, way, *stems) for way in ways]
            yield from self.brief.best([whole], repair.words)

    def derived(self, goal: Goal, label: str = "") -> Derived:
        return derived(self.ruleset, self.lexicon, goal, label)

    def right(self, affixes: set[str] | None = None) -> list[Derived]:
        """Of the passing rows, or of those that have one of these affixes."""
        goals = [
            goal
            for goal in self.brief.passing
            if affixes is None or affixes.intersection(goal.affixes)
        ]
        found = map(self._derived_once, spread(goals, _MOST_RIGHT))
        return [own for own in found if own.is_spelt]

    def _repairs(self, goals: Sequence[Goal], labels: Mapping[str, str]) -> Iterator[Repair]:
        """Each is tried before the next is sought, so ``mended`` grows meanwhile."""
        mended = self.brief.workshop.mended
        yield from self._wider_sets(goals)
        failing = [self.derived(goal, labels.get(goal.lemma, "")) for goal in goals]
        spelt = [own for own in failing if own.is_spelt]
        words = {own.goal.row for own in spelt}
        misspelt = [own for own in failing if own.goal.row not in words]
        misspelt = [own for own in misspelt if own.goal.row.word not in mended]

        sounds = Sounds(self.ruleset, lambda: self.right() + spelt, self.contexts, self.places)
        homes = lacks_by_home(self.ruleset.grammar, misspelt)
        tried: set[str] = set()
        changes = self._changes(sounds, misspelt)
        for _ in range(_MOST_REPAIRS):
            row = self._best_row(homes, spelt, mended | tried)
            changes = [own for own in changes if not mended.issuperset(own.words)]
            if changes and (not row or len(row.words) < _AS_MANY * len(changes[0].words - mended)):
                yield changes.pop(0)
            elif row:
                yield row
                tried |= row.words
            elif not homes:
                return

    def _wider_sets(self, goals: Sequence[Goal]) -> Iterator[Repair]:
        """Harmony fails in *kuşlar* if no set has ş. Each set may be the one that lacks it."""
        sets = self.contexts.letter_sets
        known = frozenset().union(*sets.values())
        having: dict[str, list[Goal]] = {}
        for goal in goals:
            strange = {letter for letter in goal.wanted.stem if letter.isalpha()} - known
            if len(strange) == 1:
                having.setdefault(strange.pop(), []).append(goal)
        largest_first = sorted(sets, key=lambda name: -len(sets[name]))
        for letter in sorted(having, key=lambda letter: -len(having[letter]))[:_MOST_LETTERS]:
            written = letters(self.ruleset.alphabet.decode(letter))
            ways = [way for name in largest_first for way in self.places.with_member(name, written)]
            yield Repair(ways, having[letter])

    def _changes(self, sounds: Sounds, misspelt: list[Derived]) -> list[Repair]:
        made = [own for own in misspelt if own.derivations]
        corrections = Corrections(self.ruleset, self.places).of_lines(made)
        found = [*islice(corrections, 2), *islice(sounds.new_changes(made), 3)]
        return [Repair(ways, [one.goal for one in own]) for ways, own in found if ways]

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
            if best and len(best.served) >= len(homes[home]):
                break
            right = [] if home.is_new_affix else self.right({home.affix}) + spelt
            joints = [
                joint
                for own in right
                for joint in own.joints
                if joint.slot is home.slot and joint.row.affix.name == home.affix
            ]
            maker = RowMaker(
                self.ruleset,
                home,
                joints,
                self.surroundings,
                self.places,
                self.brief.fitter.marks.stems_of,
            )
            ways, served = maker.proposals(homes[home])
            if not ways:
                del homes[home]
            elif not best or len(served) > len(best.served):
                ways = [way._replace(affix=home.affix) for way in ways]
                best = Repair(ways, [lack.derived.goal for lack in served])
                chosen = home
        if best and chosen.is_new_affix:  # its further shapes must wait for its first row
            for home in [home for home in homes if home.affix == chosen.affix]:
                del homes[home]
        return best

    def _doubt(self, home: Home, lacks: list[Lack]) -> tuple[int, ...]:
        """First the affix that most of the failing words have, and fewest of the passing ones."""
        if home.is_new_affix:
            affinity = Meanings(self.ruleset, home, lacks).affinity
            is_astray = sum(not _is_on_its_side(home, lack) for lack in lacks) > len(lacks) / 2
            return -len(lacks), -1, is_astray, -affinity, home.is_new_slot, -home.number
        uses = sum(home.affix in goal.affixes for goal in self.brief.passing)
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

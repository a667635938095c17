"""What a new affix means, from its rows, its name, and the other rows of its slot.

Beside ``(LOC (d LOW) (CASE LOC))``, an affix that is named ABL gets ``(CASE ABL)``. A hidden
feature that later rows ask for is in no word's output, so other rows lend theirs, to be tried.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cached_property

from ....formats.vocabulary import CellExpectation
from ....model.categories import Features, quote, show, show_features
from ....model.grammar.parts import Meaning, Slot
from ....model.ruleset import RuleSet
from ....model.unimorph import UNIVERSAL_FEATURES, read_bundle, show_bundle, universal_pair
from .lacks import Home, Lack

_MOST_MODELS = 6

_Pair = tuple[str, str]


def _meanings_in(slot: Slot) -> list[Meaning]:
    cells = [*slot.cells.values(), *filter(None, [slot.empty])]
    return [cell.meaning for cell in cells if cell.meaning != Meaning()]


class Meanings:
    def __init__(self, ruleset: RuleSet, home: Home, lacks: Sequence[Lack]) -> None:
        self.ruleset = ruleset
        self.home = home
        self.goal = lacks[0].derived.goal
        self.neighbours = _meanings_in(home.slot)
        self.of_slot = [pair for meaning in self.neighbours for pair in meaning.features]
        asking = [lack for lack in lacks if lack.derived.goal.result]
        undisturbed = [own for own in asking if not any(one.becomes for one in self._later(own))]
        self.asking = undisturbed or asking
        """Those whose rows give a categorization, by preference one that this affix shows in."""

    @property
    def affinity(self) -> int:
        """Above 0 if the slot's other rows mean things of the same kind, and below if not."""
        alike = len(self._like_the_slot)
        alike += any(meaning.becomes in self._new_labels for meaning in self.neighbours)
        is_foreign = bool(self._never_given) and not self.home.is_new_slot
        return alike or -is_foreign

    def likeliest(self) -> list[Meaning]:
        """Where the first row of the affix says what it means, there is nothing to find."""
        cell = self.home.slot.cells.get(self.home.affix)
        if cell and (cell.meaning != Meaning() or not (self._asked or self._new_labels)):
            return [cell.meaning]
        defaults = {pair for rule in self.ruleset.rd for pair in rule.features}
        features = tuple(
            pair for pair in self._features if pair in self._like_the_slot or pair not in defaults
        )
        if not features and not self.neighbours:
            features = self._features
        models = dict.fromkeys(filter(self._may_stand_here, self._models()))
        return [self._tagged(own._replace(features=features + own.features)) for own in models]

    # ---- What shows in the output --------------------------------------------------------------

    @property
    def _features(self) -> Features:
        return self._asked if self.asking else tuple(self._by_name())

    @property
    def _like_the_slot(self) -> Features:
        return tuple(pair for pair in self._features if pair[0] in dict(self.of_slot))

    @property
    def _never_given(self) -> Features:
        return tuple(pair for pair in self._features if pair not in self._given)

    @cached_property
    def _given(self) -> set[_Pair]:
        return set(self.ruleset.features_given())

    @cached_property
    def _asked(self) -> Features:
        """What all the rows ask for, less what their stems and their other affixes explain."""
        having = Counter[_Pair]()
        unexplained: set[_Pair] = set()
        overwritten = Counter[str]()
        for lack in self.asking:
            assert lack.derived.goal.result
            later = {name for meaning in self._later(lack) for name, _ in meaning.features}
            pairs = [pair for pair in lack.derived.goal.result.features if pair[0] not in later]
            overwritten.update(later)
            having.update(pairs)
            unexplained.update(set(pairs).difference(lack.form.features, self._of_empty_slots()))
        everywhere = (
            own for own in having if having[own] + overwritten[own[0]] == len(self.asking)
        )
        return tuple(pair for pair in everywhere if pair in unexplained)

    def _later(self, lack: Lack) -> Iterator[Meaning]:
        """Of the affixes that are joined after this one."""
        names = {*lack.form.prefixes, *lack.form.suffixes} - {self.home.affix}
        for slot in self.home.table.slots[self.home.number :]:
            yield from (cell.meaning for name, cell in slot.cells.items() if name in names)

    def _of_empty_slots(self) -> Iterator[_Pair]:
        for slot in self.home.table.slots:
            if slot.empty and slot is not self.home.slot:
                yield from slot.empty.meaning.features

    def _by_name(self) -> Iterator[_Pair]:
        """GEN.PL is a case and a number, under the names that the slot has for those."""
        if not self.of_slot and not self.home.is_new_slot:
            return
        names = {own[0]: pair[0] for pair in self.of_slot if (own := universal_pair(pair))}
        for tag in self.home.affix.split("."):
            if tag in UNIVERSAL_FEATURES:
                universal, _ = UNIVERSAL_FEATURES[tag]
                yield names.get(universal, universal.upper()), tag

    @cached_property
    def _new_labels(self) -> list[str]:
        """The category that the words ask for, if many do not have it before this affix."""
        labels = Counter(
            result.label
            for derived, form in self.asking
            if (result := derived.goal.result) and result.label != form.label
        )
        return [label for label, words in labels.most_common(1) if 4 * words > len(self.asking)]

    def _tagged(self, meaning: Meaning) -> Meaning:
        """A tag is written if a paradigm table needs it, and it would not follow by itself."""
        tags = self.goal.new_tags if isinstance(self.goal.row, CellExpectation) else ()
        derives_tags = self.home.table.pos.source in self.ruleset.grammar.second_edition
        follow = derives_tags and meaning.features and UNIVERSAL_FEATURES.keys() >= set(tags)
        return (
            meaning._replace(paths=read_bundle(";".join(tags))) if tags and not follow else meaning
        )

    # ---- What does not -------------------------------------------------------------------------

    def _models(self) -> list[Meaning]:
        """Those of the slot first, if they make the category that is asked for."""
        of_table = (own for slot in self.home.table.slots for own in _meanings_in(slot))
        models = self._commonest(self.neighbours)
        models += [*self._awaited(), Meaning()]
        models += [Meaning(becomes=label) for label in self._new_labels]
        if not self.neighbours:
            models += self._commonest(list(of_table))
        return sorted(models, key=lambda model: model.becomes not in (self._new_labels or [""]))

    def _commonest(self, meanings: Sequence[Meaning]) -> list[Meaning]:
        uses = Counter(map(self._unseen_part, meanings))
        return [model for model, _ in uses.most_common(_MOST_MODELS)]

    def _unseen_part(self, meaning: Meaning) -> Meaning:
        """Beside ``(WITH … (MADE WITH))``, an affix that is named AGENT gets (MADE AGENT)."""
        hidden = []
        for name, value in meaning.features:
            if name in self.ruleset.hidden:
                hidden.append((name, self.home.affix if value in self.home.slot.cells else value))
        return meaning._replace(features=tuple(hidden), tags=(), universal=(), paths=(), gloss="")

    def _awaited(self) -> Iterator[Meaning]:
        """A hidden pair that later rows ask for, and that nothing gives."""
        rows = (row for slot in self.home.table.slots[self.home.number :] for row in slot.rows)
        tests = (test for row in rows for test in row.affix.conditions if not test.negated)
        for name, value in dict.fromkeys((own.feature, one) for own in tests for one in own.values):
            is_of_slot = name in self.ruleset.hidden and name in dict(self.of_slot)
            if is_of_slot and (name, value) not in self._given:
                yield Meaning(((name, value),))

    def _may_stand_here(self, model: Meaning) -> bool:
        """Only in its first slot may an affix start its own table again."""
        return self.home.number == 0 or model.becomes not in self.home.table.labels


def written(meaning: Meaning) -> str:
    parts = [
        meaning.becomes and show("$BECOMES", quote(meaning.becomes), meaning.new_class),
        show_features(meaning.features),
        meaning.paths and quote(show_bundle(meaning.paths), always=True),
        meaning.derives and "$DERIVE",
    ]
    return " ".join(str(part) for part in parts if part)

"""What a new affix means, from its rows, its name, and the other rows of its slot.

Beside ``(LOC (d LOW) (CASE LOC))``, an affix that is named ABL gets ``(CASE ABL)``. A hidden feature
that later rows ask for is in no word's output, so the other rows lend theirs, and each is tried.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence

from ....formats.vocabulary import CellExpectation
from ....model.categories import Features, quote, show, show_features
from ....model.grammar.parts import Cell, Grammar, Meaning, Slot
from ....model.ruleset import RuleSet
from ....model.unimorph import UNIVERSAL_FEATURES, read_bundle, show_bundle, universal_pair
from .lacks import Home, Lack

_MOST_MODELS = 6


def _cells(slot: Slot) -> list[Cell]:
    return [*slot.cells.values(), *filter(None, [slot.empty])]


class Meanings:
    def __init__(self, ruleset: RuleSet, home: Home, lacks: Sequence[Lack]) -> None:
        self.ruleset = ruleset
        self.home = home
        self.lacks = lacks
        self.goals = [lack.derived.goal for lack in lacks]
        self.others = [cell.meaning for cell in _cells(home.slot) if cell.meaning != Meaning()]
        self.of_slot = [pair for meaning in self.others for pair in meaning.features]
        self.shared = (
            self._shared() if any(goal.result for goal in self.goals) else tuple(self._by_name())
        )

    @property
    def affinity(self) -> int:
        """Above 0 if the slot gives the features that the affix has, and below if it does not."""
        alike = [name for name, _ in self.shared if name in dict(self.of_slot)]
        return len(alike) or -bool(self._never_given and not self.home.is_new_slot)

    def likeliest(self) -> Iterator[Meaning]:
        """Where the first row of the affix says what it means, there is nothing to find."""
        cell = self.home.slot.cells.get(self.home.affix)
        labels = self._new_labels()
        if cell and (cell.meaning != Meaning() or not (self._shared() or labels)):
            yield cell.meaning
            return
        alike = tuple(pair for pair in self.shared if pair[0] in dict(self.of_slot))
        features = tuple(dict.fromkeys(alike + self._never_given)) or self.shared
        models = Counter(map(self._unseen_part, self.others))
        commonest = [model for model, _ in models.most_common(_MOST_MODELS)]
        commonest += [Meaning(), *(Meaning(becomes=label) for label in labels)]
        if labels:
            commonest.sort(key=lambda model: model.becomes not in labels)
        for model in dict.fromkeys(commonest):
            yield self._tagged(model._replace(features=features + model.features))

    def _new_labels(self) -> list[str]:
        """The category that the words ask for, if most of them do not have it before this affix."""
        last = [lack for lack in self.lacks if len(lack.form.prefixes + lack.form.suffixes) == 1]
        labels = Counter(
            result.label
            for derived, form in last or self.lacks
            if (result := derived.goal.result) and result.label != form.label
        )
        return [
            label for label, words in labels.most_common(1) if 4 * words > len(last or self.lacks)
        ]

    def _unseen_part(self, meaning: Meaning) -> Meaning:
        """What no output shows. A value that is the name of its own row is for that row alone."""
        hidden = tuple(
            (
                name,
                self.home.affix
                if value in self.home.slot.cells and self.of_slot.count((name, value)) == 1
                else value,
            )
            for name, value in meaning.features
            if name in self.ruleset.hidden
        )
        return Meaning(hidden, (), (), (), meaning.becomes, meaning.new_class, meaning.derives)

    def _shared(self) -> Features:
        """What all the rows ask for, less what their stems and their other affixes explain."""
        asked = [lack for lack in self.lacks if lack.derived.goal.result]
        counts = Counter[tuple[str, str]]()
        explained = Counter[tuple[str, str]]()
        for derived, form in asked:
            assert derived.goal.result
            counts.update(derived.goal.result.features)
            later = _given_by(
                self.ruleset.grammar, {*form.prefixes, *form.suffixes}, self.home.affix
            )
            explained.update({*form.features, *later, *self._of_empty_slots()})
        return tuple(pair for pair in counts if counts[pair] == len(asked) > explained[pair])

    def _of_empty_slots(self) -> Iterator[tuple[str, str]]:
        for slot in self.home.table.slots:
            if slot.empty and slot is not self.home.slot:
                yield from slot.empty.meaning.features

    @property
    def _never_given(self) -> Features:
        given = set(self.ruleset.features_given())
        return tuple(pair for pair in self.shared if pair not in given)

    def _by_name(self) -> Iterator[tuple[str, str]]:
        """GEN.PL is a case and a number, under the names that the slot has for those."""
        names = {own[0]: pair[0] for pair in self.of_slot if (own := universal_pair(pair))}
        named_alike = Counter(
            feature
            for affix, cell in self.home.slot.cells.items()
            for feature, value in cell.meaning.features
            if value == affix
        )
        has_features = bool(self.of_slot) or self.home.is_new_slot
        for tag in self.home.affix.split(".") if has_features else ():
            universal, _ = UNIVERSAL_FEATURES.get(tag, ("", ""))
            if universal:
                yield names.get(universal, universal.upper()), tag
            elif named_alike and tag == self.home.affix:
                yield named_alike.most_common(1)[0][0], tag

    def _tagged(self, meaning: Meaning) -> Meaning:
        """A tag is written if a paradigm table needs it, and it would not follow by itself."""
        tags = self.goals[0].new_tags
        follows = self.home.table.pos.source in self.ruleset.grammar.second_edition
        follows &= all(tag in UNIVERSAL_FEATURES for tag in tags)
        if (
            not tags
            or not isinstance(self.goals[0].row, CellExpectation)
            or (follows and meaning.features)
        ):
            return meaning
        return meaning._replace(paths=read_bundle(";".join(tags)))


def _given_by(grammar: Grammar, affixes: set[str], but: str) -> Iterator[tuple[str, str]]:
    for slot in (slot for table in grammar.tables for slot in table.slots):
        for name in slot.cells.keys() & affixes - {but}:
            yield from slot.cells[name].meaning.features


def written(meaning: Meaning) -> str:
    parts = [
        meaning.becomes and show("$BECOMES", quote(meaning.becomes), meaning.new_class),
        show_features(meaning.features),
        meaning.paths and quote(show_bundle(meaning.paths), always=True),
        meaning.derives and "$DERIVE",
    ]
    return " ".join(str(part) for part in parts if part)

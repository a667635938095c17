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
        self.shared = self._shared() or tuple(self._by_name())

    @property
    def affinity(self) -> int:
        """Above 0 if the slot gives the features that the affix has, and below if it does not."""
        alike = [name for name, _ in self.shared if name in dict(self.of_slot)]
        return len(alike) or -bool(self._never_given and not self.home.is_new_slot)

    def likeliest(self) -> Iterator[Meaning]:
        """Where the first row of the affix says what it means, there is nothing to find."""
        cell = self.home.slot.cells.get(self.home.affix)
        if cell and (cell.meaning != Meaning() or not self._shared()):
            yield cell.meaning
            return
        alike = tuple(pair for pair in self.shared if pair[0] in dict(self.of_slot))
        features = tuple(dict.fromkeys(alike + self._never_given)) or self.shared
        models = Counter(map(self._unseen_part, self.others))
        for model in list(dict.fromkeys([*dict(models.most_common()), Meaning()]))[:_MOST_MODELS]:
            yield self._tagged(model._replace(features=features + model.features))
        labels = {goal.result.label for goal in self.goals if goal.result}
        if len(labels) == 1 and labels.isdisjoint(self.home.table.labels):
            yield self._tagged(Meaning(features, becomes=labels.pop()))

    def _unseen_part(self, meaning: Meaning) -> Meaning:
        hidden = tuple(pair for pair in meaning.features if pair[0] in self.ruleset.hidden)
        return Meaning(hidden, becomes=meaning.becomes, new_class=meaning.new_class)._replace(
            derives=meaning.derives
        )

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

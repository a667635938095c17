"""The order of a paradigm: that of the author's slots, and of their rows.

With the rows ``(GEN … (CASE GEN)) (DAT … (CASE DAT))``, a grid has NOM, GEN, DAT. What no row gives
is unmarked, and comes first.
"""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Mapping, Sequence
from itertools import chain

from ..model.grammar.parts import Grammar, Slot
from ..model.results import Analysis

Pair = tuple[str, str]
Key = tuple[Pair, ...]
"""The features of a row or a column. One that its forms lack has the empty string."""
Rank = tuple[int, ...]

NUMBERS = ("SG", "DU", "PL")
_PERSON = re.compile(r"[A-Z]?(?P<person>[123])(?P<number>SG|DU|PL)?")
_UNMARKED = -1


def forms_in_order(forms: Sequence[Analysis], grammar: Grammar) -> Sequence[Analysis]:
    """Those that keep the category of their stem come first."""
    if not grammar.tables:
        return forms
    slots = [slot for table in grammar.tables for slot in table.slots]
    cells = [pair for slot in slots for pair in slot.cells.items()]
    deriving = {name for name, cell in cells if cell.meaning.becomes}
    names = (name for name, _ in cells)
    places = {name: place for place, name in enumerate(dict.fromkeys(names))}

    def place(form: Analysis) -> tuple[bool, int, list[int]]:
        affixes = form.prefixes + form.suffixes
        rows = sorted(places.get(name, len(places)) for name in affixes)
        return not deriving.isdisjoint(affixes), len(rows), rows

    return sorted(forms, key=place)


def _meanings_of(slot: Slot) -> list[dict[str, str]]:
    """The features of each row. What an empty slot means comes before its rows."""
    cells = filter(None, (slot.empty, *slot.cells.values()))
    return [dict(cell.meaning.features) for cell in cells]


class TableOrder:
    """The order of features and values, from the rows of each slot of a table.

    The slots of ``other`` tables count only for the features that its ``own`` do not give.
    """

    def __init__(
        self, own: Sequence[list[dict[str, str]]], other: Sequence[list[dict[str, str]]] = ()
    ) -> None:
        self.rows: dict[str, list[dict[str, str]]] = {}
        """For each feature, those of the slot that has the most values of it."""
        self.values: dict[str, list[str]] = {}
        for slots in (own, other):
            for name in _names(chain.from_iterable(slots)):
                if name not in self.rows:
                    self._add(name, slots)

    def _add(self, name: str, slots: Sequence[list[dict[str, str]]]) -> None:
        fullest_first = sorted(slots, key=lambda slot: -len(_values(name, slot)))
        self.rows[name] = fullest_first[0]
        self.values[name] = _values(name, chain.from_iterable(fullest_first))

    @staticmethod
    def of_category(category: str, grammar: Grammar) -> TableOrder:
        own: list[list[dict[str, str]]] = []
        other: list[list[dict[str, str]]] = []
        for table in grammar.tables:
            slots = own if category in table.labels else other
            slots += map(_meanings_of, table.slots)
        return TableOrder(own, other)

    def names(self, names: Collection[str]) -> list[str]:
        """The features that tables give come first, in the order in which they first do."""
        given = [name for name in self.values if name in names]
        return given + [name for name in names if name not in self.values]

    def features(self, pairs: Iterable[Pair]) -> dict[str, str]:
        features = dict(pairs)
        return {name: features[name] for name in self.names(features)}

    def rank(self, features: Mapping[str, str]) -> Rank:
        """Of a whole form, so that the indicative has its grid before the participle."""
        return tuple(self._place(name, features.get(name, "")) for name in self.values)

    def keys(self, keys: Sequence[Key]) -> list[Key]:
        """The rows or the columns of a grid, each once."""
        keys = list(dict.fromkeys(keys))
        names = [name for name, _ in keys[0]]
        ranks: dict[Key, list[Rank]] = {key: [] for key in keys}
        for name in names:
            fused = [own for own in names if self.rows.get(own) is self.rows.get(name)]
            so_far = fused[: fused.index(name) + 1]
            rows = self._rows_of(keys, fused) or self._first_rows(keys, so_far)
            values = self._value_ranks(name, [dict(key)[name] for key in keys])
            for key in keys:
                ranks[key] += [(rows.get(key, 0),), values[dict(key)[name]]]
        return sorted(keys, key=ranks.__getitem__)

    def _place(self, name: str, value: str) -> int:
        values = self.values.get(name, [])
        return values.index(value) if value in values else _UNMARKED

    def _value_ranks(self, name: str, values: Sequence[str]) -> dict[str, Rank]:
        """Forms that lack the feature come first. Values that no table orders stay as they come.

        Persons are the exception: the third is often unmarked, and still follows the second.
        """
        met = [value for value in dict.fromkeys(values) if value]
        persons = [match for value in met if (match := _PERSON.fullmatch(value))]
        is_partly_given = not set(met) <= set(self.values.get(name, []))
        ranks: dict[str, Rank] = {"": ()}
        if is_partly_given and len(persons) == len(met):
            for match in persons:
                number = NUMBERS.index(match["number"] or "SG")
                ranks[match[0]] = (number, int(match["person"]), met.index(match[0]))
            return ranks
        for place, value in enumerate(met):
            digits = int(value) if value.isdecimal() and len(value) < 10 else 0
            ranks[value] = (self._place(name, value), digits, place)
        return ranks

    def _rows_of(self, keys: Sequence[Key], fused: Sequence[str]) -> dict[Key, int]:
        """Features that one affix gives together go as its rows do: 1SG, 2SG, 3SG, 1PL.

        There is no such order unless each key has a row.
        """
        if len(fused) < 2 or fused[0] not in self.rows:
            return {}
        rows = [{pair for pair in row.items() if pair[0] in fused} for row in self.rows[fused[0]]]
        if all(len(row) < 2 for row in rows):
            return {}
        places = {}
        for key in keys:
            fitting = [row for row in rows if row and row.issubset(key)]
            if fitting:
                places[key] = rows.index(max(fitting, key=len))
            elif any(value for name, value in key if name in fused):
                return {}
            else:
                places[key] = _UNMARKED
        return places

    def _first_rows(self, keys: Sequence[Key], fused: Sequence[str]) -> dict[Key, int]:
        """Within a mood, its tenses go as its own rows have them, after any that has no row."""
        name = fused[-1]
        met = {dict(key)[name] for key in keys}
        if len(fused) < 2 or name not in self.rows or not met <= {"", *self.values[name]}:
            return {}
        places = {}
        for key in keys:
            pairs = {(own, value) for own, value in key if own in fused and value}
            having = (place for place, row in enumerate(self.rows[name]) if pairs <= row.items())
            places[key] = next(having, _UNMARKED) if dict(key)[name] else _UNMARKED
        return places


def _names(rows: Iterable[Mapping[str, str]]) -> list[str]:
    return list(dict.fromkeys(name for row in rows for name in row))


def _values(name: str, rows: Iterable[Mapping[str, str]]) -> list[str]:
    return list(dict.fromkeys(row[name] for row in rows if name in row))

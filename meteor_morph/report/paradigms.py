"""The forms of a stem, as a list or as grids."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from itertools import combinations
from math import prod
from typing import NamedTuple

from ..formats.conllu import show_features
from ..model.grammar.parts import Grammar, Slot
from ..model.results import Analysis
from ..model.ruleset import Description, RuleSet
from ..notations.table import notation_for
from .layout import Line, Table, View

_COLUMNS = 6
"""The most that a grid gets unasked."""
_FEW = 16
"""So many forms are read best in one grid, however many holes it has."""
_HOLES = 1.25
"""How much larger than their sum two grids may become by joining."""


class _Form(NamedTuple):
    word: str
    features: dict[str, str]
    places: Mapping[tuple[str, str], int]
    """Of the pairs that tables give, in the order of their rows."""


class _Titled(NamedTuple):
    title: tuple[str, ...]
    varying: list[str]
    table: Table


_Forms = Sequence[_Form]
_Key = tuple[tuple[str, str], ...]


class _TableOrder:
    """That of the slots and of their rows. What an empty slot means comes before its rows."""

    def __init__(self, grammar: Grammar) -> None:
        self.grammar = grammar

    def _slots(self, category: str) -> list[Slot]:
        """Those of its own table first."""
        tables = sorted(self.grammar.tables, key=lambda table: category not in table.labels)
        return [slot for table in tables for slot in table.slots]

    def of_pairs(self, category: str) -> dict[tuple[str, str], int]:
        cells = (
            own for slot in self._slots(category) for own in (slot.empty, *slot.cells.values())
        )
        pairs = (pair for cell in cells if cell for pair in cell.meaning.features)
        return {pair: place for place, pair in enumerate(dict.fromkeys(pairs))}

    def of_forms(self, forms: Sequence[Analysis]) -> Sequence[Analysis]:
        """Those that keep the category of their stem come first."""
        if not self.grammar.tables:
            return forms
        slots = [slot for table in self.grammar.tables for slot in table.slots]
        cells = [pair for slot in slots for pair in slot.cells.items()]
        deriving = {name for name, cell in cells if cell.meaning.becomes}
        names = (name for name, _ in cells)
        places = {name: place for place, name in enumerate(dict.fromkeys(names))}

        def place(form: Analysis) -> tuple[bool, int, list[int]]:
            affixes = form.prefixes + form.suffixes
            rows = sorted(places.get(name, len(places)) for name in affixes)
            return not deriving.isdisjoint(affixes), len(rows), rows

        return sorted(forms, key=place)


def _in_table_order(form: Analysis, places: Mapping[tuple[str, str], int]) -> dict[str, str]:
    """Its features, those that tables give in the order in which they first do."""
    names = list(dict.fromkeys(name for name, _ in places))
    features = form.reading.features
    return dict(sorted(features, key=lambda pair: [*names, pair[0]].index(pair[0])))


def list_view(forms: Sequence[Analysis]) -> View:
    categories = list(dict.fromkeys(form.category for form in forms))
    heads = ["form", "morphemes", "categorization", "Universal Dependencies"]
    if any(form.unimorph for form in forms):
        heads.append("UniMorph")
    rows = [
        (
            analysis.word,
            analysis.morphemes,
            analysis.reading.described,
            _universal(analysis),
            analysis.unimorph or "",
        )
        for analysis in sorted(forms, key=lambda form: categories.index(form.category))
    ]
    yield Table(heads, [row[: len(heads)] for row in rows])


def _universal(analysis: Analysis) -> str:
    features = analysis.ud_features
    return f"{analysis.upos or ''} {show_features(features) if features else ''}".strip()


def grids(
    stem: str, forms: Sequence[Analysis], columns: Sequence[str], ruleset: Description
) -> list[tuple[str, Table]]:
    """Titled grids for each category. The features that ``columns`` leave out make the rows.

    The affixes of a Hunspell dictionary say more than its features do, so it has a row for each.
    """
    by_flag = notation_for(ruleset).is_translated
    order = _TableOrder(ruleset.grammar if isinstance(ruleset, RuleSet) else Grammar())
    forms = order.of_forms(forms)
    made: list[_Titled] = []
    for category, derived in dict.fromkeys((form.category, form.derived) for form in forms):
        alike = [form for form in forms if (form.category, form.derived) == (category, derived)]
        heading = (stem, category, "derived" if derived else "")
        places = order.of_pairs(category)
        own = [_Form(form.word, _in_table_order(form, places), places) for form in alike]
        if not (columns and _varying(own)) and (by_flag or not _varying(own)):
            made.append(_Titled(heading, [], _by_affixes(alike, "flags" if by_flag else "affixes")))
            continue
        for part in _parts(own, columns):
            varying = _varying(part)
            shared = [name for name in _varying(own) if name not in varying]
            title = (*heading, _label(_key(part[0], shared)))
            made.append(_Titled(title, varying, _grid(part, _across(part, columns))))
    return list(zip(_titles(made), (titled.table for titled in made), strict=True))


def _titles(made: list[_Titled]) -> list[str]:
    """Grids that share a title also name what varies in them, and failing that are numbered."""
    titles = [", ".join(filter(None, titled.title)) for titled in made]
    shared = Counter(titles)
    for place, (title, titled) in enumerate(zip(titles, made, strict=True)):
        if shared[title] > 1 and titled.varying:
            titles[place] = f"{title}, by {', '.join(sorted(titled.varying)).lower()}"
    shared = Counter(titles)
    numbers = Counter[str]()
    for place, title in enumerate(titles):
        numbers[title] += 1
        if shared[title] > 1:
            titles[place] = f"{title} ({numbers[title]})"
    return titles


def _by_affixes(forms: Sequence[Analysis], head: str) -> Table:
    rows: dict[str, dict[str, None]] = {}
    for form in sorted(forms, key=lambda form: len(form.prefixes + form.suffixes)):
        affixes = " ".join(
            [*(f"{name}-" for name in form.prefixes), *(f"-{name}" for name in form.suffixes)]
        )
        rows.setdefault(affixes or "none", {})[form.word] = None
    return Table([head, "forms"], [[affixes, ", ".join(words)] for affixes, words in rows.items()])


def _parts(forms: _Forms, columns: Sequence[str]) -> list[_Forms]:
    """Forms with other features stand apart, as participles do from the tenses, unless they fit."""
    if len(forms) <= _FEW or _has_most_combinations(forms):
        return [forms]
    groups: dict[frozenset[str], list[_Form]] = {}
    for form in forms:
        groups.setdefault(frozenset(form.features), []).append(form)
    parts: list[tuple[frozenset[str], list[_Form]]] = []

    def size(some: _Forms) -> int:
        return _size(some, _across(some, columns))

    for names, group in sorted(groups.items(), key=lambda pair: len(pair[0])):
        for base, part in parts:
            near = base < names and len(names - base) == 1
            if near and size([*part, *group]) <= _HOLES * (size(part) + size(group)):
                part += group
                break
        else:
            parts.append((names, group))
    return [part for _, part in parts]


def _has_most_combinations(forms: _Forms) -> bool:
    """As optional slots give. Features that no form has together count as one, as in one slot."""
    dimensions: list[list[str]] = []
    for name in _varying(forms):
        beside = {other for form in forms if name in form.features for other in form.features}
        if rivals := next(filter(beside.isdisjoint, dimensions), None):
            rivals.append(name)
        else:
            dimensions.append([name])
    possible = prod(_count(forms, names) for names in dimensions)
    return _count(forms, _varying(forms)) > possible / 2


def _varying(forms: _Forms) -> list[str]:
    names = dict.fromkeys(name for form in forms for name in form.features)
    return [name for name in names if len({form.features.get(name) for form in forms}) > 1]


def _down(forms: _Forms, across: Sequence[str]) -> list[str]:
    return [name for name in _varying(forms) if name not in across]


def _count(forms: _Forms, names: Sequence[str]) -> int:
    return len({_key(form, names) for form in forms})


def _size(forms: _Forms, across: Sequence[str]) -> int:
    return _count(forms, across) * _count(forms, _down(forms, across))


def _across(forms: _Forms, columns: Sequence[str]) -> Sequence[str]:
    """Those that are asked for; else the one or two features that leave the fewest holes."""
    varying = _varying(forms)
    if asked := [name for name in columns if name in varying]:
        return asked
    ways = [way for size in (1, 2) if size < len(varying) for way in combinations(varying, size)]
    narrow = [way for way in ways if _count(forms, way) <= _COLUMNS]
    return min(narrow, key=lambda way: (_size(forms, way), -_count(forms, way)), default=())


def _grid(forms: _Forms, across: Sequence[str]) -> Table:
    down = _down(forms, across)
    if not set(down) <= dict(forms[0].places.keys()).keys():
        down.sort(key=lambda name: _count(forms, [name]) <= 3)  # such as the person: it goes inside
    cells: dict[tuple[_Key, _Key], dict[str, None]] = {}
    for form in forms:
        cells.setdefault((_key(form, down), _key(form, across)), {})[form.word] = None
    sides, heads = (_in_order(keys, forms[0].places) for keys in zip(*cells, strict=True))
    rows = [
        [label, *(", ".join(cells.get((side, head), ())) for head in heads)]
        for side, label in zip(sides, _labels(sides), strict=True)
    ]
    return Table([" ".join(down).lower(), *_labels(heads)], rows)


def _key(form: _Form, names: Sequence[str]) -> _Key:
    return tuple((name, form.features.get(name, "")) for name in names)


def _in_order(keys: Sequence[_Key], places: Mapping[tuple[str, str], int]) -> list[_Key]:
    """The unmarked first. Then as a table has them, persons by their digits, or as they come.

    A value that no row gives is unmarked too, as a singular is that ``[RD]`` supplies. But such a
    person comes last.
    """
    met = list(dict.fromkeys(pair for key in keys for pair in key))

    def place(pair: tuple[str, str]) -> tuple[bool, int, str, int]:
        _, value = pair
        person = value if value.isdigit() else ""
        otherwise = len(places) if person else -1
        return bool(value), places.get(pair, otherwise), person, met.index(pair)

    return sorted(set(keys), key=lambda key: list(map(place, key)))


def _labels(keys: list[_Key]) -> list[str]:
    """Where two would read alike, the values come with their features."""
    labels = list(map(_label, keys))
    if len(set(labels)) == len(labels):
        return labels
    return [" ".join(f"{name}={value}" for name, value in key if value) for key in keys]


def _label(key: _Key) -> str:
    """A value that says nothing alone comes with its feature."""
    shown = {"PLUS": "+{}", "+": "+{}", "MINUS": "-{}", "-": "-{}"}
    return " ".join(
        shown[value].format(name) if value in shown else value for name, value in key if value
    )


def grid_view(found: Sequence[tuple[str, Table]]) -> View:
    for title, table in found:
        yield from (Line(title, "head"), table, Line())

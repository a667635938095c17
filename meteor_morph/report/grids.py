"""Laying the forms of a stem out in grids: which belong together, and what goes across.

A ``Grid`` has features for its rows and columns. Each kind of output labels them in its own way.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations, count
from math import prod
from typing import NamedTuple

from ..model.grammar.parts import Grammar
from ..model.results import Analysis
from ..model.ruleset import Description, RuleSet
from .table_order import NUMBERS, Key, TableOrder, forms_in_order

_COLUMNS = 6
"""The most that a grid gets unasked."""
_FEW = 16
"""So many forms are read best in one grid, however many holes it has."""
_HOLES = 1.25
"""How much larger than their sum two grids may become by joining."""


class Form(NamedTuple):
    word: str
    features: dict[str, str]


_Forms = Sequence[Form]


class Group(NamedTuple):
    """The forms of a stem that have one category, and are all derived or all not."""

    category: str
    is_derived: bool
    analyses: list[Analysis]
    forms: list[Form]
    order: TableOrder

    @property
    def varying(self) -> list[str]:
        return _varying(self.forms)

    @property
    def heading(self) -> str:
        return f"{self.category}, derived" if self.is_derived else self.category


class Grid(NamedTuple):
    shared: Key
    """What sets it apart from the other grids of its group."""
    down: Sequence[str]
    across: Sequence[str]
    rows: list[Key]
    columns: list[Key]
    cells: Mapping[tuple[Key, Key], Mapping[str, None]]

    def words(self, row: Key) -> list[list[str]]:
        return [list(self.cells.get((row, column), ())) for column in self.columns]


def groups_of(analyses: Sequence[Analysis], ruleset: Description) -> Iterator[Group]:
    grammar = ruleset.grammar if isinstance(ruleset, RuleSet) else Grammar()
    groups: dict[tuple[str, bool], list[Analysis]] = {}
    for analysis in forms_in_order(analyses, grammar):
        groups.setdefault((analysis.category, analysis.derived), []).append(analysis)
    for (category, is_derived), alike in groups.items():
        order = TableOrder.of_category(category, grammar)
        forms = [Form(own.word, order.features(own.reading.features)) for own in alike]
        yield Group(category, is_derived, alike, forms, order)


def grids_of(group: Group, columns: Sequence[str], is_upright: bool = False) -> Iterator[Grid]:
    """The features that ``columns`` leave out make the rows.

    For a page, which ``is_upright``, singular and plural go across if that leaves no more holes.
    """
    parts = _parts(group.forms, columns)
    parts.sort(key=lambda part: min(group.order.rank(form.features) for form in part))
    varying = group.varying
    for part in parts:
        across = _across(part, columns)
        is_asked_for = not set(across).isdisjoint(columns)
        if is_upright and not is_asked_for:
            across = group.order.names(_number_across(part, across))
        own = _varying(part)
        shared = _key(part[0], [name for name in varying if name not in own])
        yield _grid(part, shared, across, group.order)


def by_affixes(analyses: Sequence[Analysis]) -> list[list[Analysis]]:
    """Those that have the same affixes together, the fewest first."""
    alike: dict[tuple[tuple[str, ...], ...], list[Analysis]] = {}
    for analysis in sorted(analyses, key=lambda own: len(own.prefixes + own.suffixes)):
        alike.setdefault((analysis.prefixes, analysis.suffixes), []).append(analysis)
    return list(alike.values())


def title_endings(titles: Sequence[str], varying: Sequence[Sequence[str]]) -> list[str]:
    """Grids that share a title also name what varies in them, and failing that are numbered."""
    uses = Counter(titles)
    endings = []
    for title, names in zip(titles, varying, strict=True):
        is_needed = uses[title] > 1 and names
        endings.append(f", by {', '.join(sorted(names)).lower()}" if is_needed else "")
    longer = [title + ending for title, ending in zip(titles, endings, strict=True)]
    whole = numbered(longer)
    return [own.removeprefix(title) for title, own in zip(titles, whole, strict=True)]


def numbered(texts: Sequence[str]) -> list[str]:
    """Those that are alike get (1), (2) and so on."""
    uses = Counter(texts)
    taken = set(texts)
    distinct = []
    for text in texts:
        if uses[text] > 1:
            with_numbers = (f"{text} ({number})" for number in count(1))
            text = next(own for own in with_numbers if own not in taken)
            taken.add(text)
        distinct.append(text)
    return distinct


def _parts(forms: _Forms, columns: Sequence[str]) -> list[_Forms]:
    """Forms with other features stand apart, as participles do from the tenses, unless they fit."""
    if len(forms) <= _FEW or _has_most_combinations(forms):
        return [forms]
    groups: dict[frozenset[str], list[Form]] = {}
    for form in forms:
        groups.setdefault(frozenset(form.features), []).append(form)
    parts: list[tuple[frozenset[str], list[Form]]] = []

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


def _number_across(forms: _Forms, otherwise: Sequence[str]) -> Sequence[str]:
    varying = _varying(forms)
    for name in varying:
        is_number = all(form.features.get(name) in NUMBERS for form in forms)
        if is_number and len(varying) > 1 and _size(forms, [name]) <= _size(forms, otherwise):
            return [name]
    return otherwise


def _grid(forms: _Forms, shared: Key, across: Sequence[str], order: TableOrder) -> Grid:
    down = _down(forms, across)
    if set(down) <= order.values.keys():
        down = order.names(down)
    else:
        down.sort(key=lambda name: _count(forms, [name]) <= 3)  # such as the person: it goes inside
    cells: dict[tuple[Key, Key], dict[str, None]] = {}
    for form in forms:
        cells.setdefault((_key(form, down), _key(form, across)), {})[form.word] = None
    rows = order.keys([row for row, _ in cells])
    columns = order.keys([column for _, column in cells])
    return Grid(shared, down, across, rows, columns, cells)


def _key(form: Form, names: Sequence[str]) -> Key:
    return tuple((name, form.features.get(name, "")) for name in names)

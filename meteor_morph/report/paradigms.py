"""The forms of a stem, as a list or as grids."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ..formats.conllu import show_features
from ..model.results import Analysis
from .layout import Line, Table, View

_COLUMNS = 6
"""The most that a grid gets unasked."""


def list_view(forms: Sequence[Analysis]) -> View:
    categories = [*dict.fromkeys(form.category for form in forms)]
    scheme = "UniMorph" if all(form.unimorph for form in forms) else "Universal Dependencies"
    rows = [
        (each.word, each.morphemes, each.reading.described, _tags(each, scheme))
        for each in sorted(forms, key=lambda form: categories.index(form.category))
    ]
    yield Table(("form", "morphemes", "categorization", scheme), rows)


def _tags(analysis: Analysis, scheme: str) -> str:
    features = analysis.ud_features
    if scheme == "UniMorph":
        return str(analysis.unimorph)
    return f"{analysis.upos or ''} {show_features(features) if features else ''}".strip()


def grids(
    stem: str, forms: Sequence[Analysis], columns: Sequence[str]
) -> Iterator[tuple[str, Table]]:
    """A titled grid for each category. The features that ``columns`` leave out make the rows."""
    for category, derived in dict.fromkeys((form.category, form.derived) for form in forms):
        own = [form for form in forms if (form.category, form.derived) == (category, derived)]
        values: dict[str, dict[str, None]] = {}
        for name in dict.fromkeys(name for form in own for name in form.features):
            values[name] = dict.fromkeys(form.features.get(name, "") for form in own)
        varying = [name for name in values if len(values[name]) > 1]
        across = [name for name in columns if name in values] or _across(own, varying, values)
        down = [name for name in varying if name not in across]
        down.sort(key=lambda name: -len(values[name]) * ("" in values[name]))
        cells: dict[tuple[_Key, _Key], dict[str, None]] = {}
        for form in own:
            cells.setdefault((_key(form, down), _key(form, across)), {})[form.word] = None
        heads = _in_order((key for _, key in cells), values)
        rows = [
            [_label(row), *(", ".join(cells.get((row, head), ())) for head in heads)]
            for row in _in_order((key for key, _ in cells), values)
        ]
        yield f"{stem}, {category}" + ", derived" * derived, Table(["", *map(_label, heads)], rows)


_Key = tuple[tuple[str, str], ...]
_Values = dict[str, dict[str, None]]


def _key(form: Analysis, names: list[str]) -> _Key:
    return tuple((name, form.features.get(name, "")) for name in names)


def _in_order(keys: Iterator[_Key], values: _Values) -> list[_Key]:
    """The unmarked first, then as the rules give them."""
    return sorted({*keys}, key=lambda key: [(bool(v), [*values[f]].index(v)) for f, v in key])


def _label(key: _Key) -> str:
    """A value that says nothing alone comes with its feature."""
    shown = {"PLUS": "+{}", "+": "+{}", "MINUS": "-{}", "-": "-{}"}
    return " ".join(shown[v].format(name) if v in shown else v for name, v in key if v)


def _across(forms: list[Analysis], varying: list[str], values: _Values) -> list[str]:
    """The features that most forms have, and of those the ones with few values."""
    across: list[str] = []
    for name in sorted(
        varying, key=lambda n: (sum(n not in f.features for f in forms), len(values[n]))
    ):
        heads = {_key(form, [*across, name]) for form in forms}
        if len(across) + 1 == len(varying) or len(heads) > _COLUMNS + 1:
            break
        across.append(name)
    return across


def grid_view(found: Sequence[tuple[str, Table]]) -> View:
    for title, table in found:
        yield from (Line(title, "head"), table, Line())

"""The forms of a stem, as a list or as grids, with the rule set's own names."""

from __future__ import annotations

from collections.abc import Sequence

from ..formats.conllu import show_features
from ..model.results import Analysis
from ..model.ruleset import Description
from ..notations.table import notation_for
from .grids import Grid, by_affixes, grids_of, groups_of, title_endings
from .layout import Line, Table, View
from .table_order import Key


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
    titles: list[str] = []
    varying: list[list[str]] = []
    tables: list[Table] = []
    for group in groups_of(forms, ruleset):
        heading = f"{stem}, {group.heading}"
        if not group.varying or (by_flag and not columns):
            titles.append(heading)
            varying.append([])
            tables.append(_affix_table(group.analyses, "flags" if by_flag else "affixes"))
            continue
        for grid in grids_of(group, columns):
            shared = _label(grid.shared)
            titles.append(f"{heading}, {shared}" if shared else heading)
            varying.append([*grid.down, *grid.across])
            tables.append(_table(grid))
    titled = zip(titles, title_endings(titles, varying), tables, strict=True)
    return [(title + ending, table) for title, ending, table in titled]


def affixes_of(form: Analysis) -> str:
    """As in ``UN- -NESS``."""
    prefixes = [f"{name}-" for name in form.prefixes]
    suffixes = [f"-{name}" for name in form.suffixes]
    return " ".join(prefixes + suffixes) or "none"


def _affix_table(forms: Sequence[Analysis], head: str) -> Table:
    rows = []
    for alike in by_affixes(forms):
        words = dict.fromkeys(form.word for form in alike)
        rows.append([affixes_of(alike[0]), ", ".join(words)])
    return Table([head, "forms"], rows)


def _table(grid: Grid) -> Table:
    rows = [
        [label, *map(", ".join, grid.words(row))]
        for row, label in zip(grid.rows, _labels(grid.rows), strict=True)
    ]
    return Table([" ".join(grid.down).lower(), *_labels(grid.columns)], rows)


def _labels(keys: Sequence[Key]) -> list[str]:
    """Where two would read alike, the values come with their features."""
    labels = list(map(_label, keys))
    if len(set(labels)) == len(labels):
        return labels
    return [" ".join(f"{name}={value}" for name, value in key if value) for key in keys]


def _label(key: Key) -> str:
    """A value that says nothing alone comes with its feature."""
    shown = {"PLUS": "+{}", "+": "+{}", "MINUS": "-{}", "-": "-{}"}
    return " ".join(
        shown[value].format(name) if value in shown else value for name, value in key if value
    )


def grid_view(found: Sequence[tuple[str, Table]]) -> View:
    for title, table in found:
        yield from (Line(title, "head"), table, Line())

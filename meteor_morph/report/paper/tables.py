"""Grids with the labels of the Leipzig Glossing Rules, before they are put into any markup."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from ...analyzer import Analyzer
from ...base.escapes import visible
from ...glossing.labels import feature_label, joined
from ...glossing.morphs import affix_glosses
from ...model.results import Analysis
from ...model.ruleset import Description, RuleSet
from ...notations.table import notation_for
from ..grids import Form, Group, by_affixes, grids_of, groups_of, numbered, title_endings
from ..paradigms import affixes_of
from ..table_order import NUMBERS, Key, Pair, TableOrder

_PERSONS = ("1", "2", "3")


class Title(NamedTuple):
    """*hablar*, V, PTCP"""

    stem: str
    heading: str
    label: str = ""
    ending: str = ""
    """What tells it from another that reads the same so far."""


class Row(NamedTuple):
    label: str
    cells: Sequence[Sequence[str]]
    """For each column, its forms."""


class PaperTable(NamedTuple):
    title: Title
    columns: Sequence[str]
    rows: Sequence[Row]
    varying: Sequence[str] = ()
    has_flags: bool = False
    """Are its labels those of a Hunspell dictionary, in which a and A are two flags?"""


def printable(text: str) -> str:
    """On one line, with codes such as ``\\x1b`` for control characters."""
    return visible(text).replace("\t", "\\x09").replace("\n", "\\x0a")


def paper_tables(
    stem: str, forms: Sequence[Analysis], columns: Sequence[str], analyzer: Analyzer
) -> list[PaperTable]:
    tables: list[PaperTable] = []
    for group in groups_of(forms, analyzer.ruleset):
        tables += _tables(Title(stem, group.heading), group, columns, analyzer)
    titles = [f"{table.title.heading}, {table.title.label}" for table in tables]
    endings = title_endings(titles, [table.varying for table in tables])
    return [
        table._replace(title=table.title._replace(ending=ending))
        for table, ending in zip(tables, endings, strict=True)
    ]


def _tables(
    title: Title, group: Group, columns: Sequence[str], analyzer: Analyzer
) -> Iterator[PaperTable]:
    ruleset = analyzer.ruleset
    by_flag = notation_for(ruleset).is_translated
    if group.varying and (columns or not by_flag):
        labels = _feature_labels(group, ruleset)
    elif by_slots := _by_slots(group, ruleset):
        group, labels = by_slots
    else:
        yield _affix_table(title, group, analyzer)
        return
    labels = _told_apart(labels)
    for grid in grids_of(group, columns, is_upright=True):
        sides = numbered([_label(row, labels) for row in grid.rows])
        heads = numbered([_label(column, labels) for column in grid.columns])
        rows = [Row(side, grid.words(row)) for side, row in zip(sides, grid.rows, strict=True)]
        own_title = title._replace(label=_label(grid.shared, labels))
        yield PaperTable(own_title, heads, rows, [*grid.down, *grid.across])


def _feature_labels(group: Group, ruleset: Description) -> dict[Pair, str]:
    varying = group.varying
    having: dict[Pair, list[Analysis]] = {}
    for analysis in group.analyses:
        for name, value in analysis.reading.features:
            if name in varying:
                having.setdefault((name, value), []).append(analysis)
    return {pair: feature_label(*pair, forms, ruleset) for pair, forms in having.items()}


def _by_slots(group: Group, ruleset: Description) -> tuple[Group, dict[Pair, str]] | None:
    """Where affixes give no features, each slot stands for one, and its affixes for the values.

    None if the slots do not say all that varies.
    """
    table = ruleset.grammar.table_of(group.category) if isinstance(ruleset, RuleSet) else None
    if table is None:
        return None
    labels: dict[Pair, str] = {}
    slots = []
    prefixes = [slot for slot in table.slots if slot.is_prefix]
    suffixes = [slot for slot in table.slots if not slot.is_prefix]
    for slot in (*reversed(prefixes), *suffixes):  # as they stand in the word
        name = slot.title.removeprefix(f"{table.title}.")
        slots.append([{name: affix} for affix in slot.cells])
        for affix, cell in slot.cells.items():
            labels[name, affix] = cell.meaning.gloss or affix
    forms = []
    for analysis in group.analyses:
        affixes = analysis.prefixes + analysis.suffixes
        filled = {name: affix for name, affix in labels if affix in affixes}
        if sorted(filled.values()) != sorted(affixes):
            return None
        forms.append(Form(analysis.word, filled))
    group = group._replace(forms=forms, order=TableOrder(slots))
    return (group, labels) if group.varying else None


def _affix_table(title: Title, group: Group, analyzer: Analyzer) -> PaperTable:
    """A row for each list of affixes."""
    by_flag = notation_for(analyzer.ruleset).is_translated
    labels = []
    cells = []
    for alike in by_affixes(group.analyses):
        if by_flag:
            labels.append(affixes_of(alike[0]))
        else:
            labels.append(joined(affix_glosses(alike[0], analyzer.engine, analyzer.ruleset)))
        cells.append(list(dict.fromkeys(form.word for form in alike)))
    rows = [Row(label, [words]) for label, words in zip(numbered(labels), cells, strict=True)]
    return PaperTable(title, [""], rows, has_flags=by_flag)


def _told_apart(labels: Mapping[Pair, str]) -> dict[Pair, str]:
    """Two values with one label add themselves: ``PST.RA``. So do two features: ``1SG.OBJECT``."""
    in_feature = Counter((name, label) for (name, _), label in labels.items())
    in_all = Counter(label for _, label in in_feature)
    ambiguous = {name for name, label in in_feature if in_all[label] > 1}
    distinct = {}
    for (name, value), label in labels.items():
        parts = [label]
        if in_feature[name, label] > 1 and value != label:
            parts.append(value)
        if name in ambiguous and (in_all[label] > 1 or label.startswith(_PERSONS)):
            parts.append(name)
        distinct[name, value] = ".".join(parts)
    return distinct


def _label(key: Key, labels: Mapping[Pair, str]) -> str:
    """A number joins its person, wherever the table has it: PL, PST and 1 are ``PST.1PL``."""
    parts = [labels[name, value] for name, value in key if value]
    persons = [part for part in parts if part in _PERSONS]
    numbers = [part for part in parts if part in NUMBERS]
    if len(persons) == len(numbers) == 1:
        parts.remove(numbers[0])
        parts.insert(parts.index(persons[0]) + 1, numbers[0])
    return joined(parts)

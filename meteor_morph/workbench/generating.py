"""Asking for a paradigm that people will read: is the request sound, and what is left out?"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice

from ..analyzer import Analyzer
from ..base.errors import error, suggest
from ..model.results import Analysis

_FIRST_PART = 200
"""What people are shown of a huge paradigm."""


def first_part(forms: Iterator[Analysis], most: int) -> tuple[list[Analysis], bool]:
    """All the forms, or the first of too many; and whether they are all."""
    found = list(islice(forms, most + 1))
    return (found, True) if len(found) <= most else (found[:_FIRST_PART], False)


def cut_short(analyzer: Analyzer, stem: str, shown: int) -> str:
    most = analyzer.ruleset.most_forms
    return f"{stem} has more than {most:,} forms, and these are the first {shown}."


def no_forms(analyzer: Analyzer, stem: str, category: str | None) -> str:
    is_listed = analyzer.lexicon.get(analyzer.ruleset.alphabet.fold(stem)).own
    if category or is_listed or analyzer.generate(stem, depth=0):
        return f"{stem}: no forms"
    return f"{stem}: no forms; for a stem that is not listed, give --pos"


def check_features(analyzer: Analyzer, wanted: dict[str, str]) -> None:
    if not wanted:
        return
    known: dict[str, set[str]] = {}
    for name, value in analyzer.ruleset.features_given():
        known.setdefault(name.upper(), set()).add(value)
    for categorization in analyzer.lexicon.categorizations():
        for name, value in categorization.features:
            known.setdefault(name.upper(), set()).add(value)
    for name in analyzer.ruleset.table_stems.grammar.hidden:
        known.pop(name.upper(), None)
    for name, value in wanted.items():
        if (values := known.get(name.upper())) is None:
            hint = suggest(name.upper(), known, "it has " + ", ".join(sorted(known)))
            raise error(f"{analyzer.name} has no feature {name}", hint=hint)
        if value and values != {""} and value.upper() not in map(str.upper, values):
            hint = suggest(value, values, "its values are " + ", ".join(sorted(values)))
            raise error(f"{value} is not a value of {name}", hint=hint)

"""The pieces that every view is made of: styled lines and tables, in which text stays text."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple


class Line(NamedTuple):
    text: str = ""
    style: str = ""
    """head, good, bad, note, faint, or empty."""


class Table(NamedTuple):
    columns: Sequence[str]
    rows: Sequence[Sequence[str | int | float]]


View = Iterator[Line | Table]


def count(number: int, noun: str, plural: str = "") -> str:
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"


def some(words: Iterable[str], most: int | None) -> str:
    """The first few, and how many more there are."""
    listed = list(words)
    rest = len(listed[most:]) if most is not None else 0
    return ", ".join(listed[:most]) + (f" and {rest:,} more" if rest else "")


def more(total: int, most: int | None, indent: str = "  ") -> Iterator[Line]:
    if most is not None and total > most:
        yield Line(f"{indent}and {total - most:,} more; --all lists them", "faint")


def before_and_after(before: Sequence[str], after: Sequence[str], indent: str) -> Iterator[Line]:
    """What one side has and the other lacks; if only the order differs, the new order."""
    yield from (Line(f"{indent}- {line}", "bad") for line in before if line not in after)
    yield from (Line(f"{indent}+ {line}", "good") for line in after if line not in before)
    if set(before) == set(after):
        yield from (Line(f"{indent}{number}. {line}") for number, line in enumerate(after, 1))

"""Two rule sets as the things that their authors wrote, so that a third can be made of both.

The table ``(N (CASE (INE …) (ELA …)))`` is a clause. It holds one for the slot, which holds one for
each row.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from ..base.errors import Position
from ..model.ruleset import Description


@dataclass(eq=False, kw_only=True)
class Clause:
    """A rule, a row, a set, a pattern, a setting, or a list of such."""

    section: str
    title: str
    pos: Position
    text: str
    """As it was written. It is empty for the place that a dropped rule leaves."""
    said: str
    """Equal for two clauses that differ only in their layout and comments."""
    form: Any
    """What the notation reads it from."""
    key: str = ""
    """What it is known by while it is edited, such as its name."""
    kind: str = ""
    """Such as "slot". Two of a kind may be one clause under two names."""
    defines: str = ""
    """The name by which other clauses refer to it, as it is written."""
    holder: Holder | None = None


class Holder(NamedTuple):
    """The clauses inside another, each of which can be edited alone."""

    said: str
    """What the outer one says besides them."""
    clauses: Sequence[Clause]
    around: Callable[[list[Any]], Any]
    """Its form, with other forms inside. None if it cannot stand with those."""
    is_ordered: bool = True


class Outlines(NamedTuple):
    """The clauses of two rule sets, without the entries that join the lexicon."""

    old: Sequence[Clause]
    new: Sequence[Clause]
    read: Callable[[list[Any], Mapping[str, str]], Description]
    """A rule set from forms of either, with some names replaced. Faults are in ``problems``."""

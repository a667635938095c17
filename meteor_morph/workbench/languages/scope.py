"""What a comparison with no word list has covered, and so what its silence is worth."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ..blame.trials import Detail


@dataclass(frozen=True)
class Count:
    number: int | None
    """None if there is no end to the words."""
    is_exact: bool = True
    """If not, there are at most so many."""

    def __add__(self, other: Count) -> Count:
        number = None if self.number is None or other.number is None else self.number + other.number
        return Count(number, self.is_exact and other.is_exact)


NO_WORDS = Count(0)


class Group(NamedTuple):
    """Words that the same edits move, or words whose causes are still to be found."""

    words: list[str]
    """All of them, or the shortest."""
    size: Count | None = None
    """None if they may have several causes."""


@dataclass
class Scope:
    """Of one variant against the first rule set."""

    ruleset: str
    is_whole_language: bool
    gained: Count = NO_WORDS
    lost: Count = NO_WORDS
    changed: Count = NO_WORDS
    """The words that both accept, with other analyses."""
    is_all_listed: bool = True
    """Does the comparison hold every word that differs, of those that were in its scope?"""
    causes: dict[str, Count] = field(default_factory=dict)
    """The words of each cause, where not all are listed."""
    detail: Detail = "analyses"
    remark: str = ""
    """What was done instead, if it is not the whole language."""
    not_compared: Sequence[str] = ()
    """What may differ in any word, listed or not."""

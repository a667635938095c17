"""The moves that analysis rules are compiled to, and the search that makes them for one word.

The rule ``(CON "ies" $>) (1 Y (S))`` is the move "cut three letters, add *y* and (S)". All the
moves that an ending allows are found once, and every word with that ending makes them.
"""

from __future__ import annotations

from collections.abc import Container
from math import ceil
from typing import Protocol

from ...base import limits
from ...base.errors import LimitError
from ...model.patterns import Affix
from ...model.ruleset import DISCARD
from ..stages.analysis import Affixes, Conditions
from ..stages.match import Budget
from .guide import Guide
from .tapes import Edit

Result = tuple[str, Affixes, Affixes, float, Conditions]
"""The first fields of a ``Tentative``. A bare tuple is five times as quick to make."""


class OverBudget(Exception):
    """The word may have met a limit. The reference decides, so that its message has one source."""


GIVING_UP = (OverBudget, LimitError, RecursionError)


class AnyStem:
    __contains__ = staticmethod(bool)


ANY_STEM = AnyStem()
_QUICK_SEARCH = 6
"""In a search of so few steps, it does not pay to find where the word leaves the lexicon."""


class Search:
    """The work on one word. Only the results with one of the ``stems`` are wanted."""

    __slots__ = ("checkpoint", "dead_end", "found", "key", "stems", "steps")

    def __init__(self, key: str, stems: Container[str]) -> None:
        self.key = key
        self.stems = stems
        self.found: list[Result] = []
        self.steps = 0
        self.checkpoint = _QUICK_SEARCH
        self.dead_end = ""
        """A beginning of the word that no stem has, once it is known."""

    def check(self, guide: Guide | None) -> None:
        """When the steps have passed the checkpoint: first ask the lexicon, and then give up."""
        if self.steps > limits.STEPS:
            raise OverBudget
        if guide and self.stems is not ANY_STEM and self.checkpoint == _QUICK_SEARCH:
            self.dead_end = guide.lexicon.dead_end(self.key)
        self.checkpoint = limits.STEPS

    def bill(self, budget: Budget) -> None:
        """For work of the reference. Attempts to match count at their share of their own limit."""
        attempts = limits.MATCH_STEPS - budget.attempts
        self.steps += limits.STEPS - budget.steps
        self.steps += ceil(attempts * limits.STEPS / limits.MATCH_STEPS)
        if self.steps > limits.STEPS:
            raise OverBudget


class Stop(Protocol):
    """A place in the rules where a workspace can arrive."""

    reach: float
    """How many of the last letters can still be changed."""

    def follow(self, workspace: Result, search: Search) -> None:
        """Find all that comes of the workspace."""


class Move:
    """An edit at one end, with what it costs and asks, and where it leads."""

    def __init__(
        self,
        edit: Edit,
        at_start: bool,
        place: int,
        stop: Stop | None,
        cost: float = 0.0,
        conditions: Conditions = (),
    ) -> None:
        letters_cut, letters, self.affixes_cut, self.affixes = edit
        self.before = letters if at_start else ""
        self.kept = slice(letters_cut, None) if at_start else slice(-letters_cut or None)
        self.after = "" if at_start else letters
        """The new letters are ``before + letters[kept] + after``."""
        self.has_letters = bool(letters_cut or letters)
        self.changes_nothing = edit == Edit() and not cost and not conditions
        self.gain = len(letters) + len(self.affixes) - letters_cut - self.affixes_cut
        self.cost = cost
        self.conditions = conditions
        self.place = place
        self.stop = stop
        """None where the rules end."""
        self.prefixes = self.affixes if at_start else ()
        self.suffixes = () if at_start else self.affixes


class Moves(dict[Affix, list[Move]]):
    """All that a run does to one ending. It maps the nearest affix to the moves worth making."""

    __slots__ = ("all", "are_last", "at_start", "guide", "last_tried", "room", "steps")

    def __init__(self, guide: Guide | None, at_start: bool) -> None:
        self.guide = guide
        self.at_start = at_start
        self.all: list[Move] = []
        self.are_last = False
        """Do they all lead to the end of the rules, well within the limits?"""
        self.steps = 0
        """How many rules the reference would apply."""
        self.room = 0
        """If a move makes the workspace longer, the longest that stays within the limit."""
        self.last_tried: int | None = None
        """The rule that takes the workspace from the later ones, if one does."""

    def add(self, move: Move) -> None:
        if move.gain > 0:
            room = max(1, limits.WORKSPACE_LENGTH - move.gain)
            self.room = min(self.room or room, room)
        if move.place != DISCARD:
            self.all.append(move)

    def __missing__(self, nearest: Affix) -> list[Move]:
        worthwhile = [move for move in self.all if not self._is_futile(move, nearest)]
        return self.setdefault(nearest, worthwhile)

    def _is_futile(self, move: Move, nearest: Affix) -> bool:
        if self.guide is None or not move.affixes or move.affixes_cut:
            return False
        return self.guide.forbids(move.affixes[-1], nearest, self.at_start, move.place)

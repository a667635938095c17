"""One thing in which two rule sets differ, named as its author would name it."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

from ...base.errors import Position

Action = Literal["added", "changed", "moved", "removed"]


class Wording(NamedTuple):
    """What one of the two rule sets has."""

    title: str
    pos: Position
    text: str

    @property
    def cited(self) -> str:
        return f"{self.title} ({self.pos})"


@dataclass(eq=False, repr=False, kw_only=True)
class Edit:
    section: str
    old: Wording | None
    new: Wording | None
    is_moved: bool = False

    def __repr__(self) -> str:
        return f"<Edit {self.cited}>"

    @property
    def pos(self) -> Position:
        """That of its new text, or else of its old."""
        return self.latest.pos

    @property
    def cited(self) -> str:
        return f"{self.title} ({self.pos})"

    @property
    def latest(self) -> Wording:
        wording = self.new or self.old
        assert wording
        return wording

    @property
    def action(self) -> Action:
        if not (self.old and self.new):
            return "added" if self.new else "removed"
        return "moved" if self.is_moved else "changed"

    @property
    def title(self) -> str:
        """``AN 5``, or ``AN 5, removed``."""
        is_unseen = self.action in ("moved", "removed")
        return f"{self.latest.title}, {self.action}" if is_unseen else self.latest.title

    def __str__(self) -> str:
        return self.latest.text

    def to_json(self) -> dict[str, Any]:
        return {
            "title": self.latest.title,
            "action": self.action,
            "file": self.pos.source.name,
            "line": self.pos.line,
            "before": self.old.text if self.old else None,
            "after": self.new.text if self.new else None,
        }


class Cause(NamedTuple):
    """Why a word has moved."""

    edits: tuple[Edit, ...] = ()
    otherwise: str = ""
    """What can be said if no edit can be named."""

    def __str__(self) -> str:
        return " and ".join(dict.fromkeys(edit.cited for edit in self.edits)) or self.otherwise

    @property
    def title(self) -> str:
        """Without the places."""
        return " and ".join(dict.fromkeys(edit.title for edit in self.edits)) or self.otherwise

"""Where the word that the tables give differs from the right one, and what stands around that.

They give *luzes* for *luces*. The alternation is z to c, just left of the joint, with e across it.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from typing import NamedTuple

from ....base.text import shared_end, shared_start
from ..contexts import Aspect, Contexts, Place
from .deriving import Derivation, Derived

_LONGEST = 3
"""The most letters that change at once."""
_FARTHEST = 3
"""The most letters between them and the joint."""
BEYOND = [Aspect("letter", f"beyond {distance}") for distance in range(2)]
BETWEEN = [Aspect("letter", f"between {distance}") for distance in range(_FARTHEST)]
ACROSS = [Aspect("letter", f"across {distance}") for distance in range(2)]
BARE = Aspect("pattern", "$BARE")
CATEGORY = Aspect("category", "")


class Position(NamedTuple):
    """Where letters change: on which side of a joint, and how far from it."""

    where: str
    """``left``, ``right``, or ``end`` for the end of the whole word."""
    distance: int


class Alternation(NamedTuple):
    old: str
    new: str


class Meeting(NamedTuple):
    """Two pieces of a word, after all the changes that the grammar has."""

    left: str
    right: str
    at: int
    """Where they meet in the whole word."""
    affix: str
    """Empty at the end of the word."""
    is_prefix: bool
    of_stem: Place


class Example(NamedTuple):
    derived: Derived
    alternation: Alternation
    place: Place
    owner: str
    """The affix whose letters change. Empty for those of the stem, and for new ones."""
    is_alone: bool
    """Is nothing else wrong in the word?"""


def meetings_of(derivation: Derivation, contexts: Contexts) -> list[Meeting]:
    """One for each joint, and a last one for the end of the word."""
    form, joints = derivation
    of_stem = contexts.of_features(form.entry.features)
    meetings: list[Meeting] = []
    for joint in joints:
        left, right = joint.pieces
        if joint.slot.is_prefix:
            grown = len(left + right) - len(joint.host.word)
            meetings = [own._replace(at=own.at + grown) for own in meetings]
        place = of_stem | {CATEGORY: joint.table.title, BARE: "yes" * joint.host.is_bare}
        meetings.append(
            Meeting(left, right, len(left), joint.row.affix.name, joint.slot.is_prefix, place)
        )
    return [*meetings, Meeting(form.word, "", len(form.word), "", False, of_stem)]


def examples_of(derived: Derived, contexts: Contexts) -> Iterator[tuple[Position, Example]]:
    """Each difference from the right word, as it is seen from each joint that is near it."""
    made = derived.derivations[0].form.word
    meetings = meetings_of(derived.derivations[0], contexts)
    for start, alternation in differences(made, derived.key):
        end = start + len(alternation.old)
        owner = _owner(meetings, start, end) if alternation.old else ""
        is_alone = made[:start] + alternation.new + made[end:] == derived.key
        for meeting in meetings:
            positions = [Position("left" if meeting.affix else "end", meeting.at - end)]
            if meeting.affix:
                positions.append(Position("right", start - meeting.at))
            for position in positions:
                if place := place_of(meeting, position, alternation.old):
                    yield position, Example(derived, alternation, place, owner, is_alone)


def differences(made: str, wanted: str) -> Iterator[tuple[int, Alternation]]:
    """Each with where it starts. A letter that comes or goes beside its like may be either one."""
    start = shared_start(made, wanted)
    end = shared_end(made[start:], wanted[start:])
    old = made[start : len(made) - end]
    new = wanted[start : len(wanted) - end]
    stretches = [(start, old, new)]
    if max(len(old), len(new)) > _LONGEST - 1:
        steps = SequenceMatcher(None, old, new, autojunk=False).get_opcodes()
        stretches = [
            (start + first, old[first:last], new[new_first:new_last])
            for kind, first, last, new_first, new_last in steps
            if kind != "equal"
        ]
    for start, old, new in stretches:
        if max(len(old), len(new)) <= _LONGEST:
            yield start, Alternation(old, new)
        while start and not (old and new) and (old + new)[-1:] == made[start - 1]:
            start -= 1
            old, new = (own and made[start] + own[:-1] for own in (old, new))
            yield start, Alternation(old, new)


def place_of(meeting: Meeting, position: Position, old: str) -> Place | None:
    """None if the meeting does not have these letters in that position."""
    where, distance = position
    if not 0 <= distance <= _FARTHEST or (where == "end") == bool(meeting.affix):
        return None
    if where == "right":
        own = meeting.right
        across = meeting.left[::-1]
        outward = old
    else:
        own = meeting.left[::-1]
        across = meeting.right
        outward = old[::-1]
    if len(own) < distance or not own.startswith(outward, distance):
        return None
    return {
        **dict(zip(ACROSS, across, strict=False)),
        **dict(zip(BETWEEN, own[:distance], strict=False)),
        **dict(zip(BEYOND, own[distance + len(old) :], strict=False)),
        **meeting.of_stem,
    }


def _owner(meetings: Sequence[Meeting], start: int, end: int) -> str:
    """The outermost affix that lies on the same side of its joint as these letters."""
    for meeting in reversed(meetings[:-1]):
        if end <= meeting.at if meeting.is_prefix else start >= meeting.at:
            return meeting.affix
    return ""

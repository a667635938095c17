"""One match on its way along a tape.

A thread of ``(CON "ies" $>)`` that has read s, e and i waits at the link for CON. The t of *cities*
takes it to its end. A context that lies further on stays with the thread until it is decided.
"""

from __future__ import annotations

from collections.abc import Iterator
from enum import IntEnum
from typing import NamedTuple

from ...model.patterns import Affix, Edge, OneOf
from .tapes import Link, Look, Notes

END = ""
"""The element after the last."""


class Zone(IntEnum):
    """What the last element that was read is."""

    NOTHING = 0
    NEAR_AFFIX = 1
    LETTER = 2
    FAR_AFFIX = 3


Chains = frozenset[Link | None]


class Thread(NamedTuple):
    pattern: int
    link: Link | None
    """The next test. None when all have been passed."""
    notes: Notes | None
    pending: frozenset[tuple[Look, Chains]]
    """The contexts that lie ahead, with what is left of each."""


def zone_after(zone: Zone, element: str) -> Zone:
    if len(element) == 1:
        return Zone.LETTER
    return Zone.NEAR_AFFIX if zone < Zone.LETTER else Zone.FAR_AFFIX


def plain(element: str) -> str:
    return element.plain if isinstance(element, Affix) else element


def _is_at(edge: Edge, zone: Zone, element: str) -> bool:
    """Does this edge lie just before the element?"""
    match edge.symbol:
        case "$0":
            return zone == Zone.NOTHING
        case "$<":
            return zone < Zone.LETTER and len(element) == 1
        case "$>":
            return zone == Zone.LETTER and len(element) != 1
    return element == END


def read_context(chains: Chains, zone: Zone, element: str) -> tuple[bool, Chains]:
    """Does a context end before this element? And what is left of it afterwards."""
    has_ended = False
    rest = set()
    for link in chains:
        while link is not None:
            if isinstance(link.test, OneOf):
                if element != END and link.test.takes(plain(element)):
                    rest.add(link if link.repeats else link.next)
                if not link.repeats:
                    break
            elif isinstance(link.test, Edge) and not _is_at(link.test, zone, element):
                break
            link = link.next
        else:
            has_ended = True
    return has_ended, frozenset(rest)


def _still_pending(
    pending: frozenset[tuple[Look, Chains]], zone: Zone, element: str
) -> frozenset[tuple[Look, Chains]] | None:
    """None if one of the contexts has failed."""
    left = []
    for look, chains in pending:
        has_ended, rest = read_context(chains, zone, element)
        is_found = has_ended or None in rest
        if rest and not is_found:
            left.append((look, rest))
        elif is_found == look.negated:
            return None
    return frozenset(left)


def advanced(thread: Thread, zone: Zone, element: str, holding: set[Look]) -> Iterator[Thread]:
    """What becomes of a thread when the element has been read."""
    for number, link, notes, pending in _taking(thread, zone, element, holding):
        left = _still_pending(pending, zone, element) if pending else pending
        if left is not None:
            yield Thread(number, link, notes, left)


def _taking(thread: Thread, zone: Zone, element: str, holding: set[Look]) -> Iterator[Thread]:
    """Each way to pass the links that take nothing, and then to take the element or to end."""
    number, link, notes, pending = thread
    while link is not None:
        test = link.test
        if isinstance(test, OneOf):
            if element != END and test.takes(plain(element)) and _is_as_twin(link, element, notes):
                following = link if link.repeats else link.next
                if following and following.test is None and len(element) == 1:
                    following = following.next  # the changed stretch ends among the letters
                yield Thread(number, following, _noted(notes, link, element), pending)
            if not link.repeats:
                return
        elif isinstance(test, Edge):
            if not _is_at(test, zone, element):
                return
        elif test is None:
            touches_letters = zone == Zone.LETTER or (zone < Zone.LETTER and len(element) == 1)
            notes = notes if touches_letters else None
        elif test.ahead:
            pending |= {(test, test.chains)}
        elif (test in holding) == test.negated:
            return
        link = link.next
    yield Thread(number, None, notes, pending)


def _is_as_twin(link: Link, element: str, notes: Notes | None) -> bool:
    if link.twin is None or notes is None:
        return True
    return all(plain(taken) == plain(element) for other, taken in notes if other.twin == link.twin)


def _noted(notes: Notes | None, link: Link, element: str) -> Notes | None:
    if notes is None or link.stretch == "inner":
        return notes
    if link.stretch == "outer" and len(element) > 1:
        return None if notes else notes  # after letters, the affix is a far one
    return (*notes, (link, element))

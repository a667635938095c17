"""Which of a sequence's ``$UNLESS`` and ``$JOINT`` clauses hold where two parts meet.

A rule may have a hundred, one for each letter that must not come three times. The two letters at
the place rule out nearly all, so few are given to the matcher.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache

from ....base.limits import REMEMBERED
from ....model.patterns import Context, Half
from ....model.rules import Meeting, Rule
from ..ranking import Candidate
from .cuts import holds_at


class Meetings:
    def __init__(self, meetings: Sequence[Meeting], rule: Rule) -> None:
        self.meetings = meetings
        self.rule = rule
        self._possible = lru_cache(REMEMBERED)(self._possible_between)
        self._beside = lru_cache(REMEMBERED)(self._possible_beside)

    def at(self, key: str, place: int, first: Candidate) -> list[int]:
        """The numbers of those whose contexts hold, and whose test the first part passes."""
        roles = first.analysis.reading.roles
        numbers = []
        for number in self._possible(key[place - 1 : place], key[place : place + 1]):
            meeting = self.meetings[number]
            if meeting.first and meeting.first not in roles:
                continue
            if not meeting.contexts or holds_at(meeting.contexts, self.rule, key, place):
                numbers.append(number)
        return numbers

    def _possible_between(self, before: str, after: str) -> list[int]:
        return sorted(self._beside(before, ahead=False) & self._beside(after, ahead=True))

    def _possible_beside(self, letter: str, ahead: bool) -> set[int]:
        numbered = enumerate(self.meetings)
        return {
            number for number, meeting in numbered if _may_hold(meeting.contexts, letter, ahead)
        }


def _may_hold(contexts: Half, letter: str, ahead: bool) -> bool:
    for context in contexts:
        if not isinstance(context, Context):
            return True  # the later ones are further on in the word
        if context.ahead == ahead and not context.negated:
            if context.nearest and not context.nearest.takes(letter):
                return False
    return True


def takes_second(meeting: Meeting, second: Candidate, is_last: bool) -> bool:
    if meeting.second is None:
        return True
    return meeting.second in second.analysis.reading.roles and (is_last or not meeting.is_last)

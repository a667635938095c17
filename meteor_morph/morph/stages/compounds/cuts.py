"""The places where a word of several stems may be cut, at a joint that a rule names.

Each rule configures a ``Cutter``, and then says what it asks of the pieces:

=================================  ===================================  ====================
``[COMPOUNDS]``                    at every joint                       black|bird
``[COMPOUNDS]``, ``$HEAD-FIRST``   at the first joint                   men|-of-war
``[BREAKS]``                       at the second joint, then the first  e-mail|-|Konto
=================================  ===================================  ====================
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from ....base.limits import REMEMBERED
from ....model.patterns import Half
from ....model.results import Analysis
from ....model.rules import CompoundRule, Rule
from ..expressions import LetterPattern
from ..ranking import Candidate


class Cutter(NamedTuple):
    joint: str = ""
    """The letters between two pieces. With none, the pieces may meet anywhere."""
    shortest: int = 1
    """The fewest letters on either side of the joint."""
    which: tuple[int, ...] | None = None
    """The joints of the word that are tried, in this order, counted from 0. None is all."""

    def places(self, letters: str) -> Sequence[int]:
        """Where the joint begins, in each cut of the letters."""
        allowed = range(self.shortest, len(letters) - len(self.joint) - self.shortest + 1)
        if not self.joint and self.which is None:
            return allowed
        joints = []
        place = letters.find(self.joint)
        while place >= 0:
            joints.append(place)
            place = letters.find(self.joint, place + 1)
        if self.which is not None:
            joints = [joints[number] for number in self.which if number < len(joints)]
        return [place for place in joints if place in allowed]


def may_join(rule: CompoundRule, letters: str, place: int) -> bool:
    """Do the contexts of the joint hold, if it begins here?"""
    return not rule.around or holds_at(rule.around, rule, letters, place)


def holds_at(context: Half, rule: Rule, letters: str, place: int) -> bool:
    return _compiled(context, rule).holds_at(letters, place)


_compiled = lru_cache(REMEMBERED)(LetterPattern)


def joined(
    rule: Rule,
    word: str,
    stem: str,
    parts: Sequence[str],
    head: Candidate,
    others: Sequence[Candidate] = (),
) -> Candidate:
    """The whole word is what its ``head`` is, the piece that carries the inflection."""
    analysis = Analysis(word, stem, head.analysis.reading.with_parts(*parts))
    of_others = [used for piece in others for used in piece.path]
    rules = (rule, *of_others, *head.rules)
    return Candidate(analysis, head.penalty + rule.cost, head.tentative, rules)

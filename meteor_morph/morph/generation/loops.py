"""Do a stem's words go on without end?

*hope-less-ness-less* has (LESS) twice. If *hope* also takes five rounds of (LESS) (NESS), it is
taken to take any number.
"""

from __future__ import annotations

from collections import Counter
from typing import NamedTuple

from ...model.rules import Rule
from ..stages.analysis import Affixes, names
from .affixes import Step
from .forms import Paradigm
from .templates import Form

_ROUNDS = 5
_TRIES = 10
"""Of the lists in which the same affixes come twice. Long words are slow to confirm."""


class Loop(NamedTuple):
    """A rule that can apply again and again, with a word in which it has."""

    rule: Rule
    word: str


class Loops:
    """Those that have been found in the lists of one stem."""

    def __init__(self, paradigm: Paradigm) -> None:
        self.paradigm = paradigm
        self.found: dict[str, Loop] = {}
        self._tried = Counter[frozenset[str]]()

    def seek_in(self, form: Form) -> None:
        named = names(form.affixes.prefixes + form.affixes.suffixes)
        repeated = frozenset(name for name in named if named.count(name) > 1)
        if not repeated or self._tried[repeated] >= _TRIES:
            return
        self._tried[repeated] += 1
        if loop := _loop_in(self.paradigm, form):
            self.found.setdefault(loop.rule.family, loop)
            self._tried[repeated] = _TRIES


def _loop_in(paradigm: Paradigm, form: Form) -> Loop | None:
    """The rounds are of prefixes, of suffixes, or of both, as those of a circumfix are."""
    prefixes, suffixes = form.affixes
    more = Step(_repeated(prefixes), _repeated(suffixes))
    ways = dict.fromkeys([Step(more.prefixes, suffixes), Step(prefixes, more.suffixes), more])
    ways.pop(form.affixes, None)
    for affixes in ways:
        for word in paradigm.proposed(paradigm.bases[form.base], affixes):
            for candidate in paradigm.confirmed(word):
                for rule in (*candidate.rules, *candidate.tentative.rules):
                    if candidate.path.count(rule) >= _ROUNDS:
                        return Loop(rule, word)
    return None


def _repeated(affixes: Affixes) -> Affixes:
    """With more of the first round that it has. With none, it stays."""
    named = names(affixes)
    for end, name in enumerate(named):
        start = named.index(name)
        if start < end:
            return affixes[:start] + affixes[start:end] * _ROUNDS + affixes[end:]
    return affixes

"""Correcting a line of a change that has applied, and gives the wrong letters.

With ``(z > s + e)`` the tables give *luses* and *voses*, so its s becomes c.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ....model.grammar.parts import Change, Line, text_of
from ....model.ruleset import RuleSet
from ...writing import letters
from ..splices import Proposal, Ways
from .alternations import differences
from .deriving import Derived
from .placing import TablePlaces

_MOST_CORRECTIONS = 4


class Corrections:
    def __init__(self, ruleset: RuleSet, places: TablePlaces) -> None:
        self.ruleset = ruleset
        self.places = places

    def of_lines(self, failing: Sequence[Derived]) -> Iterator[tuple[Ways, list[Derived]]]:
        """Of a line that has applied, and whose result holds the letters that are wrong."""
        groups: dict[tuple[object, str, str], list[tuple[Line, Derived]]] = {}
        for derived in failing:
            form = derived.derivations[0].form
            lines = [step.origin for step in form.steps if isinstance(step.origin, Line)]
            alternations = dict.fromkeys(own for _, own in differences(form.word, derived.key))
            for line in lines:
                result = text_of(line.surface)
                for old, new in alternations:
                    if old in result and (old or not result):
                        mended = result.replace(old, new, 1)
                        groups.setdefault((line.pos, result, mended), []).append((line, derived))
        for (_, result, mended), own in sorted(groups.items(), key=lambda pair: -len(pair[1])):
            words = [derived for _, derived in own]
            if len({derived.goal.wanted.stem for derived in words}) > 1:
                yield list(self._corrected(own[0][0], result, mended))[:_MOST_CORRECTIONS], words

    def _corrected(self, line: Line, result: str, mended: str) -> Iterator[Proposal]:
        alphabet = self.ruleset.alphabet
        for atom in self.places.results_of(line.pos):
            if alphabet.fold(atom.text) == result:
                stretch = self.places.stretch(atom, letters(alphabet.decode(mended)))
                change = self._change_of(line)
                text = self.places.rewritten(change, [stretch])
                splices = self.places.with_change_changed(change, stretch)
                yield Proposal("correction", text, splices)

    def _change_of(self, line: Line) -> Change:
        grammar = self.ruleset.grammar
        return next(
            own for own in (*grammar.sounds, *grammar.changes.values()) if line in own.lines
        )

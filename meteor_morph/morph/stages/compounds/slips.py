"""The ``$SLIPS`` of a sequence: what looks like a compound may be a plain word, misspelt.

With ``("ee" "ea")``, *teepot* is no compound of *tee* and *pot*, since *teapot* is listed. With
``("" " ")``, *icecream* is none if *ice cream* is.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

from ....model.rules import Slip

_INDEXED = 2
"""A slip is filed under its first two letters."""


class Misspelling(NamedTuple):
    slip: Slip
    meant: str
    """The whole word."""


class Slips:
    def __init__(self, slips: Sequence[Slip], is_word: Callable[[str], bool]) -> None:
        self.is_word = is_word
        self._beginning: dict[str, list[Slip]] = {}
        for slip in dict.fromkeys(slips):
            self._beginning.setdefault(slip.typed[:_INDEXED], []).append(slip)

    def find(self, key: str) -> Misspelling | None:
        for place in range(len(key)) if self._beginning else ():
            shortest = 0 if place else 1  # nothing is put in before the first letter
            for size in range(shortest, min(_INDEXED, len(key) - place) + 1):
                for slip in self._beginning.get(key[place : place + size], ()):
                    if key.startswith(slip.typed, place):
                        meant = key[:place] + slip.meant + key[place + len(slip.typed) :]
                        if self.is_word(meant):
                            return Misspelling(slip, meant)
        return None

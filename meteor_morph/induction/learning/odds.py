"""The costs that rank the guesses for a form, in bits.

A guess is likely if its rule is often taken and its lemma looks like others. Each letter of the
lemma costs the same, except in an ending that many lemmas have.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection
from math import log2

PER_LETTER = 4
GUESS = 30
"""So that a guess is behind what is listed."""
SECOND_FORM = 40
_LONGEST = 5
_FEWEST = 3
_GAIN = 1.5
"""An ending is named if so many lemmas have it, and it saves so many bits over a shorter one."""
_DOUBT = 30
"""Lemmas that are counted against every rule, so that few examples do not make it sure."""


def cost_of_form(lemma: str, form: str, examples: int, covered: int) -> int:
    """A rule is for ``covered`` lemmas, and ``examples`` of them were seen to take it."""
    bits = PER_LETTER * (len(lemma) - len(form)) + log2((covered + _DOUBT) / examples)
    return max(-99, min(SECOND_FORM - 1, round(bits)))


def cost_of_endings(lemmas: Collection[str]) -> dict[str, int]:
    """The empty ending stands for all others."""
    counts = Counter(
        lemma[-length:] for lemma in lemmas for length in range(1, min(_LONGEST + 1, len(lemma)))
    )
    rare = sum(count for ending, count in counts.items() if len(ending) == 1 and count < _FEWEST)
    costs = {"": max(0.0, log2(len(lemmas) / (1 + rare)))}

    def known_endings(letters: str) -> list[str]:
        """Those that have a cost and are shorter than the letters, the longest first."""
        endings = (letters[start:] for start in range(1, len(letters) + 1))
        return [ending for ending in endings if ending in costs]

    for ending in sorted(counts, key=lambda ending: (len(ending), ending[::-1])):
        bits = log2(len(lemmas) / (counts[ending] - 1 or 1)) - PER_LETTER * len(ending)
        to_beat = min(costs[shorter] for shorter in known_endings(ending))
        if len(ending) > 1:
            to_beat -= _GAIN
        if counts[ending] >= _FEWEST and bits < to_beat:
            costs[ending] = bits
    uses = Counter(known_endings(lemma)[0] for lemma in lemmas)
    return {
        ending: round(GUESS + log2(len(lemmas) / (uses[ending] + 0.1)) - PER_LETTER * len(ending))
        for ending in costs
    }

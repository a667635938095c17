"""The lines of the ``.dic``: each stem, and the other roots that pay for themselves.

Thousands of stems turn *-ción* into *-ciones*, so a row says that. Few turn *-ensar* into *-iensa*,
so *piens* is listed, with the endings that it shares with *cuent* and *muev*.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterator
from functools import lru_cache
from typing import NamedTuple

from ...base.limits import REMEMBERED
from .branches import EDGE, Branch
from .collecting import Collected


class Root(NamedTuple):
    letters: str
    stem: str
    branches: frozenset[Branch]


def roots_of(stems: Collection[Collected]) -> Iterator[Root]:
    with_branch = Counter(branch for stem in stems for branch in stem.branches)
    with_tails = Counter(branch.tails for branch in with_branch.elements())

    def needs_root(stem: str, branch: Branch) -> bool:
        """By the lines that each way costs, of which a stem bears its share."""
        if not branch.fits_on(stem):
            return True
        as_rows = len(branch.tails) / with_branch[branch]
        as_root = 1 + len(branch.tails) / with_tails[branch.tails]
        return len(branch.strip) > EDGE and as_root < as_rows

    shared = lru_cache(REMEMBERED)(lambda branches: branches)
    for stem, branches, _ in sorted(stems, key=lambda collected: collected.stored):
        own = frozenset(branch for branch in branches if not needs_root(stem, branch))
        if own:
            yield Root(stem, stem, shared(own))
        for branch in branches:
            if branch not in own:
                letters = stem.removesuffix(branch.strip) + branch.head
                yield Root(letters, stem, shared(frozenset([Branch("", "", branch.tails)])))

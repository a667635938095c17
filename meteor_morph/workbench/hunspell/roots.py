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
from .branches import EDGE, NO_CHANGE, Branch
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


def guards_of_case(roots: Collection[Root]) -> Iterator[Root]:
    """Beside *SoH*, Hunspell lets a hidden *Soh* take prefixes, unless that is listed.

    So it is, as a root with no words.
    """
    listed = {root.letters for root in roots}
    for letters, stem, branches in roots:
        title = letters[0].upper() + letters[1:].lower()
        has_inner_capital = letters[1:] != letters[1:].lower()
        prefixes = (prefix for branch in branches for prefix, _ in branch.tails)
        if has_inner_capital and title not in listed and set(prefixes) != {NO_CHANGE}:
            yield Root(title, stem, frozenset())

"""The classes of the ``.aff``, and the flags by which each root has just its own words.

A root has one class of endings and one of prefixes. A prefix that takes other endings than the bare
root does names their class itself. What is no word alone, as Luganda *lab* and *tu-lab* are not,
has the flag of ``NEEDAFFIX``.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ...base.errors import limit
from .branches import NO_CHANGE, Branch, Change
from .levels import Endings, Levels
from .roots import Root

NEEDS_AFFIX = 1
KEEPS_CASE = 2
_LAST_FLAG = 65_000

Flags = tuple[int, ...]


class Row(NamedTuple):
    change: Change
    flags: Flags
    """Those that it gives to the word."""


class Host(NamedTuple):
    """Something that takes a class, for an example."""

    stem: str
    letters: str
    prefix: Change = NO_CHANGE

    def with_ending(self, ending: Change) -> Host:
        return self._replace(letters=self.letters.removesuffix(ending.strip) + ending.add)

    @property
    def word(self) -> str:
        return self.prefix.add + self.letters.removeprefix(self.prefix.strip)


@dataclass
class AffixClass:
    side: str
    flag: int
    crosses: bool
    """May it stand on one word with an affix of the other side?"""
    rows: Sequence[Row]
    example: Host
    """With one of the rows on it."""
    inner: str
    """For a class of the second level, the word that the example is made of."""


_ByPrefix = dict[Change, Endings]


class Classes:
    """Flags are given out in the order of the roots, and the first to need one is its example."""

    def __init__(self, roots: Sequence[Root]) -> None:
        self.made: dict[tuple[str, bool, tuple[Row, ...]], AffixClass] = {}
        inflections = {branches: _by_prefix(branches) for branches in {r.branches for r in roots}}
        endings = {own for inflection in inflections.values() for own in inflection.values()}
        self._levels = Levels({own - {NO_CHANGE} for own in endings})
        self._flags: dict[frozenset[Branch], Flags] = {}
        for letters, stem, branches in roots:
            if branches not in self._flags:
                self._flags[branches] = self._of_root(inflections[branches], Host(stem, letters))

    def flags_of(self, root: Root) -> Flags:
        return self._flags[root.branches]

    def _of_root(self, inflection: _ByPrefix, host: Host) -> Flags:
        bare = inflection.get(NO_CHANGE, frozenset())
        prefixed = {prefix: own for prefix, own in inflection.items() if prefix != NO_CHANGE}
        of_root = bare - {NO_CHANGE}
        crosses = all(of_root <= endings for endings in prefixed.values())
        flags = self._suffixes(of_root, crosses, host)
        if prefixed:
            flags += self._prefixes(prefixed, of_root if crosses else frozenset(), host)
        return flags if NO_CHANGE in bare else (*flags, NEEDS_AFFIX)

    def _prefixes(self, prefixed: _ByPrefix, of_root: Endings, host: Host) -> Flags:
        """``of_root`` are the endings that every prefix gets from the root."""
        rows = []
        examples = []
        for prefix, endings in sorted(prefixed.items()):
            with_prefix = host._replace(prefix=prefix)
            own = endings - {NO_CHANGE}
            flags = () if own == of_root else self._suffixes(own, True, with_prefix)
            rows.append(Row(prefix, flags if NO_CHANGE in endings else (*flags, NEEDS_AFFIX)))
            examples.append(with_prefix.with_ending(_shortest(endings)))
        return self._flag("PFX", True, rows, examples[0])

    def _suffixes(self, endings: Endings, crosses: bool, host: Host) -> Flags:
        if not endings:
            return ()
        rows = [
            Row(ending, self._further(further, host.with_ending(ending)))
            for ending, further in self._levels.chains(endings)
        ]
        return self._flag("SFX", crosses, rows, host.with_ending(_shortest(endings)))

    def _further(self, endings: Endings, host: Host) -> Flags:
        if not endings:
            return ()
        rows = [Row(ending, ()) for ending in sorted(endings)]
        return self._flag("SFX", True, rows, host.with_ending(_shortest(endings)), host.word)

    def _flag(
        self, side: str, crosses: bool, rows: list[Row], example: Host, inner: str = ""
    ) -> Flags:
        key = side, crosses, tuple(rows)
        if key not in self.made:
            flag = KEEPS_CASE + 1 + len(self.made)
            if flag > _LAST_FLAG:
                raise limit(f"the stems inflect in more than {_LAST_FLAG:,} ways, Hunspell's most")
            self.made[key] = AffixClass(side, flag, crosses, rows, example, inner)
        return (self.made[key].flag,)


def _by_prefix(branches: frozenset[Branch]) -> _ByPrefix:
    endings = defaultdict(set)
    for strip, head, tails in branches:
        for prefix, tail in tails:
            endings[prefix].add(Change(strip, head + tail))
    return {prefix: frozenset(own) for prefix, own in endings.items()}


def _shortest(endings: Endings) -> Change:
    return min(endings, key=lambda ending: (len(ending.add), ending))

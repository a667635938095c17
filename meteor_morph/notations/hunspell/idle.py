"""Flags that do nothing where they stand.

Hunspell looks for the flag of ``CIRCUMFIX`` only on affixes, so on an entry it is idle. A flag with
several meanings is idle only if all of them are.
"""

from __future__ import annotations

from collections.abc import Iterator

from .affix_file import AffixFile, AffixRow
from .compounding.places import HUNGARIAN_FLAGS
from .directives import FLAG_DIRECTIVES

_ONLY_ON_AFFIXES = ("CIRCUMFIX", "COMPOUNDPERMITFLAG")
_ONLY_ON_ENTRIES = (
    *("COMPOUNDROOT", "FORBIDDENWORD", "FORCEUCASE", "KEEPCASE", "LEMMA_PRESENT"),
    *("NONGRAMSUGGEST", "NOSUGGEST", "WARN", "COMPOUNDRULE", "CHECKCOMPOUNDPATTERN"),
)
_SIDE_NAMES = {"PFX": "prefix", "SFX": "suffix"}


class IdleFlags:
    def __init__(self, aff: AffixFile) -> None:
        self._twofold = "PFX" if "COMPLEXPREFIXES" in aff.settings else "SFX"
        self._crossing = {(header.side, header.flag) for header in aff.headers if header.crosses}
        self._meanings: dict[str, set[str]] = {}
        for flag, name in _meanings(aff):
            self._meanings.setdefault(flag, set()).add(name)
        self.on_entries = {
            flag: f"{min(names)} is looked for only on affixes"
            for flag, names in self._meanings.items()
            if names.issubset(_ONLY_ON_AFFIXES)
        }
        """Each flag that is idle there, with the reason."""

    def on_row(self, row: AffixRow) -> dict[str, str]:
        idle = {}
        for flag in row.continuation:
            names = sorted(self._meanings.get(flag, ()))
            reasons = [self._reason(row, flag, name) for name in names]
            if reasons and all(reasons):
                idle[flag] = reasons[0]
        return idle

    def _reason(self, row: AffixRow, flag: str, name: str) -> str:
        """Empty if this meaning of the flag counts on the row."""
        side = row.header.side
        if name in _ONLY_ON_ENTRIES:
            return f"{name} is looked for only on entries"
        if name == side and side != self._twofold:
            unless = "without" if side == "PFX" else "with"
            return f"{unless} COMPLEXPREFIXES, a word has one {_SIDE_NAMES[side]} at most"
        if name in _SIDE_NAMES and name != side and (name, flag) not in self._crossing:
            return f"{name} {flag} has N, so it goes with no {_SIDE_NAMES[side]}"
        return ""


def _meanings(aff: AffixFile) -> Iterator[tuple[str, str]]:
    """Each flag, with a directive that names it."""
    for header in aff.headers:
        yield header.flag, header.side
    for name in FLAG_DIRECTIVES:
        if flag := aff.flag(name):
            yield flag, name
    for line in aff.tables.get("COMPOUNDRULE", ()):
        yield from ((flag, "COMPOUNDRULE") for flag, _ in aff.rule_flags(line))
    for line in aff.tables.get("CHECKCOMPOUNDPATTERN", ()):
        yield from ((flag, "CHECKCOMPOUNDPATTERN") for flag in aff.pattern_flags(line))
    if aff.is_hungarian:
        yield from ((flag, "LANG") for flag in HUNGARIAN_FLAGS)

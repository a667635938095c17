"""The lines in which two dictionaries differ, and what each can reach.

If ``SFX S 0 s [^y]`` has become ``SFX S 0 s [^xy]``, each dictionary has one row that the other
lacks. A line that only moves, or that only serves suggestions, reaches no word.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from ....notations.hunspell.affix_file import AffixFile, AffixRow, Line
from ....notations.hunspell.dictionary import Dictionary, Listed
from ....notations.hunspell.directives import FLAG_DIRECTIVES
from ....notations.hunspell.word_file import count_fault

_OF_ALL_WORDS = (
    *("CHECKSHARPS", "COMPLEXPREFIXES", "FORBIDWARN", "FULLSTRIP"),
    *("ICONV", "IGNORE", "LANG", "OCONV"),
)
_OF_SEVERAL = ("BREAK", "CHECKCOMPOUND", "COMPOUND", "REP", "SIMPLIFIEDTRIPLE", "SYLLABLENUM")
"""How the options begin that concern compounds and breaks."""
_OF_CAPITALS = ("CHECKSHARPS", "KEEPCASE")


class Differ:
    def __init__(self, old: Dictionary, new: Dictionary) -> None:
        self.old = old
        self.new = new
        before = old.spelling.aff
        after = new.spelling.aff
        self.rows = _only_in(before, after), _only_in(after, before)
        """For each of the two, the lines of the rows that the other lacks."""
        self.entries: dict[str, frozenset[str] | None] = {}
        """With the flags of affixes that one has gained or lost, if that is all."""
        self.flags: set[str] = set()
        """Those whose option has changed."""
        self.of_several: list[list[str]] = []
        """The fields of each line about compounds or breaks."""
        self.reaches_all_words = False
        self.reaches_capitals = False
        for name in dict.fromkeys(
            [*before.settings, *before.tables, *after.settings, *after.tables]
        ):
            if name != "REP" or "CHECKCOMPOUNDREP" in (*before.settings, *after.settings):
                for line in _differing_lines(before, after, name):
                    self._option(name, line)
        self._entries()

    def _option(self, name: str, line: Line) -> None:
        self.reaches_all_words |= name in _OF_ALL_WORDS
        self.reaches_capitals |= name in _OF_CAPITALS
        if name.startswith(_OF_SEVERAL):
            self.of_several.append(line.fields)
        if name in FLAG_DIRECTIVES:
            self.flags |= {own.spelling.aff.flag(name) for own in (self.old, self.new)} - {""}

    def _entries(self) -> None:
        old = self.old.spelling.aff
        new = self.new.spelling.aff
        for own in (self.old, self.new):
            sources = (own.words(path, []) for path in own.stems or ())
            self.reaches_all_words |= any(map(count_fault, sources))
        if _as_written(self.old) == _as_written(self.new):
            return
        of_options = {aff.flag(name) for aff in (old, new) for name in FLAG_DIRECTIVES}
        of_affixes = {header.flag for aff in (old, new) for header in aff.headers} - of_options
        for key in self.old.listed.keys() | self.new.listed.keys():
            before = {_entry(old, listed) for listed in self.old.listed.get(key, ())}
            after = {_entry(new, listed) for listed in self.new.listed.get(key, ())}
            if before != after:
                flags = _changed_flags([*before - after], [*after - before])
                self.entries[key] = flags if flags is not None and flags <= of_affixes else None


class _Entry(NamedTuple):
    text: str
    morphology: str
    flags: frozenset[str]


def _entry(aff: AffixFile, listed: Listed) -> _Entry:
    _, text, flags, morphology = listed.word
    return _Entry(text, aff.morphology_in(morphology), frozenset(aff.flags_in(flags) or ()))


def _changed_flags(gone: list[_Entry], come: list[_Entry]) -> frozenset[str] | None:
    """None unless one entry has become another that differs in nothing else."""
    if len(gone) != 1 or len(come) != 1 or gone[0][:2] != come[0][:2]:
        return None
    return gone[0].flags ^ come[0].flags


def _as_written(rules: Dictionary) -> object:
    """Equal for two dictionaries whose entries cannot differ."""
    aff = rules.spelling.aff
    return aff.flags, aff.aliases, [rules.words(path, []).text for path in rules.stems or ()]


def _meaning(aff: AffixFile, row: AffixRow) -> object:
    side, flag, crosses, _ = row.header
    letters = row.strip, row.add, row.condition, aff.narrowed.get(row.line)
    return (
        side,
        flag,
        crosses,
        letters,
        frozenset(row.continuation),
        aff.features_in(row.morphology),
    )


def _only_in(own: AffixFile, other: AffixFile) -> set[int]:
    known = {_meaning(other, row) for row in other.rows}
    return {row.line for row in own.rows if _meaning(own, row) not in known}


def _differing_lines(old: AffixFile, new: AffixFile, name: str) -> Iterator[Line]:
    """Of an option that both have, only the new line."""

    def lines(aff: AffixFile) -> dict[str, Line]:
        own = [aff.settings[name]] if name in aff.settings else aff.tables.get(name, [])
        return {aff.quoted(line.number): line for line in own}

    before = lines(old)
    after = lines(new)
    yield from (line for text, line in after.items() if text not in before)
    if name not in new.settings:
        yield from (line for text, line in before.items() if text not in after)

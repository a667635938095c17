"""The lines in which two dictionaries differ, and what each can reach.

If ``SFX S 0 s [^y]`` has become ``SFX S 0 s [^xy]``, the old row and the new one are both put down
to the new line. A line that only moves, or that only serves suggestions, is no edit.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from ....base.errors import Position
from ....model.rules import Rule
from ....notations.hunspell.affix_file import AffixFile, AffixRow, Line
from ....notations.hunspell.dictionary import Dictionary, Listed
from ....notations.hunspell.directives import FLAG_DIRECTIVES
from ....notations.hunspell.encoding import legible
from ....notations.hunspell.word_file import count_fault

_OF_ALL_WORDS = (
    *("CHECKSHARPS", "COMPLEXPREFIXES", "FORBIDWARN", "FULLSTRIP"),
    *("ICONV", "IGNORE", "LANG", "OCONV"),
)
_OF_SEVERAL = ("BREAK", "CHECKCOMPOUND", "COMPOUND", "REP", "SIMPLIFIEDTRIPLE", "SYLLABLENUM")
"""How the options begin that concern compounds and breaks."""
_SHOWN_FLAGS = 30


class EditedEntry(NamedTuple):
    cause: Rule
    flags: frozenset[str] | None
    """If it has only gained or lost some flags of affixes, those."""


@dataclass
class Edits:
    """Of one of the two dictionaries."""

    rows: dict[int, Rule] = field(default_factory=dict)
    """By their lines."""
    entries: dict[str, EditedEntry] = field(default_factory=dict)
    flags: dict[str, Rule] = field(default_factory=dict)
    """Those whose option has changed."""
    of_all_words: list[Rule] = field(default_factory=list)
    of_several: dict[Rule, list[str]] = field(default_factory=dict)
    """Each with the fields of its line."""


class Differ:
    def __init__(self, old: Dictionary, new: Dictionary) -> None:
        self.old = old
        self.new = new
        self.before = Edits()
        self.after = Edits()
        self._causes: dict[tuple[object, int], Rule] = {}
        self._rows()
        self._options()
        self._entries()

    def _cause(self, pos: Position, title: str) -> Rule:
        """A line as the rule that words are grouped by."""
        cause = Rule(pos=Position(pos.source, pos.line), copy=title, is_translated=True)
        return self._causes.setdefault((pos.source, pos.line), cause)

    def _of_line(self, aff: AffixFile, line: int) -> Rule:
        return self._cause(aff.pos(line), aff.quoted(line))

    def _of_stop(self, aff: AffixFile) -> Rule:
        assert aff.stop and aff.stop.pos
        return self._cause(aff.stop.pos, aff.stop.message)

    # ---- Affix rows ----------------------------------------------------------------------------

    def _rows(self) -> None:
        old = self.old.spelling.aff
        new = self.new.spelling.aff
        gone = _only_in(old, new)
        come = _only_in(new, old)
        for row in come:
            self.after.rows[row.line] = self._why_only_in(new, old, row)
        successors: dict[tuple[str, str], list[AffixRow]] = {}
        for row in come:
            successors.setdefault(row.header[:2], []).append(row)
        for row in gone:
            others = successors.get(row.header[:2], [])
            successor = max(others, key=lambda other: _likeness(row, other), default=None)
            if successor and _likeness(row, successor) > 1:
                self.before.rows[row.line] = self.after.rows[successor.line]
            else:
                self.before.rows[row.line] = self._why_only_in(old, new, row)

    def _why_only_in(self, own: AffixFile, other: AffixFile, row: AffixRow) -> Rule:
        """Its own line, unless a stop, its header or its alias is what differs."""
        if row.line in own.narrowed:
            return self._of_stop(own)
        written = own.fields(row.line)
        for twin in other.lost.rows:
            if twin.add == row.add and other.fields(twin.line) == written:
                return self._of_stop(other)
        crossing = {header.crosses for header in other.headers if header[:2] == row.header[:2]}
        if crossing and row.header.crosses not in crossing:
            return self._of_line(own, row.header.line)
        _, _, _, affix, *_ = written
        _, _, alias = affix.partition("/")
        return self._of_alias(own, other, alias) or self._of_line(own, row.line)

    def _of_alias(self, own: AffixFile, other: AffixFile, field: str) -> Rule | None:
        """The same number stands for other flags."""
        if "AF" not in own.tables or set(own.flags_in(field) or ()) == set(
            other.flags_in(field) or ()
        ):
            return None
        alias = own.aliased("AF", field)
        return alias and self._of_line(own, alias.number)

    # ---- Options -------------------------------------------------------------------------------

    def _options(self) -> None:
        old = self.old.spelling.aff
        new = self.new.spelling.aff
        for name in dict.fromkeys([*old.settings, *old.tables, *new.settings, *new.tables]):
            if name == "REP" and "CHECKCOMPOUNDREP" not in (*old.settings, *new.settings):
                continue
            for aff, line in _differing_lines(old, new, name):
                other = new if aff is old else old
                is_lost = name in other.lost.settings or name in other.lost.tables
                is_stopped = is_lost and other.stop is not None
                cause = self._of_stop(other) if is_stopped else self._of_line(aff, line.number)
                self._option(name, line, cause)

    def _option(self, name: str, line: Line, cause: Rule) -> None:
        for edits in (self.before, self.after):
            if name in _OF_ALL_WORDS:
                edits.of_all_words.append(cause)
            elif name.startswith(_OF_SEVERAL):
                edits.of_several[cause] = line.fields
            if name in FLAG_DIRECTIVES:
                flags = (own.spelling.aff.flag(name) for own in (self.old, self.new))
                edits.flags |= dict.fromkeys(filter(None, flags), cause)

    # ---- Entries -------------------------------------------------------------------------------

    def _entries(self) -> None:
        old = self.old.spelling.aff
        new = self.new.spelling.aff
        for own in (self.old, self.new):
            for source in (own.words(path, []) for path in own.stems or ()):
                if (fault := count_fault(source)) and fault.pos:
                    cause = self._cause(fault.pos, fault.message)
                    self.before.of_all_words.append(cause)
                    self.after.of_all_words.append(cause)
        if _as_written(self.old) == _as_written(self.new):
            return
        for key in self.old.listed.keys() | self.new.listed.keys():
            before = {_entry(old, listed): listed for listed in self.old.listed.get(key, ())}
            after = {_entry(new, listed): listed for listed in self.new.listed.get(key, ())}
            if before.keys() != after.keys():
                self.before.entries[key] = self.after.entries[key] = self._edited(before, after)

    def _edited(self, before: dict[_Entry, Listed], after: dict[_Entry, Listed]) -> EditedEntry:
        old = self.old.spelling.aff
        new = self.new.spelling.aff
        gone = [entry for entry in before if entry not in after]
        come = [entry for entry in after if entry not in before]
        source, word = after[come[0]] if come else before[gone[0]]
        flags = legible(word.flags[:_SHOWN_FLAGS])
        title = f"{word.text}/{flags}" if flags else word.text
        cause = self._cause(Position(source, word.line), title)
        if len(gone) != 1 or len(come) != 1 or gone[0][:2] != come[0][:2]:
            return EditedEntry(cause, None)
        if before[gone[0]].word.flags == word.flags:
            cause = self._of_alias(new, old, word.flags) or self._of_flag_type() or cause
        changed = gone[0].flags ^ come[0].flags
        of_options = {aff.flag(name) for aff in (old, new) for name in FLAG_DIRECTIVES}
        of_affixes = {header.flag for aff in (old, new) for header in aff.headers} - of_options
        return EditedEntry(cause, changed if changed <= of_affixes else None)

    def _of_flag_type(self) -> Rule | None:
        for aff, line in _differing_lines(self.old.spelling.aff, self.new.spelling.aff, "FLAG"):
            return self._of_line(aff, line.number)
        return None


class _Entry(NamedTuple):
    text: str
    morphology: str
    flags: frozenset[str]


def _entry(aff: AffixFile, listed: Listed) -> _Entry:
    _, text, flags, morphology = listed.word
    return _Entry(text, aff.morphology_in(morphology), frozenset(aff.flags_in(flags) or ()))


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


def _only_in(own: AffixFile, other: AffixFile) -> list[AffixRow]:
    known = {_meaning(other, row) for row in other.rows}
    return [row for row in own.rows if _meaning(own, row) not in known]


def _likeness(one: AffixRow, other: AffixRow) -> int:
    fields = ("strip", "add", "continuation", "condition")
    return sum(getattr(one, name) == getattr(other, name) for name in fields)


def _differing_lines(old: AffixFile, new: AffixFile, name: str) -> Iterator[tuple[AffixFile, Line]]:
    """Of an option that both have, only the new line."""

    def lines(aff: AffixFile) -> dict[str, Line]:
        own = [aff.settings[name]] if name in aff.settings else aff.tables.get(name, [])
        return {aff.quoted(line.number): line for line in own}

    before = lines(old)
    after = lines(new)
    yield from ((new, line) for text, line in after.items() if text not in before)
    if name not in new.settings:
        yield from ((old, line) for text, line in before.items() if text not in after)

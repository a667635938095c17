"""What ``check`` finds in a dictionary that Hunspell reads whole, in its maintainer's own terms.

Warnings with the same cause have the same code and hint, by which they are grouped.
"""

from __future__ import annotations

import unicodedata
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import lru_cache

from ...base.errors import Diagnostic, Position, Source, warning
from ...base.limits import REMEMBERED
from ...model.patterns import OneOf
from .affix_file import AffixFile, AffixRow
from .directives import FLAG_DIRECTIVES
from .encoding import ASTRAL, UNDECODED
from .idle import IdleFlags
from .spelling import Spelling, context_of
from .word_file import Word, words_in

_HIGHEST_NUMBER = 65_509
"""Hunspell keeps the flags above it for itself."""


def in_affix_file(spelling: Spelling) -> Iterator[Diagnostic]:
    """Those that need no word of the ``.dic``."""
    aff = spelling.aff
    first: dict[tuple[str, str], int] = {}
    for side, flag, _, line in aff.headers:
        yield from _misread(aff, line)
        if first.setdefault((side, flag), line) != line:
            message = f"{side} {flag} is defined again, after line {first[side, flag]}"
            yield warning("duplicate-flag", message, aff.pos(line, 2), "both tables apply")
    for name in FLAG_DIRECTIVES.keys() & aff.settings.keys():
        yield from _misread(aff, aff.settings[name].number)
    patterns = aff.tables.get("CHECKCOMPOUNDPATTERN", ()) if aff.flag("COMPOUNDFORBIDFLAG") else ()
    for pattern in [own for own in patterns if len(own.fields) > 3][:1]:
        message = "with a third field here, Hunspell hangs on an entry with COMPOUNDFORBIDFLAG"
        hint = "version 1.7.1 takes even a comment for a replacement"
        yield warning("hangs", message, aff.pos(pattern.number, 4), hint)
    idle = IdleFlags(aff)
    for row in aff.rows:
        for flag, reason in idle.on_row(row).items():
            message = f"the flag {flag} does nothing on this affix"
            yield warning("idle-flag", message, aff.pos(row.line, 4), reason)
        if row.condition.count("[") != row.condition.count("]"):
            message = f"the brackets of the condition {row.condition} do not match"
            yield warning("bad-condition", message, aff.pos(row.line, 5))
        elif context_of(row, spelling.alphabet) is None:
            message = f"the condition {row.condition} contradicts the strip {row.strip}"
            yield warning("never-matches", message, aff.pos(row.line, 5), "this rule never applies")


def _misread(aff: AffixFile, line: int) -> Iterator[Diagnostic]:
    """The flag that a header or an option names."""
    written = aff.fields(line)[1]
    flags = aff.flags.many(written)
    pos = aff.pos(line, 2)
    if aff.flags.kind == "UTF-8" and ASTRAL.search(written):
        message = f"Hunspell cannot tell {written} from any other flag beyond U+FFFF"
        yield warning("bad-flag", message, pos, "choose another character")
    elif aff.flags.kind == "num":
        if not written.isdecimal() or len(written) > 9 or int(written) > _HIGHEST_NUMBER:
            hint = f"use a number up to {_HIGHEST_NUMBER}"
            yield warning("bad-flag", f"Hunspell reads the flag {written} as {flags[0]}", pos, hint)
    elif not flags:
        message = f"the flag {written} is too short, so no entry can have it"
        yield warning("bad-flag", message, pos, "under FLAG long, a flag has two characters")
    elif len(flags) > 1:
        hint = "declare FLAG long" if written.isascii() else "declare FLAG UTF-8"
        yield warning("bad-flag", f"Hunspell reads the flag {written} as {flags[0]}", pos, hint)


def in_word_files(spelling: Spelling, sources: Sequence[Source]) -> Iterator[Diagnostic]:
    """With the flags that nothing defines, and those that nothing uses."""
    aff = spelling.aff
    used = Counter[str]()
    first_use: dict[str, Position] = {}
    for row in aff.rows:
        used.update(row.continuation)
        for flag in set(row.continuation) - spelling.defined - first_use.keys():
            first_use[flag] = aff.pos(row.line, 4)
    tables = _tables(spelling)
    idle = IdleFlags(aff).on_entries
    for source in sources:
        seen: dict[tuple[str, ...], int] = {}
        for word in words_in(source):
            flags = aff.flags_in(word.flags)
            used.update(flags or ())
            for flag in set(flags or ()) - spelling.defined - first_use.keys():
                first_use[flag] = _flags_at(source, word)
            for flag in sorted(idle.keys() & set(flags or ())):
                message = f"the flag {flag} does nothing on {word.text}"
                yield warning("idle-flag", message, _flags_at(source, word), idle[flag])
            yield from _in_letters(spelling, source, word)
            yield from _in_flags(spelling, source, word, flags, tables)
            if (line := seen.setdefault(word[1:], word.line)) != word.line:
                message = f"{word.text} is listed already, at line {line}"
                yield warning("duplicate-entry", message, _text_at(source, word))
    for flag, pos in first_use.items():
        times = f", though it is used {used[flag]:,} times" if used[flag] > 1 else ""
        yield warning("undefined-flag", f"the flag {flag!r} is not defined{times}", pos)
    users = [(f"{side} {flag}", flag, line) for side, flag, _, line in aff.headers]
    for name in FLAG_DIRECTIVES:
        if flag := aff.flag(name):
            users.append((f"{name} {flag}", flag, aff.settings[name].number))
    for title, flag, line in users:
        if not used[flag]:
            message = f"no entry or affix has the flag of {title}"
            yield warning("unused-flag", message, aff.pos(line, 2))


class _Conditions:
    """Does any of the rules that a flag has on one side fit a stem?"""

    def __init__(self, spelling: Spelling, rows: list[AffixRow]) -> None:
        self.inward = 1 if rows[0].is_prefix else -1
        self.contexts: dict[str, set[tuple[OneOf, ...]]] = {}
        """For each strip, read inward."""
        for row in rows:
            strip = spelling.alphabet.fold(row.strip)[:: self.inward]
            self.contexts.setdefault(strip, set()).add(spelling.context(row))
        self.longest = max(
            len(strip) + len(context) for strip in self.contexts for context in self.contexts[strip]
        )
        self._fit_edge = lru_cache(REMEMBERED)(self._fit)

    def __call__(self, key: str) -> bool:
        return self._fit_edge(key[:: self.inward][: self.longest])

    def _fit(self, edge: str) -> bool:
        for size in range(len(edge) + 1):
            rest = edge[size:]
            for context in self.contexts.get(edge[:size], ()):
                if len(context) <= len(rest) and all(map(OneOf.takes, context, rest)):
                    return True
        return False


def _tables(spelling: Spelling) -> dict[str, list[_Conditions]]:
    """A flag that an option names too has a use, even where none of its rows fits."""
    rows: dict[tuple[str, str], list[AffixRow]] = {}
    for row in spelling.aff.rows:
        rows.setdefault((row.header.side, row.header.flag), []).append(row)
    of_options = set(map(spelling.aff.flag, FLAG_DIRECTIVES))
    tables: dict[str, list[_Conditions]] = {}
    for (_, flag), own in rows.items():
        if flag not in of_options:
            tables.setdefault(flag, []).append(_Conditions(spelling, own))
    return tables


def _in_letters(spelling: Spelling, source: Source, word: Word) -> Iterator[Diagnostic]:
    text = word.text
    if UNDECODED.search(text):
        message = f"this word is not {spelling.aff.encoding.upper()}, so it is left out"
        yield warning("encoding", message, Position(source, word.line))
    elif word.is_spaced:
        is_after = text.endswith(" ")
        space = f"the space {'after' if is_after else 'before'} {text.strip()}"
        message = f"Hunspell takes {space} for a letter, and so never finds it"
        pos = Position(source, word.line, len(text) if is_after else 1)
        yield warning("trailing-space", message, pos)
    elif not text.isascii() and (usual := unicodedata.normalize("NFC", text)) != text:
        if spelling.alphabet.converted(usual) != text:
            message = f"{usual} is not in composed Unicode here, so it is refused as most type it"
            yield warning("encoding", message, _text_at(source, word), "save it as NFC")


def _in_flags(
    spelling: Spelling,
    source: Source,
    word: Word,
    flags: tuple[str, ...] | None,
    tables: dict[str, list[_Conditions]],
) -> Iterator[Diagnostic]:
    if flags is None:
        yield warning("undefined-flag", f"AF has no row {word.flags}", _flags_at(source, word))
    elif flags and not word.is_spaced:
        key = spelling.alphabet.fold(word.text)
        for flag in dict.fromkeys(flags):
            if flag in tables and not any(fits(key) for fits in tables[flag]):
                message = f"the flag {flag} gives {word.text} no form"
                hint = f"no rule of {flag} fits"
                yield warning("flag-gives-no-form", message, _flags_at(source, word), hint)


def _text_at(source: Source, word: Word) -> Position:
    return Position(source, word.line, 1, len(word.text))


def _flags_at(source: Source, word: Word) -> Position:
    start = source.line(word.line).find("/" + word.flags, len(word.text))
    return Position(source, word.line, start + 2, len(word.flags))

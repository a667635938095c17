"""What ``check`` finds in a dictionary, in its maintainer's own terms."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import lru_cache

from ...base.errors import Diagnostic, Position, Source, warning
from ...base.limits import REMEMBERED
from ...model.patterns import OneOf
from .affix_file import FLAG_DIRECTIVES, AffixFile, Row
from .encoding import UNDECODED
from .spelling import Spelling, context_of
from .word_file import Word, words_in


def findings(spelling: Spelling, sources: Sequence[Source]) -> Iterator[Diagnostic]:
    aff = spelling.aff
    used = Counter[str]()
    first_use: dict[str, Position] = {}
    yield from _in_rows(spelling)
    for row in aff.rows:
        used.update(row.continuation)
        for flag in set(row.continuation) - spelling.defined - first_use.keys():
            first_use[flag] = aff.pos(row.line, 4)
    tables = _tables(spelling)
    for source in sources:
        seen: dict[tuple[str, ...], int] = {}
        for word in words_in(source):
            flags = aff.flags_in(word.flags)
            used.update(flags or ())
            for flag in set(flags or ()) - spelling.defined - first_use.keys():
                first_use[flag] = _flags_at(source, word)
            yield from _in_entry(spelling, source, word, flags, tables)
            if (line := seen.setdefault(word[1:], word.line)) != word.line:
                pos = Position(source, word.line, 1, len(word.text))
                hint = f"the first is at line {line}"
                yield warning("duplicate-entry", f"{word.text} is listed already", pos, hint)
    for flag, pos in first_use.items():
        hint = f"it is used {used[flag]:,} times" if used[flag] > 1 else ""
        yield warning("undefined-flag", f"the flag {flag!r} is not defined", pos, hint)
    for side, flag, _, line, _ in aff.headers:
        if not used[flag]:
            yield warning(
                "unused-flag", f"no entry or affix has the flag of {side} {flag}", aff.pos(line, 2)
            )
    for name in FLAG_DIRECTIVES:
        if (flag := aff.flag(name)) and not used[flag]:
            pos = aff.pos(aff.settings[name].number, 2)
            yield warning("unused-flag", f"no entry or affix has the flag of {name} {flag}", pos)


def _in_rows(spelling: Spelling) -> Iterator[Diagnostic]:
    aff = spelling.aff
    first: dict[tuple[str, str], int] = {}
    for side, flag, _, line, _ in aff.headers:
        yield from _cut_short(aff, flag, line)
        if first.setdefault((side, flag), line) != line:
            hint = f"the first is at line {first[side, flag]}"
            yield warning(
                "duplicate-flag", f"{side} {flag} is defined again", aff.pos(line, 2), hint
            )
    for row in aff.rows:
        if row.condition.count("[") != row.condition.count("]"):
            message = f"the brackets of the condition {row.condition} do not match"
            yield warning("bad-condition", message, aff.pos(row.line, 5))
        elif context_of(row, spelling.alphabet) is None:
            message = f"the condition {row.condition} contradicts the strip {row.strip}"
            yield warning("never-matches", message, aff.pos(row.line, 5), "this rule never applies")


def _cut_short(aff: AffixFile, flag: str, line: int) -> Iterator[Diagnostic]:
    written = aff.source.line(line).split()[1]
    if aff.flags.kind != "num" and len(aff.flags.many(written)) > 1:
        hint = "declare FLAG long" if written.isascii() else "declare FLAG UTF-8"
        yield warning(
            "bad-flag", f"Hunspell reads the flag {written} as {flag}", aff.pos(line, 2), hint
        )


class _Conditions:
    """Does any of the rules that a flag has on one side fit a stem?"""

    def __init__(self, spelling: Spelling, rows: list[Row]) -> None:
        self.inward = 1 if rows[0].header.side == "PFX" else -1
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
    rows: dict[tuple[str, str], list[Row]] = {}
    for row in spelling.aff.rows:
        rows.setdefault((row.header.side, row.header.flag), []).append(row)
    tables: dict[str, list[_Conditions]] = {}
    for (_, flag), own in rows.items():
        tables.setdefault(flag, []).append(_Conditions(spelling, own))
    return tables


def _in_entry(
    spelling: Spelling,
    source: Source,
    word: Word,
    flags: tuple[str, ...] | None,
    tables: dict[str, list[_Conditions]],
) -> Iterator[Diagnostic]:
    if UNDECODED.search(word.text):
        message = f"this word is not {spelling.aff.encoding.upper()}, so it is left out"
        yield warning("encoding", message, Position(source, word.line))
    elif word.text.endswith(" "):
        message = f"Hunspell takes the space after {word.text}for a letter, and so never finds it"
        yield warning("trailing-space", message, Position(source, word.line, len(word.text)))
    elif flags is None:
        yield warning("undefined-flag", f"AF has no row {word.flags}", _flags_at(source, word))
    elif flags:
        key = spelling.alphabet.fold(word.text)
        for flag in dict.fromkeys(flags):
            if flag in tables and not any(fits(key) for fits in tables[flag]):
                message = f"the flag {flag} gives {word.text} no form"
                yield warning(
                    "flag-gives-no-form", message, _flags_at(source, word), "no rule of it fits"
                )


def _flags_at(source: Source, word: Word) -> Position:
    start = source.line(word.line).find("/" + word.flags, len(word.text))
    return Position(source, word.line, start + 2, len(word.flags))

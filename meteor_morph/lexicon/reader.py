"""Reading a ``.lex`` file.

Most lines of a large lexicon differ from an earlier line only in the stem. The parser sees the
first line of each kind, and the others borrow its categorizations.
"""

from __future__ import annotations

import re
from collections.abc import Container
from itertools import accumulate
from typing import NamedTuple

from ..base.alphabet import PLAIN, Alphabet
from ..base.errors import Diagnostic, MorphError, Position, Source, in_order
from ..base.foreign import refuse_foreign
from ..base.text import fold
from ..model.categories import Entry
from ..model.ruleset import Mention
from ..notations.morph.includes import split_sections
from ..notations.morph.reading.categories import CategoryReader
from ..notations.morph.syntax import Group

_ONE_LINE = re.compile(r'\((?P<stem>[^\s();"\[]+) (?P<said>\([^;"]*\))\)')
_NOT_BRACKETS = re.compile(r'"(?:[^"\\]|\\.)*"|;.*')


class Repeat(NamedTuple):
    line: int
    stem: str
    model: int
    """The first line that says the same of another stem."""


def read_entries(
    source: Source, mentions: list[Mention] | None = None, alphabet: Alphabet = PLAIN
) -> list[Entry]:
    """The entries in file order. Raises one error that holds every fault."""
    rest, repeats = thinned(source)
    try:
        entries = _parse(rest, mentions, alphabet)
    except MorphError:
        return _parse(source, mentions, alphabet)
    by_line = {entry.pos.line: entry for entry in entries}
    entries += (
        Entry(stem, by_line[model].categorizations, Position(source, number, 2, len(stem)))
        for number, stem, model in repeats
    )
    return sorted(entries, key=lambda entry: entry.pos.line)


def thinned(source: Source, kept: Container[str] = ()) -> tuple[Source, list[Repeat]]:
    """The source with its repeats blanked, but for those of the ``kept`` folded stems."""
    lines = source.text.split("\n")
    first_seen: dict[str, int] = {}
    repeats: list[Repeat] = []
    depth = 0
    for number, line in enumerate(lines, 1):
        match = None if depth else _ONE_LINE.fullmatch(line)
        if match and match["said"] in first_seen and not (kept and fold(match["stem"]) in kept):
            repeats.append(Repeat(number, match["stem"], first_seen[match["said"]]))
            lines[number - 1] = ""
            continue
        code = line if match else _NOT_BRACKETS.sub("", line)
        depth += code.count("(") - code.count(")")
        if match and not depth and _is_one_list(line):
            first_seen[match["said"]] = number
    return Source(source.name, "\n".join(lines), source.path), repeats


def _is_one_list(line: str) -> bool:
    return all(
        accumulate(1 if character == "(" else -1 for character in line[:-1] if character in "()")
    )


def _parse(source: Source, mentions: list[Mention] | None, alphabet: Alphabet) -> list[Entry]:
    return [entry for _, entries in read_lists(source, mentions, alphabet) for entry in entries]


def read_lists(
    source: Source, mentions: list[Mention] | None = None, alphabet: Alphabet = PLAIN
) -> list[tuple[Group, list[Entry]]]:
    """Each list of the file, with the entries that it stands for."""
    problems: list[Diagnostic] = []
    reader = CategoryReader([] if mentions is None else mentions, alphabet)
    entries: list[tuple[Group, list[Entry]]] = []
    for section, forms in split_sections(source, problems, "LEXICON").items():
        if section != "LEXICON":
            message = "a lexicon holds entries alone"
            hint = "rules belong in a .morph file"
            problems.append(Diagnostic(message, forms[0].pos, hint))
            continue
        for form in forms:
            try:
                entries.append((form, reader.entries(form)))
            except MorphError as fault:
                problems += fault.diagnostics
    if problems:
        refuse_foreign(source, "a lexicon")
        if not entries and "(" not in source.text:
            hint = "turn a table of words into entries with: meteor-morph lexicon import table"
            problems = [Diagnostic("this file holds no entries", Position(source), hint)]
        raise MorphError(*in_order(problems))
    return entries

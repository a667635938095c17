"""Suggestions for a Hunspell dictionary: a missing entry, or a flag that an entry lacks."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import NamedTuple

from ...base.errors import Source
from ...base.text import normalize
from ...formats.vocabulary import Expectation
from ...model.categories import Entry
from ...notations.hunspell.dictionary import Dictionary
from ...notations.hunspell.word_file import Word, entries_in, words_in
from ...workbench.drafts import Draft
from .splices import Proposal, Splice


class FlagProposal(NamedTuple):
    proposal: Proposal
    stem: str
    entries: list[Entry]
    replaced: list[Entry]
    """What the line says after the edit, and what it said before."""


def flag_proposals(
    draft: Draft, rules: Dictionary, rows: Sequence[Expectation]
) -> Iterator[FlagProposal]:
    """For *cats*, ``cat/M`` becomes ``cat/MS``.

    There are none under ``AF``, where an entry's flags are the number of a row.
    """
    aff = rules.spelling.aff
    if "AF" in aff.tables:
        return
    path = draft.lexicon_files[0]
    source = Source(path.name, draft.text(path))
    line_starts = [0, *accumulate(len(line) + 1 for line in source.text.split("\n"))]
    listed: dict[str, Word] = {}
    for word in words_in(source):
        listed.setdefault(normalize(word.text), word)
    separator = "," if aff.flags.kind == "num" else ""
    for stem, flags in _wanted_flags(rows).items():
        if stem not in listed:
            entry = _entry(stem, separator.join(flags)) + "\n"
            end = len(source.text)
            proposal = Proposal("entry", entry, (Splice(path, end, end, entry),))
            yield FlagProposal(proposal, stem, _read(entry, rules), [])
            continue
        word = listed[stem]
        old_flags = re.split(r"\s", word.flags)[0]
        lacking = [flag for flag in flags if flag not in aff.flags.many(old_flags)]
        old = _entry(word.text, old_flags)
        new = _entry(word.text, separator.join(filter(None, [old_flags, *lacking])))
        line = source.line(word.line)
        if written := re.search(re.escape(old) + ("" if old_flags else "/?"), line):
            start = line_starts[word.line - 1]
            splice = Splice(path, start + written.start(), start + written.end(), new)
            proposal = Proposal("mark", new + "\n", (splice,))
            new_line = line[: written.start()] + new + line[written.end() :]
            yield FlagProposal(proposal, stem, _read(new_line, rules), _read(line, rules))


def _read(line: str, rules: Dictionary) -> list[Entry]:
    dictionary = Source("<entry>", f"1\n{line}")
    return list(entries_in(dictionary, rules.spelling.aff, rules.spelling.defined))


def _wanted_flags(rows: Sequence[Expectation]) -> dict[str, list[str]]:
    """A stem needs the flag of the prefix and of the suffix that stand next to it."""
    wanted: dict[str, list[str]] = {}
    for row in rows:
        if row.decomposition:
            stem, prefixes, suffixes = row.decomposition
            flags = wanted.setdefault(stem, [])
            flags += (flag for flag in prefixes[-1:] + suffixes[:1] if flag not in flags)
    return wanted


def _entry(stem: str, flags: str) -> str:
    text = stem.replace("/", r"\/")
    return f"{text}/{flags}" if flags else text

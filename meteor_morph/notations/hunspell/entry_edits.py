"""Writing entries into a ``.dic``.

For *cats*, ``cat/M`` becomes ``cat/MS``, or ``cat/S`` is added.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import accumulate

from ...base.errors import Source
from ...model.categories import Entry
from ..notation import EntryEdit
from .dictionary import Dictionary
from .word_file import Word, entries_in, words_in


def entry_edits(
    rules: Dictionary, text: str, wanted: Mapping[str, Sequence[str]]
) -> Iterator[EntryEdit]:
    """There are none under ``AF``, where an entry's flags are the number of a row."""
    aff = rules.spelling.aff
    if "AF" in aff.tables:
        return
    source = Source("<dictionary>", text)
    line_starts = [0, *accumulate(len(line) + 1 for line in text.split("\n"))]
    listed: dict[str, Word] = {}
    for word in words_in(source):
        listed.setdefault(word.text, word)
    separator = "," if aff.flags.kind == "num" else ""
    for stem, flags in wanted.items():
        if stem not in listed:
            line = _written(stem, separator.join(flags)) + "\n"
            yield EntryEdit(stem, len(text), len(text), line, _read(line, rules), [])
            continue
        word = listed[stem]
        old_flags = re.split(r"\s", word.flags)[0]
        lacking = [flag for flag in flags if flag not in aff.flags.many(old_flags)]
        old = _written(word.text, old_flags)
        new = _written(word.text, separator.join(filter(None, [old_flags, *lacking])))
        line = source.line(word.line)
        if match := re.search(re.escape(old) + ("" if old_flags else "/?"), line):
            new_line = line[: match.start()] + new + line[match.end() :]
            start = line_starts[word.line - 1] + match.start()
            end = start + len(match[0])
            yield EntryEdit(stem, start, end, new, _read(new_line, rules), _read(line, rules))


def _written(stem: str, flags: str) -> str:
    text = stem.replace("/", r"\/")
    return f"{text}/{flags}" if flags else text


def _read(line: str, rules: Dictionary) -> list[Entry]:
    dictionary = Source("<entry>", f"1\n{line}")
    return list(entries_in(dictionary, rules.spelling.aff, rules.spelling.defined))

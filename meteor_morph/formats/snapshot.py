"""Snapshots: the complete output for a vocabulary, one line for each analysis, sorted by word.

*cats* has a line with ``cat+(S)`` and its categorization. A word with no analysis has a line with
``-``.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from pathlib import Path

from ..base.bundled import bundled, locate, short_name
from ..base.errors import Position, Source, error
from ..base.escapes import escaped, unescaped, visible
from ..base.files import PathLike, read_source
from ..model.results import Analysis

VERSION = 1
NO_ANALYSIS = "-"


def path_for(vocabulary: PathLike, ruleset: str) -> Path:
    """Beside the vocabulary; for a bundled one, in the current folder."""
    path = locate("vocabulary", vocabulary)
    return beside(Path(path.name) if vocabulary in bundled("vocabulary") else path, ruleset)


def beside(vocabulary: Path, ruleset: str) -> Path:
    return vocabulary.with_name(f"{vocabulary.name}.{ruleset}.snap")


def record(word: str, analyses: Iterable[Analysis]) -> str:
    """The lines for one word, best analysis first."""
    text = ""
    word = escaped(word)
    for analysis in analyses:
        reading = analysis.reading
        (before, after) = reading.around
        extras = reading.extras
        text += f"{word}\t{before}{escaped(analysis.stem)}{after}\t{reading.categorization}"
        text += f"\t{extras}\n" if extras else "\n"
    return text or f"{word}\t{NO_ANALYSIS}\n"


def is_empty(record: str) -> bool:
    return record.endswith(f"\t{NO_ANALYSIS}\n") and record.count("\t") == 1


def analyses_in(record: str) -> tuple[str, ...]:
    rows = [line.split("\t") for line in record.split("\n") if line]
    return tuple(" ".join(cells) for _, *cells in rows if cells != [NO_ANALYSIS])


def render(records: Mapping[str, str]) -> str:
    header = f"# meteor-morph snapshot, version {VERSION}\n"
    return header + "".join([records[word] for word in sorted(records)])


def read(path: Path, exact: bool = False) -> dict[str, str]:
    """The record of each word. A snapshot that does not exist has none."""
    return parse(read_source(path, short_name(path), exact=exact)) if path.exists() else {}


def parse(source: Source) -> dict[str, str]:
    first, *lines = source.text.strip().split("\n")
    header = re.fullmatch(r"# meteor-morph snapshot, version (\d{1,6})\s*", first)
    if not header:
        hint = "restore it, or delete it and run test --update"
        raise error("this is not a snapshot", Position(source, 1), hint)
    if int(header[1]) > VERSION:
        message = f"this snapshot has version {header[1]}, and this release reads up to {VERSION}"
        raise error(message, Position(source, 1), "upgrade meteor-morph")
    records: dict[str, str] = {}
    for number, line in enumerate(lines, 2):
        word, tab, _ = (line := line.strip()).partition("\t")
        if tab:
            records[unescaped(word)] = records.get(unescaped(word), "") + visible(line) + "\n"
        elif line:
            hint = "resolve the merge conflict" if line[0] in "<=>" else "columns need tabs"
            raise error(
                "this is not a line of a snapshot", Position(source, number, 1, len(line)), hint
            )
    return records

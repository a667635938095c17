"""An edit as stretches of text that take the place of others, and how it is shown."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from difflib import unified_diff
from pathlib import Path
from typing import Literal, NamedTuple

from ...base.bundled import short_name
from ...base.saving.textfile import appended
from ...notations.morph.includes import SECTIONS
from ...workbench.drafts import Draft

Kind = Literal[
    "mark",
    "entry",
    "correction",
    "narrowing",
    "widening",
    "square",
    "shape",
    "sound",
    "row",
    "rule",
    "table",
    "irregular",
]
"""From the smallest kind of edit to the last resort."""
_SECTIONS = ("", *SECTIONS)


class Splice(NamedTuple):
    """``text`` takes the place of what stands from ``start`` to ``end``."""

    path: Path
    start: int
    end: int
    text: str
    section: str = ""
    """The header that must stand above it, if it goes to the end of a file."""


class Proposal(NamedTuple):
    kind: Kind
    text: str
    splices: tuple[Splice, ...]
    affix: str = ""
    """If it changes only the words that have one affix, that one."""


def joined(kind: Kind, *proposals: Proposal) -> Proposal:
    text = "".join(proposal.text for proposal in proposals)
    splices = tuple(splice for proposal in proposals for splice in proposal.splices)
    return Proposal(kind, text, splices, proposals[0].affix)


Ways = list[Proposal]
"""One repair, written with ever narrower contexts: for any consonant, then for b, n and p."""


def spliced(draft: Draft, splices: Iterable[Splice]) -> dict[Path, str]:
    """The new text of each file. Splices at one place stand in the order given."""
    return {path: _with_splices(draft.text(path), own) for path, own in _by_file(splices).items()}


def _by_file(splices: Iterable[Splice]) -> dict[Path, list[Splice]]:
    files: dict[Path, list[Splice]] = {}
    for splice in dict.fromkeys(splices):
        files.setdefault(splice.path, []).append(splice)
    return files


def _with_splices(old: str, splices: Iterable[Splice]) -> str:
    pieces = []
    last_lines = []
    section = ""
    done = 0
    for splice in sorted(
        splices, key=lambda splice: (splice.start, _SECTIONS.index(splice.section))
    ):
        if splice.start < len(old):
            pieces += [old[done : splice.start], splice.text]
            done = max(done, splice.end)
            continue
        if splice.section not in ("", section):
            section = splice.section
            last_lines.append(f"\n[{section}]\n")
        last_lines.append(splice.text)
    ending = "".join(last_lines)
    return appended("".join(pieces) + old[done:], ending if old else ending.lstrip())


def diff_of(draft: Draft, splices: Iterable[Splice]) -> str:
    """A unified diff, with one line of context."""
    files = _by_file(splices).items()
    lines = (line for path, own in files for line in _diff(draft.text(path), short_name(path), own))
    return "".join(f"{line}\n" for line in lines)


def _diff(text: str, name: str, splices: Sequence[Splice]) -> Iterator[str]:
    """Only the lines around the splices are compared, since a lexicon may be large."""
    start = min(splice.start for splice in splices)
    end = max(splice.end for splice in splices)
    for _ in range(2):
        start = text.rfind("\n", 0, max(start - 1, 0)) + 1
        end = text.find("\n", end) + 1 or len(text)
    old = text[start:end]
    moved = [
        splice._replace(start=splice.start - start, end=splice.end - start) for splice in splices
    ]
    new = _with_splices(old, moved)
    lines_above = text.count("\n", 0, start)
    for line in unified_diff(old.splitlines(), new.splitlines(), name, name, n=1, lineterm=""):
        if line.startswith("@@"):
            yield re.sub(r"(?<=[-+])\d+", lambda number: str(int(number[0]) + lines_above), line)
        else:
            yield line

"""How two versions of one text differ, and how they become one."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from pathlib import Path
from typing import NamedTuple

from ...base.bundled import short_name
from ...base.errors import Position, Source, error
from ...base.text import utf16_units

_MARKER = re.compile(r"(?m)^(<{7}|={7}|>{7})( .*)?$")
_TOKEN = re.compile(r"([()]|[^\s()]+)")
_AFTER_A_LINE = re.compile(r"(?<=\n)")


class Hunk(NamedTuple):
    """The old lines from ``start`` up to ``end``, counted from 0, give way to these."""

    start: int
    end: int
    lines: list[str]


def _alike_ends(old: Sequence[str], new: Sequence[str]) -> tuple[int, int]:
    """How many lines, or characters, the two share at their start and at their end."""
    most = min(len(old), len(new))
    head = next((at for at in range(most) if old[at] != new[at]), most)
    tail = next((at for at in range(most - head) if old[-1 - at] != new[-1 - at]), most - head)
    return head, tail


def hunks(old: list[str], new: list[str]) -> Iterator[Hunk]:
    """The ends that are alike are set aside first, which makes a large lexicon quick."""
    head, tail = _alike_ends(old, new)
    matcher = SequenceMatcher(None, old[head : len(old) - tail], new[head : len(new) - tail])
    for action, start, end, new_start, new_end in matcher.get_opcodes():
        if action != "equal":
            yield Hunk(head + start, head + end, new[head + new_start : head + new_end])


class Splice(NamedTuple):
    """A stretch of the old text gives way to this. It is counted as a browser counts."""

    start: int
    end: int
    text: str


def splices(old: str, new: str) -> Iterator[Splice]:
    """As small as is cheap to find, so that a cursor, and what is being typed, keep their places.

    From ``(a  b)`` to ``(a b)``, one space goes.
    """
    start = 0
    for before, after in _stretches(old, new):
        end = start + utf16_units(before)
        if before != after and _TOKEN.fullmatch(before) and _TOKEN.fullmatch(after):
            yield Splice(start, end, after)  # whole, so that no key lands inside a new name
        elif before != after:
            head, tail = _alike_ends(before, after)
            first = start + utf16_units(before[:head])
            last = start + utf16_units(before[: len(before) - tail])
            yield Splice(first, last, after[head : len(after) - tail])
        start = end


def _stretches(old: str, new: str) -> Iterator[tuple[str, str]]:
    """The old text from its start, piece by piece, each with what it becomes."""
    if old != new and "".join(old.split()) == "".join(new.split()):
        yield from _token_by_token(old, new)
        return
    lines = _AFTER_A_LINE.split(old)
    done = 0
    for start, end, new_lines in hunks(lines, _AFTER_A_LINE.split(new)):
        kept = "".join(lines[done:start])
        yield kept, kept
        yield from _token_by_token("".join(lines[start:end]), "".join(new_lines))
        done = end


def _token_by_token(old: str, new: str) -> list[tuple[str, str]]:
    """If the two have as many tokens, as after a new layout or a new name."""
    old_tokens = _TOKEN.split(old)
    new_tokens = _TOKEN.split(new)
    if len(old_tokens) != len(new_tokens):
        return [(old, new)]
    return list(zip(old_tokens, new_tokens, strict=True))


def refuse_markers(path: Path, saved: str, text: str) -> None:
    """For those that a merge has left, which the file did not have."""
    old = {match[0] for match in _MARKER.finditer(saved)}
    for match in _MARKER.finditer(text):
        if match[0] not in old:
            line = text.count("\n", 0, match.start()) + 1
            pos = Position(Source(short_name(path), text, path), line, 1, len(match[0]))
            hint = "keep the lines that you want, and delete the three markers"
            raise error("a merge has left two versions here", pos, hint, "conflict")


def merged(base: str, mine: str, theirs: str, source: str = "on disk") -> str:
    """Line by line. Where both changed the same lines, both versions stay, between markers."""
    text = "\n".join(_merged_lines(_lines(base), _lines(mine), _lines(theirs), source))
    decider = theirs if mine.endswith("\n") == base.endswith("\n") else mine
    return text + "\n" if decider.endswith("\n") else text


def _lines(text: str) -> list[str]:
    return text.removesuffix("\n").split("\n")


def _kept_lines(base: list[str], version: list[str]) -> dict[int, int]:
    """For each line of the base that a version still has, where it is now. The end counts too."""
    places: dict[int, int] = {}
    kept = shift = 0
    for start, end, lines in (*hunks(base, version), Hunk(len(base) + 1, 0, [])):
        places.update((line, line + shift) for line in range(kept, start))
        shift += len(lines) - (end - start)
        kept = end
    return places


def _merged_lines(
    base: list[str], mine: list[str], theirs: list[str], source: str
) -> Iterator[str]:
    """The lines that both versions kept cut the text into stretches, each merged by itself."""
    in_mine = _kept_lines(base, mine)
    in_theirs = _kept_lines(base, theirs)
    start = my_start = their_start = 0
    for kept in sorted(in_mine.keys() & in_theirs.keys()):
        old = base[start:kept]
        own = mine[my_start : in_mine[kept]]
        other = theirs[their_start : in_theirs[kept]]
        if own == old:
            yield from other
        elif other in (old, own):
            yield from own
        else:
            yield from ("<<<<<<< the page", *own, "=======", *other, f">>>>>>> {source}")
        yield from base[kept : kept + 1]
        start = kept + 1
        my_start = in_mine[kept] + 1
        their_start = in_theirs[kept] + 1

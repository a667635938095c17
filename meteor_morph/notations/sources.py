"""What every notation shares: opening a rule file or one that it includes, and its language."""

from __future__ import annotations

import re
from collections.abc import Mapping
from pathlib import Path

from ..base import limits
from ..base.bundled import short_name
from ..base.errors import Position, Source, error
from ..base.files import as_read, read_source

LANGUAGE_CODE = re.compile(r"[A-Za-z]{2,3}([-_][A-Za-z0-9]+)*")
_EXACT = re.compile(r"(?i)\[\s*LETTERS\s*\][^[]*?\(\s*EXACT\s*\)")

Unsaved = Mapping[Path, str]
"""Text as it was typed, to be read in place of these files, which need not exist."""


def open_source(path: Path, unsaved: Unsaved, exact: bool = False) -> Source:
    """A file that says ``(EXACT)`` is not normalized, nor is a lexicon of such rules."""
    real = path.resolve()
    typed = unsaved[real] if real in unsaved else read_source(path, raw=True).text
    return Source(short_name(path), as_read(typed, exact or bool(_EXACT.search(typed))), real)


def refuse_cycle(path: Path, chain: tuple[Source, ...], pos: Position) -> None:
    paths = [source.path for source in chain]
    if path.resolve() in paths:
        names = [source.name for source in chain[paths.index(path.resolve()) :]]
        cycle = " → ".join([*names, names[0]])
        raise error(
            f"files include each other: {cycle}", pos, "remove one include", "include-cycle"
        )
    if len(chain) > limits.NESTING:
        raise error(f"includes are nested more than {limits.NESTING} deep", pos, code="limit")


def language_code(text: str, pos: Position) -> str:
    if not LANGUAGE_CODE.fullmatch(text):
        raise error(f"{text} is not the code of a language", pos, "as in en, swh or pt-BR")
    return text

"""``format``: laying out rule files and lexicons, with their meaning and comments unchanged."""

from __future__ import annotations

import os
from collections.abc import Iterable
from pathlib import Path

from ..base.bundled import short_name
from ..base.errors import Diagnostic, MorphError, Position, Source, error
from ..base.files import PathLike, read_bytes, without_noise
from ..notations.table import EXTENSIONS, extension_of, notation_of
from .editing import save_texts, saved_text


def format_files(files: Iterable[PathLike] | PathLike, check: bool = False) -> list[Path]:
    """Lay out ``.morph`` and ``.lex`` files, all or none. Returns those that change.

    With ``check``, nothing is written.
    """
    paths = [Path(files)] if isinstance(files, str | os.PathLike) else list(map(Path, files))
    before = {}
    after = {}
    problems: list[Diagnostic] = []
    for path in paths:
        try:
            read_bytes(path)  # a file that is missing is an error here, and no empty text
            before[path] = saved_text(path)
            after[path] = laid_out(path, before[path])
        except MorphError as fault:
            problems += fault.diagnostics
    if problems:
        raise MorphError(*problems)
    changed = {path: text for path, text in after.items() if text != before[path]}
    if not check:
        save_texts(changed, before, load=lambda _: None, bundled_too=True)
    return list(changed)


def laid_out(path: Path, typed: str) -> str:
    """The notation makes sure that the new text reads as the old one does."""
    source = Source(short_name(path), without_noise(typed), path)
    text = notation_of(path).laid_out(source) if extension_of(path) in EXTENSIONS else None
    if text is None:
        raise error("only .morph and .lex files can be laid out", Position(source), code="file")
    return text if typed.endswith("\n") else text.removesuffix("\n")

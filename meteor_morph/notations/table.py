"""The table of notations. A new one is a folder with a ``notation`` module, and a row here.

``en_US.dic`` is found in the third row, so ``hunspell.notation`` reads it. A folder is imported
only when a file needs it, since start-up time is a feature.
"""

from __future__ import annotations

import os
from importlib import import_module
from pathlib import PurePath
from typing import NamedTuple

from ..base.files import PathLike
from ..model.ruleset import Description
from .notation import Notation


class Registration(NamedTuple):
    folder: str
    rule_file: str
    """The extension."""
    lexicon: str = ""
    """That of its own format for entries, if it has one."""

    @property
    def notation(self) -> Notation:
        found: Notation = import_module(f".{self.folder}.notation", __package__).NOTATION
        return found


MORPH = Registration("morph", ".morph", ".lex")
NOTATIONS = (
    MORPH,
    Registration("twolevel", ".twolevel"),
    Registration("hunspell", ".aff", ".dic"),
    Registration("att", ".att"),
)
RULE_FILES = tuple(row.rule_file for row in NOTATIONS)
EXTENSIONS = (*RULE_FILES, *(row.lexicon for row in NOTATIONS if row.lexicon))


def extension_of(path: PathLike) -> str:
    return PurePath(path).suffix.lower()


def notation_of(path: PathLike) -> Notation:
    """A file with another extension, or none, is taken for ``.morph``."""
    extension = ".att" if os.fspath(path).lower().endswith(".att.gz") else extension_of(path)
    rows = (row for row in NOTATIONS if extension and extension in (row.rule_file, row.lexicon))
    return next(rows, MORPH).notation


def notation_for(rules: Description) -> Notation:
    return notation_of(rules.sources[0].name if rules.sources else "")

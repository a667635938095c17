"""Where a command may write what it makes anew: a transducer, a report, or learnt rules.

An output takes the place only of a file that is wholly of its own kind, and never gets the name of
another format. So ``export -o freq.tsv`` is refused, whatever the first line of that file holds.
"""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import NamedTuple

from ..base.errors import MorphError, Position, Source, error
from ..base.files import PathLike, read_source
from ..base.foreign import FOREIGN_EXTENSIONS
from ..base.saving.atomic import is_stream, refuse_read_only
from ..notations.table import EXTENSIONS, extension_of
from .tables import TABLES

_BINARY = (".fst", ".hfst", ".hfstol", ".ol", ".fomabin", ".bin", ".gz", ".zip", ".pdf", ".docx")
_OTHER_TEXT = (".snap", ".conllu", ".foma", ".xfst", ".py")
_TAKEN = frozenset((*EXTENSIONS, *TABLES, *FOREIGN_EXTENSIONS, *_BINARY, *_OTHER_TEXT))
"""The extensions that promise a format. Any other, such as ``.txt``, may be given to any output."""


class Kind(NamedTuple):
    name: str
    """As it stands in a sentence: "a lexicon"."""
    extension: str
    is_whole: Callable[[Source], bool]
    """Is all of this text of that kind? Raising ``MorphError`` says no too."""


def check_output(path: PathLike, kind: Kind, inputs: Iterable[PathLike] = ()) -> None:
    """Raises ``MorphError`` unless an output of this kind may be written there.

    ``inputs`` are the files that the run reads.
    """
    if is_stream(path):
        return
    pos = Position(Source(os.fspath(path)))
    if os.path.isdir(path):
        raise error("this is a folder, not a file", pos, code="file")
    if not os.path.isdir(Path(path).parent):
        raise error("the folder of this file does not exist", pos, code="file")
    if os.path.isfile(path):
        hint = "give the name of a new file, or delete this one"
        if any(os.path.exists(file) and os.path.samefile(file, path) for file in inputs):
            raise error(
                "the output would overwrite this file, which the run reads", pos, hint, "file"
            )
        if not _is_empty_or_of_kind(path, kind):
            message = f"the output would overwrite this file, which is not {kind.name}"
            raise error(message, pos, hint, "file")
        refuse_read_only(path)
    extension = extension_of(path)
    if extension in _TAKEN and extension != kind.extension:
        message = f"the output is {kind.name}, and {extension} is the name of another format"
        raise error(message, pos, f"call it {Path(path).stem}{kind.extension}", "file")


def _is_empty_or_of_kind(path: PathLike, kind: Kind) -> bool:
    try:
        source = read_source(Path(path).resolve(), exact=True)
        return not source.text.strip() or kind.is_whole(source)
    except MorphError:
        return False

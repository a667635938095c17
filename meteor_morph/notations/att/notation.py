"""The row of ``.att`` in the table of notations."""

from __future__ import annotations

import gzip
import io
import zlib
from collections.abc import Collection
from pathlib import Path

from ...base.bundled import short_name
from ...base.errors import Position, Source, error
from ...base.files import as_read, decode
from ...model.categories import Categorization
from ...model.ruleset import Description
from ...model.unimorph import Path as BundlePath
from ..notation import Notation
from ..sources import Unsaved, open_source
from .text import read_transducer

_LARGEST = 1 << 29
"""The bytes that a compressed file may hold."""


class Att(Notation):
    def read(self, path: Path, unsaved: Unsaved) -> Description:
        if path.suffix.lower() == ".gz":
            return read_transducer(_uncompressed(path))
        return read_transducer(open_source(path, unsaved))

    def category_for(
        self, rules: Description, tag: str, shared: Collection[BundlePath]
    ) -> Categorization | None:
        raise error(f"{rules.name} is a transducer, so no entries can be written for it")


def _uncompressed(path: Path) -> Source:
    file = Source(short_name(path))
    try:
        with gzip.open(path) as stream:
            data = stream.read(_LARGEST + 1)
    except (OSError, EOFError, zlib.error) as fault:
        raise error(f"cannot uncompress this file: {fault}", Position(file), code="file") from None
    if len(data) > _LARGEST:
        raise error(f"this file holds more than {_LARGEST >> 20} MB", Position(file), code="limit")
    text = "".join(decode(io.BytesIO(data), file, None))
    return Source(file.name, as_read(text), path.resolve())


NOTATION = Att()

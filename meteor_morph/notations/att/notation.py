"""The row of ``.att`` in the table of notations."""

from __future__ import annotations

import gzip
import io
import zlib
from pathlib import Path

from ...base.bundled import short_name
from ...base.errors import Position, Source, error
from ...base.files import read_bytes
from ...base.saving.textfile import TextFile
from ...model.categories import Categorization
from ...model.ruleset import Description
from ..notation import Notation
from ..sources import Unsaved, open_source
from .text import read_transducer

_LARGEST = 1 << 29
"""The bytes that a compressed file may hold."""


class Att(Notation):
    has_entries = False

    def read(self, path: Path, unsaved: Unsaved) -> Description:
        if _is_compressed(path) and path.resolve() not in unsaved:
            unsaved = {path.resolve(): self.stored(path, read_bytes(path), unsaved).text}
        return read_transducer(open_source(path, unsaved, exact=True))

    def stored(self, path: Path, data: bytes, unsaved: Unsaved) -> TextFile:
        if _is_compressed(path):
            return _CompressedFile.in_unicode(short_name(path), _uncompressed(path, data))
        return super().stored(path, data, unsaved)

    def category_for(self, rules: Description, tag: str) -> Categorization | None:
        raise error(f"{rules.name} is a transducer, so no entries can be written for it")


class _CompressedFile(TextFile):
    def encoded(self, text: str) -> bytes:
        return gzip.compress(super().encoded(text), mtime=0)


def _is_compressed(path: Path) -> bool:
    return path.suffix.lower() == ".gz"


def _uncompressed(path: Path, data: bytes) -> bytes:
    pos = Position(Source(short_name(path)))
    try:
        with gzip.open(io.BytesIO(data)) as stream:
            whole = stream.read(_LARGEST + 1)
    except (OSError, EOFError, zlib.error) as fault:
        raise error(f"cannot uncompress this file: {fault}", pos, code="file") from None
    if len(whole) > _LARGEST:
        raise error(f"this file holds more than {_LARGEST >> 20} MB", pos, code="limit")
    return whole


NOTATION = Att()

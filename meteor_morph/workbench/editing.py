"""The one way to edit a user's files.

A caller takes each file's text from ``saved_text``, as it was typed, changes it, and gives both
versions to ``save_texts``. That keeps the bytes of every other line, and writes all or nothing.
"""

from __future__ import annotations

import os
from collections.abc import Callable, Mapping
from pathlib import Path
from types import MappingProxyType

from ..base.bundled import is_bundled, short_name
from ..base.errors import MorphError, Position, Source, error
from ..base.files import read_bytes
from ..base.saving.atomic import refuse_read_only
from ..base.saving.locks import locked
from ..base.saving.textfile import TextFile
from ..base.saving.transaction import undo_interrupted, write_together
from ..notations.sources import Unsaved
from ..notations.table import notation_of

_NOTHING_WRITTEN = "nothing was written"


def saved_text(path: Path) -> str:
    """As it was typed, but every line ends in ``\\n``. A file that does not exist has none."""
    return _stored(path, _bytes_of(path), {}).text


def encoding_of(path: Path, unsaved: Unsaved) -> str:
    return _stored(path, _bytes_of(path), unsaved).encoding


def save_texts(
    texts: Mapping[Path, str],
    before: Mapping[Path, str],
    load: Callable[[Unsaved], object],
    replace: bool = False,
    bundled_too: bool = False,
    last_bytes: Mapping[Path, bytes] = MappingProxyType({}),
) -> None:
    """Give these files these texts, or raise ``MorphError`` and change none.

    A file that is in ``before`` must still hold that text. Any other is a new one, in UTF-8, which
    takes the place of an old one only with ``replace``. ``load`` gets the texts by resolved path
    before any is written, and raises if they do not load or do not do what was promised.
    ``last_bytes`` has what files held, in case they have been deleted.
    """
    for path in texts:
        if is_bundled(path) and not bundled_too:
            raise error("a bundled file is not edited", _whole(path), "save a copy", "file")
        _refuse_unwritable(path)
    unsaved = {path.resolve(): text for path, text in texts.items()}
    with locked(*texts):
        contents = {}
        for path, text in texts.items():
            undo_interrupted(path)
            if path in before:
                data = edited_bytes(path, before[path], text, unsaved, last_bytes.get(path, b""))
            else:
                data = _created(path, text, replace)
            if not path.exists() or data != read_bytes(path):
                contents[path.resolve()] = data
        try:
            load(unsaved)
        except MorphError as fault:
            refusal = error(f"the new text cannot be used, so {_NOTHING_WRITTEN}", code="file")
            raise MorphError(*fault.diagnostics, *refusal.diagnostics) from None
        write_together(contents)


def refuse_existing(path: Path, hint: str) -> None:
    if os.path.lexists(path):
        raise error("this file exists", _whole(path), hint, "file")


def _whole(path: Path) -> Position:
    return Position(Source(short_name(path)))


def _refuse_unwritable(path: Path) -> None:
    if os.path.isdir(path):
        raise error("this is a folder, not a file", _whole(path), _NOTHING_WRITTEN, "file")
    refuse_read_only(path)


def _created(path: Path, text: str, replace: bool) -> bytes:
    if not replace:
        refuse_existing(path, "choose another name")
    return TextFile(short_name(path)).encoded(text)


def edited_bytes(path: Path, before: str, text: str, unsaved: Unsaved, last: bytes = b"") -> bytes:
    """Of a file that holds ``before``, once it holds ``text``.

    One that has been deleted takes its encoding and line endings from the ``last`` bytes it had.
    """
    old_data = _bytes_of(path)
    if _stored(path, old_data, {}).text != before:
        raise error("this file has changed on disk", _whole(path), _NOTHING_WRITTEN, "file")
    if not path.exists():
        old_data = last
        before = _stored(path, last, {}).text
    old = _stored(path, old_data, unsaved)
    if old.text != before:
        message = f"the lines that were not edited are not in {old.encoding.upper()}"
        raise error(message, _whole(path), "convert both files when you change SET", "encoding")
    data = old.encoded(text)
    if _stored(path, data, unsaved).text != text:
        message = f"in {old.encoding.upper()}, this text would be read back as another"
        raise error(message, _whole(path), _NOTHING_WRITTEN, "encoding")
    return data


def _bytes_of(path: Path) -> bytes:
    return read_bytes(path) if path.exists() else b""


def _stored(path: Path, data: bytes, unsaved: Unsaved) -> TextFile:
    return notation_of(path).stored(path, data, unsaved)

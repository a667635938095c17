"""Finding a rule set, lexicon or vocabulary by its bundled name or by its path.

``english`` is ``rulesets/english/english.morph``, and ``./english`` is a file of the user's. The
rules that ``turkish`` had in release 1.2 are in ``rulesets/turkish/edition-1``, and a file that
they name is in that folder, or else in the one above.
"""

from __future__ import annotations

import os
from collections.abc import Collection, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from pathlib import Path
from typing import NamedTuple

from .errors import Position, error, suggest
from .files import PathLike, relative_name
from .saving.transaction import undo_interrupted
from .text import normalize

_PACKAGE = Path(__file__).resolve().parents[1]
# A wheel holds the two folders inside the package; a checkout holds them beside it.
_ROOT = _PACKAGE if (_PACKAGE / "rulesets").is_dir() else _PACKAGE.parent


class _Shelf(NamedTuple):
    """Where the bundled files of one kind lie."""

    folder: str
    extensions: tuple[str, ...]


_KINDS = {
    "rule set": _Shelf("rulesets", (".morph", ".twolevel")),
    "lexicon": _Shelf("rulesets", (".lex",)),
    "vocabulary": _Shelf("vocab", (".tsv", ".txt")),
}
_FIRST_EDITION = "edition-1"
_CONFINED: ContextVar[Collection[Path] | None] = ContextVar("confined", default=None)


def bundled(kind: str) -> dict[str, Path]:
    """Name to file. A rule set or lexicon is the file that is named like its folder."""
    folder, extensions = _KINDS[kind]
    paths = sorted((_ROOT / folder).iterdir())
    if folder == "rulesets":
        paths = [path / (path.name + extension) for path in paths for extension in extensions]
    return {path.stem: path for path in paths if path.suffix in extensions and path.is_file()}


def is_bundled(path: Path) -> bool:
    return any(path.resolve().is_relative_to(_ROOT / folder) for folder, _ in _KINDS.values())


def is_bundled_or_copied(lexicon: Path) -> bool:
    alike = (path for path in (_ROOT / "rulesets").glob("*/*.lex") if path.name == lexicon.name)
    try:
        return is_bundled(lexicon) or any(own.read_bytes() == lexicon.read_bytes() for own in alike)
    except OSError:  # it may be open in an editor, and not on disk
        return False


def is_first_edition(path: Path) -> bool:
    return path.parent.name == _FIRST_EDITION and is_bundled(path)


def first_edition(name: str, beside: Path | None) -> Path | None:
    """What release 1.2 had under this name or path, if that has since been written anew."""
    folder = beside.parent if beside else Path()
    path = bundled("rule set").get(name.lower()) or folder / os.path.expanduser(name)
    path = Path(os.path.realpath(path))
    if os.path.isdir(path):
        path /= f"{path.name}.morph"
    kept = path.parent / _FIRST_EDITION / path.name
    return kept if os.path.isfile(kept) and is_bundled(kept) else None


def locate(
    kind: str,
    name: PathLike,
    beside: Path | None = None,
    pos: Position | None = None,
    unsaved: Collection[Path] = (),
) -> Path:
    """A bundled name wins over a file of that name; write ``./name`` for the file.

    ``beside`` is the file that names it. The ``unsaved`` files count as if they existed.
    """
    text = os.fspath(name)
    known = bundled(kind)
    if isinstance(name, str) and text.lower() in known:
        return known[text.lower()]
    path = Path(os.path.expanduser(text))
    if beside is not None and is_first_edition(beside) and not (beside.parent / path).exists():
        path = beside.parents[1] / path
    elif beside is not None:
        path = _as_spelt_on_disk(Path(os.path.normpath(beside.parent / path)), unsaved)
    if os.path.isdir(path):
        inner = [path / (path.name + extension) for extension in _KINDS[kind].extensions]
        path = next((file for file in inner if file.is_file()), path)
    is_mere_name = text == path.stem and not os.path.lexists(path)  # a bundled one, misspelt
    if beside is not None and not is_mere_name:
        _refuse_outsider(path, pos)
    undo_interrupted(path)
    if os.path.exists(path) or Path(os.path.realpath(path)) in unsaved:
        return path
    hint = suggest(text, known, "bundled: " + ", ".join(known))
    raise error(f"no {kind} or file is named {text}", pos, hint, "file")


def _as_spelt_on_disk(path: Path, unsaved: Collection[Path]) -> Path:
    """A rule file is normalized as it is read, so there ``l’eau.lex`` has become ``l'eau.lex``."""
    if os.path.lexists(path) or not path.name:
        return path
    folder = _as_spelt_on_disk(path.parent, unsaved)
    names = [file.name for file in unsaved if file.parent == folder]
    with suppress(OSError, ValueError):
        names += sorted(os.listdir(folder))
    if path.name in names:
        return folder / path.name
    return folder / next((name for name in names if normalize(name) == path.name), path.name)


@contextmanager
def confined_to(files: Collection[Path]) -> Iterator[None]:
    """Meanwhile a rule file may name only these, and rule files and lexicons in their folders."""
    token = _CONFINED.set(files)
    try:
        yield
    finally:
        _CONFINED.reset(token)


def _refuse_outsider(path: Path, pos: Position | None) -> None:
    real = Path(os.path.realpath(path))
    files = _CONFINED.get()
    if files is None or real in files or is_bundled(real):
        return
    is_near = any(real.is_relative_to(file.parent) for file in files)
    if not is_near or real.suffix.lower() not in (*_KINDS["rule set"].extensions, ".lex"):
        message = "the page reads only rule files and lexicons in the folders that it was given"
        raise error(message, pos, "move the file there, or save and start serve again", "file")


def short_name(path: Path) -> str:
    """What messages call a file: a bundled one by its name, others by the shortest path."""
    if is_first_edition(path):
        return f"{_FIRST_EDITION}/{path.name}"
    if is_bundled(path):
        return path.name
    if str(path) == "-":
        return "<stdin>"
    return relative_name(path)

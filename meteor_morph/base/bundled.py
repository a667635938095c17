"""Finding a rule set, lexicon or vocabulary by its bundled name or by its path."""

from __future__ import annotations

import os
from pathlib import Path

from .errors import Position, error, suggest
from .files import PathLike

_PACKAGE = Path(__file__).resolve().parents[1]
# A wheel holds the two folders inside the package; a checkout holds them beside it.
_ROOT = _PACKAGE if (_PACKAGE / "rulesets").is_dir() else _PACKAGE.parent
_KINDS = {
    "rule set": ("rulesets", (".morph", ".twolevel")),
    "lexicon": ("rulesets", (".lex",)),
    "vocabulary": ("vocab", (".tsv", ".txt")),
}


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
    return is_bundled(lexicon) or any(path.read_bytes() == lexicon.read_bytes() for path in alike)


def locate(
    kind: str, name: PathLike, beside: Path | None = None, pos: Position | None = None
) -> Path:
    """A bundled name wins over a file of that name; write ``./name`` for the file."""
    text = os.fspath(name)
    known = bundled(kind)
    if isinstance(name, str) and text.lower() in known:
        return known[text.lower()]
    path = Path(os.path.expanduser(text))
    if beside is not None:
        path = Path(os.path.normpath(beside.parent / path))
    if os.path.isdir(path):
        inner = [path / (path.name + extension) for extension in _KINDS[kind][1]]
        return next((file for file in inner if file.is_file()), path)
    if os.path.exists(path):
        return path
    hint = suggest(text, known, "bundled: " + ", ".join(known))
    raise error(f"no {kind} or file is named {text}", pos, hint, "file")


def short_name(path: Path) -> str:
    """What messages call a file: a bundled one by its name, others by the shortest path."""
    if is_bundled(path):
        return path.name
    if str(path) == "-":
        return "<stdin>"
    here = Path.cwd()
    return str(path.relative_to(here) if path.is_relative_to(here) else path)

"""Saving edits to bundled files as copies in the current folder, and taking that back."""

from __future__ import annotations

import os
import re
from contextlib import suppress
from functools import partial
from itertools import count
from pathlib import Path
from typing import NamedTuple

from ...base.bundled import is_bundled
from ...base.errors import MorphError, Position, Source, error
from ...formats import snapshot
from ..catalogue import copied_texts, made_folder, not_there_yet
from ..editing import refuse_existing, save_texts, saved_text
from .recovery import Copy
from .saving import due, goes_with_a_copy, load
from .session import Session
from .writings import Writing, text_if_any


class SavedCopy(NamedTuple):
    writing: Writing
    copies: dict[Path, Path]
    """Where each bundled file went."""
    original: Copy
    """What the session worked on before."""
    folder: Path | None
    """The one that was made for it."""


def needs_copy(session: Session) -> bool:
    return any(map(is_bundled, due(session)))


def free_name(session: Session) -> str:
    """For a copy. It takes the place of nothing in the current folder."""
    stem = f"my-{session.path.stem.removeprefix('my-')}"
    names = (stem if number == 1 else f"{stem}-{number}" for number in count(1))
    taken = {name.partition(".")[0] for name in os.listdir()}
    return next(name for name in names if name not in taken)


def save_copy(session: Session, name: str) -> SavedCopy:
    """The session goes on with the copies, and with their snapshots. No file is replaced."""
    session.files.refuse_conflicts()
    name = name.strip().removesuffix(session.path.suffix)
    if not re.fullmatch(r"\w[\w -]{0,60}", name):
        raise error("a name has letters, digits, spaces and hyphens", hint="as in my-rules")
    edited = due(session)
    copies, texts = _copy_of_rules(session, name)
    for path in edited.keys() & session.words.paths.keys():
        if is_bundled(path):
            copies[path] = Path.cwd() / (name + path.suffix)
    if len(set(copies.values())) < len(copies):
        raise error("two files would get this name", Position(Source(name)), code="file")
    texts |= {copies.get(path, path): text for path, text in edited.items()}
    main = copies.get(session.path, session.path)
    vocabularies = [str(copies.get(path, given)) for path, given in session.words.names.items()]
    snapshots = _copied_snapshots(session, main, copies)
    texts |= {new: saved_text(old) for old, new in snapshots.items()}
    writing = Writing({path: (text_if_any(path), text) for path, text in texts.items()})
    original = Copy(session.path, list(map(str, session.words.names.values())))
    folder = None if main.parent.exists() else main.parent
    before = session.files.as_saved(edited.keys() - copies.keys())
    with made_folder(main.parent):
        save_texts(texts, before, partial(load, session, main), last_bytes=session.files.last_bytes)
    session.move(copies)
    session.files.mark_saved([copies.get(path, path) for path in edited])
    session.acceptances.copy(snapshots)
    session.go_on_with(Copy(main, vocabularies))
    return SavedCopy(writing, copies, original, folder)


def undo_copy(session: Session, saved: SavedCopy) -> None:
    """The disk is as it was, and all that was typed, before or since, is unsaved text."""
    saved.writing.undo()
    if saved.folder:
        with suppress(OSError):  # something else has been put there
            saved.folder.rmdir()
    session.move({copy: path for path, copy in saved.copies.items()})
    session.files.hold_against_disk([*saved.copies, *saved.writing.texts])
    session.acceptances.forget(saved.writing.started)
    session.go_on_with(saved.original)


def _copy_of_rules(session: Session, name: str) -> tuple[dict[Path, Path], dict[Path, str]]:
    """Where each file of a bundled rule set goes, and the texts that are to be written.

    If an earlier copy has left a file in the way, this one gets a folder of its own.
    """
    edited = {path: text for path, text in due(session).items() if goes_with_a_copy(session, path)}
    if not edited:
        return {}, {}
    main = Path.cwd() / (name + session.path.suffix)
    refuse_existing(main, "choose another name")
    try:
        return _copy_beside(session.path, main, edited)
    except MorphError:
        refuse_existing(main.with_suffix(""), "choose another name")
        return _copy_beside(session.path, main.with_suffix("") / main.name, edited)


def _copy_beside(
    original: Path, main: Path, edited: dict[Path, str]
) -> tuple[dict[Path, Path], dict[Path, str]]:
    copies = {path: main.parent / path.name for path in (*original.parent.glob("*.*"), *edited)}
    copies[original] = main
    texts = copied_texts(original, main) | {copies[path]: text for path, text in edited.items()}
    for path in edited:
        refuse_existing(copies[path], "choose another name")
    return copies, not_there_yet(texts, main)


def _copied_snapshots(session: Session, main: Path, copies: dict[Path, Path]) -> dict[Path, Path]:
    """A snapshot is named after its vocabulary and its rule set."""
    snapshots = {}
    for path, old in session.words.paths.items():
        vocabulary = old.with_name(old.name.removesuffix(f".{session.path.stem}.snap"))
        new = snapshot.beside(copies.get(path, vocabulary), main.stem)
        if old.exists() and new != old:
            snapshots[old] = new.resolve()
    return snapshots

"""Saving what was typed on the page. Edits to bundled files become copies in the current folder."""

from __future__ import annotations

import os
import re
from functools import partial
from itertools import count
from pathlib import Path

from ...analyzer import Analyzer
from ...base.bundled import confined_to, is_bundled
from ...base.errors import MorphError, Position, Source, error
from ...formats import snapshot
from ...notations.sources import Unsaved
from ..catalogue import copied_texts, made_folder, not_there_yet
from ..drafts import Draft
from ..editing import refuse_existing, save_texts, saved_text
from .recovery import Copy
from .session import Session


def is_editable(session: Session, path: Path) -> bool:
    """A bundled file is, if a copy of the rule set would have it."""
    if path in session.words.paths:
        return path in session.words.editable
    return _goes_with_a_copy(session, path) or not is_bundled(path)


def is_named(session: Session, path: Path) -> bool:
    return path in session.rule_files or path in session.words.paths


def needs_copy(session: Session) -> bool:
    return any(map(is_bundled, _due(session)))


def _due(session: Session) -> dict[Path, str]:
    """A file that the rules do not name is left out, since loading them would not check it."""
    return {path: text for path, text in session.files.edited.items() if is_named(session, path)}


def free_name(session: Session) -> str:
    """For a copy. It takes the place of nothing in the current folder."""
    stem = f"my-{session.path.stem.removeprefix('my-')}"
    names = (stem if number == 1 else f"{stem}-{number}" for number in count(1))
    taken = {name.partition(".")[0] for name in os.listdir()}
    return next(name for name in names if name not in taken)


def save_in_place(session: Session) -> list[Path]:
    session.files.refuse_conflicts()
    texts = _due(session)
    session.files.save(texts, partial(_load, session, session.path))
    return list(texts)


def save_copy(session: Session, name: str) -> list[Path]:
    """The session goes on with the copies, and with their snapshots. No file is replaced."""
    session.files.refuse_conflicts()
    name = name.strip().removesuffix(session.path.suffix)
    if not re.fullmatch(r"\w[\w -]{0,60}", name):
        raise error("a name has letters, digits, spaces and hyphens", hint="as in my-rules")
    edited = _due(session)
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
    before = session.files.as_saved(edited.keys() - copies.keys())
    with made_folder(main.parent):
        save_texts(texts, before, partial(_load, session, main))
    session.moved |= copies
    session.files.move(copies, edited)
    session.acceptances.copy(snapshots)
    session.go_on_with(Copy(main, vocabularies))
    return list(texts)


def _goes_with_a_copy(session: Session, path: Path) -> bool:
    return is_bundled(session.path) and path.parent == session.path.parent


def _copy_of_rules(session: Session, name: str) -> tuple[dict[Path, Path], dict[Path, str]]:
    """Where each file of a bundled rule set goes, and the texts that are to be written.

    If an earlier copy has left a file in the way, this one gets a folder of its own.
    """
    edited = {
        path: text for path, text in _due(session).items() if _goes_with_a_copy(session, path)
    }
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


def _load(session: Session, main: Path, texts: Unsaved) -> Analyzer:
    session.words.load(session.files.edited)
    with confined_to([*session.given, *texts]):
        return Draft(main, session.lexicons, texts, {}, session.draft.latest).analyzer

"""Saving what was typed on the page. Edits to bundled files become copies in the current folder."""

from __future__ import annotations

import re
from functools import partial
from pathlib import Path

from ...analyzer import Analyzer
from ...base.bundled import confined_to, is_bundled
from ...base.errors import Position, Source, error
from ...base.files import PathLike
from ...notations.sources import Unsaved
from ..catalogue import copied_texts, not_there_yet
from ..drafts import Draft
from ..editing import refuse_existing, save_texts
from .session import Session


def is_editable(session: Session, path: Path) -> bool:
    """A bundled file is, if a copy of the rule set would have it."""
    main = session.draft.path
    is_copied = is_bundled(main) and path.parent == main.parent
    if path in session.words.paths:
        return path in session.words.editable
    return is_copied or not is_bundled(path)


def needs_copy(session: Session) -> bool:
    return any(map(is_bundled, session.files.edited))


def save_in_place(session: Session) -> list[Path]:
    return session.files.save(partial(_load, session, session.draft.path))


def save_copy(session: Session, name: str) -> list[Path]:
    """The session goes on with the copies. No file that exists is replaced."""
    main = session.draft.path
    name = name.strip().removesuffix(main.suffix)
    if not re.fullmatch(r"\w[\w -]{0,60}", name):
        raise error("a name has letters, digits, spaces and hyphens", hint="as in my-rules")
    edited = session.files.edited
    copies = _copies(session, name)
    texts = {}
    if main in copies:
        texts = not_there_yet(copied_texts(main, copies[main]), copies[main])
    for path, text in edited.items():
        texts[copies.get(path, path)] = text
    before = session.files.as_saved(edited.keys() - copies.keys())
    save_texts(texts, before, partial(_load, session, copies.get(main, main)))
    vocabularies: list[PathLike] = [
        copies.get(path, given)
        for path, given in zip(session.words.paths, session.names, strict=False)
    ]
    session.open(copies.get(main, main), vocabularies, session.draft.lexicons)
    return list(texts)


def _copies(session: Session, name: str) -> dict[Path, Path]:
    """Where each bundled file goes. The rule set and a vocabulary take the new name."""
    main = session.draft.path
    bundled = [path for path in session.files.edited if is_bundled(path)]
    if any(path not in session.words.paths for path in bundled):
        bundled.append(main)
    copies: dict[Path, Path] = {}
    for path in dict.fromkeys(bundled):
        is_renamed = path == main or path in session.words.paths
        copy = Path.cwd() / (name + path.suffix if is_renamed else path.name)
        refuse_existing(copy, "choose another name")
        if copy in copies.values():
            raise error("two files would get this name", Position(Source(copy.name)), code="file")
        copies[path] = copy
    return copies


def _load(session: Session, main: Path, texts: Unsaved) -> Analyzer:
    session.words.load(session.files.edited)
    with confined_to([*session.given, *texts]):
        return Draft(main, session.draft.lexicons, texts, {}, session.draft.latest).analyzer

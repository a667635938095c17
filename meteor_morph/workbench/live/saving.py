"""Saving what was typed on the page: which files may be edited, and which are written."""

from __future__ import annotations

from functools import partial
from pathlib import Path

from ...analyzer import Analyzer
from ...base.bundled import confined_to, is_bundled
from ...notations.sources import Unsaved
from ..drafts import Draft
from .session import Session


def is_editable(session: Session, path: Path) -> bool:
    """A bundled file is, if a copy of the rule set would have it."""
    if path in session.words.paths:
        return path in session.words.editable
    return goes_with_a_copy(session, path) or not is_bundled(path)


def is_named(session: Session, path: Path) -> bool:
    return path in session.rule_files or path in session.words.paths


def due(session: Session) -> dict[Path, str]:
    """A file that the rules do not name is left out, since loading them would not check it."""
    return {path: text for path, text in session.files.edited.items() if is_named(session, path)}


def save_in_place(session: Session) -> list[Path]:
    session.files.refuse_conflicts()
    texts = due(session)
    session.files.save(texts, partial(load, session, session.path))
    return list(texts)


def goes_with_a_copy(session: Session, path: Path) -> bool:
    return is_bundled(session.path) and path.parent == session.path.parent


def load(session: Session, main: Path, texts: Unsaved) -> Analyzer:
    session.words.load(session.files.edited)
    with confined_to([*session.given, *texts]):
        return Draft(main, session.lexicons, texts, {}, session.draft.latest).analyzer

"""Saving the edits to bundled files, as copies in the current folder."""

from __future__ import annotations

import re
from pathlib import Path

from ...base.bundled import is_bundled
from ...base.errors import Position, Source, error
from ...base.files import PathLike
from ..catalogue import copy_ruleset
from ..drafts import save_texts, saved_text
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


def save_copy(session: Session, name: str) -> list[Path]:
    """The session goes on with the copies. No file that exists is replaced."""
    if not re.fullmatch(
        r"\w[\w -]{0,60}", name := name.strip().removesuffix(session.draft.path.suffix)
    ):
        raise error("a name has letters, digits, spaces and hyphens", hint="as in my-rules")
    main, edited, here = session.draft.path, session.files.edited, Path.cwd()
    copies = {
        p: here / (name + p.suffix) for p in session.words.paths if is_bundled(p) and p in edited
    }
    is_copied = any(is_bundled(path) for path in edited.keys() - copies.keys())
    targets = [
        *copies.values(),
        *(here / p.name for p in edited if p != main and p not in copies and is_bundled(p)),
    ]
    for path in targets:
        if path.exists() or targets.count(path) > 1:
            raise error(
                "this file exists", Position(Source(path.name)), "choose another name", "file"
            )
    written = []
    if is_copied:
        written = [p.resolve() for p in copy_ruleset(main.stem, here / (name + main.suffix))]
        copies |= {main.with_name(path.name): path for path in written[1:]} | {main: written[0]}
    texts = {copies.get(path, path): text for path, text in edited.items()}
    before = {p: saved_text(copies[p]) if p in copies else session.files[p].saved for p in edited}
    save_texts({copies.get(path, path): text for path, text in before.items()}, texts)
    names: list[PathLike] = [
        copies.get(p, n) for p, n in zip(session.words.paths, session.names, strict=False)
    ]
    session.open(copies.get(main, main), names, session.draft.lexicons)
    return [*dict.fromkeys([*written, *texts])]

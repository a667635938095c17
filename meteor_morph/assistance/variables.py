"""The variables of ``$FOR``, which are gone by the time that a rule is read.

In ``($FOR ?X (a e) ((?X s) (1)))``, the first ``?X`` defines the second, and no other in the file.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path

from ..base.errors import Source, error
from ..model.ruleset import Mention, RuleSet
from ..notations.morph.syntax import Form, Group, Header, atoms_in, head, keyword, parse
from .checked import Checked
from .places import Cursor, Places

FOR_VARIABLE = "variable of $FOR"
_NAME = re.compile(r"\?[\w-]+")


def variable_at(roots: list[Checked], path: Path, cursor: Cursor, places: Places) -> list[Mention]:
    """Every mention of the one under the cursor."""
    rule_sets = (root.description for root in roots if isinstance(root.description, RuleSet))
    source = next((own for rules in rule_sets for own in rules.sources if own.path == path), None)
    if not source or "?" not in source.line(cursor.line + 1):
        return []
    for loop in _loops_in(source):
        for declared in atoms_in(loop.items[1]):
            name = keyword(declared)
            uses = [atom for atom in atoms_in(loop.items[-1]) if keyword(atom) == name]
            atoms = [declared, *uses]
            if name.startswith("?") and any(places.holds(atom.pos, cursor) for atom in atoms):
                return [Mention(FOR_VARIABLE, name, atom.pos, atom is declared) for atom in atoms]
    return []


def check_variable(mentions: list[Mention], new: str) -> None:
    """Raises ``MorphError`` unless the name is free in this ``$FOR``, and in any around it."""
    if not _NAME.fullmatch(new):
        raise error(f"{new} cannot be a variable", hint="write ? and a word, as in ?STOP")
    _, old, declared, _ = mentions[0]
    for loop in _loops_in(declared.source):
        atoms = list(atoms_in(loop))
        is_around = any(atom.pos.start == declared.start for atom in atoms)
        if is_around and new.upper() != old and new.upper() in map(keyword, atoms):
            raise error(f"the name {new} is taken")


def _loops_in(source: Source) -> Iterator[Group]:
    """The outer ones first, since they are filled in first."""
    waiting: list[Form | Header] = list(parse(source, []))
    for form in waiting:
        if isinstance(form, Group):
            waiting += form.items
            if head(form) == "$FOR" and len(form.items) > 2:
                yield form

"""Names in rule files: what is under the cursor, where else it stands, and what may be typed."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path

from lsprotocol import types

from ..base.bundled import is_bundled
from ..base.errors import error
from ..loading import describe
from ..model.rules import END, FAIL
from ..model.ruleset import Mention
from ..model.twolevel import TwoLevelRules
from ..notations.morph.builder import SETTINGS
from ..notations.morph.includes import EDITS, SECTIONS
from ..notations.morph.read_categories import CLAUSES
from ..notations.morph.read_letters import LETTER_SETTINGS
from ..notations.morph.read_patterns import EDGES, LISTS
from ..notations.morph.read_rules import FLAGS
from ..notations.twolevel.statements import DECLARATIONS
from .places import Places
from .project import Checked, Project

_Kind = types.CompletionItemKind
FORMS = (
    *(*EDGES, *LISTS, *EDITS, *CLAUSES, *(flag for flags in FLAGS.values() for flag in flags)),
    *("$FOR", "$NEXT", "$CASE", "$MIN", "$SIMPLE", "$NUMBERED", "$GONE", "$GIVES", "$MAX"),
    *(
        "$UNLESS",
        "$LIKE",
        "$RECASED",
        "$PART",
        "$VETO",
        FAIL,
        END,
        "NIL",
        *SETTINGS,
        *LETTER_SETTINGS,
    ),
)
_SHARED = ("affix", "category", "feature", "value")
"""Lexicons use these names too, so they cannot be renamed from a rule file."""
_KINDS = {
    "affix": _Kind.EnumMember,
    "category": _Kind.Class,
    "feature": _Kind.Property,
    "value": _Kind.Value,
    "set": _Kind.Enum,
}


def written(roots: list[Checked]) -> Iterator[Mention]:
    """Each mention once, but for those that a ``$FOR`` makes and that stand nowhere in the text."""
    seen = set()
    for mention in (each for root in roots for each in root.description.mentions):
        source, line, column, length = mention.pos
        text = source.line(line)[column - 1 : column - 1 + length]
        place = mention.kind, source.path, line, column
        if text.strip('"').upper() == mention.name.upper() and place not in seen:
            seen.add(place)
            yield mention


def same_name(
    roots: list[Checked], path: Path, cursor: types.Position, places: Places
) -> list[Mention]:
    """Every mention of the name under the cursor."""
    mentions = list(written(roots))
    for kind, name, pos, _ in mentions:
        if pos.source.path == path and places.holds(pos, cursor):
            return [each for each in mentions if each[:2] == (kind, name)]
    return []


def check_renaming(roots: list[Checked], mentions: list[Mention], new: str, path: Path) -> None:
    if not mentions or mentions[0].kind in _SHARED:
        raise error(
            "only the names of rules, sets, patterns, tables, aliases and variables can be renamed"
        )
    if any(
        each.pos.source.path != path and is_bundled(each.pos.source.path or path)
        for each in mentions
    ):
        raise error(f"{mentions[0].name} is named in a bundled rule set, which is not edited")
    if any(root.description.problems for root in roots):
        raise error("mend the errors first: a rule that cannot be read may use this name")
    if not re.fullmatch(
        r"[^\W\d_][\w-]+" if mentions[0].kind == "set" else r"\??[^\W\d_][\w-]*", new
    ) or new.upper() in (END, "NIL"):
        raise error(f"{new} cannot be a name", hint="use a word that starts with a letter")
    if any(
        (m.kind, m.name.upper()) == (mentions[0].kind, new.upper()) and m not in mentions
        for m in written(roots)
    ):
        raise error(f"the name {new} is taken")


def completions(
    roots: list[Checked], two_level: bool
) -> dict[str, tuple[types.CompletionItemKind, str]]:
    keywords = (
        [name.capitalize() for name in DECLARATIONS]
        if two_level
        else [*FORMS, *(f"[{s}]" for s in SECTIONS)]
    )
    found = dict.fromkeys(keywords, (_Kind.Keyword, ""))
    for description, _, analyzer in roots:
        named = [
            (kind, name)
            for kind, name, _, defines in description.mentions
            if defines or kind in _SHARED
        ]
        if isinstance(description, TwoLevelRules):
            named += (
                ("value", value) for values in description.features.values() for value in values
            )
        elif analyzer:
            for item in analyzer.lexicon.categorizations():
                named.append(("category", item.label))
                named += (pair for f, v in item.features for pair in (("feature", f), ("value", v)))
        for kind, name in named:
            found.setdefault(name, (_KINDS.get(kind, _Kind.Function), kind))
    return found


def check_renamed(
    project: Project, path: Path, mentions: list[Mention], new: str, places: Places
) -> None:
    """The editor writes the files. Here they are loaded first, as they will then be."""
    texts = project.unsaved | places.replaced([mention.pos for mention in mentions], new)
    for root in project.roots(path):
        main = root.description.sources[0].path
        assert main
        renamed = describe(main, texts)
        if renamed.problems:
            raise error(f"with the name {new}, {renamed.problems[0].message}")
        if len(renamed.mentions) != len(root.description.mentions):
            raise error(f"the name {new} would change what the rules mean")

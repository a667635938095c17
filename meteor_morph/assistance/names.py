"""Names in rule files: what is under the cursor, where else it stands, and what may be typed.

With the cursor on ``VOWEL``, that is its definition under ``[SETS]`` and each rule that uses it.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path

from ..base.bundled import is_bundled
from ..base.errors import error
from ..base.files import unify_newlines
from ..loading import describe
from ..model.rules import END
from ..model.ruleset import Mention
from ..model.twolevel import TwoLevelRules
from ..notations.notation import Colours
from .checked import Checked
from .places import Cursor, Places

_SHARED = ("affix", "category", "feature", "value")
"""Lexicons use these names too, so they cannot be renamed from a rule file."""


def written(roots: list[Checked]) -> Iterator[Mention]:
    """Each mention once, but for those that a ``$FOR`` makes and that stand nowhere in the text."""
    seen = set()
    for root in roots:
        for mention in root.description.mentions:
            source, line, column, length = mention.pos
            text = source.line(line)[column - 1 : column - 1 + length]
            place = mention.kind, source.path, line, column
            if text.strip('"').upper() == mention.name.upper() and place not in seen:
                seen.add(place)
                yield mention


def same_name(roots: list[Checked], path: Path, cursor: Cursor, places: Places) -> list[Mention]:
    """Every mention of the name under the cursor."""
    mentions = list(written(roots))
    for kind, name, pos, _ in mentions:
        if pos.source.path == path and places.holds(pos, cursor):
            return [other for other in mentions if (other.kind, other.name) == (kind, name)]
    return []


def _check_renaming(roots: list[Checked], mentions: list[Mention], new: str, path: Path) -> None:
    if not mentions or mentions[0].kind in _SHARED:
        raise error(
            "only the names of rules, sets, patterns, tables, aliases and variables can be renamed"
        )
    kind = mentions[0].kind
    other_files = {mention.pos.source.path for mention in mentions}
    if any(file and is_bundled(file) and file.parent != path.parent for file in other_files):
        raise error(f"{mentions[0].name} is named in a bundled rule set, which is not edited")
    if any(root.description.problems for root in roots):
        raise error("mend the errors first: a rule that cannot be read may use this name")
    shape = r"[^\W\d_][\w-]+" if kind == "set" else r"\??[^\W\d_][\w-]*"
    if not re.fullmatch(shape, new) or new.upper() in (END, "NIL"):
        raise error(f"{new} cannot be a name", hint="use a word that starts with a letter")
    for other in written(roots):
        if other.kind == kind and other.name.upper() == new.upper() and other not in mentions:
            raise error(f"the name {new} is taken")


def completions(roots: list[Checked], colours: Colours) -> dict[str, str]:
    """Each word that may be typed, with its kind. A keyword has none."""
    found = dict.fromkeys(colours.completions, "")
    for root in roots:
        for kind, name in _known_names(root):
            found.setdefault(name, kind)
    return found


def _known_names(root: Checked) -> Iterator[tuple[str, str]]:
    for mention in root.description.mentions:
        if mention.defines or mention.kind in _SHARED:
            yield mention.kind, mention.name
    if isinstance(root.description, TwoLevelRules):
        for values in root.description.features.values():
            yield from (("value", value) for value in values)
    elif root.analyzer:
        for item in root.analyzer.lexicon.categorizations():
            yield "category", item.label
            for feature, value in item.features:
                yield "feature", feature
                yield "value", value


def renamed(
    roots: list[Checked], path: Path, mentions: list[Mention], new: str, places: Places
) -> dict[Path, str]:
    """The new text of each file. Raises ``MorphError`` unless the rules then mean what they did."""
    _check_renaming(roots, mentions, new, path)
    for _, name, pos, _ in mentions:
        if places.text(pos).strip('"').upper() != name.upper():
            raise error(f"{pos.source.name} has changed on disk", hint="try again")
    changed = places.replaced([mention.pos for mention in mentions], new)
    texts = {file: unify_newlines(text) for file, text in places.typed.items()} | changed
    for root in roots:
        main = root.description.sources[0].path
        assert main
        after = describe(main, texts)
        if after.problems:
            raise error(f"with the name {new}, {after.problems[0].message}")
        if len(after.mentions) != len(root.description.mentions):
            raise error(f"the name {new} would change what the rules mean")
    return changed

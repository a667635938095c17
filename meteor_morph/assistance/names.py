"""Names in rule files: what is under the cursor, where else it stands, and what may be typed.

With the cursor on ``VOWEL``, that is its definition under ``[SETS]`` and each rule that uses it.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from pathlib import Path

from ..base.bundled import is_bundled
from ..base.errors import Position, error
from ..loading import describe
from ..model.grammar.parts import Table
from ..model.rules import END
from ..model.ruleset import Description, Mention, RuleSet
from ..model.twolevel import TwoLevelRules
from ..notations.notation import Colours
from ..notations.sources import Unsaved
from .checked import Checked
from .entries import in_lexicons
from .places import Cursor, Places
from .tables import TableNames, named_parts
from .variables import FOR_VARIABLE, check_variable, variable_at

_SHARED = ("affix", "category", "feature", "value")
"""Lexicons use these names too, so of them only the rows of tables can be renamed."""
_UNDOING = re.compile(r"(?i)\$(DROP|REPLACE)")
_NAME = r"\??[^\W\d_][\w-]*"
_SET_NAME = r"[^\W\d_][\w-]+"
_NAME_IN_A_TABLE = r"\d*[^\W\d_][\w.-]*"


def tables_of(roots: list[Checked]) -> list[Table]:
    rule_sets = (root.description for root in roots if isinstance(root.description, RuleSet))
    return [table for rules in rule_sets for table in rules.grammar.tables]


def written(roots: list[Checked]) -> Iterator[Mention]:
    """Each mention once, but for those that a ``$FOR`` makes and that stand nowhere in the text."""
    tables = tables_of(roots)
    seen = set()
    for rules in (root.description for root in roots):
        mentions: Iterable[Mention] = rules.mentions
        if tables and isinstance(rules, RuleSet):
            mentions = TableNames(rules, [*rules.grammar.tables, *tables]).mentions()
        for mention in mentions:
            source, line, column, length = mention.pos
            text = source.line(line)[column - 1 : column - 1 + length]
            place = mention.kind, source.path, line, column
            if text.strip('"').upper() == mention.name.upper() and place not in seen:
                seen.add(place)
                yield mention


def _with_included(roots: list[Checked], unsaved: Unsaved) -> list[Checked]:
    """What a variant drops or replaces has its names still, in the file that is included."""
    included = []
    for root in roots:
        sources = root.description.sources
        if any(_UNDOING.search(source.text) for source in sources):
            included += [source.path for source in sources[1:] if source.path]
    own = (path for path in dict.fromkeys(included) if not is_bundled(path))
    return [*roots, *(Checked(describe(path, unsaved), [], None) for path in own)]


def _everywhere(roots: list[Checked], places: Places) -> list[Mention]:
    """In the rules, and in their lexicons."""
    listed = (mention for root in roots for mention in in_lexicons(root, places.unsaved))
    by_place = {(own.pos.source.path, own.pos.start): own for own in listed}
    return [*written(_with_included(roots, places.unsaved)), *by_place.values()]


def same_name(roots: list[Checked], path: Path, cursor: Cursor, places: Places) -> list[Mention]:
    """Every mention of the name under the cursor."""
    if variable := variable_at(roots, path, cursor, places):
        return variable
    mentions = _everywhere(roots, places)
    for kind, name, pos, _ in mentions:
        if pos.source.path == path and places.holds(pos, cursor):
            return [other for other in mentions if (other.kind, other.name) == (kind, name)]
    return []


def _linked(roots: list[Checked], path: Path, cursor: Cursor, places: Places) -> list[Position]:
    links = (link for root in roots for link in root.description.links)
    own = (link for link in links if link.pos.source.path == path)
    return [link.target for link in own if places.holds(link.pos, cursor)][:1]


def definitions(roots: list[Checked], path: Path, cursor: Cursor, places: Places) -> list[Position]:
    """Of the name, the file or the rule's number under the cursor."""
    if targets := _linked(roots, path, cursor, places):
        return targets
    return [own.pos for own in same_name(roots, path, cursor, places) if own.defines]


def renamable(roots: list[Checked], path: Path, cursor: Cursor, places: Places) -> list[Mention]:
    """Every mention of the name under the cursor. Raises ``MorphError`` if it must stay."""
    if _linked(roots, path, cursor, places):
        hint = "a file has its name from the disk, and a rule its number from its place"
        raise error("neither a file nor a rule's number can be renamed here", hint=hint)
    mentions = same_name(roots, path, cursor, places)
    if not mentions or (mentions[0].kind in _SHARED and not _is_in_a_table(roots, mentions[0])):
        raise error(
            "only the names of rules, sets, patterns, tables, slots, rows, classes, changes, "
            "aliases and variables can be renamed"
        )
    other_files = {mention.pos.source.path for mention in mentions}
    if any(file and is_bundled(file) and file.parent != path.parent for file in other_files):
        raise error(f"{mentions[0].name} is named in a bundled rule set, which is not edited")
    if any(root.description.problems for root in roots):
        raise error("mend the errors first: a rule that cannot be read may use this name")
    return mentions


def _is_in_a_table(roots: list[Checked], mention: Mention) -> bool:
    steps = ((mention.kind, mention.name),)
    return any(named.steps == steps for named in named_parts(tables_of(roots)))


def _check_name(roots: list[Checked], mentions: list[Mention], new: str) -> None:
    kind = mentions[0].kind
    if kind == FOR_VARIABLE:
        check_variable(mentions, new)
        return
    shape = _SET_NAME if kind == "set" else _NAME
    if _is_in_a_table(roots, mentions[0]):
        shape = _NAME_IN_A_TABLE
    if not re.fullmatch(shape, new) or new.upper() in (END, "NIL"):
        raise error(f"{new} cannot be a name", hint="use a word that starts with a letter")
    rules = roots[0].description
    if kind in ("affix", "set") and isinstance(rules, RuleSet) and tables_of(roots):
        rows = {named.spelling for named in named_parts(tables_of(roots)) if named.kind == "affix"}
        if new.upper() in (rows if kind == "set" else rules.sets):  # an entry's $STEM takes both
            raise error(f"the name {new} is taken")
    is_respelt = new.upper() == mentions[0].name.upper()
    for other in () if is_respelt else written(roots):
        if other.kind == kind and other.name.upper() == new.upper():
            raise error(f"the name {new} is taken")


def completions(roots: list[Checked], colours: Colours) -> dict[str, str]:
    """Each word that may be typed, with its kind. A keyword has none."""
    found = dict.fromkeys(colours.completions, "")
    for root in roots:
        for kind, name in _known_names(root):
            found.setdefault(name, kind)
    return found


def _known_names(root: Checked) -> Iterator[tuple[str, str]]:
    for named in named_parts(tables_of([root])):
        if len(named.steps) < 3:
            yield named.kind, named.spelling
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
    roots: list[Checked], mentions: list[Mention], new: str, places: Places
) -> dict[Path, str]:
    """The new text of each file. Raises ``MorphError`` unless the rules then mean what they did."""
    _check_name(roots, mentions, new)
    for _, name, pos, _ in mentions:
        if places.text(pos).strip('"').upper() != name.upper():
            raise error(f"{pos.source.name} has changed on disk", hint="try again")
    changed = places.replaced([mention.pos for mention in mentions], new)
    texts = places.unsaved | changed
    for root in roots:
        main = root.description.sources[0].path
        assert main
        after = describe(main, texts)
        if after.problems:
            raise error(f"with the name {new}, {after.problems[0].message}")
        if _kinds(after) != _kinds(root.description):
            raise error(f"the name {new} would change what the rules mean")
    return changed


def _kinds(description: Description) -> list[str]:
    return [mention.kind for mention in written([Checked(description, [], None)])]

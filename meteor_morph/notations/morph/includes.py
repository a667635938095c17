"""Gathering the lists of a rule file and of all that it includes, with its edits applied.

``($REPLACE 11 …)`` in a variant puts new rules in the place of the eleventh that it includes.
If the variant was written for release 1.2, ``(INCLUDE turkish)`` gives it the rules of 1.2.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from ...base.bundled import first_edition, is_bundled, is_first_edition, locate
from ...base.errors import Diagnostic, MorphError, Source, error, suggest, warning
from ...model.ruleset import Link, Mention, RuleSet
from ..sources import Unsaved, open_source, refuse_cycle
from .reading.categories import items, whole_number
from .syntax import Atom, Form, Group, Header, head, keyword, parse

SECTIONS = (
    "RULESET",
    "LETTERS",
    "SETS",
    "TABLES",
    "PATTERNS",
    "AFFIXES",
    "SOUNDS",
    "SLOTS",
    "AN",
    "UNLISTED",
    "COMPOUNDS",
    "SEQUENCES",
    "BREAKS",
    "MC",
    "RD",
    "UD",
    "UNIMORPH",
    "TEXT",
    "LEXICON",
)
EDITS = ("$REPLACE", "$DROP", "$BEFORE", "$AFTER")
_MOST_FILES = 500
_WITHOUT_RULES = ("RULESET", "LETTERS", "AFFIXES", "LEXICON")


@dataclass(eq=False)
class Place:
    """One numbered place in a section. A dropped rule leaves an empty one, to keep its names."""

    form: Group | None
    inherited: list[str] = field(default_factory=list)
    number: int = 0
    """Its own, from ``$NUMBERED``. The others are counted."""
    gone: bool = False
    """``($GONE)`` is an empty place that still counts."""

    @property
    def is_counted(self) -> bool:
        return not self.number and (self.is_rule or self.gone)

    @property
    def is_rule(self) -> bool:
        """Not an empty place, nor a bare name such as ``(DONE)``, which only marks a place."""
        return self.form is not None and not (len(self.form.items) == 1 and name_of(self.form))

    @property
    def names(self) -> list[str]:
        own = name_of(self.form) if self.form else ""
        return [own, *self.inherited] if own else self.inherited


class TableEdit(NamedTuple):
    """An edit of a row, a slot or a class. It waits until the copies of each ``$FOR`` are made."""

    action: str
    target: Atom
    new: list[Group]
    earlier: list[Group]
    """The lists of ``[SLOTS]`` that there were when it was written."""


Sections = defaultdict[str, list[Place]]
_Lists = defaultdict[str, list[Group]]
_Numbered = dict[int, Place]


def name_of(form: Form) -> str:
    while isinstance(form, Group) and head(form) == "$FOR" and len(form.items) > 1:
        form = form.items[-1]
    if isinstance(form, Group) and head(form) == "$CHANGE" and len(form.items) > 1:
        return keyword(form.items[1])
    name = head(form)
    return "" if name.startswith("$") else name


def _places(form: Group, earlier: Iterable[Place]) -> list[Place]:
    """``$NUMBERED`` and ``$GONE`` let a file change while its rules keep their numbers."""
    if head(form) == "$GONE":
        if not all(map(keyword, form.items)):
            raise error("$GONE takes only the rule's name", form.pos, "as in ($GONE LONG)")
        return [Place(None, list(map(keyword, form.items[1:])), gone=True)]
    if head(form) != "$NUMBERED":
        return [Place(form)]
    example = "($NUMBERED 101 rule…)"
    _, first, *rules = items(form, "a number with its rules", example, 3)
    taken = {place.number for place in earlier}
    places = []
    for number, rule in enumerate(rules, whole_number(first)):
        if not isinstance(rule, Group) or not number:
            raise error("a number above 0 and then rules belong here", form.pos, f"as in {example}")
        if number in taken:
            raise error(f"a rule already has the number {number}", rule.pos, code="duplicate-name")
        places.append(Place(rule, number=number))
    return places


def _without_numbers(forms: list[Group]) -> Iterator[Group]:
    for form in forms:
        if head(form) == "$NUMBERED":
            yield from (item for item in form.items if isinstance(item, Group))
        else:
            yield form


def _setting(name: str, own: _Lists) -> Iterator[Form]:
    """All that a file gives for a setting. One that has no value stands for itself."""
    for form in _without_numbers(own["RULESET"]):
        if head(form) == name:
            yield from form.items[1:] or [form]


def _says_edition(number: int, own: _Lists) -> bool:
    return any(keyword(value).lstrip("0") == str(number) for value in _setting("EDITION", own))


def _is_for_first_edition(own: _Lists) -> bool:
    """Does a file rely on the rules of 1.2? Entries and settings suit any edition."""
    if _says_edition(2, own):
        return False
    has_rules = any(forms for section, forms in own.items() if section not in _WITHOUT_RULES)
    has_edits = any(head(form) in EDITS for forms in own.values() for form in forms)
    return has_rules or has_edits or _says_edition(1, own)


def _users_files(
    source: Source, unsaved: Unsaved, seen: set[Path | None]
) -> Iterator[tuple[Source, _Lists]]:
    """A file and those of the user's that it includes. Their faults are reported elsewhere."""
    seen.add(source.path)
    own = split_sections(source, [])
    yield source, own
    for name in _setting("INCLUDE", own):
        if isinstance(name, Atom) and not name.text.lower().endswith(".lex"):
            with suppress(MorphError):
                path = locate("rule set", name.text, source.path, name.pos, unsaved).resolve()
                if path not in seen and not is_bundled(path) and len(seen) < _MOST_FILES:
                    yield from _users_files(open_source(path, unsaved), unsaved, seen)


class Gatherer:
    def __init__(self, ruleset: RuleSet, unsaved: Unsaved) -> None:
        self.ruleset = ruleset
        self.unsaved = unsaved
        self.sections: Sections = defaultdict(list)
        self.table_edits: list[TableEdit] = []

    def gather(self, chain: tuple[Source, ...]) -> Sections:
        """The sections of the last file of ``chain``, after those of all files read before it."""
        self.ruleset.sources.append(chain[-1])
        own = split_sections(chain[-1], self.ruleset.problems)
        foreign = {place for places in self.sections.values() for place in places}
        for name in _setting("INCLUDE", own):
            try:
                self._include(name, chain, own)
            except MorphError as fault:
                self.ruleset.problems += fault.diagnostics
        for section, forms in own.items():
            self._add(forms, section, foreign)
        return self.sections

    def _add(self, forms: list[Group], section: str, foreign: set[Place]) -> None:
        """``foreign`` places come from files that this one does not include. It can name them."""
        places = self.sections[section]
        known = [place for place in places if place not in foreign]
        counted = enumerate((place for place in known if place.is_counted), 1)
        included = {place.number: place for place in known if place.number} | dict(counted)
        for form in forms:
            try:
                if head(form) in EDITS:
                    self._edit(form, section, foreign, included)
                else:
                    places += _places(form, (place for place in places if place not in foreign))
            except MorphError as fault:
                self.ruleset.problems += fault.diagnostics

    def _include(self, name: Form, chain: tuple[Source, ...], own: _Lists) -> None:
        if not isinstance(name, Atom):
            raise error("INCLUDE takes names or paths", name.pos, "as in (INCLUDE chapin-norton)")
        if name.text.lower().endswith(".lex"):
            path = locate("lexicon", name.text, chain[-1].path, name.pos, self.unsaved)
            self.ruleset.included_lexicons.append(path)
            self.ruleset.links.append(Link.to_file(name.pos, path))
            return
        kept = self._kept_rules(name, chain, own)
        path = kept or locate("rule set", name.text, chain[-1].path, name.pos, self.unsaved)
        self.ruleset.links.append(Link.to_file(name.pos, path))
        self._refuse_two_editions(path.resolve(), name)
        if path.suffix.lower() == ".twolevel":
            raise error("a .morph file cannot include two-level rules", name.pos)
        refuse_cycle(path, chain, name.pos)
        if all(source.path != path.resolve() for source in self.ruleset.sources):
            self.gather((*chain, open_source(path, self.unsaved)))

    def _kept_rules(self, name: Atom, chain: tuple[Source, ...], own: _Lists) -> Path | None:
        """The rules of 1.2, if any file of the user's may rely on them: each can name any rule."""
        including = chain[-1].path
        if _says_edition(2, own) or (including and is_bundled(including)):
            return None
        kept = first_edition(name.text, including)
        if kept is None:
            return None
        files = _users_files(chain[0], self.unsaved, set())
        relying = [(source, lists) for source, lists in files if _is_for_first_edition(lists)]
        is_part = kept.stem != kept.parents[1].name  # the parts of today are cut otherwise
        if not relying and not is_part:
            return None
        unmarked = [source.name for source, lists in relying if not _says_edition(1, lists)]
        if unmarked or not relying:
            message = f"this includes {kept.stem} as it was in release 1.2"
            hint = (
                f"for the grammar of today, put (EDITION 2) under [RULESET] in "
                f"{', '.join(unmarked) or chain[-1].name}, and name its rows in place of the old "
                "rules; to stay with these, put (EDITION 1)"
            )
            self.ruleset.grammar.remarks.append(warning("old-edition", message, name.pos, hint))
        return kept

    def _refuse_two_editions(self, path: Path, name: Atom) -> None:
        read = [source.path for source in self.ruleset.sources if source.path]
        for other in filter(is_bundled, read):
            kept, today = (path, other) if is_first_edition(path) else (other, path)
            if is_first_edition(kept) and kept.parents[1] == today.parent:
                message = f"both editions of {today.parent.name} are included"
                hint = "put (EDITION 2) under [RULESET] in every file that has rules, or in none"
                raise error(message, name.pos, hint)

    def _edit(self, form: Group, section: str, foreign: set[Place], included: _Numbered) -> None:
        places = self.sections[section]
        known = [place for place in places if place not in foreign]
        nameable = known + [place for place in places if place in foreign]
        action = head(form)
        arguments = form.items[1:]
        targets, new = (arguments, ()) if action == "$DROP" else (arguments[:1], arguments[1:])
        lists = [rule for rule in new if isinstance(rule, Group)]
        added = [place for rule in lists for place in _places(rule, known)]
        if not targets or len(lists) != len(new) or (action != "$DROP" and not added):
            example = "($DROP 8)" if action == "$DROP" else f"({action} 8 (rule…))"
            raise error(f"this {action} is not complete", form.pos, f"write it as {example}")
        for target in targets:
            if section == "SLOTS" and _is_unknown_name(target, nameable):
                self._edit_inside(form, target, lists)
                continue
            place = self._find(target, section, nameable, included)
            index = places.index(place)
            if action == "$DROP":
                place.inherited = place.names
                place.form = None
            elif action == "$REPLACE":
                place.inherited = place.names
                place.form = added[0].form
                places[index + 1 : index + 1] = added[1:]
            else:
                index += action == "$AFTER"
                places[index:index] = added

    def _edit_inside(self, form: Group, target: Form, new: list[Group]) -> None:
        """In ``[SLOTS]``, what is no table and no ``$CHANGE`` is a sound change, or in a table."""
        assert isinstance(target, Atom)
        if _is_unknown_name(target, self.sections["SOUNDS"]):
            earlier = [place.form for place in self.sections["SLOTS"] if place.form]
            self.table_edits.append(TableEdit(head(form), target, new, earlier))
        else:
            self._edit(form._replace(items=(form.items[0], target, *new)), "SOUNDS", set(), {})

    def _find(self, target: Form, section: str, places: list[Place], included: _Numbered) -> Place:
        name = keyword(target)
        if name.isascii() and name.isdigit() and len(name) < 9:
            if int(name) not in included:
                counted = sum(not place.number for place in included.values())
                hint = f"the included files have {counted}"
                raise error(
                    f"there is no {section} rule {name}", target.pos, hint, "undefined-name"
                )
            place = included[int(name)]
            if place.form:
                self.ruleset.links.append(Link(target.pos, place.form.start))
            return place
        if not name:
            raise error("a rule's name or number belongs here", target.pos, "as in ($DROP 8)")
        for place in places:
            if name in place.names:
                kind = "set" if section in ("SETS", "TABLES", "PATTERNS") else section
                if section == "SLOTS":
                    is_change = place.form and head(place.form) == "$CHANGE"
                    kind = "change" if is_change else "category"
                self.ruleset.mentions.append(Mention(kind, name, target.pos, False))
                return place
        hint = suggest(name, (known for place in places for known in place.names))
        raise error(f"no rule is named {name}", target.pos, hint, "undefined-name")


def _is_unknown_name(target: Form, places: list[Place]) -> bool:
    name = keyword(target)
    if not isinstance(target, Atom) or name.isdigit():
        return False
    return all(name not in place.names for place in places)


def split_sections(source: Source, problems: list[Diagnostic], first: str | None = None) -> _Lists:
    """The lists under each header. Those before any header belong to ``first``."""
    sections: _Lists = defaultdict(list)
    current = first
    for form in parse(source, problems):
        if isinstance(form, Header):
            current = form.name if form.name in SECTIONS else ""
            if not current:
                hint = suggest(form.name, SECTIONS, "sections: " + ", ".join(SECTIONS))
                problems.append(Diagnostic(f"no section is named {form.name}", form.pos, hint))
        elif current:
            sections[current].append(form)
        elif current is None:
            hint = "put [AN], [MC], [RD] or [LEXICON] above it"
            problems.append(Diagnostic("this list is in no section", form.pos, hint))
            current = ""
    return sections

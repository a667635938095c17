"""The clauses of two ``.morph`` rule sets, with their includes and a variant's edits resolved.

So ``($DROP 5)`` in a variant comes to the same as deleting the rule in a copy.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from ....base.errors import NOWHERE, Source
from ....model.ruleset import RuleSet
from ....model.written import written_lines
from ...clauses import Clause, Holder, Outlines
from ..builder import read_definitions
from ..includes import SECTIONS, Gatherer, Place, name_of
from ..slots.grammar import edited_tables
from ..syntax import Atom, Group, head, written
from .lists import clause_of, holding, with_copies, with_values
from .reading import read_clauses
from .tables import table_clause, written_out

_NO_EDITS = ("ABOUT", "EDITION", "INCLUDE", "STEMS")
"""What the last two bring in is compared itself. See ``_Side.edition`` too."""
_NAMED_KINDS = {"SETS": "set", "TABLES": "table", "PATTERNS": "pattern"}
_SHOWN = 40
"""A longer setting goes by its name."""


def outlines(old: RuleSet, new: RuleSet) -> Outlines:
    sides = _Side(old), _Side(new)
    if any(side.table_edits for side in sides):
        for side in sides:
            side.apply_table_edits()
    twins = _twins(old.sources, new.sources)
    before, after = (list(side.sections()) for side in sides)
    for old_file, new_file in twins:
        before += sides[0].edition(old_file, (old_file, new_file))
        after += sides[1].edition(new_file, (old_file, new_file))
    second_edition = old.grammar.second_edition | new.grammar.second_edition
    paired = {file.path for pair in twins for file in pair}
    lone = {file.path for file in second_edition} - paired
    return Outlines(
        before, after, partial(read_clauses, new, [*sides[1].files, *sides[0].files], lone)
    )


def _twins(old: list[Source], new: list[Source]) -> list[tuple[Source, Source]]:
    """Each file with the one that it has become: the same, or else the one that is most like it."""
    new_by_path = {file.path: file for file in new}
    twins = [(file, new_by_path[file.path]) for file in old if file.path in new_by_path]
    old_paths = {file.path for file in old}
    come = {file: set(file.text.split("\n")) for file in new if file.path not in old_paths}
    for file in old:
        if come and file.path not in new_by_path:
            lines = set(file.text.split("\n"))
            shared = {other: len(lines & own) for other, own in come.items()}
            twin = max(shared, key=shared.__getitem__)
            twins.append((file, twin))
            del come[twin]
    return twins


class _Side:
    def __init__(self, ruleset: RuleSet) -> None:
        """The files are taken as they were when it was read."""
        self.ruleset = ruleset
        found = RuleSet()
        texts = {source.path: source.text for source in ruleset.sources if source.path}
        gatherer = Gatherer(found, texts)
        self.places = gatherer.gather((ruleset.sources[0],))
        self.table_edits = gatherer.table_edits
        self.files = found.sources
        changes = (*ruleset.grammar.changes.values(), *ruleset.grammar.sounds)
        self._titles_of_lines = {
            (line.pos.source.path, line.pos.start): line.title
            for change in changes
            for line in written_lines(change)
        }

    def apply_table_edits(self) -> None:
        """They name the copies of a ``$FOR`` too, so those are written out."""
        reader = read_definitions(self.ruleset.alphabet, self.places)
        places = [own for own in self.places["SLOTS"] if own.form and head(own.form) != "$CHANGE"]
        forms = [place.form for place in places if place.form]
        tables = edited_tables(forms, self.table_edits, reader, [])
        for place, table in zip(places, tables, strict=True):
            place.form = written_out(table, 0)

    def edition(self, file: Source, twins: tuple[Source, Source]) -> Iterator[Clause]:
        """``(EDITION 2)`` holds for one file, and here for its twin too."""
        if file not in self.ruleset.grammar.second_edition:
            return
        for form in (place.form for place in self.places["RULESET"] if place.form):
            if head(form) == "EDITION" and form.pos.source.path == file.path:
                key = f"EDITION {twins[0].path}"
                clause = clause_of("RULESET", form, written(form), key)
                yield replace(clause, said=key, form=("EDITION", twins))
                return

    def sections(self) -> Iterator[Clause]:
        for section in SECTIONS[: SECTIONS.index("LEXICON")]:
            clauses = list(self._of_section(section))
            yield Clause(
                section=section,
                title=section,
                pos=NOWHERE,
                text=section,
                said=" ".join([section, *(clause.said for clause in clauses)]),
                form=(section, [clause.form for clause in clauses]),
                key=section,
                holder=Holder("", clauses, partial(_section, section)),
            )

    def _of_section(self, section: str) -> Iterator[Clause]:
        counted = 0
        for place in self.places[section]:
            counted += place.is_counted
            form = place.form
            if form is None and place.names:
                yield _vacancy(section, place)
            elif form and not (section == "RULESET" and head(form) in _NO_EDITS):
                number = place.number or counted if place.is_rule else 0
                yield _in_place(self._of_list(section, form, place.names, number), place)

    def _of_list(self, section: str, form: Group, names: list[str], number: int) -> Clause:
        name = "".join(names[:1])
        if section in ("RULESET", "LETTERS", "AFFIXES"):
            key = written(form.items[0])
            title = written(form) if len(written(form)) <= _SHOWN else f"({key} …)"
            return clause_of(section, form, title, key)
        if section in _NAMED_KINDS:
            clause = clause_of(section, form, f"{_NAMED_KINDS[section]} {name}", name)
            clause.defines = written(form.items[0]) if head(form) == name else ""
            return with_values(clause) if section == "TABLES" else clause
        if section == "SOUNDS" or head(form) == "$CHANGE":
            return self._change(section, form)
        if section == "SLOTS":
            return table_clause(form)
        title = " ".join(str(part) for part in (section, number, name) if part)
        clause = clause_of(section, form, title, name)
        clause.defines = written(form.items[0]) if name and head(form) == name else ""
        return with_copies(clause)

    def _change(self, section: str, form: Group) -> Clause:
        name = name_of(form)
        clause = clause_of(section, form, name, name)
        if head(form) == "$FOR":
            return with_copies(clause)
        clause.kind = "change"
        place_of_name = 1 if head(form) == "$CHANGE" else 0
        clause.defines = written(form.items[place_of_name])
        lines = []
        for line in (item for item in form.items if isinstance(item, Group)):
            title = self._titles_of_lines.get((line.pos.source.path, line.pos.start), name)
            lines.append(with_copies(clause_of(section, line, title, _what_it_changes(line))))
        return holding(clause, [item for item in form.items if isinstance(item, Atom)], lines)


def _what_it_changes(line: Group) -> str:
    """Of ``(d > ž + j)``, the d."""
    before, arrow, _ = written(line).partition(" > ")
    return before if arrow and head(line) != "$FOR" else ""


def _section(section: str, places: list[Place]) -> tuple[str, list[Place]]:
    return section, places


def _vacancy(section: str, place: Place) -> Clause:
    """Branches still lead to the name of a rule that is dropped."""
    name = place.names[0]
    said = " ".join(place.names)
    return Clause(
        section=section, title=name, pos=NOWHERE, text="", said=said, form=place, key=name
    )


def _in_place(clause: Clause, place: Place) -> Clause:
    """A rule that replaces another has its names too."""
    inherited = sorted(set(place.inherited) - {name_of(clause.form)})
    holder = clause.holder
    if holder:
        around = holder.around
        holder = holder._replace(
            said=" ".join([holder.said, *inherited]),
            around=lambda forms: replace(place, form=around(forms)),
        )
    return replace(clause, said=" ".join([clause.said, *inherited]), form=place, holder=holder)

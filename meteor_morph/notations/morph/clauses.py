"""The clauses of two ``.morph`` rule sets, with their includes and a variant's edits resolved.

So ``($DROP 5)`` in a variant comes to the same as deleting the rule in a copy.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from ...base.errors import NOWHERE, Source
from ...model.ruleset import RuleSet
from ...model.written import written_lines
from ..clauses import Clause, Holder, Outlines
from .builder import read_definitions, read_sections
from .includes import SECTIONS, Gatherer, Place, Sections, name_of
from .slots.grammar import edited_tables
from .slots.outline import Node
from .syntax import Atom, Form, Group, head, keyword, written

_NO_EDITS = ("ABOUT", "EDITION", "INCLUDE", "STEMS")
"""What the last two bring in is compared itself. See ``_Side.edition`` too."""
_NAMED_KINDS = {"SETS": "set", "TABLES": "table", "PATTERNS": "pattern"}
_SHOWN = 40
"""A longer setting goes by its name."""


class _Squares(Group):
    """Those of one row, each in a list with the name of its column."""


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
    return Outlines(before, after, partial(_read, new, [*sides[1].files, *sides[0].files], lone))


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


def _read(
    new: RuleSet,
    files: list[Source],
    lone: set[Path | None],
    forms: list[Any],
    names: Mapping[str, str],
) -> RuleSet:
    sections: Sections = defaultdict(list)
    second_edition = set(lone)
    for section, content in forms:
        if section == "EDITION":
            second_edition.update(file.path for file in content)
        else:
            sections[section] = [_settled_place(place, names) for place in content]
    marked = {file for file in files if file.path in second_edition}
    return read_sections(new.name, files, sections, marked)


def _settled_place(place: Place, names: Mapping[str, str]) -> Place:
    return replace(place, form=_settled(place.form, names)) if place.form else place


def _settled(form: Group, names: Mapping[str, str]) -> Group:
    """With these names for those, and with each square under its column."""
    items: list[Form] = []
    for item in form.items:
        if isinstance(item, Group):
            items.append(_settled(item, names))
        elif item.text in names and not item.quoted:
            items.append(item._replace(text=names[item.text]))
        else:
            items.append(item)
    if head(form) == "$CLASSES":
        items[2:] = [_under(_columns(items[1]), row) for row in items[2:]]
    return form._replace(items=tuple(items))


def _under(columns: Sequence[Form], row: Form) -> Form:
    """A column for which the row has no square gets a gap."""
    match row:
        case Group(items=(name, _Squares() as shape, *rest)):
            couples = (item.items for item in shape.items if isinstance(item, Group))
            squares = {keyword(column): square for column, square in couples}
            gap = Atom("$FAIL", shape.start)
            in_order = tuple(squares.get(keyword(column), gap) for column in columns)
            return row._replace(items=(name, Group(in_order, shape.start, shape.end), *rest))
    return row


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
            place.form = _written_out(table, 0)

    def edition(self, file: Source, twins: tuple[Source, Source]) -> Iterator[Clause]:
        """``(EDITION 2)`` holds for one file, and here for its twin too."""
        if file not in self.ruleset.grammar.second_edition:
            return
        for form in (place.form for place in self.places["RULESET"] if place.form):
            if head(form) == "EDITION" and form.pos.source.path == file.path:
                key = f"EDITION {twins[0].path}"
                clause = _clause("RULESET", form, written(form), key)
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
            return _clause(section, form, title, key)
        if section in _NAMED_KINDS:
            clause = _clause(section, form, f"{_NAMED_KINDS[section]} {name}", name)
            clause.defines = written(form.items[0]) if head(form) == name else ""
            return _with_values(clause) if section == "TABLES" else clause
        if section == "SOUNDS" or head(form) == "$CHANGE":
            return self._change(section, form)
        if section == "SLOTS":
            return _table(form)
        title = " ".join(str(part) for part in (section, number, name) if part)
        clause = _clause(section, form, title, name)
        clause.defines = written(form.items[0]) if name and head(form) == name else ""
        return _with_copies(clause)

    def _change(self, section: str, form: Group) -> Clause:
        name = name_of(form)
        clause = _clause(section, form, name, name)
        if head(form) == "$FOR":
            return _with_copies(clause)
        clause.kind = "change"
        place_of_name = 1 if head(form) == "$CHANGE" else 0
        clause.defines = written(form.items[place_of_name])
        lines = []
        for line in (item for item in form.items if isinstance(item, Group)):
            title = self._titles_of_lines.get((line.pos.source.path, line.pos.start), name)
            lines.append(_with_copies(_clause(section, line, title, _what_it_changes(line))))
        return _holding(clause, [item for item in form.items if isinstance(item, Atom)], lines)


def _what_it_changes(line: Group) -> str:
    """Of ``(d > ž + j)``, the d."""
    before, arrow, _ = written(line).partition(" > ")
    return before if arrow and head(line) != "$FOR" else ""


def _section(section: str, places: list[Place]) -> tuple[str, list[Place]]:
    return section, places


def _clause(section: str, form: Group, title: str, key: str = "") -> Clause:
    text = _as_typed(form)
    said = written(form)
    return Clause(
        section=section, title=title, pos=form.pos, text=text, said=said, form=form, key=key
    )


def _as_typed(form: Group) -> str:
    source, first, column, _ = form.start
    lines = [source.line(number) for number in range(first, form.end.line + 1)]
    lines[-1] = lines[-1][: form.end.column]
    lines[0] = lines[0][column - 1 :]
    return "\n".join(lines)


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


def _holding(clause: Clause, own: Sequence[Form], clauses: list[Clause]) -> Clause:
    """Its list has its ``own`` items, and then the clauses. It goes with the last of those."""
    form: Group = clause.form

    def around(forms: list[Form]) -> Group | None:
        return form._replace(items=(*own, *forms)) if forms else None

    holder = Holder(" ".join(map(written, own)), clauses, around)
    return replace(clause, holder=holder) if clauses else clause


def _holding_at(clause: Clause, at: int, clauses: list[Clause]) -> Clause:
    """The clauses are the items of a list inside its own."""
    form: Group = clause.form
    before = form.items[:at]
    inner = form.items[at]
    after = form.items[at + 1 :]
    assert isinstance(inner, Group)

    def around(forms: list[Form]) -> Group | None:
        filled = inner._replace(items=tuple(forms))
        return form._replace(items=(*before, filled, *after)) if forms else None

    said = " ".join(map(written, (*before, *after)))
    return replace(clause, holder=Holder(said, clauses, around))


def _values(clause: Clause, forms: Sequence[Form]) -> list[Clause]:
    """The rows of values for a ``$FOR``, each known by its first. None, unless all are lists."""
    rows = [form for form in forms if isinstance(form, Group) and form.items]
    if len(rows) != len(forms):
        return []
    clauses = []
    for row in rows:
        first = row.items[0]
        label = first.text if isinstance(first, Atom) else head(first)
        clauses.append(_clause(clause.section, row, f"{clause.title} [{label}]", label))
    return clauses


def _with_values(clause: Clause) -> Clause:
    """A table of ``[TABLES]``."""
    name, *rows = clause.form.items
    return _holding(clause, [name], _values(clause, rows))


def _with_copies(clause: Clause) -> Clause:
    match clause.form.items if head(clause.form) == "$FOR" else ():
        case (_, Group() as variables, Group() as values, _):
            if rows := _values(clause, values.items):
                key = clause.key + written(variables)
                return _holding_at(replace(clause, key=key), 2, rows)
    return clause


# ---- Tables -------------------------------------------------------------------------------------


def _parted(form: Group, depth: int) -> tuple[list[Form], list[Group]]:
    """The items of a table, a slot or a ``$CLASSES`` that are its own, and the lists inside it."""
    fixed = 2 if head(form) == "$CLASSES" else 1
    own = list(form.items[:fixed])
    inner = []
    for item in form.items[fixed:]:
        if isinstance(item, Group) and not (depth == 1 and head(item) == "$IF"):
            inner.append(item)
        else:
            own.append(item)
    return own, inner


def _written_out(node: Node, depth: int) -> Group:
    holds_lists = depth == 0 or node.inside
    if not holds_lists:
        return node.form
    own, _ = _parted(node.form, depth)
    inner = (_written_out(child, depth + 1) for child in node.inside)
    return node.form._replace(items=(*own, *inner))


def _name(form: Form) -> str:
    """Of ``($OR N ADJ)``, the first."""
    return form.text if isinstance(form, Atom) else _name(form.items[1])


def _table(form: Group) -> Clause:
    own, inner = _parted(form, 0)
    label = _name(own[0]).upper()
    clause = replace(_clause("SLOTS", form, label, label), kind="table")
    clause = _holding(clause, own, [_slot(item, label) for item in inner])
    if clause.holder:  # a table may stand with no slot
        around = clause.holder.around
        bare = form._replace(items=tuple(own))
        clause.holder = clause.holder._replace(around=lambda forms: around(forms) or bare)
    return clause


def _slot(form: Group, label: str) -> Clause:
    if head(form) == "$FOR":
        return _with_copies(_clause("SLOTS", form, f"{label} $FOR"))
    if head(form) == "$CLASS":
        title = f"{label}.{_name(form.items[1]).upper()}"
        clause = _clause("SLOTS", form, title, f"$CLASS {_name(form.items[1]).upper()}")
        return replace(clause, kind="class", defines=_name(form.items[1]))
    own, inner = _parted(form, 1)
    title = f"{label}.{_name(own[0]).upper()}"
    clause = replace(_clause("SLOTS", form, title, _name(own[0]).upper()), kind="slot")
    return _holding(clause, own, [_row(item, title, ()) for item in inner])


def _columns(names: Form) -> Sequence[Form]:
    return names.items if isinstance(names, Group) else [names]


def _row(form: Group, slot: str, columns: Sequence[Form]) -> Clause:
    if head(form) == "$FOR":
        return _with_copies(_clause("SLOTS", form, f"{slot} $FOR"))
    if head(form) == "$CLASSES":
        own, inner = _parted(form, 2)
        clause = _clause("SLOTS", form, f"{slot} $CLASSES", written(own[1]))
        clause.kind = "$CLASSES"
        return _holding(clause, own, [_row(item, slot, _columns(own[1])) for item in inner])
    name = _name(form.items[0])
    title = f"{slot} is empty" if head(form) == "$ELSE" else f"{slot} {name}"
    clause = _clause("SLOTS", form, title, name.upper())
    shape = form.items[1]
    if not (columns and isinstance(shape, Group)):
        return clause
    squares = [
        replace(
            clause,
            title=f"{title} of {keyword(column)}",
            said=f"{written(column)} {written(square)}",
            form=shape._replace(items=(column, square)),
            key=written(column),
        )
        for column, square in zip(columns, shape.items, strict=True)
    ]
    tagged = _Squares(tuple(square.form for square in squares), shape.start, shape.end)
    clause.form = form._replace(items=(form.items[0], tagged, *form.items[2:]))
    clause = _holding_at(clause, 1, squares)
    assert clause.holder
    said = " ".join([clause.holder.said, *sorted(square.said for square in squares)])
    return replace(clause, said=said, holder=clause.holder._replace(is_ordered=False))

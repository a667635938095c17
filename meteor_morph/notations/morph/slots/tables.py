"""Reading one table of ``[SLOTS]``.

``(N (CASE (INE ("ss" LOW) (CASE INE) "IN+ESS" WEAKEN)))`` is a table with one slot and one row.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from ....base import limits
from ....base.errors import Diagnostic, MorphError, error, suggest
from ....model.categories import Condition, Test
from ....model.grammar.parts import Cell, Change, Grammar, Meaning, Row, Slot, Table
from ....model.patterns import Affix
from ....model.rules import FAIL
from ....model.ruleset import Mention
from ....model.variants import variants
from ..reading.categories import cost, items, only_argument, read_each, text
from ..reading.patterns import LISTS
from ..reading.rules import RuleReader, bundle_paths, universal_tags
from ..syntax import Atom, Form, Group, head, keyword
from .changes import refuse_affixes
from .classes import ClassReader
from .copying import with_source
from .outline import Node, billed_half

SLOT_FLAGS = ("$PREFIX", "$REQUIRED", "$CLITIC")
ROW_CLAUSES = ("$IF", "$ELSE", "$ALSO", "$BECOMES", "$COST", "$DERIVE", "$NOTE")
_NO_SQUARE = "-"
_ROW = '(PL ("ler") (NUM PL) "PL")'


class TableReader:
    """Faults go to ``problems``, and a row that has one is left out."""

    def __init__(self, reader: RuleReader, grammar: Grammar, problems: list[Diagnostic]) -> None:
        self.reader = reader
        self.grammar = grammar
        self.problems = problems
        self.classes = ClassReader(reader, problems)
        self.row_names: set[str] = set()
        """Those of the slot that is being read."""
        self.slot_test = Test()
        """What the ``$IF`` of that slot asks."""

    def read(self, node: Node) -> None:
        label, *rest = items(node.form, "a category with its slots", f"(N (NUMBER {_ROW}))", 2)
        if head(node.form) in ("$CLASS", "$CLASSES"):
            hint = "$CLASS stands in a table, and $CLASSES in a slot"
            raise error(f"{head(node.form)} cannot stand alone", label.pos, hint)
        labels = self.reader.test(node.form._replace(items=(label,))).labels
        if not labels:
            raise error("a table names its category", label.pos, "as in N, or ($OR N ADJ)")
        for name in labels:
            if other := self.grammar.table_of(name):
                hint = f"the first is at {other.pos}"
                raise error(f"{name} has a table already", label.pos, hint, "duplicate-name")
        table = Table(title=labels[0], pos=node.form.pos, labels=labels)
        self.grammar.tables.append(table)
        table.meaning = self._meaning([item for item in rest if isinstance(item, Atom)])
        classes = [inner.form for inner in node.inside if head(inner.form) == "$CLASS"]
        self.classes.name(classes, table)
        for inner in node.inside:
            if head(inner.form) != "$CLASS":
                self._slot(inner, table)
        self.classes.define(classes, table)

    def _slot(self, node: Node, table: Table) -> None:
        first, *rest = items(node.form, "a slot with its name and its rows", f"(NUMBER {_ROW})", 2)
        own_name = self.reader.alphabet.name(text(first, "the name of a slot"))
        if own_name.startswith("$"):
            raise error("a slot starts with its name", first.pos, f"as in (NUMBER {_ROW})")
        if len(table.slots) == limits.CONSTITUENTS:
            message = f"a table may have {limits.CONSTITUENTS} slots at most"
            raise error(message, first.pos, code="limit")
        slot = Slot(title=f"{table.title}.{own_name}", pos=node.form.pos)
        if any(other.title == slot.title for other in table.slots):
            raise error(f"a slot is already named {own_name}", first.pos, code="duplicate-name")
        changes = []
        for atom in (item for item in rest if isinstance(item, Atom)):
            if keyword(atom) == "$PREFIX":
                slot.is_prefix = True
            elif keyword(atom) == "$REQUIRED":
                slot.is_required = True
            elif keyword(atom) == "$CLITIC":
                slot.is_clitic = True
            elif keyword(atom).startswith("$"):
                hint = suggest(keyword(atom), SLOT_FLAGS, "it takes " + ", ".join(SLOT_FLAGS))
                raise error(f"{atom.text} is not a flag of a slot", atom.pos, hint)
            else:
                changes.append(self._change_named(atom))
        slot.changes = tuple(changes)
        if not node.inside:
            raise error("this slot has no row", node.form.pos, f"as in (NUMBER {_ROW})")
        self.slot_test = self._test_of_slot(rest)
        lines = list(self._lines(node, [], table))
        names = (name for line, _ in lines for name in line.items[:1] if isinstance(name, Atom))
        self.row_names = {self.reader.alphabet.name(name.text) for name in names}
        for line, columns in lines:
            try:
                if head(line) == "$ELSE":
                    self._empty(line, slot)
                else:
                    self._row(line, columns, slot, table)
            except MorphError as fault:
                self.problems += fault.diagnostics
        for row in slot.rows:
            if row.same_as not in slot.cells:  # that row had a fault
                row.is_gap, row.same_as = row.is_gap or bool(row.same_as), ""
        table.slots.append(slot)

    def _test_of_slot(self, forms: list[Form]) -> Test:
        tests = _tests_in(forms)
        for test in tests:
            if head(test) == "$GIVES":
                raise error("a slot gives no features", test.pos, "write them in its rows")
        return self.reader.test_of_host(tests)

    def _lines(
        self, node: Node, columns: list[str], table: Table
    ) -> Iterator[tuple[Group, list[str]]]:
        """Each row, with the classes that it has squares for."""
        for inner in node.inside:
            if head(inner.form) == "$CLASSES":
                yield from self._lines(inner, self.classes.columns(inner.form, table), table)
            elif columns and head(inner.form) == "$ELSE":
                raise error("an empty slot has no class", inner.form.pos, "put it after $CLASSES")
            else:
                yield inner.form, columns

    def _change_named(self, atom: Atom) -> Change:
        name = atom.text.upper()
        if atom.quoted or name not in self.grammar.changes:
            fallback = 'define it with $CHANGE; a UniMorph tag needs quotes, as in "PL"'
            hint = suggest(name, self.grammar.changes, fallback)
            if any(sound.title == name for sound in self.grammar.sounds):
                hint = "a change of [SOUNDS] applies at every joint, and no row names it"
            raise error(f"no change is named {atom.text}", atom.pos, hint, "undefined-name")
        self.reader.mentions.append(Mention("change", name, atom.pos, False))
        return self.grammar.changes[name]

    # ---- Meanings ------------------------------------------------------------------------------

    def _meaning(self, forms: list[Form]) -> Meaning:
        atoms = [form for form in forms if isinstance(form, Atom)]
        tags, universal = universal_tags([atom for atom in atoms if not atom.quoted])
        bundles = read_each(bundle_paths, [atom for atom in atoms if atom.quoted])
        features = self.reader.pairs(form for form in forms if isinstance(form, Group))
        return Meaning(features, tags, universal, sum(bundles, ()))

    def _empty(self, line: Group, slot: Slot) -> None:
        if slot.is_required:
            raise error("a required slot is never empty", line.pos, "remove $ELSE or $REQUIRED")
        if slot.empty:
            raise error("this slot has an $ELSE already", line.pos)
        _, *said = items(line, "$ELSE with features or tags", "($ELSE (NUM SG))", 2)
        for item in said:
            if not _is_meaning(item):
                raise error("only features and tags belong here", item.pos, 'as in (NUM SG) "SG"')
        slot.empty = Cell(title=f"{slot.title} is empty", pos=line.pos, meaning=self._meaning(said))

    def _becoming(self, clause: Form, meaning: Meaning) -> Meaning:
        _, label, *more = items(clause, "$BECOMES with a category", "($BECOMES ADJ)", 2)
        if len(more) > 1:
            raise error("$BECOMES takes a category, and a class at most", more[1].pos)
        becomes = self.reader.name(label, "category", True)
        new_class = self.reader.name(more[0], "class", False) if more else ""
        return meaning._replace(becomes=becomes, new_class=new_class)

    # ---- Rows ----------------------------------------------------------------------------------

    def _row(self, line: Group, columns: list[str], slot: Slot, table: Table) -> None:
        name, shape, *rest = items(line, "an affix and its shape", _ROW, 2)
        if not isinstance(name, Atom):
            raise error("the name of the affix belongs here", name.pos, f"as in {_ROW}")
        affix = self.reader.affix(line._replace(items=(name, *_tests_in(rest))), made=True)
        self.reader.mentions.append(Mention("affix", affix.name, name.pos, False))
        common = Row(title=f"{slot.title} {name.text}", pos=line.pos, affix=affix)
        rows = list(self._shaped(common, shape, columns, slot))
        meaning = self._meaning([item for item in rest if _is_meaning(item)])
        changes = []
        for item in rest:
            if head(item) == "$COST":
                common.cost = cost(only_argument(item, "($COST 2)"))
            elif head(item) == "$BECOMES":
                meaning = self._becoming(item, meaning)
            elif head(item) == "$NOTE":
                meaning = meaning._replace(gloss=_gloss(item))
            elif keyword(item) == "$DERIVE":
                meaning = meaning._replace(derives=True)
            elif head(item) == "$IF" or keyword(item) in ("$ELSE", "$ALSO") or _is_meaning(item):
                continue
            elif (word := head(item) or keyword(item)).startswith("$"):
                hint = suggest(word, ROW_CLAUSES, "it takes " + ", ".join(ROW_CLAUSES))
                if word in LISTS:
                    hint = "put it in the shape; a test of the features goes in $IF"
                raise error(f"{word} has no meaning in a row", item.pos, hint)
            else:
                assert isinstance(item, Atom)
                changes.append(self._change_named(item))
        ordered = tuple(dict.fromkeys([*changes, *slot.changes]))
        is_second_edition = line.pos.source in self.grammar.second_edition
        of_slot = _within(affix, self.slot_test, line)
        _refuse_second_slot(of_slot, name, slot, table)
        cell = _cell_of(common, meaning, slot)
        _refuse_late_repeat(cell, of_slot, line, table)
        flags = list(map(keyword, rest))
        for row in rows:
            row.affix = of_slot
            row.cost = common.cost
            row.changes = ordered if is_second_edition else ordered[::-1]
            row.is_one_way = "$ALSO" in flags
            if "$ELSE" in flags:
                row.unless = _earlier_tests(row, cell, self.slot_test)
            cell.columns.setdefault(row.column, []).append(row)
            slot.rows.append(row)

    def _shaped(self, common: Row, shape: Form, columns: list[str], slot: Slot) -> Iterator[Row]:
        """The row with its shape, or one for each square that says something."""
        if self._is_row_name(shape):
            same_as = self.reader.name(shape, "affix", False)
            yield from (replace(common, column=own, same_as=same_as) for own in columns or [""])
            return
        if isinstance(shape, Atom) and len(keyword(shape)) > 1 and keyword(shape) != "NIL":
            hint = suggest(keyword(shape), self.row_names, 'letters stand in a list: ("ler")')
            raise error(f"this slot has no row {shape.text}", shape.pos, hint, "undefined-name")
        parts = items(shape, "the shape, as a list,", '("ler"), or () for none', 0)
        if not columns:
            yield self._with_shape(common, parts, shape, slot)
            return
        if len(parts) != len(columns):
            message = f"{len(columns)} classes need as many squares, and this row has {len(parts)}"
            hint = f'write "" for no letters, and {_NO_SQUARE} to leave one out'
            raise error(message, shape.pos, hint)
        for column, square in zip(columns, parts, strict=True):
            if keyword(square) != _NO_SQUARE:
                yield self._square(replace(common, column=column), square, slot)

    def _is_row_name(self, form: Form) -> bool:
        name = keyword(form)
        is_name = isinstance(form, Atom) and name not in ("", "NIL") and not name.startswith("$")
        return is_name and self.reader.alphabet.name(text(form, "a name")) in self.row_names

    def _square(self, row: Row, square: Form, slot: Slot) -> Row:
        name = keyword(square)
        is_named = name in self.reader.sets or name in self.reader.patterns
        if name == FAIL:
            return replace(row, is_gap=True)
        if len(name) > 1 and self._is_row_name(square):
            if is_named:
                hint = f"write ({name}) for the set or pattern, or rename it"
                raise error(f"{name} is a row too", square.pos, hint, "duplicate-name")
            return replace(row, same_as=self.reader.name(square, "affix", False))
        if name.isalnum() or "." in name:
            if not is_named and len(self.reader.alphabet.fold(name)) > 1:
                known = [*self.row_names, *self.reader.sets, *self.reader.patterns]
                hint = suggest(name, known, f'letters need quotes: "{text(square, "a name")}"')
                message = f"no row, set or pattern is named {name}"
                raise error(message, square.pos, hint, "undefined-name")
        is_sequence = isinstance(square, Group) and not head(square).startswith("$")
        parts = items(square, "", "", 0) if is_sequence else (square,)
        return self._with_shape(row, parts, square, slot)

    def _with_shape(self, row: Row, parts: tuple[Form, ...], origin: Form, slot: Slot) -> Row:
        parts, kept = with_source(parts, slot.is_prefix)
        end = origin.end if isinstance(origin, Group) else origin.pos
        shape = billed_half(self.reader, Group(parts, origin.pos, end))
        refuse_affixes(shape)
        if not any(variants(shape)):
            raise error("the $STEM tests of this shape contradict each other", origin.pos)
        return replace(row, shape=shape, kept=kept)


def _tests_in(forms: list[Form]) -> list[Form]:
    clauses = (form for form in forms if head(form) == "$IF")
    return [
        test for own in clauses for test in items(own, "$IF with a test", "($IF (NUM PL))", 2)[1:]
    ]


def _within(affix: Affix, of_slot: Test, line: Group) -> Affix:
    """With the tests of its slot before its own."""
    labels = tuple(filter(of_slot.takes, affix.test.labels or of_slot.labels))
    if affix.test.labels and not labels:
        hint = "the slot is for " + " and ".join(of_slot.labels)
        raise error("this row is for none of the categories of its slot", line.pos, hint)
    return Affix(affix.name, of_slot.conditions + affix.conditions, affix.gives, labels)


def _refuse_late_repeat(cell: Cell, affix: Affix, line: Group, table: Table) -> None:
    """A word that keeps its category keeps its features, so no slot may be filled by then."""
    becomes = cell.meaning.becomes
    if table.slots and becomes in table.labels and affix.test.takes(becomes):
        message = f"{becomes} can become {becomes} only in the first slot of its table"
        raise error(message, line.pos, "leave out $BECOMES, and the next slots follow")


def _gloss(note: Form) -> str:
    example = "($NOTE GLOSS POSS 1SG)"
    _, kind, *labels = items(note, "$NOTE with GLOSS and its labels", example, 3)
    if keyword(kind) != "GLOSS":
        raise error("the note of a row is its GLOSS", kind.pos, f"as in {example}")
    return ".".join(text(label, "a label") for label in labels)


def _is_meaning(item: Form) -> bool:
    """Is it a pair, a quoted UniMorph tag or a ``Feature=Value``?"""
    if isinstance(item, Group):
        return not head(item).startswith("$")
    return item.quoted or "=" in item.text


def _refuse_second_slot(affix: Affix, name: Atom, slot: Slot, table: Table) -> None:
    """Unless it is on the other side, or asks for a filled slot that keeps it out of the first."""
    asked = {test.feature for test in affix.conditions if not test.negated}
    for number, other in enumerate(table.slots):
        is_kept_out = not asked.isdisjoint(own.title for own in table.slots[number:])
        if affix.name in other.cells and other.is_prefix == slot.is_prefix and not is_kept_out:
            hint = "give it another name, or ask with $IF that a slot between the two be filled"
            raise error(f"({affix.name}) is in the slot {other.title} already", name.pos, hint)


def _cell_of(row: Row, meaning: Meaning, slot: Slot) -> Cell:
    """The first row of an affix gives its meaning."""
    affix = row.affix.name
    cell = slot.cells.setdefault(affix, Cell(title=row.title, pos=row.pos, meaning=meaning))
    if meaning != Meaning() and _unordered(meaning) != _unordered(cell.meaning):
        hint = f"its first row is at {cell.pos}; another meaning needs another name"
        raise error(f"this row gives ({affix}) other features or tags", row.pos, hint)
    return cell


def _unordered(meaning: Meaning) -> list[object]:
    return [
        {str(own).upper() for own in part} if isinstance(part, tuple) else part for part in meaning
    ]


def _earlier_tests(row: Row, cell: Cell, of_slot: Test) -> tuple[tuple[Condition, ...], ...]:
    earlier = [own for own in cell.columns.get(row.column, []) if not own.is_one_way]
    tests = tuple(own.affix.conditions[len(of_slot.conditions) :] for own in earlier)
    ask_for_category = any(own.affix.test.labels != of_slot.labels for own in earlier)
    if not earlier or not all(tests) or ask_for_category:
        hint = "$ELSE follows rows of its affix that each have a $IF on features"
        raise error("there is no test for this $ELSE to follow", row.pos, hint)
    return tests

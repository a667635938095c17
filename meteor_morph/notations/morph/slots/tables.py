"""Reading the tables of ``[SLOTS]``, as far as their expansion needs.

``(N (CASE (INE ("ss" LOW) (CASE INE) "IN+ESS" WEAKEN)))`` is a table with one slot and one row. The
row's affix, shape, features and tags stay as they were written, to be read as parts of rules.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice

from ....base import limits
from ....base.errors import Diagnostic, MorphError, error, suggest
from ....model.patterns import Letters, Many, OneOf
from ....model.ruleset import Mention
from ....model.variants import variants
from ..reading.categories import items, only_argument, text
from ..reading.patterns import LISTS
from ..reading.rules import RuleReader
from ..syntax import Atom, Form, Group, head, keyword, written

SLOT_FLAGS = ("$PREFIX", "$REQUIRED")
ROW_CLAUSES = ("$IF", "$BECOMES", "$COST", "$DERIVE")
_ARROW = ">"
_ROW = '(PL ("ler") (NUM PL) "PL")'
_CHANGE = "($CHANGE SOFTEN (($BEHIND VOWEL) p > b))"


@dataclass
class Meaning:
    """What an affix, or an empty slot, says of the word."""

    features: list[Group] = field(default_factory=list)
    universal: list[Atom] = field(default_factory=list)
    unimorph: list[Atom] = field(default_factory=list)
    becomes: Form | None = None
    derives: bool = False

    def __bool__(self) -> bool:
        return self != Meaning()

    @property
    def said(self) -> tuple[object, ...]:
        """Equal for two that say the same, wherever they stand."""
        parts: list[Form] = [*self.features, *self.universal, *self.unimorph]
        new_label = self.becomes and keyword(self.becomes)
        return frozenset(written(part).upper() for part in parts), new_label, self.derives


@dataclass
class Row:
    """One shape of an affix."""

    form: Group
    affix: Atom
    shape: tuple[Form, ...]
    meaning: Meaning = field(default_factory=Meaning)
    tests: list[Form] = field(default_factory=list)
    cost: list[Form] = field(default_factory=list)
    changes: list[str] = field(default_factory=list)


@dataclass
class Slot:
    form: Group
    name: str
    """With that of its category, as in ``N.CASE``. It is a hidden feature, and a label in AN."""
    is_prefix: bool = False
    is_required: bool = False
    rows: list[Row] = field(default_factory=list)
    first_rows: dict[str, Row] = field(default_factory=dict)
    """For each affix, the row that gives its meaning."""
    empty: tuple[Group, Meaning] | None = None


@dataclass(eq=False)
class Table:
    form: Group
    label: Form
    labels: tuple[str, ...]
    meaning: Meaning
    slots: list[Slot] = field(default_factory=list)


@dataclass
class Line:
    """One line of a change: ``(before… underlying > surface after…)``."""

    form: Group
    before: tuple[Form, ...]
    underlying: Atom
    surface: Form
    after: tuple[Form, ...]


class TableReader:
    """Faults go to ``problems``, and a row that has one is left out."""

    def __init__(self, reader: RuleReader, problems: list[Diagnostic]) -> None:
        self.reader = reader
        self.problems = problems
        self.changes: dict[str, list[Line]] = {}
        self.tables: list[Table] = []

    def read(self, forms: list[Group]) -> None:
        for form in sorted(forms, key=lambda form: head(form) != "$CHANGE"):
            try:
                if head(form) == "$CHANGE":
                    self._change(form)
                else:
                    self._table(form)
            except MorphError as fault:
                self.problems += fault.diagnostics

    def _rows(self, forms: list[Form], what: str, example: str) -> Iterator[Group]:
        """With the copies of each ``$FOR``."""
        for form in forms:
            if not isinstance(form, Group):
                raise error(f"{what} belongs here", form.pos, f"as in {example}")
            self.reader.written_out = 0
            copies = [copy for _, copy in islice(self.reader.copies(form), limits.COPIES + 1)]
            if len(copies) > limits.COPIES:
                raise error(f"$FOR makes more than {limits.COPIES} rows", form.pos, code="limit")
            yield from copies

    # ---- Changes -------------------------------------------------------------------------------

    def _change(self, form: Group) -> None:
        _, first, *lines = items(form, "a change with its name and its lines", _CHANGE, 3)
        name = text(first, "the name of a change").upper()
        if name in self.changes:
            raise error(f"a change is already named {name}", first.pos, code="duplicate-name")
        self.reader.mentions.append(Mention("change", name, first.pos, True))
        self.changes[name] = []
        for line in self._rows(lines, "a line of a change", "(p > b)"):
            try:
                self.changes[name].append(self._alternation(line))
            except MorphError as fault:
                self.problems += fault.diagnostics

    def _alternation(self, line: Group) -> Line:
        arrows = [place for place, item in enumerate(line.items) if keyword(item) == _ARROW]
        if len(arrows) != 1 or arrows[0] in (0, len(line.items) - 1):
            hint = 'as in (($BEHIND VOWEL) p > b); write "" for no letters'
            raise error(
                "a line of a change has letters, then >, then what they become", line.pos, hint
            )
        (arrow,) = arrows
        before = line.items[: arrow - 1]
        underlying, _, surface = line.items[arrow - 1 : arrow + 2]
        after = line.items[arrow + 2 :]
        if not isinstance(underlying, Atom) or not self._is_letters(underlying):
            hint = "for several choices, use $FOR"
            raise error("the letters that change belong here, written out", underlying.pos, hint)
        self._refuse_affixes(line._replace(items=(*before, surface, *after)))
        around = [
            Atom("", item.pos, True) if head(item) == "$STEM" else item
            for item in (*before, underlying, *after)
        ]
        if any(
            variant.conditions
            for variant in variants(self.reader.left(line._replace(items=tuple(around))))
        ):
            hint = "write the $STEM test in the line itself"
            raise error("a pattern with $STEM cannot be the context of a change", line.pos, hint)
        return Line(line, before, underlying, surface, after)

    def _is_letters(self, atom: Atom) -> bool:
        (part,) = self.reader.left(Group((atom,), atom.pos, atom.pos))
        return isinstance(part, Letters) or not atom.text

    def _refuse_affixes(self, half: Group) -> None:
        for variant in variants(self.reader.left(half, 0)):
            for part in variant.left:
                test = part.element if isinstance(part, Many) else part
                if isinstance(test, OneOf) and not test.negated and not test.takes_only_letters:
                    hint = "to ask for a neighbouring affix, use $AHEAD or $BEHIND"
                    raise error("only letters can be taken here", part.pos, hint)

    # ---- Tables --------------------------------------------------------------------------------

    def _table(self, form: Group) -> None:
        label, *rest = items(form, "a category and its slots", f"(N (NUMBER {_ROW}))", 2)
        labels = self.reader.test(form._replace(items=(label,))).labels
        if not labels:
            raise error("a table names its category", label.pos, "as in N, or ($OR N ADJ)")
        for other in self.tables:
            if shared := set(labels).intersection(other.labels):
                hint = f"the first is at {other.form.pos}"
                raise error(f"{min(shared)} has a table already", label.pos, hint, "duplicate-name")
        table = Table(form, label, labels, Meaning())
        self.tables.append(table)
        for item in rest:
            if isinstance(item, Group):
                table.slots.append(self._slot(item, table))
            elif item.quoted:
                table.meaning.unimorph.append(item)
            else:
                table.meaning.universal.append(item)

    def _slot(self, form: Group, table: Table) -> Slot:
        first, *rest = items(form, "a slot with its name and its rows", f"(NUMBER {_ROW})", 2)
        own_name = self.reader.alphabet.name(text(first, "the name of a slot"))
        if own_name.startswith("$"):
            raise error("a slot starts with its name", first.pos, f"as in (NUMBER {_ROW})")
        if len(table.slots) == limits.CONSTITUENTS:
            message = f"a table may have {limits.CONSTITUENTS} slots at most"
            raise error(message, first.pos, code="limit")
        slot = Slot(form, f"{table.labels[0]}.{own_name}")
        if any(other.name == slot.name for other in table.slots):
            raise error(f"a slot is already named {own_name}", first.pos, code="duplicate-name")
        changes = []
        for atom in (item for item in rest if isinstance(item, Atom)):
            if keyword(atom) == "$PREFIX":
                slot.is_prefix = True
            elif keyword(atom) == "$REQUIRED":
                slot.is_required = True
            elif keyword(atom).startswith("$"):
                hint = suggest(keyword(atom), SLOT_FLAGS, "it takes " + ", ".join(SLOT_FLAGS))
                raise error(f"{atom.text} is not a flag of a slot", atom.pos, hint)
            else:
                changes.append(self._change_named(atom))
        groups: list[Form] = [item for item in rest if isinstance(item, Group)]
        if not groups:
            raise error("this slot has no row", form.pos, f"as in (NUMBER {_ROW})")
        for line in self._rows(groups, "a row", _ROW):
            try:
                if head(line) == "$ELSE":
                    self._empty(line, slot)
                else:
                    self._add(self._row(line, changes), slot, table)
            except MorphError as fault:
                self.problems += fault.diagnostics
        return slot

    def _change_named(self, atom: Atom) -> str:
        name = atom.text.upper()
        if atom.quoted or name not in self.changes:
            fallback = 'define it with $CHANGE; a UniMorph tag needs quotes, as in "PL"'
            hint = suggest(name, self.changes, fallback)
            raise error(f"no change is named {atom.text}", atom.pos, hint, "undefined-name")
        self.reader.mentions.append(Mention("change", name, atom.pos, False))
        return name

    def _empty(self, line: Group, slot: Slot) -> None:
        if slot.is_required:
            raise error("a required slot is never empty", line.pos, "remove $ELSE or $REQUIRED")
        if slot.empty:
            raise error("this slot has an $ELSE already", line.pos)
        meaning = Meaning()
        for item in items(line, "$ELSE with features or tags", "($ELSE (NUM SG))", 2)[1:]:
            if not _is_added(item, meaning):
                raise error("only features and tags belong here", item.pos, 'as in (NUM SG) "SG"')
        slot.empty = line, meaning

    def _row(self, line: Group, slot_changes: list[str]) -> Row:
        affix, shape, *rest = items(line, "an affix and its shape", _ROW, 2)
        if not isinstance(affix, Atom):
            raise error("the name of the affix belongs here", affix.pos, f"as in {_ROW}")
        row = Row(line, affix, items(shape, "the shape, as a list,", '("ler"), or () for none', 0))
        self._refuse_affixes(line._replace(items=row.shape))
        for item in rest:
            if head(item) == "$IF":
                row.tests += items(item, "$IF with a test", "($IF (NUM PL))", 2)[1:]
            elif head(item) == "$COST":
                row.cost.append(item)
            elif head(item) == "$BECOMES":
                row.meaning.becomes = only_argument(item, "($BECOMES ADJ)")
            elif keyword(item) == "$DERIVE":
                row.meaning.derives = True
            elif (word := head(item) or keyword(item)).startswith("$"):
                hint = suggest(word, ROW_CLAUSES, "it takes " + ", ".join(ROW_CLAUSES))
                if word in LISTS:
                    hint = "put it in the shape; a test of the features goes in $IF"
                raise error(f"{word} has no meaning in a row", item.pos, hint)
            elif not _is_added(item, row.meaning):
                assert isinstance(item, Atom)
                row.changes.append(self._change_named(item))
        row.changes = list(dict.fromkeys(row.changes + slot_changes))
        return row

    def _add(self, row: Row, slot: Slot, table: Table) -> None:
        name = self.reader.alphabet.name(row.affix.text)
        for other in table.slots:
            if name in other.first_rows:
                hint = "give it another name in one of them"
                raise error(f"({name}) is in the slot {other.name} already", row.affix.pos, hint)
        new_label = row.meaning.becomes
        if new_label and self.reader.name(new_label, "category", True) in table.labels:
            hint = "leave out $BECOMES, and the next slots follow"
            raise error("this is the category that the word has", new_label.pos, hint)
        first = slot.first_rows.setdefault(name, row)
        if row.meaning and row.meaning.said != first.meaning.said:
            hint = f"its first row is at {first.form.pos}; another meaning needs another name"
            raise error(f"this row gives ({name}) other features or tags", row.form.pos, hint)
        row.meaning = first.meaning
        slot.rows.append(row)


def _is_added(item: Form, meaning: Meaning) -> bool:
    """Add a pair, a quoted UniMorph tag or a ``Feature=Value``. False for anything else."""
    if isinstance(item, Group):
        if head(item).startswith("$"):
            return False
        meaning.features.append(item)
    elif item.quoted:
        meaning.unimorph.append(item)
    elif "=" in item.text:
        meaning.universal.append(item)
    else:
        return False
    return True

"""Reading the inflection classes of a table.

``($CLASS NOCH (ь) (GENDER FEM) ($ELSE KON))`` is for feminines in *-ь*, which comes off. Where it
has no square of its own, it has that of KON.
"""

from __future__ import annotations

from collections.abc import Iterator

from ....base import limits
from ....base.errors import Diagnostic, MorphError, error, suggest
from ....model.grammar.outward import looking
from ....model.grammar.parts import InflectionClass, Line, Table, as_constituent, text_of
from ..reading.categories import items, only_argument, read_each
from ..reading.rules import RuleReader
from ..syntax import Form, Group, head
from .cases import contradict
from .changes import of_letters, refuse_affixes
from .outline import billed_half
from .spellings import spellings

_CLASS = "($CLASS ROSA (a) (GENDER FEM))"
_CLASSES = '($CLASSES (ROSA HORTUS) (GEN.SG ("ae" i)))'


class ClassReader:
    def __init__(self, reader: RuleReader, problems: list[Diagnostic]) -> None:
        self.reader = reader
        self.problems = problems

    def name(self, forms: list[Group], table: Table) -> None:
        """The names come first, since the slots say at which end of a lemma its ending is."""
        for form in forms:
            _, first, *_ = items(form, "a class with its name and its ending", _CLASS, 3)
            name = self.reader.name(first, "class", True)
            if name in table.classes:
                raise error(f"a class is already named {name}", first.pos, code="duplicate-name")
            title = f"{table.title}.{name}"
            table.classes[name] = InflectionClass(title=title, pos=form.pos, name=name)

    def columns(self, form: Group, table: Table) -> list[str]:
        _, heading, *_ = items(form, "a list of classes, and then rows,", _CLASSES, 3)
        names: list[str] = []
        for column in items(heading, "a list of classes", _CLASSES):
            name = self._named(column, table).name
            if name in names:
                raise error(f"{name} has a column already", column.pos, code="duplicate-name")
            names.append(name)
        return names

    def _named(self, form: Form, table: Table) -> InflectionClass:
        name = self.reader.name(form, "class", False)
        if name not in table.classes:
            hint = suggest(name, table.classes, f"define it in the table, as in {_CLASS}")
            raise error(f"{table.title} has no class {name}", form.pos, hint, "undefined-name")
        return table.classes[name]

    def define(self, forms: list[Group], table: Table) -> None:
        if forms and not table.slots_with_classes:
            if self.problems:  # the squares may be what had the fault
                return
            raise error("no slot has squares for this class", forms[0].pos, f"as in {_CLASSES}")
        for form, own in zip(forms, table.classes.values(), strict=True):
            try:
                self._define(form, own, table)
                _refuse_shadowed(own, table)
            except MorphError as fault:
                self.problems += fault.diagnostics

    def _define(self, form: Group, own: InflectionClass, table: Table) -> None:
        _, _, ending, *rest = form.items
        for clause in (item for item in rest if head(item) == "$ELSE"):
            if own.parent:
                raise error("this class has an $ELSE already", clause.pos)
            parent = self._named(only_argument(clause, "($ELSE HORTUS)"), table)
            if own in _lineage(parent):
                raise error(f"{own.name} would be like itself", clause.pos, "leave out one $ELSE")
            own.parent = parent
        tests = read_each(self.reader.stem_test, (item for item in rest if head(item) != "$ELSE"))
        items(ending, "what comes off the lemma, as a list,", '("us"), or () for nothing', 0)
        shape = billed_half(self.reader, ending)
        refuse_affixes(shape)
        is_prefix = table.ends_are_prefixes
        for spelling in spellings(shape, 0, is_prefix, self.reader.alphabet, ending.pos):
            if spelling.outer:
                raise error("nothing lies beyond the ending of a lemma", ending.pos)
            for host in of_letters(spelling.host, form):
                context = (looking(host, is_prefix),) if host else ()
                letters = as_constituent(spelling.letters, self.reader.alphabet)
                line = Line(title=own.title, pos=own.pos, underlying=letters)
                line.before, line.after = ((), context) if is_prefix else (context, ())
                line.conditions = spelling.conditions + tests
                if contradict(line.conditions):
                    raise error("the tests of this class contradict each other", form.pos)
                own.lines.append(line)


def _lineage(own: InflectionClass | None) -> Iterator[InflectionClass]:
    while own:
        limits.spend()
        yield own
        own = own.parent


def _refuse_shadowed(own: InflectionClass, table: Table) -> None:
    def takes_all(wide: Line, narrow: Line) -> bool:
        limits.spend()
        has_ending = str.startswith if table.ends_are_prefixes else str.endswith
        endings = text_of(narrow.underlying), text_of(wide.underlying)
        if wide.before or wide.after or not has_ending(*endings):
            return False
        return set(wide.conditions) <= set(narrow.conditions)

    for other in table.classes.values():
        if other is own:
            return
        if own.lines and all(
            any(takes_all(wide, line) for wide in other.lines) for line in own.lines
        ):
            message = f"no lemma can have the class {own.name}: {other.name} takes them all"
            raise error(message, own.pos, "a lemma has the first class that it fits")

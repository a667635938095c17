"""The analysis rules of a grammar. They take the slots from the outside in.

A row takes its letters off, and leads through the undoing of its changes to the next slot. Where
squares have narrowed the classes that the stem may have, the slots further in are written once more
for those classes, and end in the rules that give the lemma its ending back.

If some line is for bare stems, a row leads two ways: through the undoing of all its changes to the
stem, and through that of the others to the next slot, where one more affix must come off.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator
from functools import cache
from heapq import heappop, heappush
from typing import NamedTuple

from ....base.alphabet import Alphabet
from ....base.errors import MorphError, error
from ....model.categories import Condition, first_unmet
from ....model.facts import NO_FACTS
from ....model.grammar.outward import looking
from ....model.grammar.parts import (
    STEM_CLASS,
    Change,
    Filling,
    Grammar,
    Line,
    Part,
    Table,
)
from ....model.patterns import Affix, Edge, Gap, Half, Insert, StemTest, mirrored
from ....model.rules import END, FAIL, AnalysisRule
from .cases import Defaults
from .steps import Edit, Step, too_large
from .stripping import Strippings
from .undoing import Block, Undoer, rule_for, unchanged

_STEM = -1
"""In the place of a slot's number: what lies inside the first slot."""
_LEMMA = -2
"""The same for the stem alone, in a grammar that tells a bare stem from one with affixes."""
_ONE_WAY_PLACES = 8
"""So many letters of one word, of one kind, may stand for another under ``$ALSO``."""

Classes = frozenset[str] | None
"""Those that the stem may have. None, while nothing says that its lemma has lost its ending."""


class _Shape(NamedTuple):
    """A way to fill a slot, for the classes that have it."""

    table: Table
    number: int
    filling: Filling
    classes: Classes


class Analysis:
    def __init__(self, grammar: Grammar, alphabet: Alphabet) -> None:
        self.grammar = grammar
        self.undoer = Undoer()
        self.strippings = Strippings(grammar, alphabet)
        self.tells_bare_stems = grammar.tells_bare_stems
        self.tables = [*grammar.tables, *categories_without_table(grammar)]
        slots = [slot for table in grammar.tables for slot in table.slots]
        self.tables_with = Counter(name for slot in slots for name in slot.cells)
        self.inflecting: defaultdict[tuple[Table, int], list[_Shape]] = defaultdict(list)
        """By slot; and under ``_STEM``, the rows of other tables that make a word of this one."""
        self.at: Part | None = None
        """What is being expanded, for the message if that is too much."""
        self._labels: dict[tuple[Table, int, Classes], str] = {}
        self._waiting: list[tuple[int, int, int, Classes]] = []
        self._edit = cache(Edit.of)
        self._endings = cache(_endings)
        self._defaults = cache(lambda table, number: Defaults(table.slots[:number]))

    def blocks(self) -> list[Block]:
        try:
            return self._blocks()
        except MorphError as fault:
            if fault.diagnostics[0].pos or not self.at:
                raise
            raise MorphError(too_large(self.at.pos)) from None

    def _blocks(self) -> list[Block]:
        self._sort_rows()
        for table in self.tables:  # hand-written rules may branch to any of these
            for number in range(_STEM, len(table.slots)):
                self._inside(table, number + 1, None)
        blocks = self._whole_word()
        while self._waiting:
            index, outward, _, classes = heappop(self._waiting)
            table, number = self.tables[index], -outward
            self.undoer.name = label = self._labels[table, number, classes]
            blocks.append(Block(label, self._slot(table, number, classes)))
            blocks += self.undoer.blocks()
        return blocks

    def _sort_rows(self) -> None:
        tables = {label: table for table in self.tables for label in table.labels}
        for table in self.grammar.tables:
            for number, slot in enumerate(table.slots):
                for shape in self._shapes(table, number):
                    becomes = slot.cells[shape.filling.rows[0].affix.name].meaning.becomes
                    place = (tables[becomes], _STEM) if becomes else (table, number)
                    self.inflecting[place].append(shape)

    def _shapes(self, table: Table, number: int) -> Iterator[_Shape]:
        """Squares of one row that say the same are one shape."""
        slot = table.slots[number]
        has_classes = number <= max(table.slots_with_classes, default=_STEM)
        alike: dict[object, tuple[Filling, set[str]]] = {}
        for row in slot.rows:
            self.at = row
            cell = slot.cells[row.affix.name]
            is_used = False
            for own in table.classes.values() if has_classes else [None]:
                if cell.rows_for(own) is not cell.columns[row.column]:
                    continue
                is_used = True
                for filling in slot.fillings(row, own):
                    key = _said(filling) if own else filling
                    alike.setdefault(key, (filling, set()))[1].add(own.name if own else "")
            if not is_used:
                hint = "such a row is for the classes that have no square in its cell"
                raise error("every class has a square in the place of this row", row.pos, hint)
        for filling, names in alike.values():
            yield _Shape(table, number, filling, frozenset(names) if has_classes else None)

    # ---- The whole word ------------------------------------------------------------------------

    def _whole_word(self) -> list[Block]:
        """Loose spellings and the changes at the word's edges are undone, and a table is chosen."""
        choosing = self._choosing()
        entry = (
            self._inside(self.tables[0], len(self.tables[0].slots), None) if self.tables else END
        )
        blocks = [Block("SLOTS/0", choosing)] if choosing else []
        self.undoer.name = "SOUNDS"
        steps = [step for change in self.grammar.sounds if (step := _at_edges(change))]
        self.undoer.label(steps, "SLOTS/0" if choosing else entry)
        lines = [line for change in self.grammar.sounds for line in change.lines]
        loose = [rule for line in lines[::-1] if line.where == "anywhere" for rule in _loose(line)]
        first = [Block("SOUNDS/0", loose)] if loose else []
        return first + self.undoer.blocks() + blocks

    def _choosing(self) -> list[AnalysisRule]:
        """A word is tried as each category. The affix that made it that category comes off last."""
        rules = []
        left = (Edge("$>"),)
        if self.tells_bare_stems and self.tables:
            rules.append(rule_for(self.tables[0], left, unchanged(left), END, fork=True))
        for table in self.tables[1:]:
            entry = self._inside(table, len(table.slots), None)
            rules.append(rule_for(table, left, unchanged(left), entry, fork=True))
        for first in self.tables[:1]:
            if (entry := self._inside(first, len(first.slots), None)) in (END, FAIL):
                rules.append(rule_for(first, left, unchanged(left), entry, on_failure=entry))
        return rules

    # ---- Slots ---------------------------------------------------------------------------------

    def _inside(self, table: Table, number: int, classes: Classes) -> str:
        """The label of what may come off after the slot with this number."""
        inner = range(number - 1, _STEM - 1, -1)
        number = next((own for own in inner if self.inflecting.get((table, own))), _STEM)
        if not self.inflecting.get((table, number)):
            if self.tells_bare_stems:
                return FAIL
            if classes is None:
                return END
        return self._label(table, number, classes)

    def _bare_stem(self, table: Table, classes: Classes) -> str:
        return END if classes is None else self._label(table, _LEMMA, classes)

    def _label(self, table: Table, number: int, classes: Classes) -> str:
        if (table, number, classes) not in self._labels:
            innermost = {_STEM: table.stem_title, _LEMMA: f"{table.title}-LEMMA"}
            label = innermost.get(number) or table.slots[number].title
            if classes is not None:
                label += "/" + "+".join(name for name in table.classes if name in classes)
            self._labels[table, number, classes] = label
            heappush(self._waiting, (self.tables.index(table), -number, len(self._labels), classes))
        return self._labels[table, number, classes]

    def _slot(self, table: Table, number: int, classes: Classes) -> list[AnalysisRule]:
        if number == _LEMMA and classes:
            return self._lemmas(table, classes)
        rules: list[AnalysisRule] = []
        for shape in self.inflecting[table, number]:
            self.at = row = shape.filling.rows[0]
            left = shape.classes
            if number == _STEM:
                meaning = shape.table.slots[shape.number].cells[row.affix.name].meaning
                if classes is not None and meaning.new_class not in classes:
                    continue
            elif classes is not None:
                left = classes & shape.classes if shape.classes else classes
            if left is None or left:
                rules += self._row(shape._replace(classes=left))
        if number != _STEM:
            if_empty = self._inside(table, number, classes)
        elif self.tells_bare_stems:
            if_empty = FAIL
        elif classes is None:
            if_empty = END
        else:
            return rules + self._lemmas(table, classes)
        if not rules:
            left_half = (Edge("$>"),)
            rules.append(rule_for(table, left_half, unchanged(left_half), if_empty))
        rules[-1].on_failure = if_empty
        return rules

    def _lemmas(self, table: Table, classes: frozenset[str]) -> list[AnalysisRule]:
        """The stem is a second one of these classes, or a lemma that has lost its ending."""
        self.at = table
        endings = self._endings(table)
        taken = tuple(edit for edit, name in endings.items() if name in classes)
        rules = self.undoer.rules(Step(tuple(endings), taken, may_pass=False), END)
        if not table.stem_choosers:
            return rules
        for rule in rules:
            rule.left += (StemTest((Condition(STEM_CLASS, negated=True),)),)
        names = tuple(name for name in table.classes if name in classes)
        left = (Edge("$>"), StemTest((Condition(STEM_CLASS, names),)))
        return [rule_for(table, left, unchanged(left), END, fork=True), *rules]

    # ---- Rows ----------------------------------------------------------------------------------

    def _row(self, shape: _Shape) -> Iterator[AnalysisRule]:
        table, number, filling, _ = shape
        rows = filling.rows
        is_prefix = table.slots[number].is_prefix
        name = rows[0].affix.name
        gives = tuple(pair for row in rows for pair in row.affix.gives)
        labels = next((row.affix.test.labels for row in rows if row.affix.test.labels), ())
        if self.tables_with[name] > 1:
            labels = labels or table.labels
        flags = {
            "fork": True,
            "cost": sum(row.cost for row in rows),
            "is_one_way": any(row.is_one_way for row in rows),
        }
        ways = self._ways(shape)
        for case in self._defaults(table, number).cases(filling):
            affix = Insert(Affix(name, case, gives, labels), pos=rows[0].pos)
            for left, kept, undone in ways:
                right = (affix, *kept) if is_prefix else (*kept, affix)
                yield rule_for(rows[0], left, right, undone, **flags)

    def _ways(self, shape: _Shape) -> list[tuple[Half, Half, str]]:
        """Each left half that takes the affix off, what it keeps, and the label that follows."""
        table, number, filling, classes = shape
        is_prefix = table.slots[number].is_prefix
        onwards = {False: self._inside(table, number, classes)}
        if self.tells_bare_stems:
            if number == 0 and not self._may_follow_derivation(shape):
                onwards[False] = FAIL
            onwards[True] = self._bare_stem(table, classes)
        labels: defaultdict[tuple[Half, Half, int], dict[bool, str]] = defaultdict(dict)
        for is_bare, onward in onwards.items():
            if onward == FAIL:
                continue
            changes = (change.lines_at(table, is_bare) for change in filling.changes)
            named = [self._named_step(lines, is_prefix) for lines in changes if lines]
            seen: Counter[Half] = Counter()
            for left, kept, steps in self.strippings.of(
                filling.rows[-1], table, is_prefix, is_bare
            ):
                seen[left] += 1
                labels[left, kept, seen[left]][is_bare] = self.undoer.label(
                    [*named, *steps], onward
                )
        return [
            (left, kept, self.undoer.each_of(table, *undone.values()))
            for (left, kept, _), undone in labels.items()
        ]

    def _may_follow_derivation(self, shape: _Shape) -> bool:
        """False if every word that a row makes of this category fails the ``$IF`` of the shape.

        Then the tables form no loop by way of it, which an export would have to close.
        """
        test = shape.filling.rows[0].affix.test
        for table, number, filling, _ in self.inflecting[shape.table, _STEM]:
            meaning = table.slots[number].cells[filling.rows[0].affix.name].meaning
            given = dict(meaning.features)
            decided = tuple(own for own in test.conditions if own.feature in given)
            if test.takes(meaning.becomes) and not first_unmet(decided, meaning.features, NO_FACTS):
                return True
        return False

    def _named_step(self, lines: list[Line], is_prefix: bool) -> Step:
        edits = tuple(self._edit(line, is_prefix) for line in lines)
        return Step(edits, edits, may_pass=True, is_ordered=False)


def categories_without_table(grammar: Grammar) -> list[Table]:
    """Those that rows give a word, each as a table with no slots."""
    known = {label for table in grammar.tables for label in table.labels}
    slots = (slot for table in grammar.tables for slot in table.slots)
    bare = {}
    for cell in (cell for slot in slots for cell in slot.cells.values()):
        label = cell.meaning.becomes
        if label and label not in known:
            bare[label] = Table(title=label, pos=cell.pos, labels=(label,))
    return list(bare.values())


def _said(filling: Filling) -> object:
    last = filling.rows[-1]
    tests = tuple((row.affix, row.unless, row.cost, row.is_one_way) for row in filling.rows)
    return filling.rows[0].pos, last.shape, last.kept, filling.changes, tests


def _at_edges(change: Change) -> Step | None:
    lines = (line for line in change.lines if line.where in ("start", "end"))
    edits = tuple(Edit.of(line, line.where == "start").sparing_a_letter() for line in lines)
    return Step(edits, edits, may_pass=True) if edits else None


def _endings(table: Table) -> dict[Edit, str]:
    """Each way for a lemma to lose its ending, with the name of its class."""
    endings = {}
    for own in table.classes.values():
        for line in own.lines:
            endings[Edit.of(line, table.ends_are_prefixes).sparing_a_letter()] = own.name
    return endings


def _loose(line: Line) -> Iterator[AnalysisRule]:
    """A rule applies at its leftmost match, so each of these counts the places that it passes."""
    for passed in reversed(range(_ONE_WAY_PLACES)):
        earlier = (Gap(), *mirrored((line.surface,))) * passed
        left = (looking(earlier, is_ahead=False), line.surface) if passed else (line.surface,)
        yield rule_for(line, left, (line.underlying,), None, fork=True, is_one_way=True, cost=1.0)

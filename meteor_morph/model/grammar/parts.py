"""What ``[SLOTS]`` and ``[SOUNDS]`` say, in the order written, before it becomes rules.

In ``(N (CASE (INE ("ssa") (CASE INE) WEAKEN)))``, N is a ``Table``, CASE a ``Slot``, INE a ``Row``
and WEAKEN a ``Change``. Each rule that is made of them has one as its ``origin``.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal, NamedTuple

from ...base import limits
from ...base.alphabet import Alphabet
from ...base.errors import Diagnostic, Position, Source, error
from ..categories import Condition, Features
from ..patterns import Affix, Alternation, Constituent, Half, Letters
from ..unimorph import Path

NO_LETTERS = Alternation(((),), '""')
STEM_CLASS = "STEM-CLASS"
"""The hidden feature of a second stem. Its value is the class of the lemma."""

Where = Literal["edge", "left", "right", "start", "end", "anywhere"]
"""Of the letters that a line changes: at the edge that an affix meets; left or right of a joint;
at the start or the end of the whole word; or anywhere in it."""


def as_constituent(letters: str, alphabet: Alphabet) -> Constituent:
    return Letters(letters, alphabet) if letters else NO_LETTERS


def text_of(letters: Constituent) -> str:
    return letters.text if isinstance(letters, Letters) else ""


def other_stem(affix: str) -> str:
    """The hidden feature of a stem that leaves this cell to another stem of its entry."""
    return f"OTHER-STEM.{affix}"


@dataclass(eq=False, repr=False, kw_only=True)
class Part:
    """Anything that the author wrote. Parts compare by identity."""

    title: str
    """As the author would say it: ``N.CASE INE``, or ``WEAKEN t > d``."""
    pos: Position

    def __repr__(self) -> str:
        return f"<{type(self).__name__} {self.title}>"


@dataclass(eq=False, repr=False, kw_only=True)
class Line(Part):
    """``(before… underlying > surface after…)``. A line with choices is several, with one ``pos``.

    ``before`` and ``after`` end at the joint, if there is one, and ``across`` lies beyond it.
    """

    where: Where = "edge"
    before: Half = ()
    underlying: Constituent = NO_LETTERS
    surface: Constituent = NO_LETTERS
    after: Half = ()
    across: Half = ()
    conditions: tuple[Condition, ...] = ()
    """What its ``$STEM`` and ``$BARE`` tests ask."""
    is_for_bare_stem: bool = False
    """``$BARE``: it applies only as the first affix is joined."""
    is_lost_in_run: bool = False
    """Do the new letters look like those of a run that lies between them and the joint?"""


@dataclass(eq=False, repr=False, kw_only=True)
class Change(Part):
    """A ``$CHANGE`` that rows name, or a change of ``[SOUNDS]``. Its title is its name."""

    lines: list[Line] = field(default_factory=list)
    is_ordered: bool = False
    """Does the first line that fits apply, and not any one of them?"""
    categories: tuple[str, ...] = ()
    """If it names some, it applies only at the affixes of their tables."""

    def lines_at(self, table: Table, is_bare: bool) -> list[Line]:
        """Those that may apply as an affix of this table is joined to a host, bare or not."""
        if self.categories and set(self.categories).isdisjoint(table.labels):
            return []
        return [line for line in self.lines if is_bare or not line.is_for_bare_stem]


@dataclass(eq=False, repr=False, kw_only=True)
class InflectionClass(Part):
    name: str
    lines: list[Line] = field(default_factory=list)
    """Each takes one ending off a lemma that passes its tests."""
    parent: InflectionClass | None = None
    """The class whose squares it has, where it has none of its own."""


class Meaning(NamedTuple):
    """What an affix, an empty slot or a table says of the word."""

    features: Features = ()
    tags: tuple[str, ...] = ()
    universal: Features = ()
    paths: tuple[Path, ...] = ()
    becomes: str = ""
    new_class: str = ""
    derives: bool = False
    gloss: str = ""


@dataclass(eq=False, repr=False, kw_only=True)
class Row(Part):
    """One shape of an affix. A row of squares is one for each class, with one ``pos``."""

    affix: Affix
    """With its ``$IF`` tests."""
    column: str = ""
    """For a square, the name of its class."""
    shape: Half = ()
    kept: int = 0
    """In a row that copies, so many constituents of the shape, at its inner end, are the host's."""
    same_as: str = ""
    """The affix whose shapes it has, in the place of one of its own."""
    is_gap: bool = False
    """``$FAIL``: there is no such form."""
    unless: tuple[tuple[Condition, ...], ...] = ()
    """For ``$ELSE``, the tests of each earlier row of its cell."""
    changes: tuple[Change, ...] = ()
    """In the order in which they apply, those of its slot included."""
    cost: float = 0.0
    is_one_way: bool = False
    """``$ALSO``: it is accepted, and never generated."""


@dataclass(eq=False, repr=False, kw_only=True)
class Cell(Part):
    """An affix of a slot, or the ``$ELSE`` of one, with what it means."""

    meaning: Meaning
    columns: dict[str, list[Row]] = field(default_factory=dict)
    """Its rows, by their class. Those that stand in no ``$CLASSES`` are under the empty string."""

    def rows_for(self, inflection_class: InflectionClass | None) -> list[Row]:
        while inflection_class and inflection_class.name not in self.columns:
            inflection_class = inflection_class.parent
        return self.columns.get(inflection_class.name if inflection_class else "", [])


class Filling(NamedTuple):
    """A row, then each row that it is the same as. The last has the shape."""

    rows: tuple[Row, ...]

    @property
    def changes(self) -> tuple[Change, ...]:
        """Those of the row that has the shape come first, and those of the slot last."""
        last_first = (change for row in self.rows for change in reversed(row.changes))
        return tuple(dict.fromkeys(last_first))[::-1]


@dataclass(eq=False, repr=False, kw_only=True)
class Slot(Part):
    """Its title, such as ``N.CASE``, is also a hidden feature and a label in AN."""

    is_prefix: bool = False
    is_required: bool = False
    is_clitic: bool = False
    """Are its affixes words of their own, in glosses and in CoNLL-U?"""
    changes: tuple[Change, ...] = ()
    """Those that all its rows bring."""
    rows: list[Row] = field(default_factory=list)
    cells: dict[str, Cell] = field(default_factory=dict)
    """By the name of the affix."""
    empty: Cell | None = None

    def fillings(
        self, row: Row, inflection_class: InflectionClass | None, passed: tuple[Row, ...] = ()
    ) -> Iterator[Filling]:
        """The shapes that a row comes to for a stem of this class."""
        limits.spend()
        if row in passed or len(passed) > limits.NESTING:
            names = " → ".join(own.affix.name for own in (*passed, row)[:6])
            raise error(f"these rows never come to a shape: {names}", row.pos, "give one a shape")
        if row.same_as:
            for other in self.cells[row.same_as].rows_for(inflection_class):
                yield from self.fillings(other, inflection_class, (*passed, row))
        elif not row.is_gap:
            yield Filling((*passed, row))


@dataclass(eq=False, repr=False, kw_only=True)
class Table(Part):
    labels: tuple[str, ...]
    meaning: Meaning = field(default_factory=Meaning)
    classes: dict[str, InflectionClass] = field(default_factory=dict)
    """A lemma has the first that it fits."""
    slots: list[Slot] = field(default_factory=list)
    """From the stem outward."""

    @property
    def stem_title(self) -> str:
        """Of what lies inside its first slot: a label in AN, and a hidden feature."""
        return f"{self.title}-STEM"

    def record(self, slot: Slot, affix: str) -> tuple[str, str]:
        """The hidden pair that says that a word has this affix.

        An affix that starts the table again leaves its slot free, as *göz-lük-çü* needs.
        """
        starts_again = slot.cells[affix].meaning.becomes in self.labels
        return self.stem_title if starts_again else slot.title, affix

    def given(self, slot: Slot, affix: str) -> Features:
        """All the pairs that an affix gives. A new word has its one stem in every cell."""
        meaning = slot.cells[affix].meaning
        freed = self.stem_choosers if meaning.becomes in self.labels else []
        one_stem = ((other_stem(name), "MINUS") for name in freed)
        return (*meaning.features, self.record(slot, affix), *one_stem)

    @cached_property
    def slots_with_classes(self) -> list[int]:
        """A lemma loses its ending if the last of these is filled, or any slot before that."""
        numbered = enumerate(self.slots)
        return [number for number, slot in numbered if any(row.column for row in slot.rows)]

    @property
    def ends_are_prefixes(self) -> bool:
        """Does what comes off a lemma stand at its start?"""
        return self.slots[self.slots_with_classes[0]].is_prefix

    @cached_property
    def stem_choosers(self) -> list[str]:
        """The affixes that a second stem may take, or be kept from."""
        names: list[str] = []
        deriving: list[str] = []
        for slot in self.slots:
            if slot.is_required:
                names += [*deriving, *slot.cells]
                deriving = []
            else:
                deriving += (name for name, cell in slot.cells.items() if cell.meaning.becomes)
        return names


@dataclass(eq=False, repr=False)
class Grammar:
    tables: list[Table] = field(default_factory=list)
    changes: dict[str, Change] = field(default_factory=dict)
    """Those that rows name."""
    sounds: list[Change] = field(default_factory=list)
    second_edition: frozenset[Source] = frozenset()
    """The files that say ``(EDITION 2)``."""
    remarks: list[Diagnostic] = field(default_factory=list)
    """Warnings for ``check``, which are not worth one at every start."""

    def table_of(self, label: str) -> Table | None:
        return next((table for table in self.tables if label in table.labels), None)

    def derives_tags(self, part: Part, table: Table) -> bool:
        """A row that a variant puts into a table of the second edition is like the others there."""
        return not self.second_edition.isdisjoint((part.pos.source, table.pos.source))

    def sounds_at(self, table: Table, is_bare: bool) -> list[list[Line]]:
        """For each sound change, its lines for a joint in this table, with a bare host or not."""
        changes = (change.lines_at(table, is_bare) for change in self.sounds)
        at_joints = ([own for own in lines if own.where in ("left", "right")] for lines in changes)
        return list(filter(None, at_joints))

    @property
    def tells_bare_stems(self) -> bool:
        changes = (*self.changes.values(), *self.sounds)
        return any(line.is_for_bare_stem for change in changes for line in change.lines)

    @property
    def hidden(self) -> list[str]:
        """The features that its rules keep for themselves."""
        names = [slot.title for table in self.tables for slot in table.slots]
        names += [table.stem_title for table in self.tables]
        choosers = [name for table in self.tables for name in table.stem_choosers]
        if choosers:
            names += [STEM_CLASS, *map(other_stem, dict.fromkeys(choosers))]
        return names

"""Entries as the tables need them, which only the rule set can say.

``(мать (N ($STEM матер (GEN.SG))))`` becomes two entries. The first has a hidden feature that keeps
it from (GEN.SG). The second points to *мать*, and has one for each other cell of that slot.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

from ...base.alphabet import Alphabet
from ...base.errors import Diagnostic, MorphError, error, suggest
from ..categories import LIKE, Categorization, Condition, Entry, Features, Pointer, SecondStem
from ..facts import NO_FACTS
from ..patterns import Affix, Edge, Gap, Half, StemPattern
from ..variants import variants
from .outward import fits, outward
from .parts import STEM_CLASS, Grammar, InflectionClass, Line, Row, Slot, Table, other_stem, text_of

_OTHER_STEM = other_stem("")


def is_second_stem(item: Categorization) -> bool:
    return any(feature == STEM_CLASS for feature, _ in item.features)


def for_every_cell(item: Categorization) -> Categorization:
    """Without the features that keep it from some."""
    kept = tuple(pair for pair in item.features if not pair[0].startswith(_OTHER_STEM))
    return item if kept == item.features else replace(item, features=kept)


class Stems:
    def __init__(
        self,
        grammar: Grammar,
        sets: Mapping[str, tuple[str, ...]],
        alphabet: Alphabet,
        by_hand: Iterable[str] = (),
    ) -> None:
        """``by_hand`` are the affixes that MC rules of the author's own take."""
        self.by_hand = frozenset(by_hand)
        self.grammar = grammar
        self.sets = sets
        self.alphabet = alphabet
        choosers = {name for table in grammar.tables for name in table.stem_choosers}
        self.sets_of_cells = {
            name: [member.name for member in members if isinstance(member, Affix)]
            for name, members in sets.items()
            if all(isinstance(member, Affix) and member.name in choosers for member in members)
        }
        slots = [slot for table in grammar.tables for slot in table.slots]
        self.matters = any(slot.is_prefix or slot.is_required for slot in slots)

    @property
    def settings(self) -> str:
        """All that the entries depend on, so that no other edit has a lexicon read again."""
        if not self.matters:
            return ""
        said: list[object] = [self.sets_of_cells, sorted(self.by_hand)]
        for table in self.grammar.tables:
            said += [table.labels, table.stem_choosers]
            said += [(slot.is_prefix, slot.is_required, *slot.cells) for slot in table.slots]
            for slot in (slot for slot in table.slots if slot.is_required):
                said += [(row.affix, row.column, row.same_as, row.is_gap) for row in slot.rows]
                said += [row.unless for row in slot.rows]
            said += [(name, own.parent and own.parent.name) for name, own in table.classes.items()]
            for own in table.classes.values():
                said += [(own.name, line.before, line.underlying, line.after) for line in own.lines]
                said += [line.conditions for line in own.lines]
        if any(table.classes for table in self.grammar.tables):
            said.append(self.sets)
        return repr(said)

    def resolved(self, entries: Iterable[Entry]) -> list[Entry]:
        """Raises one error that holds every fault."""
        found: list[Entry] = []
        faults: list[Diagnostic] = []
        for entry in entries:
            if any(item.stems or (item.pointer and self.matters) for item in entry.categorizations):
                try:
                    found += self._entries(entry)
                except MorphError as fault:
                    faults += fault.diagnostics
            else:
                found.append(entry)
        if faults:
            raise MorphError(*faults)
        return found

    def _entries(self, entry: Entry) -> Iterator[Entry]:
        own = []
        more: list[Entry] = []
        for item in entry.categorizations:
            if item.pointer:
                item = replace(item, pointer=self._arranged(item.pointer))
            elif item.stems:
                item, seconds = self._split(entry, item)
                more += seconds
            own.append(item)
        yield replace(entry, categorizations=tuple(own))
        yield from more

    def _arranged(self, pointer: Pointer) -> Pointer:
        """``($OF ana (SG))`` is ``($OF (SG) ana)``, if the tables have (SG) only as a prefix."""
        names = {*pointer.prefixes, *pointer.suffixes}
        ways = set()
        for table in self.grammar.tables:
            found = [(slot, name) for slot in table.slots for name in names if name in slot.cells]
            one_each = len({slot for slot, _ in found}) == len(names)
            if one_each and len(found) == len(pointer.prefixes + pointer.suffixes):
                prefixes = tuple(name for slot, name in reversed(found) if slot.is_prefix)
                suffixes = tuple(name for slot, name in found if not slot.is_prefix)
                ways.add(pointer._replace(prefixes=prefixes, suffixes=suffixes))
        if len(ways) != 1 or names & self.by_hand:
            return pointer
        (arranged,) = ways
        return arranged if set(arranged.prefixes) != set(pointer.prefixes) else pointer

    def _split(self, entry: Entry, item: Categorization) -> tuple[Categorization, list[Entry]]:
        table = self.grammar.table_of(item.label)
        if not table:
            hint = "a second stem serves cells of a table under [SLOTS]"
            raise error(f"{item.label} has no table", item.pos, hint)
        served = [self._cells(stem, item, table) for stem in item.stems]
        taken = dict.fromkeys(name for names in served for name in names)
        slot = _slot_with(taken, item, table)
        class_name = self._class_of(entry.stem, item, table)
        for name in _without(slot.cells, taken):
            sources = _sources(name, slot, table, table.classes.get(class_name), item, set(taken))
            for names in served:
                if sources and sources.issubset(names):
                    names.append(name)
        taken = dict.fromkeys(name for names in served for name in names)
        rivals = table.stem_choosers[: table.stem_choosers.index([*slot.cells][-1]) + 1]
        for earlier in table.slots[: table.slots.index(slot)]:
            passable = (name for name, cell in earlier.cells.items() if not cell.meaning.becomes)
            rivals = _without(rivals, passable)
        marks = (*item.features, (STEM_CLASS, class_name))
        pointer = Pointer(entry.stem, (), (), blocks=False)
        seconds = []
        for stem, names in zip(item.stems, served, strict=True):
            features = marks + _kept_from(_without(rivals, names))
            second = replace(item, features=features, pointer=pointer, count=0, stems=())
            seconds.append(Entry(stem.letters, (second,), entry.pos))
        return replace(item, features=item.features + _kept_from(taken), stems=()), seconds

    def _cells(self, stem: SecondStem, item: Categorization, table: Table) -> list[str]:
        known = [name for slot in table.slots for name in slot.cells]
        names = [cell for name in stem.cells for cell in self.sets_of_cells.get(name, [name])]
        for name in _without(names, known):
            fallback = "name rows of a $REQUIRED slot, or a set of them"
            hint = suggest(name, [*known, *self.sets_of_cells], fallback)
            message = f"the table of {item.label} has no cell {name}"
            raise error(message, item.pos, hint, "undefined-name")
        return names

    def _class_of(self, lemma: str, item: Categorization, table: Table) -> str:
        name = self.class_of(lemma, item)
        if table.classes and not name:
            raise error(f"{lemma} fits no class of {item.label}", item.pos, "is a mark missing?")
        return name or "NONE"

    def class_of(self, lemma: str, item: Categorization) -> str:
        """Its name. Empty if the lemma fits none."""
        key = self.alphabet.fold(lemma)
        if table := self.grammar.table_of(item.label):
            for own in table.classes.values():
                if any(_takes(line, key, item.features, table) for line in own.lines):
                    return own.name
        return ""


def _slot_with(names: Iterable[str], item: Categorization, table: Table) -> Slot:
    slots = [slot for slot in table.slots if not slot.cells.keys().isdisjoint(names)]
    if len(slots) != 1:
        hint = "these are in " + " and ".join(slot.title for slot in slots)
        raise error("the stems of an entry serve cells of one slot", item.pos, hint)
    if not slots[0].is_required:
        hint = f"make {slots[0].title} so, with a row of the shape () for the bare word"
        raise error("a second stem serves cells of a $REQUIRED slot", item.pos, hint)
    return slots[0]


def _sources(
    name: str,
    slot: Slot,
    table: Table,
    its_class: InflectionClass | None,
    item: Categorization,
    named: set[str],
) -> set[str]:
    """The cells whose stem this one has for an entry: a vocative may be the same as a nominative.

    Each is the first on the way that the entry names, or else the one that has the shape.
    """
    of_affixes = {
        feature
        for own in table.slots
        for cell in (*own.cells.values(), own.empty)
        if cell
        for feature in (own.title, *dict(cell.meaning.features))
    }

    def verdict(test: Condition) -> bool | None:
        is_open = test.feature in of_affixes or test.feature.startswith("$")
        return None if is_open else test.holds(item.features, NO_FACTS)

    def may_attach(row: Row) -> bool:
        is_forestalled = any(all(map(verdict, tests)) for tests in row.unless)
        return not is_forestalled and False not in map(verdict, row.affix.conditions)

    sources = set()
    for row in slot.cells[name].rows_for(its_class):
        for filling in slot.fillings(row, its_class):
            if all(map(may_attach, filling.rows)):
                cells = [own.affix.name for own in filling.rows]
                sources.add(next((own for own in cells if own in named), cells[-1]))
    return sources


def _without(names: Iterable[str], others: Iterable[str]) -> list[str]:
    left_out = set(others)
    return [name for name in names if name not in left_out]


def _kept_from(affixes: Iterable[str]) -> Features:
    return tuple((other_stem(name), "PLUS") for name in affixes)


def _takes(line: Line, key: str, features: Features, table: Table) -> bool:
    ending = (line.underlying,) if text_of(line.underlying) else ()
    half = outward((*line.before, *ending, *line.after), table.ends_are_prefixes)
    inward = key if table.ends_are_prefixes else key[::-1]
    if key == text_of(line.underlying) or not fits(half, inward):
        return False
    return all(_passes(condition, key, features) for condition in line.conditions)


def _passes(condition: Condition, key: str, features: Features) -> bool:
    if condition.feature != LIKE:
        return condition.holds(features, NO_FACTS)
    (pattern,) = condition.values
    assert isinstance(pattern, StemPattern)
    return any(_is_found(variant.left, key) for variant in variants(pattern.half)) != (
        condition.negated
    )


def _is_found(half: Half, key: str) -> bool:
    if half[:1] in ((Edge("$0"),), (Edge("$<"),)):
        return fits(half[1:], key)
    return fits((Gap(), *half), key)

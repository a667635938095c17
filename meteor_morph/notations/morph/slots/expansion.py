"""The ordinary rules that tables of slots stand for. Each has the position of its row.

In ``(N (NUMBER …) (CASE (INE ("ssa") (CASE INE) "IN+ESS")))``, the row becomes::

    [AN]        ($FORK ("ssa" $>) ((INE)) N.NUMBER)
    [MC]        ((N ($NOT (N.CASE))) NIL ($NEXT (INE)) ($ (CASE INE) (N.CASE INE)))
    [UNIMORPH]  ((N (CASE INE)) "IN+ESS")

So AN takes the slots from the outside in, and a hidden feature tells MC which of them are filled.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Sequence
from pathlib import PurePath
from typing import NamedTuple

from ....base.alphabet import Alphabet
from ....model.categories import quote
from ....model.rules import END, FAIL
from ..syntax import Atom, Form, Group, head, keyword, written
from .tables import Line, Meaning, Row, Slot, Table

Template = Form | str | Sequence["Template"]
"""A word, a list of templates, or a piece of the user's text."""
_CHAINS = 200
"""Of the ways through the categories, so many of the longest are followed at each step."""


class Made(NamedTuple):
    """A rule, or a label of AN."""

    form: Group
    about: str = ""


class _Placed(NamedTuple):
    """A row, with its table and the number of its slot."""

    table: Table
    number: int
    row: Row


def _group(parts: Sequence[Template], origin: Group) -> Group:
    """What is not the user's own text takes the position of the row that it comes from."""

    def filled(part: Template) -> Form:
        if isinstance(part, Atom | Group):
            return part
        return Atom(part, origin.pos) if isinstance(part, str) else _group(part, origin)

    return Group(tuple(map(filled, parts)), origin.start, origin.end)


class Expansion:
    def __init__(
        self, tables: list[Table], changes: dict[str, list[Line]], alphabet: Alphabet
    ) -> None:
        self.tables = tables
        self.changes = changes
        self.alphabet = alphabet
        self.sections: defaultdict[str, list[Made]] = defaultdict(list)
        self.hidden = [slot.name for table in tables for slot in table.slots]
        slots = [slot for table in tables for slot in table.slots]
        self.tables_with = Counter(name for slot in slots for name in slot.first_rows)
        self.rows = [row for table in tables for row in _placed(table)]
        self.giving: defaultdict[str, list[int]] = defaultdict(list)
        for place, placed in enumerate(self.rows):
            self.giving[self._new_label(placed.row)].append(place)
        if tables:
            self._analysis()
        for table in tables:
            self._combination(table)
            self._completion(table)
            self._tags(table)

    def depth(self) -> int:
        """The most affixes that a word can have, if it comes to no category twice."""
        steps: defaultdict[Table, dict[Table, int]] = defaultdict(dict)
        for target in self.tables:
            for table, number, _ in self._becoming(target):
                steps[table][target] = max(number + 1, steps[table].get(target, 0))
        chains = {(table, frozenset([table])): 0 for table in self.tables}
        deepest = 0
        while chains:
            longer: dict[tuple[Table, frozenset[Table]], int] = {}
            for (table, passed), length in chains.items():
                deepest = max(deepest, length + len(table.slots))
                for target, affixes in steps[table].items():
                    if target not in passed:
                        chain = (target, passed | {target})
                        longer[chain] = max(length + affixes, longer.get(chain, 0))
            chains = dict(Counter(longer).most_common(_CHAINS))
        return deepest

    def text(self, depth: int) -> str:
        """What can stand in the place of ``[SLOTS]``. A comment names the row of each rule."""
        if not self.tables:
            return ""
        lines = ["[RULESET]", f"(HIDE {' '.join(map(quote, self.hidden))})", f"(DEPTH {depth})"]
        for section, rules in self.sections.items():
            lines += ["", f"[{section}]"]
            for form, about in rules:
                source = PurePath(form.pos.source.name).name
                origin = f"  ; {source}:{form.pos.line} {about}" if about else ""
                lines.append(written(form) + origin)
        return "".join(f"{line}\n" for line in lines)

    def _add(self, section: str, origin: Group, about: str, *parts: Template) -> None:
        self.sections[section].append(Made(_group(parts, origin), about))

    def _label(self, origin: Group, name: str) -> None:
        self._add("AN", origin, "", name)

    # ---- AN ------------------------------------------------------------------------------------

    def _analysis(self) -> None:
        """A word is tried as each category. The affix that made it that category comes off last."""
        first, *others = tables = [*self.tables, *self._categories_without_table()]
        for table in others:
            entry = self._inside(table, len(table.slots))
            self._add("AN", table.form, table.labels[0], "$FORK", ["$>"], ["1"], entry)
        if self._inside(first, len(first.slots)) == END:
            self._add("AN", first.form, first.labels[0], ["$>"], ["1"], END)
        for table in tables:
            for number, slot in reversed(list(enumerate(table.slots))):
                rows = [_Placed(table, number, row) for row in _inflecting(slot)]
                self._stripping(slot.form, slot.name, rows, self._inside(table, number))
            self._stripping(table.form, self._inside(table, 0), self._becoming(table), END)

    def _inside(self, table: Table, number: int) -> str:
        """The label of what may come off after the slot with this number."""
        for slot in reversed(table.slots[:number]):
            if _inflecting(slot):
                return slot.name
        return f"{table.labels[0]}-STEM" if self._becoming(table) else END

    def _becoming(self, table: Table) -> list[_Placed]:
        """The rows of any table that give a word this category."""
        places = {place for label in table.labels for place in self.giving[label]}
        return [self.rows[place] for place in sorted(places)]

    def _categories_without_table(self) -> list[Table]:
        known = {label for table in self.tables for label in table.labels}
        bare = {}
        for _, _, row in self.rows:
            label = self._new_label(row)
            if row.meaning.becomes and label not in known:
                bare[label] = Table(row.form, row.meaning.becomes, (label,), Meaning())
        return list(bare.values())

    def _new_label(self, row: Row) -> str:
        becomes = row.meaning.becomes
        return self.alphabet.name(becomes.text) if isinstance(becomes, Atom) else ""

    def _stripping(self, origin: Group, label: str, rows: list[_Placed], if_empty: str) -> None:
        """The rules of one slot, and after them those for the changes that its rows name."""
        if rows:
            self._label(origin, label)
        due: dict[tuple[tuple[str, ...], bool, str], str] = {}
        for place, (table, number, row) in enumerate(rows, 1):
            slot = table.slots[number]
            onward = self._inside(table, number)
            if row.changes:
                key = (tuple(row.changes), slot.is_prefix, onward)
                onward = due.setdefault(key, f"{label}.{len(due) + 1}")
            affix: list[Template] = [row.affix, *row.tests]
            if self.tables_with[self.alphabet.name(row.affix.text)] > 1:
                affix.append(["$CATEGORY", *table.labels])
            left = _at_edge(row.shape, slot.is_prefix)
            branches = [onward, if_empty] if place == len(rows) else [onward]
            about = f"{slot.name} {row.affix.text}"
            self._add("AN", row.form, about, "$FORK", *row.cost, left, [affix], *branches)
        for (names, is_prefix, onward), start in due.items():
            labels = [start, *(f"{start}.{name}" for name in names[1:])]
            for name, own, following in zip(names, labels, [*labels[1:], onward], strict=True):
                self._label(origin, own)
                self._undoing(name, is_prefix, own, following)

    def _undoing(self, name: str, is_prefix: bool, label: str, onward: str) -> None:
        """Each line is undone where it may have applied. What it would change is barred."""
        lines = self.changes[name]
        abouts = [f"{name} {written(line.underlying)} > {written(line.surface)}" for line in lines]
        for line, about in zip(lines, abouts, strict=True):
            left = _at_edge((*line.before, line.surface, *line.after), is_prefix)
            right: list[Template] = _numbers(left)
            right[len(line.before) + (1 if is_prefix else 0)] = line.underlying
            self._add("AN", line.form, about, "$FORK", left, right, onward)
        for number, (line, about) in enumerate(zip(lines, abouts, strict=True), 1):
            following = onward if number == len(lines) else ""
            self._barring(line, about, is_prefix, following, f"{label}.{number}")

    def _barring(self, line: Line, about: str, is_prefix: bool, onward: str, label: str) -> None:
        """Letters that are unchanged are right only for a stem that fails one of the line's tests.

        With no ``onward``, the next rule follows, and has the ``label`` if a fork must go there.
        """
        parts = (*line.before, line.underlying, *line.after)
        stem_tests = [part for part in parts if isinstance(part, Group) and head(part) == "$STEM"]
        failing: list[Template] = [
            ["$STEM", ["$NOT", test]] for part in stem_tests for test in part.items[1:]
        ]
        untested = [Atom("", part.pos, True) if part in stem_tests else part for part in parts]
        left = _at_edge(untested, is_prefix)
        kept = _numbers(left)
        branch = [onward] if onward else []
        if len(failing) == 1:
            self._add("AN", line.form, about, left + failing, kept, *branch, *branch)
            return
        for test in failing:
            self._add("AN", line.form, about, "$FORK", [*left, test], kept, onward or label)
        self._add("AN", line.form, about, left, kept, FAIL, *branch)
        if failing and not onward:
            self._label(line.form, label)

    # ---- MC and RD -----------------------------------------------------------------------------

    def _combination(self, table: Table) -> None:
        for number, slot in enumerate(table.slots):
            filled = [[earlier.name] for earlier in table.slots[:number] if earlier.is_required]
            empty = [["$NOT", [later.name]] for later in table.slots[number:]]
            test: Template = [table.label, *filled[-1:], *empty]
            for name, row in slot.first_rows.items():
                meaning = row.meaning
                affixes = ["$NEXT", [row.affix]]
                sides = (affixes, "NIL") if slot.is_prefix else ("NIL", affixes)
                result: Template = [
                    meaning.becomes or "$",
                    *meaning.features,
                    [slot.name, _value(name, row)],
                ]
                flags = ["$DERIVE"] if meaning.derives else []
                self._add(
                    "MC", row.form, f"{slot.name} {row.affix.text}", *flags, test, *sides, result
                )

    def _completion(self, table: Table) -> None:
        for slot in table.slots:
            is_empty: Template = [table.label, ["$NOT", [slot.name]]]
            if slot.is_required:
                self._add("RD", slot.form, f"{slot.name} is required", is_empty, FAIL)
            elif slot.empty and slot.empty[1].features:
                origin, meaning = slot.empty
                self._add("RD", origin, f"{slot.name} is empty", is_empty, *meaning.features)

    # ---- Tags ----------------------------------------------------------------------------------

    def _tags(self, table: Table) -> None:
        """A bundle runs from the stem outward. In [UD] the first wins, so the outer come first."""
        tagged: list[tuple[Group, list[Template], Meaning]] = [
            (table.form, [table.label], table.meaning)
        ]
        givers = _givers(table)
        for slot in table.slots:
            for name, row in slot.first_rows.items():
                label = row.meaning.becomes or table.label
                if _has_telling_features(row.meaning, givers):
                    tagged.append((row.form, [label, *row.meaning.features], row.meaning))
                else:
                    tagged.append((row.form, [label, [slot.name, _value(name, row)]], row.meaning))
            if slot.empty:
                origin, meaning = slot.empty
                tagged.append(
                    (origin, [table.label, ["$NOT", [slot.name]], *meaning.features], meaning)
                )
        for origin, test, meaning in tagged:
            if meaning.unimorph:
                self._add("UNIMORPH", origin, table.labels[0], test, *meaning.unimorph)
        for origin, test, meaning in reversed(tagged):
            if meaning.universal:
                self._add("UD", origin, table.labels[0], test, *meaning.universal)


def _placed(table: Table) -> list[_Placed]:
    numbered = enumerate(table.slots)
    return [_Placed(table, number, row) for number, slot in numbered for row in slot.rows]


def _inflecting(slot: Slot) -> list[Row]:
    """The rows that leave the category as it is."""
    return [row for row in slot.rows if not row.meaning.becomes]


def _value(name: str, row: Row) -> Atom:
    return Atom(name, row.form.pos, row.affix.quoted)


def _at_edge(parts: Sequence[Form], is_prefix: bool) -> list[Template]:
    """A left half for the start or the end of the letters. ``$<`` moves the numbers up by one."""
    if not is_prefix:
        return [*parts, "$>"]
    left: list[Template] = ["$<"]
    for part in parts:
        is_number = keyword(part).isascii() and keyword(part).isdigit()
        left.append(Atom(str(int(keyword(part)) + 1), part.pos) if is_number else part)
    return left


def _numbers(left: list[Template]) -> list[Template]:
    """The right half that keeps it all."""
    return [str(number) for number in range(1, len(left) + 1)]


def _givers(table: Table) -> dict[str, set[int]]:
    """For each pair, the numbers of the meanings that have it."""
    meanings = [row.meaning for slot in table.slots for row in slot.first_rows.values()]
    meanings += [slot.empty[1] for slot in table.slots if slot.empty]
    givers = defaultdict(set)
    for number, meaning in enumerate(meanings):
        for pair in _pairs(meaning):
            givers[pair].add(number)
    return givers


def _has_telling_features(meaning: Meaning, givers: dict[str, set[int]]) -> bool:
    """Does no other row give them all? Then an entry that has them gets its tags too."""
    rarest_first = sorted((givers[pair] for pair in _pairs(meaning)), key=len)
    return bool(rarest_first) and len(set.intersection(*rarest_first)) == 1


def _pairs(meaning: Meaning) -> set[str]:
    return {written(pair).upper() for pair in meaning.features}

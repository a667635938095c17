"""Putting rows, slots and changes into a grammar's text.

A row of the user's own file is edited where it stands. One of a bundled grammar is replaced from
the main file, with ``($REPLACE N.CASE.LOC …)``.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from textwrap import indent

from ....base.errors import Position
from ....model.categories import quote, show
from ....model.grammar.parts import Change, Part, Row, Slot, Table
from ....notations.morph.syntax import Atom, Form, Group, atoms_in, head, keyword
from ..placing import Places, Stretch
from ..splices import Proposal, Splice
from .surroundings import Asking

Splices = tuple[Splice, ...]
"""Empty where an edit cannot be written."""


class TablePlaces:
    def __init__(self, places: Places) -> None:
        self.places = places

    # ---- Finding the text ----------------------------------------------------------------------

    def lists_around(self, pos: Position) -> list[Group]:
        """From the outermost to the one that starts here."""
        found = []
        forms: Sequence[object] = self.places.forms(pos.source)
        while inner := [own for own in forms if isinstance(own, Group) and own.holds(pos)]:
            found.append(inner[0])
            forms = inner[0].items
        return found

    def form_of(self, part: Part) -> Group:
        return self.lists_around(part.pos)[-1]

    def _outermost(self, part: Part, through: Sequence[str]) -> Group:
        """Its list, with any of these kinds that stand right around it."""
        *around, form = self.lists_around(part.pos)
        while around and head(around[-1]) in through:
            form = around.pop()
        return form

    def is_written_out(self, part: Part) -> bool:
        """Is it no copy of a ``$FOR``?"""
        return all(head(form) != "$FOR" for form in self.lists_around(part.pos))

    def _is_own(self, part: Part) -> bool:
        path = part.pos.source.path
        return bool(path and self.places.is_own(path))

    def _is_in_main(self, part: Part) -> bool:
        return part.pos.source.path == self.places.main

    # ---- New lists -----------------------------------------------------------------------------

    def _after(self, form: Group, text: str) -> Splice:
        """On a line of its own. A comment stays with the list that it follows."""
        source = form.end.source
        assert source.path
        start = self.places.end(form.end)
        rest = self.places.typed(source)[start:].partition("\n")[0]
        lines = "\n" + indent(text.rstrip(), _margin(form))
        if ending := re.fullmatch(r"(?P<brackets>[\s)]*?)(?P<remark>\s*(;.*)?)", rest):
            new = ending["remark"] + lines + ending["brackets"]
            return Splice(source.path, start, start + len(rest), new)
        return Splice(source.path, start, start, lines)

    def _before(self, form: Group, text: str) -> Splice:
        source = form.start.source
        assert source.path
        start = self.places.start(form.start)
        margin = _margin(form)
        return Splice(source.path, start, start, indent(text, margin).lstrip() + margin)

    def _from_main(self, action: str, name: str, text: str, section: str = "SLOTS") -> Splices:
        lines = indent(text.rstrip(), "  ")
        return (self.places.last(section, f"({action} {quote(name)}\n{lines})\n"),)

    def new_row(self, slot: Slot, affix: str, text: str, is_first: bool) -> Splices:
        """After the other rows of its affix, or of its slot. The first row gives the meaning."""
        rows = [row for row in slot.rows if row.affix.name == affix] or slot.rows
        anchor = rows[0] if is_first else rows[-1]
        if self._is_own(anchor):
            form = self._outermost(anchor, ("$FOR", "$CLASSES"))
            return (self._before(form, text) if is_first else self._after(form, text),)
        is_placed = not anchor.column or "$CLASSES" in text
        plain = [row for row in slot.rows if not row.column]
        if not is_placed and plain:
            anchor = plain[-1]
        return self._from_main("$BEFORE" if is_first else "$AFTER", _name(slot, anchor), text)

    def new_slot(self, table: Table, number: int, text: str) -> Splices:
        is_first = number == 0
        anchor = table.slots[0 if is_first else number - 1]
        if not self._is_own(anchor):
            return self._from_main("$BEFORE" if is_first else "$AFTER", anchor.title, text)
        form = self._outermost(anchor, ("$FOR",))
        return (self._before(form, text) if is_first else self._after(form, text),)

    def new_change(self, text: str, before: Change | None = None) -> Splices:
        if not before:
            has_section = any(map(self._is_in_main, self.places.ruleset.grammar.sounds))
            if not has_section and all(map(self._is_in_main, self.places.ruleset.grammar.tables)):
                return (self.places.last("SLOTS", f"\n[SOUNDS]\n{text}"),)
            return (self.places.last("SOUNDS", text),)
        if self._is_own(before):
            return (self._before(self._outermost(before, ("$FOR",)), text),)
        return self._from_main("$BEFORE", before.title, text, "SOUNDS")

    # ---- Squares -------------------------------------------------------------------------------

    def _columns(self, row: Row) -> list[str]:
        blocks = [form for form in self.lists_around(row.pos) if head(form) == "$CLASSES"]
        names = blocks[-1].items[1] if blocks else None
        name = self.places.ruleset.alphabet.name
        return [name(own.text) for own in _items(names) if isinstance(own, Atom)]

    def square(self, row: Row, column: str) -> Form | None:
        """Where the row has the shape for this class, or ``-``."""
        squares = _items(self.form_of(row).items[1])
        return dict(zip(self._columns(row), squares, strict=False)).get(column)

    def new_squares(
        self, slot: Slot, affix: str, squares: Mapping[str, str], rest: str, remark: str
    ) -> tuple[str, Splices]:
        """Among the squares of the slot that have all these classes, if there are such."""
        for row in reversed(slot.rows):
            columns = self._columns(row) if row.column and self._is_own(row) else []
            if squares.keys() <= set(columns):
                shapes = show(*(squares.get(column, "-") for column in columns))
                text = f"{remark}{show(quote(affix), shapes, rest)}\n"
                if affix not in slot.cells or not slot.cells[affix].meaning.features or not rest:
                    return text, (self._after(self._outermost(row, ("$FOR",)), text),)
        row_text = show(quote(affix), show(*squares.values()), rest)
        text = f"{remark}($CLASSES {show(*map(quote, squares))}\n  {row_text})\n"
        return text, self.new_row(slot, affix, text, is_first=False)

    # ---- Changing what is written --------------------------------------------------------------

    def stretch(self, form: Form, new: str) -> Stretch:
        first, last = (form.start, form.end) if isinstance(form, Group) else (form.pos, form.pos)
        return Stretch(self.places.start(first), self.places.end(last), new)

    def text(self, form: Form) -> str:
        start, end, _ = self.stretch(form, "")
        return self.places.typed(form.pos.source)[start:end]

    def rewritten(self, part: Part, stretches: Sequence[Stretch]) -> str:
        return self.places.rewritten(self.form_of(part), stretches) + "\n"

    def shape_of(self, row: Row) -> Form | None:
        return self.square(row, row.column) if row.column else self.form_of(row).items[1]

    def narrowed(self, row: Row, asking: Asking) -> list[Stretch]:
        """Nothing, if that cannot be said of this row alone."""
        shape = self.shape_of(row)
        has_contexts = bool(asking.first or asking.last)
        if not shape or not self.is_written_out(row) or row.kept:
            return []
        if (row.same_as and has_contexts) or (row.column and asking.tests):
            return []
        stretches = []
        if has_contexts:
            is_sequence = isinstance(shape, Group) and not (row.column and head(shape)[:1] == "$")
            parts = _items(shape) if is_sequence else (shape,)
            kept = (text for text in map(self.text, parts) if text not in ('""', "NIL"))
            stretches.append(self.stretch(shape, asking.shape(kept)))
        if asking.tests:
            end = self.places.start(self.form_of(row).end)
            stretches.append(Stretch(end, end, f" {asking.clause}"))
        return stretches

    def with_rows_changed(
        self, slot: Slot, changed: Mapping[Row, Sequence[Stretch]], more: str = ""
    ) -> Splices:
        """The rows are of one affix. ``more`` is a further row of it."""
        first, *_ = changed
        affix = first.affix.name
        if all(map(self._is_own, changed)):
            added = self.new_row(slot, affix, more, is_first=False) if more else ()
            return (*self._splices(changed), *added)
        rows = [row for row in slot.rows if row.affix.name == affix]
        forms = {self._outermost(row, ("$FOR",)).start: row for row in rows}
        others = {self._outermost(row, ("$FOR",)).start for row in slot.rows if row not in rows}
        if not others.isdisjoint(forms) or len({tuple(self._columns(row)) for row in rows}) > 1:
            return ()
        texts = []
        for row in forms.values():
            stretches = [one for own in changed if own.pos == row.pos for one in changed[own]]
            texts.append(self.places.rewritten(self._outermost(row, ("$FOR",)), stretches))
        if more and first.column and "$CLASSES" not in more:
            return ()
        return self._from_main("$REPLACE", _name(slot, first), "\n".join([*texts, more]))

    def with_member(self, name: str, member: str) -> Iterator[Proposal]:
        """A set of the user's own, with one more."""
        for kind, own, pos, defines in self.places.ruleset.mentions:
            if (kind, own, defines) == ("set", name, True) and pos.source.path:
                if self.places.is_own(pos.source.path):
                    form = self.lists_around(pos)[-1]
                    end = self.places.start(form.end)
                    stretch = Stretch(end, end, f" {member}")
                    text = self.places.rewritten(form, [stretch])
                    yield Proposal("widening", text + "\n", (Splice(pos.source.path, *stretch),))

    def with_change_changed(self, change: Change, stretch: Stretch) -> Splices:
        if self._is_own(change):
            return tuple(self._splices({change: [stretch]}))
        text = self.places.rewritten(self.form_of(change), [stretch])
        return self._from_main(
            "$REPLACE", change.title, text, "SOUNDS" if change.is_ordered else "SLOTS"
        )

    @staticmethod
    def _splices(
        changed: Mapping[Row, Sequence[Stretch]] | Mapping[Change, Sequence[Stretch]],
    ) -> Iterator[Splice]:
        for part, stretches in changed.items():
            assert part.pos.source.path
            yield from (Splice(part.pos.source.path, *stretch) for stretch in stretches)

    def results_of(self, pos: Position) -> Iterator[Atom]:
        """What the line at this place changes its letters to, in the line or in its ``$FOR``."""
        *around, line = self.lists_around(pos)
        result = line.items[list(map(keyword, line.items)).index(">") + 1]
        if keyword(result).startswith("?"):
            _, _, result, *_ = around[-1].items
        yield from atoms_in(result)


def _margin(form: Group) -> str:
    """Its own if it starts its line, and otherwise one step more than that of the line."""
    before = form.start.source.line(form.start.line)[: form.start.column - 1]
    margin = before[: len(before) - len(before.lstrip())]
    return margin if margin == before else margin + "  "


def _name(slot: Slot, row: Row) -> str:
    return f"{slot.title}.{row.affix.name}"


def _items(form: Form | None) -> tuple[Form, ...]:
    return form.items if isinstance(form, Group) else ()

"""The edits between the rules of two rule sets, and the rules that have only some of them.

If the row ESS is deleted and the row ALL after it is changed, those are two edits. The rules with
the first alone have no ESS, and the old ALL.
"""

from __future__ import annotations

from collections.abc import Container, Iterator, Sequence
from dataclasses import dataclass
from operator import attrgetter
from typing import Any

from ...model.ruleset import Description
from ...notations.clauses import Clause, Holder, Outlines
from .coupling import aligned
from .edits import Edit, Wording
from .renaming import renamed_definitions, respelt, under_new_names


@dataclass
class _Pair:
    """One place in the two rule sets. What either has there may be nothing."""

    old: Clause | None
    new: Clause | None
    edit: Edit | None = None
    inside: list[_Pair] | None = None


class RuleEdits:
    def __init__(self, outlines: Outlines) -> None:
        self.edits: list[Edit] = []
        self.shared = 0
        """How many clauses the two have in common."""
        self._read = outlines.read
        couples = renamed_definitions(outlines.old, outlines.new)
        self._renames = {
            self._edit(old, new): (old.defines, new.defines) for old, new in couples.items()
        }
        self._pairs = self._paired(under_new_names(outlines.old, couples), outlines.new)

    def with_only(self, applied: Container[Edit]) -> Description:
        """The old rules with these edits. Faults are in its ``problems``."""
        names = dict(
            (old, new) if edit in applied else (new, old)
            for edit, (old, new) in self._renames.items()
        )
        return self._read(list(_forms(self._pairs, applied)), names)

    def rename_between(self, old_text: str, new_text: str) -> Edit | None:
        """The one that is all that has happened to a text, such as an entry."""
        for edit, (old, new) in self._renames.items():
            if respelt(old_text, {old.upper(): new.upper()}) == new_text:
                return edit
        return None

    def _paired(self, old: Sequence[Clause], new: Sequence[Clause]) -> list[_Pair]:
        pairs = [_Pair(*couple) for couple in aligned(old, new)]
        left = {pair.old.said: pair for pair in pairs if pair.old and not pair.new}
        for pair in pairs:
            if pair.new and not pair.old and (source := left.pop(pair.new.said, None)):
                pair.edit = source.edit = self._edit(source.old, pair.new, is_moved=True)
        left = {pair.old.key: pair for pair in left.values() if pair.old and pair.old.key}
        for pair in pairs:
            if pair.edit or pair.old or not pair.new:
                continue
            if source := left.pop(pair.new.key, None):  # it has moved, and is edited too
                pair.edit = source.edit = self._edit(source.old, pair.new)
        for pair in pairs:
            if not pair.edit:
                self._compare(pair)
        return pairs

    def _compare(self, pair: _Pair) -> None:
        old = pair.old
        new = pair.new
        if old and new and old.said == new.said:
            self.shared += _size(new)
        elif old and new and old.holder and new.holder and _are_of_a_kind(old, new):
            if old.holder.said != new.holder.said:
                pair.edit = self._edit(old, new)
            pair.inside = self._paired(_inside(old.holder), _inside(new.holder))
        else:
            pair.edit = self._edit(_innermost(old), _innermost(new))

    def _edit(self, old: Clause | None, new: Clause | None, is_moved: bool = False) -> Edit:
        if old and new and bool(old.text) != bool(new.text):  # one is only the place of the other
            old, new = (old, None) if old.text else (None, new)
        named = new or old
        assert named
        edit = Edit(
            section=named.section,
            old=_wording(old),
            new=_wording(new),
            is_moved=is_moved,
        )
        self.edits.append(edit)
        return edit


def _wording(clause: Clause | None) -> Wording | None:
    return Wording(clause.title, clause.pos, clause.text) if clause else None


def _forms(pairs: list[_Pair], applied: Container[Edit]) -> Iterator[Any]:
    for pair in pairs:
        clause = pair.new if pair.edit is None or pair.edit in applied else pair.old
        if clause is None:
            continue
        if pair.inside is None:
            yield clause.form
            continue
        assert clause.holder
        form = clause.holder.around(list(_forms(pair.inside, applied)))
        if form is not None:
            yield form


def _size(clause: Clause) -> int:
    return sum(map(_size, clause.holder.clauses)) if clause.holder else 1


def _innermost(clause: Clause | None) -> Clause | None:
    """A change with one line goes by that line, and a slot with one row by that row."""
    if clause and clause.holder and len(clause.holder.clauses) == 1:
        return _innermost(clause.holder.clauses[0])
    return clause


def _are_of_a_kind(old: Clause, new: Clause) -> bool:
    """So what either holds can stand in the other."""
    return old.kind == new.kind and (bool(old.kind) or old.key == new.key)


def _inside(holder: Holder) -> Sequence[Clause]:
    return holder.clauses if holder.is_ordered else sorted(holder.clauses, key=attrgetter("key"))

"""The edits between the rules of two rule sets, and the rules that have only some of them.

If the row ESS is deleted and the row ALL after it is changed, those are two edits. The rules with
the first alone have no ESS, and the old ALL.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Container, Iterator, Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher
from typing import Any

from ...model.ruleset import Description
from ...notations.clauses import Clause, Outlines
from .edits import Edit, Wording

_ALIKE = 0.5
"""The share of their words that two clauses with no name must have in common to be one, edited."""
_MOST_WEIGHED = 10_000
"""Of more pairs of clauses than these, only the names are compared."""

_Couple = tuple[Clause | None, Clause | None]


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
        self._pairs = self._paired(outlines.old, outlines.new)

    def with_only(self, applied: Container[Edit]) -> Description:
        """The old rules with these edits. Faults are in its ``problems``."""
        return self._read(list(_forms(self._pairs, applied)))

    def _paired(self, old: Sequence[Clause], new: Sequence[Clause]) -> list[_Pair]:
        pairs = [_Pair(*couple) for couple in _aligned(old, new)]
        left = {pair.old.said: pair for pair in pairs if pair.old and not pair.new}
        for pair in pairs:
            if pair.new and not pair.old and (source := left.pop(pair.new.said, None)):
                pair.edit = source.edit = self._edit(source.old, pair.new, is_moved=True)
        for pair in pairs:
            if not pair.edit:
                self._compare(pair)
        return pairs

    def _compare(self, pair: _Pair) -> None:
        old = pair.old
        new = pair.new
        if old and new and old.said == new.said:
            self.shared += _size(new)
        elif old and new and old.holder and new.holder and old.key == new.key:
            if old.holder.said != new.holder.said:
                pair.edit = self._edit(old, new)
            pair.inside = self._paired(old.holder.clauses, new.holder.clauses)
        else:
            pair.edit = self._edit(_innermost(old), _innermost(new))

    def _edit(self, old: Clause | None, new: Clause | None, is_moved: bool = False) -> Edit:
        if old and new and bool(old.text) != bool(new.text):  # one is only the place of the other
            old, new = (old, None) if old.text else (None, new)
        named = new or old
        assert named
        edit = Edit(
            section=named.section,
            name=named.name,
            number=named.number,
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


def _aligned(old: Sequence[Clause], new: Sequence[Clause]) -> Iterator[_Couple]:
    """All the clauses of both, in the order of each."""
    said = ([clause.said for clause in side] for side in (old, new))
    matcher = SequenceMatcher(None, next(said), next(said), autojunk=False)
    for action, old_start, old_end, new_start, new_end in matcher.get_opcodes():
        gone = old[old_start:old_end]
        come = new[new_start:new_end]
        yield from zip(gone, come, strict=True) if action == "equal" else _coupled(gone, come)


def _coupled(gone: Sequence[Clause], come: Sequence[Clause]) -> Iterator[_Couple]:
    """Each clause that has gone, with the one that it has become, if any."""
    old_done = new_done = 0
    for old_at, new_at in [*_likest(gone, come), (len(gone), len(come))]:
        old = gone[old_done:old_at]
        new = come[new_done:new_at]
        if len(old) == len(new) == 1 and not _are_named_apart(old[0], new[0]):
            yield old[0], new[0]
        else:
            yield from ((clause, None) for clause in old)
            yield from ((None, clause) for clause in new)
        if old_at < len(gone):
            yield gone[old_at], come[new_at]
        old_done = old_at + 1
        new_done = new_at + 1


def _likest(gone: Sequence[Clause], come: Sequence[Clause]) -> list[tuple[int, int]]:
    """The places of the couples, in order. The best are taken first, and none crosses another."""
    if len(gone) * len(come) > _MOST_WEIGHED:
        keys = ([clause.key or clause for clause in side] for side in (gone, come))
        blocks = SequenceMatcher(None, next(keys), next(keys), False).get_matching_blocks()
        return [(old + step, new + step) for old, new, size in blocks for step in range(size)]
    words = {clause: Counter(re.findall(r"[^\s()]+", clause.said)) for clause in (*gone, *come)}
    weighed = []
    for old_at, old in enumerate(gone):
        for new_at, new in enumerate(come):
            common = (words[old] & words[new]).total()
            likeness = 2 * common / (words[old].total() + words[new].total() or 1)
            likeness += bool(old.key) and old.key == new.key
            if likeness >= _ALIKE and not _are_named_apart(old, new):
                weighed.append((-likeness, old_at, new_at))
    couples: list[tuple[int, int]] = []
    for _, old_at, new_at in sorted(weighed):
        if all((old_at - old_taken) * (new_at - new_taken) > 0 for old_taken, new_taken in couples):
            couples.append((old_at, new_at))
    return sorted(couples)


def _are_named_apart(old: Clause, new: Clause) -> bool:
    return bool(old.key and new.key) and old.key != new.key

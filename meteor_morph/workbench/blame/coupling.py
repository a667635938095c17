"""Which clause of the old rules has become which of the new.

``(l > ļ + j)`` may become ``(l > l + j)``. If ``(s > š + j)`` takes its place, it is removed.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher

from ...notations.clauses import Clause
from .renaming import ALIKE, MOST_WEIGHED, likeness, words_of

Couple = tuple[Clause | None, Clause | None]


def aligned(old: Sequence[Clause], new: Sequence[Clause]) -> Iterator[Couple]:
    """All the clauses of both, in the order of each."""
    shared_keys = {clause.key for clause in old} & {clause.key for clause in new}
    said = ([clause.said for clause in side] for side in (old, new))
    matcher = SequenceMatcher(None, next(said), next(said), autojunk=False)
    for action, old_start, old_end, new_start, new_end in matcher.get_opcodes():
        gone = old[old_start:old_end]
        come = new[new_start:new_end]
        if action == "equal":
            yield from zip(gone, come, strict=True)
        else:
            yield from _coupled(gone, come, _likest(gone, come, shared_keys))


def _coupled(
    gone: Sequence[Clause], come: Sequence[Clause], places: list[tuple[int, int]]
) -> Iterator[Couple]:
    old_done = new_done = 0
    for old_at, new_at in [*places, (len(gone), len(come))]:
        yield from ((clause, None) for clause in gone[old_done:old_at])
        yield from ((None, clause) for clause in come[new_done:new_at])
        if old_at < len(gone):
            yield gone[old_at], come[new_at]
        old_done = old_at + 1
        new_done = new_at + 1


def _likest(
    gone: Sequence[Clause], come: Sequence[Clause], shared_keys: set[str]
) -> list[tuple[int, int]]:
    """The places of the couples, in order. The best are taken first, and none crosses another."""
    words = {clause: words_of(clause.said) for clause in (*gone, *come)}
    weighed = []
    for old_at, new_at in _candidates(gone, come):
        old = gone[old_at]
        new = come[new_at]
        if not (old.key and new.key):
            share = likeness(words[old], words[new])
        elif old.key == new.key:
            share = 1 + likeness(words[old], words[new])
        else:
            share = _share_of_contents(old, new) * shared_keys.isdisjoint((old.key, new.key))
        if share >= ALIKE:
            weighed.append((-share, old_at, new_at))
    couples: list[tuple[int, int]] = []
    for _, old_at, new_at in sorted(weighed):
        if all((old_at - old_taken) * (new_at - new_taken) > 0 for old_taken, new_taken in couples):
            couples.append((old_at, new_at))
    return sorted(couples)


def _candidates(gone: Sequence[Clause], come: Sequence[Clause]) -> list[tuple[int, int]]:
    """Of very many, only those with one key, or in the same place if the numbers are equal."""
    if len(gone) * len(come) <= MOST_WEIGHED:
        return [(old_at, new_at) for old_at in range(len(gone)) for new_at in range(len(come))]
    keys = [[clause.key for clause in side] for side in (gone, come)]
    if keys[0] == keys[1]:
        return [(at, at) for at in range(len(gone))]
    places = {key: at for at, key in enumerate(keys[1]) if key}
    return [(at, places[key]) for at, key in enumerate(keys[0]) if key in places]


def _share_of_contents(old: Clause, new: Clause) -> float:
    """A slot or a table under another name is known by the rows that it holds."""
    if not (old.holder and new.holder and old.kind and old.kind == new.kind):
        return 0
    before, after = (
        {inner.key or inner.said for inner in holder.clauses} for holder in (old.holder, new.holder)
    )
    return len(before & after) / (min(len(before), len(after)) or 1)

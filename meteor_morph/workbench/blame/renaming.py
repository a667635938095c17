"""Names that have changed wherever they stand. Each is one edit, and its uses are none.

If the set VOWEL has become V, and one rule that uses it is edited too, those are two edits.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import islice, product

from ...notations.clauses import Clause

ALIKE = 0.5
"""The share of their words that two clauses must have in common to be one, edited."""
MOST_WEIGHED = 10_000
"""So many pairs of clauses are weighed against each other, at one place."""
_WORD = re.compile(r'"[^"]*"|[^\s(){}:,]+')


def words_of(text: str) -> Counter[str]:
    return Counter(_WORD.findall(text))


def likeness(old: Counter[str], new: Counter[str]) -> float:
    return 2 * (old & new).total() / (old.total() + new.total() or 1)


def respelt(text: str, names: Mapping[str, str]) -> str:
    return _WORD.sub(lambda word: names.get(word[0], word[0]), text)


def renamed_definitions(old: Sequence[Clause], new: Sequence[Clause]) -> dict[Clause, Clause]:
    """The old name stands nowhere in the new rules, nor the new one in the old."""
    gone = _defined_only_in(old, new)
    come = _defined_only_in(new, old)
    weighed = []
    for before, after in islice(product(gone, come), MOST_WEIGHED):
        if (before.section, before.kind) == (after.section, after.kind):
            weighed.append((likeness(gone[before], come[after]), before, after))
    couples: dict[Clause, Clause] = {}
    for share, before, after in sorted(weighed, key=lambda couple: -couple[0]):
        if share >= ALIKE and before not in couples and after not in couples.values():
            couples[before] = after
    return couples


def under_new_names(clauses: Sequence[Clause], couples: Mapping[Clause, Clause]) -> list[Clause]:
    """They compare as if they had those names. Their titles, texts and forms stay."""
    names = {before.defines: after.defines for before, after in couples.items()}

    def renamed(clause: Clause) -> Clause:
        holder = clause.holder
        if holder:
            inside = list(map(renamed, holder.clauses))
            holder = holder._replace(said=respelt(holder.said, names), clauses=inside)
        key = couples[clause].key if clause in couples else respelt(clause.key, names)
        return replace(clause, said=respelt(clause.said, names), key=key, holder=holder)

    return list(map(renamed, clauses) if couples else clauses)


def _defined_only_in(
    clauses: Sequence[Clause], others: Sequence[Clause]
) -> dict[Clause, Counter[str]]:
    """Each definition with its words, but for its name."""
    known = words_of(" ".join(clause.said for clause in others).upper())
    return {
        clause: words_of(respelt(clause.said, {clause.defines: ""}))
        for clause in _with_inner(clauses)
        if clause.defines and clause.defines.upper() not in known
    }


def _with_inner(clauses: Sequence[Clause]) -> Iterator[Clause]:
    for clause in clauses:
        yield clause
        yield from _with_inner(clause.holder.clauses if clause.holder else ())

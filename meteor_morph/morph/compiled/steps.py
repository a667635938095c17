"""What a compiled step is, and the one that serves a whole table of forks."""

from __future__ import annotations

from collections.abc import Callable, Container
from functools import cache

from ...base.limits import WORKSPACE_LENGTH
from ...model.forks import Endings, Fork, Forks
from ..stages.analysis import Affixes, Conditions
from ..stages.match import Budget

Result = tuple[str, Affixes, Affixes, float, Conditions]
"""The first fields of a ``Tentative``. A plain tuple is five times as quick to make."""
Step = Callable[
    [str, Affixes, Affixes, float, Conditions, list[Result], Container[str], Budget], None
]

_Row = tuple[slice, str, Affixes, float, Conditions, Step | None]


class Unusual(Exception):
    """The compiled rules leave this word to the interpreter."""


def table_step(
    forks: Forks, target: Callable[[int], Step | None], failed: Callable[[], Step | None]
) -> Step:
    """``target`` and ``failed`` give the steps that come next, or None for the end of the rules."""

    def prepare(rows: list[Fork]) -> tuple[list[_Row], int, int, Step | None]:
        made = [
            (
                kept(len(row.surface)),
                row.underlying,
                row.affixes,
                row.cost,
                row.conditions,
                target(row.target),
            )
            for row in dict.fromkeys(row._replace(context=()) for row in rows)
        ]
        gain = max([len(r.underlying) + len(r.affixes) - len(r.surface) for r in rows], default=0)
        return made, len(rows), WORKSPACE_LENGTH - gain, failed()

    @cache
    def kept(surface: int) -> slice:
        return slice(surface, None) if at_start else slice(-surface or None)

    at_start, matching = forks.at_start, Endings(forks, prepare).__call__

    def step(
        s: str,
        p: Affixes,
        x: Affixes,
        c: float,
        m: Conditions,
        out: list[Result],
        known: Container[str],
        b: Budget,
    ) -> None:
        rows, count, room, onward = matching(s)
        b.steps -= count
        if b.steps < 0 or not s or len(s) + len(p) + len(x) > room:
            raise Unusual
        for rest, underlying, new, cost, marks, go in rows:
            stem = underlying + s[rest] if at_start else s[rest] + underlying
            if go or stem in known:
                before, after = (new + p, x) if at_start else (p, new + x)
                if go:
                    go(stem, before, after, c + cost, m + marks, out, known, b)
                else:
                    out.append((stem, before, after, c + cost, m + marks))
        if onward:
            onward(s, p, x, c, m, out, known, b)
        elif s in known:
            out.append((s, p, x, c, m))

    return step

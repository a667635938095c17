"""The causes of the forms that two dictionaries differ on, which may be hundreds of thousands.

A form is tried only with the changed rows that have a part in it. If one row alone is behind 9,000
forms, and a sample of them is blamed on it alone, then so are the others.
"""

from __future__ import annotations

from ....base.limits import spread
from ....base.processes.parallel import Progress
from ...blame.edits import Cause, Edit
from ...blame.experiments import Inquiry
from ...blame.hybrids import Hybrids
from ...blame.trials import Edits, Measure
from ...changes import Change
from .touched import Rows, Touched

SAMPLE = 50


def causes_of(
    hybrids: Hybrids,
    changes: list[Change],
    touched: Touched,
    measure: Measure,
    jobs: int | None,
    progress: Progress | None,
) -> dict[str, Cause]:
    edits = hybrids.general_edits if changes else []
    of_rows = frozenset(edit for edit in edits if _rows_of(edit) & touched.rows)
    of_options = frozenset(edits) - of_rows
    behind = {
        rows: frozenset(edit for edit in of_rows if _rows_of(edit) & rows)
        for rows in set(touched.by_rows.values())
    }
    suspects = {rows: own | of_options for rows, own in behind.items()}
    reaching = {word: suspects[rows] for word, rows in touched.by_rows.items()}

    def tried(words: list[str]) -> dict[str, Cause]:
        return Inquiry(hybrids, words, measure, jobs, reaching=reaching).finish(progress)

    groups: dict[tuple[Edits, str], list[str]] = {}
    words = []
    for change in changes:
        rows = None if change.word in touched.by_entries else touched.by_rows.get(change.word)
        if rows and len(behind[rows]) == 1:
            groups.setdefault((behind[rows], change.kind), []).append(change.word)
        else:
            words.append(change.word)
    causes = tried([*words, *(word for own in groups.values() for word in spread(own, SAMPLE))])
    untried = []
    for (row, _), group in groups.items():
        cause = Cause(tuple(row))
        if all(causes[word] == cause for word in spread(group, SAMPLE)):
            causes |= dict.fromkeys(group, cause)
        else:
            untried += [word for word in group if word not in causes]
    return causes | tried(untried)


def _rows_of(edit: Edit) -> Rows:
    sides = enumerate((edit.old, edit.new))
    return frozenset((number, wording.pos.line) for number, wording in sides if wording)

"""``suggest``: finding the edits for a vocabulary, and taking those that break nothing."""

from __future__ import annotations

import os
from collections.abc import Sequence
from contextlib import suppress
from itertools import count
from pathlib import Path
from typing import NamedTuple

from ...base.bundled import is_bundled, locate, short_name
from ...base.errors import MorphError, Position, Source, error, warn
from ...base.files import PathLike
from ...base.parallel import Progress
from ...formats import snapshot
from ...formats.vocabulary import Expectation, read_vocabulary
from ...loading import Lexicons
from ...model.ruleset import RuleSet
from ...workbench.drafts import Draft
from .placing import spliced
from .search import Search, Suggestion
from .verifying import Baseline

_MOST_ROUNDS = 50


class Mending(NamedTuple):
    failing: int
    """The rows that failed at the start."""
    applied: list[Suggestion]
    suggestions: list[Suggestion]
    """Best first. After ``apply``, those that are left, which all break something."""
    unmended: list[str]
    """The words of failing rows for which nothing was found."""
    written: list[Path]


def suggest(
    ruleset: PathLike,
    vocabulary: PathLike,
    lexicons: Lexicons = None,
    *,
    apply: bool = False,
    output: PathLike | None = None,
    encoding: str | None = None,
    progress: Progress | None = None,
) -> Mending:
    """The edits that mend the failing rows of a vocabulary or a paradigm table.

    With ``apply``, those that break nothing are written, until none is left. A bundled rule set
    gets a variant, ``output``, which by default is ``my-NAME.morph``.
    """
    path, listed = (
        locate("rule set", ruleset),
        [lexicons] if isinstance(lexicons, str | os.PathLike) else [*(lexicons or ())],
    )
    draft = _editable(Draft(path, listed), output, apply)
    name, _, rows = read_vocabulary(locate("vocabulary", vocabulary), encoding)
    if not rows:
        hint = "give each word a decomposition, or use a paradigm table"
        raise error("no row says what it expects", Position(Source(name)), hint)
    recorded, steps = snapshot.read(snapshot.path_for(vocabulary, path.stem)), count(1)
    baseline = Baseline(draft.analyzer, rows, recorded)
    failing, applied = len(baseline.failing), list[Suggestion]()

    def advance() -> None:
        if progress:
            progress(done := next(steps), done + len(baseline.failing))

    for _ in range(_MOST_ROUNDS):
        found = Search(draft, baseline, advance).suggestions(baseline.failing)
        if not (apply and (step := _taken(draft, baseline, found))):
            break
        draft, applied = step[0], applied + step[1]
        baseline, found = Baseline(draft.analyzer, rows, recorded), []
    if applied:
        draft.save()
    written = list(draft.texts) if applied else []
    return Mending(failing, applied, found, _unmended(baseline.failing, found), written)


def _editable(draft: Draft, output: PathLike | None, apply: bool) -> Draft:
    description = draft.description
    if description.problems:
        raise MorphError(*description.problems)
    warn(description.warnings)
    pos = Position(description.sources[0])
    if not isinstance(description, RuleSet):
        raise error(
            "suggest does not write two-level rules", pos, "trace --expect says why a word fails"
        )
    if not is_bundled(draft.path):
        if output:
            raise error("your own rule set is edited where it is", pos, "leave out -o")
        return draft
    variant = Path(output or f"my-{description.name}.morph").resolve()
    pos = Position(Source(short_name(variant)))
    if variant.suffix.lower() != ".morph":
        raise error("the name of the variant must end in .morph", pos)
    if apply and variant.exists():
        raise error("this file exists", pos, "go on with it by -r, or name another with -o", "file")
    return Draft(variant, draft.lexicons, {variant: f"[RULESET]\n(INCLUDE {description.name})\n"})


def _taken(
    draft: Draft, baseline: Baseline, found: Sequence[Suggestion]
) -> tuple[Draft, list[Suggestion]] | None:
    """All that mend different rows; or if they do not go together, the first that works alone."""
    together, covered = [], set[str]()
    safe = [each for each in found if not each.breaks]
    # A form is listed only once it is plain that no rule will come for it.
    for each in [each for each in safe if each.kind != "irregular"] or safe:
        if covered.isdisjoint(each.mends):
            together.append(each)
            covered.update(each.mends)
    for chosen in (together, *([each] for each in together)) if together else ():
        with suppress(MorphError):
            new = draft.with_texts(spliced(draft, (s for each in chosen for s in each.splices)))
            mends, breaks = baseline.effect(new.analyzer)
            if not breaks and {*mends} >= {word for each in chosen for word in each.mends}:
                return new, chosen
    return None


def _unmended(rows: Sequence[Expectation], found: Sequence[Suggestion]) -> list[str]:
    covered = {word for each in found for word in each.mends}
    return [*dict.fromkeys(row.word for row in rows if row.word not in covered)]

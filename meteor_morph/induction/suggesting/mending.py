"""``suggest``: finding the edits for a vocabulary, and taking those that break nothing."""

from __future__ import annotations

import os
from collections.abc import Sequence
from contextlib import suppress
from itertools import count
from pathlib import Path
from typing import NamedTuple

from ...base.bundled import first_edition, is_bundled, locate, short_name
from ...base.errors import MorphError, Position, Source, error, warn
from ...base.files import PathLike
from ...base.processes.parallel import Progress
from ...formats import snapshot
from ...formats.vocabulary import Expectation, read_vocabulary
from ...loading import Lexicons
from ...notations.table import notation_for
from ...workbench.drafts import Draft
from .causes import Cause
from .effects.verifying import Baseline, Trial
from .search import search
from .suggestions import Suggestion

_MOST_ROUNDS = 50


class _MendingTuple(NamedTuple):
    failing: int
    """The rows that failed at the start."""
    applied: list[Suggestion]
    suggestions: list[Suggestion]
    """Best first. After ``apply``, those that are left, which all break something."""
    unmended: list[str]
    """The words of failing rows for which nothing was found."""
    written: list[Path]
    causes: Sequence[Cause] = ()
    """Each with the many words that fail for it, and that get no entries."""


class Mending(_MendingTuple):
    """Programs unpack it, so the tuple cannot grow. What is newer stands beside it."""

    passed_by_guess: int = 0
    """The rows that passed only by a guess at the start, and are not marked ``guess``."""
    still_failing: int = 0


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
    path = locate("rule set", ruleset)
    listed = [lexicons] if isinstance(lexicons, str | os.PathLike) else list(lexicons or ())
    draft = _editable(Draft(path, listed), output, apply)
    exact = draft.description.alphabet.exact
    name, _, rows = read_vocabulary(locate("vocabulary", vocabulary), encoding, exact)
    if not rows:
        hint = "give each word a decomposition, or use a paradigm table"
        raise error("no row says what it expects", Position(Source(name)), hint)
    recorded = snapshot.read(snapshot.path_for(vocabulary, path.stem), exact)
    baseline = Baseline(draft.analyzer, rows, recorded)
    failing = len(baseline.failing)
    guessed = len(baseline.guessed)
    steps = count(1)

    def advance() -> None:
        if progress:
            done = next(steps)
            progress(done, done + len(baseline.failing) + len(baseline.guessed))

    applied: list[Suggestion] = []
    found = search(draft, baseline, baseline.failing + baseline.guessed, advance)
    for _ in range(_MOST_ROUNDS if apply else 0):
        step = _taken(draft, baseline, _compatible(found.suggestions))
        if step is None:
            break
        draft = step.trial.draft
        applied += step.suggestions
        baseline = Baseline(draft.analyzer, rows, recorded, step.trial.run)
        found = search(draft, baseline, baseline.failing + baseline.guessed, advance)
    if applied:
        draft.save()
    written = list(draft.texts) if applied else []
    unmended = _unmended(baseline.failing, found.suggestions)
    mending = Mending(failing, applied, found.suggestions, unmended, written, found.causes)
    mending.passed_by_guess = guessed
    mending.still_failing = len(baseline.failing)
    return mending


def _editable(draft: Draft, output: PathLike | None, apply: bool) -> Draft:
    description = draft.description
    if description.problems:
        raise MorphError(*description.problems)
    warn(own._replace(severity="warning") for own in description.warnings)
    pos = Position(description.sources[0])
    if notation_for(description).suggestions == "none":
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
    edition = "(EDITION 2)\n" if first_edition(description.name, None) else ""
    text = f"[RULESET]\n{edition}(INCLUDE {description.name})\n"
    return Draft(variant, draft.lexicons, {variant: text})


class _Step(NamedTuple):
    trial: Trial
    suggestions: list[Suggestion]


def _compatible(found: Sequence[Suggestion]) -> list[Suggestion]:
    """Those that break nothing and mend different rows."""
    safe = [suggestion for suggestion in found if not suggestion.breaks]
    # A form is listed only once it is plain that no rule will come for it.
    regular = [suggestion for suggestion in safe if suggestion.kind != "irregular"]
    together = []
    covered: set[str] = set()
    for suggestion in regular or safe:
        if covered.isdisjoint(suggestion.mends):
            together.append(suggestion)
            covered.update(suggestion.mends)
    return together


def _taken(draft: Draft, baseline: Baseline, chosen: list[Suggestion]) -> _Step | None:
    """All of them, if together they keep their promises; or else as many as one half gives."""
    if not chosen:
        return None
    splices = tuple(splice for suggestion in chosen for splice in suggestion.splices)
    promised = {word for suggestion in chosen for word in suggestion.mends}
    with suppress(MorphError):
        trial = baseline.trial(draft, splices)
        if not trial.effect.breaks and promised.issubset(trial.effect.mends):
            return _Step(trial, chosen)
    if len(chosen) == 1:
        return None
    half = len(chosen) // 2
    return _taken(draft, baseline, chosen[:half]) or _taken(draft, baseline, chosen[half:])


def _unmended(rows: Sequence[Expectation], found: Sequence[Suggestion]) -> list[str]:
    covered = {word for suggestion in found for word in suggestion.mends}
    return list(dict.fromkeys(row.word for row in rows if row.word not in covered))

"""One word that two rule sets treat differently, and the edits to blame for it.

*stopped* has no analysis under ``chapin-norton``, so under the revised rules it is "gained".
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, Literal, NamedTuple

from ..analyzer import Analyzer
from ..base.errors import Diagnostic, LimitError
from ..base.processes.parallel import Progress
from ..base.text import normalize
from ..model.results import Analyses, Analysis
from ..model.rules import Rule
from ..model.transducer import Transducer, as_written
from .blame.edited_rules import EditedRules
from .blame.edits import Cause, Edit
from .blame.experiments import Inquiry
from .blame.hybrids import Hybrids
from .blame.trials import Detail, Measure
from .runs.run import Movement, Run, movement
from .runs.tags import Tags

ChangeKind = Literal[
    "gained", "lost", "other stems", "other analyses", "reordered", "other verdict"
]
NEVER_COMPARED = ("guesses", "glosses", "running text", "the settings of generate")
ORDER = "the order of analyses"
OTHER_SPELLINGS = "words typed in other capitals or spellings"
NOT_BESIDE_A_TRANSDUCER = ("UD and UniMorph tags", "notes", "segments", "ranking")


class _ChangeTuple(NamedTuple):
    word: str
    ruleset: str
    kind: ChangeKind
    before: tuple[str, ...]
    after: tuple[str, ...]
    verdict: Movement
    rules: tuple[Rule, ...] = ()
    """The rules, rows and lines that its edits are of."""
    other_cause: str = ""
    """Its cause, if that is no rule."""


class Change(_ChangeTuple):
    """One word that a variant treats differently from the first rule set.

    Programs unpack it, so the tuple cannot grow. What is newer stands beside it.
    """

    edits: tuple[Edit, ...] = ()
    """Those to blame: of rules, rows, sets, patterns, settings and entries."""

    @property
    def cause(self) -> str:
        cited = " and ".join(own.cited for own in self.rules) if not self.edits else ""
        return str(Cause(self.edits, cited or self.other_cause or self.kind))

    def to_json(self) -> dict[str, Any]:
        return {
            "ruleset": self.ruleset,
            "kind": self.kind,
            "before": list(self.before),
            "after": list(self.after),
            "verdict": self.verdict or None,
            "rules": list(dict.fromkeys(str(own.pos) for own in self.edits or self.rules)),
            "cause": self.cause,
            "edits": [edit.to_json() for edit in self.edits],
        }


def stems_of(run: Run, word: str) -> list[str]:
    """Folded, best first."""
    return list(map(run.analyzer.ruleset.alphabet.level, run.outcomes[word].stems))


def _analyses(run: Run, word: str) -> tuple[str, ...]:
    """As ``analyze`` shows them, which is shorter than a snapshot's record."""
    analyses = run.analyzer.analyze(word) if run.outcomes[word].stems else ()
    if isinstance(run.analyzer.ruleset, Transducer):
        return tuple([str(as_written(analysis)) for analysis in analyses])
    return tuple(map(str, analyses))


def _in_full(analysis: Analysis) -> str:
    """With all that ``analyze`` can say of it: its tags, notes, parts and tree."""
    said = (analysis.morphemes, analysis.categorization, analysis.reading.extras, analysis.unimorph)
    return " ".join(filter(None, said))


def _telling_lines(
    word: str, analyzers: Sequence[Analyzer], found: Sequence[Analyses]
) -> tuple[tuple[str, ...], tuple[str, ...]]:
    """The analyses of both sides, as briefly as shows what differs besides their order."""
    for show in (str, _in_full):
        before, after = (tuple(map(show, analyses)) for analyses in found)
        if set(before) != set(after):
            return before, after
    before, after = (tuple(map(str, analyses)) for analyses in found)
    if before != after:
        return before, after
    before_in_full, after_in_full = (tuple(map(_in_full, analyses)) for analyses in found)
    if before_in_full != after_in_full:
        return before_in_full, after_in_full
    if before and _spell_affixes_otherwise(analyzers):
        old, new = ("segments: " + " ".join(analyzer.segment(word)) for analyzer in analyzers)
        if old != new:
            return (*before, old), (*after, new)
    return before, after


def _spell_affixes_otherwise(analyzers: Sequence[Analyzer]) -> bool:
    old, new = analyzers
    return old.ruleset.spellings != new.ruleset.spellings


def _lemmas_with_tags(tags: Tags, word: str, in_order: bool) -> set[object]:
    """Only a transducer has its tags in an order. Beside rules, the apostrophes are one."""
    analyses = tags.analyzer.analyze(word)
    if in_order:
        return {(own.stem, _letters_and_names(own)) for own in analyses}
    return {(normalize(own.stem), tags.of_analysis(own)) for own in analyses}


def _letters_and_names(analysis: Analysis) -> tuple[str, ...]:
    """``cat+N+Pl`` and ``cat<n><pl>`` have the same."""
    return tuple(re.findall(r"[^+<>\[\]]+", str(as_written(analysis)).upper()))


def changes_between(label: str, base: Run, variant: Run, detail: Detail) -> Iterator[Change]:
    """Beside a transducer, an analysis is its lemma and its tags, in any case."""
    analyzers = [base.analyzer, variant.analyzer]
    tags = list(map(Tags, analyzers))
    may_segment_otherwise = _spell_affixes_otherwise(analyzers)
    are_transducers = [isinstance(analyzer.ruleset, Transducer) for analyzer in analyzers]
    for word in base.words:
        old = base.outcomes[word]
        new = variant.outcomes[word]
        if old == new and not (may_segment_otherwise and old.stems):
            continue
        before = _analyses(base, word)
        after = _analyses(variant, word)
        verdict = movement(old, new)
        kind: ChangeKind | None = None
        if bool(before) != bool(after):
            kind = "gained" if after else "lost"
        elif detail == "verdicts":
            continue
        elif set(stems_of(base, word)) != set(stems_of(variant, word)):
            kind = "other stems"
        elif detail == "analyses" and any(are_transducers):
            first, second = (_lemmas_with_tags(own, word, all(are_transducers)) for own in tags)
            kind = _finer_change((), (), verdict) if first == second else "other analyses"
        elif detail == "analyses":
            if before:
                found = [analyzer.analyze(word) for analyzer in analyzers]
                before, after = _telling_lines(word, analyzers, found)
            kind = _finer_change(before, after, verdict)
        if kind:
            yield Change(word, label, kind, before, after, verdict)


def changes_among(
    label: str, analyzers: Sequence[Analyzer], detail: Detail, words: Sequence[str]
) -> tuple[list[Change], list[Diagnostic]]:
    """For very many words with no rows, a run costs too much. Order is left aside."""
    changes = []
    errors: list[Diagnostic] = []
    for word in words:
        try:
            old, new = (analyzer.analyze(word) for analyzer in analyzers)
        except LimitError as fault:
            errors += fault.diagnostics
            continue
        before = tuple(map(str, old))
        after = tuple(map(str, new))
        kind: ChangeKind | None = None
        if bool(old) != bool(new):
            kind = "gained" if new else "lost"
        elif detail != "verdicts" and {own.stem for own in old} != {own.stem for own in new}:
            kind = "other stems"
        elif detail == "analyses":
            before, after = _telling_lines(word, analyzers, (old, new))
            kind = "other analyses" if set(before) != set(after) else None
        if kind:
            changes.append(Change(word, label, kind, before, after, ""))
    return changes, errors


def _finer_change(
    before: Sequence[str], after: Sequence[str], verdict: Movement
) -> ChangeKind | None:
    """A row of a paradigm table can break while the analyses read as they did."""
    if before == after:
        return "other verdict" if verdict else None
    return "reordered" if set(before) == set(after) else "other analyses"


def blamed(
    hybrids: Hybrids,
    changes: list[Change],
    measure: Measure,
    jobs: int | None,
    progress: Progress | None,
    runs: Sequence[Run] = (),
) -> list[Change]:
    words = [change.word for change in changes]
    causes = Inquiry(hybrids, words, measure, jobs, runs=runs).finish(progress)
    return with_causes(hybrids, changes, causes)


def with_causes(
    hybrids: Hybrids, changes: list[Change], causes: Mapping[str, Cause]
) -> list[Change]:
    edited = EditedRules(hybrids.base.ruleset, hybrids.variant.ruleset)
    rules_of = {
        cause: tuple(dict.fromkeys(rule for edit in cause.edits for rule in edited.of(edit)))
        for cause in set(causes.values())
    }
    found = []
    for change in changes:
        cause = causes[change.word]
        rules = rules_of[cause]
        explained = change._replace(rules=rules, other_cause="" if rules else str(cause))
        explained.edits = cause.edits
        found.append(explained)
    return found

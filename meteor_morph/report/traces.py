"""A trace as lines, for the terminal and the HTML page alike."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import assert_never

from ..base.alphabet import Alphabet
from ..base.errors import width
from ..model.results import Tree
from ..model.rules import AnalysisRule, Rule
from ..model.trace import Derivation, Reason, Step, Trace
from .layout import Line, count, some

_LONG = 60
"""Lines."""
_REASONS = 5
_STEMS = 12


def short_lines(trace: Trace, alphabet: Alphabet, nearest: Sequence[Reason] = ()) -> Iterator[Line]:
    """All of a short trace. Of a long one, the paths that won, and how many did not.

    Of tables, the derivations alone. ``nearest`` are the misses to show if there is no analysis.
    """
    for reason in nearest:
        missed = reason.derivation or reason
        yield from (Line(f"Not {missed.decomposition}", "head"), *_reason_lines(reason), Line())
    if is_told_forward(trace):
        yield from _forward_lines(trace)
        return
    whole = list(trace_lines(trace))
    if len(whole) <= _LONG or trace.stopped or trace.is_told:
        yield from whole
        return
    steps = dict.fromkeys(
        step for route in trace.routes for step in route if step.before != step.after
    )
    won: dict[str, set[Rule | None]] = {}
    for analysis, path in zip(trace.analyses, trace.paths, strict=True):
        won.setdefault(str(analysis.decomposition.folded(alphabet)), {None}).update(path)
    for step in trace.steps:
        if step.kind in ("apply", "found") and step.rule in won.get(step.about, ()):
            steps[step] = None
    reasons = sorted(
        trace.reasons,
        key=lambda reason: reason.stage == "look-up" and "not in the" in reason.message,
    )
    kept = replace(trace, events=list(steps), reasons=tuple(reasons[:_REASONS]))
    yield from trace_lines(kept)
    lost = {step.about for step in trace.steps if step.about} - won.keys()
    hidden = (
        f"{count(len(lost), 'dead end')} and {count(len(trace.steps) - len(steps), 'other step')}"
    )
    yield from (Line(), Line(f"Left out: {hidden}; --all shows them.", "faint"))


def is_told_forward(trace: Trace) -> bool:
    """Not if it has an analysis that the tables do not derive, or lost an affix to other rules."""
    if not trace.is_of_tables or trace.stopped:
        return False
    if trace.analyses:
        return all(trace.derivations)
    applied = (step.rule for step in trace.events if step.kind == "apply")
    return not any(
        isinstance(own, AnalysisRule) and not own.origin and own.affixes for own in applied
    )


def _forward_lines(trace: Trace) -> Iterator[Line]:
    for derivation in _distinct(trace.derivations):
        yield from (Line(derivation.decomposition, "head"), *derivation_lines(derivation), Line())
    yield from _outcome(replace(trace, reasons=()))
    if stems := unlisted_stems(trace):
        yield Line(f"  not in the lexicon: {some(stems, _STEMS)}", "bad")
    for reason in other_reasons(trace)[:_REASONS]:
        yield Line(f"  {reason.decomposition}: {reason}", "bad")


def _distinct(derivations: Iterable[Derivation | None]) -> list[Derivation]:
    """Analyses that differ only in their features have one."""
    return list({repr(own): own for own in derivations if own}.values())


def unlisted_stems(trace: Trace) -> list[str]:
    """Those that the rows leave of a word that has no analysis."""
    missing = (step.before for step in trace.events if step.kind == "missing")
    return [] if trace.analyses else list(dict.fromkeys(missing))


def other_reasons(trace: Trace) -> list[Reason]:
    """Those that are neither a derivation nor a stem that is not listed."""
    missing = {step.about for step in trace.events if step.kind == "missing"}
    return [own for own in trace.reasons if not own.derivation and own.decomposition not in missing]


def derivation_lines(derivation: Derivation) -> Iterator[Line]:
    """As a textbook has it: the form on the left, and on the right what made it so."""
    room = max(width(step.form) for step in derivation.steps)
    for number, step in enumerate(derivation.steps):
        form = step.form if step.applies else ""
        said = "  ".join(filter(None, (step.rule.cited if step.rule else "", step.note)))
        text = f"{form}{' ' * (room - width(form))}  {said}"
        if number == derivation.parts_at:
            yield Line(f"> {text}", "bad")
        else:
            yield Line(f"  {text}", "" if step.applies else "faint")
    if derivation.word:
        yield Line(f"  {derivation.word}", "good" if derivation.parts_at is None else "note")


def _reason_lines(reason: Reason) -> Iterator[Line]:
    if reason.derivation:
        yield from derivation_lines(reason.derivation)
    yield Line(f"  {reason}", "bad")


def trace_lines(trace: Trace) -> Iterator[Line]:
    heading = ""
    for step in trace.steps:
        if _heading(step) != heading:
            if heading:
                yield Line()
            heading = _heading(step)
            yield Line(heading, "head")
        yield from _step(step)
    if heading:
        yield Line()
    for derivation in _distinct(trace.derivations):
        yield Line(f"Derivation of {derivation.decomposition}", "head")
        yield from (*derivation_lines(derivation), Line())
    yield from _outcome(trace)


def _outcome(trace: Trace) -> Iterator[Line]:
    if trace.stopped:
        yield Line(f"Stopped: {trace.stopped.message}", "bad")
        return
    yield Line(f"{'Analyses' if trace.analyses else 'No analysis'} of {trace.word}", "head")
    for analysis in trace.analyses:
        yield Line(f"  {analysis.morphemes}  {analysis.reading.described}", "good")
        if analysis.tree:
            yield from map(Line, _branches(analysis.tree, "    ", "    "))
    for reason in () if trace.is_told else trace.reasons:
        yield Line(f"  {reason.decomposition}: {reason}", "bad")


def expectation_lines(expected: str, reason: Reason | None) -> Iterator[Line]:
    yield Line(f"Expected {expected}", "head")
    yield from _reason_lines(reason) if reason else [Line("  it is among the analyses", "good")]


def _heading(step: Step) -> str:
    if step.kind == "result":
        return "Tentative decompositions"
    if step.kind == "rank":
        return "Ranking, lowest penalty first"
    return step.about or "Analysis rules"


def _step(step: Step) -> Iterator[Line]:
    before = step.before
    after = step.after
    note = step.note
    label = step.rule.cited if step.rule else step.stage
    match step.kind:
        case "apply":
            yield Line(f"  {label}  {before} → {after}" if before else f"  {label}  {after}")
            if note:
                yield Line(f"      {note}", "note")
        case "fail":
            why = f": {note}" if note else ""
            yield Line(f"  {label}  fails on {before}{why}", "faint")
        case "shaped":
            yield Line(f"  {label}  applies to {before}", "faint")
        case "branch":
            yield Line(f"  {label}  {note}", "faint")
        case "resume":
            yield Line(f"  the other side of a fork goes on: {after}", "note")
        case "result" | "rank":
            yield Line(f"  {after}  {note}".rstrip())
        case "found":
            stem = f"{before}, {note}" if note else before
            yield Line(f"  {label}  {stem}: {after}")
        case "list":
            yield Line(f"  {before}  list: {after}", "note")
        case "done":
            yield Line(f"  {label}  {before} {_VERBS[step.kind]}{note}", "good")
        case "missing" | "discard":
            yield Line(f"  {label}  {before} {_VERBS[step.kind]}{note}", "faint")
        case "accepted" | "refused" | "remark":
            yield Line(f"  {note}", _STYLES[step.kind])
        case _:
            assert_never(step.kind)


_STYLES = {"accepted": "good", "refused": "bad", "remark": ""}
_VERBS = {"missing": "", "done": "", "discard": "is discarded: "}


def _branches(tree: Tree, first: str, rest: str) -> Iterator[str]:
    yield f"{first}{tree.label}  {tree.category}"
    for number, daughter in enumerate(tree.daughters, 1):
        last = number == len(tree.daughters)
        yield from _branches(
            daughter, rest + ("└─ " if last else "├─ "), rest + ("   " if last else "│  ")
        )

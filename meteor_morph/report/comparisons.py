"""The outcome of ``compare``, for a terminal."""

from __future__ import annotations

from collections import Counter

from ..workbench.compare import Ablation, Change, Comparison, Regrouping
from .layout import Line, Table, View, before_and_after, count, more, some


def comparison_view(result: Comparison, most: int | None) -> View:
    changed = Counter(change.ruleset for change in result.changes)
    yield _summary_table(result, changed)
    if most == 0:
        return
    base, *variants = (summary.ruleset for summary in result.summaries)
    for variant in variants:
        yield Line()
        yield Line(f"{variant} against {base}: {count(changed[variant], 'changed word')}", "head")
        for cause, changes in result.by_cause(variant).items():
            yield from _changes_view(cause, changes, most)
        own = [regrouping for regrouping in result.regroupings if regrouping.ruleset == variant]
        yield from _regroupings_view(own, most)


def _summary_table(result: Comparison, changed: Counter[str]) -> Table:
    heads = ["rule set", "words", "analysed", "analyses per word", "changed"]
    if any(summary.rows for summary in result.summaries):
        heads.append("passed")
    rows = [
        (
            summary.ruleset,
            summary.words,
            summary.analysed,
            summary.analyses_per_word,
            changed[summary.ruleset],
            f"{summary.passed:,} of {summary.rows:,}",
        )
        for summary in result.summaries
    ]
    return Table(heads, [row[: len(heads)] for row in rows])


def _changes_view(cause: str, changes: list[Change], most: int | None) -> View:
    verdicts = Counter(change.verdict for change in changes if change.verdict)
    tally = "".join(f", {number:,} {name}" for name, number in sorted(verdicts.items()))
    yield Line(f"  {cause}: {count(len(changes), 'word')}{tally}", "note")
    for change in sorted(changes, key=lambda change: change.verdict or "none")[:most]:
        yield Line(f"    {change.word}  {change.verdict}".rstrip())
        yield from before_and_after(change.before, change.after, "      ")
    yield from more(len(changes), most, "    ")


def _regroupings_view(regroupings: list[Regrouping], most: int | None) -> View:
    for kind, sign in (("merged", "←"), ("split", "→")):
        groups = [regrouping for regrouping in regroupings if regrouping.kind == kind]
        if groups:
            yield Line(f"  Stem groups that {kind}: {len(groups):,}", "note")
        for group in groups[:most]:
            parts = (f"{stem} ({some(words, most)})" for stem, words in group.groups.items())
            yield Line(f"    {group.stem} {sign} {' + '.join(parts)}")
        yield from more(len(groups), most, "    ")


def ablation_view(ablations: list[Ablation], most: int | None) -> View:
    yield Table(
        ("without", "place", "gained", "lost", "changed"),
        [
            (ablation.rule.title, str(ablation.rule.pos), *map(len, ablation[1:]))
            for ablation in ablations
        ],
    )
    for ablation in ablations if most != 0 else ():
        if any(ablation[1:]):
            yield Line(f"Without {ablation.rule.cited}", "head")
        for kind in ("gained", "lost", "changed"):
            if words := getattr(ablation, kind):
                yield Line(f"  {kind}: {some(words, most)}")

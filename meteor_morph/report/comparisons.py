"""The outcome of ``compare``, for a terminal."""

from __future__ import annotations

from collections import Counter

from ..workbench.compare import Ablation, Comparison
from .layout import Line, Table, View, before_and_after, count, more, some


def comparison_view(result: Comparison, most: int | None) -> View:
    judged = any(each.rows for each in result.summaries)
    changed = Counter(change.ruleset for change in result.changes)
    yield Table(
        ("rule set", "words", "analysed", "analyses per word", "changed", *["passed"] * judged),
        [
            (*each[:3], each.analyses_per_word, changed[each.ruleset])
            + (f"{each.passed:,} of {each.rows:,}",) * judged
            for each in result.summaries
        ],
    )
    for variant in result.summaries[1:] if most != 0 else ():
        yield Line()
        total = count(changed[variant.ruleset], "changed word")
        yield Line(f"{variant.ruleset} against {result.summaries[0].ruleset}: {total}", "head")
        for cause, changes in result.by_cause(variant.ruleset).items():
            verdicts = Counter(change.verdict for change in changes if change.verdict)
            tally = "".join(f", {number:,} {name}" for name, number in sorted(verdicts.items()))
            yield Line(f"  {cause}: {count(len(changes), 'word')}{tally}", "note")
            for change in sorted(changes, key=lambda change: change.verdict or "none")[:most]:
                yield Line(f"    {change.word}  {change.verdict}".rstrip())
                yield from before_and_after(change.before, change.after, "      ")
            yield from more(len(changes), most, "    ")
        for kind, sign in (("merged", "←"), ("split", "→")):
            groups = [
                r for r in result.regroupings if (r.ruleset, r.kind) == (variant.ruleset, kind)
            ]
            if groups:
                yield Line(f"  Stem groups that {kind}: {len(groups):,}", "note")
            for group in groups[:most]:
                parts = (f"{stem} ({some(words, most)})" for stem, words in group.groups.items())
                yield Line(f"    {group.stem} {sign} {' + '.join(parts)}")
            yield from more(len(groups), most, "    ")


def ablation_view(ablations: list[Ablation], most: int | None) -> View:
    yield Table(
        ("without", "place", "gained", "lost", "changed"),
        [(each.rule.title, str(each.rule.pos), *map(len, each[1:])) for each in ablations],
    )
    for each in ablations if most != 0 else ():
        if any(each[1:]):
            yield Line(f"Without {each.rule.cited}", "head")
        for kind in ("gained", "lost", "changed"):
            if words := getattr(each, kind):
                yield Line(f"  {kind}: {some(words, most)}")

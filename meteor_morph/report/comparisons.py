"""The outcome of ``compare``, for a terminal."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress

from ..analyzer import Analyzer
from ..base.errors import LimitError
from ..base.escapes import visible
from ..formats.tables import safe_cell
from ..workbench.blame.edits import Edit
from ..workbench.changes import NEVER_COMPARED, ORDER, Change
from ..workbench.compare import Ablation, Comparison, Regrouping, Summary
from ..workbench.languages.scope import Count, Scope
from .analyses import show_analyses
from .layout import Line, Table, View, before_and_after, count, more, some

_LINES_SHOWN = 5
_THE_SAME = {
    "analyses": "the same words, with the same analyses",
    "stems": "the same words, with the same stems",
    "verdicts": "the same words",
}


def comparison_view(result: Comparison, most: int | None) -> View:
    if result.scopes:
        yield from _languages_view(result, most)
        return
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
    if result.not_compared:
        yield Line(not_compared(result.not_compared), "faint")


def _languages_view(result: Comparison, most: int | None) -> View:
    for number, scope in enumerate(result.scopes):
        yield from [Line()] * bool(number)
        yield Line(scope_heading(result, scope), "head")
        for cause, changes in result.by_cause(scope.ruleset).items() if most != 0 else ():
            total = size_of_group(scope, changes)
            kinds = Counter(change.kind for change in changes)
            if scope.is_all_listed and kinds["gained"] and kinds["lost"]:
                total += f", {kinds['gained']:,} gained and {kinds['lost']:,} lost"
            yield Line(f"  {cause}: {total}", "note")
            yield from removed_texts(changes[0].edits, most, "    ")
            for change in _some_of_each_kind(changes, most):
                yield Line(f"    {change.word}")
                yield from before_and_after(change.before, change.after, "      ")
            if scope.is_all_listed:
                yield from more(len(changes), most, "    ")
        yield from (Line(remark, "faint") for remark in scope_remarks(result, scope))


def removed_texts(edits: Sequence[Edit], most: int | None, indent: str) -> Iterator[Line]:
    """What is gone can no longer be looked up."""
    shown = None if most is None else _LINES_SHOWN
    for edit in edits:
        if edit.action == "removed":
            first, *others = str(edit).split("\n")
            yield Line(f"{indent}was: {first}", "faint")
            yield from (Line(f"{indent}     {line}", "faint") for line in others[:shown])
            yield from more(len(others), shown, f"{indent}     ")


def _some_of_each_kind(changes: list[Change], most: int | None) -> list[Change]:
    """The kinds take turns, so that the words lost do not hide those gained."""
    seen = Counter[str]()
    turns = []
    for place, change in enumerate(changes):
        turns.append((seen[change.kind], place))
        seen[change.kind] += 1
    return [changes[place] for place in sorted(place for _, place in sorted(turns)[:most])]


def scope_heading(result: Comparison, scope: Scope) -> str:
    base = result.summaries[0].ruleset
    where = "over the whole language" if scope.is_whole_language else "on generated forms"
    counts = {"gained": scope.gained, "lost": scope.lost, "with other analyses": scope.changed}
    found = [f"{_words(own)} {kind}" for kind, own in counts.items() if own.number != 0]
    if not any(change.ruleset == scope.ruleset for change in result.changes):
        is_proved = scope.is_whole_language and scope.is_all_listed
        found = [_THE_SAME[scope.detail] if is_proved else "no difference found"]
    return f"{scope.ruleset} against {base}, {where}: {', '.join(found)}"


def scope_remarks(result: Comparison, scope: Scope) -> Iterator[str]:
    """What a reader must know, so as not to take more from the comparison than it shows."""
    has_changes = any(change.ruleset == scope.ruleset for change in result.changes)
    if not scope.is_whole_language:
        yield f"The whole language was not compared, but {scope.remark}"
    elif has_changes and not scope.is_all_listed:
        yield "The shortest words are listed."
    elif not scope.is_all_listed:
        yield (
            "That does not prove them equal. They accept the same words, but the analyses of "
            f"{_words(scope.changed)} could only be compared on the shortest."
        )
    if ORDER in scope.not_compared:
        with_a_list = [name for name in scope.not_compared if name not in NEVER_COMPARED]
        names = ["that order" if name == ORDER else name for name in with_a_list]
        yield f"{not_compared(scope.not_compared).removesuffix('.')}: -i compares {_listed(names)}."
    elif scope.not_compared:
        yield not_compared(scope.not_compared)


def not_compared(names: Sequence[str]) -> str:
    text = f"{_listed(names)} {'were' if names[1:] else 'was'} not compared."
    return text[0].upper() + text[1:]


def _listed(names: Sequence[str]) -> str:
    *others, last = names
    return f"{', '.join(others)} and {last}" if others else last


def size_of_group(scope: Scope, changes: list[Change]) -> str:
    cause = changes[0].cause
    by_kind = {"gained": scope.gained, "lost": scope.lost}
    if scope.is_all_listed:
        return count(len(changes), "word")
    if cause in scope.causes or cause in by_kind:
        return _words((by_kind | scope.causes)[cause])
    return "at least " + count(len(changes), "word")


def _words(own: Count) -> str:
    if own.number is None:
        return "infinitely many words" if own.is_exact else "some of infinitely many words"
    return ("" if own.is_exact else "at most ") + count(own.number, "word")


def as_vocabulary(result: Comparison, analyzers: Sequence[Analyzer]) -> Iterator[str]:
    """The changed words, with what the last rule set makes of each, and the cause as a comment."""
    yield "word\tdecomposition\tcategorization\tmarks\tcomment\n"
    causes: dict[str, dict[str, None]] = {}
    for change in result.changes:
        causes.setdefault(change.word, {})[change.cause] = None
    for word, own in causes.items():
        comment = safe_cell(visible("; ".join(own)))
        with suppress(LimitError):
            for row in show_analyses(word, analyzers[-1].analyze(word), "tsv").split("\n")[:-1]:
                padding = "\t" * (4 - row.count("\t"))
                yield f"{row}{padding}{comment}\n"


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
            _passed(summary),
        )
        for summary in result.summaries
    ]
    return Table(heads, [row[: len(heads)] for row in rows])


def _passed(summary: Summary) -> str:
    text = f"{summary.passed:,} of {summary.rows:,}"
    return f"{text}, {summary.passed_by_guess:,} by a guess" if summary.passed_by_guess else text


def _changes_view(cause: str, changes: list[Change], most: int | None) -> View:
    verdicts = Counter(change.verdict for change in changes if change.verdict)
    tally = "".join(f", {number:,} {name}" for name, number in sorted(verdicts.items()))
    yield Line(f"  {cause}: {count(len(changes), 'word')}{tally}", "note")
    yield from removed_texts(changes[0].edits, most, "    ")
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

"""What ``learn`` and ``suggest`` have to say."""

from __future__ import annotations

from collections.abc import Iterator

from ..induction.learning.learner import Learning
from ..induction.suggesting.causes import Cause
from ..induction.suggesting.mending import Mending
from ..induction.suggesting.suggestions import Suggestion
from .layout import Line, View, count, more, some

KINDS = {
    "entry": "Add an entry",
    "mark": "Mark an entry",
    "irregular": "List an irregular form",
    "widening": "Widen a rule",
    "rule": "Add a rule",
    "row": "Add a row",
    "shape": "Add a further shape",
    "square": "Fill in squares",
    "correction": "Correct the letters",
    "sound": "Add a sound change",
    "narrowing": "Narrow a context",
    "table": "Start a table",
}


def mending_view(result: Mending, most: int | None) -> View:
    for cause in result.causes:
        yield Line(cause_text(cause), "bad")
        yield Line(f"  no entries are suggested for {some(cause.words, most)}")
        yield Line()
    shown = most and 2 * most
    for state, suggestions in ((": applied", result.applied), ("", result.suggestions)):
        for suggestion in suggestions[:shown]:
            yield Line(f"{KINDS[suggestion.kind]} in {suggestion.file}{state}", "head")
            yield from _suggestion_view(suggestion, most)
        yield from more(len(suggestions), shown, "")
    explained = {word for cause in result.causes for word in cause.words}
    if unexplained := [word for word in result.unmended if word not in explained]:
        yield Line(f"Nothing was found for {some(unexplained, most)}", "note")
    yield Line("; ".join(_tally(result)), "bad" if result.still_failing else "good")


def cause_text(cause: Cause) -> str:
    rows = count(len(cause.words), "word")
    return f"{rows} fail for one cause in the rules. {cause.words[0]} is {cause.reason}"


def new_forms_text(suggestion: Suggestion) -> str:
    if suggestion.new_forms is None:
        return ""
    forms, stems = suggestion.new_forms
    text = f"lets in {count(forms, 'new form')}"
    if lost := suggestion.new_forms.lost:
        text = f"{text} and takes away {lost:,}" if forms else f"takes away {count(lost, 'form')}"
        text += "," * (stems > 1)
    return f"{text} of {stems:,} stems tried" if stems > 1 else text


def _suggestion_view(suggestion: Suggestion, most: int | None) -> View:
    for line in suggestion.diff.splitlines():
        if not line.startswith(("--- ", "+++ ")):
            yield Line(f"  {line}".rstrip(), {"+": "good", "-": "bad"}.get(line[0], "faint"))
    yield Line(f"  mends {some(suggestion.mends, most)}")
    if suggestion.breaks:
        yield Line(f"  breaks {some(suggestion.breaks, most)}", "bad")
    if text := new_forms_text(suggestion):
        yield Line(f"  {text}")
    yield Line()


def _tally(result: Mending) -> Iterator[str]:
    yield count(result.failing, "failing row")
    if result.passed_by_guess:
        yield f"{result.passed_by_guess:,} passed by a guess"
    if result.applied:
        yield f"{count(len(result.applied), 'edit')} applied"
    if result.suggestions:
        yield count(len(result.suggestions), "suggestion")
    if safe := sum(not suggestion.breaks for suggestion in result.suggestions):
        verb = "breaks" if safe == 1 else "break"
        yield f"--apply takes the {safe:,} that {verb} nothing"


def learning_view(result: Learning) -> View:
    made = f"{count(result.rules, 'rule')} and {count(result.irregular, 'irregular form')}"
    yield Line(f"{count(result.rows, 'row')} of {count(result.lemmas, 'lemma')}: {made}", "head")
    if not result.held_out:
        yield Line("There are too few lemmas to keep some back, so no accuracy is measured.")
        return
    yield Line(f"On {count(result.held_out, 'row')} of lemmas that were kept back:")
    yield Line(f"  {result.inflection:5.1f}% of forms right, given the lemma and the cell")
    yield Line(
        f"  {result.lemmatization:5.1f}% of lemmas right, given the form and the part of speech"
    )

"""What ``learn`` and ``suggest`` have to say."""

from __future__ import annotations

from ..induction.learning.learner import Learning
from ..induction.suggesting.mending import Mending
from .layout import Line, View, count, more, some

KINDS = {
    "entry": "Add an entry",
    "mark": "Mark an entry",
    "irregular": "List an irregular form",
    "widening": "Widen a rule",
    "rule": "Add a rule",
}


def mending_view(result: Mending, most: int | None) -> View:
    for verb, own in (("applied", result.applied), ("suggested", result.suggestions)):
        for each in own[: most and 2 * most]:
            yield Line(
                f"{KINDS[each.kind]} in {each.file}" + ": applied" * (verb == "applied"), "head"
            )
            for line in each.diff.splitlines():
                if not line.startswith(("--- ", "+++ ")):
                    yield Line(
                        f"  {line}".rstrip(), {"+": "good", "-": "bad"}.get(line[0], "faint")
                    )
            yield Line(f"  mends {some(each.mends, most)}")
            if each.breaks:
                yield Line(f"  breaks {some(each.breaks, most)}", "bad")
            yield Line()
        yield from more(len(own), most and 2 * most, "")
    if result.unmended:
        yield Line(f"Nothing was found for {some(result.unmended, most)}", "note")
    safe = sum(not each.breaks for each in result.suggestions)
    done = [f"{count(len(result.applied), 'edit')} applied"] * bool(result.applied)
    done += [count(len(result.suggestions), "suggestion")] * bool(result.suggestions)
    done += [f"--apply takes the {safe:,} that break{'s' * (safe == 1)} nothing"] * bool(safe)
    is_left = result.suggestions or result.unmended
    yield Line(
        "; ".join([count(result.failing, "failing row"), *done]), "bad" if is_left else "good"
    )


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

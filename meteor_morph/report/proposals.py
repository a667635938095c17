"""What ``learn`` and ``suggest`` have to say."""

from __future__ import annotations

from ..induction.learning.learner import Learning
from .layout import Line, View, count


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

"""Scores, paradigms and overgeneration, for a terminal."""

from __future__ import annotations

from ..workbench.overgeneration import Overgeneration
from ..workbench.score import Score
from .layout import Line, Table, View, count, some

_MEASURES = {
    "lemma_given_tag": "lemma, given the tag, %",
    "lemma_no_tag": "lemma, no tag, %",
    "features_compatible": "features all among the gold ones, %",
    "features_exact": "features exactly the gold ones, %",
    "cell_analysed": "lemma and cell among the analyses, %",
    "cell_generated": "form among those generated, %",
    "first_form": "first form right, %",
    "analyses_per_word": "analyses per word",
    "word_f1": "F1 of words, from raw text",
    "lemma_f1": "F1 of lemmas, from raw text",
    "f1": "F1",
    "precision": "precision, %",
    "recall": "recall, %",
    "whole_word": "whole word right, %",
}


def _title(measure: str) -> str:
    tag = measure.removeprefix("first_form_")
    return _MEASURES.get(measure) or f"first form right, {tag}, %"


def score_view(score: Score, most: int | None) -> View:
    yield Line(f"{score.gold} with {score.ruleset}: {count(score.items, 'word')}", "head")
    yield Table(
        ("measure", "value"),
        [(_title(measure), value) for measure, value in score.measures.items()],
    )
    for (measure, cause), mistakes in score.by_cause().items():
        total = count(sum(mistake.times for mistake in mistakes), "error")
        yield Line(f"{_MEASURES[measure].removesuffix(', %')}: {cause}: {total}", "note")
        for wrong in mistakes[:most]:
            word = f"{wrong.word} {wrong.pos}".rstrip()
            yield Line(f"  {wrong.times:>3}  {word}: {wrong.actual}, not {wrong.expected}")


def overgeneration_view(result: Overgeneration, most: int | None) -> View:
    total = sum(group.generated for group in result.groups)
    missing = sum(len(group.unattested) for group in result.groups)
    forms = f"{count(total, 'form')} of {count(result.stems, 'stem')}"
    yield Line(f"{missing:,} of {forms} are not in the word list", "head")
    for rule, generated, unattested in result.groups:
        if unattested:
            name = rule.cited if rule else "the lexicon"
            yield Line(f"  {name}: {len(unattested):,} of {generated:,}", "note")
            yield Line("    " + some(unattested, most))

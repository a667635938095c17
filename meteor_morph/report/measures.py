"""Scores, coverage of a corpus and overgeneration, for a terminal."""

from __future__ import annotations

from ..base.errors import width
from ..workbench.overgeneration import Overgeneration
from ..workbench.score import Score
from ..workbench.text.corpus import CorpusCoverage
from .layout import Line, Table, View, count, more, some

_MOST_STEMS = 20
_MOST_FORMS = 4
_ENTRY_WIDTH = 44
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


def corpus_view(result: CorpusCoverage, everything: bool) -> View:
    """Each line of the list is an entry with a comment, so that it can be pasted as it is."""
    most = None if everything else _MOST_STEMS
    if result.missing:
        yield Line("Entries that would gain the most tokens", "head")
    entries = [missing.entry for missing in result.missing[:most]]
    room = min(max(map(width, entries), default=0), _ENTRY_WIDTH)
    for missing in result.missing[:most]:
        gap = " " * (room - width(missing.entry))
        words = some(missing.words, None if everything else _MOST_FORMS)
        yield Line(f"{missing.entry}{gap}  ; {missing.tokens:,}: {words}")
        yield from (Line(f"{' ' * room}  ; {question}", "faint") for question in missing.questions)
    yield from more(len(result.missing), most, "")
    grouped = {word for missing in result.missing for word in missing.words}
    if others := [word for word in result.unknown if word not in grouped]:
        yield Line("Unknown words that no entry was found for", "head")
        yield from (Line(f"  {word}  {result.unknown[word]:,}") for word in others[:most])
        yield from more(len(others), most)
    if result.unknown:
        yield Line()
    types = 100 * result.known_types / result.types
    yield Line(
        f"{result.ruleset} knows {result.percent:.2f}% of {count(result.tokens, 'token')}"
        f" and {types:.2f}% of {count(result.types, 'type')};"
        f" a known token has {result.mean_analyses:.2f} analyses on average",
        "head",
    )

"""Suggestions in the notation of 1968: an MC rule, an analysis rule, or both with their stems.

*cats* may lack the rule that takes off *s*, the rule that accounts for (S), and the entry *cat*.
"""

from __future__ import annotations

from collections.abc import Iterator

from ...model.categories import Categorization, Entry
from .brief import Brief
from .combining import combination_rules
from .goals import Goal, Goals
from .spelling import Speller
from .splices import Proposal, Ways, joined
from .suggestions import Suggestion


def rules_for(brief: Brief, goals: list[Goal]) -> Iterator[Suggestion]:
    mended = brief.workshop.mended
    for text, _ in combination_rules(list(filter(brief.goals.is_made, goals)), brief.goals):
        yield from brief.best([[_combining(brief, text)]])
    unmended = [goal for goal in goals if goal.row.word not in mended]
    speller = Speller(brief.goals.engine.reference.rules, brief.places)
    for repairs, own in speller.proposals(unmended):
        words = {goal.row.word for goal in own}
        if not mended.issuperset(words):
            yield from brief.best(repairs, words) or _completed(brief, repairs, own)


def _combining(brief: Brief, text: str) -> Proposal:
    """Before any other rule for its affix, which could stand in its way."""
    for rule in brief.ruleset.mc:
        if not rule.origin and any(f"({name})" in text for name in rule.names):
            return Proposal("rule", text, brief.places.before(rule, text))
    return Proposal("rule", text, (brief.places.last("MC", text),))


def _completed(brief: Brief, repairs: list[Ways], goals: list[Goal]) -> list[Suggestion]:
    """An analysis rule that does nothing alone may need an MC rule, or the stems, or both."""
    labels = brief.labels_of_unlisted(goals)
    entries = [Entry(lemma, (Categorization(label),)) for lemma, label in labels.items()]
    stems = brief.bare_entries(labels)
    with brief.workshop.trials.trying(entries) as analyzer:
        texts = [text for text, _ in combination_rules(goals, Goals(analyzer))]
    rules = tuple(_combining(brief, text) for text in texts[:1])
    words = {goal.row.word for goal in goals}
    for additions in filter(None, dict.fromkeys([rules, stems, rules + stems])):
        completed = [[joined("rule", way, *additions) for way in ways] for ways in repairs]
        if found := brief.best(completed, words):
            return found
    return []

"""Refusing a word that must have no analysis, by a context or a test on what lets it in.

*gatoes* is let in by the row ``(PL ("es"))``. All the words that need that row have a consonant
before it, so the row gets ``($BEHIND CON)``. An analysis rule gets a ``$STEM`` test instead.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Sequence
from contextlib import suppress
from itertools import islice, product
from typing import Generic, NamedTuple, TypeVar

from ...base.errors import LimitError
from ...formats.vocabulary import Expectation
from ...model.categories import comment, show
from ...model.grammar.parts import Row, Slot
from ...model.rules import AnalysisRule
from .brief import Brief
from .claims import unwanted_analyses
from .contexts import Aspect, Contexts, Place, Trait
from .goals import Goal, Goals
from .splices import Proposal, Ways, joined
from .suggestions import Suggestion
from .tables.search import Tables

_MOST_EXAMPLES = 2
_ENOUGH_RIGHT = 8
"""With fewer right words, one wrong word is no reason to refuse a whole set of letters."""
_MOST_WAYS = 3
_MOST_REPAIRS = 12
_FIRST = Aspect("letter", "first")
_LAST = Aspect("letter", "last")

_Part = TypeVar("_Part", bound=Hashable)


class Narrowing(NamedTuple):
    proposal: Proposal
    refused: list[Goal]
    traits: list[Trait]


class _Uses(Generic[_Part]):
    """The places at which each row or rule is used, by right analyses and by unwanted ones."""

    def __init__(self) -> None:
        self.right: dict[_Part, list[Place]] = {}
        self.wrong: dict[_Part, list[tuple[Goal, Place]]] = {}

    def separable(self, contexts: Contexts) -> Iterator[tuple[_Part, list[Goal], list[Trait]]]:
        """What no right word uses is left alone, since nothing says what it is for."""
        for part, wrong in self.wrong.items():
            if part not in self.right:
                continue
            is_bold = len(wrong) > 1 or len(self.right[part]) >= _ENOUGH_RIGHT
            refused = []
            traits: dict[object, Trait] = {}
            for goal, place in wrong:
                if trait := contexts.ruling_out(self.right[part], place, is_bold):
                    refused.append(goal)
                    kind = (trait.aspect, trait.negated, trait.set_name)
                    traits[kind] = trait._replace(
                        values=trait.values | traits.get(kind, trait).values
                    )
            if refused:
                yield part, refused, sorted(traits.values(), key=lambda trait: trait.doubt)


def narrowings(
    brief: Brief, tables: Tables | None, failing: Sequence[Expectation]
) -> Iterator[Suggestion]:
    unwanted = [
        brief.goals.of_analysis(row, analysis)
        for row in failing
        for analysis in unwanted_analyses(row, brief.analyzer)
    ]
    if unwanted:
        found = [*(_of_rows(tables, unwanted) if tables else ()), *_of_rules(brief, unwanted)]
        for ways in islice(_repairs(found, unwanted), _MOST_REPAIRS):
            yield from brief.best([ways])


def _repairs(found: Sequence[Narrowing], unwanted: Sequence[Goal]) -> Iterator[Ways]:
    """Each refuses all the analyses of some word. Those that refuse most come first."""

    def doubt(narrowing: Narrowing) -> tuple[object, ...]:
        return -len(narrowing.refused), len(narrowing.traits), narrowing.traits[0].doubt

    ranked = sorted(found, key=doubt)
    left = list(unwanted)
    while left:
        analyses = [goal for goal in left if goal.row.word == left[0].row.word]
        choices = [[own for own in ranked if goal in own.refused] for goal in analyses]
        ways = [
            list({own.proposal: own for own in way}.values())
            for way in islice(product(*choices), _MOST_WAYS)
        ]
        likeliest = ways[0] if ways else []
        refused = [goal for narrowing in likeliest for goal in narrowing.refused]
        left = [goal for goal in left if goal not in analyses and goal not in refused]
        if ways:
            yield [joined("narrowing", *(own.proposal for own in way)) for way in ways]


def _of_rows(tables: Tables, unwanted: Sequence[Goal]) -> Iterator[Narrowing]:
    uses = _Uses[tuple[Slot, Row]]()
    surroundings = tables.surroundings
    for joint in (joint for goal in unwanted for joint in tables.derived(goal).joints):
        place = surroundings.of(joint.host, joint.slot.is_prefix)
        uses.wrong.setdefault((joint.slot, joint.row), []).append((joint.goal, place))
    affixes = {row.affix.name for _, row in uses.wrong}
    for joint in (joint for derived in tables.right(affixes) for joint in derived.joints):
        place = surroundings.of(joint.host, joint.slot.is_prefix)
        uses.right.setdefault((joint.slot, joint.row), []).append(place)
    for (slot, row), refused, traits in uses.separable(tables.contexts):
        stretches = tables.places.narrowed(row, surroundings.asking(traits, slot.is_prefix))
        if stretches and (splices := tables.places.with_rows_changed(slot, {row: stretches})):
            text = tables.places.rewritten(row, stretches)
            yield Narrowing(Proposal("narrowing", text, splices), refused, traits)


def _of_rules(brief: Brief, unwanted: Sequence[Goal]) -> Iterator[Narrowing]:
    """The test takes no letters and stands last, so the numbers of the right half stay."""
    goals = brief.goals
    places = brief.places
    contexts = Contexts(brief.ruleset)
    uses = _Uses[AnalysisRule]()
    for goal in unwanted:
        for rule, place in _rules_used(goal, goals, contexts):
            uses.wrong.setdefault(rule, []).append((goal, place))
    if not uses.wrong:
        return
    for goal in brief.passing:
        for rule, place in _rules_used(goal, goals, contexts):
            uses.right.setdefault(rule, []).append(place)
    for rule, refused, traits in uses.separable(contexts):
        test = show("$STEM", *(_test_of_stem(trait, contexts) for trait in traits))
        words = list(dict.fromkeys(goal.row.word for goal in refused))[:_MOST_EXAMPLES]
        remark = comment(f"not {', '.join(words)}") + "\n"
        end = places.end_of_left_half(rule)
        if end and (splices := places.changed(rule, end, f" {test}", remark)):
            yield Narrowing(Proposal("narrowing", f"{remark}{test}\n", splices), refused, traits)


def _rules_used(
    goal: Goal, goals: Goals, contexts: Contexts
) -> Iterator[tuple[AnalysisRule, Place]]:
    fold = goals.ruleset.alphabet.fold
    stem, prefixes, suffixes = goal.wanted
    with suppress(LimitError):
        for analysis, _, tentative, _ in goals.engine.pipeline.run(goal.row.word):
            if (fold(analysis.stem), analysis.prefixes, analysis.suffixes) == goal.wanted:
                listed = goals.analyzer.lexicon.get(stem).own
                shared = set.intersection(
                    *[set(own.categorization.features) for own in listed] or [set()]
                )
                place = contexts.of_features(tuple(sorted(shared)))
                place[_FIRST] = tentative.letters[:1] * bool(prefixes)
                place[_LAST] = tentative.letters[-1:] * bool(suffixes)
                yield from ((rule, place) for rule in tentative.rules if not rule.origin)


def _test_of_stem(trait: Trait, contexts: Contexts) -> str:
    if trait.aspect.kind != "letter":
        return str(trait.condition)
    letter = contexts.choice(trait) if trait.values else "$1"
    like = show("$LIKE", "$0", letter) if trait.aspect == _FIRST else show("$LIKE", letter, "$$")
    return show("$NOT", like) if trait.negated else like

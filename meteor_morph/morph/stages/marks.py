"""Our addition after look-up: the ``$STEM`` tests of the spelling rules are put to the stem.

*saati* has a front vowel after a back one, which is right only because *saat* is so marked.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import lru_cache

from ...base.limits import REMEMBERED
from ...lexicon.store import Lexical
from ...model.categories import LIKE, Condition, show, show_features
from ...model.facts import NO_FACTS, WordFacts
from ...model.patterns import StemPattern
from ...model.rules import Rule
from ...model.trace import Log
from .analysis import Conditions
from .combination import with_stem
from .expressions import LetterPattern
from .lookup import StemClass

_NEEDS = "this spelling needs a stem with"


def marked(
    found: StemClass, conditions: Conditions, facts: WordFacts, log: Log | None = None
) -> StemClass:
    """The class with only the categorizations that pass."""
    if log:
        for listed in found.lexical:
            if unmet := _unmet(found, listed, conditions, facts):
                item = found.form if unmet.of_form and found.form else listed.categorization
                shown = show(item.label, show_features(item.features))
                log("look-up", "discard", None, shown, note=f"{_NEEDS} {unmet}")
    return _passing(found, conditions, facts) if conditions else found


def shaped(letters: str, conditions: Conditions, log: Log | None = None) -> bool:
    """Do a stem's letters pass the ``$LIKE`` tests?"""
    for feature, values, negated, _ in conditions:
        if feature == LIKE:
            found = next((value for value in values if _test(value)(letters)), None)
            if (found is None) != negated:
                if log:
                    unmet = Condition(LIKE, values if found is None else (found,), negated)
                    log("look-up", "discard", None, letters, note=f"{_NEEDS} {unmet}")
                return False
    return True


@lru_cache(REMEMBERED)
def _test(stem_pattern: StemPattern) -> Callable[[str], object]:
    rule = Rule(pos=stem_pattern.half[0].pos)
    return LetterPattern(stem_pattern.half, rule).occurs_in


def may_pass(found: StemClass, conditions: Conditions) -> bool:
    """By its features alone, whatever the word's capitals."""
    asked = tuple([condition for condition in conditions if not condition.feature.startswith("$")])
    return any(not _unmet(found, listed, asked, NO_FACTS) for listed in found.lexical)


def _unmet(
    found: StemClass, listed: Lexical, conditions: Conditions, facts: WordFacts
) -> Condition | None:
    facts = with_stem(facts, found, listed)
    for condition in conditions:
        entry = found.form if condition.of_form and found.form else listed.categorization
        if not condition.holds(entry.features, facts):
            return condition
    return None


@lru_cache(REMEMBERED)
def _passing(found: StemClass, conditions: Conditions, facts: WordFacts) -> StemClass:
    kept = tuple(listed for listed in found.lexical if not _unmet(found, listed, conditions, facts))
    if kept == found.lexical:
        return found
    return StemClass(kept, found.blockers, found.form, found.rule, found.guess, found.target)

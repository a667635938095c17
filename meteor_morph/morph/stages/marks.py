"""Our addition after look-up: the ``$STEM`` tests of the spelling rules are put to the stem.

*saati* has a front vowel after a back one, which is right only because *saat* is so marked.
"""

from __future__ import annotations

from functools import lru_cache

from ...base.limits import REMEMBERED
from ...lexicon.store import Lexical
from ...model.categories import Condition, first_unmet, show, show_features
from ...model.trace import Log
from .analysis import Conditions
from .combination import circumstances
from .lookup import StemClass


def marked(
    found: StemClass, conditions: Conditions, case: str, log: Log | None = None
) -> StemClass:
    """The class with only the categorizations that pass."""
    if log:
        for each in found.lexical:
            if unmet := _unmet(found, each, conditions, case):
                item = each.categorization
                shown = show(item.label, show_features(item.features))
                log(
                    "look-up",
                    "discard",
                    None,
                    shown,
                    note=f"this spelling needs a stem with {unmet}",
                )
    return _passing(found, conditions, case) if conditions else found


def may_pass(found: StemClass, conditions: Conditions) -> bool:
    """By its features alone, whatever the word's capitals."""
    asked = [each for each in conditions if not each.feature.startswith("$")]
    return any(not first_unmet(asked, each.categorization.features, ()) for each in found.lexical)


def _unmet(found: StemClass, each: Lexical, conditions: Conditions, case: str) -> Condition | None:
    return first_unmet(conditions, each.categorization.features, circumstances(found, each, case))


@lru_cache(REMEMBERED)
def _passing(found: StemClass, conditions: Conditions, case: str) -> StemClass:
    kept = tuple(each for each in found.lexical if not _unmet(found, each, conditions, case))
    if kept == found.lexical:
        return found
    return StemClass(kept, found.blockers, found.form, found.rule, found.guess, found.target)

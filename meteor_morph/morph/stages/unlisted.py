"""Our addition to look-up: a stem is known by its shape (*1968*), or guessed from it (*blorp*)."""

from __future__ import annotations

from ...lexicon.store import LOWER, Lexical, Lexicon
from ...model.rules import UnlistedRule
from ...model.variants import variants
from .lookup import AS_TYPED, Stem, StemClass
from .match import Budget, Pattern


class Unlisted:
    """Finds the stems of one ``[UNLISTED]`` rule."""

    def __init__(self, rule: UnlistedRule, lexicon: Lexicon) -> None:
        self.rule = rule
        self.lexicon = lexicon
        self.patterns = [Pattern(variant, rule) for variant in variants(rule.pattern)]
        lexical = (Lexical(AS_TYPED if rule.cases else LOWER, result) for result in rule.results)
        self.stem_class = StemClass(tuple(lexical), rule=rule, guess=rule.guess)

    def takes_case(self, case: str) -> bool:
        return not self.rule.cases or case in self.rule.cases

    def allows(self, letters: str, case: str) -> bool:
        """Do its tests other than the pattern hold?"""
        if not self.takes_case(case):
            return False
        return not self.rule.known or bool(self.lexicon.get(letters).own)

    def find(self, letters: str, case: str) -> list[Stem]:
        if not self.allows(letters, case):
            return []
        fits = any(any(pattern.matches(tuple(letters), Budget())) for pattern in self.patterns)
        return [Stem(letters, self.stem_class)] if fits else []

"""Our addition around the other stages: a compound whose first part inflects.

*men-of-war* is cut into *men* and *-of-war*. The head is analysed as any word is, and its stem gets
the rest back: ``man-of-war+(S)``.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from ....base.text import normalize
from ....lexicon.store import Lexicon
from ....model.results import Analysis
from ....model.rules import CompoundRule
from ..choice import Candidate
from .stems import may_join


class Cut(NamedTuple):
    rule: CompoundRule
    head: str
    rest: str
    """The joint and what follows it."""


class Heads:
    def __init__(self, rules: list[CompoundRule], lexicon: Lexicon) -> None:
        self.lexicon, self.alphabet = lexicon, lexicon.alphabet
        self.joints = [(rule, self.alphabet.fold(rule.joint)) for rule in rules if rule.head_first]
        self.need_signs = not any(joint.isalpha() for _, joint in self.joints)

    def cuts(self, word: str) -> list[Cut]:
        """Each rule cuts at the first of its joints."""
        if not self.joints or (self.need_signs and word.isalpha()):
            return []
        key, cuts = self.alphabet.fold(word), []
        typed = normalize(word) if len(normalize(word)) == len(key) else key
        for rule, joint in self.joints:
            if rule.shortest <= (at := key.find(joint)) <= len(key) - len(joint) - rule.shortest:
                cuts.append(Cut(rule, *map(self.alphabet.decode, (typed[:at], typed[at:]))))
        return cuts

    def joined(self, cut: Cut, heads: list[Candidate]) -> Iterator[Candidate]:
        """The head must pass its test once it is inflected. A compound's listed forms prevail."""
        rule, fold = cut.rule, self.alphabet.fold
        for head in heads:
            stem, reading = head.analysis.stem, head.analysis.reading
            rest = self.alphabet.lower(cut.rest) if stem.islower() else cut.rest
            if (
                rule.first
                and rule.first.passes(reading.category, reading.features)
                and not reading.derived
                and not self.lexicon.get(fold(stem + rest)).forms
                and may_join(rule, fold(stem + rest), len(fold(stem)))
            ):
                parts = reading.with_parts(*head.analysis.parts, rest[len(rule.joint) :])
                whole = Analysis(cut.head + cut.rest, stem + rest, parts)
                yield Candidate(
                    whole, head.penalty + rule.cost, head.tentative, (rule, *head.rules)
                )

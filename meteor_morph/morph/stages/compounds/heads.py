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
from ..capitals import after_head
from ..ranking import Candidate
from .cuts import Cutter, joined, may_join


class Cut(NamedTuple):
    rule: CompoundRule
    head: str
    rest: str
    """The joint and what follows it."""


class Heads:
    def __init__(self, rules: list[CompoundRule], lexicon: Lexicon) -> None:
        self.lexicon = lexicon
        self.alphabet = lexicon.alphabet
        self.cutters = {
            rule: Cutter(self.alphabet.fold(rule.joint), rule.shortest, which=(0,))
            for rule in rules
            if rule.head_first
        }
        self.need_signs = not any(cutter.joint.isalpha() for cutter in self.cutters.values())

    def may_cut(self, word: str) -> bool:
        return not (self.need_signs and word.isalpha())

    def cuts(self, word: str) -> list[Cut]:
        """The pieces keep their capitals, if the word has as many letters as its key."""
        if not (self.cutters and self.may_cut(word)):
            return []
        key = self.alphabet.fold(word)
        typed = normalize(word) if len(normalize(word)) == len(key) else key
        decode = self.alphabet.decode
        return [
            Cut(rule, decode(typed[:place]), decode(typed[place:]))
            for rule, cutter in self.cutters.items()
            for place in cutter.places(key)
        ]

    def joined(self, cut: Cut, heads: list[Candidate]) -> Iterator[Candidate]:
        for head in heads:
            stem = head.analysis.stem
            rest = after_head(stem, cut.rest, self.alphabet)
            if self._takes(cut.rule, head.analysis, rest):
                parts = (*head.analysis.parts, rest[len(cut.rule.joint) :])
                yield joined(cut.rule, cut.head + cut.rest, stem + rest, parts, head)

    def _takes(self, rule: CompoundRule, head: Analysis, rest: str) -> bool:
        """The head must pass its test once it is inflected. A compound's listed forms prevail."""
        reading = head.reading
        if (
            reading.derived
            or not rule.first
            or not rule.first.passes(reading.category, reading.features)
        ):
            return False
        whole = self.alphabet.fold(head.stem + rest)
        if self.lexicon.get(whole).forms:
            return False
        return may_join(rule, whole, len(self.alphabet.fold(head.stem)))

"""What comes to the tables of a word, once the analysis rules that are written out have had it.

If such a rule takes off *-que*, then *rosaque* has two entrances: itself, and *rosa* with (QUE).
The tables must make the letters of an entrance, and its affixes are not theirs.
"""

from __future__ import annotations

from dataclasses import replace

from ...lexicon.store import Lexicon
from ...model.results import Decomposition
from ...model.ruleset import RuleSet
from ..spellings import spellings
from ..stages.analysis import AnalysisRules, Tentative, names


class Entrances:
    def __init__(self, ruleset: RuleSet, lexicon: Lexicon) -> None:
        own = [rule for rule in ruleset.an if not rule.origin]
        self.lexicon = lexicon
        self.rules = AnalysisRules(replace(ruleset, an=own))
        self.affixes = frozenset(affix.name for rule in own for affix in rule.affixes)

    def of(self, word: str) -> list[Tentative]:
        keys = (key for key, _ in spellings(word, self.lexicon))
        return [entrance for key in keys for entrance in self.rules.decompose(key)]


def inside(wanted: Decomposition, entrance: Tentative) -> Decomposition | None:
    """Without the affixes that came off before the tables. None if it does not end in those."""
    before, after = names(entrance.prefixes)[::-1], names(entrance.suffixes)
    kept = len(wanted.suffixes) - len(after)
    if wanted.prefixes[: len(before)] != before or wanted.suffixes[kept:] != after:
        return None
    return wanted._replace(prefixes=wanted.prefixes[len(before) :], suffixes=wanted.suffixes[:kept])

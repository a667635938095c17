"""The rules behind each analysis of a word, found without a trace.

The compiled engine does not keep the rules that it applies, but it does keep their ``$STEM`` tests.
So each analysis rule gets one more test, which every stem passes and which holds the rule's place.
"""

from __future__ import annotations

from dataclasses import replace
from functools import lru_cache

from ...base.limits import REMEMBERED
from ...lexicon.store import Lexicon
from ...model.categories import Condition
from ...model.rules import Rule
from ...model.ruleset import RuleSet
from ..stages.chain import Interpreter
from .engine import CompiledEngine

_RULE = "$RULE"


class Witness:
    def __init__(self, ruleset: RuleSet, lexicon: Lexicon) -> None:
        self.analysis_rules = ruleset.an
        if ruleset.tables or ruleset.sequences or ruleset.breaks:
            chain = Interpreter(ruleset, lexicon).chain  # the pieces of a word lose their tests
            self.chain = replace(chain, finals=lru_cache(REMEMBERED)(chain.finals))
            return
        signed = [
            replace(rule, barred=(*rule.barred, Condition(_RULE, (str(place),), negated=True)))
            for place, rule in enumerate(ruleset.an)
        ]
        reference = Interpreter(replace(ruleset, an=signed), lexicon)
        finals = lru_cache(REMEMBERED)(reference.chain.finals)
        self.chain = replace(CompiledEngine(reference).chain, finals=finals)

    def rules(self, word: str, guess: bool) -> set[Rule]:
        """Those that take part in any analysis. May raise ``LimitError``."""
        found: set[Rule] = set()
        for _, _, tentative, later_rules in self.chain.run(word, None, guess):
            signs = [test for test in tentative.conditions if test.feature == _RULE]
            found.update(self.analysis_rules[int(sign.values[0])] for sign in signs)
            found.update(() if signs else tentative.rules, later_rules)
        return found

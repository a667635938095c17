"""Analyzers from the text of random rule files, with no file and no cache."""

from itertools import product

from meteor_morph import Analyzer
from meteor_morph.base.errors import Source
from meteor_morph.lexicon.store import Lexicon, tabulate
from meteor_morph.notations.morph.builder import read_ruleset

SHORT_WORDS = ["".join(letters) for size in (1, 2, 3) for letters in product("abs", repeat=size)]


def read(text):
    ruleset = read_ruleset(Source("random.morph", text))
    assert ruleset.problems == []
    return ruleset


def build(text, compiled=True):
    ruleset = read(text)
    return Analyzer(
        ruleset, Lexicon([tabulate(ruleset.entries, ruleset.alphabet)], ruleset.alphabet), compiled
    )

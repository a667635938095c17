"""On random rule sets, generation finds just what analysis accepts."""

from itertools import product

import strategies
from hypothesis import given, settings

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
    return Analyzer(ruleset, Lexicon([tabulate(ruleset.entries)]), compiled)


@settings(max_examples=60)
@given(strategies.rule_file(loops=False))
def test_generation_and_analysis_never_disagree(text):
    analyzer = build(text)
    for stem in ("a", "b"):
        forms = analyzer.generate(stem)
        assert all(form in analyzer.analyze(form.word) for form in forms)
        analysed = (each for word in SHORT_WORDS for each in analyzer.analyze(word))
        expected = {
            each
            for each in analysed
            if each.stem == stem and len(each.prefixes + each.suffixes) <= 2
        }
        assert forms.incomplete or expected <= set(forms)

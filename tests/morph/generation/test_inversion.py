"""On random rule sets, generation finds just what analysis accepts."""

import strategies
from hypothesis import given, settings
from random_rules import SHORT_WORDS, build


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
        made = {(form.word.lower(), form.stem, form.reading) for form in forms}
        assert forms.incomplete or all((e.word, e.stem, e.reading) in made for e in expected)

"""On random rule sets, generation finds just what analysis accepts."""

import strategies
from hypothesis import given, settings
from random_rules import SHORT_WORDS, build


@settings(max_examples=150)
@given(strategies.rule_file(loops=False) | strategies.stacking_file(loops=False))
def test_generation_and_analysis_never_disagree(text):
    """A stem with a sign broken off its edge is no form of it, and nor is a nonstandard word."""
    analyzer = build(text)
    analyses = [analysis for word in SHORT_WORDS for analysis in analyzer.analyze(word)]
    for stem in ("a", "b"):
        forms = analyzer.generate(stem)
        assert tuple(analyzer.forms(stem)) == forms
        assert all(form in analyzer.analyze(form.word) for form in forms)
        expected = {
            (analysis.word, analysis.reading)
            for analysis in analyses
            if analysis.parts == (stem,) and len(analysis.prefixes + analysis.suffixes) <= 2
            if not analysis.guess and "H" not in analysis.features
        }
        assert forms.incomplete or expected <= {(form.word.lower(), form.reading) for form in forms}

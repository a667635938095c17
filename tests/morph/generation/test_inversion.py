"""On random rule sets, generation finds just what analysis accepts."""

import os
import tracemalloc

import strategies
from hypothesis import given, settings
from random_rules import SHORT_WORDS, build


def test_generation_and_analysis_never_disagree():
    found = []

    @settings(max_examples=150 * int(os.environ.get("METEOR_MORPH_SCALE", 1)))
    @given(strategies.rule_file(loops=False) | strategies.stacking_file(loops=False))
    def agree(text):
        found.extend(forms_that_analysis_expects(text))

    agree()
    assert sum(bool(reading.prefixes or reading.suffixes) for _, reading in found) > 100


def forms_that_analysis_expects(text):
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
        if not forms.incomplete:
            assert expected <= {(form.word.lower(), form.reading) for form in forms}
            yield from expected


def test_a_rule_with_flags_for_one_side_leaves_the_other_side_alone():
    analyzer = build("""
        [AN] ($SAVE ($< s) ((P))) ($SAVE (b $>) ((S)))
        [MC] ((N ($NOT (F))) ($NEXT (P)) NIL (V (F X))) (($ (F X)) NIL ($NEXT (S)) ($))
             ((V) NIL ((P)) (V))
        [LEXICON] (a (N (F X)) (N))""")
    assert "sab" in [form.word for form in analyzer.generate("a")]


def test_a_long_chain_of_rules_is_not_undone_in_cubic_space():
    """Each rule leads to the next, whether it applies or not."""
    chain = "".join(f'(("{number}" $>) (b))' for number in range(150))
    analyzer = build(f"[AN] {chain} ((s $>) ((S))) [MC] ((N) NIL ((S .)) (N)) [LEXICON] (a (N))")
    tracemalloc.start()
    try:
        words = [form.word for form in analyzer.generate("a")]
        _, peak = tracemalloc.get_traced_memory()
    finally:
        tracemalloc.stop()
    assert words == ["a", "as"] and peak < 15_000_000


def test_a_number_that_repeats_an_edge_takes_nothing():
    analyzer = build("[AN] (($0 a 1 s $>) (2 3 (S))) [MC] ((N) NIL ((S .)) (N)) [LEXICON] (a (N))")
    assert [form.word for form in analyzer.generate("a")] == ["a", "as"]

"""The compiled engine gives just what the reference gives."""

import pickle
from unittest import mock

import pytest
import strategies
from conftest import COMMON, NAMES
from hypothesis import given, settings
from hypothesis import strategies as st
from random_rules import SHORT_WORDS, build

import meteor_morph
from meteor_morph import MorphError
from meteor_morph.morph.compiled import moves


def outcome(function, *arguments):
    try:
        return function(*arguments)
    except MorphError as fault:
        return str(fault)


@settings(max_examples=150)
@given(
    strategies.rule_file(),
    st.lists(strategies.words | st.text("abS()-\ue000é", max_size=5), max_size=6),
)
def test_the_compiled_engine_agrees_with_the_interpreter(text, words):
    plain, fast = build(text, compiled=False), build(text)
    stopped = 0
    for word in [*words, "Abs", *SHORT_WORDS]:
        expected = outcome(plain.analyze, word)
        assert outcome(fast.analyze, word) == expected
        if (stopped := stopped + isinstance(expected, str)) > 1:
            break
        assert outcome(fast.analyze, word, "N", True) == outcome(plain.analyze, word, "N", True)
        assert outcome(fast.segment, word) == outcome(plain.segment, word)
        assert outcome(fast.decompose, word) == outcome(plain.decompose, word)


@settings(max_examples=60)
@given(strategies.stacking_file(), st.lists(st.text("abs", min_size=4, max_size=7), min_size=20))
def test_guidance_loses_no_analysis_of_a_word_with_many_affixes(text, words):
    plain, fast = build(text, compiled=False), build(text)
    with mock.patch.object(moves, "_QUICK_SEARCH", -1):
        for word in [*words, *SHORT_WORDS]:
            expected = outcome(plain.analyze, word)
            assert outcome(fast.analyze, word) == expected
            if isinstance(expected, str):
                break


@pytest.mark.parametrize("edges", ["$> $$", "$$ $>"])
def test_the_outer_edge_counts_on_either_side_of_the_edge_of_the_letters(rules, edges):
    analyzer = rules(f"[AN] ((s $>) ((S))) ((a {edges}) ((A))) [LEXICON] (b (N))")
    assert [str(*analyzer.decompose(word)) for word in ("ba", "bas")] == ["b+(A)", "ba+(S)"]


def test_a_rule_may_hold_any_signs(rules):
    hostile = r"'\"); raise SystemExit #\\"
    analyzer = rules(f'[AN]\n(("{hostile}" $>) ("{hostile}x" ("{hostile}")))\n[LEXICON]\n(a (N))')
    text = "'\"); raise systemexit #\\"
    assert analyzer.decompose("a" + text) == ((f"a{text}x", (), (text.upper(),)),)


@pytest.mark.parametrize("name", NAMES)
def test_both_engines_and_a_pickled_copy_agree_on_real_words(name, monkeypatch):
    words = [
        *COMMON[:: 400 if "derivation" in name else 40],
        "Paris's",
        "blorped",
        "well-known",
        "21st",
    ]
    fast = pickle.loads(pickle.dumps(meteor_morph.load(name)))
    monkeypatch.setenv("METEOR_MORPH_ENGINE", "interpreter")
    plain = meteor_morph.load(name)
    assert list(map(fast.segment, words)) == list(map(plain.segment, words))
    for guess in (False, True):
        assert [fast.analyze(w, guess=guess) for w in words] == [
            plain.analyze(w, guess=guess) for w in words
        ]


@pytest.mark.parametrize("target", ["", "END", "AGAIN", "$FAIL"])
def test_a_table_of_forks_agrees_with_the_interpreter(target):
    endings = [one + other for one in "abs" for other in ["", *"abs"]]
    rows = "".join(
        f'($FORK ({context} "{ending}" $>) (1 {given} (S)) {target})'
        for ending in endings
        for context, given in (("($BUT a)", ""), ("b", ""), ("a", "" if target == "AGAIN" else "b"))
    )
    text = f"[AN] (AGAIN) {rows} [LEXICON] (a (N))"
    plain, fast = build(text, compiled=False), build(text)
    for word in [*SHORT_WORDS, "babs", "ssbas"]:
        assert outcome(fast.decompose, word) == outcome(plain.decompose, word)

"""The compiled engine gives just what the reference gives."""

import os
import pickle
import random
from itertools import islice, product

import pytest
import strategies
from conftest import COMMON, NAMES, ROOT
from hypothesis import given, settings
from hypothesis import strategies as st
from random_rules import SHORT_WORDS, build

import meteor_morph
from meteor_morph import Analyzer, MorphError
from meteor_morph.formats.vocabulary import read_vocabulary
from meteor_morph.morph.compiled import index

SCALE = int(os.environ.get("METEOR_MORPH_SCALE", 1))
"""For a longer search than every run can afford."""


def outcome(function, *arguments):
    try:
        return function(*arguments)
    except MorphError as fault:
        return str(fault)


def ranked(analyzer, word, *options):
    """The analyses, each with its penalty and the places of the rules that made it."""
    found = analyzer.engine.pipeline.run(word, *options)
    return [(each.analysis, each.penalty, [rule.pos for rule in each.path]) for each in found]


def both(text):
    fast = build(text)
    return Analyzer(fast.ruleset, fast.lexicon, compiled=False), fast


def test_the_compiled_engine_agrees_with_the_interpreter():
    analysed = []

    @settings(max_examples=150 * SCALE)
    @given(
        strategies.rule_file(),
        st.lists(strategies.words | st.text("abS()-\ue000é\U00040000", max_size=5), max_size=6),
    )
    def agree(text, words):
        plain, fast = both(text)
        stopped = 0
        for word in [*words, "Abs", *SHORT_WORDS]:
            expected = outcome(ranked, plain, word)
            assert outcome(ranked, fast, word) == expected
            stopped += isinstance(expected, str)
            if stopped > 1:
                break
            assert outcome(ranked, fast, word, "N", True) == outcome(ranked, plain, word, "N", True)
            assert outcome(fast.segment, word) == outcome(plain.segment, word)
            assert outcome(fast.decompose, word) == outcome(plain.decompose, word)
            analysed.append(expected and not isinstance(expected, str))

    agree()
    assert len(analysed) > 5000 and sum(map(bool, analysed)) > 400


def test_a_word_with_many_affixes_gets_the_same_analyses():
    analysed = []

    @settings(max_examples=60 * SCALE)
    @given(
        strategies.stacking_file(), st.lists(st.text("abs", min_size=4, max_size=7), min_size=20)
    )
    def agree(text, words):
        plain, fast = both(text)
        for word in [*words, *SHORT_WORDS]:
            expected = outcome(ranked, plain, word)
            assert outcome(ranked, fast, word) == expected
            if isinstance(expected, str):
                break
            analysed.append(bool(expected))

    agree()
    assert len(analysed) > 2000 and sum(analysed) > 100


AROUND = """
[AN]
($FORK ($< s) ((P))) ($FORK ($< b) ((D))) ($FORK (s $>) ((S))) ($FORK (b $>) ((D (F X))))
"""
"""Gives a word up to two affixes on each side."""


def test_any_pattern_matches_as_it_does_in_the_reference():
    words = ["".join(letters) for size in range(1, 6) for letters in product("abs", repeat=size)]
    applied = []

    @settings(max_examples=120 * SCALE)
    @given(strategies.analysis_rule("LAST", longest=4), st.randoms())
    def agree(rule, dice):
        plain, fast = both(strategies.PATTERNS + AROUND + rule)
        for word in [*dice.sample(words, 30), "baaaab", "sbaaaaasb"]:
            expected = plain.engine.pipeline.all_decompositions(word)
            distinct = {}
            for tentative in fast.engine.pipeline.all_decompositions(word):
                distinct.setdefault(tentative[:5], tentative)
            assert list(distinct.values()) == expected
            applied.extend(rule.name == "LAST" for each in expected for rule in each.rules)

    agree()
    assert sum(applied) > 300


@pytest.mark.parametrize("vowels", range(7))
def test_a_run_of_any_length_is_matched(rules, vowels):
    analyzer = rules("[AN] ((d ($MANY a e) $>) (t 2 (WEAK))) [LEXICON] (a (N))")
    ending = "aeaeae"[:vowels]
    expected = f"kat{ending}+(WEAK)" if vowels else "kad"
    assert [*map(str, analyzer.decompose("kad" + ending))] == [expected]


@pytest.mark.parametrize("edges", ["$> $$", "$$ $>"])
def test_the_outer_edge_counts_on_either_side_of_the_edge_of_the_letters(rules, edges):
    analyzer = rules(f"[AN] ((s $>) ((S))) ((a {edges}) ((A))) [LEXICON] (b (N))")
    assert [str(*analyzer.decompose(word)) for word in ("ba", "bas")] == ["b+(A)", "ba+(S)"]


@pytest.mark.parametrize(
    ("left", "word", "expected"),
    [
        ("($NOT ($BEHIND ($BEHIND ($MANY a)) b)) s", "ebs", "eb+(S)"),
        ("($NOT ($BEHIND ($BEHIND ($MANY a)) b)) s", "aabs", "aabs"),
        ("($NOT ($BEHIND ($BEHIND ($BEHIND ($MANY a)) b) b)) s", "ebbs", "ebb+(S)"),
    ],
)
def test_a_negated_context_may_hold_another_of_open_length(left, word, expected):
    for analyzer in both(f"[AN] (({left}) ((S))) [LEXICON] (a (N))"):
        assert [*map(str, analyzer.decompose(word))] == [expected]


def test_a_doubled_letter_before_a_function_is_found_at_its_leftmost_place():
    for analyzer in both('[AN] ((($OR "1" "2") 1 ($FN DIGITS) $>) ((S))) [LEXICON] (a (N))'):
        assert [*map(str, analyzer.decompose("x22113"))] == ["x+(S)"]


def test_a_rule_may_hold_any_signs(rules):
    hostile = r"'\"); raise SystemExit #\\"
    analyzer = rules(f'[AN]\n(("{hostile}" $>) ("{hostile}x" ("{hostile}")))\n[LEXICON]\n(a (N))')
    text = "'\"); raise systemexit #\\"
    assert analyzer.decompose("a" + text) == ((f"a{text}x", (), (text.upper(),)),)


def with_near_misses(forms):
    """Each form, and the same with a letter dropped, doubled or taken from another form."""
    dice = random.Random(1)
    words = []
    for form in forms:
        at = dice.randrange(len(form))
        other = dice.choice(dice.choice(forms))
        slip = dice.choice(["", form[at] * 2, other])
        words += [form, form[:at] + slip + form[at + 1 :]]
    return words


def agreeing_analyses(fast, words):
    """How many analyses the engines give alike. They must agree on every word."""
    plain = Analyzer(fast.ruleset, fast.lexicon, compiled=False)
    count = 0
    for word in words:
        assert fast.analyze(word, guess=True) == plain.analyze(word, guess=True)
        known = fast.analyze(word)
        assert known == plain.analyze(word)
        count += len(known)
    return count


@pytest.mark.parametrize("name", NAMES)
def test_both_engines_and_a_pickled_copy_agree_on_the_words_of_each_language(name):
    fast = pickle.loads(pickle.dumps(meteor_morph.load(name)))
    dice = random.Random(1)
    forms = dice.sample(read_vocabulary(ROOT / "vocab" / f"{name}.tsv").words, 15)
    depth = 1 if name == "english-derivation" else 2
    for lemma in dice.sample(list(fast.lexicon.lemmas()), 5):
        forms += [form.word for form in islice(fast.forms(lemma, depth=depth), 0, 100, 19)]
    if fast.ruleset.language in ("", "en"):
        forms += [*COMMON[::400], "Paris's", "blorped", "well-known", "21st"]
    assert agreeing_analyses(fast, with_near_misses(forms)) > len(forms) * 0.7


def template_rows():
    """A root and pattern language, whose rules look at both ends of a word and far from them."""
    shapes = {
        "V;PST": "{}a{}a{}tu",
        "V;PRS": "ya{}{}u{}",
        "V;PTCP": "ma{}{}uu{}un",
        "V;IMP": "{}{}i{}",
    }
    for root in product("bkdsq", "tlrm", "bnfh"):
        for cell, shape in shapes.items():
            yield "a".join(root), cell, shape.format(*root)


def test_both_engines_agree_on_a_learnt_grammar(write):
    rows = list(template_rows())
    write("table.tsv", "".join("\t".join(row) + "\n" for row in rows))
    meteor_morph.learn("table.tsv", "learnt.morph")
    forms = [form for _, _, form in rows[::3]]
    assert agreeing_analyses(meteor_morph.load("learnt.morph"), with_near_misses(forms)) >= len(
        forms
    )


def test_the_index_keeps_its_bound_and_its_answers(monkeypatch):
    analyzer = meteor_morph.load("chapin-norton")
    unbounded = [*map(analyzer.decompose, COMMON[:500])]
    monkeypatch.setattr(index, "_MOST_BRANCHES", 20)
    made = []
    reset = index.Index._reset  # noqa: SLF001
    monkeypatch.setattr(index.Index, "_reset", lambda tree: made.append(tree) or reset(tree))
    assert [*map(meteor_morph.load("chapin-norton").decompose, COMMON[:500])] == unbounded
    assert len(made) > 2 * len(set(made))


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

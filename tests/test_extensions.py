"""What the language has beyond 1968."""

import pytest
from conftest import SMALL, categorizations, morphemes, splits

import meteor_morph

VERBS = """
[RULESET]
(RANK COUNTS)
(HIDE DOUBLE)
[SETS]
(CONSONANT F M P R)
[AN]
($SAVE ("ed" $>) ((ED ($NOT (DOUBLE)))) STEM END)
(STEM $FORK (CONSONANT 1 (ED)) (1 (ED (DOUBLE PLUS))) END)
($FORK (CONSONANT (ED)) (1 E 2))
[UNLISTED]
($GUESS ($COST 2) (E $$) (V))
($GUESS (($NOT E D) $$) (V))
[MC]
((V ($NOT (TNS))) NIL ($NEXT (ED)) (V (TNS PST)))
[UD]
((V) VERB)
((V (TNS PST)) Tense=Past)
[LEXICON]
(hop (V ($COUNT 3))) (hope (V ($COUNT 90)))
(prefer (V (DOUBLE PLUS))) (offer (V))
((go dream) (V))
(went (V ($OF go (ED)))) (dreamt (V ($ALSO dream (ED))))
"""


@pytest.mark.parametrize(
    ("word", "expected"),
    {
        "hoped": ["hope+(ED)", "hop+(ED)"],
        "preferred": ["prefer+(ED)"],
        "prefered": [],
        "offered": ["offer+(ED)"],
        "offerred": [],
        "went": ["go+(ED)"],
        "goed": [],
        "wented": [],
        "dreamt": ["dream+(ED)"],
        "dreamed": ["dream+(ED)"],
        "blorped": [],
    }.items(),
)
def test_forks_conditions_irregular_forms_and_ranking(rules, word, expected):
    assert morphemes(rules(VERBS), word) == expected


def test_hidden_features_are_not_shown(rules):
    assert categorizations(rules(VERBS), "preferred") == ["(V (TNS PST))"]


def test_guesses_are_marked_and_are_the_fallback_of_lemma_and_segment(rules):
    analyzer = rules(VERBS)
    guesses = analyzer.analyze("blorped", guess=True)
    assert [(each.stem, each.guess) for each in guesses] == [("blorp", True), ("blorpe", True)]
    assert not any(each.guess for each in analyzer.analyze("hoped", guess=True))
    assert analyzer.lemma("blorped", "VERB") == "blorp"
    assert analyzer.segment("blorped") == ("blorp", "ed")
    assert guesses[0].ud_features == {"Tense": "Past"}


def test_doubt_lets_guesses_compete_with_poor_analyses_only(rules):
    analyzer = rules(VERBS + "[RULESET]\n(DOUBT -1)")
    assert any(each.guess for each in analyzer.analyze("offered", guess=True))
    assert not any(each.guess for each in analyzer.analyze("hoped", guess=True))
    assert not any(each.guess for each in analyzer.analyze("offered"))


@pytest.mark.parametrize(
    ("entries", "word", "best"),
    [
        ("", "hoped", "hope"),
        ("(hope (V $AMEND ($COST 5)))", "hoped", "hop"),
        ("(hop (V $AMEND ($COST -3)) (V $AMEND ($COST -2)))", "hoped", "hop"),
        ("(hoped (V ($ALSO offer (ED))))", "hoped", "hope"),
        ("(hoped (V ($ALSO offer (ED)) ($COST -7)))", "hoped", "offer"),
    ],
)
def test_an_entry_can_have_a_cost(rules, entries, word, best):
    analyzer = rules(VERBS + entries)
    assert analyzer.lemma(word) == best
    assert analyzer.segment(word) == (best, "ed")


def test_simple_holds_until_a_word_is_derived_or_compounded(rules):
    analyzer = rules("""
        [AN]
        ($FOR ?S ("s" "let") (TOP $SAVE (?S $>) ((?S)) TOP))
        [COMPOUNDS]
        ((N) "" (N))
        [MC]
        ((N) NIL ($NEXT (S)) (N (NUM PL)))
        ($DERIVE (N) NIL ($NEXT (LET)) (N))
        [RD]
        ((N ($SIMPLE)) (PLAIN PLUS))
        [LEXICON]
        ((book cook) (N))""")
    words = "book", "books", "booklet", "booklets", "cookbook"
    plain = [word for word in words if "PLAIN" in analyzer.analyze(word)[0].features]
    assert plain == ["book", "books"]


def test_next_nests_affixes_without_a_rule_for_each_chain(rules):
    analyzer = rules("""
        [AN]
        ($FOR ?S ("ness" "less") (TOP $SAVE (?S $>) ((?S)) TOP))
        [MC]
        ((N) NIL ($NEXT (LESS)) (ADJ))
        ((ADJ) NIL ($NEXT (NESS)) (N))
        [LEXICON]
        (hope (N))
    """)
    assert morphemes(analyzer, "hopelessnessless") == ["hope+(LESS)+(NESS)+(LESS)"]
    assert morphemes(analyzer, "hopenessless") == []


def test_compounds(rules):
    analyzer = rules("""
        [COMPOUNDS]
        (($MIN 3) (ADJ) "" (N))
        ($ "-" (N))
        [LEXICON]
        (black (ADJ)) ((bird ox) (N))
    """)
    assert [each.parts for each in analyzer.analyze("blackbird")] == [("black", "bird")]
    assert (
        not analyzer.analyze("blackox") + analyzer.analyze("birdbird") + analyzer.analyze("neobird")
    )
    assert analyzer.segment("neo-bird") == ("neo", "bird")


BASE = """
[AN]
(ONE (A) (B) THREE)
((B) (C))
(THREE (X) (Y))
"""


@pytest.mark.parametrize(
    ("edit", "word", "expected"),
    [
        ("", "ax", "by"),
        ("($DROP ONE)", "abx", "acy"),
        ("($DROP THREE) ((X) (Z))", "ax", "bz"),
        ("($REPLACE 3 ((X) (Q)))", "ax", "bq"),
        ("($BEFORE 1 ((A) (X)))", "a", "y"),
        ("($AFTER 2 ((C) (D)))", "b", "d"),
        ("($BEFORE 1 ((Z) (Z))) ($DROP 2)", "b", "b"),
    ],
)
def test_variants_edit_included_rules(rules, write, edit, word, expected):
    write("parts/base.morph", BASE)
    analyzer = rules(f"[RULESET]\n(INCLUDE parts/base.morph)\n[AN]\n{edit}")
    assert splits(analyzer, word) == [expected]


def test_a_bare_name_marks_a_place_for_an_including_file(rules, write):
    write("base.morph", "[AN]\n((A) (B) DONE)\n((B) (C))\n(DONE)")
    analyzer = rules("[RULESET]\n(INCLUDE base.morph)\n[AN]\n((B) (Z))")
    assert splits(analyzer, "a") == ["z"]
    assert [rule.number for rule in analyzer.ruleset.rules] == [1, 2, 3]


def test_lexicons_replace_the_stems_and_are_layered(write, engine):
    write("a.lex", "(blog (V))")
    write("b.lex", "(blog (N)) (vlog (N))")
    analyzer = meteor_morph.load(write("small.morph", SMALL), lexicons=["a.lex", "b.lex"])
    assert [each.category for each in analyzer.analyze("blogs")] == ["V", "N"]
    assert not meteor_morph.load("chapin-norton", lexicons=["a.lex"]).analyze("cats")

"""What the language has beyond 1968."""

import pickle

import pytest
from conftest import categorizations, morphemes

from meteor_morph import MorphError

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


ELSEWHERE = """
[AN]
($FORK ("en" $> ($STEM (STRONG))) ((PL)) END)
($FORK $ELSE ("ies" $> ($STEM ($LIKE ($BUT a e o) y $$))) (y (PL)) END)
($FORK $ELSE (s $>) ((PL)) END)
[MC] ((N) NIL ($NEXT (PL)) (N (NUM PL)))
[LEXICON] ((city day) (N)) (ox (N (STRONG PLUS)))
"""


def test_a_stem_takes_the_first_spelling_whose_test_it_passes(rules):
    analyzer = rules(ELSEWHERE)
    forms = [
        form.word
        for stem in ("city", "day", "ox")
        for form in analyzer.generate(stem, affixes=["PL"])
    ]
    assert forms == ["cities", "days", "oxen"]
    assert not any(map(analyzer.analyze, ("citys", "daies", "oxs")))
    assert "needs a stem with ($NOT ($LIKE" in analyzer.why_not("citys", "city+(PL)").message
    assert pickle.loads(pickle.dumps(analyzer)).analyze("cities")


def test_else_cannot_follow_two_tests(rules):
    with pytest.raises(MorphError, match="only rules with one"):
        rules(ELSEWHERE.replace("(STRONG))", "(STRONG) (OLD))"))

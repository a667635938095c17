"""Variants, and the layering of lexicons."""

import pytest
from conftest import SMALL, splits

import meteor_morph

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


GROWN = """
[AN]
($NUMBERED 101 ((Q) (R)) ((R) (S)))
($GONE ONE)
((B) (C))
"""


@pytest.mark.parametrize(
    ("edit", "expected"),
    [
        ("", "sac"),
        ("($DROP 2)", "sab"),
        ("($DROP 1)", "sac"),
        ("($DROP ONE 102)", "rac"),
        ("($REPLACE 1 ((A) (Z)))", "szc"),
        ("($AFTER ONE ((B) (Z)))", "saz"),
    ],
)
def test_a_file_can_change_while_its_rules_keep_their_numbers(rules, write, edit, expected):
    write("base.morph", GROWN)
    analyzer = rules(f"[RULESET]\n(INCLUDE base.morph)\n[AN]\n{edit}")
    assert splits(analyzer, "qab") == [expected]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("[AN] ($NUMBERED 7 ((A) (B))) ($NUMBERED 7 ((B) (C)))", "already has the number 7"),
        ("[AN] ($NUMBERED 0 ((A) (B)))", "a number above 0"),
        ("[AN] ($GONE ((A) (B)))", "only the rule's name"),
        ("[RD] (($COST 1) (N) $FAIL)", "no cost"),
        ('[COMPOUNDS] ((N) "-" $)', "the last part is the head"),
        ('[COMPOUNDS] ($HEAD-FIRST (N) "" $)', "a test, a joint and"),
        ("[COMPOUNDS] ((N) ($1) (N))", "only letters and contexts"),
        ('[TEXT] ($APART ($ "-" $) (1) (3))', "must add up"),
        ("[TEXT] (($ S) (1) ((S)))", "letters and numbers"),
        ("[RULESET] (HIDE A) (NONSTANDARD A)", "both hidden and nonstandard"),
    ],
)
def test_misused_forms_are_refused(rules, text, message):
    with pytest.raises(meteor_morph.MorphError, match=message):
        rules(text)


def test_a_file_may_name_a_rule_of_one_that_was_included_before_it(rules, write):
    write("base.morph", "[AN] (PLURAL (s $>) ((S)) END) [LEXICON] (cat (N))")
    write("more.morph", "[AN] ($BEFORE PLURAL ((z $>) (s)))")
    analyzer = rules("[RULESET] (INCLUDE base.morph) ($NUMBERED 101 (INCLUDE more.morph))")
    assert list(map(str, analyzer.decompose("catz"))) == ["cat+(S)"]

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

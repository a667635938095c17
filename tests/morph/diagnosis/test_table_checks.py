"""What ``check`` finds in tables, and what it must leave alone."""

import os

import pytest
from random_tables import Writer
from table_grammars import NOUNS, VERBS, built, words_of

from meteor_morph.morph.diagnosis.explainer import rules_used_in


def findings(text):
    found = built("[RULESET] (EDITION 2) " + text).engine.check()
    return [own.message for own in found if own.code != "likely-typo"]


def test_sound_grammars_have_no_findings():
    assert list(built(NOUNS).engine.check()) == list(built(VERBS).engine.check()) == []


@pytest.mark.parametrize(
    ("slots", "idle"),
    [
        ("(A (X (x) ($IF (NUM PL)))) (B (PL (s) (NUM PL)))", "N.A X"),
        ("(B (PL (s) (NUM PL))) (A (X (x) ($IF (NUM PL))))", ""),
        ("(B (PL (s) (NUM PL))) (A (X (x) ($IF (NUM DU))))", "N.A X"),
        ("(B (PL (s) (NUM PL)) ($ELSE (NUM SG))) (A (X (x) ($IF (NUM SG))))", ""),
        ("(B $REQUIRED (PL (s) (NUM PL))) (A (X (x) ($IF ($NOT (NUM)))))", "N.A X"),
        (
            "(B (PL (s) (NUM PL)) (GEN (n) (CASE GEN))) (A (X (x) ($IF (NUM PL) (CASE GEN))))",
            "N.A X",
        ),
        ("(A (X (x) ($IF (N.B PL)))) (B (PL (s)))", "N.A X"),
        ("(A (X (x) ($IF (MARK A) (MARK B))))", "N.A X"),
        ("(A (X (x) ($IF (MARK A))))", ""),
        ("(A (X (x) ($IF (MARK))) (X (y) ($IF ($NOT (MARK)))) (X (z) $ELSE))", "N.A X"),
        ("(A (X (x) ($IF (MARK A))) (Y X ($IF (MARK B))))", "N.A Y"),
        ("(A (X (x) ($IF (GENDER FEM)))) (B (FEM (a) (GENDER FEM)))", ""),
    ],
)
def test_a_row_that_no_word_can_take(slots, idle):
    found = findings(f"[SLOTS] (N {slots}) [LEXICON] (ta (N (GENDER FEM)))")
    assert found == ([f"{idle} never applies"] if idle else [])


@pytest.mark.parametrize(
    ("shape", "hint"),
    [
        ("($BEHIND VOWEL) ($BEHIND t) x", "contradict"),
        ("($BEHIND VOWEL) ($NOT ($BEHIND a)) x", ""),
        ("($BEHIND a) ($NOT ($BEHIND VOWEL)) x", "contradict"),
        ("($AHEAD y) x", "contradict"),
        ("x $$ y", "contradict"),
        ("($OR x y) ($BEHIND y)", ""),
        ("x ($AHEAD VOWEL)", "later affix"),
        ("x ($NOT ($AHEAD VOWEL))", ""),
        ("x ($AHEAD (LATE))", ""),
        ("x ($AHEAD (LATE) a)", "later affix"),
        ("x ($AHEAD (EARLY))", "later affix"),
        ("x ($AHEAD (FRONT))", "later affix"),
        ("x ($AHEAD $$)", ""),
        ("($BEHIND (EARLY)) x", "use $IF"),
        ("($BEHIND (FRONT) ($MANY k a t)) x", ""),
    ],
)
def test_a_shape_that_can_never_fit(shape, hint):
    slots = f"(A (EARLY (a))) (B (X ({shape}))) (C (LATE (a))) (D $PREFIX (FRONT (o)))"
    analyzer = built(f"[SETS] (VOWEL a o) [SLOTS] (N {slots}) [LEXICON] ((kat ko) (N))")
    found = [own for own in analyzer.engine.check() if own.code != "unused-name"]
    assert [own.message for own in found] == ["N.B X never applies"] * bool(hint)
    assert all(hint in own.hint for own in found)
    assert any("(X)" in morphemes for _, morphemes in words_of(analyzer)) != bool(hint)


@pytest.mark.parametrize(
    "more",
    [
        "[SLOTS] (N (A (X (x ($AHEAD (Y)))))) [AN] ($FORK (y $>) ((Y))) [MC] ((N) NIL ((Y)) (N))",
        "[SLOTS] (N (A (X (x ($AHEAD (Y))) ($BECOMES V)))) (V (B (Y (y))))",
        "[SLOTS] (N (A $PREFIX (X (($BEHIND (Y)) x))) (B $PREFIX (Y (y))))",
    ],
)
def test_a_shape_may_ask_for_any_affix_that_can_come_next(more):
    assert findings(f"{more} [LEXICON] (kat (N))") == []


@pytest.mark.parametrize(
    ("line", "is_idle"),
    [
        ("t > d", False),
        ("t > d ($AHEAD a)", True),
        ("t > d $$", True),
        ("t > d ($AHEAD (X))", False),
        ("t > d ($AHEAD (SAME))", False),
        ("t > d ($AHEAD (Y))", True),
        ("t > d ($NOT ($AHEAD ($OR (X) (SAME))))", True),
        ("a > e ($AHEAD t) t", False),
        ("a > e ($AHEAD k) t", True),
        ("($BEHIND k) ($BEHIND a) t > d", True),
    ],
)
def test_a_line_of_a_named_change_that_can_never_apply(line, is_idle):
    slots = "(N (A (X (a) SOFT) (SAME X) (Y (o))))"
    text = f"[SLOTS] ($CHANGE SOFT ({line})) {slots} [LEXICON] (kat (N))"
    assert [own.split()[0] for own in findings(text)] == ["SOFT"] * is_idle
    assert all(word.startswith("kat") for word, _ in words_of(built(text))) == is_idle


@pytest.mark.parametrize(
    ("sounds", "idle"),
    [
        ("(A (t > d + a))", ""),
        ("(A (t > d + u))", "A t > d"),
        ("(A (+ a > u)) (B (t > d + u))", ""),
        ("(A (+ a > u)) (B (t > d + a))", "B t > d"),
        ("(A (t > d + ($OR a i)) (s t > c + a))", "A t > c"),
        ("(A (s t > c + a) (t > d + ($OR a i)))", ""),
        ("(A (t > d + a ($STEM (SOFT))) (t > c + a))", ""),
        ("(A (t > d + a) (t > c + a ($STEM (SOFT))))", "A t > c"),
        ("(A (d > t $$) (n d > c $$))", "A d > c"),
        ("(A (($OR t k) > ($OR d g) + a) (t > c + a))", "A t > c"),
        ("(A (t > c + a) (($OR t k) > ($OR d g) + a))", ""),
    ],
)
def test_a_line_that_can_never_apply(sounds, idle):
    found = findings(f"[SLOTS] (N (A (X (a)))) [SOUNDS] {sounds} [LEXICON] (kat (N (SOFT PLUS)))")
    assert found == ([f"{idle} never applies"] if idle else [])


@pytest.mark.parametrize(
    ("rows", "found"),
    [
        ("($CLASSES (A B) (NOM (a o)) (GEN (e -)))", ["N.END GEN has no square for B"]),
        ("($CLASSES (A B) (NOM (a o)) (GEN (e $FAIL)))", []),
        ("($CLASSES (A B) (NOM (a o)) (GEN (e -))) (GEN (i))", []),
        (
            "($CLASSES (A) (NOM (a)) (GEN (e))) ($CLASSES (B) (NOM (o)))",
            ["N.END GEN has no square for B"],
        ),
        ("($CLASSES (A) (NOM (a))) ($CLASSES (B) (MASC (o)))", []),
        ("($CLASSES (A) (NOM (a)))", ["B has no square in N.END"]),
    ],
)
def test_an_empty_cell_of_a_class(rows, found):
    classes = "($CLASS A (a)) ($CLASS B (o)) ($CLASS C (u) ($ELSE A))"
    assert findings(f"[SLOTS] (N {classes} (END $REQUIRED {rows})) [LEXICON] (ta (N))") == found


@pytest.mark.parametrize(
    ("verbs", "is_endless"),
    [
        ("(DER (NMLZ () ($BECOMES N)))", True),
        ('(DER (NMLZ ("er") ($BECOMES N)))', False),
        ("(THEME $REQUIRED (A (a))) (DER (NMLZ () ($BECOMES N)))", False),
        ("(THEME $REQUIRED (A (a)) (ZERO ())) (DER (NMLZ () ($BECOMES N)))", True),
        ("(DER (NMLZ (($NOT ($AHEAD (VB)))) ($BECOMES N)))", False),
    ],
)
def test_a_cycle_of_affixes_with_no_letters(verbs, is_endless):
    found = findings(f"[SLOTS] (N (DER (VB () ($BECOMES V)))) (V {verbs}) [LEXICON] (walk (N))")
    cycle = "affixes with no letters go round without end: N.DER VB → V.DER NMLZ → N.DER VB"
    assert found == [cycle] * is_endless


def test_on_random_grammars_no_word_uses_what_is_said_never_to_apply():
    said = 0
    for seed in range(int(os.environ.get("METEOR_MORPH_EXAMPLES", 12))):
        analyzer = built(Writer(seed).grammar())
        idle = {own.pos for own in analyzer.engine.check() if own.code == "never-applies"}
        for word, _ in words_of(analyzer) if idle else ():
            used = rules_used_in(analyzer.trace(word, reasons=False))
            assert idle.isdisjoint(rule.pos for rule in used), (seed, word)
        said += len(idle)
    assert said > 5


@pytest.mark.parametrize(
    ("sounds", "ending"),
    [
        ("(A (+ a > u)) (C (k > g +)) (B (t > d + a))", "one would if B came before A"),
        ("(B (t > d + u)) (C (k > g +)) (A (+ a > u))", "one would if B came after A"),
        ("(B (t > d + u)) (A (+ a > u)) (C (+ u > o))", "one would if B came after A"),
        ("(A (+ a > u)) (B (t > d + o))", "no affix fits its side of the joint"),
    ],
)
def test_another_order_is_named_only_if_the_line_would_apply_in_it(sounds, ending):
    (found,) = built(f"[SLOTS] (N (A (X (a)))) [SOUNDS] {sounds} [LEXICON] (a (N))").engine.check()
    assert found.hint.endswith(ending)


@pytest.mark.parametrize(("plus", "found"), [("+", ["+ is a letter here"]), ('"+"', [])])
def test_a_joint_in_a_shape(plus, found):
    assert findings(f'[SLOTS] (V (A $PREFIX (KEAN ("ke" {plus} "an"))))') == found


@pytest.mark.parametrize(("mark", "is_found"), [("", True), ("(INTENS PLUS)", False)])
def test_a_stem_test_of_a_feature_that_only_rows_give(mark, is_found):
    analyzer = built(f"""[SLOTS] (V (A (PER (p) (INTENS PLUS))) (B (ACT (m))))
        [SOUNDS] (SUBST (p > "" + m ($STEM ($NOT (INTENS))))) [LEXICON] (tap (V {mark}))""")
    message = "this line tests the entry, and only rows give INTENS"
    assert [own.message for own in analyzer.engine.check()] == [message] * is_found


@pytest.mark.parametrize(
    ("flag", "entries", "is_found"),
    [
        ("$REQUIRED", "(ουρανός (N))", True),
        ("$REQUIRED", "(δρόμος (N))", False),
        ("$REQUIRED", "(ουρανός (ADV))", False),
        ("$REQUIRED", "(ουρανός (N)) (ουρανού (N ($OF ουρανός (GEN))))", False),
        ("", "(ουρανός (N))", False),
    ],
)
def test_a_lemma_that_fits_no_class(run, write, flag, entries, is_found):
    table = f'(N ($CLASS OS ("ος")) (CASE {flag} ($CLASSES (OS) (GEN ("ου")))))'
    write("words.lex", entries)
    write("greek.morph", f"[RULESET] (STEMS words.lex) [SLOTS] {table}")
    said = run("check", "greek.morph").output
    assert ("ουρανός fits no class of N" in said) == is_found
    if is_found:
        assert run("generate", "-r", "greek.morph", "ουρανός").stdout == "ουρανός: no forms\n"


@pytest.mark.parametrize(
    ("more", "meant"),
    [
        ("(ko (M))", "N"),
        ("((ko ku) (\N{GREEK CAPITAL LETTER NU}))", "N"),
        ("((ko ku) (NOUN))", "N"),
        ("((ko ku) (ADK))", "ADJ"),
        ("((ko ku) (P))", ""),
        ("(ko (ADV))", ""),
        ("(ko (V))", ""),
        ("(ko (PREP))", ""),
        ("(ko (M)) [RD] ((M) (NUM SG))", ""),
    ],
)
def test_a_category_that_misses_its_table(run, write, more, meant):
    tables = "[SLOTS] (N (A (X (a)))) (ADJ (B (Y (o))))"
    write("mine.morph", f"{tables} [LEXICON] (ta (N)) (ti (ADJ)) {more}")
    said = run("check", "mine.morph").output
    assert said.count("warning:") == bool(meant)
    assert (f"did you mean {meant}?" in said) == bool(meant)

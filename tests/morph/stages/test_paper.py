"""Every example of Chapin and Norton (1968), and the readings of it in docs/rule-language.md."""

import pytest
from conftest import SMALL, categorizations, morphemes, splits, table

import meteor_morph

DECOMPOSITIONS = """
holdings      | holding+(S) hold+(ING)+(S)
skating       | skate+(ING)
skates        | skate+(S)
manufacturing | manufacture+(ING)
ruled         | rule+(D)
hauling       | haul+(ING)
pouring       | pour+(ING)
auguring      | augure+(ING)
murmuring     | murmure+(ING)
programming   | program+(ING)
tries         | try+(S)
echoes        | echo+(S)
analysis      |
grass         |
taxis         |
fuss          |
sing          | s+(ING)
stopped       | stopp+(D)
falling       | fal+(ING)
boxes         | boxe+(S)
"""


@pytest.mark.parametrize(("word", "others"), table(DECOMPOSITIONS))
def test_the_printed_rules_decompose_with_their_faults(bundled, word, others):
    assert splits(bundled("chapin-norton"), word) == [word, *others.split()]


@pytest.mark.parametrize(
    ("word", "expected"),
    {
        "holdings": ["(N (HUM MINUS) (NUM PL) (CMNF CMN) (ANIM MINUS) (ING PLUS))"],
        "holds": ["(V (TNS PRES) (NUM SG) (TRANS PLUS))", "(N (NUM PL) (CMNF CMN))"],
        "skate": ["(V (TNS PRES) (NUM PL) (TRANS MINUS))", "(N (NUM SG) (CMNF CMN))"],
        "skated": ["(V (TNS PST) (TRANS MINUS))"],
        "ruled": ["(V (TNS PST) (TRANS PLUS))", "(ADJ)"],
        "catings": [],
    }.items(),
)
def test_final_categorizations(rules, word, expected):
    assert categorizations(rules(SMALL), word) == expected


def test_the_rule_set_has_the_papers_counts(bundled):
    ruleset = bundled("chapin-norton").ruleset
    assert (len(ruleset.an), len(ruleset.mc), len(ruleset.rd)) == (11, 6, 4)


def test_figure_1_needs_two_letters_before_ing(rules):
    analyzer = rules("""
        [AN]
        ($REV ($0 S) (1 (S)))
        (INGS $SAVE $REV ($0 (S) G N I $2) (1 2 (ING) 6) EINSDF END)
        (EINSDF ($0) (1))
    """)
    assert splits(analyzer, "holdings") == ["holding+(S)", "hold+(ING)+(S)"]
    assert splits(analyzer, "wings") == ["wing+(S)"]


DERIVATION = """
[AN]
($SAVE $REV ($0 S S E N) (1 (NESS)) Y)
($SAVE $REV ($0 Y L) (1 (LY)) Y)
($SAVE $REV ($0 G N I $2) (1 (ING) 5) END PREFIX)
(Y $REV (($OR (LY) (NESS)) I) (1 Y))
(PREFIX $SAVE ($0 U N) (1 (UN)))
($SAVE ($0 I N) (1 (IN)))
[MC]
((ADJ) NIL ((NESS)) (N))
((ADJ) NIL ((LY)) (ADV))
((V) NIL ((ING)) (V (ING PLUS)))
((ADJ) ((UN)) NIL (ADJ (NEG PLUS)))
((ADJ) ((IN)) NIL (ADJ (NEG PLUS)))
[LEXICON]
((wit witness family herring homily integer) (N))
((rude happy kind capable) (ADJ))
(unless (CONJ))
"""


@pytest.mark.parametrize(
    ("word", "tentative", "accepted"),
    table("""
    rudeness  | rude+(NESS)  | rude+(NESS)
    happily   | happy+(LY)   | happy+(LY)
    witness   | wit+(NESS)   | witness
    family    | famy+(LY)    | family
    homily    | homy+(LY)    | homily
    herring   | herr+(ING)   | herring
    unkind    | (UN)+kind    | (UN)+kind
    incapable | (IN)+capable | (IN)+capable
    unless    | (UN)+less    | unless
    integer   | (IN)+teger   | integer
    """),
)
def test_lexicon_and_mc_reject_spurious_decompositions(rules, word, tentative, accepted):
    analyzer = rules(DERIVATION)
    assert splits(analyzer, word) == [word, tentative]
    assert morphemes(analyzer, word) == [accepted]


def test_the_trace_of_holdings_follows_the_walk_through(rules):
    steps = rules(SMALL).trace("holdings").steps
    applied = [(step.rule.title, step.before, step.after) for step in steps if step.kind == "apply"]
    assert applied[:2] == [
        ("AN 1", "(H O L D I N G S)", "(H O L D I N G (S))"),
        ("AN 4 INGS", "(H O L D I N G (S))", "(H O L D (ING) (S))"),
    ]
    assert [title for title, *_ in applied[2:]] == ["MC 1", "MC 6", "RD 4"]
    lists = [(step.before, step.after) for step in steps if step.kind == "list"]
    assert lists[0] == ("(HOLD (ING) (S))", "(0 V (TRANS PLUS)) (0 N (CMNF CMN))")
    assert lists[-1] == ("(HOLD (ING *) (S *))", "(0 N (CMNF CMN))")


@pytest.mark.parametrize(
    ("rule", "word", "expected"),
    table("""
    ((A) (X))                        | banana | bxnana
    ($REV (A) (X))                   | banana | bananx
    ((B $ A) (1 X))                  | banana | bxnana
    ((B $ A $$) (1 X))               | banana | bx
    ((N $) (1))                      | banana | ban
    (($0 $2) (X))                    | banana | xnana
    (($0 $7) (X))                    | banana | banana
    ((A ($NOT N)) (X))               | banana | banana
    ((($OR N B) A) (2 1))            | banana | abnana
    (($2 1) (1))                     | banana | bana
    ((N A) NIL)                      | banana | bana
    ((N A) ())                       | banana | bana
    (($0 $1 $1 $1 $1 $1 $1 $1 $1 $1 $1) (11 10)) | abcdefghij | ji
    (("1" "$" ";" "(" " ") (X))      | a1$;( b | axb
    ($SAVE (Z) (X))                  | banana | banana
    ($SAVE (B) (B))                  | banana | banana
    ((N) ((X)))                      | banana |
    (($0 $) ((X)))                   | banana |
    (($0 B) ((P) (Q)))               | banana | (P)+(Q)+anana
    (L (A) (X) L)                    | banana | bxnxnx
    ((Ж) (Ш))                        | НОЖ    | нош
    ((($FN DIGITS) T H) (1 (TH)))    | 104th  | 104+(TH)
    """),
)
def test_analysis_rule_semantics(rules, rule, word, expected):
    assert splits(rules(f"[AN]\n{rule}\n[LEXICON]\n(x (N))"), word) == expected.split()


def test_a_registered_function_sees_the_rest_of_the_workspace(rules):
    meteor_morph.register_function(
        "until", lambda rest, end: rest.index(end) if end in rest else None
    )
    assert splits(rules("[AN]\n(($0 ($FN until n)) ())"), "banana") == ["nana"]


def test_prefix_lists_run_outward_and_print_in_written_order(rules):
    analyzer = rules("""
        [AN]
        (($0 U N R E) ((UN) (RE)))
        [MC]
        ((V (STEP ONE)) ((RE *) (UN)) NIL (ADJ))
        ((V) ((RE)) NIL (V (STEP ONE)))
        [LEXICON]
        (do (V))
    """)
    assert [str(each) for each in analyzer.analyze("unredo")] == ["(UN)+(RE)+do (ADJ)"]


def test_a_noun_listed_first_flags_the_affix_for_the_verb(rules):
    analyzer = rules(SMALL + "(walk (N) (V))")
    assert categorizations(analyzer, "walks") == ["(N (NUM PL))"]


def test_a_redundancy_rule_adds_all_its_pairs_or_none(rules):
    analyzer = rules("""
        [RD]
        ((V) (TNS PRES) (NUM PL))
        ((V (NUM PL)) (SEEN PLUS))
        [LEXICON]
        (go (V))
        (went (V (TNS PST)))
    """)
    assert categorizations(analyzer, "go") == ["(V (SEEN PLUS) (TNS PRES) (NUM PL))"]
    assert categorizations(analyzer, "went") == ["(V (TNS PST))"]

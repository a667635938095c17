"""The two-level engine, against Ritchie, Pulman, Black and Russell (1987)."""

import pytest
from conftest import morphemes, table
from two_level_rules import DECLARATIONS, describe

import meteor_morph
from meteor_morph import LimitError
from meteor_morph.twolevel.grammar.chart import Clash, mothers
from meteor_morph.twolevel.grammar.lexical_rules import Dropped, expand, matches


@pytest.fixture(scope="module")
def ritchie():
    return meteor_morph.load("ritchie")


def test_it_has_the_papers_rules(ritchie):
    numbers = {rule.section: rule.number for rule in ritchie.ruleset.rules}
    assert numbers == {"SPELLING": 15, "GRAMMAR": 4, "MULTIPLICATION": 2, "COMPLETION": 16}


def test_applications_has_the_tree_of_section_9(ritchie):
    tree = ritchie.analyze("applications")[0].tree
    assert str(tree) == "(SUFFIXING (SUFFIXING apply +ation) +s)"
    assert tree.category == "((BAR 0) (N +) (V -) (INFL -) (LAT +) (PLU +) (SUBCAT NP_PPTO))"
    assert (
        tree.daughters[0].category
        == "((BAR 0) (N +) (V -) (INFL +) (LAT +) (PLU -) (SUBCAT NP_PPTO))"
    )


@pytest.mark.parametrize(
    ("word", "expected", "rule", "said"),
    table("""
    reed       | red           |            | at letter 3, d:e is not a feasible pair
    red        | reed          | E-Deletion | at position 3, e:0 is in none of its contexts
    boxs       | box+(S)       | Epenthesis | at position 4 it demands +:e, not +:0
    arriveness | arrive+(NESS) | SUFFIXING  | convention, it needs (N +), but meets (N -)
    artan      | art+(AN)      | SUFFIXING  | it needs (LAT +), but meets (LAT -)
    blorps     | blorp+(S)     |            | the stem blorp is not in the lexicon
    """),
)
def test_why_not(ritchie, word, expected, rule, said):
    reason = ritchie.why_not(word, expected)
    assert (reason.rule.name if reason.rule else "") == rule
    assert said in reason.message


def test_a_misspelt_word_gets_the_blocking_rule_unasked(ritchie):
    assert [reason.rule.name for reason in ritchie.trace("stoped").reasons] == ["Gemination"]


@pytest.mark.parametrize(
    ("mother", "left", "right", "valid"),
    table("""
    ((N +) (V -) (PLU +))      | ()                     | ((BAR -1) (N +) (V -) (PLU +))     | yes
    ((N -) (V +) (VFORM ING))  | ((N -) (V +))          | ((BAR -1) (N -) (V +) (VFORM ING)) | yes
    ((N +) (V +) (PLU +))      | ()                     | ((BAR -1) (N +) (V -) (PLU +))     | no
    ((N -) (V +))              | ()                     | ((BAR -1) (N -) (V +) (VFORM EN))  | no
    ((SUBCAT NP))              | ((V +) (N -))          | ((SUBCAT NP))                      | yes
    ((SUBCAT NP) (VFORM ING))  | ((SUBCAT NP))          | ((VFORM ING))                      | yes
    ((SUBCAT NP))              | ((V +) (N -))          | ((SUBCAT VP))                      | no
    ((SUBCAT NP) (VFORM ING))  | ((SUBCAT VP))          | ((VFORM ING))                      | no
    ()                         | ((N -) (V +))          | ((STEM ((N -) (V +))))             | yes
    ()                         | ((V +) (N -) (INFL +)) | ((STEM ((N -) (V +) (INFL +))))    | yes
    ()                         | ((V +) (N -))          | ((STEM ((N -) (V +) (INFL +))))    | no
    """),
)
def test_the_trees_of_section_5(mother, left, right, valid):
    """The paper takes each convention alone. With all three in force, VFORM goes up as well."""
    rules = describe(
        f"WHead {{ N V PLU VFORM }} WDaughter {{ SUBCAT }} (TREE {mother} -> {left}, {right})"
    )
    (rule,) = rules.grammar
    made = mothers(rule, rule.daughters, rules)
    assert (not isinstance(made, Clash) and rule.mother in made) == (valid == "yes")


@pytest.mark.parametrize(
    ("pattern", "category", "bindings"),
    table("""
    ((FIX _fix) ~(BAR _) _rest) | ((FIX SUF) (N +) (V -))          | SUF ((N +) (V -))
    ((FIX _fix) ~(BAR _) _rest) | ((FIX SUF) (BAR -1) (N +) (V -)) | no match
    ((N -) (V +) _rest)         | ((V +) (PLU -) (N -) (INFL +))   | ((PLU -) (INFL +))
    ((N +) (V -) _rest)         | ((V -) (N +))                    | ()
    ((N +) _junk (V -))         | ((N +) (V -))                    | no match
    ((N _x) (V _x) _)           | ((N +) (V -))                    | no match
    ((N _x) ~(V _x) _)          | ((N +) (V -))                    | +
    """),
)
def test_the_pattern_matches_of_section_7(pattern, category, bindings):
    rules = describe(f"(_ _ {pattern} _ _) => (& & & & &)\n(a a {category} A NIL)")
    bound = matches(rules.lexical[0].condition, rules.entries[0])
    assert ("no match" if bound is None else " ".join(map(str, bound.values()))) == bindings


def test_lexical_rules_multiply_then_complete_then_check():
    rules = describe("""
(_ _ ((V _) _) _ _) demands (_ _ ((BAR 0) ~(PN PER2) _) _ _)
(_ _ (~(BAR _) _rest) _ _) => (& & ((BAR 0) _rest) & &)
~(be _ _ _ _) and (_ _ ((VFORM BSE) _rest) _ _)
  =>> ((& & ((PN PER1) _rest) & &) (& & ((PN PER2) _rest) & &))
(like lAIk ((V +) (VFORM BSE)) LIKE NIL)
(be bi ((V +) (VFORM BSE)) BE NIL)
""")
    like, be = ([*expand(entry, rules)] for entry in rules.entries)
    assert [str(each.category) for each in like[:2]] == [
        "((V +) (BAR 0) (VFORM BSE))",
        "((V +) (BAR 0) (PN PER1))",
    ]
    assert isinstance(like[2], Dropped) and like[2].rule.title == "CONSISTENCY 1"
    assert len(be) == 1


def test_obligatory_insertion_drops_an_entry_that_has_the_feature(rules):
    text = "(_ _ ((N _n) _rest) _ _) => (& & ((INFL -) (N _n) _rest) & &)\n"
    text += "(a a ((N +) (INFL +)) A NIL)"
    (reason,) = rules(DECLARATIONS + text, "a.twolevel").trace("a").reasons
    assert (
        "COMPLETION 1 (a.twolevel:12) drops a ((N +) (INFL +)): INFL is specified already"
        in reason.message
    )


def test_both_kinds_of_variable(rules):
    text = """
Alias Adj = ((N +) (V +))
Alias Noun = ((N +) (V -))
Variable C = {Adj,Noun}
Variable ?X = {+,-}
(COMPOUND (C (PLU ?X)) -> (C (PLU -)), (C (PLU ?X)))
(a a (Noun (PLU -)) A NIL) (b b (Noun (PLU +)) B NIL) (c c (Adj (PLU -)) C NIL)
"""
    analyzer = rules(DECLARATIONS + text, "a.twolevel")
    plurals = {
        word: [a.features["PLU"] for a in analyzer.analyze(word)]
        for word in ("ab", "cc", "ba", "cb")
    }
    assert plurals == {"ab": ["+"], "cc": ["-"], "ba": [], "cb": []}
    assert analyzer.analyze("ab")[0].parts == ("a", "b")


def test_a_unary_cycle_ends_with_a_message(rules):
    analyzer = rules(
        DECLARATIONS + "(UP ((N +)) -> ((N -)))\n(DOWN ((N -)) -> ((N +)))\n(a a ((N +)) A NIL)",
        "a.twolevel",
    )
    with pytest.raises(
        LimitError, match=r"a\.twolevel:12:1: .* GRAMMAR 1 UP applies to its own result"
    ):
        analyzer.analyze("a")


def test_endless_null_morphemes_and_insertions_end_with_a_message(rules):
    null = "Default Pairs { +:0 }\nDistinguished ((N +))\n"
    null += "(a a ((N +)) A NIL)\n(+ + ((FIX SUF)) ZERO NIL)\n"
    with pytest.raises(
        LimitError, match=r"\+ has no surface form here, and can be inserted without end"
    ):
        rules(DECLARATIONS + null + "(R ((N +)) -> ((N +)), ((FIX SUF)))", "a.twolevel").analyze(
            "a"
        )
    once = rules(
        DECLARATIONS + null + "(R ((N +) (PLU +)) -> ((N +) (PLU -)), ((FIX SUF))) Defaults PLU -",
        "a.twolevel",
    )
    assert morphemes(once, "a") == ["a", "a+(+)"]
    with pytest.raises(LimitError, match="0:e can be inserted without end"):
        rules(DECLARATIONS + "Default Pairs { 0:e }\n(a a ((N +)) A NIL)", "a.twolevel").generate(
            "a"
        )


def test_a_variant_replaces_and_drops_rules_and_is_blamed(ritchie, write):
    write(
        "mine.twolevel",
        "Include ritchie\nDrop K-insertion\nGemination\n  +:p <=> < C:C V:V p:p > --- V:V",
    )
    write("a.tsv", "visited\tvisit+(ED)\npanicked\tpanic+(ED)\ncats\tcat+(S)\n")
    changes = meteor_morph.compare([ritchie, "mine.twolevel"], "a.tsv").changes
    assert {each.word: (each.verdict, each.rules[0].name) for each in changes} == {
        "visited": ("fixed", "Gemination"),
        "panicked": ("broken", "K-insertion"),
    }


def test_coverage_and_ablation(ritchie, write):
    write("words.txt", "boxes\nmoved\n")
    uses = meteor_morph.run_tests(ritchie, "words.txt", coverage=True).coverage.uses
    assert {
        rule.name: use.examples for rule, use in uses if rule.section == "SPELLING" and use.accepted
    } == {"Epenthesis": ["boxes"], "E-Deletion": ["moved"]}
    assert meteor_morph.ablate(ritchie, "words.txt")[0].lost == ["boxes"]


@pytest.mark.parametrize(
    ("lexicon", "stem", "forms"),
    [
        ("(DVD (N)) (cat (N))", "DVD", "DVD DVDs"),
        ("(DVD (N)) (cat (N))", "dvd", "DVD DVDs"),
        ("(DVD (N))", "DVD", "DVD DVDs"),
        ("(CAT (N))", "cat", "cat cats"),
        ("(Rome (N)) (cat (N))", "Rome", "Rome Romes"),
    ],
)
def test_a_listed_stem_keeps_its_capitals_and_gives_its_affixes_none(write, lexicon, stem, forms):
    analyzer = meteor_morph.load("ritchie", write("mine.lex", lexicon))
    assert {form.word for form in analyzer.generate(stem, depth=1)} >= set(forms.split())
